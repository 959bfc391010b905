"""Arrowheads, and where on its outline an edge meets a vertex."""

import math
from itertools import combinations, pairwise

import networkx as nx
import pytest

from disklink_py import draw
from disklink_py.model.forms import MARKS
from tests.render.pictures import record
from tests.render.test_boxes import boxed
from tests.render.viewer import Viewer, box_of, corners_of, ends_of, meet


def head_of(**edge):
    viewer = Viewer(boxed(nx.DiGraph([("a", "b", edge)]), {"a": (0, 0), "b": (30, 0)}))
    (head,) = viewer.arrows
    return viewer, corners_of(head)


def area_of(corners):
    return abs(sum(ax * by - ay * bx for (ax, ay), (bx, by) in pairwise(corners))) / 2


def test_each_kind_of_arrowhead_differs_and_joins_its_line():
    areas = {}
    for mark in (None, *MARKS):
        viewer, corners = head_of(head_mark=mark)
        left, _, right, _ = box_of(corners)
        assert left < corners_of(viewer.edges[0])[1][0] < right <= viewer.box(1)[0] + 0.02
        assert viewer.box(1)[0] - right < 2
        areas[mark] = round(area_of(corners))
    assert len(set(areas.values())) == len(areas)
    assert areas["hollow dot"] < 0.7 * areas["dot"]
    assert areas["hollow diamond"] < 0.7 * areas["diamond"]


@pytest.mark.parametrize("order", ["ab", "ba"])
def test_a_mark_stays_at_its_own_end(order):
    graph = nx.DiGraph()
    graph.add_nodes_from(order)
    graph.add_edge("a", "b", head_mark="bar")
    graph.add_edge("b", "a", head_mark="dot")
    heads = Viewer(draw(graph)).arrows
    corners = {order[int(head.get("data-head"))]: len(corners_of(head)) - 1 for head in heads}
    assert corners == {"a": 20, "b": 4}


@pytest.mark.parametrize("form", ["rectangle", "ellipse", "diamond"])
def test_arrowheads_on_one_vertex_part_and_keep_their_order(form):
    graph = nx.DiGraph((v, "the common goal") for v in range(5))
    graph.add_node("the common goal", form=form)
    pos = {v: (8 * (v - 2), 90) for v in range(5)} | {"the common goal": (0, 0)}
    viewer = Viewer(boxed(graph, pos))
    heads = [corners_of(head) for head in viewer.arrows]
    assert not any(meet(box_of(a), box_of(b)) for a, b in combinations(heads, 2))
    assert [head[0] for head in heads] == sorted(head[0] for head in heads)
    assert all(abs(viewer.gap(1, head[0])) < 0.45 for head in heads)
    assert heads[2][0][0] == pytest.approx(viewer.centres[1][0], abs=0.3)


def tables(pos, edges):
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(pos)
    graph.add_nodes_from("ab", **record("upper", "middle", "lower"))
    graph.add_edges_from(edges)
    return Viewer(boxed(graph, pos))


def row_at(viewer, v, point):
    assert abs(viewer.gap(v, point)) < 0.1
    _, top, _, bottom = viewer.box(v)
    return min(int(3 * (point[1] - top) / (bottom - top)), 2)


@pytest.mark.parametrize("place", [(40, 0), (40, 40), (0, -40), (-9, 40)])
def test_an_edge_joins_the_fields_that_it_names(place):
    ports = {"tail_port": "middle", "head_port": "lower"}
    viewer = tables({"a": (0, 0), "b": place}, [("a", "b", ports)])
    line, tip = corners_of(viewer.edges[0]), corners_of(viewer.arrows[0])[0]
    assert (row_at(viewer, 0, line[0]), row_at(viewer, 1, tip)) == (1, 2)
    assert min(viewer.gap(v, point) for v in (0, 1) for point in line) > -0.1


def test_edges_that_share_a_field_meet_it_side_by_side():
    edges = [(v, "b", {"head_port": "middle"}) for v in "ac"]
    viewer = tables({"a": (0, 12), "b": (50, 0), "c": (0, -12)}, edges)
    upper, lower = (corners_of(head)[0] for head in viewer.arrows)
    assert row_at(viewer, 1, upper) == row_at(viewer, 1, lower) == 1
    assert lower[1] - upper[1] > 6


def test_parallel_edges_that_cross_on_the_way_to_their_ports_strike_no_value():
    graph = nx.MultiDiGraph(direction="right")
    graph.add_nodes_from("ab", **record("upper", "middle", "lower"))
    graph.add_edge("a", "b", tail_port="lower", head_port="lower", label="first")
    graph.add_edge("a", "b", tail_port="upper", head_port="upper", label="second")
    graph.add_edge("a", "b", tail_port="middle", head_port="middle", label="third")
    assert Viewer(draw(graph, "diagram")).clashes() == []


def test_a_field_that_cannot_be_reached_is_not():
    pos = {"a": (0, 0), "b": (0, -50), "c": (-9, 0), "d": (9, 0)}
    viewer = tables(pos, [("a", "b", {"tail_port": "middle"})])
    assert ends_of(viewer.edges[0]) == (0, 1)
    assert math.dist(corners_of(viewer.edges[0])[0], (viewer.centres[0][0], viewer.box(0)[3])) < 0.1
    assert viewer.touches() == []
