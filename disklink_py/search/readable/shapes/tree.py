"""A bushy tree, set out tidily as `layered` does it, where that costs little area."""

from __future__ import annotations

from itertools import accumulate

from ....geometry.metrics import area_of
from ....problem import Point, Problem
from ...rules import is_roomy, least_gap
from ...sketch.distances import hops_from
from ...sketch.tidy_tree import tidy_xs

_MOST_AREA = 6
"""Squares of the least gap for each vertex. The search needs about 2, and wide trees far more."""
_FALL = 0.4
"""A level lies this much lower for each unit that its widest edge runs."""


def as_hierarchy(problem: Problem) -> list[Point] | None:
    """The levels of a tree that branches from vertex 0 or its centre to leaves of like depth."""
    n, adjacency = problem.n, problem.adjacency
    leaves = [v for v in range(n) if len(adjacency[v]) == 1]
    if len(problem.edges) != n - 1 or n > 2 * len(leaves) + 2:
        return None
    from_first = hops_from(adjacency, 0)
    from_end = hops_from(adjacency, from_first.index(max(from_first)))
    from_other_end = hops_from(adjacency, from_end.index(max(from_end)))
    centre = min(range(n), key=lambda v: max(from_end[v], from_other_end[v]))
    for root, depth in ((0, from_first), (centre, hops_from(adjacency, centre))):
        shallowest = min((depth[v] for v in leaves), default=0)
        if len(adjacency[root]) >= 2 and 2 <= max(depth) <= shallowest + 1:
            return _in_levels(problem, root, depth)
    return None


def _in_levels(problem: Problem, root: int, depth: list[int]) -> list[Point] | None:
    gap, rings = least_gap(problem), enumerate(problem.adjacency)
    children = [sorted(u for u in ring if depth[u] > depth[v]) for v, ring in rings]
    xs = tidy_xs([root], children, [gap / 2] * problem.n, {})
    runs = [0] * max(depth)
    for u, v in problem.edges:
        level = min(depth[u], depth[v])
        runs[level] = max(runs[level], abs(xs[u] - xs[v]))
    falls = [max(gap, round(1 + run * _FALL)) for run in runs]
    while True:
        ys = list(accumulate(falls, initial=0))
        points = [(x, -ys[level]) for x, level in zip(xs, depth, strict=True)]
        if area_of(points) > _MOST_AREA * gap * gap * problem.n:
            return None
        if is_roomy(points, problem):
            return points
        falls = [fall + 1 for fall in falls]
