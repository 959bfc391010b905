/** Printing, with or without the verdict. media.css sets out the paper. */

import { byId, onClick } from "../dom.js";
import { attempt } from "../state/storage.js";

const VERDICT_KEY = "disklink.v1.print-verdict";

export function mountPrinting() {
  /** @type {NodeListOf<HTMLInputElement>} */
  const boxes = document.querySelectorAll("input.print-verdict");
  const reflect = (/** @type {boolean} */ wanted) => {
    for (const box of boxes) box.checked = wanted;
  };
  reflect(attempt(() => localStorage.getItem(VERDICT_KEY)) !== "false");
  for (const box of boxes) {
    box.addEventListener("change", () => {
      reflect(box.checked);
      attempt(() => localStorage.setItem(VERDICT_KEY, String(box.checked)));
    });
  }
  onClick("print", () => {
    byId("formats-dialog", HTMLDialogElement).close();
    print();
  });
}
