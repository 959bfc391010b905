"""Puts vertices one by one on the nearest point that is valid.

It needs no board, so it serves any radius and any span, and a picture that is all in a line.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator
from math import tau
from random import Random

from ...geometry.predicates import cuts, segments_cross
from ...graphs.orders import smallest_last
from ...problem import Edge, Point, Problem
from ..headings import Headings
from ..inspection import faults_among
from ..rules import disk_width
from ..sketch.fitting import extent
from ..sketch.positions import GivenPicture, completed
from ..work import Work

_NEARBY = 80
"""In disk widths. That is enough to get clear of any single fault."""
_MOST_TESTS = 2_000_000
"""Each vertex at fault is tested against the whole graph. This many tests take some seconds."""
_WIDEST_FLOATS = 10**200
"""A wider picture could not be blown up within the range of floats."""
_ATTEMPTS = 24
_LOOSENING = 1.7
"""Each attempt blows the picture up by this, so that the pins shrink to a speck in the end."""
_FIRST_SHAKE = 0.05
"""As a share of the blown-up picture. It takes the vertices off a line that they were given on."""
_FIRST_RING, _RING_GROWTH, _TRIES_A_RING = 0.05, 1.12, 10
"""Points are tried on ever wider rings, from this share of a disk. Most gaps are found."""
_FURTHEST = 30
"""In sizes of the picture. From further away, nothing new comes into sight."""
_TESTS_A_SLICE = 2000


def placed_nearby(
    problem: Problem, given: GivenPicture, rng: Random, is_plane: bool
) -> Work[list[Point] | None]:
    """A valid drawing in which only one vertex of each fault has moved, or None."""
    most, disk = _MOST_TESTS // (problem.n + len(problem.edges)), disk_width(problem)
    faults = yield from faults_among(problem, given.rounded, most)
    if len(faults) > most:
        return None
    movers = {next(v for v in fault if v not in problem.pinned) for fault in faults}
    staying = {v: point for v, point in given.rounded.items() if v not in movers}
    drawing = _PartialDrawing(problem, staying, is_plane)
    headings = Headings(problem, given.local)
    axis = headings.axis
    for v, wish in enumerate(completed(problem, given.local, rng)):
        points = _outwards([given.rounded.get(v, given.point_at(wish))], disk, _NEARBY * disk, rng)
        if v in given.rounded and v not in staying:
            low, high = headings.range_of(
                v, lambda u: drawing.points.get(u, given.rounded[u])[axis]
            )
            points = _between(points, axis, low, high)
        if v not in staying and not (yield from drawing.add(v, points)):
            return None
    return [drawing.points[v] for v in range(problem.n)]


def placed_around_pins(
    problem: Problem, given: GivenPicture, rng: Random
) -> Work[list[Point] | None]:
    """A valid drawing in which only the pins stay, or None. Crossings play no part."""
    if given.span > _WIDEST_FLOATS:
        return None
    adjacency, wishes = problem.adjacency, completed(problem, given.local, rng)
    pins = {v: given.rounded[v] for v in sorted(problem.pinned)}
    order = [v for v in smallest_last(adjacency) if v not in pins]
    order.sort(key=lambda v: -sum(u in pins for u in adjacency[v]))
    middle = sum(wishes[v] for v in pins) / len(pins)
    size = abs(extent(wishes)[1]) + disk_width(problem)
    stuck: set[int] = set()
    for attempt in range(_ATTEMPTS):
        factor, drawing = _LOOSENING**attempt, _PartialDrawing(problem, pins, is_plane=False)
        shake = _FIRST_SHAKE * size * (factor - 1)
        for v in order:
            wish = middle + (wishes[v] - middle) * factor + rect(shake, rng.uniform(0, tau))
            # One that found no point may have its only ones among the pins.
            near = [wishes[u] for u in adjacency[v] if u in pins and v in stuck]
            spots = [wish, sum(near) / len(near), *near] if near else [wish]
            centres = list(map(given.point_at, spots))
            points = _outwards(centres, disk_width(problem), _FURTHEST * size * factor, rng)
            if not (yield from drawing.add(v, points)):
                order = [v, *(u for u in order if u != v)]
                stuck.add(v)
                break
        else:
            return [drawing.points[v] for v in range(problem.n)]
    return None


def _between(points: Iterator[Point], axis: int, low: float, high: float) -> Iterator[Point]:
    return (point for point in points if low <= point[axis] <= high)


def _outwards(centres: list[Point], disk: float, most: float, rng: Random) -> Iterator[Point]:
    """The centres, then random points on ever wider rings around them."""
    yield from centres
    radius = max(1.0, disk * _FIRST_RING)
    while radius < most:
        for x, y in centres * _TRIES_A_RING:
            step = rect(radius, rng.uniform(0, tau))
            yield x + round(step.real), y + round(step.imag)
        radius *= _RING_GROWTH


class _PartialDrawing:
    """A valid drawing of some of the vertices."""

    def __init__(self, problem: Problem, fixed: dict[int, Point], is_plane: bool) -> None:
        self._problem, self.points, self._is_plane = problem, dict(fixed), is_plane
        self._edges: list[Edge] = [(u, v) for u, v in problem.edges if u in fixed and v in fixed]

    def add(self, v: int, candidates: Iterator[Point]) -> Work[bool]:
        """Put `v` on the first of the points that keeps it valid, and say whether there was one."""
        ends = [u for u in self._problem.adjacency[v] if u in self.points]
        tests = 0
        for point in candidates:
            for is_fault in self._tests(point, ends):
                tests += 1
                if tests % _TESTS_A_SLICE == 0:
                    yield
                if is_fault:
                    break
            else:
                self.points[v] = point
                self._edges += [(u, v) for u in ends]
                yield
                return True
        return False

    def _tests(self, point: Point, ends: list[int]) -> Iterator[bool]:
        points, radius = self.points, self._problem.radius
        diameter = 2 * radius
        # A segment of no length cuts a disk of twice the radius where two disks overlap.
        yield from (cuts(point, point, other, diameter) for other in points.values())
        for u in ends:
            yield from (cuts(point, points[u], at, radius) for w, at in points.items() if w != u)
        yield from (cuts(points[a], points[b], point, radius) for a, b in self._edges)
        for u in ends if self._is_plane else ():
            yield from (
                segments_cross(point, points[u], points[a], points[b]) for a, b in self._edges
            )
