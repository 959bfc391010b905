/**
 * Gets the files that Python starts from. They are kept, so a restart needs no network, and the
 * service worker need not download them a second time.
 */
import { build } from "./build.js";

/** @import { LoadedPart, Part } from "./build.js" */

/** Milliseconds without a single byte, on any file, after which the download counts as dead. */
const STALLED_AFTER = 30_000;

/** @type {Map<Part, LoadedPart>} */
const loaded = new Map();

/** The parts that have arrived. */
export const loadedParts = () => [...loaded.values()];

/**
 * Gets the parts that are still missing. Rejects with a message for the user.
 * @param {(done: number, total: number) => void} onProgress In bytes.
 * @param {AbortSignal} abandoned
 * @returns {Promise<LoadedPart[]>}
 */
export async function loadParts(onProgress, abandoned) {
  const missing = build.parts.filter((part) => !loaded.has(part));
  const total = missing.reduce((sum, part) => sum + part.size, 0);
  const downloads = new AbortController();
  abandoned.addEventListener("abort", () => downloads.abort());
  let done = 0;
  let watchdog = 0;
  const advance = (/** @type {number} */ bytes) => {
    clearTimeout(watchdog);
    if (downloads.signal.aborted) return;
    watchdog = window.setTimeout(() => downloads.abort(), STALLED_AFTER);
    done += bytes;
    if (total > 0) onProgress(Math.min(done, total), total);
  };
  // The requests leave at once, but the caller hears nothing before it has finished setting up.
  queueMicrotask(() => advance(0));
  try {
    await Promise.all(
      missing.map(async (part) => {
        loaded.set(part, { ...part, bytes: await load(part, advance, downloads.signal) });
      }),
    );
  } finally {
    clearTimeout(watchdog);
    downloads.abort();
  }
  return loadedParts();
}

/**
 * @param {Part} part
 * @param {(bytes: number) => void} advance
 * @param {AbortSignal} signal
 */
async function load(part, advance, signal) {
  const bytes = new Uint8Array(part.size);
  let size = 0;
  try {
    const stream = part.url ? await download(part.url, signal) : unpack(part.gzip ?? "");
    const reader = stream.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (size + next.value.length <= part.size) bytes.set(next.value, size);
      size += next.value.length;
      advance(next.value.length);
    }
  } catch (error) {
    throw new Error(`${part.name} ${explain(part, error, signal)}`, { cause: error });
  }
  if (size !== part.size) {
    throw new Error(`${part.name} is damaged: it has ${size} bytes instead of ${part.size}.`);
  }
  return bytes;
}

class Refused extends Error {}

/**
 * @param {string} url
 * @param {AbortSignal} signal
 */
async function download(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) throw new Refused(String(response.status));
  return response.body;
}

/** @param {string} base64 */
function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
}

/**
 * @param {Part} part
 * @param {unknown} error
 * @param {AbortSignal} signal
 */
function explain(part, error, signal) {
  if (!part.url) return "is damaged in this copy of the file. Download the file again.";
  if (error instanceof Refused) {
    return `could not be downloaded: the server answered ${error.message}. Reload the page.`;
  }
  const cause = signal.aborted ? "the server stopped sending" : "the connection failed";
  return `could not be downloaded: ${cause}. Check the network and try again.`;
}
