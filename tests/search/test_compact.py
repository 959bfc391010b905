import csv
from fractions import Fraction
from functools import cache
from itertools import permutations, product

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.geometry.budget import Budget
from disklink_py.geometry.metrics import grid_size
from disklink_py.problem import Problem
from disklink_py.search import compact
from disklink_py.search.claims import least_area_claim
from disklink_py.search.compact.exhaustive import Exhaustive, try_smaller_boxes
from disklink_py.search.work import at_once
from tests import judge
from tests.constructions.graphs import random_planar
from tests.corpus import CORPUS, needs_corpus
from tests.search.verdicts import assert_plane_if_planar, assert_valid


@pytest.mark.parametrize(
    "graph",
    [nx.complete_graph(12), nx.path_graph(30), nx.star_graph(20), random_planar(16, 1, 0.8)],
)
def test_never_larger_than_another_method_under_the_same_rules(graph):
    drawing = dl.draw(graph, "compact", effort="quick")
    assert_valid(graph, drawing)
    assert_plane_if_planar(graph, drawing)
    planar = nx.is_planar(graph)
    for method in ["readable", "convex", "bandwidth", "coloring"] + ["planar"] * planar:
        other = dl.draw(graph, method, effort="quick")
        assert drawing.area <= other.area or (planar and other.report.crossings)


@pytest.mark.parametrize(
    ("radius", "boxes"), [("1/2", [(3, 2), (4, 2), (3, 3)]), ("0.7", [(4, 2), (3, 3)])]
)
def test_the_exhaustive_search_agrees_with_trying_every_permutation(radius, boxes):
    answers = set()
    graphs = [nx.complete_graph(4), nx.diamond_graph(), nx.cycle_graph(4), nx.star_graph(3)]

    @cache
    def is_valid(graph, points):
        return not judge.faults(graph.edges, dict(enumerate(points)), Fraction(radius))

    for graph, (width, height), crossing_free in product(graphs, boxes, (True, False)):

        def accepted(points, graph=graph, crossing_free=crossing_free):
            return is_valid(graph, tuple(points)) and not (
                crossing_free and judge.crossings(graph.edges, dict(enumerate(points)))
            )

        problem = Problem([""] * 4, list(graph.edges), Fraction(radius))
        found = at_once(Exhaustive(problem, crossing_free, Budget()).drawing_in(width, height))
        if found:
            assert accepted(found)
        else:
            assert not any(map(accepted, permutations(product(range(width), range(height)), 4)))
        answers.add(bool(found))
    assert answers == {True, False}


def test_least_possible_is_said_only_with_a_proof(monkeypatch):
    def claim(graph):
        return dl.draw(graph, "compact", effort="quick").details["least_possible"]

    assert claim(nx.complete_graph(4)) is True
    assert claim(nx.karate_club_graph()) is False
    monkeypatch.setattr(compact, "TINY", 0)
    assert claim(nx.complete_graph(4)) is False
    assert claim(nx.grid_2d_graph(4, 5)) is True


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (nx.complete_graph(4), "least possible without crossings"),
        (nx.complete_graph(5), "least possible"),
        (nx.cycle_graph(4), "least possible"),
        (nx.complete_graph(12), ""),
    ],
)
def test_a_proof_that_leaves_out_drawings_with_crossings_says_so(graph, words):
    assert least_area_claim(dl.draw(graph, "compact", effort="quick").details) == words


def test_running_out_of_work_is_no_proof(monkeypatch):
    monkeypatch.setattr(compact, "_PROOF_WORK", 40)
    drawing = dl.draw(nx.complete_graph(4), "compact", effort="quick")
    assert drawing.area > drawing.lower_bound
    assert drawing.details == {"least_possible": False}


def test_every_shape_of_box_is_tried():
    # Of the boxes of at most five points, only the single row holds this path.
    problem, found = Problem([""] * 5, list(nx.path_graph(5).edges)), []
    assert at_once(try_smaller_boxes(problem, range(1, 6), Budget(), found.append))
    assert [grid_size(points) for points in found] == [(5, 1)]


def test_a_large_star_is_no_larger_than_its_ring():
    assert dl.draw(nx.star_graph(999), "compact", effort="quick").area <= 63_001


def test_a_tight_construction_is_tried_where_the_search_does_poorly():
    graph = nx.complete_bipartite_graph(3, 40)
    drawing = dl.draw(graph, "compact", effort="quick")
    assert drawing.area <= dl.draw(graph, "coloring", effort="quick").area


def test_ties_go_to_fewer_crossings():
    graph = nx.disjoint_union(nx.complete_bipartite_graph(3, 3), nx.path_graph(12))
    assert dl.draw(graph, "compact").report.crossings <= 9


@needs_corpus
def test_it_reaches_known_optima():
    with (CORPUS / "optima.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))[::20]
    for row in rows:
        graph = nx.from_graph6_bytes(row["graph6"].encode())
        assert dl.draw(graph, "compact").area == int(row["least_area"]), row["name"]
    assert rows
