"""`route`: every vertex stays in its place, and edges bend round what is in their way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor, sqrt
from statistics import median

from ..errors import NotApplicableError
from ..geometry.checker import cut_footprints, overlaps
from ..geometry.figure import Geometry
from ..geometry.footprints import Footprint
from ..geometry.metrics import at_origin
from ..model import counted
from ..problem import Layout, Place, Point, Problem, Search
from ..routing import LARGEST_SPAN, Router
from ..routing.obstacles import spacing_of
from .work import Status, Work, at_once, reported

MOST_BLOCKED = 10_000
"""More edges than this would take many minutes to route."""
_SPACING = {"disk": 8, "box": 2.5}
"""Positions without a scale are set so many footprints apart. Disks are a grid step wide, and need
more for rounding not to show."""
_FINE = 10**9
"""The side of a grid on which rounding a picture changes nothing that matters."""
_HUGE = Fraction(10**300)
"""A float holds this."""
_GROWTH = Fraction(9, 8)
"""From one enlargement to the next. Grid positions take the next whole factor."""
_TRIES = 3
"""At each size. An edge that is stuck may find a way if it goes before the others."""
_MOST_REDONE = 100
"""More routes than this take too long to find again, so they are enlarged with the picture."""
_MOST_PARTING = 16
"""Vertices that so great an enlargement does not part lie on each other, whatever was meant."""


def route(problem: Problem) -> Search:
    """Grid positions keep their coordinates. Others are scaled and rounded."""
    status = Status("routing")
    return reported(_route(problem, status), status)


def _route(problem: Problem, status: Status) -> Work[Layout]:
    if not problem.n:
        return Layout(problem.geometry([]))
    picture = _Picture(problem)
    status.fallback = lambda: at_once(_routed(picture, picture.clearing_factor(), Status()))
    yield
    return (yield from _routed(picture, Fraction(1), status))


def _routed(picture: _Picture, least: Fraction, status: Status) -> Work[Layout]:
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


class _Picture:
    """The given positions, and the scale at which they first go on the grid."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._places = _all_places(problem)
        self._is_on_grid = not problem.free_units and all(
            c.denominator == 1 for place in self._places for c in place
        )
        self._scale = Fraction(1)
        if not self._is_on_grid:
            self._scale = problem.pos_scale or self._roomy_scale()
            if problem.pos_footprints:
                fine = _FINE / self._span
                shapes = [_scaled(shape, fine) for shape in problem.pos_footprints]
                self._refuse_overlap(Geometry(self._points(fine), (), shapes))
            self._refuse_overlap(problem.geometry(self._points(self._scale * _MOST_PARTING)))
            self._scale *= next(self.enlargements(Fraction(1)), (1,))[0]
        else:
            self._refuse_overlap(problem.geometry(self._points(self._scale)))

    def enlargements(self, factor: Fraction) -> Iterator[tuple[Fraction, Geometry]]:
        """Ever larger copies of the picture in which no vertices overlap, each with its factor."""
        while self._span * self._scale * factor < LARGEST_SPAN:
            geometry = self.problem.geometry(self._points(self._scale * factor))
            if not any(overlaps(geometry)):
                yield factor, geometry
            factor = Fraction(ceil(factor * _GROWTH)) if self._is_on_grid else factor * _GROWTH

    def clearing_factor(self) -> Fraction:
        """One at which an edge is blocked only if it ran right through a vertex's grid point."""
        size = max(max(shape.grid_size) for shape in self.problem.footprints)
        return Fraction(ceil(size * self._span * self._scale))

    def layout(self, factor: Fraction, geometry: Geometry) -> Layout:
        layout = Layout(geometry)
        if (scale := self._scale * factor) != 1:
            rounded = float(f"{float(min(scale, _HUGE)):.4g}")
            layout.details["scale"] = int(scale) if self._is_on_grid else rounded
        if factor != 1:
            layout.notes.append(
                f"Enlarged the picture {round(float(factor), 2):,.10g} times, "
                "as its vertices left some edge no way through."
            )
        return layout

    @property
    def _span(self) -> Fraction:
        return Fraction(max(max(cs) - min(cs) for cs in zip(*self._places, strict=True)) or 1)

    def _points(self, scale: Fraction) -> list[Point]:
        half = Fraction(1, 2)
        if self._is_on_grid:
            return [(int(x) * int(scale), int(y) * int(scale)) for x, y in self._places]
        return at_origin(
            [(floor(x * scale + half), floor(y * scale + half)) for x, y in self._places]
        )

    def _roomy_scale(self) -> Fraction:
        problem, fine = self.problem, _FINE / self._span
        size = median(sqrt(w * h) for w, h in (shape.grid_size for shape in problem.footprints))
        wanted = size * _SPACING["disk" if problem.boxes is None else "box"]
        return fine * Fraction(wanted / spacing_of(self._points(fine))).limit_denominator(_FINE**2)

    def _refuse_overlap(self, geometry: Geometry) -> None:
        for pair in overlaps(geometry):
            u, v = (self.problem.names[w] for w in pair)
            raise NotApplicableError(
                f"{u!r} and {v!r} overlap, and route moves no vertex; repair would part them"
            )


def _all_places(problem: Problem) -> Sequence[Place]:
    places = problem.pos or [None] * problem.n
    if missing := [name for name, place in zip(problem.names, places, strict=True) if not place]:
        others = f" and {counted(len(missing) - 1, 'other')} have" if missing[1:] else " has"
        raise NotApplicableError(
            f"route needs a position for every vertex, and {missing[0]!r}{others} none; "
            "repair places such vertices"
        )
    return [place for place in places if place]


def _scaled(shape: Footprint, scale: Fraction) -> Footprint:
    """A step smaller, so that rounding makes no overlap of footprints that touch."""
    return type(shape)(*(max(floor(half * scale) - 1, 0) for half in (shape.across, shape.up)))
