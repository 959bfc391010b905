import networkx as nx
import pytest

from disklink_py.constructions.applicable import crossing_free_constructions
from disklink_py.errors import NotApplicableError
from disklink_py.job import draw
from tests.constructions import graphs
from tests.constructions.promises import hold_to_promises


def test_small_graphs_are_drawn_or_refused():
    for graph in graphs.small_graphs():
        if graphs.is_outerplanar(graph):
            hold_to_promises("outerplanar", graph, forms=(True,))
        else:
            with pytest.raises(NotApplicableError, match=r"^the graph is not outerplanar; "):
                draw(graph, "outerplanar")


@pytest.mark.parametrize("keep", [1, 0.8, 0.5])
def test_random_graphs(keep):
    textbook, tight = hold_to_promises("outerplanar", graphs.random_outerplanar(90, 1, keep))
    assert tight.area < textbook.area


def test_a_cycle_takes_two_rows():
    drawing = draw(graphs.shuffled(nx.cycle_graph(3000)), "outerplanar", textbook=True)
    assert (drawing.width, drawing.height) == (3000, 2)


def test_the_constructions_said_to_apply_are_those_that_do():
    for graph in graphs.atlas()[::13]:
        found = crossing_free_constructions(graphs.problem_of(graph))
        expected = {name for name, applies in graphs.APPLIES.items() if applies(graph)}
        assert {construction.__name__ for construction in found} == expected
