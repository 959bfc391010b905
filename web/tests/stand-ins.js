/** The little of a browser and of Python that the page's state needs. */

import { Store } from "../src/state/store.js";
import { workFrom } from "../src/state/work.js";

/** Like a browser's, it lists its entries as its own properties. */
class Storage {
  #room;
  constructor(room = Number.POSITIVE_INFINITY) {
    this.#room = room;
  }
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    if (value.length > this.#room) throw new Error("quota exceeded");
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

/** A fresh profile with one tab. `room` is the longest entry that can be stored. */
export function openBrowser({ room } = {}) {
  const events = new EventTarget();
  const browser = {
    window: globalThis,
    top: globalThis,
    HTMLElement: Object,
    document: { getElementById: () => ({ textContent: "{}" }) },
    localStorage: new Storage(room),
    sessionStorage: new Storage(),
    location: new URL("https://example.org/"),
    history: {
      addresses: [""],
      replaceState(state, title, address) {
        this.addresses.pop();
        this.pushState(state, title, address);
      },
      pushState(state, _title, address) {
        this.addresses.push(address);
        this.state = state;
        location.href = address;
      },
    },
    addEventListener: events.addEventListener.bind(events),
    dispatchEvent: events.dispatchEvent.bind(events),
  };
  for (const [name, value] of Object.entries(browser)) {
    Object.defineProperty(globalThis, name, { value, configurable: true });
  }
}
openBrowser();

export const storedTexts = () =>
  Object.values(localStorage)
    .map((entry) => JSON.parse(entry).work.text)
    .sort();

export const newStore = (work, state) =>
  new Store({
    work: workFrom(work),
    id: "first",
    touched: false,
    shown: null,
    verdict: null,
    about: null,
    magnification: 1,
    status: { state: "ready" },
    loading: null,
    ...state,
  });

/** Let every promise that can go on do so. */
export const settled = () => new Promise(setImmediate);

/** It answers nothing by itself: a test looks at each call, and settles it. */
export class ScriptedPython {
  ready = Promise.resolve();
  restarts = 0;
  calls = [];

  call(name, payload) {
    return new Promise((resolve, reject) => this.calls.push({ name, payload, resolve, reject }));
  }

  restart() {
    this.restarts++;
  }

  /** The oldest call that waits. */
  async next() {
    await settled();
    return this.calls.shift();
  }
}
