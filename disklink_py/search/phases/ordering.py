"""Order: sorts each row so that few edges cross, as Sugiyama, Tagawa and Toda (1981) do.

An edge gets a dummy vertex in each row that it passes. Rows are sorted by where their neighbours
are, and then neighbours in a row change places while that saves crossings.
"""

from __future__ import annotations

from bisect import bisect_right, insort
from collections.abc import Callable, Hashable, Sequence
from itertools import pairwise
from random import Random
from typing import TypeVar

from ...geometry.budget import Budget
from ..work import Work

_PATIENCE = 4
"""Sweeps without a gain, after which a new start is the better use of the work."""
_MOST_SWEEPS = 24
_MOST_ORDERS, _ORDERS_PER_RANKING = 40, 3
_ENOUGH_PLANE = 3
"""Orders without crossings, after which more would only look different."""
_RANKING_WORK = 40
"""For each edge."""
_Ranks = TypeVar("_Ranks")
_Ordering = TypeVar("_Ordering", bound="Ordering")


def best_orders(
    ranked: Callable[[Random | None], _Ranks],
    ordering_of: Callable[[_Ranks], _Ordering],
    budget: Budget,
    rng: Random,
    trusts_text: bool = False,
) -> Work[list[_Ordering]]:
    """At least one order, and those with the fewest crossings first.

    The first start is the text's order in the shortest rows, and it wins a tie. The others are
    random, and so are their rows a little. If it `trusts_text`, a first order
    without crossings is the only one.
    """
    orders: list[_Ordering] = []
    for number in range(_MOST_ORDERS):
        if is_ranked := number % _ORDERS_PER_RANKING == 0:
            ranks = ranked(rng if number else None)
            yield
        orders.append(ordering_of(ranks))
        budget.charge(_RANKING_WORK * orders[-1].edges * is_ranked)
        yield from orders[-1].search(rng if number else None)
        enough = 1 if trusts_text and not number else _ENOUGH_PLANE
        if not budget.lasts or sum(not order.crossings for order in orders) >= enough:
            break
    return sorted(orders, key=lambda order: order.crossings)


class Ordering:
    """Items in rows, with links between neighbouring rows. Vertices are 0 to n − 1; others follow.

    A subclass adds the items, and says what must stay together.
    """

    def __init__(self, rank: Sequence[int], edges: int, budget: Budget) -> None:
        self.n, self.edges, self._budget = len(rank), edges, budget
        self.row_of = list(rank)
        self.ups: list[list[int]] = [[] for _ in rank]
        self.downs: list[list[int]] = [[] for _ in rank]
        self.place = [0] * len(rank)
        self.rows: list[list[int]] = []
        """After `search`, each row from left to right."""
        self.crossings = 0
        """Those of the links."""
        self.is_free = True
        """Whether any two neighbours in a row may change places."""

    def add(self, row: int) -> int:
        self.row_of.append(row)
        self.ups.append([])
        self.downs.append([])
        self.place.append(0)
        return len(self.place) - 1

    def link(self, upper: int, lower: int) -> None:
        self.downs[upper].append(lower)
        self.ups[lower].append(upper)

    def _gather(self, row: list[int], settled: Sequence[int]) -> None:
        """Bring together what belongs together, given the row that was sorted just before."""

    def _may_swap(self, u: int, v: int) -> bool:
        return True

    def _kind(self, v: int) -> Hashable:
        """Vertices of one kind may take each other's places."""
        return None

    def _mirror(self) -> None:
        self.rows = [row[::-1] for row in self.rows]

    def _reading_lines(self) -> Sequence[Sequence[int]]:
        """The lists that should run from left to right. Without any, rows are never mirrored."""
        return self.downs

    def search(self, rng: Random | None) -> Work[None]:
        """Order the rows from a random start, or from the text's order."""
        downward = rng is None or rng.random() < 0.5
        self._start(downward, rng)
        least, best, idle = self.count_crossings(), [list(row) for row in self.rows], 0
        for sweep in range(_MOST_SWEEPS):
            if not least or idle == _PATIENCE or not self._budget.lasts:
                break
            yield from self._sweep(downward == (sweep % 2 == 1), ties_swap=sweep % 4 > 1)
            crossings, idle = self.count_crossings(), idle + 1
            if crossings < least:
                least, best, idle = crossings, [list(row) for row in self.rows], 0
        self.rows, self.crossings = best, least
        for row in best:
            self.number(row)
        if self._is_mirrored():
            self._mirror()
        for row in self.rows:
            self._sort_twins(row)

    def _start(self, downward: bool, rng: Random | None) -> None:
        """A depth-first search leaves a tree without crossings."""
        onward, back = (self.downs, self.ups) if downward else (self.ups, self.downs)
        self.rows = [[] for _ in range(max(self.row_of) + 1)]
        pending = [v for v in reversed(range(len(back))) if not back[v]]
        if rng is not None:
            rng.shuffle(pending)
        seen = [False] * len(self.row_of)
        while pending:
            v = pending.pop()
            if not seen[v]:
                seen[v] = True
                self.rows[self.row_of[v]].append(v)
                more = onward[v]
                pending += rng.sample(more, len(more)) if rng and len(more) > 1 else more[::-1]
        for settled, row in pairwise([[], *self.rows]):
            self.number(row)
            self._gather(row, settled)
        self._budget.charge(5 * len(seen))

    def _sweep(self, downward: bool, ties_swap: bool) -> Work[None]:
        place, fixed = self.place, self.ups if downward else self.downs
        for settled, row in pairwise(self.rows if downward else self.rows[::-1]):
            keyed = []
            for v in row:
                if len(near := fixed[v]) == 1:
                    keyed.append((place[near[0]] + 0.0, place[v], v))
                elif near:
                    keyed.append((sum([place[u] for u in near]) / len(near), place[v], v))
            moved = (v for *_, v in sorted(keyed))
            row[:] = [next(moved) if fixed[v] else v for v in row]
            self.number(row)
            self._gather(row, settled)
        self._budget.charge(8 * len(place))
        yield
        yield from self.transpose(ties_swap)

    def transpose(self, ties_swap: bool = False) -> Work[None]:
        """Let neighbours in a row change places, while that saves crossings."""
        unsettled = set(range(len(self.rows)))
        while unsettled and self._budget.lasts:
            gained = [r for r in sorted(unsettled) if self._swap_along(self.rows[r], ties_swap)]
            unsettled = {r + step for r in gained for step in (-1, 0, 1)}
            unsettled -= {-1, len(self.rows)}
            ties_swap = False
            yield

    def _swap_along(self, row: list[int], ties_swap: bool) -> bool:
        place, ups, downs, gained = self.place, self.ups, self.downs, False
        is_free = self.is_free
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

    def number(self, row: list[int]) -> None:
        place = self.place
        for i, v in enumerate(row):
            place[v] = i

    def count_crossings(self) -> int:
        place, downs, count = self.place, self.downs, 0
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
            if v < self.n:
                alike = self._kind(v), frozenset((*self.ups[v], *self.downs[v]))
                twins.setdefault(alike, []).append(i)
        for places in twins.values():
            for i, v in zip(places, sorted(row[i] for i in places), strict=True):
                row[i] = v
        self.number(row)

    def _is_mirrored(self) -> bool:
        """Whether most vertices have their lower neighbours in the reverse of the text's order."""
        place = self.place
        pairs = (pair for near in self._reading_lines() for pair in pairwise(near))
        return sum((place[a] > place[b]) - (place[a] < place[b]) for a, b in pairs) > 0
