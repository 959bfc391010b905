/** Saves the work in the address and in the browser's storage whenever it changes. */

import { belongsIn, currentEntry, writeEntry } from "./entries.js";
import { fragmentFor } from "./link.js";
import { askToPersist, forgetTab, isBlocked, save, saveForReload } from "./storage.js";
import { withPreview } from "./store.js";

/** @import { Piece, Store } from "./store.js" */
/** @import { Work } from "./work.js" */

/** Browsers limit how often a page may rewrite its address. */
const SAVE_EVERY_MS = 350;
const BURST_MS = 10_000;
const BURST_SAVES = 40;
/** A text of up to this many characters can be stored at each key without slowing the typist. */
const QUICK_TO_STORE = 50_000;
const NOT_SAVED = "This browser has no room to keep this graph. Download it before you leave.";
export const BLOCKED =
  "This browser blocks the page's storage, so your work is not kept here. " +
  "Copy its link or download it before you leave.";

export class Autosave {
  #store;
  #warn;
  /** The piece of work as it last stood. */
  #latest;
  /** The state that went with it. */
  #state;
  /** @type {Work} */
  #inAddress;
  /** @type {Work | undefined} */
  #inStorage;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #recentSaves = 0;
  #warnedOf = "";
  #askedToPersist = false;

  /**
   * @param {Store} store
   * @param {(warning: string) => void} warn
   */
  constructor(store, warn) {
    this.#store = store;
    this.#warn = warn;
    this.#latest = store.snapshot;
    this.#state = store.state;
    this.#inAddress = store.work;
    store.watch(["work"], ({ work, id }) => {
      if (work === this.#latest.work && id === this.#latest.id) return;
      const entry = currentEntry();
      const turns = entry && !belongsIn(store.snapshot, entry);
      if (turns) this.#saveWithAddress();
      if (id !== this.#latest.id) this.saveNow();
      this.#latest = store.snapshot;
      this.#state = store.state;
      // A busy browser may skip `pagehide`, so only work that is slow to store waits for it.
      if (work.text.length <= QUICK_TO_STORE) this.#saveForReload(this.#latest);
      else forgetTab();
      // Back must lead to what was just left, however soon it is pressed.
      if (turns) this.#saveWithAddress(true);
      else this.#timer ??= setTimeout(() => this.#saveWithAddress(), SAVE_EVERY_MS);
    });
    store.watch(["status"], (state) => {
      if (state.work === this.#latest.work) this.#state = state;
      // Whoever sees a finished drawing may copy the address at once.
      if (state.status.state === "ready" && this.#recentSaves < BURST_SAVES)
        this.#saveWithAddress();
    });
    addEventListener("pagehide", () => {
      this.saveNow();
      this.#saveForReload({ ...store.snapshot, work: withPreview(store.state) });
    });
  }

  saveNow() {
    const { work, id, touched, home } = this.#latest;
    if (!touched || work === this.#inStorage || work.mode === "embed" || !work.text.trim()) return;
    if (!save(id, work, Boolean(home))) return this.#warnOnce(id);
    this.#inStorage = work;
    if (work.text.length <= QUICK_TO_STORE) this.#saveForReload(this.#latest);
    if (!this.#askedToPersist) askToPersist();
    this.#askedToPersist = true;
  }

  /** @param {string} id */
  #warnOnce(id) {
    if (this.#warnedOf !== id) this.#warn(isBlocked() ? BLOCKED : NOT_SAVED);
    this.#warnedOf = id;
  }

  /** @param {Piece} piece */
  #saveForReload(piece) {
    saveForReload(piece, this.#store.pieces.get(piece.home ?? ""));
  }

  /** @param {boolean} [turns] Whether the user has just turned to this piece or tab. */
  #saveWithAddress(turns = false) {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const piece = this.#latest;
    if (piece.work === this.#inAddress && !turns) return;
    this.saveNow();
    // After Back, the entry is another piece's.
    const entry = currentEntry();
    if (entry && !turns && !belongsIn(piece, entry)) return;
    this.#recentSaves++;
    setTimeout(() => this.#recentSaves--, BURST_MS);
    this.#inAddress = piece.work;
    const fragment = fragmentFor(withPreview(this.#state));
    writeEntry(piece, location.href.split("#")[0] + (fragment ?? ""));
  }
}
