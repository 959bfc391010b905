/** The classroom's entry point. Its code and its styles load when one of its tabs is opened. */

import { mountChallenge } from "./challenge.js";
import { mountCompare } from "./compare.js";
import contests from "./contests.css" with { type: "text" };
import { mountEmbedded } from "./embedded.js";
import lesson from "./lesson.css" with { type: "text" };
import { mountLesson } from "./lesson.js";
import { withOwnGraphs } from "./own-graphs.js";
import { adoptStyles } from "./shared.js";

adoptStyles(lesson + contests);

/**
 * @param {HTMLElement} container
 * @param {import("../panels/modes.js").Context} context
 * @returns {import("../panels/modes.js").Activity}
 */
export function mount(container, context) {
  if (context.mode === "compare") return mountCompare(container, context);
  if (context.mode === "challenge") return mountChallenge(container, context);
  if (context.mode === "embed") return mountEmbedded(container, context);
  return withOwnGraphs(context, () => mountLesson(container, context));
}
