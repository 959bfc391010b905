/** The page's handle on Python, which runs in a worker so that the page never freezes. */
import { isSingleFile } from "./build.js";
import { LoadError, PythonError, WorkerLost } from "./errors.js";
import { loadParts } from "./parts.js";

/** @import { LoadedPart } from "./build.js" */

/** Milliseconds that one stage of start-up, or one call, may take before it counts as stuck. */
const STUCK_AFTER = 60_000;
/** The share of the progress bar that getting the files takes. */
const DOWNLOAD_SHARE = 0.7;

/**
 * @typedef {object} Call
 * @property {string} request
 * @property {number} timeout
 * @property {(result: any) => void} resolve
 * @property {(error: Error) => void} reject
 */

/** @typedef {(fraction: number, text: string) => void} OnProgress */

/** One worker, from its start to its end. It is given one call at a time, so each can be timed. */
class Session {
  /** @type {Call[]} */
  #calls = [];
  /** @type {Worker | undefined} */
  #worker;
  #ended = new AbortController();
  #started = false;
  #watchdog = 0;
  #onProgress;
  #onLost;
  #onReady = () => {};

  /**
   * @param {OnProgress} onProgress
   * @param {() => void} onLost Called when a worker that had started is gone.
   * @param {Promise<unknown>} wanted
   */
  constructor(onProgress, onLost, wanted) {
    this.#onProgress = onProgress;
    this.#onLost = onLost;
    /** @type {Promise<void>} */
    this.ready = new Promise((resolve, reject) => {
      this.#onReady = resolve;
      this.#ended.signal.addEventListener("abort", () => reject(this.#ended.signal.reason));
    });
    this.ready.catch(() => {}); // Each waiting call is told as well, so nobody has to listen.
    wanted.then(() => this.#start()).catch((error) => this.#fail(error.message));
  }

  /** @param {Call} call */
  add(call) {
    if (this.#ended.signal.aborted) call.reject(this.#ended.signal.reason);
    else if (this.#calls.push(call) === 1 && this.#started) this.#sendNext();
  }

  /** @param {Error} reason */
  end(reason) {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#ended.abort(reason);
    for (const call of this.#calls.splice(0)) call.reject(reason);
  }

  async #start() {
    if (typeof WebAssembly !== "object") {
      throw new Error("this browser has no WebAssembly, or it is switched off.");
    }
    const parts = await loadParts((done, total) => {
      const verb = isSingleFile ? "Unpacking" : "Downloading";
      this.#onProgress((DOWNLOAD_SHARE * done) / total, `${verb} Python`);
    }, this.#ended.signal);
    if (this.#ended.signal.aborted) return;
    this.#worker = new Worker(workerAddress(parts), { type: "module", name: "python" });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(event.message || "the browser refused to run its worker.");
    };
    this.#worker.postMessage(parts.map(({ role, name, bytes }) => ({ role, name, bytes })));
    this.#watch(STUCK_AFTER);
  }

  /** @param {import("./messages.js").FromWorker} message */
  #receive(message) {
    if (this.#ended.signal.aborted) return;
    if (message.type === "progress") {
      this.#watch(STUCK_AFTER);
      this.#onProgress(DOWNLOAD_SHARE + (1 - DOWNLOAD_SHARE) * message.fraction, message.text);
    } else if (message.type === "ready") {
      this.#started = true;
      this.#sendNext();
      this.#onReady();
      this.#onProgress(1, "Python is ready");
    } else if (message.type === "answer") {
      const { result, error } = JSON.parse(message.json);
      const call = this.#calls.shift();
      this.#sendNext();
      if (error) call?.reject(new PythonError(error.message, error.line));
      else call?.resolve(result);
    } else {
      this.#fail(message.reason);
    }
  }

  #sendNext() {
    clearTimeout(this.#watchdog);
    const [call] = this.#calls;
    if (!call) return;
    this.#worker?.postMessage(call.request);
    this.#watch(call.timeout);
  }

  /** @param {number} timeout */
  #watch(timeout) {
    clearTimeout(this.#watchdog);
    if (!Number.isFinite(timeout)) return;
    const reason = `it gave no answer for ${timeout / 1000} seconds.`;
    this.#watchdog = window.setTimeout(() => this.#fail(reason), timeout);
  }

  /** @param {string} reason */
  #fail(reason) {
    if (this.#ended.signal.aborted) return;
    if (this.#started) {
      this.end(new WorkerLost(`Python was restarted: ${reason}`));
      this.#onLost();
    } else {
      this.end(new LoadError(`Python could not start: ${reason}`));
    }
  }
}

/** @type {string | undefined} */
let scriptAddress;

/**
 * Chromium starts no worker from a blob: address in a page that was opened from a disk.
 * @param {LoadedPart[]} parts
 */
function workerAddress(parts) {
  const [{ bytes }] = parts.filter(({ role }) => role === "worker");
  scriptAddress ??= isSingleFile
    ? `data:text/javascript;base64,${btoa(new TextDecoder().decode(bytes))}`
    : URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));
  return scriptAddress;
}

/**
 * Starts Python, and starts it again whenever it crashes or gets stuck.
 * @param {object} [options]
 * @param {OnProgress} [options.onProgress] The fraction reaches 1 at the end of each start.
 * @param {Promise<unknown>} [options.wanted] Nothing is downloaded before this has settled.
 */
export function startPython({ onProgress = () => {}, wanted = Promise.resolve() } = {}) {
  /** @type {Session} */
  let session;
  const begin = () => {
    session = new Session(onProgress, begin, wanted);
  };
  begin();
  return {
    /** Settles when the current worker has started, or has failed to with a `LoadError`. */
    get ready() {
      return session.ready;
    },

    /**
     * Has `disklink_py.bridge.handle` answer a request. Calls run in the order they were made.
     * @param {string} name
     * @param {unknown} [payload]
     * @param {{timeout?: number}} [options] Milliseconds, from when Python takes the call up.
     * @returns {Promise<any>}
     */
    call(name, payload = {}, { timeout = STUCK_AFTER } = {}) {
      return new Promise((resolve, reject) => {
        session.add({ request: JSON.stringify({ call: name, payload }), timeout, resolve, reject });
      });
    },

    /** Stops whatever Python is doing, or tries again after a failed load. */
    restart() {
      session.end(new WorkerLost("Python was restarted."));
      begin();
    },
  };
}

/** @typedef {ReturnType<typeof startPython>} Python */
