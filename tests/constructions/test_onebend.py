from fractions import Fraction
from random import Random

import networkx as nx
import pytest

from disklink_py.constructions.onebend.arms import arms
from disklink_py.constructions.onebend.comb import comb
from disklink_py.geometry.checker import boxes_are_empty
from disklink_py.job import draw
from tests import judge
from tests.constructions import graphs
from tests.constructions.promises import hold_to_promises


def assert_plane_with_empty_boxes(graph, drawing):
    pos, bends = dict(enumerate(drawing.points)), {e: [p] for e, p in drawing.bends.items()}
    assert judge.bent_faults(graph.edges, pos, bends) == []
    assert judge.bent_crossings(graph.edges, pos, bends) == 0
    assert boxes_are_empty(drawing.geometry(graphs.problem_of(graph)))


def test_small_graphs():
    for graph in graphs.small_graphs()[::4]:
        hold_to_promises("onebend", graph)


@pytest.mark.parametrize("n", [5, 9])
def test_a_complete_graph_stands_on_the_diagonal(n):
    graph = nx.complete_graph(n)
    drawing = draw(graph, "onebend", textbook=True)
    assert drawing.pos == {i: (i, i + 1) for i in range(n)}
    assert drawing.bends == {(i, j): [(j + 1, i)] for i, j in graph.edges if j > i + 1}
    assert drawing.area == drawing.bound == (n + 1) ** 2


def test_every_outer_face_gives_a_plane_drawing_within_the_bound():
    graph = graphs.random_planar(7, seed=1)
    rotation = graphs.problem_of(graph).rotation
    for outer in graph.to_directed().edges:
        drawing = arms(rotation, [outer])
        assert_plane_with_empty_boxes(graph, drawing)
        assert drawing.area <= 9**2


def test_the_three_rotations_of_one_wood_get_the_same_area():
    # A triangulation made by insertions alone has just one wood for each outer face.
    graph = nx.complete_graph(4)
    graph.add_edges_from((v, u) for v in range(4, 12) for u in (0, 1, v - 1))
    rotation = graphs.problem_of(graph).rotation
    c = rotation[0][(rotation[0].index(1) + 1) % len(rotation[0])]
    assert len({arms(rotation, [outer]).area for outer in ((1, 0), (0, c), (c, 1))}) == 1


def test_every_small_tree_from_every_root():
    for graph in nx.nonisomorphic_trees(7):
        for root in graph:
            assert_plane_with_empty_boxes(graph, comb([list(graph[v]) for v in range(7)], root))


@pytest.mark.parametrize(("children", "depth"), [(2, 5), (9, 2)])
def test_each_level_of_a_complete_tree_takes_two_rows(children, depth):
    drawing = draw(nx.balanced_tree(children, depth), "onebend", textbook=True)
    assert (drawing.width, drawing.height) == (children**depth, 2 * depth + 1)
    assert children > 2 or drawing.bound == len(drawing.pos) * drawing.height


def test_a_caterpillar_keeps_to_three_rows_in_any_order():
    caterpillar = nx.path_graph(12)
    caterpillar.add_edges_from((v % 12, v) for v in range(12, 48))
    for seed in range(3):
        graph = nx.empty_graph(48)
        graph.add_edges_from(Random(seed).sample([*caterpillar.edges], 47))
        assert draw(graph, "onebend", textbook=True).height == 3


def test_a_star_undercuts_the_lower_bound_of_straight_drawings():
    star = nx.star_graph(400)
    drawing = draw(star, "onebend", textbook=True)
    assert drawing.lower_bound <= drawing.area == 3 * 400
    assert drawing.area < draw(star, "tree", textbook=True).lower_bound


def test_deep_graphs_need_no_recursion_and_say_that_they_were_not_tightened(monkeypatch):
    monkeypatch.setattr("disklink_py.constructions.components.SQUEEZE_LIMIT", 1000)
    for graph in nx.path_graph(1100), nx.cycle_graph(1100):
        assert "Spare rows and columns were kept" in draw(graph, "onebend").notes[0]


@pytest.mark.parametrize("radius", ["2/5", "1/2", "3/2"])
@pytest.mark.parametrize("keep", [0.7, 1])
def test_the_tight_form_needs_each_of_its_bends(keep, radius):
    graph = graphs.random_planar(30, 3, keep)
    drawing = draw(graph, "onebend", radius, effort="quick")
    pos, exact = drawing.pos, Fraction(radius)
    assert drawing.bends
    assert drawing.area < draw(graph, "planar", radius, effort="quick").area
    for edge in drawing.bends:
        bends = {other: line for other, line in drawing.bends.items() if other != edge}
        assert (
            judge.faults([edge], pos, exact)
            or judge.bent_crossings(graph.edges, pos, bends)
            or judge.bent_faults(graph.edges, pos, bends, exact)
        )


def test_the_tight_form_orders_the_diagonal_for_fewer_bends():
    textbook, tight = hold_to_promises("onebend", nx.random_regular_graph(3, 60, seed=1))
    assert 0 < len(tight.bends) < len(textbook.bends) / 1.5


def test_a_large_radius_stretches_no_more_than_it_must():
    graph = nx.complete_graph(14)
    drawing = draw(graph, "onebend", radius=5)
    across, up = (b - a for a, b in zip(*sorted(drawing.pos.values())[:2], strict=True))
    assert judge.bent_faults(graph.edges, drawing.pos, drawing.bends, radius=5) == []
    assert (across - 1) ** 2 + up**2 < 10**2 or across == 6
    assert across**2 + (up - 1) ** 2 < 10**2


@pytest.mark.parametrize(
    ("graph", "rival"),
    [
        (nx.star_graph(24), "tree"),
        (nx.complete_graph(6), "convex"),
        (graphs.band(50, 4), "coloring"),
    ],
)
def test_a_smaller_straight_drawing_is_taken_with_a_note(graph, rival):
    drawing = draw(graph, "onebend")
    assert (drawing.pos, drawing.bends) == (draw(graph, rival).pos, {})
    assert drawing.notes == [f"No edge bends: {rival} needs no more area with straight ones."]
