/**
 * An SVG of `render.svg` on screen. This module and its style sheet, figure.css, are all that
 * knows how that SVG is built.
 */

import { parseSvg, setAttributes } from "../dom.js";
import { isBodiless, pointsOf } from "../state/geometry.js";
import { distanceTo, following } from "./following.js";

/** @import { Camera as Box } from "../state/work.js" */
/** @import { Position, Shapes, Verdict } from "../types.js" */
/** @import { Spot } from "./following.js" */

/**
 * @typedef {object} Showable Without positions and shapes, its vertices cannot be pointed at.
 * @property {string | SVGSVGElement} svg
 * @property {Position[]} [positions]
 * @property {Shapes} [shapes]
 * @property {number[][] | null} [sizes]
 * @property {number[][] | null} [bends]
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

/**
 * @param {Element} shape A line, a polygon or a chain of Bézier curves.
 * @param {Spot[]} spots
 */
function redraw(shape, spots) {
  const [first, ...rest] = spots.map((spot) => spot.map((c) => c.toFixed(2)).join(" "));
  if (shape.matches("path")) return shape.setAttribute("d", `M${first}C${rest.join(" ")}`);
  if (shape.matches("polygon")) return shape.setAttribute("points", [first, ...rest].join(" "));
  const [[x1, y1], [x2, y2]] = spots;
  setAttributes(shape, { x1, y1, x2, y2 });
}

/**
 * Move a text or a box by its middle, and leave it upright.
 * @param {SVGGraphicsElement} shape
 * @param {(spot: Spot) => Spot} place
 */
function slide(shape, place) {
  const { x, y, width, height } = shape.getBBox();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  const [toX, toY] = place([middleX, middleY]);
  shape.setAttribute("transform", `translate(${toX - middleX} ${toY - middleY})`);
}

export class Figure {
  #origin;
  #rendered;
  /** @type {Element[]} The circle that every vertex has, even where a box is what shows. */
  #circles;
  /** @type {Element[]} */
  #bodies;
  #outlines;
  #sizes;
  #bends;
  #stops;
  #edges;
  #arrows;
  /** @type {Map<number, Stroke[]>} By the index of either end. */
  #edgesAt = new Map();
  #lit = -1;

  /** @param {Showable} picture */
  constructor({ svg, positions = [], shapes, sizes, bends, labels, radius = 0.5 }) {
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
    this.#bends = bends ?? [];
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
   * Carry a vertex and all that hangs on it to a grid point, until a new figure replaces this one.
   * The bends of its edges stay where they are.
   * @param {number} index
   * @param {number} x
   * @param {number} y
   */
  move(index, x, y) {
    const [name, homeX, homeY] = this.#rendered[index];
    this.positions = this.positions.with(index, [name, x, y]);
    for (const shape of this.#all(".violations, .tightest")) shape.remove();
    const shift = `translate(${(x - homeX) * this.unit} ${(homeY - y) * this.unit})`;
    const [cx, cy] = this.centre(index);
    setAttributes(this.#circles[index], { cx, cy, "data-x": x, "data-y": y });
    const loops = `[data-u="${index}"][data-v="${index}"]`;
    for (const shape of this.#all(`[data-index="${index}"]:not([data-vertex]), ${loops}`)) {
      shape.setAttribute("transform", shift);
    }
    /** @type {(ends: number[]) => boolean} */
    const follows = ([u, v]) => (u === index) !== (v === index);
    for (const { shape, edge, spots } of this.#edgesAt.get(index) ?? []) {
      if (follows(edge)) redraw(shape, this.#followed(edge, spots));
    }
    for (const { shape, edge, spots } of this.#arrows.filter(({ edge }) => follows(edge))) {
      const place = this.#following(edge);
      redraw(
        shape,
        spots.map((spot) => place(spot, Number(edge[2] === edge[1]))),
      );
    }
    for (const shape of this.#all(`.weights > :is([data-u="${index}"], [data-v="${index}"])`)) {
      const ends = [numberOn(shape, "data-u"), numberOn(shape, "data-v")];
      if (follows(ends)) slide(shape, this.#following(ends));
    }
  }

  /**
   * A painted edge, whichever way it runs, between its ends as they stand now.
   * @param {number[]} ends
   * @param {Spot[]} spots
   */
  #followed(ends, spots) {
    const place = this.#following(ends);
    const [from, to] = [this.#rendered, this.positions].map((rows) => this.#line(ends, rows));
    return spots.map((spot, i) => {
      if (i > 0 && i < spots.length - 1) return place(spot);
      const [toU, toV] = [from[0], from[from.length - 1]].map(([x, y]) =>
        Math.hypot(spot[0] - x, spot[1] - y),
      );
      const end = Number(toV < toU);
      return Math.min(toU, toV) < 1 ? to[end * (to.length - 1)] : place(spot, end);
    });
  }

  /** @param {number[]} ends */
  #following(ends) {
    const [from, to] = [this.#rendered, this.positions].map((rows) => this.#line(ends, rows));
    const [atU, atV] = [0, to.length - 2].map((piece, end) =>
      this.#stops.has(`${ends[end]},${ends[1 - end]}`)
        ? 0
        : this.#reach(ends[end], to.slice(piece)) - this.#reach(ends[end], from.slice(piece)),
    );
    return following(from, to, [atU, atV]);
  }

  /**
   * From the centre of one vertex, through the bends, to that of another. On a frame, a bend is
   * the end.
   * @param {number[]} ends
   * @param {Position[]} positions
   */
  #line([u, v], positions) {
    const row = this.#bends.find(([a, b]) => (a === u && b === v) || (a === v && b === u)) ?? [];
    const bends = pointsOf(row.slice(2));
    const [[, ...start], [, ...end]] = [positions[u], positions[v]];
    const [first, last] = [`${u},${v}`, `${v},${u}`].map((pair) => Number(this.#stops.has(pair)));
    const line = [start, ...(row[0] === u ? bends : bends.reverse()), end];
    return line.slice(first, line.length - last).map(([x, y]) => this.spot(x, y));
  }

  /**
   * How far it is from a vertex's centre to its outline, along a line.
   * @param {number} index
   * @param {Spot[]} line Its first piece counts.
   */
  #reach(index, [[x, y], [farX, farY]]) {
    const { across, down, corner } = this.outline(index);
    const [right, up] = [Math.abs(farX - x), Math.abs(farY - y)];
    if (corner === across || right + up === 0) return across;
    return Math.hypot(right, up) * Math.min(across / right, down / up);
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
