/** A piece of work: everything that a link, the browser's storage and the undo list hold. */

import { wasPlaced } from "./arranging.js";
import { geometryOf, isBodiless } from "./geometry.js";

/** @import { Geometry, Reading } from "../types.js" */
/** @import { Preview } from "../view/preview.js" */

/**
 * @typedef {{x: number, y: number, width: number, height: number}} Camera
 *   The centre and size of what is in view, in grid units.
 * @typedef {"grid" | "labels" | "disks" | "tightest" | "weights" | "blackAndWhite"} Layer
 * @typedef {Record<Layer, boolean | null>} Layers Null leaves the choice to Python.
 */

/**
 * @typedef {Geometry & Setting} Work Never changed in place.
 * @typedef {object} Setting
 * @property {string} text
 * @property {Reading} reading
 * @property {string} method
 * @property {string} radius
 * @property {number} seed
 * @property {string} effort
 * @property {boolean} textbook
 * @property {boolean} mayBend Whether `auto` may choose `diagram`.
 * @property {string | null} shape Null, here and in the next two, leaves it to method and text.
 * @property {string | null} direction
 * @property {string | null} root
 * @property {string | null} origin What made `positions`: a method's name or "hand". It is null
 *   while they are not yet a drawing of this text under these options.
 * @property {boolean} arranged Whether the user has placed anything: see arranging.js.
 * @property {string[]} pinned
 * @property {Layers} layers
 * @property {number | null} fontSize
 * @property {Camera | null} camera Null fits the whole drawing.
 * @property {string} mode
 * @property {unknown} activity The classroom's own state.
 * @property {string} fileName Of the file that the text came from, without its ending.
 * @property {Preview | null} preview What a link shows until its drawing has been checked.
 */

export const MODES = ["draw", "embed", "lessons", "compare", "challenge"];

/** What a missing field means. Links rely on these values, so they must never change. */
const BLANK = /** @type {Work} */ ({
  text: "",
  reading: {},
  method: "readable",
  radius: "0.5",
  seed: 0,
  effort: "normal",
  textbook: false,
  mayBend: false,
  shape: null,
  direction: null,
  root: null,
  positions: [],
  boxes: false,
  sizes: null,
  bends: null,
  frames: [],
  values: [],
  moved: [],
  origin: null,
  arranged: false,
  pinned: [],
  layers: {
    grid: true,
    labels: true,
    disks: false,
    tightest: false,
    weights: false,
    blackAndWhite: false,
  },
  fontSize: null,
  camera: null,
  mode: "draw",
  activity: null,
  fileName: "",
  preview: null,
});

/** @type {(value: any) => boolean} */
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
/** @type {(value: unknown) => boolean} */
const isText = (value) => typeof value === "string";
/** @type {(value: unknown) => boolean} */
const isOptionalText = (value) => value === null || isText(value);
/** @type {(value: unknown) => boolean} */
const isFlag = (value) => typeof value === "boolean";
/** @type {(row: any) => boolean} */
const isPosition = (row) =>
  Array.isArray(row) &&
  row.length === 3 &&
  isText(row[0]) &&
  row.slice(1).every(Number.isSafeInteger);
/** @type {(row: any) => boolean} */
const isFrame = (row) =>
  Array.isArray(row) &&
  [5, 9].includes(row.length) &&
  isText(row[0]) &&
  row.slice(1).every(Number.isSafeInteger);
/** @type {(rows: unknown) => boolean} */
const arePositions = (rows) => Array.isArray(rows) && rows.every(isPosition);
/** @type {(rows: unknown, fits: (row: number[]) => boolean) => boolean} */
const areOptionalRows = (rows, fits) =>
  rows === null ||
  (Array.isArray(rows) &&
    rows.every((row) => Array.isArray(row) && row.every(Number.isSafeInteger) && fits(row)));

/** @type {Record<keyof Work, (value: any) => boolean>} */
const ACCEPTS = {
  text: isText,
  reading: isRecord,
  method: isText,
  radius: isText,
  seed: Number.isSafeInteger,
  effort: isText,
  textbook: isFlag,
  mayBend: isFlag,
  shape: isOptionalText,
  direction: isOptionalText,
  root: isOptionalText,
  positions: arePositions,
  boxes: (boxes) => isFlag(boxes) || isText(boxes),
  sizes: (rows) =>
    areOptionalRows(rows, (row) => row.length === 2 && (Math.min(...row) > 0 || isBodiless(row))),
  bends: (rows) => areOptionalRows(rows, (row) => row.length > 2 && row.length % 2 === 0),
  frames: (rows) => Array.isArray(rows) && rows.every(isFrame),
  values: (rows) => rows !== null && areOptionalRows(rows, (row) => row.length === 6),
  moved: arePositions,
  origin: isOptionalText,
  arranged: isFlag,
  pinned: (names) => Array.isArray(names) && names.every(isText),
  layers: (layers) =>
    isRecord(layers) && Object.values(layers).every((on) => on === null || isFlag(on)),
  fontSize: (size) => size === null || Number.isFinite(size),
  camera: (camera) =>
    camera === null ||
    ([camera.x, camera.y, camera.width, camera.height].every(Number.isFinite) &&
      Math.min(camera.width, camera.height) > 0),
  mode: (mode) => MODES.includes(mode),
  activity: () => true,
  fileName: isText,
  preview: (preview) => preview === null || Array.isArray(preview),
};

const FIELDS = /** @type {(keyof Work)[]} */ (Object.keys(BLANK));

/**
 * Work from JSON of unknown origin. Unknown fields are ignored, and a malformed one throws.
 * @param {any} data
 * @returns {Work}
 */
export function workFrom(data) {
  if (!isRecord(data) || !isText(data.text)) throw new TypeError("it holds no graph");
  const given = FIELDS.filter((field) => field in data);
  const bad = given.find((field) => !ACCEPTS[field](data[field]));
  if (bad) throw new TypeError(`its field "${bad}" is malformed`);
  const work = {
    ...BLANK,
    origin: data.positions?.length ? "hand" : null,
    ...Object.fromEntries(given.map((field) => [field, data[field]])),
    layers: { ...BLANK.layers, ...data.layers },
  };
  return { ...work, arranged: work.arranged || wasPlaced(work) };
}

/**
 * The fields that `workFrom` needs to rebuild some work.
 * @param {Work} work
 */
export function essentials(work) {
  const needed = FIELDS.filter(
    (field) =>
      field === "text" ||
      field === "origin" ||
      JSON.stringify(work[field]) !== JSON.stringify(BLANK[field]),
  );
  return Object.fromEntries(needed.map((field) => [field, work[field]]));
}

/** @param {Work} work */
export const sourceOf = ({ text, reading }) => ({ text, reading });

/** @param {Work} work */
export function optionsOf(work) {
  const { method, radius, seed, effort, textbook, mayBend, shape, direction, root } = work;
  return { method, radius, seed, effort, textbook, mayBend, shape, direction, root };
}

/**
 * The arguments by which Python's `show`, `judge` and `export` know a drawing.
 * @param {Work} work
 */
export function drawingOf(work) {
  const { radius, origin, textbook } = work;
  return { source: sourceOf(work), geometry: geometryOf(work), radius, origin, textbook };
}

/** @param {Work} work */
export const styleOf = ({ layers, fontSize }) => ({ ...layers, fontSize });
