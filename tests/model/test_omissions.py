"""The notes on what one kind of drawing leaves out."""

import pytest

from disklink_py.formats import parse
from disklink_py.model.omissions import unshown_notes

DIAGRAM = " The method diagram would show this."


@pytest.mark.parametrize(
    ("text", "things"),
    [
        ("graph TD\nsubgraph s\ndirection LR\na\nend", "frames, the directions of frames"),
        ("graph TD\nsubgraph s\ndirection TB\na ---> b\nend", "frames, the lengths of edges"),
        (
            "digraph { {rank=max; a} a -> b [constraint=false] }",
            "the first and last rows, which edges set no order",
        ),
    ],
)
def test_what_only_a_diagram_shows(text, things):
    graph = parse(text)
    assert graph.graph["notes"] == unshown_notes(graph, True, True) == []
    assert unshown_notes(graph, True, False) == [f"Left out of the picture: {things}.{DIAGRAM}"]


def test_a_group_is_a_vertex_only_without_frames():
    graph = parse("graph TD\nsubgraph s\na\nend\nb --> s")
    assert (
        unshown_notes(graph, True, False)[0] == "Read each group that a link touches as a vertex."
    )
    assert graph.graph["notes"] == unshown_notes(graph, True, True) == []


def test_a_plain_graph_loses_nothing():
    graph = parse("digraph { node [shape=box]; subgraph cluster { style=invis; a -> b } }")
    assert unshown_notes(graph, False, False) == []


@pytest.mark.parametrize(
    ("text", "things"),
    [
        (
            "---\ntitle: T\n---\ngraph TD\na{x} --> b[<b>y</b>]",
            "vertex shapes, the styles of names, the title",
        ),
        ('graph { a [shape=record, label="x|y"] }', "the fields of vertices"),
        ("stateDiagram\n[*] --> a\nnote left of a : x", "notes"),
    ],
)
def test_what_only_boxes_show(text, things):
    graph = parse(text)
    assert graph.graph["notes"] == unshown_notes(graph, True, False) == []
    assert unshown_notes(graph, False, False) == [
        f"Left out of the picture: {things}. A drawing with boxes would show this."
    ]
