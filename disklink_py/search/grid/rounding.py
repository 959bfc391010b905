"""From a sketch of a connected graph to a valid drawing on the grid, with disks apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import sqrt
from random import Random

from ...geometry.budget import Budget
from ...problem import Point, Problem
from ..inspection import crossings_of, faults_among
from ..rules import disk_width, grown
from ..sketch.distances import ALL_PAIRS_UP_TO, TERM_LISTS_A_SLICE, Term
from ..sketch.fitting import extent, snapped
from ..sketch.springs import Springs, StressSprings
from ..work import Work, slices
from .annealer import CLUTTER, FEW_TRIES, FORBIDDEN, MANY_TRIES, SOME_TRIES, Annealer, Prices
from .board import MOST_POINTS, Board

# These were tuned on the Rome and North graphs. Prices are in the energy of the springs.
CLIP = 0.025
"""How much of a sketch a tight box cuts off all round, so that its outliers bend inwards."""
CROSSING_PRICE = 3.0
"""A crossing is worth about one edge of twice the length."""
_PLANE_AREA, _AREA = 7.6, 6.6
"""The grid points a vertex at which annealing mostly just succeeds, without and with crossings."""
_SPARSE, _CROWDING = 1.45, 1.2
"""With more edges a vertex than this, the area grows as this power of them."""
_LEAST_SCALE, _LEAST_LARGE_SCALE, _LEAST_EDGE = 1.55, 2.0, 1.95
"""In disk widths. Springs longer than the box allows press a small graph into its corners."""
_REACH = 0.8
"""The longest move on offer, in mean edge lengths."""

_MOST_COVER = 2.5
"""Where edges would cover each point more often than this, mending has no chance."""
_MOST_CROSSED_AREA = 150
"""Grid points a vertex. A drawing with crossings that needs more is better made as a network."""
_SCALES, _GROWTH = 10, 1.2
"""From a scale that failed to the next. Steps stay small, as a large graph keeps the first fit."""
_PLAIN_SCALES, _PLAIN_GROWTH = 80, 1.25
"""Without mending, a try costs little. These multiply to 10⁸, where rounding makes no faults."""
_MENDING, _PLANE_MENDING = Prices(3, 0, 0.1), Prices(3, 8, 0.1)
"""Almost cold, so that the sketch stays as it is."""
_HOLD = 2
"""The energy of moving a vertex of a crossing-free sketch by one edge length."""
_PATIENCE, _LARGE_PATIENCE, _ROUNDS_A_PATIENCE = 4, 30, 8
"""A small graph gives up a scale early, since it will be annealed afterwards anyway."""
_SCALE_WORK, _SCALE_WORK_AN_EDGE = 2_000_000, 1200
"""Every scale gets this at any effort, or the one that would do might starve."""
_POINTS_A_WORK, _WORK_A_VERTEX = 20, 40
"""What making a board costs."""

_HOT, _COLD = 1.8, 0.15
"""When hot, vertices change places with their neighbours; when cold, they only shift."""
_VIOLATION, _PLANE_VIOLATION, _VIOLATION_RISE = 2.5, 5, 4
_PLANE_CROSSING, _PLANE_CROSSING_RISE = 6, 3
"""Faults are cheap at first, so that vertices can pass through edges to better places."""
_SWEEPS_A_REFRESH = 3
"""The far vertices' pull changes slowly."""
_CAREFUL_ROUNDS, _LAST_ROUNDS, _LAST_PATIENCE = 6, 60, 15
"""Of mending after annealing: first with a price on crossings, then at any cost."""
_QUENCHES = 3
"""The last sweeps of polishing have no noise at all."""


@dataclass
class GridFitter:
    """Rounds sketches to the grid and improves them there, within one budget of work."""

    problem: Problem
    terms: Sequence[Sequence[Term]]
    rng: Random
    crossing_free: bool
    crossing_price: float
    budget: Budget

    def tightest_scale(self, sketch: Sequence[complex]) -> float:
        """The scale that gives each vertex its share of the area, or edges their least length."""
        n, size = self.problem.n, extent(sketch)[1]
        cut = 2 * CLIP * min(size.real, size.imag)
        width, height = size.real - cut + 0.01, size.imag - cut + 0.01
        # The root of (width · scale + 1)(height · scale + 1) = area.
        area, half = self._wanted_area(), (width + height) / 2
        filling = (sqrt(half * half + width * height * (area - 1)) - half) / (width * height)
        least = _LEAST_SCALE if n <= ALL_PAIRS_UP_TO else _LEAST_LARGE_SCALE
        return max(least, filling) * disk_width(self.problem)

    def _wanted_area(self) -> float:
        """Sparse graphs get a share for each vertex. Crossing edges need room of their own."""
        n, m = self.problem.n, len(self.problem.edges)
        if self.crossing_free:
            return _PLANE_AREA * n
        return float(_AREA * n * max(1, m / n / _SPARSE) ** _CROWDING)

    def on_board(
        self, sketch: Sequence[complex], scale: float, clip: float
    ) -> Work[Annealer | None]:
        """The sketch on a board that cuts `clip` of it off all round. None if that is too large."""
        problem, size = self.problem, extent(sketch)[1]
        points, width, height = snapped(sketch, scale, -clip * scale * min(size.real, size.imag))
        if width * height > MOST_POINTS or not self.budget.lasts:
            return None
        board = Board(problem, points, width, height, apart=True)
        yield from board.fill()
        unit = max(scale, _LEAST_EDGE * disk_width(problem))
        springs = StressSprings([], [], unit)
        for some in slices(range(problem.n), TERM_LISTS_A_SLICE):
            springs.add([self.terms[v] for v in some], [problem.adjacency[v] for v in some])
            springs.refresh(some, board.spots)
            yield
        drawn = sum(abs(board.spots[u] - board.spots[v]) for u, v in problem.edges)
        work = width * height / _POINTS_A_WORK + _WORK_A_VERTEX * problem.n + drawn
        self.budget.charge(round(work))
        return Annealer(
            board,
            springs,
            self.rng,
            reach=max(unit, _REACH * drawn / len(problem.edges)),
            crossing_free=self.crossing_free,
            budget=self.budget,
        )

    def first_valid(
        self, sketch: Sequence[complex], scale: float
    ) -> Work[tuple[Annealer, float] | None]:
        """Mend the rounded sketch, at growing scales until that works. Gives that scale too."""
        problem, size = self.problem, extent(sketch)[1] + 1 + 1j
        area, disk = size.real * size.imag, disk_width(problem)
        ink = sum(abs(sketch[u] - sketch[v]) for u, v in problem.edges)
        scale = max(scale, ink * disk / (_MOST_COVER * area))
        for _ in range(_SCALES):
            if (
                not self.crossing_free
                and area * (scale / disk) ** 2 > _MOST_CROSSED_AREA * problem.n
            ):
                break
            self.budget = Budget(_SCALE_WORK + _SCALE_WORK_AN_EDGE * len(problem.edges))
            annealer = yield from self.on_board(sketch, scale, 0.0)
            if annealer is None:
                break
            if (yield from self._mend(annealer, scale)):
                return annealer, scale
            scale = grown(scale, _GROWTH, at_fault=annealer.faults / problem.n)
        return None

    def _mend(self, annealer: Annealer, scale: float) -> Work[bool]:
        springs, spots = annealer.springs, list(annealer.board.spots)
        if self.crossing_free:
            # Stress would pull an enclosed vertex out through an edge, so hold each in place.
            annealer.springs = Springs([()] * len(spots), spots, [_HOLD / scale**2] * len(spots))
        patience = _PATIENCE if len(spots) <= ALL_PAIRS_UP_TO else _LARGE_PATIENCE
        prices = _PLANE_MENDING if self.crossing_free else _MENDING
        valid = yield from annealer.legalize(prices, _ROUNDS_A_PATIENCE * patience, patience)
        annealer.springs = springs
        return valid

    def anneal(self, annealer: Annealer, sweeps: int, start: float) -> Work[bool]:
        """Cool from `start` (0 is hot, 1 is cold) while violations get dearer, then mend.

        It cools faster if it would otherwise use more than half of the budget.
        """
        order, whole = list(range(self.problem.n)), max(self.budget.left, 1)
        done, sweep = 0.0, 0
        while done < 1:
            if sweep % _SWEEPS_A_REFRESH == 0:
                yield from _refresh(annealer)
                self.rng.shuffle(order)
            yield from annealer.sweep(order, self._prices(start + (1 - start) * done), FEW_TRIES)
            sweep += 1
            done = max(sweep / sweeps, 2 * (1 - self.budget.left / whole))
        prices = self._prices(1)
        if not self.crossing_free:
            if (yield from annealer.legalize(prices, _CAREFUL_ROUNDS, _CAREFUL_ROUNDS)):
                return True
            # The last faults matter more than crossings, and moves are far cheaper without them.
            prices = replace(prices, crossing=0)
        return (yield from annealer.legalize(prices, _LAST_ROUNDS, _LAST_PATIENCE, 2 * MANY_TRIES))

    def _prices(self, cold: float) -> Prices:
        temperature, rise = _HOT * (_COLD / _HOT) ** cold, _VIOLATION_RISE**cold
        if self.crossing_free:
            crossing = _PLANE_CROSSING * _PLANE_CROSSING_RISE**cold
            return Prices(_PLANE_VIOLATION * rise, crossing, temperature, CLUTTER)
        return Prices(_VIOLATION * rise, self.crossing_price, temperature, CLUTTER)

    def polish(self, annealer: Annealer, sweeps: int, budget: Budget) -> Work[list[Point]]:
        """Improve a valid drawing by moves that keep it valid."""
        annealer.budget = budget
        crossing = FORBIDDEN if self.crossing_free else self.crossing_price / 2
        for sweep in range(sweeps, 0, -1):
            if not budget.lasts:
                break
            yield from _refresh(annealer)
            prices = Prices(
                FORBIDDEN, crossing, _COLD * max(0, sweep - _QUENCHES) / sweeps, CLUTTER
            )
            yield from annealer.sweep(range(self.problem.n), prices, SOME_TRIES)
        return annealer.board.points


def enlarged_plane(
    problem: Problem, sketch: Sequence[complex], scale: float
) -> Work[tuple[list[Point], float] | None]:
    """The first scale from this one at which rounding leaves no fault or crossing, with its points.

    It needs no board, so the grid may be of any size.
    """
    for _ in range(_PLAIN_SCALES):
        points = [(round(z.real * scale), round(z.imag * scale)) for z in sketch]
        faults = yield from faults_among(problem, dict(enumerate(points)), 0, apart=True)
        if not faults and not (yield from crossings_of(points, problem.edges)):
            return points, scale
        scale *= _PLAIN_GROWTH
        yield
    return None


def _refresh(annealer: Annealer) -> Work[None]:
    spots = annealer.board.spots
    for some in slices(range(len(spots)), TERM_LISTS_A_SLICE):
        annealer.springs.refresh(some, spots)
        yield
