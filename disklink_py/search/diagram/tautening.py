"""After routing: edges lose the bends that they don't need.

A shortcut keeps clear of all that stands in the rows, and of every other edge's bends. It adds no
crossing, and it meets its nodes steeply enough to show which one it means. Bends stay on the lines,
apart from all other edges, so the drawing stays valid at each step.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from itertools import pairwise, product

from ...geometry.predicates import Point, orientation
from ..work import Work, slices
from .routes import End, Leg, Routes
from .solids import Solids
from .spacing import LANE_GAP

_ROUNDS, _WORTH_A_ROUND = 3, 0.2
"""Edges make way for each other, so another round follows if this share of the bends has gone."""
_PIN_GAP, _FAN_GAP = 1.5, 0.6
"""On a line, from a shortcut to a bend or to an edge that runs beside it; and within one fan."""
_MOST_PASSED = 8
"""A shortcut that passes more pins on one line would hardly be free of new crossings."""
_FLATTEST_ENTRY, _SIDE_ENTRY, _FAN_ENTRY = 2.0, 1.5, 4.0
"""An edge runs aside by at most the first for each unit that it falls to a node, and at most the
second times as much as the node's diagonal. A fan's edges may, by the third times that."""
_EASY_RUN, _EASINGS = 1.5, 3
"""A piece is flat that runs further than this per unit of fall. So many places are tried for it."""


def tauten(routes: Routes) -> Work[None]:
    tautener = _Tautener(routes)
    # Parallel edges that part round their values need the free space between two lines to do so.
    parting = {e for v, e in routes.items.values.items() if routes.items.widening(v)}
    legs = [leg for e, own in routes.legs.items() if e not in parting for leg in own]
    legs.sort(key=lambda leg: (len(leg.xs), -abs(leg.xs[0] - leg.xs[-1])))
    for some in slices(legs, 50):
        for leg in some:
            tautener.drop_straight_bends(leg)
        yield
    for _ in range(_ROUNDS):
        before = sum(len(leg.bends) for leg in legs)
        for some in slices([leg for leg in legs if leg.bends], 10):
            for leg in some:
                tautener.pull(leg)
            yield
        if sum(len(leg.bends) for leg in legs) >= (1 - _WORTH_A_ROUND) * before:
            break
    for some in slices([leg for leg in legs if leg.bends], 10):
        for leg in some:
            tautener.ease(leg)
            tautener.pull(leg)
        yield


class _Tautener:
    def __init__(self, routes: Routes) -> None:
        self._routes, self._part = routes, routes.part
        pins: list[list[tuple[float, Leg]]] = [[] for _ in routes.lines]
        for leg in (leg for own in routes.legs.values() for leg in own):
            for line, x in enumerate(leg.xs, leg.first):
                pins[line].append((x, leg))
        for own in pins:
            own.sort(key=lambda pin: pin[0])
        self._xs = [[x for x, _ in own] for own in pins]
        self._legs = [[leg for _, leg in own] for own in pins]
        self._solids = Solids(routes)

    def drop_straight_bends(self, leg: Leg) -> None:
        line, kept = self._routes.line_of(leg), []
        last = line[0]
        for bend, point, following in zip(leg.bends, line[1:], line[2:], strict=False):
            if orientation(last, point, following):
                kept.append(bend)
                last = point
        leg.bends = kept

    def pull(self, leg: Leg) -> None:
        """Take the longest shortcuts first."""
        for count in (len(leg.bends), 2, 1):
            i = 0
            while 0 < count <= len(leg.bends) - i:
                if not self._cut(leg, i, i + count):
                    i += 1

    def ease(self, leg: Leg) -> None:
        """Where a lane turns into a flat piece, let it begin to turn sooner."""
        for i, step in product(range(len(leg.bends)), (-1, 1)):
            line, bend = self._routes.line_of(leg), leg.bends[i]
            (x, y), along, beyond = line[i + 1], line[i + 1 + step], line[i + 1 - step]
            lack = abs(beyond[0] - x) / _EASY_RUN - abs(beyond[1] - y)
            if along[0] != x or lack <= 0:
                continue
            stop = [leg.first - 1, *leg.bends, leg.first + len(leg.xs)][i + 1 + step]
            sooner = [
                k for k in range(bend + step, stop, step) if abs(self._routes.lines[k] - y) <= lack
            ]
            for k in sooner[::-1][:: -(-len(sooner) // _EASINGS) or 1]:
                xs = self._xs[k]
                if bisect_left(xs, x + 1) - bisect_right(xs, x - 1) == 1:
                    insort(leg.bends, k)
                    at = leg.bends.index(bend)
                    if self._cut(leg, at, at + 1):
                        break
                    leg.bends.remove(k)

    def _cut(self, leg: Leg, start: int, stop: int) -> bool:
        """Leave out the bends from `start` to before `stop`, if that is allowed."""
        lines = self._routes.lines
        a, first, b, last = leg.upper.point, leg.first, leg.lower.point, leg.first + len(leg.xs)
        if start:
            a, first = self._routes.bend(leg, leg.bends[start - 1]), leg.bends[start - 1] + 1
        if stop < len(leg.bends):
            b, last = self._routes.bend(leg, leg.bends[stop]), leg.bends[stop]
        if (
            a[1] == b[1]
            or (not start and not self._may_meet(leg.upper, 1, a, b))
            or (stop == len(leg.bends) and not self._may_meet(leg.lower, -1, a, b))
        ):
            return False
        slope = (b[0] - a[0]) / (b[1] - a[1])
        moved = {line: a[0] + slope * (lines[line] - a[1]) for line in range(first, last)}
        if not (self._solids.is_clear(leg, a, b, first, last) and self._keeps_order(leg, moved)):
            return False
        row = leg.value_row
        if (
            row is not None
            and moved.keys() & {2 * row, 2 * row + 1}
            and not self._solids.slide(
                leg, row, a, slope, self._legs[2 * row] + self._legs[2 * row + 1]
            )
        ):
            return False
        for line, x in moved.items():
            i = self._legs[line].index(leg, bisect_left(self._xs[line], leg.x_at(line)))
            del self._xs[line][i], self._legs[line][i]
            self._xs[line].insert(i := bisect_left(self._xs[line], x), x)
            self._legs[line].insert(i, leg)
            leg.xs[line - leg.first] = x
        del leg.bends[start:stop]
        return True

    def _may_meet(self, end: End, step: int, a: Point, b: Point) -> bool:
        run, fall, items = abs(b[0] - a[0]), b[1] - a[1], self._routes.items
        if not end.is_centre:
            return end.item in items.apexes or run <= fall
        node = self._part.nodes[end.item]
        across, along = node.core or node.size
        if node.size[0] > across:  # Its loops stand beside it.
            return run * along <= fall * across
        if len(items.joints[end.item, step]) > 1:
            return run * along <= _FAN_ENTRY * fall * across
        return run <= _FLATTEST_ENTRY * fall and run * along <= _SIDE_ENTRY * fall * across

    def _keeps_order(self, leg: Leg, moved: dict[int, float]) -> bool:
        """Whether the leg would keep clear of the others, and cross them no more often."""
        links, passed = self._part.links, dict[Leg, None]()
        spread = links[leg.edge].spread
        for line, x in moved.items():
            xs, old = self._xs[line], leg.x_at(line)
            reach = _PIN_GAP + spread + LANE_GAP
            start, stop = (
                bisect_left(xs, min(x, old) - reach),
                bisect_right(xs, max(x, old) + reach),
            )
            if stop - start > 2 * _MOST_PASSED + spread:
                return False
            for there, other in zip(xs[start:stop], self._legs[line][start:stop], strict=True):
                if other is leg:
                    continue
                if (there - x) * (there - old) <= 0:
                    passed[other] = None
                is_fan = (
                    line == leg.first == other.first and leg.upper.item == other.upper.item
                ) or (line == leg.first + len(leg.xs) - 1 and leg.lower.item == other.lower.item)
                gap = (_FAN_GAP if is_fan else _PIN_GAP) + spread + links[other.edge].spread
                if abs(there - x) < gap:
                    beside = (
                        abs(moved.get(i, leg.x_at(i)) - other.x_at(i)) for i in (line - 1, line + 1)
                    )
                    if is_fan or line in other.bends or max(beside) < 2 * gap:
                        return False
        lines = range(min(moved) - 1, max(moved) + 2)
        gain = 0
        for other in passed:
            shared = range(
                max(lines.start, other.first - 1), min(lines.stop, other.first + len(other.xs) + 1)
            )
            gain += _changes([leg.x_at(i) - other.x_at(i) for i in shared])
            gain -= _changes([moved.get(i, leg.x_at(i)) - other.x_at(i) for i in shared])
        return gain >= 0


def _changes(differences: list[float]) -> int:
    """How often two lines change sides."""
    signs = [difference > 0 for difference in differences if difference]
    return sum(a != b for a, b in pairwise(signs))
