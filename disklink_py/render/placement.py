"""Putting labels beside their vertices, where they hide least.

Each label in turn takes its cheapest free place. One that has none evicts a label in its way,
or else moves further out on a leader line. If that isn't enough, all try again a size smaller.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .scene import Box, Spot
from .space import Ink, Obstacle, Obstacles

SHRINKING = (1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4)
"""The font sizes to try, as shares of the wanted one."""
GAP = 2.0
ELBOW_ROOM = 7.0
"""Nearer than this to another disk, a label might be taken for that one's."""

# A direction from the vertex; where the box's anchor lies across and down it; a handicap.
_SIDES = (
    (1, 0, 0, 0.5, 0),
    (-1, 0, 1, 0.5, 0.3),
    (0, -1, 0.5, 1, 0.6),
    (0, 1, 0.5, 0, 0.8),
    (0.62, -0.62, 0, 1, 1.5),
    (0.62, 0.62, 0, 0, 1.6),
    (-0.62, -0.62, 1, 1, 1.7),
    (-0.62, 0.62, 1, 0, 1.8),
    (0, -1, 0.2, 1, 2.2),
    (0, -1, 0.8, 1, 2.3),
    (0, 1, 0.2, 0, 2.4),
    (0, 1, 0.8, 0, 2.5),
)


class Place(NamedTuple):
    box: Box
    across: float
    """Where the vertex is, across the box: 0 at its left end, 1 at its right."""
    leader: Spot | None
    """Where a line from the vertex meets the box, if the label lies far out."""


def place_labels(
    spots: Sequence[Spot], disk: float, ink: Ink, extents: Mapping[int, Spot], size: float
) -> tuple[float, dict[int, Place]]:
    """The font size and the places, given each label's width and height in ems.

    No label covers a disk or another label. Any that fit nowhere at the least size are left out,
    and all are if that is a third of them.
    """
    least = size * SHRINKING[-1]
    if len({(spots[v][0] // least, spots[v][1] // least) for v in extents}) < len(extents) / 2:
        return size, {}  # Most vertices share their spot with another, so trying is hopeless.
    for share in SHRINKING:
        placer = _Placer(spots, disk, ink, extents, size * share)
        if placer.place_all(is_last_try=share == SHRINKING[-1]):
            return placer.size, placer.places
    return size, {}


class _Placer:
    def __init__(
        self, spots: Sequence[Spot], disk: float, ink: Ink, extents: Mapping[int, Spot], size: float
    ) -> None:
        self.size = size
        self.places: dict[int, Place] = {}
        self._spots, self._disk, self._ink = spots, disk, ink
        self._extents = {v: ((w + 0.3) * size, h * size) for v, (w, h) in extents.items()}
        self._obstacles = Obstacles()  # The disk of v is owned by ~v, and its label by v.
        for v, (x, y) in enumerate(spots):
            self._obstacles.add((x - disk, y - disk, x + disk, y + disk), ~v)

    def place_all(self, is_last_try: bool) -> bool:
        """Whether it went well enough: until the last try, all placed and few on leader lines."""
        leaders = homeless = 0
        count = len(self._extents)
        for v in sorted(self._extents, key=self._crowding, reverse=True):
            if self._settle(v) or self._evict_for(v):
                continue
            leaders += 1
            homeless += not any(self._settle(v, lines * self.size) for lines in (1.2, 2.4, 3.6))
            if homeless > count // 3 if is_last_try else homeless or leaders > 2 + count // 15:
                return False
        return True

    def _crowding(self, v: int) -> float:
        (x, y), (width, height) = self._spots[v], self._extents[v]
        reach = self._disk + 3 * height
        return self._ink.under((x - width, y - reach, x + width, y + reach))

    def _settle(self, v: int, further: float = 0) -> bool:
        """Give a label its cheapest free place, if it has one."""
        nearby = self._nearby(v, further)
        stubs = self._ink.stubs(self._spots[v], self._disk)
        best, least = None, float("inf")
        for place, cost in self._candidates(v, further):
            if cost >= least:
                break
            cost += self._ink.under(place.box)
            if cost < least:
                cost += _intrusion(place.box, nearby) + 12 * _covered(place.box, stubs)
            if cost < least:
                best, least = place, cost
        if best is not None:
            self._put(v, best)
        return best is not None

    def _evict_for(self, v: int) -> bool:
        """Take a place that one other label holds, if that one can go elsewhere."""
        for place, _ in self._candidates(v, 0):
            owners = [owner for *_, owner in self._obstacles.meeting(place.box) if owner != ~v]
            if len(owners) == 1 and owners[0] >= 0:
                evicted = self._take(owners[0])
                self._put(v, place)
                if self._settle(owners[0]):
                    return True
                self._take(v)
                self._put(owners[0], evicted)
        return False

    def _candidates(self, v: int, further: float) -> list[tuple[Place, float]]:
        (x, y), (width, height) = self._spots[v], self._extents[v]
        reach = self._disk + GAP + further
        candidates = []
        for dx, dy, across, down, handicap in _SIDES:
            anchor = x + dx * reach, y + dy * reach
            left, top = anchor[0] - across * width, anchor[1] - down * height
            box = left, top, left + width, top + height
            candidates.append((Place(box, across, anchor if further else None), handicap))
        return candidates

    def _nearby(self, v: int, further: float) -> list[Obstacle]:
        (x, y), (width, height) = self._spots[v], self._extents[v]
        reach = self._disk + GAP + further + ELBOW_ROOM
        box = x - reach - width, y - reach - height, x + reach + width, y + reach + height
        return [other for other in self._obstacles.meeting(box) if other[4] != ~v]

    def _put(self, v: int, place: Place) -> None:
        self.places[v] = place
        self._obstacles.add(place.box, v)

    def _take(self, v: int) -> Place:
        self._obstacles.remove(self.places[v].box, v)
        return self.places.pop(v)


def _intrusion(box: Box, nearby: list[Obstacle]) -> float:
    """The cost of lying close to the obstacles; infinite when the box covers one."""
    left, top, right, bottom = box
    room, cost = ELBOW_ROOM, 0.0
    for x0, y0, x1, y1, owner in nearby:
        if y0 - room < bottom and top < y1 + room and x0 - room < right and left < x1 + room:
            gap = max(x0 - right, left - x1, y0 - bottom, top - y1)
            if gap < 0:
                return float("inf")
            cost += (room - gap) * (5 if owner < 0 else 0.5)
    return cost


def _covered(box: Box, spots: list[Spot]) -> int:
    return sum(box[0] < x < box[2] and box[1] < y < box[3] for x, y in spots)
