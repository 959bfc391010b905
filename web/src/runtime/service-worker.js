/**
 * Keeps one whole version of the site. A new version is used only when all of its files have
 * arrived and been checked, so an update never mixes two.
 */
import { cacheName, TAKE_OVER } from "./messages.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FOLDER = worker.registration.scope;
const CACHE = cacheName(FOLDER, VERSION);
const PAGE = "index.html";

/** An asset's name holds its hash, so a copy from any version's cache is the same file. */
const isAsset = (/** @type {string} */ name) => name.startsWith("assets/");

/**
 * @param {Response | undefined} response
 * @param {string} integrity
 */
async function isIntact(response, integrity) {
  if (!response) return false;
  const hash = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  return integrity === `sha256-${btoa(String.fromCharCode(...new Uint8Array(hash)))}`;
}

/**
 * @param {string} name
 * @param {string} integrity
 */
async function obtain(name, integrity) {
  const kept = await caches.match(name);
  if (kept && (await isIntact(kept, integrity))) return kept;
  // The browser's own cache saves a download, unless what it holds is stale.
  return fetch(name, { integrity }).catch(() => fetch(name, { integrity, cache: "reload" }));
}

/** Some hosts add to a page or redirect it, so it is known by its version and stored afresh. */
async function obtainPage() {
  const html = await (await fetch(PAGE, { cache: "reload" })).text();
  if (!html.includes(VERSION)) throw new Error(`${PAGE} belongs to another version`);
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/** The page goes in last, so a cache that has it is complete. */
async function install() {
  const cache = await caches.open(CACHE);
  const page = await obtainPage();
  await Promise.all(
    Object.entries(FILES).map(async ([name, hash]) => cache.put(name, await obtain(name, hash))),
  );
  await cache.put(PAGE, page);
}

/** Another site on the same origin, or the browser, may have deleted the cache. */
async function restore() {
  if (!(await caches.match(PAGE, { cacheName: CACHE }))) await install().catch(() => {});
}

async function activate() {
  await worker.clients.claim();
  // Another tab may still run the version before, and load one of its scripts later.
  const tabs = await worker.clients.matchAll();
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(cacheName(FOLDER, "")) && name !== CACHE,
  );
  if (tabs.length <= 1) await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @param {string} name
 */
async function answer(request, name) {
  const kept = await caches.match(name, { cacheName: CACHE });
  return kept ?? (isAsset(name) ? await caches.match(name) : undefined) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => {
  if (event.data === TAKE_OVER) worker.skipWaiting();
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(FOLDER)) return;
  const name = request.url.slice(FOLDER.length).split(/[?#]/)[0] || PAGE;
  if (name === PAGE) event.waitUntil(restore());
  if (name === PAGE || name in FILES || isAsset(name)) event.respondWith(answer(request, name));
});
