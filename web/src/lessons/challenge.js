/** The Challenge tab. The attempt is a copy of the work, so undo, links and downloads have it. */

import { button, element, messageOf } from "../dom.js";
import { Runner } from "../runner.js";
import { plain } from "../state/geometry.js";
import { fragmentFor } from "../state/link.js";
import { sourceOf } from "../state/work.js";
import { copy } from "../transfer.js";
import { DrawingView } from "../view/drawing-view.js";
import { Scoreboard } from "./scoreboard.js";
import { afterTyping, changeDetector, coalesced, finished, refusal } from "./shared.js";
import { CHALLENGE_EXAMPLE } from "./stand-ins.js";

/** @import { Activity, Context } from "../panels/modes.js" */
/** @import { Call } from "../runner.js" */
/** @import { Work } from "../state/work.js" */
/** @import { Position } from "../types.js" */
/** @import { Result } from "./types.js" */

/** @param {Work} work A challenge is played with disks and straight edges. */
const isPlayable = ({ origin, boxes, bends }) => origin !== null && !boxes && !bends;

/** @param {Position[]} positions */
const attemptAt = (positions) => ({
  ...plain(positions),
  origin: "hand",
  arranged: true,
  shape: "disk",
  camera: null,
});

class Challenge {
  #context;
  #runner;
  #view;
  #board = new Scoreboard();
  #paper = element("div");
  #notice = element("div", { class: "notice" });
  #root = element("div", { class: "classroom challenge" });
  #peek = button("Show the computer's", () => this.#setPeeking(!this.#peeking));
  #disks = button("Clearance", () => this.#context.session.toggleLayer("disks"), {
    title: "The disks that every edge must clear",
  });
  #peeking = false;
  /** @type {(Result & {start: Position[]}) | undefined} */
  #goal;
  /** @type {Work | undefined} The attempt as it stands, in the middle of a drag too. */
  #attempt;
  #graphChanged = changeDetector();
  #pictureChanged = changeDetector();
  #judge = coalesced(() => this.#score());

  /**
   * @param {HTMLElement} container
   * @param {Context} context
   */
  constructor(container, context) {
    const { store, session, python } = context;
    this.#context = context;
    this.#runner = new Runner(python);
    this.#view = new DrawingView(this.#paper, {
      canMove: () => !this.#peeking && this.#isDrawn,
      onGrab: () => session.hold(),
      onMove: (positions) => this.#try({ ...store.work, positions }),
      onDrop: (positions, how) => {
        session.copy();
        session.place(positions, how === "keys" ? "challenge" : "");
      },
    });
    const moves = element(
      "div",
      { class: "group" },
      button("Undo", () => session.travel("undo")),
      button("Start over", () => this.#startOver()),
      button("Fit", () => this.#view.camera.fit()),
      this.#disks,
      this.#peek,
    );
    const links = element(
      "div",
      { class: "links" },
      button("Copy as a challenge", () => this.#share(this.#goal?.start), {
        title: "A link to this graph with the vertices at the start",
      }),
      button("Copy my attempt", () => this.#share(store.work.positions), { class: "primary" }),
    );
    this.#root.append(
      this.#board.root,
      this.#paper,
      element("div", { class: "bar" }, moves, links),
      this.#notice,
    );
    container.append(this.#root);
    this.#setPeeking(false);
    this.update();
  }

  update() {
    const { work, shown, status } = this.#context.store.state;
    this.#disks.setAttribute("aria-pressed", String(work.layers.disks));
    if (this.#graphChanged(work.text, work.reading, work.radius)) {
      const pause = afterTyping(Boolean(this.#root.dataset.state));
      this.#goal = undefined;
      this.#root.dataset.state = "working";
      this.#board.seek(0);
      this.#setPeeking(false);
      const fail = (/** @type {unknown} */ error) => this.#stop("error", messageOf(error));
      this.#runner.run((call) => pause.then(() => this.#seek(call)), fail);
    }
    if (this.#pictureChanged(shown)) this.#showAttempt(shown?.continues && Boolean(this.#attempt));
    // The page's method may not suit a graph that makes a fine challenge.
    const isUnsuited = work.origin ? status.state === "ready" && !isPlayable(work) : status.error;
    if (this.#goal && isUnsuited) {
      this.#context.session.copy({ ...work, ...attemptAt(this.#goal.start) });
    }
  }

  unmount() {
    this.#runner.cancel();
  }

  get #isDrawn() {
    const { work, shown } = this.#context.store.state;
    return isPlayable(work) && work.text === shown?.work.text;
  }

  /** @param {Call} call */
  async #seek(call) {
    const { work } = this.#context.store;
    const payload = { source: sourceOf(work), radius: work.radius };
    const reply = await finished(call, "goal", payload, (fraction) => this.#board.seek(fraction));
    if (reply.refusal) return this.#stop("refused", reply.refusal);
    this.#goal = reply;
    this.#notice.replaceChildren();
    this.#board.setGoal(reply);
    this.#root.dataset.state = "ready";
    this.#judge();
    this.update();
  }

  /**
   * @param {"refused" | "error"} state
   * @param {string} reason
   */
  #stop(state, reason) {
    this.#notice.replaceChildren(refusal(this.#context, reason, CHALLENGE_EXAMPLE));
    this.#root.dataset.state = state;
  }

  /** @param {boolean} [continues] */
  #showAttempt(continues = false) {
    const { shown } = this.#context.store.state;
    if (this.#peeking) return this.#setPeeking(false);
    this.#view.show(shown?.picture ?? null, continues);
    if (!shown) return;
    this.#view.mark(shown.picture.verdict);
    this.#try(shown.work);
  }

  /** @param {boolean} peeking */
  #setPeeking(peeking) {
    const was = this.#peeking;
    this.#peeking = peeking && Boolean(this.#goal);
    this.#peek.setAttribute("aria-pressed", String(this.#peeking));
    this.#board.root.classList.toggle("peeking", this.#peeking);
    if (this.#peeking && this.#goal) {
      this.#view.show(this.#goal);
      this.#view.shade(this.#goal.positions);
    } else if (was) this.#showAttempt();
    if (was !== this.#peeking) this.#view.camera.fit();
  }

  /** @param {Work} attempt */
  #try(attempt) {
    this.#attempt = attempt;
    this.#view.shade(attempt.positions);
    this.#judge();
  }

  async #score() {
    const attempt = this.#attempt;
    if (!attempt || !this.#goal || !this.#isDrawn) return;
    const known = {
      source: sourceOf(attempt),
      positions: attempt.positions,
      radius: attempt.radius,
    };
    // What can go wrong here goes wrong for the page's own drawing too, which reports it.
    const verdict = await this.#context.python.call("classroom.score", known).catch(() => null);
    if (!verdict || attempt.text !== this.#context.store.work.text) return;
    this.#board.score(verdict, attempt.origin);
    if (attempt === this.#attempt && !this.#peeking) this.#view.mark(verdict);
  }

  #startOver() {
    const { store, session } = this.#context;
    if (!this.#goal) return;
    session.copy();
    store.edit(attemptAt(this.#goal.start));
    session.refresh({ continues: false });
  }

  /** @param {Position[] | undefined} positions */
  #share(positions) {
    const { work } = this.#context.store;
    if (!positions || !this.#isDrawn) return;
    const origin = positions === work.positions ? work.origin : "hand";
    const fragment = fragmentFor({ ...work, ...attemptAt(positions), origin, activity: null });
    if (fragment) copy("Link", location.href.split("#")[0] + fragment);
  }
}

/** @type {(container: HTMLElement, context: Context) => Activity} */
export const mountChallenge = (container, context) => new Challenge(container, context);
