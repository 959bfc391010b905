from fractions import Fraction
from itertools import combinations, pairwise
from math import dist
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.rerouting import rerouted
from disklink_py.search import route
from tests import judge

ROW = {"a": (0, 0), "b": (2, 0), "c": (4, 0)}
BLOCK = {v: (v % 3, v // 3) for v in range(9)} | {9: (5, 1)}
"""Vertex 4 has no way out of the full block round it."""


def graph_on(pos, edges, kind=nx.Graph):
    graph = nx.empty_graph(pos, kind)
    graph.add_edges_from(edges)
    return graph


def routed(edges, pos, **options):
    drawing = dl.draw(edges, "route", pos=pos, **options)
    assert faults_of(drawing) == []
    return drawing


def faults_of(d):
    return judge.bent_faults(d.graph.edges, d.pos, d.bends, d.radius, d.boxes)


def line_of(drawing, u, v):
    bends = drawing.bends.get((u, v)) or drawing.bends.get((v, u), [])[::-1]
    return [drawing.pos[u], *bends, drawing.pos[v]]


def is_enlarged(drawing):
    return any(note.startswith("Enlarged") for note in drawing.notes)


def scattered(seed, step):
    rng = Random(seed)
    cells = rng.sample([(x, y) for x in range(6) for y in range(5)], 12)
    pos = {v: (step[0] * x - 40, step[1] * y + 7) for v, (x, y) in enumerate(cells)}
    return graph_on(pos, rng.sample(list(combinations(pos, 2)), 18)), pos


@pytest.mark.parametrize(
    ("options", "step"),
    [({}, (4, 4)), ({"radius": "3/2"}, (9, 7)), ({"shape": "box"}, (14, 16))],
)
def test_vertices_stay_and_just_the_blocked_edges_bend(options, step):
    bent = 0
    for seed in range(4):
        graph, pos = scattered(seed, step)
        drawing = routed(graph, pos, **options)
        straight = judge.bent_faults(graph.edges, pos, {}, drawing.radius, drawing.boxes)
        assert (drawing.pos, drawing.notes) == (pos, [])
        assert set(drawing.bends) == {edge for _, edge, _ in straight}
        assert dl.draw(graph, "route", pos=pos, **options).bends == drawing.bends
        bent += len(drawing.bends)
    assert bent > 8


def test_one_vertex_in_the_way_costs_one_bend_that_is_visibly_clear():
    pos = {"top": (0, 0), "middle": (0, -20), "bottom": (0, -40)}
    drawing = routed(graph_on(pos, [("top", "bottom")]), pos, shape="box")
    line = line_of(drawing, "top", "bottom")
    wider = {v: (w + 2, h + 2) for v, (w, h) in drawing.boxes.items()}
    assert len(line) == 3
    assert dist(*line[:2]) + dist(*line[1:]) < 1.2 * 40
    assert dl.check(drawing.graph, pos, boxes=wider, bends=drawing.bends)


@pytest.mark.parametrize("side", [1, -1])
def test_an_edge_takes_the_side_without_a_crossing(side):
    pos = {"a": (0, 0), "b": (6, 0), "c": (12, 0), "d": (6, 9 * side)}
    drawing = routed(graph_on(pos, [("a", "c"), ("b", "d")]), pos)
    assert drawing.report.crossings == 0


@pytest.mark.parametrize("turn", [(1, 0), (0, 1), (-1, 0), (0, -1)])
def test_an_arc_crosses_an_edge_rather_than_run_against_the_flow(turn):
    """Round the far side of b, the edge from a to c would cross nothing."""
    spots = {"a": 0j, "b": 8 - 1j, "c": 40 - 10j, "d": 8 - 30j, "e": 0 - 30j}
    pos = {v: (int((z := s * complex(*turn)).real), int(z.imag)) for v, s in spots.items()}
    edges = [("a", "c"), ("b", "d"), ("a", "e")]
    assert routed(graph_on(pos, edges), pos, radius=2).report.crossings == 0
    drawing = routed(graph_on(pos, edges, nx.DiGraph), pos, radius=2)
    depths = [(complex(*p) / complex(*turn)).imag for p in line_of(drawing, "a", "c")]
    assert all(a >= b for a, b in pairwise(depths))


def test_an_edge_winds_through_walls_that_one_bend_cannot_pass():
    walls = [(x, y) for x in range(-6, 7) for y in (-6, 6)] + [(-6, y) for y in range(-5, 6)]
    walls += [(6, y) for y in range(-2, 6)]
    pos = {"in": (0, 0), "out": (-12, 0)} | {p: p for p in walls}
    drawing = routed(graph_on(pos, [("in", "out")]), pos)
    assert drawing.pos == pos
    assert 2 <= len(drawing.bends["in", "out"]) <= 3


def test_bends_go_outside_when_edges_take_all_the_grid_points_inside():
    pos = {v: (3 * (v % 3), 3 * (v // 3)) for v in range(9)}
    assert routed(nx.complete_graph(9), pos).pos == pos


@pytest.mark.parametrize("most_redone", [100, 0])
def test_a_picture_with_no_way_through_is_enlarged_as_little_as_works(most_redone, monkeypatch):
    monkeypatch.setattr(route, "_MOST_REDONE", most_redone)
    drawing = routed(graph_on(BLOCK, [(4, 9), (0, 2)]), BLOCK)
    assert drawing.pos == {v: (2 * x, 2 * y) for v, (x, y) in BLOCK.items()}
    assert set(drawing.bends) == {(4, 9), (0, 2)}
    assert drawing.notes[-1].startswith("Enlarged the picture 2 times")


@pytest.mark.parametrize("shape", ["disk", "box"])
@pytest.mark.parametrize("scale", [1e-30, 0.37, Fraction(10**40, 3)])
def test_positions_off_the_grid_keep_their_picture(shape, scale):
    graph, pos = scattered(0, (1, 1))
    drawing = routed(graph, {v: (x * scale, y * scale) for v, (x, y) in pos.items()}, shape=shape)
    step = drawing.details["scale"] * scale
    for u, v in combinations(pos, 2):
        assert abs(dist(drawing.pos[u], drawing.pos[v]) - step * dist(pos[u], pos[v])) < 1.5
    assert step >= 6
    assert not is_enlarged(drawing)


def test_a_file_in_pixels_keeps_its_boxes_even_where_they_touch():
    text = """digraph { node [shape=box, width=1, height=0.5]
        Plan [pos="0,200"]; Build [pos="0,100"]; Test [pos="72,100"]; Ship [pos="0,0"]
        Plan -> Build -> Ship; Plan -> Ship }"""
    drawing = routed(dl.parse(text), None)
    assert (drawing.shape, list(drawing.bends)) == ("box", [("Plan", "Ship")])
    assert len({drawing.pos[v][0] for v in ("Plan", "Build", "Ship")}) == 1
    with pytest.raises(dl.NotApplicableError, match=r"'Build' and 'Test' overlap.*repair"):
        dl.draw(dl.parse(text.replace("72,", "70,")), "route")


@pytest.mark.parametrize(
    ("pos", "options", "cause"),
    [
        (ROW | {"c": (2, 0)}, {}, "'b' and 'c' overlap.*repair"),
        (ROW, {"shape": "box"}, "'a' and 'b' overlap.*repair"),
        ({"a": (0.5, 0), "b": (2.5, 1), "c": (2.5, 1.00001)}, {}, "'b' and 'c' overlap"),
        ({"a": (0, 0)}, {}, "'b' and 1 other have none; repair"),
        (None, {}, "needs a position"),
        (ROW | {"c": (10**30, 0)}, {}, "too far apart"),
    ],
)
def test_what_route_cannot_keep_is_refused_with_the_cause(pos, options, cause):
    with pytest.raises(dl.NotApplicableError, match=cause):
        dl.draw(nx.cycle_graph("abc"), "route", pos=pos, **options)


def test_too_many_blocked_edges_are_refused(monkeypatch):
    monkeypatch.setattr(route, "MOST_BLOCKED", 2)
    with pytest.raises(dl.NotApplicableError, match="3 edges run through vertices"):
        dl.draw(nx.complete_graph(4), "route", pos={v: (v, 0) for v in range(4)})


@pytest.mark.parametrize("pos", [{}, {0: (3, 4)}, {0: (10**30, 0), 1: (10**30, 1)}])
def test_the_least_graphs(pos):
    assert routed(nx.path_graph(pos), pos).pos == pos


def test_a_search_that_is_stopped_still_routes_every_edge():
    pos = {v: (3 * (v * v % 17), 2 * v) for v in range(16)} | {16: (0, -3), 17: (0, -6)}
    drawing = routed(nx.complete_graph(18), pos, radius=1, progress=lambda job: False)
    assert (0, 17) in drawing.bends
    assert is_enlarged(drawing)
    far = {v: (10**12 * v, 0) for v in range(3)}
    assert routed(nx.complete_graph(3), far, progress=lambda job: False).pos == far


def moved_to(drawing, vertex, point):
    given = dl.Drawing(drawing.graph, drawing.pos | {vertex: point}, bends=drawing.bends)
    return rerouted(given, [vertex], drawing.pos)


def test_moving_a_vertex_redoes_only_the_edges_that_it_affects():
    pos = {(x, y): (4 * x, 12 * y) for x in range(3) for y in range(3)} | {"free": (4, 6)}
    far, left = ((0, 2), (2, 2)), ((0, 0), (2, 0))
    graph = graph_on(pos, [left, far, ((0, 0), (0, 1)), ((1, 0), "free")])
    odd = [(3, 29), (5, 30)]
    drawing = dl.Drawing(graph, pos, bends={left: [(4, -1)], far: odd})
    after = moved_to(drawing, (1, 0), (0, 5))
    assert faults_of(after) == []
    assert after.pos == pos | {(1, 0): (0, 5)}
    assert set(after.bends) == {far, ((0, 0), (0, 1))}
    assert after.bends[far] == odd
    assert moved_to(after, (0, 1), (-9, 9)).bends == {far: odd}


def test_a_route_gives_way_to_a_straight_edge_that_comes_to_lie_on_its_bend():
    pos = ROW | {"d": (9, 5), "e": (2, 1)}
    graph = graph_on(pos, [("a", "c"), ("d", "e")])
    after = moved_to(dl.Drawing(graph, pos, bends={("a", "c"): [(2, 3)]}), "d", (2, 5))
    assert (faults_of(after), list(after.bends)) == ([], [("a", "c")])


def test_after_a_move_an_edge_with_no_way_stays_at_fault():
    drawing = routed(graph_on(BLOCK, [(4, 9)]), BLOCK | {4: (7, 1)})
    after = moved_to(drawing, 4, (1, 1))
    assert (after.pos, after.report.valid) == (BLOCK, False)
    assert not moved_to(drawing, 4, (5, 1)).report.valid
