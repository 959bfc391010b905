/** What a call to Python can reject with. */

/** Python refused a request; the message is for the user. */
export class PythonError extends Error {
  name = "PythonError";

  /**
   * @param {string} message
   * @param {number | null} [line] The line of the user's text that caused it.
   */
  constructor(message, line = null) {
    super(message);
    this.line = line;
  }
}

/** The worker crashed, got stuck or was restarted. A new one is starting, with no state. */
export class WorkerLost extends Error {
  name = "WorkerLost";
}

/** Python could not be started; the message says why. `restart` tries again. */
export class LoadError extends Error {
  name = "LoadError";
}
