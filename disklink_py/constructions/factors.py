"""The stretching lemma, and the least factors that do its job.

Stretching never shortens a distance, so factors that work go on working when they grow.
"""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from typing import TypeAlias

from ..geometry.budget import Budget
from ..geometry.checker import cut_footprints, overlaps
from ..geometry.figure import Geometry
from ..geometry.metrics import grid_size, stretched
from ..geometry.predicates import squared_distance
from ..problem import Edge, Layout, Point, Problem
from .scale import radius_factor

Factors: TypeAlias = tuple[int, int]
_Demand: TypeAlias = tuple[int, int, int, int]
"""(dx, dy, wx, wy): the segment from the origin to d must clear the disk at w. With d = 0 it
stands for a second disk at the origin."""

_ROUNDS = 40
"""Each costs a full check. A handful is the rule; this only bounds the worst case."""
_WORK = 300_000
"""Demands tested in the branch and bound: under a second, and reached only by huge factors."""
_DEMANDS_A_ROUND = 100
"""And one for every two vertices: collecting them then costs less than the check's index."""


def lemma_factors(points: Sequence[Point], edges: Sequence[Edge], radius: Fraction) -> Factors:
    """2Y and 2X, for the greatest spans X and Y of any edge. No factor is less than 1."""
    span_x = max((abs(points[u][0] - points[v][0]) for u, v in edges), default=0)
    span_y = max((abs(points[u][1] - points[v][1]) for u, v in edges), default=0)
    s = radius_factor(radius)
    return s * max(1, 2 * span_y), s * max(1, 2 * span_x)


def least_factors(points: Sequence[Point], edges: Sequence[Edge], radius: Fraction) -> Factors:
    """The valid factors of least area, for distinct points with no vertex on an edge.

    It solves for the few demands known so far, asks the checker which ones that breaks, and
    repeats. Should the work run out, the result is still valid and no worse than the lemma's.
    """
    fallback = lemma_factors(points, edges, radius)
    size = grid_size(points)
    # Long edges make the hardest demands, so they are asked first.
    by_length = sorted(edges, key=lambda e: -_box_area(points[e[0]], points[e[1]]))
    demands: list[_Demand] = []
    factors = (1, 1)
    budget = Budget(_WORK)
    for _ in range(_ROUNDS):
        broken = _broken_demands(points, by_length, radius, factors)
        if not broken:
            return factors
        while broken:
            worst = min(broken, key=lambda demand: _slack(demand, factors))
            demands.append(worst)
            factors = _solve(demands, size, radius, fallback, budget)
            broken = [demand for demand in broken if not _met(demand, factors, radius)]
    return fallback


def stretch_layout(problem: Problem, points: Sequence[Point]) -> Layout:
    """A grid drawing that starts at (0, 0), stretched in the form that the problem asks for."""
    choose = lemma_factors if problem.textbook else least_factors
    factors = choose(points, problem.edges, problem.radius)
    details: dict[str, int | float | bool | str] = {"x_factor": factors[0], "y_factor": factors[1]}
    return Layout(problem.geometry(stretched(points, factors)), details=details)


def _box_area(a: Point, b: Point) -> int:
    return (abs(a[0] - b[0]) + 1) * (abs(a[1] - b[1]) + 1)


def _broken_demands(
    points: Sequence[Point], edges: Sequence[Edge], radius: Fraction, factors: Factors
) -> list[_Demand]:
    """Some of the demands that the factors break; none only if the drawing is valid."""
    moved = stretched(points, factors)
    most = _DEMANDS_A_ROUND + len(points) // 2
    triples = [(u, u, w) for u, w in islice(overlaps(Geometry.of_disks(moved, (), radius)), most)]
    if not triples:
        # A grid point off an edge's line makes a cross product of at least 1 with the edge, and
        # so of at least the product of the factors now. That clears all short edges.
        safe = (factors[0] * factors[1] * radius.denominator) ** 2 // radius.numerator**2
        long = [
            (u, v)
            for u, v in edges
            if (moved[u][0] - moved[v][0]) ** 2 + (moved[u][1] - moved[v][1]) ** 2 > safe
        ]
        triples = [
            (*long[i], w)
            for i, w in islice(cut_footprints(Geometry.of_disks(moved, long, radius)), most)
        ]
    demands = []
    for u, v, w in triples:
        (ux, uy), (vx, vy), (wx, wy) = points[u], points[v], points[w]
        demands.append((vx - ux, vy - uy, wx - ux, wy - uy))
    return demands


def _squared_gap(demand: _Demand, factors: Factors) -> tuple[int, int]:
    (dx, dy, wx, wy), (fx, fy) = demand, factors
    above, below = squared_distance((0, 0), (dx * fx, dy * fy), (wx * fx, wy * fy))
    return above, below if dx or dy else 4 * below


def _slack(demand: _Demand, factors: Factors) -> float:
    above, below = _squared_gap(demand, factors)
    return above / below


def _met(demand: _Demand, factors: Factors, radius: Fraction) -> bool:
    above, below = _squared_gap(demand, factors)
    return above * radius.denominator**2 >= below * radius.numerator**2


def _solve(
    demands: list[_Demand], size: tuple[int, int], radius: Fraction, known: Factors, budget: Budget
) -> Factors:
    """The factors of least area that meet the demands, by branch and bound on the x factor."""
    width, height = size[0] - 1, size[1] - 1

    def rank(fx: int, fy: int) -> tuple[int, int, int]:
        return (width * fx + 1) * (height * fy + 1), fx, fy

    def least_y(fx: int, low: int, high: int) -> int:
        """The least y factor from low to high − 1 that goes with fx, or else high."""
        for demand in reversed(demands):
            above, middle = high, low
            while low < above:
                budget.charge(1)
                if _met(demand, (fx, middle), radius):
                    above = middle
                else:
                    low = middle + 1
                middle = (low + above) // 2
        return low

    best = rank(*known)
    most_x = best[0] // width if width else 1
    too_high = best[0] // height + 1 if height else 2
    # An entry stands for the x factors from first to last. They need y factors of at least
    # `low`, and `high` is known to do for all of them, or is too high to matter.
    low = least_y(most_x, 1, too_high)
    queue = [(rank(1, low), 1, most_x, low, too_high)]
    while queue and budget.lasts and queue[0][0] < best:
        _, first, last, low, high = heapq.heappop(queue)
        if low == too_high:
            continue
        best = min(best, rank(last, low))
        if first < last and low < high:
            middle = (first + last) // 2
            needed = least_y(middle, low, high)
            heapq.heappush(queue, (rank(first, needed), first, middle, needed, high))
            heapq.heappush(queue, (rank(middle + 1, low), middle + 1, last, low, needed))
            if needed < too_high:
                best = min(best, rank(middle, needed))
        else:
            best = min(best, rank(first, low))
    return best[1], best[2]
