"""The distances that a good drawing should show: between all pairs, or a sample on large graphs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from math import inf, sqrt
from typing import TypeAlias

from ..work import Work

Term: TypeAlias = tuple[int, float, float]
"""Another vertex, the distance wanted to it in edge lengths, and how much that matters."""

ALL_PAIRS_UP_TO = 160
"""With more vertices, a sketch over all pairs would take over a second."""
TERM_LISTS_A_SLICE = 64
"""How many vertices' terms a loop goes through between pauses."""
_NEAREST, _PIVOTS = 24, 45
"""The near vertices of a lattice's first three rings, and enough far ones to prevent folds."""
_SEARCHES_A_SLICE = 6
_LEAST_BALL, _MOST_BALL, _BALL_WORK = 100, 800, 1_000_000
"""How many vertices around each are counted for its crowding, and how many in all."""
_EASY_SMALLER_DEGREE, _EASY_SHARED = 4.5, 4
"""Both ends having more edges, or more neighbours in common, also calls for a longer edge."""
_EASY_DENSITY = 2.9
"""Vertices within k edges, over k², beyond which edges must be longer. A lattice has 3."""
_EASY_DEGREE = 13
"""A vertex of greater degree needs longer edges, for its neighbours to fit around it."""


def wanted_distances(adjacency: Sequence[Sequence[int]]) -> Work[list[list[Term]]]:
    """Each vertex's terms of the stress function, nearest first, for a connected graph.

    On a large graph these are its nearest vertices and some pivots. A pivot stands for the
    vertices around it, and weighs as much as they do together.
    """
    n = len(adjacency)
    links = yield from _edge_lengths(adjacency)
    terms: list[list[Term]] = []
    for v in range(n):
        most = n if n <= ALL_PAIRS_UP_TO else max(_NEAREST, len(adjacency[v]))
        found = _nearest(links, v, most)
        if n > ALL_PAIRS_UP_TO:
            found.update((u, length) for u, length in links[v] if u not in found)
        terms.append([(u, d, 1 / (d * d)) for u, d in found.items() if u != v])
        if v % _SEARCHES_A_SLICE == 0:
            yield
    if n > ALL_PAIRS_UP_TO:
        yield from _add_pivots(links, terms)
    return terms


def _edge_lengths(adjacency: Sequence[Sequence[int]]) -> Work[list[list[tuple[int, float]]]]:
    """Each vertex's neighbours with a length: 1, or more where vertices would not fit else."""
    crowding: list[float] = []
    most = max(_LEAST_BALL, min(_MOST_BALL, _BALL_WORK // len(adjacency)))
    for v in range(len(adjacency)):
        ball, rim, hops, density = {v}, {v}, 0, _EASY_DENSITY
        while rim and len(ball) < most:
            rim = {w for u in rim for w in adjacency[u]} - ball
            ball |= rim
            hops += 1
            density = max(density, len(ball) / (hops + 0.5) ** 2)
        crowding.append((density / _EASY_DENSITY) ** 0.5)
        if v % _SEARCHES_A_SLICE == 0:
            yield
    around = [set(neighbours) for neighbours in adjacency]

    def length(u: int, v: int) -> float:
        fewer, more = sorted((len(around[u]), len(around[v])))
        shared = len(around[u] & around[v])
        fan = min(more / _EASY_DEGREE, sqrt(2 * more / _EASY_DEGREE))
        dense = max(fewer / _EASY_SMALLER_DEGREE, 0.5 + shared / _EASY_SHARED)
        return max((crowding[u] + crowding[v]) / 2, fan, dense)

    links = []
    for v, neighbours in enumerate(adjacency):
        links.append([(u, length(u, v)) for u in neighbours])
        if v % TERM_LISTS_A_SLICE == 0:
            yield
    return links


def _add_pivots(links: list[list[tuple[int, float]]], terms: list[list[Term]]) -> Work[None]:
    """Each pivot is the vertex that is furthest from those before it."""
    n = len(links)
    rows: dict[int, dict[int, float]] = {}
    gap, owner = [inf] * n, [0] * n
    pivot = 0
    for _ in range(_PIVOTS):
        rows[pivot] = _nearest(links, pivot, n)
        yield
        for v, d in rows[pivot].items():
            if d < gap[v]:
                gap[v], owner[v] = d, pivot
        pivot = max(range(n), key=gap.__getitem__)
        yield
    share = Counter(owner)
    for v, own in enumerate(terms):
        known = {v, *(u for u, _, _ in own)}
        edge = max(d for _, d, _ in own)
        for pivot, row in rows.items():
            if pivot not in known:
                d = row[v]
                own.append((pivot, d, min(share[pivot], d * d / 2) / (max(d, edge) * d)))
        if v % TERM_LISTS_A_SLICE == 0:
            yield


def _nearest(links: list[list[tuple[int, float]]], source: int, most: int) -> dict[int, float]:
    """Dijkstra's method, until `most` other vertices are reached."""
    found: dict[int, float] = {}
    heap = [(0.0, source)]
    while heap and len(found) <= most:
        d, v = heappop(heap)
        if v not in found:
            found[v] = d
            for u, length in links[v]:
                if u not in found:
                    heappush(heap, (d + length, u))
    return found


def hops_from(adjacency: Sequence[Sequence[int]], source: int) -> list[int]:
    """Each vertex's distance from `source` in edges, or −1 if there is no path."""
    hops, queue = [-1] * len(adjacency), [source]
    hops[source] = 0
    for u in queue:
        for v in adjacency[u]:
            if hops[v] < 0:
                hops[v] = hops[u] + 1
                queue.append(v)
    return hops
