/** The field in which a name or a value is typed, right on its vertex or edge. */

import { element } from "../dom.js";
import "./field.css";

/**
 * @typedef {object} Request
 * @property {boolean} isEdge
 * @property {string | Promise<string>} text What stands there now. Typing need not wait for it.
 * @property {() => {x: number, y: number}} place In pixels from the corner of the window.
 * @property {(text: string) => void} onText
 * @property {"old" | "new" | "quiet"} kind On what is new, the pointer goes through the field to
 *   the drawing, so that drawing goes on. A quiet one calls up a phone's keyboard only when tapped.
 */

const NARROWEST = "3em";

export class Field {
  #frame;
  #input = element("textarea", {
    id: "writing",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "done",
    wrap: "off",
    hidden: "",
  });
  /** @type {Request | null} */
  #request = null;
  #isTyped = false;
  #nextFrame = 0;

  /** @param {HTMLElement} frame The drawing's. The field is beside it, so its keys are no shortcuts. */
  constructor(frame) {
    const input = this.#input;
    this.#frame = frame;
    frame.after(input);
    input.addEventListener("blur", () => this.close());
    input.addEventListener("keydown", (event) => this.#key(event));
    input.addEventListener("input", () => {
      this.#isTyped = true;
    });
    input.addEventListener("pointerdown", () => {
      input.inputMode = "text";
    });
    // A phone's keyboard must stay until the finger lifts, or the drawing would move under it.
    frame.addEventListener("pointerdown", (e) => e.pointerType === "touch" || this.close(), true);
    frame.addEventListener("pointerup", () => this.close(), true);
  }

  get isOpen() {
    return this.#request !== null;
  }

  /** @param {Request} request */
  open(request) {
    const input = this.#input;
    this.close();
    this.#request = request;
    this.#isTyped = false;
    input.ariaLabel = request.isEdge ? "Weight or label of the edge" : "Name of the vertex";
    input.placeholder = request.isEdge ? "value" : "name";
    input.inputMode = request.kind === "quiet" ? "none" : "text";
    input.dataset.kind = request.kind;
    input.hidden = false;
    const show = (/** @type {string} */ text) => {
      if (this.#request !== request || this.#isTyped) return;
      input.value = input.defaultValue = text;
      input.select();
    };
    show(typeof request.text === "string" ? request.text : "");
    if (typeof request.text !== "string") request.text.then(show);
    this.#follow();
    input.focus({ preventScroll: true });
  }

  /** @param {boolean} [takes] Whether what was typed counts. */
  close(takes = true) {
    const [input, request] = [this.#input, this.#request];
    if (!request) return;
    this.#request = null;
    cancelAnimationFrame(this.#nextFrame);
    if (document.activeElement === input) this.#frame.focus({ preventScroll: true });
    input.hidden = true;
    const isChanged = this.#isTyped && input.value !== input.defaultValue;
    const isBlank = request.kind !== "old" && !input.value.trim();
    if (takes && isChanged && !isBlank) request.onText(input.value);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { key, shiftKey, ctrlKey, metaKey, isComposing } = event;
    if ((ctrlKey || metaKey) && ["z", "y"].includes(key.toLowerCase())) {
      // Undo is the field's own once something is typed, and the page's until then.
      if (this.#isTyped) event.stopPropagation();
      else this.close();
    } else if (!isComposing && (key === "Escape" || (key === "Enter" && !shiftKey))) {
      event.preventDefault();
      this.close(key === "Enter");
    }
  }

  /** Keep to the place and to the size of the text, whatever moves the drawing meanwhile. */
  #follow() {
    const input = this.#input;
    if (!this.#request) return;
    input.rows = input.value.split("\n").length;
    input.style.width = NARROWEST;
    input.style.width = `calc(${input.scrollWidth}px + 1em)`;
    const { left, top, width, height } = this.#frame.getBoundingClientRect();
    const { x, y } = this.#request.place();
    /** @type {(middle: number, size: number, room: number) => string} */
    const within = (middle, size, room) =>
      `${Math.max(0, Math.min(middle - size / 2, room - size))}px`;
    input.style.left = within(x - left, input.offsetWidth, width);
    input.style.top = within(y - top, input.offsetHeight, height);
    this.#nextFrame = requestAnimationFrame(() => this.#follow());
  }
}
