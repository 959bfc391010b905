"""A tree in rows: no crossings, children in the order given, and each parent over its children."""

from __future__ import annotations

from itertools import accumulate
from math import ceil

from ..boxes.draft import Draft, Size
from ..boxes.faults import find_faults, place_values
from ..boxes.limits import BOX_GAP
from ..sketch.tidy_tree import tidy_xs
from ..work import Work
from .hierarchy import Hierarchy
from .rows import Rows

_WIDENING = 1.25
_MOST_WIDENINGS = 12
"""While values are in each other's way, the rows part and the children spread by this factor."""


def tree_rows(draft: Draft, hierarchy: Hierarchy) -> Rows | None:
    """The rows of a tree whose edges all point away from one vertex, or all towards one."""
    if hierarchy.level_edges or len(hierarchy.edges) != hierarchy.n - 1:
        return None
    for children, parents, step in (
        (hierarchy.lowers, hierarchy.uppers, 1),
        (hierarchy.uppers, hierarchy.lowers, -1),
    ):
        order = [v for v in range(hierarchy.n) if not parents[v]]
        if len(order) == 1 and all(len(own) <= 1 for own in parents):
            rank = [0] * hierarchy.n
            for v in order:
                order += children[v]
                for c in children[v]:
                    rank[c] = rank[v] + step
            top = min(rank)
            if all(rank[v] == rank[lead] for v, lead in enumerate(hierarchy.leader)):
                return Rows(draft, hierarchy, [row - top for row in rank])
    return None


def draw_tree(rows: Rows, window: Size) -> Work[None]:
    draft, hierarchy = rows.draft, rows.hierarchy
    hangs = all(len(own) <= 1 for own in hierarchy.uppers)
    parents, below = (hierarchy.uppers, hierarchy.lowers)[:: 1 if hangs else -1]
    root = next(v for v in range(draft.n) if not parents[v])
    children = [
        sorted(
            (c for c in hierarchy.flow.neighbours[v] if parents[c] == [v]),
            key=lambda c: hierarchy.flow.sides.get(c, 0) if len(own) == 2 else 0,
        )
        for v, own in enumerate(below)
    ]
    gap = max(BOX_GAP * draft.unit, 1)
    for widenings in range(_MOST_WIDENINGS):
        factor = _WIDENING**widenings
        reaches = [w + gap / 2 for w in draft.ws]
        for c, own in enumerate(parents):
            if own:
                _, spread, value, _ = draft.rooms[draft.incident[c][own[0]]]
                reaches[c] = max(reaches[c], factor * max(2 * spread, value[0] if value else 0))
        draft.xs[:] = tidy_xs(root, children, reaches, hierarchy.flow.sides, gap)
        yield
        left, _, right, _ = draft.frame()
        rows.set_levels(max((right - left) / window[0], draft.unit) * window[1])
        pitches = map(max, rows.pitches, rows.clearing_pitches())
        steps = (ceil(pitch * factor**0.5) for pitch in pitches)
        rows.put_rows(list(accumulate(steps, initial=0)))
        if not draft.values and not any(draft.spreads):
            return
        yield from place_values(draft)
        if not (yield from find_faults(draft)):
            return
