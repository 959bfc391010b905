"""What the checker finds in a frame's drawing, for its marks and its caption."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import islice
from math import floor, sqrt
from typing import NamedTuple

from ..geometry.checker import cut_footprints, overlaps, tightest_pair
from ..geometry.figure import Geometry
from ..geometry.metrics import grid_size
from ..model import counted
from ..options import HALF
from ..problem import Edge, Point

MOST_CUTS = 300
"""Counting stops here, which keeps a slider quick where nearly every edge is at fault."""


class Gap(NamedTuple):
    """The edge and the vertex that come closest, and how close."""

    edge: Edge
    vertex: int
    distance: float


class Findings:
    """Each finding is worked out when it is first read."""

    def __init__(
        self, pos: Mapping[int, Point], edges: Sequence[Edge], radius: Fraction = HALF
    ) -> None:
        self.pos, self.edges, self.radius = pos, edges, radius
        self._vertices, self._points = list(pos), list(pos.values())
        index = {v: i for i, v in enumerate(pos)}
        self._edges = [(index[u], index[v]) for u, v in edges]
        self._geometry = Geometry.of_disks(self._points, self._edges, radius)

    @cached_property
    def cuts(self) -> list[tuple[Edge, int]]:
        """Each edge that cuts a disk, with that disk's vertex."""
        found = islice(cut_footprints(self._geometry), MOST_CUTS)
        return [(self.edges[e], self._vertices[w]) for e, w in found]

    @cached_property
    def overlapping(self) -> set[int]:
        return {self._vertices[v] for pair in overlaps(self._geometry) for v in pair}

    @property
    def spoilt(self) -> set[int]:
        """The vertices whose disks are cut or overlap."""
        return self.overlapping | {w for _, w in self.cuts}

    @cached_property
    def gap(self) -> Gap | None:
        pair = tightest_pair(self._geometry)
        return pair and Gap(self.edges[pair[1]], self._vertices[pair[2]], sqrt(pair[0]))

    @property
    def size(self) -> str:
        return "{:,} × {:,}".format(*grid_size(self._points))

    @property
    def area(self) -> int:
        width, height = grid_size(self._points)
        return width * height

    @property
    def verdict(self) -> str:
        """A clause such as '3 disks are cut'."""
        cut = len({w for _, w in self.cuts})
        text = "no disk is cut"
        if cut:
            text = "at least " * (len(self.cuts) == MOST_CUTS)
            text += counted(cut, "disk is cut", "disks are cut")
        if self.overlapping:
            text = f"{len(self.overlapping):,} disks overlap" + f" and {text}" * bool(cut)
        return text


def rounded_down(distance: float) -> str:
    """A distance to two decimals, so that a cut disk never seems to be cleared."""
    scale = 100 if distance >= 0.01 or not distance else 10_000
    return f"{floor(round(distance * scale, 9)) / scale:,.{2 if scale == 100 else 4}f}"
