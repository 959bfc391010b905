/** Copying the link, its QR code, and the view with only the drawing. */

import { encode } from "uqr";
import { byId, element, onClick, part, svgElement } from "../dom.js";
import { fragmentFor } from "../state/link.js";
import { copy } from "../transfer.js";

/** @import { Store } from "../state/store.js" */
/** @import { Work } from "../state/work.js" */

/** The bytes that the largest QR code holds. */
const QR_CAPACITY = 2953;

/** @param {Work} work */
function linkTo(work) {
  const fragment = fragmentFor(work);
  return fragment && location.href.split("#")[0] + fragment;
}

/** @param {string} link */
function qrCode(link) {
  if (link.length > QR_CAPACITY) return element("p", {}, "This link is too long for a QR code.");
  const { data, size } = encode(link, { ecc: "L", border: 4 });
  const modules = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  const code = svgElement("svg", {
    viewBox: `0 0 ${size} ${size}`,
    role: "img",
    "aria-label": "QR code of the link",
    "shape-rendering": "crispEdges",
  });
  code.append(svgElement("path", { d: modules.join("") }));
  return code;
}

/** @param {Store} store */
export function mountShare(store) {
  const dialog = byId("share-dialog", HTMLDialogElement);
  const field = (/** @type {string} */ id) => byId(id, HTMLInputElement);

  function openDialog() {
    const link = linkTo(store.work);
    const embed = linkTo({ ...store.work, mode: "embed", activity: null });
    part("share-fits").hidden = !link;
    part("share-long").hidden = Boolean(link);
    part("share-local").hidden = location.protocol !== "file:";
    if (link) {
      const src = embed ?? link;
      const frame = element("iframe", { src, width: "640", height: "480", title: "Graph drawing" });
      part("qr").replaceChildren(qrCode(link));
      field("share-link").value = link;
      field("share-embed").value = src;
      field("share-iframe").value = frame.outerHTML;
    }
    dialog.showModal();
  }

  onClick("share", openDialog);
  onClick("copy-link", async () => {
    const link = linkTo(store.work);
    if (!link || !(await copy("Link", link))) openDialog();
  });
  for (const copier of dialog.querySelectorAll("[data-copy]")) {
    const source = field(copier.getAttribute("data-copy") ?? "");
    source.addEventListener("focus", () => source.select());
    copier.addEventListener("click", () => copy("Link", source.value));
  }
  store.watch(["work"], ({ work }) => {
    if (work.mode !== "embed") return;
    byId("leave-embed", HTMLAnchorElement).href = linkTo({ ...work, mode: "draw" }) ?? "";
  });
}
