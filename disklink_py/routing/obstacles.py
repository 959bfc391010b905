"""What a route must avoid and what it should: footprints, and the edges that are in place."""

from __future__ import annotations

from collections.abc import Container
from itertools import pairwise
from math import hypot, inf, sqrt
from statistics import median
from typing import NamedTuple

from ..geometry.cells import Bounds, Cells
from ..geometry.figure import Geometry
from ..geometry.footprints import Box
from ..geometry.metrics import grid_size
from ..geometry.predicates import Point, Points, squared_distance
from .lines import Lines

_GAP_OF_SPACING = 0.2
"""Vertices that are small for their spacing are painted larger, so edges keep this share of it."""
_SPACINGS_A_CELL = 2.5
"""Smaller cells cost more to walk through than their fewer obstacles save."""


class Scale(NamedTuple):
    """The lengths that a picture is judged by, in grid units."""

    gap: float
    """What looks clear, between an edge and a footprint or a bend."""
    unit: float
    """From a usual vertex's centre to an edge that passes it at that gap."""

    @classmethod
    def of(cls, geometry: Geometry) -> Scale:
        half = median(float(min(shape.across, shape.up)) for shape in geometry.footprints)
        unit = max(2 * half, 1, _GAP_OF_SPACING * spacing_of(geometry.points))
        return cls(unit - half, unit)


def spacing_of(points: Points) -> float:
    """How far apart the points would be, if they were spread evenly over their box or line."""
    width, height = grid_size(points)
    return max(sqrt(width * height / len(points)), max(width, height) / len(points))


class Obstacle(NamedTuple):
    """A vertex's footprint, or a bend, which is round and has no size."""

    x: int
    y: int
    across: float
    up: float
    is_round: bool
    vertex: int | None = None


class Obstacles:
    """Whether a piece or a bend is legal is decided exactly. How crowded it is, in floats."""

    def __init__(self, geometry: Geometry, scale: Scale, reach: int) -> None:
        """No bend will lie further than `reach` outside the box of the geometry."""
        self.scale = scale
        self._footprints = geometry.footprints
        self.vertices = [
            Obstacle(*point, float(shape.across), float(shape.up), not isinstance(shape, Box), v)
            for v, (point, shape) in enumerate(zip(geometry.points, self._footprints, strict=True))
        ]
        widest = max(2 * max(vertex.across, vertex.up) for vertex in self.vertices)
        cell = max(_SPACINGS_A_CELL * spacing_of(geometry.pieces.corners), widest / 4, 2)
        self._cells = Cells[Obstacle](cell)
        for vertex in self.vertices:
            self._cells.add(vertex, self._surroundings(vertex))
        width, height = geometry.size
        self.lines = Lines(cell, (width + 2 * reach) * (height + 2 * reach), self.scale.gap)

    def add(self, line: Points) -> None:
        """Put an edge in place."""
        for piece in pairwise(line):
            self.lines.add(piece)
        for x, y in line[1:-1]:
            bend = Obstacle(x, y, 0, 0, True)
            self._cells.add(bend, self._surroundings(bend))

    def passing(
        self, a: Point, b: Point, own: Container[int | None], spread: float
    ) -> tuple[float, Obstacle | None]:
        """How crowded the piece ab is, and the obstacle that is most in its way.

        Each obstacle counts from 0 at the gap to 1 on touching, and more for a piece with a
        `spread`. If ab enters one, the crowding is infinite, and the obstacle is the first on the
        way. `own` are the vertices that don't count.
        """
        (ax, ay), (bx, by) = a, b
        dx, dy = bx - ax, by - ay
        run, rise, length = abs(dx), abs(dy), hypot(dx, dy) or 1
        left, right, low, high = min(ax, bx), max(ax, bx), min(ay, by), max(ay, by)
        wanted = self.scale.gap + spread
        margin = wanted * length
        crowding, nearest, least, first = 0.0, None, wanted, inf
        seen: set[Obstacle] = set()
        for box in self._cells.cover(a, b, spread):
            for obstacle in self._cells.near(box):
                x, y, w, h, is_round, vertex = obstacle
                aside = abs(dx * (y - ay) - dy * (x - ax)) - run * h - rise * w
                if aside >= margin or vertex in own or obstacle in seen:
                    continue
                seen.add(obstacle)
                gap = max(aside / length, left - x - w, x - w - right, low - y - h, y - h - high)
                if is_round and gap < wanted:
                    above, below = squared_distance(a, b, (x, y))
                    gap = sqrt(above / below) - w
                if gap >= wanted:
                    continue
                if gap < 1 and self._is_entered(obstacle, a, b):
                    if (way := dx * (x - ax) + dy * (y - ay)) < first:
                        crowding, nearest, least, first = inf, obstacle, -inf, way
                    continue
                crowding += (wanted - gap) ** 2 / (wanted * self.scale.gap)
                if gap < least:
                    nearest, least = obstacle, gap
            if crowding == inf:
                break
        return crowding, nearest

    def standing(self, bend: Point, own: Container[int | None], spread: float) -> float:
        """How crowded a bend is; infinite in a footprint or on an edge."""
        crowding, _ = self.passing(bend, bend, own, spread)
        return crowding if crowding == inf else crowding + self.lines.crowding(bend)

    def _is_entered(self, obstacle: Obstacle, a: Point, b: Point) -> bool:
        centre = obstacle.x, obstacle.y
        if obstacle.vertex is None:
            return not squared_distance(a, b, centre)[0]
        return self._footprints[obstacle.vertex].is_entered(a, b, centre)

    def _surroundings(self, obstacle: Obstacle) -> Bounds:
        x, y = obstacle.x, obstacle.y
        across, up = obstacle.across + self.scale.gap, obstacle.up + self.scale.gap
        return x - across, y - up, x + across, y + up
