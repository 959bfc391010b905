"""What keeps each box on its side of its neighbours and of the edges that pass it.

While no y changes, each of these is a linear inequality in the x of a few vertices.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from math import hypot

from ..work import Work
from .draft import Body, Draft
from .strips import Strips

BOX_GAP = 2
EDGE_GAP = 1
"""The units wanted between two boxes, and between a box and an edge. They outlast rounding."""


@dataclass(slots=True)
class Limit:
    """The vertex v is at least `least` to one side of the point at t of the way from a to b."""

    v: int
    a: int
    b: int
    t: float
    side: int
    """1 for right and −1 for left."""
    least: float
    stiffness: float


@dataclass(slots=True)
class ValueLimit(Limit):
    """The same for a value, which stands at `share` of the way from v to `end`."""

    end: int
    share: float


@dataclass
class Limits:
    of_vertices: list[Limit] = field(default_factory=list)
    of_values: list[ValueLimit] = field(default_factory=list)

    def beside(
        self, body: Body, a: int, b: int, t: float, side: int, least: float, stiffness: float = 1
    ) -> None:
        """Keep a box to one side of the point at t of the way from a to b."""
        if body.edge is None:
            norm = 1 + t * t + (1 - t) * (1 - t)
            self.of_vertices.append(Limit(body.a, a, b, t, side, least, stiffness / norm))
        else:
            limit = ValueLimit(body.a, a, b, t, side, least, stiffness / 2, body.b, body.share)
            self.of_values.append(limit)

    def beside_edge(self, draft: Draft, body: Body, e: int, side: int = 0) -> None:
        """Keep a box to one side of an edge: by default, the side that it is on."""
        (a, b), spread = draft.edges[e], draft.spreads[e]
        ax, dx, ay, dy = draft.xs[a], draft.xs[b] - draft.xs[a], draft.ys[a], draft.ys[b]
        dy -= ay
        if not dy:
            return
        # Where the edge is level with the box's top and its bottom.
        reach = body.h + spread + EDGE_GAP * draft.unit / 2
        first, last = (body.y - reach - ay) / dy, (body.y + reach - ay) / dy
        if first > last:
            first, last = last, first
        if first >= 1 or last <= 0:
            return
        first, last = max(first, 0), min(last, 1)
        side = side or (1 if body.x > ax + dx * (first + last) / 2 else -1)
        # A flat edge is more easily cleared by a move up or down.
        steepness = abs(dy) / hypot(dx, dy)
        least = body.w + spread + EDGE_GAP * draft.unit * draft.gap_factor
        for t in (first, last) if abs(dx) < abs(dy) else (last if side * dx > 0 else first,):
            self.beside(body, a, b, t, side, least, steepness)


def limits_of(draft: Draft, in_rows: bool) -> Work[Limits]:
    """The limits that keep the draft's arrangement, and that part what is too near."""
    bodies, xs, ys, limits = draft.bodies(), draft.xs, draft.ys, Limits()
    strips, gap = Strips(bodies), BOX_GAP * draft.unit
    for one in bodies:
        for other in strips.right_of(one, max(draft.widest_gap, gap), 1):
            least_gap = draft.least_gap(one, other)
            across = one.w + other.w + max(least_gap + gap / 2, gap * draft.gap_factor)
            down = one.h + other.h + least_gap - abs(one.y - other.y)
            # Two boxes part the way in which they overlap least, unless rows fix their heights.
            if down > 0 and (in_rows or across - (other.x - one.x) < down + gap):
                vertex_first = one.edge is None and other.edge is not None
                body, point, side = (one, other, -1) if vertex_first else (other, one, 1)
                limits.beside(body, point.a, point.b, point.share, side, across)
    for e, (a, b) in enumerate(draft.edges):
        if ys[a] > ys[b]:
            a, b = b, a
        for body in strips.along(xs[a], ys[a], xs[b], ys[b], draft.spreads[e] + gap / 4, 1):
            if a != body.a != b if body.edge is None else body.edge != e:
                limits.beside_edge(draft, body, e)
        if e % 100 == 99:
            yield
    draft.budget.charge(14 * (len(limits.of_vertices) + len(limits.of_values)) + 20 * draft.n)
    return limits
