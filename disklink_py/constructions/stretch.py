"""The stretching theorem: any W × H grid drawing gives a valid one within 2WH × 2WH."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from math import gcd

from ..errors import NotApplicableError
from ..geometry.metrics import at_origin, grid_size
from ..geometry.predicates import squared_distance
from ..problem import Layout, Point, Problem
from .factors import stretch_layout
from .scale import radius_factor

_NAMED = 5
"""The faults that an error lists: enough to show their kind, in one readable sentence."""


def stretch(problem: Problem) -> Layout:
    """Stretch the given grid drawing until every edge clears every disk."""
    points = grid_drawing(problem)
    layout = stretch_layout(problem, points)
    width, height = grid_size(points)
    layout.bound = (2 * width * height * radius_factor(problem.radius)) ** 2
    return layout


def grid_drawing(problem: Problem) -> list[Point]:
    """The given positions from (0, 0), or an error that says why no stretching can help."""
    names = [repr(name) for name in problem.names]
    places = problem.pos or [None] * problem.n
    if problem.n and all(place is None for place in places):
        raise NotApplicableError(
            "stretch needs a grid drawing to start from, and this graph has no positions; "
            "give some (repair takes them at any scale), or draw from scratch with readable"
        )
    _refuse(
        "a position for every vertex",
        (f"{names[v]} has none" for v, place in enumerate(places) if place is None),
    )
    given = [place for place in places if place is not None]
    _refuse(
        "whole-number positions",
        (f"{names[v]} is off the grid" for v, (x, y) in enumerate(given) if x % 1 or y % 1),
    )
    points = [(int(x), int(y)) for x, y in given]
    owner: dict[Point, int] = {}
    _refuse(
        "distinct points",
        (
            f"{names[owner[point]]} and {names[v]} are both at {point}"
            for v, point in enumerate(points)
            if owner.setdefault(point, v) != v
        ),
    )
    _refuse(
        "every vertex off the edges of others",
        (
            f"{names[w]} lies on the edge from {names[u]} to {names[v]}"
            for u, v in problem.edges
            for w in _between(points[u], points[v], owner)
        ),
    )
    return at_origin(points)


def _between(a: Point, b: Point, owner: dict[Point, int]) -> Iterator[int]:
    """The vertices inside a segment: by its grid points, unless there are more than vertices."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    pieces = gcd(dx, dy)
    inside: Iterable[Point]
    if pieces <= len(owner):
        inside = ((a[0] + i * dx // pieces, a[1] + i * dy // pieces) for i in range(1, pieces))
    else:
        inside = (p for p in owner if p != a and p != b and not squared_distance(a, b, p)[0])
    return (owner[point] for point in inside if point in owner)


def _refuse(need: str, faults: Iterator[str]) -> None:
    if named := list(islice(faults, _NAMED + 1)):
        listed = ", ".join(named[:_NAMED]) + (", and there are more" if named[_NAMED:] else "")
        raise NotApplicableError(
            f"stretch needs {need}, but {listed}; repair mends that and keeps the picture"
        )
