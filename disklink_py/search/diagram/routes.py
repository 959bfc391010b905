"""Route: the lines of the edges through their pins, and all that stands in the rows.

These lines are valid as they are: each piece keeps to its own item's width or to the space between
two rows, and no two edges meet one line at the same x.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...geometry.frames import Rect, around_point, span_of
from ...geometry.predicates import Point
from ...sizes import NOTE_GAP
from .heights import Heights
from .items import Items, Joint


class End(NamedTuple):
    item: int
    point: Point
    is_centre: bool
    """Whether it is a vertex's centre, rather than a bend."""


@dataclass(eq=False)
class Leg:
    """A part of an edge that only falls. It meets the lines from `first` on, at the `xs`."""

    edge: int
    upper: End
    lower: End
    first: int
    xs: list[float]
    bends: list[int]
    """The lines on which it bends."""
    rises: bool
    """Whether the edge runs from its lower end to its upper one."""
    value_row: int | None = None

    def x_at(self, line: int) -> float:
        """Beyond its lines, it is that of an end."""
        if line < self.first:
            return self.upper.point[0]
        return (
            self.xs[line - self.first] if line < self.first + len(self.xs) else self.lower.point[0]
        )


class Routes:
    def __init__(
        self,
        items: Items,
        xs: Sequence[int],
        pins: Mapping[tuple[Joint, int], int],
        heights: Heights,
    ) -> None:
        self.items, self.layers, self.part = items, items.layers, items.part
        layers, self.lines, self._pins = items.layers, heights.lines, pins
        self.middles = heights.middles
        self.centres = [(x, heights.middles[row]) for x, row in zip(xs, layers.row_of, strict=True)]
        walls: dict[tuple[int, int], int] = {wall: xs[v] for v, wall in layers.walls.items()}
        self.frames: dict[int, Rect] = {}
        for f in self.part.frames:
            top, bottom = heights.ends(f)
            self.frames[f] = walls[f, -1], top, walls[f, 1], bottom
        self.titles = {
            f: own for f, box in self.frames.items() if (own := heights.title(f, box, xs))
        }
        self.boxes = [
            around_point(self.centres[v], *node.size) for v, node in enumerate(self.part.nodes)
        ]
        self.notes: dict[int, Rect] = {}
        for v, node in enumerate(self.part.nodes):
            if node.note:
                (side, size), (x, y) = node.note, self.centres[v]
                self.notes[v] = around_point(
                    (x + side * (node.size[0] + NOTE_GAP + size[0]), y), *size
                )
        self.values = {
            e: self._value(e, self.centres[v], v in items.apexes) for v, e in items.values.items()
        }
        self.levels = {e: self._level_line(e, *ends) for e, ends in layers.levels.items()}
        """The two ends of each level edge, from left to right."""
        self.legs = {e: self._legs(e, path) for e, path in layers.paths.items()}

    def _value(self, edge: int, centre: Point, is_level: bool) -> Rect:
        (x, y), (before, after, along, _) = centre, self.items.passage(edge, is_level)
        return (
            around_point(centre, along, after)
            if is_level
            else (x - before, y - along, x + after, y + along)
        )

    def _level_line(self, edge: int, left: int, right: int) -> tuple[End, End]:
        (a, y), (b, _), items = self.centres[left], self.centres[right], self.items
        if self.part.links[edge].passages:
            middle = (a + items.rights[left] + b - items.lefts[right]) // 2
            self.values[edge] = self._value(edge, (middle, y), True)
        first, second = (
            End(v, self.centres[v], True)
            if self.part.nodes[v].core
            else End(v, (self.boxes[v][side], y), False)
            for v, side in ((left, 2), (right, 0))
        )
        return first, second

    def _legs(self, edge: int, path: Sequence[int]) -> list[Leg]:
        row_of, pins = self.layers.row_of, self._pins
        turns = [0, *(i for i, v in enumerate(path) if v in self.items.apexes), len(path) - 1]
        legs = []
        for start, end in pairwise(turns):
            rises = row_of[path[start]] > row_of[path[end]]
            step = -1 if rises else 1
            xs = [pins[(edge, i), v] for i in range(start, end) for v in path[i : i + 2]][::step]
            own = path[start : end + 1][::step]
            first = 2 * row_of[own[0]] + 1
            ends = self._end(own[0], xs[0], 1), self._end(own[-1], xs[-1], -1)
            value_row = next((row_of[v] for v in own[1:-1] if v in self.items.values), None)
            legs.append(
                Leg(
                    edge,
                    *ends,
                    first,
                    list(xs),
                    list(range(first, first + len(xs))),
                    rises,
                    value_row,
                )
            )
        return legs

    def _end(self, v: int, x: int, step: int) -> End:
        """Where an edge ends that leaves an item at this x, upwards (−1) or downwards (1)."""
        if v in self.layers.ports:
            return End(v, (x, self.frames[self.layers.ports[v]][2 + step]), False)
        if v in self.items.apexes:
            return End(
                v, (x, self.centres[v][1]) if v in self.items.values else self.centres[v], False
            )
        if self.part.nodes[v].core is None:
            return End(v, (x, self.boxes[v][2 + step]), False)
        return End(v, self.centres[v], True)

    def bend(self, leg: Leg, line: int) -> Point:
        return int(leg.xs[line - leg.first]), self.lines[line]

    def line_of(self, leg: Leg) -> list[Point]:
        return [leg.upper.point, *(self.bend(leg, line) for line in leg.bends), leg.lower.point]

    def bends(self) -> dict[int, list[Point]]:
        """Of each edge, from its first end to its second. An end on a frame is one of them."""
        found = {}
        for e, ends in self.levels.items():
            step = 1 if self.part.nodes[ends[0].item].key == self.part.brief.ends[e][0] else -1
            found[e] = [end.point for end in ends[::step] if not end.is_centre]
        for e, legs in self.legs.items():
            line = [p for leg in legs for p in self.line_of(leg)[:: -1 if leg.rises else 1]]
            line = [p for before, p in pairwise([None, *line]) if p is not None and p != before]
            first = legs[0].lower if legs[0].rises else legs[0].upper
            last = legs[-1].upper if legs[-1].rises else legs[-1].lower
            found[e] = line[first.is_centre : len(line) - last.is_centre]
        return {e: bends for e, bends in found.items() if bends}

    def bounds(self) -> Rect:
        boxes = [*self.boxes, *self.frames.values(), *self.notes.values(), *self.values.values()]
        for e, bends in self.bends().items():
            boxes += (around_point(bend, *[self.part.links[e].spread] * 2) for bend in bends)
        return span_of(corner for box in boxes for corner in (box[:2], box[2:]))
