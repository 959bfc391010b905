"""The checker and the brute-force judge agree, on drawings full of degenerate cases."""

import random
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

from disklink_py.checking import check
from disklink_py.geometry import crossings
from disklink_py.geometry.checker import is_valid
from disklink_py.geometry.figure import Geometry
from tests import judge

RADII = [Fraction(1, 2), Fraction(1, 10), Fraction(1), Fraction(3, 2), Fraction(7, 3)]


def random_drawing(rng):
    n = rng.choice([0, 1, 2, 3, 4, 5, 6, 8, 15, 40])
    width, height = (rng.choice([1, 3, 6, 20, 100, 10**12]) for _ in "xy")
    graph = nx.gnm_random_graph(n, rng.randint(0, rng.choice([n // 2, 2 * n])), seed=rng)
    return graph, {v: (rng.randint(-width, width), rng.randint(0, height)) for v in graph}


def as_fault(violation):
    if violation.kind == "cut":
        return "cut", violation.edge, *violation.vertices
    return violation.kind, *violation.vertices


@pytest.mark.parametrize("seed", range(4))
def test_every_figure(seed):
    rng, verdicts = random.Random(seed), set()
    for _ in range(150):
        graph, pos = random_drawing(rng)
        radius = rng.choice(RADII)
        report, faults = check(graph, pos, radius), judge.faults(graph.edges, pos, radius)
        assert sorted(map(as_fault, report.violations)) == sorted(faults)
        assert report.valid == is_valid(
            Geometry.of_disks(list(pos.values()), list(graph.edges), radius)
        )
        assert report.valid == (not faults)
        assert report.crossings == judge.crossings(graph.edges, pos)
        assert report.squared_resolution == judge.squared_resolution(graph.edges, pos)
        if report.tightest:
            (u, v), w = report.tightest
            assert judge.squared_gap(pos[u], pos[v], pos[w]) == report.squared_resolution
        assert list(report.iter_violations()) == report.violations
        verdicts.add(report.valid)
    assert verdicts == {True, False}


def test_rectangle_of_influence():
    rng, answers = random.Random(1), set()
    for _ in range(400):
        graph, pos = random_drawing(rng)
        boxed = any(
            all(min(a, b) <= c <= max(a, b) for a, b, c in zip(pos[u], pos[v], p, strict=True))
            for u, v in graph.edges
            for w, p in pos.items()
            if w not in (u, v)
        )
        distinct = len(set(pos.values())) == len(pos)
        expected = distinct and not boxed and not judge.crossings(graph.edges, pos)
        assert check(graph, pos).rectangle_of_influence == expected
        answers.add(expected)
    assert answers == {True, False}


def test_crossings_on_tiny_grids_where_edges_touch_and_overlap():
    rng = random.Random(2)
    for _ in range(4000):
        points = [(rng.randint(0, 3), rng.randint(0, 3)) for _ in range(7)]
        edges = rng.sample(list(combinations(range(7), 2)), rng.randint(2, 6))
        assert crossings.count_crossings(points, edges) == judge.crossings(edges, points)


def test_crossings_across_bundles(monkeypatch):
    monkeypatch.setattr(crossings, "BUNDLE_SIZE", 5)
    rng = random.Random(3)
    for _ in range(150):
        graph, pos = random_drawing(rng)
        assert check(graph, pos).crossings == judge.crossings(graph.edges, pos)


def test_crossings_in_convex_position():
    rng = random.Random(4)
    for _ in range(40):
        points = [(x, x * x) for x in rng.sample(range(-30, 30), 15)]
        edges = rng.sample(list(combinations(range(15), 2)), 40)
        assert crossings.count_crossings(points, edges) == judge.crossings(edges, points)
