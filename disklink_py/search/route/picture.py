"""The given positions on the grid: as they are, scaled and rounded, or enlarged."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, floor, sqrt
from statistics import median

from ...errors import NotApplicableError
from ...geometry.checker import cut_footprints, overlaps
from ...geometry.figure import Geometry
from ...geometry.footprints import Footprint
from ...geometry.metrics import at_origin
from ...model import counted
from ...problem import Layout, Place, Point, Problem
from ...routing import LARGEST_SPAN
from ...routing.obstacles import spacing_of
from ..sketch.positions import GivenPicture

_SPACING = {"disk": 8, "box": 2.5}
"""Positions without a scale are set so many footprints apart. Disks are a grid step wide, and need
more for rounding not to show."""
_FINE = 10**9
"""The side of a grid on which rounding a picture changes nothing that matters."""
_HUGE = Fraction(10**300)
"""A float holds this."""
_GROWTH = Fraction(9, 8)
"""From one enlargement to the next. Grid positions take the next whole factor."""
_FEW_CUTS, _WORTH_DOUBLING = 20, 0.75
"""A stopped search doubles the picture until so few cuts are left, while this share or less stays.
Doubling halves the cuts that are there by chance."""
_MOST_PARTING = 16
"""Vertices that so great an enlargement does not part lie on each other, whatever was meant."""


class Picture:
    """The given positions, and the scale at which they first go on the grid."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._places = _all_places(problem)
        given = GivenPicture(problem)
        self._is_on_grid, self._span = given.is_on_grid, given.span or Fraction(1)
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

    def quick_factor(self) -> Fraction:
        """One at which few edges are blocked, but for those that run right through a vertex."""
        factor, cuts = Fraction(1), self._cuts(Fraction(1))
        while cuts > _FEW_CUTS and (fewer := self._cuts(2 * factor)) < _WORTH_DOUBLING * cuts:
            factor, cuts = 2 * factor, fewer
        return factor

    def layout(self, factor: Fraction, geometry: Geometry) -> Layout:
        layout = Layout(geometry)
        if (scale := self._scale * factor) != 1:
            rounded = float(f"{float(min(scale, _HUGE)):.4g}")
            layout.details["scale"] = int(scale) if self._is_on_grid else rounded
        if factor != 1:
            layout.notes.append(
                f"Enlarged the picture {round(float(factor), 2):,.10g} times, "
                "to give every edge a way through."
            )
        return layout

    def _cuts(self, factor: Fraction) -> int:
        geometry = self.problem.geometry(self._points(self._scale * factor))
        return sum(1 for _ in cut_footprints(geometry))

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
