"""Accessibility, small screens, touch, print, and text that must stay text."""

import pytest

from builder.system import WEB
from tests.browser.driver import placed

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
    for tool in "Colour vertices and edges", "Add vertices and edges":
        app.click(tool)
        assert serious_violations(app.page) == []
    app.page.focus("#drawing")
    app.press("e", "F2")
    app.page.wait_for_selector("#writing")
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
    for _ in range(60):
        app.page.keyboard.press("Tab")
        reached.add(app.page.evaluate("document.activeElement.closest('[id]')?.id"))
    assert reached >= {"copy-link", "download", "open", "editor", "method", "layers", "drawing"}
    assert reached >= {"divider", "edit-tools", "font-size", "shape", "new", "recent", "present"}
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


def test_the_text_wraps_and_can_be_widened(app):
    def width():
        return app.page.locator("#editor").bounding_box()["width"]

    app.write("a b  # " + "a long remark " * 12)
    assert app.page.eval_on_selector(".cm-scroller", "text => text.scrollWidth") <= width()
    usual, divider = width(), app.page.locator("#divider").bounding_box()
    app.page.mouse.move(divider["x"] + 4, 400)
    app.page.mouse.down()
    app.page.mouse.move(divider["x"] + 204, 400)
    app.page.mouse.up()
    assert width() == pytest.approx(usual + 200, abs=3)
    app.page.press("#divider", "ArrowLeft")
    assert width() < usual + 180
    app.page.dblclick("#divider")
    assert width() == usual
