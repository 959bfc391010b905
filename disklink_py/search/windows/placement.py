"""Vertices on grid points, placed one at a time, with the exact list of their faults.

A point is a complex number with whole parts. Floats pick out what is near, with room to spare;
integers decide what is a fault.
"""

from __future__ import annotations

from cmath import isnan
from dataclasses import dataclass
from math import nan, sqrt

from ...geometry.predicates import cuts
from ...problem import Point, Problem
from ..grid.stencil import halo
from ..inspection import Culprits
from .index import EdgeIndex, VertexIndex

NOWHERE = complex(nan, nan)
"""The spot of a vertex not yet placed. It fails every comparison, so it is in nobody's way."""
GREATEST_SIDE = 10**9
"""Up to this side of a drawing, rounding errors stay far below `_SLACK`."""
_SLACK = 1e-3
_COLUMN_GAPS = 2.5
"""The index's columns, in mean gaps between vertices: narrower ones are mostly empty slices."""
_TILES_A_SIDE = 24
"""With more tiles, entering a long edge costs more than the shorter lists save."""


@dataclass(slots=True)
class Vicinity:
    """All that can be at fault with a vertex while it is within `reach` of `centre`."""

    vertex: int
    centre: complex
    reach: float
    passing: list[int]
    """The edges of others whose lines pass there."""
    close: list[int]
    """The vertices that it may touch."""
    between: list[tuple[int, list[int]]]
    """Each placed neighbour, with the vertices whose disks the edge to it may cut."""


class Placement:
    """A drawing about `side` wide, valid or not. With `apart`, disks that touch are at fault."""

    def __init__(self, problem: Problem, side: float, reach: float, apart: bool) -> None:
        self.problem, self.radius = problem, float(problem.radius)
        self.halo = {complex(x, y) for x, y in halo(problem.radius, apart)}
        self.spots = [NOWHERE] * problem.n
        self.starts = [NOWHERE] * len(problem.edges)
        """One end of each edge whose ends are placed and differ."""
        self.steps = [0j] * len(problem.edges)
        """The vector from there to the other end."""
        self.turns = [0j] * len(problem.edges)
        """The rotation that lays that vector along the x axis."""
        self.faults: dict[Culprits, None] = {}
        self.faults_at: list[list[Culprits]] = [[] for _ in range(problem.n)]
        self._links: list[list[tuple[int, int]]] = [[] for _ in range(problem.n)]
        for edge, (u, v) in enumerate(problem.edges):
            self._links[u].append((v, edge))
            self._links[v].append((u, edge))
        self._vertices = VertexIndex(max(reach, _COLUMN_GAPS * side / sqrt(problem.n)))
        self._edges = EdgeIndex(max(reach, side / _TILES_A_SIDE))

    @property
    def points(self) -> list[Point]:
        return [_point(spot) for spot in self.spots]

    def put(self, v: int, spot: complex) -> None:
        """Move `v` to `spot`, whatever faults it has there."""
        self.move(v, spot, self.faults_on(spot, self.vicinity(v, spot, 0)))

    def move(self, v: int, spot: complex, faults: list[Culprits]) -> None:
        """Move `v` to `spot`, where it has `faults`."""
        for fault in list(self.faults_at[v]):
            del self.faults[fault]
            for w in fault:
                self.faults_at[w].remove(fault)
        for fault in faults:
            self.faults[fault] = None
            for w in fault:
                self.faults_at[w].append(fault)
        if not isnan(self.spots[v]):
            self._vertices.remove(v, self.spots[v])
        self._vertices.add(v, spot)
        self.spots[v] = spot
        for u, edge in self._links[v]:
            step = self.spots[u] - spot
            self.starts[edge] = NOWHERE
            if abs(step) > 0:
                self.starts[edge], self.steps[edge] = spot, step
                self.turns[edge] = abs(step) / step
                self._edges.add(edge, spot, spot + step)

    def vicinity(self, v: int, centre: complex, reach: float) -> Vicinity:
        spots, starts, turns, radius = self.spots, self.starts, self.turns, self.radius
        wide = reach + radius + _SLACK
        edges = self._edges.near(centre, wide)
        edges.difference_update([edge for _, edge in self._links[v]])
        passing = [e for e in edges if -wide < ((centre - starts[e]) * turns[e]).imag < wide]
        close = [w for w in self._vertices.near(centre, centre, wide + radius) if w != v]
        between = []
        for u, _ in self._links[v]:
            eye = spots[u]
            if isnan(eye):
                continue
            seen, far = self._vertices.near(eye, centre, wide), abs(centre - eye)
            if far > wide:  # Keep those in the cone from the neighbour to the window.
                turn, slope = far / (centre - eye), reach / sqrt(far * far - reach * reach)
                pad = radius * (1 + slope) + _SLACK
                seen = [
                    w
                    for w in seen
                    if abs((z := (spots[w] - eye) * turn).imag) < slope * z.real + pad
                ]
            between.append((u, [w for w in seen if u != w != v]))
        return Vicinity(v, centre, reach, passing, close, between)

    def faults_on(self, spot: complex, near: Vicinity) -> list[Culprits]:
        """Exactly the faults that the vertex would have on a spot within reach."""
        v, spots, starts, turns = near.vertex, self.spots, self.starts, self.turns
        edges, radius, wide = self.problem.edges, self.problem.radius, self.radius + _SLACK
        here = _point(spot)
        faults: list[Culprits] = [(v, w) for w in near.close if spots[w] - spot in self.halo]
        for e in near.passing:
            if -wide < ((spot - starts[e]) * turns[e]).imag < wide:
                a, b = edges[e]
                if cuts(_point(spots[a]), _point(spots[b]), here, radius):
                    faults.append((a, b, v))
        for u, seen in near.between:
            if step := spots[u] - spot:
                turn = abs(step) / step
                faults += [
                    (u, v, w)
                    for w in seen
                    if -wide < ((spots[w] - spot) * turn).imag < wide
                    and cuts(here, _point(spots[u]), _point(spots[w]), radius)
                ]
        return faults


def _point(spot: complex) -> Point:
    return int(spot.real), int(spot.imag)
