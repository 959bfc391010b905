import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { fragmentFor, fragmentIn, workIn } from "../src/state/link.js";
import { workFrom } from "../src/state/work.js";

const FIXTURES = new URL("../../tests/browser/page/fixtures/", import.meta.url);
const BENT = workFrom({
  text: "a c\nb",
  positions: [
    ["a", 0, 0],
    ["c", 40, 0],
    ["b", 20, 0],
  ],
  boxes: "down",
  sizes: [
    [3, 3],
    [9, 4],
    [3, 3],
  ],
  bends: [[0, 1, 20, 8]],
  origin: "route",
});

/** The format as docs/links.md describes it. */
const linkTo = (data, version = 1) =>
  `#v${version}.${deflateSync(JSON.stringify(data)).toString("base64url")}`;
const dataIn = (fragment) => JSON.parse(inflateSync(Buffer.from(fragment.slice(4), "base64url")));
const noise = (bytes) => createHash("shake128", { outputLength: bytes }).digest("base64");

test("a link holds the whole geometry, and an edge's freedom to bend", async () => {
  for (const work of [BENT, { ...BENT, bends: [], moved: [["b", 1, 1]] }]) {
    assert.deepEqual(await workIn(fragmentFor(work)), work);
  }
});

test("a link holds frames, their titles, values, and a vertex that is only its frame", async () => {
  const frames = [
    ["x", -5, -5, 9, 9],
    ["y", 11, -5, 50, 12, 12, 7, 20, 11],
  ];
  const sizes = BENT.sizes.with(0, [0, 0]);
  const work = { ...BENT, frames, sizes, values: [[0, 1, 18, 6, 22, 9]], mayBend: true };
  assert.deepEqual(await workIn(fragmentFor(work)), work);
});

test("a link leaves out defaults and the file's name", () => {
  const work = workFrom({ text: "a b", fileName: "secret" });
  assert.deepEqual(dataIn(fragmentFor(work)), { text: "a b", origin: null });
});

test("a link's missing fields mean what they always have, and unknown ones nothing", async () => {
  const work = await workIn(linkTo({ text: "a", positions: [["a", 0, 0]], novel: 1 }));
  const { method, origin, boxes, sizes, bends, novel } = work;
  assert.deepEqual(
    [method, origin, boxes, sizes, bends, novel],
    ["readable", "hand", false, null, null, undefined],
  );
  assert.deepEqual(
    [work.mayBend, work.frames, work.values, work.layers.grid],
    [false, [], [], true],
  );
});

for (const file of readdirSync(FIXTURES).filter((name) => name.startsWith("links"))) {
  for (const { name, fragment } of JSON.parse(readFileSync(new URL(file, FIXTURES)))) {
    test(`the sample "${name}" loses nothing when it is read and written`, async () => {
      const written = dataIn(fragmentFor(await workIn(fragment)));
      assert.partialDeepStrictEqual(written, dataIn(fragment));
    });
  }
}

const WHOLE = linkTo({ text: "a b\nb c\nc a\n" });
const malformed = (field, value) => [linkTo({ text: "a b", [field]: value }), `"${field}"`];
for (const [what, [fragment, message]] of Object.entries({
  "that is cut off": [WHOLE.slice(0, -5), "cut off"],
  "with a wrong checksum": [`${WHOLE.slice(0, -3)}AAA`, "damaged"],
  "of another site": ["#section-2", "damaged"],
  "of a later version": [linkTo({ text: "a b" }, 2), "newer"],
  "without a text": [linkTo({}), "no graph"],
  "that is too long": [linkTo({ text: noise(80_000) }), "more than a link may"],
  "that inflates too far": [linkTo({ text: " ".repeat(5_000_000) }), "more than a link may"],
  "with a vertex off the grid": malformed("positions", [["a", 0.5, 1]]),
  "with an empty box": malformed("sizes", [[0, 3]]),
  "with a size that is text": malformed("sizes", [["3", 3]]),
  "with half a bend": malformed("bends", [[0, 1, 5]]),
  "with a bend off the grid": malformed("bends", [[0, 1, 5, 0.5]]),
  "with half a title": malformed("frames", [["x", 0, 0, 9, 9, 1, 1]]),
  "with a frame that has no name": malformed("frames", [[0, 0, 0, 9, 9]]),
  "with a value off the grid": malformed("values", [[0, 1, 0, 0, 2.5, 2]]),
  "with a moved vertex that stood nowhere": malformed("moved", ["a"]),
})) {
  test(`a link ${what} is refused`, () => assert.rejects(workIn(fragment), new RegExp(message)));
}

test("the preview gives way first, and then there is no link", () => {
  const work = { ...BENT, preview: [0, noise(900)] };
  assert.deepEqual(dataIn(fragmentFor(work)).preview, work.preview);
  assert.equal(fragmentFor({ ...BENT, preview: [0, noise(80_000)] }), fragmentFor(BENT));
  assert.equal(fragmentFor({ ...work, text: noise(80_000) }), null);
});

test("only a text that is nothing but a link counts as one", () => {
  assert.equal(fragmentIn(` file:///stick/disklink-offline.html${WHOLE}\n`), WHOLE);
  assert.equal(fragmentIn(`a b ${WHOLE}`), undefined);
});
