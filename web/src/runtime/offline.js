/** Working without a network: the service worker, and the single file. */
import { build, isSingleFile } from "./build.js";
import { cacheName, TAKE_OVER } from "./messages.js";
import { loadedParts } from "./parts.js";

export { isSingleFile };

/** Where the site offers the single file, or null in the single file itself. */
export const singleFileUrl = isSingleFile ? null : "disklink-offline.html";

/** An address for the licence notices of everything in the page. */
export const noticesUrl = isSingleFile
  ? URL.createObjectURL(new Blob([build.notices ?? ""], { type: "text/plain;charset=utf-8" }))
  : "licenses.txt";

/**
 * @typedef {object} Listeners
 * @property {() => void} [onOfflineReady] The site will now open without a network.
 * @property {(update: () => void) => void} [onUpdateAvailable] A newer version is stored whole;
 *   `update` reloads the page into it. Otherwise it takes over once every tab has been closed.
 */

/**
 * Stores the site for offline use, once Python has started and so no longer needs the network.
 * Does nothing in the single file, or where the browser allows no service worker.
 * @param {Promise<unknown>} pythonReady
 * @param {Listeners} [listeners]
 */
export async function enableOffline(pythonReady, { onOfflineReady, onUpdateAvailable } = {}) {
  try {
    if (!build.version || !navigator.serviceWorker) return;
    const workers = navigator.serviceWorker;
    // After a failed start too, since a newer version may be the cure.
    await pythonReady.catch(() => {});
    if (!workers.controller) await handOverParts(build.version);
    const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
    const watched = new Set();
    const watch = (/** @type {ServiceWorker | null} */ worker) => {
      if (!worker || watched.has(worker)) return;
      watched.add(worker);
      const replacesAnother = registration.active !== null && registration.active !== worker;
      const report = () => {
        if (worker.state === "activated" && !replacesAnother) onOfflineReady?.();
        if (worker.state === "installed" && replacesAnother) {
          onUpdateAvailable?.(() => reloadInto(worker));
        }
      };
      worker.addEventListener("statechange", report);
      report();
    };
    for (const worker of [registration.active, registration.waiting, registration.installing]) {
      watch(worker);
    }
    registration.addEventListener("updatefound", () => watch(registration.installing));
  } catch {
    // Private windows, sandboxed frames and full disks refuse; the page still works online.
  }
}

/**
 * Saves the service worker from downloading Python again.
 * @param {string} version
 */
async function handOverParts(version) {
  const cache = await caches.open(cacheName(new URL(".", location.href).href, version));
  await Promise.all(
    loadedParts().map(({ url = "", bytes }) => cache.put(url, new Response(bytes))),
  );
}

/** @param {ServiceWorker} worker */
function reloadInto(worker) {
  if (worker.state !== "installed") return location.reload(); // Another tab was first.
  worker.addEventListener("statechange", () => location.reload(), { once: true });
  worker.postMessage(TAKE_OVER);
}
