/** Mark: its menu, its offer where a graph is not planar, and what it says of a mark. */

import { button, element, part, svgElement } from "../dom.js";
import "./marks.css";
import { announce, dismiss } from "./messages.js";

/** @import { Action, Mark } from "../editing.js" */
/** @import { Store } from "../state/store.js" */

const PATH = "M3 15 8 6l4 8 5-9";
const STOPS = "M3 15h.01M17 5h.01";
const CLEAR = "Clear the mark";

/**
 * @param {[label: string, run: () => void][]} items
 * @returns {HTMLButtonElement} The one control that shows at rest.
 */
function mountMenu(items) {
  const menu = element("div", {
    id: "marks",
    popover: "auto",
    role: "group",
    "aria-label": "Mark",
  });
  const title = "Mark a shortest path or a minimum spanning tree (K)";
  const opener = element("button", {
    type: "button",
    "aria-label": "Mark",
    title,
    "data-key": "k",
  });
  const icon = svgElement("svg", { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" });
  icon.append(
    svgElement("path", { d: PATH }),
    svgElement("path", { d: STOPS, "stroke-width": 4.5 }),
  );
  opener.append(icon);
  opener.popoverTargetElement = menu;
  for (const [label, run] of items) {
    const choose = () => {
      menu.hidePopover();
      part("drawing").focus({ preventScroll: true });
      run();
    };
    menu.append(button(label, choose));
  }
  menu.firstElementChild?.toggleAttribute("autofocus", true);
  menu.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    menu.style.setProperty("--left", `${left}px`);
    menu.style.setProperty("--top", `${bottom}px`);
  });
  part("edit-tools").querySelector("[data-tool=colour]")?.after(opener);
  document.body.append(menu);
  return opener;
}

/**
 * @param {Store} store
 * @param {{mark: (what: Action["what"]) => void, choosePath: () => void, canEdit: () => boolean}} tools
 * @returns {(mark: Mark) => void} Says what the mark in the text shows, until the text changes.
 */
export function mountMarks(store, { mark, choosePath, canEdit }) {
  const clear = () => mark("nothing");
  const opener = mountMenu([
    ["Shortest path", choosePath],
    ["Minimum spanning tree", () => mark("tree")],
    [CLEAR, clear],
  ]);
  const obstacle = button("Mark the K5 or K3,3", () => mark("obstacle"), {
    title: "Draw the graph by another method, and show why it is not planar",
  });
  part("status").parentElement?.append(obstacle);
  /** @type {{note: Element | null, text: string} | null} */
  let told = null;

  store.watch(["work", "status"], ({ work, status }) => {
    obstacle.hidden = work.mode !== "draw" || !status.error?.message.includes("is not planar");
    opener.disabled = status.state !== "working" && !canEdit();
    if (told?.note?.isConnected && told.text !== work.text) dismiss();
  });
  return ({ said, edges }) => {
    if (!said) return told?.note?.isConnected && dismiss();
    announce(said, { actions: edges ? [{ label: CLEAR, run: clear }] : [] });
    told = { note: part("banner").firstElementChild, text: store.work.text };
  };
}
