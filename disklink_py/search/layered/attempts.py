"""Draws a part that is no tree: roughly at once, and then in attempts of which the best wins."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from math import ceil, dist, floor, log
from random import Random

from ...geometry.budget import Budget
from ..boxes.aligning import align
from ..boxes.draft import Draft, Size
from ..boxes.enlarging import enlarge
from ..boxes.faults import find_faults, place_values
from ..phases.ordering import best_orders
from ..work import Work
from .arranging import Arranger
from .ordering import RowOrder
from .parts import Part
from .rows import Rows

MOST_SPANS = 100_000
"""The rows that all edges together may span. All work grows with this, and memory too."""
_ORDERING_SHARE = 0.3
_MOST_ORDERING = 2_000_000
"""Of a part's work, and at most: what the search for orders gets."""
_MOST_ATTEMPTS = 8
_SKETCH_WORK = 200
"""For each vertex and edge: a few sweeps."""
_WIDENING = 1.5
_SLENDER = 0.65
"""A drawing is widened by the first, if it is then at most the second times as wide as long."""
_FONT_WEIGHT = 1.5
_LENGTH_WEIGHT = 0.7
_GAP_WEIGHT = 0.35
"""What a large font, short edges and wide gaps count beside few crossings, all as logarithms. So
twice the font is worth nearly thrice the crossings."""


def sketch(part: Part, window: Size, rng: Random) -> Work[bool]:
    """Leave a valid drawing on the part's draft, however large. Say whether it has rows."""
    draft, rank = part.draft, part.hierarchy.rank
    yield
    rows = Rows(draft, part.hierarchy, rank)
    if rows.spans() > MOST_SPANS:
        first = part.hierarchy.flow.first
        _on_parabola(draft, sorted(range(draft.n), key=lambda v: (rank[v], v != first)))
        return False
    ordering = RowOrder(part.hierarchy, Budget(_SKETCH_WORK * (draft.n + len(draft.edges))), rank)
    yield from ordering.search(None)
    Arranger(rows, window, rng).line_up(ordering)
    yield from enlarge(draft, rng, in_rows=True)
    return True


def _on_parabola(draft: Draft, order: Sequence[int]) -> None:
    """Valid by construction, with the i-th vertex at (2w·i², 4nh·i).

    For i < j < k, the edge ik passes vertex j at 2w(j − i)(k − j) ≥ 2w to the side, and it runs
    less than w while it falls by h.
    """
    spread = max(draft.spreads)
    w, h = (ceil(max(halves) + spread) for halves in (draft.ws, draft.hs))
    for i, v in enumerate(order):
        draft.xs[v], draft.ys[v] = 2 * w * i * i, 4 * draft.n * h * i


def improve(part: Part, window: Size, rng: Random) -> Work[None]:
    """Give the part better drawings, until its draft's budget ends."""
    draft, least = part.draft, _badness(part.draft, window)
    allowed = min(int(draft.budget.left * _ORDERING_SHARE), _MOST_ORDERING)
    budget, hierarchy = Budget(allowed), part.hierarchy
    orders = yield from best_orders(
        hierarchy.varied_rank, partial(RowOrder, hierarchy, budget), budget, rng
    )
    draft.budget.charge(allowed - budget.left)
    for ordering in orders[:_MOST_ATTEMPTS]:
        before = draft.budget.left
        arranger = Arranger(Rows(draft, part.hierarchy, ordering.rank), window, rng)
        yield from arranger.straighten(ordering)
        yield from arranger.explore()
        yield from arranger.make_valid()
        if (badness := _badness(draft, window)) < least:
            least = badness
            part.keep()
        if draft.budget.left < (before - draft.budget.left) / 2:
            break
    draft.place(part.points)
    yield from align(draft, part.hierarchy.chains)
    part.keep()
    if (yield from _widened(draft, window)):
        part.keep()


def _widened(draft: Draft, window: Size) -> Work[bool]:
    """Widen a slender drawing if the window has room, which opens the angles between edges."""
    left, top, right, bottom = draft.frame()
    room = min(_SLENDER * (bottom - top), max(1, draft.windows(window)) * window[0] * draft.unit)
    if _WIDENING * (right - left) > room:
        return False
    draft.xs[:] = [floor(_WIDENING * x) for x in draft.xs]
    yield from place_values(draft)
    return not (yield from find_faults(draft))


def _badness(draft: Draft, window: Size) -> float:
    points = draft.points
    length = sum(dist(points[u], points[v]) for u, v in draft.edges)
    zoom = max(1, draft.windows(window))
    looks = _LENGTH_WEIGHT * log(length + 1) - _GAP_WEIGHT * log(draft.gap_factor)
    return log(draft.crossings() + 2) + _FONT_WEIGHT * log(zoom) + looks
