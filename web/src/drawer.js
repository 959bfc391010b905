/** The calls to Python that keep the picture in step with the work. */

import { messageOf } from "./dom.js";
import { Runner } from "./runner.js";
import { PythonError } from "./runtime/errors.js";
import { intentFor, wasPlaced } from "./state/arranging.js";
import { absentFrom, mostlyStay, startingPoint } from "./state/continuity.js";
import { geometryOf } from "./state/geometry.js";
import { drawingOf, optionsOf, sourceOf, styleOf } from "./state/work.js";

/** @import { Call } from "./runner.js" */
/** @import { Base } from "./state/continuity.js" */
/** @import { Store } from "./state/store.js" */
/** @import { Work } from "./state/work.js" */
/** @import { Picture, Python } from "./types.js" */

/**
 * @typedef {"fresh" | "follow" | "keep" | "carry" | "replace" | "repair" | "route" | "repair-own"
 *   | "route-own" | "own"} Intent See bridge/planning.py.
 */

const OUTDATED = "This text is read differently now, so its picture is not the one that was saved.";

/**
 * One call may take a minute before it counts as stuck, and longer the longer the text is.
 * @param {Work} work
 */
export const patienceFor = ({ text }) => ({ timeout: 60_000 + text.length });

export class Drawer {
  #store;
  #runner;
  #onNotice;
  #stopping = false;
  /** @type {Base | null} The drawing that the next one may continue. */
  finished;
  searching = false;

  /**
   * @param {Store} store
   * @param {Python} python
   * @param {(notice: string) => void} onNotice About a change that the picture does not show.
   */
  constructor(store, python, onNotice) {
    this.#onNotice = onNotice;
    this.#store = store;
    this.#runner = new Runner(python);
    this.finished = store.state.shown?.work ?? null;
  }

  /** Leave the picture as it is now. */
  cancel() {
    this.#runner.cancel();
    this.searching = false;
  }

  /** Settle for the best drawing so far, or the quickest to be had. */
  stop() {
    this.#stopping = true;
  }

  /**
   * Check and show the work's own positions.
   * @param {boolean} continues
   * @param {boolean} measure Whether to get even the figures that take long.
   */
  show(continues, measure) {
    this.#run(false, async (call) => {
      const reply = await call("show", {
        ...drawingOf(this.#store.work),
        style: this.#style,
        measure,
        stored: !continues,
      });
      if (reply.outdated) {
        const { work } = this.#store;
        this.searching = true;
        this.#store.amend({ origin: null });
        await this.#search(call, intentFor(work, { ...work, isValid: true }, "follow"), work);
        return this.#onNotice(OUTDATED);
      }
      this.#store.set({ about: reply.about });
      this.#present(reply.picture, continues);
      this.#finish(continues ? this.finished : null);
    });
  }

  /**
   * @param {Intent} intent
   * @param {Base | null} base The drawing to start from.
   */
  draw(intent, base) {
    this.#run(true, (call) => this.#search(call, intent, base));
  }

  /**
   * @param {Call} call
   * @param {Intent} intent
   * @param {Base | null} base
   */
  async #search(call, intent, base) {
    const { work } = this.#store;
    let style = this.#style;
    let reply = await call("start", {
      source: sourceOf(work),
      options: { ...optionsOf(work), pinned: work.pinned },
      before: base && startingPoint(base, work),
      intent,
      style,
    });
    const { about, continues } = reply;
    this.#store.set({ about });
    if (reply.notice) this.#onNotice(reply.notice);
    if (reply.radius) this.#store.amend({ radius: reply.radius });
    for (;;) {
      if (reply.picture) {
        const stays = continues && mostlyStay(work.positions, reply.picture.positions);
        // What the user was looking at is gone, unless this search has shown it already.
        if (!stays && !this.#store.work.origin) this.#store.amend({ camera: null });
        this.#present(reply.picture, stays);
      }
      if (reply.done) break;
      const { stage, fraction } = reply;
      this.#store.set({ status: { state: "working", stage, fraction, stoppable: true } });
      style = this.#style;
      reply = await call("step", { style, stop: this.#stopping });
    }
    // A layer may have been toggled while the last call was on its way.
    while (JSON.stringify(style) !== JSON.stringify(this.#style)) {
      style = this.#style;
      const again = await call("show", { ...drawingOf(this.#store.work), style });
      this.#present(again.picture, true);
    }
    // Whoever has cleared the text may be about to paste a version of it.
    if (intent !== "replace" || this.#store.work.positions.length) this.#finish(base);
  }

  /** @param {Base | null} base The drawing that this one has continued. */
  #finish(base) {
    const { work, verdict } = this.#store.state;
    this.finished = { ...work, isValid: verdict?.valid, absent: absentFrom(base, work) };
  }

  get #style() {
    return { ...styleOf(this.#store.work), magnification: this.#store.state.magnification };
  }

  /**
   * @param {boolean} searching
   * @param {(call: Call) => Promise<void>} task
   */
  #run(searching, task) {
    this.searching = searching;
    this.#stopping = false;
    this.#store.set({ status: { state: "working", stoppable: searching } });
    const whole = async (/** @type {Call} */ call) => {
      await task((name, payload) => call(name, payload, patienceFor(this.#store.work)));
      this.searching = false;
      this.#store.set({ status: { state: "ready" } });
    };
    this.#runner.run(whole, (error) => this.#fail(error));
  }

  /**
   * @param {Picture} picture
   * @param {boolean} continues
   */
  #present(picture, continues) {
    const { positions, origin, verdict } = picture;
    const names = new Set(positions.map(([name]) => name));
    const pinned = this.#store.work.pinned.filter((name) => names.has(name));
    const work = { ...this.#store.work, ...geometryOf(picture), origin, pinned, preview: null };
    work.arranged ||= wasPlaced(work);
    this.#store.set({ work, verdict, shown: { picture, work, continues } });
  }

  /** @param {unknown} cause */
  #fail(cause) {
    this.searching = false;
    const inInput = cause instanceof PythonError;
    const error = { message: messageOf(cause), line: inInput ? cause.line : null, retry: !inInput };
    this.#store.set({ status: { state: "error", error } });
  }
}
