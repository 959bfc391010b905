/** The text box: CodeMirror, with the line of an error marked. */

import { standardKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";

const fromOutside = Annotation.define();
const HINT =
  "One edge per line:\nAda Ben\nBen Cy\n\nOr paste a table, a matrix,\nDOT, Mermaid, GraphML…";

/**
 * @typedef {object} TextChange
 * @property {number} [line] The line that is being typed, unless this was more than typing.
 * @property {boolean} [replaces] Whether it is another text, more than an edit of the one before.
 */

/**
 * @param {import("@codemirror/view").ViewUpdate} update
 * @returns {TextChange}
 */
function changeIn({ changes, startState: { doc }, transactions }) {
  let [from, to] = [doc.length, 0];
  changes.iterChangedRanges((start, end) => {
    [from, to] = [Math.min(from, start), Math.max(to, end)];
  });
  const [first, last] = [doc.lineAt(from).number, doc.lineAt(to).number];
  const takesAll = to - from >= doc.toString().trim().length;
  if (takesAll || (last > first + 1 && 2 * (to - from) > doc.length)) return { replaces: true };
  const pasted = transactions.some((one) => one.isUserEvent("input.paste"));
  return pasted || last > first + 1 ? {} : { line: first };
}

export class Editor {
  #view;
  #marked = false;

  /**
   * Takes over from the plain text area that stood in until the script had loaded.
   * @param {HTMLElement} parent
   * @param {object} handlers
   * @param {(text: string, change: TextChange) => void} handlers.onChange
   * @param {(text: string) => boolean} handlers.onPaste Returns true if it takes the paste for itself.
   */
  constructor(parent, { onChange, onPaste }) {
    const standIn = parent.querySelector("textarea");
    const focused = document.activeElement === standIn;
    this.#view = new EditorView({
      doc: standIn?.value ?? "",
      selection: { anchor: standIn?.selectionStart ?? 0, head: standIn?.selectionEnd ?? 0 },
      extensions: [
        lineNumbers(),
        EditorView.lineWrapping,
        highlightSpecialChars(),
        placeholder(HINT),
        keymap.of(standardKeymap),
        EditorView.contentAttributes.of({ "aria-label": "The graph as text", tabindex: "0" }),
        EditorView.domEventHandlers({
          paste(event, view) {
            if (!onPaste(event.clipboardData?.getData("text/plain") ?? "")) return false;
            // The next key is meant for what the paste opens, and must not replace the text.
            view.dispatch({ selection: { anchor: 0 } });
            view.contentDOM.blur();
            getSelection()?.removeAllRanges();
            return true;
          },
          // A dropped file is opened by the page, which decodes it properly.
          drop: (event) => Boolean(event.dataTransfer?.files.length),
        }),
        EditorView.updateListener.of((update) => {
          const { docChanged, transactions, state } = update;
          if (!docChanged || transactions.some((one) => one.annotation(fromOutside))) return;
          onChange(state.doc.toString(), changeIn(update));
        }),
      ],
    });
    parent.replaceChildren(this.#view.dom);
    if (focused) this.#view.focus();
    // A new note, or a phone's keyboard, takes room from the text, but not the line being typed.
    new ResizeObserver(() => {
      if (this.#view.hasFocus) this.#view.dispatch({ scrollIntoView: true });
    }).observe(parent);
  }

  focus() {
    this.#view.focus();
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Only the part that differs is replaced, which leaves the cursor where an undone edit was. */
  set text(text) {
    const [old, next] = [this.text, text.replace(/\r\n?/g, "\n")];
    if (old === next) return;
    const shorter = Math.min(old.length, next.length);
    let from = 0;
    while (from < shorter && old[from] === next[from]) from++;
    let tail = 0;
    while (tail < shorter - from && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
    const insert = next.slice(from, next.length - tail);
    this.#view.dispatch({
      changes: { from, to: old.length - tail, insert },
      selection: { anchor: this.#view.hasFocus ? from + insert.length : from },
      scrollIntoView: this.#view.hasFocus,
      annotations: fromOutside.of(true),
    });
    this.#reveal(0);
  }

  /** @param {{message: string, line?: number | null} | null} error */
  mark(error) {
    if (!error?.line && !this.#marked) return;
    this.#marked = Boolean(error?.line);
    const { state } = this.#view;
    /** @type {import("@codemirror/lint").Diagnostic[]} */
    const marks = [];
    if (error?.line) {
      const { from, to } = state.doc.line(Math.min(error.line, state.doc.lines));
      marks.push({ from, to, severity: "error", message: error.message });
    }
    this.#view.dispatch(setDiagnostics(state, marks));
    if (marks[0]) this.#reveal(marks[0].from);
  }

  /**
   * Scroll the text, but never the page around it, and never under a typist's hands.
   * @param {number} offset
   */
  #reveal(offset) {
    const view = this.#view;
    if (view.hasFocus) return;
    view.scrollDOM.scrollTop = view.lineBlockAt(offset).top - view.scrollDOM.clientHeight / 2;
  }
}
