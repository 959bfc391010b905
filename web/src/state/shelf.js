/** Recent work in the browser's storage, one entry for each piece, so none overwrites another. */

import { essentials, workFrom } from "./work.js";

/** @import { Work } from "./work.js" */
/** @typedef {{id: string, time: number, work: Work}} Entry */

const PREFIX = "disklink.v1.work.";
const TAB = "disklink.v1.tab";
const CAPACITY = 20;

export const newId = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/**
 * Storage may be forbidden (a sandboxed frame, a privacy setting), full or garbled.
 * @template T
 * @param {() => T} action
 */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * @param {string | null} json
 * @returns {Entry}
 */
function entryFrom(json) {
  const { id, time, work } = JSON.parse(json ?? "");
  return { id: String(id), time: Number(time), work: workFrom(work) };
}

/** @type {(id: string, work: Work) => string} */
const entryJson = (id, work) => JSON.stringify({ id, time: Date.now(), work: essentials(work) });

const keys = () => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));

/** Newest first. */
export function recent() {
  return (attempt(keys) ?? [])
    .flatMap((key) => attempt(() => entryFrom(localStorage.getItem(key))) ?? [])
    .sort((a, b) => b.time - a.time);
}

/**
 * Store the user's own work, and say whether that succeeded.
 * @param {string} id
 * @param {Work} work
 */
export function keep(id, work) {
  const kept = attempt(() => {
    localStorage.setItem(PREFIX + id, entryJson(id, work));
    if (keys().length > CAPACITY) {
      for (const old of recent().slice(CAPACITY)) localStorage.removeItem(PREFIX + old.id);
    }
    return true;
  });
  return kept ?? false;
}

/**
 * The address lags a moment behind typing, so a reload takes the tab's last state from here.
 * @param {string} id
 * @param {Work} work
 */
export function keepForReload(id, work) {
  forgetTab();
  attempt(() => sessionStorage.setItem(TAB, entryJson(id, work)));
}

export const forgetTab = () => attempt(() => sessionStorage.removeItem(TAB));

export const beforeReload = () => attempt(() => entryFrom(sessionStorage.getItem(TAB)));
