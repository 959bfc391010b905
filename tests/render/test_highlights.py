"""Coloured edges stand out, in print too, and neither turn heavy nor touch a vertex."""

import re

import networkx as nx
import pytest

from disklink_py.drawing import Drawing
from disklink_py.render.outline import Outline
from disklink_py.text.contrast import contrast
from tests.render.pictures import Picture, given, numbers

RED, GOLD, GREY = {"color": "crimson"}, {"color": "gold"}, {"color": "lightgray"}


def path(*looks):
    graph = nx.Graph((v, v + 1, look) for v, look in enumerate(looks))
    return given(graph, {v: (3 * v, v % 2) for v in graph})


def widths(drawing, **style):
    picture = Picture(drawing, **style)
    usual = picture.root.find("{*}g[@class='edges']").get("stroke-width")
    return [float(line.get("stroke-width", usual)) for line in picture.layer("edges")]


[USUAL] = widths(path({}))


@pytest.mark.parametrize("black_and_white", [False, True])
@pytest.mark.parametrize(
    "looks",
    [
        (GOLD, {}, {}, {}, {}),
        (RED, RED, RED, RED, {}),
        ({"color": "black"}, {}, {}),
        (RED, GREY, GREY),
        (RED, {"color": "black"}, {"color": "black"}),
        (RED, {"color": "blue"}, {"color": "blue"}),
        ({**RED, "width": 1.5}, {"width": 1.5}, {"width": 1.5}),
    ],
    ids=["few", "most", "black", "among grey", "among black", "among blue", "all wide"],
)
def test_a_highlight_is_twice_as_wide_in_svg_and_tikz(looks, black_and_white):
    drawing = path(*looks)
    first, *_, last = widths(drawing, black_and_white=black_and_white)
    assert first > 2 * last
    source = drawing.to_tikz(black_and_white=black_and_white).split("% edges")[1].split("\n% ")[0]
    first, *_, last = map(float, re.findall(r"line width=([\d.]+)pt", source))
    assert first > 2 * last


@pytest.mark.parametrize(
    "looks",
    [
        (RED, RED, RED),
        (RED, GOLD, {"color": "blue"}, {}),
        (GREY, {}, {}),
        ({**RED, "width": 2}, {}, {}),
        (RED, {"width": 2}, {"width": 3}, {"width": 0.5}),
    ],
    ids=["all", "a scheme", "played down", "its own width", "widths as data"],
)
def test_other_colours_leave_the_widths_alone(looks):
    assert widths(path(*looks)) == pytest.approx([USUAL * look.get("width", 1) for look in looks])


def test_many_highlights_are_not_heavy_and_none_show_without_colours():
    drawing = path(*[RED] * 9, {})
    assert max(widths(drawing)) < 1.5 * USUAL
    assert set(widths(drawing, colors=False)) == {USUAL}


@pytest.mark.parametrize("color", ["gold", "yellow", "skyblue", "pink", "lime"])
def test_a_light_colour_is_deepened(color):
    stroke = Picture(path({"color": color}, {})).layer("edges")[0].get("stroke")
    assert 3 <= contrast(stroke, "#ffffff") < 3.3


@pytest.mark.parametrize("far", [6, 110, 170])
def test_a_highlight_keeps_its_width_and_off_a_disk_that_it_just_clears(far):
    graph = nx.Graph([("a", "b", RED), ("c", "d"), ("d", "a"), ("d", "b")])
    drawing = Drawing(graph, {"a": (0, 0), "b": (6, 0), "c": (3, 1), "d": (3, far)}, radius=1)
    picture = Picture(drawing)
    line = picture.layer("edges")[0]
    disk = Outline.disk(picture.centres[2], picture.disk)
    bold, *_, plain = widths(drawing)
    assert bold > 2 * plain
    assert disk.gap_to(numbers(line, "x1", "y1"), numbers(line, "x2", "y2")) > bold / 2
