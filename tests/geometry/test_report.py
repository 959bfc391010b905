from fractions import Fraction

import networkx as nx
import pytest

import disklink_py as dl

PATH = nx.path_graph(3)


@pytest.mark.parametrize("boxes", [None, {0: (1, 1), 1: (1, 1), 2: (1, 1), 3: (1, 1), 4: (1, 2)}])
def test_a_resolution_that_was_asked_for_first_hides_no_cut(boxes):
    pos = {0: (0, 0), 1: (0, 9), 2: (9, 9), 3: (9, 0), 4: (5, 1 if boxes else 0)}
    graph = nx.empty_graph(5)
    graph.add_edges_from([(0, 1), (2, 3), (0, 3), (1, 2)])
    report = dl.check(graph, pos, boxes=boxes)
    assert report.tightest == ((0, 3), 4)
    assert [(fault.kind, fault.vertices) for fault in report.violations] == [("cut", (4,))]


@pytest.mark.parametrize("place", [(8.5, 0), (9, 0.5)])
def test_either_coordinate_may_be_off_the_grid(place):
    (fault,) = dl.check(PATH, {0: (0, 0), 1: (4, 0), 2: place}).violations
    assert (fault.kind, fault.vertices) == ("off-grid", (2,))


def test_sides_off_the_grid_are_rounded_up():
    report = dl.check(PATH, {0: (0, 0), 1: (4, 0), 2: (8.25, 2)})
    assert repr(report) == "<Report: not valid, 10 × 3>"
    assert repr(dl.check([], {})) == "<Report: valid, 0 × 0>"


def test_a_report_made_by_hand_is_in_grid_units():
    report = dl.Report(["a"], ["a"], [(Fraction(1, 2), 0)], [], Fraction(1, 2))
    assert [fault.kind for fault in report.violations] == ["off-grid"]
