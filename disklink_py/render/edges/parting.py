"""Parting the arrowheads that pile up on a box, by moving the ends of edges along its outline.

The ends keep their order, and move as little as can be: by pooling adjacent violators.
"""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from math import cos, dist, pi, sin
from typing import NamedTuple

from ..outline import Outline, cosine, distance_to, heading, moved
from ..scene import Spot, towards
from .ends import Obstacles, Way
from .heads import HEADS
from .routes import Route, flattened

ELBOW = 0.12
"""Free to either side of an arrowhead or of a bare end next to one, in arrowheads."""
CURVED_END = 0.14
"""The half width that counts for the bare end of a curve, since curves may run in bundles."""
FLATTEST = 0.4
"""A move makes no edge meet the outline at an angle with a lesser sine, unless it did before."""
MOST_SHIFT = 9
"""In arrowheads."""
SHARES = 1, 0.7, 0.45, 0.25
"""Of the moves that would part some ends, the first of these shares that all can make is made."""
UPRIGHT, FIXED = 30, 1e6
"""The weight of an end whose edge is level or upright, and of one that cannot move."""
_IN_LINE = 1e-3


class _End(NamedTuple):
    place: float
    """How far round the outline it lies."""
    room: float
    """What it needs of the outline to either side."""
    is_wide: bool
    """Straight ends without heads don't crowd each other."""
    way: Way
    end: int
    pivot: Spot | None
    """Where its last straight piece begins, if it can move."""

    @property
    def weight(self) -> float:
        if self.pivot is None:
            return FIXED
        across, down = map(abs, heading(self.pivot, self.way.towards(self.end)[-1]))
        return UPRIGHT if min(across, down) < _IN_LINE else 1


class _Rim:
    """An outline as a path."""

    def __init__(self, outline: Outline) -> None:
        corners = outline.hull or tuple(_rounded(outline))
        self.outline, self._sides = outline, list(pairwise((*corners, corners[0])))
        *self._starts, self.length = accumulate((dist(*side) for side in self._sides), initial=0)

    def place_of(self, spot: Spot) -> float:
        i = min(range(len(self._sides)), key=lambda i: distance_to(spot, *self._sides[i]))
        return self._starts[i] + dist(self._sides[i][0], spot)

    def spot_at(self, place: float) -> Spot:
        place %= self.length
        i = bisect(self._starts, place) - 1
        near = towards(*self._sides[i], place - self._starts[i])
        return self.outline.exit(heading(self.outline.centre, near))

    def steepness(self, tip: Spot, source: Spot) -> float:
        """The sine of the angle at which a line meets it; negative if that comes from inside."""
        return cosine(self.outline.nearest(tip)[1], heading(tip, source))


def part_heads(
    ways: Sequence[Way], outlines: Sequence[Outline], around: Obstacles, head: float
) -> None:
    """`head` is the length of the usual arrowhead."""
    meeting: defaultdict[int, list[tuple[Way, int]]] = defaultdict(list)
    for way in ways:
        for end, v in enumerate(way.arc[:2]):
            if way.line[-end] == outlines[v].centre:  # Otherwise it stops at a frame.
                meeting[v].append((way, end))
    for v, met in meeting.items():
        is_wide = (v in way.arc.heads or len(way.route) > 2 for way, _ in met)
        if len(met) > 1 and any(is_wide) and outlines[v].down:
            rim = _Rim(outlines[v])
            ends = sorted((_end(way, end, rim, head) for way, end in met), key=lambda e: e.place)
            for pile in _piles(ends, rim.length):
                _move(pile, rim, around, MOST_SHIFT * head)


def _end(way: Way, end: int, rim: _Rim, head: float) -> _End:
    *_, before, tip = route = way.towards(end)
    has_head = way.arc[:2][end] in way.arc.heads
    width = HEADS[way.arc.marks[end]].width if has_head else CURVED_END * (len(route) > 2)
    room = head * (ELBOW + width) / max(rim.steepness(tip, before), FLATTEST)
    pivot = None if end in way.at_ports else _pivot(route)
    return _End(rim.place_of(tip), room, bool(width), way, end, pivot)


def _pivot(route: Route) -> Spot:
    """The corner before a straight last span, or else the last control."""
    if len(route) > 4 and distance_to(route[-4], route[-5], route[-1]) < _IN_LINE:
        return towards(route[-4], route[-5], 1.5 * dist(route[-4], route[-5]))
    return route[-2]


def _piles(ends: Sequence[_End], length: float) -> Iterator[list[tuple[_End, float]]]:
    """The groups of ends that crowd each other, each end with the move that would part them."""
    first = max(range(len(ends)), key=lambda i: (ends[i].place - ends[i - 1].place) % length)
    row = [*ends[first:], *(end._replace(place=end.place + length) for end in ends[:first])]
    gaps = ((a.room + b.room) * (a.is_wide or b.is_wide) for a, b in pairwise(row))
    # Less the gaps before it, each end must lie no further back than the one before.
    slack = [end.place - gap for end, gap in zip(row, accumulate(gaps, initial=0), strict=True)]
    pools: list[tuple[float, float, int]] = []
    for i, end in enumerate(row):
        mean, weight, start = slack[i], end.weight, i
        while pools and pools[-1][0] > mean:
            other, more, start = pools.pop()
            mean, weight = (mean * weight + other * more) / (weight + more), weight + more
        pools.append((mean, weight, start))
    for (mean, _, start), (*_, stop) in pairwise([*pools, (0, 0, len(row))]):
        if stop - start > 1:
            yield [(row[i], mean - slack[i]) for i in range(start, stop)]


def _move(pile: Sequence[tuple[_End, float]], rim: _Rim, around: Obstacles, most: float) -> None:
    """All move by one share, or they might change places and cross."""
    moves = [(end, end.pivot, shift) for end, shift in pile if end.pivot]
    furthest = max([most, *(abs(shift) for *_, shift in moves)])
    moves = [move for move in moves if abs(move[2]) > most / 200]

    def is_allowed(end: _End, pivot: Spot, route: Route) -> bool:
        old = end.way.towards(end.end)
        least = min(FLATTEST, 0.8 * rim.steepness(old[-1], pivot))
        return rim.steepness(route[-1], pivot) >= least and around.allow(
            end.way.arc, flattened(old[-7:]), flattened(route[-7:])
        )

    for share in SHARES:
        aims = []
        for end, pivot, shift in moves:
            tip = rim.spot_at(end.place + shift * share * most / furthest)
            aims.append((end, pivot, _swung(end.way.towards(end.end), pivot, tip)))
        if all(is_allowed(*aim) for aim in aims):
            for end, _, route in aims:
                end.way.reroute(end.end, route)
            return


def _swung(route: Route, pivot: Spot, tip: Spot) -> Route:
    """The route with all that lies on its last piece turned about that piece's start."""
    spots, old = list(route), route[-1]
    for i in range(len(spots) - 1, 0, -1):
        if distance_to(spots[i], pivot, old) > _IN_LINE:
            break
        spots[i] = towards(pivot, tip, dist(pivot, tip) * dist(pivot, spots[i]) / dist(pivot, old))
    return spots


def _rounded(outline: Outline) -> Iterator[Spot]:
    """Three spots on each corner, clockwise."""
    left, top, right, bottom = outline.grown(-outline.corner).box
    for i, centre in enumerate([(right, bottom), (left, bottom), (left, top), (right, top)]):
        for angle in (pi / 2 * (i + step / 2) for step in range(3)):
            yield moved(centre, (cos(angle), sin(angle)), outline.corner)
