"""`layered` after a small edit: the rows and their order stay, and only what must move does."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from math import ceil

from ...problem import Point, Problem
from ..boxes.faults import find_faults
from ..inspection import Culprits
from ..keeping import is_few
from ..keeping.engine import Aim, Engine
from ..work import Work
from .arranging import Arranger
from .parts import Part, turned, turned_back, window_for
from .rows import EASY_GAP, LEAST_GAP, Rows
from .trees import tree_rows

_MOST_KEPT = 1_000
"""Mending a larger graph in place could take longer than drawing it."""


class RowEngine(Engine):
    """Keeps the `known` points of a picture in rows. `faults` sets out those rows."""

    def __init__(
        self, problem: Problem, whole: Part, parts: Sequence[Part], known: Mapping[int, Point]
    ) -> None:
        super().__init__(problem)
        self._whole, self._parts, self._flow = whole, parts, whole.hierarchy.flow
        self._spots = {
            v: (x, -y) for v, p in known.items() for x, y in [turned_back(p, self._flow)]
        }

    def faults(self) -> Work[list[Culprits] | None]:
        """A forest is left to be tidied anew, which keeps its look."""
        draft, spots = self._whole.draft, self._spots
        if draft.n > _MOST_KEPT or all(tree_rows(p.draft, p.hierarchy) for p in self._parts):
            return None
        if (rows := _rows_like(self._whole, spots)) is None:
            return None
        for v in range(draft.n):
            near = [spots[u][0] for u in ([v] if v in spots else draft.incident[v]) if u in spots]
            draft.xs[v] = sum(near) // len(near) if near else max(x for x, _ in spots.values())
        self._rows = rows
        return [fault.vertices for fault in (yield from find_faults(draft))]

    def in_place(self, aim: Aim) -> Work[list[Point] | None]:
        draft, flow = self._whole.draft, self._flow
        newcomers = [v for v in range(draft.n) if v not in self._spots]
        if not (yield from Arranger(self._rows, window_for(flow), self.rng).hold(newcomers)):
            return None
        return turned([(x, -y) for x, y in draft.points], flow)


def _rows_like(whole: Part, spots: Mapping[int, Point]) -> Rows | None:
    """The earlier rows, with more where the edges now need them. None if it had other rows."""
    draft, hierarchy = whole.draft, whole.hierarchy
    pairs = [(u, v) for u, v in hierarchy.falling if u in spots and v in spots]
    if not is_few(sum(spots[u][1] >= spots[v][1] for u, v in pairs), len(pairs) / 2):
        return None
    levels = sorted({y for _, y in spots.values()})
    floors = {v: bisect_left(levels, y) for v, (_, y) in spots.items()}
    for v in range(draft.n):  # A new vertex stands right above its lower neighbours, if it has any.
        below = [floors[u] - 1 for u in hierarchy.lowers[v] if u in spots]
        floors.setdefault(v, min(below) if below and not hierarchy.uppers[v] else 0)
    rank = hierarchy.ranks_from([floors[v] for v in range(draft.n)])
    above = max(0, -min(rank))
    rows = Rows(draft, hierarchy, [row + above for row in rank])
    new_levels = [levels[0]]
    for row, least in enumerate(rows.least_pitches(), -above):
        is_old = 0 <= row < len(levels) - 1
        easy = least + (EASY_GAP - LEAST_GAP) * draft.unit
        pitch = levels[row + 1] - levels[row] if is_old else easy
        # Rows of different components may interleave, and need no room from each other.
        is_joined = any(rank[u] == row and rank[v] == row + 1 for u, v in hierarchy.falling)
        new_levels.append(new_levels[-1] + ceil(max(pitch, least) if is_joined else pitch))
    rows.put_rows([level - new_levels[above] + levels[0] for level in new_levels])
    return rows
