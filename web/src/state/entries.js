/** The browser's history has an entry for each piece of work and each tab that the user turned to. */

import { attempt, storedIdOf } from "./storage.js";

/** @import { Piece } from "./store.js" */

/**
 * @typedef {object} Entry What the page keeps in `history.state`. The address has the work itself.
 * @property {string} work The piece's id.
 * @property {string} [mode]
 * @property {string | null} [home]
 * @property {string} [stored] The id that it has in storage, if it is there.
 * @property {boolean} [isBlank] Then the next piece takes the entry over.
 */

/** @returns {Entry | undefined} None for an address that was typed or followed. */
export const currentEntry = () =>
  typeof history.state?.work === "string" ? history.state : undefined;

/**
 * Whether a piece belongs in an entry. So does a copy of the entry's piece, in the same tab.
 * @param {Piece} piece
 * @param {Entry} entry
 */
export const belongsIn = ({ id, home, work }, entry) =>
  (entry.mode ?? work.mode) === work.mode &&
  (entry.isBlank || entry.work === id || (entry.home ?? entry.work) === (home ?? id));

/**
 * @param {Piece} piece
 * @param {string} address
 */
export function writeEntry(piece, address) {
  const { id, home, work } = piece;
  const entry = currentEntry();
  // A frame shares its history with the page around it, whose Back button it must leave alone.
  const isNew = entry && !belongsIn(piece, entry) && window === window.top;
  /** @type {Entry} */
  const state = { work: id, mode: work.mode, home, stored: storedIdOf(id), isBlank: !work.text };
  attempt(() => history[isNew ? "pushState" : "replaceState"](state, "", address));
}
