from itertools import combinations
from math import dist

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.search.grid import rounding
from tests import judge
from tests.constructions.graphs import random_planar
from tests.corpus import CORPUS, needs_corpus
from tests.search.verdicts import assert_readable


def caged_chains(length):
    """Three chains hang from the middles of K2,3, so one must lie inside a 4-cycle."""
    graph = nx.complete_bipartite_graph(2, 3)
    for v in (2, 3, 4):
        nx.add_path(graph, [v, *((v, i) for i in range(length))])
    return graph


@pytest.mark.parametrize(
    "graph",
    [
        *(random_planar(22, seed, keep) for seed, keep in enumerate((0.5, 0.7, 1) * 2)),
        caged_chains(14),
        nx.cartesian_product(nx.path_graph(11), nx.cycle_graph(3)),
        nx.complete_bipartite_graph(2, 20),
        nx.random_labeled_tree(170, seed=1),
        nx.star_graph(60),
    ],
)
def test_hard_planar_graphs_are_searched_and_have_no_crossings(graph):
    drawing = dl.draw(graph, effort="quick")
    assert_readable(graph, drawing)
    assert drawing.notes == []
    assert drawing.area < 2 * dl.draw(graph, "planar", textbook=True).area


def test_a_large_graph_keeps_its_edges_short():
    graph = nx.connected_watts_strogatz_graph(170, 4, 0.03, seed=1)
    drawing = dl.draw(graph, effort="quick")
    assert_readable(graph, drawing)
    lengths = [dist(drawing.pos[u], drawing.pos[v]) for u, v in graph.edges]
    assert sum(lengths) / len(lengths) < drawing.width / 8


@pytest.mark.parametrize("graph", [nx.karate_club_graph(), nx.frucht_graph()])
def test_without_room_for_a_board_it_still_draws(graph, monkeypatch):
    monkeypatch.setattr(rounding, "MOST_POINTS", 10)
    assert_readable(graph, dl.draw(graph, effort="quick"))


def test_components_lie_side_by_side_in_a_wide_box():
    graph = nx.disjoint_union_all([nx.cycle_graph(k) for k in range(3, 12)] + [nx.empty_graph(9)])
    drawing = dl.draw(graph)
    assert_readable(graph, drawing)
    boxes = [
        [(min(axis), max(axis)) for axis in zip(*(drawing.pos[v] for v in part), strict=True)]
        for part in nx.connected_components(graph)
    ]
    for one, other in combinations(boxes, 2):
        assert any(a[1] < b[0] or b[1] < a[0] for a, b in zip(one, other, strict=True))
    assert 1 <= drawing.width / drawing.height <= 2


def test_a_planar_component_has_no_crossings_beside_a_nonplanar_one():
    graph = nx.disjoint_union(nx.frucht_graph(), nx.complete_graph(5))
    assert judge.crossings(nx.frucht_graph().edges, dl.draw(graph, effort="quick").pos) == 0


@pytest.fixture(scope="module")
def karate_club():
    return dl.draw(nx.karate_club_graph(), effort="quick").pos


@pytest.mark.parametrize("edge", [(5, "new"), ("new", "newer"), (4, 16)])
def test_a_small_edit_keeps_the_picture(edge, karate_club):
    graph, before = nx.karate_club_graph(), karate_club
    graph.add_edge(*edge)
    after = dl.draw(graph, pos=before)
    assert_readable(graph, after)
    assert sum(after.pos[v] != before[v] for v in before) <= 3


def test_positions_of_another_graph_do_not_spoil_the_drawing():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 5))
    stale = dl.draw(nx.gnm_random_graph(20, 40, seed=1), effort="quick").pos
    assert dl.draw(graph, pos=stale).pos == dl.draw(graph).pos


@needs_corpus
def test_real_graphs_take_little_area():
    files = sorted(CORPUS.glob("rome/*.graphml"))[::23]
    assert files
    for graph in map(nx.read_graphml, files):
        drawing = dl.draw(graph, effort="quick")
        assert_readable(graph, drawing)
        assert drawing.area <= 14 * len(graph)


def test_a_long_thin_graph_bends_to_suit_a_screen():
    comb = nx.path_graph(50)
    comb.add_edges_from((v, f"tooth {v}") for v in range(50))
    drawing = dl.draw(comb, effort="quick")
    assert_readable(comb, drawing)
    assert drawing.width < 3 * drawing.height


def test_a_kept_picture_that_has_grown_poor_says_so():
    graph = nx.cycle_graph(12)
    before = dl.draw(graph).pos
    assert dl.draw(graph, pos=before).notes == []
    scrambled = {v: before[5 * v % 12] for v in graph}
    graph.add_edges_from([(0, 6), (2, 8), (4, 10)])
    drawing = dl.draw(graph, pos=scrambled)
    assert drawing.pos == scrambled
    assert "Redrawing" in drawing.notes[0]


@needs_corpus
def test_thousands_of_vertices_still_fit_a_board():
    grid = dl.read(CORPUS / "edgelist/out.opsahl-powergrid")
    graph = grid.subgraph(list(nx.bfs_tree(grid, next(iter(grid))))[:2000]).copy()
    drawing = dl.draw(graph, effort="quick", progress=lambda job: not job.revision)
    assert drawing.area < 150 * len(graph)
