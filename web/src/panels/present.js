/** Present: the drawing or the lesson alone, on the whole screen. bare.css sets it out. */

import { onClick, part } from "../dom.js";
import { dismiss } from "./messages.js";

/** @import { Store } from "../state/store.js" */

/**
 * Give an element the whole screen. Where the browser refuses, as on an iPhone, it has the window.
 * @param {HTMLElement} target
 * @param {() => void} onLeave Called when it has lost the screen, by Esc for example.
 */
export async function fillScreen(target, onLeave) {
  try {
    await target.requestFullscreen();
  } catch {
    return;
  }
  target.onfullscreenchange = () => document.fullscreenElement || onLeave();
}

export function leaveScreen() {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** @param {Store} store */
export function mountPresent(store) {
  const root = document.documentElement;

  function start() {
    dismiss();
    root.classList.add("presenting");
    store.amend({ camera: null });
    fillScreen(root, stop);
    // The keys and a clicker must work at once.
    const lesson = part("activity").querySelector(".lesson");
    (lesson instanceof HTMLElement ? lesson : part("drawing")).focus({ preventScroll: true });
  }

  function stop() {
    if (!root.classList.contains("presenting")) return;
    root.classList.remove("presenting");
    leaveScreen();
    part("present").focus();
  }

  onClick("present", start);
  onClick("stop-presenting", stop);
  addEventListener("keydown", ({ key, target }) => {
    const hasOwnEscape = target instanceof Element && target.closest("textarea, [popover]");
    if (key === "Escape" && !hasOwnEscape) stop();
  });
}
