import networkx as nx
import pytest

from disklink_py.constructions import components
from disklink_py.constructions.tree import hanging, most_rows
from disklink_py.errors import NotApplicableError
from disklink_py.geometry.checker import boxes_are_empty
from disklink_py.geometry.figure import Geometry
from disklink_py.job import draw
from tests.constructions import graphs
from tests.constructions.promises import hold_to_promises


def test_the_forests_of_the_atlas():
    for graph in filter(graphs.is_forest, graphs.atlas()):
        hold_to_promises("tree", graph)


@pytest.mark.parametrize("n", range(2, 10))
def test_every_small_tree_from_every_root(n):
    for graph in nx.nonisomorphic_trees(n):
        hold_to_promises("tree", graph, forms=(True,))
        adjacency = [list(graph[v]) for v in range(n)]
        for root in graph:
            assert boxes_are_empty(Geometry(hanging(adjacency, root), list(graph.edges), ()))


@pytest.mark.parametrize("seed", range(3))
def test_random_trees(seed):
    textbook, tight = hold_to_promises("tree", nx.random_labeled_tree(70, seed=seed))
    assert tight.area < textbook.area


@pytest.mark.parametrize(("children", "depth"), [(2, 6), (3, 4), (5, 3)])
def test_complete_trees_meet_the_bound_on_rows(children, depth):
    drawing = draw(nx.balanced_tree(children, depth), "tree", textbook=True)
    assert drawing.height == most_rows(children**depth, children) == 1 + (children - 1) * depth
    assert most_rows(children**depth - 1, children) == drawing.height - 1


def test_stars_stand_on_a_ring():
    for leaves in range(3, 42):
        hold_to_promises("tree", graphs.shuffled(nx.star_graph(leaves), leaves), forms=(True,))
    drawing = draw(nx.star_graph(999), "tree", textbook=True)
    assert drawing.area == drawing.bound == 63_001 < 3.2 * drawing.lower_bound


def test_a_path_takes_one_row():
    assert draw(graphs.shuffled(nx.path_graph(30)), "tree").area == 30


def test_a_deep_tree_needs_no_recursion_and_says_that_it_was_not_tightened():
    drawing = draw(nx.path_graph(components.SQUEEZE_LIMIT + 1), "tree")
    assert drawing.height == 1
    assert "Spare rows and columns were kept" in drawing.notes[0]


def test_a_cycle_is_refused():
    with pytest.raises(NotApplicableError, match=r"^the graph has a cycle; .*planar"):
        draw(nx.disjoint_union(nx.cycle_graph(3), nx.empty_graph(2)), "tree")
