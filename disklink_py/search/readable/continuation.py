"""`readable` after a small edit: the picture stays, and only what must move does."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from random import Random

from ...problem import Layout, Point, Problem
from ..grid.least_moves import LeastMoves
from ..inspection import crossings_of
from ..packing import split
from ..rules import disk_width
from ..sketch.distances import ALL_PAIRS_UP_TO, wanted_distances
from ..sketch.fitting import on_fine_grid
from ..sketch.positions import LARGEST_BOARD_SPAN, GivenPicture
from ..sketch.stress import Sketcher, stress
from ..windows.in_place import has_long_edges, mended_in_place
from ..work import Status, Work

_AREA_A_VERTEX = 8
"""Positions off the grid are scaled to about the area that `readable` gives a sparse graph."""
_WIDEST_DISK = 8
"""An edge forbids so many points to wider disks that drawing afresh is quicker."""
_MARGIN, _WIDE_MARGIN, _WIDEST_SIDE = 3, 6, 30
"""In disk widths. The wide margin grows by half of the picture's side, up to that side."""
_WORK_SHARE = 1 / 4
"""Of `repair`'s work: someone is typing, and drawing afresh is no loss."""
_FEW_MOVES, _MANY_MOVED, _DOUBTFULLY_MANY = 2, 1 / 3, 1 / 5
"""Where such a share had to move, this may be another graph that has the same names."""
_QUICK_ROUNDS = 8
_POOR_CROSSINGS, _FREE_CROSSINGS, _POOR_STRESS, _FREE_STRESS = 1.5, 2, 2, 0.06
"""Times a fresh sketch's, and besides: more than the grid and a few edits account for."""


def continue_from(problem: Problem, status: Status, afresh: Work[Layout]) -> Work[Layout]:
    """Keep `problem.pos` if it still suits the graph; else run `afresh`, which resembles it."""
    given = GivenPicture(problem)
    if given.likeness() is not None:
        status.stage = "keeping the picture"
        points = yield from _kept(problem, given)
        if points is not None:
            poor = yield from _is_poor(problem, points)
            advice = "Kept the earlier picture. Redrawing would show this graph better."
            return Layout(problem.geometry(points), notes=[advice] if poor else [])
    return (yield from afresh)


def _kept(problem: Problem, given: GivenPicture) -> Work[list[Point] | None]:
    points = yield from _mended(problem, given)
    if points is None or not given.is_on_grid:
        return points
    left, bottom = map(int, given.corner)
    points = [(x + left, y + bottom) for x, y in points]
    moved = sum(points[v] != point for v, point in given.points.items())
    if moved > _FEW_MOVES + _MANY_MOVED * len(given.points):
        return None
    doubtful = moved > _DOUBTFULLY_MANY * len(given.points)
    return None if doubtful and (yield from _is_poor(problem, points)) else points


def _mended(problem: Problem, given: GivenPicture) -> Work[list[Point] | None]:
    """Valid points near the given ones, measured from their lower left corner."""
    rng, disk, side = Random(problem.seed), disk_width(problem), given.side
    if not given.is_on_grid:
        side = given.scale_for(_AREA_A_VERTEX * problem.n) * disk
    wishes, is_planar = given.wishes(side), problem.rotation is not None
    if not is_planar and has_long_edges(problem, wishes):
        return (yield from mended_in_place(problem, wishes, rng, apart=True))
    if disk > _WIDEST_DISK or (given.is_on_grid and given.span > LARGEST_BOARD_SPAN):
        return None
    search = LeastMoves(problem, wishes, rng, is_planar, apart=True, work_share=_WORK_SHARE)
    for margin in (_MARGIN, _WIDE_MARGIN + min(side, _WIDEST_SIDE) / 2):
        points = yield from search.mend(ceil(margin * disk))
        if points is not None or not search.fits_a_board:
            break
    return points


def _is_poor(problem: Problem, points: Sequence[Point]) -> Work[bool]:
    """Whether the largest component shows its structure far worse than a fresh sketch does."""
    vertices, part = split(problem)[0]
    if not 3 < part.n <= ALL_PAIRS_UP_TO:
        return False
    terms = yield from wanted_distances(part.adjacency)
    sketch = yield from Sketcher(terms, Random(problem.seed)).sketch(_QUICK_ROUNDS)
    own = [points[v] for v in vertices]
    fresh = yield from crossings_of(on_fine_grid(sketch), part.edges)
    if (yield from crossings_of(own, part.edges)) > _POOR_CROSSINGS * fresh + _FREE_CROSSINGS:
        return True
    most = _POOR_STRESS * (yield from stress(sketch, terms)) + _FREE_STRESS
    return (yield from stress([complex(*point) for point in own], terms)) > most
