"""What keeps each box on its side of its neighbours and of the edges that pass it.

While no y changes, each of these is a linear inequality in the x of a few vertices.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from math import hypot
from typing import TypeAlias

from ..work import Work
from .draft import Body, Draft
from .strips import Strips

Limit: TypeAlias = tuple[int, int, int, float, int, float, float]
"""(v, a, b, t, side, least, stiffness): the vertex v is at least `least` to one side of the point
at t of the way from a to b. The side is 1 for right and −1 for left."""
ValueLimit: TypeAlias = tuple[int, int, float, int, int, float, int, float, float]
"""(c, d, s, a, b, t, side, least, stiffness): the same for the point at s from c to d."""

BOX_GAP = 2
EDGE_GAP = 1
"""The units wanted between two boxes, and between a box and an edge. They outlast rounding."""


@dataclass
class Limits:
    of_vertices: list[Limit] = field(default_factory=list)
    of_values: list[ValueLimit] = field(default_factory=list)

    def beside(self, body: Body, a: int, b: int, t: float, side: int, least: float) -> None:
        """Keep a box to one side of the point at t of the way from a to b."""
        self._add(body, a, b, t, side, least, 1)

    def beside_edge(self, draft: Draft, body: Body, e: int, side: int = 0) -> None:
        """Keep a box to one side of an edge: by default, the side that it is on."""
        (a, b), (x, y, w, h), spread = draft.edges[e], body[:4], draft.spreads[e]
        ax, dx, ay, dy = draft.xs[a], draft.xs[b] - draft.xs[a], draft.ys[a], draft.ys[b]
        dy -= ay
        if not dy:
            return
        # Where the edge is level with the box's top and its bottom.
        reach = h + spread + EDGE_GAP * draft.unit / 2
        first, last = (y - reach - ay) / dy, (y + reach - ay) / dy
        if first > last:
            first, last = last, first
        if first >= 1 or last <= 0:
            return
        first, last = max(first, 0), min(last, 1)
        side = side or (1 if x > ax + dx * (first + last) / 2 else -1)
        # A flat edge is more easily cleared by a move up or down.
        steepness = abs(dy) / hypot(dx, dy)
        least = w + spread + EDGE_GAP * draft.unit * draft.gap_factor
        for t in (first, last) if abs(dx) < abs(dy) else (last if side * dx > 0 else first,):
            self._add(body, a, b, t, side, least, steepness)

    def _add(
        self, body: Body, a: int, b: int, t: float, side: int, least: float, stiffness: float
    ) -> None:
        c, d, s = body[4:7]
        if c == d:
            norm = 1 + t * t + (1 - t) * (1 - t)
            self.of_vertices.append((c, a, b, t, side, least, stiffness / norm))
        else:
            self.of_values.append((c, d, s, a, b, t, side, least, stiffness / 2))


def limits_of(draft: Draft, in_rows: bool) -> Work[Limits]:
    """The limits that keep the draft's arrangement, and that part what is too near."""
    bodies, xs, ys, limits = draft.bodies(), draft.xs, draft.ys, Limits()
    strips, gap = Strips(bodies), BOX_GAP * draft.unit
    widest_gap = max((room[0] for room in draft.rooms), default=0)
    for one in bodies:
        for other in strips.right_of(one, max(widest_gap, gap), 1):
            least_gap = draft.least_gap(one, other)
            across = one[2] + other[2] + max(least_gap + gap / 2, gap * draft.gap_factor)
            down = one[3] + other[3] + least_gap - abs(one[1] - other[1])
            # Two boxes part the way in which they overlap least, unless rows fix their heights.
            if down > 0 and (in_rows or across - (other[0] - one[0]) < down + gap):
                vertex_first = one[7] < 0 <= other[7]
                body, point, side = (one, other, -1) if vertex_first else (other, one, 1)
                limits.beside(body, *point[4:7], side, across)
    for e, (a, b) in enumerate(draft.edges):
        if ys[a] > ys[b]:
            a, b = b, a
        for body in strips.along(xs[a], ys[a], xs[b], ys[b], draft.spreads[e] + gap / 4, 1):
            if body[7] != e if body[7] >= 0 else a != body[4] != b:
                limits.beside_edge(draft, body, e)
        if e % 100 == 99:
            yield
    draft.budget.charge(14 * (len(limits.of_vertices) + len(limits.of_values)) + 20 * draft.n)
    return limits
