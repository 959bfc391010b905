/** Downloading and copying the drawing, in each format of the table and as PNG. */

import { catalog } from "../catalog.js";
import { button, byId, element, messageOf, onClick, part } from "../dom.js";
import { drawingOf, patienceFor } from "../session.js";
import { copy, pngOf, saveFile } from "../transfer.js";
import { toast } from "./messages.js";

/** @import { Store } from "../state/store.js" */
/** @import { Python } from "../types.js" */

const PNG = { name: "png", title: "PNG", ending: ".png", mediaType: "image/png" };

/**
 * @param {Store} store
 * @param {Python} python
 */
export function mountOutputs(store, python) {
  /** @type {(name: string, type: string) => Promise<Blob>} */
  async function written(name, type) {
    const { shown } = store.state;
    if (!shown) throw new Error("there is no drawing yet.");
    if (name === PNG.name) return pngOf(shown.picture.svg);
    if (name === "svg") return new Blob([shown.picture.svg], { type });
    const request = { ...drawingOf(shown.work), to: name, style: shown.work.layers };
    return new Blob([await python.call("export", request, patienceFor(shown.work))], { type });
  }

  const outputs = catalog.outputs.flatMap((one) => (one.name === "svg" ? [one, PNG] : [one]));
  for (const { name, title, ending, mediaType } of outputs) {
    const download = () =>
      written(name, mediaType).then(
        (blob) => saveFile(blob, `drawing${ending}`),
        (error) => toast(`Could not download: ${messageOf(error)}`),
      );
    const copied = name === PNG.name ? mediaType : "text/plain";
    part("outputs").append(
      element(
        "li",
        {},
        element("span", {}, title, " ", element("small", {}, ending)),
        button("Copy", () => copy(title, written(name, copied), copied), {
          "aria-label": `Copy ${title}`,
        }),
        button("Download", download, { "aria-label": `Download ${title}` }),
      ),
    );
    if (name === "svg") onClick("download", download);
    if (name === "json") onClick("share-file", download);
  }
  onClick("formats", () => byId("formats-dialog", HTMLDialogElement).showModal());
}
