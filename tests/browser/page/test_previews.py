"""A link's picture before Python has loaded."""

import json
import re

import pytest
from playwright.sync_api import expect

from builder.system import ROOT
from disklink_py.bridge.examples import examples
from tests.browser.driver import Driver, fragment, unpack
from tests.browser.harness import without_pyodide

WASM = "**/pyodide.asm.wasm"
SHAPES = "#drawing :is(.edges, .arrows, .vertices, .labels, .weights) > *"
EVER_SEEN = """
window.seen = new Set();
const look = () => {
  for (const text of document.querySelectorAll("#drawing text, #editor textarea, .cm-line")) {
    if (text.checkVisibility({visibilityProperty: true})) seen.add(text.textContent);
  }
  requestAnimationFrame(look);
};
look();
"""


def on_screen(page):
    """The text and the place of all that is painted."""
    return page.eval_on_selector_all(
        SHAPES,
        """all => all.map(shape => {
            const {x, y, width, height} = shape.getBoundingClientRect();
            return [shape.matches("text") ? shape.textContent : shape.tagName, x, y, width, height];
        })""",
    )


def assert_same(before, after):
    assert [shape[0] for shape in before] == [shape[0] for shape in after]
    for old, new in zip(before, after, strict=True):
        assert old[1:] == pytest.approx(new[1:], abs=1), old[0]


def shared(app, example, field):
    app.choose("#examples", example).click("Share: QR code and embedding")
    assert app.count("#qr svg") == 1
    return app.page.input_value(field)


def test_a_link_paints_before_python_and_is_replaced_without_a_jump(app, page):
    link, held = shared(app, "automaton", "#share-link"), []
    assert "<" not in json.dumps(unpack(link)["preview"])
    page.route(WASM, lambda route: held.append(route))
    without_pyodide(page).add_init_script(EVER_SEEN)
    page.goto(link)
    expect(page.locator("#drawing .edges > *")).to_have_count(7)
    expect(page.locator("#stage-of-work")).to_contain_text("Downloading")
    preview, opened = on_screen(page), Driver(page)
    assert not opened.verdict.strip()

    held[0].continue_()
    assert opened.settle().verdict.startswith("Valid")
    assert_same(preview, on_screen(page))
    assert not any(text in examples()[0].text for text in page.evaluate("[...seen]") if text[3:])


def test_an_embed_starts_python_only_when_touched(app, page, site_url):
    link, asked = shared(app, "weighted", "#share-embed"), []
    page.on("request", lambda request: asked.append(request.url))
    without_pyodide(page).goto(link)
    expect(page.locator("#status")).to_have_attribute("data-state", "preview")
    preview = on_screen(page)
    page.mouse.move(300, 300)
    page.wait_for_timeout(500)
    assert len(preview) > 30
    assert not [url for url in asked if "pyodide" in url]
    assert "valid" not in (page.inner_text("body") + page.inner_html("#drawing")).lower()

    page.mouse.click(5, 5)
    assert Driver(page).settle().verdict.startswith("Valid")
    assert_same(preview, on_screen(page))


def test_a_preview_holds_only_plain_shapes(page, site_url):
    odd = {"onclick": "alert(1)", "style": "color:red", "fill": "url(#x)", "href": "x", "id": "pin"}
    preview = [
        0,
        {"viewBox": "0 0 90 90"},
        [7, 40, 40, odd, "<b>a</b>"],
        ["script", "1"],
        [99],
        [0],
    ]
    page.goto(site_url + fragment({"text": "a", "mode": "embed", "preview": preview}))
    text = page.locator("#drawing svg text")
    expect(text).to_have_text("<b>a</b>")
    assert text.evaluate("text => text.getAttributeNames()") == ["x", "y"]
    assert page.locator("#drawing svg > :not(g)").count() == 1


def test_the_teaching_plans_links_fit_a_qr_code_with_their_pictures(app):
    links = re.findall(r"#v1\.[\w-]+", (ROOT / "docs/teaching.md").read_text("utf-8"))
    assert links
    for text in {unpack(link)["text"] for link in links}:
        app.open({"text": text, "effort": "quick"})
        link = app.click("Copy link").page.evaluate("navigator.clipboard.readText()")
        assert "preview" in unpack(link)
        assert len(link) <= 2953
