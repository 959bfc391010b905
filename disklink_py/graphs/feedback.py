"""Few arcs whose reversal leaves a digraph without cycles."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

import networkx as nx

from ..geometry.predicates import Edge

_SIFTS = 4
"""Passes that move each vertex to its best place. More seldom turn another arc forward."""
_READING_PRICE = 1.5, 2
"""Reading order may turn so many times the fewest arcs back, and so many more."""


def cyclic_parts(arcs: Sequence[Edge]) -> list[list[int]]:
    """The strongly connected components that have a cycle, each sorted."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_edges_from(arcs)
    return sorted(sorted(part) for part in nx.strongly_connected_components(graph) if len(part) > 1)


class _Knot(NamedTuple):
    """A strongly connected component, and the vertex at which a reader enters it."""

    vertices: list[int]
    heads: dict[int, list[int]]
    tails: dict[int, list[int]]
    start: int
    is_pinned: bool

    def backward(self, place: Mapping[int, float]) -> set[Edge]:
        return {(u, v) for u in self.vertices for v in self.heads[u] if place[v] < place[u]}

    def fewest(self) -> set[Edge]:
        """At a tie the depth-first order wins: it reverses what people think of as loops."""
        part, heads, tails, start, is_pinned = self
        orders = _depth_first(heads, start), _greedy(part, heads, tails, start)
        return min((self.backward(_sifted(o, heads, tails, is_pinned)) for o in orders), key=len)


def backward_arcs(arcs: Sequence[Edge], first: int) -> set[Edge]:
    """Only arcs on cycles are taken. `first` comes before the others of its strong component."""
    return {arc for knot in _knots(arcs, first) for arc in knot.fewest()}


def returning_arcs(arcs: Sequence[Edge], first: int) -> set[Edge]:
    """The same in reading order: those that a depth-first search finds to lead back.

    An arc to a dominator closes a loop, and always returns. In a tangle with far more other such
    arcs than need be, there is no reading order, and the fewest are taken.
    """
    returning: set[Edge] = set()
    for knot in _knots(arcs, first):
        order = _depth_first(knot.heads, knot.start)
        backward = knot.backward({v: i for i, v in enumerate(order)})
        if len(backward) > _READING_PRICE[1]:
            fewest, others = knot.fewest(), backward - _loops(knot, backward)
            if len(others) > _READING_PRICE[0] * len(fewest) + _READING_PRICE[1]:
                backward = fewest
        returning |= backward
    return returning


def _loops(knot: _Knot, backward: set[Edge]) -> set[Edge]:
    """The arcs whose head lies on every way from the start to their tail."""
    graph: nx.DiGraph[int] = nx.DiGraph((u, v) for u in knot.vertices for v in knot.heads[u])
    dominator = nx.immediate_dominators(graph, knot.start)
    loops = set()
    for tail, head in backward:
        v = tail
        while v not in (head, knot.start):
            v = dominator[v]
        if v == head:
            loops.add((tail, head))
    return loops


def _knots(arcs: Sequence[Edge], first: int) -> Iterator[_Knot]:
    parts = cyclic_parts(arcs)
    part_of = {v: number for number, part in enumerate(parts) for v in part}
    heads: dict[int, list[int]] = {v: [] for v in part_of}
    tails: dict[int, list[int]] = {v: [] for v in part_of}
    entries = set()
    for u, v in arcs:
        if u in part_of and part_of[u] == part_of.get(v):
            heads[u].append(v)
            tails[v].append(u)
        else:
            entries.add(v)
    for number, part in enumerate(parts):
        is_pinned = part_of.get(first) == number
        start = first if is_pinned else next((v for v in part if v in entries), part[0])
        yield _Knot(part, heads, tails, start, is_pinned)


def _depth_first(heads: dict[int, list[int]], start: int) -> list[int]:
    """The reverse of the order in which a depth-first search leaves the vertices."""
    seen, left, path = {start}, [], [(start, iter(heads[start]))]
    while path:
        v = next((v for v in path[-1][1] if v not in seen), None)
        if v is None:
            left.append(path.pop()[0])
        else:
            seen.add(v)
            path.append((v, iter(heads[v])))
    return left[::-1]


def _greedy(
    part: list[int], heads: dict[int, list[int]], tails: dict[int, list[int]], start: int
) -> list[int]:
    """Eades, Lin and Smyth: take off sinks, sources, or the greatest surplus of outgoing arcs."""
    outs, ins = {v: len(heads[v]) for v in part}, {v: len(tails[v]) for v in part}

    def urgency(v: int) -> tuple[bool, bool, int, int]:
        return v != start, bool(outs[v] and ins[v]), ins[v] - outs[v], v

    front: list[int] = []
    back: list[int] = []
    queue = [urgency(v) for v in part]
    heapify(queue)
    while queue:
        entry = heappop(queue)
        v = entry[-1]
        if v in outs and entry == urgency(v):
            (front if outs.pop(v) else back).append(v)
            for degrees, others in ((ins, heads[v]), (outs, tails[v])):
                for u in others:
                    if u in outs:
                        degrees[u] -= 1
                        heappush(queue, urgency(u))
    return front + back[::-1]


def _sifted(
    order: list[int], heads: dict[int, list[int]], tails: dict[int, list[int]], is_pinned: bool
) -> dict[int, float]:
    """Places on a line, after moving single vertices for as long as that turns arcs forward."""
    place = {v: float(i) for i, v in enumerate(order)}
    for _ in range(_SIFTS):
        improved = False
        for v in order[is_pinned:]:
            passed = sorted([(place[u], 1) for u in heads[v]] + [(place[u], -1) for u in tails[v]])
            cost = len(tails[v])
            least = cost + sum(change for at, change in passed if at < place[v])
            before = 0.0 if is_pinned else passed[0][0] - 1
            for at, change in [*passed, (passed[-1][0] + 1, 0)]:
                if cost < least and before < at:
                    least, place[v], improved = cost, (before + at) / 2, True
                cost, before = cost + change, at
        if not improved:
            break
    return {v: i for i, v in enumerate(sorted(order, key=place.__getitem__))}
