"""A drawing in which an edge has one bend at most."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ...geometry.figure import Geometry
from ...geometry.metrics import area_of, at_origin
from ...geometry.packing import Parts
from ...geometry.predicates import Points
from ...problem import Edge, Point, Problem


def pair(u: int, v: int) -> Edge:
    """An edge with its lesser end first."""
    return (u, v) if u < v else (v, u)


class Bent(NamedTuple):
    points: list[Point]
    bends: dict[Edge, Point]
    """By `pair`."""

    @property
    def corners(self) -> list[Point]:
        """The vertices, and then the bends."""
        return [*self.points, *self.bends.values()]

    @property
    def area(self) -> int:
        return area_of(self.corners)

    def line(self, edge: Edge) -> list[Point]:
        """A pair's first end, its bend if it has one, and its second end."""
        start, end = self.points[edge[0]], self.points[edge[1]]
        return [start, self.bends[edge], end] if edge in self.bends else [start, end]

    def moved_to(self, corners: Points) -> Bent:
        """The drawing with its corners at these points, shifted to start at (0, 0)."""
        corners, n = at_origin(corners), len(self.points)
        return Bent(corners[:n], dict(zip(self.bends, corners[n:], strict=True)))

    def subdivided(self, edges: Iterable[Edge]) -> list[list[int]]:
        """Each corner's neighbours, as if the bends were vertices."""
        corner = {edge: i for i, edge in enumerate(self.bends, len(self.points))}
        adjacency: list[list[int]] = [[] for _ in self.points]
        for u, v in edges:
            adjacency[u].append(corner.get((u, v), v))
            adjacency[v].append(corner.get((u, v), u))
        return [*adjacency, *map(list, self.bends)]

    def geometry(self, problem: Problem) -> Geometry:
        pairs = enumerate(pair(u, v) for u, v in problem.edges)
        bends = {i: [self.bends[edge]] for i, edge in pairs if edge in self.bends}
        return problem.geometry(self.points, bends)


def joined(
    parts: Parts, drawings: Sequence[Bent], pack: Callable[[Parts, Sequence[Points]], Points]
) -> Bent:
    """One drawing of all parts. `pack` gets each part's bends as further vertices of it."""
    n = sum(map(len, parts))
    bent: list[Edge] = []
    members = []
    for part, drawing in zip(parts, drawings, strict=True):
        first = n + len(bent)
        bent += (pair(part[u], part[v]) for u, v in drawing.bends)
        members.append([*part, *range(first, n + len(bent))])
    corners = list(pack(members, [drawing.corners for drawing in drawings]))
    return Bent(corners[:n], dict(zip(bent, corners[n:], strict=True)))
