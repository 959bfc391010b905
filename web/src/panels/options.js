/** The method menu and its options. */

import { catalog } from "../catalog.js";
import { byId, element, part } from "../dom.js";
import { optionsOf } from "../state/work.js";

/** @import { Session } from "../session.js" */
/** @import { State, Store } from "../state/store.js" */

/** Nobody looks through a longer menu for a root. */
const MOST_ROOTS = 1000;
/** The heading of a fold has room to name so many of its options. */
const NAMED_OPTIONS = 4;

/**
 * What the method does, or for `auto` what it has chosen.
 * @param {State} state
 */
function summary({ work, shown }) {
  if (work.arranged) return "Your layout is kept until you press Redraw or choose a method.";
  const { origin = "hand", boxes = false, choice = "" } = shown?.picture ?? {};
  if (work.method === "auto" && !["hand", "repair", "route"].includes(origin)) {
    return choice || `auto chose ${origin} with ${boxes ? "boxes" : "disks"}.`;
  }
  return catalog.methods.find(({ name }) => name === work.method)?.summary ?? "";
}

/**
 * What an option is set to, or "" if it is as usual.
 * @param {Element | null} control
 */
function unusual(control) {
  if (control instanceof HTMLSelectElement) {
    const [chosen] = control.selectedOptions;
    return chosen?.value && !chosen.defaultSelected ? chosen.text : "";
  }
  if (!(control instanceof HTMLInputElement)) return "";
  if (control.type === "checkbox") return control.checked ? "" : "off";
  return control.value === control.defaultValue ? "" : control.value;
}

/** A hidden setting would puzzle, so the fold's heading names those that are not as usual. */
function summariseFold() {
  const labels = [...part("layout").querySelectorAll("label")].filter(({ hidden }) => !hidden);
  const options = labels.map(({ childNodes, control }) => {
    const words = [...childNodes].find((node) => node instanceof Text)?.data ?? "";
    return { name: words.trim().toLowerCase(), value: unusual(control) };
  });
  const changed = options.filter(({ value }) => value);
  const shown = changed.length
    ? changed.map(({ name, value }) => `${name}: ${value}`)
    : options.slice(0, NAMED_OPTIONS).map(({ name }) => name);
  part("layout-summary").textContent = shown.join(", ");
  part("layout-summary").classList.toggle("changed", changed.length > 0);
}

/** @param {Store} store */
function mountRoots(store) {
  const menu = byId("root", HTMLSelectElement);
  const [automatic] = menu.options;
  let displayed = "";
  store.watch(["work", "shown"], ({ work, shown }) => {
    const { positions = [], labels = [] } = shown?.picture ?? {};
    const entries = positions.slice(0, MOST_ROOTS).map(([name], i) => [name, labels[i] || name]);
    if (work.root !== null && !entries.some(([name]) => name === work.root)) {
      entries.push([work.root, work.root]);
    }
    if (JSON.stringify(entries) !== displayed) {
      displayed = JSON.stringify(entries);
      const options = entries.map(([value, label]) => element("option", { value }, label));
      menu.replaceChildren(automatic, ...options);
    }
    menu.value = work.root ?? "";
  });
}

/**
 * @param {Store} store
 * @param {Session} session
 */
export function mountOptions(store, session) {
  const form = part("options");
  const radius = byId("radius", HTMLInputElement);
  const seed = byId("seed", HTMLInputElement);
  const switches = /** @type {const} */ ([
    ["textbook", byId("textbook", HTMLInputElement)],
    ["mayBend", byId("may-bend", HTMLInputElement)],
  ]);
  const menus = /** @type {const} */ (["method", "effort", "shape", "direction", "root"]);

  form.addEventListener("submit", (event) => event.preventDefault());
  for (const option of menus) {
    const menu = byId(option, HTMLSelectElement);
    menu.addEventListener("change", () => session.setOptions({ [option]: menu.value || null }));
  }
  radius.addEventListener("change", () => session.setOptions({ radius: radius.value.trim() }));
  for (const [option, box] of switches) {
    box.addEventListener("change", () => session.setOptions({ [option]: box.checked }));
  }
  seed.addEventListener("change", () => {
    if (Number.isSafeInteger(seed.valueAsNumber)) session.setOptions({ seed: seed.valueAsNumber });
    else seed.value = String(store.work.seed);
  });

  // In a low window, what unfolds may be below the end of the panel.
  for (const fold of form.querySelectorAll("details")) {
    fold.querySelector("summary")?.addEventListener("click", () => {
      requestAnimationFrame(() => fold.scrollIntoView({ block: "nearest" }));
    });
  }
  mountRoots(store);
  store.watch(["work", "shown"], (state) => {
    part("method-summary").textContent = summary(state);
  });
  let displayed = "";
  store.watch(["work"], ({ work }) => {
    // Rewriting unchanged fields would wipe out what the user is typing in one.
    const options = JSON.stringify(optionsOf(work));
    if (options === displayed) return;
    displayed = options;
    for (const option of menus) byId(option, HTMLSelectElement).value = work[option] ?? "";
    radius.value = work.radius;
    seed.value = String(work.seed);
    for (const [option, box] of switches) box.checked = work[option];
    const controls = catalog.methods.find(({ name }) => name === work.method)?.controls ?? [];
    for (const label of form.querySelectorAll("label")) {
      if (label.dataset.for) label.hidden = !controls.includes(label.dataset.for);
    }
    summariseFold();
  });
}
