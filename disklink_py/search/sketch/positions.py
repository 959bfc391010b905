"""Positions as a user gave them, at any scale, and what a search needs to know of them."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from math import ceil, floor
from random import Random
from statistics import median

from ...geometry.checker import is_valid
from ...geometry.crossings import BUNDLE_SIZE, crossings_in_parts
from ...geometry.figure import Geometry
from ...problem import Place, Point, Problem
from .fitting import extent, on_fine_grid

ROUNDING = 0.75
"""A move of up to this many grid units is no more than rounding makes."""
_WIDEST = Fraction(10**300)
"""About the range of a float."""
_LEAST_THICKNESS = 0.1
"""A picture thinner than this share of its length counts as flat."""
_LEAST_LIKENESS = 0.6
"""The share of the vertices that must have positions for a new drawing to resemble them."""
_LEAST_EDGE = 2.0
"""In heights of a disk, or of the highest box."""


class GivenPicture:
    """`spots` holds the positions in a unit square, so that floats serve whatever their size."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.places: dict[int, Place] = {v: p for v, p in enumerate(problem.pos or ()) if p}
        xs, ys = ([p[axis] for p in self.places.values()] or [0] for axis in (0, 1))
        left, bottom = min(xs), min(ys)
        self.origin = floor(left), floor(bottom)
        self.span = Fraction(max(max(xs) - left, max(ys) - bottom))
        """The side of that square, in the user's units. It is 0 if there is no picture."""
        self.side = float(sorted((1 / _WIDEST, self.span, _WIDEST))[1])
        """The same as a float, held within a float's range."""
        span = self.span or Fraction(1)
        self.spots = {
            v: complex((x - left) / span, (y - bottom) / span) for v, (x, y) in self.places.items()
        }
        self.points: dict[int, Point] = {
            v: (int(x), int(y))
            for v, (x, y) in self.places.items()
            if x % 1 == 0 and y % 1 == 0 and not problem.free_units
        }
        """The positions that are grid points."""
        self.grid_pins = problem.pinned & self.points.keys()
        self.is_fixed = len(self.grid_pins) > 1
        """Whether pins fix the scale."""

    @cached_property
    def rounded(self) -> dict[int, Point]:
        return {v: (round(x), round(y)) for v, (x, y) in self.places.items()}

    @cached_property
    def local(self) -> list[complex | None]:
        """The positions at their own scale, measured from `origin` so that floats hold them."""
        (left, bottom), places = self.origin, map(self.places.get, range(self._problem.n))
        return [
            p and complex(min(p[0] - left, _WIDEST), min(p[1] - bottom, _WIDEST)) for p in places
        ]

    def point_at(self, local: complex) -> Point:
        """The nearest grid point, in the user's coordinates."""
        return round(local.real) + self.origin[0], round(local.imag) + self.origin[1]

    def restored(self, local: Sequence[Point]) -> list[Point]:
        return [self.point_at(complex(*point)) for point in local]

    def moved_in(self, points: Sequence[Point]) -> list[int]:
        """The vertices that have left the grid points that they were given on."""
        return [v for v, point in self.points.items() if points[v] != point]

    @property
    def is_on_grid(self) -> bool:
        return len(self.points) == len(self.places)

    @cached_property
    def size(self) -> complex:
        return extent(list(self.spots.values()) or [0j])[1]

    @property
    def is_flat(self) -> bool:
        return min(self.size.real, self.size.imag) < _LEAST_THICKNESS

    @cached_property
    def fine(self) -> list[Point]:
        """The picture on so fine a grid that only the faults of every scale are left."""
        return on_fine_grid([self.spots.get(v, 0j) for v in range(self._problem.n)])

    @cached_property
    def is_crossing_free(self) -> bool:
        edges = [(u, v) for u, v in self._problem.edges if u in self.spots and v in self.spots]
        # The quickest tests come first: most pictures with crossings have some among a few edges.
        parts = (crossings_in_parts(self.fine, some) for some in (edges[:BUNDLE_SIZE], edges))
        return not any(map(any, parts)) and self._problem.rotation is not None

    @cached_property
    def is_degenerate(self) -> bool:
        """Whether a vertex is missing, or lies on another or on an edge: no scale mends that."""
        problem = self._problem
        return len(self.spots) < problem.n or not is_valid(
            Geometry.of_disks(self.fine, problem.edges, Fraction(2))
        )

    @property
    def can_stay_plane(self) -> bool:
        return self.is_crossing_free and not self.is_degenerate

    def scale_for(self, area: float) -> float:
        """The factor that makes `spots` fill `area`. A flat picture counts as a little thick."""
        width, height = (max(side, _LEAST_THICKNESS) for side in (self.size.real, self.size.imag))
        return float((area / width / height) ** 0.5)

    def wishes(self, scale: float) -> Sequence[complex | None]:
        spots = self.spots
        return [spots[v] * scale if v in spots else None for v in range(self._problem.n)]

    def likeness(self) -> list[complex] | None:
        """The picture for a new drawing to resemble, if it covers most of the graph.

        A vertex without a position stands with a neighbour.
        """
        if not self.span or len(self.spots) < _LEAST_LIKENESS * self._problem.n:
            return None
        spots, queue = dict(self.spots), list(self.spots)
        for u in queue:
            fresh = [v for v in self._problem.adjacency[u] if v not in spots]
            spots.update(dict.fromkeys(fresh, spots[u]))
            queue += fresh
        return [spots.get(v, 0j) for v in range(self._problem.n)]


def usual_length(problem: Problem, wishes: Sequence[complex | None]) -> float:
    """How long a new edge should be, among vertices that wish to be at these points."""
    ends = [(wishes[u], wishes[v]) for u, v in problem.edges]
    lengths = [abs(a - b) for a, b in ends if a is not None and b is not None]
    half = max(h for _, h in problem.boxes) if problem.boxes else float(problem.radius)
    return max(median(lengths or [0.0]), _LEAST_EDGE * max(1, 2 * half))


def completed(problem: Problem, wishes: Sequence[complex | None], rng: Random) -> list[complex]:
    """The wishes. A vertex without one goes among its neighbours, or else right of the picture."""
    adjacency, unit = problem.adjacency, usual_length(problem, wishes)
    spots = {v: wish for v, wish in enumerate(wishes) if wish is not None}
    corner, size = extent(list(spots.values()))
    rows = max(ceil(size.imag / unit), ceil((problem.n - len(spots)) ** 0.5), 1)
    queue, unplaced, strays = list(spots), iter(range(problem.n)), 0
    for u in queue:
        for v in adjacency[u]:
            if v not in spots:
                near = [spots[w] for w in adjacency[v] if w in spots]
                spots[v] = sum(near) / len(near) + unit / len(near) ** 2 * 1j ** rng.uniform(0, 4)
                queue.append(v)
        if u == queue[-1] and len(spots) < problem.n:
            v = next(v for v in unplaced if v not in spots)
            column, row = divmod(strays, rows)
            spots[v] = corner + size + complex(column + 1.5, -row) * unit
            queue.append(v)
            strays += 1
    return [spots[v] for v in range(problem.n)]
