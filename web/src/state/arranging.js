/**
 * The rule that keeps a layout: once the user has placed anything, the work is `arranged`, and only
 * Redraw or choosing a method lays it out again. Every other change asks `intentFor` what to do.
 */

/** @import { Intent } from "../drawer.js" */
/** @import { Base } from "./continuity.js" */
/** @import { Work } from "./work.js" */

/** These start from the picture on screen, so what they make of a layout is still the user's. */
const MENDERS = ["repair", "route", "stretch"];

/**
 * Whether a picture says by its origin that the user placed it, as in a link or a saved drawing.
 * @param {Pick<Work, "origin" | "method" | "positions">} work
 */
export const wasPlaced = ({ origin, method, positions }) =>
  positions.length > 0 &&
  (origin === "hand" || ((origin === "repair" || origin === "route") && origin !== method));

/**
 * Whether work is still arranged after Redraw, or after its method was chosen.
 * @param {Pick<Work, "arranged" | "method">} work
 */
export const outlastsRedraw = ({ arranged, method }) => arranged && MENDERS.includes(method);

/**
 * @param {Work} work After the change.
 * @param {Base | null} base The drawing before it.
 * @param {"follow" | "fresh"} otherwise For a picture that nobody has arranged.
 * @returns {Intent}
 */
export function intentFor(work, base, otherwise) {
  // A pasted text is another piece of work, but it may be a version of the one that it replaced.
  if (base?.arranged && base.isReplaced) return "replace";
  if (!work.arranged) return otherwise;
  return base?.isValid ? "keep" : "carry";
}
