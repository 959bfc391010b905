"""The page on a small touch screen."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM, PRISM_POS, Driver, placed
from tests.browser.harness import without_pyodide
from tests.browser.page.test_quality import serious_violations

SCREEN = {"width": 360, "height": 740}
ABOVE_KEYBOARD = {"width": 360, "height": 380}


@pytest.fixture(scope="module")
def started_phone(watched_page, site_url):
    with watched_page(viewport=SCREEN, has_touch=True, is_mobile=True) as page:
        yield Driver(without_pyodide(page)).visit(site_url)


@pytest.fixture
def phone(started_phone):
    started_phone.page.set_viewport_size(SCREEN)
    started_phone.open(placed(PRISM, PRISM_POS)).click("Select and move")
    started_phone.page.evaluate("scrollTo(0, 0)")
    return started_phone


def swipe(app, *moments):
    screen = app.page.context.new_cdp_session(app.page)
    for i, fingers in enumerate([*moments, []]):
        kind = "touchStart" if i == 0 else "touchMove" if fingers else "touchEnd"
        points = [{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(fingers)]
        if not fingers:  # Fingers that leave in motion start a fling, which swallows the next tap.
            app.page.wait_for_timeout(150)
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


def test_the_page_fits_and_drags_and_pinches(phone):
    page = phone.page
    page.touchscreen.tap(*phone.centre("c"))
    page.wait_for_selector("#selection #delete")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert serious_violations(page) == []
    swipe(phone, [phone.centre("c")], [phone.centre("e")], [phone.centre("f")])
    page.wait_for_selector("#repair")
    assert phone.settle().pos["c"] == phone.pos["f"]

    size = page.locator("[data-vertex=d]").bounding_box()["width"]
    top = page.locator("#drawing").bounding_box()["y"] + 4
    swipe(phone, [(150, top), (210, top)], [(130, top), (230, top)], [(110, top), (250, top)])
    page.wait_for_timeout(100)
    assert page.locator("[data-vertex=d]").bounding_box()["width"] > 1.5 * size


def test_fingers_add_a_vertex_and_an_edge(phone):
    phone.click("Add vertices and edges")
    phone.page.touchscreen.tap(phone.centre("a")[0], phone.centre("c")[1])
    phone.page.wait_for_selector("[data-vertex=g]")
    assert phone.settle().pos["g"] == (0, 8)
    swipe(phone, [phone.centre("g")], [phone.between("g", "c")], [phone.centre("c")])
    phone.page.wait_for_selector("#counts:has-text('10 edges')")
    assert phone.work["text"] == PRISM + "g c\n"


def test_the_keyboard_leaves_drawing_text_and_notes_in_view(phone):
    phone.editor.tap()
    expect(phone.editor).to_be_focused()
    phone.page.set_viewport_size(ABOVE_KEYBOARD)
    phone.page.wait_for_selector("html.keyboard-up", state="attached")
    phone.append("b a\nf g")
    shown = [f"[data-vertex={v}]" for v in phone.pos]
    for selector in (*shown, ".cm-line:last-child", "#notes li:first-child", "#status"):
        box = phone.page.locator(selector).bounding_box()
        assert 0 <= box["y"] <= box["y"] + box["height"] <= ABOVE_KEYBOARD["height"], selector
    text, line = (phone.page.locator(s).bounding_box() for s in ("#editor", ".cm-line:last-child"))
    assert line["y"] + line["height"] <= text["y"] + text["height"]
    assert phone.page.locator("#drawing").bounding_box()["height"] > 140
