/** What the build wrote into the page about itself. */

/**
 * A file that Python needs to start.
 * @typedef {object} Part
 * @property {"worker" | "pyodide" | "library" | "wheel"} role
 * @property {string} name
 * @property {number} size In bytes.
 * @property {string} [url] Where the site has it.
 * @property {string} [gzip] Its contents in the single file, in base64.
 */

/** @typedef {Part & {bytes: Uint8Array<ArrayBuffer>}} LoadedPart */

/** @type {{parts: Part[], version?: string, notices?: string}} */
export const build = JSON.parse(document.getElementById("disklink-build")?.textContent ?? "");

/** Whether this page is the single file, which carries everything, rather than the site. */
export const isSingleFile = build.version === undefined;
