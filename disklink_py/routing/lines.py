"""The pieces of the edges that are in place: how many a piece crosses, and which a bend nears."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf, sqrt

from ..geometry.cells import Cells
from ..geometry.crossings import BUNDLE_SIZE
from ..geometry.packed_segments import PackedSegments
from ..geometry.predicates import Point, squared_distance
from ..geometry.sweep import Segment


class Lines:
    """Pieces are numbered as they come, and each `BUNDLE_SIZE` of them are tested at once."""

    def __init__(self, cell: float, area: int, gap: float) -> None:
        """All pieces, and all that is tested against them, lie in a box of `area` grid points."""
        self._area, self._gap = area, gap
        self._pieces: list[Segment] = []
        self._numbers: dict[int, range] = {}
        self._removed: dict[int, list[int]] = {}
        """The lanes of each bundle whose pieces are gone."""
        self._bundles: dict[int, tuple[PackedSegments, int]] = {}
        """Each with the lanes to test. One that has changed is left out until it is needed."""
        self._cells = Cells[Segment](cell)

    def add(self, edge: int, pieces: Sequence[Segment]) -> None:
        self._numbers[edge] = range(len(self._pieces), len(self._pieces) + len(pieces))
        self._pieces += pieces
        for number, piece in zip(self._numbers[edge], pieces, strict=True):
            self._bundles.pop(number // BUNDLE_SIZE, None)
            for box in self._cells.cover(*piece, self._gap):
                self._cells.add(piece, box)

    def remove(self, edge: int) -> None:
        for number in self._numbers.pop(edge):
            bundle, lane = divmod(number, BUNDLE_SIZE)
            self._removed.setdefault(bundle, []).append(lane)
            self._bundles.pop(bundle, None)
            for box in self._cells.cover(*self._pieces[number], self._gap):
                self._cells.remove(self._pieces[number], box)

    def crossings(self, a: Point, b: Point) -> int:
        total = 0
        for number in range(-(-len(self._pieces) // BUNDLE_SIZE)):
            bundle, lanes = self._bundles.get(number) or self._packed(number)
            total += bundle.crossings([(*b, bundle.sides(*b), lanes)], *a)
        return total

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

    def _packed(self, number: int) -> tuple[PackedSegments, int]:
        pieces = self._pieces[number * BUNDLE_SIZE : (number + 1) * BUNDLE_SIZE]
        bundle = PackedSegments(pieces, self._area, exact=True)
        gone = sum(1 << (lane + 1) * bundle.lane_bits - 1 for lane in self._removed.get(number, ()))
        self._bundles[number] = bundle, bundle.tops - gone
        return self._bundles[number]
