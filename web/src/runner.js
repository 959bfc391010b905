/** Runs one task at a time against Python. A newer task cancels the one before it. */

import { WorkerLost } from "./runtime/errors.js";

/** @import { Python } from "./types.js" */
/** @typedef {(name: string, payload: object, options?: {timeout: number}) => Promise<any>} Call */

/** How long an unwanted call may keep the worker before the worker is restarted. */
const PATIENCE_MS = 2500;

class Cancelled extends Error {}

export class Runner {
  #python;
  #ticket = 0;
  /** @type {Promise<unknown>} */
  #idle = Promise.resolve();
  /** @type {Promise<unknown> | null} */
  #inFlight = null;

  /** @param {Python} python */
  constructor(python) {
    this.#python = python;
  }

  /** From now on, no result of an earlier task is delivered. */
  cancel() {
    this.#ticket++;
    const unwanted = this.#inFlight;
    if (!unwanted) return;
    setTimeout(() => {
      if (this.#inFlight === unwanted) this.#python.restart();
    }, PATIENCE_MS);
  }

  /**
   * @param {(call: Call) => Promise<void>} task Its `call` throws once the task is out of date.
   * @param {(error: unknown) => void} onError
   * @param {number} [delay] Milliseconds to wait for a newer task first.
   */
  async run(task, onError, delay = 0) {
    this.cancel();
    const ticket = this.#ticket;
    const checkCurrent = () => {
      if (ticket !== this.#ticket) throw new Cancelled();
    };
    /** @type {Call} */
    const call = async (name, payload, options) => {
      await Promise.all([this.#python.ready, this.#idle]);
      checkCurrent();
      const reply = this.#python.call(name, payload, options);
      this.#inFlight = reply;
      this.#idle = Promise.allSettled([reply]).then(() => {
        this.#inFlight = null;
      });
      await this.#idle;
      checkCurrent();
      return reply;
    };
    try {
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      // A lost worker is replaced at once, so the task deserves a second try.
      await task(call).catch((error) =>
        error instanceof WorkerLost ? task(call) : Promise.reject(error),
      );
    } catch (error) {
      if (ticket === this.#ticket) onError(error);
    }
  }
}
