"""`route`: every vertex stays in its place, and edges bend round what is in their way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ...errors import NotApplicableError
from ...geometry.checker import cut_footprints
from ...geometry.figure import Geometry
from ...problem import Layout, Problem, Search
from ...routing import Router
from ..work import Status, Work, at_once, reported
from .picture import Picture

MOST_BLOCKED = 10_000
"""More edges than this would take many minutes to route."""
_TRIES = 3
"""At each size. An edge that is stuck may find a way if it goes before the others."""
_MOST_REDONE = 100
"""More routes than this take too long to find again, so they are enlarged with the picture."""


def route(problem: Problem) -> Search:
    """Grid positions keep their coordinates. Others are scaled and rounded."""
    status = Status("routing")
    return reported(_route(problem, status), status)


def _route(problem: Problem, status: Status) -> Work[Layout]:
    if not problem.n:
        return Layout(problem.geometry([]))
    picture = Picture(problem)
    status.fallback = lambda: at_once(_routed(picture, picture.quick_factor(), Status()))
    yield
    return (yield from _routed(picture, Fraction(1), status))


def _routed(picture: Picture, least: Fraction, status: Status) -> Work[Layout]:
    """The picture at the first enlargement from `least` on at which every edge finds a way."""
    problem = picture.problem
    hard: list[int] = []
    earlier: tuple[Fraction, Geometry] | None = None
    for factor, geometry in picture.enlargements(least):
        if earlier and len(earlier[1].bends) > _MOST_REDONE:
            geometry = _with_routes_of(earlier[1], factor / earlier[0], geometry)
        for _ in range(_TRIES):
            router = Router(geometry, arcs=problem.arcs, spreads=problem.spreads)
            stuck = yield from _first_stuck(router, hard, status)
            earlier = factor, router.geometry
            if stuck is None:
                return picture.layout(*earlier)
            if hard[:1] == [stuck] or len(earlier[1].bends) > _MOST_REDONE:
                break
            hard.insert(0, stuck)
    raise NotApplicableError("the positions lie too far apart for route; repair takes any scale")


def _with_routes_of(smaller: Geometry, factor: Fraction, larger: Geometry) -> Geometry:
    """The larger copy of a picture, with the smaller one's routes for the edges still blocked."""
    (x0, y0), (x1, y1) = smaller.points[0], larger.points[0]
    bends = {
        edge: [(x1 + round((x - x0) * factor), y1 + round((y - y0) * factor)) for x, y in own]
        for edge, _ in cut_footprints(larger)
        if (own := smaller.bends.get(edge))
    }
    return replace(larger, bends=bends)


def _first_stuck(router: Router, hard: Sequence[int], status: Status) -> Work[int | None]:
    """Route the blocked edges, the `hard` ones first, until one finds no way."""
    blocked = set(router.blocked)
    if len(blocked) > MOST_BLOCKED:
        raise NotApplicableError(
            f"{len(blocked):,} edges run through vertices, and route takes up to "
            f"{MOST_BLOCKED:,}; repair moves the vertices instead"
        )
    order = dict.fromkeys(edge for edge in (*hard, *router.blocked) if edge in blocked)
    for done, edge in enumerate(order):
        status.fraction = done / len(order)
        yield
        if not router.route(edge):
            return edge
    return None
