"""Another tool's drawing, whose edges may curve, merge, and start away from the centres."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from math import ceil, isqrt

from . import checker
from .curves import Curve, bulge, curve_enters, flattened, is_bent, leeway
from .figure import Geometry, Pieces
from .footprints import Box, Footprint, Length, disk, meet
from .index import PointTree
from .predicates import Edge, Point


@dataclass(frozen=True)
class RoundedBox(Box):
    corner: Length
    """The radius of its corners."""

    @cached_property
    def parts(self) -> list[tuple[Point, Footprint]]:
        """Two boxes and four disks that make it up, each with its offset from the centre."""
        x, y = int(self.across - self.corner), int(self.up - self.corner)
        disks = [(offset, disk(self.corner)) for offset in product((-x, x), (-y, y))]
        return [((0, 0), Box(self.across, y)), ((0, 0), Box(x, self.up)), *disks]

    def is_entered(self, a: Point, b: Point, centre: Point) -> bool:
        return super().is_entered(a, b, centre) and any(
            part.is_entered(a, b, place) for place, part in _parts(centre, self)
        )


def _parts(centre: Point, footprint: Footprint) -> list[tuple[Point, Footprint]]:
    if not isinstance(footprint, RoundedBox):
        return [(centre, footprint)]
    return [((centre[0] + x, centre[1] + y), part) for (x, y), part in footprint.parts]


@dataclass(frozen=True)
class Traced(Geometry):
    """The verdict is about its `curves` themselves, and the figures about them flattened.

    `bends` has an empty entry for each edge that does not simply join the centres of its ends.
    """

    curves: Sequence[Sequence[Curve]] = ()
    """Those of each edge, of which there is one at least. They need not join up."""

    @cached_property
    def pieces(self) -> Pieces:
        corners, segments, owners = list(self.points), list[Edge](), list[int]()
        for edge, curves in enumerate(self.curves):
            for points in map(flattened, curves):
                segments += pairwise(range(len(corners), len(corners) + len(points)))
                owners += [edge] * (len(points) - 1)
                corners += points
        return Pieces(corners, segments, owners)

    @property
    def leeway(self) -> int:
        """How far the `pieces` may lie from the curves; 0 if they are the same."""
        most = max((leeway(curve) for curves in self.curves for curve in curves), default=0)
        return most and most + 2  # Rounding moves a point by less than √2.

    @property
    def bent_edges(self) -> int:
        return sum(is_bent([p for curve in own for p in curve]) for own in self.curves)

    def overlaps(self) -> Iterator[tuple[int, int]]:
        """As `checker.overlaps`, which takes a rounded box for a whole one."""
        for pair in checker.overlaps(self):
            first, second = (_parts(self.points[v], self.footprints[v]) for v in pair)
            if any(meet(*one, *other) for one, other in product(first, second)):
                yield pair

    @cached_property
    def cuts(self) -> dict[tuple[int, int], bool]:
        """For each (edge index, vertex) that may be a cut, whether that is certain.

        Parallel edges are named by the first of them.
        """
        points, found = self.points, dict[tuple[int, int], bool]()
        curves = [(edge, curve) for edge, own in enumerate(self.curves) for curve in own]
        ends = [*points, *(curve[i] for _, curve in curves for i in (0, -1))]
        chords = [(i, i + 1) for i in range(len(points), len(ends), 2)]
        tree, first = PointTree(ends, chords, count=len(points)), dict[Edge, int]()
        reach = isqrt(ceil(max((kind.squared_reach for kind in self.kinds), default=0))) + 1
        for (edge, curve), chord in zip(curves, chords, strict=True):
            named = first.setdefault(self.edges[edge], edge)
            for w in sorted(tree.near(*chord, (reach + bulge(curve)) ** 2, 1)):
                if w not in self.edges[edge] and not found.get((named, w)):
                    enters = curve_enters(curve, self.footprints[w], points[w])
                    if enters is not False:
                        found[named, w] = bool(enters)
        return found
