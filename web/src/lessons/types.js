/** The shapes of what `disklink_py.bridge.classroom` sends. */

/** @import { Picture } from "../types.js" */

/** @typedef {{name: string, title: string, example: string}} Topic */

/**
 * @typedef {object} Knob A slider over `stops`, or a switch if there are none.
 * @property {string} name
 * @property {string} label
 * @property {number} value
 * @property {number[]} stops
 * @property {Record<string, number>} marks
 * @property {string[]} names What each stop is called, if not by its number.
 * @property {boolean} lasting Whether its setting outlasts the step.
 */

/**
 * @typedef {object} Frame
 * @property {string[]} steps The names of all steps of its lesson.
 * @property {number} index
 * @property {string} title
 * @property {string} theorem What the lesson proves.
 * @property {string} caption
 * @property {Knob[]} knobs
 * @property {{heading: string, share: number, zoom: number, svg: string}[]} panels
 * @property {boolean} stacked
 * @property {string} legend An SVG.
 */

/**
 * @typedef {Pick<Picture, "svg" | "shapes"> & Omit<import("../types.js").Geometry, "moved"> & Figures} Result
 * @typedef {object} Figures Of one method's drawing.
 * @property {string} origin
 * @property {boolean} textbook
 * @property {number} width
 * @property {number} height
 * @property {number} area
 * @property {number | null} bound
 * @property {number} lowerBound
 * @property {string} claim What is proven of its area, such as "least possible"; or nothing.
 * @property {boolean} convexFaces Whether its method has proven them so.
 * @property {string | null} resolution
 * @property {number | null} crossings
 * @property {number} spoilt The disks that are cut or overlap.
 * @property {boolean} planar Whether the graph is.
 */

export {};
