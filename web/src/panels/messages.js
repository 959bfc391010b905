/** Messages beside the verdict: a banner that stays, and a toast that passes. */

import { button, element, part } from "../dom.js";

const TOAST_MS = 2500;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let toastTimer;

/**
 * @param {string} text
 * @param {{problem?: boolean, actions?: {label: string, run: () => unknown}[]}} [more]
 */
export function announce(text, { problem = false, actions = [] } = {}) {
  const buttons = actions.map(({ label, run }) => button(label, run));
  part("banner").classList.toggle("problem", problem);
  part("banner").replaceChildren(element("p", {}, text), ...buttons, button("Dismiss", dismiss));
}

export function dismiss() {
  part("banner").replaceChildren();
}

/** @param {string} text */
export function toast(text) {
  const note = part("toast");
  // Shown anew, it rises above any open dialog.
  note.togglePopover(false);
  note.togglePopover(true);
  note.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => note.togglePopover(false), TOAST_MS);
}
