import re

import networkx as nx
import pytest

from disklink_py import draw, parse
from disklink_py.render.picture import picture_of
from disklink_py.text.groups import group_colors
from disklink_py.text.palette import BOX, GROUPS, OTHER_GROUPS, VERTEX
from tests.render.pictures import AUTOMATON, cell, dressed, given
from tests.render.viewer import Viewer


def row(count, **attributes):
    return given([], {v: (3 * v, 0) for v in range(count)}, **attributes)


def test_groups_show_as_fills_or_rings_with_a_legend():
    viewer = Viewer(row(4, group={0: "East", 1: "West", 2: "East"}, color={2: "#123456"}))
    east, west = (sample.get("fill") for sample in viewer.layer("legend", "circle"))
    assert [text.text for text in viewer.layer("legend", "text")] == ["East", "West"]
    assert [circle.get("fill") for circle in viewer.circles] == [east, west, "#123456", None]
    assert viewer.circles[2].get("stroke") == east != west
    assert viewer.shapes[2][2] == pytest.approx(viewer.shapes[3][2], abs=0.02)
    assert not Viewer(row(2, group={0: "East"}), colors=False).layer("legend")


def test_the_smallest_of_many_groups_share_a_grey():
    groups = dict(enumerate([*range(12), 11, 10]))
    drawing = row(len(groups), group=groups)
    fills = [circle.get("fill") for circle in Viewer(drawing).circles]
    assert fills[7:10] == [OTHER_GROUPS] * 3
    assert {*fills[:7], *fills[10:]} == set(GROUPS)
    assert fills[:12] == list(group_colors(map(str, groups.values())).values())
    assert "smallest groups (3)" in picture_of(drawing).findings.notes()[0]


@pytest.mark.parametrize("shape", ["disk", "box"])
def test_points_double_circles_and_invisible_vertices(shape):
    drawing = draw(parse(AUTOMATON), shape=shape)
    viewer = Viewer(drawing)
    start, ghost, resting, busy = map([*drawing.graph].index, ("start", "ghost", "resting", "busy"))
    assert len(viewer.circles) == 4
    assert ghost not in viewer.shapes
    assert viewer.shapes[start][3] < viewer.shapes[resting][3] / 2
    (second,) = (s for s in viewer.layer("vertices") if "second" in s.get("class", ""))
    assert int(second.get("data-index")) == busy
    assert [text.text for text in viewer.layer("labels", "text")] == ["resting", "busy"]


@pytest.mark.parametrize("shape", ["disk", "box"])
def test_black_and_white(shape):
    drawing = draw(parse(AUTOMATON), shape=shape)
    svg = drawing.to_svg(black_and_white=True, rings=True)
    assert all(color == color[:2] * 3 for color in re.findall('="#(.{6})"', svg))
    vertices = Viewer(drawing, black_and_white=True).root.find("{*}g[@class='vertices']")
    assert (vertices.get("fill"), vertices.get("stroke")) == ("#ffffff", "#000000")
    assert "leaves out" in picture_of(drawing, black_and_white=True).findings.notes()[-1]


def test_groups_differ_in_black_and_white():
    viewer = Viewer(row(6, group={v: v for v in range(5)}), black_and_white=True)
    looks = {(c.get("fill", "#ffffff"), c.get("stroke-dasharray")) for c in viewer.circles}
    assert len(looks) == 6


def one_vertex(shape, **attributes):
    """Its outermost shape, and its name."""
    graph = nx.Graph()
    graph.add_node("A", **attributes)
    viewer = Viewer(draw(graph, shape=shape))
    return viewer.layer("vertices")[0], viewer.layer("labels", "text")[0]


def test_a_border_is_not_a_fill():
    box, _ = one_vertex("box", border="#000000", border_width=2, dash="dashed")
    assert (box.get("fill"), box.get("stroke"), box.get("stroke-width")) == (BOX, "#000000", "2.4")
    assert box.get("stroke-dasharray")
    box, _ = one_vertex("box", border="none", color="#ffeeaa")
    assert (box.get("fill"), box.get("stroke")) == ("#ffeeaa", "none")


def test_a_disk_shows_the_hue_of_its_border_and_never_turns_black():
    disk, _ = one_vertex("disk", border="#000000")
    assert (disk.get("fill"), disk.get("stroke")) == (VERTEX, "#000000")
    disk, _ = one_vertex("disk", border="#ff0000")
    assert (disk.get("fill"), disk.get("stroke")) == ("#ffa3a3", "#ff0000")


@pytest.mark.parametrize("shape", ["disk", "box"])
@pytest.mark.parametrize(
    ("fill", "wanted", "shown"),
    [
        ("#ffffff", "#cc0000", "#cc0000"),
        ("#ffffff", "#ffa500", "#9e6600"),
        ("#ffffff", "#ffff00", "#000000"),
        ("#ffffee", "#ffffff", "#000000"),
        ("#222222", "#333333", "#ffffff"),
    ],
)
def test_a_font_colour_holds_where_it_is_legible(shape, fill, wanted, shown):
    assert one_vertex(shape, color=fill, font_color=wanted)[1].get("fill") == shown


def test_texts_without_a_fill_suit_the_frame_behind_them():
    text = """digraph { subgraph cluster { style=filled; fillcolor="#101030"; a [shape=plain] }
        subgraph cluster_b { bgcolor="#ffeecc"; b -> c [label=x, fontcolor=red] } }"""
    viewer = Viewer(draw(parse(text), "diagram"))
    assert viewer.layer("labels", "text")[0].get("fill") == "#ffffff"
    assert [shape.get("fill") for shape in viewer.layer("weights")] == ["#ffeecc", "#ff0000"]


def test_black_and_white_leaves_no_colour_in_a_diagram():
    graph = dressed(1)
    graph.add_node("A", border="#ff0000", font_color="#0000ff", text=cell("A", color="#00ff00"))
    graph.add_edge("A", 0, label="so", font_color="#ff0000")
    svg = draw(graph, "diagram").to_svg(black_and_white=True)
    assert all(color == color[:2] * 3 for color in re.findall('="#(.{6})"', svg))
