"""`readable` on one connected graph: from a quick first drawing to the best that its budget buys."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ..constructions.scale import area_of
from ..geometry.crossings import count_crossings
from ..problem import Layout, Point, Problem
from .distances import ALL_PAIRS_UP_TO, Term, wanted_distances
from .frame import on_fine_grid, upright
from .jiggle import enlarged
from .plane.embedding import choose_embedding
from .plane.relax import relax
from .plane.tutte import first_mesh
from .rules import roomy_construction
from .settle import CLIP, Settler
from .shapes import familiar_shape
from .stress import Sketcher, stress
from .work import EFFORT_FACTOR, Status, Work

SWEEPS = 110


def draw_component(problem: Problem, status: Status) -> Work[Layout]:
    """A valid drawing with disks apart, and without crossings if the graph is planar."""
    rng = Random(problem.seed)
    points = yield from familiar_shape(problem, rng)
    if points is not None:
        return Layout(points)
    if problem.rotation is not None:
        # Untangling takes a while, and in rare cases finds nothing.
        points, name = roomy_construction(problem)
        status.best = Layout(points, notes=[f"The search has not improved on {name}'s drawing."])
        yield
    status.stage = "sketching"
    terms = yield from wanted_distances(problem.adjacency)
    search = _Search(problem, terms, rng, status)
    yield from search.with_crossings() if problem.rotation is None else search.without_crossings()
    assert status.best is not None
    return status.best


class _Search:
    def __init__(
        self, problem: Problem, terms: Sequence[Sequence[Term]], rng: Random, status: Status
    ) -> None:
        self.problem, self.terms, self.rng, self.status = problem, terms, rng, status
        self.effort = EFFORT_FACTOR[problem.effort]
        self.small = problem.n <= ALL_PAIRS_UP_TO
        self.sketcher = Sketcher(terms, rng)
        self.allowance = (2.5e6 + 7000 * max(0, problem.n - 100)) * max(self.effort, 0.5)
        self.least_cost = float("inf")

    def settler(self, share: float) -> Settler:
        planar = self.problem.rotation is not None
        return Settler(self.problem, self.terms, self.rng, planar, self.allowance * share)

    def offer(self, points: list[Point]) -> None:
        """Keep a valid drawing if it is the best so far."""
        crossings = count_crossings(points, self.problem.edges) if self.small else 0
        strain = stress([complex(*point) for point in points], self.terms)
        cost = (strain + 0.02) * (crossings + 3) ** 0.7 * area_of(points) ** 0.9
        if cost < self.least_cost:
            self.least_cost, self.status.best = cost, Layout(points)

    def best_sketch(self, count: int) -> Work[tuple[list[complex], int]]:
        """Of a few sketches, the one with least stress and crossings, and its crossings."""
        rated = []
        for _ in range(count):
            sketch = yield from self.sketcher.sketch(15)
            crossings = count_crossings(on_fine_grid(sketch), self.problem.edges)
            rated.append(((crossings + 3) * stress(sketch, self.terms), crossings, sketch))
        _, crossings, sketch = min(rated, key=lambda entry: entry[0])
        return upright(sketch, self.problem.edges), crossings

    def with_crossings(self) -> Work[None]:
        sketch = yield from self.sketcher.sketch(7 if self.small else 15 + round(10 * self.effort**0.5))
        sketch = upright(sketch, self.problem.edges)
        self.status.fraction = 0.05 if self.small else 0.3
        scale = yield from self.mend(sketch, 1.5 if self.small else 1.0)
        if scale is None:
            spread, _ = yield from enlarged(self.problem, sketch, 200, self.rng, False)
            self.status.best = Layout(spread)
        elif self.small:
            sketch, _ = yield from self.best_sketch(round(1 + 3 * self.effort))
            yield from self.tighten(sketch, scale, 0.0, 1.0)

    def without_crossings(self) -> Work[None]:
        rotation, adjacency = self.problem.rotation, self.problem.adjacency
        assert rotation is not None
        if self.small:
            guide, crossings = yield from self.best_sketch(round(1 + 2 * self.effort))
        else:
            guide, crossings = (yield from self.sketcher.sketch(15)), 1
        if crossings:
            self.status.stage, self.status.fraction = "untangling", 0.1
            better, outer = yield from choose_embedding(rotation, guide, self.rng)
            mesh = yield from first_mesh(better, outer, self.rng)
            sweeps = round(min(70, 250_000 / self.problem.n) * self.effort**0.5)
            sketch = yield from relax(mesh, adjacency, self.terms, sweeps)
            sketch = upright(sketch, self.problem.edges)
        else:
            sketch = guide
        self.status.fraction = 0.4
        scale = yield from self.mend(sketch, 1.3 if self.small else 1.0)
        if scale is not None and self.small:
            yield from self.tighten(sketch, scale, PSTART, 0.5)
            if 0 < crossings <= self.problem.n / 2:
                # The sketch with crossings may untangle into a better embedding.
                yield from self.tighten(guide, scale, 0.0, 0.5, attempts=2)

    def mend(self, sketch: Sequence[complex], slack: float) -> Work[float | None]:
        """Offer the sketch at the first scale at which it can be made valid, and give that."""
        self.status.stage = "fitting to the grid"
        settler = self.settler(1.0)
        found = yield from settler.first_valid(sketch, settler.tightest_scale(sketch) * slack)
        if found is None:
            return None
        annealer, scale = found
        self.offer(annealer.board.points)
        yield
        self.status.stage = "improving"
        sweeps, share = (3, 0.1) if self.small else (round(4 + 12 * self.effort), 0.7)
        self.least_cost = float("inf")
        self.offer((yield from settler.polish(annealer, sweeps, self.allowance * share)))
        return scale

    def tighten(
        self, sketch: Sequence[complex], roomy: float, heat: float, share: float, attempts: int = 6
    ) -> Work[None]:
        """Anneal in a box well below the `roomy` scale, and let the box grow until it is valid."""
        settler = self.settler(share)
        scale = max(settler.tightest_scale(sketch), roomy / ROOMY)
        sweeps, clip = round(SWEEPS * self.effort * share), CLIP
        for _ in range(attempts):
            annealer = settler.place(sketch, scale, clip)
            if annealer is None:
                return
            if (yield from settler.anneal(annealer, sweeps, heat, self.status)):
                self.offer((yield from settler.polish(annealer, 6, self.allowance / 10)))
                return
            sketch = [spot / scale for spot in annealer.board.spots]
            scale *= 1.08 + min(0.3, annealer.faults / self.problem.n)
            sweeps, heat, clip = round(SWEEPS * self.effort / 6), 0.4, 0.0

PSTART = 0.15
ROOMY = 2.2
