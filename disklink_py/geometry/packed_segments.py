"""Counts how many of many segments one segment crosses, all at once.

Python is slow a step but quick on long integers. So each segment gets a lane of bits in a few
long integers, and one multiplication evaluates a term of the orientation test for all of them.
A value is stored plus half its lane's range, so that the lane's top bit says whether it is ≥ 0.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import TypeAlias

from .predicates import Point

Spoke: TypeAlias = tuple[int, int, int, int]
"""The fixed end (x, y) of a segment, the `sides` of it, and the top bits of the lanes to test."""


class PackedSegments:
    """Segments that stay, like all that they are tested against, in a box of `area` grid points.

    Without `exact`, a point on a line counts as left of it. That is quicker, and counts the same
    whenever no end lies on a segment that it is tested against.
    """

    def __init__(self, segments: Sequence[tuple[Point, Point]], area: int, exact: bool) -> None:
        self._exact = exact
        self.lane_bits = width = area.bit_length() + 1
        self.bits = width * len(segments)
        self._half = 1 << (width - 1)
        self._ones = _packed([1] * len(segments), width)
        self.tops = self._ones * self._half
        # Each starts at (x, y), runs along (dx, dy), and lies on the line dx·Y − dy·X + c = 0.
        self._x = _packed((a[0] for a, _ in segments), width)
        self._y = _packed((a[1] for a, _ in segments), width)
        self._dx = _packed((b[0] - a[0] for a, b in segments), width)
        self._dy = _packed((b[1] - a[1] for a, b in segments), width)
        self._c = self.tops + _packed((a[0] * b[1] - a[1] * b[0] for a, b in segments), width)

    def sides(self, x: int, y: int) -> int:
        """In each lane, how far left of that segment's line the point is."""
        return self._dx * y - self._dy * x + self._c

    def crossings(self, spokes: Iterable[Spoke], x: int, y: int, enough: float = inf) -> int:
        """The crossings on the segments from (x, y) to `spokes`. Counting stops beyond `enough`."""
        xs, ys, ones, half, exact = self._x, self._y, self._ones, self._half, self._exact
        near = self._dx * y - self._dy * x + self._c
        total = 0
        for far_x, far_y, far, lanes in spokes:
            if between := (near ^ far) & lanes:
                start = ys * (x - far_x) - xs * (y - far_y) + ones * (y * far_x - x * far_y + half)
                end = start + far - near
                if exact:  # Strictly opposite signs differ both in "≥ 0" and in "≥ 1".
                    between &= ((near - ones) ^ (far - ones)) & ((start - ones) ^ (end - ones))
                total += ((start ^ end) & between).bit_count()
                if total > enough:
                    break
        return total

    def crossed_lanes(self, a: Point, b: Point) -> Iterator[int]:
        """The lanes of the segments that ab crosses properly."""
        ones, near, far = self._ones, self.sides(*a), self.sides(*b)
        (x, y), (far_x, far_y) = a, b
        offset = y * far_x - x * far_y + self._half
        start = self._y * (x - far_x) - self._x * (y - far_y) + ones * offset
        lanes = self.tops
        for one, other in ((near, far), (start, start + far - near)):
            lanes &= (one ^ other) & ((one - ones) ^ (other - ones))
        while lanes:
            top = lanes.bit_length() - 1
            lanes ^= 1 << top
            yield top // self.lane_bits

    def move_ends(self, ends: Iterable[tuple[int, bool, Point]], by_x: int, by_y: int) -> None:
        """Shift one end of some segments, each given as its lane, whether that end is its start,
        and its other end."""
        starts = finishes = turn = 0
        for lane, is_start, (x, y) in ends:
            shift = lane * self.lane_bits
            if is_start:
                starts += 1 << shift
                turn += (by_x * y - by_y * x) << shift
            else:
                finishes += 1 << shift
                turn -= (by_x * y - by_y * x) << shift
        self._x += starts * by_x
        self._y += starts * by_y
        self._dx += (finishes - starts) * by_x
        self._dy += (finishes - starts) * by_y
        self._c += turn


def _packed(values: Iterable[int], width: int) -> int:
    """The sum of value · 2^(lane · width), merged in pairs so that it takes near-linear time."""
    parts = list(values)
    while len(parts) > 1:
        parts.append(0)
        parts = [low + (high << width) for low, high in zip(parts[::2], parts[1::2], strict=False)]
        width *= 2
    return parts[0] if parts else 0
