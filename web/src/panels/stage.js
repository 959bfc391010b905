/** The main drawing and the tools for looking at it. */

import { byId, onClick, part } from "../dom.js";
import { drawingOf } from "../state/work.js";
import { DrawingView, ZOOM_STEP } from "../view/drawing-view.js";
import { LiveJudge } from "../view/live-judge.js";
import { paintPreview } from "../view/preview.js";
import { mountEditTools } from "./edit-tools.js";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Layer } from "../state/work.js" */
/** @import { Python } from "../types.js" */

/** Crowded names are painted anew each time that the zoom has grown or shrunk by this factor. */
const REPAINT_FACTOR = 1.5;

/**
 * @param {Store} store
 * @param {Session} session
 * @param {DrawingView} view
 */
function mountStyle(store, session, view) {
  for (const toggle of part("layers").querySelectorAll("button")) {
    const layer = /** @type {Layer} */ (toggle.dataset.layer);
    const automatic = layer === "grid" ? "gridShown" : "valuesShown";
    const isOn = () => store.work.layers[layer] ?? Boolean(store.state.shown?.picture[automatic]);
    toggle.addEventListener("click", () => session.toggleLayer(layer, !isOn()));
    store.watch(["work", "about"], ({ about }) => {
      toggle.setAttribute("aria-pressed", String(isOn()));
      toggle.hidden = layer === "weights" && !about?.hasValues;
    });
  }
  const size = byId("font-size", HTMLInputElement);
  const reflect = () => {
    size.value = String(store.work.fontSize ?? size.defaultValue);
  };
  size.addEventListener("change", () => {
    if (!size.checkValidity()) return reflect();
    // Boxes hold the usual font and no more, so a larger one enlarges the whole picture.
    const [before, after] = [store.work.fontSize ?? 0, size.valueAsNumber].map((points) =>
      Math.max(points, Number(size.defaultValue)),
    );
    session.restyle({ fontSize: size.valueAsNumber });
    if (store.work.boxes && after !== before) view.camera.zoomBy(after / before);
  });
  store.watch(["work"], () => document.activeElement === size || reflect());
}

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Python} python
 */
export function mountStage(store, session, python) {
  let camera = store.work.camera;

  const judge = new LiveJudge(python, (verdict) => {
    store.set({ verdict });
    view.mark(verdict);
  });
  const view = new DrawingView(part("drawing"), {
    canMove: () => session.isDrawn,
    onGrab: () => session.hold(),
    onMove: (positions) =>
      judge.ask({ ...drawingOf({ ...store.work, positions }), origin: "hand" }),
    onDrop(positions, how) {
      judge.cancel();
      session.place(positions, how === "keys" ? `moving ${view.selected?.vertex}` : "");
    },
    onSelect: (words) => showSelection(words),
    onCamera(box) {
      camera = box;
      store.amend({ camera });
    },
  });
  const showSelection = mountEditTools(store, session, python, view);

  store.watch(["work"], ({ work }) => {
    if (work.camera !== camera) view.camera.look(work.camera);
    camera = work.camera;
    view.overlay?.pin(new Set(work.pinned));
  });
  store.watch(["shown"], ({ shown, work }) => {
    const svg = !shown && work.preview && paintPreview(work.preview);
    view.show(svg ? { svg } : (shown?.picture ?? null), shown?.continues);
    if (shown) view.mark(shown.picture.verdict);
    view.overlay?.pin(new Set(work.pinned));
    part("empty").hidden = shown?.picture.positions.length !== 0;
  });

  // Where names were left out, those on screen keep their size in a zoom, and more find room.
  store.watch(["work", "status"], ({ shown, status, magnification }) => {
    const isCrowded = shown?.picture.namesLeftOut || magnification > 1;
    const steps = Math.floor(Math.log(view.camera.magnification) / Math.log(REPAINT_FACTOR));
    const wanted = isCrowded ? REPAINT_FACTOR ** Math.max(steps, 0) : 1;
    if (wanted === magnification || status.state === "error") return;
    store.set({ magnification: wanted });
    if (status.state === "ready") queueMicrotask(() => session.restyle());
  });

  mountStyle(store, session, view);
  onClick("redraw", () => session.redraw("fresh"));
  onClick("zoom-in", () => view.camera.zoomBy(ZOOM_STEP));
  onClick("zoom-out", () => view.camera.zoomBy(1 / ZOOM_STEP));
  onClick("fit", () => view.camera.fit());
}
