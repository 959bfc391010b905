import doctest
import math
import numbers
from array import array
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

from disklink_py.checking import check, exact_places
from disklink_py.errors import OptionError
from disklink_py.formats import parse


def graph_with(edges, places, **attributes):
    graph = nx.Graph(edges, **attributes)
    graph.add_nodes_from((v, {"pos": place}) for v, place in places.items())
    return graph


def kinds(report):
    return [violation.kind for violation in report.violations]


def test_names_the_edge_and_the_disk():
    graph = graph_with(["ab"], {"a": (0, 0), "b": (4, 1), "c": (1, 0)})
    graph.nodes["c"]["label"] = "Cosette"
    report = check(graph)
    (violation,) = report.violations
    assert (violation.kind, violation.edge, violation.vertices) == ("cut", ("a", "b"), ("c",))
    assert str(violation) == "the edge 'a' - 'b' cuts the disk of 'Cosette'"
    assert not report
    assert report.tightest == (("a", "b"), "c")
    assert report.resolution == pytest.approx(1 / math.sqrt(17))
    assert (report.width, report.height, report.area) == (5, 2, 10)


def test_touching_is_legal_and_the_least_bit_more_is_not():
    graph = graph_with(["ab"], {"a": (0, 0), "b": (40, 30), "c": (19, 14)})
    assert check(graph, radius="1/5").valid
    assert kinds(check(graph, radius=Fraction(1, 5) + Fraction(1, 10**25))) == ["cut"]


def test_coordinates_beyond_floats():
    far = 10**400
    pos = {0: (0, 0), 1: (2 * far, 2), 2: (far, 0)}
    assert check([(0, 1), (2, 2)], pos, radius=0.999).valid
    assert not check([(0, 1), (2, 2)], pos, radius=1).valid


@pytest.mark.parametrize(
    "place",
    [None, (math.nan, 0), (0, math.inf), (1,), (1, 2, 3), "ab", 7, (None, 1), (1j, 0), {1, 2}],
)
def test_a_bad_position_is_a_named_violation(place):
    report = check([(0, 1), (1, 2)], {0: (0, 0), 1: (1, 0), 2: place})
    assert [(v.kind, v.vertices) for v in report.violations] == [("missing", (2,))]
    assert (report.crossings, report.resolution, report.tightest) == (0, math.inf, None)
    assert not report.rectangle_of_influence


def test_off_the_grid_is_named_and_the_rest_is_still_checked():
    report = check([(0, 1), (2, 3)], {0: (0, 0), 1: (4.0, 0), 2: (2, 0.25), 3: (2, Fraction(5))})
    assert kinds(report) == ["off-grid", "cut"]
    assert "(2, 0.25)" in str(report.violations[0])
    assert report.resolution == 0.25


def test_every_kind_of_number_is_exact():
    graph = nx.empty_graph(3)
    pos = {0: (0.1, Decimal("2.50")), 1: [True, Fraction(4, 2)], 2: "3,1e-999999999!"}
    assert exact_places(graph, pos) == [(Fraction(1, 10), Fraction(5, 2)), (1, 2), (3, 0)]


@numbers.Integral.register
class Int64:
    """Like NumPy's, it is no int. It has no arithmetic, which in NumPy would overflow."""

    def __init__(self, value):
        self.value, self.numerator, self.denominator = value, self, 1

    def __int__(self):
        return self.value

    __index__ = __int__


@numbers.Real.register
class Float32:
    """Like NumPy's 0.1, it is no float, and prints shorter than the float that it converts to."""

    def __float__(self):
        return 0.10000000149011612

    def __str__(self):
        return "0.1"


def test_array_values_become_exact_numbers():
    pos = {0: array("q", [0, 0]), 1: (Int64(2**62 + 1), Int64(2)), 2: array("f", [8, 1])}
    assert check([(0, 1), (2, 2)], pos).valid
    places = exact_places(nx.empty_graph(1), {0: (Float32(), Int64(2**62 + 1))})
    assert places == [(Fraction(1, 10), 2**62 + 1)]


def test_positions_from_x_and_y():
    graph = nx.MultiDiGraph([(0, 1), (1, 0), (1, 1)])
    graph.add_nodes_from([(0, {"x": 0, "y": 0}), (1, {"x": 2, "y": 1})])
    assert check(graph).valid
    assert check(graph).area == 6


def test_pos_must_be_a_mapping():
    with pytest.raises(OptionError, match="pos must map"):
        check([(0, 1)], [(0, 0), (1, 1)])


def test_the_empty_drawing():
    report = check([], {})
    assert (report.valid, report.area, report.crossings) == (True, 0, 0)


def test_a_saved_radius_is_the_default_and_a_given_one_overrides():
    graph = graph_with(["ab"], {"a": (0, 0), "b": (3, 0)}, radius=Fraction(2))
    assert kinds(check(graph)) == ["overlap"]
    assert check(graph, radius=1.5).valid


def diagram(**sizes):
    places = {"a": (0, 0), "b": (200.5, 0), "c": (100, 20.1)}
    graph = graph_with(["ab"], places, free_units=True)
    nx.set_node_attributes(graph, sizes, "size")
    return graph


def test_free_units_take_each_vertex_size():
    assert check(diagram(a=(30, 30), b=(90, 90), c=(80, 40.2))).valid
    report = check(diagram(a=(30, 30), b=(30, 30), c=(80, 40.3)))
    assert kinds(report) == ["cut"]
    assert (report.radius, report.on_grid, report.resolution) == (None, False, 20.1)
    assert kinds(check(diagram(a=(30, 30), b=(200, 200), c=(10, 10)))) == ["overlap"]


def test_free_units_with_sizes_missing_or_overridden():
    assert kinds(check(diagram(a=(50, 50)))) == ["cut"]
    assert "2 vertices" in check(diagram(a=(50, 50))).notes[1]
    assert check(diagram(a=(50, 50)), radius=20).valid
    assert "no vertex sizes" in check(diagram()).notes[0]


def test_a_frame_has_no_disk():
    graph = diagram(a=(30, 30), b=(30, 30), c=(0, 0))
    graph.nodes["c"]["pos"] = (5, 0)
    assert check(graph).valid


def test_given_positions_are_grid_units_even_for_such_a_file():
    graph = diagram(a=(50, 50))
    assert kinds(check(graph, {"a": (0, 0), "b": (2, 0), "c": (1, 1.5)})) == ["off-grid"]


def test_a_pile_of_vertices_is_judged_without_listing_every_pair():
    graph = nx.path_graph(5000)
    report = check(graph, dict.fromkeys(graph, (0, 0)))
    assert (report.valid, report.resolution, report.crossings) == (False, 0, 0)


@pytest.mark.parametrize("function", [check, parse])
def test_the_example_in_the_docstring_runs(function):
    (example,) = doctest.DocTestFinder().find(function)
    failed, tried = doctest.DocTestRunner().run(example)
    assert (failed, tried > 0) == (0, True)
