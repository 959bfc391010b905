/** Random sequences of actions, against a model that knows only what the user has placed. */

import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { PythonError } from "../src/runtime/errors.js";
import { Session } from "../src/session.js";
import { Autosave } from "../src/state/autosave.js";
import { plain, renamed } from "../src/state/geometry.js";
import { beforeReload, latest, recent } from "../src/state/storage.js";
import { essentials, workFrom } from "../src/state/work.js";
import { newStore, openBrowser, ScriptedPython, settled } from "./stand-ins.js";

const SEQUENCES = 150;
const ACTIONS_EACH = 30;
const BROKEN = "\n!";
const namesIn = (text) => text.split("\n");
// An earlier test's pages must not store their work in this one's browser.
beforeEach(() => {
  mock.timers.reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
});

/** Park and Miller's generator. It gives a whole number below a limit. */
function seeded(seed) {
  let state = 1 + 7919 * seed;
  return (limit) => {
    state = (48_271 * state) % 2_147_483_647;
    return state % limit;
  };
}

/** The page, with a Python that moves every vertex whenever it is allowed to. A line is a vertex. */
class Page {
  layouts = 0;

  constructor() {
    openBrowser();
    this.load([{ work: workFrom({ text: "a\nb\nc" }), id: "first", touched: false }]);
  }

  load([piece, home]) {
    this.python = new ScriptedPython();
    this.store = newStore(piece.work, piece);
    if (home) this.store.pieces.set(home.id, home);
    this.session = new Session(this.store, this.python, {});
    this.autosave = new Autosave(this.store, assert.fail);
    this.session.begin();
  }

  async answerAll() {
    for (let call = await this.python.next(); call; call = await this.python.next()) {
      if (call.payload.source.text.includes(BROKEN)) call.reject(new PythonError("broken", 1));
      else call.resolve({ done: true, about: {}, picture: this.#picture(call) });
    }
  }

  #picture({ name, payload: { source, intent, before, geometry, origin } }) {
    const verdict = { valid: true };
    if (name === "show") return { ...geometry, origin, verdict };
    const names = namesIn(source.text);
    const rows = before?.geometry.positions ?? [];
    const isVersion = intent === "replace" && rows.some(([one]) => names.includes(one));
    const keeps = isVersion || intent === "keep" || intent === "carry";
    const y = -++this.layouts;
    const old = (one) => keeps && rows.find(([other]) => other === one);
    const positions = names.map((one, x) => old(one) || [one, x, y]);
    // As `repair` does, a change that is kept may come back as a method's work.
    return { ...plain(positions), origin: isVersion ? "hand" : "readable", verdict };
  }
}

/** What must be where, through undo and redo. */
class Model {
  placed = {};
  past = [];
  future = [];

  step(placed = this.placed) {
    this.past.push(this.placed);
    this.future = [];
    this.placed = placed;
  }

  travel(from, to) {
    if (!from.length) return;
    to.push(this.placed);
    this.placed = from.pop();
  }

  forgetHistory() {
    [this.past, this.future] = [[], []];
  }
}

const where = ({ positions }) => Object.fromEntries(positions.map(([name, ...at]) => [name, at]));
const without = (placed, gone) =>
  Object.fromEntries(Object.entries(placed).filter(([name]) => name !== gone));

/** Each may do nothing where the page would not offer it. `n` is new at each action. */
function actionsOn(page, model, random) {
  const text = () => page.store.work.text.replace(BROKEN, "");
  const pick = (things) => things[random(things.length)];
  const retype = (typed, change, placed) => {
    page.session.setText(typed, change);
    model.step(placed);
  };
  const drag = (n) => {
    const { positions } = page.store.work;
    const index = random(positions.length);
    page.session.hold();
    page.session.place(positions.with(index, [positions[index][0], n, n]));
  };
  /** An action on the drawing, after which all of it counts as placed. */
  const onDrawing = (action) => (n) => {
    if (!page.session.isDrawn) return;
    action(n);
    model.step(where(page.store.work));
  };
  return {
    typeLine(n) {
      page.session.setText(`${text()}\nhalf`, { line: n });
      retype(text().replace(/half$/, `v${n}`), { line: n });
    },
    deleteLine() {
      const [gone, ...others] = namesIn(text());
      if (others.length > 2) retype(others.join("\n"), {}, without(model.placed, gone));
    },
    typeError: (n) => retype(text() + BROKEN, { line: n }),
    option(n) {
      const option = pick(["shape", "radius", "direction", "seed", "root", "effort"]);
      page.session.setOptions({ [option]: option === "seed" ? n : String(n) });
      model.step();
    },
    read() {
      page.session.readAs(pick([{}, { directed: true }, { format: "adjlist" }]));
      model.step();
    },
    drag: onDrawing(drag),
    pin: onDrawing((n) => page.session.togglePin(`pin${n}`)),
    add: onDrawing((n) => {
      const positions = [...page.store.work.positions, [`p${n}`, n, n]];
      page.session.alter({ text: `${text()}\np${n}`, positions }, "hand");
    }),
    rename(n) {
      const { work } = page.store;
      if (!page.session.isDrawn) return;
      const [old, ...others] = namesIn(work.text);
      const geometry = renamed(work, (name) => (name === old ? `r${n}` : name));
      page.session.alter({ ...geometry, text: [`r${n}`, ...others].join("\n") }, work.origin);
      const kept = old in model.placed && { [`r${n}`]: model.placed[old] };
      model.step({ ...without(model.placed, old), ...kept });
    },
    undo() {
      page.session.travel("undo");
      model.travel(model.past, model.future);
    },
    redo() {
      page.session.travel("redo");
      model.travel(model.future, model.past);
    },
    reload() {
      if (beforeReload().length) page.load(beforeReload());
      else page.load([page.store.snapshot]);
      model.forgetHistory();
    },
    link(n) {
      const work = workFrom(JSON.parse(JSON.stringify(essentials(page.store.work))));
      page.session.open(work, `link${n}`, false);
      model.step();
    },
    async pasteVersion(n) {
      await page.answerAll();
      if (!page.session.isDrawn) return;
      retype(`${text()}\nv${n}`, { replaces: true });
      await page.answerAll();
    },
    pasteAnother: (n) => retype(`x${n}\ny${n}\nz${n}`, { replaces: true }, {}),
    async layOut() {
      const before = page.layouts;
      if (random(2)) page.session.redraw("fresh");
      else page.session.setOptions({ method: pick(["auto", "planar"]) });
      model.step({});
      await page.answerAll();
      if (!page.session.isDrawn) return;
      assert.ok(page.store.work.positions.every(([, , y]) => y < -before));
    },
    async classroom(n) {
      const { id, touched } = page.store.state;
      page.session.visit("challenge");
      await page.answerAll();
      if (page.session.isDrawn) drag(n);
      if (random(2)) page.session.redraw("fresh");
      for (let undone = random(4); undone > 0; undone--) page.session.travel("undo");
      if (random(2)) this.reload();
      page.session.visit("lessons", workFrom({ text: "an\nexample" }));
      page.session.visit("draw");
      assert.deepEqual([page.store.state.id, page.store.state.touched], [id, touched]);
    },
  };
}

test("only Redraw or a method lays out what the user has placed", async () => {
  let checked = 0;
  for (let seed = 0; seed < SEQUENCES; seed++) {
    const [page, model, random, done] = [new Page(), new Model(), seeded(seed), []];
    const actions = actionsOn(page, model, random);
    const names = [...Object.keys(actions), "drag", "drag", "typeLine"];
    await page.answerAll();
    for (let n = 10; n < 10 + ACTIONS_EACH; n++) {
      done.push(names[random(names.length)]);
      await actions[done.at(-1)](n);
      // Often the next action comes before Python has answered, or has even been asked.
      const haste = random(4);
      await (haste === 0 ? settled() : haste > 1 && page.answerAll());
      if (haste < 2) continue;
      const now = where(page.store.work);
      for (const [name, at] of Object.entries(model.placed)) {
        assert.deepEqual(
          now[name],
          at,
          `${name} has moved after ${done.join(", ")} (seed ${seed})`,
        );
        checked++;
      }
    }
  }
  assert.ok(checked > 10 * SEQUENCES);
});

test("an attempt at a challenge is stored beside the drawing, and is taken up again", async () => {
  const page = new Page();
  const { session, store } = page;
  const moveA = async (x) => {
    await page.answerAll();
    session.place(store.work.positions.with(0, ["a", x, 0]));
  };
  await moveA(5);
  session.visit("challenge");
  await moveA(9);
  session.visit("draw");
  assert.deepEqual(
    recent()
      .map(({ work }) => where(work).a[0])
      .sort(),
    [5, 9],
  );
  assert.deepEqual(where(store.work).a, [5, 0]);
  session.visit("challenge");
  assert.deepEqual(where(store.work).a, [9, 0]);
  mock.timers.tick(1);
  await moveA(7);
  mock.timers.tick(1000);
  assert.deepEqual([where(recent()[0].work).a[0], where(latest().work).a[0]], [7, 5]);
});

test("what is typed in the classroom goes on to Draw, and undo leads back", async () => {
  const { session, store } = new Page();
  session.visit("lessons", workFrom({ text: "an\nexample" }));
  session.setText("an\nexample\nmore", { line: 3 });
  session.visit("draw");
  const texts = [store.work.text];
  for (const _ of [1, 2]) {
    session.travel("undo");
    texts.push(store.work.text);
  }
  assert.deepEqual(texts, ["an\nexample\nmore", "an\nexample", "a\nb\nc"]);
});
