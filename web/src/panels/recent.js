/** The list of the user's earlier work. */

import { button, byId, element, onClick, part } from "../dom.js";
import { recent } from "../state/storage.js";

/** @import { Opener } from "../opener.js" */
/** @import { Entry } from "../state/storage.js" */

/** More of a text than this would not fit on its one line. */
const LONGEST_EXCERPT = 200;

/** @param {Entry} entry */
function describe({ time, work: { text, fileName, positions } }) {
  const lines = text
    .trim()
    .slice(0, LONGEST_EXCERPT)
    .split(/\s*\n\s*/);
  const when = new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const count = positions.length;
  const size = count && `${count.toLocaleString("en")} ${count === 1 ? "vertex" : "vertices"}`;
  const facts = [fileName, size, when].filter(Boolean);
  return [element("span", {}, lines.join(" · ")), element("small", {}, facts.join(" · "))];
}

/**
 * @param {Opener} opener
 * @param {() => unknown} save Stores the work that is open, so that the list has it as it is now.
 */
export function mountRecent(opener, save) {
  const dialog = byId("recent-dialog", HTMLDialogElement);

  /** @param {Entry} entry */
  function item(entry) {
    const choice = button("", () => {
      dialog.close();
      opener.openStored(entry);
    });
    choice.append(...describe(entry));
    return element("li", {}, choice);
  }

  onClick("recent", () => {
    save();
    part("recent-work").replaceChildren(...recent().map(item));
    dialog.showModal();
  });
}
