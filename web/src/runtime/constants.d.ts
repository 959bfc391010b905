// Values that the build writes into the workers' scripts.

/** Pyodide's description of itself, from its lock file. */
declare const PYODIDE_INFO: import("pyodide").Lockfile["info"];

/** A hash of the whole site. */
declare const VERSION: string;

/** Each file to keep offline, besides the page, with its hash. */
declare const FILES: Record<string, string>;
