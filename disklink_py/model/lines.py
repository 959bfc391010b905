"""The lines that a file draws for its edges. They describe that file's picture, and no other."""

from __future__ import annotations

from collections.abc import Iterator
from math import dist
from typing import NamedTuple, TypeAlias

from .parts import Graph, Vertex

Pair: TypeAlias = tuple[float, float]

DRAWN_AS = "drawn_as"
"""The attribute that lists the lines of a pair's edges, or of a vertex's loops."""
_STRAIGHT = 1.0001
"""The longest way, for each unit of distance, that only a file's rounding keeps from straight."""


class Line(NamedTuple):
    """One edge as a file draws it, in the units of `pos`."""

    ends: tuple[Pair, Pair]
    """The positions of the vertex that it leaves and of the one that it reaches. Unlike their
    names, these outlast relabelling, and they show when a vertex has been moved since."""
    pieces: tuple[tuple[Pair, ...], ...]
    """The two ends of each segment, or the four control points of each cubic Bézier curve."""
    is_exact: bool = True
    """False if the file's tool paints a curve of its own near the pieces."""

    @property
    def bends(self) -> list[Pair]:
        return [piece[0] for piece in self.pieces[1:]]

    @property
    def is_bent(self) -> bool:
        points = [point for piece in self.pieces for point in piece]
        way = sum(map(dist, points, points[1:]))
        return bool(points) and way > _STRAIGHT * dist(points[0], points[-1])


def drawn_lines(graph: Graph) -> Iterator[tuple[Vertex, Vertex, Line]]:
    """Each line in any kind of NetworkX graph, with its two vertices in either order."""
    loops = ((v, v, lines) for v, lines in graph.nodes(data=DRAWN_AS) if lines)
    for owners in (graph.edges(data=DRAWN_AS), loops):
        for u, v, lines in owners:
            if isinstance(lines, tuple):
                yield from ((u, v, line) for line in lines if isinstance(line, Line))
