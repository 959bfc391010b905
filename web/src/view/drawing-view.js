/** A drawing that can be panned, zoomed, hovered over and rearranged, by pointer or keyboard. */

import { element } from "../dom.js";
import { Camera } from "./camera.js";
import { Figure } from "./figure.js";
import { Overlay } from "./overlay.js";
import { describe, edgeIndexOf, indexOf, nextVertex, vertexAt } from "./selection.js";

/** @import { Camera as Box } from "../state/work.js" */
/** @import { Position, Verdict } from "../types.js" */
/** @import { Target } from "./selection.js" */

/**
 * @typedef {object} Handlers
 * @property {() => boolean} [canMove] Whether vertices may be moved now. By default they may not.
 * @property {() => void} [onGrab] A move begins.
 * @property {(positions: Position[]) => void} [onMove] A vertex has reached another grid point.
 * @property {(positions: Position[], how: "pointer" | "keys") => void} [onDrop] The move is over.
 * @property {(words: string) => void} [onSelect] With what is selected, or "".
 * @property {(box: Box | null) => void} [onCamera]
 *
 * @typedef {object} Tool It is asked first, and returns true for what it has dealt with.
 * @property {(event: PointerEvent, index: number) => boolean} press On a vertex.
 * @property {(event: MouseEvent, index: number) => boolean} click On a vertex, or elsewhere with −1.
 * @property {(event: KeyboardEvent) => boolean} key
 */

const INSTRUCTIONS =
  "Drawing. Arrow keys pan, plus and minus zoom, 0 fits. N selects the next vertex, and arrow keys then move it.";
/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const PAN_PIXELS = 60;
/** In pixels: how near its border a frame is taken. Further inside, the paper pans. */
const BORDER_REACH = 6;
export const ZOOM_STEP = 1.3;
export const DRAG_THRESHOLD = 4;

export class DrawingView {
  #frame;
  #handlers;
  #sheet = element("div", { class: "sheet" });
  #tip = element("div", { class: "tip", hidden: "" });
  #voice = element("div", { class: "unseen", "aria-live": "polite" });
  /** @type {Figure | null} */
  figure = null;
  /** @type {Overlay | null} */
  overlay = null;
  /** @type {Target | null} */
  selected = null;
  /** @type {Tool | null} */
  tool = null;
  #toolHasPress = false;
  /** Whether the last press ended as a drag, which is then no click. */
  #dropped = false;
  /** @type {{start: PointerEvent, from: Position[], isFrame: boolean, moved: boolean} | null} */
  #drag = null;

  /**
   * @param {HTMLElement} frame An element with a size of its own, which the view fills.
   * @param {Handlers} [handlers]
   */
  constructor(frame, handlers = {}) {
    this.#frame = frame;
    this.#handlers = handlers;
    frame.classList.add("drawing");
    frame.replaceChildren(this.#sheet, this.#tip, this.#voice);
    frame.tabIndex = 0;
    frame.setAttribute("role", "application");
    frame.setAttribute("aria-label", INSTRUCTIONS);
    // A press on a vertex or a frame has started a drag by the time that the camera is asked. In a frame,
    // the plain wheel belongs to the page around it.
    this.camera = new Camera(
      frame,
      this.#sheet,
      (event) =>
        event instanceof WheelEvent
          ? event.ctrlKey || window === window.top
          : !this.#drag && !this.#toolHasPress,
      (box) => {
        this.#hover(-1);
        handlers.onCamera?.(box);
      },
    );
    frame.addEventListener("pointerdown", (event) => this.#press(event));
    frame.addEventListener("pointermove", (event) => this.#follow(event));
    frame.addEventListener("pointerup", () => this.#release());
    frame.addEventListener("pointercancel", () => this.#release());
    frame.addEventListener("pointerleave", () => this.#hover(-1));
    frame.addEventListener("click", (event) => {
      const index = this.vertexAt(event);
      if (!this.#dropped && !this.tool?.click(event, index)) this.selectVertex(index);
    });
    frame.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (this.tool?.key(event) || this.#obey(event)) event.preventDefault();
    });
  }

  /**
   * @param {import("./figure.js").Showable | null} picture An SVG of `render.svg`.
   * @param {boolean} [continues] Whether it continues the picture before, so that the view stays put.
   */
  show(picture, continues = false) {
    if (this.#drag?.moved) return; // The drop brings a picture of its own.
    const figure = picture && new Figure(picture);
    this.figure = figure;
    this.overlay = figure && new Overlay(figure);
    this.#tip.hidden = true;
    this.#sheet.replaceChildren(...(figure ? [figure.svg] : []));
    this.camera.aim(figure, continues);
    this.select(continues ? this.selected : null);
    if (!figure || this.#drag?.from.some(([name]) => indexOf(figure, name) < 0)) this.#drag = null;
  }

  /** @param {Verdict} verdict Its faults turn red, in place, and edges take the courses it has. */
  mark(verdict) {
    if (verdict.courses && this.#drag?.moved) this.figure?.reroute(verdict.courses);
    this.figure?.markFaults(verdict);
    this.overlay?.ring(verdict.badVertices);
  }

  /** @param {Position[]} positions The grid points that they span are shaded. */
  shade(positions) {
    this.overlay?.shade(positions);
  }

  /** @param {string} words For a screen reader. */
  say(words) {
    if (this.#voice.textContent !== words) this.#voice.textContent = words;
  }

  /** @param {MouseEvent} event */
  vertexAt(event) {
    return this.figure ? vertexAt(this.figure, this.camera.toGrid(event), this.camera.scale) : -1;
  }

  /** @param {Target | null} target What the figure does not have is not selected. */
  select(target) {
    const { figure } = this;
    const index = figure ? indexOf(figure, target?.vertex) : -1;
    const edge = figure && edgeIndexOf(figure, target);
    this.selected = index >= 0 || edge ? target : null;
    this.overlay?.select(index, edge);
    figure?.light(index);
    const words = figure && this.selected && describe(figure, this.selected);
    if (words) this.say(words.heard);
    this.#handlers.onSelect?.(words?.seen ?? "");
  }

  /** @param {number} index Or −1 for none. */
  selectVertex(index) {
    this.select(this.figure && index >= 0 ? { vertex: this.figure.positions[index][0] } : null);
  }

  get selectedIndex() {
    return this.figure ? indexOf(this.figure, this.selected?.vertex) : -1;
  }

  /**
   * The vertices of the frame whose title or border is under the pointer.
   * @param {MouseEvent} event
   */
  #membersAt(event) {
    const { figure, camera } = this;
    return figure?.members[figure.frameAt(camera.toGrid(event), BORDER_REACH / camera.scale)];
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const { figure } = this;
    const index = this.vertexAt(event);
    const taken = index < 0 ? this.#membersAt(event) : [index];
    if (!figure || !taken || event.button || !event.isPrimary) return;
    this.#toolHasPress = index >= 0 && Boolean(this.tool?.press(event, index));
    if (!this.#toolHasPress) {
      if (!this.#handlers.canMove?.()) return;
      const from = taken.map((one) => figure.positions[one]);
      this.#drag = { start: event, from, isFrame: index < 0, moved: false };
    }
    this.#frame.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const { figure } = this;
    const drag = this.#drag;
    if (!drag || !figure) {
      if (event.buttons && !this.#toolHasPress) return this.#hover(-1);
      return this.#hover(this.vertexAt(event), Boolean(this.#membersAt(event)));
    }
    const { start, from } = drag;
    const [right, down] = [event.clientX - start.clientX, event.clientY - start.clientY];
    if (event.pointerId !== start.pointerId) return;
    if (!drag.moved && Math.hypot(right, down) < DRAG_THRESHOLD) return;
    const { scale } = this.camera;
    /** @type {[number, number, number][]} */
    const moves = from.map(([name, x, y]) => [
      indexOf(figure, name),
      x + Math.round(right / scale),
      y - Math.round(down / scale),
    ]);
    const [index, x, y] = moves[0];
    const [, nowX, nowY] = figure.positions[index];
    if (x === nowX && y === nowY) return;
    if (!drag.moved) this.#handlers.onGrab?.();
    drag.moved = true;
    this.#tip.hidden = true;
    figure.move(moves);
    this.selectVertex(drag.isFrame ? -1 : index);
    this.#handlers.onMove?.(figure.positions);
  }

  #release() {
    this.#dropped = Boolean(this.#drag?.moved);
    this.#drag = null;
    this.#toolHasPress = false;
    if (this.#dropped && this.figure) this.#handlers.onDrop?.(this.figure.positions, "pointer");
  }

  /** @param {number} index */
  #hover(index, isOnFrame = false) {
    const { figure } = this;
    if (!figure) return;
    figure.light(index < 0 ? this.selectedIndex : index);
    const isGrabbable = (index >= 0 || isOnFrame) && this.#handlers.canMove?.();
    this.#frame.classList.toggle("grabbable", Boolean(isGrabbable));
    this.#tip.hidden = index < 0 || !figure.labels[index];
    if (index < 0) return;
    const [, x, y] = figure.positions[index];
    const [left, top] = this.camera.toPixels(x, y + figure.outline(index).down / figure.unit);
    this.#tip.textContent = figure.labels[index];
    const { offsetWidth, offsetHeight } = this.#tip;
    const most = this.#frame.clientWidth - offsetWidth;
    this.#tip.style.left = `${Math.max(0, Math.min(most, left - offsetWidth / 2))}px`;
    this.#tip.style.top = `${Math.max(0, top - offsetHeight - 6)}px`;
  }

  /**
   * Returns false for a key that means nothing here.
   * @param {KeyboardEvent} event
   */
  #obey({ key, shiftKey }) {
    const arrow = ARROWS[key];
    const letter = key.toLowerCase();
    if (arrow) this.#nudge(arrow[0], arrow[1], shiftKey ? 5 : 1);
    else if (key === "+" || key === "=") this.camera.zoomBy(ZOOM_STEP);
    else if (key === "-") this.camera.zoomBy(1 / ZOOM_STEP);
    else if (key === "0" || letter === "f") this.camera.fit();
    else if (letter === "n" || key === "Enter") this.#selectNext(shiftKey ? -1 : 1);
    else if (key === "Escape") this.select(null);
    else return false;
    return true;
  }

  /** @param {number} step */
  #selectNext(step) {
    const next = this.figure && nextVertex(this.figure, this.selected, step);
    if (!this.figure || !next) return;
    this.select(next);
    const [, x, y] = this.figure.positions[this.selectedIndex];
    this.camera.reveal(x, y);
  }

  /**
   * @param {number} right
   * @param {number} up
   * @param {number} steps
   */
  #nudge(right, up, steps) {
    const { figure, selectedIndex: index } = this;
    if (!figure || index < 0 || !this.#handlers.canMove?.()) {
      return this.camera.panBy(right * steps * PAN_PIXELS, up * steps * PAN_PIXELS);
    }
    const [, x, y] = figure.positions[index];
    this.#handlers.onGrab?.();
    figure.move([[index, x + right * steps, y + up * steps]]);
    this.selectVertex(index);
    this.camera.reveal(x + right * steps, y + up * steps);
    this.#handlers.onDrop?.(figure.positions, "keys");
  }
}
