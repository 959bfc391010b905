/** What each of the user's actions does to the work. */

import { Drawer } from "./drawer.js";
import { announce, dismiss } from "./panels/messages.js";
import { intentFor, outlastsRedraw } from "./state/arranging.js";
import { copyWith, ownPiece, pieceFor } from "./state/copies.js";
import { placed, routedAt } from "./state/geometry.js";
import { newId } from "./state/storage.js";
import { turned, turnedDirection } from "./state/turns.js";

/** @import { Intent } from "./drawer.js" */
/** @import { Base } from "./state/continuity.js" */
/** @import { Piece, Store } from "./state/store.js" */
/** @import { Layer, Work } from "./state/work.js" */
/** @import { Catalog, Position, Python, Reading } from "./types.js" */

export class Session {
  #store;
  #drawer;
  #methods;
  /** @type {{line: number, base: Base} | null} */
  #typing = null;
  #methodWasChosen = false;
  #offersRedraw = false;

  /**
   * @param {Store} store
   * @param {Python} python
   * @param {Pick<Catalog, "defaultMethod" | "plainMethod">} methods
   */
  constructor(store, python, methods) {
    this.#methods = methods;
    this.#store = store;
    this.#drawer = new Drawer(store, python, (notice) => {
      this.#offersRedraw = true;
      announce(notice, { actions: [{ label: "Redraw now", run: () => this.redraw("fresh") }] });
    });
    store.watch(["work"], ({ work }) => {
      if (this.#offersRedraw && !work.arranged) dismiss();
      this.#offersRedraw &&= work.arranged;
    });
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
    const store = this.#store;
    // On the way to "1 15" comes "1 1". Each keystroke on a line therefore continues the picture
    // from before that line was begun, and half-typed names leave no trace.
    let base = line && line === this.#typing?.line ? this.#typing.base : this.#base;
    if (replaces && base && !base.isReplaced) {
      base = { ...base, isReplaced: true, arranged: store.work.arranged };
      this.#drawer.finished = base;
    }
    if (store.state.home) {
      store.ownHistory.record(ownPiece(store));
      store.set({ home: null });
    }
    const typed = line ?? (text.length === 1 ? 1 : 0);
    const changes = {
      ...(replaces && { ...this.freshStart, arranged: false }),
      text,
      origin: null,
    };
    store.edit(changes, typed ? `typing line ${typed}` : "", replaces ? newId() : undefined);
    this.#draw(intentFor(store.work, base, "follow"), base);
    if (line && base?.positions.length && !base.isReplaced) this.#typing = { line, base };
  }

  /** @param {Reading} reading */
  readAs(reading) {
    const turnsArrows = reading.directed !== this.#store.work.reading.directed;
    this.#change({ reading }, turnsArrows ? "fresh" : "follow");
  }

  /** @param {Partial<Work>} options */
  setOptions(options) {
    if (!("method" in options)) return this.#change(options, "fresh");
    this.#methodWasChosen = true;
    this.redraw("fresh", options);
  }

  /**
   * @param {Partial<Work>} changes
   * @param {"follow" | "fresh"} otherwise As in `intentFor`.
   */
  #change(changes, otherwise) {
    const base = this.#base;
    this.#store.edit({ ...changes, origin: null });
    this.#draw(intentFor(this.#store.work, base, otherwise), base);
  }

  /**
   * @param {Exclude<Intent, "follow" | "keep" | "carry" | "replace">} intent
   * @param {Partial<Work>} [options]
   */
  redraw(intent, options = {}) {
    const { work } = this.#store;
    if (work.origin) this.#drawer.finished = work;
    const arranged = intent !== "fresh" || outlastsRedraw({ ...work, ...options });
    this.#store.edit({ ...options, origin: null, arranged });
    this.#draw(intent);
  }

  /** The user has taken hold of a vertex or a frame, so the picture must stand still. */
  hold() {
    const { work } = this.#store;
    this.#drawer.cancel();
    this.#store.set({ status: { state: "working" } });
    // With these, Python can tell from any positions during the drag what has moved.
    if (work.bends) this.#store.amend({ moved: routedAt(work) });
  }

  /**
   * @param {Position[]} positions
   * @param {string} [kind] As in `Store.edit`.
   */
  place(positions, kind) {
    const geometry = placed(this.#store.work, positions);
    this.#store.edit({ ...geometry, origin: "hand", arranged: true }, kind);
    this.refresh();
  }

  /**
   * Change text and geometry together. A valid drawing stays valid, by small moves if need be.
   * @param {Partial<Work>} changes
   * @param {string} origin What the new positions count as made by: "hand" if the user placed one.
   * @param {{id?: string, intent?: "carry" | "keep" | "repair"}} [how] The `id` is as in `Store.edit`.
   */
  alter(changes, origin, { id, intent = "keep" } = {}) {
    const { work, verdict } = this.#store.state;
    const { finished } = this.#drawer;
    const sizedFor = work.origin ? work : (finished?.sizedFor ?? finished ?? work);
    const arranged = work.arranged || origin === "hand";
    this.#store.edit({ ...changes, origin: null, arranged }, "", id);
    this.#drawer.finished = { ...this.#store.work, origin, sizedFor, isValid: verdict?.valid };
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
      if (needsRoom && !work.arranged) return this.setOptions({ direction: changes.direction });
    }
    // Titles belong at the top of their frames.
    const needsRepair = needsRoom || (turn === "flip-down" && work.frames.length > 0);
    this.alter(changes, work.origin, { intent: needsRepair ? "repair" : "keep" });
  }

  /** @param {string} name */
  togglePin(name) {
    const { pinned } = this.#store.work;
    const others = pinned.filter((other) => other !== name);
    const isPinned = others.length < pinned.length;
    this.#store.edit(isPinned ? { pinned: others } : { pinned: [...pinned, name], arranged: true });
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
    this.turnTo({ work, id, touched, home: null });
  }

  /**
   * Go to a tab.
   * @param {string} mode
   * @param {Work} [standIn] As in `pieceFor`.
   */
  visit(mode, standIn) {
    this.turnTo(pieceFor(this.#store, mode, standIn));
  }

  /**
   * Go on with a copy, so that the user's own work stays as it is.
   * @param {Work} [work] What the copy holds, if not the same.
   */
  copy(work) {
    const store = this.#store;
    if (work) this.turnTo(copyWith(store, work));
    else if (!store.state.home) store.set(copyWith(store, store.work));
  }

  /** @param {Piece} piece */
  turnTo(piece) {
    const store = this.#store;
    const [own, isAnother] = [ownPiece(store), piece.id !== store.state.id];
    if (own.id !== (piece.home ?? piece.id)) store.ownHistory.record(own);
    store.set(piece);
    if (isAnother) this.begin();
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
    // The drawing that was last finished may have come after this, and must not be continued.
    this.#drawer.finished = this.#store.work;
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
    const { work } = this.#store;
    if (!work.origin) return this.#draw(intentFor(work, this.#drawer.finished, "follow"));
    this.#typing = null;
    this.#drawer.show(continues, measure);
  }

  /** The drawing that a change starts from. What the user has placed counts before it is checked. */
  get #base() {
    const { work } = this.#store;
    const drawer = this.#drawer;
    const isAhead = work.origin && work.arranged && work.positions !== drawer.finished?.positions;
    if (isAhead) drawer.finished = work;
    return drawer.finished;
  }

  /** @param {Intent} intent */
  #draw(intent, base = this.#drawer.finished) {
    this.#typing = null;
    this.#drawer.draw(intent, base);
  }
}
