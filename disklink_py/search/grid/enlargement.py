"""Makes a picture valid by tiny random moves, which need no board but a large scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from random import Random

from ...problem import Point, Problem
from ..inspection import crossings_of, faults_among
from ..work import Work

_ROUNDS = 12
_FIRST_NUDGE, _NUDGE_GROWTH = 2, 1.4
"""In disk widths. The last round's nudge is about 80, which clears any single fault."""
_MOST_FAULTS_PER_VERTEX, _MOST_FAULTS_BESIDES = 2, 20
"""With more, each nudge would make as many faults as it mends."""
_MOST_LEFT, _LUCK = 0.8, 5
"""A round must leave at most this share of the vertices at fault, give or take a few."""
_GROWTH = 2.5
_PLANE_SCALES = 20
"""These multiply to 10⁸: a crossing that stays even then is no fault of rounding."""


def nudged(
    problem: Problem, points: Sequence[Point], rng: Random, crossing_free: bool = False
) -> Work[list[Point] | None]:
    """A valid drawing near `points` with disks apart and pins in place, or None."""
    moved, edges, radius = list(points), problem.edges, problem.radius
    most = _MOST_FAULTS_PER_VERTEX * problem.n + _MOST_FAULTS_BESIDES
    before = problem.n
    for attempt in range(_ROUNDS):
        faults = yield from faults_among(problem, dict(enumerate(moved)), most, apart=True)
        if len(faults) > most:
            return None
        free = ([v for v in fault if v not in problem.pinned] for fault in faults)
        movers = {vertices[0] for vertices in free if vertices}
        if not movers:  # Pins may touch, and `check_pins` has refused worse.
            return None if crossing_free and (yield from crossings_of(moved, edges)) else moved
        if attempt % 2 and len(movers) > _MOST_LEFT * before + _LUCK:
            return None
        before = len(movers)
        reach = ceil(2 * radius) * round(_FIRST_NUDGE * _NUDGE_GROWTH**attempt)
        for v in sorted(movers):
            x, y = points[v]
            moved[v] = x + rng.randint(-reach, reach), y + rng.randint(-reach, reach)
    return None


def enlarged_plane(
    problem: Problem, spots: Sequence[complex], scale: float, rng: Random
) -> Work[tuple[list[Point], float] | None]:
    """A valid drawing without crossings, and its scale: `scale`, or as much more as that takes."""
    loose = replace(problem, pinned=frozenset())
    for _ in range(_PLANE_SCALES):
        points = [(round(z.real * scale), round(z.imag * scale)) for z in spots]
        if valid := (yield from nudged(loose, points, rng, crossing_free=True)):
            return valid, scale
        scale *= _GROWTH
    return None
