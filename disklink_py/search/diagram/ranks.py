"""Orient and rank: each node's row, as the text asks for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, sqrt
from random import Random

import networkx as nx

from ...geometry.predicates import Edge
from ...options import runs_across
from ...problem import Flow
from ..phases.orientation import oriented_edges
from ..phases.ranking import Drop, shortest_ranks, varied, wish
from .brief import Part
from .spacing import BOX_GAP

_EDGE_WEIGHT, _FRAME_WEIGHT = 1, 5
"""What a further row costs an edge, and a frame: a few edges get longer to keep one flat."""
_KEPT_WEIGHT = 100
"""The same for a node that leaves its earlier row: more than all its edges usually gain."""
_SAME_ROW = 4
"""Nodes of an earlier picture that are at most so many units apart along the flow share a row."""
_MOST_DEEPENING = 2
"""An earlier picture with over so many times the rows that are needed did not stand in rows."""
_LONE_IN_A_ROW = 6
"""More members without edges than this make their frame taller rather than wider."""
_LONE_ON_TOP = 2
"""So few stand in its first row, where they read as its heading."""
MOST_SPANS = 150_000
"""The rows that all edges together may span. All work grows with this, and memory too."""


class Ranker:
    """Nodes have their indices in the part. Each open frame's first and last row follow them."""

    def __init__(self, part: Part) -> None:
        self._part, brief, n = part, part.brief, len(part.nodes)
        self._top = {**part.index, **{brief.n + f: n + 2 * i for i, f in enumerate(part.frames)}}
        self._size = n + 2 * len(part.frames) + 1
        self._leader = list(range(self._size))
        self.sideways: dict[int, Edge] = {}
        """For an edge in a frame whose flow runs across the part's: its left and its right end."""
        self.is_squashed = False
        """Whether rows had to be merged, as the edges would span too many."""
        rows = [[part.index[v] for v in row if v in part.index] for row in brief.rows]
        written = self._written()
        for row in (*rows, *self._chains()):
            joined = {self._leader[i] for i in row}
            if len(joined) > 1:
                self._leader = [min(joined) if i in joined else i for i in self._leader]
        first, last = (self._leader[row[0]] if row else None for row in rows[-2:])
        self.falls: dict[int, Edge] = {}
        """The keys of the upper and the lower end of each edge that ranks them."""
        self.pinned = {i for row in rows for i in row}
        """The nodes whose rows are not free to change."""
        self._drops = [*self._frame_drops()]
        self._add_edges(written, first, last)
        self._wishes: list[Drop] = []
        self._first = self._ranks(self._drops)
        kept = [*self._kept_rows()]
        if kept and kept[-1].least > _MOST_DEEPENING * (max(self._first) + 1):
            part.known = {}
        elif kept:
            self._wishes = kept
            self._first = self._ranks(self._drops)

    def ranks(self, rng: Random | None) -> list[int]:
        """Given `rng`, some edges count for more than others."""
        return self._ranks(varied(self._drops, rng)) if rng and not self._wishes else self._first

    def _written(self) -> dict[int, Edge | None]:
        """The edges that rank their ends, each in the order that its frame's direction gives it."""
        part, nests = self._part, self._part.brief.nests
        found = {}
        for e in part.edges:
            ends, (u, v) = part.written(e), part.brief.ends[e]
            own = (part.specs[f].direction for f in reversed(nests[u]) if f in nests[v])
            direction = next(filter(None, own), part.direction)
            if runs_across(direction) != runs_across(part.direction):
                u, v = ends or (u, v)
                self.sideways[e] = (u, v) if direction in ("right", "down") else (v, u)
            elif ends and direction != part.direction:
                ends = ends[1], ends[0]
            if part.links[e].rows is not None:
                found[e] = ends
        return found

    def _chains(self) -> Iterator[Sequence[int]]:
        """Sideways edges share a row, where they can follow each other in it."""
        index, nests = self._part.index, self._part.brief.nests
        lefts, rights = set(), set()
        for u, v in self.sideways.values():
            is_free = u in index and v in index and u not in lefts and v not in rights
            if is_free and nests[u] == nests[v]:
                lefts.add(u)
                rights.add(v)
                yield index[u], index[v]

    def _lone(self) -> dict[int, list[int]]:
        """The members of each open frame that nothing else gives a row."""
        brief, lone = self._part.brief, dict[int, list[int]]()
        held = {v for row in brief.rows for v in row}
        for i, node in enumerate(self._part.nodes):
            if brief.nests[node.key] and not brief.incident[node.key] and node.key not in held:
                lone.setdefault(brief.nests[node.key][-1], []).append(i)
        return lone

    def _frame_drops(self) -> Iterator[Drop]:
        brief, lone = self._part.brief, self._lone()
        for key, top in self._top.items():
            if brief.is_open(key):
                count = len(lone.get(key - brief.n, ()))
                rows = ceil(min(count / _LONE_IN_A_ROW, sqrt(count)))
                yield Drop(top, top + 1, max(rows - 1, 0), _FRAME_WEIGHT)
            if nest := brief.nests[key]:
                outer = self._top[brief.n + nest[-1]]
                yield Drop(outer, self._leader[top], 0, 0)
                yield Drop(self._leader[top + brief.is_open(key)], outer + 1, 0, 0)

    def _add_edges(
        self, written: dict[int, Edge | None], first: int | None, last: int | None
    ) -> None:
        """Edges between nodes cannot close a cycle once they are oriented. Those at frames can."""
        part, brief = self._part, self._part.brief
        at = {key: self._leader[top] for key, top in self._top.items()}
        written = {
            e: ends for e, ends in written.items() if len({at[k] for k in brief.ends[e]}) > 1
        }
        flow = self._flow(written, at, first, last)
        falling, first_leads = oriented_edges(flow)
        is_falling = set(falling)
        at_frames = []
        for e in written:
            u, v = brief.ends[e]
            u, v = self.falls[e] = (u, v) if (at[u], at[v]) in is_falling else (v, u)
            if brief.is_open(u) or brief.is_open(v):
                at_frames.append(e)
            else:
                self._drops.append(Drop(at[u], at[v], part.links[e].rows or 0, _EDGE_WEIGHT))
        if first is None and first_leads and flow.first < len(part.nodes):
            first = flow.first
        self.pinned.add(flow.first)
        nodes = set(self._leader[: len(part.nodes)])
        if first is not None and first not in {v for _, v in falling}:
            # Only a true source may share the first row: one whose edges all leave it as written.
            heads = {u for u, _ in is_falling - set(flow.arcs)}
            sources = nodes - {v for _, v in falling} - {first, last}
            self._drops += (Drop(first, v, int(v in heads), 0) for v in sorted(sources))
        if last not in (None, first) and last not in {u for u, _ in falling}:
            sinks = nodes - {u for u, _ in falling} - {last}
            self._drops += (Drop(v, last or 0, 0, 0) for v in sorted(sinks))
        order: nx.DiGraph[int] = nx.DiGraph(drop[:2] for drop in self._drops if at_frames)
        for e in at_frames:
            for u, v in (self.falls[e], self.falls.pop(e)[::-1]):
                upper, lower = at[u] + brief.is_open(u), at[v]
                order.add_nodes_from((upper, lower))
                if order.has_edge(upper, lower) or not nx.has_path(order, lower, upper):
                    order.add_edge(upper, lower)
                    self._drops.append(Drop(upper, lower, part.links[e].rows or 1, _EDGE_WEIGHT))
                    self.falls[e] = u, v
                    break

    def _flow(
        self,
        written: dict[int, Edge | None],
        at: dict[int, int],
        first: int | None,
        last: int | None,
    ) -> Flow:
        """With one vertex for each prescribed row, and one for each open frame."""
        brief = self._part.brief
        neighbours: list[dict[int, None]] = [{} for _ in range(self._size)]
        arcs: dict[Edge, None] = {}
        for key, u in at.items():
            for e in (e for e in brief.incident[key] if e in written):
                neighbours[u][v := at[sum(brief.ends[e]) - key]] = None
                is_forced = first in (u, v) or last in (u, v)
                ends = (key, key) if self._part.links[e].is_mutual else written[e]
                if (
                    u == first
                    or (v == last and v != first)
                    or (ends and ends[0] == key and not is_forced)
                ):
                    arcs[u, v] = None
        root, mark = (
            at.get(v) if v is not None else None for v in (brief.flow.root, brief.flow.start_mark)
        )
        return Flow(
            list(arcs),
            list(map(list, neighbours)),
            root=root,
            root_is_chosen=brief.flow.root_is_chosen and root is not None,
            start_mark=mark if mark is not None and neighbours[mark] else None,
        )

    def _kept_rows(self) -> Iterator[Drop]:
        known, row = self._part.known, 0
        vertices = (key for key in known if key < self._part.brief.n)
        ordered = sorted(vertices, key=lambda key: known[key][1])
        for before, key in pairwise(ordered[:1] + ordered):
            row += known[key][1] - known[before][1] > _SAME_ROW
            yield wish(self._size - 1, self._leader[self._top[key]], row, _KEPT_WEIGHT)

    def _ranks(self, drops: list[Drop]) -> list[int]:
        part, brief = self._part, self._part.brief
        found = shortest_ranks(self._size, drops + self._wishes)
        rank = [found[lead] for lead in self._leader]
        self._fill_frames(rank)
        spans = sum(
            abs(rank[self._top[u]] - rank[self._top[v]])
            for u, v in (brief.ends[e] for e in part.edges)
        )
        spans += 2 * sum(
            rank[top + 1] - rank[top] for key, top in self._top.items() if brief.is_open(key)
        )
        merged = spans // MOST_SPANS + 1
        self.is_squashed |= merged > 1
        least = min(rank[: len(part.nodes)])
        return [(row - least) // merged for row in rank[: len(part.nodes)]]

    def _fill_frames(self, rank: list[int]) -> None:
        """Members without edges fill their frame's rows evenly, in the order of the text."""
        part, brief = self._part, self._part.brief
        for f, lone in sorted(self._lone().items(), reverse=True):
            top = self._top[brief.n + f]
            widths = dict.fromkeys(range(rank[top], rank[top + 1] + 1), 0)
            for i, node in enumerate(part.nodes):
                if f in brief.nests[node.key] and i not in lone:
                    widths[rank[i]] += 2 * node.size[0] + BOX_GAP
            rows = []
            widths = {rank[top]: 0} if len(lone) <= _LONE_ON_TOP else widths
            for i in lone:
                rows.append(row := min(widths, key=widths.__getitem__))
                widths[row] += 2 * part.nodes[i].size[0] + BOX_GAP
            for i, row in zip(lone, sorted(rows), strict=True):
                rank[i] = row
