"""`repair` with disks, at a scale of its own choosing."""

from __future__ import annotations

from math import ceil
from random import Random

from ...options import EFFORT_FACTOR
from ...problem import Layout, Point
from ..grid.least_moves import LeastMoves
from ..grid.rounding import enlarged_plane
from ..rules import grown, on_lattice
from ..sketch.positions import completed
from ..windows.scaling import Fit, Scaler, usual_scale
from ..work import Status, Work, phase
from .engine import ScalingEngine
from .moves import is_faithful, scaled_layout

_CROWDED = 1.6
"""When the ink calls for this many times the first scale, boards would fail many times over."""
_FIRST_WINDOW_SCALE, _FITS = 1.4, 1.0
"""Times the usual scale, since a given picture has a denser core than a spread one."""
_SCALES, _DOUBTFUL_SCALES = 12, 4
"""A degenerate picture may have no valid neighbour without crossings, so that gets few tries."""
_GROWTH = 1.15
"""From a scale that failed to the next, at first."""
_MOST_UNFAITHFUL, _UNFAITHFUL_GROWTH = 3, 1.3
"""After this many valid drawings that moved too much, a finer grid is not what is lacking."""
_MOST_SWEEPS, _VISITS = 25, 20_000
"""Of annealing. It saves a crowded picture a fifth of its moves, but is slow for a large one."""
_CRAMPED_MARGIN = 1 / 8
"""A flat or partial picture gets this share of its size around it."""


class Rescaling:
    def __init__(self, engine: ScalingEngine, status: Status) -> None:
        self._problem, self._given, self._rng = engine.problem, engine.given, engine.rng
        self._small, self._step = on_lattice(engine.problem)
        self._scale, self.status = engine.first_scale() / self._step - 1, status
        self._found: list[Layout] = []

    def run(self) -> Work[Layout | None]:
        given = self._given
        if given.is_crossing_free:
            yield from self._on_boards(True, _DOUBTFUL_SCALES if given.is_degenerate else _SCALES)
        if not self._found:
            yield from self._enlarge() if given.can_stay_plane else self._with_crossings()
        return self._found[-1] if self._found else None

    def _with_crossings(self) -> Work[None]:
        wishes = completed(self._small, self._given.wishes(self._scale), Random(self._problem.seed))
        sketch = [wish / self._scale for wish in wishes]
        scale = yield from usual_scale(self._small, sketch)
        # The ink of a flat picture says nothing, since its vertices will leave the line.
        if self._given.is_flat or scale < _CROWDED * self._scale:
            yield from self._on_boards(False, _SCALES)
        if not self._found:
            yield from self._in_windows(sketch, scale)

    @phase("repairing", share=0.8)
    def _on_boards(self, crossing_free: bool, attempts: int) -> Work[None]:
        """Mend on ever finer grids, until that works and keeps the picture."""
        problem, given, scale = self._small, self._given, self._scale
        sweeps = round(min(_MOST_SWEEPS, _VISITS / problem.n) * EFFORT_FACTOR[problem.effort])
        cramped = given.is_flat or len(given.spots) < problem.n
        for attempt in range(attempts):
            search = LeastMoves(problem, given.wishes(scale), self._rng, crossing_free, apart=True)
            points = yield from search.mend(ceil(scale * _CRAMPED_MARGIN) if cramped else 0, sweeps)
            if points:
                self._keep(points, scale)
            if not search.fits_a_board or self._is_done:
                return
            scale = grown(scale, _GROWTH, attempt, search.faults_left / problem.n)

    @phase("repairing", share=0.8)
    def _in_windows(self, sketch: list[complex], scale: float) -> Work[None]:
        """Find the least scale that keeps the picture."""
        scaler = Scaler(self._small, sketch, self._rng, apart=True)
        yield from scaler.tighten(_FIRST_WINDOW_SCALE * scale, self._judge, _FITS)
        while self._found and not self._is_done:
            fit = yield from scaler.first_fit(self._found_scale * _UNFAITHFUL_GROWTH)
            if fit is None:
                return
            self._keep(fit.points, fit.scale)

    def _judge(self, fit: Fit) -> Work[bool]:
        layout = scaled_layout(self._problem, self._given, fit.points, fit.scale, self._step)
        if is_faithful(layout) or not self._found:
            self._keep(fit.points, fit.scale)
        yield
        return is_faithful(layout)

    @phase("repairing", share=1)
    def _enlarge(self) -> Work[None]:
        spots = list(self._given.spots.values())
        if found := (yield from enlarged_plane(self._small, spots, self._scale)):
            self._keep(*found)

    def _keep(self, points: list[Point], scale: float) -> None:
        self._found.append(scaled_layout(self._problem, self._given, points, scale, self._step))
        self._found_scale = scale
        if not self._problem.pinned:
            self.status.best = self._found[-1]

    @property
    def _is_done(self) -> bool:
        found = self._found
        return bool(found) and (is_faithful(found[-1]) or len(found) >= _MOST_UNFAITHFUL)
