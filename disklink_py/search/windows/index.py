"""Finds the vertices near a segment and the edges near a point, while both keep moving.

With `geometry.cells` in their place, a network with long edges takes a third longer.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from math import floor, hypot


class Columns:
    """Points in columns, each sorted by height, so that a flat corridor is a few slices."""

    def __init__(self, width: float) -> None:
        self._width = width
        self._columns: dict[int, tuple[list[float], list[int]]] = {}

    def add(self, v: int, x: float, y: float) -> None:
        heights, members = self._columns.setdefault(floor(x / self._width), ([], []))
        at = bisect_left(heights, y)
        heights.insert(at, y)
        members.insert(at, v)

    def remove(self, v: int, x: float) -> None:
        heights, members = self._columns[floor(x / self._width)]
        at = members.index(v)
        del heights[at], members[at]

    def near(self, x: float, y: float, run: float, rise: float, distance: float) -> list[int]:
        """At least the points within `distance` of the segment from (x, y) that is not steep."""
        width, columns = self._width, self._columns
        slope = rise / (run or 1)
        half = distance * hypot(1, slope) + abs(slope) * width / 2
        left, right = (x, x + run) if run > 0 else (x + run, x)
        found: list[int] = []
        for number in range(
            floor((left - distance) / width), floor((right + distance) / width) + 1
        ):
            if number in columns:
                heights, members = columns[number]
                middle = y + slope * ((number + 0.5) * width - x)
                first = bisect_left(heights, middle - half)
                found += members[first : bisect_left(heights, middle + half, first)]
        return found


class VertexIndex:
    """The vertices in columns for flat segments, and in rows for steep ones."""

    def __init__(self, width: float) -> None:
        self._columns, self._rows = Columns(width), Columns(width)

    def add(self, v: int, spot: complex) -> None:
        self._columns.add(v, spot.real, spot.imag)
        self._rows.add(v, spot.imag, spot.real)

    def remove(self, v: int, spot: complex) -> None:
        self._columns.remove(v, spot.real)
        self._rows.remove(v, spot.imag)

    def near(self, start: complex, end: complex, distance: float) -> list[int]:
        """At least the vertices nearer than `distance` to a segment."""
        run, rise = end.real - start.real, end.imag - start.imag
        if abs(run) >= abs(rise):
            return self._columns.near(start.real, start.imag, run, rise, distance)
        return self._rows.near(start.imag, start.real, rise, run, distance)


class EdgeIndex:
    """The edges that have passed through each square tile.

    An edge that moves is not taken out of its old tiles: it mostly stays in them, and to test
    a few edges too many costs less than to remove them.
    """

    def __init__(self, side: float) -> None:
        self._side = side
        self._tiles: defaultdict[tuple[int, int], set[int]] = defaultdict(set)

    def add(self, edge: int, start: complex, end: complex) -> None:
        if start.real > end.real:
            start, end = end, start
        start, end, tiles = start / self._side, end / self._side, self._tiles
        x, y, last = start.real, start.imag, floor(end.real)
        slope, row = (end.imag - y) / (end.real - x or 1), floor(y)
        for column in range(floor(x), last + 1):
            exit_row = floor(end.imag if column == last else y + slope * (column + 1 - x))
            tiles[column, row].add(edge)
            while row != exit_row:
                row += 1 if row < exit_row else -1
                tiles[column, row].add(edge)

    def near(self, spot: complex, distance: float) -> set[int]:
        """At least the edges nearer than `distance` to a point."""
        columns, rows = (
            range(floor((at - distance) / self._side), floor((at + distance) / self._side) + 1)
            for at in (spot.real, spot.imag)
        )
        return set().union(*[self._tiles[column, row] for column in columns for row in rows])
