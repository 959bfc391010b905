"""The lines that a file gives its edges, made exact."""

from __future__ import annotations

from ..geometry.predicates import Point
from ..model import Graph, Vertex
from ..model.lines import drawn_lines
from .places import exact_pair, exact_places


def saved_bends(graph: Graph) -> dict[tuple[Vertex, Vertex], list[Point]]:
    """A saved drawing's bends, as `Drawing.bends` has them; {} for any other graph.

    If it was edited in another tool, each bend goes to the nearest grid point, and a pair takes
    the line of its first bent edge.
    """
    if "radius" not in graph.graph or graph.graph.get("free_units"):
        return {}
    places = dict(zip(graph, exact_places(graph, None), strict=True))
    found: dict[tuple[Vertex, Vertex], list[Point]] = {}
    for u, v, line in drawn_lines(graph):
        ends, bends = tuple(map(exact_pair, line.ends)), line.bends
        if u != v and bends and {*ends} == {places[u], places[v]}:
            step = 1 if ends[0] == places[u] else -1
            found.setdefault((u, v), [(round(x), round(y)) for x, y in bends[::step]])
    return found
