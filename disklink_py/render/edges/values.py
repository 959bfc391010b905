"""Placing the texts of edges so that they cover nothing, and no other edge strikes them.

Each text has a list of places, the best first. All take their cheapest, and while two overlap,
that overlap is made dearer and they choose again: the breakout method of Morris (1993).
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import pairwise
from math import dist, inf
from typing import NamedTuple

from ...geometry.cells import Cells
from ...geometry.predicates import enters
from ..outline import box_around, heading, moved, overlap, padded
from ..scene import Box, Spot
from ..space import Space
from .routes import Route, flattened, length_of, point_at, way_at

PATIENCE = 120
"""The search ends when so many choices in a row have not led to a better arrangement."""
HOPELESS = 0.25
"""It does not start if more than this share of the texts cover something that does not move."""
SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9)
"""Where a text may stand on the visible part of its edge."""
MOST_HIDDEN = 0.55
"""A text that would hide more than this share of its edge prefers to stand beside it."""
FURTHER_OUT = (0.5, 1, 1.6)
"""How far from an edge too short for it a text may stand as a last resort, in its own heights."""
SIDE_GAP = 1.5
"""From an edge to a text beside it, in pixels."""
ELBOW_ROOM = 4
"""Another edge as near as this might be taken for the text's own."""

# Taste costs less than being struck, so no place that is clear loses to one that is not.
_OFF_CENTRE, _WRONG_SIDE, _MISTAKABLE, _ADRIFT, _STRUCK, _COVERING = 4, 1.5, 4, 13, 20, 40
KEPT_PLACE = 5
"""The cost of the place that a drawing keeps for a text: more than a clear one by its end."""


class Flaw(IntEnum):
    """What is wrong with the place that a text got."""

    NONE = 0
    MISTAKABLE = 1
    STRUCK = 2
    COVERING = 3
    """It covers a text, a vertex or an arrowhead."""


class Option(NamedTuple):
    cost: float
    box: Box
    is_beside: bool = True
    """Whether it stands beside its edge, where it may be taken for another's."""


@dataclass
class Value:
    """A text in search of a place."""

    edge: int
    """The number of its edge in the space."""
    options: list[Option]
    """The cheapest first."""
    box: Box | None = None
    flaw: Flaw = Flaw.NONE
    _faults: dict[Box, float] = field(default_factory=dict)

    def faults(self, option: Option, space: Space) -> float:
        """The cost of what a place covers or comes near, other values aside."""
        box = option.box
        if box not in self._faults:
            shapes = [space.outlines[v].box for v in space.vertices_under(box)]
            shapes += space.solids_under(box)
            area = overlap(box, box) or 1
            cost = sum(_COVERING * (1 + overlap(shape, box) / area) for shape in shapes)
            if struck := len(space.edges_under(box) - {self.edge}):
                cost += _STRUCK * (1.5 - 0.5 / struck)
            elif option.is_beside and space.edges_under(padded(box, ELBOW_ROOM)) - {self.edge}:
                cost += _MISTAKABLE
            self._faults[box] = cost
        return self._faults[box]


def box_beside(spot: Spot, out: Spot, width: float, height: float) -> Box:
    """A box that lies just beyond the line through a spot, in the direction of a unit vector."""
    x, y = (min(max(2 * c, -1), 1) * side / 2 for c, side in zip(out, (width, height), strict=True))
    short = (abs(out[0]) * width + abs(out[1]) * height) / 2 - (x * out[0] + y * out[1])
    return box_around(moved((spot[0] + x, spot[1] + y), out, short + SIDE_GAP), width, height)


def options_along(
    route: Route, extents: Sequence[Spot], which: int, side: int, anchors: Sequence[Spot]
) -> list[Option]:
    """The places for one of an edge's three texts, given the width and height of each.

    `side` is 1 or -1 if the text belongs on the route's left or right, and 0 if on it. Layouts
    keep room for all three in a row, level with one of the `anchors`. Without those it is one
    of too many texts to search for, and gets only the places at its best share of the route.
    """
    width, height = extents[which]
    length = length_of(route) or 1
    dx, dy = way = heading(route[0], route[-1])
    spans = [min(w / (abs(dx) or 1e-9), h / (abs(dy) or 1e-9)) for w, h in extents]
    shift = sum(spans[:which]) + spans[which] / 2 - sum(spans) / 2
    chord = dist(route[0], route[-1]) or 1
    kept = (moved(anchor, way, shift) for anchor in anchors)
    shares = [((x - route[0][0]) * dx + (y - route[0][1]) * dy) / chord for x, y in kept]
    from_end = min((spans[which] / 2 + height) / length, 0.5)
    ideal = (from_end, 0.5, 1 - from_end)[which]
    on_line = _WRONG_SIDE * (2 if side or spans[which] > MOST_HIDDEN * length else which != 1)

    options = []
    others = [*SHARES, *(share for share in shares if 0 < share < 1)] if anchors else []
    for share in dict.fromkeys([ideal, *others]):
        spot, (tx, ty) = point_at(route, share), way_at(route, share)
        cost = _OFF_CENTRE * abs(share - ideal)
        options.append(Option(cost + on_line, box_around(spot, width, height), False))
        for sign in (1, -1):
            out = sign * ty, -sign * tx
            aside = 3 * (sign != side) if side else (which == 1) + (out[0] < out[1]) / 10
            options.append(Option(cost + _WRONG_SIDE * aside, box_beside(spot, out, width, height)))
    for lines in FURTHER_OUT if anchors else ():
        for out in ((dy, -dx), (-dy, dx)):
            spot = moved(point_at(route, ideal), out, lines * height)
            options.append(Option(_ADRIFT + lines, box_beside(spot, out, width, height)))
    return sorted(options)


def options_around(loop: Route, best: Box) -> list[Option]:
    """The places for a loop's value."""
    width, height = best[2] - best[0], best[3] - best[1]
    options, path = [Option(0, best)], flattened(loop)
    for share in SHARES[1:7]:
        tx, ty = way_at(loop, share)
        box = box_beside(point_at(loop, share), (ty, -tx), width, height)
        if not any(enters(a, b, box) for a, b in pairwise(path)):
            options.append(Option(_OFF_CENTRE * abs(share - 0.5), box))
    return options


def arrange(values: Sequence[Value], space: Space) -> None:
    """Give each value its place in the best arrangement that the search finds."""
    search = _Search(values, space)
    unsettled, patience = list(range(len(values))), PATIENCE
    best: dict[int, Option] = {}
    least = inf
    while unsettled and patience > 0:
        for i in unsettled:
            search.choose(i)
        patience -= len(unsettled)
        chosen = search.chosen
        clashes = [(i, j) for i, option in chosen.items() for j in search.rivals(i, option.box)]
        faults = [values[i].faults(option, space) for i, option in chosen.items()]
        total = sum(faults) + _COVERING * len(clashes)
        if total < least:
            best, least = dict(chosen), total
            patience = PATIENCE if len(clashes) < PATIENCE else 0
        if sum(cost >= _COVERING for cost in faults) > HOPELESS * len(values):
            break
        search.penalties.update((chosen[i].box, chosen[j].box) for i, j in clashes)
        unsettled = list(dict.fromkeys(i for i, _ in clashes))

    for i, option in best.items():
        search.put(i, option)
    for i, option in best.items():
        cost = _COVERING if search.rivals(i, option.box) else values[i].faults(option, space)
        cost = max(cost, _MISTAKABLE * (option.cost >= _ADRIFT))
        values[i].box = option.box
        values[i].flaw = Flaw(sum(cost >= step for step in (_MISTAKABLE, _STRUCK, _COVERING)))


class _Search:
    def __init__(self, values: Sequence[Value], space: Space) -> None:
        self.chosen: dict[int, Option] = {}
        self.penalties: Counter[tuple[Box, Box]] = Counter()
        """How often each pair of places has been found overlapping."""
        self._values, self._space, self._index = values, space, Cells[int](space.cell)

    def choose(self, i: int) -> None:
        value = self._values[i]
        best, least = value.options[0], inf
        for option in value.options:
            if option.cost >= least:
                break
            cost = option.cost + value.faults(option, self._space)
            if cost < least:
                for j in self.rivals(i, option.box):
                    cost += _STRUCK / 2 * (1 + self.penalties[option.box, self.chosen[j].box])
            if cost < least:
                best, least = option, cost
        self.put(i, best)

    def put(self, i: int, option: Option) -> None:
        if i in self.chosen:
            self._index.remove(i, self.chosen[i].box)
        self.chosen[i] = option
        self._index.add(i, option.box)

    def rivals(self, i: int, box: Box) -> list[int]:
        return [j for j in self._index.near(box) if j != i and overlap(self.chosen[j].box, box)]
