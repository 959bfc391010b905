"""The convex theorem: the vertices at the rounded corners of a regular polygon."""

from __future__ import annotations

from ..geometry.metrics import at_origin
from ..graphs.circular_order import uncrossed_order
from ..graphs.orders import ranks
from ..problem import Layout, Problem
from .polygon import Polygon
from .scale import budget_for

_WORK_EACH, _MOST_WORK = 500, 3_000_000
"""For finding an order: a few rounds of moves on a small graph, and about a second at most."""


def convex(problem: Problem) -> Layout:
    """Draw any graph in strictly convex position, within O(n²) × O(n²)."""
    rank = ranks(circular_order(problem))
    polygon = Polygon(problem.n)
    r = textbook = polygon.textbook_radius(problem.radius)
    if not problem.textbook:
        r = polygon.least_radius([(rank[u], rank[v]) for u, v in problem.edges], problem.radius)
    corners = at_origin(polygon.rounded(r))
    return Layout(
        problem.geometry([corners[i] for i in rank]), (2 * textbook + 1) ** 2, {"polygon_radius": r}
    )


def circular_order(problem: Problem) -> list[int]:
    """The caller's order of the corners, or else one with few crossings."""
    if problem.order is not None:
        return list(problem.order)
    budget = budget_for(problem, _WORK_EACH, _MOST_WORK)
    return uncrossed_order(problem.adjacency, budget, problem.seed)
