"""What edges must keep out of besides vertices: frames, their titles, and the rooms of values."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

from ..geometry.figure import Geometry
from ..geometry.frames import Rect, corners_of
from ..geometry.predicates import Edge, Point, enters
from .outline import bounds, box_around, outline_of
from .scene import Box, Spot


class Fences:
    """All in pixels. Pairs of vertices are in the order of the geometry's edges."""

    def __init__(self, geometry: Geometry, spot: Callable[[Point], Spot]) -> None:
        def box(sides: Rect) -> Box:
            return bounds(map(spot, corners_of(sides)))

        edges, self._nesting = geometry.edges, geometry.nesting
        self.frames = list(map(box, geometry.frames))
        self.titles = {
            f: box(frame.title) for f, frame in enumerate(geometry.frames) if frame.title
        }
        self.values = {edges[e]: box(sides) for e, sides in geometry.values.items()}
        self.shown = {edges[e]: geometry.shown(e) for e in self._nesting.ends}
        """For a pair that ends on a frame, the part of its ends and bends that is painted."""
        self.boxes = [*self.frames, *self.values.values(), *self.titles.values()]
        self._numbers = {pair: i for i, pair in enumerate(self.values, len(self.frames))}

    def open_to(self, pair: Edge) -> list[int]:
        """Which of the `boxes` a pair's edges may enter or touch."""
        frames = [frame for v in pair for frame in self._nesting.around(v)]
        return [*frames, self._numbers[pair]] if pair in self._numbers else frames

    def leaves_value(
        self, pair: Edge, old: Sequence[Spot], new: Sequence[Spot], share: float
    ) -> bool:
        """Whether only the old path passes through the middle `share` of the pair's value."""
        if pair not in self.values:
            return False
        room = outline_of(self.values[pair])
        core = box_around(room.centre, 2 * share * room.across, 2 * share * room.down)
        return _passes(old, core) and not _passes(new, core)


def _passes(path: Sequence[Spot], box: Box) -> bool:
    return any(enters(a, b, box) for a, b in pairwise(path))


NO_FENCES = Fences(Geometry((), (), ()), lambda point: point)
