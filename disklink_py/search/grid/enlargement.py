"""The last resort that keeps a picture: enlarge it until tiny random moves make it valid."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from random import Random

from ...geometry.checker import overlaps
from ...geometry.figure import Geometry
from ...problem import Point, Problem
from ..inspection import crossings_of, cuts_of
from ..work import Work

_ROUNDS = 12
_FIRST_NUDGE, _NUDGE_GROWTH = 2, 1.4
"""In disk widths. The last round's nudge is about 80, which clears any single fault."""
_MOST_CUTS_A_VERTEX, _MOST_CUTS_BESIDES = 2, 20
"""With more, each nudge would make as many faults as it mends."""
_MOST_LEFT, _LUCK = 0.8, 5
"""A round must leave at most this share of the vertices at fault, give or take a few."""
_GROWTH = 2.5
_PLANE_SCALES = 20
"""These multiply to 10⁸: a crossing that stays even then is no fault of rounding."""


def nudged(
    problem: Problem, points: Sequence[Point], rng: Random, crossing_free: bool = False
) -> Work[list[Point] | None]:
    """A valid drawing near `points` in which pinned vertices stay, or None if they are too dense.

    It needs no board, so the grid may be of any size.
    """
    moved, edges, radius = list(points), problem.edges, problem.radius
    most_cuts = _MOST_CUTS_A_VERTEX * problem.n + _MOST_CUTS_BESIDES
    before = problem.n
    for attempt in range(_ROUNDS):
        cuts = yield from cuts_of(moved, problem, most_cuts)
        if len(cuts) > most_cuts:
            return None
        faults = [
            *overlaps(Geometry.of_disks(moved, (), radius * 3 / 2)),
            *((v, *edges[edge]) for edge, v in cuts),
        ]
        if not faults:
            return None if crossing_free and (yield from crossings_of(moved, edges)) else moved
        free = ([v for v in fault if v not in problem.pinned] for fault in faults)
        movers = {vertices[0] for vertices in free if vertices}
        if attempt % 2 and len(movers) > _MOST_LEFT * before + _LUCK:
            return None
        before = len(movers)
        reach = ceil(2 * radius) * round(_FIRST_NUDGE * _NUDGE_GROWTH**attempt)
        for v in sorted(movers):
            x, y = points[v]
            moved[v] = x + rng.randint(-reach, reach), y + rng.randint(-reach, reach)
    return None


def enlarged(
    problem: Problem, spots: Sequence[complex], scale: float, rng: Random, crossing_free: bool
) -> Work[tuple[list[Point], float]]:
    """A valid drawing of a sketch, and its scale: `scale`, or as much more as that takes.

    If no scale keeps it `crossing_free`, as when a vertex lies on an edge, it gets crossings.
    """
    first = scale
    for _ in range(_PLANE_SCALES if crossing_free else 0):
        points = [(round(z.real * scale), round(z.imag * scale)) for z in spots]
        if valid := (yield from nudged(problem, points, rng, crossing_free)):
            return valid, scale
        scale *= _GROWTH
    # Shaking takes points off each other and off lines, which no scale would do.
    scale = first
    shaken = [z + complex(rng.random() - 0.5, rng.random() - 0.5) / scale for z in spots]
    while True:
        points = [(round(z.real * scale), round(z.imag * scale)) for z in shaken]
        if valid := (yield from nudged(problem, points, rng)):
            return valid, scale
        scale *= _GROWTH
