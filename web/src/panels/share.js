/** Copying the link, its QR code, and the view with only the drawing. */

import { encode } from "uqr";
import { byId, element, onClick, part, svgElement } from "../dom.js";
import { fragmentFor } from "../state/link.js";
import { withPreview } from "../state/store.js";
import { copy } from "../transfer.js";
import { previewOf } from "../view/preview.js";
import { fillScreen, leaveScreen } from "./present.js";

/** @import { Store } from "../state/store.js" */
/** @import { Activity } from "./modes.js" */
/** @import { Work } from "../state/work.js" */

/** The bytes that the largest QR code holds. */
const QR_CAPACITY = 2953;

/** @param {Work} work */
function linkTo(work) {
  const fragment = fragmentFor(work);
  return fragment && location.href.split("#")[0] + fragment;
}

/**
 * The view for a drawing-only link: it fills its frame, unless the user has zoomed in on a part.
 * @param {Work} work
 */
function closeUp({ camera, positions }) {
  const isPart =
    camera &&
    positions.some(
      ([, x, y]) =>
        2 * Math.abs(x - camera.x) > camera.width || 2 * Math.abs(y - camera.y) > camera.height,
    );
  return isPart ? camera : null;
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

function mountLargeCode() {
  const dialog = byId("qr-dialog", HTMLDialogElement);
  onClick("enlarge-qr", () => {
    part("large-qr").replaceChildren(...[...part("qr").children].map((one) => one.cloneNode(true)));
    dialog.showModal();
    fillScreen(part("large-qr"), () => dialog.close());
  });
  dialog.addEventListener("close", leaveScreen);
}

/**
 * @param {Store} store
 * @param {() => Activity | undefined} currentActivity
 */
export function mountShare(store, currentActivity) {
  const dialog = byId("share-dialog", HTMLDialogElement);
  const field = (/** @type {string} */ id) => byId(id, HTMLInputElement);

  /** @param {Work} work */
  function offerEmbed(work) {
    const src = linkTo(work) ?? "";
    const frame = element("iframe", { src, width: "640", height: "480", title: "Graph drawing" });
    field("share-embed").value = src;
    field("share-iframe").value = frame.outerHTML;
  }

  /** The frame of a lesson that is open, or else the drawing. */
  async function fillEmbed() {
    const { state } = store;
    const activity = currentActivity();
    /** @type {Work} */
    const work = { ...state.work, mode: "embed", camera: closeUp(state.work) };
    if (!activity?.file)
      return offerEmbed(withPreview({ ...state, work: { ...work, activity: null } }));
    offerEmbed({ ...work, preview: null });
    const frame = await activity.file("svg").catch(() => null);
    if (frame && store.work.activity === work.activity) {
      offerEmbed({ ...work, camera: null, preview: previewOf(frame.text) });
    }
  }

  function openDialog() {
    const work = withPreview(store.state);
    const link = linkTo(work);
    part("share-fits").hidden = !link;
    part("share-long").hidden = Boolean(link);
    part("share-local").hidden = location.protocol !== "file:";
    if (link) {
      // A preview would make the code too fine to scan from the back of a room.
      const code = qrCode(linkTo({ ...work, preview: null }) ?? link);
      part("qr").replaceChildren(code);
      part("enlarge-qr").hidden = !(code instanceof SVGElement);
      field("share-link").value = link;
      fillEmbed();
    }
    dialog.showModal();
  }

  mountLargeCode();
  onClick("share", openDialog);
  onClick("copy-link", async () => {
    const link = linkTo(withPreview(store.state));
    if (!link || !(await copy("Link", link))) openDialog();
  });
  for (const copier of dialog.querySelectorAll("[data-copy]")) {
    const source = field(copier.getAttribute("data-copy") ?? "");
    source.addEventListener("focus", () => source.select());
    copier.addEventListener("click", () => copy("Link", source.value));
  }
  store.watch(["work", "status"], (state) => {
    if (state.work.mode !== "embed") return;
    const work = { ...state.work, mode: state.work.activity ? "lessons" : "draw" };
    byId("leave-embed", HTMLAnchorElement).href = linkTo(withPreview({ ...state, work })) ?? "";
  });
}
