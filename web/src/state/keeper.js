/** Keeps the work in the address and in the browser's storage, and finds it there again. */

import { messageOf } from "../dom.js";
import { announce, dismiss } from "../panels/messages.js";
import { fragmentFor, workIn } from "./link.js";
import { attempt, beforeReload, forgetTab, keep, keepForReload, newId, recent } from "./shelf.js";

/** @import { Session } from "../session.js" */
/** @import { Entry } from "./shelf.js" */
/** @import { Store } from "./store.js" */
/** @import { Work } from "./work.js" */

/** Browsers limit how often a page may rewrite its address. */
const SAVE_EVERY_MS = 350;
const QUICK_TO_STORE = 50_000;
const BURST_MS = 10_000;
const BURST_SAVES = 40;
const NOT_KEPT = "This browser has no room to keep this graph. Download it before you leave.";

export class Keeper {
  #store;
  #session;
  /** @type {Work} */
  #saved;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {Work | undefined} */
  #shelved;
  #tab = beforeReload();
  #recentSaves = 0;
  #warned = false;

  /**
   * @param {Store} store
   * @param {Session} session
   */
  constructor(store, session) {
    this.#store = store;
    this.#session = session;
    this.#saved = store.work;
    store.watch(["work"], ({ work, id }) => {
      if (work === this.#saved) return;
      // A busy browser may skip `pagehide`, so only work that is slow to store waits for it.
      if (work.text.length <= QUICK_TO_STORE) keepForReload(id, work);
      else forgetTab();
      this.#timer ??= setTimeout(() => this.#save(), SAVE_EVERY_MS);
    });
    store.watch(["status"], ({ status }) => {
      // Whoever sees a finished drawing may copy the address at once.
      if (status.state === "ready" && this.#recentSaves < BURST_SAVES) this.#save();
    });
    addEventListener("pagehide", () => {
      this.#shelve();
      keepForReload(store.state.id, store.work);
    });
    addEventListener("hashchange", ({ newURL }) => {
      const { hash } = new URL(newURL);
      if (hash) this.openLink(hash);
    });
  }

  /** Find the work to start with: this tab's before a reload, a link's, or the latest own. */
  async resume() {
    const [tab, own] = [this.#tab, recent()];
    const reloaded = tab && tab.id === history.state?.work ? tab : undefined;
    const linked = !reloaded && location.hash.length > 1 && (await this.#read(location.hash));
    const entry = reloaded ?? (linked ? { id: newId(), work: linked } : own[0]);
    if (entry && !this.#store.state.touched) {
      const touched = own.some(({ id }) => id === entry.id);
      this.#store.set({
        work: entry.work,
        id: entry.id,
        touched,
        shown: null,
        verdict: null,
        about: null,
      });
      this.#session.begin();
    }
    if (linked) this.#offerReturn(own[0]);
  }

  /**
   * Turn to other work. What was there stays in storage under its own id.
   * @param {Work} work
   * @param {{id?: string, touched?: boolean}} [whose]
   */
  open(work, { id = newId(), touched = false } = {}) {
    this.#shelve();
    dismiss();
    this.#warned = false;
    this.#session.open(work, id, touched);
  }

  /** @param {string} fragment */
  async openLink(fragment) {
    this.#shelve();
    const work = await this.#store.while("opening the link", this.#read(fragment));
    if (!work) return;
    const own = recent()[0];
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
    const run = () => this.open(own.work, { id: own.id, touched: true });
    announce("You opened a link. Your own work is kept.", {
      actions: [{ label: "Back to my work", run }],
    });
  }

  /** Returns false when the user's own work could not be stored. */
  #shelve() {
    const { work, id, touched } = this.#store.state;
    // Unchanged work is not stored again: another tab may have gone on with it since.
    if (!touched || work === this.#shelved || work.mode === "embed" || !work.text.trim())
      return true;
    this.#shelved = work;
    return keep(id, work);
  }

  #save() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { work, id } = this.#store.state;
    if (work === this.#saved) return;
    this.#recentSaves++;
    setTimeout(() => this.#recentSaves--, BURST_MS);
    this.#saved = work;
    const fragment = fragmentFor(work);
    const address = location.href.split("#")[0] + (fragment ?? "");
    attempt(() => history.replaceState({ work: id }, "", address));
    if (!this.#shelve() && !fragment && !this.#warned) {
      this.#warned = true;
      announce(NOT_KEPT, { problem: true });
    }
  }
}
