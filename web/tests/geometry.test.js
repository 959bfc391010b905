import assert from "node:assert/strict";
import { test } from "node:test";
import { placed, plain, renamed } from "../src/state/geometry.js";
import { turned } from "../src/state/turns.js";
import { distanceTo, following } from "../src/view/following.js";

const at = (a, b) => [
  ["a", ...a],
  ["b", ...b],
];
const BENT = {
  ...plain(at([0, 0], [8, 0])),
  boxes: "down",
  sizes: [
    [3, 2],
    [2, 2],
  ],
  bends: [[0, 1, 2, 4]],
};

test("a turn takes the bends along, and leaves boxes upright", () => {
  const flipped = { ...BENT, positions: at([0, 4], [8, 4]), bends: [[0, 1, 2, 0]], boxes: "up" };
  assert.deepEqual(turned(BENT, "flip-down"), flipped);
  const rotated = { ...BENT, positions: at([2, 6], [2, -2]), bends: [[0, 1, 6, 4]], boxes: "left" };
  assert.deepEqual(turned(BENT, "rotate"), rotated);
});

test("a flip takes frames, titles and values along", () => {
  const frames = [["x", -4, -3, 3, 6, -3, 3, 1, 5]];
  const flipped = turned({ ...BENT, frames, values: [[0, 1, 4, 1, 6, 3]] }, "flip-across");
  assert.deepEqual(flipped.frames, [["x", 5, -3, 12, 6, 7, 3, 11, 5]]);
  assert.deepEqual(flipped.values, [[0, 1, 2, 1, 4, 3]]);
});

test("a moved vertex is remembered where it first stood, if edges may bend", () => {
  const twice = placed(placed(BENT, at([1, 0], [8, 0])), at([2, 0], [8, 0]));
  assert.deepEqual(twice.moved, [["a", 0, 0]]);
  assert.deepEqual(renamed(twice, (name) => name.toUpperCase()).moved, [["A", 0, 0]]);
  assert.deepEqual(placed(plain(BENT.positions), twice.positions).moved, []);
});

test("only the piece at a moved end follows it, and an arrowhead keeps its size", () => {
  const from = [
    [0, 0],
    [100, 0],
    [100, 100],
  ];
  const place = following(from, from.with(2, [300, 0]), [0, 0]);
  assert.deepEqual(place([40, 3]), [40, 3]);
  assert.deepEqual(place([100, 50]), [200, 0]);
  assert.deepEqual(
    [place([100, 90], 1), place([98, 80], 1)],
    [
      [290, 0],
      [280, 2],
    ],
  );
});

test("the distance to an edge follows each curve of its chain", () => {
  const chain = [
    [0, 0],
    [30, 0],
    [60, 0],
    [90, 0],
    [90, 30],
    [90, 60],
    [90, 90],
  ];
  assert.deepEqual([distanceTo(chain, [93, 70]), distanceTo(chain, [45, 45])], [3, 45]);
  assert.equal(distanceTo(chain.slice(0, 2), [34, 3]), 5);
});
