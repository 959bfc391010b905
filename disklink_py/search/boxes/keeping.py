"""A given picture with boxes: kept at its scale where small moves suffice, or else enlarged."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random
from statistics import median

from ...problem import Problem
from ..work import Work
from .draft import Draft
from .enlarging import enlarge
from .fitting import Fitter

_GROWTH = 1.08
_MOST_ROUNDS = 14
"""Each round that fails grows the picture by one more such factor, to hundreds of times in all."""
_AFFORDABLE = 40_000_000
"""The work, about ten seconds, after which plain enlargement takes over."""
_EASY_EDGE = 7
"""The units that show of an edge in a picture that looks neither cramped nor empty."""


def easy_scales(draft: Draft, spots: Sequence[complex]) -> tuple[float, float]:
    """The factors at which an edge of median length has room between its boxes, across and down."""
    pairs = draft.edges or [(v - 1, v) for v in range(draft.n)]
    length = median(abs(spots[u] - spots[v]) for u, v in pairs) or 1
    shown = _EASY_EDGE + median([room.visible / 2 for room in draft.rooms] or [0])
    across, down = (median(half[u] + half[v] for u, v in pairs) for half in (draft.ws, draft.hs))
    return (across + shown) / length, (down + shown) / length


def completed(problem: Problem, known: dict[int, complex], rng: Random) -> list[complex]:
    """The known spots, with each other vertex near its neighbours, or else below the picture."""
    spots = dict(known)
    step = (
        median(
            [abs(spots[u] - spots[v]) for u, v in problem.edges if u in spots and v in spots] or [0]
        )
        or max(max(size) for size in problem.boxes or ()) * 3
    )
    left = min((z.real for z in spots.values()), default=0)
    bottom = min((z.imag for z in spots.values()), default=0)
    queue = list(spots)
    for start in range(problem.n):
        for u in queue:
            for v in problem.adjacency[u]:
                if v not in spots:
                    near = [spots[w] for w in problem.adjacency[v] if w in spots]
                    away = step / len(near) ** 2 * 1j ** rng.uniform(0, 4)
                    spots[v] = sum(near) / len(near) + away
                    queue.append(v)
        queue = [] if start in spots else [start]
        if queue:
            spots[start], left = complex(left, bottom - step), left + 2 * step
    return [spots[v] for v in range(problem.n)]


def kept_in_place(fitter: Fitter, newcomers: Sequence[int], tries: int) -> Work[bool]:
    """Mend without a change of scale: by single moves, or failing that by all giving way."""
    if (yield from fitter.mend(newcomers)):
        return True
    for _ in range(tries):
        if fitter.has_crossed():
            fitter.restart()
        yield from fitter.space()
        if (yield from fitter.mend()):
            return True
    return False


def grown_to_fit(fitter: Fitter) -> Work[float | None]:
    """Grow the picture until it can be mended. Give the factor, or None if none would do."""
    total, start = 1.0, fitter.draft.budget.left
    for failures in range(_MOST_ROUNDS):
        yield from fitter.space()
        if (yield from fitter.mend()):
            return total
        if start - fitter.draft.budget.left > _AFFORDABLE:
            break
        if fitter.has_crossed():
            fitter.restart()
        factor = _GROWTH ** (1 + failures // 2)
        fitter.grow(factor)
        total *= factor
    return None


def enlarged_to_fit(fitter: Fitter, rng: Random) -> Work[float]:
    """The same, with plain enlargement as the last resort. That may add crossings."""
    wishes = fitter.wishes
    factor = yield from grown_to_fit(fitter)
    if factor is None:
        fitter.wishes = wishes
        fitter.restart()
        return (yield from enlarge(fitter.draft, rng, in_rows=False))
    return factor
