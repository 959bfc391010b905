"""Linear orders of the vertices."""

from __future__ import annotations

from collections.abc import Sequence

from .traversal import Adjacency


def ranks(order: Sequence[int]) -> list[int]:
    """Each vertex's place in the order."""
    rank = [0] * len(order)
    for i, v in enumerate(order):
        rank[v] = i
    return rank


def depth_first(adjacency: Adjacency, start: int) -> list[int]:
    """The vertices that the start reaches, in preorder. A vertex's last neighbour comes first."""
    order: dict[int, None] = {}
    stack = [start]
    while stack:
        v = stack.pop()
        if v not in order:
            order[v] = None
            stack += adjacency[v]
    return list(order)


def smallest_last(adjacency: Adjacency) -> list[int]:
    """The reverse of taking away a vertex of least degree, again and again."""
    degree = [len(ring) for ring in adjacency]
    buckets: list[dict[int, None]] = [{} for _ in range(max(degree, default=0) + 1)]
    for v, d in enumerate(degree):
        buckets[d][v] = None
    taken = []
    least = 0
    for _ in adjacency:
        while not buckets[least]:
            least += 1
        v, _none = buckets[least].popitem()
        taken.append(v)
        for u in adjacency[v]:
            if u in buckets[degree[u]]:
                del buckets[degree[u]][u]
                degree[u] -= 1
                buckets[degree[u]][u] = None
        least = max(least - 1, 0)
    return taken[::-1]
