"""What already fills the picture, so that a label can ask what it would hide."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from .scene import Box, Spot, towards

Obstacle: TypeAlias = tuple[float, float, float, float, int]
"""A box, and the number of its owner."""

INK_CELL = 5
MOST_INK_ROWS = 1_000_000
_BUCKET = 96


class Obstacles:
    """Boxes that a label must not cover: disks and other labels."""

    def __init__(self) -> None:
        self._buckets: dict[tuple[int, int], list[Obstacle]] = {}

    def add(self, box: Box, owner: int) -> None:
        for key in _buckets_of(box):
            self._buckets.setdefault(key, []).append((*box, owner))

    def remove(self, box: Box, owner: int) -> None:
        for key in _buckets_of(box):
            self._buckets[key].remove((*box, owner))

    def meeting(self, box: Box) -> list[Obstacle]:
        left, top, right, bottom = box
        found = {
            other: None
            for key in _buckets_of(box)
            for other in self._buckets.get(key, ())
            if other[0] < right and left < other[2] and other[1] < bottom and top < other[3]
        }
        return list(found)


def _buckets_of(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = box
    rows = range(int(top // _BUCKET), int(bottom // _BUCKET) + 1)
    return ((i, j) for i in range(int(left // _BUCKET), int(right // _BUCKET) + 1) for j in rows)


class Ink:
    """A coarse bitmap of the edges, one integer a row. It starts at (0, 0), as frames do."""

    def __init__(self, segments: Sequence[tuple[Spot, Spot]]) -> None:
        height = max((max(a[1], b[1]) for a, b in segments), default=0)
        self._rows = [0] * (int(height / INK_CELL) + 1)
        self._ends: dict[Spot, list[Spot]] = {}
        for a, b in segments:
            self._ends.setdefault(a, []).append(b)
            self._ends.setdefault(b, []).append(a)
        # With this many edges a label hides some wherever it goes.
        if sum(abs(a[1] - b[1]) for a, b in segments) <= MOST_INK_ROWS * INK_CELL:
            for a, b in segments:
                self._trace(*((a, b) if a[1] <= b[1] else (b, a)))

    def _trace(self, upper: Spot, lower: Spot) -> None:
        x0, y0, x1, y1 = (c / INK_CELL for c in (*upper, *lower))
        rows, column = self._rows, int(x0)
        if int(y0) < int(y1):
            slope = (x1 - x0) / (y1 - y0)
            x = x0 + slope * (int(y0) + 1 - y0)
            for row in range(int(y0), int(y1)):
                end = int(x)
                rows[row] |= (
                    (2 << end) - (1 << column) if end > column else (2 << column) - (1 << end)
                )
                column = end
                x += slope
        first, last = sorted((column, int(x1)))
        rows[int(y1)] |= (2 << last) - (1 << first)

    def stubs(self, spot: Spot, disk: float) -> list[Spot]:
        """Spots where the edges of a vertex with few leave it. Hiding one would cut it loose."""
        ends = self._ends.get(spot, [])
        return [towards(spot, end, disk + 7) for end in ends] if len(ends) <= 4 else []

    def under(self, box: Box) -> int:
        """How many inked cells a box covers."""
        left, top, right, bottom = box
        if right < 0 or bottom < 0:
            return 0
        first = int(left / INK_CELL) if left > 0 else 0
        mask = (2 << (int(right / INK_CELL) - first)) - 1
        cells = 0
        for row in self._rows[int(top / INK_CELL) if top > 0 else 0 : int(bottom / INK_CELL) + 1]:
            cells += (row >> first & mask).bit_count()
        return cells
