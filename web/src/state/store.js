/** The page's state, and who is told when it changes. */

import { previewOf } from "../view/preview.js";
import { History } from "./history.js";

/** @import { About, Picture, Verdict } from "../types.js" */
/** @import { Work } from "./work.js" */

/**
 * @typedef {object} Status
 * @property {"preview" | "loading" | "working" | "ready" | "error"} state
 * @property {string} [stage] What is going on, in a few words.
 * @property {number} [fraction]
 * @property {boolean} [stoppable]
 * @property {{message: string, line?: number | null, retry?: boolean}} [error]
 */

/**
 * @typedef {object} State
 * @property {Work} work
 * @property {string} id Under which the work is stored.
 * @property {boolean} touched Whether the work is the user's own: more than an example or link.
 * @property {string | null} [home] If the work is a copy, the id of what it stands in for.
 * @property {{picture: Picture, work: Work, continues: boolean} | null} shown The last good drawing,
 *   the work that it is a drawing of, and whether it continues the picture before it.
 * @property {Verdict | null} verdict It runs ahead of `shown` during a drag.
 * @property {About | null} about
 * @property {number} magnification The zoom that crowded names are painted for.
 * @property {Status} status
 * @property {{stage: string, fraction: number} | null} loading How far Python has come, until it runs.
 */

/** @typedef {Pick<State, "work" | "id" | "touched" | "home">} Piece */

/** As many as a browser has entries in a tab's history. */
const REMEMBERED = 50;

export class Store {
  /** @type {History<Piece>} */
  ownHistory = new History();
  /** @type {History<Piece>} */
  #copyHistory = new History();
  /** @type {Map<string, Piece>} Those of this visit as they last stood, the latest last. */
  pieces = new Map();
  /** @type {{keys: (keyof State)[], listener: (state: State) => void}[]} */
  #watchers = [];
  /** @type {{count: number, busy: Status, after: Status} | null} What `while` is waiting for. */
  #pending = null;

  /** @param {State} state */
  constructor(state) {
    this.state = state;
    this.#remember();
  }

  /** Undo in a copy never reaches the user's own work. */
  get history() {
    return this.state.home ? this.#copyHistory : this.ownHistory;
  }

  get work() {
    return this.state.work;
  }

  /** What undo would bring back. It has its own id, or it would overwrite other stored work. */
  get snapshot() {
    const { work, id, touched, home = null } = this.state;
    return { work, id, touched, home };
  }

  #remember() {
    const { id, home } = this.state;
    this.pieces.delete(id);
    this.pieces.set(id, this.snapshot);
    if (this.pieces.size <= REMEMBERED) return;
    this.pieces.delete([...this.pieces.keys()].find((other) => other !== home) ?? "");
  }

  /** @param {Partial<State>} changes */
  set(changes) {
    if ((changes.id ?? this.state.id) !== this.state.id) this.#copyHistory = new History();
    this.state = { ...this.state, ...changes };
    if (this.#pending && changes.status && changes.status !== this.#pending.busy) {
      this.#pending.after = changes.status;
      if (changes.status.state === "ready") this.state.status = this.#pending.busy;
    }
    if ("work" in changes) this.#remember();
    for (const { keys, listener } of this.#watchers) {
      if (keys.some((key) => key in changes)) listener(this.state);
    }
  }

  /**
   * Call a listener now, and whenever one of some parts of the state is set.
   * @param {(keyof State)[]} keys
   * @param {(state: State) => void} listener
   */
  watch(keys, listener) {
    this.#watchers.push({ keys, listener });
    listener(this.state);
  }

  /**
   * Count as working during something that may lead to other work, or to nothing. A drawing that
   * is finished meanwhile does not end that.
   * @template T
   * @param {string} stage
   * @param {Promise<T>} pending
   */
  async while(stage, pending) {
    /** @type {Status} */
    const busy = { state: "working", stage };
    const waiting = this.#pending ?? { count: 0, busy, after: this.state.status };
    this.#pending = Object.assign(waiting, { count: waiting.count + 1, busy });
    this.set({ status: busy });
    try {
      return await pending;
    } finally {
      if (--waiting.count === 0) {
        this.#pending = null;
        if (this.state.status === waiting.busy) this.set({ status: waiting.after });
      }
    }
  }

  /**
   * A change of the view, which undo passes over.
   * @param {Partial<Work>} changes
   */
  amend(changes) {
    this.set({ work: { ...this.work, ...changes } });
  }

  /**
   * A change that can be undone.
   * @param {Partial<Work>} changes
   * @param {string} [kind] Changes of one kind that follow each other undo as one.
   * @param {string} [id] A new one makes it another piece of work, and leaves the stored one.
   */
  edit(changes, kind, id = this.state.id) {
    this.history.record(this.snapshot, kind);
    this.set({ work: { ...this.work, preview: null, ...changes }, id, touched: true });
  }
}

/**
 * The work as a link holds it: with a preview, if the picture on screen is its finished drawing.
 * @param {State} state
 * @returns {Work}
 */
export function withPreview({ work, shown, status }) {
  if (work.mode !== "draw" && work.mode !== "embed") return { ...work, preview: null };
  if (work.mode === "embed" && work.activity) return work;
  const isDrawn =
    status.state === "ready" && work.origin && shown?.work.positions === work.positions;
  return isDrawn ? { ...work, preview: previewOf(shown.picture.svg) } : work;
}
