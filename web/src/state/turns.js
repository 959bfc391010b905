/** Rotating and flipping a drawing. */

import { geometryOf, pointsOf } from "./geometry.js";

/** @import { Geometry } from "../types.js" */
/** @typedef {keyof typeof TURNS} Turn */

/** @satisfies {Record<string, (x: number, y: number) => [number, number]>} */
const TURNS = {
  rotate: (x, y) => [y, -x],
  "flip-across": (x, y) => [-x, y],
  "flip-down": (x, y) => [x, -y],
};

/** @type {Record<string, [number, number]>} */
const DIRECTIONS = { down: [0, -1], up: [0, 1], right: [1, 0], left: [-1, 0] };

/**
 * @param {number[][]} points
 * @param {number} axis
 */
function middle(points, axis) {
  const values = points.map((point) => point[axis]).sort((a, b) => a - b);
  return (values[0] + values[values.length - 1]) / 2;
}

/**
 * The middle of the drawing stays where it was, as nearly as the grid allows. Boxes stay upright.
 * @param {Geometry} geometry
 * @param {Turn} turn
 * @returns {Geometry}
 */
export function turned(geometry, turn) {
  const { positions, boxes, bends, frames, values, moved } = geometry;
  const corners = (bends ?? []).flatMap((row) => pointsOf(row.slice(2)));
  const before = [...positions.map(([, x, y]) => [x, y]), ...corners];
  const after = before.map(([x, y]) => TURNS[turn](x, y));
  const [right, up] = [0, 1].map((axis) => Math.trunc(middle(before, axis) - middle(after, axis)));
  /** @type {(point: number[]) => [number, number]} */
  const place = ([oldX, oldY]) => {
    const [x, y] = TURNS[turn](oldX, oldY);
    return [x + right, y + up];
  };
  /** @type {(sides: number[]) => number[]} */
  const upright = (sides) => {
    const [[x, y], [farX, farY]] = pointsOf(sides).map(place);
    return [Math.min(x, farX), Math.min(y, farY), Math.max(x, farX), Math.max(y, farY)];
  };
  return {
    ...geometryOf(geometry),
    positions: positions.map(([name, ...point]) => [name, ...place(point)]),
    moved: moved.map(([name, ...point]) => [name, ...place(point)]),
    boxes: typeof boxes === "string" ? turnedDirection(boxes, turn) : boxes,
    bends: bends?.map(([u, v, ...line]) => [u, v, ...pointsOf(line).flatMap(place)]) ?? null,
    frames: frames.map(([name, ...sides]) => [
      name,
      ...upright(sides.slice(0, 4)),
      ...(sides.length > 4 ? upright(sides.slice(4)) : []),
    ]),
    values: values.map(([u, v, ...sides]) => [u, v, ...upright(sides)]),
  };
}

/**
 * Where the arcs of a layered drawing point after a turn.
 * @param {string} direction
 * @param {Turn} turn
 */
export function turnedDirection(direction, turn) {
  if (!Object.hasOwn(DIRECTIONS, direction)) return direction;
  const arrow = String(TURNS[turn](...DIRECTIONS[direction]));
  return Object.keys(DIRECTIONS).find((name) => String(DIRECTIONS[name]) === arrow) ?? direction;
}
