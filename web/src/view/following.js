/** Lines and curves in the plane of an SVG: how they are followed, and how near a spot they pass. */

/** @typedef {[x: number, y: number]} Spot */

/** A Bézier curve is taken as this many straight pieces. */
const PIECES = 8;

/**
 * A line with round corners, as a chain of Bézier curves.
 * @param {Spot[]} line
 * @param {number} radius
 */
export function rounded(line, radius) {
  const chain = [line[0]];
  const straightTo = (/** @type {Spot} */ end) => chain.push(chain[chain.length - 1], end, end);
  for (let i = 1; i + 1 < line.length; i++) {
    const [before, after] = [line[i - 1], line[i + 1]].map((other) =>
      towards(line[i], other, Math.min(radius, distance(line[i], other) / 2)),
    );
    straightTo(before);
    chain.push(line[i], line[i], after);
  }
  straightTo(line[line.length - 1]);
  return chain;
}

/** @type {(from: Spot, to: Spot) => number} */
export const distance = ([x, y], [farX, farY]) => Math.hypot(farX - x, farY - y);

/**
 * The spot at a length along the way from one spot to another, and so far to its side.
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} length
 * @returns {Spot}
 */
export function towards(from, to, length, aside = 0) {
  const [right, down] = [0, 1].map((axis) => (to[axis] - from[axis]) / (distance(from, to) || 1));
  return [from[0] + length * right - aside * down, from[1] + length * down + aside * right];
}

/**
 * The inverse of `towards`.
 * @param {Spot} from
 * @param {Spot} to
 * @param {Spot} spot
 * @returns {[length: number, aside: number]}
 */
export function seenFrom(from, to, [x, y]) {
  const [right, down] = [0, 1].map((axis) => (to[axis] - from[axis]) / (distance(from, to) || 1));
  const [dx, dy] = [x - from[0], y - from[1]];
  return [dx * right + dy * down, dy * right - dx * down];
}

/**
 * The spot halfway along a line.
 * @param {Spot[]} line
 */
export function halfway(line) {
  const lengths = line.slice(1).map((spot, i) => distance(line[i], spot));
  let [i, left] = [0, lengths.reduce((a, b) => a + b) / 2];
  while (i + 1 < lengths.length && left > lengths[i]) left -= lengths[i++];
  return towards(line[i], line[i + 1], left);
}

/**
 * How far a spot is from a painted edge.
 * @param {Spot[]} route The two ends of a line, or the 3k + 1 points of a chain of Bézier curves.
 * @param {Spot} spot
 */
export function distanceTo(route, spot) {
  const corners = route.length === 2 ? route : route.slice(0, 1);
  for (let i = 0; i + 3 < route.length; i += 3) {
    for (let step = 1; step <= PIECES; step++) {
      corners.push(pointOn(route.slice(i, i + 4), step / PIECES));
    }
  }
  return Math.min(...distancesTo(corners, spot));
}

/**
 * De Casteljau's construction.
 * @param {Spot[]} curve
 * @param {number} share
 * @returns {Spot}
 */
export function pointOn(curve, share) {
  if (curve.length === 1) return curve[0];
  /** @type {Spot[]} */
  const between = curve
    .slice(1)
    .map(([x, y], i) => [x + (1 - share) * (curve[i][0] - x), y + (1 - share) * (curve[i][1] - y)]);
  return pointOn(between, share);
}

/**
 * From a spot to each piece of a line.
 * @param {Spot[]} corners
 * @param {Spot} spot
 */
function distancesTo(corners, [x, y]) {
  return corners.slice(1).map(([endX, endY], i) => {
    const [startX, startY] = corners[i];
    const [right, down] = [endX - startX, endY - startY];
    const along = ((x - startX) * right + (y - startY) * down) / (right ** 2 + down ** 2 || 1);
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(startX + share * right - x, startY + share * down - y);
  });
}
