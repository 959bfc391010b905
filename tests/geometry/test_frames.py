"""Each rule about frames and values, with a drawing that just keeps it and one that does not."""

import copy
import pickle

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.geometry.frames import FrameBox

POS = {"a": (0, 0), "b": (10, 0), "c": (30, 0), "d": (30, 20), "e": (-20, 20)}
OUTER, INNER, OTHER = (-6, -6, 16, 10), (-3, -3, 3, 3), (25, -5, 35, 5)


def faults(frames=None, title=None, edges=("bc", "de"), pos=(), **more):
    graph = nx.Graph(
        [tuple(edge) for edge in edges], frames={"F": {}, "G": {"parent": "F"}, "H": {}}
    )
    graph.add_nodes_from(POS)
    nx.set_node_attributes(graph, {"a": "G", "b": "F", "c": "H"}, "frame")
    graph.add_node("h", frame="H", is_frame=True)
    boxes = {"F": FrameBox.of(OUTER, title), "G": INNER, "H": OTHER} | (frames or {})
    places = POS | {"h": (30, 0)} | dict(pos)
    report = dl.check(graph, places, boxes=dict.fromkeys(graph, (2, 2)), frames=boxes, **more)
    assert report.valid == (not report.violations)
    return [str(violation) for violation in report.violations]


@pytest.mark.parametrize(
    ("kept", "broken", "fault"),
    [
        (
            {"frames": {"G": (-2, -2, 2, 2)}},
            {"frames": {"G": (-2, -2, 2, 1)}},
            "'a' is not inside the frame 'G'",
        ),
        (
            {"frames": {"G": (-6, -3, 3, 3)}},
            {"frames": {"G": (-7, -3, 3, 3)}},
            "the frame 'G' is not inside the frame 'F'",
        ),
        (
            {"frames": {"G": (-3, -3, 8, 3)}, "edges": ()},
            {"frames": {"G": (-3, -3, 9, 3)}, "edges": ()},
            "'b' overlaps the frame 'G'",
        ),
        (
            {"frames": {"H": (16, -5, 35, 5)}},
            {"frames": {"H": (15, -5, 35, 5)}},
            "the frame 'H' overlaps the frame 'F'",
        ),
        (
            {"bends": {("d", "e"): [(5, 10)]}},
            {"bends": {("d", "e"): [(5, 9)]}},
            "the edge 'd' - 'e' enters the frame 'F'",
        ),
        (
            {"title": (-6, 6, 0, 10)},
            {"title": (-6, 6, 0, 11)},
            "the title of the frame 'F' is not inside the frame 'F'",
        ),
        (
            {"title": (8, 2, 12, 6)},
            {"title": (8, 1, 12, 6)},
            "'b' overlaps the title of the frame 'F'",
        ),
        (
            {"title": (13, 0, 15, 4)},
            {"title": (13, -1, 15, 4)},
            "the edge 'b' - 'c' enters the title of the frame 'F'",
        ),
        (
            {"values": {("c", "b"): (18, -1, 22, 1)}},
            {"values": {("c", "b"): (18, 0, 22, 2)}},
            "the edge 'b' - 'c' misses the value of the edge 'b' - 'c'",
        ),
        (
            {"values": {("b", "c"): (18, -1, 22, 20)}},
            {"values": {("b", "c"): (18, -1, 22, 21)}},
            "the edge 'd' - 'e' enters the value of the edge 'b' - 'c'",
        ),
        (
            {"values": {("d", "e"): (0, 10, 4, 21)}},
            {"values": {("d", "e"): (0, 9, 4, 21)}},
            "the value of the edge 'd' - 'e' overlaps the frame 'F'",
        ),
        (
            {"edges": ["dh"], "bends": {("d", "h"): [(30, 5)]}},
            {"edges": ["dh"], "bends": {("d", "h"): [(30, 6)]}},
            "the edge 'd' - 'h' does not end on the frame 'H'",
        ),
    ],
)
def test_each_rule(kept, broken, fault):
    assert faults(**kept) == []
    assert faults(**broken) == [fault]


def test_an_edge_may_not_enter_the_frame_that_it_ends_on():
    assert faults(edges=["dh"], bends={("d", "h"): [(24, -7), (35, -3)]}) == [
        "the edge 'd' - 'h' enters the frame 'H'"
    ]


def test_two_edges_may_not_end_at_one_point():
    bends = {("d", "h"): [(30, 5)], ("e", "h"): [(20, 15), (30, 5)]}
    assert "bends on" in faults(edges=["dh", "eh"], bends=bends)[0]


def test_frames_are_checked_at_the_scale_of_positions_off_the_grid():
    assert faults(pos={"a": (0.5, 0)})[1:] == []
    assert faults(pos={"a": (1.5, 0)})[1:] == ["'a' is not inside the frame 'G'"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"frames": {"Z": OUTER}}, "none of the graph's frames"),
        ({"frames": {"F": (0, 0, 0, 5)}}, "left, bottom, right, top"),
        ({"frames": {"F": (0, 0, 1.5, 5)}}, "whole numbers"),
        ({"frames": {"F": None}}, "left, bottom, right, top"),
        ({"values": {("a", "b"): OUTER}}, "no pair of joined vertices"),
        ({"values": [OUTER]}, "must be a mapping"),
    ],
)
def test_senseless_boxes_are_refused(options, message):
    with pytest.raises(dl.OptionError, match=message):
        faults(**options)


def test_a_frame_is_a_tuple_that_keeps_its_title():
    frame = FrameBox.of(OUTER, INNER)
    for same in (frame, copy.deepcopy(frame), pickle.loads(pickle.dumps(frame))):
        assert (same, same.title) == (OUTER, INNER)
