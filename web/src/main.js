/** Starts Python, and joins the parts of the page to the one store. */

import "./styles/index.css";
import { catalog } from "./catalog.js";
import { byId, messageOf, onClick, part } from "./dom.js";
import { Editor } from "./editor.js";
import { whenNeeded } from "./embedding.js";
import { Opener } from "./opener.js";
import { mountChrome } from "./panels/chrome.js";
import { announce } from "./panels/messages.js";
import { mountModes } from "./panels/modes.js";
import { mountNotes } from "./panels/notes.js";
import { mountOptions } from "./panels/options.js";
import { mountOutputs } from "./panels/outputs.js";
import { mountPresent } from "./panels/present.js";
import { mountPrinting } from "./panels/printing.js";
import { mountReading } from "./panels/reading.js";
import { mountRecent } from "./panels/recent.js";
import { mountRoom } from "./panels/room.js";
import { mountShare } from "./panels/share.js";
import { mountSources } from "./panels/sources.js";
import { mountStage } from "./panels/stage.js";
import { mountVerdict } from "./panels/verdict.js";
import { startPython } from "./runtime/python.js";
import { Session } from "./session.js";
import { Autosave } from "./state/autosave.js";
import { geometryOf } from "./state/geometry.js";
import { fragmentIn } from "./state/link.js";
import { newId } from "./state/storage.js";
import { Store } from "./state/store.js";
import { workFrom } from "./state/work.js";

const { about, picture } = catalog.first;
const { origin, verdict } = picture;
const example = workFrom({ ...catalog.examples[0].work, ...geometryOf(picture), origin });
const store = new Store({
  work: example,
  id: newId(),
  touched: false,
  shown: { picture, work: example, continues: false },
  verdict,
  about,
  magnification: 1,
  status: { state: "ready" },
  loading: { stage: "Loading Python", fraction: 0 },
});

let wantPython = () => {};
const python = startPython({
  wanted: new Promise((resolve) => {
    wantPython = () => resolve(null);
  }),
  onProgress(fraction, stage) {
    store.set({ loading: fraction < 1 ? { stage, fraction } : null });
  },
});
const session = new Session(store, python, catalog);
const autosave = new Autosave(store, (warning) => announce(warning, { problem: true }));
const opener = new Opener(store, session, autosave);

function watchStart() {
  python.ready
    .then(() => python.call("warm_up").catch(() => {}))
    .catch((cause) => {
      const error = { message: messageOf(cause), retry: true };
      store.set({ loading: null, status: { state: "error", error } });
    });
}

function mountEditor() {
  const editor = new Editor(part("editor"), {
    onChange: (text, change) => session.setText(text, change),
    onPaste(text) {
      const fragment = fragmentIn(text);
      if (fragment) opener.openLink(fragment);
      return Boolean(fragment);
    },
  });
  if (editor.text !== example.text) session.setText(editor.text, { replaces: true });
  // The click goes on to `mountSources`, which empties the text.
  onClick("new", () => editor.focus());
  let displayed = editor.text;
  // The editor cannot be changed while it is reporting a change of its own.
  store.watch(["work", "status"], () =>
    queueMicrotask(() => {
      const { work, status } = store.state;
      if (work.text !== displayed) editor.text = work.text;
      displayed = work.text;
      editor.mark(status.error ?? null);
    }),
  );
}

function mountUndo() {
  onClick("undo", () => session.travel("undo"));
  onClick("redo", () => session.travel("redo"));
  store.watch(["work"], () => {
    byId("undo", HTMLButtonElement).disabled = !store.history.canUndo;
    byId("redo", HTMLButtonElement).disabled = !store.history.canRedo;
  });
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (event.defaultPrevented || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    session.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  });
}

watchStart();
onClick("retry", async () => {
  await python.ready.catch(() => {
    python.restart();
    watchStart();
  });
  session.refresh();
});
mountEditor();
mountUndo();
mountStage(store, session, python);
mountVerdict(store, session);
mountNotes(store, session);
mountReading(store, session, python);
mountOptions(store, session);
mountSources(store, session, opener, python);
mountRecent(opener, () => autosave.saveNow());
const currentActivity = mountModes(store, session, python);
mountOutputs(store, python, currentActivity);
mountShare(store, currentActivity);
mountPresent(store);
mountPrinting();
mountChrome(python.ready);
mountRoom();
opener.resume().finally(() => {
  delete document.documentElement.dataset.opening;
  whenNeeded(store, wantPython);
});
