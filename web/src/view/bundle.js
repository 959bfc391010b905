/**
 * The edges between two vertices during a drag, with their arrowheads and texts. They are a sketch
 * along the line that they should take, until the drop brings the painter's own.
 */

import { setAttributes, svgElement } from "../dom.js";
import { distance, halfway, pointOn, rounded, seenFrom, towards } from "./following.js";

/** @import { Outline, Stroke } from "./figure.js" */
/** @import { Spot } from "./following.js" */

/**
 * @typedef {object} Course
 * @property {Spot[]} line From the centre of one end, through the bends, to that of the other. On a
 *   frame, a bend is the end.
 * @property {Spot[]} room Two corners of the room for the texts, if they have one.
 *
 * @typedef {object} Parts
 * @property {number[]} ends
 * @property {(Outline | null)[]} outlines Of the ends. Null where the edges stop at a frame.
 * @property {Course} course As it was rendered.
 * @property {Stroke[]} edges
 * @property {Stroke[]} arrows
 * @property {Element[]} texts
 */

/** In SVG units: how far before a bend an edge begins to turn, and how far parallel ones part. */
const CORNER = 14;
const LANE = 12;

/** @type {(shape: Element, from: Spot, to: Spot) => void} */
export const translate = (shape, [x, y], [toX, toY]) =>
  shape.setAttribute("transform", `translate(${toX - x} ${toY - y})`);

/** @type {<T>(things: T[], end: number) => T[]} From the first end (0), or from the last. */
const from = (things, end) => (end ? things.toReversed() : things);

/** @param {Course} course */
const textSpot = ({ line, room }) => halfway(room.length ? room : line);

/**
 * How far it is from a vertex's centre to its outline, on the way to a spot.
 * @param {Outline | null} outline
 * @param {Spot} centre
 * @param {Spot} spot
 */
function reach(outline, [x, y], [farX, farY]) {
  if (!outline) return 0;
  const { across, down, corner } = outline;
  const [right, up] = [Math.abs(farX - x), Math.abs(farY - y)];
  if (corner === across || right + up === 0) return across;
  return Math.hypot(right, up) * Math.min(across / right, down / up);
}

/**
 * @param {Stroke} stroke Its shape becomes a path if it has to bend.
 * @param {Spot[]} spots Of a line, a polygon or a chain of Bézier curves.
 */
function redraw(stroke, spots) {
  if (stroke.shape.matches("line") && spots.length > 2) {
    const given = [...stroke.shape.attributes].filter(({ name }) => name !== "style");
    const path = svgElement("path", Object.fromEntries(given.map((a) => [a.name, a.value])));
    path.style.cssText = stroke.shape.style.cssText;
    path.setAttribute("fill", "none");
    for (const name of ["x1", "y1", "x2", "y2"]) path.removeAttribute(name);
    stroke.shape.replaceWith(path);
    stroke.shape = path;
  }
  const { shape } = stroke;
  const [first, ...rest] = spots.map((spot) => spot.map((c) => c.toFixed(2)).join(" "));
  const [[x1, y1], [x2, y2]] = spots;
  if (shape.matches("line")) setAttributes(shape, { x1, y1, x2, y2 });
  else if (shape.matches("polygon")) shape.setAttribute("points", [first, ...rest].join(" "));
  else shape.setAttribute("d", `M${first}${rest.length > 1 ? "C" : "L"}${rest.join(" ")}`);
}

export class Bundle {
  #parts;
  #drawn;
  /** The edges from left to right, each with its spots from the first end on. */
  #lanes;

  /** @param {Parts} parts */
  constructor(parts) {
    const { ends, course, edges } = parts;
    const [start, end] = [course.line[0], course.line[course.line.length - 1]];
    this.ends = ends;
    this.#parts = parts;
    this.#drawn = JSON.stringify(course);
    this.#lanes = edges
      .map((stroke) => {
        const [first, last] = [stroke.spots[0], stroke.spots[stroke.spots.length - 1]];
        const runsBack = seenFrom(start, end, first)[0] > seenFrom(start, end, last)[0];
        const [, aside] = seenFrom(start, end, pointOn(stroke.spots, 0.5));
        return { stroke, spots: from(stroke.spots, Number(runsBack)), aside };
      })
      .sort((a, b) => a.aside - b.aside);
  }

  /** @param {Course} course */
  follow(course) {
    const { course: rendered, edges, arrows, texts } = this.#parts;
    if (JSON.stringify(course) === this.#drawn) return;
    this.#drawn = JSON.stringify(course);
    for (const text of texts) translate(text, textSpot(rendered), textSpot(course));
    const [[x, y], [oldX, oldY]] = [course.line[0], rendered.line[0]];
    /** @type {(spot: Spot) => Spot} */
    const shifted = (spot) => [spot[0] + x - oldX, spot[1] + y - oldY];
    const isAlike =
      course.line.length === rendered.line.length &&
      rendered.line.every((spot, i) => distance(shifted(spot), course.line[i]) < 0.1);
    if (isAlike) {
      for (const stroke of [...edges, ...arrows]) redraw(stroke, stroke.spots.map(shifted));
      return;
    }
    const lines = this.#lanes.map((_, lane) => this.#line(course.line, lane));
    lines.forEach((line, lane) => {
      redraw(this.#lanes[lane].stroke, line.length > 2 ? rounded(line, CORNER) : line);
    });
    for (const arrow of arrows) this.#moveHead(arrow, lines);
  }

  /**
   * One edge's line. It stops as far from each outline as it did.
   * @param {Spot[]} line
   * @param {number} lane
   */
  #line(line, lane) {
    const { outlines, course } = this.#parts;
    const aside = LANE * (lane - (this.#lanes.length - 1) / 2);
    const corners = aside && line.length === 2 ? [line[0], halfway(line), line[1]] : line;
    const own = corners.map((spot, i) =>
      i > 0 && i + 1 < corners.length ? towards(spot, corners[i + 1], 0, aside) : spot,
    );
    const [first, last] = [0, 1].map((end) => {
      const [[centre, next], [oldCentre]] = [from(own, end), from(course.line, end)];
      const [stop] = from(this.#lanes[lane].spots, end);
      const out = distance(oldCentre, stop);
      const gap = out - reach(outlines[end], oldCentre, stop);
      // Among disks, an edge runs to the centre.
      return out < 1 ? centre : towards(centre, next, reach(outlines[end], centre, next) + gap);
    });
    return [first, ...own.slice(1, -1), last];
  }

  /**
   * An arrowhead turns with the end of its edge, which is the one that stopped nearest to it.
   * @param {Stroke} arrow
   * @param {Spot[][]} lines
   */
  #moveHead(arrow, lines) {
    const end = Number(arrow.edge[2] === this.ends[1]);
    const ways = this.#lanes.map(({ spots }) => {
      const [stop, ...others] = from(spots, end);
      return [stop, others.find((spot) => distance(stop, spot) > 0.5) ?? stop];
    });
    const offsets = ways.map(([stop, next]) => Math.abs(seenFrom(stop, next, arrow.spots[0])[1]));
    const lane = offsets.indexOf(Math.min(...offsets));
    const [[oldStop, oldNext], [stop, next]] = [ways[lane], from(lines[lane], end)];
    redraw(
      arrow,
      arrow.spots.map((spot) => towards(stop, next, ...seenFrom(oldStop, oldNext, spot))),
    );
  }
}
