"""Every construction, in both forms, on every kind of graph that it claims."""

from fractions import Fraction
from itertools import chain

import networkx as nx
import pytest

from disklink_py.job import draw
from disklink_py.methods import METHODS, Crossings
from tests.constructions import graphs
from tests.constructions.promises import crossings_of, faults_of
from tests.corpus import CORPUS, needs_corpus
from tests.hashing import outputs_under_two_hash_seeds

CONSTRUCTIONS = [method.name for method in METHODS.values() if method.has_textbook_form]
KINDS = {
    "empty": nx.empty_graph(0),
    "one vertex": nx.empty_graph(1),
    "two lone vertices": nx.empty_graph(2),
    "one edge": nx.path_graph(2),
    "three lone vertices": nx.empty_graph(3),
    "triangle": nx.cycle_graph(3),
    "no edges": nx.empty_graph(11),
    "matching": nx.Graph([(0, 1), (2, 3), (4, 5)]),
    "path": nx.path_graph(9),
    "cycle": nx.cycle_graph(12),
    "star": nx.star_graph(13),
    "wheel": nx.wheel_graph(10),
    "tree": nx.random_labeled_tree(20, seed=1),
    "forest": nx.disjoint_union_all([nx.star_graph(3), nx.binomial_tree(3), nx.empty_graph(2)]),
    "outerplanar": graphs.random_outerplanar(18, seed=1, keep=0.8),
    "polyhedra": nx.disjoint_union(nx.cubical_graph(), nx.complete_graph(4)),
    "cut vertices": nx.windmill_graph(3, 4),
    "grid": nx.grid_2d_graph(4, 5),
    "triangulation": graphs.random_planar(18, seed=2),
    "planar pieces": graphs.random_planar(24, seed=3, keep=0.25),
    "complete": nx.complete_graph(9),
    "bipartite": nx.complete_bipartite_graph(3, 7),
    "Petersen": nx.petersen_graph(),
    "band": graphs.band(20, 4),
    "dense": nx.gnp_random_graph(16, 0.6, seed=4),
    "pieces": nx.disjoint_union_all([nx.complete_graph(5), nx.empty_graph(2), nx.path_graph(4)]),
    "directed, with a loop": nx.MultiDiGraph(["ab", "ba", "bb", "bc", "cd", "da"]),
}
RADII = ["1/2", "1/1000", "3/2"], ["1/2", "1/3", "2"], ["1/2", "0.6", "1000"]
"""The kinds take turns with these."""


def claims(method, graph):
    return graphs.APPLIES.get(method, lambda _: True)(graph)


def judge_both_forms(graph, method, radius, effort):
    pos = graphs.parabola_points(graph) if METHODS[method].needs_positions else None
    textbook, tight = (
        draw(graph, method, radius, effort=effort, textbook=t, pos=pos) for t in (True, False)
    )
    for drawing in textbook, tight:
        assert list(drawing.pos) == list(graph)
        assert faults_of(graph, drawing, Fraction(radius)) == []
        assert all(len(bends) == METHODS[method].bends for bends in drawing.bends.values())
        corners = chain(drawing.pos.values(), *drawing.bends.values())
        assert [min(axis) for axis in zip(*corners, strict=True)] in ([0, 0], [])
        promise = METHODS[method].crossings
        if promise is Crossings.NEVER or (
            promise is Crossings.NONE_IF_PLANAR and nx.is_planar(graph)
        ):
            assert crossings_of(graph, drawing) == 0
    assert tight.lower_bound <= tight.area <= textbook.area <= textbook.bound == tight.bound


@pytest.mark.parametrize(
    ("method", "kind", "radius"),
    [
        (method, kind, radius)
        for method in CONSTRUCTIONS
        for i, kind in enumerate(KINDS)
        if claims(method, KINDS[kind])
        for radius in RADII[i % len(RADII)]
    ],
)
def test_valid_and_within_the_bound(method, kind, radius):
    judge_both_forms(KINDS[kind], method, radius, "normal" if radius == "1/2" else "quick")


@pytest.fixture(scope="module")
def real_graphs():
    files = sorted([*CORPUS.glob("rome/*.graphml"), *CORPUS.glob("north/*.graphml")])
    real = [nx.read_graphml(file) for file in files[::13]]
    return [*real, nx.minimum_spanning_tree(nx.Graph(real[0]))]


@needs_corpus
@pytest.mark.parametrize("method", CONSTRUCTIONS)
def test_real_graphs(method, real_graphs):
    for graph in real_graphs:
        if claims(method, graph):
            judge_both_forms(graph, method, "1/2", "quick")


def test_the_hash_seed_changes_nothing():
    script = f"""
import networkx as nx
from disklink_py.job import draw
from tests.constructions import graphs
planar = graphs.random_planar(30, 1, 0.6), graphs.random_outerplanar(20, 1), nx.binomial_tree(4)
for graph in nx.davis_southern_women_graph(), *(nx.relabel_nodes(graph, str) for graph in planar):
    for method in {CONSTRUCTIONS}:
        if method not in graphs.APPLIES or graphs.APPLIES[method](graph):
            drawing = draw(graph, method, effort="quick", pos=graphs.parabola_points(graph))
            print(drawing.pos, drawing.bends)
"""
    first, second = outputs_under_two_hash_seeds(script)
    assert first == second
    assert len(first.splitlines()) == 4 * len(CONSTRUCTIONS) - 4 - 2 - 1
