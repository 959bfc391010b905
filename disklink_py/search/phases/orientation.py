"""Orient: points every edge downward, so that no cycle is left."""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heapify, heappop, heappush

from ...graphs.feedback import cyclic_parts, returning_arcs
from ...graphs.traversal import breadth_first, is_forest, restricted
from ...problem import Edge, Flow


def oriented_edges(flow: Flow) -> tuple[list[Edge], bool]:
    """Each edge as (upper, lower) in the order of the text, and whether `flow.first` must lead.

    An arc keeps its direction unless it closes a cycle, and so does an edge that was written in an
    order, if the arcs allow. Any other edge points away from the first vertex, as far as those
    allow. No edge points to a chosen root, and in its tree all edges
    point away from it.
    """
    n, first = len(flow.neighbours), flow.first
    seen = [False] * n
    starts = (v for v in (flow.root, flow.start_mark, *range(n)) if v is not None)
    reached = [breadth_first(flow.neighbours, v, seen) for v in starts if not seen[v]]
    arcs = flow.arcs
    if flow.opposite and not flow.root_is_chosen:
        both = {*arcs, *flow.opposite}
        arcs = [(u, v) for u, ring in enumerate(flow.neighbours) for v in ring if (u, v) in both]
    if flow.root_is_chosen:
        free = set(reached[0]) if is_forest(restricted(flow.neighbours, reached[0])) else ()
        arcs = [(v, u) if v == first else (u, v) for u, v in arcs if u not in free]
    entry = flow.neighbours[first][0] if first == flow.start_mark else first
    backward = returning_arcs(arcs, entry)
    falling = [arc[::-1] if arc in backward else arc for arc in arcs]
    if flow.written and not flow.root_is_chosen:
        falling += _fitting(flow.written, falling)

    lower: list[list[int]] = [[] for _ in range(n)]
    waiting = [0] * n
    for u, v in falling:
        lower[u].append(v)
        waiting[v] += 1
    nearest = [v for component in reached for v in component]
    nearness = {v: i for i, v in enumerate(nearest)}
    ready = [nearness[v] for v in range(n) if not waiting[v]]
    heapify(ready)
    place: dict[int, int] = {}
    while ready:
        u = nearest[heappop(ready)]
        place[u] = len(place)
        for v in lower[u]:
            waiting[v] -= 1
            if not waiting[v]:
                heappush(ready, nearness[v])
    edges = [(u, v) for u, ring in enumerate(flow.neighbours) for v in ring if place[u] < place[v]]
    leads = bool(backward) or len(falling) < len(edges) or flow.root is not None
    return edges, leads and place[first] == 0


def _fitting(wished: Sequence[Edge], falling: Sequence[Edge]) -> list[Edge]:
    """Those of the wished edges that close no cycle, with each other or the falling ones."""
    returning = returning_arcs([*falling, *wished], wished[0][0])
    kept = [edge for edge in wished if edge not in returning]
    part_of = {v: i for i, part in enumerate(cyclic_parts([*falling, *kept])) for v in part}
    return [(u, v) for u, v in kept if u not in part_of or part_of[u] != part_of.get(v)]
