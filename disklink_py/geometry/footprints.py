"""The room that a vertex takes: a disk, a box or an ellipse. All are open, so touching is legal."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import ceil
from typing import TypeAlias

from .predicates import Point, cuts, enters

Length: TypeAlias = int | Fraction


@dataclass(frozen=True)
class Footprint(ABC):
    """An upright shape, by half its width and height. With either at 0 it takes no room."""

    across: Length
    up: Length

    @cached_property
    def takes_room(self) -> bool:
        return bool(self.across and self.up)

    @cached_property
    def grid_size(self) -> tuple[int, int]:
        """The width and the height, rounded up."""
        return ceil(2 * self.across), ceil(2 * self.up)

    @property
    @abstractmethod
    def squared_reach(self) -> Length:
        """The square of the distance from the centre to the furthest point."""

    @abstractmethod
    def is_entered(self, a: Point, b: Point, centre: Point) -> bool:
        """Whether the segment ab enters the footprint round a centre."""


class Box(Footprint):
    @property
    def squared_reach(self) -> Length:
        return self.across**2 + self.up**2

    def is_entered(self, a: Point, b: Point, centre: Point) -> bool:
        (x, y), w, h = centre, self.across, self.up
        return self.takes_room and enters(a, b, (x - w, y - h, x + w, y + h))


class Ellipse(Footprint):
    @property
    def squared_reach(self) -> Length:
        return max(self.across, self.up) ** 2

    def is_entered(self, a: Point, b: Point, centre: Point) -> bool:
        w, h = self.across, self.up
        if w == h:
            return cuts(a, b, centre, w)
        # Stretched across by h and up by w, and then until both are whole, it is a disk.
        run, rise = h.numerator * w.denominator, w.numerator * h.denominator
        a, b, centre = ((x * run, y * rise) for x, y in (a, b, centre))
        return cuts(a, b, centre, w.numerator * h.numerator)


def disk(radius: Length) -> Ellipse:
    return Ellipse(radius, radius)


def meet(p: Point, first: Footprint, q: Point, second: Footprint) -> bool:
    """Whether the footprints round p and q overlap."""
    if not (first.takes_room and second.takes_room):
        return False
    dx, dy = abs(p[0] - q[0]), abs(p[1] - q[1])
    if isinstance(second, Box):
        first, second = second, first
    if not isinstance(first, Box):
        return _ellipses_meet(dx, dy, first, second)
    x, y, w, h = dx - first.across, dy - first.up, second.across, second.up
    if isinstance(second, Box):
        return x < w and y < h
    return (max(x, 0) * h) ** 2 + (max(y, 0) * w) ** 2 < (w * h) ** 2


def _ellipses_meet(dx: int, dy: int, first: Footprint, second: Footprint) -> bool:
    """Whether (dx, dy) lies inside their Minkowski sum.

    Let their squared half widths be a and b, and their squared half heights c and d. The sum is
    what all ellipses with the squared half axes (1 + t)(a + bt)/t and (1 + t)(c + dt)/t share,
    for t > 0. So they meet unless this cubic has a positive root:

        (1 + t)(a + bt)(c + dt) − t·dx²(c + dt) − t·dy²(a + bt)

    It always has a negative one. So it has a positive one just if all three roots are real and,
    by Descartes' rule of signs, a coefficient is negative.
    """
    if first == second and first.across == first.up:  # The usual case, and far quicker.
        radius = first.across
        return (dx * dx + dy * dy) * radius.denominator**2 < 4 * radius.numerator**2
    a, b, c, d = first.across**2, second.across**2, first.up**2, second.up**2
    k3, k0 = b * d, a * c
    k2 = k3 + a * d + b * c - dx * dx * d - dy * dy * b
    k1 = k0 + a * d + b * c - dx * dx * c - dy * dy * a
    discriminant = (
        18 * k3 * k2 * k1 * k0 - 4 * k2**3 * k0 + (k2 * k1) ** 2 - 4 * k3 * k1**3
    ) - 27 * (k3 * k0) ** 2
    return discriminant < 0 or min(k2, k1) >= 0
