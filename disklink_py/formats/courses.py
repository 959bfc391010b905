"""The ways that edges take in a file, from what its reader finds to the model's lines."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..model.lines import Line, Pair

CENTRES = ((0, 0), (0, 0))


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

    @property
    def is_plain(self) -> bool:
        return not self.bends and self.ports == CENTRES and self.pieces is None and self.is_exact

    def line(self, ends: tuple[Pair, Pair]) -> Line:
        if self.pieces is not None:
            return Line(ends, self.pieces, self.is_exact)
        start, end = map(_moved, ends, self.ports)
        return Line(ends, tuple(pairwise((start, *self.bends, end))), self.is_exact)


def lines_by_pair(
    courses: Sequence[Course], vertices: Mapping[str, Mapping[str, Any]]
) -> Iterable[tuple[str, str, tuple[Line, ...]]]:
    """The distinct lines of each placed pair that has an edge which is not plain."""
    found: dict[frozenset[str], dict[Line, None]] = {
        frozenset((course.u, course.v)): {} for course in courses if not course.is_plain
    }
    for course in courses if found else ():
        lines = found.get(frozenset((course.u, course.v)))
        ends = vertices[course.u].get("pos"), vertices[course.v].get("pos")
        if lines is not None and ends[0] and ends[1]:
            line = course.line((ends[0], ends[1]))
            if _reversed(line) not in lines:
                lines[line] = None
    return ((min(pair), max(pair), tuple(lines)) for pair, lines in found.items() if lines)


def _reversed(line: Line) -> Line:
    pieces = tuple(piece[::-1] for piece in reversed(line.pieces))
    return line._replace(ends=line.ends[::-1], pieces=pieces)


def _moved(place: Pair, by: Pair) -> Pair:
    """The sum, without the stray last digits that adding floats leaves."""
    return (round(place[0] + by[0], 9), round(place[1] + by[1], 9)) if any(by) else place
