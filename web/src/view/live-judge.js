/** Verdicts during a drag: one question at a time, always about the latest positions. */

/** @import { Python, Verdict } from "../types.js" */

export class LiveJudge {
  #python;
  #onVerdict;
  /** @type {object | null} */
  #latest = null;
  #busy = false;
  /** Counts the drags. */
  #drag = 0;

  /**
   * @param {Python} python
   * @param {(verdict: Verdict) => void} onVerdict
   */
  constructor(python, onVerdict) {
    this.#python = python;
    this.#onVerdict = onVerdict;
  }

  /** @param {object} drawing The arguments of Python's `judge`. */
  async ask(drawing) {
    this.#latest = drawing;
    if (this.#busy) return;
    this.#busy = true;
    for (let asked = null; this.#latest && asked !== this.#latest; ) {
      asked = this.#latest;
      const drag = this.#drag;
      // The check after the drop reports whatever goes wrong here.
      const verdict = await this.#python.call("judge", asked).catch(() => null);
      // A pointer that keeps moving is always a step ahead, and must still see edges give way.
      if (verdict && drag === this.#drag) this.#onVerdict(verdict);
    }
    this.#busy = false;
  }

  /** Drop any answer that is still on its way. */
  cancel() {
    this.#latest = null;
    this.#drag++;
  }
}
