"""The ways that edges take: straight lines, bows for parallel edges, and their arrowheads."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import dist
from typing import TypeAlias

from ..outline import Outline, heading, moved
from ..scene import Spot

Route: TypeAlias = Sequence[Spot]
"""From one outline to another: two points if it is straight, else the points of a `Curve`."""

PIECES = 10
"""A curve is tested as this many straight pieces."""
PORT_SHARE = 0.62
"""A bow leaves its vertex this much of the way out to its middle, so that arrowheads stay apart."""
PORT_ROOM = 0.8
"""That is at most this share of the vertex's radius from the line between the centres."""
_SAME_SPOT = 1e-6


def straight(start: Outline, end: Outline) -> Route:
    dx, dy = heading(start.centre, end.centre)
    return start.exit((dx, dy)), end.exit((-dx, -dy))


def port_for(start: Outline, end: Outline, spread: float) -> float:
    """How far from the centres the outermost of parallel edges aim."""
    return min(PORT_SHARE * spread, PORT_ROOM * min(start.depth, end.depth))


def bows(start: Outline, end: Outline, count: int, spread: float) -> list[Route]:
    """Curves side by side, none further than `spread` from the line between the centres."""
    dx, dy = heading(start.centre, end.centre)
    aside = dy, -dx
    port = port_for(start, end, spread)
    routes: list[Route] = []
    for lane in range(count):
        side = 1 - 2 * lane / (count - 1)
        a = start.exit((dx, dy), moved(start.centre, aside, side * port))
        b = end.exit((-dx, -dy), moved(end.centre, aside, side * port))
        # With both control points this far out, the curve's middle gets three quarters as far.
        lift = side * (spread - port) * 4 / 3
        controls = (moved(point_at((a, b), share), aside, lift) for share in (1 / 3, 2 / 3))
        routes.append((a, *controls, b) if side else (a, b))
    return routes


def point_at(route: Route, share: float) -> Spot:
    if len(route) > 4:
        first, share = _span_at(route, share)
        route = route[first : first + 4]
    rest = 1 - share
    if len(route) == 2:
        (ax, ay), (bx, by) = route
        return rest * ax + share * bx, rest * ay + share * by
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = route
    a, b, c, d = rest**3, 3 * rest**2 * share, 3 * rest * share**2, share**3
    return a * ax + b * bx + c * cx + d * dx, a * ay + b * by + c * cy + d * dy


def way_at(route: Route, share: float) -> Spot:
    """The unit vector along a route."""
    return heading(point_at(route, share - 0.01), point_at(route, share + 0.01))


def part_until(route: Route, share: float) -> Route:
    """The beginning of a route, by de Casteljau's construction."""
    first, share = _span_at(route, share) if len(route) > 4 else (0, share)
    part, points = list(route[: first + 1]), route[first : first + 4]
    while len(points) > 1:
        points = [(x + share * (p - x), y + share * (q - y)) for (x, y), (p, q) in pairwise(points)]
        part.append(points[0])
    return part


def flattened(route: Route) -> Sequence[Spot]:
    if len(route) == 2:
        return route
    spots = [route[0]]
    for first in range(0, len(route) - 1, 3):
        span = route[first : first + 4]
        if not is_straight(span):
            spots += (point_at(span, i / PIECES) for i in range(1, PIECES))
        spots.append(span[-1])
    return spots


def is_straight(span: Route) -> bool:
    """Whether a cubic span is a straight line at an even pace."""
    return dist(point_at(span[::3], 1 / 3), span[1]) < _SAME_SPOT


def _span_at(route: Route, share: float) -> tuple[int, float]:
    """Where the cubic span at a share of the whole begins, and the share of that span."""
    lengths = [dist(a, b) for a, b in pairwise(route[::3])]
    rest = share * sum(lengths)
    span = 0
    while span < len(lengths) - 1 and rest > lengths[span]:
        rest -= lengths[span]
        span += 1
    return 3 * span, rest / (lengths[span] or 1)


def length_of(route: Route) -> float:
    return sum(dist(a, b) for a, b in pairwise(flattened(route)))
