"""The painted shape of a vertex: a convex polygon, or a rounded box such as a disk."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import copysign, dist, hypot, inf, sqrt
from typing import NamedTuple

from ..geometry.predicates import enters
from .scene import Box, Spot

_JUST_OUTSIDE = 1e-4


class Outline(NamedTuple):
    x: float
    y: float
    across: float
    """Half the width."""
    down: float
    """Half the height."""
    corner: float
    """The radius of the corners."""
    hull: tuple[Spot, ...] = ()
    """If it is no box: the corners of a convex polygon in that box, clockwise as seen."""

    @classmethod
    def disk(cls, centre: Spot, radius: float) -> Outline:
        return cls(*centre, radius, radius, radius)

    @property
    def centre(self) -> Spot:
        return self.x, self.y

    @property
    def box(self) -> Box:
        return self.x - self.across, self.y - self.down, self.x + self.across, self.y + self.down

    @property
    def is_disk(self) -> bool:
        return self.across == self.down == self.corner

    @property
    def depth(self) -> float:
        """The distance from the centre to the nearest point of the outline."""
        if self.hull:
            return min(distance_to(self.centre, a, b) for a, b in self._sides)
        return min(self.across, self.down)

    def grown(self, by: float) -> Outline:
        """Its box at a distance outside, or inside if that is negative."""
        x, y, across, down, corner, _ = self
        return Outline(x, y, max(across + by, 0), max(down + by, 0), max(corner + by, 0))

    def exit(self, way: Spot, start: Spot | None = None) -> Spot:
        """Where a ray leaves it, given a unit vector and a start inside: by default the centre."""
        if self.hull:
            start = start or self.centre
            return moved(start, way, self._inside(start, way)[1])
        if start is None and self.is_disk:
            return self.x + self.corner * way[0], self.y + self.corner * way[1]
        x, y = (start[0] - self.x, start[1] - self.y) if start else (0, 0)
        dx, dy = way
        far = min(
            (copysign(self.across, dx) - x) / dx if dx else inf,
            (copysign(self.down, dy) - y) / dy if dy else inf,
        )
        flat_x, flat_y = self.across - self.corner, self.down - self.corner
        if abs(x + far * dx) >= flat_x and abs(y + far * dy) >= flat_y:
            to_x, to_y = copysign(flat_x, x + far * dx) - x, copysign(flat_y, y + far * dy) - y
            aside = to_x * dy - to_y * dx
            far = to_x * dx + to_y * dy + sqrt(max(self.corner**2 - aside**2, 0))
        return self.x + x + far * dx, self.y + y + far * dy

    def nearest(self, spot: Spot) -> tuple[Spot, Spot]:
        """The point of the outline nearest to a spot outside, and the unit vector outwards."""
        if self.hull:
            spot = moved(spot, heading(self.centre, spot), _JUST_OUTSIDE)
            foot = min((foot_on(spot, a, b) for a, b in self._sides), key=lambda f: dist(f, spot))
            return foot, heading(foot, spot)
        left, top, right, bottom = self._core
        x, y = min(max(spot[0], left), right), min(max(spot[1], top), bottom)
        dx, dy = heading((x, y), spot)
        return (x + self.corner * dx, y + self.corner * dy), (dx, dy)

    def gap_to(self, a: Spot, b: Spot) -> float:
        """The distance to a segment, or to the box if it misses that. Not positive if they meet."""
        if self.is_disk:
            return distance_to(self.centre, a, b) - self.corner
        left, top, right, bottom = core = self._core
        if self.hull and enters(a, b, padded(core, _JUST_OUTSIDE)):
            first, last = self._inside(a, (b[0] - a[0], b[1] - a[1]))
            if max(first, 0) <= min(last, 1):
                return 0
            gaps = [distance_to(end, p, q) for end in {a, b} for p, q in self._sides]
            return min(*gaps, *(distance_to(corner, a, b) for corner in self.hull))
        if enters(a, b, core):
            return -self.corner
        gaps = [hypot(max(left - x, 0, x - right), max(top - y, 0, y - bottom)) for x, y in (a, b)]
        gaps += (distance_to((x, y), a, b) for x in (left, right) for y in (top, bottom))
        return min(gaps) - self.corner

    def _inside(self, start: Spot, way: Spot) -> tuple[float, float]:
        """The multiples of a vector from a start at which a line enters and leaves the hull."""
        first, last = -inf, inf
        for (ax, ay), (bx, by) in self._sides:
            room = (bx - ax) * (start[1] - ay) - (by - ay) * (start[0] - ax)
            speed = (by - ay) * way[0] - (bx - ax) * way[1]
            if speed > 0:
                last = min(last, room / speed)
            elif speed < 0:
                first = max(first, room / speed)
            elif room < 0:
                first = inf
        return first, last

    @property
    def _sides(self) -> Iterator[tuple[Spot, Spot]]:
        return zip(self.hull, (*self.hull[1:], self.hull[0]), strict=True)

    @property
    def _core(self) -> Box:
        """The box between the centres of the corners."""
        return self.grown(-self.corner).box


def heading(start: Spot, end: Spot) -> Spot:
    """The unit vector from one spot to another; to the right if they are the same."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = hypot(dx, dy)
    return (dx / length, dy / length) if length else (1, 0)


def cosine(one: Spot, other: Spot) -> float:
    """Of the angle between two unit vectors."""
    return one[0] * other[0] + one[1] * other[1]


def moved(spot: Spot, way: Spot, distance: float) -> Spot:
    return spot[0] + distance * way[0], spot[1] + distance * way[1]


def distance_to(spot: Spot, a: Spot, b: Spot) -> float:
    """From a spot to the segment ab."""
    dx, dy, x, y = b[0] - a[0], b[1] - a[1], spot[0] - a[0], spot[1] - a[1]
    share = min(max((x * dx + y * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return hypot(x - share * dx, y - share * dy)


def foot_on(spot: Spot, a: Spot, b: Spot) -> Spot:
    """The point of the segment ab that is nearest to a spot."""
    way = dx, dy = heading(a, b)
    return moved(a, way, min(max((spot[0] - a[0]) * dx + (spot[1] - a[1]) * dy, 0), dist(a, b)))


def outline_of(box: Box) -> Outline:
    left, top, right, bottom = box
    across, down = (right - left) / 2, (bottom - top) / 2
    return Outline(left + across, top + down, across, down, 0)


def box_around(centre: Spot, width: float, height: float) -> Box:
    x, y = centre
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def bounds(spots: Iterable[Spot]) -> Box:
    xs, ys = zip(*spots, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def padded(box: Box, by: float) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def overlap(a: Box, b: Box) -> float:
    """The area that two boxes share."""
    if a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]:
        return 0
    return (min(a[2], b[2]) - max(a[0], b[0])) * (min(a[3], b[3]) - max(a[1], b[1]))
