"""Present, the drawing-only link, the QR code and paper."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM, placed
from tests.browser.page.test_quality import serious_violations

PROJECTOR = {"width": 1920, "height": 1080}
SIX = placed(
    "a b\nb c\nd e\ne f\na d\nc f",
    {name: (2 * (i % 3), 2 * (i // 3)) for i, name in enumerate("abcdef")},
)
SHARE = "Share: QR code and embedding"


def await_full_screen(page, wanted=True):
    page.wait_for_function("wanted => Boolean(document.fullscreenElement) === wanted", arg=wanted)


def assert_it_fills_the_screen(page):
    expect(page.locator("#editor")).to_be_hidden()
    page.wait_for_function(
        "() => document.querySelector('#drawing .vertices').getBoundingClientRect().height > 900"
    )
    expect(page.locator("#drawing .vertices")).to_be_in_viewport(ratio=1)
    paper, foot = (page.locator(part).bounding_box() for part in ("#drawing", ".foot"))
    assert paper["y"] + paper["height"] <= foot["y"] + 0.5


def test_present_fills_the_screen_until_esc(app):
    app.page.set_viewport_size(PROJECTOR)
    app.open(SIX).click("Zoom out").click("Present")
    assert_it_fills_the_screen(app.page)
    await_full_screen(app.page)
    assert serious_violations(app.page) == []
    app.press("Escape")
    expect(app.page.locator("#present")).to_be_focused()
    await_full_screen(app.page, False)


def test_the_drawing_only_link_fills_the_screen_unless_it_is_a_close_up(app):
    def embedded(camera):
        link = app.open(SIX | {"camera": camera}).click(SHARE).page.input_value("#share-embed")
        return app.press("Escape").follow(link[link.index("#") :]).settle()

    app.page.set_viewport_size(PROJECTOR)
    assert_it_fills_the_screen(embedded({"x": 0, "y": 0, "width": 30, "height": 30}).page)
    close_up = {"x": 0, "y": 0, "width": 3, "height": 3}
    assert embedded(close_up).work["camera"] == close_up


def test_a_lesson_is_presented_and_follows_the_clicker(room):
    room.lesson("planar", PRISM).click("Present")
    await_full_screen(room.page)
    expect(room.editor).to_be_hidden()
    assert room.root.bounding_box()["width"] == 1280
    assert room.key("End").step == "result"
    assert room.press("Faces").step == "graph"
    room.click("Stop presenting")
    expect(room.editor).to_be_visible()
    await_full_screen(room.page, False)


def test_the_qr_code_is_coarse_and_can_fill_the_screen(app):
    page = app.click(SHARE).page
    modules = int(page.locator("#qr svg").evaluate("code => code.viewBox.baseVal.width"))
    assert modules <= 61 + 8, "version 11, which holds 321 characters, and a border"
    assert len(page.input_value("#share-link")) > 321
    await_full_screen(app.click("Fill the screen with the code").page)
    assert page.locator("#large-qr svg").bounding_box()["height"] == pytest.approx(800, abs=1)
    assert page.inner_html("#large-qr") == page.inner_html("#qr")
    page.click("#large-qr")
    expect(page.locator("#qr-dialog")).to_be_hidden()
    await_full_screen(page, False)


def test_a_printout_can_leave_the_verdict_out(app):
    page = app.page
    page.evaluate("() => { window.printed = 0; window.print = () => window.printed++; }")
    app.click("All output formats")
    page.uncheck(".paper input")
    assert app.click("Print").page.evaluate("printed") == 1
    page.emulate_media(media="print")
    assert [page.is_visible(part) for part in ("#drawing svg", "#status")] == [True, False]
    page.emulate_media(media="screen")
    page.check("#appearance .print-verdict")
    page.emulate_media(media="print")
    assert page.is_visible("#status")
