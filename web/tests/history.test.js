import assert from "node:assert/strict";
import { test } from "node:test";
import { History } from "../src/state/history.js";

test("changes of one kind undo as one, until an undo comes between", () => {
  const history = new History();
  history.record("a", "typing");
  history.record("ab", "typing");
  history.record("abc");
  history.record("abcd");
  assert.deepEqual([history.undo("now"), history.undo("abcd")], ["abcd", "abc"]);
  history.record("abc", "typing");
  assert.equal(history.canRedo, false);
  assert.deepEqual([history.undo("x"), history.undo("abc"), history.canUndo], ["abc", "a", false]);
  assert.deepEqual(
    [history.undo("a"), history.redo("a"), history.redo("abc")],
    [undefined, "abc", "x"],
  );
});

test("only the latest 200 changes are kept", () => {
  const history = new History();
  for (let state = 0; state < 300; state++) history.record(state);
  let oldest = 300;
  while (history.canUndo) oldest = history.undo(oldest);
  assert.equal(oldest, 100);
});
