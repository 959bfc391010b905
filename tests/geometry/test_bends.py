"""The exact check of edges that bend, against the judge."""

from fractions import Fraction
from itertools import combinations, pairwise
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.geometry import crossings, index
from disklink_py.geometry.checker import boxes_are_empty, is_valid
from disklink_py.geometry.figure import Geometry
from tests import judge

ROW = {"a": (0, 0), "b": (2, 0), "c": (4, 0)}
TRIANGLE = nx.cycle_graph("abc")


def random_drawing(seed):
    rng = Random(seed)
    n, side = rng.randint(3, 8), rng.choice([4, 7, 30])
    grid = [(x, y) for x in range(-side, side) for y in range(-side, side)]
    pos = dict(enumerate(rng.sample(grid, n)))
    graph = nx.empty_graph(n)
    graph.add_edges_from(rng.sample(list(combinations(pos, 2)), n))
    bends = {e[:: rng.choice([1, -1])]: rng.sample(grid, rng.randint(0, 3)) for e in graph.edges}
    boxes = {v: (rng.randint(1, 3), rng.randint(1, 2)) for v in pos} if seed % 2 else None
    return graph, pos, bends, boxes


@pytest.mark.parametrize("part", range(4))
def test_faults_crossings_and_resolution_are_the_judges(part, monkeypatch):
    monkeypatch.setattr(index, "LEAF_SIZE", 1 + part)
    monkeypatch.setattr(crossings, "BUNDLE_SIZE", 4**part)
    verdicts = set()
    for seed in range(part * 50, part * 50 + 50):
        graph, pos, bends, boxes = random_drawing(seed)
        report = dl.check(graph, pos, boxes=boxes, bends=bends)
        expected = judge.bent_faults(graph.edges, pos, bends, boxes=boxes)
        found = {
            "overlap": lambda f: ("overlap", *f.vertices),
            "cut": lambda f: ("cut", f.edge, *f.vertices),
            "touch": lambda f: ("touch", f.edge, f.other_edge),
        }
        listed = [found[fault.kind](fault) for fault in report.violations]
        assert set(listed) == {fault for fault in expected if fault[0] != "shared"}
        assert len(set(report.violations)) == len(listed)
        geometry = dl.Drawing(graph, pos, boxes=boxes, bends=bends).geometry
        assert report.valid == is_valid(geometry) == (not expected)
        assert report.crossings == judge.bent_crossings(graph.edges, pos, bends)
        assert report.squared_resolution == min(
            judge.squared_gap(a, b, pos[w])
            for e, ends in enumerate(geometry.edges)
            for a, b in pairwise(geometry.line(e))
            for w in pos
            if w not in ends
        )
        verdicts |= {fault[0] for fault in expected} or {"valid"}
    assert verdicts >= {"valid", "cut", "touch"}


def test_a_bend_takes_an_edge_round_a_vertex_and_counts_in_the_area():
    assert not dl.check(TRIANGLE, ROW)
    report = dl.check(TRIANGLE, ROW, bends={("c", "a"): [(2, 1)]})
    assert (report.valid, report.width, report.height) == (True, 5, 2)
    assert report.squared_resolution == Fraction(4, 5)
    assert report.tightest == (("a", "c"), "b")
    assert not report.rectangle_of_influence


def test_bends_run_from_the_first_vertex_of_their_key():
    bends = [(0, 1), (4, 1)]
    assert dl.check(TRIANGLE, ROW, bends={("a", "c"): bends}).resolution == 1
    assert not dl.check(TRIANGLE, ROW, bends={("c", "a"): bends})


def test_edges_may_not_share_a_stretch():
    report = dl.check(TRIANGLE, ROW, bends={("a", "c"): [(1, 0), (1, 1), (4, 1)]})
    assert [str(fault) for fault in report.violations] == [
        "the edge 'a' - 'c' bends on the edge 'a' - 'b', at (1, 0)"
    ]


def test_a_bend_is_a_grid_point():
    for bend in ((2, 1.5), (2.5, 2)):
        (fault,) = dl.check(TRIANGLE, ROW, bends={("a", "c"): [bend]}).violations
        assert (fault.kind, fault.edge) == ("off-grid", ("a", "c"))
        assert str(bend) in fault.message


def test_bends_stay_with_their_edge_when_a_vertex_has_no_position():
    graph = nx.Graph([("x", "a"), *TRIANGLE.edges])
    report = dl.check(graph, ROW, bends={("a", "c"): [(2, 1)], ("x", "a"): [(2, 0)]})
    assert [fault.kind for fault in report.violations] == ["missing"]


@pytest.mark.parametrize(
    ("bends", "cause"),
    [
        ([(2, 1)], "must map"),
        ({("a", "x"): [(2, 1)]}, "no pair of joined"),
        ({"a": [(2, 1)]}, "no pair of joined"),
        ({("a", "c"): (2, 1)}, "list of points"),
        ({("a", "c"): 3}, "list of points"),
        ({("a", "c"): [(2, 1)], ("c", "a"): [(2, 2)]}, "two different lines"),
    ],
)
def test_bends_that_make_no_sense_are_refused(bends, cause):
    with pytest.raises(dl.OptionError, match=cause):
        dl.check(TRIANGLE, ROW, bends=bends)


def test_the_stars_lower_bound_is_not_claimed_with_bends():
    star, pos = nx.star_graph(100), {v: (v, 0) for v in range(101)}
    assert dl.Drawing(star, pos).lower_bound > 101
    bent = dl.Drawing(star, pos, bends={(0, v): [(v, 1)] for v in range(2, 101)})
    assert (bent.lower_bound, bent.area) == (101, 202)


def test_the_box_of_each_piece_may_hold_only_its_edges_ends():
    def are_empty(bend):
        return boxes_are_empty(Geometry([(0, 0), (4, 4), (2, 2)], [(0, 1)], (), {0: [bend]}))

    assert [are_empty(bend) for bend in ((4, 0), (3, 1), (3, 2))] == [True, True, False]


def test_counting_the_crossings_of_bent_edges_keeps_to_its_budget():
    drawing = dl.draw(nx.complete_graph(30), "onebend", textbook=True)
    crossings = drawing.report.crossings
    assert drawing.report.crossings_within(crossings) is None
    assert drawing.report.crossings_within(20 * crossings) == crossings
