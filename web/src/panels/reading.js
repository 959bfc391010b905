/** The "Read as" menu of the forms that fit the text, and the menus of a table's columns. */

import { element, part } from "../dom.js";
import { patienceFor } from "../drawer.js";
import { sourceOf } from "../state/work.js";
import "../styles/reading.css";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Python, Reading } from "../types.js" */

/**
 * @typedef {object} Readings See bridge/readings.py.
 * @property {{title: string, reading: Reading, chosen: boolean}[]} forms
 * @property {{names: string[], chosen: number[], reading: Reading} | null} columns
 */

/** Milliseconds of rest before Python is asked, so that the next key does not wait for it. */
const REST = 250;
const PARTS = ["Start", "End", "Value"];

/**
 * @param {HTMLSelectElement} menu
 * @param {string[]} titles
 * @param {number} chosen
 */
function fill(menu, titles, chosen) {
  // New options would close a menu that is open.
  if (String([...menu.options].map(({ text }) => text)) !== String(titles)) {
    menu.replaceChildren(...titles.map((title) => element("option", {}, title)));
  }
  menu.selectedIndex = chosen;
}

/**
 * The columns after one part has got another. A part that had it takes the one left free.
 * @param {number[]} chosen By their numbers from 1.
 * @param {number} part
 * @param {number} column Or 0 for no value.
 * @param {number} count
 */
function withColumn(chosen, part, column, count) {
  const free = Array.from({ length: count }, (_, i) => i + 1).find((i) => !chosen.includes(i));
  const left = chosen[part] ?? free;
  const columns = PARTS.map((_, i) =>
    i === part ? column : chosen[i] === column ? left : chosen[i],
  );
  return columns[0] && columns[1] ? columns.filter((/** @type {unknown} */ i) => i) : chosen;
}

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Python} python
 */
export function mountReading(store, session, python) {
  /** @type {Readings} */
  let offered = { forms: [], columns: null };
  const forms = element("select", { id: "read-as" });
  const label = element("label", { class: "read-as" }, "Read as ", forms);
  const menus = PARTS.map((name) => element("select", { id: `column-${name.toLowerCase()}` }));
  const labels = menus.map((menu, i) => element("label", {}, PARTS[i], menu));
  const columns = element("fieldset", { id: "columns", "aria-label": "Columns" }, ...labels);
  part("counts").before(label, columns);

  function show() {
    const table = offered.columns;
    const chosen = offered.forms.findIndex((form) => form.chosen);
    fill(
      forms,
      offered.forms.map(({ title }) => title),
      chosen,
    );
    label.hidden = !offered.forms.some(({ title }) => title);
    columns.hidden = !table;
    for (const [i, menu] of table ? menus.entries() : []) {
      const [names, column] = [table?.names ?? [], table?.chosen[i] ?? 0];
      if (i < 2) fill(menu, names, column - 1);
      else fill(menu, ["none", ...names], column);
    }
  }

  forms.addEventListener("change", () =>
    session.readAs(offered.forms[forms.selectedIndex].reading),
  );
  for (const [i, menu] of menus.entries()) {
    menu.addEventListener("change", () => {
      if (!offered.columns) return;
      const { names, chosen, reading } = offered.columns;
      const column = menu.selectedIndex + Number(i < 2);
      offered.columns.chosen = withColumn(chosen, i, column, names.length);
      show();
      session.readAs({ ...reading, columns: offered.columns.chosen });
    });
  }

  /** @type {ReturnType<typeof sourceOf> | null} */
  let asked = null;
  let timer = 0;
  store.watch(["work", "about", "status", "loading"], ({ work, about, status, loading }) => {
    if (work.text === asked?.text && work.reading === asked.reading) return;
    asked = null;
    clearTimeout(timer);
    label.setAttribute("aria-busy", "true");
    if (status.state !== "ready" && status.state !== "error") return;
    // Until Python has tried the other forms, the menu has the one in use.
    const title = about?.readAs ?? "";
    if (!status.error && !forms.value.startsWith(title || "\n")) {
      offered = { forms: [{ title, reading: work.reading, chosen: true }], columns: null };
      show();
    }
    if (loading || work.mode === "embed") return;
    timer = window.setTimeout(async () => {
      const source = sourceOf(work);
      asked = source;
      /** @type {Readings | null} */
      const reply = await python.call("readings", { source }, patienceFor(work)).catch(() => null);
      if (asked !== source) return;
      offered = reply ?? offered;
      show();
      label.removeAttribute("aria-busy");
    }, REST);
  });
}
