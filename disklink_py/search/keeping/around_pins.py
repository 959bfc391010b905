"""The last resort with several pins: the others go one by one to the nearest point that is valid.

It needs neither a board nor a scale, so it serves any radius, and a picture that is all in a line.
"""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator, Sequence
from math import tau
from random import Random

from ...geometry.predicates import cuts
from ...graphs.orders import smallest_last
from ...problem import Edge, Point, Problem
from ..rules import disk_width
from ..sketch.fitting import extent
from ..work import Work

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


def placed_around_pins(
    problem: Problem, wishes: Sequence[complex], pins: dict[int, Point], rng: Random
) -> Work[list[Point] | None]:
    """A valid drawing with `pins` as they are, or None. Crossings play no part."""
    adjacency = problem.adjacency
    order = [v for v in smallest_last(adjacency) if v not in pins]
    order.sort(key=lambda v: -sum(u in pins for u in adjacency[v]))
    middle = sum(complex(*point) for point in pins.values()) / len(pins)
    size = abs(extent(wishes)[1]) + disk_width(problem)
    stuck: set[int] = set()
    for attempt in range(_ATTEMPTS):
        factor, drawing = _LOOSENING**attempt, _PartialDrawing(problem, pins)
        shake = _FIRST_SHAKE * size * (factor - 1)
        for v in order:
            wish = middle + (wishes[v] - middle) * factor + rect(shake, rng.uniform(0, tau))
            # One that found no point may have its only ones among the pins.
            near = [complex(*pins[u]) for u in adjacency[v] if u in pins and v in stuck]
            centres = [wish, sum(near) / len(near), *near] if near else [wish]
            points = _outwards(centres, disk_width(problem), _FURTHEST * size * factor, rng)
            if not (yield from drawing.add(v, points)):
                order = [v, *(u for u in order if u != v)]
                stuck.add(v)
                break
        else:
            return [drawing.points[v] for v in range(problem.n)]
    return None


def _outwards(centres: list[complex], disk: float, most: float, rng: Random) -> Iterator[Point]:
    """The centres, then random points on ever wider rings around them."""
    yield from ((round(centre.real), round(centre.imag)) for centre in centres)
    radius = max(1.0, disk * _FIRST_RING)
    while radius < most:
        for centre in centres * _TRIES_A_RING:
            spot = centre + rect(radius, rng.uniform(0, tau))
            yield round(spot.real), round(spot.imag)
        radius *= _RING_GROWTH


class _PartialDrawing:
    """A valid drawing of some of the vertices."""

    def __init__(self, problem: Problem, pins: dict[int, Point]) -> None:
        self._problem, self.points = problem, dict(pins)
        self._edges: list[Edge] = [(u, v) for u, v in problem.edges if u in pins and v in pins]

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
