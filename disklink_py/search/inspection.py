"""The exact checks of `geometry`, with the pauses that a search needs on a large graph."""

from __future__ import annotations

from collections.abc import Sequence

from ..geometry.checker import overlaps
from ..geometry.crossings import crossings_in_parts
from ..geometry.index import PointTree
from ..geometry.predicates import cuts
from ..problem import Edge, Point, Problem
from .work import Work

_EDGES_A_SLICE = 64
_FEW_EDGES = 300
"""Their crossings take a millisecond or two in all."""


def crossings_of(points: Sequence[Point], edges: Sequence[Edge]) -> Work[int]:
    total = 0
    for count in crossings_in_parts(points, edges):
        total += count
        if len(edges) > _FEW_EDGES:
            yield
    return total


def cuts_of(points: Sequence[Point], problem: Problem, most: int) -> Work[list[tuple[int, int]]]:
    """Each edge's index with each vertex whose disk it cuts, until there are more than `most`."""
    radius, tree = problem.radius, PointTree(points, problem.edges)
    found: list[tuple[int, int]] = []
    for edge, (u, v) in enumerate(problem.edges):
        if edge % _EDGES_A_SLICE == 0:
            yield
        near = sorted(tree.near(u, v, radius.numerator**2, radius.denominator**2))
        found += [(edge, w) for w in near if cuts(points[u], points[v], points[w], radius)]
        if len(found) > most:
            break
    return found


def passes_check(points: Sequence[Point], problem: Problem) -> Work[bool]:
    """Whether this is a valid drawing."""
    return not any(overlaps(problem.geometry(points))) and not (
        yield from cuts_of(points, problem, 0)
    )
