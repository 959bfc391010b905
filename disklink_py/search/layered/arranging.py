"""From ordered rows to a valid drawing with straight edges, in as small a window as serves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from math import ceil, floor, log
from random import Random

from ..boxes.aligning import lines_of
from ..boxes.draft import Size
from ..boxes.enlarging import enlarge
from ..boxes.faults import find_faults, place_values
from ..boxes.limits import BOX_GAP, Limits, limits_of
from ..boxes.scanning import ScanPrices
from ..boxes.spacing import Pulls, space
from ..work import Work
from .ordering import RowOrder
from .rows import Rows

_ELBOW_ROOM = 1.1
"""The first window is this much wider than the widest row, for the edges that pass it."""
_FIRST_STEPS = 60
_STEPS = 36
"""Steps of spacing, from the order and in each later round."""
_MOST_TANGLE = 30_000
"""Pairs of edges that share a pair of rows, roughly. Beyond it, exploring and spacing cost more
than the whole budget, and only single moves mend the drawing."""
_EXPLORATIONS = 2
_EXPLORING = ScanPrices(entry=0.35, overlap=0.1)
"""At first a vertex may go where it does not fit to save a crossing, as spacing can then make
room. Each exploration adds as much again to these prices."""
_MENDING = ScanPrices(entry=4, overlap=6)
_HASTY = _MENDING._replace(crossing=0)
"""A large drawing cannot afford to count crossings."""
_MENDING_PASSES = 3
_HOPELESS = 0.8
_FEW = 20
"""With more faults than this a vertex, and these few, single moves are a waste of work."""
_MOST_ROUNDS = 12
_RESERVE = 5_000
"""Exploring leaves this much work for each row that an edge spans, to make the drawing valid."""
_OVERDRAFT = 0.5
"""The share of its first budget that a first valid drawing may cost on top."""
_GROWTH = 0.025
_FAULTS_A_DOUBLING = 2.5
_MOST_GROWTH = 0.5
"""After a round that leaves faults, the drawing grows: more for more faults, and each time."""
_HASTY_GROWTH = 0.15
"""A drawing grows by this much more where there is work for few rounds."""
_MOST_TILT = 0.8
_TOLERATED_TILT = 0.2
"""Growth goes mostly one way once the drawing's proportions are so far from the window's."""
_MOST_RAISE = 1.3
"""The most that two rows part in one round for the sake of their own flat edges."""
_GENTLE = 0.3
"""The strength of the springs while faults remain, which must not undo the growth."""
_FULL = 0.9
_MOST_GAP_FACTOR = 2.2
"""Gaps widen until the drawing has this share of the window's width, but only so many times."""
_HOLDING = 0.05
_ROOM_TO_GIVE = 100
"""The stiffness that holds an earlier picture, and how far it may widen, in the draft's units."""
_IN_LINE = 0.8
"""The ends of an edge are rounded together if their xs differ by less than so many units."""


class Arranger:
    """One attempt at placing. The drawing is centred on x = 0, between the window's walls."""

    def __init__(self, rows: Rows, window: Size, rng: Random) -> None:
        self._rows, self._draft, self._rng, self._window = rows, rows.draft, rng, window
        width, height = (side / rows.draft.unit for side in rows.least_size())
        self._zoom = max(1, height / window[1], _ELBOW_ROOM * width / window[0])
        self._is_small = rows.spans() ** 2 <= _MOST_TANGLE * (max(rows.rank) + 1)
        self._hopeless = _HOPELESS * rows.draft.n + _FEW
        self._reserve = min(rows.draft.budget.left / 2, _RESERVE * rows.spans())
        self._last_credit = -_OVERDRAFT * rows.draft.budget.left
        rows.draft.gap_factor = 1

    def line_up(self, ordering: RowOrder) -> None:
        """Centre each row, with a little room for each edge that passes it."""
        draft, gap = self._draft, BOX_GAP * self._draft.unit
        for row in ordering.rows:
            widths = [gap + (2 * draft.ws[v] if v < draft.n else 0) for v in row]
            ends = accumulate(widths, initial=-sum(widths) / 2)
            for v, (left, right) in zip(row, pairwise(ends), strict=True):
                if v < draft.n:
                    draft.xs[v] = (left + right) / 2
        self._set_levels()

    def straighten(self, ordering: RowOrder) -> Work[None]:
        """Make each edge straight, with the vertices on the sides of it that the order has."""
        self.line_up(ordering)
        if not self._is_small:
            return
        draft, limits, bodies = self._draft, Limits(), self._draft.bodies()
        for row in ordering.rows:
            for u, v in pairwise(v for v in row if v < draft.n):
                least = draft.ws[u] + draft.ws[v] + BOX_GAP * draft.unit
                limits.beside(bodies[v], u, u, 0, 1, least)
            for side in (-1, 1):
                nearest = None
                for v in row[::-side]:
                    if v < draft.n:
                        nearest = bodies[v]
                    elif nearest is not None:
                        a, b = ordering.passing[v - draft.n]
                        limits.beside_edge(draft, nearest, draft.incident[a][b], side)
            yield
        yield from space(draft, limits, replace(self._pulls(1), walls=self._walls), _FIRST_STEPS)

    def explore(self) -> Work[None]:
        """Let vertices jump to where their straight edges cross fewer others."""
        for times in range(_EXPLORATIONS + 1 if self._is_small else 0):
            if times and self._draft.budget.left < self._reserve:
                break
            if times:
                prices = ScanPrices(times * _EXPLORING.entry, times * _EXPLORING.overlap)
                yield from self._move_each(range(self._draft.n), prices)
            self._set_levels()
            self._set_gap_factor()
            yield from self._space(self._pulls(1))

    def make_valid(self) -> Work[None]:
        """Mend, and grow while that fails. In the end, enlarge."""
        rows, budget = self._rows, self._draft.budget
        for failures in range(_MOST_ROUNDS):
            faults = yield from self._mend()
            if not faults:
                return
            if budget.left < self._last_credit and faults > _FEW:
                break
            if faults > self._hopeless:  # Faults fall in proportion to the scale.
                factor = max(faults / self._hopeless, _MOST_RAISE)
                self._resize(factor, [ceil(factor * pitch) for pitch in rows.pitches])
                self._zoom *= factor
                continue
            growth = _GROWTH * failures + faults / self._draft.n / _FAULTS_A_DOUBLING
            growth = 1 + min(growth + _HASTY_GROWTH * (not self._is_unhurried), _MOST_GROWTH)
            # The window has the most to spare where the drawing is least like it.
            wide, high = self._draft.extent_in(self._window)
            tilt = max(-_MOST_TILT, min(_MOST_TILT, log(high / wide) / _TOLERATED_TILT))
            pitches = zip(rows.pitches, rows.clearing_pitches(), strict=True)
            raised = [ceil(min(max(old, need), _MOST_RAISE * old)) for old, need in pitches]
            self._resize(growth ** (1 + tilt), [round(p * growth ** (1 - tilt)) for p in raised])
            self._zoom = max(self._zoom, self._draft.windows(self._window))
            if self._is_small:
                yield from self._space(self._pulls(_GENTLE))
        yield from enlarge(self._draft, self._rng, in_rows=True)

    def hold(self, newcomers: Sequence[int]) -> Work[bool]:
        """Fit new vertices into an earlier picture, and mend that. Say whether it succeeded."""
        draft = self._draft
        left, _, right, _ = draft.frame()
        self._zoom = 2 * (max(-left, right) / draft.unit + _ROOM_TO_GIVE) / self._window[0]
        yield from self._move_each(newcomers, _EXPLORING)
        yield from place_values(draft)
        faults = len((yield from find_faults(draft)))
        for _ in range(_MENDING_PASSES):
            if faults:
                yield from self._space(Pulls((), list(draft.xs), _HOLDING))
                faults = yield from self._mend()
        return not faults

    @property
    def _is_unhurried(self) -> bool:
        return self._is_small and self._draft.budget.lasts

    @property
    def _walls(self) -> tuple[float, float]:
        half = self._zoom * self._window[0] * self._draft.unit / 2
        return -half, half

    def _set_levels(self) -> None:
        self._rows.set_levels(self._zoom * self._window[1] * self._draft.unit)

    def _pulls(self, strength: float) -> Pulls:
        springs = self._rows.springs()
        return Pulls([(u, v, grip * strength, pull * strength) for u, v, grip, pull in springs])

    def _space(self, pulls: Pulls) -> Work[None]:
        yield from place_values(self._draft)
        limits = yield from limits_of(self._draft, in_rows=True)
        yield from space(self._draft, limits, replace(pulls, walls=self._walls), _STEPS)

    def _move_each(self, vertices: Sequence[int], prices: ScanPrices) -> Work[None]:
        return self._rows.move_each(vertices, self._walls, prices, self._rng)

    def _mend(self) -> Work[int]:
        """Round to the grid, and move the vertices that are at fault. Give the faults left."""
        self._round()
        for left in reversed(range(_MENDING_PASSES + 1)):
            yield from place_values(self._draft)
            faults = yield from find_faults(self._draft)
            # With no work to spare, only the boxes give way, and not the edges' ends.
            movers = None if len(faults) <= _FEW or self._is_unhurried else 1
            culprits = {
                v for fault in faults if not fault.of_value for v in fault.vertices[:movers]
            }
            is_spent = self._draft.budget.left < self._last_credit and len(faults) > _FEW
            if not culprits or not left or is_spent or len(faults) > self._hopeless:
                break
            yield from self._move_each(
                sorted(culprits), _MENDING if self._is_unhurried or len(faults) <= _FEW else _HASTY
            )
        return len(faults)

    def _resize(self, widening: float, pitches: Sequence[float]) -> None:
        draft = self._draft
        left, _, right, _ = draft.frame()
        draft.xs[:] = [(x - (left + right) / 2) * widening for x in draft.xs]
        self._rows.put_rows(list(accumulate(pitches, initial=0)))

    def _set_gap_factor(self) -> None:
        """Width that the window has to spare goes into the gaps."""
        draft = self._draft
        spare = _FULL * self._zoom / draft.extent_in(self._window)[0]
        draft.gap_factor = max(1, min(draft.gap_factor * spare**2, _MOST_GAP_FACTOR))

    def _round(self) -> None:
        xs = self._draft.xs
        for line in lines_of(self._draft, _IN_LINE * self._draft.unit):
            x = floor(sum(xs[v] for v in line) / len(line) + 0.5)
            for v in line:
                xs[v] = x
