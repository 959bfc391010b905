"""Makes given positions valid at a given scale, moving vertices as little as it can."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import floor
from random import Random

from ...geometry.budget import Budget
from ...options import EFFORT_FACTOR
from ...problem import Point, Problem
from ..headings import Headings
from ..rules import disk_width
from ..sketch.fitting import extent
from ..sketch.positions import ROUNDING, completed, usual_length
from ..sketch.springs import Springs
from ..work import Work
from .annealer import CLUTTER, FORBIDDEN, MANY_TRIES, Annealer, Prices
from .board import MOST_POINTS, Board

# Prices are in the energy of the springs, in which a move by one disk's width costs `_PULL`.
_PULL, _LOOSE_PULL = 0.5, 0.001
_EDGE_TIE = 2
"""A vertex without a wish is tied to its neighbours."""
_LOOSE_PRICE, _LOOSE_SWEEPS, _LOOSE_COOLING = 4, 20, 0.8
"""It settles first, and avoids faults and crossings alike, since no move of its own costs."""
_NEW_CROSSING, _CROSSING = 6.0, 0.4
"""In a drawing that had none, and in another, where it only breaks ties."""
_LAST_VIOLATION, _HOT, _COOLING, _TRIES = 12, 0.8, 0.2, 12
"""Annealing starts with a price of 1, so that crowded vertices can pass each other."""
_MENDING_VIOLATION, _MENDING_HEAT, _ROUNDS, _PATIENCE = 3, 0.05, 80, 12
"""Mending is almost cold: noise would move vertices for nothing."""
_RETURNS, _RETURN_WORK = 4, 300
"""Sweeps of going back, since one return makes room for the next, and their work a vertex."""
_REACH = 4
"""In disk widths: the longest move on offer, unless the margin is wide."""
_GREATEST_RADIUS, _GREATEST_SIZE = 6, 10_000
"""With larger disks or a longer diagonal, an edge forbids so many points that a board is slow."""
_LEAST_WORK, _WORK_EACH = 600_000, 1200
"""For each vertex and edge: some thirty visits."""


@dataclass
class LeastMoves:
    """`wishes` has where each vertex wants to be, in grid units; None if it may go anywhere."""

    problem: Problem
    wishes: Sequence[complex | None]
    rng: Random
    crossing_free: bool
    apart: bool
    work_share: float = 1.0
    fits_a_board: bool = field(default=True, init=False)
    faults_left: int = field(default=0, init=False)

    def mend(self, margin: int, sweeps: int = 0) -> Work[list[Point] | None]:
        """Valid points at most `margin` beyond the wishes, or None. `sweeps` of annealing lead."""
        annealer = yield from self._on_board(margin)
        if annealer is None:
            self.fits_a_board = False
            return None
        yield from self._settle_loose_vertices(annealer)
        yield from self._anneal(annealer, sweeps)
        if not (yield from self._remove_faults(annealer)):
            return None
        yield from self._go_back(annealer)
        left, bottom = int(self._origin.real), int(self._origin.imag)
        return [(x + left, y + bottom) for x, y in annealer.board.points]

    def _on_board(self, margin: int) -> Work[Annealer | None]:
        problem = self.problem
        unit, spots = usual_length(problem, self.wishes), completed(problem, self.wishes, self.rng)
        corner, size = extent(spots)
        if problem.radius > _GREATEST_RADIUS or abs(size) > _GREATEST_SIZE:
            return None
        self._origin = complex(floor(corner.real + 0.5) - margin, floor(corner.imag + 0.5) - margin)
        if (size.real + 2 * margin + 2) * (size.imag + 2 * margin + 2) > MOST_POINTS:
            return None
        anchors = [spot - self._origin for spot in spots]
        points = [(floor(z.real + 0.5), floor(z.imag + 0.5)) for z in anchors]
        width, height = (max(values) + margin + 1 for values in zip(*points, strict=True))
        disk = disk_width(problem)
        ties = [
            [(u, unit, _EDGE_TIE / unit**2) for u in around if wish is None]
            for around, wish in zip(problem.adjacency, self.wishes, strict=True)
        ]
        pulls = [(_LOOSE_PULL if wish is None else _PULL) / disk**2 for wish in self.wishes]
        work = (_LEAST_WORK + _WORK_EACH * (problem.n + len(problem.edges))) * self.work_share
        board = Board(problem, points, width, height, self.apart)
        yield from board.fill()
        return Annealer(
            board,
            Springs(ties, anchors, pulls),
            self.rng,
            reach=max(min(unit, _REACH * disk), margin / 2),
            crossing_free=self.crossing_free,
            budget=Budget(round(work * max(1, EFFORT_FACTOR[problem.effort]))),
            pinned=problem.pinned,
            headings=Headings(problem, self.wishes),
        )

    def _settle_loose_vertices(self, annealer: Annealer) -> Work[None]:
        loose = [v for v, wish in enumerate(self.wishes) if wish is None]
        for sweep in range(_LOOSE_SWEEPS if loose else 0):
            prices = Prices(_LOOSE_PRICE, _LOOSE_PRICE, _LOOSE_COOLING**sweep, CLUTTER)
            yield from annealer.sweep(loose, prices, MANY_TRIES)

    def _anneal(self, annealer: Annealer, sweeps: int) -> Work[None]:
        self._order = list(range(self.problem.n))
        crossing = _NEW_CROSSING if self.crossing_free else 0
        for sweep in range(sweeps):
            self.rng.shuffle(self._order)
            cold = sweep / sweeps
            prices = Prices(_LAST_VIOLATION**cold, crossing, _HOT * _COOLING**cold)
            yield from annealer.sweep(self._order, prices, _TRIES)

    def _remove_faults(self, annealer: Annealer) -> Work[bool]:
        crossing = _NEW_CROSSING if self.crossing_free else _CROSSING
        prices = Prices(_MENDING_VIOLATION, crossing, _MENDING_HEAT)
        valid = yield from annealer.legalize(prices, _ROUNDS, _PATIENCE)
        self.faults_left = annealer.faults
        return valid

    def _go_back(self, annealer: Annealer) -> Work[None]:
        """Whoever was pushed away goes back as far as the others now allow."""
        spots, anchors = annealer.board.spots, annealer.springs.anchors
        prices = Prices(FORBIDDEN, FORBIDDEN if self.crossing_free else _CROSSING, 0)
        annealer.budget = Budget(annealer.budget.left + _RETURN_WORK * len(spots))
        for _ in range(_RETURNS):
            away = [v for v in self._order if abs(spots[v] - anchors[v]) > ROUNDING]
            yield from annealer.sweep(away, prices, MANY_TRIES)
