/** The vertex or the edge that keys and buttons act on. It goes by names, so it outlasts a figure. */

/** @import { EdgeIndex, Figure } from "./figure.js" */

/**
 * @typedef {{vertex: string, edge?: undefined}
 *   | {edge: [u: string, v: string, place: number], vertex?: undefined}} Target
 */

/** In a small graph a vertex answers to a pointer this many pixels away, however tiny it is. */
const REACH = 11;
const SMALL_GRAPH = 200;

/** @type {(figure: Figure, name: string | undefined) => number} */
export const indexOf = (figure, name) =>
  name === undefined ? -1 : figure.positions.findIndex(([other]) => other === name);

/** @type {(figure: Figure, edge: EdgeIndex) => Target} */
const edgeTarget = ({ positions }, [u, v, place]) => ({
  edge: [positions[u][0], positions[v][0], place],
});

/**
 * @param {Figure} figure
 * @param {Target | null} target
 * @returns {EdgeIndex | null} Null unless it is an edge of this figure.
 */
export function edgeIndexOf(figure, target) {
  if (!target?.edge) return null;
  const [u, v, place] = target.edge;
  /** @type {EdgeIndex} */
  const edge = [indexOf(figure, u), indexOf(figure, v), place];
  return edge[1] >= 0 && figure.shapeOf(edge) ? edge : null;
}

/**
 * The index of the vertex at a point, or −1.
 * @param {Figure} figure
 * @param {number[]} point In grid units.
 * @param {number} scale Pixels for each grid step.
 */
export function vertexAt(figure, [x, y], scale) {
  const slack = figure.positions.length <= SMALL_GRAPH ? REACH / scale : 0;
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  figure.positions.forEach(([, px, py], index) => {
    const [right, up] = [Math.abs(px - x), Math.abs(py - y)];
    const distance = Math.hypot(right, up);
    if (distance >= least || !figure.hasBody(index)) return;
    const { across, down, corner } = figure.outline(index);
    const beyond = [right * figure.unit - across + corner, up * figure.unit - down + corner];
    const inside = Math.hypot(...beyond.map((side) => Math.max(side, 0))) <= corner;
    if (inside || distance <= slack) [nearest, least] = [index, distance];
  });
  return nearest;
}

/**
 * @param {Figure} figure
 * @param {number[]} point In grid units.
 * @param {number} scale
 */
export function edgeAt(figure, [x, y], scale) {
  const edge = figure.edgeNear(figure.spot(x, y), (REACH * figure.unit) / scale);
  return edge && edgeTarget(figure, edge);
}

/**
 * @param {Figure} figure
 * @param {Target | null} target
 * @param {number} step 1 for the vertex after it, −1 for the one before.
 * @returns {Target | null}
 */
export function nextVertex(figure, target, step) {
  const { positions } = figure;
  const from = Math.max(indexOf(figure, target?.vertex ?? target?.edge[0]), step < 0 ? 0 : -1);
  const index = positions
    .map((_, i) => (from + step * (i + 1) + positions.length) % positions.length)
    .find((i) => figure.hasBody(i));
  return index === undefined ? null : { vertex: positions[index][0] };
}

/**
 * The next edge round a vertex. An edge's first end is the one that the walk goes round.
 * @param {Figure} figure
 * @param {Target | null} target
 * @param {number} step
 */
export function nextEdge(figure, target, step) {
  const hub = Math.max(indexOf(figure, target?.vertex ?? target?.edge[0]), 0);
  const edges = figure
    .edgesAt(hub)
    .map(([u, v, place]) => edgeTarget(figure, [hub, u + v - hub, place]));
  const at = edges.findIndex(({ edge }) => JSON.stringify(edge) === JSON.stringify(target?.edge));
  return edges.at((Math.max(at, step < 0 ? 0 : -1) + step) % edges.length) ?? target;
}

/**
 * A target in words: short for the eye, and fuller for a screen reader.
 * @param {Figure} figure
 * @param {Target} target
 */
export function describe(figure, { vertex, edge }) {
  if (edge) {
    const [u, v] = [edge[0], edge[1]].map((name) => figure.labels[indexOf(figure, name)]);
    const words = edge[0] === edge[1] ? `Loop at ${u}` : `Edge ${u} – ${v}`;
    return { seen: words, heard: words.replace("–", "to") };
  }
  const index = indexOf(figure, vertex);
  const [label, [, x, y]] = [figure.labels[index], figure.positions[index]];
  return { seen: `${label}  (${x}, ${y})`, heard: `${label}, at ${x}, ${y}` };
}

/**
 * The middle of a target as it is painted, in pixels from the corner of the window.
 * @param {Figure} figure
 * @param {Target | null} target
 */
export function middleOf(figure, target) {
  const [index, edge] = [indexOf(figure, target?.vertex), edgeIndexOf(figure, target)];
  const line = edge && /** @type {SVGGeometryElement} */ (figure.shapeOf(edge));
  if (!line && index < 0) return null;
  const { x, y } = line
    ? line.getPointAtLength(line.getTotalLength() / 2)
    : new DOMPoint(...figure.centre(index));
  return new DOMPoint(x, y).matrixTransform(figure.svg.getScreenCTM() ?? undefined);
}
