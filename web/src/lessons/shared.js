/** What the three activities have in common. */

import { button, element, svgElement } from "../dom.js";
import { standIn } from "./stand-ins.js";

/** @import { Context } from "../panels/modes.js" */
/** @import { Call } from "../runner.js" */

/** The editor's own drawing goes first while someone types. */
export const TYPING_PAUSE_MS = 200;

/** @param {boolean} typing Whether this is an edit, which the next key may soon outdate. */
export const afterTyping = (typing) =>
  new Promise((resolve) => setTimeout(resolve, typing ? TYPING_PAUSE_MS : 0));

/** @param {string} css */
export function adoptStyles(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/**
 * @param {string} label
 * @param {string} outline A path in a box of 20 × 20.
 * @param {() => unknown} action
 */
export function iconButton(label, outline, action) {
  const made = button("", action, { "aria-label": label, title: label });
  const icon = svgElement("svg", { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" });
  icon.append(svgElement("path", { d: outline }));
  made.append(icon);
  return made;
}

/**
 * Why an activity cannot use this graph, and a way on. The user's own work stays as it is.
 * @param {Context} context
 * @param {string} reason
 * @param {string} exampleName
 */
export function refusal({ store, session }, reason, exampleName) {
  const title = document.querySelector(`#examples [value="${exampleName}"]`)?.textContent;
  const open = () => session.copy(standIn(exampleName, store.work));
  return element(
    "div",
    { class: "refusal" },
    element("p", { role: "status" }, reason),
    button(`Use an example: ${title}`, open, { class: "primary" }),
  );
}

/**
 * Repeat a call that works in slices, until it has more to say than how far it is.
 * @param {Call} call
 * @param {string} name
 * @param {object} payload
 * @param {(fraction: number) => void} onProgress
 */
export async function finished(call, name, payload, onProgress) {
  for (;;) {
    const reply = await call(`classroom.${name}`, payload);
    if (!("fraction" in reply)) return reply;
    onProgress(reply.fraction);
  }
}

/**
 * A function that has a task run soon, but never twice at a time. Unlike a `Runner` it drops no
 * answer, so a dragged slider or vertex shows every picture that there was time for.
 * @param {() => Promise<void>} task It reads the state when it starts, and does not throw.
 */
export function coalesced(task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await task();
    }
    running = false;
  };
}

/**
 * A test of whether some values differ from those that it was last given.
 * @returns {(...values: unknown[]) => boolean}
 */
export function changeDetector() {
  /** @type {unknown[] | undefined} */
  let last;
  return (...values) => {
    const changed = values.some((value, i) => !last || value !== last[i]);
    last = values;
    return changed;
  };
}

/** @param {number} number */
export const formatted = (number) => number.toLocaleString("en");
