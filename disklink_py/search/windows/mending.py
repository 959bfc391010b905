"""Gives each vertex the nearest point without a fault, and hands on the faults that remain."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from math import inf, sqrt
from random import Random

from ...geometry.budget import Budget
from ...graphs.orders import smallest_last
from ...problem import Point, Problem
from ..headings import Headings
from ..sketch.fitting import extent
from ..work import Work
from .masks import BIT_AT, HalfPlanes, in_box, lowest, within
from .obstacles import Obstacle, obstacles
from .placement import Placement

_PATIENCE = 150
"""The visits that one new vertex's faults may take. Beyond that, they seldom go at all."""
_PATIENCE_A_FAULT, _MOST_FAULTS_A_VERTEX = 20, 1
"""For a drawing that is kept. One with more faults is better placed anew, core first."""
_SPARE_CANDIDATES = 2
_ROAMING_VISITS = 16
"""With each visit up to this many, a vertex's window may lie further from its home."""
_LEAST_ROAM = 0.02
"""The first such step as a share of the picture, if that is more than a window."""
_EASY = 20
"""A vertex with this many points of at most one fault is as easy to move as any."""
_VISIT_WORK, _OBSTACLE_WORK, _EDGE_WORK = 140, 5, 20
"""About the microseconds that a visit takes, and each obstacle and edge in it."""
_WORK_A_SLICE = 3000


@dataclass(frozen=True)
class Windows:
    """Where vertices may go."""

    homes: Sequence[complex]
    """The grid point that each would like best."""
    reach: float
    """A window's radius."""
    margin: float = 0
    """How far a vertex may leave the bounding box of the homes."""
    apart: bool = True
    """Whether disks that touch are at fault."""
    headings: Headings | None = None
    """For vertices that all start at home."""


class WindowSearch:
    """A search for a valid drawing at one scale. Crossings play no part in it."""

    def __init__(
        self, problem: Problem, windows: Windows, table: HalfPlanes, rng: Random, budget: Budget
    ) -> None:
        self._problem, self._windows, self._table = problem, windows, table
        self._rng, self._budget, self._pause = rng, budget, budget.left
        corner, size = extent(windows.homes)
        margin = windows.margin * (1 + 1j)
        self._low, self._high = corner - margin, corner + size + margin
        self._placement = Placement(
            problem, max(size.real, size.imag), windows.reach, windows.apart
        )
        self._roam = max(windows.reach, _LEAST_ROAM * max(size.real, size.imag))
        self._visits = [0] * problem.n
        self._ease = [self._ease_of(v, 0) for v in range(problem.n)]
        """How promising a visit to each vertex is, for what it costs."""

    @property
    def visits(self) -> int:
        return sum(self._visits)

    def run(self, kept: Collection[int] = ()) -> Work[list[Point] | None]:
        """A valid drawing in which pinned vertices are at home, or None.

        Those `kept` start at home too. Of the others the densest core comes first, and each fault
        is mended before the next vertex comes: a hub can move only while few disks are in the way.
        """
        problem, placement = self._problem, self._placement
        at_home = problem.pinned.union(kept)
        for v in sorted(at_home):
            placement.put(v, self._windows.homes[v])
            yield from self._charged(_VISIT_WORK + _EDGE_WORK * len(problem.adjacency[v]))
            if len(placement.faults) > _MOST_FAULTS_A_VERTEX * problem.n:
                return None
        if not (yield from self._mend(_PATIENCE + _PATIENCE_A_FAULT * len(placement.faults))):
            return None
        for v in smallest_last(problem.adjacency):
            if v not in at_home:
                yield from self._charged(self._visit(v, inf))
                if not (yield from self._mend(_PATIENCE)):
                    return None
        return placement.points

    def _mend(self, patience: int) -> Work[bool]:
        """Visit a vertex of some fault, again and again, and say whether all faults went."""
        placement, rng, pinned = self._placement, self._rng, self._problem.pinned
        for _ in range(patience):
            if not placement.faults or not self._budget.lasts:
                break
            movable = [v for v in rng.choice(list(placement.faults)) if v not in pinned]
            if not movable:
                return False
            (v,) = rng.choices(movable, [self._ease[v] for v in movable])
            yield from self._charged(self._visit(v, len(placement.faults_at[v])))
        return not placement.faults

    def _charged(self, work: int) -> Work[None]:
        self._budget.charge(work)
        if self._budget.left < self._pause:
            self._pause = self._budget.left - _WORK_A_SLICE
            yield

    def _visit(self, v: int, most_faults: float) -> int:
        """Move `v` to the best point of a window, unless it has more faults. Gives the work."""
        placement, reach = self._placement, self._windows.reach
        low, high = self._bounds_of(v)
        centre = self._next_centre(v, low, high)
        near = placement.vicinity(v, centre, reach)
        found = obstacles(placement, near, self._table)
        allowed = within(reach) & in_box(self._table, low - centre, high - centre)
        allowed &= ~BIT_AT.get(placement.spots[v] - centre, 0)
        best = None
        for expected, offset in self._candidates(v, found, allowed):
            if expected > most_faults:
                break
            faults = placement.faults_on(centre + offset, near)
            if len(faults) <= most_faults:
                best, most_faults = (centre + offset, faults), len(faults) - 1
        if best is not None:
            placement.move(v, *best)
        return _VISIT_WORK + _OBSTACLE_WORK * len(found) + _EDGE_WORK * len(near.between)

    def _bounds_of(self, v: int) -> tuple[complex, complex]:
        """Two corners of the box that it may move in."""
        headings, spots, low, high = (
            self._windows.headings,
            self._placement.spots,
            self._low,
            self._high,
        )
        if headings is None:
            return low, high
        if headings.axis:
            least, most = headings.range_of(v, lambda u: spots[u].imag)
            return complex(low.real, max(low.imag, least)), complex(high.real, min(high.imag, most))
        least, most = headings.range_of(v, lambda u: spots[u].real)
        return complex(max(low.real, least), low.imag), complex(min(high.real, most), high.imag)

    def _next_centre(self, v: int, low: complex, high: complex) -> complex:
        """Its home at first. A window that it has seen would hold little that is new."""
        centre, rng = self._windows.homes[v], self._rng
        if visits := self._visits[v]:
            roam = self._roam * sqrt(min(visits, _ROAMING_VISITS))
            centre += complex(rng.uniform(-roam, roam), rng.uniform(-roam, roam))
        self._visits[v] += 1
        x, y = (
            min(max(centre.real, low.real), high.real),
            min(max(centre.imag, low.imag), high.imag),
        )
        return complex(round(x), round(y))

    def _candidates(
        self, v: int, found: list[Obstacle], allowed: int
    ) -> Iterator[tuple[int, complex]]:
        """Points with the faults that the masks expect there, the fewest first.

        Each kind has a spare or two, since masks may be wrong at their borders.
        """
        once = twice = thrice = 0
        for mask, _, _ in found:
            thrice |= twice & mask
            twice |= once & mask
            once |= mask
        free, single, ease = allowed & ~once, allowed & once & ~twice, self._ease
        ease[v] = self._ease_of(v, _EASY if free else single.bit_count())
        for _ in range(1 + _SPARE_CANDIDATES):
            if free:
                yield 0, lowest(free)
                free &= free - 1
        # A fault is best handed on to vertices that will get rid of it.
        ways = [
            ((ease[a] + ease[b]) * self._rng.random(), mask & single)
            for mask, a, b in found
            if mask & single
        ]
        for _, mask in sorted(ways, reverse=True)[:_SPARE_CANDIDATES]:
            yield 1, lowest(mask)
        if double := allowed & twice & ~thrice:
            yield 2, lowest(double)
        yield 3, 0j

    def _ease_of(self, v: int, choices: int) -> float:
        if v in self._problem.pinned:
            return 0.0
        return (1 + min(choices, _EASY)) / max(1, len(self._problem.adjacency[v])) ** 2
