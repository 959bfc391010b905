/**
 * Bundles one entry point with esbuild, and prints the files and the npm packages in them as JSON.
 * Usage: node bundle.js ENTRY split|whole DEFINITIONS_JSON
 */
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [entry, mode, definitions] = process.argv.slice(2);
const web = fileURLToPath(new URL("..", import.meta.url));
const { outputFiles, metafile } = await build({
  absWorkingDir: web,
  entryPoints: [entry],
  outdir: "assets",
  entryNames: "[name]-[hash]",
  write: false,
  metafile: true,
  bundle: true,
  minify: true,
  splitting: mode === "split",
  format: "esm",
  target: "es2022",
  legalComments: "none",
  loader: { ".svg": "dataurl", ".png": "dataurl", ".woff2": "dataurl" },
  define: JSON.parse(definitions),
  // Pyodide imports these only under Node.
  external: ["node:*", "ws"],
  logLevel: "error",
}).catch(() => process.exit(1));

const { outputs, inputs } = metafile;
const isEntry = (/** @type {string} */ path) =>
  resolve(web, outputs[path].entryPoint ?? "") === resolve(web, entry);
const main = Object.keys(outputs).find(isEntry) ?? "";
const styles = outputs[main].cssBundle;
const packages = Object.keys(inputs).flatMap(
  (path) => path.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+/)?.[0] ?? [],
);

console.log(
  JSON.stringify({
    files: Object.fromEntries(outputFiles.map((file) => [basename(file.path), file.text])),
    script: basename(main),
    styles: styles ? basename(styles) : null,
    imports: outputs[main].imports
      .filter(({ kind }) => kind === "import-statement")
      .map(({ path }) => basename(path)),
    packages: [...new Set(packages)],
  }),
);
