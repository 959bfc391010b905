"""What all three searches promise, on every kind of graph."""

from itertools import cycle, repeat
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.options import EFFORT_FACTOR
from disklink_py.search import rules
from tests.constructions import test_harness
from tests.constructions.graphs import band, random_planar
from tests.hashing import outputs_under_two_hash_seeds
from tests.search.verdicts import assert_plane_if_planar, assert_readable, assert_valid

SEARCHES = ["readable", "compact", "repair"]
KINDS = test_harness.KINDS | {
    "triangulation": random_planar(9, seed=2),
    "band": band(12, 4),
    "dense": nx.gnp_random_graph(11, 0.6, seed=4),
}


@pytest.fixture
def hasty(monkeypatch):
    """The promises hold however little work is done."""
    monkeypatch.setitem(EFFORT_FACTOR, "quick", 0.04)


def options_for(method, graph):
    rng = Random(len(graph))
    return {"pos": {v: (rng.random(), rng.random()) for v in graph}} if method == "repair" else {}


@pytest.mark.usefixtures("hasty")
@pytest.mark.parametrize(
    ("kind", "radius"),
    [*zip(KINDS, repeat("1/2")), *zip(KINDS, cycle(["2", "1/1000", "0.9", "1000", "1/3"]))],
)
@pytest.mark.parametrize("method", SEARCHES)
def test_every_kind_of_graph_and_radius(method, kind, radius):
    graph = KINDS[kind]
    drawing = dl.draw(graph, method, radius, effort="quick", **options_for(method, graph))
    (assert_readable if method == "readable" else assert_valid)(graph, drawing, radius)
    if method == "compact":
        assert_plane_if_planar(graph, drawing)
    assert drawing.area >= drawing.lower_bound


@pytest.mark.usefixtures("hasty")
@pytest.mark.parametrize("method", SEARCHES)
@pytest.mark.parametrize("graph", [nx.karate_club_graph(), nx.tutte_graph()])
def test_it_can_be_stopped_at_any_time(method, graph):
    job = dl.Job(graph, method, effort="quick", **options_for(method, graph))
    fractions = []
    while job.step():
        fractions.append(job.fraction)
        if len(fractions) % 10 == 1:
            early = job.best()
            assert_valid(graph, early)
            assert "not finished" in early.notes[-1]
            if method != "repair":
                assert_plane_if_planar(graph, early)
    assert fractions == sorted(fractions)
    assert 0 <= fractions[0] < fractions[-1] <= 1
    assert job.best().notes == []


@pytest.mark.parametrize("method", SEARCHES)
def test_seed_and_effort_matter(method):
    graph = nx.gnm_random_graph(13, 28, seed=1)

    def run(**options):
        steps = []
        drawing = dl.draw(
            graph, method, progress=steps.append, **options_for(method, graph), **options
        )
        return drawing.pos, len(steps)

    (first, few), (other, _) = run(effort="quick"), run(effort="quick", seed=1)
    assert first == run(effort="quick")[0] != other
    assert run(effort="normal")[1] > few


def test_the_hash_seed_changes_nothing():
    script = """
import networkx as nx, disklink_py as dl
dl.options.EFFORT_FACTOR["quick"] = 0.04
tangled = nx.relabel_nodes(nx.gnm_random_graph(14, 34, seed=1), lambda v: "x" * v + "y")
for graph in nx.florentine_families_graph(), tangled:
    pos = {v: (len(v) / 7, i * i % 11) for i, v in enumerate(graph)}
    print(dl.draw(set(graph.edges), effort="quick").pos)
    print(dl.draw(graph, "compact", effort="quick").pos)
    print(dl.draw(graph, "repair", pos=pos).pos)
"""
    first, second = outputs_under_two_hash_seeds(script)
    assert first == second
    assert len(first.splitlines()) == 6


@pytest.mark.parametrize("method", SEARCHES)
@pytest.mark.parametrize("graph", [nx.karate_club_graph(), nx.dodecahedral_graph()])
def test_past_the_limit_a_construction_draws_and_says_so(method, graph, monkeypatch):
    monkeypatch.setattr(rules, "MOST_VERTICES", 15)
    drawing = dl.draw(graph, method, **options_for(method, graph))
    (assert_readable if method == "readable" else assert_valid)(graph, drawing)
    assert_plane_if_planar(graph, drawing)
    assert "more than" in drawing.notes[0]


@pytest.mark.parametrize("method", SEARCHES)
def test_a_tree_that_is_stopped_at_once_gets_the_construction_for_trees(method):
    graph = nx.balanced_tree(2, 7)
    job = dl.Job(graph, method, **options_for(method, graph))
    assert job.best().area < 100 * len(graph)
