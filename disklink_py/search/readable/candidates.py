"""Which of several sketches of a connected graph is best, and which of several drawings."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from random import Random

from ...geometry.metrics import area_of
from ...options import EFFORT_FACTOR
from ...problem import Layout, Point, Problem
from ..inspection import crossings_of
from ..sketch.distances import ALL_PAIRS_UP_TO, Term
from ..sketch.fitting import arched, on_fine_grid, turned_like, upright
from ..sketch.positions import GivenPicture
from ..sketch.stress import Sketcher, stress
from ..work import Status, Work

_QUICK_ROUNDS, _ROUNDS, _LARGE_ROUNDS = 7, 15, 12
"""Of descent. A small graph's first sketch is only a preview; a large one's is its only one."""
_FREE_CROSSINGS, _FREE_STRESS = 3, 0.02
"""Added to each, since the eye does not tell very little from none."""
_CROSSINGS_POWER, _AREA_POWER = 0.6, 1.2
"""A tenth more area is worth a fifth fewer crossings, or an eighth less stress."""


class Sketches:
    """Sketches that lie well on the screen, or like the given picture if there is one."""

    def __init__(self, problem: Problem, terms: Sequence[Sequence[Term]], rng: Random) -> None:
        self._problem, self._terms = problem, terms
        self._sketcher = Sketcher(terms, rng)
        self._likeness = GivenPicture(problem).likeness()
        self.is_bent = False
        """Whether one was so long and thin that it has been bent into an arch."""

    def first(self) -> Work[list[complex]]:
        rounds = _LARGE_ROUNDS + round(_LARGE_ROUNDS * EFFORT_FACTOR[self._problem.effort] ** 0.5)
        if self._problem.n <= ALL_PAIRS_UP_TO:
            rounds = _QUICK_ROUNDS
        return (yield from self.turned((yield from self._sketcher.sketch(rounds, self._likeness))))

    def best_of(self, count: int) -> Work[tuple[list[complex], int]]:
        """Of a few sketches, the one with least stress and crossings, and its crossings."""
        rated = []
        for _ in range(count):
            sketch = yield from self._sketcher.sketch(_ROUNDS, self._likeness)
            crossings = yield from crossings_of(on_fine_grid(sketch), self._problem.edges)
            cost = (crossings + _FREE_CROSSINGS) * (yield from stress(sketch, self._terms))
            rated.append((cost, crossings, sketch))
        _, crossings, sketch = min(rated, key=lambda entry: entry[0])
        return (yield from self.turned(sketch)), crossings

    def turned(self, sketch: Sequence[complex]) -> Work[list[complex]]:
        if self._likeness is not None:
            return turned_like(sketch, self._likeness)
        edges, is_planar = self._problem.edges, self._problem.rotation is not None
        level = yield from upright(sketch, edges)
        arch = arched(level)
        if arch is None or (is_planar and (yield from crossings_of(on_fine_grid(arch), edges))):
            return level
        self.is_bent = True
        return arch


class BestDrawing:
    """Keeps the best of the valid drawings on offer, and reports it."""

    def __init__(self, problem: Problem, terms: Sequence[Sequence[Term]], status: Status) -> None:
        self._problem, self._terms, self._status = problem, terms, status
        self._least_cost = inf
        self.points: list[Point] | None = None

    def offer(self, points: list[Point]) -> Work[None]:
        crossings = 0
        if self._problem.rotation is None:
            crossings = yield from crossings_of(points, self._problem.edges)
        strain = yield from stress([complex(*point) for point in points], self._terms)
        cost = (strain + _FREE_STRESS) * (crossings + _FREE_CROSSINGS) ** _CROSSINGS_POWER
        cost *= area_of(points) ** _AREA_POWER
        if cost < self._least_cost:
            self._least_cost, self.points = cost, points
            self._status.best = Layout(self._problem.geometry(points))
