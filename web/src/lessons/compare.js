/** The Compare tab: the graph under every method that applies, and under NetworkX's. */

import { element, messageOf, parseSvg } from "../dom.js";
import { Runner } from "../runner.js";
import { PythonError } from "../runtime/errors.js";
import { geometryOf } from "../state/geometry.js";
import { newId } from "../state/storage.js";
import { optionsOf, sourceOf } from "../state/work.js";
import { afterTyping, changeDetector, finished, formatted, refusal } from "./shared.js";

/** @import { Activity, Context } from "../panels/modes.js" */
/** @import { Call } from "../runner.js" */
/** @import { Result } from "./types.js" */
/** @typedef {{name: string, title: string, summary: string}} Entrant */

const CHOOSE = "Choose a drawing to go on with it.";

/** @param {Result} result */
function figuresOf({ area, width, height, bound, resolution, crossings }) {
  const rows = {
    Area: formatted(area),
    Grid: `${formatted(width)} × ${formatted(height)}`,
    "Proven bound": bound === null ? "none" : formatted(bound),
    Resolution: resolution ?? "–",
    Crossings: crossings === null ? "not counted" : formatted(crossings),
  };
  const cells = Object.entries(rows).map(([term, value]) =>
    element("div", {}, element("dt", {}, term), element("dd", {}, value)),
  );
  return element("dl", {}, ...cells);
}

/** @param {unknown} error One method's failure need not end the whole comparison. */
function asRefusal(error) {
  if (error instanceof PythonError) return { refusal: error.message };
  throw error;
}

/** One entrant. Its button covers all of it. */
class Card {
  /** @type {Result | undefined} */
  result;
  progress;
  #take;
  #badge = element("span", { class: "badge" });
  #picture = element("div", { class: "drawing", "aria-hidden": "true" });

  /**
   * @param {Entrant} entrant
   * @param {(result: Result) => void} onTake
   */
  constructor({ name, title, summary }, onTake) {
    const label = `Take the drawing by ${title}`;
    this.#take = element("button", { type: "button", "aria-label": label, disabled: "" }, title);
    this.#take.addEventListener("click", () => this.result && onTake(this.result));
    this.progress = element("progress", { "aria-label": `Drawing by ${title}`, value: "0" });
    this.#picture.append(this.progress);
    const heading = element("h3", {}, this.#take, this.#badge);
    this.root = element("li", { "data-method": name, title: summary }, heading, this.#picture);
  }

  /** @param {Result} result */
  show(result) {
    this.result = result;
    this.#take.disabled = false;
    this.#picture.replaceChildren(parseSvg(result.svg));
    this.root.append(figuresOf(result));
  }

  get hasBends() {
    return Boolean(this.result?.bends?.length);
  }

  /** @param {number} leastArea Of the valid drawings with straight edges so far. */
  rank(leastArea) {
    const { spoilt = 0, area, claim, convexFaces } = this.result ?? {};
    const merits = [
      this.hasBends ? "with bends" : claim || (area === leastArea && "smallest here"),
      convexFaces && "convex faces",
    ];
    const faults = `${formatted(spoilt)} ${spoilt === 1 ? "disk" : "disks"} cut`;
    this.#badge.textContent = spoilt ? faults : merits.filter(Boolean).join(", ");
    this.#badge.classList.toggle("bad", spoilt > 0);
  }
}

/** @type {(container: HTMLElement, context: Context) => Activity} */
export function mountCompare(container, context) {
  const { store, session, python } = context;
  const runner = new Runner(python);
  const changed = changeDetector();
  const textbook = element("input", { type: "checkbox" });
  const intro = element("p", {}, CHOOSE);
  const cards = element("ul", { class: "cards" });
  const leftOut = element("ul", { class: "left-out" });
  const notice = element("div", { class: "notice" });
  const choice = element("label", { class: "knob" }, textbook, "Textbook constants");
  const bar = element("div", { class: "bar" }, intro, choice);
  const root = element("div", { class: "classroom compare" }, bar, cards, leftOut, notice);
  container.append(root);

  const wantsTextbook = () => /** @type {any} */ (store.work.activity)?.textbook === true;
  textbook.addEventListener("change", () => {
    const before = typeof store.work.activity === "object" ? store.work.activity : null;
    store.amend({ activity: { ...before, textbook: textbook.checked } });
  });

  /** @param {Result} result It becomes another piece of work, beside the one that was compared. */
  function take(result) {
    const { origin, textbook } = result;
    const options = origin === "hand" ? {} : { method: origin, textbook };
    const drawing = { ...geometryOf(result), shape: "disk", origin, arranged: false };
    const view = { camera: null, mode: "draw", preview: null };
    session.open({ ...store.work, ...options, ...drawing, ...view }, newId(), true);
  }

  /** @param {Call} call */
  async function compare(call) {
    const source = sourceOf(store.work);
    const options = { ...optionsOf(store.work), textbook: wantsTextbook() };
    /** @type {{entrants: Entrant[], refusal?: string}} */
    const reply = await call("classroom.entrants", { source });
    if (reply.refusal) return stop("refused", refusal(context, reply.refusal, "dodecahedron"));
    const all = reply.entrants.map((entrant) => ({ ...entrant, card: new Card(entrant, take) }));
    cards.replaceChildren(...all.map(({ card }) => card.root));
    leftOut.replaceChildren();
    notice.replaceChildren();
    let leastArea = Infinity;
    // The searches are listed first and take longest.
    for (const { name, title, card } of all.toReversed()) {
      const result = await finished(call, "entry", { source, options, name }, (fraction) => {
        card.progress.value = fraction;
      }).catch(asRefusal);
      if (result.refusal) {
        card.root.remove();
        leftOut.prepend(element("li", {}, `Without ${title}: ${result.refusal}.`));
        continue;
      }
      card.show(result);
      if (!card.hasBends) {
        if (!result.spoilt) leastArea = Math.min(leastArea, result.area);
        const bound = formatted(result.lowerBound);
        intro.textContent = `${CHOOSE} With straight edges, none can have an area below ${bound}.`;
      }
      for (const other of all) other.card.rank(leastArea);
    }
    root.dataset.state = "ready";
  }

  /**
   * @param {"refused" | "error"} state
   * @param {HTMLElement} reason
   */
  function stop(state, reason) {
    notice.replaceChildren(reason);
    root.dataset.state = state;
  }

  function update() {
    const { text, reading, radius, seed, effort } = store.work;
    textbook.checked = wantsTextbook();
    if (!changed(text, reading, radius, seed, effort, textbook.checked)) return;
    const pause = afterTyping(Boolean(root.dataset.state));
    root.dataset.state = "working";
    const fail = (/** @type {unknown} */ error) =>
      stop("error", refusal(context, messageOf(error), "dodecahedron"));
    runner.run((call) => pause.then(() => compare(call)), fail);
  }

  update();
  return { update, unmount: () => runner.cancel() };
}
