/** Edits made in the drawing. Python rewrites the text, and the picture stays as it is. */

import { messageOf } from "./dom.js";
import { patienceFor } from "./drawer.js";
import { announce, dismiss, toast } from "./panels/messages.js";
import { renamed } from "./state/geometry.js";
import { newId } from "./state/storage.js";
import { sourceOf } from "./state/work.js";

/** @import { Session } from "./session.js" */
/** @import { Store } from "./state/store.js" */
/** @import { Work } from "./state/work.js" */
/** @import { Python } from "./types.js" */

/**
 * @typedef {object} Action See bridge/editing/changes.py.
 * @property {"add" | "join" | "delete" | "write" | "colour"} do
 * @property {string} [vertex]
 * @property {[u: string, v: string, place: number]} [edge]
 * @property {string} [to] The other end of a new edge.
 * @property {[number, number]} [at] Where a new vertex goes.
 * @property {string} [text]
 * @property {string | null} [colour]
 *
 * @typedef {object} Rewritten
 * @property {string} text
 * @property {Work["reading"]} reading
 * @property {Record<string, string>} renamed
 * @property {string | null} added
 * @property {Partial<Work>} options
 */

/**
 * A deleted vertex keeps its row until Python has straightened the edges that bent round it. Its
 * name may be another's by then, so it goes by one that no list can hold.
 */
const DELETED = "\n";

/**
 * The work with a rewritten text, and with its vertices under their new names.
 * @param {Work} work
 * @param {Action} action
 * @param {Rewritten} reply
 * @returns {Partial<Work>}
 */
function changesTo(work, action, reply) {
  const { text, reading, added, options } = reply;
  const names = new Map(Object.entries(reply.renamed));
  const newName = (/** @type {string} */ name) => names.get(name) ?? name;
  const gone = action.do === "delete" ? action.vertex : undefined;
  const geometry = renamed(work, (name) => (name === gone ? DELETED : newName(name)));
  if (added !== null && action.at) geometry.positions.push([added, ...action.at]);
  return {
    text,
    reading,
    ...geometry,
    pinned: work.pinned.map(newName),
    direction: work.direction ?? options.direction ?? null,
    root: work.root === null ? (options.root ?? null) : newName(work.root),
  };
}

export class Editing {
  #store;
  #session;
  #python;
  #onEdited;
  /** Quick hands are ahead of Python, so each edit waits for the one before. */
  #queue = Promise.resolve();
  /** @type {string | null} */
  #lastWritten = null;

  /**
   * @param {Store} store
   * @param {Session} session
   * @param {Python} python
   * @param {(vertex: string) => void} onEdited Gets a vertex that was added or renamed.
   */
  constructor(store, session, python, onEdited) {
    this.#store = store;
    this.#session = session;
    this.#python = python;
    this.#onEdited = onEdited;
  }

  /** Whether the picture on screen is one of the text, or is about to be after an edit. */
  get isPossible() {
    const { work, status } = this.#store.state;
    if (work.mode !== "draw" || status.error) return false;
    return this.#session.isDrawn || work.text === this.#lastWritten;
  }

  /**
   * @param {Action} action
   * @param {boolean} [convert] Whether the user has agreed to a plain list in place of the text.
   */
  apply(action, convert = false) {
    this.#queue = this.#queue
      .then(() => this.#carryOut(action, convert))
      .catch((error) => toast(`Could not edit: ${messageOf(error)}.`));
  }

  /**
   * @param {Action} action
   * @param {boolean} convert
   */
  async #carryOut(action, convert) {
    const store = this.#store;
    const asked = store.work;
    const request = { source: sourceOf(asked), action, convert };
    const reply = await store.while("", this.#python.call("edit", request, patienceFor(asked)));
    if (store.work.text !== asked.text) throw new Error("the text was changed in the meantime");
    if (reply.offer) return this.#offer(reply.offer, action);
    if (reply.text === asked.text) return;
    const changes = changesTo(store.work, action, reply);
    // Whoever sets a value wants to see it.
    if (action.edge && action.text && !store.state.shown?.picture.valuesShown) {
      changes.layers = { ...store.work.layers, weights: true };
    }
    // The text as it was stays stored, even if it was only an example or a link.
    if (convert) store.set({ work: { ...store.work }, touched: true });
    this.#lastWritten = reply.text;
    const origin = action.do === "add" || action.do === "join" ? "hand" : store.work.origin;
    this.#session.alter(changes, origin ?? "hand", convert ? { id: newId() } : {});
    const vertex = reply.added ?? reply.renamed[action.vertex ?? ""];
    if (typeof vertex === "string") this.#onEdited(vertex);
  }

  /**
   * @param {string} reason
   * @param {Action} action
   */
  #offer(reason, action) {
    const { text } = this.#store.work;
    const run = () => {
      dismiss();
      if (this.#store.work.text === text) this.apply(action, true);
      else toast("The text has changed since. Make the edit again.");
    };
    announce(reason, { actions: [{ label: "Convert to a list", run }], focus: true });
  }
}
