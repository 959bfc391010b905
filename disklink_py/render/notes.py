"""Notes on vertices. Each stands near its vertex, clear of all else, with a dotted leader."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from math import inf
from typing import NamedTuple

from ..geometry.frames import holds
from ..geometry.predicates import enters, orientation
from ..sizes import NOTE_FONT, NOTE_GAP, UNITS_PER_EM, note_block, note_size
from ..sizes.bodies import INSET, Body
from ..text import palette
from ..text.values import Attributes
from .bodies import Figure
from .colouring import Coat, Theme
from .forms import LOOKS
from .outline import Outline, bounds, heading, overlap, padded
from .scene import Box, Layer, Line, Paint, Shape, Spot
from .space import Space
from .vertices import OUTLINE_WIDTH

SLIDES = 0, 0.4, -0.4, 0.8, -0.8, 1.1, -1.1
"""Along a side of its vertex, in shares of the way to where the two are corner to corner."""
WIDENING = 1.6
"""From one gap that is tried to the next."""

# What a place costs: for each step further out, for sliding, for each side less fitting, for
# enlarging the picture, and for what its leader crosses.
_FURTHER, _SLID, _SIDE, _OUTSIDE, _EDGE, _BORDER, _SOLID = 1, 0.8, 0.3, 0.7, 1.2, 2.5, 6


class Note(NamedTuple):
    v: int
    vertex: Attributes
    owner: Outline
    """The vertex as painted, or the frame that it stands for."""
    room: Outline
    """The same with its loops."""
    side: tuple[int, int]
    """The way to its best place."""


class Notes:
    def __init__(
        self, notes: Sequence[Note], space: Space, frames: Sequence[Box], sheet: Box, em: float
    ) -> None:
        """Those that find their best place clear take it first, since it may be kept for them."""
        self._space, self._frames, self._sheet, self._em = space, frames, sheet, em
        self._placed: list[tuple[Note, Outline]] = []
        space.avoids_edges = True
        waiting = []
        for note in notes:
            # The kept place leaves room for a loop, which may not be on this side.
            snug = note._replace(room=note.owner.grown(INSET * em))
            for _, best in (next(self._places(own, NOTE_GAP)) for own in (snug, note)):
                if self._is_clear(best.box) and not self._crossing(note, best):
                    self._put(note, best)
                    break
            else:
                waiting.append(note)
        for note in waiting:
            self._put(note, self._searched(note))

    @property
    def box(self) -> Box:
        """Of the sheet and all notes."""
        boxes = [self._sheet, *(place.box for _, place in self._placed)]
        return bounds(corner for box in boxes for corner in (box[:2], box[2:]))

    def layer(self, font: float, theme: Theme, has_colors: bool) -> Layer:
        coat = Coat(palette.NOTE, palette.NOTE_OUTLINE)
        coat = coat if has_colors else Coat(theme.fill, theme.outline)
        em, width = NOTE_FONT * self._em, OUTLINE_WIDTH
        dots = Paint(width=1.4 * width, dash=(0.1, 3 * width))
        shapes: list[Shape] = []
        for note, place in self._placed:
            outline = LOOKS["note"].outline(place.centre, place.across, place.down, em)
            figure = Figure(Body("note", note_block(note.vertex), (0, 0)), outline, em)
            own = [Line(*_leader(note.owner, outline), paint=dots, role="leader")]
            texts = [text for text, _ in figure.texts(NOTE_FONT * font)]
            for text in texts:
                text.paint = Paint(theme.ink, "none")
            for shape in (*own, *figure.shapes(None, theme, width), *texts):
                shape.data = {"index": note.v}
                shapes.append(shape)
        return Layer("notes", Paint(coat.fill, coat.outline, width), shapes)

    def _searched(self, note: Note) -> Outline:
        """Far enough out every place is clear, so the search ends."""
        best, least = note.room, inf
        for step in count():
            if step * _FURTHER >= least:
                break
            for cost, place in self._places(note, NOTE_GAP * WIDENING**step):
                cost += step * _FURTHER + _OUTSIDE * (not holds(self._sheet, place.box))
                if cost < least and self._is_clear(place.box):
                    cost += self._crossing(note, place)
                    best, least = (place, cost) if cost < least else (best, least)
        return best

    def _places(self, note: Note, gap: float) -> Iterator[tuple[float, Outline]]:
        """With their costs, the best first. The gap is in grid units."""
        unit, room = self._em / UNITS_PER_EM, note.room
        across, down = (half * unit for half in note_size(note.vertex) or (0, 0))
        a, b = note.side
        for rank, (dx, dy) in enumerate([(a, b), (-a, -b), (b, a), (-b, -a)]):
            for slide in SLIDES:
                x = room.x + (dx or slide) * (room.across + across) + dx * gap * unit
                y = room.y + (dy or slide) * (room.down + down) + dy * gap * unit
                place = Outline(x, y, across, down, 0).grown(-INSET * self._em)
                yield rank * _SIDE + abs(slide) * _SLID, place

    def _is_clear(self, box: Box) -> bool:
        space, box = self._space, padded(box, 0.9 * INSET * self._em)
        if any(overlap(frame, box) and not holds(frame, box) for frame in self._frames):
            return False
        return not (space.vertices_under(box) or space.solids_under(box) or space.edges_under(box))

    def _crossing(self, note: Note, place: Outline) -> float:
        """The cost of what the leader crosses."""
        space, (a, b) = self._space, _leader(note.owner, place)
        reach = padded(bounds((a, b)), 1)
        solids = [space.outlines[v].box for v in space.vertices_under(reach) if v != note.v]
        solids += space.solids_under(reach)
        edges = {edge for p, q, edge in space.lines_near(reach) if _cross((a, b), (p, q))}
        borders = sum(
            holds(frame, note.room.box) != holds(frame, place.box)
            for frame in self._frames
            if not holds(padded(note.room.box, 1), frame)
        )
        entered = sum(enters(a, b, box) for box in solids)
        return _EDGE * len(edges) + _BORDER * borders + _SOLID * entered

    def _put(self, note: Note, place: Outline) -> None:
        self._placed.append((note, place))
        self._space.solids.append(place.box)
        self._space.lines.append((*_leader(note.owner, place), -len(self._placed)))


def _leader(owner: Outline, note: Outline) -> tuple[Spot, Spot]:
    dx, dy = heading(owner.centre, note.centre)
    return owner.exit((dx, dy)), note.exit((-dx, -dy))


def _cross(one: Sequence[Spot], other: Sequence[Spot]) -> bool:
    return all(
        orientation(a, b, p) * orientation(a, b, q) <= 0
        for (a, b), (p, q) in ((one, other), (other, one))
    )
