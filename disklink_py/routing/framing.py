"""Routing among frames, after vertices have moved.

The router knows only vertices. So frames, titles and values become vertices without edges for it,
and the point where an edge ends on a frame becomes a tiny one.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import dist

from ..geometry.checker import bends_on_edges, cut_footprints
from ..geometry.enclosure import enclosure_faults
from ..geometry.figure import Geometry
from ..geometry.footprints import Box
from ..geometry.frames import PADDING, Rect
from ..geometry.predicates import Edge, Edges, Point
from . import Router

_PORT = Box(Fraction(1, 8), Fraction(1, 8))


def routed(
    geometry: Geometry, stale: Collection[int], arcs: Edges, spreads: Sequence[float], hurries: bool
) -> Geometry:
    """With new routes for the `stale` edges and those at fault. The other arguments are `Router`'s.

    An edge that gets a new route, or whose value is covered, loses the room for that.
    """
    if not (geometry.frames or geometry.values):
        return _all_routed(Router(geometry, stale, arcs, spreads), hurries)
    stale = {*stale, *(edge for edge, _ in cut_footprints(geometry))}
    stale.update(edge for edge, _, _ in bends_on_edges(geometry))
    covered: set[int] = set()
    for subject, verb, thing in enclosure_faults(geometry):
        if subject.kind == "edge":
            stale.add(subject.number)
        covered.update(i for kind, i in (subject, thing) if kind == "value" and verb == "overlaps")
    values = {e: box for e, box in geometry.values.items() if e not in stale and e not in covered}
    geometry = replace(geometry, values=values)
    plain, passable = _plain(geometry, stale)
    found = _all_routed(Router(plain, stale, arcs, spreads, passable), hurries)
    count = len(geometry.points)
    lines = (
        (e, found.line(e)[u < count : -1 if v < count else None])
        for e, (u, v) in enumerate(found.edges)
    )
    return replace(geometry, bends={edge: bends for edge, bends in lines if bends})


def _all_routed(router: Router, hurries: bool) -> Geometry:
    for edge in router.blocked:
        router.route(edge, hurries)
    return router.geometry


def _plain(geometry: Geometry, stale: Collection[int]) -> tuple[Geometry, dict[int, set[int]]]:
    """A geometry without frames and values, and the vertices in it that each edge may enter."""
    nesting, points, footprints = geometry.nesting, list(geometry.points), list(geometry.footprints)

    def added(box: Rect) -> set[int]:
        """A side of odd length takes two boxes, since their centres are grid points."""
        sides = (
            {
                (box[i] + k, box[i + 2] - odd + k)
                for odd in [(box[i + 2] - box[i]) % 2]
                for k in (0, odd)
            }
            for i in (0, 1)
        )
        first = len(points)
        for (left, right), (bottom, top) in product(*map(sorted, sides)):
            points.append(((left + right) // 2, (bottom + top) // 2))
            footprints.append(Box((right - left) // 2, (top - bottom) // 2))
        return set(range(first, len(points)))

    frames = [added(frame) for frame in geometry.frames]
    passable = {edge: added(box) for edge, box in geometry.values.items()}
    for title in filter(None, (frame.title for frame in geometry.frames)):
        added(title)
    edges: list[Edge] = []
    bends, taken = {}, {bend for own in geometry.bends.values() for bend in own}
    for e, ends in enumerate(geometry.edges):
        line, own = geometry.line(e), list(ends)
        for end, f in zip((0, -1), nesting.ends.get(e, ()), strict=False):
            if f is not None:
                if e in stale:
                    line[end] = _port(geometry.frames[f], line[~end], taken)
                own[end] = len(points)
                points.append(line[end])
                footprints.append(_PORT)
        edges.append((own[0], own[1]))
        bends[e] = line[1:-1]
        passable.setdefault(e, set()).update(
            *(frames[f] for f in sum(nesting.around_ends(e, ends), ()))
        )
    return Geometry(
        points, edges, footprints, {e: own for e, own in bends.items() if own}
    ), passable


def _port(frame: Rect, towards: Point, taken: set[Point]) -> Point:
    """The nearest free point of the border, away from its corners. It is then taken."""
    left, bottom, right, top = frame
    x, y = (min(max(towards[i], frame[i] + PADDING), frame[i + 2] - PADDING) for i in (0, 1))
    steps = range(-len(taken) - 1, len(taken) + 2)
    ports = [
        (x + 2 * k, side) for k in steps for side in (bottom, top) if left <= x + 2 * k <= right
    ]
    ports += (
        (side, y + 2 * k) for k in steps for side in (left, right) if bottom <= y + 2 * k <= top
    )
    taken.add(
        port := min(
            ports or [(left, top)], key=lambda p: (p in taken, dist(p, (x, y)) + dist(p, towards))
        )
    )
    return port
