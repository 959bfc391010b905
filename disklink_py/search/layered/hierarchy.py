"""What must hold of the rows, whichever way the vertices are then set out in them.

A `Hierarchy` holds the results of the first two phases: edges that point down, and ranks.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from random import Random

from ...problem import Edge, Flow
from ..phases.orientation import oriented_edges
from ..phases.ranking import Drop, highest_ranks, shortest_ranks, varied


class Hierarchy:
    """The edges of one part of a graph, pointed down, and the vertices that share a row."""

    def __init__(self, flow: Flow) -> None:
        self.flow, self.n = flow, len(flow.neighbours)
        self.edges, self.first_leads = oriented_edges(flow)
        self.leader = list(range(self.n))
        """The vertex that stands for each vertex's row, where rows are prescribed."""
        self.refused_rows = sum(not self._share_row(row) for row in flow.same_rank)
        self.level_edges = [(u, v) for u, v in self.edges if self.leader[u] == self.leader[v]]
        self.falling = [(u, v) for u, v in self.edges if self.leader[u] != self.leader[v]]
        self.uppers: list[list[int]] = [[] for _ in range(self.n)]
        self.lowers: list[list[int]] = [[] for _ in range(self.n)]
        for u, v in self.falling:
            self.lowers[u].append(v)
            self.uppers[v].append(u)
        self.chains = {
            (u, v) for u, v in self.falling if len(self.lowers[u]) == 1 == len(self.uppers[v])
        }
        """The edges that are the only way on from one end, and the only way in to the other."""
        self.held = {u for v, lead in enumerate(self.leader) if lead != v for u in (v, lead)}
        """The vertices that may not change their row alone."""
        if self.first_leads:
            self.held.add(flow.first)

    @cached_property
    def rank(self) -> list[int]:
        """Each vertex's row, from 0, such that the edges are shortest in all.

        Each falling edge goes down by a row or more, and a first vertex that leads is in row 0.
        """
        return self._shortest(self._drops(self.leader))

    def varied_rank(self, rng: Random | None) -> list[int]:
        """The same; but given `rng`, some edges count for more than others."""
        return self._shortest(varied(self._drops(self.leader), rng)) if rng else self.rank

    def _shortest(self, drops: list[Drop]) -> list[int]:
        top = self.leader[self.flow.first]
        entered = {drop.lower for drop in drops}
        if self.first_leads and top not in entered:
            # Only a true source may share its row: one whose edges are all arcs that leave it.
            arcs = set(self.flow.arcs)
            heads = {self.leader[u] for u, v in self.edges if (u, v) not in arcs}
            sources = sorted(set(self.leader) - entered - {top})
            drops += [Drop(top, v, int(v in heads), 0) for v in sources]
        rank = shortest_ranks(self.n, drops)
        return [rank[lead] for lead in self.leader]

    def ranks_from(self, floors: Sequence[int]) -> list[int]:
        """The given rows, with vertices lowered where an edge or a shared row demands it."""
        shared = list(floors)
        for v, lead in enumerate(self.leader):
            shared[lead] = max(shared[lead], floors[v])
        rank = highest_ranks(self.n, self._drops(self.leader), shared)
        assert rank is not None
        return [rank[lead] for lead in self.leader]

    def runs(self) -> list[list[int]]:
        """The paths of edges within a row, each from one end to the other."""
        return _paths(self.level_edges) or []

    def _drops(self, leader: Sequence[int]) -> list[Drop]:
        return [Drop(leader[u], leader[v]) for u, v in self.edges if leader[u] != leader[v]]

    def _share_row(self, row: Sequence[int]) -> bool:
        """Join as many of the vertices as can be, and say whether that is all of them."""
        if self._join(row):
            return True
        for v in row[1:]:
            self._join([row[0], v])
        return False

    def _join(self, vertices: Sequence[int]) -> bool:
        """Put the vertices in one row, if no rule forbids it.

        No painted arc may lie level, level edges must fit between neighbours in the row, and no
        edge may come down into the row of a chosen root.
        """
        joined = {self.leader[v] for v in vertices}
        leader = [min(joined) if lead in joined else lead for lead in self.leader]
        flow, drops = self.flow, self._drops(leader)
        if (
            any(leader[u] == leader[v] for u, v in flow.arcs if (u, v) not in flow.hidden_arcs)
            or _paths([(u, v) for u, v in self.edges if leader[u] == leader[v]]) is None
            or highest_ranks(self.n, drops) is None
            or (flow.root_is_chosen and any(drop.lower == leader[flow.first] for drop in drops))
        ):
            return False
        self.leader = leader
        return True


def _paths(edges: Sequence[Edge]) -> list[list[int]] | None:
    """The edges as disjoint paths, or None if they branch or close a cycle."""
    around: dict[int, list[int]] = {}
    for u, v in edges:
        around.setdefault(u, []).append(v)
        around.setdefault(v, []).append(u)
    if any(len(ring) > 2 for ring in around.values()):
        return None
    paths = []
    for end in list(around):
        if len(around[end]) == 1:
            paths.append([end])
            while around[end]:
                following = around[end].pop()
                around[following].remove(end)
                paths[-1].append(end := following)
    return None if any(around.values()) else paths
