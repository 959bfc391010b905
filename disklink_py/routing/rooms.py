"""Finds a room on its edge for each value that has none."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import accumulate, pairwise
from math import dist

from ..geometry.figure import Geometry
from ..geometry.frames import Rect, grown, overlap, span_of
from ..geometry.predicates import Points, enters
from ..problem import Passage
from .fitting import box_of

_SHARES = 0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9
"""Where on its way along the edge a value is tried, the best first."""
_TIP = 2
"""What a room leaves free round its edge's ends, for arrowheads."""


def with_rooms(geometry: Geometry, passages: Mapping[int, tuple[Passage, Passage]]) -> Geometry:
    """`passages` has what the texts of an edge need, on an upright line and on a level one.

    A value that finds no free place goes without a room, and the painter does what it can.
    """
    values = {e: box for e, box in geometry.values.items() if _is_enough(box, passages.get(e))}
    lacking = [e for e in passages if e not in values]
    if not lacking:
        return replace(geometry, values=values)
    lines = [geometry.line(e) for e in range(len(geometry.edges))]
    bodies = {v: box_of(geometry, v) for v, f in enumerate(geometry.footprints) if f.takes_room}
    titles = [frame.title for frame in geometry.frames if frame.title]
    for e in lacking:
        ends = geometry.edges[e]
        own = sum(geometry.nesting.around_ends(e, ends), ())
        solids = [grown(box, _TIP) if v in ends else box for v, box in bodies.items()]
        solids += [*titles, *values.values()]
        solids += (frame for f, frame in enumerate(geometry.frames) if f not in own)
        rooms = list(_rooms_along(lines[e], *passages[e]))
        reach = span_of(corner for room in rooms for corner in (room[:2], room[2:]))
        solids = [solid for solid in solids if overlap(solid, reach)]
        pieces = [
            piece for other, line in enumerate(lines) if other != e for piece in pairwise(line)
        ]
        for room in rooms:
            if (
                not any(overlap(room, solid) for solid in solids)
                and not any(enters(a, b, room) for a, b in pieces)
                and any(enters(a, b, room) for a, b in pairwise(lines[e]))
            ):
                values[e] = room
                break
    return replace(geometry, values=values)


def _is_enough(room: Rect, passages: tuple[Passage, Passage] | None) -> bool:
    """A rotation leaves a room too narrow for its texts, which stay upright."""
    if passages is None:
        return True
    width, height = room[2] - room[0], room[3] - room[1]
    return any(
        across >= before + after and length >= 2 * along
        for (before, after, along, _), (across, length) in zip(
            passages, ((width, height), (height, width)), strict=True
        )
    )


def _rooms_along(line: Points, upright: Passage, level: Passage) -> Iterator[Rect]:
    pieces = list(pairwise(line))
    reached = list(accumulate(dist(a, b) for a, b in pieces))
    for share in _SHARES:
        way = share * reached[-1]
        (a, b), end = next(pair for pair in zip(pieces, reached, strict=True) if pair[1] >= way)
        back = (end - way) / (dist(a, b) or 1)
        x, y = (round(b[i] + back * (a[i] - b[i])) for i in (0, 1))
        if abs(b[1] - a[1]) >= abs(b[0] - a[0]):
            yield x - upright.before, y - upright.along, x + upright.after, y + upright.along
        else:
            yield x - level.along, y - level.after, x + level.along, y + level.before
