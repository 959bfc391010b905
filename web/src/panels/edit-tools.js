/** The tools that change the drawing, and the bar for what is selected in it. */

import { catalog } from "../catalog.js";
import { button, onClick, part } from "../dom.js";
import { Editing, underNewNames } from "../editing.js";
import { Field } from "../view/field.js";
import { Pencil } from "../view/pencil.js";
import { middleOf } from "../view/selection.js";
import { mountMarks } from "./marks.js";

/** @import { Action, Subject } from "../editing.js" */
/** @import { Session } from "../session.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Turn } from "../state/turns.js" */
/** @import { Python } from "../types.js" */
/** @import { DrawingView } from "../view/drawing-view.js" */
/** @import { Mode } from "../view/pencil.js" */

/** @type {Record<Mode, string>} */
const HINTS = {
  move: "",
  add: "Click the paper to add a vertex. Drag from a vertex to add an edge.",
  colour: "Click vertices and edges",
  path: "Choose where the path starts",
};
const JOINING = "Choose the other end";

/**
 * @param {Store} store
 * @param {Session} session
 * @param {Python} python
 * @param {DrawingView} view
 * @returns {(words: string) => void} Shows what is selected.
 */
export function mountEditTools(store, session, python, view) {
  const [frame, bar] = [part("drawing"), part("selection")];
  const field = new Field(frame);
  let words = "";
  /** @type {Subject | null} What counts as selected, though the picture may not have it yet. */
  let arriving = null;
  /** @type {{subject: Subject, isEdge: boolean, where: number[]} | null} */
  let newest = null;

  const editing = new Editing(store, session, python, {
    onRenamed(newName) {
      pencil.rename(newName);
      view.selected &&= underNewNames(view.selected, newName);
    },
    onMarked(mark) {
      view.select(null); // Its glow would hide the mark.
      tellOfMark(mark);
    },
    onDone: () => catchUp(),
    isTyping: () => field.isOpen,
  });
  const pencil = new Pencil(frame, view, {
    canEdit: () => editing.isPossible,
    isBusy: () => editing.isBusy,
    onEdit: (action) => editing.apply(action),
    onMake(action, where, byTouch) {
      const isEdge = action.do === "join";
      newest = { subject: editing.apply(action), isEdge, where };
      view.select(null);
      type(newest, isEdge && byTouch && !store.state.about?.hasValues ? "quiet" : "new");
    },
    onDelete: () => act({ do: "delete" }),
    onWrite: write,
    onPin: (name) => session.togglePin(name),
  });
  pencil.colour = catalog.colours[0].name;
  const tellOfMark = mountMarks(store, {
    mark: (what) => editing.apply({ do: "mark", what }),
    choosePath: () => pencil.choosePath(),
    canEdit: () => editing.isPossible,
  });
  const tools = [...part("edit-tools").querySelectorAll("button")];

  /** @param {Action} action It is done to what is selected, if anything is. */
  function act(action) {
    const subject = arriving ?? (view.selected && editing.subjectFor(view.selected));
    if (subject) editing.apply(action, subject);
    return Boolean(subject);
  }

  function write() {
    const { selected, figure, selectedIndex } = view;
    if (selected) {
      const [subject, isEdge] = [editing.subjectFor(selected), Boolean(selected.edge)];
      type({ subject, isEdge, where: [0, 0] }, "old", figure?.labels[selectedIndex]);
    } else if (newest && (editing.isBusy || !session.isDrawn)) type(newest, "new");
    return field.isOpen;
  }

  /**
   * @param {NonNullable<typeof newest>} what With the grid point where it is expected.
   * @param {import("../view/field.js").Request["kind"]} kind
   * @param {string} [text]
   */
  function type({ subject, isEdge, where: [x, y] }, kind, text) {
    const expected = () => {
      const [{ left, top }, [right, down]] = [
        frame.getBoundingClientRect(),
        view.camera.toPixels(x, y),
      ];
      return { x: left + right, y: top + down };
    };
    field.open({
      isEdge,
      kind,
      text: text ?? editing.textOf(subject),
      place: () => (view.figure && middleOf(view.figure, editing.targetOf(subject))) ?? expected(),
      onText: (typed) => editing.apply({ do: "write", text: typed }, subject),
    });
    if (kind !== "old") arriving = subject;
  }

  /** Select what has arrived. */
  function catchUp() {
    if (arriving && store.state.status.state !== "working") {
      const target = editing.targetOf(arriving);
      if (!editing.isBusy) arriving = null;
      if (target) view.select(target);
    }
    reflect();
  }

  const swatches = [...catalog.colours, { name: null, hex: "" }].map(({ name, hex }, i) => {
    const label = name ? `Colour ${name}` : "No colour";
    const paint = () => {
      pencil.colour = name;
      act({ do: "colour", colour: name });
      reflect();
    };
    const key = String(i + 1);
    const swatch = button("", paint, { "aria-label": label, title: `${label} (${key})` });
    swatch.dataset.key = key;
    if (hex) swatch.style.setProperty("--swatch", hex);
    return { name, swatch };
  });
  part("swatches").append(...swatches.map(({ swatch }) => swatch));

  function reflect() {
    const { selected } = view;
    const isOfPath = pencil.mode === "path";
    const text =
      pencil.isJoining && selected ? JOINING : (!isOfPath && words) || HINTS[pencil.mode];
    bar.hidden = !text;
    bar.firstElementChild?.replaceChildren(text);
    const isEditable = editing.isPossible && Boolean(selected) && !isOfPath;
    part("swatches").hidden = !isEditable && pencil.mode !== "colour";
    for (const id of ["write", "delete"]) part(id).hidden = !isEditable;
    for (const id of ["join", "pin"]) part(id).hidden = !isEditable || Boolean(selected?.edge);
    part("write").textContent = selected?.edge ? "Set value" : "Rename";
    part("join").ariaPressed = String(pencil.isJoining);
    part("pin").ariaPressed = String(store.work.pinned.includes(selected?.vertex ?? "\0"));
    for (const { name, swatch } of swatches) {
      swatch.ariaPressed = pencil.mode === "colour" ? String(name === pencil.colour) : null;
    }
    for (const tool of tools.filter(({ dataset }) => dataset.tool)) {
      tool.ariaPressed = String(tool.dataset.tool === pencil.mode);
    }
    frame.dataset.tool = pencil.mode;
  }

  for (const tool of tools.filter(({ dataset }) => dataset.tool ?? dataset.turn)) {
    const { tool: mode, turn } = tool.dataset;
    tool.addEventListener("click", () => {
      if (turn) return session.turn(/** @type {Turn} */ (turn));
      pencil.mode = /** @type {Mode} */ (mode);
      view.selected = arriving = null;
      pencil.cancel();
    });
  }
  frame.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const keyed = [...tools, ...swatches.map(({ swatch }) => swatch)];
    if (editing.isPossible)
      keyed.find(({ dataset }) => dataset.key === event.key.toLowerCase())?.click();
  });
  onClick("write", write);
  onClick("pin", () => session.togglePin(view.selected?.vertex ?? ""));
  onClick("join", () => {
    if (pencil.isJoining) pencil.cancel();
    else pencil.join();
    frame.focus({ preventScroll: true });
  });
  onClick("delete", () => {
    act({ do: "delete" });
    frame.focus({ preventScroll: true });
  });
  frame.addEventListener("pointerdown", () => {
    arriving = null;
  });
  store.watch(["work", "status"], catchUp);

  return (selection) => {
    words = selection;
    pencil.followSelection();
    reflect();
  };
}
