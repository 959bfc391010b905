"""Rank: gives each vertex a row, such that the edges are as short as they can be in all.

That is the dual of a flow of least cost: see Gansner, Koutsofios, North and Vo, "A Technique for
Drawing Directed Graphs" (1993), section 2.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from math import inf
from random import Random
from typing import NamedTuple

import networkx as nx

_MOST_DROPS = 6_000
"""The network simplex method cannot pause. It takes a second for these, and ten for 15,000."""
_FACTORS = range(4, 12)
"""Factors for the weights, which vary the rows from one attempt to the next."""


class Drop(NamedTuple):
    """`lower` is at least `least` rows below `upper`, and each row between them costs `weight`."""

    upper: int
    lower: int
    least: int = 1
    weight: int = 1
    give: int | None = None
    """If it may fall short: what each missing row costs."""


def wish(a: int, b: int, offset: int, weight: int) -> Drop:
    """b should be just `offset` below a, and each row more or less costs `weight`."""
    return Drop(a, b, offset, weight, 2 * weight)


def varied(drops: Sequence[Drop], rng: Random) -> list[Drop]:
    return [drop._replace(weight=drop.weight * rng.choice(_FACTORS)) for drop in drops]


def highest_ranks(n: int, drops: Sequence[Drop], floors: Sequence[int] = ()) -> list[int] | None:
    """Each vertex as high as the drops and its floor allow. None if the drops make a cycle."""
    below: list[list[Drop]] = [[] for _ in range(n)]
    waiting, rank = [0] * n, list(floors) or [0] * n
    for drop in drops:
        below[drop.upper].append(drop)
        waiting[drop.lower] += 1
    ready = [v for v in range(n) if not waiting[v]]
    for u in ready:
        for _, v, least, *_ in below[u]:
            rank[v] = max(rank[v], rank[u] + least)
            waiting[v] -= 1
            if not waiting[v]:
                ready.append(v)
    return rank if len(ready) == n else None


def shortest_ranks(n: int, drops: Sequence[Drop]) -> list[int]:
    """The ranks of least cost, for drops that can all be kept. Each component starts at rank 0.

    Of several such, these are the highest, whichever flow NetworkX finds. Past `_MOST_DROPS` the
    ranks keep all drops that cannot give, but may cost more.
    """
    if len(drops) > _MOST_DROPS:
        return _settled_ranks(n, [drop for drop in drops if drop.give is None])
    return _longest_paths(n, _binding(n, drops))


def middle_ranks(n: int, drops: Sequence[Drop]) -> list[int]:
    """Of the ranks of least cost, those halfway between the highest and the lowest."""
    binding = _binding(n, drops)
    highest = _longest_paths(n, binding)
    climbs = _longest_paths(n, [(lower, upper, least) for upper, lower, least in binding])
    return [(high + max(highest) - climb) // 2 for high, climb in zip(highest, climbs, strict=True)]


def _binding(n: int, drops: Sequence[Drop]) -> list[tuple[int, int, int]]:
    """The (upper, lower, least) that ranks keep just if their cost is least.

    In a cheapest flow, a drop that carries some has no slack, and one with room for more holds.
    """
    network: nx.MultiDiGraph[int] = nx.MultiDiGraph()
    network.add_nodes_from(range(n), demand=0)
    for key, (upper, lower, least, weight, give) in enumerate(drops):
        network.add_edge(upper, lower, key, weight=-least, capacity=inf if give is None else give)
        network.nodes[upper]["demand"] -= weight
        network.nodes[lower]["demand"] += weight
    _, flow = nx.network_simplex(network)
    binding = []
    for key, (upper, lower, least, _, give) in enumerate(drops):
        if flow[upper][lower][key] != give:
            binding.append((upper, lower, least))
        if flow[upper][lower][key]:
            binding.append((lower, upper, -least))
    return binding


def _longest_paths(n: int, arcs: Sequence[tuple[int, int, int]]) -> list[int]:
    """Bellman and Ford's method. NetworkX's took a seventh of a small diagram's time."""
    onward: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for u, v, length in arcs:
        onward[u].append((v, length))
    lengths, queue, waits = [0] * n, deque(range(n)), [True] * n
    while queue:
        u = queue.popleft()
        waits[u] = False
        for v, length in onward[u]:
            if lengths[u] + length > lengths[v]:
                lengths[v] = lengths[u] + length
                if not waits[v]:
                    waits[v] = True
                    queue.append(v)
    return lengths


def _settled_ranks(n: int, drops: Sequence[Drop]) -> list[int]:
    """The highest ranks, with each vertex then as low as it can go at no cost."""
    rank = highest_ranks(n, drops)
    assert rank is not None
    below: list[list[Drop]] = [[] for _ in range(n)]
    pull = [0] * n
    for drop in drops:
        below[drop.upper].append(drop)
        pull[drop.upper] += drop.weight
        pull[drop.lower] -= drop.weight
    for v in sorted(range(n), key=lambda v: -rank[v]):
        if below[v] and pull[v] >= 0:
            rank[v] = min(rank[drop.lower] - drop.least for drop in below[v])
    return rank
