"""Setting the drawings of a graph's components side by side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import sqrt
from typing import TypeAlias

from .metrics import at_origin, grid_size
from .predicates import Point, Points

Parts: TypeAlias = Sequence[Sequence[int]]
"""The vertices of each component, in the order of its drawing's points."""
_Size: TypeAlias = tuple[int, int]

_WIDTHS_IN_TENTHS = range(8, 17)
"""Shelf widths to try, around that of a perfect packing. Waste makes wider ones likelier."""
_AREA_WEIGHT = 0.3
"""Small, so that area decides only between packings that need about the same screen."""


def packed(
    parts: Parts,
    drawings: Sequence[Points],
    gap: int,
    aspect: float,
    cost: Callable[[int, int], float] | None = None,
) -> list[Point]:
    """One drawing of all parts, whose boxes are at least `gap` apart.

    Of several packings about `aspect` times as wide as high, the least `cost(width, height)` wins.
    By default that is the width of the least such screen that shows it, and a little for its area.
    """
    cost = cost or (lambda w, h: max(w, h * aspect) + _AREA_WEIGHT * sqrt(w * h))
    sizes = _padded_sizes(drawings, gap)
    ideal = sqrt(sum(width * height for width, height in sizes) * aspect)
    widest = max((width for width, _ in sizes), default=0)
    limits = {max(widest, round(ideal * tenths / 10)) for tenths in _WIDTHS_IN_TENTHS}
    packings = (_shelves(sizes, limit) for limit in limits)
    _, corners = min((cost(*size), corners) for size, corners in packings)
    return _joined(parts, drawings, sizes, corners)


def in_one_row(parts: Parts, drawings: Sequence[Points]) -> list[Point]:
    """One drawing of all parts, as wide as they are together and as high as the highest."""
    sizes = _padded_sizes(drawings, 1)
    _, corners = _shelves(sizes, sum(width for width, _ in sizes))
    return _joined(parts, drawings, sizes, corners)


def _padded_sizes(drawings: Sequence[Points], gap: int) -> list[_Size]:
    return [(width + gap - 1, height + gap - 1) for width, height in map(grid_size, drawings)]


def _shelves(sizes: Sequence[_Size], limit: int) -> tuple[_Size, list[Point]]:
    """The size of a packing at most `limit` wide, and its top left corners, measured downwards.

    Each box goes into the first hole that holds it, and leaves a hole below and one beside it.
    """
    corners = [(0, 0)] * len(sizes)
    holes: list[tuple[int, int, int, int]] = []
    right = bottom = at = 0
    narrowest = min((width for width, _ in sizes), default=0)
    lowest = min((height for _, height in sizes), default=0)
    previous = None
    for i in sorted(range(len(sizes)), key=lambda i: (-sizes[i][1], -sizes[i][0])):
        width, height = sizes[i]
        if sizes[i] != previous:  # Holes too small for a box are too small for its twin.
            at, previous = 0, sizes[i]
        while at < len(holes) and (width > holes[at][2] or height > holes[at][3]):
            at += 1
        if at == len(holes):
            holes.append((0, bottom, limit, height))
            bottom += height
        x, y, wide, high = holes[at]
        rest = [(x + width, y, wide - width, height), (x, y + height, wide, high - height)]
        holes[at : at + 1] = [hole for hole in rest if hole[2] >= narrowest and hole[3] >= lowest]
        corners[i] = x, y
        right = max(right, x + width)
    return (right, bottom), corners


def _joined(
    parts: Parts, drawings: Sequence[Points], sizes: Sequence[_Size], corners: Points
) -> list[Point]:
    points = [(0, 0)] * sum(map(len, parts))
    for part, drawing, (_, height), (left, top) in zip(
        parts, drawings, sizes, corners, strict=True
    ):
        for v, (x, y) in zip(part, at_origin(drawing), strict=True):
            points[v] = left + x, y - top - height
    return at_origin(points)
