import assert from "node:assert/strict";
import { test } from "node:test";
import { PythonError, WorkerLost } from "../src/runtime/errors.js";
import { Session } from "../src/session.js";
import { geometryOf, plain } from "../src/state/geometry.js";
import { newStore, ScriptedPython, settled } from "./stand-ins.js";

// It reads the page's catalogue as it loads, so the stand-in must be there first.
const { Editing } = await import("../src/editing.js");

const row = (names, y = 0) => [...names].map((name, i) => [name, 10 * i, y]);
const BENT = { ...plain(row("abc")), bends: [[0, 2, 10, 5]] };
const BOXED = {
  ...BENT,
  boxes: "down",
  sizes: [
    [3, 3],
    [4, 3],
    [5, 3],
  ],
  frames: [["x", -5, -5, 25, 9]],
  values: [[0, 2, 8, 4, 12, 7]],
};

/** A page that shows a finished drawing. */
async function pageWith(work = {}, valid = true) {
  const store = newStore({ text: "a c\nb", positions: row("abc"), origin: "readable", ...work });
  const python = new ScriptedPython();
  const session = new Session(store, python, { defaultMethod: "auto", plainMethod: "readable" });
  /** Answer the next call with a picture, by default of the work as it stands. Gives the call. */
  async function answer(picture = {}, reply = {}) {
    const call = await python.next();
    const { work } = store;
    const origin = work.origin ?? call.payload.before?.origin;
    const whole = { ...geometryOf(work), moved: undefined, origin, verdict: { valid }, ...picture };
    call.resolve({ done: true, continues: true, about: {}, picture: whole, ...reply });
    await settled();
    return { name: call.name, ...call.payload };
  }
  session.begin();
  await answer();
  return { store, python, session, answer };
}

test("a stale result never replaces a newer one", async () => {
  const { store, session, python, answer } = await pageWith();
  const seen = [];
  store.watch(["shown"], ({ shown }) => seen.push(shown.picture.positions.length));
  session.setText("p q", {});
  await settled();
  session.setText("x", {});
  await answer(plain(row("pq")), { done: false });
  assert.equal(store.state.status.state, "working");
  assert.equal((await answer(plain(row("x")))).source.text, "x");
  assert.deepEqual([seen, python.calls, store.state.status.state], [[3, 1], [], "ready"]);
});

test("each key on a line continues the picture from before that line, and undoes with it", async () => {
  const { store, session, answer } = await pageWith();
  const starts = [];
  for (const [text, line] of [
    ["a c\nb\nd", 3],
    ["a c\nb\nde", 3],
    ["a c\nb\nde\nf", 4],
  ]) {
    session.setText(text, { line });
    starts.push((await answer()).before.source.text);
  }
  assert.deepEqual(starts, ["a c\nb", "a c\nb", "a c\nb\nde"]);
  for (const text of ["a c\nb\nde", "a c\nb"]) {
    session.travel("undo");
    assert.equal(store.work.text, text);
  }
});

test("a text that replaces another is new work for auto, unless a method was chosen", async () => {
  const { store, session } = await pageWith({ root: "a" });
  session.setText("x y", { replaces: true });
  assert.deepEqual([store.work.method, store.work.root], ["auto", null]);
  assert.deepEqual([store.work.mayBend, store.work.layers.grid], [true, null]);
  assert.notEqual(store.state.id, "first");
  session.setOptions({ method: "readable" });
  session.setText("p q", { replaces: true });
  assert.equal(store.work.method, "readable");
});

test("undo and redo restore the whole geometry, and leave the view", async () => {
  const { store, session, answer } = await pageWith({ ...BOXED, origin: "route" });
  session.setOptions({ method: "convex" });
  await answer({ ...plain(row("abc", 7)), origin: "convex" });
  store.amend({ fontSize: 20 });
  session.travel("undo");
  assert.deepEqual((await answer()).geometry, BOXED);
  assert.deepEqual([store.work.method, store.work.fontSize], ["readable", 20]);
  session.travel("redo");
  assert.deepEqual((await answer()).geometry, plain(row("abc", 7)));
});

test("a layout outlasts clearing the text, and remembers the vertices that were cut", async () => {
  const { session, answer } = await pageWith({ origin: "hand" });
  session.setText("a c", {});
  await answer(plain(row("abc").toSpliced(1, 1)));
  session.setText("", { replaces: true });
  await answer(plain([]));
  session.setText("a c\nb", { replaces: true });
  const { intent, before } = await answer();
  assert.deepEqual([intent, before.source.text], ["replace", "a c"]);
  assert.deepEqual(before.absent, [["b", 10, 0]]);
});

test("a move is routed even if another overtakes it", async () => {
  const { store, session, answer } = await pageWith(BENT);
  session.place(BENT.positions.with(0, ["a", 0, 1]));
  await settled();
  session.place(store.work.positions.with(1, ["b", 10, 9]));
  await answer();
  assert.deepEqual((await answer({ bends: [] })).geometry.moved, row("ab"));
  assert.deepEqual([store.work.bends, store.work.moved, store.work.origin], [[], [], "hand"]);
});

for (const [origin, method, intent] of [
  ["hand", "auto", "keep"],
  ["route", "auto", "keep"],
  ["route", "route", "fresh"],
  ["planar", "planar", "fresh"],
]) {
  test(`another radius means "${intent}" for a picture by ${origin} under ${method}`, async () => {
    const { session, python, answer } = await pageWith({ ...BOXED, origin, method });
    session.setOptions({ radius: "-1" });
    (await python.next()).reject(new PythonError("the radius must be positive"));
    await settled();
    session.setOptions({ radius: "2" });
    const asked = await answer();
    assert.deepEqual(
      [asked.intent, asked.before.radius, asked.before.changed, asked.before.geometry],
      [intent, "0.5", ["radius"], BOXED],
    );
  });
}

for (const [work, valid, intent] of [
  [BENT, true, "keep"],
  [BOXED, true, "repair"],
  [BOXED, false, "carry"],
]) {
  test(`a rotation that may need "${intent}" asks for it`, async () => {
    const { session, answer } = await pageWith(work, valid);
    session.turn("rotate");
    const { before, ...asked } = await answer();
    assert.deepEqual([asked.intent, before.boxes], [intent, work.boxes]);
    assert.deepEqual(before.geometry.bends, [[0, 2, 12, 2]]);
  });
}

test("quick edits in the drawing keep sizes and bends with their vertices", async () => {
  const { store, session, python, answer } = await pageWith(BOXED);
  const editing = new Editing(store, session, python, { onRenamed() {}, onDone() {} });
  const reply = { reading: {}, renamed: {}, added: null, options: {} };
  editing.apply({ do: "delete", vertex: "b" });
  editing.apply({ do: "write", vertex: "c", text: "b" });
  (await python.next()).resolve({ ...reply, text: "a c" });
  await settled();
  const [rename] = python.calls.splice(
    python.calls.findIndex(({ name }) => name === "edit"),
    1,
  );
  rename.resolve({ ...reply, text: "a b", renamed: { c: "b" } });
  await answer();
  const { before } = await answer();
  assert.deepEqual(before.geometry, { ...BOXED, positions: row("a\nb") });
  assert.equal(before.source.text, "a c\nb");
});

test("a search shows its pictures, heeds Stop, and ends in the latest style", async () => {
  const { store, session, answer } = await pageWith();
  session.redraw("fresh");
  await answer(plain(row("abc", 1)), { done: false, fraction: 0.5 });
  assert.deepEqual([store.work.positions, store.state.status.fraction], [row("abc", 1), 0.5]);
  session.stop();
  await answer({}, { done: false });
  session.toggleLayer("disks");
  assert.equal((await answer()).stop, true);
  const last = await answer();
  assert.deepEqual(
    [last.name, last.style.disks, store.state.status.state],
    ["show", true, "ready"],
  );
});

test("an error leaves the last drawing up, and a lost worker gets one more try", async () => {
  const { store, session, python } = await pageWith();
  const { shown } = store.state;
  session.setText("graph {", {});
  (await python.next()).reject(new PythonError("no closing brace", 1));
  await settled();
  assert.deepEqual(store.state.status.error, {
    message: "no closing brace",
    line: 1,
    retry: false,
  });
  assert.deepEqual([store.state.shown, session.isDrawn], [shown, false]);
  session.refresh();
  for (const _ of [1, 2]) (await python.next()).reject(new WorkerLost("gone"));
  await settled();
  assert.deepEqual([store.state.status.error.retry, python.calls], [true, []]);
});

test("Python is restarted when an unwanted call keeps it too long", async ({ mock }) => {
  const { session, python } = await pageWith();
  mock.timers.enable({ apis: ["setTimeout"] });
  session.setText("slow", {});
  await settled();
  session.setText("quick", {});
  mock.timers.tick(2000);
  assert.equal(python.restarts, 0);
  mock.timers.tick(1000);
  assert.equal(python.restarts, 1);
});
