"""Before ordering: the items of each row, and the links between them.

Besides nodes, the items are the lanes of edges that pass a row, the apex where an edge turns back,
the port where one ends on an open frame, and the frames' walls. Thin rows are added for ports,
apexes and values.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from itertools import pairwise
from typing import NamedTuple

from ...geometry.budget import Budget
from ...geometry.predicates import Edge
from .brief import Nest, Part
from .nested_order import NestedOrder, Wall

ENTRY, NODES, EXIT, BETWEEN = _KINDS = range(4)
"""The rows of one rank: the first three are inside the frames that hold it."""
_WALL_LINKS = 2
"""An edge that crosses a wall counts as so many crossings."""


class _Course(NamedTuple):
    """The rows in which an edge starts, turns back if it does, and ends, as 4 × rank + kind."""

    first: int
    apex: int | None
    last: int


class Layers(NestedOrder):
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
        self._add_walls()
        self.runs = self._level_runs()
        self.known = {part.index[key]: x for key, (x, _) in part.known.items()}
        sided = (*brief.flow.sides, *(v for _, v in brief.diagram.fields))
        self.sided = {part.index[v] for v in sided if v in part.index}
        self.is_free = not (self.walls or self.runs or self.known)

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
