"""A drawing as one value. Methods make it; the check, the painter and the writers take it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from .footprints import Ellipse, Footprint, disk
from .metrics import area_of, grid_size
from .predicates import Edges, Point, Points

Bends: TypeAlias = Mapping[int, Points]
"""For the index of each bent edge, its bends on the way from its first end to its second."""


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

    @classmethod
    def of_disks(cls, points: Points, edges: Edges, radius: Fraction) -> Geometry:
        return cls(points, edges, [disk(radius)] * len(points))

    def line(self, edge: int) -> list[Point]:
        """An edge's first end, its bends and its second end."""
        u, v = self.edges[edge]
        return [self.points[u], *self.bends.get(edge, ()), self.points[v]]

    @cached_property
    def pieces(self) -> Pieces:
        if not self.bends:
            return Pieces(self.points, self.edges, range(len(self.edges)))
        corners, segments, owners = list(self.points), [], []
        for edge, (u, v) in enumerate(self.edges):
            first = len(corners)
            corners += self.bends.get(edge, ())
            for segment in pairwise((u, *range(first, len(corners)), v)):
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
        """Vertices and bends with x and y multiplied. The footprints stay as they are."""
        return self._mapped(across, up, 0, 0)

    def shifted(self, dx: int, dy: int) -> Geometry:
        return self._mapped(1, 1, dx, dy)

    def _mapped(self, across: int, up: int, dx: int, dy: int) -> Geometry:
        def moved(points: Points) -> list[Point]:
            return [(x * across + dx, y * up + dy) for x, y in points]

        bends = {edge: moved(points) for edge, points in self.bends.items()}
        return replace(self, points=moved(self.points), bends=bends)
