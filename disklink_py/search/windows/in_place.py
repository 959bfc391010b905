"""Mends a drawing with long edges in its own coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ...geometry.budget import Budget
from ...problem import Point, Problem
from ..headings import Headings
from ..rules import disk_width
from ..sketch.fitting import extent
from ..sketch.positions import completed
from ..work import Work
from .masks import GREATEST_RADIUS, GREATEST_REACH, half_planes
from .mending import Windows, WindowSearch
from .placement import GREATEST_SIDE

_LONG_EDGE, _MUCH_INK = 9, 4000
"""The mean and the total length of the edges, in disk widths, from which a board does worse."""
_LEAST_WORK, _WORK_EACH = 500_000, 300
"""For each vertex and edge: enough for a few hundred faults, which is more than an edit makes."""


def has_long_edges(problem: Problem, spots: Sequence[complex | None]) -> bool:
    """Whether a drawing on the grid, or the part of one, suits windows better than a board."""
    ends = [(spots[u], spots[v]) for u, v in problem.edges]
    lengths = [abs(a - b) / disk_width(problem) for a, b in ends if a is not None and b is not None]
    return (
        sum(lengths) > max(_MUCH_INK, _LONG_EDGE * len(lengths))
        and problem.radius <= GREATEST_RADIUS
        and abs(extent([z for z in spots if z is not None])[1]) < GREATEST_SIDE
    )


def mended_in_place(
    problem: Problem, wishes: Sequence[complex | None], rng: Random, *, apart: bool
) -> Work[list[Point] | None]:
    """Valid points of which most are the rounded wishes, or None. Crossings play no part."""
    homes = [complex(round(z.real), round(z.imag)) for z in completed(problem, wishes, rng)]
    headings = Headings(problem, wishes) if None not in wishes else None
    windows = Windows(homes, GREATEST_REACH, GREATEST_REACH, apart, headings)
    budget = Budget(_LEAST_WORK + _WORK_EACH * (problem.n + len(problem.edges)))
    search = WindowSearch(problem, windows, (yield from half_planes()), rng, budget)
    return (yield from search.run([v for v, wish in enumerate(wishes) if wish is not None]))
