"""The ways that edges take in a file, from what its reader finds to the model's lines."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..model.lines import Line, Pair

CENTRES = ((0, 0), (0, 0))
_HALVINGS = 40
"""Of a segment, to find where it leaves an outline: more than any file's digits."""


@dataclass(slots=True)
class Course:
    """The way of one edge from u to v. With nothing but its ends, it is straight."""

    u: str
    v: str
    bends: Sequence[Pair] = ()
    ports: tuple[Pair, Pair] = CENTRES
    """Where it starts and ends, measured from the centres of u and v."""
    pieces: tuple[tuple[Pair, ...], ...] | None = None
    """As in a `Line`, if the file gives the whole way. Bends and ports then play no part."""
    is_exact: bool = True


class Courses:
    """All that a reader finds about the ways of edges, and the outlines that they pass."""

    def __init__(self) -> None:
        self.all: list[Course] = []
        self.frames: dict[str, Pair] = {}
        """For a group, which stands at a corner of its frame, the way from there to the centre."""
        self.outlines: dict[str, dict[str, float]] = {}
        """The `corner` or `core` of vertices, which they get only if the file has lines."""

    def flip(self) -> None:
        """Turn a screen's downward y upward."""
        self.frames = {name: _flipped(way) for name, way in self.frames.items()}
        for course in self.all:
            course.bends = list(map(_flipped, course.bends))
            course.ports = _flipped(course.ports[0]), _flipped(course.ports[1])

    def lines(self, vertices: Mapping[str, Mapping[str, Any]]) -> dict[frozenset[str], list[Line]]:
        """The distinct lines of each placed pair, unless all run straight from centre to centre."""
        pairs = {frozenset((c.u, c.v)) for c in self.all if not self._is_plain(c)}
        found: dict[frozenset[str], dict[Line, None]] = {}
        for course in self.all if pairs else ():
            pair = frozenset((course.u, course.v))
            start, end = vertices[course.u].get("pos"), vertices[course.v].get("pos")
            if pair in pairs and start and end:
                pieces = self._pieces(course, start, end)
                back = tuple(piece[::-1] for piece in reversed(pieces))
                if Line((end, start), back, course.is_exact) not in found.setdefault(pair, {}):
                    found[pair][Line((start, end), pieces, course.is_exact)] = None
        return {pair: list(lines) for pair, lines in found.items()}

    def _is_plain(self, course: Course) -> bool:
        is_framed = course.u in self.frames or course.v in self.frames
        is_centred = course.ports == CENTRES and course.pieces is None
        return is_centred and course.is_exact and not (course.bends or is_framed)

    def _pieces(self, course: Course, start: Pair, end: Pair) -> tuple[tuple[Pair, ...], ...]:
        if course.pieces is not None:
            return course.pieces
        ends = (course.u, start), (course.v, end)
        centres = [_moved(place, self.frames.get(name, (0, 0))) for name, place in ends]
        first, last = map(_moved, centres, course.ports)
        points = [first, *course.bends, last]
        for (name, _), centre in zip(ends, centres, strict=True):
            if name in self.frames:  # Inside it, the edge is not painted.
                points = clipped(points, within_box(centre, self.frames[name]))
            points.reverse()
        return tuple(pairwise(points))


def within_box(centre: Pair, half: Pair) -> Callable[[Pair], bool]:
    return lambda point: all(abs(point[i] - centre[i]) <= abs(half[i]) for i in (0, 1))


def clipped(points: list[Pair], is_inside: Callable[[Pair], bool]) -> list[Pair]:
    """The way through the points from where it first leaves a convex outline, if it does."""
    first = next((i for i, point in enumerate(points) if not is_inside(point)), 0)
    if not first:
        return points
    inner, outer = points[first - 1 : first + 1]
    for _ in range(_HALVINGS):
        middle = (inner[0] / 2 + outer[0] / 2, inner[1] / 2 + outer[1] / 2)
        inner, outer = (middle, outer) if is_inside(middle) else (inner, middle)
    return [(round(outer[0], 6), round(outer[1], 6)), *points[first:]]


def _flipped(point: Pair) -> Pair:
    return point[0], 0 - point[1]


def _moved(place: Pair, by: Pair) -> Pair:
    """The sum, without the stray last digits that adding floats leaves."""
    return (round(place[0] + by[0], 9), round(place[1] + by[1], 9)) if any(by) else place
