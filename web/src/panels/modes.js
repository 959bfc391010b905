/** The navigation, and the classroom, whose code loads only when one of its tabs is opened. */

import { element, messageOf, part } from "../dom.js";
import { CHALLENGE_EXAMPLE, isUntyped, standIn } from "../lessons/stand-ins.js";
import { ownPiece } from "../state/copies.js";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Python } from "../types.js" */

/**
 * @typedef {object} Context What an activity gets.
 * @property {string} mode "lessons", "compare" or "challenge"; or "embed", for a lesson's frame alone.
 * @property {Python} python
 * @property {Store} store
 * @property {Session} session
 *
 * @typedef {object} Activity
 * @property {() => void} update Called whenever the work, its drawing or the status is set.
 * @property {() => void} unmount
 * @property {(to: string) => Promise<{text: string, name: string, mediaType: string}>} [file]
 *   Its picture as "svg" or "tikz", which downloads and embeds then take in place of the drawing.
 */

/**
 * What the classroom has to show, if anything. A frame in an embed waits behind its preview.
 * @param {import("../state/work.js").Work} work
 */
export function classroomFor({ mode, activity, preview }) {
  if (mode !== "embed") return mode === "draw" ? null : mode;
  return typeof (/** @type {any} */ (activity)?.lesson) === "string" && !preview ? mode : null;
}

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Python} python
 * @returns {() => Activity | undefined} The activity that is open.
 */
export function mountModes(store, session, python) {
  const container = part("activity");
  const tabs = part("modes").querySelectorAll("button");
  /** @type {Activity | undefined} */
  let activity;
  let current = "";
  let visits = 0;

  /** @param {import("../state/work.js").Work} work */
  async function enter(work) {
    const [visit, mode] = [++visits, work.mode];
    activity?.unmount();
    activity = undefined;
    container.replaceChildren();
    container.hidden = !classroomFor(work);
    document.documentElement.dataset.mode = mode;
    for (const tab of tabs) {
      if (tab.dataset.mode === mode) tab.setAttribute("aria-current", "page");
      else tab.removeAttribute("aria-current");
    }
    if (container.hidden) return;
    try {
      const { mount } = await import("../lessons/index.js");
      if (visit === visits) activity = mount(container, { mode, python, store, session });
    } catch (error) {
      container.append(element("p", { role: "alert" }, `Could not load this: ${messageOf(error)}`));
    }
  }

  /** Until the user has typed something, the challenge has a graph of its own, as each lesson has. */
  function visit(mode = "draw") {
    if (mode === store.work.mode) return;
    const { work } = ownPiece(store);
    /** @type {Record<string, typeof work | undefined>} */
    const standIns = { lessons: work, challenge: standIn(CHALLENGE_EXAMPLE, work) };
    session.visit(mode, isUntyped(work) ? standIns[mode] : undefined);
  }

  for (const tab of tabs) tab.addEventListener("click", () => visit(tab.dataset.mode));
  store.watch(["work", "shown", "status"], ({ work }) => {
    const wanted = `${work.mode} ${classroomFor(work)}`;
    if (wanted === current) return activity?.update();
    current = wanted;
    enter(work);
  });
  return () => activity;
}
