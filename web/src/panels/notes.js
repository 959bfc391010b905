/** What was read and assumed, with a button for each other reading. */

import { button, byId, element, part } from "../dom.js";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { About } from "../types.js" */

/**
 * @param {NonNullable<About["own"]>} own
 * @param {Session} session
 */
function ownPositions({ text, faults, notes, showable }, session) {
  const lines = [...faults, ...notes].map((line) => element("li", {}, line));
  return element(
    "li",
    { id: "own-positions" },
    lines.length
      ? element("details", {}, element("summary", {}, text), element("ul", {}, ...lines))
      : `${text} `,
    ...(showable ? [button("Show them as given", () => session.redraw("own")), " "] : []),
    button("Keep this layout, on the grid", () => session.redraw("repair-own")),
    " ",
    button("Keep it, and bend edges", () => session.redraw("route-own")),
  );
}

/**
 * @param {Store} store
 * @param {Session} session
 */
export function mountNotes(store, session) {
  const directed = byId("directed", HTMLInputElement);
  directed.addEventListener("change", () => {
    const { directed: _, ...reading } = store.work.reading;
    session.readAs(directed.checked ? { ...reading, directed: true } : reading);
  });
  store.watch(["work", "about"], ({ work, about }) => {
    directed.checked = work.reading.directed === true;
    directed.parentElement?.toggleAttribute("hidden", !directed.checked && !about?.mayBeDirected);
  });

  let displayed = "";
  store.watch(["about", "shown", "status"], (state) => {
    const { shown, status } = state;
    const about = status.error ? null : state.about;
    const remarks = status.state === "error" ? [] : (shown?.picture.notes ?? []);
    // Rebuilding an unchanged list would take the focus from its buttons.
    const content = JSON.stringify([about, remarks]);
    if (content === displayed) return;
    displayed = content;
    part("counts").textContent = about?.counts ?? "";
    const items = (about?.notes ?? []).map(({ text, choices }) => {
      const others = choices.map(({ label, reading }) =>
        button(label, () => session.readAs({ ...store.work.reading, ...reading })),
      );
      return element("li", {}, text, ...others.flatMap((other) => [" ", other]));
    });
    if (about?.own) items.unshift(ownPositions(about.own, session));
    part("notes").replaceChildren(...items, ...remarks.map((text) => element("li", {}, text)));
  });
}
