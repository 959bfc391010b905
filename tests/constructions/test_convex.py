import math
from fractions import Fraction

import networkx as nx
import pytest

from disklink_py.constructions.polygon import Polygon
from disklink_py.graphs.circular_order import chord_crossings
from disklink_py.job import draw
from tests import judge
from tests.constructions.graphs import random_outerplanar, shuffled


def turns_left(corners):
    triples = ((corners[i - 2], corners[i - 1], c) for i, c in enumerate(corners))
    return all(
        (bx - ax) * (cy - by) > (by - ay) * (cx - bx) for (ax, ay), (bx, by), (cx, cy) in triples
    )


@pytest.mark.parametrize(("n", "least"), [(10, 5), (20, 15), (50, 115)])
def test_complete_graphs(n, least):
    graph = nx.complete_graph(n)
    textbook, tight = draw(graph, "convex", textbook=True), draw(graph, "convex")
    assert (textbook.details["polygon_radius"], textbook.width) == (2 * n * n, 4 * n * n + 1)
    assert tight.details["polygon_radius"] == least
    assert tight.height <= tight.width == 2 * least + 1
    for drawing in textbook, tight:
        assert turns_left(list(drawing.pos.values()))
        assert judge.faults(graph.edges, drawing.pos) == []


@pytest.mark.parametrize("radius", ["1/10", "1/2", "5/2"])
@pytest.mark.parametrize("n", [3, 4, 5, 6, 7, 13])
def test_no_smaller_polygon_works(n, radius):
    for graph in nx.complete_graph(n), nx.cycle_graph(n), nx.gnm_random_graph(n, n, seed=n):
        least = draw(graph, "convex", radius, order=range(n)).details["polygon_radius"]
        for r in range(1, least + 1):
            corners = Polygon(n).rounded(r)
            faults = judge.faults(graph.edges, dict(enumerate(corners)), Fraction(radius))
            assert (turns_left(corners) and not faults) == (r == least)


def test_a_large_polygon_is_still_convex_and_far_below_the_textbook():
    drawing = draw(nx.cycle_graph(700), "convex", order=range(700))
    assert turns_left(list(drawing.pos.values()))
    assert drawing.details["polygon_radius"] * 20 < 2 * 700**2


@pytest.mark.parametrize("n", [1, 2, 7, 360, 1001])
def test_integer_sines_agree_with_the_library(n):
    polygon, r = Polygon(n), 12_345
    for i, (exact, rounded) in enumerate(
        zip(polygon.unrounded(r), polygon.rounded(r), strict=True)
    ):
        angle = math.tau * i / n
        assert exact == pytest.approx((r * math.cos(angle), r * math.sin(angle)), abs=1e-9)
        assert rounded == pytest.approx(exact, abs=0.5)


def test_ties_round_towards_the_centre():
    assert Polygon(6).rounded(3) == [(3, 0), (1, 3), (-1, 3), (-3, 0), (-1, -3), (1, -3)]


@pytest.mark.parametrize("textbook", [True, False])
@pytest.mark.parametrize("keep", [0.4, 0.8, 1])
def test_an_outerplanar_graph_has_no_crossings(keep, textbook):
    for n in 5, 9, 30, 120:
        graph = random_outerplanar(n, n, keep)
        assert judge.crossings(graph.edges, draw(graph, "convex", textbook=textbook).pos) == 0


def test_the_order_cuts_crossings():
    graph = shuffled(nx.karate_club_graph())
    plain = judge.crossings(graph.edges, draw(graph, "convex", order=range(34)).pos)
    assert plain == chord_crossings(list(graph.edges), range(34))
    assert judge.crossings(graph.edges, draw(graph, "convex").pos) * 4 < plain
