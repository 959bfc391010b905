"""Opening files, other readings, and every output."""

import json
import struct

import pytest
from playwright.sync_api import expect

import disklink_py as dl
from disklink_py.export import OUTPUTS

IN_A_ROW = b"""graph {
  a [pos="0,0.5" width=0.5 height=0.5]; b [pos="100,2.5" width=0.5 height=0.5]
  c [pos="200,0.5" width=0.5 height=0.5]
  a -- c; a -- b
}"""


def test_a_dropped_file_is_decoded_and_drawn(app):
    data = list("Zoë\tÅsa\r\nÅsa\t李\r\n".encode("utf-16"))
    transfer = app.page.evaluate_handle(
        """data => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(data)], "friends.txt"));
            return transfer;
        }""",
        data,
    )
    app.editor.dispatch_event("drop", {"dataTransfer": transfer})
    assert set(app.settle().pos) == {"Zoë", "Åsa", "李"}


def test_a_file_that_is_no_text_is_refused_and_nothing_is_lost(app):
    before = app.pos
    app.open_file("photo.png", b"\x89PNG\r\n")
    expect(app.page.locator("#banner")).to_contain_text("photo.png: this is a picture")
    assert app.pos == before


def test_a_guessed_encoding_can_be_overruled(app):
    guessed = app.open_file("towns.csv", "Köln;München\n".encode("cp1252")).pos
    assert set(guessed) == {"Köln", "München"}
    app.page.locator("#banner button", has_text="Cyrillic").first.click()
    assert set(app.settle().pos) != set(guessed)


def test_one_click_takes_the_other_reading(app):
    app.write("4 3\n1 2\n2 3\n1 4")
    assert "3 edges" in app.page.text_content("#counts")
    app.page.locator("#notes button").first.click()
    app.settle()
    assert "4 edges" in app.page.text_content("#counts")
    assert app.work["reading"] == {"count_line": False}
    app.until(".read-as:not([aria-busy])")
    app.page.select_option("#read-as", label="Edge list (as guessed)")
    app.settle()
    assert "3 edges" in app.page.text_content("#counts")


def test_a_files_own_positions_are_checked_and_can_be_kept(app):
    app.open_file("row.gv", IN_A_ROW)
    expect(app.page.locator("#own-positions")).to_contain_text("cuts the disk of 'b'")
    pos = app.click("Keep this layout, on the grid").pos
    assert app.download("Download SVG")[0] == "row.svg"
    assert "fileName" not in app.work
    assert pos["a"][0] < pos["b"][0] < pos["c"][0]
    assert app.faults("a c\na b") == []


def test_a_saved_drawing_comes_back_as_it_was(app):
    app.page.fill("#radius", "0.75")
    app.page.press("#radius", "Enter")
    before = app.settle().pos
    _, saved = app.click("All output formats").download("Download Saved drawing")
    app.page.keyboard.press("Escape")
    app.open({"text": "x y"}).open_file("drawing.json", saved)
    assert app.pos == before
    assert app.page.input_value("#radius") == "0.75"
    assert json.loads(saved)["format"] == "disklink"


@pytest.mark.parametrize("output", OUTPUTS.values(), ids=list(OUTPUTS))
def test_each_format_downloads_and_copies(app, output):
    name, data = app.click("All output formats").download(f"Download {output.title}")
    assert name == f"drawing{output.endings[0]}"
    assert data.decode() == dl.Drawing(dl.parse(app.text), app.pos).export(output.name)
    app.click(f"Copy {output.title}")
    expect(app.page.locator("#toast")).to_have_text(f"{output.title} copied")
    assert app.page.evaluate("navigator.clipboard.readText()") == data.decode()


def test_png(app):
    _, png = app.click("All output formats").download("Download PNG")
    assert png.startswith(b"\x89PNG")
    assert min(struct.unpack(">II", png[16:24])) > 600
    app.click("Copy PNG")
    expect(app.page.locator("#toast")).to_have_text("PNG copied")
