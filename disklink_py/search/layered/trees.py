"""Trees in rows: no crossings, children in the order given, and each parent over its children."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from ...graphs.traversal import components, is_forest
from ..boxes.draft import Draft, Size
from ..boxes.faults import find_faults, place_values
from ..boxes.limits import BOX_GAP
from ..sketch.tidy_tree import tidy_xs
from ..work import Work
from .hierarchy import Hierarchy
from .rows import Rows

_WIDENING = 1.25
_MOST_WIDENINGS = 12
"""Where values are in each other's way, the children spread by this factor, and the rows part."""


def tree_rows(draft: Draft, hierarchy: Hierarchy) -> Rows | None:
    """The rows of a forest in which each tree's edges all point away from a root, or all to one."""
    if hierarchy.level_edges or not is_forest(hierarchy.flow.neighbours):
        return None
    rank = [0] * hierarchy.n
    for tree in components(hierarchy.flow.neighbours):
        if (root := _root_of(tree, hierarchy)) is None:
            return None
        step, children = (-1, hierarchy.uppers) if hierarchy.uppers[root] else (1, hierarchy.lowers)
        order = [root]
        for v in order:
            order += children[v]
            for c in children[v]:
                rank[c] = rank[v] + step
        top = min(rank[v] for v in tree)
        for v in tree:
            rank[v] -= top
    if any(rank[v] != rank[lead] for v, lead in enumerate(hierarchy.leader)):
        return None
    return Rows(draft, hierarchy, rank)


def _root_of(tree: Sequence[int], hierarchy: Hierarchy) -> int | None:
    """Its only source, or else its only sink."""
    for parents in (hierarchy.uppers, hierarchy.lowers):
        root, *others = (v for v in tree if not parents[v])
        if not others:
            return root
    return None


def draw_tree(rows: Rows, window: Size) -> Work[None]:
    """Draw what `tree_rows` gave. Trees stand side by side, with the roots of a group together."""
    draft, hierarchy, flow = rows.draft, rows.hierarchy, rows.hierarchy.flow
    groups: dict[int, list[int]] = {}
    children = [list(ring) for ring in flow.neighbours]
    for tree in components(flow.neighbours):
        root = _root_of(tree, hierarchy)
        assert root is not None
        groups.setdefault(flow.groups.get(root, ~root), []).append(root)
    roots = [root for group in groups.values() for root in group]
    order = list(roots)
    for v in order:
        if len(children[v]) == 2:
            children[v].sort(key=lambda c: flow.sides.get(c, 0))
        for c in children[v]:
            children[c].remove(v)
        order += children[v]
    gap = max(BOX_GAP * draft.unit, 1)
    wider, taller = [1.0] * draft.n, [1.0] * (max(rows.rank) + 1)
    for _ in range(_MOST_WIDENINGS):
        reaches = [w + gap / 2 for w in draft.ws]
        for v, own in enumerate(children):
            for c in own:
                _, spread, value, _ = draft.rooms[draft.incident[c][v]]
                reaches[c] = max(reaches[c], wider[c] * max(2 * spread, value[0] if value else 0))
        draft.xs[:] = tidy_xs(roots, children, reaches, flow.sides, gap)
        yield
        left, _, right, _ = draft.frame()
        rows.set_levels(max((right - left) / window[0], draft.unit) * window[1])
        pitches = map(max, rows.pitches, rows.clearing_pitches())
        steps = (ceil(pitch * taller[row]) for row, pitch in enumerate(pitches))
        rows.put_rows(list(accumulate(steps, initial=0)))
        if not draft.values and not any(draft.spreads):
            return
        yield from place_values(draft)
        if not (faults := (yield from find_faults(draft))):
            return
        for v in {v for fault in faults for v in fault.vertices}:
            wider[v] *= _WIDENING
        for row in {row for fault in faults for row in _rows_between(fault.vertices, rows.rank)}:
            taller[row] *= _WIDENING**0.5


def _rows_between(vertices: Sequence[int], rank: Sequence[int]) -> range:
    """The rows whose distance to the next one parts these vertices."""
    return range(min(rank[v] for v in vertices), max(rank[v] for v in vertices))
