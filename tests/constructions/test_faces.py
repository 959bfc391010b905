from fractions import Fraction

import networkx as nx
import pytest

from disklink_py.constructions import faces
from disklink_py.constructions.faces.counting import face_counts
from disklink_py.errors import NotApplicableError
from disklink_py.job import draw
from tests import judge
from tests.constructions import graphs
from tests.constructions.promises import (
    face_walks,
    hold_to_promises,
    is_three_connected,
    turns_one_way,
)


def test_small_graphs_in_the_textbook_form_and_the_polyhedra_of_the_atlas_in_both():
    for graph in filter(nx.is_planar, graphs.small_graphs()):
        hold_to_promises("faces", graph, is_three_connected(graph), forms=(True,))
    polyhedra = [g for g in filter(is_three_connected, graphs.atlas()) if nx.is_planar(g)]
    for graph in polyhedra:
        hold_to_promises("faces", graph, convex=True)
    assert len(polyhedra) == 1 + 2 + 7 + 34


@pytest.mark.parametrize("seed", range(5))
def test_random_polyhedra(seed):
    graph = graphs.random_polyhedron(20 + 10 * seed, seed)
    textbook, tight = hold_to_promises("faces", graph, convex=True)
    assert textbook.width == textbook.height == len(face_walks(graph))
    assert judge.squared_resolution(graph.edges, textbook.pos) >= Fraction(1, 2)
    assert tight.area < textbook.area


def test_every_base_edge_gives_a_valid_convex_drawing():
    graph = graphs.random_polyhedron(24, seed=3)
    plan = faces.plan_of(graphs.problem_of(graph))
    for base in graph.to_directed().edges:
        pos = dict(enumerate(face_counts(plan.wood(base))))
        assert judge.faults(graph.edges, pos) == []
        assert all(turns_one_way([pos[v] for v in face]) for face in plan.faces)


def test_the_plan_gives_the_textbook_drawing():
    for graph in nx.dodecahedral_graph(), graphs.shuffled(nx.grid_2d_graph(3, 4)):
        wood = faces.plan_of(graphs.problem_of(graph)).wood()
        points = face_counts(wood)
        assert points == list(draw(graph, "faces", textbook=True).pos.values())
        side = len(wood.faces) - 1
        assert [points[root] for root in wood.roots] == [(0, 0), (side, 0), (0, side)]


@pytest.mark.parametrize("radius", ["1/10", "0.7", "3"])
def test_each_component_is_convex_at_any_radius(radius):
    graph = nx.disjoint_union(nx.dodecahedral_graph(), nx.circular_ladder_graph(15))
    drawing = draw(graph, "faces", radius)
    for part in nx.connected_components(graph):
        for face in face_walks(graph.subgraph(part)):
            assert turns_one_way([drawing.pos[v] for v in face])


def test_it_says_when_faces_need_not_be_convex():
    drawing = draw(nx.grid_2d_graph(3, 3), "faces")
    assert drawing.details == {"convex_faces": False}
    assert drawing.notes == ["The graph is not 3-connected, so its faces need not be convex."]


def test_a_face_that_is_not_convex_never_gets_out(monkeypatch):
    graph = nx.cubical_graph()
    shifted = list(draw(graph, "planar", textbook=True).pos.values())
    monkeypatch.setattr(faces, "face_counts", lambda _: shifted)
    with pytest.raises(RuntimeError, match="not convex"):
        draw(graph, "faces", textbook=True)


def test_a_graph_that_is_not_planar_is_refused():
    with pytest.raises(NotApplicableError, match=r"^the graph is not planar; .*readable"):
        draw(nx.complete_graph(5), "faces")
