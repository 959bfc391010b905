/** One undo list for text, options and picture, so that undo restores all three together. */

const DEPTH = 200;
/** Changes of one kind that follow each other within this time undo as one. */
const BURST_MS = 700;

/** @template T */
export class History {
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];
  #kind = "";
  #time = 0;

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {T} before The state that a change is about to replace.
   * @param {string} [kind] Names changes that come in bursts, such as typing.
   */
  record(before, kind = "") {
    const now = performance.now();
    if (!kind || kind !== this.#kind || now - this.#time > BURST_MS) {
      this.#past = [...this.#past.slice(1 - DEPTH), before];
    }
    this.#future = [];
    this.#kind = kind;
    this.#time = now;
  }

  /** @param {T} current */
  undo(current) {
    return this.#shift(this.#past, this.#future, current);
  }

  /** @param {T} current */
  redo(current) {
    return this.#shift(this.#future, this.#past, current);
  }

  /**
   * @param {T[]} from
   * @param {T[]} to
   * @param {T} current
   */
  #shift(from, to, current) {
    this.#kind = "";
    if (from.length) to.push(current);
    return from.pop();
  }
}
