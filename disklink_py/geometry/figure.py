"""A drawing as one value. Methods make it; the check, the painter and the writers take it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from .footprints import Box, Ellipse, Footprint, disk
from .frames import FrameBox, Nesting, Rect, corners_of, span_of
from .metrics import area_of, grid_size
from .predicates import Edges, Point, Points

Bends: TypeAlias = Mapping[int, Points]
"""For the index of each bent edge, its bends on the way from its first end to its second."""
_NO_ROOM = Box(0, 0)


class Pieces(NamedTuple):
    """The straight pieces of all edges, as a straight-line drawing whose points include bends."""

    corners: Points
    """The vertices, and then the bends."""
    segments: Edges
    owners: Sequence[int]
    """The edge of each segment. Those of one edge follow each other."""


@dataclass(frozen=True)
class Geometry:
    """Vertices 0 to n − 1 on grid points, the room that each takes, and the lines between them."""

    points: Points
    edges: Edges
    footprints: Sequence[Footprint]
    bends: Bends = field(default_factory=dict)
    nesting: Nesting = field(default_factory=Nesting, kw_only=True)
    frames: Sequence[FrameBox] = field(default=(), kw_only=True)
    """One for each of the nesting's names."""
    values: Mapping[int, Rect] = field(default_factory=dict, kw_only=True)
    """For the index of an edge, the room that is kept for its texts."""

    @classmethod
    def of_disks(cls, points: Points, edges: Edges, radius: Fraction) -> Geometry:
        return cls(points, edges, [disk(radius)] * len(points))

    def framed(
        self, nesting: Nesting, frames: Sequence[FrameBox], values: Mapping[int, Rect]
    ) -> Geometry:
        """With these frames and values. A vertex that is only its frame loses its footprint."""
        footprints = [
            _NO_ROOM if v in nesting.bodiless else shape for v, shape in enumerate(self.footprints)
        ]
        return replace(self, footprints=footprints, nesting=nesting, frames=frames, values=values)

    def line(self, edge: int) -> list[Point]:
        """An edge's first end, its bends and its second end. On a frame, a bend is the end."""
        u, v = self.edges[edge]
        return [self.points[u], *self.bends.get(edge, ()), self.points[v]][self.shown(edge)]

    def shown(self, edge: int) -> slice:
        """The part of an edge's ends and bends that is its line."""
        first, second = (frame is not None for frame in self.nesting.ends.get(edge, (None, None)))
        if first + second > len(self.bends.get(edge, ())):
            return slice(None)
        return slice(1 if first else None, -1 if second else None)

    @cached_property
    def pieces(self) -> Pieces:
        if not self.bends:
            return Pieces(self.points, self.edges, range(len(self.edges)))
        corners, segments, owners = list(self.points), [], []
        for edge, (u, v) in enumerate(self.edges):
            first = len(corners)
            corners += self.bends.get(edge, ())
            for segment in pairwise((u, *range(first, len(corners)), v)[self.shown(edge)]):
                segments.append(segment)
                owners.append(edge)
        return Pieces(corners, segments, owners)

    @cached_property
    def kinds(self) -> list[Footprint]:
        """The footprints, of which vertices often share one, with few repeats."""
        return list({id(footprint): footprint for footprint in self.footprints}.values())

    @property
    def radius(self) -> Fraction | None:
        """The radius, if all footprints are the same disk."""
        if len(set(self.kinds)) != 1:
            return None
        first = self.kinds[0]
        return (
            Fraction(first.up) if isinstance(first, Ellipse) and first == disk(first.up) else None
        )

    @property
    def size(self) -> tuple[int, int]:
        """The columns and rows of grid points that vertices and bends span."""
        return grid_size(self.pieces.corners)

    @property
    def area(self) -> int:
        return area_of(self.pieces.corners)

    def stretched(self, across: int, up: int) -> Geometry:
        """All positions with x and y multiplied. The footprints stay as they are."""
        return self._mapped(across, up, 0, 0)

    def shifted(self, dx: int, dy: int) -> Geometry:
        return self._mapped(1, 1, dx, dy)

    def _mapped(self, across: int, up: int, dx: int, dy: int) -> Geometry:
        def moved(points: Points) -> list[Point]:
            return [(x * across + dx, y * up + dy) for x, y in points]

        def box(sides: Rect) -> Rect:
            return span_of(moved(corners_of(sides)))

        return replace(
            self,
            points=moved(self.points),
            bends={edge: moved(points) for edge, points in self.bends.items()},
            frames=[FrameBox.of(box(f), f.title and box(f.title)) for f in self.frames],
            values={edge: box(sides) for edge, sides in self.values.items()},
        )
