"""Frames, rows and looks that a caller sets by hand: what makes sense stays, and nothing else."""

import networkx as nx
import pytest

from disklink_py import DiskLinkError
from disklink_py.model import simple_graph

FIELDS = {"cells": [{"lines": [{"runs": [[t, "b"]]}], "port": t} for t in "xy"], "across": True}
JUNK = ["buy", 7000, -1.5, [], ["q"], {"a": 1}, {"lines": 3}, object(), None, float("nan")]


def sensible():
    frames = {"in": {"parent": "out", "color": "none"}, "out": {"label": "Out", "direction": "up"}}
    graph = nx.Graph(frames=frames, first_row=[1], last_row=[2], first_kind=[1])
    graph.graph |= {"title": "x y", "title_text": FIELDS, "title_below": True}
    graph.add_node(1, label="y | x", text=FIELDS, frame="in", is_frame=True, form="note")
    graph.add_node(2, border="none", border_width=2, dash="dotted", font_color="#ffffff")
    graph.nodes[2].update(note="Hi", note_side="left")
    graph.add_edge(1, 2, written_from=2, rows=0, is_free=True, ends_on=["out"], label="xy")
    graph[1][2].update(tail_port="x", head_mark="bar", text={"lines": [{"runs": [["xy", "i"]]}]})
    return graph


def test_what_makes_sense_stays_as_a_private_copy():
    source = sensible()
    graph = simple_graph(source)
    assert graph.graph.pop("notes") == []
    assert nx.utils.graphs_equal(graph, source)
    graph.graph["frames"]["in"].clear()
    graph.nodes[1]["text"]["cells"][0]["lines"][0]["runs"][0].clear()
    assert source.graph["frames"]["in"]
    assert FIELDS["cells"][0]["lines"][0]["runs"] == [["x", "b"]]


@pytest.mark.parametrize("junk", JUNK, ids=lambda junk: type(junk).__name__)
def test_other_meanings_are_left_behind(junk):
    source = sensible()
    places = [source.graph, source.nodes[1], source.nodes[2], source[1][2]]
    for data in places:
        data.update(dict.fromkeys(data.keys() - {"label", "title", "note", "border_width"}, junk))
    graph = simple_graph(source)
    kept = {*graph.graph, *graph.nodes[1], *graph.nodes[2], *graph[1][2]}
    assert kept == {"label", "title", "note", "border_width", "notes"}


def test_what_contradicts_the_rest_is_left_behind():
    source = sensible()
    source.graph["frames"]["out"]["parent"] = "in"
    source.graph["last_row"] = [1, 2, 9]
    source.nodes[1]["label"] = "changed"
    source.nodes[2].update(frame="in", is_frame=True)
    source.add_edge(2, 3, written_from=1)
    graph = simple_graph(source)
    assert [frame.get("parent") for frame in graph.graph["frames"].values()] == ["out", None]
    assert (graph.graph["last_row"], "first_kind" in graph.graph) == ([2], False)
    assert "text" not in graph.nodes[1]
    assert "is_frame" not in graph.nodes[2]
    assert graph[1][2].keys().isdisjoint(["ends_on", "tail_port"])
    assert graph[2][3] == {}


def test_endless_nesting():
    cell = {"across": True}
    cell["cells"] = [cell]
    source = nx.Graph()
    source.add_node("", text=cell)
    assert simple_graph(source).nodes[""] == {}
    source.graph["frames"] = {str(i): {"parent": str(i + 1)} for i in range(2000)}
    with pytest.raises(DiskLinkError, match="deeper than the limit"):
        simple_graph(source)


def test_two_kinds_from_pairs_and_from_networkx():
    assert simple_graph([(1, "x"), (2, "x"), (2, "y")]).graph["first_kind"] == [1, 2]
    assert "first_kind" not in simple_graph([(1, "x"), (2, "x"), ("y", 2)]).graph
    assert simple_graph(nx.complete_bipartite_graph(2, 3)).graph["first_kind"] == [0, 1]


def test_an_edge_that_is_turned_keeps_its_marks_at_their_ends():
    graph = simple_graph([(1, 2), (3, 1, {"head": 1, "both": True, "head_mark": "dot"})])
    assert graph[1][3] == {"head": 1, "both": True, "tail_mark": "dot"}
