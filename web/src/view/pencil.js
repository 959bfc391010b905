/** The gestures and keys that edit a drawing. Each ends in an action, which Python carries out. */

import { DRAG_THRESHOLD } from "./drawing-view.js";
import { edgeAt, indexOf, nextEdge } from "./selection.js";

/** @import { Action } from "../editing.js" */
/** @import { DrawingView } from "./drawing-view.js" */
/** @import { Target } from "./selection.js" */

/**
 * @typedef {"move" | "add" | "colour" | "path"} Mode
 *
 * @typedef {object} Handlers
 * @property {() => boolean} canEdit
 * @property {() => boolean} isBusy Whether an edit is on its way.
 * @property {(action: Action) => void} onEdit
 * @property {(action: Action, where: number[], byTouch: boolean) => void} onMake A new vertex or edge.
 * @property {() => boolean} onDelete Of what is selected. False if nothing is.
 * @property {() => boolean} onWrite The name or the value of what is selected is to be typed.
 * @property {(name: string) => void} onPin
 */

/** In pixels: how far off a vertex is added by key, and how far a drag goes out to make a loop. */
const STRIDE = 90;
const LOOP_REACH = 30;
const AROUND = [0, 4, 2, 6, 1, 3, 5, 7].map((eighths) => (eighths * Math.PI) / 4);

export class Pencil {
  /** @type {Mode} */
  mode = "move";
  /** @type {string | null} What a click paints with, where null takes a colour away. */
  colour = null;
  #view;
  #handlers;
  /** @type {{start: PointerEvent, furthest: number, left: boolean} | null} */
  #drag = null;
  /** @type {string | null} The vertex that a new edge or a path begins at. */
  #tail = null;
  #dropped = false;
  #byTouch = false;

  /**
   * @param {HTMLElement} frame
   * @param {DrawingView} view
   * @param {Handlers} handlers
   */
  constructor(frame, view, handlers) {
    this.#view = view;
    this.#handlers = handlers;
    view.tool = this;
    frame.addEventListener("pointerdown", ({ pointerType }) => {
      this.#byTouch = pointerType === "touch";
      this.#dropped = false;
    });
    frame.addEventListener("pointermove", (event) => this.#follow(event));
    frame.addEventListener("pointerup", (event) => this.#release(event));
    frame.addEventListener("pointercancel", () => this.#drag && this.cancel());
    frame.addEventListener("dblclick", (event) => this.#doubleClick(event));
  }

  get isJoining() {
    return this.#tail !== null;
  }

  /** Begin an edge or a path at the selected vertex, or end it there. */
  join() {
    const vertex = this.#view.selected?.vertex;
    if (vertex === undefined) return;
    if (this.#tail !== null) return this.#finish({ to: vertex });
    this.#tail = vertex;
    this.#view.select(this.#view.selected);
    this.#view.say("Choose the other end with N, then press Enter.");
  }

  /** Ask for the two ends of a path. A selected vertex is the first. */
  choosePath() {
    this.#tail = null;
    this.mode = "path";
    this.join();
    this.#view.select(this.#view.selected);
  }

  /** @param {(name: string) => string} newName */
  rename(newName) {
    if (this.#tail !== null) this.#tail = newName(this.#tail);
  }

  cancel() {
    if (this.mode === "path") this.mode = "move";
    this.#tail = this.#drag = null;
    this.#view.overlay?.stretch(null);
    this.#view.select(this.#view.selected);
  }

  /** Let an edge that was begun by key reach for the selected vertex. */
  followSelection() {
    const { figure, selectedIndex } = this.#view;
    if (figure && selectedIndex >= 0 && !this.#drag) this.#stretchTo(figure.centre(selectedIndex));
  }

  /** @type {(event: PointerEvent, index: number) => boolean} */
  press(event, index) {
    if (this.isJoining || !this.#handlers.canEdit()) return this.isJoining;
    if (this.mode === "path") return true;
    // A vertex cannot be moved while its name may be changing.
    if (this.mode !== "add" && !event.shiftKey) return this.#handlers.isBusy();
    this.#tail = this.#view.figure?.positions[index][0] ?? null;
    this.#drag = { start: event, furthest: 0, left: false };
    return true;
  }

  /** @type {(event: MouseEvent, index: number) => boolean} */
  click(event, index) {
    if (this.#dropped) return true;
    if (!this.#handlers.canEdit()) return false;
    const target = this.#targetAt(event, index);
    if (this.isJoining) this.#finish(target?.vertex === undefined ? null : { to: target.vertex });
    else if (this.mode === "path") {
      this.#view.selectVertex(index);
      this.join();
    } else if (target && this.mode === "colour") {
      this.#handlers.onEdit({ do: "colour", ...target, colour: this.colour });
    } else if (target || this.mode !== "add") this.#view.select(target);
    else if (event.detail < 2) this.#add(this.#pointAt(event));
    return true;
  }

  /** @param {KeyboardEvent} event */
  key({ key, shiftKey }) {
    const { figure, selected } = this.#view;
    const letter = key.toLowerCase();
    if (!figure || !this.#handlers.canEdit()) return false;
    const isChoosing = this.isJoining || this.mode === "path";
    this.#byTouch = false;
    if (key === "Escape" && isChoosing) this.cancel();
    else if (letter === "j" || (key === "Enter" && isChoosing && selected)) this.join();
    else if (letter === "a") this.#add(this.#freePoint());
    else if (letter === "e") this.#view.select(nextEdge(figure, selected, shiftKey ? -1 : 1));
    else if (key === "Delete" || key === "Backspace") return this.#handlers.onDelete();
    else if (key === "F2" || letter === "t") return this.#handlers.onWrite();
    else if (letter === "p" && selected?.vertex !== undefined)
      this.#handlers.onPin(selected.vertex);
    else return false;
    return true;
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const { figure, camera } = this.#view;
    const drag = this.#drag;
    if (!figure || this.#tail === null || (drag && event.pointerId !== drag.start.pointerId))
      return;
    const [x, y] = camera.toGrid(event);
    const index = this.#view.vertexAt(event);
    this.#stretchTo(index < 0 ? figure.spot(x, y) : figure.centre(index));
    if (!drag) return;
    const { clientX, clientY } = drag.start;
    const distance = Math.hypot(event.clientX - clientX, event.clientY - clientY);
    drag.furthest = Math.max(drag.furthest, distance);
    drag.left ||= index < 0 && distance > LOOP_REACH;
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const drag = this.#drag;
    if (!drag || event.pointerId !== drag.start.pointerId) return;
    const to = this.#view.figure?.positions[this.#view.vertexAt(event)]?.[0];
    this.#dropped = drag.furthest >= DRAG_THRESHOLD && (to !== this.#tail || drag.left);
    if (!this.#dropped) this.cancel();
    else this.#finish(to === undefined ? { at: this.#pointAt(event) } : { to });
  }

  /** @param {{to: string} | {at: [number, number]} | null} end A vertex, or the place of a new one. */
  #finish(end) {
    const [vertex, isPath, { figure }] = [this.#tail, this.mode === "path", this.#view];
    this.cancel();
    if (!end || vertex === null || !figure) return;
    if ("at" in end) return this.#add(end.at, vertex);
    if (isPath) return this.#handlers.onEdit({ do: "mark", what: "path", vertex, ...end });
    const [[, x, y], [, toX, toY]] = [vertex, end.to].map(
      (name) => figure.positions.at(indexOf(figure, name)) ?? [name, 0, 0],
    );
    const middle = [(x + toX) / 2, (y + toY) / 2];
    this.#handlers.onMake({ do: "join", vertex, ...end }, middle, this.#byTouch);
  }

  /**
   * @param {[number, number]} at
   * @param {string} [vertex] The one that an edge leads from.
   */
  #add(at, vertex) {
    this.#handlers.onMake({ do: "add", at, vertex }, at, this.#byTouch);
  }

  /** @param {MouseEvent} event */
  #doubleClick(event) {
    if (!this.#handlers.canEdit() || !["move", "add"].includes(this.mode)) return;
    const target = this.#targetAt(event, this.#view.vertexAt(event));
    if (target?.vertex !== undefined && this.mode === "move") this.#handlers.onPin(target.vertex);
    else if (target || this.mode === "add") this.#handlers.onWrite();
    else this.#add(this.#pointAt(event));
  }

  /** @param {import("./following.js").Spot} spot */
  #stretchTo(spot) {
    const { figure, overlay } = this.#view;
    const tail = figure && this.#tail !== null ? indexOf(figure, this.#tail) : -1;
    overlay?.stretch(figure && tail >= 0 ? [figure.centre(tail), spot] : null);
  }

  /** @type {(event: MouseEvent, index: number) => Target | null} */
  #targetAt(event, index) {
    const { figure, camera } = this.#view;
    if (!figure) return null;
    if (index >= 0) return { vertex: figure.positions[index][0] };
    return edgeAt(figure, camera.toGrid(event), camera.scale);
  }

  /** @type {(event: MouseEvent) => [number, number]} */
  #pointAt(event) {
    const [x, y] = this.#view.camera.toGrid(event);
    return [Math.round(x), Math.round(y)];
  }

  /**
   * Of the points a stride from the selected vertex, or from the last, the one with most room.
   * @returns {[number, number]}
   */
  #freePoint() {
    const { figure, camera, selectedIndex } = this.#view;
    const near = figure?.positions.at(selectedIndex);
    if (!figure || !near) return [0, 0];
    const { across } = figure.outline(figure.positions.indexOf(near));
    const stride = Math.max(STRIDE / camera.scale, (3 * across) / figure.unit, 2);
    const points = AROUND.map((angle) => {
      const [x, y] = [near[1] + stride * Math.cos(angle), near[2] - stride * Math.sin(angle)];
      const others = figure.positions.filter((other) => other !== near);
      const room = others.reduce(
        (most, [, px, py]) => Math.min(most, Math.hypot(px - x, py - y)),
        2 * stride,
      );
      return { x: Math.round(x), y: Math.round(y), room };
    });
    const { x, y } = points.reduce((best, point) => (point.room > best.room ? point : best));
    return [x, y];
  }
}
