"""Put the drawings of components side by side, on shelves."""

from __future__ import annotations

from collections.abc import Sequence
from math import isqrt

from ..problem import Point


def shelve(sizes: Sequence[tuple[int, int]]) -> list[Point]:
    """A lower left corner for each box of grid points, so that no two share a point.

    Of a few shelf widths, the one of least area wins; a tie goes to the squarer.
    """
    tallest_first = sorted(range(len(sizes)), key=lambda i: (-sizes[i][1], -sizes[i][0]))
    widest = max((width for width, _ in sizes), default=0)
    square = isqrt(sum(width * height for width, height in sizes))

    def packed(limit: int) -> tuple[int, int, list[Point]]:
        corners = [(0, 0)] * len(sizes)
        x = y = wall = ceiling = 0
        for i in tallest_first:
            width, height = sizes[i]
            if x + width > limit:
                x, y = 0, ceiling
            corners[i] = x, y
            x, ceiling = x + width, max(ceiling, y + height)
            wall = max(wall, x)
        return wall * ceiling, abs(wall - ceiling), corners

    limits = {max(widest, square * quarters // 4) for quarters in (4, 5, 6, 8)}
    return min(map(packed, sorted(limits)))[2]
