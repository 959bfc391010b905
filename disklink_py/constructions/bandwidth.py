"""The bandwidth theorem: Erdős's parabola modulo a prime, stretched."""

from __future__ import annotations

from dataclasses import dataclass

from ..graphs.cuthill_mckee import bandwidth_of, narrow_order
from ..graphs.orders import ranks
from ..problem import Layout, Point, Problem
from .factors import stretch_layout
from .primes import prime_from
from .scale import budget_for, radius_factor

_WORK_EACH, _MOST_WORK = 500, 2_000_000
"""For finding an order: some dozens of passes over the graph, and about a second at most."""


@dataclass(frozen=True)
class Parabola:
    """The drawing before it is stretched."""

    order: list[int]
    bandwidth: int
    """That of this order. The graph may have a narrower one."""
    prime: int
    points: list[Point]


def parabola(problem: Problem) -> Parabola:
    """Put the i-th vertex at (i, i² mod p), for the least prime p above the bandwidth.

    No three of p consecutive points are collinear, so no vertex lies on an edge.
    """
    if problem.order is None:
        order = narrow_order(
            problem.adjacency, budget_for(problem, _WORK_EACH, _MOST_WORK), problem.seed
        )
    else:
        order = list(problem.order)
    width = bandwidth_of(problem.adjacency, order)
    p = prime_from(width + 1)
    return Parabola(order, width, p, [(i, i * i % p) for i in ranks(order)])


def bandwidth(problem: Problem) -> Layout:
    """Draw any graph, in an area that is linear in n while the bandwidth stays fixed."""
    plan = parabola(problem)
    layout = stretch_layout(problem, plan.points)
    # The grid is n × p and every span is below p, so both factors are below 2p.
    layout.bound = problem.n * plan.prime * (2 * plan.prime * radius_factor(problem.radius)) ** 2
    layout.details = {"bandwidth_reached": plan.bandwidth, "prime": plan.prime, **layout.details}
    return layout
