"""What is still wrong on a draft, and the best place for each value."""

from __future__ import annotations

from math import hypot
from typing import NamedTuple

from ...geometry.predicates import enters
from ..work import Work
from .draft import Body, Draft
from .strips import Strips

_BETWEEN_PAUSES = 10_000
"""Boxes looked at, which is a few milliseconds' work."""
_OFF_CENTRE = 0.05
"""The price of each step down the list of a value's places, in units of depth."""


class Fault(NamedTuple):
    """Two boxes too near each other, or an edge in a box."""

    vertices: tuple[int, ...]
    """Those whose move might mend it. The first owns the box."""
    of_value: bool
    """Whether a value has a part in it. The drawing is then valid, only harder to read."""


def find_faults(draft: Draft) -> Work[list[Fault]]:
    """On whole and half units, floats are exact."""
    bodies, xs, ys = draft.bodies(), draft.xs, draft.ys
    strips, faults, looked = Strips(bodies), [], 0
    for e, (a, b) in enumerate(draft.edges):
        if ys[a] > ys[b]:
            a, b = b, a
        start, end, spread = (xs[a], ys[a]), (xs[b], ys[b]), draft.spreads[e]
        near = strips.along(*start, *end, spread)
        for body in near:
            if a != body.a != b if body.edge is None else body.edge != e:
                x, y, w, h = body.x, body.y, body.w + spread, body.h + spread
                if enters(start, end, (x - w, y - h, x + w, y + h)):
                    faults.append(Fault((body.a, body.b, a, b), body.edge is not None))
        looked += 12 + len(near) + 4 * strips.count_between(ys[a], ys[b])
        if looked > _BETWEEN_PAUSES:
            draft.budget.charge(looked)
            looked = 0
            yield
    for number, one in enumerate(bodies, 1):
        for other in strips.right_of(one, draft.widest_gap):
            if _overlap(draft, one, other) > 0:
                of_value = one.edge is not None or other.edge is not None
                faults.append(Fault((one.a, one.b, other.a, other.b), of_value))
        if number % (_BETWEEN_PAUSES // 10) == 0:
            yield
    draft.budget.charge(looked + 10 * len(bodies))
    return faults


def place_values(draft: Draft) -> Work[None]:
    """Give each value the place on its edge where it is least in the way."""
    bodies, xs, ys = draft.bodies(), draft.xs, draft.ys
    for slot, e in enumerate(draft.shares, draft.n):
        (a, b), (w, h), tip = draft.edges[e], draft.values[e], draft.rooms[e].tip
        left, right = min(xs[a], xs[b]) - w - tip, max(xs[a], xs[b]) + w + tip
        top, bottom = min(ys[a], ys[b]) - h - tip, max(ys[a], ys[b]) + h + tip
        boxes = [
            body
            for body in bodies
            if left - body.w < body.x < right + body.w
            and top - body.h < body.y < bottom + body.h
            and body.edge != e
        ]
        lines = [
            f
            for f, (c, d) in enumerate(draft.edges)
            if (ys[c] > top or ys[d] > top) and (ys[c] < bottom or ys[d] < bottom) and f != e
            if (xs[c] > left or xs[d] > left) and (xs[c] < right or xs[d] < right)
        ]
        costs = []
        for place, share in enumerate(draft.share_choices):
            body = draft.value_at(e, share)
            depths = [_overlap(draft, body, other) for other in boxes]
            depths += [_depth(draft, body, f) for f in lines]
            cost = sum(1 + depth for depth in depths if depth > 0)
            costs.append((cost + _OFF_CENTRE * place, share))
            if not cost:
                break
        _, draft.shares[e] = min(costs)
        bodies[slot] = draft.value_at(e, draft.shares[e])
        draft.budget.charge(len(bodies) + 4 * len(costs) * (len(boxes) + len(lines)))
        if slot % 16 == 0:
            yield


def _overlap(draft: Draft, one: Body, other: Body) -> float:
    """How far two boxes must part. It is negative if they have room to spare."""
    across = one.w + other.w - abs(one.x - other.x)
    down = one.h + other.h - abs(one.y - other.y)
    return min(across, down) + draft.least_gap(one, other)


def _depth(draft: Draft, body: Body, e: int) -> float:
    """How far an edge reaches into a box."""
    (a, b), x, y, spread = draft.edges[e], body.x, body.y, draft.spreads[e]
    ax, ay, bx, by = draft.xs[a] - x, draft.ys[a] - y, draft.xs[b] - x, draft.ys[b] - y
    w, h, run, rise = body.w + spread, body.h + spread, abs(bx - ax), abs(by - ay)
    return min(
        (run * h + rise * w - abs(ax * by - ay * bx)) / (hypot(run, rise) or 1),
        w + run / 2 - abs(ax + bx) / 2,
        h + rise / 2 - abs(ay + by) / 2,
    )
