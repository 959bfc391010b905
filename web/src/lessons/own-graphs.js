/** Until the user has typed something, each lesson runs on the example that shows it best. */

import { bookmarkIn } from "./bookmark.js";
import { isUntyped, standIn } from "./stand-ins.js";

/** @import { Activity, Context } from "../panels/modes.js" */
/** @import { Topic } from "./types.js" */

/** @type {Topic[]} Asked for once. */
let topics = [];

/**
 * Only a copy gives way, so a link, or an example chosen during the lesson, shows its own graph.
 * @param {Context} context
 * @param {() => Activity} mountLesson
 * @returns {Activity}
 */
export function withOwnGraphs({ store, session, python }, mountLesson) {
  let isOpen = true;

  function suit() {
    const { work, home } = store.state;
    if (!isOpen || !topics.length || !home || !isUntyped(work)) return;
    const names = topics.map(({ name }) => name);
    const { example } = topics[names.indexOf(bookmarkIn(work.activity, names).lesson)];
    const own = standIn(example, work);
    if (own.text !== work.text) session.copy(own);
  }

  // This is asked before the lesson's first frame. The lesson reports whatever goes wrong.
  if (!topics.length) {
    python.call("classroom.topics").then(
      (reply) => {
        topics = reply.topics;
        suit();
      },
      () => {},
    );
  }
  const lesson = mountLesson();
  // The caller has yet to hold on to this activity, and could not tell it of a change.
  queueMicrotask(suit);
  return {
    file: lesson.file?.bind(lesson),
    update() {
      suit();
      lesson.update();
    },
    unmount() {
      isOpen = false;
      lesson.unmount();
    },
  };
}
