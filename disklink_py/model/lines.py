"""The lines that a file draws for its edges. They describe that file's picture, and no other."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple, TypeAlias

from ..geometry.curves import is_bent
from .parts import Graph, Vertex

Pair: TypeAlias = tuple[float, float]

DRAWN_AS = "drawn_as"
"""The attribute that lists the lines of a pair's edges, or of a vertex's loops."""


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
    def is_bent(self) -> bool:
        return is_bent([point for piece in self.pieces for point in piece])


def drawn_lines(graph: Graph) -> Iterator[tuple[Vertex, Vertex, Line]]:
    """Each line in any kind of NetworkX graph, with its two vertices in either order."""
    vertices = ((v, v, data) for v, data in graph.nodes(data=True))
    for u, v, data in chain(graph.edges(data=True), vertices):
        if isinstance(lines := data.get(DRAWN_AS), tuple):
            yield from ((u, v, line) for line in lines if isinstance(line, Line))
