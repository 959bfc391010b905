"""What affects a graph's look in other tools but not in ours, and the one note that names it."""

from __future__ import annotations

from collections.abc import Iterable

from .lines import drawn_lines
from .parts import Graph, edges_between, loops_at

THING_OF_KEY = {
    key: thing
    for thing, keys in {
        "fonts": "fontname fontsize fontcolor labelfontname labelfontsize labelfontcolor",
        "images": "image shapefile",
        "links and tooltips": "URL href tooltip",
        "the background": "bgcolor",
        "the sizes of arrowheads": "arrowsize",
    }.items()
    for key in keys.split()
}
"""By Graphviz's names for attributes, which NetworkX's users take over."""
BENDS = "the bends of edges"
_LEFT_OUT = "Left out of the picture: "
_MOST_NAMED = 8
"""Things that the note names, so that it stays short."""


def left_out_notes(things: Iterable[str]) -> list[str]:
    """The note, unless nothing is left out."""
    named = list(dict.fromkeys(things))
    if len(named) > _MOST_NAMED:
        named[_MOST_NAMED - 1 :] = [f"and {len(named) - _MOST_NAMED + 1:,} more"]
    return [f"{_LEFT_OUT}{', '.join(named)}."] if named else []


def is_about_the_picture(note: str) -> bool:
    return note.startswith(_LEFT_OUT)


def bends_notes(graph: Graph) -> list[str]:
    """The note that a new drawing does not keep the file's bends, unless that is said already."""
    notes = graph.graph.get("notes")
    is_said = isinstance(notes, list) and any(BENDS in str(note) for note in notes)
    if is_said or not any(u != v and line.is_bent for u, v, line in drawn_lines(graph)):
        return []
    return ["The file's bends were not kept: the edges are drawn anew."]


def left_out_of(graph: Graph) -> list[str]:
    """The things that a NetworkX user's attributes ask for in vain."""
    vertices = [data for _, data in graph.nodes(data=True) if data]
    stated = [*vertices, *(loop for data in vertices for loop in loops_at(data))]
    stated += (edge for *_, data in graph.edges(data=True) if data for edge in edges_between(data))
    keys = set[str]().union(*stated)
    things = [thing for key, thing in THING_OF_KEY.items() if key in keys]
    outlines = {data.get("outline") for data in vertices if "shape" in data and "look" not in data}
    return things + ["vertex shapes"] * (None in outlines or len(outlines) > 1)
