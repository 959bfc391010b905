"""The room that names, loops and values need in a drawing with boxes, in whole grid units.

Layouts keep this room free and the painter stays inside it, so both ask here. Lengths that are
not whole numbers are in ems of the names' font.
"""

from __future__ import annotations

from fractions import Fraction
from math import ceil

from ..geometry.predicates import HalfSize
from ..model import Graph, Vertex, label_of, loops_at
from ..model.frames import frames_of
from ..options import runs_across
from ..text.measure import extent_of
from ..text.styled import Styled
from ..text.values import Attributes, Shown, painted
from ..text.wrapping import wrapped
from .blocks import Block
from .bodies import INSET, Body, bodies_for, body_of
from .edges import (
    ARROW,
    VALUE_GAP,
    VALUE_PADDING,
    VALUE_SHARES,
    census_of,
    edge_rooms,
    edge_spreads,
    passages_of,
    spread_past,
    with_loops,
)
from .forms import FOLD
from .units import UNITS_PER_EM, units

__all__ = [
    "ARROW",
    "NOTE_FONT",
    "NOTE_GAP",
    "TITLE_FONT",
    "UNITS_PER_EM",
    "VALUE_GAP",
    "VALUE_PADDING",
    "VALUE_SHARES",
    "body_in",
    "box_sizes",
    "census_of",
    "core_sizes",
    "edge_rooms",
    "edge_spreads",
    "is_sideways",
    "name_of",
    "note_block",
    "note_size",
    "passages_of",
    "spread_past",
    "title_lines",
    "title_size",
]

TITLE_FONT = 0.95
TITLE_WIDTH = 22.0
"""A frame's title wraps near this width, in its own ems."""
NOTE_FONT = 0.87
NOTE_WIDTH = 13.0
"""The same for a note."""
NOTE_GAP = 4
"""From a vertex's guaranteed box to its note, in grid units."""


def box_sizes(
    graph: Graph, radius: Fraction, direction: str | None = None, shows_all: bool = False
) -> dict[Vertex, HalfSize]:
    """Each vertex's guaranteed box. It holds the disk, the painted box, and loops with values.

    Loops get their room across the `direction` of the edges, which by default is the graph's.
    """
    least, shown = ceil(radius), census_of(graph).shown(shows_all)
    are_beside = (direction or graph.graph.get("direction")) in ("down", "up")
    sizes = {}
    for (vertex, data), size in zip(
        graph.nodes(data=True), core_sizes(graph, direction), strict=True
    ):
        across, down = with_loops(size, painted(loops_at(data)), shown, are_beside)
        sizes[vertex] = max(across, least), max(down, least)
    return sizes


def core_sizes(graph: Graph, direction: str | None = None) -> list[HalfSize]:
    """Each vertex's guaranteed box if it had no loops. A bar lies across the `direction`."""
    return [
        body_of(name_of(graph, v), data, is_sideways(graph, data, direction)).size
        for v, data in graph.nodes(data=True)
    ]


def body_in(box: HalfSize, name: str, vertex: Attributes, shown: Shown) -> Body:
    """The vertex's body if that fits a box, loops and all, or else the next plainer one that does.

    If none does, it is the plainest.
    """
    loops = painted(loops_at(vertex))
    for body in bodies_for(name, vertex):
        sizes = (with_loops(body.size, loops, shown, are_beside) for are_beside in (True, False))
        if any(across <= box[0] and down <= box[1] for across, down in sizes):
            break
    return body


def is_sideways(graph: Graph, vertex: Attributes, direction: str | None = None) -> bool:
    """Whether the flow runs right or left at a vertex. Its frame may have a direction."""
    frame = frames_of(graph).get(vertex["frame"], {}) if "frame" in vertex else {}
    return runs_across(frame.get("direction") or direction or graph.graph.get("direction"))


def name_of(graph: Graph, vertex: Vertex) -> str:
    """The name as painted: a point or an invisible vertex shows none."""
    data = graph.nodes[vertex]
    return "" if data.get("invisible") or data.get("look") == "point" else label_of(graph, vertex)


def title_lines(frame: Attributes) -> list[str]:
    return wrapped(Styled.bold(str(frame.get("label") or "")), TITLE_WIDTH)


def title_size(frame: Attributes) -> tuple[int, int] | None:
    """The width and the height of a frame's title, if it has one."""
    width, height = extent_of(title_lines(frame))
    if not width:
        return None
    return units((width + 2 * VALUE_PADDING) * TITLE_FONT), units(height * TITLE_FONT)


def note_block(vertex: Attributes) -> Block:
    return Block.of_lines(wrapped(str(vertex["note"]), NOTE_WIDTH))


def note_size(vertex: Attributes) -> HalfSize | None:
    """The box of the note on a vertex, if it has one."""
    if not vertex.get("note"):
        return None
    width, height = note_block(vertex).size
    return units(NOTE_FONT * (width + FOLD) / 2 + INSET), units(NOTE_FONT * height / 2 + INSET)
