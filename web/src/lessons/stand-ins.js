/** The examples that the classroom shows in the place of the user's graph. */

import { catalog } from "../catalog.js";
import { workFrom } from "../state/work.js";

/** @import { Work } from "../state/work.js" */

export const CHALLENGE_EXAMPLE = "petersen";

/** @param {Work} work Whether its text is none of the user's: blank, or an example's. */
export const isUntyped = ({ text }) =>
  !text.trim() || catalog.examples.some(({ work }) => "text" in work && work.text === text);

/**
 * An example with disks, in the tab and the view of some work.
 * @param {string} name
 * @param {Work} work
 */
export function standIn(name, { mode, activity, layers }) {
  const example = catalog.examples.find((one) => one.name === name);
  return workFrom({ ...example?.work, method: catalog.plainMethod, mode, activity, layers });
}
