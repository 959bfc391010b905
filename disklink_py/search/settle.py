"""From a sketch of a connected graph to a valid drawing on the grid, with disks apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from ..problem import Point, Problem
from .annealer import FORBIDDEN, Annealer, Prices
from .board import MOST_POINTS, Board
from .distances import ALL_PAIRS_UP_TO, Term
from .frame import extent, snapped
from .springs import StressSprings
from .work import Status, Work

AREA_A_VERTEX = 6.6
LEAST_SCALE = 1.55
LEAST_UNIT = 2.1
CLIP = 0.04
PRESS = 1.0
CLUTTER = 0.05
CX = 3.0
PCX = 6.0
T0 = 1.8
T1 = 0.15


@dataclass
class Settler:
    """Rounds sketches to the grid and improves them there, within one budget of work."""

    problem: Problem
    terms: Sequence[Sequence[Term]]
    rng: Random
    crossing_free: bool
    budget: float

    def tightest_scale(self, sketch: Sequence[complex]) -> float:
        """The scale that gives each vertex its share of the area, or edges their least length."""
        size, n = extent(sketch)[1], self.problem.n
        filling = (AREA_A_VERTEX * n / ((size.real + 0.3) * (size.imag + 0.3))) ** 0.5
        least = LEAST_SCALE if n <= ALL_PAIRS_UP_TO else 2.2
        return max(least, filling / (1 - 2 * CLIP)) * self._disk

    @property
    def _disk(self) -> float:
        return max(1.0, float(2 * self.problem.radius))

    def place(self, sketch: Sequence[complex], scale: float, clip: float) -> Annealer | None:
        """The sketch on a board that cuts `clip` of it off all round. None if that is too large."""
        size = extent(sketch)[1]
        points, width, height = snapped(sketch, scale, -clip * scale * min(size.real, size.imag))
        if width * height > MOST_POINTS or self.budget <= 0:
            return None
        board = Board(self.problem, points, width, height, apart=True)
        unit = max(scale * PRESS, LEAST_UNIT * self._disk)
        springs = StressSprings(self.terms, self.problem.adjacency, unit)
        springs.refresh(range(self.problem.n), board.spots)
        self.budget -= width * height / 20 + 40 * self.problem.n + scale * len(self.problem.edges)
        return Annealer(
            board, springs, self.rng, reach=unit, crossing_free=self.crossing_free, budget=self.budget
        )

    def first_valid(self, sketch: Sequence[complex], scale: float) -> Work[tuple[Annealer, float] | None]:
        """Mend the rounded sketch, at growing scales until that works."""
        prices = Prices(3, 3 if self.crossing_free else 0, 0.1)
        while annealer := self.place(sketch, scale, 0.0):
            valid = yield from annealer.legalize(prices, 20 if self.problem.n < 100 else 30, patience=4)
            self.budget = annealer.budget
            if valid:
                return annealer, scale
            scale *= 1.2 + min(0.8, 2 * annealer.faults / self.problem.n)
        return None

    def anneal(self, annealer: Annealer, sweeps: int, start: float, status: Status) -> Work[bool]:
        """Cool from `start` (0 is hot, 1 is cold) while violations get dearer, then mend."""
        order = list(range(self.problem.n))
        annealer.budget = self.budget
        crossing = PCX if self.crossing_free else CX
        done, sweep, fraction = 0.0, 0, status.fraction
        while done < 1:
            cold = start + (1 - start) * done
            if sweep % 3 == 0:
                annealer.springs.refresh(order, annealer.board.spots)
                self.rng.shuffle(order)
            dearer = 3**cold if self.crossing_free else 1
            prices = Prices(crossing * 0.8 * 4**cold, crossing * dearer, T0 * (T1 / T0) ** cold, CLUTTER)
            yield from annealer.sweep(order, prices, 15)
            sweep += 1
            done = max(sweep / sweeps, 2 * (1 - annealer.budget / max(self.budget, 1)))
            status.fraction = fraction + (1 - fraction) * 0.6 * min(done, 1)
        valid = yield from annealer.legalize(prices, 40, patience=12)
        self.budget = annealer.budget
        return valid

    def polish(self, annealer: Annealer, sweeps: int, budget: float) -> Work[list[Point]]:
        """Improve a valid drawing by moves that keep it valid."""
        order = range(self.problem.n)
        annealer.budget = budget
        crossing = FORBIDDEN if self.crossing_free else CX / 2
        for sweep in range(sweeps, 0, -1):
            if annealer.budget < 0:
                break
            annealer.springs.refresh(order, annealer.board.spots)
            heat = T1 * max(0, sweep - 3) / sweeps
            yield from annealer.sweep(order, Prices(FORBIDDEN, crossing, heat, CLUTTER), 18)
        return annealer.board.points
