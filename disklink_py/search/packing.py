"""Splits a graph into its components, and brings their drawings to one scale for packing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import dist
from statistics import median

from ..geometry.metrics import grid_size, stretched
from ..graphs.traversal import components, edges_of, restricted
from ..problem import Point, Problem
from .rules import least_gap

_SHORTER_EDGES = 1.5
"""A small component's edges may be this many times shorter than the largest component's."""
_EDGES_ACROSS = 20
"""An edge is long enough to see if this many span the largest component."""
_GAP_IN_EDGES = 1.5
"""Components look apart when the gap between them is clearly longer than an edge."""
_LONE_VERTEX_LENGTH = 2.0
"""Stands in for the edge length of a component without edges."""


def split(problem: Problem) -> list[tuple[list[int], Problem]]:
    """Each component's vertices and its own problem, the largest first."""
    parts = sorted(map(sorted, components(problem.adjacency)), key=len, reverse=True)
    if len(parts) == 1:
        return [(parts[0], problem)]
    found = []
    for part in parts:
        edges = edges_of(restricted(problem.adjacency, part))
        names = [problem.names[v] for v in part]
        pos = problem.pos and [problem.pos[v] for v in part]
        found.append((part, replace(problem, names=names, edges=edges, pos=pos)))
    return found


def to_one_scale(
    problems: Sequence[Problem], drawings: Sequence[Sequence[Point]]
) -> tuple[list[list[Point]], int]:
    """The drawings, enlarged where they would be specks beside the first, and a gap to suit."""
    lengths = [
        median([dist(points[u], points[v]) for u, v in problem.edges] or [_LONE_VERTEX_LENGTH])
        for problem, points in zip(problems, drawings, strict=True)
    ]
    wanted = min(lengths[0] / _SHORTER_EDGES, max(grid_size(drawings[0])) / _EDGES_ACROSS)
    factors = [max(1, int(wanted / length)) for length in lengths]
    enlarged = [stretched(points, (k, k)) for points, k in zip(drawings, factors, strict=True)]
    least = least_gap(problems[0]) + bool(problems[0].edges)
    return enlarged, max(least, round(_GAP_IN_EDGES * wanted))
