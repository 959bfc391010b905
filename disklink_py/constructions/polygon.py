"""Regular polygons on the grid. Sines come from integer arithmetic, the same on every machine."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction

from ..geometry.budget import Budget
from ..geometry.checker import is_valid
from ..geometry.figure import Geometry
from ..geometry.predicates import cuts
from ..problem import Edge, Point
from .scale import radius_factor

_BITS = 96
"""Of a sine: far more than the radius of any polygon that fits in memory has."""
_GUARD = 48
"""Bits that are carried and then rounded away, so that cos 60° is exactly ½."""
_PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494459")
_ROUNDING = Fraction(3, 2)
"""Rounding moves each point by at most √2/2, so it changes a distance by less than this."""
_WORK = 600_000
"""Corners looked at while radii are tried one by one: about a second."""
_STRIDES = 50
"""The radii tried after that, which come within 2% of the range of a valid one."""


class Polygon:
    """The regular n-gon around the origin, counterclockwise from the positive x axis."""

    def __init__(self, n: int) -> None:
        self.n = n
        bits = _BITS + _GUARD
        cos, sin = _cos_sin(Fraction(2, max(n, 1)), bits)
        x, y, half = 1 << bits, 0, 1 << _GUARD - 1
        self._unit = []
        for _ in range(n):
            self._unit.append((x + half >> _GUARD, y + half >> _GUARD))
            x, y = x * cos - y * sin >> bits, x * sin + y * cos >> bits

    def unrounded(self, r: int) -> list[tuple[float, float]]:
        """The corners for radius r, for showing."""
        return [(r * x / (1 << _BITS), r * y / (1 << _BITS)) for x, y in self._unit]

    def rounded(self, r: int) -> list[Point]:
        """Each corner's nearest grid point. A tie goes towards the centre."""
        return [self._corner(i, r) for i in range(self.n)]

    def textbook_radius(self, radius: Fraction) -> int:
        """The paper's 2n²."""
        return 2 * self.n**2 * radius_factor(radius)

    def least_radius(self, chords: Sequence[Edge], radius: Fraction) -> int:
        """The least r at which the rounded polygon is strictly convex and clears these chords.

        A radius that works can be followed by one that does not, so all are tried in turn, from
        where rounding could first help to where it can do no harm. If the work runs out, which
        takes some hundreds of corners, the rest of the way goes in strides.
        """
        n = self.n
        if n < 2:
            return 0
        long = sorted((gap, a, b) for a, b in chords if (gap := min((a - b) % n, (b - a) % n)) > 1)
        # At r = 1: the length of a side, and how far a chord stays from the corners it skips.
        side = 2 * _sine(1, n)
        needs = [(2 * radius, side)] + [(radius, side * _sine(g - 1, n)) for g, _, _ in long[:1]]
        first = max(1, *(math.floor((need - _ROUNDING) / unit) for need, unit in needs))
        needs.append((Fraction(0), side * _sine(1, n)))
        safe = max(math.ceil((need + _ROUNDING) / unit) for need, unit in needs)

        suspects = [(a, b) for _, a, b in long]
        budget = Budget(_WORK)
        r = first
        while r < safe and not (
            self._turns_left(r, radius, budget)
            and self._clears_neighbours(r, suspects, radius, budget)
            and is_valid(Geometry.of_disks(self.rounded(r), chords, radius))
        ):
            r += 1 if budget.lasts else 1 + (safe - first) // _STRIDES
        return min(r, safe)

    def _corner(self, i: int, r: int) -> Point:
        x, y = self._unit[i % self.n]
        half = 1 << _BITS - 1
        return r * x + half - (x > 0) >> _BITS, r * y + half - (y > 0) >> _BITS

    def _turns_left(self, r: int, radius: Fraction, budget: Budget) -> bool:
        """Whether it turns left at every corner, and no side is too short for two disks."""
        shortest = -(-4 * radius.numerator**2 // radius.denominator**2)
        start = self.n // 8  # rounding does most harm on the diagonals
        (ax, ay), (bx, by) = self._corner(start - 2, r), self._corner(start - 1, r)
        for i in range(start, start + self.n):
            budget.charge(1)
            cx, cy = self._corner(i, r)
            if self.n > 2 and (bx - ax) * (cy - by) <= (by - ay) * (cx - bx):
                return False
            if (cx - bx) ** 2 + (cy - by) ** 2 < shortest:
                return False
            ax, ay, bx, by = bx, by, cx, cy
        return True

    def _clears_neighbours(
        self, r: int, chords: list[Edge], radius: Fraction, budget: Budget
    ) -> bool:
        """A quick test that spares most full checks: a chord is nearest to its ends' neighbours."""
        points, n = self.rounded(r), self.n
        budget.charge(n + min(len(chords), n))
        return not any(
            cuts(points[a], points[b], points[w % n], radius)
            for a, b in chords
            for w in (a - 1, a + 1, b - 1, b + 1)
        )


def _sine(k: int, n: int) -> Fraction:
    """sin(πk/n)."""
    return Fraction(_cos_sin(Fraction(k, n), _BITS)[1], 1 << _BITS)


def _cos_sin(half_turns: Fraction, bits: int) -> tuple[int, int]:
    """The cosine and sine of π times a number from 0 to 2, in fixed point, by Taylor's series."""
    angle = int(_PI * half_turns * (1 << bits))
    sums, term, k = [0, 0, 0, 0], 1 << bits, 0
    while term:
        sums[k % 4] += term
        k += 1
        term = (term * angle >> bits) // k
    return sums[0] - sums[2], sums[1] - sums[3]
