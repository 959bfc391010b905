/** The navigation, and the classroom, whose code loads only when one of its tabs is opened. */

import { element, messageOf, part } from "../dom.js";

/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Python } from "../types.js" */

/**
 * @typedef {object} Context What an activity gets.
 * @property {string} mode "lessons", "compare" or "challenge".
 * @property {Python} python
 * @property {Store} store
 * @property {Session} session
 *
 * @typedef {object} Activity
 * @property {() => void} update Called whenever the work, its drawing or the status is set.
 * @property {() => void} unmount
 */

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Python} python
 */
export function mountModes(store, session, python) {
  const container = part("activity");
  const tabs = part("modes").querySelectorAll("button");
  /** @type {Activity | undefined} */
  let activity;
  let current = "draw";
  let visits = 0;

  /** @param {string} mode */
  async function enter(mode) {
    const visit = ++visits;
    current = mode;
    activity?.unmount();
    activity = undefined;
    container.replaceChildren();
    container.hidden = mode === "draw" || mode === "embed";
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

  for (const tab of tabs) {
    tab.addEventListener("click", () => store.amend({ mode: tab.dataset.mode }));
  }
  store.watch(["work", "shown", "status"], ({ work }) => {
    if (work.mode === current) activity?.update();
    else enter(work.mode);
  });
}
