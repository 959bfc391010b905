"""Finds the best grid point for one vertex on a level line, among all the points of that line.

Seen from a neighbour, each box and each edge casts a shadow on the line. A vertex in that shadow
would have its edge enter the box, or cross the edge. So the price of a point changes only at the
ends of shadows, and one pass over those finds the cheapest.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, floor, hypot
from typing import NamedTuple, TypeAlias

from .draft import Body, Draft

Shadow: TypeAlias = tuple[float, float]
"""An open range of x."""

_HAIR = 1e-6
"""Tilts a level edge, and keeps a shadow's caster off the eye, so that nothing divides by zero."""


@dataclass(slots=True)
class Span:
    """The edge from a down to b, between two levels of the line that is at `x` where y is 0."""

    top: float
    bottom: float
    x: float
    slope: float
    a: int
    b: int
    spread: float


class ScanPrices(NamedTuple):
    """What a vertex pays, where one crossing costs `crossing`."""

    entry: float
    """For an edge in a box."""
    overlap: float
    """For two boxes too near each other."""
    crossing: float = 1


class Wish(NamedTuple):
    """A price of `pull` for each unit of distance from a point at x, `aside` off the line."""

    x: float
    aside: float
    pull: float


class LineScanner:
    """It follows only the moves that are made through it."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._bodies = draft.bodies()
        self._slots = {e: slot for slot, e in enumerate(draft.shares, draft.n)}
        self._spans = [self._span(e) for e in range(len(draft.edges))]
        self._bands: dict[tuple[float, float], tuple[list[int], list[int]]] = {}
        self._widest_spread = max(draft.spreads, default=0)

    def move(self, v: int, x: float, y: float) -> None:
        draft = self._draft
        if y != draft.ys[v]:
            self._bands.clear()
        draft.xs[v], draft.ys[v] = x, y
        self._bodies[v].x, self._bodies[v].y = x, y
        for e in draft.incident[v].values():
            self._spans[e] = self._span(e)
            if e in self._slots:
                self._bodies[self._slots[e]] = draft.value_at(e, draft.shares[e])

    def best(
        self,
        v: int,
        y: float,
        within: tuple[int, int],
        wish: Wish,
        prices: ScanPrices,
        also: Iterable[tuple[Shadow, float]] = (),
    ) -> tuple[float, int]:
        """The least price for v at this y, and the x that has it. `also` prices more ranges."""
        overlaps, entries = self._under_box(v, y)
        crossings: list[Shadow] = []
        for u, e in self._draft.incident[v].items():
            self._cast(
                u, v, y, self._draft.spreads[e], entries, crossings if prices.crossing else None
            )
        lists = [(crossings, prices.crossing), (entries, prices.entry), (overlaps, prices.overlap)]
        low, high = within
        changes = {low: 0.0, high + 1: 0.0}
        for shadows, price in [*lists, *(([shadow], price) for shadow, price in also)]:
            for left, right in shadows:
                if left < high and right > low:
                    start = floor(left) + 1 if left >= low else low
                    end = ceil(right) if right <= high else high + 1
                    changes[start] = changes.get(start, 0) + price
                    changes[end] = changes.get(end, 0) - price
        self._draft.budget.charge(100 + 7 * (len(crossings) + len(entries) + len(overlaps)))

        want, aside, pull = wish
        nearest, price, least, best = floor(want + 0.5), 0.0, float("inf"), low
        cuts = sorted(changes)
        for start, end in pairwise(cuts):
            price += changes[start]
            if price < least:
                x = start if nearest < start else end - 1 if nearest >= end else nearest
                total = price + pull * hypot(x - want, aside)
                if total < least:
                    least, best = total, x
        return least, best

    def _between(self, above: float, below: float) -> tuple[Iterator[Span], Iterator[Body]]:
        """The edges and boxes that may reach between two levels. In rows, few such bands recur."""
        if (above, below) not in self._bands:
            top, bottom = above - self._widest_spread, below + self._widest_spread
            self._bands[above, below] = (
                [e for e, s in enumerate(self._spans) if s.top < bottom and top < s.bottom],
                [i for i, b in enumerate(self._bodies) if top - b.h < b.y < bottom + b.h],
            )
            self._draft.budget.charge((len(self._spans) + len(self._bodies)) // 2)
        edges, slots = self._bands[above, below]
        return map(self._spans.__getitem__, edges), map(self._bodies.__getitem__, slots)

    def _span(self, e: int) -> Span:
        draft = self._draft
        a, b = draft.edges[e]
        if draft.ys[a] > draft.ys[b]:
            a, b = b, a
        top, bottom = draft.ys[a], draft.ys[b]
        if top == bottom:
            top, bottom = top - 1000 * _HAIR, bottom + 1000 * _HAIR
        slope = (draft.xs[b] - draft.xs[a]) / (bottom - top)
        return Span(top, bottom, draft.xs[a] - slope * top, slope, a, b, draft.spreads[e])

    def _under_box(self, v: int, y: float) -> tuple[list[Shadow], list[Shadow]]:
        """Where the vertex's own box would meet other boxes, and where it would meet edges."""
        draft = self._draft
        w, h, neighbours = draft.ws[v], draft.hs[v], draft.incident[v]
        spans, bodies = self._between(y - h, y + h)
        overlaps = [
            (body.x - w - body.w, body.x + w + body.w)
            for body in bodies
            if -h - body.h < body.y - y < h + body.h and body.a != v != body.b
            if body.edge is not None or body.a not in neighbours
        ]
        for u, e in neighbours.items():
            gap = draft.rooms[e].visible
            if abs(draft.ys[u] - y) < h + draft.hs[u] + gap:
                reach = w + draft.ws[u] + gap
                overlaps.append((draft.xs[u] - reach, draft.xs[u] + reach))
        entries = []
        above, below = y - h, y + h
        for span in spans:
            top, bottom, spread = span.top, span.bottom, span.spread
            if top - spread < below and above < bottom + spread and span.a != v != span.b:
                highest, lowest = above - spread, below + spread
                left = span.x + span.slope * (top if top > highest else highest)
                right = span.x + span.slope * (bottom if bottom < lowest else lowest)
                if left > right:
                    left, right = right, left
                entries.append((left - w - spread - _HAIR, right + w + spread + _HAIR))
        return overlaps, entries

    def _cast(
        self,
        u: int,
        v: int,
        y: float,
        spread: float,
        entries: list[Shadow],
        crossings: list[Shadow] | None,
    ) -> None:
        """Add the shadows that are seen from u. Those of edges take most of the time."""
        ux, uy = self._draft.xs[u], self._draft.ys[u]
        rise = y - uy or 10 * _HAIR
        above, below = (uy + _HAIR, uy + rise) if rise > 0 else (y, uy - _HAIR)
        spans, bodies = self._between(min(uy, y), max(uy, y))
        if crossings is not None:
            for span in spans:
                top, bottom = span.top, span.bottom
                if top < below and above < bottom and u != span.a != v and u != span.b != v:
                    if top < above:
                        top = above
                    if bottom > below:
                        bottom = below
                    left = ux + (span.x + span.slope * top - ux) * rise / (top - uy)
                    right = ux + (span.x + span.slope * bottom - ux) * rise / (bottom - uy)
                    crossings.append((left, right) if left < right else (right, left))
        for body in bodies:
            h = body.h + spread
            top, bottom = body.y - h, body.y + h
            if top < below and above < bottom and body.a != v != body.b:
                if body.a == u and body.edge is None:
                    continue
                far = rise / ((bottom if bottom < below else below) - uy)
                near = rise / ((top if top > above else above) - uy)
                if far > near:
                    far, near = near, far
                left, right = body.x - body.w - spread - ux, body.x + body.w + spread - ux
                left *= near if left < 0 else far
                right *= near if right > 0 else far
                entries.append((ux + left - _HAIR, ux + right + _HAIR))
