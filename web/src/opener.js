/** Turning to other work: a link, a stored piece, an example, Back and Forward, or a reload. */

import { messageOf } from "./dom.js";
import { announce, dismiss } from "./panels/messages.js";
import { BLOCKED } from "./state/autosave.js";
import { currentEntry, writeEntry } from "./state/entries.js";
import { workIn } from "./state/link.js";
import { adopt, beforeReload, isBlocked, latest, newId, storedWork } from "./state/storage.js";

/** @import { Session } from "./session.js" */
/** @import { Autosave } from "./state/autosave.js" */
/** @import { Entry } from "./state/storage.js" */
/** @import { Piece, Store } from "./state/store.js" */
/** @import { Work } from "./state/work.js" */

/** @param {string} id Of the work that this tab had last. */
function cameBackTo(id) {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  return arrival?.type === "reload" || currentEntry()?.work === id;
}

export class Opener {
  #store;
  #session;
  #autosave;
  #tab = beforeReload();
  /** What the page shows by itself. */
  #first;
  /** Where Back or Forward has just led, which is then no link to open. */
  #returnedTo = "";

  /**
   * @param {Store} store
   * @param {Session} session
   * @param {Autosave} autosave
   */
  constructor(store, session, autosave) {
    this.#store = store;
    this.#session = session;
    this.#autosave = autosave;
    this.#first = store.work;
    addEventListener("popstate", () => this.#return());
    addEventListener("hashchange", ({ newURL }) => {
      const { hash } = new URL(newURL);
      if (hash && newURL !== this.#returnedTo) this.openLink(hash);
      this.#returnedTo = "";
    });
  }

  /** Find the work to start with: this tab's before a reload, a link's, or the latest own. */
  async resume() {
    const store = this.#store;
    const own = latest();
    const [tab, home] = this.#tab;
    const entry = currentEntry();
    const known = tab && cameBackTo(tab.id) ? tab : entry && (await this.#pieceAt(entry));
    const linked = !known && location.hash.length > 1 && (await this.#read(location.hash));
    const piece =
      known ??
      (linked
        ? { id: newId(), work: linked, touched: false }
        : own && { id: adopt(own), work: own.work, touched: true });
    if (piece && !store.state.touched) {
      if (home && piece === tab) store.pieces.set(home.id, home);
      store.set({ ...piece, shown: null, verdict: null, about: null });
      this.#session.begin();
    }
    writeEntry(store.snapshot, location.href);
    if (linked) this.#offerReturn(own);
    if (store.work.mode !== "embed" && isBlocked()) announce(BLOCKED, { problem: true });
  }

  /** Back or Forward. A piece comes as it last stood, or going on with it would lose work. */
  async #return() {
    const store = this.#store;
    const entry = currentEntry();
    this.#returnedTo = entry ? location.href : "";
    if (!entry) return;
    const piece = store.pieces.get(entry.work) ?? (await store.while("", this.#pieceAt(entry)));
    if (!piece || entry.work !== currentEntry()?.work) return;
    dismiss();
    const home = store.pieces.has(piece.home ?? "") ? piece.home : null;
    const { mode = piece.work.mode } = entry;
    this.#session.turnTo({ ...piece, home, work: { ...piece.work, mode } });
  }

  /**
   * What an entry had before a reload: in storage, or else in its address.
   * @param {import("./state/entries.js").Entry} entry
   * @returns {Promise<Piece | undefined>}
   */
  async #pieceAt({ work: id, stored, mode }) {
    const own = storedWork(id, stored);
    const work = own ?? (location.hash ? await this.#read(location.hash) : this.#first);
    if (!work) return undefined;
    return { id, work: { ...work, mode: mode ?? work.mode }, touched: Boolean(own), home: null };
  }

  /**
   * What was there before stays in storage under its own id.
   * @param {Work} work
   * @param {{id?: string, touched?: boolean}} [whose]
   */
  open(work, { id = newId(), touched = false } = {}) {
    dismiss();
    this.#session.open(work, id, touched);
  }

  /** @param {Entry} entry */
  openStored(entry) {
    this.open(entry.work, { id: adopt(entry), touched: true });
  }

  /** @param {string} fragment */
  async openLink(fragment) {
    this.#autosave.saveNow();
    const work = await this.#store.while("opening the link", this.#read(fragment));
    if (!work) return;
    const own = latest();
    this.open(work);
    this.#offerReturn(own);
  }

  /** @param {string} fragment */
  #read(fragment) {
    return workIn(fragment).catch((error) => announce(messageOf(error), { problem: true }));
  }

  /** @param {Entry | undefined} own */
  #offerReturn(own) {
    if (!own || this.#store.work.mode === "embed") return;
    announce("You opened a link. Your own work is kept.", {
      actions: [{ label: "Back to my work", run: () => this.openStored(own) }],
    });
  }
}
