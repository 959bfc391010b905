"""The last touch: edges that are nearly upright become exactly so."""

from __future__ import annotations

from collections.abc import Container
from copy import copy
from math import hypot

from ...geometry.budget import Budget
from ...problem import Edge
from ..work import Work
from .draft import Draft
from .faults import find_faults, place_values
from .limits import EDGE_GAP

_WORTH = 0.8
_CHAIN_WORTH = 4
"""The units by which other edges may grow so that one stands upright, and one along a chain."""
_NEARLY = 0.35
_CHAIN_NEARLY = 1.5
"""The greatest run for each unit of fall at which that is tried."""
_MOST_WORK = 500_000
"""Enough to try every edge of a hundred vertices. In a larger drawing nobody would notice."""


def lines_of(draft: Draft, within: float) -> list[list[int]]:
    """The sets of vertices that are joined by edges whose ends differ by less than this in x."""
    xs, seen, lines = draft.xs, [False] * draft.n, []
    for start in (v for v in range(draft.n) if not seen[v]):
        seen[start], line = True, [start]
        for u in line:
            for v in draft.incident[u]:
                if not seen[v] and abs(xs[v] - xs[u]) < within:
                    seen[v] = True
                    line.append(v)
        lines.append(line)
    return lines


def align(draft: Draft, chains: Container[Edge] = ()) -> Work[None]:
    """Shift upright lines of vertices onto each other, where that does the drawing no harm."""
    xs, ys = draft.xs, draft.ys
    crossings, (left, _, right, _) = draft.crossings(), draft.frame()
    line_of = {v: line for line in lines_of(draft, 1) for v in line}
    budget, draft.budget = draft.budget, Budget(_MOST_WORK)
    grazes = yield from _grazes(draft)
    for u, v in sorted(draft.edges, key=lambda edge: abs(xs[edge[0]] - xs[edge[1]])):
        in_chain = (u, v) in chains or (v, u) in chains
        nearly, worth = (_CHAIN_NEARLY, _CHAIN_WORTH) if in_chain else (_NEARLY, _WORTH)
        if not 0 < abs(xs[u] - xs[v]) <= nearly * abs(ys[v] - ys[u]) or not draft.budget.lasts:
            continue
        moves = [(line_of[a], xs[a], xs[b]) for a, b in ((u, v), (v, u))]
        for growth, line, old, new in sorted((_growth(draft, m[0], m[2]), *m) for m in moves):
            reach = max(draft.ws[w] for w in line)
            if growth > worth * draft.unit or not left + reach <= new <= right - reach:
                continue
            for w in line:
                xs[w] = new
            yield from place_values(draft)
            if (
                not (yield from find_faults(draft))
                and (now := (yield from _grazes(draft))) <= grazes
                and draft.crossings() <= crossings
            ):
                grazes = now
                line_of.update(dict.fromkeys(joined := line_of[u] + line_of[v], joined))
                break
            for w in line:
                xs[w] = old
    yield from place_values(draft)
    draft.budget = budget


def _grazes(draft: Draft) -> Work[int]:
    """How often an edge comes so near a box that it seems to touch it."""
    wider = copy(draft)
    wider.spreads = [spread + EDGE_GAP * draft.unit for spread in draft.spreads]
    return len((yield from find_faults(wider)))


def _growth(draft: Draft, line: list[int], x: float) -> float:
    """How much longer the edges become if the line moves there. A parent likes its middle too."""
    xs, ys, growth = draft.xs, draft.ys, 0.0
    for u in line:
        runs = 0.0
        for v in draft.incident[u]:
            if v not in line:
                growth += hypot(xs[v] - x, ys[v] - ys[u]) - hypot(xs[v] - xs[u], ys[v] - ys[u])
                runs += xs[v] - xs[u]
        if abs(runs) <= 1 and sum(v not in line for v in draft.incident[u]) == 2:
            growth += abs(x - xs[u])
    return growth
