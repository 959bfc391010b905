"""The page as a user works it, and an implementation of the link format from its description."""

import base64
import json
import time
import zlib

from tests import judge
from tests.bridge.calling import bends_in

PATIENCE = 60_000
DOWNLOAD_SECONDS = 0.12
"""Chromium silently drops a page's downloads beyond ten in a second."""
# Playwright's own waiting looks again at ever longer intervals, which adds up.
UNTIL = """([selector, patience]) => new Promise((resolve, reject) => {
    const look = () => {
        const found = document.querySelector(selector);
        if (!found) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve(found.dataset.state);
    };
    const timer = setTimeout(() => reject(new Error(`no ${selector}`)), patience);
    // A state counts only if it outlasts the task that set it.
    const observer = new MutationObserver(() => setTimeout(look));
    observer.observe(document, {subtree: true, childList: true, attributes: true});
    look();
})"""
# Where a pointer can press the one button of a name, if it can at once.
PRESSABLE = """name => {
    const named = [...document.querySelectorAll("button:enabled")].filter(
        button => (button.ariaLabel ?? button.textContent.trim()) === name);
    const [button, another] = named.filter(button => button.checkVisibility());
    if (!button || another) return null;
    const {x, y, width, height} = button.getBoundingClientRect();
    const middle = [x + width / 2, y + height / 2];
    return button.contains(document.elementFromPoint(...middle)) ? middle : null;
}"""
# Opens the folds round the elements that match a selector and, if one is given, have a name.
UNFOLD = """([selector, name]) => {
    const named = [...document.querySelectorAll(selector)].filter(
        one => name === null || (one.ariaLabel ?? one.textContent.trim()) === name);
    if (named.some(one => one.checkVisibility())) return;
    for (const one of named) one.closest("details")?.setAttribute("open", "");
}"""
PASTE = """text => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
}"""
PRISM = "a b\nb c\nc a\nd e\ne f\nf d\na d\nb e\nc f\n"
PRISM_POS = {"a": (0, 0), "b": (8, 0), "c": (4, 8), "d": (3, 2), "e": (5, 2), "f": (4, 4)}


def fragment(work, version=1):
    packed = zlib.compress(json.dumps(work, separators=(",", ":")).encode(), 9)
    return f"#v{version}." + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def unpack(url):
    payload = url.partition("#v1.")[2]
    return json.loads(zlib.decompress(base64.urlsafe_b64decode(payload + "==")))


def edges_in(text):
    return [tuple(line.split()[:2]) for line in text.splitlines() if line[:1] not in ("", "%")]


def text_of(graph):
    return "".join(f"v{u} v{v}\n" for u, v in graph.edges)


def placed(text, pos, **more):
    """Work whose vertices stand at given points."""
    return {"text": text, "positions": [[name, x, y] for name, (x, y) in pos.items()], **more}


class Driver:
    def __init__(self, page):
        self.page = page
        self.status = page.locator("#status")
        self.editor = page.locator("#editor .cm-content")

    def visit(self, url):
        self.page.goto(url)
        return self.settle()

    def until(self, selector):
        """Wait for an element, and give its `data-state`."""
        return self.page.evaluate(UNTIL, [selector, PATIENCE])

    def settle(self, state="ready"):
        """Wait until the page has stopped working, and insist on the state that it ends in."""
        settled = "#status:is([data-state=ready], [data-state=error])"
        assert self.until(settled) == state, self.verdict
        return self

    def follow(self, link):
        """Go to a fragment in a page that is open, and wait until the page has taken it in."""
        self.page.evaluate(
            """link => new Promise(resolve => {
                addEventListener("hashchange", () => resolve(), {once: true});
                history.replaceState(null, "", location.pathname);
                location.hash = link;
            })""",
            link,
        )
        return self

    def open(self, work):
        """As `follow` would, but without the two navigations, which are slow."""
        self.page.evaluate(
            """link => dispatchEvent(
                new HashChangeEvent("hashchange", {newURL: new URL(link, location).href}))""",
            fragment(work),
        )
        return self.settle()

    def replace_text(self, text):
        """By a paste, since Chromium takes seconds to put a long text in as if it were typed."""
        self.editor.press("Control+a")
        self.page.evaluate(PASTE, text)
        return self

    def write(self, text, state="ready"):
        return self.replace_text(text).settle(state)

    def append(self, text, state="ready"):
        self.editor.press("Control+End")
        self.page.keyboard.type(text)
        return self.settle(state)

    def click(self, name, state="ready"):
        self.push(name, self.page)
        return self.settle(state)

    def reach(self, selector, name=None):
        """A control, with the fold that it is in opened."""
        self.page.evaluate(UNFOLD, [selector, name])
        return self.page.locator(selector)

    def push(self, name, within):
        """Playwright's click, which scrolls and waits, takes frames even when it need not."""
        if middle := self.page.evaluate(PRESSABLE, name):
            self.page.mouse.click(*middle)
        else:
            self.reach("button", name)
            within.get_by_role("button", name=name, exact=True).click()

    def choose(self, menu, value, state="ready"):
        self.reach(menu).select_option(value)
        return self.settle(state)

    def open_file(self, name, content, state="ready"):
        self.page.set_input_files(
            "#file", {"name": name, "mimeType": "text/plain", "buffer": content}
        )
        return self.settle(state)

    def download(self, name):
        return self.saved_by(self.page.get_by_role("button", name=name, exact=True).last.click)

    def saved_by(self, action):
        """The name and bytes of the file that an action downloads."""
        with self.page.expect_download() as event:
            action()
        saved = event.value.suggested_filename, event.value.path().read_bytes()
        time.sleep(DOWNLOAD_SECONDS)
        return saved

    @property
    def verdict(self):
        return self.status.text_content()

    @property
    def text(self):
        return self.work["text"]

    @property
    def typed(self):
        """The text in the editor, as far as it is on screen."""
        return "\n".join(self.page.locator("#editor .cm-line").all_text_contents())

    @property
    def stored(self):
        """The text of each piece of work in the browser's storage."""
        entries = self.page.evaluate("Object.entries(localStorage)")
        return sorted(json.loads(v)["work"]["text"] for k, v in entries if ".work." in k)

    @property
    def work(self):
        """The state in the address, once that has caught up with the one kept for a reload."""
        look = "[location.hash, JSON.parse(sessionStorage.getItem('disklink.v1.tab')).work]"
        for _ in range(PATIENCE // 50):
            address, latest = self.page.evaluate(look)
            work, aside = unpack(address) if address else {}, {"preview": None, "fileName": ""}
            if work | aside == latest | aside:
                return work
            self.page.wait_for_timeout(50)
        raise AssertionError(f"the address has {work}, and not {latest}")

    @property
    def pos(self):
        rows = self.page.eval_on_selector_all(
            "#drawing svg circle[data-vertex]",
            "all => all.map(({dataset: {vertex, x, y}}) => [vertex, Number(x), Number(y)])",
        )
        return {name: (x, y) for name, x, y in rows}

    def faults(self, text, **radius):
        return judge.faults(edges_in(text), self.pos, **radius)

    @property
    def bends(self):
        """The bends in the address, by the names of their edge's ends."""
        return bends_in(self.work)

    def count(self, selector):
        return self.page.locator(selector).count()

    def centre(self, vertex):
        """Where a vertex is on the screen."""
        box = self.page.locator(f'#drawing circle[data-vertex="{vertex}"]').bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def between(self, u, v, share=0.5):
        """A point of the screen on the way from one vertex to another."""
        return [a + share * (b - a) for a, b in zip(self.centre(u), self.centre(v), strict=True)]

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.settle()
        return self

    def tap(self, x, y):
        self.page.mouse.click(x, y)
        return self.settle()

    def drag(self, vertex, x, y):
        self.hold_at(vertex, x, y)
        self.page.mouse.up()
        return self.settle()

    def paste(self, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.editor.press("Control+a")
        self.editor.press("Control+v")
        return self.settle()

    def hold_at(self, vertex, x, y):
        """Drag a vertex to a point of the screen, and don't let go."""
        self.page.mouse.move(*self.centre(vertex))
        self.page.mouse.down()
        self.page.mouse.move(x, y, steps=4)
