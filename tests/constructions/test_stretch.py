from fractions import Fraction
from random import Random

import networkx as nx
import pytest

from disklink_py.errors import NotApplicableError
from disklink_py.job import draw
from tests import judge


def factors(drawing):
    return drawing.details["x_factor"], drawing.details["y_factor"]


def test_textbook_factors_are_twice_the_other_span():
    graph, pos = nx.Graph(["ab", "bc"]), {"a": (1, 1), "b": (6, 2), "c": (4, 5)}
    drawing = draw(graph, "stretch", pos=pos, textbook=True)
    assert drawing.pos == {"a": (0, 0), "b": (5 * 6, 10), "c": (3 * 6, 4 * 10)}
    assert drawing.bound == (2 * 6 * 5) ** 2


def test_a_span_of_zero_gives_a_factor_of_one():
    drawing = draw([(0, 1)], "stretch", pos={0: (0, 0), 1: (3, 0)}, textbook=True)
    assert factors(drawing) == (1, 6)


def test_positions_come_from_the_graph_and_a_valid_drawing_stays():
    graph = nx.grid_2d_graph(3, 3)
    nx.set_node_attributes(graph, {v: v for v in graph}, "pos")
    assert draw(graph, "stretch").pos == {v: v for v in graph}


@pytest.mark.parametrize("radius", ["1/5", "1/2", "3/4", "2"])
def test_no_pair_of_factors_gives_less_area(radius):
    random, tried = Random(radius), 0
    while tried < 12:
        graph = nx.gnm_random_graph(6, random.randrange(9), seed=random)
        columns, rows = random.choice([(9, 9), (3, 14), (14, 2)])
        pos = {v: divmod(c, rows) for v, c in enumerate(random.sample(range(columns * rows), 6))}
        if judge.faults(graph.edges, pos, Fraction(1, 100)):
            continue
        tried += 1
        area = draw(graph, "stretch", radius, pos=pos).area
        width, height = (max(axis) - min(axis) for axis in zip(*pos.values(), strict=True))
        # Growing a factor never hurts, so it is enough to try the greatest that saves area.
        for fx in range(1, area // width + 1):
            if (fy := ((area - 1) // (width * fx + 1) - 1) // height) >= 1:
                smaller = {v: (x * fx, y * fy) for v, (x, y) in pos.items()}
                assert judge.faults(graph.edges, smaller, Fraction(radius))


@pytest.mark.parametrize("size", [10**3, 10**9, 10**30])
def test_huge_coordinates_stay_exact(size, monkeypatch):
    monkeypatch.setattr("disklink_py.constructions.factors._WORK", 20_000)
    graph = nx.Graph([(0, 1)])
    graph.add_node(2)
    pos = {0: (0, 0), 1: (size + 1, size), 2: (1, 1)}
    drawing = draw(graph, "stretch", pos=pos)
    assert judge.faults(graph.edges, drawing.pos) == []
    assert drawing.area * 7 < draw(graph, "stretch", pos=pos, textbook=True).area


@pytest.mark.parametrize("textbook", [True, False])
@pytest.mark.parametrize(
    ("c", "message"),
    [
        ((4, 2), r"'b' and 'c' are both at \(4, 2\)"),
        ((2, 1), "'c' lies on the edge from 'a' to 'b'"),
        ((1.5, 7), "'c' is off the grid"),
        (None, "'c' has none"),
    ],
)
def test_what_stretching_cannot_mend_is_named(c, message, textbook):
    graph = nx.Graph(["ab"])
    graph.add_node("c")
    pos = {"a": (0, 0), "b": (4, 2)} | ({"c": c} if c else {})
    with pytest.raises(NotApplicableError, match=f"{message}.*repair"):
        draw(graph, "stretch", pos=pos, textbook=textbook)


def test_a_vertex_on_a_very_long_edge_is_found():
    pos = {0: (0, 0), 1: (10**12, 0), 2: (77, 0)}
    with pytest.raises(NotApplicableError, match="'2' lies on the edge from '0' to '1'"):
        draw([(0, 1), (1, 2)], "stretch", pos=pos)


def test_a_long_list_of_faults_is_cut_short():
    with pytest.raises(NotApplicableError, match=r"'4' is off the grid, and there are more"):
        draw(nx.path_graph(99), "stretch", pos={v: (v, 0.5) for v in range(99)})


def test_no_positions_at_all():
    with pytest.raises(NotApplicableError, match=r"no positions.*readable"):
        draw(nx.path_graph(3), "stretch")
