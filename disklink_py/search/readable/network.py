"""`readable` on a network: a connected graph whose many long edges decide the size of its grid."""

from __future__ import annotations

from collections.abc import Sequence
from math import sqrt
from random import Random

from ...geometry.metrics import area_of
from ...options import EFFORT_FACTOR
from ...problem import Layout, Point, Problem
from ..rules import disk_width
from ..sketch.distances import ALL_PAIRS_UP_TO
from ..sketch.fitting import arched, extent, turned_like, upright
from ..sketch.hops import StressHold, hop_sketch, measure_hops
from ..sketch.positions import GivenPicture
from ..sketch.spreading import Spreader, gathered
from ..windows.scaling import Fit, Scaler, usual_scale
from ..work import Status, Work, phase

_THIN = 14
"""The mean square degree below which a graph is like a road map, and not worth a look."""
_CROWDED = 22
"""The grid points a vertex, by the sketch's ink, from which annealing takes clearly more area."""
_SHAPELESS = 0.09
"""A sketch with this stress has no fine structure for annealing to bring out."""
_PREVIEW_ROUNDS, _ROUNDS = 6, 50
"""Of spreading. The first few do half of the good."""
_PREVIEW_SCALE, _PREVIEW_REACH = 2.0, 7
"""Times the usual scale, and in grid units: small windows are quick, and at that scale enough."""
_FIRST_SCALE = 1.05
"""Times the usual scale. Most networks fit there, and a failure wastes more than a loose fit."""
_FITS = 1.5
"""The work for tightening, in hard fits."""
_MOST_BLUR = 0.25
"""In median edge lengths. When vertices stray further, the gaps between communities close."""
_MOST_STRESS = 1.35
"""Times that of the plain sketch, which has up to a tenth more than Graphviz's neato gets."""


def may_be_a_network(problem: Problem) -> bool:
    return sum(len(around) ** 2 for around in problem.adjacency) > _THIN * problem.n


class NetworkSearch:
    """Spreads the ink evenly, and fits the sketch to as small a grid as keeps its looks."""

    def __init__(self, problem: Problem, status: Status) -> None:
        self.problem, self.status, self._rng = problem, status, Random(problem.seed)
        self._plain: list[complex] = []
        self._best: list[Point] | None = None
        self._has_even_fit = False

    def is_called_for(self) -> Work[bool]:
        """Whether this search suits the graph. A large one gets a first picture in any case."""
        problem, is_large = self.problem, self.problem.n > ALL_PAIRS_UP_TO
        yield from self._sketch()
        scale = (yield from usual_scale(problem, self._plain)) / disk_width(problem)
        size = extent(self._plain)[1] * scale
        if is_large:
            yield from self._preview()
        if arched(self._plain):  # Only annealing bends a long, thin graph to suit a screen.
            return False
        is_crowded = size.real * size.imag >= _CROWDED * problem.n
        return is_crowded or (is_large and self._hold.least_stress >= _SHAPELESS)

    def run(self) -> Work[list[Point] | None]:
        if not self._plain:
            yield from self._sketch()
        if not self._best:
            yield from self._preview()
        even = yield from self._spread()
        yield from self._tighten(even)
        return self._best

    @phase("sketching", share=0.08)
    def _sketch(self) -> Work[None]:
        problem, rng, likeness = self.problem, self._rng, GivenPicture(self.problem).likeness()
        self._hops = yield from measure_hops(problem.adjacency, rng)
        sketch = yield from hop_sketch(self._hops, rng, likeness)
        if likeness:
            self._plain = turned_like(sketch, likeness)
        else:
            self._plain = yield from upright(sketch, problem.edges)
        self._hold = StressHold(self._hops, (yield from self._hops.stress(sketch)), rng)
        self._spreader = Spreader(problem, self._plain, rng, self._hold)

    @phase("fitting to the grid", share=0.12)
    def _preview(self) -> Work[None]:
        sketch = yield from self._spreader.spread(_PREVIEW_ROUNDS)
        scale = _PREVIEW_SCALE * (yield from usual_scale(self.problem, sketch))
        scaler = Scaler(self.problem, sketch, self._rng, apart=True)
        if fit := (yield from scaler.first_fit(scale, _PREVIEW_REACH)):
            self._keep(fit)

    @phase("spreading", share=0.2)
    def _spread(self) -> Work[list[complex]]:
        rounds = round(_ROUNDS * sqrt(EFFORT_FACTOR[self.problem.effort]))
        even = yield from self._spreader.spread(rounds)
        return (yield from gathered(even, self.problem.adjacency))

    @phase("improving", share=1)
    def _tighten(self, sketch: Sequence[complex]) -> Work[None]:
        scale = _FIRST_SCALE * (yield from usual_scale(self.problem, sketch))
        scaler = Scaler(self.problem, sketch, self._rng, apart=True)
        yield from scaler.tighten(scale, self._judge, _FITS)

    def _judge(self, fit: Fit) -> Work[bool]:
        """Keep a fit that has kept its looks. The first is in any case better than the preview."""
        stress = yield from self._hops.stress([complex(*point) for point in fit.points])
        good = fit.blur <= _MOST_BLUR and stress <= _MOST_STRESS * self._hold.least_stress
        if good or not self._has_even_fit:
            self._keep(fit)
        self._has_even_fit = True
        return good

    def _keep(self, fit: Fit) -> None:
        if self._best is None or area_of(fit.points) < area_of(self._best):
            self._best, self.status.best = fit.points, Layout(self.problem.geometry(fit.points))
