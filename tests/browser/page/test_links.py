"""Links, the browser's storage, and the samples that every later release must open."""

import json
import random
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PRISM, Driver, fragment, placed, unpack
from tests.browser.harness import without_pyodide

FIXTURES = Path(__file__).parent / "fixtures"
LINKS = [one for path in sorted(FIXTURES.glob("links*")) for one in json.loads(path.read_bytes())]
WHOLE = fragment({"text": PRISM})


def noise(letters):
    """A comment that cannot be compressed."""
    return "# " + random.Random(1).randbytes(letters // 2).hex() + "\n"


@pytest.mark.parametrize("sample", LINKS, ids=lambda sample: sample["name"])
def test_released_links_show_their_picture(app, sample):
    app.follow(sample["fragment"]).settle()
    assert app.pos == {name: tuple(point) for name, point in sample["positions"].items()}
    assert app.verdict.startswith("Valid" if sample["valid"] else "Not valid")
    assert (app.work.get("sizes", []), app.work.get("bends")) == (
        list(sample.get("sizes", {}).values()),
        sample.get("bends"),
    )
    assert [app.work.get(key) for key in ("frames", "values")] == [
        sample.get(key) for key in ("frames", "values")
    ]


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("saved-*.json")), ids=lambda path: path.name)
def test_released_saved_drawings_show_their_picture(app, path):
    nodes = json.loads(path.read_bytes())["nodes"]
    app.open_file(path.name, path.read_bytes())
    assert app.pos == {str(node["id"]): (node["x"], node["y"]) for node in nodes}


def test_a_copied_link_holds_text_options_coordinates_and_view(app):
    app.choose("#method", "planar").click("Clearance").click("Zoom in").click("Copy link")
    link, pos, on_screen = (
        app.page.evaluate("navigator.clipboard.readText()"),
        app.pos,
        app.centre("a"),
    )
    assert unpack(link) == app.work
    app.open({"text": "x y"}).follow(link[link.index("#") :]).settle()
    assert app.pos == pos
    assert app.centre("a") == pytest.approx(on_screen, abs=40)
    assert app.page.input_value("#method") == "planar"
    assert app.count("#drawing .rings circle") == 6


def test_a_link_from_another_copy_opens_when_pasted(app):
    link = "file:///media/stick/disklink-offline.html" + fragment({"text": "p q"})
    app.page.evaluate("link => navigator.clipboard.writeText(link)", link)
    app.editor.press("Control+v")
    expect(app.editor).to_have_text("p q")
    assert set(app.settle().pos) == {"p", "q"}


@pytest.mark.parametrize(
    ("link", "message"),
    [(WHOLE[:-5], "cut off"), (WHOLE[:-3] + "AAA", "damaged")],
    ids=["cut", "checksum"],
)
def test_a_bad_link_gets_a_message_and_leaves_the_work(app, link, message):
    """These two are the browser's own inflater's to find. web/tests/link.test.js has the rest."""
    before = app.pos
    app.follow(link).settle()
    expect(app.page.locator("#banner")).to_contain_text(message)
    assert app.pos == before


def test_qr_code_when_the_link_fits_and_a_file_when_there_can_be_no_link(app):
    share = "Share: QR code and embedding"
    assert app.click(share).count("#qr svg") == 1
    app.page.keyboard.press("Escape")
    app.open_file("long.txt", (noise(8000) + PRISM).encode()).click(share)
    expect(app.page.locator("#qr")).to_contain_text("too long for a QR code")
    app.page.keyboard.press("Escape")
    app.open_file("longer.txt", (noise(200_000) + PRISM).encode()).click("Copy link")
    _, saved = app.download("Download saved drawing")
    assert {node["id"]: (node["x"], node["y"]) for node in json.loads(saved)["nodes"]} == app.pos
    assert app.settle().page.evaluate("location.hash") == ""  # `page.url` may lag behind it.


def test_the_drawing_only_view(app):
    pos = app.click("Share: QR code and embedding").pos
    link = app.page.input_value("#share-embed")
    assert link in app.page.input_value("#share-iframe")
    app.page.keyboard.press("Escape")
    app.follow(link[link.index("#") :]).settle()
    assert app.pos == pos
    assert app.page.locator("#drawing").bounding_box()["width"] == 1280
    assert app.page.is_hidden("#editor")
    assert "mode" not in unpack(app.page.get_attribute("#leave-embed", "href"))


def test_work_survives_a_reload_and_someone_elses_link(page, site_url):
    app = Driver(without_pyodide(page)).visit(site_url)
    mine = app.write("my graph\ngraph theory").pos
    app.editor.press("Control+End")
    page.keyboard.type(" 5")
    page.reload()
    assert app.settle().pos == mine
    expect(app.editor).to_contain_text("theory 5")

    page.goto("about:blank")
    app.visit(site_url + fragment(placed("u v", {"u": (0, 0), "v": (3, 1)})))
    assert app.pos == {"u": (0, 0), "v": (3, 1)}
    app.append("\nv w")
    assert app.click("Back to my work").pos == mine
    assert "w" in app.click("Undo").pos
    kept = app.click("Recent").page.locator("#recent-work span").all_text_contents()
    assert sorted(kept) == ["my graph · graph theory 5", "u v · v w"]
    page.keyboard.press("Escape")

    app.click("Redo")
    page.goto("about:blank")
    page.goto(site_url)
    expect(app.editor).to_contain_text("theory 5", timeout=30_000)
