/** Edits made in the drawing. Python rewrites the text, and the picture stays as it is. */

import { catalog } from "./catalog.js";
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
/** @import { Target } from "./view/selection.js" */

/**
 * @typedef {object} Action See bridge/editing/changes.py and marks.py.
 * @property {"add" | "join" | "delete" | "write" | "colour" | "mark"} do
 * @property {string} [vertex]
 * @property {[u: string, v: string, place: number]} [edge]
 * @property {string} [to] The other end of a new edge or a path.
 * @property {[number, number]} [at] Where a new vertex goes.
 * @property {string} [text]
 * @property {string | null} [colour]
 * @property {"path" | "tree" | "obstacle" | "nothing"} [what] What is marked.
 *
 * @typedef {object} Subject A vertex or an edge, which may be renamed before it is used.
 * @property {Target | null} target Null until Python has made it.
 * @property {number} since How many renamings its names have been through.
 *
 * @typedef {object} Edit
 * @property {Action} action
 * @property {Subject} subject What it is done to, if the action does not say.
 * @property {Subject} made
 *
 * @typedef {object} Rewritten
 * @property {string} text
 * @property {Work["reading"]} reading
 * @property {Record<string, string>} renamed
 * @property {string | null} added
 * @property {[u: string, v: string, place: number]} [joined]
 * @property {Partial<Work>} options
 *
 * @typedef {{said: string, edges: number}} Mark
 *
 * @typedef {object} Handlers
 * @property {(newName: (name: string) => string) => void} onRenamed A picture is about to show them.
 * @property {(mark: Mark) => void} onMarked
 * @property {() => void} onDone After each edit, whether it worked or not.
 * @property {() => boolean} isTyping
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

/**
 * @template {Partial<Action>} T
 * @param {T} named
 * @param {(name: string) => string} newName
 * @returns {T}
 */
export function underNewNames(named, newName) {
  const { vertex, to, edge } = named;
  return {
    ...named,
    ...(vertex !== undefined && { vertex: newName(vertex) }),
    ...(to !== undefined && { to: newName(to) }),
    ...(edge && { edge: [newName(edge[0]), newName(edge[1]), edge[2]] }),
  };
}

/** Quick hands are ahead of Python, which is ahead of the picture. So edits wait in a queue. */
export class Editing {
  #store;
  #session;
  #python;
  #handlers;
  #queue = Promise.resolve();
  #waiting = 0;
  /** @type {{text: string, origin: string} | null} */
  #lastWritten = null;
  /** @type {Map<string, string>[]} */
  #renamings = [];
  /** How many of those the picture on screen has. */
  #shown = 0;
  /** @type {{reason: string, edits: Edit[]} | null} What waits for the text to be converted. */
  #offered = null;

  /**
   * @param {Store} store
   * @param {Session} session
   * @param {Python} python
   * @param {Handlers} handlers
   */
  constructor(store, session, python, handlers) {
    this.#store = store;
    this.#session = session;
    this.#python = python;
    this.#handlers = handlers;
    store.watch(["shown"], () => {
      if (this.#shown < this.#renamings.length) handlers.onRenamed(this.#namesSince(this.#shown));
      this.#shown = this.#renamings.length;
    });
  }

  /** Whether the picture on screen is one of the text, or is about to be after an edit. */
  get isPossible() {
    const { work, status } = this.#store.state;
    if (work.mode !== "draw" || status.error) return false;
    return this.#session.isDrawn || work.text === this.#lastWritten?.text;
  }

  get isBusy() {
    return this.#waiting > 0;
  }

  /**
   * @param {Target | null} target In the picture on screen.
   * @returns {Subject}
   */
  subjectFor(target) {
    return { target, since: this.#shown };
  }

  /**
   * What a subject is called in the picture on screen, or else in the text.
   * @param {Subject} subject
   * @param {boolean} [inText]
   */
  targetOf({ target, since }, inText = false) {
    if (!target || (since > this.#shown && !inText)) return null;
    return underNewNames(target, this.#namesSince(since, inText ? undefined : this.#shown));
  }

  /**
   * @param {Action} action
   * @param {Subject} [subject]
   * @returns {Subject} The vertex or edge that it makes.
   */
  apply(action, subject) {
    const made = this.subjectFor(null);
    const { vertex, to, edge, ...rest } = action;
    const named = /** @type {Target} */ ({ vertex, to, edge });
    this.#enqueue({ action: rest, subject: subject ?? this.subjectFor(named), made }, false);
    return made;
  }

  /**
   * An edge's weight or label, or a vertex's name, once the edits before this are done.
   * @param {Subject} subject
   * @returns {Promise<string>}
   */
  async textOf(subject) {
    await this.#queue;
    const target = this.targetOf(subject, true);
    if (!target?.edge) return target?.vertex ?? "";
    const request = { source: sourceOf(this.#store.work), edge: target.edge };
    return this.#python.call("edge_value", request).catch(() => "");
  }

  /**
   * @param {number} first
   * @param {number} [stop]
   * @returns {(name: string) => string}
   */
  #namesSince(first, stop) {
    const renamings = this.#renamings.slice(first, stop);
    return (name) => renamings.reduce((old, names) => names.get(old) ?? old, name);
  }

  /**
   * @param {Edit} edit
   * @param {boolean} convert Whether the user has agreed to a plain list in place of the text.
   */
  #enqueue(edit, convert) {
    this.#waiting++;
    this.#queue = this.#queue
      .then(() => this.#carryOut(edit, convert))
      .catch((error) => toast(`Could not edit: ${messageOf(error)}.`))
      .then(() => {
        this.#waiting--;
        this.#handlers.onDone();
      });
  }

  /**
   * @param {Edit} edit
   * @param {boolean} convert
   */
  async #carryOut(edit, convert) {
    const store = this.#store;
    const target = this.targetOf(edit.subject, true);
    if (!target) return this.#follow(edit);
    const [asked, action] = [store.work, { ...edit.action, ...target }];
    const request = {
      source: sourceOf(asked),
      action: { ...action, frames: asked.frames },
      convert,
    };
    const reply = await store.while("", this.#python.call("edit", request, patienceFor(asked)));
    if (store.work.text !== asked.text) throw new Error("the text was changed in the meantime");
    if (reply.offer) return this.#offer(`${reply.mark?.said ?? ""} ${reply.offer}`.trim(), [edit]);
    if (reply.text !== asked.text || action.what === "obstacle")
      this.#write(action, reply, convert);
    edit.made.since = this.#renamings.length;
    if (reply.added !== null) edit.made.target = { vertex: reply.added };
    else if (reply.joined) edit.made.target = { edge: reply.joined };
    if (reply.mark) this.#handlers.onMarked(reply.mark);
  }

  /**
   * @param {Action} action
   * @param {Rewritten} reply
   * @param {boolean} isConverted
   */
  #write(action, reply, isConverted) {
    const store = this.#store;
    const { work, shown } = store.state;
    const changes = changesTo(work, action, reply);
    // Whoever sets a value wants to see it.
    if (action.edge && action.text && !shown?.picture.valuesShown) {
      changes.layers = { ...work.layers, weights: true };
    }
    // The text as it was stays stored, even if it was only an example or a link.
    if (isConverted) store.set({ work: { ...work }, touched: true });
    const last = work.text === this.#lastWritten?.text ? this.#lastWritten : null;
    const drawn =
      work.origin ?? last?.origin ?? (shown?.work.text === work.text && shown.work.origin);
    const origin = action.do === "add" || action.do === "join" ? "hand" : drawn || "hand";
    this.#lastWritten = { text: reply.text, origin };
    const names = new Map(Object.entries(reply.renamed));
    if (names.size) this.#renamings.push(names);
    // The method that has refused the graph gives way to one that can show the mark.
    if (action.what === "obstacle") changes.method = catalog.defaultMethod;
    if (drawn || action.what !== "obstacle") {
      this.#session.alter(changes, origin, isConverted ? { id: newId() } : {});
    } else {
      if (isConverted) store.set({ id: newId() });
      this.#session.redraw("fresh", changes);
    }
  }

  /**
   * An edit of what another has yet to make waits with that one.
   * @param {Edit} edit
   */
  #follow(edit) {
    const offered = this.#offered;
    if (!offered?.edits.some(({ made }) => made === edit.subject)) return;
    this.#offer(offered.reason, [...offered.edits, edit]);
  }

  /**
   * @param {string} reason
   * @param {Edit[]} edits
   */
  #offer(reason, edits) {
    const { text } = this.#store.work;
    this.#offered = { reason, edits };
    const run = () => {
      dismiss();
      if (this.#store.work.text !== text)
        return toast("The text has changed since. Make the edit again.");
      for (const edit of edits) this.#enqueue(edit, edit === edits[0]);
    };
    const actions = [{ label: "Convert to a list", run }];
    announce(reason, { actions, focus: !this.#handlers.isTyping() });
  }
}
