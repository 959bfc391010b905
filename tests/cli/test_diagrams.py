"""Frames, the advice to use `diagram`, and PNG."""

import json
import struct
import sys
from pathlib import Path

import pytest

import disklink_py as dl
from disklink_py.formats.writers import png
from tests.diagrams import BAKERY

LADDER = "".join(f"step{i} -> step{i + d}\n" for i in range(140) for d in (1, 2))


@pytest.fixture(autouse=True)
def _unknown_fonts():
    yield
    png.rasteriser.cache_clear()


def size_of(image):
    assert image.startswith(b"\x89PNG")
    return struct.unpack(">II", image[16:24])


def test_bends_let_auto_choose_a_diagram_whose_frames_are_then_checked(disklink):
    said = disklink("draw", "-", "-m", "auto", "--bends", "-o", "shop.gv", stdin=BAKERY).err
    assert ("diagram: 9 vertices" in said, "; 3 frames" in said) == (True, True)
    assert "\nframes: 3\nvalues: 4\n" in disklink("check", "shop.gv").out
    text = Path("shop.gv").read_text()
    Path("shop.gv").write_text(text.replace('bb="', 'bb="-9000,-9000,-8000,-8000", was="', 1))
    status, out, _ = disklink("check", "shop.gv", "--json")
    assert (status, json.loads(out)["violations"][0]["kind"]) == (1, "frame")
    assert "--bends does nothing" in disklink("draw", "-", "--bends").err


@pytest.mark.parametrize(
    ("text", "flags", "advice"),
    [
        (BAKERY, [], ["diagram"]),
        (BAKERY, ["-m", "layered"], ["diagram"]),
        (BAKERY, ["-m", "diagram"], []),
        (LADDER, ["-m", "auto"], ["diagram"]),
        ("start -> middle\nmiddle -> end", [], ["auto"]),
        ("start -> middle\nmiddle -> end", ["-m", "auto"], []),
    ],
    ids=range(6),
)
def test_one_note_names_the_method_that_shows_more(disklink, text, flags, advice):
    said = disklink("draw", "-", "--effort", "quick", "--to", "csv", *flags, stdin=text).err
    assert [rest.split()[0] for rest in said.split("method ")[1:]] == advice
    assert said.count("--method") == len(advice)


def test_png_has_the_text_and_the_width_that_was_asked_for(disklink):
    flags = ["draw", "-", "-m", "diagram", "--width", "300", "-o"]
    disklink(*flags, "named.png")
    disklink(*flags, "bare", "--to", "png", "--no-labels")
    named, bare = Path("named.png").read_bytes(), Path("bare").read_bytes()
    assert (size_of(named), size_of(named)[0], named == bare) == (size_of(bare), 300, False)


def test_a_drawing_saves_png_but_does_not_give_it_as_text(tmp_path, monkeypatch):
    drawing = dl.draw([("a", "b")], "planar")
    drawing.save(tmp_path / "sharp.png")
    width, _ = size_of((tmp_path / "sharp.png").read_bytes())
    assert f'width="{width // 2}"' in drawing.to_svg().partition(">")[0]
    with pytest.raises(dl.OptionError, match="save"):
        drawing.export("png")
    monkeypatch.setattr(png, "_LONGEST_SIDE", 40)
    image, notes = png.from_svg(drawing.to_svg(), keeps_size=False)
    assert (max(size_of(image)), "shrunk" in notes[0]) == (40, True)


def test_without_resvg_or_a_font_the_message_says_what_to_install(disklink, monkeypatch):
    monkeypatch.setattr(png, "_FAMILIES", ("No Such Font",))
    monkeypatch.setattr(png, "_PROBE", png._PROBE.replace("{}", ""))
    assert "needs a font" in disklink("draw", "-", "-o", "x.png").err
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    status, _, said = disklink("draw", "missing.txt", "-o", "x.png")
    assert (status, "pip install resvg-py" in said, Path("x.png").exists()) == (2, True, False)
