/** The line under the drawing: the verdict or the error, and progress. */

import { catalog } from "../catalog.js";
import { byId, element, onClick, part } from "../dom.js";

/** @import { Session } from "../session.js" */
/** @import { State, Store } from "../state/store.js" */

/**
 * @param {State} state
 * @returns {[string, string]} A headline, and what follows it.
 */
function wording({ status, verdict }) {
  if (status.error) {
    const { message } = status.error;
    return [message.charAt(0).toUpperCase() + message.slice(1), ""];
  }
  return verdict ? [verdict.headline, verdict.figures] : ["", ""];
}

/**
 * @param {Store} store
 * @param {Session} session
 */
export function mountVerdict(store, session) {
  const line = part("status");
  const progress = byId("progress", HTMLProgressElement);

  onClick("stop", () => session.stop());
  onClick("fall-back", () => session.setOptions({ method: catalog.plainMethod }));
  onClick("as-edges", () => session.readAs({ ...store.work.reading, format: "edgelist" }));
  onClick("measure", () => session.refresh({ measure: true }));
  for (const intent of /** @type {const} */ (["repair", "route"])) {
    onClick(intent, () => {
      session.redraw(intent);
      part("drawing").focus({ preventScroll: true });
    });
  }

  store.watch(["status", "verdict", "loading"], (state) => {
    const { status, verdict, loading } = state;
    const [headline, figures] = wording(state);
    const settled = status.state === "ready";
    if (line.textContent !== `${headline} ${figures}`) {
      line.replaceChildren(element("strong", {}, headline), " ", element("span", {}, figures));
    }
    line.dataset.state = loading && status.state === "ready" ? "loading" : status.state;
    line.dataset.valid = String(verdict?.valid ?? "");
    line.toggleAttribute("data-stale", !state.work.origin || Boolean(status.error));
    // A screen reader should hear a search's result, not each picture on the way there.
    line.setAttribute("aria-busy", String(status.state === "working"));
    part("bounds").textContent = status.error ? "" : (verdict?.bounds ?? "");

    const activity = loading ?? status;
    progress.classList.toggle("active", Boolean(loading ?? status.stoppable));
    progress.value = activity.fraction ?? 0;
    part("stage-of-work").textContent = activity.stage ?? "";
    part("stop").hidden = !status.stoppable || Boolean(loading);
    part("retry").hidden = !status.error?.retry;
    const refused = status.error && !status.error.line && !status.error.retry;
    part("fall-back").hidden =
      !refused || [catalog.defaultMethod, catalog.plainMethod].includes(state.work.method);
    part("as-edges").hidden = !status.error?.message.includes("--from edgelist");
    part("measure").hidden = !settled || verdict?.measured !== false;
    // Where one of the two remedies is refused, the other may help.
    const isIdle = !status.error && !status.stoppable;
    const isRouting = state.work.method === "route";
    const isOfText = state.shown?.work.text === state.work.text;
    part("repair").hidden = !((isIdle && verdict?.valid === false) || (refused && isRouting));
    part("route").hidden = !(verdict?.routable && (isIdle || (refused && isOfText && !isRouting)));
  });
}
