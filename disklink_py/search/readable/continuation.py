"""`readable` after a small edit: the picture stays, and only what must move does."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ...problem import Layout, Point, Problem
from ..inspection import crossings_of
from ..keeping import continued
from ..keeping.boxes import BoxEngine
from ..keeping.disks import DiskEngine
from ..packing import split
from ..sketch.distances import ALL_PAIRS_UP_TO, wanted_distances
from ..sketch.fitting import on_fine_grid
from ..sketch.stress import Sketcher, stress
from ..work import Work

_DOUBTFULLY_MANY = 1 / 5
"""Where such a share had to move, this may be another graph that has the same names."""
_QUICK_ROUNDS = 8
_POOR_CROSSINGS, _FREE_CROSSINGS, _POOR_STRESS, _FREE_STRESS = 1.5, 2, 2, 0.06
"""Times a fresh sketch's, and besides: more than the grid and a few edits account for."""


def kept_picture(problem: Problem) -> Work[Layout | None]:
    """`problem.pos`, mended, if it still suits the graph."""
    engine = DiskEngine(problem) if problem.boxes is None else BoxEngine(problem)
    points, given = (yield from continued(engine)), engine.given
    if points is None:
        return None
    # Boxes bend a picture too much to compare it with a sketch.
    if problem.boxes is not None or not (yield from _is_poor(problem, points)):
        return Layout(problem.geometry(points))
    if given.is_on_grid and len(given.moved_in(points)) > _DOUBTFULLY_MANY * len(given.points):
        return None
    advice = "Kept the earlier picture. Redrawing would show this graph better."
    return Layout(problem.geometry(points), notes=[advice])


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
