/** Getting things out of the page: files, the clipboard, and pictures as PNG. */

import { element, messageOf, parseSvg, setAttributes } from "./dom.js";
import { toast } from "./panels/messages.js";

const PNG_SCALE = 3;
/** Every browser can make a canvas of this many pixels, and with sides of this length. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Copy something that may still be in the making: Safari only allows it during the click.
 * @param {string} what Its name, for the message.
 * @param {string | Promise<Blob>} content
 * @returns {Promise<boolean>} Whether it is on the clipboard.
 */
export async function copy(what, content, type = "text/plain") {
  try {
    if (!navigator.clipboard) throw new Error("the browser allows that only over https.");
    if (typeof content === "string") await navigator.clipboard.writeText(content);
    else await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
    toast(`${what} copied`);
    return true;
  } catch (error) {
    toast(`Could not copy: ${messageOf(error)}`);
    return false;
  }
}

/**
 * @param {string} text An SVG.
 * @returns {Promise<Blob>}
 */
export async function pngOf(text) {
  const svg = parseSvg(text);
  const [across, down] = [svg.width.baseVal.value, svg.height.baseVal.value];
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(MAX_PIXELS / (across * down)),
    MAX_SIDE / Math.max(across, down),
  );
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];
  setAttributes(svg, { width, height });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser cannot make a PNG.");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0);
  return canvas.convertToBlob({ type: "image/png" });
}
