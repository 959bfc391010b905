"""After ordering: a node is taken out with its edges, and put back where they cross least.

It may change its row too. From each neighbour, a shortest path tells what it costs to reach every
slot between two items. That is star insertion (Chimani, Gutwenger, Mutzel and Wolf, 2009), in rows.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...geometry.budget import Budget
from ..work import Work
from .layers import NODES, Layers

_ORIGIN = 1 << 20
"""A cost is a multiple of this, plus the slot in the row before from which it was reached."""
_CROSSING, _ROW_CHANGE, _STRAY = (cost * _ORIGIN for cost in (1000, 300, 20))
"""The last is for each row that an edge passes, and again if it is a row's width off its way."""
_FOREIGN_WALL = 8 * _CROSSING
"""An edge that crosses one will have to go round its frame."""
_FAR = 1 << 60
_MOST_PASSES = 6


class _Spoke(NamedTuple):
    """A stretch of an edge, from the item that moves to the next one that is no lane."""

    edge: int
    items: list[int]
    is_reversed: bool


class _Wiring(NamedTuple):
    """The links between two rows, and the faces between those."""

    faces: tuple[list[int], list[int]]
    """Of each slot in the upper row, and in the lower."""
    swaps: list[int]
    """The faces that end at a crossing, from the top."""
    frames: tuple[list[int | None], list[int | None]]
    """The frame of each link that is a wall, in their order at the upper row and at the lower."""


def reinsert(layers: Layers, pinned: set[int], budget: Budget) -> Work[None]:
    """`pinned` nodes keep their rows."""
    mover = _Mover(layers, pinned, budget)
    for _ in range(_MOST_PASSES):
        before = layers.crossings
        for v in mover.edges_at:
            if budget.lasts and v not in layers.runs:
                mover.move(v)
                yield
        yield from layers.transpose()
        layers.crossings = layers.count_crossings()
        if not 0 < layers.crossings < before:
            break


class _Mover:
    def __init__(self, layers: Layers, pinned: set[int], budget: Budget) -> None:
        self._layers, self._pinned, self._budget = layers, pinned, budget
        self._rank_rows = [r for r, kind in enumerate(layers.kinds) if kind == NODES]
        self.edges_at: dict[int, list[int]] = {}
        """For each node and apex."""
        for e, path in layers.paths.items():
            for v in path:
                if v < layers.n or not (layers.ups[v] and layers.downs[v]):
                    self.edges_at.setdefault(v, []).append(e)
        self._spare: list[int] = []

    def move(self, v: int) -> None:
        layers = self._layers
        spokes = [spoke for e in self.edges_at[v] for spoke in self._spokes(v, e)]
        own, rows = layers.row_of[v], self._rows_for(v, spokes)
        aim = (layers.place[v] + 0.5) / len(layers.rows[own])
        known = [u for u in layers.rows[own] if u in layers.known] if v in layers.known else [v]
        self._take_out(v, spokes)
        at = known.index(v)
        first = layers.place[known[at - 1]] + 1 if at else 0
        stop = layers.place[known[at + 1]] if known[at + 1 :] else len(layers.place)
        regions = {r: layers.regions(r) for r in rows}
        wirings: dict[int, _Wiring] = {}
        tables = []
        for spoke in spokes:
            end = spoke.items[-1]
            last = rows[-1] if layers.row_of[end] < own else rows[0]
            tables.append(self._costs(spoke, last, aim, wirings))
        _, row, slot = min(
            (sum(cost // _ORIGIN for cost in costs) + _ROW_CHANGE // _ORIGIN * (r != own), r, slot)
            for r in rows
            for slot, costs in enumerate(zip(*(table[r] for table in tables), strict=True))
            if regions[r][slot] == layers.nests[v] and first <= slot <= stop
        )
        self._put_in(v, row, slot, spokes, tables)

    def _spokes(self, v: int, edge: int) -> list[_Spoke]:
        path = self._layers.paths[edge]
        at, spokes = path.index(v), []
        for items, is_reversed in (path[at:], False), (path[at::-1], True):
            if items[1:]:
                stop = next(i for i in range(1, len(items)) if items[i] in self.edges_at)
                spokes.append(_Spoke(edge, items[: stop + 1], is_reversed))
        return spokes

    def _rows_for(self, v: int, spokes: Sequence[_Spoke]) -> list[int]:
        """Its edges keep their directions, their least lengths and a row for their values."""
        layers = self._layers
        own, rows = layers.row_of[v], self._rank_rows
        if (
            layers.walls
            or layers.known
            or v in self._pinned
            or max(v, *(spoke.items[-1] for spoke in spokes)) >= layers.n
        ):
            return [own]
        for edge, items, _ in spokes:
            link, end = layers.part.links[edge], items[-1]
            sign, there = 1 if layers.row_of[end] < own else -1, layers.row_of[end]
            rows = [
                r
                for r in rows
                if r == own
                or (
                    sign * (self._rank_rows.index(r) - layers.rank[end]) >= (link.rows or 1)
                    and sign * (r - there) > bool(link.passages)
                )
            ]
        return rows

    def _take_out(self, v: int, spokes: Sequence[_Spoke]) -> None:
        layers = self._layers
        lanes = [lane for spoke in spokes for lane in spoke.items[1:-1]]
        for spoke in spokes:
            for pair in pairwise(spoke.items):
                layers.unjoin(*pair)
        gone = {v, *lanes}
        for r in {layers.row_of[item] for item in gone}:
            layers.rows[r][:] = [item for item in layers.rows[r] if item not in gone]
            layers.number(layers.rows[r])
        self._spare += lanes

    def _wiring(self, r: int) -> _Wiring:
        layers, place = self._layers, self._layers.place
        upper, lower = layers.rows[r : r + 2]
        ends = [at for u in upper for at in sorted([place[w] for w in layers.downs[u]])]
        frames = [wall and wall.frame for wall in map(layers.walls.get, upper)]
        tops = [f for u, f in zip(upper, frames, strict=True) for _ in layers.downs[u]]
        bottoms = [f for _, f in sorted(zip(ends, tops, strict=True), key=lambda link: link[0])]
        swaps = []
        for i in range(1, len(ends)):
            while i and ends[i - 1] > ends[i]:
                ends[i - 1], ends[i] = ends[i], ends[i - 1]
                swaps.append(i)
                i -= 1
        self._budget.charge(6 * len(ends) + 2 * len(swaps))
        above = list(accumulate([len(layers.downs[u]) for u in upper], initial=0))
        below = list(accumulate([len(layers.ups[w]) for w in lower], initial=0))
        return _Wiring((above, below), swaps, (tops, bottoms))

    def _costs(
        self, spoke: _Spoke, last: int, aim: float, wirings: dict[int, _Wiring]
    ) -> dict[int, list[int]]:
        """For each row from a spoke's far end to the `last`, the cost of reaching each slot."""
        end, brief = spoke.items[-1], self._layers.part.brief
        own = {None, *(f for key in brief.ends[spoke.edge] for f in brief.nests[key])}
        layers, table = self._layers, dict[int, list[int]]()
        start, at = layers.row_of[end], layers.place[end]
        step = 1 if last > start else -1
        for r in range(start, last, step):
            gap = min(r, r + step)
            if gap not in wirings:
                wirings[gap] = self._wiring(gap)
            here, there = wirings[gap].faces[::step]
            faces = [_FAR] * (here[-1] + 1)
            if r == start:
                faces[here[at] : here[at + 1] + 1] = [0] * (here[at + 1] + 1 - here[at])
            for slot, cost in enumerate(table.get(r, ())):
                faces[here[slot]] = min(faces[here[slot]], cost - cost % _ORIGIN + slot)
            tolls = [
                _CROSSING if f in own else _FOREIGN_WALL for f in wirings[gap].frames[step < 0]
            ]
            _spread(faces, tolls, wirings[gap].swaps[::step])
            scale, stray = 1 / len(there), _STRAY // _ORIGIN
            table[r + step] = [
                faces[face] + _STRAY + int(stray * abs((slot + 0.5) * scale - aim)) * _ORIGIN
                if nest is not None and (not nest or nest[-1] in own or r + step == last)
                else _FAR
                for slot, (face, nest) in enumerate(
                    zip(there, layers.regions(r + step), strict=True)
                )
            ]
            self._budget.charge(8 * len(faces) + len(wirings[gap].swaps))
        return table

    def _put_in(
        self,
        v: int,
        row: int,
        slot: int,
        spokes: Sequence[_Spoke],
        tables: Sequence[dict[int, list[int]]],
    ) -> None:
        layers = self._layers
        layers.row_of[v] = row
        if v < layers.n:
            layers.rank[v] = self._rank_rows.index(row)
        entries = {row: [(slot, list[int](), 0, v)]}
        for (edge, old, is_reversed), table in zip(spokes, tables, strict=True):
            end, items, at = old[-1], [v], slot
            step, slots = 1 if layers.row_of[end] > row else -1, []
            for r in range(row + step, layers.row_of[end], step):
                slots.append(at := table[r - step][at] % _ORIGIN)
                items.append(self._spare.pop() if self._spare else layers.add_in((), r))
                layers.row_of[items[-1]] = r
                layers.nests[items[-1]] = layers.regions(r)[at] or ()
            # Lanes that share a slot stand in the order in which they part.
            onward = [*(2 * at for at in slots), 2 * layers.place[end] + 1]
            for i, lane in enumerate(items[1:]):
                entries.setdefault(layers.row_of[lane], []).append(
                    (slots[i], onward[i:], edge, lane)
                )
            items.append(end)
            for pair in pairwise(items):
                layers.join(*pair)
            path = layers.paths[edge]
            first, last = sorted((path.index(v), path.index(end)))
            path[first + 1 : last] = items[1:-1][:: -1 if is_reversed else 1]
        for r, own in entries.items():
            for place, *_, item in sorted(own, reverse=True):
                layers.rows[r].insert(place, item)
            layers.number(layers.rows[r])


def _spread(faces: list[int], tolls: list[int], swaps: Sequence[int]) -> None:
    """From the faces' costs at one row to those at the next. `tolls` are those of the links."""
    for i, toll in enumerate(tolls):
        if faces[i] + toll < faces[i + 1]:
            faces[i + 1] = faces[i] + toll
    for i in range(len(tolls) - 1, -1, -1):
        if faces[i + 1] + tolls[i] < faces[i]:
            faces[i] = faces[i + 1] + tolls[i]
    for i in swaps:
        tolls[i - 1], tolls[i] = tolls[i], tolls[i - 1]
        left, right = faces[i - 1] + tolls[i - 1], faces[i + 1] + tolls[i]
        faces[i] = left if left < right else right
