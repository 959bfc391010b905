"""The lines that a file gives its edges, made exact."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..geometry.predicates import Point
from ..geometry.report import Place
from ..model import Graph, Vertex, counted
from ..model.lines import Line, drawn_lines
from .outlines import is_saved
from .places import exact_pair, exact_places


class Way(NamedTuple):
    """One edge: its ends, and its pieces from u to v. Without pieces it is straight."""

    u: Vertex
    v: Vertex
    pieces: Sequence[Sequence[Place]] = ()

    @property
    def bends(self) -> list[Place]:
        return [piece[0] for piece in self.pieces[1:]]


def file_ways(graph: Graph, source: Graph) -> tuple[list[Way], list[str]]:
    """A way for each line in `source`, and for each other edge of its simple `graph`; and notes."""
    lines: dict[frozenset[Vertex], dict[Line, None]] = {}
    for u, v, line in drawn_lines(source):
        lines.setdefault(frozenset((u, v)), {})[line] = None
    if not lines:
        return [Way(u, v) for u, v in graph.edges if u != v], []
    places = dict(zip(graph, exact_places(graph, None), strict=True))
    ways, moved, inexact = list[Way](), 0, 0
    for u, v in (*((u, v) for u, v in graph.edges if u != v), *((v, v) for v in graph)):
        given = lines.get(frozenset((u, v)), {})
        own = [line for line in given if {*map(exact_pair, line.ends)} == {places[u], places[v]}]
        moved += len(given) - len(own)
        inexact += sum(not line.is_exact for line in own)
        ways += (Way(u, v, _pieces(line, places[u])) for line in own if line.pieces)
        if not own and u != v:
            ways.append(Way(u, v))
    notes = []
    if moved:
        notes.append(f"Took {counted(moved, 'edge')} as straight, since an end has been moved.")
    if inexact:
        notes.append(
            f"The check is not exact for {counted(inexact, 'edge')} in a curved or smoothed style: "
            "it takes straight pieces through the points that steer the curve."
        )
    return ways, notes


def _pieces(line: Line, start: Place | None) -> list[list[Place]]:
    step = 1 if exact_pair(line.ends[0]) == start else -1
    pieces = ([*filter(None, map(exact_pair, piece[::step]))] for piece in line.pieces[::step])
    return [piece for piece in pieces if len(piece) in (2, 4)]


def saved_bends(graph: Graph) -> dict[tuple[Vertex, Vertex], list[Point]]:
    """A saved drawing's bends, as `Drawing.bends` has them; {} for any other graph.

    If it was edited in another tool, each bend goes to the nearest grid point, and a pair takes
    the line of its first bent edge.
    """
    found: dict[tuple[Vertex, Vertex], list[Point]] = {}
    for way in file_ways(graph, graph)[0] if is_saved(graph) else ():
        if way.bends:
            found.setdefault((way.u, way.v), [(round(x), round(y)) for x, y in way.bends])
    return found
