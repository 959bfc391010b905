"""The classroom as a teacher works it."""

from playwright.sync_api import expect

from disklink_py.bridge.examples import examples
from tests.browser.driver import Driver, placed

EXAMPLES = {example.name: example.text for example in examples()}
SQUARE = "a b\nb c\nc d\nd a\n"
SQUARE_START = {"a": (0, 0), "b": (3, 0), "c": (3, 3), "d": (0, 3)}


class Classroom(Driver):
    def __init__(self, page):
        super().__init__(page)
        self.root = page.locator(".classroom")

    def rest(self, state="ready"):
        """Wait until the activity has stopped working, and insist on the state that it ends in."""
        reached = self.until(".classroom[data-state]:not([data-state=working])")
        assert reached == state, self.root.inner_text()
        return self

    def enter(self, mode, text, state="ready", **work):
        return self.open({"text": text, "mode": mode, "method": "coloring", **work}).rest(state)

    def lesson(self, name, text, step="", state="ready", **turned):
        activity = {"lesson": name, "step": step, "set": turned}
        return self.enter("lessons", text, state, activity=activity)

    def press(self, name, state="ready"):
        self.push(name, self.root)
        return self.rest(state)

    def key(self, key):
        self.page.keyboard.press(key)
        return self.rest()

    @property
    def step(self):
        return self.root.get_attribute("data-step")

    def points(self, within=".screen figure:first-child"):
        """The grid point of each vertex on show, by its index."""
        rows = self.page.eval_on_selector_all(
            f"{within} .vertices circle",
            "all => all.map(({dataset: d}) => [d.index, d.x, d.y].map(Number))",
        )
        return {index: (x, y) for index, x, y in rows}

    def walk(self):
        """Step to the end with the arrow key, and give the steps' captions."""
        captions = [self.page.inner_text(".caption")]
        while self.page.get_attribute(".player .primary", "aria-disabled") == "false":
            captions.append(self.key("ArrowRight").page.inner_text(".caption"))
        return captions

    def drag(self, vertex, x, y, drop=True):
        """Take a vertex of the challenge to a grid point."""
        disk = self.page.locator(f'.challenge circle[data-vertex="{vertex}"]')
        start, end = disk.evaluate(
            """(disk, [x, y]) => {
                const {unit, origin} = disk.ownerSVGElement.dataset;
                const [left, top] = origin.split(" ").map(Number);
                return [[disk.dataset.x, disk.dataset.y], [x, y]].map(([x, y]) => {
                    const spot = new DOMPoint(left + x * unit, top - y * unit);
                    return spot.matrixTransform(disk.getScreenCTM()).toJSON();
                });
            }""",
            [x, y],
        )
        self.page.mouse.move(start["x"], start["y"])
        self.page.mouse.down()
        self.page.mouse.move(end["x"], end["y"], steps=3)
        if drop:
            self.page.mouse.up()
            self.settle()

    def win(self):
        """Draw a square of four vertices on four points, and see the score follow."""
        self.enter("challenge", **placed(SQUARE, SQUARE_START))
        standing = self.page.locator(".standing")
        expect(standing).to_contain_text("Valid, with 12 more grid points")
        self.drag("b", 2, 0)
        self.drag("c", 1, 0, drop=False)
        expect(standing).to_contain_text("cuts the disk of 'c'")
        expect(self.page.locator(".challenge circle.fault")).to_have_count(1)
        self.page.mouse.up()
        self.settle()
        for move in ("c", 1, 1), ("b", 1, 0), ("d", 0, 1):
            self.drag(*move)
        expect(standing).to_have_text("You matched the computer: this area is the least possible!")
        return self
