"""Segments and cubic Bézier curves, given by their control points, against footprints."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple
from itertools import combinations, pairwise
from math import dist, isqrt
from typing import TypeAlias

from .footprints import Footprint
from .predicates import Point, Points, orientation, squared_distance

Curve: TypeAlias = Points
"""The two ends of a segment, or the four control points of a cubic Bézier curve."""

MOST_HALVINGS = 24
"""Each brings a hull four times nearer to its curve, so the last is nearer than floats can say."""
FLATNESS = 1000
"""A flattened curve strays by its size over this at most, which takes 39 segments or fewer."""
_STRAIGHT = 1.00001
"""The longest way, per unit of distance, that only a file's rounding keeps from being straight."""


def curve_enters(curve: Curve, footprint: Footprint, centre: Point) -> bool | None:
    """Whether the curve enters the footprint round a centre; None if it is too close to call.

    A curve lies in the convex hull of its control points, and passes through the first and the
    last. So it is halved until one of those lies inside, or all hulls lie outside.
    """
    if len(curve) == 2:
        return footprint.is_entered(curve[0], curve[1], centre)
    parts: list[Curve] = [[(x - centre[0], y - centre[1]) for x, y in curve]]
    for _ in range(MOST_HALVINGS):
        parts = [part for part in parts if _hull_enters(part, footprint)]
        if not parts:
            return False
        if any(footprint.is_entered(p, p, (0, 0)) for part in parts for p in (part[0], part[3])):
            return True
        parts = [half for part in parts for half in _halves(part)]
        footprint = type(footprint)(*(8 * length for length in astuple(footprint)))
    return None


def _hull_enters(points: Points, footprint: Footprint) -> bool:
    """Whether their convex hull crosses the footprint round the origin, or holds all of it."""
    for axis, half in zip(zip(*points, strict=True), (footprint.across, footprint.up), strict=True):
        if min(axis) >= half or max(axis) <= -half:
            return False
    if any(footprint.is_entered(a, b, (0, 0)) for a, b in combinations(points, 2)):
        return True
    return footprint.takes_room and any(
        orientation(a, b, (0, 0)) == orientation(b, c, (0, 0)) == orientation(c, a, (0, 0)) != 0
        for a, b, c in combinations(points, 3)
    )


def _halves(curve: Curve) -> tuple[Curve, Curve]:
    """De Casteljau's two halves, each from its outer end, eight times as large to stay whole."""
    return _first_half(curve), _first_half(curve[::-1])


def _first_half(curve: Curve) -> Curve:
    xs, ys = (
        (8 * a, 4 * (a + b), 2 * (a + 2 * b + c), a + 3 * (b + c) + d)
        for a, b, c, d in zip(*curve, strict=True)
    )
    return list(zip(xs, ys, strict=True))


def bulge(curve: Curve) -> int:
    """A distance from its chord that the curve does not exceed."""
    squares = (squared_distance(curve[0], curve[-1], point) for point in curve[1:-1])
    return max((isqrt(above // below) + 1 for above, below in squares if above), default=0)


def leeway(curve: Curve) -> int:
    """How far `flattened` may stray from the curve, apart from rounding to whole numbers."""
    size: int = max(max(axis) - min(axis) for axis in zip(*curve, strict=True))
    return min(bulge(curve), size // FLATNESS + 1)


def flattened(curve: Curve) -> list[Point]:
    """Points along the curve, from end to end."""
    allowed = leeway(curve)
    if bulge(curve) <= allowed:
        return [curve[0], curve[-1]]
    axes = list(zip(*curve, strict=True))
    turns = ([axis[i] - 2 * axis[i + 1] + axis[i + 2] for axis in axes] for i in (0, 1))
    sharpest = isqrt(max(x * x + y * y for x, y in turns)) + 1
    # Wang's bound. The count is odd, since mirrored curves cross in their middles, and a crossing
    # at the end of a segment would not be counted.
    n = (isqrt(3 * sharpest // (4 * allowed)) + 1) | 1
    xs, ys = (
        [
            (a * j**3 + 3 * i * j * (b * j + c * i) + d * i**3) // n**3
            for i, j in enumerate(range(n, -1, -1))
        ]
        for a, b, c, d in axes
    )
    return list(zip(xs, ys, strict=True))


def is_bent(points: Sequence[tuple[float, float]]) -> bool:
    """Whether the way through the points is not straight, to the eye."""
    try:
        way = sum(dist(a, b) for a, b in pairwise(points))
        return bool(points) and way > _STRAIGHT * dist(points[0], points[-1])
    except OverflowError:
        return len(points) > 2
