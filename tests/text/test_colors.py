"""Colours as files spell them."""

import re
import shutil
import subprocess

import pytest

from disklink_py.text.color_names import X11
from disklink_py.text.colors import hex_color


@pytest.mark.parametrize(
    ("written", "color"),
    [
        ("green4", "#008b00"),
        ("ivory4", "#8b8b83"),
        ("brown1", "#ff4040"),
        ("#00000033", "#cccccc"),
        ("#f008", "#ff7777"),
        ("#123456ff", "#123456"),
        ("rgb(0 0 255 / 20%)", "#ccccff"),
        ("hsla(0, 100%, 50%, .2)", "#ffcccc"),
        ("#ff000000", None),
        ("red5", None),
    ],
)
def test_shades_and_opacity(written, color):
    assert hex_color(written) == color


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_every_name_is_the_colour_that_graphviz_paints():
    names = [name + shade for name in X11 for shade in ("", *"1234")]
    names += [f"gray{level}" for level in range(101)]
    text = "graph { node [shape=point] " + " ".join(f"{n} [color={n}]" for n in names) + "}"
    run = subprocess.run(["dot", "-Txdot"], input=text, capture_output=True, text=True, check=True)
    unknown = set(re.findall(r"(\w+) is not a known color", run.stderr))
    painted = dict(re.findall(r'(\w+)\s+\[_draw_="c \d+ -(#\w{6})', run.stdout))
    known = {name: painted[name] for name in names if name not in unknown}
    assert len(known) > 500
    assert {name: hex_color(name, x11=True) for name in known} == known
