"""What already fills the picture, so that a text, a loop or a bow can ask what it would hide."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from math import inf
from typing import TypeAlias

from ..geometry.cells import Cells
from ..geometry.predicates import enters
from .outline import Outline, bounds, overlap, padded
from .scene import Box, Spot

Segment: TypeAlias = tuple[Spot, Spot]

CELL = 40
"""The side of a cell of the indexes, in pixels: about the size of a text."""
MOST_CELLS_ACROSS = 100
"""A huge picture gets larger cells, so that no edge passes through too many."""
MOST_AVOIDED = 1500
"""Among more edges than this, loops and values don't look for a place that none crosses."""
FINEST_INK = 2
"""The side of a dot in the bitmap of the edges, in pixels, if there is time for that."""
MOST_INK_ROWS = 400_000
"""The rows of dots that all edges together may pass through. More make the dots larger."""


class Space:
    """The vertices, edges and arrowheads of a picture. Nothing is indexed until it is asked for."""

    def __init__(self, outlines: Sequence[Outline], hidden: Iterable[int] = ()) -> None:
        self.outlines = outlines
        self.lines: list[tuple[Spot, Spot, int]] = []
        """The straight pieces of edges, each with its edge's number. Only ever appended to."""
        self.neighbours: defaultdict[int, list[Spot]] = defaultdict(list)
        """Where each vertex's edges and loops lead."""
        self.solids: list[Box] = []
        """Arrowheads and values, which no text may cover. Only ever appended to."""
        self.hidden = set(hidden)
        corners = (corner for o in outlines for corner in (o.box[:2], o.box[2:]))
        left, top, right, bottom = bounds([(0, 0), *corners])
        self.cell = max(CELL, max(right - left, bottom - top) / MOST_CELLS_ACROSS)
        self.avoids_edges = True
        self._line_index, self._solid_index = Cells[int](self.cell), Cells[int](self.cell)
        self._lines_indexed = self._solids_indexed = 0

    def clearance(self, path: Sequence[Spot], ends: Sequence[int], most: float) -> float:
        """The distance from a path to the nearest vertex other than its ends, up to a limit."""
        index, least = self._vertex_index, inf
        pieces = list(pairwise(path))
        reach = padded(bounds(path), most)
        is_small = max(reach[2] - reach[0], reach[3] - reach[1]) < 2 * self.cell
        cover = (box for a, b in pieces for box in index.cover(a, b, most))
        for v in index.near(reach) if is_small else index.near(*cover):
            if v not in ends and overlap(self.outlines[v].box, reach):
                least = min(least, *(self.outlines[v].gap_to(a, b) for a, b in pieces))
        return min(least, most)

    def vertices_under(self, box: Box) -> list[int]:
        near = self._vertex_index.near(box)
        return [v for v in near if overlap(self.outlines[v].box, box)]

    def solids_under(self, box: Box) -> list[Box]:
        for i in range(self._solids_indexed, len(self.solids)):
            self._solid_index.add(i, self.solids[i])
        self._solids_indexed = len(self.solids)
        near = (self.solids[i] for i in self._solid_index.near(box))
        return [solid for solid in near if overlap(solid, box)]

    def edges_under(self, box: Box) -> set[int]:
        """The numbers of the edges that pass through a box."""
        return {edge for a, b, edge in self.lines_near(box) if enters(a, b, box)}

    def lines_near(self, box: Box) -> Iterable[tuple[Spot, Spot, int]]:
        """The lines that meet a box and a few more; none unless it `avoids_edges`."""
        if not self.avoids_edges:
            return ()
        index, lines = self._line_index, self.lines
        for i in range(self._lines_indexed, len(lines)):
            for piece in index.cover(*lines[i][:2]):
                index.add(i, piece)
        self._lines_indexed = len(lines)
        return map(lines.__getitem__, index.near(box))

    @cached_property
    def _vertex_index(self) -> Cells[int]:
        index = Cells[int](self.cell)
        for v, outline in enumerate(self.outlines):
            if v not in self.hidden:
                index.add(v, outline.box)
        return index


class Ink:
    """A bitmap of the edges, one integer a row, which tells fast how much of them a box hides."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        self._left, self._top, right, bottom = bounds([(0, 0), *(s for ab in segments for s in ab)])
        rise = sum(abs(a[1] - b[1]) for a, b in segments)
        longest = max(right - self._left, bottom - self._top)
        self.dot = max(FINEST_INK, rise / MOST_INK_ROWS, longest / 20_000)
        self._rows = [0] * (int((bottom - self._top) / self.dot) + 1)
        for a, b in segments:
            self._trace(*((a, b) if a[1] <= b[1] else (b, a)))

    def _trace(self, upper: Spot, lower: Spot) -> None:
        x0, y0, x1, y1 = self._in_dots((*upper, *lower))
        rows, column = self._rows, int(x0)
        if int(y0) < int(y1):
            slope = (x1 - x0) / (y1 - y0)
            x = x0 + slope * (int(y0) + 1 - y0)
            for row in range(int(y0), int(y1)):
                end = int(x)
                rows[row] |= (
                    (2 << end) - (1 << column) if end > column else (2 << column) - (1 << end)
                )
                column = end
                x += slope
        first, last = sorted((column, int(x1)))
        rows[int(y1)] |= (2 << last) - (1 << first)

    def under(self, box: Box) -> float:
        """About what length of edges a box covers."""
        left, top, right, bottom = self._in_dots(box)
        if right < 0 or bottom < 0:
            return 0
        first = int(left) if left > 0 else 0
        mask = (2 << (int(right) - first)) - 1
        dots = 0
        for row in self._rows[int(top) if top > 0 else 0 : int(bottom) + 1]:
            dots += (row >> first & mask).bit_count()
        return dots * self.dot

    def _in_dots(self, box: Box) -> Box:
        x, y, dot = self._left, self._top, self.dot
        return (box[0] - x) / dot, (box[1] - y) / dot, (box[2] - x) / dot, (box[3] - y) / dot
