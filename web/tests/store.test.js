import assert from "node:assert/strict";
import { test } from "node:test";
import { Store } from "../src/state/store.js";
import { workFrom } from "../src/state/work.js";

test("a drawing that ends while an edit is under way leaves the page working", async () => {
  const store = new Store({ work: workFrom({ text: "" }), id: "a", status: { state: "working" } });
  let finish;
  const edit = store.while(
    "",
    new Promise((resolve) => {
      finish = resolve;
    }),
  );
  store.set({ status: { state: "ready" } });
  assert.equal(store.state.status.state, "working");
  finish();
  await edit;
  assert.equal(store.state.status.state, "ready");
});
