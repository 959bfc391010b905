"""Order: the items of each row. Frames keep theirs together, between two walls.

Besides nodes, the items are the lanes of edges that pass a row, the apex where an edge turns back,
the port where one ends on an open frame, and the frames' walls. Thin rows are added for ports,
apexes and values.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from copy import copy
from itertools import pairwise, product
from math import inf
from typing import NamedTuple

from ...geometry.budget import Budget
from ...geometry.predicates import Edge
from ..phases.ordering import Ordering
from .brief import Nest, Part

ENTRY, NODES, EXIT, BETWEEN = _KINDS = range(4)
"""The rows of one rank: the first three are inside the frames that hold it."""
_WALL_LINKS = 2
"""An edge that crosses a wall counts as so many crossings."""
_Key = tuple[float, float]


class Wall(NamedTuple):
    frame: int
    side: int
    """−1 for the left one, and 1 for the right."""


class _Course(NamedTuple):
    """The rows in which an edge starts, turns back if it does, and ends, as 4 × rank + kind."""

    first: int
    apex: int | None
    last: int


class Layers(Ordering):
    def __init__(
        self, part: Part, sideways: Mapping[int, Edge], budget: Budget, rank: Sequence[int]
    ) -> None:
        self.part, brief = part, part.brief
        self.rank = list(rank)
        self.levels = self._level_edges(sideways)
        """For an edge between neighbours in a row, its left node and its right one."""
        ranks = {node.key: (row, row) for node, row in zip(part.nodes, rank, strict=True)}
        for node, row in zip(part.nodes, rank, strict=True):
            for f in brief.nests[node.key]:
                first, last = ranks.get(brief.n + f, (row, row))
                ranks[brief.n + f] = min(first, row), max(last, row)
        courses = {e: self._course(e, ranks) for e in part.edges if e not in self.levels}
        used = {4 * row + NODES for row in range(max(rank) + 1)}
        for e, (first, apex, last) in courses.items():
            used.update((first, last) if apex is None else (first, apex, last))
            if part.links[e].passages and apex is None and abs(first // 4 - last // 4) == 1:
                used.add(min(first, last) // 4 * 4 + BETWEEN)
        # A way round all frames may need a row before the first, and one after the last.
        self.kinds = [BETWEEN, *(code % 4 for code in sorted(used)), BETWEEN]
        row_at = {code: row for row, code in enumerate(sorted(used), 1)}
        super().__init__([row_at[4 * row + NODES] for row in rank], len(part.edges), budget)
        self.nests = [brief.nests[node.key] for node in part.nodes]
        self.spans: dict[int, tuple[int, int]] = {}
        """The first and the last row of each open frame."""
        for f in part.frames:
            first, last = (4 * row for row in ranks[brief.n + f])
            self.spans[f] = (
                row_at.get(first + ENTRY, row_at[first + NODES]),
                row_at.get(last + EXIT, row_at[last + NODES]),
            )
        self.bonded: set[int] = set()
        """The rows into which all lanes run straight on, if they can."""
        self.ports: dict[int, int] = {}
        """The frame of each port."""
        self.paths = {e: self._path(e, course, row_at) for e, course in courses.items()}
        """The items of each edge that is not level, from its first end to its second."""
        self._link_in_text_order()
        self.walls: dict[int, Wall] = {}
        self._add_walls()
        self.runs = self._level_runs()
        self.known = {part.index[key]: x for key, (x, _) in part.known.items()}
        """The x of the nodes of an earlier picture, which keep their order."""
        self.is_free = not (self.walls or self.runs or self.known)

    def add_in(self, nest: Nest, row: int) -> int:
        self.nests.append(nest)
        return self.add(row)

    def join(self, a: int, b: int) -> None:
        self.link(*((a, b) if self.row_of[a] < self.row_of[b] else (b, a)))

    def unjoin(self, a: int, b: int) -> None:
        upper, lower = (a, b) if self.row_of[a] < self.row_of[b] else (b, a)
        self.downs[upper].remove(lower)
        self.ups[lower].remove(upper)

    def relink(self) -> None:
        """Bring places and links up to date with the rows, the paths and the walls."""
        self.ups, self.downs = [[] for _ in self.place], [[] for _ in self.place]
        chains: dict[Wall, list[int]] = {}
        for row in self.rows:
            self.number(row)
            for v in filter(self.walls.__contains__, row):
                chains.setdefault(self.walls[v], []).append(v)
        for chain in (*self.paths.values(), *chains.values()):
            for pair in pairwise(chain):
                self.join(*pair)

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

    def copy(self) -> Layers:
        other = copy(self)
        other.rank, other.row_of, other.place = map(list, (self.rank, self.row_of, self.place))
        other.rows, other.ups, other.downs = (
            list(map(list, own)) for own in (self.rows, self.ups, self.downs)
        )
        other.nests, other.paths = (
            list(self.nests),
            {e: list(path) for e, path in self.paths.items()},
        )
        other.walls = dict(self.walls)
        return other

    def _level_edges(self, sideways: Mapping[int, Edge]) -> dict[int, Edge]:
        """As many as can lie end to end, pointing right if they can. The others arch over."""
        part, levels = self.part, {}
        lefts: set[int] = set()
        rights: set[int] = set()
        far_end: dict[int, int] = {}
        edges = sorted(part.edges, key=lambda e: part.links[e].rows is None)
        for e, step in [*((e, 1) for e in edges), *((e, -1) for e in edges if e not in sideways)]:
            keys = (sideways.get(e) or part.written(e) or part.brief.ends[e])[::step]
            left, right = (part.index.get(key, -1) for key in keys)
            if (
                min(left, right) >= 0
                and self.rank[left] == self.rank[right]
                and part.brief.nests[keys[0]] == part.brief.nests[keys[1]]
                and not (left in lefts or right in rights or far_end.get(left) == right)
            ):
                levels[e] = left, right
                lefts.add(left)
                rights.add(right)
                start, end = far_end.get(left, left), far_end.get(right, right)
                far_end[start], far_end[end] = end, start
        return levels

    def _level_runs(self) -> dict[int, tuple[int, int]]:
        """For each node of a level edge, the first node of its run, and its place in that."""
        following, runs = dict(self.levels.values()), {}
        for first in following.keys() - following.values():
            run = [first]
            while run[-1] in following:
                run.append(following[run[-1]])
            runs.update({v: (first, i) for i, v in enumerate(run)})
        return runs

    def _course(self, edge: int, ranks: Mapping[int, tuple[int, int]]) -> _Course:
        brief = self.part.brief
        u, v = brief.ends[edge]
        (u_top, u_bottom), (v_top, v_bottom) = (
            (4 * first + (ENTRY if is_open else NODES), 4 * last + (EXIT if is_open else NODES))
            for (first, last), is_open in ((ranks[key], brief.is_open(key)) for key in (u, v))
        )
        if u_bottom // 4 < v_top // 4:
            return _Course(u_bottom, None, v_top)
        if v_bottom // 4 < u_top // 4:
            return _Course(u_top, None, v_bottom)
        if u_top % 4 == v_top % 4 == NODES and brief.nests[u] == brief.nests[v]:
            return _Course(u_top, u_top - NODES + ENTRY, v_top)
        if abs(u_top - v_top) < abs(u_bottom - v_bottom):
            return _Course(u_top, min(u_top, v_top) // 4 * 4 - 4 + BETWEEN, v_top)
        return _Course(u_bottom, max(u_bottom, v_bottom) // 4 * 4 + BETWEEN, v_bottom)

    def _path(self, edge: int, course: _Course, row_at: Mapping[int, int]) -> list[int]:
        """An edge stays in the frames of its upper end until they end, and then enters others."""
        brief, keys = self.part.brief, self.part.brief.ends[edge]
        ends = []
        for key, code in zip(keys, (course.first, course.last), strict=True):
            if key in self.part.index:
                ends.append(self.part.index[key])
            else:
                ends.append(self.add_in((*brief.nests[key], key - brief.n), row_at[code]))
                self.ports[ends[-1]] = key - brief.n
        nests = [brief.nests[key] for key in keys]
        if course.apex is None:
            if self.row_of[ends[0]] > self.row_of[ends[1]]:
                nests.reverse()
            return [ends[0], *self._lanes(ends[0], ends[1], nests), ends[1]]
        shared = tuple(f for f in nests[0] if f in nests[1])
        apex = self.add_in(self._within(shared, row_at[course.apex]), row_at[course.apex])
        out, back = self._lanes(ends[0], apex, nests[:1]), self._lanes(apex, ends[1], nests[1:])
        return [ends[0], *out, apex, *back, ends[1]]

    def _lanes(self, start: int, end: int, nests: Sequence[Nest]) -> list[int]:
        first, last = self.row_of[start], self.row_of[end]
        step = 1 if first < last else -1
        lanes = []
        for row in range(first + step, last, step):
            nest = self._within(nests[0], row)
            if nests[-1][: len(nest)] == nest:
                nest = self._within(nests[-1], row)
            lanes.append(self.add_in(nest, row))
        return lanes

    def _within(self, nest: Nest, row: int) -> Nest:
        return nest and tuple(f for f in nest if self.spans[f][0] <= row <= self.spans[f][1])

    def _link_in_text_order(self) -> None:
        brief = self.part.brief
        for key in (*self.part.index, *(brief.n + f for f in self.part.frames)):
            for e in brief.incident[key]:
                if path := self.paths.get(e):
                    upper = int(self.row_of[path[0]] > self.row_of[path[-1]])
                    for pair in pairwise(path) if brief.ends[e][upper] == key else ():
                        self.join(*pair)

    def _add_walls(self) -> None:
        brief = self.part.brief
        for f, (first, last) in self.spans.items():
            for side in (-1, 1):
                nest = (*brief.nests[brief.n + f], f)
                items = [self.add_in(nest, row) for row in range(first, last + 1)]
                self.walls.update(dict.fromkeys(items, Wall(f, side)))
                for pair in [*pairwise(items)] * _WALL_LINKS:
                    self.link(*pair)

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
        return v if v in self.runs or v in self.known else self.nests[v]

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
