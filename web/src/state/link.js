/** Work as an address fragment, and back. docs/links.md describes the format. */

import { strToU8, zlibSync } from "fflate";
import { messageOf } from "../dom.js";
import { essentials, workFrom } from "./work.js";

/** @import { Work } from "./work.js" */

const VERSION = 1;
const MAX_CHARACTERS = 100_000;
const MAX_BYTES = 4_000_000;
/** Deflate expands at most about a thousandfold, so small bites keep the cap tight. */
const BITE = 512;
const DAMAGED = "This link is damaged or was cut off. Ask for it again, or for a saved drawing.";
const TOO_LARGE = "This link holds more than a link may, so it was not opened.";

class LinkError extends Error {}

/**
 * The fragment for some work, with its "#", or null when the work is too large for a link.
 * @param {Work} work
 */
export function fragmentFor(work) {
  return packed(work) ?? (work.preview ? packed({ ...work, preview: null }) : null);
}

/** @param {Work} work */
function packed(work) {
  if (work.text.length > MAX_BYTES) return null;
  // A file's name is nobody else's business.
  const bytes = strToU8(JSON.stringify(essentials({ ...work, fileName: "" })));
  if (bytes.length > MAX_BYTES) return null;
  const deflated = zlibSync(bytes, { level: bytes.length > MAX_CHARACTERS ? 4 : 9 });
  const base64 = btoa(Array.from(deflated, (byte) => String.fromCharCode(byte)).join(""));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return payload.length > MAX_CHARACTERS ? null : `#v${VERSION}.${payload}`;
}

/**
 * The fragment of a pasted text that is nothing but a DiskLink link, from whichever copy.
 * @param {string} text
 */
export const fragmentIn = (text) =>
  /^\s*(?:(?:https?|file):[^\s#]*)?(#v\d+\.[\w-]{16,})\s*$/.exec(text)?.[1];

/**
 * The work in a fragment. Rejects with a message for the user.
 * @param {string} fragment
 * @returns {Promise<Work>}
 */
export async function workIn(fragment) {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError("This link was made by a newer DiskLink. Open it in an up-to-date copy.");
  }
  if (Number(version) !== VERSION) throw new LinkError(DAMAGED);
  if (payload.length > MAX_CHARACTERS) throw new LinkError(TOO_LARGE);
  let data;
  try {
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    data = JSON.parse(await inflated(Uint8Array.from(binary, (letter) => letter.charCodeAt(0))));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
  try {
    return workFrom(data);
  } catch (error) {
    throw new LinkError(`This link is damaged: ${messageOf(error)}.`);
  }
}

/**
 * The browser's own inflater is used here because it verifies the checksum.
 * @param {Uint8Array<ArrayBuffer>} deflated
 */
async function inflated(deflated) {
  let offset = 0;
  const bites = new ReadableStream({
    pull(controller) {
      if (offset >= deflated.length) return controller.close();
      controller.enqueue(deflated.subarray(offset, offset + BITE));
      offset += BITE;
    },
  });
  const reader = bites.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new LinkError(TOO_LARGE);
    }
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}
