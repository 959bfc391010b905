/**
 * An SVG of `render.svg` on screen. This module and its style sheet, figure.css, are all that
 * knows how that SVG is built.
 */

import { parseSvg, setAttributes } from "../dom.js";
import { isBodiless, pointsOf } from "../state/geometry.js";
import { Bundle, translate } from "./bundle.js";
import { distanceTo } from "./following.js";

/** @import { Camera as Box } from "../state/work.js" */
/** @import { Courses, Frame, Position, Shapes, Verdict } from "../types.js" */
/** @import { Spot } from "./following.js" */

/**
 * @typedef {object} Showable Without positions and shapes, its vertices cannot be pointed at.
 * @property {string | SVGSVGElement} svg
 * @property {Position[]} [positions]
 * @property {Shapes} [shapes]
 * @property {number[][] | null} [sizes]
 * @property {number[][] | null} [bends]
 * @property {Frame[]} [frames]
 * @property {number[][]} [values]
 * @property {string[]} [labels]
 * @property {number} [radius]
 *
 * @typedef {[u: number, v: number, place: number]} EdgeIndex Its ends, and which of their edges.
 * @typedef {{across: number, down: number, corner: number}} Outline Half sizes, in SVG units.
 *
 * @typedef {object} Stroke An edge or an arrowhead.
 * @property {SVGGraphicsElement} shape
 * @property {EdgeIndex} edge For an arrowhead, the third number is the vertex that it points at.
 * @property {Spot[]} spots As it was rendered.
 */

/** In pixels. A finer grid would be a grey blur, and thinner edges would vanish. */
const FINEST_GRID = 5;
const THINNEST_EDGE = 0.5;
const BOLD_EDGE = 2.5;
/** In SVG units: most of the margin round the picture, both sides together. */
const MARGINS = 30;

/** @type {(shape: Element | null | undefined, name: string) => number} */
const numberOn = (shape, name) => Number(shape?.getAttribute(name));

/** @type {(u: number, v: number) => string} */
const pairKey = (u, v) => `${Math.min(u, v)},${Math.max(u, v)}`;

export class Figure {
  #origin;
  #rendered;
  /** @type {Element[]} The circle that every vertex has, even where a box is what shows. */
  #circles;
  /** @type {Element[]} */
  #bodies;
  #outlines;
  #sizes;
  /** @type {Courses} */
  #renderedCourses;
  /** @type {Courses} */
  #courses;
  /** @type {Map<string, Bundle>} Those that have been moved, by their pair. */
  #bundles = new Map();
  #stops;
  #edges;
  #arrows;
  /** @type {Map<number, Stroke[]>} By the index of either end. */
  #edgesAt = new Map();
  #lit = -1;

  /** @param {Showable} picture */
  constructor(picture) {
    const { svg, positions = [], shapes, sizes, labels, radius = 0.5 } = picture;
    const { bends = null, frames = [], values = [] } = picture;
    this.svg = typeof svg === "string" ? parseSvg(svg) : svg;
    /** Replaced, never changed, by a move. */
    this.positions = positions;
    this.#rendered = positions;
    this.labels = labels ?? positions.map(([name]) => name);
    /** Of the guaranteed disks, in grid units. */
    this.radius = radius;
    /** SVG units for each grid step. */
    this.unit = Number(this.svg.dataset.unit ?? 1);
    this.#origin = (this.svg.dataset.origin ?? "0 0").split(" ").map(Number);

    const { x, y, width, height } = this.svg.viewBox.baseVal;
    /** @type {Box} All that is painted, margins included. */
    this.extent = {
      x: (x + width / 2 - this.#origin[0]) / this.unit,
      y: (this.#origin[1] - y - height / 2) / this.unit,
      width: width / this.unit,
      height: height / this.unit,
    };
    /** @type {Box} The same without most of the margin. */
    this.core = {
      ...this.extent,
      width: (width - MARGINS) / this.unit,
      height: (height - MARGINS) / this.unit,
    };

    this.#circles = this.#all("circle[data-vertex]");
    this.#bodies = [...this.#circles];
    for (const box of this.#all(".vertices > :not(.second, [data-vertex])")) {
      this.#bodies[numberOn(box, "data-index")] = box;
    }
    this.#outlines = shapes?.outlines ?? [];
    this.#sizes = sizes ?? [];
    this.#courses = this.#renderedCourses = { bends, frames, values };
    /** The vertices in each frame. */
    this.members = shapes?.members ?? [];
    this.#stops = new Set(shapes?.stops?.map(String));
    this.#edges = this.#strokes(".edges", shapes?.edges);
    this.#arrows = this.#strokes(".arrows", shapes?.arrows);
    for (const edge of this.#edges) {
      for (const end of new Set(edge.edge.slice(0, 2))) {
        if (!this.#edgesAt.get(end)?.push(edge)) this.#edgesAt.set(end, [edge]);
      }
    }
    const description = this.svg.querySelector("desc")?.textContent || "Drawing";
    setAttributes(this.svg, { role: "img", "aria-label": description });
    // The browser would show these as tooltips on top of our own.
    for (const title of this.#all(":scope > title, .vertices title")) title.remove();
    this.#prepareForDark();
  }

  /**
   * @param {string} layer
   * @param {number[][]} [rows]
   * @returns {Stroke[]}
   */
  #strokes(layer, rows = []) {
    const shapes = this.#all(`${layer} > *`);
    return rows.map(([u, v, third, ...numbers], i) => ({
      shape: shapes[i],
      edge: [u, v, third],
      spots: pointsOf(numbers),
    }));
  }

  /**
   * A vertex that is only its frame cannot be pointed at or moved.
   * @param {number} index
   */
  hasBody(index) {
    return !isBodiless(this.#sizes[index]);
  }

  /** Whether vertices have been carried away from where they were rendered. */
  get isMoved() {
    return this.positions !== this.#rendered;
  }

  /** Tell the style sheet what kind of picture this is, and the colours that it may lighten. */
  #prepareForDark() {
    const isPrint = this.svg.querySelector('.edges[stroke="#000000"]');
    this.svg.classList.toggle("on-white", Boolean(isPrint) || !this.svg.dataset.unit);
    // A name without a body stands on the paper or on a frame, unless its field has a fill.
    const bare = this.#bodies.flatMap((body, index) => {
      const own = `[data-index="${index}"]`;
      const isBare = body.matches('[fill="none"]:not(circle)');
      return isBare && !this.svg.querySelector(`.vertices > ${own}[fill^="#"]`)
        ? [`.labels > ${own}`]
        : [];
    });
    const own = {
      stroke: ":is(.edges, .vertices, .legend) > *",
      fill: [".arrows > *, .weights > *, .frames > *", ...bare].join(),
    };
    for (const [part, shapes] of Object.entries(own)) {
      for (const shape of this.#all(`:is(${shapes})[${part}^="#"]`)) {
        shape.style.setProperty("--own", shape.getAttribute(part));
      }
    }
  }

  /**
   * @param {Box} box What must be in view.
   * @param {number} scale Pixels for each grid step.
   * @param {number} pixels The longer side of the view.
   */
  frame({ x, y, width, height }, scale, pixels) {
    const [left, top] = this.spot(x - width / 2, y + height / 2);
    this.svg.setAttribute("viewBox", `${left} ${top} ${width * this.unit} ${height * this.unit}`);
    this.#rule(x, y, (1.5 * pixels) / scale, scale);
    for (const edges of this.#all(".edges")) {
      const width = Math.max(numberOn(edges, "stroke-width"), (THINNEST_EDGE * this.unit) / scale);
      const bold = Math.max(1.6 * width, (BOLD_EDGE * this.unit) / scale);
      edges.style.strokeWidth = String(width);
      edges.style.setProperty("--bold", String(bold));
    }
  }

  /**
   * Continue the grid beyond the drawing, since a vertex can be dragged there.
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   * @param {number} scale
   */
  #rule(x, y, reach, scale) {
    const grid = this.svg.querySelector(".grid path[data-step]");
    const step = numberOn(grid, "data-step");
    if (!grid || !(step * scale >= FINEST_GRID)) return grid?.setAttribute("d", "");
    const [left, top] = this.spot(x - reach, y + reach);
    const length = 2 * reach * this.unit;
    const lines = [];
    for (let i = -Math.ceil(reach / step); i * step <= reach; i++) {
      const [across, down] = this.spot(
        step * (Math.round(x / step) + i),
        step * (Math.round(y / step) + i),
      );
      lines.push(`M${across} ${top}v${length}M${left} ${down}h${length}`);
    }
    grid.setAttribute("d", lines.join(""));
  }

  /**
   * Carry vertices and all that hangs on them to other grid points, until a new figure replaces
   * this one. Bends and frames stay where they are, unless all that they belong to has moved alike.
   * @param {[index: number, x: number, y: number][]} moves
   */
  move(moves) {
    this.positions = [...this.positions];
    for (const shape of this.#all(".violations, .tightest")) shape.remove();
    for (const [index, x, y] of moves) {
      const [name, homeX, homeY] = this.#rendered[index];
      this.positions[index] = [name, x, y];
      const shift = `translate(${(x - homeX) * this.unit} ${(homeY - y) * this.unit})`;
      const [cx, cy] = this.centre(index);
      setAttributes(this.#circles[index], { cx, cy, "data-x": x, "data-y": y });
      const loops = `[data-u="${index}"][data-v="${index}"]`;
      for (const shape of this.#all(`[data-index="${index}"]:not([data-vertex]), ${loops}`)) {
        shape.setAttribute("transform", shift);
      }
    }
    this.#redraw(moves.map(([index]) => index));
  }

  /** @param {Courses} courses The bends, frames and values that go with the moves so far. */
  reroute(courses) {
    const rows = [this.#courses, courses].flatMap((one) => [...(one.bends ?? []), ...one.values]);
    this.#courses = courses;
    this.#redraw(rows.map(([u]) => u));
  }

  /** @param {number[]} vertices Those whose edges may have changed. */
  #redraw(vertices) {
    const edges = vertices.flatMap((index) => this.#edgesAt.get(index) ?? []);
    const pairs = new Map(edges.map(({ edge: [u, v] }) => [pairKey(u, v), [u, v]]));
    for (const [key, [u, v]] of pairs) {
      if (u === v) continue;
      if (!this.#bundles.has(key)) this.#bundles.set(key, this.#bundle(u, v));
      const bundle = /** @type {Bundle} */ (this.#bundles.get(key));
      const shift = this.#commonShift(bundle.ends);
      const courses = shift ? this.#renderedCourses : this.#courses;
      bundle.follow(this.#course(bundle.ends, this.positions, courses, shift));
    }
    this.#redrawFrames();
  }

  #redrawFrames() {
    for (const [f, shape] of this.#all(".frames > rect").entries()) {
      const shift = this.#commonShift(this.members[f]);
      const [[, ...old], [, ...now]] = [this.#renderedCourses, this.#courses].map(
        ({ frames }) => frames[f],
      );
      const [[x, y], [farX, farY], title] = this.#spots(shift ? old : now, shift);
      setAttributes(shape, { x, y: farY, width: farX - x, height: y - farY });
      const text = shape.nextElementSibling;
      if (text?.matches("text")) translate(text, this.#spots(old)[2], title);
    }
  }

  /**
   * How far some vertices have been carried, if all have and alike.
   * @param {number[]} vertices
   */
  #commonShift(vertices) {
    const [first, ...others] = vertices.map((index) => {
      const [[, x, y], [, homeX, homeY]] = [this.positions[index], this.#rendered[index]];
      return [x - homeX, y - homeY];
    });
    const isCommon = first?.some(Boolean) && others.every((one) => String(one) === String(first));
    return isCommon ? first : undefined;
  }

  /**
   * @param {number} u
   * @param {number} v
   */
  #bundle(u, v) {
    const key = pairKey(u, v);
    const texts = this.#all(`.weights > :is([data-u="${u}"], [data-v="${u}"])`).filter(
      (text) => pairKey(numberOn(text, "data-u"), numberOn(text, "data-v")) === key,
    );
    const stops = [`${u},${v}`, `${v},${u}`].map((pair) => this.#stops.has(pair));
    return new Bundle({
      ends: [u, v],
      outlines: [u, v].map((end, i) => (stops[i] ? null : this.outline(end))),
      course: this.#course([u, v], this.#rendered, this.#renderedCourses),
      edges: this.#between(u, v),
      arrows: this.#arrows.filter(({ edge }) => pairKey(edge[0], edge[1]) === key),
      texts,
    });
  }

  /**
   * @param {number[]} ends
   * @param {Position[]} positions
   * @param {Courses} courses
   * @param {number[]} [shift] Of the bends and the room.
   * @returns {import("./bundle.js").Course}
   */
  #course([u, v], positions, { bends, values }, shift) {
    const [row, room] = [bends ?? [], values].map(
      (rows) => rows.find(([a, b]) => (a === u && b === v) || (a === v && b === u)) ?? [],
    );
    const corners = this.#spots(row.slice(2), shift);
    const [start, end] = [u, v].map((i) => this.spot(positions[i][1], positions[i][2]));
    const line = [start, ...(row[0] === u ? corners : corners.reverse()), end];
    const [first, last] = [`${u},${v}`, `${v},${u}`].map((pair) => Number(this.#stops.has(pair)));
    return {
      line: first + last > corners.length ? line : line.slice(first, line.length - last),
      room: this.#spots(room.slice(2), shift),
    };
  }

  /**
   * @param {number[]} numbers x, y, x, y and so on, in grid units.
   * @param {number[]} [shift]
   */
  #spots(numbers, [right, up] = [0, 0]) {
    return pointsOf(numbers).map(([x, y]) => this.spot(x + right, y + up));
  }

  /**
   * The innermost frame whose title or border is at a point, or −1.
   * @param {number[]} point In grid units.
   * @param {number} within
   */
  frameAt([x, y], within) {
    /** @type {(sides: number[], by: number) => boolean} */
    const holds = ([left, bottom, right, top], by) =>
      left - by <= x && x <= right + by && bottom - by <= y && y <= top + by;
    return this.#renderedCourses.frames.findLastIndex(
      ([, ...sides], f) =>
        this.members[f]?.length > 0 &&
        holds(sides, within) &&
        (!holds(sides, -within) || holds(sides.slice(4), 0)),
    );
  }

  /** @param {number} index The vertex whose edges light up, or −1. */
  light(index) {
    if (index === this.#lit) return;
    for (const lit of [this.#lit, index]) {
      const heads = this.#all(`.arrows > :is([data-u="${lit}"], [data-v="${lit}"])`);
      const edges = (this.#edgesAt.get(lit) ?? []).map(({ shape }) => shape);
      for (const shape of [this.#bodies[lit], ...edges, ...heads]) {
        shape?.classList.toggle("lit", lit === index);
      }
    }
    this.#lit = index;
  }

  /** @param {Pick<Verdict, "badVertices" | "badEdges" | "badFrames">} verdict */
  markFaults({ badVertices, badEdges, badFrames }) {
    for (const shape of this.#all(".fault")) shape.classList.remove("fault");
    for (const line of this.#all(".violations [data-u]")) line.remove();
    for (const index of badVertices) this.#bodies[index].classList.add("fault");
    const frames = this.#all(".frames > rect");
    for (const index of badFrames) frames[index].classList.add("fault");
    for (const [u, v] of badEdges) {
      for (const { shape } of this.#between(u, v)) shape.classList.add("fault");
    }
  }

  /**
   * The edge that passes nearest to a spot, if one comes within a distance.
   * @param {Spot} spot
   * @param {number} within
   */
  edgeNear(spot, within) {
    let [nearest, least] = [/** @type {EdgeIndex | null} */ (null), within];
    for (const { edge, spots } of this.#edges) {
      const distance = distanceTo(spots, spot);
      if (distance < least) [nearest, least] = [edge, distance];
    }
    return nearest;
  }

  /** @param {number} index */
  edgesAt(index) {
    return (this.#edgesAt.get(index) ?? []).map(({ edge }) => edge);
  }

  /**
   * An edge's line or curve, if it is painted.
   * @param {EdgeIndex} edge
   */
  shapeOf([u, v, place]) {
    return this.#between(u, v).find(({ edge }) => edge[2] === place)?.shape;
  }

  /**
   * @param {number} index
   * @returns {Outline}
   */
  outline(index) {
    const [across, down, corner] = this.#outlines[index];
    return { across, down, corner };
  }

  /** @param {number} index */
  centre(index) {
    const [, x, y] = this.positions[index];
    return this.spot(x, y);
  }

  /**
   * A grid point in the SVG's units.
   * @param {number} x
   * @param {number} y
   * @returns {Spot}
   */
  spot(x, y) {
    return [this.#origin[0] + x * this.unit, this.#origin[1] - y * this.unit];
  }

  /**
   * @param {number} u
   * @param {number} v
   */
  #between(u, v) {
    return (this.#edgesAt.get(u) ?? []).filter(({ edge }) => edge[0] + edge[1] === u + v);
  }

  /** @param {string} selector */
  #all(selector) {
    return /** @type {SVGGraphicsElement[]} */ ([...this.svg.querySelectorAll(selector)]);
  }
}
