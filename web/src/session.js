/** What each of the user's actions does to the work. */

import { Drawer } from "./drawer.js";
import { placed } from "./state/geometry.js";
import { newId } from "./state/storage.js";
import { turned, turnedDirection } from "./state/turns.js";

/** @import { Intent } from "./drawer.js" */
/** @import { Base } from "./state/continuity.js" */
/** @import { Store } from "./state/store.js" */
/** @import { Layer, Work } from "./state/work.js" */
/** @import { Catalog, Position, Python, Reading } from "./types.js" */

export class Session {
  #store;
  #drawer;
  #methods;
  /** @type {{line: number, base: Base} | null} */
  #typing = null;
  #methodWasChosen = false;

  /**
   * @param {Store} store
   * @param {Python} python
   * @param {Pick<Catalog, "defaultMethod" | "plainMethod">} methods
   */
  constructor(store, python, methods) {
    this.#methods = methods;
    this.#store = store;
    this.#drawer = new Drawer(store, python);
  }

  /** The last good drawing stays up after an error, but it is no longer a drawing of the text. */
  get isDrawn() {
    const { work, shown } = this.#store.state;
    return (
      work.origin !== null && work.text === shown?.work.text && work.reading === shown.work.reading
    );
  }

  /**
   * How another graph begins: with the options as they are, less what belonged to the last one.
   * `readable` is what a link without a method means, so it stays only if the user chose it.
   * @returns {Partial<Work>}
   */
  get freshStart() {
    const { method, layers } = this.#store.work;
    const isLeftOver = method === this.#methods.plainMethod && !this.#methodWasChosen;
    return {
      method: isLeftOver ? this.#methods.defaultMethod : method,
      mayBend: true,
      layers: { ...layers, grid: layers.grid && null, weights: null },
      reading: {},
      direction: null,
      root: null,
      fileName: "",
    };
  }

  /**
   * @param {string} text
   * @param {import("./editor.js").TextChange} change
   */
  setText(text, { line, replaces }) {
    // On the way to "1 15" comes "1 1". Each keystroke on a line therefore continues the picture
    // from before that line was begun, and half-typed names leave no trace.
    const base = line && line === this.#typing?.line ? this.#typing.base : this.#drawer.finished;
    const typed = line ?? (text.length === 1 ? 1 : 0);
    const changes = { ...(replaces && this.freshStart), text, origin: null };
    this.#store.edit(changes, typed ? `typing line ${typed}` : "", replaces ? newId() : undefined);
    this.#draw("follow", base);
    if (line && base?.positions.length) this.#typing = { line, base };
  }

  /** @param {Reading} reading */
  readAs(reading) {
    const turnsArrows = reading.directed !== this.#store.work.reading.directed;
    this.#store.edit({ reading, origin: null });
    this.#draw(turnsArrows && this.#drawer.finished?.origin !== "hand" ? "fresh" : "follow");
  }

  /** @param {Partial<Work>} options */
  setOptions(options) {
    this.#methodWasChosen ||= "method" in options;
    // A picture arranged by hand is worth more than a new one: another radius only rejudges it.
    const { work } = this.#store;
    const origin = work.origin ?? (this.#drawer.finished?.sizedFor && this.#drawer.finished.origin);
    const isArranged = origin === "hand" || (origin === "route" && work.method !== "route");
    const rejudge = Object.keys(options).join() === "radius" && isArranged;
    if (rejudge) this.alter(options, "hand", { intent: "carry" });
    else this.redraw("fresh", options);
  }

  /**
   * @param {Exclude<Intent, "follow" | "carry" | "keep">} intent
   * @param {Partial<Work>} [options]
   */
  redraw(intent, options = {}) {
    const { work } = this.#store;
    if (work.origin) this.#drawer.finished = work;
    this.#store.edit({ ...options, origin: null });
    this.#draw(intent);
  }

  /** The user has taken hold of a vertex, so the picture must stand still. */
  hold() {
    this.#drawer.cancel();
    this.#store.set({ status: { state: "working" } });
  }

  /**
   * @param {Position[]} positions
   * @param {string} [kind] As in `Store.edit`.
   */
  place(positions, kind) {
    this.#store.edit({ ...placed(this.#store.work, positions), origin: "hand" }, kind);
    this.refresh();
  }

  /**
   * Change text and geometry together. A valid drawing stays valid, by small moves if need be.
   * @param {Partial<Work>} changes
   * @param {string} origin What the new positions count as made by.
   * @param {{id?: string, intent?: "carry" | "keep" | "repair"}} [how] The `id` is as in `Store.edit`.
   */
  alter(changes, origin, { id, intent = "keep" } = {}) {
    const { work, verdict } = this.#store.state;
    const { finished } = this.#drawer;
    const sizedFor = work.origin ? work : (finished?.sizedFor ?? finished ?? work);
    this.#store.edit({ ...changes, origin: null }, "", id);
    this.#drawer.finished = { ...this.#store.work, origin, sizedFor };
    this.#draw(verdict?.valid ? intent : "carry");
  }

  /** @param {import("./state/turns.js").Turn} turn */
  turn(turn) {
    const { work, about } = this.#store.state;
    if (!this.isDrawn || !work.origin) return;
    /** @type {Partial<Work>} */
    const changes = { ...turned(work, turn), camera: null };
    // Boxes stay upright, so after a rotation they need room in other places.
    const needsRoom = work.boxes && turn === "rotate";
    if (work.origin === "layered" || work.origin === "diagram") {
      changes.direction = turnedDirection(work.direction ?? about?.direction ?? "down", turn);
      if (needsRoom) return this.setOptions({ direction: changes.direction });
    }
    // Titles belong at the top of their frames.
    const needsRepair = needsRoom || (turn === "flip-down" && work.frames.length > 0);
    this.alter(changes, work.origin, { intent: needsRepair ? "repair" : "keep" });
  }

  /** @param {string} name */
  togglePin(name) {
    const { pinned } = this.#store.work;
    const others = pinned.filter((other) => other !== name);
    this.#store.edit({ pinned: others.length < pinned.length ? others : [...pinned, name] });
  }

  /**
   * @param {Layer} layer
   * @param {boolean} [on]
   */
  toggleLayer(layer, on = !this.#store.work.layers[layer]) {
    this.restyle({ layers: { ...this.#store.work.layers, [layer]: on } });
  }

  /** @param {Partial<Work>} [changes] Those that move no vertex. */
  restyle(changes) {
    if (changes) this.#store.amend(changes);
    if (!this.#drawer.searching) this.refresh();
  }

  /**
   * Put other work in the place of this one: an example, a file, a link.
   * @param {Work} work
   * @param {string} id
   * @param {boolean} touched
   */
  open(work, id, touched) {
    this.#store.history.record(this.#store.snapshot);
    this.#store.set({ work, id, touched });
    this.begin();
  }

  /** Draw work that has nothing to do with the picture on screen. */
  begin() {
    this.#methodWasChosen = false;
    this.#drawer.finished = this.#store.work;
    if (this.#store.work.preview) this.#store.set({ shown: null, verdict: null, about: null });
    this.refresh({ continues: false });
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    const { work, snapshot } = this.#store;
    const other = this.#store.history[direction](snapshot);
    if (!other) return;
    const { layers, fontSize, camera, mode, activity } = work;
    const continues = other.id === snapshot.id;
    const view = continues ? { layers, fontSize, camera, mode, activity } : { mode };
    const touched = continues || other.touched;
    this.#store.set({ work: { ...other.work, ...view }, id: other.id, touched });
    if (continues) this.refresh();
    else this.begin();
  }

  stop() {
    this.#drawer.stop();
  }

  /**
   * Check and show the work's own positions, or draw it if it has none yet.
   * @param {{continues?: boolean, measure?: boolean}} [how]
   */
  refresh({ continues = true, measure = false } = {}) {
    if (!this.#store.work.origin) return this.#draw("follow");
    this.#typing = null;
    this.#drawer.show(continues, measure);
  }

  /** @param {Intent} intent */
  #draw(intent, base = this.#drawer.finished) {
    this.#typing = null;
    this.#drawer.draw(intent, base);
  }
}
