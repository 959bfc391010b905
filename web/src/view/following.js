/** Where the parts of an edge go when its ends have moved, and how near a spot an edge passes. */

/** @typedef {[x: number, y: number]} Spot */

/** A Bézier curve is taken as this many straight pieces. */
const PIECES = 8;

/**
 * Near an end a spot turns with the piece and keeps its distance, so that arrowheads and corners
 * keep their size, and the middle takes up the change in length.
 * @param {Spot[]} from The ends of a straight piece.
 * @param {Spot[]} to
 * @param {number[]} reaches How much further off each end's outline now is.
 * @returns {(spot: Spot, end?: number) => Spot}
 */
function alongPiece(from, to, reaches) {
  const [old, now] = [from, to].map(([[x, y], [farX, farY]]) => {
    const length = Math.hypot(farX - x, farY - y) || 1;
    return { x, y, length, right: (farX - x) / length, down: (farY - y) / length };
  });
  const [first, last] = [reaches[0], now.length - old.length - reaches[1]];
  return ([x, y], end) => {
    const along = (x - old.x) * old.right + (y - old.y) * old.down;
    const aside = (y - old.y) * old.right - (x - old.x) * old.down;
    const share = end ?? Math.min(1, Math.max(0, along / old.length));
    const moved = along + first + share * (last - first);
    return [
      now.x + moved * now.right - aside * now.down,
      now.y + moved * now.down + aside * now.right,
    ];
  };
}

/**
 * Where a spot goes when an edge does. It keeps to the piece that is nearest.
 * @param {Spot[]} from The edge's line: the centre of one end, the bends, and that of the other.
 * @param {Spot[]} to
 * @param {[number, number]} reaches How much further off each end's outline now is.
 * @returns {(spot: Spot, end?: number) => Spot} With an `end`, 0 or 1, the spot keeps to that one.
 */
export function following(from, to, reaches) {
  const last = from.length - 2;
  const pieces = from.slice(1).map((_, i) => {
    const own = [i === 0 ? reaches[0] : 0, i === last ? reaches[1] : 0];
    return alongPiece(from.slice(i, i + 2), to.slice(i, i + 2), own);
  });
  return (spot, end) => {
    if (end !== undefined) return pieces[end * last](spot, end);
    const distances = distancesTo(from, spot);
    return pieces[distances.indexOf(Math.min(...distances))](spot);
  };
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
function pointOn(curve, share) {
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
