"""One edge's way through the obstacles: what each piece and each bend would cost it."""

from __future__ import annotations

from collections.abc import Collection
from itertools import pairwise
from math import dist, inf

from ..geometry.cells import Bounds
from ..geometry.predicates import Edge, Point, Points
from . import prices
from .obstacles import Obstacle, Obstacles


class Trip:
    """Costs are lengths in grid units, and infinite for what is not legal. Each is found once."""

    def __init__(
        self,
        obstacles: Obstacles,
        ends: Edge,
        spread: float,
        axis: int | None,
        limits: Bounds,
        passable: Collection[int] = (),
    ) -> None:
        """`spread` is the room that parallel edges need to each side, `axis` that of the flow, if
        there is one, `limits` the box that bends stay in, and `passable` the vertices to ignore.
        """
        self._passable = passable
        self.obstacles, self.spread, self._ends, self._limits = obstacles, spread, ends, limits
        first, second = (obstacles.vertices[v] for v in ends)
        self.start, self.end = (first.x, first.y), (second.x, second.y)
        self.unit = obstacles.scale.unit
        self._free_length = prices.FREE_DETOUR * dist(self.start, self.end)
        self._ahead = [0, 0]
        """The way that the edge as a whole goes along the flow: back, if it is a returning one."""
        if axis is not None:
            self._ahead[axis] = self.end[axis] - self.start[axis]
        self._pieces: dict[tuple[Point, Point], tuple[float, Obstacle | None]] = {}
        self._bends: dict[Point, float] = {self.end: 0}

    @property
    def work(self) -> int:
        """How many pieces have been priced."""
        return len(self._pieces)

    @property
    def is_hopeless(self) -> bool:
        """Whether an end lies inside something that the edge may not enter."""
        own = [*self._ends, *self._passable]
        return any(self.obstacles.passing(p, p, own, 0)[0] == inf for p in (self.start, self.end))

    def least(self, a: Point, b: Point) -> float:
        """The part of a piece's cost that needs no look at the obstacles."""
        return dist(a, b) + self.runs_back(a, b) * prices.BACKWARD * self.unit

    def runs_back(self, a: Point, b: Point) -> bool:
        return (b[0] - a[0]) * self._ahead[0] + (b[1] - a[1]) * self._ahead[1] < 0

    def piece(self, a: Point, b: Point) -> tuple[float, Obstacle | None]:
        """The cost of a piece, and the obstacle that is most in its way."""
        if (a, b) not in self._pieces:
            own = [self._ends[0]] * (a == self.start) + [self._ends[1]] * (b == self.end)
            own += self._passable
            crowding, obstacle = self.obstacles.passing(a, b, own, self.spread)
            cost = inf
            if crowding < inf and a != b:
                crossings = self.obstacles.lines.crossings(a, b)
                extra = prices.CROWDING * crowding + prices.CROSSING * crossings
                cost = self.least(a, b) + extra * self.unit
            self._pieces[a, b] = cost, obstacle
        return self._pieces[a, b]

    def least_bend(self, point: Point) -> float:
        """The part of a bend's cost that needs no look at the obstacles."""
        excess = dist(self.start, point) + dist(point, self.end) - self._free_length
        return prices.BEND * self.unit + prices.DETOUR * max(excess, 0)

    def bend(self, point: Point) -> float:
        if point not in self._bends:
            left, low, right, high = self._limits
            crowding = inf
            if left <= point[0] <= right and low <= point[1] <= high:
                crowding = self.obstacles.standing(point, self._passable, self.spread)
            self._bends[point] = self.least_bend(point) + prices.CROWDING * crowding * self.unit
        return self._bends[point]

    def cost(self, line: Points, enough: float = inf) -> float:
        """The cost of a line, with its inner points as bends; infinite unless under `enough`."""
        pieces = list(pairwise(line))
        least = [self.least(a, b) for a, b in pieces]
        total = sum(least) + sum(map(self.least_bend, line[1:-1]))
        for (a, b), known in zip(pieces, least, strict=True):
            if total < enough:
                total += self.piece(a, b)[0] - known
        for point in line[1:-1]:
            if total < enough:
                total += inf if point == self.end else self.bend(point) - self.least_bend(point)
        return total if total < enough else inf
