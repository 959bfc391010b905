"""The router: it bends edges round what is in their way, and never moves a vertex.

It knows only a geometry. `prices` says what makes one route better than another.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import ceil, dist

from ..geometry.checker import bends_on_edges, cut_footprints
from ..geometry.figure import Geometry
from ..geometry.predicates import Edges
from .flow import flow_way
from .obstacles import Obstacles, Scale
from .paths import best_line
from .trip import Trip

LARGEST_SPAN = 10**15
"""Up to here, floats tell all grid points apart."""
_WORK_IN_ALL, _WORK_EACH = 40_000, (60, 800)
"""The pieces that the searches for cheap routes may price: a few seconds' worth, within the least
and the most for one edge."""
_WORK_IN_A_HURRY, _EACH_IN_A_HURRY = 4_000, (25, 200)
"""The same during a drag. It is divided by the number of edges, which make each piece dearer."""
_LEAST_REACH = 8
"""Bends stay within half the picture's size of it, or else within this many units."""


class Router:
    """Routes the edges of one drawing, each against all that are in place by then."""

    def __init__(
        self,
        geometry: Geometry,
        stale: Iterable[int] = (),
        arcs: Edges = (),
        spreads: Sequence[float] = (),
        passable: Mapping[int, Collection[int]] | None = None,
    ) -> None:
        """The `stale` edges lose their bends. `arcs` are the edges with one arrowhead, from tail
        to head, and `spreads` the room that each edge needs to its sides. `passable` lists
        for an edge the vertices that are not in its way.
        """
        stale = set(stale)
        bends = {edge: own for edge, own in geometry.bends.items() if edge not in stale}
        self._origin = min(geometry.points, default=(0, 0))
        self._given = given = replace(geometry, bends=bends).shifted(*(-c for c in self._origin))
        flow = flow_way(given.points, arcs)
        self._spreads, self._axis = spreads, flow.axis if flow else None
        self._passable = passable = passable or {}
        at_fault = {edge for edge, w in cut_footprints(given) if w not in passable.get(edge, ())}
        at_fault.update(edge for edge, _, _ in bends_on_edges(given))
        self.blocked = sorted(at_fault, key=lambda e: (dist(*self._ends(e)), e))
        """The edges that need a new route, the shortest first: those have the least choice."""
        self._lines = {e: given.line(e) for e in range(len(given.edges)) if e not in at_fault}
        if self.blocked:
            scale = Scale.of(given)
            reach = ceil(max(max(given.size) / 2, _LEAST_REACH * scale.unit))
            reach += max(max(kind.grid_size) for kind in given.kinds)
            xs, ys = zip(*given.pieces.corners, strict=True)
            self._limits = min(xs) - reach, min(ys) - reach, max(xs) + reach, max(ys) + reach
            self._obstacles = Obstacles(given, scale, reach)
            for line in self._lines.values():
                self._obstacles.add(line)

    @property
    def geometry(self) -> Geometry:
        """The drawing as it now is. An edge that has no route yet is straight."""
        bends = {edge: line[1:-1] for edge, line in self._lines.items() if len(line) > 2}
        return replace(self._given, bends=bends).shifted(*self._origin)

    def route(self, edge: int, hurries: bool = False) -> bool:
        """Give one of the blocked edges a route, and say whether one was found.

        One who `hurries` gets the same route in a small picture, and else a rougher one or none.
        """
        spread = self._spreads[edge] if self._spreads else 0
        trip = Trip(
            self._obstacles,
            self._given.edges[edge],
            spread,
            self._axis,
            self._limits,
            self._passable.get(edge, ()),
        )
        work = min(max(_WORK_IN_ALL // len(self.blocked), _WORK_EACH[0]), _WORK_EACH[1])
        if hurries:
            share = _WORK_IN_A_HURRY // len(self._given.edges) // len(self.blocked)
            work = min(max(share, _EACH_IN_A_HURRY[0]), _EACH_IN_A_HURRY[1])
        if line := best_line(trip, work, hurries):
            self._lines[edge] = line
            self._obstacles.add(line)
        return bool(line)

    def _ends(self, edge: int) -> Iterator[tuple[int, int]]:
        return (self._given.points[v] for v in self._given.edges[edge])
