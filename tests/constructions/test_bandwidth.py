import networkx as nx
import pytest

from disklink_py.constructions.bandwidth import parabola
from disklink_py.job import draw
from tests.constructions.graphs import band, numbered, problem_of, shuffled


def width_of(graph, order):
    rank = {v: i for i, v in enumerate(order)}
    assert sorted(rank) == sorted(graph)
    return max(abs(rank[u] - rank[v]) for u, v in graph.edges)


def test_the_papers_figure():
    drawing = draw(band(12, 4), "bandwidth", textbook=True, order=range(12))
    assert drawing.details == {"bandwidth_reached": 4, "prime": 5, "x_factor": 8, "y_factor": 8}
    assert drawing.pos == {i: (8 * i, 8 * (i * i % 5)) for i in range(12)}


@pytest.mark.parametrize("textbook", [True, False])
def test_the_callers_order_is_kept_however_wide(textbook):
    order = [3, 0, 4, 1, 5, 2]
    drawing = draw(nx.path_graph(6), "bandwidth", textbook=textbook, order=order)
    assert sorted(drawing.pos, key=drawing.pos.get) == order
    assert (drawing.details["bandwidth_reached"], drawing.details["prime"]) == (5, 7)


@pytest.mark.parametrize(
    ("graph", "least"),
    [
        (nx.path_graph(50), 1),
        (nx.cycle_graph(50), 2),
        (nx.star_graph(20), 10),
        (nx.grid_2d_graph(5, 12), 5),
        (nx.petersen_graph(), 5),
        (band(60, 6), 6),
        (nx.disjoint_union(nx.cycle_graph(9), nx.path_graph(9)), 2),
    ],
)
def test_known_bandwidths_are_reached(graph, least):
    graph = shuffled(graph)
    plan = parabola(problem_of(graph))
    assert plan.bandwidth == width_of(graph, plan.order) == least


def test_local_moves_improve_on_reverse_cuthill_mckee():
    for graph in numbered(nx.les_miserables_graph()), nx.gnm_random_graph(80, 130, seed=1):
        plain = width_of(graph, nx.utils.reverse_cuthill_mckee_ordering(graph))
        assert parabola(problem_of(graph)).bandwidth <= 0.8 * plain


@pytest.mark.parametrize("textbook", [True, False])
def test_area_is_linear_for_a_fixed_bandwidth(textbook):
    small, large = (draw(shuffled(band(n, 4)), "bandwidth", textbook=textbook) for n in (60, 600))
    assert large.area <= 10.2 * small.area
    assert large.bound == 10 * small.bound
