/** The choice of lesson, and the tools that work on the frame. */

import { button, element } from "../dom.js";
import { iconButton } from "./shared.js";

/** @import { Topic } from "./types.js" */

/**
 * @typedef {object} Handlers
 * @property {(lesson: string) => void} onChoose
 * @property {() => void} onZoom
 * @property {(to: string) => void} onDownload
 */

const MOST_ZOOM = 16;

export class Bar {
  zoom = 1;
  #tabs = element("nav", { class: "group topics", "aria-label": "Lessons" });
  #onChoose;

  /** @param {Handlers} handlers */
  constructor({ onChoose, onZoom, onDownload }) {
    this.#onChoose = onChoose;
    const zoomBy = (/** @type {number} */ factor) => () => {
      this.zoom = Math.min(Math.max(this.zoom * factor, 1), MOST_ZOOM);
      onZoom();
    };
    const downloads = ["SVG", "TikZ"].map((format) => {
      const title = `Download this frame as ${format}`;
      return button(format, () => onDownload(format.toLowerCase()), { title, "aria-label": title });
    });
    const tools = element(
      "div",
      { class: "group tools-of-frame" },
      iconButton("Zoom out", "M4.5 10h11", zoomBy(1 / 2)),
      iconButton("Zoom in", "M10 4.5v11M4.5 10h11", zoomBy(2)),
      ...downloads,
    );
    this.root = element("div", { class: "bar" }, this.#tabs, tools);
  }

  /**
   * @param {Topic[]} topics
   * @param {string} current
   */
  show(topics, current) {
    if (!this.#tabs.firstChild) {
      this.#tabs.append(
        ...topics.map(({ name, title }) => button(title, () => this.#onChoose(name))),
      );
    }
    for (const [i, { name }] of topics.entries()) {
      this.#tabs.children[i].setAttribute("aria-pressed", String(name === current));
    }
  }
}
