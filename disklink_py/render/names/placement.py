"""Putting names beside their vertices, where they hide least.

Each name in turn takes its cheapest free place, next to its vertex or further out on a leader
line. One that has none evicts a name in its way. If that isn't enough, all try again a size
smaller. When no size that can be read has room for all, the last in rank give way.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from ...geometry.cells import Cells
from ..outline import overlap, padded
from ..scene import Box, Spot, towards
from ..space import Ink, Space

SHRINKING = (1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4)
"""The font sizes to try, as shares of the wanted one."""
WORTH_OF_SIZE = 0.3
FEW = 150
"""Up to so many names get a tenth smaller if that frees one in thirty from edges."""
SIZES_FOR_MANY = 3
"""More names than that rather give way than get smaller than the third size."""
PADDING = 0.15
"""Free on either side of a name, in ems."""
GAP = 0.15
ELBOW_ROOM = 0.55
"""From a name to its own vertex; and nearer than this to another, it might be taken for that's."""
LEADERS = (1.1, 2.2, 3.6)
"""The lengths of leader lines. All these are in ems."""
FORCED_OUT = 1 / 15
"""If more than two and this share of the names need the longer ones, a smaller size is better."""
MOST_FILLED = 0.3, 0.12
"""The share of the sheet that few names may fill, and that many may, before some give way."""
THINNED_TO = 0.075
"""When many names give way, the rest fill this share, so that the drawing still shows."""
SPECK = 0.3
"""A disk with a radius under this many ems may lie under a name that outranks others."""
FEW_EDGES = 4
MOST_FAILURES = 150
"""After so many names in a row have found no place, the rest don't try."""

# What a place costs: for being struck at all and for each em of edge that it hides, for hiding
# where an edge leaves its vertex, for each em of leader line, and for being right next to another
# vertex, right next to another name, or on a speck.
_STRUCK, _HIDDEN, _CUT_LOOSE, _LEADER, _BY_VERTEX, _BY_NAME, _ON_SPECK = 22, 2.6, 12, 13, 30, 3.5, 8

# A direction from the vertex; where the box's anchor lies across and down it; a handicap.
_SIDES = (
    (1, 0, 0, 0.5, 0),
    (-1, 0, 1, 0.5, 0.3),
    (0, -1, 0.5, 1, 0.6),
    (0, 1, 0.5, 0, 0.8),
    *((x * 0.71, y * 0.71, x < 0, y < 0, 1.5 + (x < 0) / 5) for x in (1, -1) for y in (-1, 1)),
    *((x, y * 0.3, x < 0, 0.5 - y * 0.4, 2) for x in (1, -1) for y in (-1, 1)),
    *((0, y, across, y < 0, 2.4) for y in (-1, 1) for across in (0.2, 0.8)),
)


class Sizes(NamedTuple):
    wanted: float
    least: float
    """The font sizes that names should have, and below which they cannot be read."""
    area: float
    """Of the sheet."""


class NamePlace(NamedTuple):
    """Where a name lies."""

    box: Box
    across: float
    """Where the vertex is, across the box: 0 at its left end, 1 at its right."""
    leader: Spot | None
    """Where a line from the vertex meets the box, if the name lies far out."""


def place_names(
    space: Space, ink: Ink, extents: Mapping[int, Spot], sizes: Sizes
) -> tuple[float, dict[int, NamePlace]]:
    """The font size and the places, given each name's width and height in ems, in order of rank."""
    inked = sum(width * height for width, height in extents.values())
    tried = [size for share in SHRINKING if (size := share * sizes.wanted) >= sizes.least]
    are_many = len(extents) > FEW
    if are_many:
        tried = tried[:SIZES_FOR_MANY]
    room = MOST_FILLED[are_many] * sizes.area
    best, least = None, inf
    for size in tried:
        loss = WORTH_OF_SIZE * (sizes.wanted / size - 1)
        if loss >= least or (best and are_many):
            break
        placer = _Placer(space, ink, extents, size)
        is_last_try = size == tried[-1] and not best
        if inked * size**2 <= room and placer.place_all(is_last_try):
            boxes = [letters_of(place.box, size) for place in placer.places.values()]
            loss += sum(ink.under(box) > 0 for box in boxes) / max(len(boxes), 1)
            if loss < least:
                best, least = (size, placer.places), loss
    if best:
        return best
    placer = _Placer(space, ink, extents, sizes.wanted)
    placer.place_first(THINNED_TO * sizes.area if are_many else room)
    return sizes.wanted, placer.places


def letters_of(box: Box, size: float) -> Box:
    """A name's box without the empty room round its letters."""
    return box[0] + PADDING * size, box[1] + size / 10, box[2] - PADDING * size, box[3] - size / 10


class _Placer:
    def __init__(self, space: Space, ink: Ink, extents: Mapping[int, Spot], size: float) -> None:
        self.places: dict[int, NamePlace] = {}
        self._space, self._ink, self._size = space, ink, size
        self._extents = {v: ((w + 2 * PADDING) * size, h * size) for v, (w, h) in extents.items()}
        self._index = Cells[int](space.cell)
        self._speck = 0.0

    def place_all(self, is_last_try: bool) -> bool:
        """Whether all found a place, and until the last try, few of them only far out."""
        forced_out = 0
        for v in sorted(self._extents, key=self._crowding, reverse=True):
            if not (self._place(v) or self._evict_for(v)):
                forced_out += 1
                is_too_many = forced_out > 2 + FORCED_OUT * len(self._extents) and not is_last_try
                if is_too_many or not self._place(v, LEADERS):
                    return False
        return True

    def place_first(self, area: float) -> None:
        """Place names in order of rank until they fill an area."""
        self._speck, failures = SPECK * self._size, 0
        for v, (width, height) in self._extents.items():
            if self._place(v, ()):
                area, failures = area - width * height, 0
            failures += 1
            if area < 0 or failures > MOST_FAILURES:
                break

    def _crowding(self, v: int) -> float:
        outline, (width, height) = self._space.outlines[v], self._extents[v]
        return self._ink.under(outline._replace(across=width, down=outline.down + 3 * height).box)

    def _place(self, v: int, leaders: tuple[float, ...] = LEADERS[:1]) -> bool:
        """Give a name its cheapest free place, if it has one."""
        stubs, size = self._stubs(v), self._size
        best, least = None, inf
        for place, cost in self._candidates(v, (0, *leaders)):
            if cost >= least:
                break
            if hidden := self._ink.under(letters_of(place.box, size)):
                left, top, right, bottom = place.box
                cost += _STRUCK + _HIDDEN * hidden / size
                cost += _CUT_LOOSE * sum(left < x < right and top < y < bottom for x, y in stubs)
            if cost < least:
                cost += self._intrusion(v, place.box)
            if cost < least:
                best, least = place, cost
        if best is not None:
            self._put(v, best)
        return best is not None

    def _evict_for(self, v: int) -> bool:
        """Take a place that one other name holds, if that one can go elsewhere."""
        for place, _ in self._candidates(v, (0,)):
            box = place.box
            owners = [w for w in self._index.near(box) if overlap(self.places[w].box, box)]
            if len(owners) == 1:
                evicted = self._take(owners[0])
                if self._intrusion(v, box) < inf:
                    self._put(v, place)
                    if self._place(owners[0]):
                        return True
                    self._take(v)
                self._put(owners[0], evicted)
        return False

    def _candidates(self, v: int, leaders: tuple[float, ...]) -> Iterator[tuple[NamePlace, float]]:
        outline, (width, height) = self._space.outlines[v], self._extents[v]
        for leader in leaders:
            reach = outline.corner + (GAP + leader) * self._size
            for dx, dy, across, down, handicap in _SIDES:
                x, y = outline.x + dx * reach, outline.y + dy * reach
                left, top = x - across * width, y - down * height
                box = left, top, left + width, top + height
                yield (
                    NamePlace(box, across, (x, y) if leader else None),
                    handicap + _LEADER * leader,
                )

    def _stubs(self, v: int) -> list[Spot]:
        """Spots where the edges of a vertex with few leave it. Hiding one would cut it loose."""
        outline, ends = self._space.outlines[v], self._space.neighbours.get(v, ())
        reach = outline.corner + self._size / 2
        return (
            [towards(outline.centre, end, reach) for end in ends] if len(ends) <= FEW_EDGES else []
        )

    def _intrusion(self, v: int, box: Box) -> float:
        """The cost of lying close to other things; infinite when the box covers one."""
        space, room, cost = self._space, ELBOW_ROOM * self._size, 0.0
        around = padded(box, room)
        for w in self._index.near(around):
            gap = _gap(box, self.places[w].box)
            if gap < 0:
                return inf
            cost += _BY_NAME * max(1 - gap / room, 0)
        are_specks = space.outlines[v].corner < self._speck
        if not are_specks and space.solids_under(box):
            return inf
        for w in space.vertices_under(around):
            if w != v:
                gap = _gap(box, space.outlines[w].box)
                if gap < 0 and not are_specks:
                    return inf
                cost += (_ON_SPECK if are_specks else _BY_VERTEX) * (1 - max(gap, 0) / room)
        return cost

    def _put(self, v: int, place: NamePlace) -> None:
        self.places[v] = place
        self._index.add(v, place.box)

    def _take(self, v: int) -> NamePlace:
        self._index.remove(v, self.places[v].box)
        return self.places.pop(v)


def _gap(a: Box, b: Box) -> float:
    return max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3])
