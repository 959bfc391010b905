/** The Lessons tab: it asks Python for the frame that the work's `activity` names, and shows it. */

import { button, element, messageOf } from "../dom.js";
import { toast } from "../panels/messages.js";
import { saveFile } from "../transfer.js";
import { Bar } from "./bar.js";
import { bookmarkIn, frameRequest } from "./bookmark.js";
import { Knobs } from "./knobs.js";
import { Player } from "./player.js";
import { darkRules, Screen } from "./screen.js";
import { adoptStyles, changeDetector, coalesced, refusal, TYPING_PAUSE_MS } from "./shared.js";

/** @import { Activity, Context } from "../panels/modes.js" */
/** @import { Bookmark } from "./bookmark.js" */
/** @import { Frame, Topic } from "./types.js" */

/** @type {Record<string, string | undefined>} */
const SUBSCRIPTS = { ₗ: "ℓ", ᵣ: "r" };

/** @type {Topic[]} Asked for once. */
let topics = [];

/** @param {Context["python"]} python */
async function loadTopics(python) {
  if (topics.length) return;
  await python.ready;
  const reply = await python.call("classroom.topics");
  topics = reply.topics;
  adoptStyles(darkRules(reply.onDark));
}

/** @param {string} text Few fonts have legible subscript letters. */
function typeset(text) {
  return text.split(/(?<=w)([ₗᵣ])/).map((part) => {
    const letter = part.length === 1 && SUBSCRIPTS[part];
    return letter ? element("sub", {}, letter) : part;
  });
}

class Lesson {
  #context;
  #closing = new AbortController();
  #title = element("h2", {}, "Preparing the lesson…");
  #caption = element("p", { class: "caption", "aria-live": "polite", tabindex: "0" });
  #theorem = element("p", { class: "theorem" });
  #busy = element("p", { class: "busy" }, "Working on this step…");
  #notice = element("div", { class: "notice" });
  #screen = new Screen();
  #knobs = new Knobs((name, value) => this.#go({ set: { ...this.#bookmark.set, [name]: value } }));
  #player = new Player((index) => this.#step(index), this.#closing.signal);
  #root = element("div", { class: "classroom lesson", "data-state": "working", tabindex: "-1" });
  /** @type {Frame | undefined} */
  #frame;
  #bar = new Bar({
    onChoose: (lesson) => this.#choose(lesson),
    onZoom: () => this.update(),
    onDownload: (to) => this.#download(to),
  });
  #chosen = "";
  #graphChanged = changeDetector();
  #requestChanged = changeDetector();
  #viewChanged = changeDetector();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #pause;
  /** Counts the requests, so that an answer knows whether it is the last. */
  #version = 0;
  #load = coalesced(() => this.#fetch());

  /**
   * @param {HTMLElement} container
   * @param {Context} context
   */
  constructor(container, context) {
    this.#context = context;
    this.#root.append(
      this.#bar.root,
      element("div", { class: "lead" }, this.#title, this.#player.root, this.#theorem),
      element("div", { class: "board" }, this.#screen.root, this.#busy),
      this.#knobs.root,
      this.#caption,
      this.#notice,
    );
    container.append(this.#root);
    // After a link nothing has the focus, and the next Tab should go on from here.
    if (document.activeElement === document.body) this.#root.focus({ preventScroll: true });
    const observer = new ResizeObserver(() => this.update());
    observer.observe(this.#screen.root);
    this.#closing.signal.addEventListener("abort", () => observer.disconnect());
  }

  update() {
    const { text, reading, radius, seed, effort, activity } = this.#context.store.work;
    // An example or a file comes without an activity, and the lesson that was chosen stays.
    if (activity === null && this.#chosen) return this.#go({ lesson: this.#chosen });
    const typed = this.#graphChanged(text, reading, radius, seed, effort);
    const changed = this.#requestChanged(activity, this.#bar.zoom, ...this.#screen.size);
    if (!typed && !changed) return;
    this.#version++;
    this.#root.dataset.state = "working";
    clearTimeout(this.#pause);
    if (changed) this.#load();
    else this.#pause = setTimeout(this.#load, TYPING_PAUSE_MS);
  }

  /** @param {string} to */
  async file(to) {
    await loadTopics(this.#context.python);
    return this.#context.python.call("classroom.frame_file", { ...this.#which, to });
  }

  unmount() {
    clearTimeout(this.#pause);
    this.#closing.abort();
  }

  get #bookmark() {
    const names = topics.map(({ name }) => name);
    return bookmarkIn(this.#context.store.work.activity, names);
  }

  get #isChosen() {
    return /** @type {any} */ (this.#context.store.work.activity)?.lesson === this.#bookmark.lesson;
  }

  get #which() {
    return frameRequest(this.#context.store.work, this.#bookmark);
  }

  /** @param {Partial<Bookmark>} changes */
  #go(changes) {
    this.#context.store.amend({ activity: { ...this.#bookmark, ...changes } });
  }

  /** @param {number} index */
  #step(index) {
    const lasting = this.#frame?.knobs.filter((knob) => knob.lasting).map(({ name }) => name);
    const kept = Object.entries(this.#bookmark.set).filter(([name]) => lasting?.includes(name));
    if (this.#frame) this.#go({ step: this.#frame.steps[index], set: Object.fromEntries(kept) });
  }

  /** @param {string} to */
  async #download(to) {
    try {
      const file = await this.file(to);
      saveFile(new Blob([file.text], { type: file.mediaType }), file.name);
    } catch (error) {
      toast(`Could not download: ${messageOf(error)}`);
    }
  }

  async #fetch() {
    const { python } = this.#context;
    try {
      await loadTopics(python);
      if (this.#closing.signal.aborted) return;
      const [version, which] = [this.#version, this.#which];
      const view = { size: this.#screen.size, zoom: this.#bar.zoom };
      this.#bar.show(topics, which.topic);
      if (this.#isChosen) this.#chosen = which.topic;
      const reply = await python.call("classroom.frame", { ...which, ...view });
      if (this.#closing.signal.aborted || which.topic !== this.#bookmark.lesson) return;
      const isLast = version === this.#version;
      if (!reply.refusal) {
        this.#show(reply, !this.#viewChanged(which.topic, view.zoom, view.size[0]), isLast);
      } else if (isLast) this.#refuse(reply.refusal);
    } catch (error) {
      const retry = button("Try again", this.#load);
      const message = element("p", { role: "status" }, messageOf(error));
      this.#stop("error", element("div", { class: "refusal" }, message, retry));
    }
  }

  /** @param {string} reason */
  #refuse(reason) {
    const index = topics.findIndex(({ name }) => name === this.#bookmark.lesson);
    // Whoever has not chosen yet gets a lesson that takes more graphs.
    if (!this.#isChosen && index === 0) this.#go({ lesson: topics[1].name });
    else this.#stop("refused", refusal(this.#context, reason, topics[index].example));
  }

  /** @param {string} lesson */
  #choose(lesson) {
    if (lesson === this.#bookmark.lesson) return;
    this.#player.pause();
    this.#frame = undefined;
    this.#bar.zoom = 1;
    this.#go({ lesson, step: "", set: {} });
  }

  /**
   * @param {Frame} frame
   * @param {boolean} continues
   * @param {boolean} isLast If not, the controls are ahead of it and must stay so.
   */
  #show(frame, continues, isLast) {
    this.#frame = frame;
    this.#notice.replaceChildren();
    this.#title.textContent = frame.title;
    this.#theorem.textContent = frame.theorem;
    this.#caption.replaceChildren(...typeset(frame.caption));
    this.#screen.show(frame, continues);
    if (!isLast) return;
    this.#knobs.show(frame.knobs);
    this.#player.arrive(frame.index, frame.steps.length);
    Object.assign(this.#root.dataset, { state: "ready", step: frame.steps[frame.index] });
  }

  /**
   * @param {"refused" | "error"} state
   * @param {HTMLElement} notice
   */
  #stop(state, notice) {
    this.#frame = undefined;
    this.#player.pause();
    this.#notice.replaceChildren(notice);
    this.#root.dataset.state = state;
  }
}

/** @type {(container: HTMLElement, context: Context) => Activity} */
export const mountLesson = (container, context) => new Lesson(container, context);
