"""Plane graphs as rotation systems: each vertex's neighbours in clockwise order, with y up.

A dart (u, v) is an edge with a direction. It names the face on its left.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

Rotation: TypeAlias = Sequence[Sequence[int]]
Dart: TypeAlias = tuple[int, int]


def successors(rotation: Rotation) -> list[dict[int, int]]:
    """`result[v][u]` follows u clockwise around v, so it also follows the dart (u, v)."""
    return [dict(zip(ring, [*ring[1:], *ring[:1]], strict=True)) for ring in rotation]


def faces(rotation: Rotation) -> list[list[int]]:
    """Each face as the closed walk that has it on the left. A lone vertex is on none."""
    unused = successors(rotation)
    walks = []
    for start, ring in enumerate(rotation):
        for second in ring:
            if start in unused[second]:
                u, v, walk = start, second, []
                while u in unused[v]:
                    walk.append(u)
                    u, v = v, unused[v].pop(u)
                walks.append(walk)
    return walks


def breadth_first(adjacency: Sequence[Sequence[int]], root: int, seen: list[bool]) -> list[int]:
    """The unseen vertices that the root reaches, which are marked as seen on the way."""
    seen[root] = True
    order = [root]
    for u in order:
        for v in adjacency[u]:
            if not seen[v]:
                seen[v] = True
                order.append(v)
    return order


def components(adjacency: Sequence[Sequence[int]]) -> list[list[int]]:
    """The vertices of each connected component, in breadth-first order."""
    seen = [False] * len(adjacency)
    return [breadth_first(adjacency, v, seen) for v in range(len(adjacency)) if not seen[v]]


def restricted(rotation: Rotation, component: Sequence[int]) -> list[list[int]]:
    """The rotation system of one component, whose vertex i is `component[i]`."""
    index = {v: i for i, v in enumerate(component)}
    return [[index[u] for u in rotation[v]] for v in component]
