"""What a newcomer sees, and that nothing covers or moves the drawing."""

from itertools import product

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM, PRISM_POS, Driver, fragment, placed
from tests.browser.harness import without_pyodide
from tests.browser.page.test_quality import serious_violations

CONTROLS = "button, select, input, summary, a[href], [role=separator], .cm-content"
LONG = "Llanfairpwllgwyngyll" * 6


def test_a_newcomer_starts_afresh_and_finds_the_earlier_work(page, site_url):
    app = Driver(without_pyodide(page)).visit(site_url)
    expect(page.locator("#purpose")).to_be_in_viewport()
    assert page.locator(CONTROLS).filter(visible=True).count() <= 35
    assert page.locator("#editor").bounding_box()["height"] > 400
    assert app.count("#drawing .grid path") == 1

    assert app.click("New").pos == {}
    page.keyboard.type("one two")
    first = app.settle().choose("#shape", "disk").pos
    assert page.text_content("#layout-summary") == "shape: disks"
    app.click("New")
    page.keyboard.type("x y")
    app.settle().click("Recent")
    assert page.locator("#recent-work span").all_text_contents() == ["x y", "one two"]
    assert serious_violations(page) == []
    page.click("#recent-work li:last-child button")
    assert app.settle().pos == first


@pytest.mark.parametrize("size", [(1280, 800), (900, 700), (360, 740)], ids=str)
def test_no_bar_covers_or_moves_the_drawing(app, size):
    page = app.page
    page.set_viewport_size(dict(zip(("width", "height"), size, strict=True)))
    app.open(placed(f"{PRISM}a {LONG}\n", PRISM_POS | {LONG: (0, 8)}))
    page.evaluate("scrollTo(0, 0)")
    paper = page.locator("#drawing").bounding_box()

    def assert_clear_of(bar):
        expect(page.locator(bar)).to_be_visible()
        box = page.locator(bar).bounding_box()
        assert page.locator("#drawing").bounding_box() == paper
        assert any(
            one[start] + one[side] <= other[start] + 0.5
            for (one, other), (start, side) in product(
                [(box, paper), (paper, box)], [("x", "width"), ("y", "height")]
            )
        ), bar

    assert_clear_of("#edit-tools")
    app.tap(*app.centre(LONG))
    assert_clear_of("#selection")
    expect(page.locator("#delete")).to_be_in_viewport(ratio=1)
    assert app.drag(LONG, *app.between("a", "b")).verdict.startswith("Not valid")
    assert_clear_of("#verdict")
    app.click("Copy link")
    assert_clear_of("#toast")
    app.follow(fragment({"text": PRISM})[:-5])
    assert_clear_of("#banner p")
    app.click("Dismiss")
