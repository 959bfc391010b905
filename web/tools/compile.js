/**
 * Runs builder/bytecode.py inside Pyodide, once for each archive.
 * Usage: node compile.js STDLIB (KIND SOURCE TARGET)...
 */
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [stdLibURL, ...jobs] = process.argv.slice(2);
// A fixed hash seed makes the bytecode, and so the site's version, the same in every build.
// Columns serve only the carets of a traceback, and take much room.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ stdLibURL, env });
const script = readFileSync(new URL("../../builder/bytecode.py", import.meta.url));
pyodide.FS.writeFile("bytecode.py", script);
const bytecode = pyodide.pyimport("bytecode");

while (jobs.length > 0) {
  const [kind, source, target] = jobs.splice(0, 3);
  pyodide.FS.writeFile("source.zip", readFileSync(source));
  try {
    bytecode.main(kind, "source.zip", "target.zip");
  } catch (error) {
    // Left to itself, Node would print Pyodide's one line of a million characters.
    console.error(String(error));
    process.exit(1);
  }
  writeFileSync(target, pyodide.FS.readFile("target.zip"));
}
