/** The geometry within a piece of work, and the changes to it that need no rule of Python's. */

/** @import { Geometry, Position } from "../types.js" */

/** @type {(holder: Omit<Geometry, "moved"> & Partial<Geometry>) => Geometry} */
export const geometryOf = ({ positions, boxes, sizes, bends, frames, values, moved = [] }) => ({
  positions,
  boxes,
  sizes,
  bends,
  frames,
  values,
  moved,
});

/** @type {(size: number[] | undefined) => boolean} Whether a vertex is only its frame. */
export const isBodiless = (size) => size?.[0] === 0 && size[1] === 0;

/** @type {(numbers: number[]) => [number, number][]} From x, y, x, y and so on. */
export const pointsOf = (numbers) =>
  numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));

/**
 * Disks at some positions, with straight edges.
 * @param {Position[]} positions
 */
export const plain = (positions) =>
  geometryOf({ positions, boxes: false, sizes: null, bends: null, frames: [], values: [] });

/**
 * Where each vertex stood when the edges were routed, if they may bend.
 * @param {Geometry} geometry
 */
export function routedAt({ positions, bends, moved }) {
  const left = new Map(moved.map((row) => [row[0], row]));
  return bends ? positions.map((row) => left.get(row[0]) ?? row) : [];
}

/**
 * The same vertices in other places. Where edges may bend, Python has yet to route theirs.
 * @param {Geometry} geometry
 * @param {Position[]} positions
 * @returns {Geometry}
 */
export function placed(geometry, positions) {
  const moved = routedAt(geometry).filter((row, i) => String(row) !== String(positions[i]));
  return { ...geometryOf(geometry), positions, moved };
}

/**
 * @param {Geometry} geometry
 * @param {(name: string) => string} newName
 * @returns {Geometry}
 */
export function renamed(geometry, newName) {
  /** @type {(rows: Position[]) => Position[]} */
  const anew = (rows) => rows.map(([name, x, y]) => [newName(name), x, y]);
  const { positions, moved } = geometry;
  return { ...geometryOf(geometry), positions: anew(positions), moved: anew(moved) };
}
