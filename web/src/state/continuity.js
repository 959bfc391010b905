/** How one drawing relates to the one before it. */

import { geometryOf } from "./geometry.js";
import { optionsOf, sourceOf } from "./work.js";

/** @import { Position } from "../types.js" */
/** @import { Work } from "./work.js" */

/**
 * @typedef {Work & Past} Base A drawing to start from.
 * @typedef {object} Past
 * @property {Work} [sizedFor] If it was edited in place, the work that gave its boxes their sizes.
 * @property {boolean} [isValid] Whether it is known to be.
 * @property {boolean} [isReplaced] Whether another text has taken the place of its own.
 * @property {Position[]} [absent] Where the vertices stood that edits have taken from it.
 */

/**
 * What Python needs to know of an earlier drawing. Work that was stored before its text had been
 * drawn has a geometry, but the text that it belongs to is gone.
 * @param {Base} base
 * @param {Work} work
 */
export function startingPoint(base, work) {
  const { sizedFor = base, origin, absent } = base;
  const [old, now] = [base, work].map((one) => Object.entries(optionsOf(one)));
  return {
    geometry: geometryOf(base),
    origin,
    source: sizedFor.origin && sourceOf(sizedFor),
    radius: sizedFor.radius,
    boxes: sizedFor.boxes,
    arranged: base.isReplaced ? base.arranged : work.arranged,
    changed: now.filter(([, value], i) => value !== old[i][1]).map(([option]) => option),
    absent,
  };
}

/**
 * The positions to remember, so that a line which is cut and pasted back brings its vertices home.
 * @param {Base | null} base
 * @param {Work} work The drawing that continued it.
 */
export function absentFrom(base, work) {
  if (!base || !work.arranged) return [];
  const present = new Set(work.positions.map(([name]) => name));
  return [...(base.absent ?? []), ...base.positions].filter(([name]) => !present.has(name));
}

/**
 * Whether at least half of the vertices are where they were.
 * @param {Position[]} before
 * @param {Position[]} after
 */
export function mostlyStay(before, after) {
  const old = new Set(before.map(String));
  return 2 * after.filter((position) => old.has(String(position))).length >= after.length;
}
