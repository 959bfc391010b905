"""Exact tests on points and segments. Disks and boxes are open, so touching is legal."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import TypeAlias

Point: TypeAlias = tuple[int, int]
HalfSize: TypeAlias = tuple[int, int]
"""Half the width and half the height of a box around a point."""
Edge: TypeAlias = tuple[int, int]
Points: TypeAlias = Sequence[Point]
Edges: TypeAlias = Sequence[Edge]
_Number: TypeAlias = float | Fraction
_Pair: TypeAlias = tuple[float, float]


def orientation(a: _Pair, b: _Pair, c: _Pair) -> int:
    """1 if a, b, c turn counterclockwise, −1 if clockwise, 0 if they are collinear."""
    cross = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    return (cross > 0) - (cross < 0)


def segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether ab and cd cross properly: touching, or running along each other, does not count."""
    return (
        orientation(a, b, c) * orientation(a, b, d) < 0
        and orientation(c, d, a) * orientation(c, d, b) < 0
    )


def squared_distance(a: Point, b: Point, p: Point) -> tuple[int, int]:
    """The squared distance from p to the segment ab, as numerator and denominator."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    wx, wy = p[0] - a[0], p[1] - a[1]
    along = wx * dx + wy * dy
    if along <= 0:
        return wx * wx + wy * wy, 1
    length = dx * dx + dy * dy
    if along >= length:
        return (wx - dx) ** 2 + (wy - dy) ** 2, 1
    return (dx * wy - dy * wx) ** 2, length


def cuts(a: Point, b: Point, p: Point, radius: int | Fraction) -> bool:
    """Whether the segment ab enters the disk at p. Leave out an edge's own ends: it enters both."""
    above, below = squared_distance(a, b, p)
    return above * radius.denominator**2 < below * radius.numerator**2


def enters(a: _Pair, b: _Pair, box: Sequence[_Number]) -> bool:
    """Whether the segment ab enters an open box, given as its least x and y and its greatest.

    It only adds and multiplies, so it is exact unless it is given floats.
    """
    (ax, ay), (bx, by), (x0, y0, x1, y1) = a, b, box
    if (ax <= x0 >= bx) or (ax >= x1 <= bx) or (ay <= y0 >= by) or (ay >= y1 <= by):
        return False
    dx, dy = bx - ax, by - ay
    aside = dx * (y0 + y1 - 2 * ay) - dy * (x0 + x1 - 2 * ax)
    return abs(aside) < abs(dx) * (y1 - y0) + abs(dy) * (x1 - x0) or not (dx or dy)


def is_convex(polygon: Points) -> bool:
    """Whether the corners go once around, counterclockwise, and never turn right or back."""
    reversals = 0
    for i, c in enumerate(polygon):
        a, b = polygon[i - 2], polygon[i - 1]
        turn = orientation(a, b, c)
        reverses = (a < b) != (b < c)
        if turn < 0 or a == b or (turn == 0 and reverses):
            return False
        reversals += reverses
    return reversals == 2
