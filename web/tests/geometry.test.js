import assert from "node:assert/strict";
import { test } from "node:test";
import { placed, plain, pointsOf, renamed } from "../src/state/geometry.js";
import { turned } from "../src/state/turns.js";
import { distanceTo, halfway, rounded, seenFrom, towards } from "../src/view/following.js";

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

test("a line's corners are rounded, and its ends and middle stay", () => {
  const line = pointsOf([0, 0, 100, 0, 100, 60]);
  const chain = rounded(line, 20);
  assert.deepEqual([distanceTo(chain, [0, 0]), distanceTo(chain, [100, 60])], [0, 0]);
  assert.equal(Math.round(distanceTo(chain, [100, 0])), 4);
  assert.deepEqual(halfway(line), [80, 0]);
  assert.deepEqual(towards(line[1], line[2], ...seenFrom(line[0], line[1], [7, 3])), [97, 7]);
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
