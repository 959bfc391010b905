/** What the page and its workers have to agree on. */

/**
 * The Python worker's messages. It is sent the parts once, and then requests as JSON text.
 * @typedef {{type: "progress", fraction: number, text: string}
 *   | {type: "ready"}
 *   | {type: "answer", json: string}
 *   | {type: "failed", reason: string}} FromWorker
 */

/** Tells a waiting service worker to take over. Older pages send it too, so it must not change. */
export const TAKE_OVER = "take-over";

/**
 * The cache of one version of the site. Several copies of the site can share an origin.
 * @param {string} folder The site's address.
 * @param {string} version
 */
export const cacheName = (folder, version) => `disklink ${folder} ${version}`;
