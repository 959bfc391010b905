/** Saves the work in the address and in the browser's storage whenever it changes. */

import { fragmentFor } from "./link.js";
import { askToPersist, attempt, forgetTab, save, saveForReload } from "./storage.js";
import { withPreview } from "./store.js";

/** @import { Store } from "./store.js" */
/** @import { Work } from "./work.js" */

/** Browsers limit how often a page may rewrite its address. */
const SAVE_EVERY_MS = 350;
const BURST_MS = 10_000;
const BURST_SAVES = 40;
/** A text of up to this many characters can be stored at each key without slowing the typist. */
const QUICK_TO_STORE = 50_000;
const NOT_SAVED = "This browser has no room to keep this graph. Download it before you leave.";

export class Autosave {
  #store;
  #warn;
  /** The piece of work as it last stood. */
  #latest;
  /** @type {Work} */
  #inAddress;
  /** @type {Work | undefined} */
  #inStorage;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #recentSaves = 0;
  #warned = false;
  #askedToPersist = false;

  /**
   * @param {Store} store
   * @param {(warning: string) => void} warn
   */
  constructor(store, warn) {
    this.#store = store;
    this.#warn = warn;
    this.#latest = store.snapshot;
    this.#inAddress = store.work;
    store.watch(["work"], ({ work, id }) => {
      if (work === this.#latest.work) return;
      if (id !== this.#latest.id) {
        this.saveNow();
        this.#warned = false;
      }
      this.#latest = store.snapshot;
      // A busy browser may skip `pagehide`, so only work that is slow to store waits for it.
      if (work.text.length <= QUICK_TO_STORE) saveForReload(this.#latest);
      else forgetTab();
      this.#timer ??= setTimeout(() => this.#saveWithAddress(), SAVE_EVERY_MS);
    });
    store.watch(["status"], ({ status }) => {
      // Whoever sees a finished drawing may copy the address at once.
      if (status.state === "ready" && this.#recentSaves < BURST_SAVES) this.#saveWithAddress();
    });
    addEventListener("pagehide", () => {
      this.saveNow();
      saveForReload({ ...store.snapshot, work: withPreview(store.state) });
    });
  }

  /** Returns false when the user's own work could not be stored. */
  saveNow() {
    const { work, id, touched } = this.#latest;
    if (!touched || work === this.#inStorage || work.mode === "embed" || !work.text.trim())
      return true;
    if (!save(id, work)) return false;
    this.#inStorage = work;
    if (work.text.length <= QUICK_TO_STORE) saveForReload(this.#latest);
    if (!this.#askedToPersist) askToPersist();
    this.#askedToPersist = true;
    return true;
  }

  #saveWithAddress() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { state } = this.#store;
    if (state.work === this.#inAddress) return;
    this.#recentSaves++;
    setTimeout(() => this.#recentSaves--, BURST_MS);
    this.#inAddress = state.work;
    const fragment = fragmentFor(withPreview(state));
    const address = location.href.split("#")[0] + (fragment ?? "");
    attempt(() => history.replaceState({ work: state.id }, "", address));
    if (!this.saveNow() && !fragment && !this.#warned) {
      this.#warned = true;
      this.#warn(NOT_SAVED);
    }
  }
}
