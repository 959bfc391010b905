"""The lessons with sliders: the three that stretch, convex and star."""

from math import pi

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.lessons import lesson
from tests import judge
from tests.lessons.frames import GRAPHS, at_fault, marked, named, shapes, shown


@pytest.mark.parametrize("name", ["stretch", "bandwidth", "coloring"])
def test_marks_follow_the_judge_and_vanish_as_the_factors_grow(name):
    graph = nx.petersen_graph()
    steps = lesson(name, graph)
    start = named(steps, "disks")
    least = [knob.marks["least"] for knob in start.knobs]
    left = marked(start)
    assert left
    for factor in range(1, max(least) + 1):
        x, y = (min(factor, most) for most in least)
        frame = named(steps, "disks", x=x, y=y)
        assert shown(frame) == {v: (x * a, y * b) for v, (a, b) in shown(start).items()}
        assert marked(frame) == at_fault(judge.faults(graph.edges, shown(frame))) <= left
        left = marked(frame)
    assert not left
    assert shown(frame) == shown(named(steps, "least"))
    assert shown(frame) == dl.draw(graph, "stretch", pos=shown(start)).pos
    lemma = {knob.name: knob.marks["lemma"] for knob in start.knobs}
    assert shown(named(steps, "disks", **lemma)) == shown(steps[-1].frame({}))


def test_stretching_starts_from_the_graphs_own_positions_only_if_they_can_be_stretched():
    graph = nx.star_graph(3)
    own = {0: (0, 1), 1: (0, 0), 2: (3, 0), 3: (4, 0)}
    nx.set_node_attributes(graph, own, "pos")
    assert shown(lesson("stretch", graph)[0].frame({})) == own
    graph.nodes[0]["pos"] = (5, 0)
    assert "own positions" not in lesson("stretch", graph)[0].frame({}).caption


@pytest.mark.parametrize("title", ["star", "icosahedron", "dodecahedron", "mesh", "K9"])
def test_the_drawing_made_for_stretching_needs_it(title):
    first = lesson("stretch", GRAPHS[title])[0].frame({})
    assert judge.faults(GRAPHS[title].edges, shown(first))


def test_the_parabola_and_the_columns_are_those_of_their_captions():
    frame = named(lesson("bandwidth", nx.power(nx.path_graph(9), 3)), "parabola")
    assert sorted(shown(frame).values()) == [(i, i * i % 5) for i in range(9)]
    assert "0, 1, 4, 4 and 1" in frame.caption

    frame = named(lesson("coloring", nx.complete_multipartite_graph(2, 2, 2)), "parabola")
    assert sorted(shown(frame).values()) == [
        (i, 3 * j + i * i % 3) for i in range(3) for j in (0, 1)
    ]
    assert "p = 3" in frame.caption


def test_the_polygon_at_every_small_radius_is_marked_as_the_judge_finds():
    graph = nx.complete_graph(10)
    steps = lesson("convex", graph)
    for r in range(1, 9):
        frame = named(steps, "rounding", r=r)
        assert marked(frame) == at_fault(judge.faults(graph.edges, shown(frame)))
        resolution = judge.squared_resolution(graph.edges, shown(frame)) ** 0.5
        assert 0 <= resolution - float(frame.panels[1].heading.split()[-1]) + 1e-9 < 0.01
    assert shown(named(steps, "least")) == dl.draw(graph, "convex").pos


def test_the_least_radius_is_not_told_until_the_class_has_guessed():
    steps = lesson("convex", nx.complete_graph(14))
    polygon, rounding, least = (step.frame({}) for step in steps[:3])
    radius = least.knobs[0].value
    assert least.knobs[0].marks == {"least": radius, "paper": 392}
    assert "Guess the least radius" in rounding.caption
    for frame in polygon, rounding:
        assert frame.knobs[0].marks == {"paper": 392}
        assert frame.knobs[0].value < radius
        assert radius in frame.knobs[0].stops
    assert named(steps, "rounding", r=radius).title == "The least radius"


@pytest.mark.parametrize("wild", [-5, 0, 10**15])
def test_a_setting_from_a_link_is_kept_on_its_slider(wild):
    for name in "stretch", "convex", "star":
        frame = lesson(name, nx.petersen_graph())[1].frame(dict.fromkeys("xyrn", wild))
        assert frame.knobs
        assert all(knob.value == knob.stops[-1 if wild > 0 else 0] for knob in frame.knobs)
        assert shown(frame)


def test_the_star_fails_on_two_rows_and_its_triangles_keep_to_the_proof():
    steps, edges = lesson("star", nx.wheel_graph(15)), nx.star_graph(14).edges
    two_rows = named(steps, "disks")
    assert {y for _, y in shown(two_rows).values()} == {0, 1}
    assert marked(two_rows) == at_fault(judge.faults(edges, shown(two_rows))) != set()
    assert judge.faults(edges, shown(named(steps, "best"))) == []
    assert f"{14**2 / 16 / pi:.1f}" in named(steps, "triangles").caption
    assert len(shapes(named(steps, "triangles"), "under")[0]) in (13, 14)


def test_the_plot_runs_past_where_the_bound_overtakes_two_rows():
    frame = named(lesson("star", nx.Graph()), "plot")
    rows, bounds, _ = (dict(series.values) for series in frame.panels[0].series)
    assert bounds[100] < rows[100]
    assert bounds[max(bounds)] > 4 * rows[max(rows)]
    assert 100**2 / 16 / pi > 2 * 99
    assert "From n = 101 on" in frame.caption


@pytest.mark.parametrize("n", [9, 18, 100, 500])
def test_the_ring_stands_beside_the_bound(n):
    frame = named(lesson("star", nx.Graph()), "plot", n=n)
    star, areas = nx.star_graph(n - 1), dict(frame.panels[0].series[2].values)
    ring = dl.draw(star, "tree", textbook=True)
    assert (shown(frame), areas[n]) == (ring.pos, ring.area)
    assert judge.faults(star.edges, shown(frame)) == []
    assert f"{ring.area * 16 * pi / (n - 1) ** 2:.2f} times" in frame.caption
