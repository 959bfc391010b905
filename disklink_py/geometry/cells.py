"""A spatial hash: things are kept in the cells of a coarse grid that their boxes meet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import ceil, dist
from typing import Generic, TypeAlias, TypeVar

Bounds: TypeAlias = tuple[float, float, float, float]
"""Least x, least y, greatest x, greatest y."""
_Thing = TypeVar("_Thing")


class Cells(Generic[_Thing]):
    """Things that can be looked up by where they are. With integers, nothing is rounded."""

    def __init__(self, width: float, height: float | None = None) -> None:
        self._width, self._height = width, height or width
        self._cells: dict[tuple[int, int], dict[_Thing, None]] = {}

    def add(self, thing: _Thing, box: Bounds) -> None:
        for key in self._keys(box):
            self._cells.setdefault(key, {})[thing] = None

    def remove(self, thing: _Thing, box: Bounds) -> None:
        for key in self._keys(box):
            del self._cells[key][thing]

    def near(self, *boxes: Bounds) -> Iterable[_Thing]:
        """Each thing that meets one of the boxes, and a few more."""
        found: dict[_Thing, None] = {}
        for box in boxes:
            for key in self._keys(box):
                if key in self._cells:
                    found.update(self._cells[key])
        return found

    def cover(
        self, a: tuple[float, float], b: tuple[float, float], margin: float = 0
    ) -> Iterator[Bounds]:
        """Small boxes that hold all within a margin of a segment."""
        count = ceil(dist(a, b) / self._width) or 1
        dx, dy = (b[0] - a[0]) / count, (b[1] - a[1]) / count
        left, right = a[0] + min(dx, 0) - margin, a[0] + max(dx, 0) + margin
        low, high = a[1] + min(dy, 0) - margin, a[1] + max(dy, 0) + margin
        for i in range(count):
            yield left + i * dx, low + i * dy, right + i * dx, high + i * dy

    def _keys(self, box: Bounds) -> list[tuple[int, int]]:
        width, height = self._width, self._height
        rows = range(int(box[1] // height), int(box[3] // height) + 1)
        columns = range(int(box[0] // width), int(box[2] // width) + 1)
        return [(i, j) for i in columns for j in rows]
