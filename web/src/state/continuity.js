/** How one drawing relates to the one before it. */

import { geometryOf } from "./geometry.js";
import { optionsOf, sourceOf } from "./work.js";

/** @import { Position } from "../types.js" */
/** @import { Work } from "./work.js" */

/**
 * @typedef {Work & {sizedFor?: Work}} Base A drawing to start from. If it was edited in place, its
 *   boxes still have the sizes that other work gave them.
 */

/**
 * What Python needs to know of an earlier drawing. Work that was stored before its text had been
 * drawn has a geometry, but the text that it belongs to is gone.
 * @param {Base} base
 * @param {Work} work
 */
export function startingPoint(base, work) {
  const { sizedFor = base, origin } = base;
  return {
    geometry: geometryOf(base),
    origin,
    source: sizedFor.origin && sourceOf(sizedFor),
    radius: sizedFor.radius,
    boxes: sizedFor.boxes,
    sameOptions: JSON.stringify(optionsOf(base)) === JSON.stringify(optionsOf(work)),
  };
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
