/** Where a graph can come from besides the keyboard: a new page, examples and files. */

import { catalog } from "../catalog.js";
import { byId, messageOf, onClick } from "../dom.js";
import { optionsOf, workFrom } from "../state/work.js";
import { announce } from "./messages.js";

/** @import { Session } from "../session.js" */
/** @import { Opener } from "../opener.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Note, Python, Reading } from "../types.js" */

/** @param {string} name */
const stemOf = (name) => name.replace(/(?<=.)\.[^.]+(\.gz)?$/i, "");

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Opener} opener
 * @param {Python} python
 */
export function mountSources(store, session, opener, python) {
  const menu = byId("examples", HTMLSelectElement);
  const picker = byId("file", HTMLInputElement);

  /** @type {(work: object) => ReturnType<typeof workFrom>} */
  const inThisView = (work) =>
    workFrom({
      layers: session.freshStart.layers,
      fontSize: store.work.fontSize,
      mode: store.work.mode,
      ...work,
    });

  onClick("new", () => {
    opener.open(inThisView({ ...session.freshStart, method: catalog.defaultMethod, text: "" }));
  });
  menu.addEventListener("change", () => {
    const example = catalog.examples.find(({ name }) => name === menu.value);
    if (example) opener.open(inThisView(example.work));
  });
  // The menu keeps its place while arrow keys walk through it.
  const rest = () => {
    if (document.activeElement !== menu) menu.value = "";
  };
  menu.addEventListener("blur", rest);
  store.watch(["work"], rest);

  /**
   * @param {File | undefined} file
   * @param {Reading} [encoding] The user's answer to a note on the encoding.
   */
  async function open(file, encoding = {}) {
    if (!file) return;
    try {
      if (file.size > catalog.maxFileBytes) {
        throw new Error(`it is over the limit of ${Math.round(catalog.maxFileBytes / 1e6)} MB.`);
      }
      const before = store.work.text;
      const decoded = base64Of(file).then((data) => python.call("decode", { data, ...encoding }));
      /** @type {{text: string, notes: Note[]}} */
      const { text, notes } = await store.while("reading the file", decoded);
      if (store.work.text !== before) throw new Error("the text was changed in the meantime.");
      opener.open(
        inThisView({
          ...optionsOf(store.work),
          ...session.freshStart,
          text,
          fileName: stemOf(file.name),
        }),
        {
          touched: true,
        },
      );
      for (const { text, choices } of notes) {
        const actions = choices.map(({ label, reading }) => ({
          label,
          run: () => open(file, reading),
        }));
        announce(text, { actions });
      }
    } catch (error) {
      announce(`Could not open ${file.name}: ${messageOf(error)}`, { problem: true });
    }
  }

  onClick("open", () => picker.click());
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
