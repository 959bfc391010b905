"""The order of a hierarchy's rows, with each group and each run of level edges together."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from ...geometry.budget import Budget
from ...problem import Edge
from ..phases.ordering import Ordering
from .hierarchy import Hierarchy


class RowOrder(Ordering):
    """An edge has a dummy vertex in each row that it passes."""

    def __init__(self, hierarchy: Hierarchy, budget: Budget, rank: Sequence[int]) -> None:
        super().__init__(rank, len(hierarchy.edges), budget)
        self.rank = rank
        self.passing: list[Edge] = []
        """The edge of dummy vertex n + i. Those of one edge follow each other, from the top."""
        for u, v in hierarchy.falling:
            above = u
            for row in range(rank[u] + 1, rank[v]):
                self.link(above, above := self.add(row))
                self.passing.append((u, v))
            self.link(above, v)
        self._groups = hierarchy.flow.groups
        self._runs = {v: run for run in hierarchy.runs() for v in run}
        self.is_free = not (self._groups or self._runs)

    def _may_swap(self, u: int, v: int) -> bool:
        return u >= self.n or v >= self.n or self._kind(u) == self._kind(v)

    def _kind(self, v: int) -> Hashable:
        return self._groups.get(v), v if v in self._runs else None

    def _reading_lines(self) -> Sequence[Sequence[int]]:
        return [*self.downs, *self._runs.values()]

    def _gather(self, row: list[int], settled: Sequence[int]) -> None:
        """Bring each group together around its middle, and then each run of level edges."""
        place = self.place
        if self._groups:
            members: dict[int, list[int]] = {}
            for v in row:
                members.setdefault(self._groups.get(v, ~v), []).append(v)
            self._in_blocks(row, list(members.values()))
        if self._runs:
            runs = {(run := self._runs.get(v, [v]))[0]: run for v in row}.values()
            self._in_blocks(row, [r if place[r[0]] < place[r[-1]] else r[::-1] for r in runs])

    def _in_blocks(self, row: list[int], blocks: list[list[int]]) -> None:
        blocks.sort(key=lambda block: sum(self.place[v] for v in block) / len(block))
        row[:] = [v for block in blocks for v in block]
        self.number(row)
