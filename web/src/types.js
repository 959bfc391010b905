/** The shapes of what `disklink_py.bridge` sends. */

/** @typedef {[name: string, x: number, y: number]} Position */
/** @typedef {[name: string, ...sides: number[]]} Frame Its four sides, then perhaps its title's. */

/**
 * @typedef {object} Geometry See docs/links.md.
 * @property {Position[]} positions
 * @property {boolean | string} boxes False for disks. A direction says where loops have their room.
 * @property {[number, number][] | null} sizes Half of each box, in the order of the positions.
 * @property {number[][] | null} bends `[u, v, x, y, …]` for each bent pair, whose ends go by their
 *   place among the positions. Null if edges stay straight.
 * @property {Frame[]} frames
 * @property {number[][]} values `[u, v, left, bottom, right, top]` for the room of a pair's texts.
 * @property {Position[]} moved Where vertices stood that have moved since the edges were routed.
 */

/**
 * @typedef {object} Shapes What an SVG paints, in its own units.
 * @property {[across: number, down: number, corner: number][]} outlines Half sizes, by vertex.
 * @property {number[][]} edges `[u, v, place, x, y, …]` for each child of `.edges`.
 * @property {number[][]} arrows `[u, v, head, x, y, …]` for each child of `.arrows`.
 * @property {number[][]} [stops] Each `[u, v]` whose edges stop short of u, at a frame.
 * @property {number[][]} [members] The vertices in each frame, however deep.
 */

/** @typedef {Record<string, string | number | boolean | null | number[]>} Reading Arguments of `parse`. */

/** @typedef {{text: string, reading: Reading}} Source */

/**
 * @typedef {object} Verdict
 * @property {boolean} valid
 * @property {boolean} routable Whether only edges are at fault, so that bending them can help.
 * @property {string} headline
 * @property {string} figures
 * @property {string} bounds
 * @property {boolean} measured Whether the costly figures are in.
 * @property {number} width
 * @property {number} height
 * @property {number} area
 * @property {number[]} badVertices Indices of the disks that are cut or overlap.
 * @property {[number, number][]} badEdges The ends of each edge at fault.
 * @property {number[]} badFrames By their places in the SVG.
 * @property {Courses} [courses] During a drag in which edges may bend.
 */

/** @typedef {Pick<Geometry, "bends" | "frames" | "values">} Courses */

/**
 * @typedef {Omit<Geometry, "moved"> & Painting} Picture
 * @typedef {object} Painting
 * @property {string} svg Its `data-index` is a vertex's place among the positions.
 * @property {Shapes} shapes
 * @property {string[]} labels In the order of the positions.
 * @property {number} radius In grid units.
 * @property {string} choice What `auto` chose and why, if it made this drawing just now.
 * @property {boolean} gridShown
 * @property {boolean} valuesShown Whether any weight or edge label is painted.
 * @property {number} namesLeftOut
 * @property {string} origin The method that made it, or "hand".
 * @property {Verdict} verdict
 * @property {string[]} notes
 */

/**
 * @typedef {object} Note
 * @property {string} text
 * @property {{label: string, reading: Reading}[]} choices Other ways to read the text.
 */

/**
 * @typedef {object} About What was read.
 * @property {string} counts
 * @property {string} readAs The title of its form or format.
 * @property {boolean} hasValues Whether any edge has a weight or a label.
 * @property {boolean} mayBeDirected Whether it is a typed list without arrows.
 * @property {string | null} direction The one that the text itself gives.
 * @property {Note[]} notes
 * @property {{text: string, faults: string[], notes: string[], showable: boolean} | null} own
 *   The check of the positions that the text itself gives.
 */

/**
 * @typedef {object} Catalog The tables that the build writes into the page.
 * @property {{name: string, summary: string, textbook: boolean, controls: string[]}[]} methods
 * @property {{name: string, title: string, ending: string, mediaType: string}[]} outputs
 * @property {{name: string, work: object}[]} examples
 * @property {{about: About, picture: Picture}} first
 * @property {{name: string, hex: string}[]} colours The palette.
 * @property {string} defaultMethod For new work.
 * @property {string} plainMethod The library's default, which draws any graph with disks.
 * @property {number} maxFileBytes
 */

/** @typedef {ReturnType<typeof import("./runtime/python.js").startPython>} Python */

export {};
