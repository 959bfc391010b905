/**
 * The classroom works on copies. A copy is a piece of its own, whose `home` is the piece that the
 * other tabs go back to. Typing in a copy makes it the user's work in the place of that one.
 */

import { newId } from "./storage.js";

/** @import { Piece, Store } from "./store.js" */
/** @import { Work } from "./work.js" */

/**
 * The piece on screen, or the one that it stands in for.
 * @param {Store} store
 */
export const ownPiece = (store) => store.pieces.get(store.state.home ?? "") ?? store.snapshot;

/**
 * It is stored once the user changes it.
 * @param {Store} store
 * @param {Work} work
 * @returns {Piece}
 */
export const copyWith = (store, work) => ({
  work,
  id: newId(),
  touched: false,
  home: ownPiece(store).id,
});

/**
 * What a tab opens on. A challenge goes on with the last attempt at its graph.
 * @param {Store} store
 * @param {string} mode
 * @param {Work} [standIn] A graph for the tab to show instead of the user's.
 * @returns {Piece}
 */
export function pieceFor(store, mode, standIn) {
  const own = ownPiece(store);
  const work = { ...(standIn ?? own.work), mode, activity: store.work.activity };
  if (mode !== "challenge" && !standIn) return { ...own, work };
  const attempt = [...store.pieces.values()].findLast(
    ({ home, touched, work: other }) =>
      touched &&
      home === own.id &&
      mode === "challenge" &&
      other.mode === mode &&
      other.text === work.text &&
      other.radius === work.radius,
  );
  return attempt ?? copyWith(store, work);
}
