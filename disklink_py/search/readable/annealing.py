"""`readable` on a connected graph with short edges: sketch it, make it valid, and anneal it."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ...geometry.budget import Budget
from ...geometry.metrics import area_of
from ...options import EFFORT_FACTOR
from ...problem import Point, Problem
from ..grid.rounding import CLIP, CROSSING_PRICE, GridFitter, enlarged_plane
from ..inspection import crossings_of
from ..rules import disk_width, roomy_construction
from ..sketch.distances import ALL_PAIRS_UP_TO, wanted_distances
from ..sketch.fitting import on_fine_grid
from ..sketch.plane import plane_sketch
from ..work import Status, Work, phase
from .candidates import BestDrawing, Sketches
from .shapes.lattice import as_lattice

# These were tuned on the Rome and North graphs.
_WORK, _WORK_A_FURTHER_VERTEX, _VERTICES_INCLUDED = 3.5e6, 5000, 100
"""At normal effort: a second or two for a small graph."""
_LEAST_EFFORT = 0.5
"""With less work, annealing would seldom end valid, and all of it would be wasted."""
_VERTICES_IN_ALL_TRIES, _MOST_TRIES = 85, 3
"""A small graph is quick to draw and every flaw in it shows, so it gets several tries."""
_SKETCHES = 3
"""Further sketches to choose from, shared among the tries."""
_SAMPLED_EDGES, _PRICE_FALL = 2000, 1.3
"""A crossing's price falls as this power of the crossings an edge, as a move changes more."""
_ROOM, _ENLARGED_ROOM = 1.3, 2
"""Times the tightest scale: where mending starts, and enlarging."""
_LEAST_GAP, _LEAST_LARGE_GAP = 0.6, 0.75
"""In disk widths: the gap that most vertices of a crossing-free sketch need for mending."""
_MOST_ENLARGED = 4
"""Times a construction's area. Up to that, an enlarged sketch is still the better picture."""
_SHRINK, _LARGE_SHRINK = 1.8, 1.4
"""From the scale that mending needed to the one where annealing starts."""
_SWEEPS, _ATTEMPTS = 110, 6
_PLANE_COLD, _LARGE_COLD, _RETRY_COLD = 0.15, 0.3, 0.4
"""How far cooled annealing starts, where a hot one would undo more than it could redo."""
_REGROWTH, _MOST_FAULT_GROWTH = 1.09, 0.3
"""A box that stayed at fault grows by this, and by the share of the vertices at fault."""
_FIRST_POLISH, _FIRST_POLISH_SHARE, _POLISH, _POLISH_SHARE = 3, 1 / 8, 6, 1 / 4
"""Sweeps and work after mending and after annealing. More would change little."""
_PLANE_SHARE = 1 / 2
"""Of the work. Annealing that starts cool and without crossings needs less."""


class AnnealingSearch:
    """Each of its two searches gives its best drawing, or None if it found none of use."""

    def __init__(self, problem: Problem, rng: Random, status: Status) -> None:
        self.problem, self.status, self._rng = problem, status, rng
        self._effort = effort = EFFORT_FACTOR[problem.effort]
        self._is_planar, self._is_small = problem.rotation is not None, problem.n <= ALL_PAIRS_UP_TO
        further = max(0, problem.n - _VERTICES_INCLUDED)
        self._work = (_WORK + _WORK_A_FURTHER_VERTEX * further) * max(effort, _LEAST_EFFORT)
        tries: float = min(_VERTICES_IN_ALL_TRIES / problem.n * effort, _MOST_TRIES * effort**0.5)
        self._tries = max(1, round(tries))
        self._crossing_price = CROSSING_PRICE

    def with_crossings(self) -> Work[list[Point] | None]:
        yield from self._measure()
        sketch = yield from self._first_sketch()
        yield from self._price_crossings(sketch)
        scale = yield from self._make_valid(sketch)
        if scale is not None:
            yield from self._improve(sketch, scale)
        return self._best.points

    def without_crossings(self) -> Work[list[Point] | None]:
        yield from self._measure()
        for _ in range(self._tries):
            guide, crossings = yield from self._guide()
            if not crossings and (lattice := as_lattice(self.problem, guide)):
                return lattice
            sketch, gap = (yield from self._untangle(guide)) if crossings else (guide, 1.0)
            scale = yield from self._make_plane_valid(sketch, gap, was_untangled=crossings > 0)
            if scale is not None:
                yield from self._improve_plane(sketch, scale)
        return self._best.points

    @phase("measuring", share=0.05)
    def _measure(self) -> Work[None]:
        self._terms = yield from wanted_distances(self.problem.adjacency)
        self._sketches = Sketches(self.problem, self._terms, self._rng)
        self._best = BestDrawing(self.problem, self._terms, self.status)

    @phase("sketching", share=0.2)
    def _first_sketch(self) -> Work[list[complex]]:
        return (yield from self._sketches.first())

    def _price_crossings(self, sketch: Sequence[complex]) -> Work[None]:
        edges = self.problem.edges
        sample = edges[:: len(edges) // _SAMPLED_EDGES + 1]
        crossings = yield from crossings_of(on_fine_grid(sketch), sample)
        self._crossing_price /= max(1, crossings * len(edges) / len(sample) ** 2) ** _PRICE_FALL

    @phase("fitting to the grid", share=0.25)
    def _make_valid(self, sketch: Sequence[complex], least: float = 0) -> Work[float | None]:
        """Offer the sketch at the first scale from `least` that can be mended, and give that."""
        fitter = self._fitter(1)
        scale = max(fitter.tightest_scale(sketch) * _ROOM, least * disk_width(self.problem))
        found = yield from fitter.first_valid(sketch, scale)
        if found is None:
            if self._is_planar:
                yield from self._enlarge(sketch, scale * _ENLARGED_ROOM)
            return None
        annealer, scale = found
        yield from self._best.offer(annealer.board.points)
        if not self._is_planar and not self._sketches.is_bent:
            budget = self._budget(_FIRST_POLISH_SHARE)
            yield from self._best.offer((yield from fitter.polish(annealer, _FIRST_POLISH, budget)))
        return scale

    @phase("improving", share=1)
    def _improve(self, sketch: Sequence[complex], scale: float) -> Work[None]:
        for _ in range(self._tries):
            if self._is_small:
                choices = round(1 + _SKETCHES * self._effort / self._tries)
                sketch, _crossings = yield from self._sketches.best_of(choices)
            cold = 0.0 if self._is_small else _LARGE_COLD
            yield from self._anneal(sketch, scale, cold, 1 / self._tries)

    @phase("sketching", share=0.12)
    def _guide(self) -> Work[tuple[list[complex], int]]:
        """A sketch of a planar graph that may have crossings, and how many."""
        return (yield from self._sketches.best_of(1))

    @phase("untangling", share=0.35)
    def _untangle(self, guide: Sequence[complex]) -> Work[tuple[list[complex], float]]:
        sketch, gap = yield from plane_sketch(self.problem, self._terms, guide, self._rng)
        return (yield from self._sketches.turned(sketch)), gap

    def _make_plane_valid(
        self, sketch: Sequence[complex], gap: float, was_untangled: bool
    ) -> Work[float | None]:
        """The scale at which it is valid, if annealing from there is of use."""
        if was_untangled and not self._is_small:
            # Moves on the grid would only blur the even spacing that untangling left.
            yield from self._make_valid(sketch, _LEAST_LARGE_GAP / gap)
            return None
        return (yield from self._make_valid(sketch, _LEAST_GAP / gap))

    @phase("improving", share=0.5)
    def _improve_plane(self, sketch: Sequence[complex], scale: float) -> Work[None]:
        yield from self._anneal(sketch, scale, _PLANE_COLD, _PLANE_SHARE / self._tries)

    def _enlarge(self, sketch: Sequence[complex], scale: float) -> Work[None]:
        problem = self.problem
        found = yield from enlarged_plane(problem, sketch, scale)
        if found and area_of(found[0]) < _MOST_ENLARGED * area_of(roomy_construction(problem)[0]):
            yield from self._best.offer(found[0])

    def _anneal(
        self, sketch: Sequence[complex], roomy: float, cold: float, share: float
    ) -> Work[None]:
        """Anneal in a box well below the `roomy` scale, and let the box grow until it is valid."""
        if self._sketches.is_bent:  # Its springs would straighten it against the walls.
            return
        fitter, shrink = self._fitter(share), _SHRINK if self._is_small else _LARGE_SHRINK
        scale = max(fitter.tightest_scale(sketch), roomy / shrink)
        sweeps, clip = round(_SWEEPS * self._effort), CLIP if self._is_small else 0.0
        for _ in range(_ATTEMPTS):
            annealer = yield from fitter.on_board(sketch, scale, clip)
            if annealer is None:
                return
            if (yield from fitter.anneal(annealer, sweeps, cold)):
                budget = self._budget(share * _POLISH_SHARE)
                yield from self._best.offer((yield from fitter.polish(annealer, _POLISH, budget)))
                return
            sketch = [spot / scale for spot in annealer.board.spots]
            scale *= _REGROWTH + min(_MOST_FAULT_GROWTH, annealer.faults / self.problem.n)
            sweeps = round(_SWEEPS * self._effort / _ATTEMPTS)
            cold, clip = max(cold, _RETRY_COLD), 0.0

    def _budget(self, share: float) -> Budget:
        return Budget(round(self._work * share))

    def _fitter(self, share: float) -> GridFitter:
        price, budget = self._crossing_price, self._budget(share)
        return GridFitter(self.problem, self._terms, self._rng, self._is_planar, price, budget)
