/** What the page adds to a figure: the selection, pins, faults in a drag, an edge in the making. */

import { setAttributes, svgElement } from "../dom.js";

/** @import { Position } from "../types.js" */
/** @import { Spot } from "./following.js" */
/** @import { EdgeIndex, Figure } from "./figure.js" */

/** How far a mark stands off its vertex, as a share of that vertex's half height. */
const CURSOR_GAP = 0.3;
const PIN_GAP = 0.2;
const FAULT_GAP = 0.15;

export class Overlay {
  #figure;
  #beneath = svgElement("g", { class: "chosen-edge" });
  #shade = svgElement("g", {});
  #faults = svgElement("g", { class: "live-faults" });
  #pins = svgElement("g", { class: "pins" });
  #cursor = svgElement("g", { class: "cursor" });
  #band = svgElement("g", { class: "band" });

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
    figure.svg.prepend(this.#shade, this.#beneath);
    figure.svg.append(this.#faults, this.#pins, this.#cursor, this.#band);
  }

  /**
   * @param {number} index A vertex, or −1.
   * @param {EdgeIndex | null} edge
   */
  select(index, edge) {
    this.#cursor.replaceChildren(...(index < 0 ? [] : [this.#around(index, CURSOR_GAP)]));
    const shape = edge && this.#figure.shapeOf(edge);
    this.#beneath.replaceChildren();
    if (!shape) return;
    const glow = svgElement(shape instanceof SVGLineElement ? "line" : "path", {});
    for (const name of ["x1", "y1", "x2", "y2", "d"].filter((one) => shape.hasAttribute(one))) {
      glow.setAttribute(name, shape.getAttribute(name) ?? "");
    }
    this.#beneath.append(glow);
  }

  /** Where the selection is on the screen. */
  get selectionBounds() {
    return (this.#cursor.firstChild ? this.#cursor : this.#beneath).getBoundingClientRect();
  }

  /** @param {number[]} vertices A rendered figure has its own rings round them. */
  ring(vertices) {
    const { isMoved, radius, unit } = this.#figure;
    const ringed = isMoved ? vertices : [];
    this.#faults.replaceChildren(...ringed.map((v) => this.#around(v, FAULT_GAP, radius * unit)));
  }

  /** @param {Set<string>} names */
  pin(names) {
    if (!names.size && !this.#pins.firstChild) return;
    const marks = this.#figure.positions.flatMap(([name], index) => {
      if (!names.has(name)) return [];
      const mark = this.#around(index, PIN_GAP);
      setAttributes(mark, { rx: 0, "data-index": index });
      return mark;
    });
    this.#pins.replaceChildren(...marks);
  }

  /** @param {[Spot, Spot] | null} ends Of an edge that is being drawn. */
  stretch(ends) {
    this.#band.replaceChildren();
    if (!ends) return;
    const [[x1, y1], [x2, y2]] = ends;
    this.#band.append(svgElement("line", { x1, y1, x2, y2 }));
  }

  /** @param {Position[]} positions The grid points that they span are shaded. */
  shade(positions) {
    this.#shade.replaceChildren();
    if (!positions.length) return;
    const { unit } = this.#figure;
    const spots = positions.map(([, x, y]) => this.#figure.spot(x, y));
    const [[x, width], [y, height]] = [0, 1].map((axis) => {
      const all = spots.map((spot) => spot[axis]);
      const [least, most] = [Math.min, Math.max].map((pick) => all.reduce((a, b) => pick(a, b)));
      return [least - unit / 2, most - least + unit];
    });
    this.#shade.append(svgElement("rect", { class: "extent", x, y, width, height }));
  }

  /**
   * @param {number} index
   * @param {number} share
   * @param {number} [least] The least half height.
   */
  #around(index, share, least = 0) {
    const { across, down, corner } = this.#figure.outline(index);
    const [cx, cy] = this.#figure.centre(index);
    const gap = Math.max(share * Math.min(across, down), least - down);
    const [width, height] = [2 * (across + gap), 2 * (down + gap)];
    const place = { x: cx - width / 2, y: cy - height / 2, width, height };
    return svgElement("rect", { ...place, rx: corner + gap });
  }
}
