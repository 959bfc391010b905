"""Orders of the vertices around a circle in which few chords cross."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from random import Random

from ..geometry.budget import Budget
from ..geometry.chords import crossing_chords
from ..geometry.predicates import Edge
from .orders import depth_first, ranks
from .outerplanarity import outerplanar_order
from .traversal import Adjacency, components, edges_of, restricted

_STARTS = 3
"""Depth-first orders to improve. A connected graph that is not complete has this many vertices."""


def uncrossed_order(adjacency: Adjacency, budget: Budget, seed: int) -> list[int]:
    """An order with few crossings: none in an outerplanar component."""
    random = Random(seed)
    order = []
    for part in components(adjacency):
        part.sort()
        if any(len(adjacency[v]) < len(part) - 1 for v in part):
            share = budget.share(len(part), len(adjacency))
            found = _order_connected(restricted(adjacency, part), share, random)
            order += [part[v] for v in found]
        else:
            order += part  # every order of a complete graph is as good as any other
    return order


def chord_crossings(edges: Sequence[Edge], order: Sequence[int]) -> int:
    """The pairs of edges whose ends alternate around the circle."""
    rank = ranks(order)
    return crossing_chords((rank[u], rank[v]) for u, v in edges)


def _order_connected(adjacency: Adjacency, budget: Budget, random: Random) -> list[int]:
    """Depth-first orders from several starts, each improved by sifting."""
    n = len(adjacency)
    edges = edges_of(adjacency)
    adjacency = [sorted(ring, key=lambda v: -len(adjacency[v])) for ring in adjacency]
    orders = [list(range(n))] + [
        depth_first(adjacency, v) for v in random.sample(range(n), _STARTS)
    ]
    measured = sorted((chord_crossings(edges, order), order) for order in orders)
    least, best = measured[0]
    if least and (outerplanar := outerplanar_order(adjacency)):
        return outerplanar
    for crossings, order in measured:
        while least > 1 and budget.lasts and (gain := _sift(adjacency, edges, order, budget)):
            crossings -= gain
        if crossings < least:
            least, best = crossings, order
    return best


def _sift(adjacency: Adjacency, edges: list[Edge], order: list[int], budget: Budget) -> int:
    """Move each vertex in turn to its best place, in O(n + m) each. Return the crossings saved."""
    n, gain = len(order), 0
    rank = ranks(order)
    for v in list(order):
        if not budget.lasts:
            break
        budget.charge(n // 2 + len(edges))
        mark = [0] * n
        for u in adjacency[v]:
            mark[rank[u]] = 1
        upto = list(accumulate(mark))
        # An edge is crossed by v's edges to its far side, so the count changes only where v
        # passes one of its ends. `change[i]` is the effect of passing the vertex at place i.
        change = [0] * n
        for s, t in edges:
            if s != v and t != v:
                a, b = rank[s], rank[t]
                if a > b:
                    a, b = b, a
                outside_minus_inside = upto[-1] - mark[a] + mark[b] - 2 * (upto[b] - upto[a])
                change[a] += outside_minus_inside
                change[b] -= outside_minus_inside
        cost = list(accumulate(change))
        here, there = rank[v], cost.index(min(cost))
        if cost[there] < cost[here]:
            gain += cost[here] - cost[there]
            order.insert(there + (there < here), order.pop(here))
            rank = ranks(order)
    return gain
