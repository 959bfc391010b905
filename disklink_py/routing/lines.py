"""The pieces of the edges that are in place: how many a piece crosses, and which a bend nears."""

from __future__ import annotations

from math import inf, sqrt

from ..geometry.cells import Cells
from ..geometry.crossings import BUNDLE_SIZE
from ..geometry.packed_segments import PackedSegments
from ..geometry.predicates import Point, squared_distance
from ..geometry.sweep import Segment


class Lines:
    """Crossings are counted a bundle of pieces at a time."""

    def __init__(self, cell: float, area: int, gap: float) -> None:
        """All pieces, and all that is tested against them, lie in a box of `area` grid points."""
        self._area, self._gap = area, gap
        self._pieces: list[Segment] = []
        self._bundles: list[PackedSegments] = []
        """They lag behind the pieces until they are needed."""
        self._cells = Cells[Segment](cell)

    def add(self, piece: Segment) -> None:
        del self._bundles[len(self._pieces) // BUNDLE_SIZE :]
        self._pieces.append(piece)
        for box in self._cells.cover(*piece, self._gap):
            self._cells.add(piece, box)

    def crossings(self, a: Point, b: Point) -> int:
        bundles, pieces = self._bundles, self._pieces
        for first in range(len(bundles) * BUNDLE_SIZE, len(pieces), BUNDLE_SIZE):
            bundles.append(PackedSegments(pieces[first : first + BUNDLE_SIZE], self._area, True))
        return sum(each.crossings([(*b, each.sides(*b), each.tops)], *a) for each in bundles)

    def crowding(self, bend: Point) -> float:
        """From 0 to 1 for the nearest piece within the gap; infinite if the bend lies on one."""
        (x, y), gap = bend, self._gap
        least = gap
        for a, b in self._cells.near((x, y, x, y)):
            (ax, ay), (bx, by) = a, b
            dx, dy = bx - ax, by - ay
            if abs(dx * (y - ay) - dy * (x - ax)) <= least * (abs(dx) + abs(dy)):
                above, below = squared_distance(a, b, bend)
                if not above:
                    return inf
                least = min(least, sqrt(above / below))
        return (1 - least / gap) ** 2
