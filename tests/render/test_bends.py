import math
from itertools import pairwise
from random import Random

import networkx as nx
import pytest

from disklink_py import Drawing, draw
from disklink_py.render.edges import bends
from tests import judge
from tests.render.test_edges import assert_whole, multigraph
from tests.render.viewer import Viewer, corners_of, ends_of

ROW = {"a": (0, 0), "b": (6, 0), "c": (12, 0)}


def arch(kind=nx.Graph, pos=ROW, bend=(6, 4)):
    graph = nx.empty_graph(pos, kind)
    graph.add_edge("a", "c")
    return draw(graph, "route", pos=pos).graph, {("a", "c"): [bend]}


def in_grid_units(viewer, element):
    unit, (x0, y0) = (
        float(viewer.root.get("data-unit")),
        map(float, viewer.root.get("data-origin").split()),
    )
    return [((x - x0) / unit, (y0 - y) / unit) for x, y in corners_of(element)]


def sharpest_turn(points):
    points = [complex(*a) for a, b in pairwise(points) if math.dist(a, b) > 1e-3]
    ways = [b - a for a, b in pairwise(points)]
    return max(abs(math.atan2((b / a).imag, (b / a).real)) for a, b in pairwise(ways))


@pytest.mark.parametrize(("shape", "step"), [("disk", 4), ("box", 60)])
def test_arrowheads_values_loops_and_parallel_edges_work_on_bent_edges(shape, step):
    rng, bent = Random(shape), 0
    for _ in range(5):
        graph = multigraph(rng, 6)
        drawing = draw(graph, "route", pos={v: (step * v, 0) for v in graph}, shape=shape)
        viewer = Viewer(drawing, weights=True)
        assert_whole(viewer, graph)
        assert viewer.touches() == []
        assert not [clash for clash in viewer.clashes() if clash[0] != "edge"]
        for head in viewer.arrows:
            assert abs(viewer.gap(int(head.get("data-head")), corners_of(head)[0])) < 1
        bent += len(drawing.bends)
    assert bent >= 4


def test_a_corner_is_round_and_the_picture_holds_it():
    graph, bent = arch()
    viewer = Viewer(Drawing(graph, ROW, bends=bent))
    (edge,) = viewer.edges
    points = in_grid_units(viewer, edge)
    assert sharpest_turn(points) < 0.1
    assert 3 < max(y for _, y in points) < 4
    assert [abs(viewer.gap(v, corners_of(edge)[i])) < 1 for v, i in ((0, 0), (2, -1))] == [True] * 2
    assert float(viewer.root.get("viewBox").split()[1]) < min(y for _, y in corners_of(edge))
    assert "1 bend." in viewer.description


@pytest.mark.parametrize("boxes", [None, dict.fromkeys(ROW, (3, 3))])
@pytest.mark.parametrize("most", [bends.MOST_ROUNDED, 0])
def test_a_corner_stays_out_of_the_room_that_it_hugs(boxes, most, monkeypatch):
    monkeypatch.setattr(bends, "MOST_ROUNDED", most)
    bend = (44, 44) if boxes else (41, 41)
    pos = {"a": (0, bend[1]), "b": (40, 40), "c": (bend[0], 0)}
    drawing = Drawing(arch(pos=pos)[0], pos, boxes=boxes, bends={("a", "c"): [bend]})
    viewer = Viewer(drawing)
    assert viewer.touches() == []
    for a, b in pairwise(in_grid_units(viewer, viewer.edges[0])):
        assert not judge.inside(a, b, pos["b"], (3, 3) if boxes else (0.5, 0.5))


def test_rounding_adds_no_crossing_between_nested_corners():
    pos = {"a": (0, 20), "b": (20, 0), "c": (16, 19), "d": (19, 16)}
    nested = {("a", "b"): [(20, 20)], ("c", "d"): [(19, 19)]}
    drawing = Drawing(nx.Graph(list(nested)), pos, radius=0.125, bends=nested)
    viewer = Viewer(drawing)
    outer, inner = (in_grid_units(viewer, edge) for edge in viewer.edges)
    assert max(map(sum, outer)) > 38 > max(map(sum, inner))


def test_a_bend_inside_its_own_box_is_not_painted():
    graph, _ = arch(nx.DiGraph, {"a": (0, 0), "b": (20, 0), "c": (40, 0)})
    pos, boxes = {"a": (0, 0), "b": (20, 0), "c": (40, 0)}, dict.fromkeys(ROW, (4, 4))
    viewer = Viewer(
        Drawing(graph, pos, boxes=boxes, bends={("a", "c"): [(0, 0), (1, 1), (20, 12), (40, 1)]})
    )
    assert min(viewer.gap(v, p) for v in (0, 2) for p in corners_of(viewer.edges[0])) > -1


def test_marks_follow_a_bent_edge():
    graph, _ = arch()
    graph.add_edge("a", "b")
    viewer = Viewer(Drawing(graph, ROW, bends={("a", "c"): [(3, 0), (9, 5)]}), tightest=True)
    marks = {ends_of(mark): mark for mark in viewer.layer("violations")}
    assert set(marks) == {(0, 1), (0, 2)}
    assert marks[0, 2].get("d") == next(e for e in viewer.edges if ends_of(e) == (0, 2)).get("d")
    (tightest,) = viewer.layer("tightest", "line")
    assert in_grid_units(viewer, tightest) == [(3, 0), (9, 5)]


def test_tikz_has_the_same_curves():
    graph, bent = arch()
    drawing = Drawing(graph, ROW, bends=bent)
    assert drawing.to_tikz().count(".. controls") == 3
