/** Pan and zoom. The camera is a box in grid units, so it outlasts a new picture or window size. */

import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";

/** @import { ZoomTransform } from "d3-zoom" */
/** @import { Camera as Box } from "../state/work.js" */
/** @import { Figure } from "./figure.js" */

/** A tiny graph is blown up to at most this many times its natural size, in a small frame. */
const MAX_FIT = 2;
/**
 * A larger frame shows no fewer of the picture's own pixels than these: the first while editing,
 * which needs paper round the drawing, and the second when the drawing is alone on the screen.
 */
const [LEAST_IN_VIEW, LEAST_ALONE] = [260, 90];
/** The share of the frame that a fitted drawing takes. drawing.css has the same margin. */
const FILL = 0.95;
const MAX_ZOOM = 10;

/** @type {(value: number) => number} */
const rounded = (value) => Math.round(value * 100) / 100;

export class Camera {
  #frame;
  #sheet;
  #behaviour = zoom();
  /** @type {Figure | null} */
  #figure = null;
  /** @type {Box | null} What the user chose, or null to fit. */
  #chosen = null;
  /** @type {Box} */
  #box = { x: 0, y: 0, width: 1, height: 1 };
  /** The transform that the SVG was last painted for. */
  #painted = zoomIdentity;

  /**
   * @param {HTMLElement} frame
   * @param {HTMLElement} sheet The frame's child that holds the SVG.
   * @param {(event: MouseEvent | TouchEvent) => boolean} mayPan
   * @param {(box: Box | null) => void} onChange
   */
  constructor(frame, sheet, mayPan, onChange) {
    this.#frame = frame;
    this.#sheet = sheet;
    this.onChange = onChange;
    this.#behaviour
      .filter((event) => !event.button && mayPan(event))
      .on("zoom", ({ transform, sourceEvent }) => sourceEvent && this.#slide(transform))
      .on("end", ({ transform, sourceEvent }) => sourceEvent && this.#settle(transform));
    this.#selection.call(this.#behaviour).on("dblclick.zoom", null);
    new ResizeObserver(() => this.look(this.#chosen)).observe(frame);
  }

  get #selection() {
    return select(/** @type {Element} */ (this.#frame));
  }

  /** Pixels for each grid step. */
  get scale() {
    return this.#painted.k;
  }

  /** How much larger than its own size the figure shows, as far as the user's zoom has made it so. */
  get magnification() {
    if (!this.#figure || !this.#chosen) return 1;
    const fitted = this.#scaleFor(this.#fitted(this.#figure));
    return this.scale / Math.max(this.#figure.unit, fitted) || 1;
  }

  /**
   * @param {Figure | null} figure
   * @param {boolean} continues Leave the view as it is, unless the figure has outgrown it.
   */
  aim(figure, continues) {
    const stays = continues && this.#figure && figure && this.#holds(figure.core);
    this.#figure = figure;
    if (stays) this.#paint(this.#box);
    else this.look(this.#chosen);
  }

  /** @param {Box | null} box */
  look(box) {
    this.#chosen = box;
    if (this.#figure) this.#paint(box ?? this.#fitted(this.#figure));
  }

  fit() {
    this.look(null);
    this.onChange(null);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    const [least, most] = this.#behaviour.scaleExtent();
    const k = Math.min(most, Math.max(least, this.scale * factor));
    const { clientWidth, clientHeight } = this.#frame;
    this.#choose({ ...this.#box, width: clientWidth / k, height: clientHeight / k });
  }

  /**
   * @param {number} right In pixels.
   * @param {number} up
   */
  panBy(right, up) {
    const { x, y } = this.#box;
    this.#choose({ ...this.#box, x: x + right / this.scale, y: y + up / this.scale });
  }

  /**
   * Bring a grid point into view.
   * @param {number} x
   * @param {number} y
   */
  reveal(x, y) {
    if (this.#chosen && !this.#holds({ x, y, width: 1, height: 1 })) {
      this.#choose({ ...this.#box, x, y });
    }
  }

  /** @param {{clientX: number, clientY: number}} pointer */
  toGrid({ clientX, clientY }) {
    const { left, top } = this.#frame.getBoundingClientRect();
    const [x, down] = this.#painted.invert([clientX - left, clientY - top]);
    return [x, -down];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  toPixels(x, y) {
    return this.#painted.apply([x, -y]);
  }

  /** @param {Box} inner */
  #holds({ x, y, width, height }) {
    return (
      2 * Math.abs(x - this.#box.x) + width <= this.#frame.clientWidth / this.scale &&
      2 * Math.abs(y - this.#box.y) + height <= this.#frame.clientHeight / this.scale
    );
  }

  /** @param {Figure} figure */
  #fitted({ extent: whole, core, unit }) {
    const isAlone = this.#frame.closest(".presenting, [data-mode=embed]");
    const [extent, least] = isAlone ? [core, LEAST_ALONE] : [whole, LEAST_IN_VIEW];
    const shorter = Math.min(this.#frame.clientWidth, this.#frame.clientHeight);
    const most = Math.max(MAX_FIT, shorter / least);
    /** @type {(side: number, pixels: number) => number} */
    const roomy = (side, pixels) => Math.max(side / FILL, pixels / (unit * most));
    const width = roomy(extent.width, this.#frame.clientWidth);
    const height = roomy(extent.height, this.#frame.clientHeight);
    return { ...extent, width, height };
  }

  /** @param {Box} box */
  #scaleFor({ width, height }) {
    return Math.min(this.#frame.clientWidth / width, this.#frame.clientHeight / height);
  }

  /** @param {Box} box */
  #paint(box) {
    const { clientWidth, clientHeight } = this.#frame;
    if (!this.#figure || !clientWidth || !clientHeight) return;
    const k = this.#scaleFor(box);
    this.#box = box;
    this.#painted = zoomIdentity
      .translate(clientWidth / 2 - k * box.x, clientHeight / 2 + k * box.y)
      .scale(k);
    this.#figure.frame(box, k, Math.max(clientWidth, clientHeight));
    this.#sheet.style.transform = "";
    const fitted = this.#scaleFor(this.#fitted(this.#figure));
    this.#behaviour.scaleExtent([
      fitted / 4,
      Math.max(this.#figure.unit * MAX_ZOOM, 2 * fitted, 100),
    ]);
    // Set directly, since d3's own way would end a gesture that is under way.
    this.#selection.property("__zoom", this.#painted);
  }

  /**
   * During a gesture the painted sheet is only moved, which costs the same for any graph.
   * @param {ZoomTransform} to
   */
  #slide(to) {
    const from = this.#painted;
    const k = to.k / from.k;
    this.#frame.classList.add("panning");
    this.#sheet.style.transform = `translate(${to.x - k * from.x}px, ${to.y - k * from.y}px) scale(${k})`;
  }

  /** @param {ZoomTransform} to */
  #settle(to) {
    this.#frame.classList.remove("panning");
    if (!this.#sheet.style.transform) return;
    const { clientWidth, clientHeight } = this.#frame;
    const [x, down] = to.invert([clientWidth / 2, clientHeight / 2]);
    this.#choose({ x, y: -down, width: clientWidth / to.k, height: clientHeight / to.k });
  }

  /** @param {Box} box */
  #choose(box) {
    this.look(box);
    const { x, y, width, height } = box;
    this.onChange({ x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) });
  }
}
