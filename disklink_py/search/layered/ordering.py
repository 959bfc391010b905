"""Order: sorts each row so that few edges cross, as Sugiyama, Tagawa and Toda (1981) do.

An edge gets a dummy vertex in each row that it passes. Rows are sorted by where their neighbours
are, and then neighbours in a row change places while that saves crossings.
"""

from __future__ import annotations

from bisect import bisect_right, insort
from collections.abc import Sequence
from itertools import pairwise
from random import Random

from ...geometry.budget import Budget
from ...problem import Edge
from ..work import Work
from .hierarchy import Hierarchy

_PATIENCE = 4
"""Sweeps without a gain, after which a new start is the better use of the work."""
_MOST_SWEEPS = 24
_MOST_ORDERS, _ORDERS_PER_RANKING = 40, 3
_ENOUGH_PLANE = 3
"""Orders without crossings, after which more would only look different."""
_RANKING_WORK = 40
"""For each edge."""


def best_orders(hierarchy: Hierarchy, budget: Budget, rng: Random) -> Work[list[Ordering]]:
    """At least one order, and those with the fewest crossings first.

    The first start is the text's order in the shortest rows, and it wins a tie. The others are
    random, and so are their rows a little.
    """
    orders: list[Ordering] = []
    for number in range(_MOST_ORDERS):
        if number % _ORDERS_PER_RANKING == 0:
            rank = hierarchy.varied_rank(rng) if number else hierarchy.rank
            budget.charge(_RANKING_WORK * len(hierarchy.edges))
            yield
        orders.append(Ordering(hierarchy, rank, budget))
        yield from orders[-1].search(rng if number else None)
        if not budget.lasts or sum(not order.crossings for order in orders) >= _ENOUGH_PLANE:
            break
    return sorted(orders, key=lambda order: order.crossings)


class Ordering:
    """The order within the rows of one ranking. Vertices are 0 to n − 1; dummy vertices follow."""

    def __init__(self, hierarchy: Hierarchy, rank: Sequence[int], budget: Budget) -> None:
        self._n, self._budget = hierarchy.n, budget
        self.rank, self._rank = rank, list(rank)
        self._ups: list[list[int]] = [[] for _ in rank]
        self._downs: list[list[int]] = [[] for _ in rank]
        self.passing: list[Edge] = []
        """The edge of dummy vertex n + i. Those of one edge follow each other, from the top."""
        for u, v in hierarchy.falling:
            above = u
            for row in range(rank[u] + 1, rank[v]):
                self._downs[above].append(len(self._rank))
                self._ups.append([above])
                self._downs.append([])
                above = len(self._rank)
                self._rank.append(row)
                self.passing.append((u, v))
            self._downs[above].append(v)
            self._ups[v].append(above)
        self._groups = hierarchy.flow.groups
        self._runs = {v: run for run in hierarchy.runs() for v in run}
        self._place = [0] * len(self._rank)
        self.rows: list[list[int]] = []
        """After `search`, each row from left to right, with each group and level run together."""
        self.crossings = 0
        """Those of `rows`, if each edge went through its dummy vertices."""

    def search(self, rng: Random | None) -> Work[None]:
        """Order the rows from a random start, or from the text's order."""
        downward = rng is None or rng.random() < 0.5
        self._start(downward, rng)
        least, best, idle = self._crossings(), [list(row) for row in self.rows], 0
        for sweep in range(_MOST_SWEEPS):
            if not least or idle == _PATIENCE or not self._budget.lasts:
                break
            yield from self._sweep(downward == (sweep % 2 == 1), ties_swap=sweep % 4 > 1)
            crossings, idle = self._crossings(), idle + 1
            if crossings < least:
                least, best, idle = crossings, [list(row) for row in self.rows], 0
        self.rows, self.crossings = best, least
        for row in best:
            self._number(row)
        if self._is_mirrored():
            self.rows = [row[::-1] for row in best]
        for row in self.rows:
            self._sort_twins(row)

    def _start(self, downward: bool, rng: Random | None) -> None:
        """A depth-first search leaves a tree without crossings."""
        onward, back = (self._downs, self._ups) if downward else (self._ups, self._downs)
        self.rows = [[] for _ in range(max(self._rank) + 1)]
        pending = [v for v in reversed(range(self._n)) if not back[v]]
        if rng is not None:
            rng.shuffle(pending)
        seen = [False] * len(self._rank)
        while pending:
            v = pending.pop()
            if not seen[v]:
                seen[v] = True
                self.rows[self._rank[v]].append(v)
                more = onward[v]
                pending += rng.sample(more, len(more)) if rng and len(more) > 1 else more[::-1]
        for row in self.rows:
            self._number(row)
            self._gather(row)
        self._budget.charge(5 * len(seen))

    def _sweep(self, downward: bool, ties_swap: bool) -> Work[None]:
        place, fixed = self._place, self._ups if downward else self._downs
        for row in self.rows[1:] if downward else self.rows[-2::-1]:
            keyed = []
            for v in row:
                if len(near := fixed[v]) == 1:
                    keyed.append((place[near[0]] + 0.0, place[v], v))
                elif near:
                    keyed.append((sum([place[u] for u in near]) / len(near), place[v], v))
            moved = (v for *_, v in sorted(keyed))
            row[:] = [next(moved) if fixed[v] else v for v in row]
            self._number(row)
            self._gather(row)
        self._budget.charge(8 * len(place))
        yield
        unsettled = set(range(len(self.rows)))
        while unsettled and self._budget.lasts:
            gained = [r for r in sorted(unsettled) if self._swap_along(self.rows[r], ties_swap)]
            unsettled = {r + step for r in gained for step in (-1, 0, 1)}
            unsettled -= {-1, len(self.rows)}
            ties_swap = False
            yield

    def _swap_along(self, row: list[int], ties_swap: bool) -> bool:
        place, ups, downs, gained = self._place, self._ups, self._downs, False
        is_free = not (self._groups or self._runs)
        for i in range(len(row) - 1):
            u, v = row[i], row[i + 1]
            saved = crossed = 0
            for near_u, near_v in ((ups[u], ups[v]), (downs[u], downs[v])):
                for a in near_u:
                    at = place[a]
                    for b in near_v:
                        if at > place[b]:
                            saved += 1
                            crossed = 1
                        elif at < place[b]:
                            saved -= 1
            if (saved > 0 or (ties_swap and crossed and not saved)) and (
                is_free or self._may_swap(u, v)
            ):
                row[i], row[i + 1], place[u], place[v] = v, u, i + 1, i
                gained |= saved > 0
        self._budget.charge(4 * len(row))
        return gained

    def _may_swap(self, u: int, v: int) -> bool:
        if u >= self._n or v >= self._n:
            return True
        in_run = u in self._runs or v in self._runs
        return not in_run and self._groups.get(u) == self._groups.get(v)

    def _gather(self, row: list[int]) -> None:
        """Bring each group together around its middle, and then each run of level edges."""
        place = self._place
        if self._groups:
            members: dict[int, list[int]] = {}
            for v in row:
                members.setdefault(self._groups.get(v, ~v), []).append(v)
            self._in_blocks(row, list(members.values()))
        if self._runs:
            runs = {(run := self._runs.get(v, [v]))[0]: run for v in row}.values()
            self._in_blocks(row, [r if place[r[0]] < place[r[-1]] else r[::-1] for r in runs])

    def _in_blocks(self, row: list[int], blocks: list[list[int]]) -> None:
        blocks.sort(key=lambda block: sum(self._place[v] for v in block) / len(block))
        row[:] = [v for block in blocks for v in block]
        self._number(row)

    def _number(self, row: list[int]) -> None:
        place = self._place
        for i, v in enumerate(row):
            place[v] = i

    def _crossings(self) -> int:
        place, downs, count = self._place, self._downs, 0
        for row in self.rows:
            ends: list[int] = []
            for u in row:
                for v in downs[u]:
                    count += len(ends) - bisect_right(ends, place[v])
                for v in downs[u]:
                    insort(ends, place[v])
        self._budget.charge(3 * len(place))
        return count

    def _sort_twins(self, row: list[int]) -> None:
        """Vertices with the same neighbours can change places freely, so the text orders them."""
        twins: dict[object, list[int]] = {}
        for i, v in enumerate(row):
            if v < self._n and v not in self._runs:
                alike = self._groups.get(v), frozenset((*self._ups[v], *self._downs[v]))
                twins.setdefault(alike, []).append(i)
        for places in twins.values():
            for i, v in zip(places, sorted(row[i] for i in places), strict=True):
                row[i] = v

    def _is_mirrored(self) -> bool:
        """Whether most vertices have their lower neighbours in the reverse of the text's order."""
        place = self._place
        pairs = (pair for near in (*self._downs, *self._runs.values()) for pair in pairwise(near))
        return sum(1 if place[a] > place[b] else -1 for a, b in pairs) > 0
