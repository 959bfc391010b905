"""A drawing with boxes while it is worked on."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from math import ceil, floor
from typing import TypeAlias

from ...geometry.budget import Budget
from ...geometry.crossings import count_crossings
from ...problem import Edge, Point, Problem, Room

Size: TypeAlias = tuple[float, float]
"""Half a width and half a height, in whole or half grid units."""

WINDOW = 180, 120
"""The units that fill a window of 1200 × 800 pixels when names are 20 pixels high. A smaller
drawing reads no better."""
LARGEST = 2**40
"""Given coordinates are taken as they are up to here, where floats still hold them well."""
_DISK_UNITS = 4
"""Units to a disk's diameter, which makes a disk as large as a short name's box, nearly."""


@dataclass(slots=True, eq=False)
class Body:
    """A box that edges must avoid, by its centre and half its size: a vertex's or a value's.

    A value stands on its `edge`, at `share` of the way from a to b. A vertex is both a and b.
    """

    x: float
    y: float
    w: float
    h: float
    a: int
    b: int
    share: float = 0.0
    edge: int | None = None


class Draft:
    """Positions and sizes, with the budget that all work on them draws from.

    Tuned lengths are multiples of `unit`. Among boxes that is one grid step, and a line of text is
    6 units high. Among disks, which are taken for the squares around them, it is less.
    """

    def __init__(
        self,
        sizes: Sequence[Size],
        edges: Sequence[Edge],
        rooms: Sequence[Room],
        share_choices: Sequence[float] = (),
        unit: float = 1,
    ) -> None:
        self.n, self.edges, self.unit = len(sizes), edges, unit
        self.xs: list[float] = [0] * self.n
        self.ys: list[float] = [0] * self.n
        self.ws, self.hs = [w for w, _ in sizes], [h for _, h in sizes]
        self.rooms, self.share_choices = rooms, share_choices
        self.spreads: list[float] = [room.spread for room in rooms]
        self.values = {e: room.value for e, room in enumerate(rooms) if room.value}
        self.widest_gap = max((room.visible for room in rooms), default=0)
        self.shares = dict.fromkeys(self.values, next(iter(share_choices), 0.0))
        self.incident: list[dict[int, int]] = [{} for _ in sizes]
        """Each vertex's neighbours, with the number of the edge to each."""
        for e, (u, v) in enumerate(edges):
            self.incident[u][v] = self.incident[v][u] = e
        self.gap_factor = 1.0
        """How many times the least gaps spacing tries to keep."""
        self.budget = Budget()

    @classmethod
    def of(cls, problem: Problem) -> Draft:
        if problem.boxes is not None:
            return cls(problem.boxes, problem.edges, problem.rooms, problem.value_shares)
        diameter = ceil(2 * problem.radius)
        sizes, rooms = [(diameter / 2,) * 2] * problem.n, [Room(diameter)]
        return cls(sizes, problem.edges, rooms * len(problem.edges), (), diameter / _DISK_UNITS)

    def part(self, vertices: Sequence[int]) -> Draft:
        """A draft for vertices that no edge leaves, whose vertex i is `vertices[i]`."""
        index = {v: i for i, v in enumerate(vertices)}
        kept = sorted({e for v in vertices for e in self.incident[v].values()})
        return Draft(
            [(self.ws[v], self.hs[v]) for v in vertices],
            [(index[self.edges[e][0]], index[self.edges[e][1]]) for e in kept],
            [self.rooms[e] for e in kept],
            self.share_choices,
            self.unit,
        )

    def transposed(self) -> Draft:
        """The same draft with x and y exchanged. Moves show in both, if they are made in place."""
        other = copy(self)
        other.xs, other.ys, other.ws, other.hs = self.ys, self.xs, self.hs, self.ws
        other.values = {e: (h, w) for e, (w, h) in self.values.items()}
        other.rooms = [r._replace(value=other.values.get(e)) for e, r in enumerate(self.rooms)]
        return other

    @property
    def points(self) -> list[Point]:
        return [(floor(x + 0.5), floor(y + 0.5)) for x, y in zip(self.xs, self.ys, strict=True)]

    def place(self, points: Sequence[tuple[float, float]]) -> None:
        self.xs[:], self.ys[:] = [x for x, _ in points], [y for _, y in points]

    def bodies(self) -> list[Body]:
        """The vertices in order, and then the values."""
        vertices = range(self.n)
        found = list(map(Body, self.xs, self.ys, self.ws, self.hs, vertices, vertices))
        return found + [self.value_at(e, share) for e, share in self.shares.items()]

    def value_at(self, e: int, share: float) -> Body:
        (a, b), xs, ys = self.edges[e], self.xs, self.ys
        x, y = xs[a] + share * (xs[b] - xs[a]), ys[a] + share * (ys[b] - ys[a])
        return Body(x, y, *self.values[e], a, b, share, e)

    def least_gap(self, one: Body, other: Body) -> float:
        """What must lie between two boxes, across or down: an edge's arrowheads, if any do."""
        if one.edge is None:
            one, other = other, one
        if one.edge is None:
            e = self.incident[one.a].get(other.a)
            return 0 if e is None else self.rooms[e].visible
        return self.rooms[one.edge].tip if other.edge is None and other.a in (one.a, one.b) else 0

    def frame(self) -> tuple[float, float, float, float]:
        """The least and greatest x and y that boxes reach: left, top, right, bottom."""
        bodies = self.bodies()
        return (
            min(body.x - body.w for body in bodies),
            min(body.y - body.h for body in bodies),
            max(body.x + body.w for body in bodies),
            max(body.y + body.h for body in bodies),
        )

    def extent_in(self, window: Size) -> Size:
        """How many times as wide as the window the drawing is, and how many times as high."""
        left, top, right, bottom = self.frame()
        return (right - left) / window[0] / self.unit, (bottom - top) / window[1] / self.unit

    def windows(self, window: Size) -> float:
        return max(self.extent_in(window))

    def crossings(self) -> int:
        self.budget.charge(40 * len(self.edges))
        return count_crossings(self.points, self.edges)
