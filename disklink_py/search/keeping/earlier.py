"""An earlier picture in rows, as far as a method can build on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...problem import Point, Problem
from ..boxes.draft import LARGEST
from ..sketch.positions import GivenPicture
from . import is_few


def earlier_points(problem: Problem) -> dict[int, Point]:
    """The grid points of the earlier picture, if it covers most of the graph."""
    known = {v: p for v, p in GivenPicture(problem).points.items() if max(map(abs, p)) < LARGEST}
    return known if is_few(problem.n - len(known), problem.n) else {}


def aligning_shift(points: Sequence[Point], known: Mapping[int, Point]) -> Point:
    """What moves the points to where most of them were."""
    shifts = [sorted(p[axis] - points[v][axis] for v, p in known.items()) for axis in (0, 1)]
    dx, dy = (along[len(along) // 2] for along in shifts)
    return dx, dy
