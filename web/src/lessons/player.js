/** Going through the steps: buttons, a slider, the keys, and playing. */

import { element, setAttributes } from "../dom.js";
import { iconButton } from "./shared.js";

const ICONS = {
  back: "m12.5 4.5-5.5 5.5 5.5 5.5",
  next: "m7.5 4.5 5.5 5.5-5.5 5.5",
  play: "M6.5 4.5v11l9-5.5Z",
  pause: "M7 4.5v11M13 4.5v11",
};
/** A presenter's clicker sends the page keys. @type {Record<string, number | undefined>} */
const KEYS = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -1,
  PageDown: 1,
  Home: -Infinity,
  End: Infinity,
};
const HAS_OWN_KEYS = "input:not([type=checkbox]), select, textarea, [contenteditable], dialog";

/** @param {number} count The steps of a long lesson repeat, and need less reading. */
const pauseFor = (count) => Math.min(Math.max(45_000 / count, 700), 4000);

export class Player {
  #index = 0;
  #count = 1;
  #playing = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #onStep;
  #back = iconButton("Back", ICONS.back, () => this.#move(-1));
  #next = iconButton("Next", ICONS.next, () => this.#move(1));
  #play = iconButton("Play", ICONS.play, () => this.#toggle());
  #range = element("input", { type: "range", min: "1", "aria-label": "Step" });
  #counter = element("span", { class: "counter" });
  root = element("div", { class: "player" }, this.#back, this.#play, this.#next);

  /**
   * @param {(index: number) => void} onStep
   * @param {AbortSignal} signal Ends the listening for keys.
   */
  constructor(onStep, signal) {
    this.#onStep = onStep;
    this.#next.classList.add("primary");
    this.root.append(this.#range, this.#counter);
    this.#range.addEventListener("input", () =>
      this.#move(this.#range.valueAsNumber - 1 - this.#index),
    );
    addEventListener("keydown", (event) => this.#obey(event), { signal });
    signal.addEventListener("abort", () => this.pause());
  }

  /**
   * A step is on screen.
   * @param {number} index
   * @param {number} count
   */
  arrive(index, count) {
    this.#count = count;
    this.#reflect(index);
    clearTimeout(this.#timer);
    if (index === count - 1) this.pause();
    if (this.#playing) this.#timer = setTimeout(() => this.#go(index + 1), pauseFor(count));
  }

  pause() {
    clearTimeout(this.#timer);
    this.#setPlaying(false);
  }

  #toggle() {
    if (this.#playing) return this.pause();
    this.#setPlaying(true);
    this.#go((this.#index + 1) % this.#count);
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#playing = playing;
    const label = playing ? "Pause" : "Play";
    setAttributes(this.#play, { "aria-label": label, title: label });
    this.#play.querySelector("path")?.setAttribute("d", playing ? ICONS.pause : ICONS.play);
  }

  /** @param {number} steps */
  #move(steps) {
    this.pause();
    const index = Math.min(Math.max(this.#index + steps, 0), this.#count - 1);
    if (index !== this.#index) this.#go(index);
  }

  /** @param {number} index */
  #go(index) {
    this.#reflect(index);
    this.#onStep(index);
  }

  /** @param {number} index */
  #reflect(index) {
    this.#index = index;
    this.#range.max = String(this.#count);
    this.#range.valueAsNumber = index + 1;
    this.#counter.textContent = `${index + 1} / ${this.#count}`;
    // A disabled button would drop the focus.
    this.#back.setAttribute("aria-disabled", String(index === 0));
    this.#next.setAttribute("aria-disabled", String(index === this.#count - 1));
  }

  /** @param {KeyboardEvent} event */
  #obey(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !this.root.offsetParent) return;
    if (!(target instanceof Element)) return;
    const turnsPage = key.startsWith("Page") && target.matches("[type=range]");
    if (target.closest(HAS_OWN_KEYS) && !turnsPage) return;
    if (key.startsWith("Arrow") && target.matches(".zoomed:focus-visible")) return;
    const steps = KEYS[key];
    if (steps) this.#move(steps);
    else if (key === " " && !target.closest("button, a, input")) this.#toggle();
    else return;
    event.preventDefault();
  }
}
