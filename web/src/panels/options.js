/** The method menu and its options. */

import { catalog } from "../catalog.js";
import { byId, part } from "../dom.js";
import { optionsOf } from "../state/work.js";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */

/**
 * @param {Store} store
 * @param {Session} session
 */
export function mountOptions(store, session) {
  const form = part("options");
  const method = byId("method", HTMLSelectElement);
  const effort = byId("effort", HTMLSelectElement);
  const radius = byId("radius", HTMLInputElement);
  const seed = byId("seed", HTMLInputElement);
  const textbook = byId("textbook", HTMLInputElement);

  form.addEventListener("submit", (event) => event.preventDefault());
  method.addEventListener("change", () => session.setOptions({ method: method.value }));
  effort.addEventListener("change", () => session.setOptions({ effort: effort.value }));
  radius.addEventListener("change", () => session.setOptions({ radius: radius.value.trim() }));
  textbook.addEventListener("change", () => session.setOptions({ textbook: textbook.checked }));
  seed.addEventListener("change", () => {
    if (Number.isSafeInteger(seed.valueAsNumber)) session.setOptions({ seed: seed.valueAsNumber });
    else seed.value = String(store.work.seed);
  });

  let displayed = "";
  store.watch(["work"], ({ work }) => {
    // Rewriting unchanged fields would wipe out what the user is typing in one.
    const options = JSON.stringify(optionsOf(work));
    if (options === displayed) return;
    displayed = options;
    method.value = work.method;
    effort.value = work.effort;
    radius.value = work.radius;
    seed.value = String(work.seed);
    textbook.checked = work.textbook;
    const entry = catalog.methods.find(({ name }) => name === work.method);
    part("method-summary").textContent = entry?.summary ?? "";
    for (const label of form.querySelectorAll("label")) {
      const kind = label.dataset.for;
      if (kind) label.hidden = (kind === "textbook") !== Boolean(entry?.textbook);
    }
  });
}
