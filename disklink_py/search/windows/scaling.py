"""Finds how small a scale a sketch can be made valid at."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import hypot, inf, sqrt
from random import Random
from statistics import fmean, median
from typing import TypeAlias

from ...geometry.budget import Budget
from ...options import EFFORT_FACTOR
from ...problem import Point, Problem
from ..rules import disk_width, grown
from ..sketch.fitting import extent
from ..sketch.ink import ink_at_vertices
from ..work import Work
from .masks import GREATEST_REACH, half_planes
from .mending import Windows, WindowSearch

_USUAL_CUTS = 3.0
"""How many edges would cut the average disk by chance, at the scale where searches get hard."""
_USUAL_AREA = 10.0
"""The grid points that a vertex needs besides, however little ink there is."""
_LEAST_WIDTH = 0.3
"""However thin the disks, an edge forbids the grid points that lie on it."""
_REACH_A_LENGTH, _LEAST_REACH = 0.6, 5
"""A window's radius, in median edge lengths and in grid units. More would scramble the picture."""
_GROWTH = 1.25
"""From a scale that failed to the next, at first."""
_MOST_FAILURES = 13
"""By then the scale has grown a hundred thousand times."""
_BOLDEST_STEP, _CAUTION = 0.28, 2.5
"""A step down is this share of the scale, over the last fit's visits a vertex to this power."""
_FINEST_STEP = 0.035
"""A step that is not worth a whole fit."""
_WORK_A_FIT = 750
"""For each vertex and edge. An easy fit takes a fifth, and one that takes more seldom ends."""
_MOST_WORK = 4_000_000
"""A larger graph gets fewer fits, so that the wait grows only slowly."""
_LEAST_THICKNESS = 0.08
"""The least height of the box, as a share of its diagonal."""
_LEAST_SIZE = 1500
"""A graph with fewer vertices and edges gets the work of this many, since that is quick anyway."""


@dataclass(frozen=True)
class Fit:
    """A valid drawing of a sketch, and how hard it was to find."""

    points: list[Point]
    scale: float
    visits: float
    """For each vertex. It is 1 if all found a free point at once."""
    blur: float
    """The mean distance of a vertex from its place in the sketch, in median edge lengths."""


Judge: TypeAlias = Callable[[Fit], Work[bool]]
"""Takes a fit, and says whether it is good enough that a smaller one is of interest."""


def usual_scale(problem: Problem, sketch: Sequence[complex]) -> Work[float]:
    """A first guess at the least scale, from the sketch's ink. It is seldom off by half."""
    ink = yield from ink_at_vertices(problem, sketch)
    size = extent(sketch)[1]
    area = max(size.real * size.imag, abs(size) ** 2 / problem.n)
    for_edges = ink * max(float(2 * problem.radius), _LEAST_WIDTH) / _USUAL_CUTS
    return hypot(for_edges, sqrt(_USUAL_AREA * problem.n / area) * disk_width(problem))


class Scaler:
    """Fits one sketch to the grid at various scales. A point z goes near z · scale."""

    def __init__(
        self, problem: Problem, sketch: Sequence[complex], rng: Random, *, apart: bool
    ) -> None:
        self._problem, self._sketch, self._rng, self._apart = problem, sketch, rng, apart
        self._length = median([abs(sketch[u] - sketch[v]) for u, v in problem.edges] or [0.0])
        self._failed = 0.0
        """The greatest scale that was too small."""
        self._work_done = 0
        # It is the same at any effort, or the scale that would do might starve.
        self._work_a_fit = _WORK_A_FIT * max(problem.n + len(problem.edges), _LEAST_SIZE)

    def fit(self, scale: float, most_reach: float = GREATEST_REACH) -> Work[Fit | None]:
        """A valid drawing at this scale, if one is found."""
        problem, length = self._problem, self._length * scale
        homes = [complex(round(z.real * scale), round(z.imag * scale)) for z in self._sketch]
        reach = min(max(_REACH_A_LENGTH * length, _LEAST_REACH), most_reach)
        # A flat picture needs room to get thicker.
        size = extent(homes)[1]
        margin = round(max(0, abs(size) * _LEAST_THICKNESS - min(size.real, size.imag)) / 2)
        budget, table = Budget(self._work_a_fit), (yield from half_planes())
        windows = Windows(homes, reach, margin, self._apart)
        search = WindowSearch(problem, windows, table, self._rng, budget)
        points = yield from search.run()
        self._work_done += self._work_a_fit - budget.left
        if points is None:
            return None
        moves = fmean(abs(complex(*p) - home) for p, home in zip(points, homes, strict=True))
        return Fit(points, scale, search.visits / problem.n, moves / max(length, 1))

    def first_fit(self, scale: float, most_reach: float = GREATEST_REACH) -> Work[Fit | None]:
        """At `scale`, or as much more as it takes."""
        for failures in range(_MOST_FAILURES):
            if fit := (yield from self.fit(scale, most_reach)):
                return fit
            self._failed, scale = scale, grown(scale, _GROWTH, failures)
        return None

    def tighten(self, scale: float, judge: Judge, fits: float) -> Work[None]:
        """Give `judge` ever smaller fits from about `scale`, for the work of so many hard ones."""
        fit = yield from self.first_fit(scale)
        work = fits * min(self._work_a_fit, _MOST_WORK) * EFFORT_FACTOR[self._problem.effort]
        least, step = inf, 0.0
        while True:
            if fit is not None and (yield from judge(fit)):
                least, step = fit.scale, _BOLDEST_STEP / fit.visits**_CAUTION
            else:
                self._failed = scale if fit is None else fit.scale
            scale = max(least * (1 - step), sqrt(least * self._failed))
            if not scale < least * (1 - _FINEST_STEP) or self._work_done > work:
                return
            fit = yield from self.fit(scale)
