"""Shamos and Hoey's sweep, which recognises a drawing without crossings in O(m log m) tests."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from functools import cmp_to_key, partial
from typing import TypeAlias

from .budget import Budget
from .predicates import Point, orientation, segments_cross

Segment: TypeAlias = tuple[Point, Point]
"""Two different points, the lesser first."""


def is_plane(segments: Sequence[Segment], budget: Budget) -> bool:
    """Whether the segments meet only in common ends."""
    budget.spend(2 * len(segments))
    ending = Counter(b for _, b in segments)
    starting: dict[Point, list[Segment]] = {}
    for segment in segments:
        starting.setdefault(segment[0], []).append(segment)

    line: list[Segment] = []  # The segments that the sweep line meets, from the bottom up.
    for p in sorted(starting.keys() | ending.keys()):
        low = bisect_left(line, 0, key=partial(_height_over, p))
        high = low + ending[p]
        if high > len(line) or any(b != p for _, b in line[low:high]):
            return False
        if high < len(line) and _height_over(p, line[high]) <= 0:
            return False
        fan = sorted(starting.get(p, ()), key=_BY_SLOPE)
        budget.spend(10 + len(line).bit_length() + len(fan) * len(fan).bit_length())
        line[low:high] = fan
        for seam in {low, low + len(fan)}:
            if 0 < seam < len(line) and segments_cross(*line[seam - 1], *line[seam]):
                return False
    return True


def _height_over(p: Point, segment: Segment) -> int:
    """Positive if the segment passes above p, negative if below."""
    (ax, ay), (bx, by) = segment
    return (by - ay) * (p[0] - ax) - (bx - ax) * (p[1] - ay)


def _steeper(first: Segment, second: Segment) -> int:
    return orientation(first[0], second[1], first[1])


_BY_SLOPE = cmp_to_key(_steeper)
