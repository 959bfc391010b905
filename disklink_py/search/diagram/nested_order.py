"""Order: each frame keeps its items together between two walls, and so does each level run."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import pairwise, product
from math import inf
from typing import NamedTuple

from ...geometry.budget import Budget
from ..phases.ordering import Ordering
from .brief import Nest

_Key = tuple[float, float]


class Wall(NamedTuple):
    frame: int
    side: int
    """−1 for the left one, and 1 for the right."""


class NestedOrder(Ordering):
    def __init__(self, rank: Sequence[int], edges: int, budget: Budget) -> None:
        super().__init__(rank, edges, budget)
        self.nests: list[Nest] = []
        """The frames round each item. A wall's own is the last."""
        self.walls: dict[int, Wall] = {}
        self.runs: dict[int, tuple[int, int]] = {}
        """For each node of a level edge, the first node of its run, and its place in that."""
        self.sided: set[int] = set()
        """The nodes that a neighbour wants in an order other than the text's."""
        self.known: dict[int, int] = {}
        """The x of the nodes of an earlier picture, which keep their order."""

    def add_in(self, nest: Nest, row: int) -> int:
        self.nests.append(nest)
        return self.add(row)

    def join(self, a: int, b: int) -> None:
        self.link(*((a, b) if self.row_of[a] < self.row_of[b] else (b, a)))

    def unjoin(self, a: int, b: int) -> None:
        upper, lower = (a, b) if self.row_of[a] < self.row_of[b] else (b, a)
        self.downs[upper].remove(lower)
        self.ups[lower].remove(upper)

    def regions(self, r: int) -> list[Nest | None]:
        """The frames round each slot of a row, from before its first item; None within a run."""
        row = self.rows[r]
        if self.is_free:
            return [()] * (len(row) + 1)
        found: list[Nest | None] = [()]
        for v, following in pairwise([*row, None]) if row else ():
            assert v is not None
            is_closing = v in self.walls and self.walls[v].side > 0
            is_in_run = following is not None and self.runs.get(following, (0, 0))[1] > 0
            found.append(None if is_in_run else self.nests[v][: -1 if is_closing else None])
        return found

    def follow_text(self) -> None:
        """Set the members of frames in the order of the text, where that adds no crossing."""
        place = self.place
        for row in self.rows if self.walls else ():
            for last in range(1, len(row)):
                for i in range(last, 0, -1):
                    u, v = row[i - 1 : i + 1]
                    if not (v < u < self.n and self.nests[u] and self._may_swap(u, v)) or any(
                        place[a] < place[b]
                        for near in (self.ups, self.downs)
                        for a, b in product(near[u], near[v])
                    ):
                        break
                    row[i - 1], row[i], place[u], place[v] = v, u, i, i - 1

    def _may_swap(self, u: int, v: int) -> bool:
        if self.nests[u] != self.nests[v] or (u in self.known and v in self.known):
            return False
        return not (u in self.walls or v in self.walls or u in self.runs or v in self.runs)

    def _kind(self, v: int) -> Hashable:
        return v if v in self.runs or v in self.known or v in self.sided else self.nests[v]

    def _reading_lines(self) -> Sequence[Sequence[int]]:
        if self.runs or self.known:
            return ()
        lefts = (
            [v for v in row if v in self.walls and self.walls[v].side < 0] for row in self.rows
        )
        return [*self.downs, *map(sorted, lefts)]

    def _mirror(self) -> None:
        super()._mirror()
        self.walls = {v: Wall(frame, -side) for v, (frame, side) in self.walls.items()}

    def _gather(self, row: list[int], settled: Sequence[int]) -> None:
        """Each frame and each run goes to the middle of its items, within the frame round it.

        Frames that reach into the settled row keep the order that they have there.
        """
        if self.is_free:
            return
        place, nests = self.place, self.nests
        kept = [v for v in row if v in self.known]
        for v, i in zip(
            sorted(kept, key=self.known.__getitem__), [place[v] for v in kept], strict=True
        ):
            place[v] = i
        places: dict[int, list[int]] = {}
        for v in row:
            if v not in self.walls:
                for block in nests[v]:
                    places.setdefault(block, []).append(place[v])
                if v in self.runs:
                    places.setdefault(~self.runs[v][0], []).append(place[v])
            elif self.walls[v].side < 0:
                places.setdefault(self.walls[v].frame, [])
        walls = {self.walls[v].frame: place[v] for v in row if v in self.walls}
        keys: dict[int, _Key] = {
            block: (
                sum(own) / len(own) if own else walls[block],
                len(settled) + abs(block) + (block < 0) / 2,
            )
            for block, own in places.items()
        }
        siblings: dict[Nest, list[int]] = {}
        for v in settled:
            if v in self.walls and self.walls[v].side < 0 and self.walls[v].frame in keys:
                siblings.setdefault(nests[v][:-1], []).append(self.walls[v].frame)
        for frames in siblings.values():
            middles = sorted(keys[f][0] for f in frames)
            keys.update({f: (middles[i], i) for i, f in enumerate(frames)})

        def key(v: int) -> list[_Key]:
            outer = [keys[f] for f in nests[v]]
            if v in self.walls:
                return [*outer, (self.walls[v].side * inf, 0)]
            if v in self.runs:
                return [*outer, keys[~self.runs[v][0]], self.runs[v]]
            return [*outer, (place[v], -1)]

        row.sort(key=key)
        self.number(row)
