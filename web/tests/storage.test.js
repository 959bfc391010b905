import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { Autosave } from "../src/state/autosave.js";
import { workIn } from "../src/state/link.js";
import * as one from "../src/state/storage.js";
import * as other from "../src/state/storage.js?in-another-tab";
import { workFrom } from "../src/state/work.js";
import { newStore, openBrowser, storedTexts } from "./stand-ins.js";

const work = (text, more) => workFrom({ text, ...more });
const later = (milliseconds = 400) => mock.timers.tick(milliseconds);
mock.timers.enable({ apis: ["setTimeout", "Date"] });
beforeEach(() => openBrowser());

test("two tabs never overwrite each other", () => {
  one.save("ours", work("a b"));
  later();
  other.save(other.adopt(other.recent()[0]), work("a b2"));
  assert.deepEqual(storedTexts(), ["a b2"]);
  later();
  one.save("ours", work("a b", { seed: 1 }));
  assert.deepEqual(storedTexts(), ["a b", "a b2"]);
});

test("tabs that differ only in their bends part ways too", () => {
  one.save("bent", work("a b", { bends: [] }));
  later();
  other.save(other.adopt(other.recent()[0]), work("a b", { bends: [[0, 1, 2, 2]] }));
  later();
  one.save("bent", work("a b", { bends: [] }));
  assert.deepEqual(storedTexts(), ["a b", "a b"]);
});

test("a released entry opens and is replaced in place; a garbled one is passed over", () => {
  const old = { text: "a b 2", positions: [["a", 0, 0]], boxes: true, origin: "readable" };
  localStorage.setItem("disklink.v1.work.m1", JSON.stringify({ id: "m1", time: 1, work: old }));
  localStorage.setItem("disklink.v1.work.m2", "{");
  const [entry, ...others] = one.recent();
  assert.deepEqual([entry.work, others], [workFrom(old), []]);
  const geometry = { sizes: [[3, 3]], bends: [] };
  one.save(one.adopt(entry), { ...entry.work, ...geometry });
  assert.deepEqual(JSON.parse(localStorage["disklink.v1.work.m1"]).work, { ...old, ...geometry });
});

test("the 50 latest pieces are kept, newest first", () => {
  for (let i = 0; i < 53; i++, later()) one.save(`piece ${i}`, work(`${i}`));
  const texts = one.recent().map((entry) => entry.work.text);
  assert.deepEqual([texts.length, texts[0], texts[49]], [50, "52", "3"]);
});

test("an example or a link is stored only once it is changed, and a reload needs no wait", async () => {
  const store = newStore({ text: "a b" }, { id: "example" });
  new Autosave(store, assert.fail);
  store.amend({ fontSize: 20 });
  later();
  assert.deepEqual([storedTexts(), (await workIn(location.hash)).fontSize], [[], 20]);
  store.edit({ text: "a b c" });
  assert.deepEqual(one.beforeReload(), [store.snapshot]);
  later();
  assert.deepEqual(storedTexts(), ["a b c"]);
});

test("work is stored before other work takes its place, and when the tab closes", () => {
  const store = newStore({ text: "" }, { id: "blank" });
  new Autosave(store, assert.fail);
  store.edit({ text: "a b" });
  store.edit({ text: "x y" }, "", "another");
  dispatchEvent(new Event("pagehide"));
  assert.deepEqual(storedTexts(), ["a b", "x y"]);
  later();
});

for (const [room, cause] of [
  [100, /no room/],
  [-1, /blocks/],
]) {
  test(`work that cannot be stored gets one warning, which says ${cause}`, () => {
    openBrowser({ room });
    const [store, warn] = [newStore({ text: "" }), mock.fn()];
    new Autosave(store, warn);
    for (const text of ["a b ".repeat(99), "b c ".repeat(99)]) {
      store.edit({ text });
      later();
    }
    assert.equal(warn.mock.callCount(), 1);
    assert.match(warn.mock.calls[0].arguments[0], cause);
  });
}

test("another piece or tab gets an entry in the browser's history; an edit or a copy does not", async () => {
  const store = newStore({ text: "a" });
  new Autosave(store, assert.fail);
  store.edit({ text: "a b" });
  later();
  store.edit({ text: "a b c" });
  store.edit({ text: "x" }, "", "second");
  store.amend({ mode: "challenge" });
  store.set({ work: work("y", { mode: "challenge" }), id: "copy", home: "second" });
  later();
  const works = await Promise.all(history.addresses.map((url) => workIn(new URL(url).hash)));
  assert.deepEqual(
    works.map(({ text, mode }) => `${text} in ${mode}`),
    ["a b c in draw", "x in draw", "y in challenge"],
  );
});
