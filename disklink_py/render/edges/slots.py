"""Where texts stand in the room that a drawing keeps for them. `sizes.passages_of` measured it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from ...geometry.predicates import enters
from ...sizes import VALUE_GAP
from ..outline import box_around
from ..scene import Box, Spot
from .routes import Route, flattened


class Slots:
    """The room of one pair's values, and the way that the pair's line takes through it."""

    def __init__(self, room: Box, line: Sequence[Spot], em: float) -> None:
        self._room, self._gap = room, VALUE_GAP * em
        inside = (piece for piece in pairwise(line) if enters(*piece, room))
        a, b = next(inside, (line[0], line[-1]))
        self.along = int(abs(b[1] - a[1]) >= abs(b[0] - a[0]))
        """The axis that the line follows."""
        self._step = 1 if b[self.along] >= a[self.along] else -1
        self.is_left_first = (self._step > 0) != bool(self.along)
        """Whether the line's own left is the picture's left or top, where the first edge runs."""

    def boxes(self, route: Route, extents: Sequence[Spot], side: int) -> list[Box]:
        """For the texts of one edge: before its route (−1), on it (0), or after it (1)."""
        along, across, room = self.along, 1 - self.along, self._room
        middle = (room[along] + room[along + 2]) / 2
        at = middle - self._step * sum(extent[along] for extent in extents) / 2
        boxes = []
        for extent in extents:
            half = extent[across] / 2
            aside = self._passing(route, middle) + side * (half + self._gap)
            aside = min(max(aside, room[across] + half), room[across + 2] - half)
            centre = at + self._step * extent[along] / 2
            boxes.append(box_around((aside, centre) if along else (centre, aside), *extent))
            at += self._step * extent[along]
        return boxes

    def _passing(self, route: Route, level: float) -> float:
        """How far across the route is when it passes a level in the room."""
        along, across = self.along, 1 - self.along
        middle = (self._room[across] + self._room[across + 2]) / 2
        places = [
            a[across] + (b[across] - a[across]) * (level - a[along]) / (b[along] - a[along])
            for a, b in pairwise(flattened(route))
            if (a[along] <= level) != (b[along] <= level)
        ]
        return min(places, key=lambda place: abs(place - middle), default=middle)
