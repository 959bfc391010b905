/** The Python worker: starts Pyodide from the parts that it is sent, then answers requests. */
import { loadPyodide } from "pyodide";
// @ts-expect-error Pyodide has no types for this file.
import createPyodideModule from "pyodide/pyodide.asm.mjs";

/** @typedef {{role: string, name: string, bytes: Uint8Array<ArrayBuffer>}} Part */

/** Pyodide wants an address to fetch its files from. Nothing is ever requested from this one. */
const INDEX = "parts://pyodide/";

const send = (/** @type {import("./messages.js").FromWorker} */ message) => postMessage(message);
const progress = (/** @type {number} */ fraction, /** @type {string} */ text) =>
  send({ type: "progress", fraction, text });

/** @param {unknown} error */
function fail(error) {
  // The last line of a traceback names the fault.
  const text = error instanceof Error ? error.message : String(error);
  send({ type: "failed", reason: text.trim().split("\n").at(-1) ?? "" });
}

/** @param {Part[]} parts */
function startPyodide(parts) {
  self.fetch = async (address) => {
    const part = parts.find(({ name }) => String(address) === INDEX + name);
    if (!part) throw new TypeError(`The worker has no ${address}`);
    return new Response(part.bytes, { headers: { "Content-Type": "application/wasm" } });
  };
  // Pyodide only logs this failure, and then waits for ever.
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (...inputs) => {
    const instance = instantiate(...inputs);
    instance.catch(fail);
    return instance;
  };
  return loadPyodide({
    indexURL: INDEX,
    packageBaseUrl: INDEX,
    lockFileContents: { info: PYODIDE_INFO, packages: {} },
    createPyodideModule,
  });
}

/**
 * @param {Part[]} parts
 * @returns {Promise<(request: string) => string>}
 */
async function start(parts) {
  progress(0, "Starting Python");
  const pyodide = await startPyodide(parts);
  progress(0.5, "Installing DiskLink");
  const wheels = [];
  for (const { role, name, bytes } of parts.filter((p) => ["library", "wheel"].includes(p.role))) {
    const path = `/lib/${name}`;
    pyodide.FS.writeFile(path, bytes);
    // Importing straight from an archive saves unpacking hundreds of files.
    if (role === "library") pyodide.pyimport("sys").path.append(path);
    else wheels.push(`emfs:${path}`);
  }
  await pyodide.pyimport("micropip").install.callKwargs(pyodide.toPy(wheels), { deps: false });
  progress(0.7, "Loading NetworkX");
  pyodide.pyimport("networkx");
  return pyodide.pyimport("disklink_py.bridge").handle;
}

self.onmessage = async ({ data: parts }) => {
  try {
    const handle = await start(parts);
    self.onmessage = ({ data: request }) => {
      try {
        send({ type: "answer", json: handle(request) });
      } catch (error) {
        // The bridge answers every error that it expects, so Python's state is now in doubt.
        console.error(error);
        fail(error);
      }
    };
    send({ type: "ready" });
  } catch (error) {
    fail(error);
  }
};
