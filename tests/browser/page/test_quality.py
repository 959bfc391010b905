"""Accessibility, small screens, touch, print, and text that must stay text."""

import pytest

from builder.system import WEB
from tests.browser.driver import PRISM, Driver, placed

AXE = WEB / "node_modules/axe-core/axe.min.js"


def serious_violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text("utf-8"))
    found = page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
    return [
        (violation["id"], [node["target"] for node in violation["nodes"]])
        for violation in found
        if violation["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(app, scheme):
    app.page.emulate_media(color_scheme=scheme)
    app.open(placed("3 2\n1 3\n1 2", {"1": (0, 0), "2": (1, 0), "3": (2, 0)}))
    app.page.press("#drawing", "n")
    assert serious_violations(app.page) == []
    for opener in "#share", "#formats", "#help":
        app.page.click(opener)
        assert serious_violations(app.page) == []
        app.page.keyboard.press("Escape")


def test_the_theme_can_be_switched(app):
    def paper():
        return app.page.evaluate("getComputedStyle(document.querySelector('.stage')).background")

    light = paper()
    app.click("Dark theme")
    assert paper() != light
    app.click("Dark theme")
    assert paper() == light


def test_tab_reaches_every_control_and_the_editor_is_no_trap(app):
    app.page.focus("#modes button")
    reached = set()
    for _ in range(35):
        app.page.keyboard.press("Tab")
        reached.add(app.page.evaluate("document.activeElement.closest('[id]')?.id"))
    assert reached >= {"copy-link", "download", "open", "editor", "method", "layers", "drawing"}
    assert app.status.get_attribute("role") == "status"


def test_names_stay_text(app):
    names = ["<b>bold</b>", "<img src=x>", "a&amp;b"]
    app.open(
        placed(
            "\t".join(names[:2]) + "\n" + "\t".join(names[::2]),
            {n: (i, 0) for i, n in enumerate(names)},
        )
    )
    app.page.mouse.click(*app.centre(names[1]))
    assert names[1] in app.verdict
    assert names[1] in app.page.text_content("#selection")
    assert app.count("main b, main img:not(.cm-widgetBuffer)") == 0


def test_print_shows_the_drawing_and_the_verdict_alone(app):
    app.page.emulate_media(media="print", color_scheme="dark")
    assert [app.page.is_visible(s) for s in ("#drawing svg", "#status")] == [True, True]
    assert [app.page.is_visible(s) for s in ("#editor", "#download", "#redraw")] == [False] * 3
    assert app.page.evaluate("getComputedStyle(document.documentElement).colorScheme") == "light"


def test_a_phone_fits_the_page_and_drags_and_pinches_by_touch(new_page, site_url):
    page = new_page(viewport={"width": 360, "height": 740}, has_touch=True, is_mobile=True)
    app = Driver(page).visit(site_url).write(PRISM)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert serious_violations(page) == []
    page.evaluate("scrollTo(0, 0)")
    screen = page.context.new_cdp_session(page)

    def swipe(*moments):
        for i, fingers in enumerate([*moments, []]):
            kind = "touchStart" if i == 0 else "touchMove" if fingers else "touchEnd"
            points = [{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(fingers)]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    swipe([app.centre("a")], [app.centre("e")], [app.centre("b")])
    page.wait_for_selector("#repair")
    assert app.settle().pos["a"] == app.pos["b"]

    size = page.locator("[data-vertex=c]").bounding_box()["width"]
    top = page.locator("#drawing").bounding_box()["y"] + 4
    swipe([(150, top), (210, top)], [(130, top), (230, top)], [(110, top), (250, top)])
    page.wait_for_timeout(100)
    assert page.locator("[data-vertex=c]").bounding_box()["width"] > 1.5 * size
