"""Lowers the stress of a crossing-free sketch without ever letting edges cross."""

from __future__ import annotations

from collections.abc import Sequence

from ...work import Work
from ..distances import Term
from ..springs import StressSprings
from .barriers import Barrier, barriers_at, energy, narrowest_gap, newton_step
from .mesh import Mesh
from .widening import TIGHT, Widener

# Lengths are in edge lengths.
_PUSH = 0.06
"""A barrier's strength beside that of a vertex's springs: weak, so as to bend the shape little."""
_VERTICES_A_PUSH, _MOST_PUSHES = 300, 4
"""Pressure adds up across a large graph, so its barriers are up to four times as strong."""
_START_SCALE = 1.1
"""The sketch starts a little larger than suits its springs, which leaves room to move."""
_MOMENTUM = 0.8
"""The share of its last step that a vertex repeats. Long bends straighten far sooner with it."""
_LONGEST_STEP = 0.4
"""Less than the reach of a barrier, so that none is met unprepared."""
_TRUSTED_STEPS_A_GAP = 5
"""A step this many times shorter than the narrowest gap needs no test."""
_ALLOWED_RISE = 0.5
"""Of the barriers' energy in one step, so that momentum can carry a vertex over a bump."""
_STEP_TRIES, _STEP_SHRINK = 3, 3
"""A step that fails its test is cut to a third, twice, and then given up."""
_VERTICES_A_SLICE = 64
"""Some milliseconds between two pauses."""
_FINAL_SWEEPS = 3
"""At the end the tightest spot sets the size of the whole grid, so these widen with more care."""
_ONE_IN = 10
"""The gap reported is that of all but one vertex in so many: the grid stage mends those."""
_LEAST_GAP = TIGHT / 10
"""A smaller one would ask for a grid too large to search."""


def relax(
    mesh: Mesh, adjacency: Sequence[Sequence[int]], terms: Sequence[Sequence[Term]], sweeps: int
) -> Work[tuple[list[complex], float]]:
    """The vertices after `sweeps` steps each, and the gap that nine in ten have around them.

    Edges end up about 1 long.
    """
    n = len(adjacency)
    relaxation, widener = _Relaxation(mesh, n), Widener(mesh, n)
    yield from relaxation.prepare(adjacency, terms)
    for sweep in range(sweeps):
        tight = yield from relaxation.sweep()
        yield from widener.widen(tight, final=sweeps - sweep <= _FINAL_SWEEPS)
    gaps = sorted(narrowest_gap(barriers_at(mesh, v)) for v in range(n))
    return mesh.spots[:n], max(gaps[n // _ONE_IN], _LEAST_GAP)


class _Relaxation:
    def __init__(self, mesh: Mesh, n: int) -> None:
        self.mesh, self.springs = mesh, StressSprings([], [], 1.0)
        self.push = 0.0
        self.speeds = [0j] * n

    def prepare(
        self, adjacency: Sequence[Sequence[int]], terms: Sequence[Sequence[Term]]
    ) -> Work[None]:
        """Tie the springs, and scale the sketch to suit them."""
        n, spots = len(adjacency), self.mesh.spots
        product = square = weights = 0.0
        for v, own in enumerate(terms):
            self.springs.add([own], [adjacency[v]])
            for u, wanted, weight in own:
                drawn = abs(spots[v] - spots[u])
                product += weight * wanted * drawn
                square += weight * drawn * drawn
                weights += weight
            if v % _VERTICES_A_SLICE == 0:
                yield
        spots[:] = [z * _START_SCALE * product / square for z in spots]
        self.push = _PUSH * min(_MOST_PUSHES, 1 + n / _VERTICES_A_PUSH) * weights / n

    def sweep(self) -> Work[list[int]]:
        """Move each vertex once, and give those that are in a tight spot."""
        tight = []
        for v in range(len(self.speeds)):
            if self._move(v) < TIGHT:
                tight.append(v)
            if v % _VERTICES_A_SLICE == 0:
                yield
        return tight

    def _move(self, v: int) -> float:
        """Move one vertex, and give the narrowest gap that it had."""
        mesh, spots = self.mesh, self.mesh.spots
        mesh.make_delaunay(v)
        self.springs.refresh((v,), spots)
        force, stiffness = self.springs.force(v, spots)
        barriers = barriers_at(mesh, v)
        step = newton_step(force, stiffness, barriers, self.push) + _MOMENTUM * self.speeds[v]
        if abs(step) > _LONGEST_STEP:
            step *= _LONGEST_STEP / abs(step)
        step *= mesh.leeway(v, step)
        here, gap = spots[v], narrowest_gap(barriers)
        if abs(step) > gap / _TRUSTED_STEPS_A_GAP:
            step = self._tested(v, step, force, stiffness, barriers)
        spots[v], self.speeds[v] = here + step, step
        return gap

    def _tested(
        self, v: int, step: complex, force: complex, stiffness: float, barriers: list[Barrier]
    ) -> complex:
        """As much of a long step as pays: the barriers are far from quadratic over its length."""
        spots = self.mesh.spots
        here, allowed = spots[v], energy(barriers) + _ALLOWED_RISE
        for _ in range(_STEP_TRIES):
            spots[v] = here + step
            gain = (force.conjugate() * step).real - stiffness * abs(step) ** 2 / 2
            if energy(barriers_at(self.mesh, v)) < allowed + gain / self.push:
                return step
            step /= _STEP_SHRINK
        return 0j
