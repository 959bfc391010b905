/** The tables of methods, outputs and examples, as Python gave them at build time. */

import { part } from "./dom.js";

/** @type {import("./types.js").Catalog} */
export const catalog = JSON.parse(part("catalog").textContent ?? "");
