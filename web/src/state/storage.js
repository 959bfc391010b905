/** Recent work in the browser's storage, one entry for each piece, so none overwrites another. */

import { essentials, workFrom } from "./work.js";

/** @import { Piece } from "./store.js" */
/** @import { Work } from "./work.js" */

/**
 * @typedef {{id: string, time: number}} Version One state of a stored entry.
 * @typedef {Version & {work: Work, isCopy?: boolean}} Entry
 */

const PREFIX = "disklink.v1.work.";
const TAB = "disklink.v1.tab";
const PROBE = "disklink.v1.probe";
const CAPACITY = 50;
/** Frames share their tab's storage, so they leave it to the page around them. */
const ownsTab = () => window === window.top;

/** @type {Map<string, Version>} By a piece's id: the entry as this tab last read or wrote it. */
const versions = new Map();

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
 * @param {string} key
 * @returns {Entry | undefined}
 */
const entryAt = (key) =>
  attempt(() => {
    const { id, time, work, isCopy } = JSON.parse(localStorage.getItem(key) ?? "");
    return { id: String(id), time: Number(time), work: workFrom(work), isCopy };
  });

const keys = () => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));

/** Newest first. */
export function recent() {
  return (attempt(keys) ?? []).flatMap((key) => entryAt(key) ?? []).sort((a, b) => b.time - a.time);
}

/** What to go on with. An attempt at a challenge must not hide the drawing that it is a copy of. */
export function latest() {
  const all = recent();
  return all.find(({ isCopy }) => !isCopy) ?? all.at(0);
}

/**
 * Go on with a stored entry, and get an id for it under which `save` replaces that entry.
 * @param {Version} version
 */
export function adopt({ id: storedAs, time }) {
  const id = newId();
  versions.set(id, { id: storedAs, time });
  return id;
}

/** @param {string} id */
export const storedIdOf = (id) => versions.get(id)?.id;

/**
 * A piece that this tab had before a reload, as it is stored now.
 * @param {string} id
 * @param {string} [storedAs]
 */
export function storedWork(id, storedAs = id) {
  const entry = entryAt(PREFIX + storedAs);
  if (entry) versions.set(id, { id: entry.id, time: entry.time });
  return entry?.work;
}

/** Whether the browser lets the page use its storage at all. A full one is not blocked. */
export function isBlocked() {
  try {
    localStorage.setItem(PROBE, "");
    localStorage.removeItem(PROBE);
    return false;
  } catch {
    return !attempt(keys)?.length;
  }
}

/** @param {Work} work */
const substance = ({ text, positions, bends }) => JSON.stringify([text, positions, bends]);

/**
 * Where a piece may be stored. If another tab has changed its entry, the two part ways.
 * @param {string} id
 * @param {Work} work
 */
function placeFor(id, work) {
  const known = versions.get(id);
  const stored = entryAt(PREFIX + (known?.id ?? id));
  if (!stored) return known?.id ?? id;
  const ours = stored.time === known?.time || substance(stored.work) === substance(work);
  return ours ? stored.id : newId();
}

/**
 * Store the user's own work, and say whether that succeeded.
 * @param {string} id
 * @param {Work} work
 */
export function save(id, work, isCopy = false) {
  const saved = attempt(() => {
    const version = { id: placeFor(id, work), time: Date.now() };
    const entry = { ...version, work: essentials(work), ...(isCopy && { isCopy }) };
    localStorage.setItem(PREFIX + version.id, JSON.stringify(entry));
    versions.set(id, version);
    if (keys().length > CAPACITY) {
      for (const old of recent().slice(CAPACITY)) localStorage.removeItem(PREFIX + old.id);
    }
    return true;
  });
  return saved ?? false;
}

/** Browsers may clear a site's storage when the disk fills, unless it is marked as persistent. */
export async function askToPersist() {
  await attempt(() => navigator.storage.persist())?.catch(() => {});
}

/** @param {Piece} piece */
const packed = ({ id, work, touched }) => ({
  id,
  time: Date.now(),
  work: essentials(work),
  touched,
  version: versions.get(id),
});

/**
 * @param {any} entry
 * @returns {Piece}
 */
function unpacked({ id, work, touched, version, home }) {
  if (version) versions.set(String(id), version);
  const isOwn = Boolean(touched ?? entryAt(PREFIX + id));
  return { id: String(id), work: workFrom(work), touched: isOwn, home: home?.id ?? null };
}

/**
 * The address lags a moment behind typing, so a reload takes the tab's last state from here.
 * @param {Piece} piece
 * @param {Piece} [home] What it is a copy of.
 */
export function saveForReload(piece, home) {
  if (!ownsTab()) return;
  try {
    sessionStorage.setItem(TAB, JSON.stringify({ ...packed(piece), home: home && packed(home) }));
  } catch {
    forgetTab();
  }
}

export const forgetTab = () => attempt(() => sessionStorage.removeItem(TAB));

/** This tab's work before a reload, and then its home if it is a copy. */
export function beforeReload() {
  const read = () => {
    const entry = JSON.parse(sessionStorage.getItem(TAB) ?? "");
    return [entry, entry.home].filter(Boolean).map(unpacked);
  };
  return (ownsTab() && attempt(read)) || [];
}
