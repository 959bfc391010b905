from fractions import Fraction

import networkx as nx
import pytest

from disklink_py.constructions import planar
from disklink_py.errors import NotApplicableError
from disklink_py.geometry.certificate import certifies
from disklink_py.job import draw
from tests import judge
from tests.constructions.graphs import problem_of, random_planar, small_graphs


def assert_theorem(graph, drawing):
    assert judge.faults(graph.edges, drawing.pos) == []
    assert judge.crossings(graph.edges, drawing.pos) == 0
    assert drawing.graph.number_of_edges() == graph.number_of_edges()
    if len(graph) >= 3:
        side = 3 * len(graph) - 7
        assert drawing.width - 1 <= side
        assert drawing.height - 1 <= (side + 1) // 2


@pytest.mark.parametrize("textbook", [True, False])
def test_small_planar_graphs(textbook):
    planar_graphs = [graph for graph in small_graphs() if nx.is_planar(graph)]
    assert sum(len(graph) < 7 for graph in planar_graphs) == 1 + 1 + 2 + 4 + 11 + 33 + 142
    for graph in planar_graphs:
        assert_theorem(graph, draw(graph, "planar", textbook=textbook, effort="quick"))


@pytest.mark.parametrize("textbook", [True, False])
@pytest.mark.parametrize("keep", [0.15, 0.4, 0.7, 1])
def test_random_planar_graphs(keep, textbook):
    for n in 9, 14, 25, 80:
        graph = random_planar(n, n, keep)
        assert_theorem(graph, draw(graph, "planar", textbook=textbook))


@pytest.mark.parametrize("textbook", [True, False])
def test_a_graph_too_large_for_the_budget(textbook):
    graph = random_planar(500, 1, keep=0.5)
    assert_theorem(graph, draw(graph, "planar", textbook=textbook, effort="quick"))


@pytest.mark.parametrize("graph", [nx.star_graph(1200), random_planar(1200, 5, keep=0.5)])
def test_the_triangles_make_the_check_linear(graph):
    problem = problem_of(graph, textbook=True)
    layout = planar.planar(problem)
    assert certifies(layout.points, problem.edges, problem.radius, layout.triangles)


def test_tight_drops_what_helper_edges_took():
    assert draw(nx.path_graph(60), "planar").area <= 5 * 60
    assert draw(nx.balanced_tree(2, 5), "planar").area <= 10 * 63
    lone = draw(nx.empty_graph(49), "planar")
    assert (lone.width, lone.height) == (7, 7)


def test_more_effort_tries_more_faces():
    graph = random_planar(30, 7)
    areas = [draw(graph, "planar", effort=effort).area for effort in ("quick", "thorough")]
    assert areas[1] < areas[0]


@pytest.mark.parametrize("graph", [random_planar(40, 2), nx.wheel_graph(30), nx.path_graph(21)])
def test_a_large_component_is_only_scaled_as_little_as_it_can_be(graph, monkeypatch):
    monkeypatch.setattr("disklink_py.constructions.components.SQUEEZE_LIMIT", 20)
    unit, drawing = draw(graph, "planar", textbook=True), draw(graph, "planar", radius=5)
    scale = (drawing.width - 1) // (unit.width - 1)
    assert drawing.pos == {v: (scale * x, scale * y) for v, (x, y) in unit.pos.items()}
    smaller = {v: ((scale - 1) * x, (scale - 1) * y) for v, (x, y) in unit.pos.items()}
    assert judge.faults(graph.edges, drawing.pos, Fraction(5)) == []
    assert judge.faults(graph.edges, smaller, Fraction(5))
    assert "over 20 vertices" in drawing.notes[0]


@pytest.mark.parametrize("textbook", [True, False])
def test_a_nonplanar_graph_is_sent_to_another_method(textbook):
    with pytest.raises(NotApplicableError, match=r"not planar.*readable.*coloring"):
        draw(nx.complete_bipartite_graph(3, 3), "planar", textbook=textbook)
