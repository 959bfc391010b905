"""Orient: points every edge downward, so that no cycle is left."""

from __future__ import annotations

from heapq import heapify, heappop, heappush

from ...graphs.feedback import backward_arcs
from ...graphs.traversal import breadth_first, is_forest, restricted
from ...problem import Edge, Flow


def oriented_edges(flow: Flow) -> tuple[list[Edge], bool]:
    """Each edge as (upper, lower) in the order of the text, and whether `flow.first` must lead.

    An arc keeps its direction unless it closes a cycle. Any other edge points away from the first
    vertex, as far as the arcs allow. No edge points to a chosen root, and in its tree all edges
    point away from it.
    """
    n, first = len(flow.neighbours), flow.first
    seen = [False] * n
    starts = (v for v in (flow.root, flow.start_mark, *range(n)) if v is not None)
    reached = [breadth_first(flow.neighbours, v, seen) for v in starts if not seen[v]]
    arcs = flow.arcs
    if flow.root_is_chosen:
        free = set(reached[0]) if is_forest(restricted(flow.neighbours, reached[0])) else ()
        arcs = [(v, u) if v == first else (u, v) for u, v in arcs if u not in free]
    entry = flow.neighbours[first][0] if first == flow.start_mark else first
    backward = backward_arcs(arcs, entry)

    lower: list[list[int]] = [[] for _ in range(n)]
    waiting = [0] * n
    for arc in arcs:
        u, v = arc[::-1] if arc in backward else arc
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
    leads = bool(backward) or len(arcs) < len(edges) or flow.root is not None
    return edges, leads and place[first] == 0
