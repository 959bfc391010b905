"""`compact`: the least area that the search can find. Disks may touch."""

from __future__ import annotations

from collections.abc import Callable
from math import gcd
from random import Random

from ...geometry.budget import Budget
from ...geometry.metrics import area_lower_bound, area_of, at_origin, stretched
from ...geometry.predicates import Points
from ...options import EFFORT_FACTOR
from ...problem import Layout, Point, Problem, Search
from ..grid.board import MOST_POINTS
from ..inspection import crossings_of, passes_check
from ..readable import draw_afresh
from ..rules import TOO_LARGE, construction, is_too_large, on_lattice, plane_constructions
from ..windows.in_place import has_long_edges
from ..work import Status, Work, phase, reported, watched
from .exhaustive import try_smaller_boxes
from .networks import shrink_network
from .rivals import rivals
from .shrinker import Shrinker, shrinking_work

TINY = 10
"""The most vertices for which an exhaustive search is begun."""
_MOST_TINY_AREA = 120
"""The tables for a larger box would take up the whole budget."""
_PROOF_WORK = 2_000_000
"""Enough for nearly all graphs of up to seven vertices."""
_LARGEST_FINE_RADIUS = 3
"""Around larger disks, a search on every grid line is too slow, and gains too little."""
_HEAD_START = 4
"""Shrinking seldom takes more than this factor off `readable`'s area."""
_TIDYING_WORK = 3000
"""For each vertex: a few dozen visits."""


def compact(problem: Problem) -> Search:
    """Never larger than `readable`, and crossing-free if the graph is planar.

    The detail `least_possible` is true only where the lower bound or an exhaustive search proves
    that no smaller drawing exists. `only_without_crossings` marks a proof for planar drawings.
    """
    status = Status(fallback=lambda: Layout(problem.geometry(construction(problem)[0])))
    return reported(_Compaction(problem, status).run(), status)


class _Compaction:
    def __init__(self, problem: Problem, status: Status) -> None:
        self.problem, self.status = problem, status
        self._effort, self._rng = EFFORT_FACTOR[problem.effort], Random(problem.seed)
        self._degree = max(map(len, problem.adjacency), default=0)
        self._least_area = area_lower_bound(problem.n, self._degree, problem.radius)
        self._points: list[Point] = []

    def run(self) -> Work[Layout]:
        start = yield from self._draw_readably()
        yield from self._drop_empty_lines(start)
        yield from self._try_plain_constructions()
        yield from self._shrink(start)
        yield from self._try_tight_constructions()
        exhausted = yield from self._try_every_placement()
        yield from self._tidy()
        return self._layout(exhausted)

    @phase("sketching", share=0.35)
    def _draw_readably(self) -> Work[list[Point]]:
        inner = Status()
        shown: Layout | None = None

        def follow() -> None:
            nonlocal shown
            self.status.stage = inner.stage
            if inner.best is not None and inner.best is not shown:
                shown = inner.best
                self._offer(inner.best.points, wins_ties=True)

        layout = yield from watched(draw_afresh(self.problem, inner), follow)
        self._offer(layout.points, wins_ties=True)
        return list(layout.points)

    def _drop_empty_lines(self, points: list[Point]) -> Work[None]:
        """A grid or a path needs nothing more."""
        across, up = (gcd(*(point[axis] for point in points)) or 1 for axis in (0, 1))
        divided = [(x // across, y // up) for x, y in points]
        if across * up > 1 and (yield from passes_check(divided, self.problem)):
            self._offer(divided)

    @phase("trying the constructions", share=0.02)
    def _try_plain_constructions(self) -> Work[None]:
        if self._can_improve and self.problem.rotation is not None:
            for points, _ in plane_constructions(self.problem):
                self._offer(points)
                yield

    @phase("shrinking", share=0.85)
    def _shrink(self, start: list[Point]) -> Work[None]:
        """`readable`'s short edges shrink best, unless a construction is far ahead."""
        if not self._can_improve or is_too_large(self.problem):
            return
        problem, best = self.problem, self._points
        work = shrinking_work(problem) * self._effort
        if area_of(start) <= _HEAD_START * area_of(best):
            yield from self._shrink_on_lattice(start, work)
        # A board has not yet had its turn on every grid line, on a network, or on a construction.
        is_unbeaten = self._points is best and area_of(best) < area_of(start)
        is_new = on_lattice(problem)[1] > 1 or _is_a_network(problem, start) or is_unbeaten
        if is_new and self._fits_a_board():
            shrinker = Shrinker(problem, self._rng, Budget(round(work / 2)))
            yield from shrinker.shrink(self._points, self._least_area, self._offer)

    def _shrink_on_lattice(self, start: list[Point], work: float) -> Work[None]:
        small, step = on_lattice(self.problem)
        coarse = [(x // step, y // step) for x, y in at_origin(start)]

        def report(points: list[Point]) -> None:
            self._offer(stretched(points, (step, step)))

        if _is_a_network(small, coarse):
            yield from shrink_network(small, coarse, self._rng, report)
        elif area_of(coarse) <= MOST_POINTS:
            least = area_lower_bound(small.n, self._degree, small.radius)
            yield from Shrinker(small, self._rng, Budget(round(work))).shrink(coarse, least, report)

    @phase("trying the constructions", share=0.2)
    def _try_tight_constructions(self) -> Work[None]:
        problem = self.problem
        methods: list[Callable[[Problem], Layout]] = []
        if self._can_improve:
            methods = rivals(problem, area_of(self._points), self._least_area)
        for method in methods:
            points = list(method(problem).points)
            yield
            if area_of(points) < area_of(self._points) and not (
                problem.rotation is not None and (yield from crossings_of(points, problem.edges))
            ):
                self._offer(points)

    @phase("trying every placement", share=0.6)
    def _try_every_placement(self) -> Work[bool]:
        """Say whether that proved the drawing least."""
        area = area_of(self._points)
        if not self._can_improve or self.problem.n > TINY or area > _MOST_TINY_AREA:
            return False
        budget, areas = Budget(round(_PROOF_WORK * self._effort)), range(self._least_area, area)
        return (yield from try_smaller_boxes(self.problem, areas, budget, self._offer))

    @phase("tidying", share=1)
    def _tidy(self) -> Work[None]:
        """Fewer crossings and shorter edges in the same box."""
        problem, before = self.problem, self._points
        if not problem.n or is_too_large(problem) or not self._fits_a_board():
            return
        budget = Budget(round(_TIDYING_WORK * problem.n * self._effort))
        after = yield from Shrinker(problem, Random(problem.seed), budget).uncross(before)
        crossings = yield from crossings_of(after, problem.edges)
        self._offer(after, wins_ties=crossings <= (yield from crossings_of(before, problem.edges)))

    def _layout(self, exhausted: bool) -> Layout:
        layout = Layout(
            self.problem.geometry(self._points),
            details={"least_possible": exhausted or not self._can_improve},
        )
        if exhausted and self._can_improve and self.problem.rotation is not None:
            layout.details["only_without_crossings"] = True
        if is_too_large(self.problem):
            layout.notes.append(f"The graph has {TOO_LARGE}, so a construction drew it.")
        return layout

    def _offer(self, points: Points, wins_ties: bool = False) -> None:
        """Keep a valid drawing if it is the smallest so far."""
        if not self._points or area_of(points) < area_of(self._points) + wins_ties:
            self._points = at_origin(points)
            self.status.best = Layout(
                self.problem.geometry(self._points), details={"least_possible": False}
            )

    @property
    def _can_improve(self) -> bool:
        return area_of(self._points) > self._least_area

    def _fits_a_board(self) -> bool:
        return (
            area_of(self._points) <= MOST_POINTS
            and self.problem.radius <= _LARGEST_FINE_RADIUS
            and not _is_a_network(self.problem, self._points)
        )


def _is_a_network(problem: Problem, points: list[Point]) -> bool:
    return problem.rotation is None and has_long_edges(problem, [complex(*p) for p in points])
