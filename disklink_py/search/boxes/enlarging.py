"""The last resort, which always works: a larger scale, at which the boxes are smaller."""

from __future__ import annotations

from math import isqrt
from random import Random

from ..work import Work
from .draft import Draft
from .faults import find_faults, place_values

_NUDGES = 4
"""Rounds of nudges at one scale. While those lessen the faults well, it goes on nudging."""
_PROGRESS = 0.7
_MOST_FOR_VALUES = 8
"""The most that a valid drawing is enlarged for the sake of its values."""


def enlarge(draft: Draft, rng: Random | None, in_rows: bool) -> Work[int]:
    """Enlarge the draft until small random moves leave no fault. Give the factor.

    A box has the same few edges near it at every scale, but ever more room between them. Rows
    stay level, but for a vertex that stands in the way of an edge within its row. Without `rng`
    nothing moves, so no edges come to cross; then no vertex may lie on an edge or on another.
    """
    draft.place(draft.points)
    scale, valid_since, nudges, before = 1, 0, 0, float("inf")
    while True:
        yield from place_values(draft)
        faults = yield from find_faults(draft)
        if all(fault.of_value for fault in faults):
            valid_since = valid_since or scale
            if not faults or scale >= _MOST_FOR_VALUES * valid_since:
                return scale
        is_stuck = nudges >= _NUDGES or len(faults) > max(_PROGRESS * before, draft.n / 20)
        if rng is None or is_stuck:
            factor = 2 + isqrt(len(faults) // draft.n)
            draft.place([(factor * x, factor * y) for x, y in draft.points])
            scale, nudges, before = factor * scale, 0, float("inf")
            continue
        nudges, before = nudges + 1, len(faults)
        # Moves that grow more slowly than the scale keep the picture, and yet get away.
        reach = scale**0.75
        for v, others in {fault.vertices[0]: fault.vertices for fault in faults}.items():
            is_level = len(set(others)) > 2 and len({draft.ys[u] for u in others}) == 1
            draft.xs[v] += round(rng.uniform(-2, 2) * max(draft.ws[v], 1) * reach)
            if not in_rows or (is_level and scale > _MOST_FOR_VALUES):
                draft.ys[v] += round(rng.uniform(-2, 2) * max(draft.hs[v], 1) * reach)
