"""The exact check of frames, their titles, and the values of edges.

Frames nest or lie apart, and each holds its members and its title, and nothing else. No edge
enters a title, another edge's value, or a frame that holds neither of its ends.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from math import ceil
from typing import Literal, NamedTuple

from .cells import Cells
from .figure import Geometry
from .footprints import Box, meet
from .frames import Rect, around_point, corners_of, holds, is_on_border, overlap, span_of
from .predicates import enters

_CELLS_ACROSS = 32
"""A frame may cover all cells, so there are few."""


class Thing(NamedTuple):
    """A title has its frame's index, and a value its edge's."""

    kind: Literal["vertex", "edge", "frame", "title", "value"]
    number: int


class Fault(NamedTuple):
    subject: Thing
    verb: Literal["enters", "overlaps", "is not inside", "does not end on", "misses"]
    object: Thing


def enclosure_faults(geometry: Geometry) -> Iterator[Fault]:
    if geometry.frames or geometry.values:
        enclosure = _Enclosure(geometry)
        yield from enclosure.strays()
        yield from enclosure.overlaps()
        for edge in range(len(geometry.edges)):
            yield from enclosure.trespasses(edge)


class _Enclosure:
    def __init__(self, geometry: Geometry) -> None:
        self._geometry, self._nesting = geometry, geometry.nesting
        self._boxes: dict[Thing, Rect] = {}
        for f, frame in enumerate(geometry.frames):
            self._boxes[Thing("frame", f)] = frame
            if frame.title:
                self._boxes[Thing("title", f)] = frame.title
        self._boxes.update((Thing("value", e), box) for e, box in geometry.values.items())
        vertices = {
            Thing("vertex", v): around_point(point, ceil(shape.across), ceil(shape.up))
            for v, (point, shape) in enumerate(
                zip(geometry.points, geometry.footprints, strict=True)
            )
            if shape.takes_room
        }
        self._all = self._boxes | vertices
        corners = [c for box in self._all.values() for c in corners_of(box)]
        left, bottom, right, top = span_of([*corners, *geometry.pieces.corners])
        self._cells = Cells[Thing](
            *(side // _CELLS_ACROSS + 1 for side in (right - left, top - bottom))
        )
        for thing, box in self._boxes.items():
            self._cells.add(thing, box)

    def _frames_around(self, thing: Thing) -> tuple[int, ...]:
        """The frames that it may be in. The last is the one that it must be in, but for a value."""
        kind, i = thing
        if kind in ("edge", "value"):
            return sum(self._nesting.around_ends(i, self._geometry.edges[i]), ())
        if kind == "vertex":
            return self._nesting.around(i)
        return self._nesting.path(i)[: -1 if kind == "frame" else None]

    def strays(self) -> Iterator[Fault]:
        for thing, box in self._all.items():
            around = self._frames_around(thing) if thing.kind != "value" else ()
            if around and not holds(self._geometry.frames[around[-1]], box):
                yield Fault(thing, "is not inside", Thing("frame", around[-1]))

    def overlaps(self) -> Iterator[Fault]:
        done: set[Thing] = set()
        for thing, box in self._all.items():
            for other in self._cells.near(box):
                if other in done and self._clash(thing, other):
                    yield Fault(thing, "overlaps", other)
            done.add(thing)

    def _clash(self, thing: Thing, other: Thing) -> bool:
        left, bottom, right, top = box = self._boxes[other]
        if not overlap(self._all[thing], box) or any(
            outer.kind == "frame" and outer.number in self._frames_around(inner)
            for outer, inner in ((thing, other), (other, thing))
        ):
            return False
        if thing.kind != "vertex":
            return True
        # Twice the size, so that the rectangle's centre is a grid point.
        (x, y), shape = self._geometry.points[thing.number], self._geometry.footprints[thing.number]
        twice = type(shape)(2 * Fraction(shape.across), 2 * Fraction(shape.up))
        return meet(
            (2 * x, 2 * y), twice, (left + right, bottom + top), Box(right - left, top - bottom)
        )

    def trespasses(self, index: int) -> Iterator[Fault]:
        geometry, edge, value = self._geometry, Thing("edge", index), Thing("value", index)
        line = geometry.line(index)
        for end, frame in zip((0, -1), self._nesting.ends.get(index, ()), strict=False):
            if frame is not None and not is_on_border(line[end], geometry.frames[frame]):
                yield Fault(edge, "does not end on", Thing("frame", frame))
        own = {Thing("frame", frame) for frame in self._frames_around(edge)}
        entered = {
            thing: None
            for a, b in pairwise(line)
            for thing in self._cells.near(span_of((a, b)))
            if enters(a, b, self._boxes[thing]) and thing not in own
        }
        yield from (Fault(edge, "enters", thing) for thing in entered if thing != value)
        if index in geometry.values and value not in entered:
            yield Fault(edge, "misses", value)
