"""What a lesson adds to a graph panel. Places are in grid units, and sizes follow the view."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import cos, dist, pi, sin

from ...problem import Edge
from ...render.edges.heads import with_arrowhead
from ...render.edges.routes import straight
from ...render.outline import Outline, overlap
from ...render.scene import (
    Box,
    Circle,
    Line,
    Lines,
    Paint,
    Polygon,
    Rectangle,
    Shape,
    Spot,
    Text,
    towards,
)
from ...text.measure import width_of
from ..palette import FOCUS
from .graph import FEW, Mark
from .lettering import NOTE_SIZE, box_of, plated
from .viewport import GridSpot, Viewport, Window

_ESSENTIAL = 3
"""So many tags step up a line rather than give way."""
_NUMERALS, _NUMERAL_PER_ROOM = (20, 38), 2.2
"""The least and the greatest size of a number in a face, and its size per pixel to a side."""
_HEADLINE = 40
DASHED = Paint(stroke=FOCUS, width=2, dash=(7, 6))


def glow(
    pos: Mapping[int, GridSpot],
    edges: Sequence[Edge],
    vertices: Sequence[int],
    color: str,
    role: str,
    breadth: float = 1,
) -> Mark:
    """A wash of colour along some edges and around some vertices."""

    def shapes(view: Viewport) -> Iterator[Shape]:
        along = Paint(stroke=color, width=breadth * min(1.1 * view.disk + 3, 18))
        reach = view.disk + min(0.5 * view.disk + 1, 8)
        lines = [(view.spot(pos[u]), view.spot(pos[v])) for u, v in edges]
        if len(pos) > FEW and lines:
            key = f"{edges[0][0]}e{len(edges)}"
            yield Lines(lines, paint=along, role=role, data={"key": key})
            if view.disk < 4:
                return
        else:
            for (u, v), ends in zip(edges, lines, strict=True):
                yield Line(*ends, paint=along, role=role, data={"u": u, "v": v})
        for v in vertices:
            yield Circle(view.spot(pos[v]), reach, paint=Paint(color), role=role, data={"index": v})

    return shapes


def stroke(start: GridSpot, end: GridSpot, paint: Paint = DASHED, role: str = "guide") -> Mark:
    return lambda view: [Line(view.spot(start), view.spot(end), paint=paint, role=role)]


def arrows(pos: Mapping[int, GridSpot], colors: Mapping[Edge, str], dashed: Sequence[Edge]) -> Mark:
    """An arrow for each (tail, head). Two opposite ones each take their half of the edge."""
    broken = {*dashed, *((v, u) for u, v in dashed)}

    def shapes(view: Viewport) -> Iterator[Shape]:
        width = min(max(view.disk / 4, 2.6 if len(colors) <= FEW else 1.4), 3.6)
        for (u, v), color in colors.items():
            tail, head = view.spot(pos[u]), view.spot(pos[v])
            route = straight(Outline.disk(tail, view.disk + 1), Outline.disk(head, view.disk))
            if (v, u) in colors:
                route = route[0], towards(tail, head, dist(tail, head) / 2)
            (start, end), corners = with_arrowhead(route, min(4.5 * width, dist(*route)))
            paint = Paint(stroke=color, width=width, dash=(4, 8) if (u, v) in broken else None)
            yield Line(start, end, paint=paint, role="arrow", data={"u": u, "v": v})
            yield Polygon(corners, paint=Paint(color), role="arrow", data={"u": u, "v": v})

    return shapes


def note(at: GridSpot, text: str, color: str, side: float = 0) -> Mark:
    """A short text at a place, or to the left (−1) or right (1) of the vertex there."""

    def shapes(view: Viewport) -> list[Shape]:
        x, y = view.spot(at)
        spot = x + side * (view.disk + 0.75 * NOTE_SIZE), y
        return [Text(spot, [text], NOTE_SIZE, paint=Paint(color, "none"), role="note")]

    return shapes


def numeral_in(face: Sequence[GridSpot], at: GridSpot, text: str, color: str) -> Mark:
    """A number at a place in a convex face, as large as fits there."""

    def shapes(view: Viewport) -> list[Shape]:
        spot, corners = view.spot(at), [view.spot(corner) for corner in face]
        sides = pairwise([*corners, corners[0]])
        room = min(Outline.disk(spot, 0).gap_to(a, b) for a, b in sides)
        size = min(max(_NUMERAL_PER_ROOM * room, _NUMERALS[0]), _NUMERALS[1])
        return [Text(spot, [text], size, paint=Paint(color, "none"), role="note numeral")]

    return shapes


def headlines(corner: GridSpot, lines: Sequence[tuple[str, str]]) -> Mark:
    """Each (text, colour) in large type, to the left of a place and from there down."""

    def shapes(view: Viewport) -> Iterator[Shape]:
        x, y = view.spot(corner)
        width, height = corner[0] * view.unit, corner[1] * view.rise
        ems = max(width_of(text) for text, _ in lines)
        # They keep to the half of the window that lies above its falling diagonal.
        size = min(1 / (ems / width + 1.3 * (len(lines) + 0.5) / height), _HEADLINE)
        for i, (text, color) in enumerate(lines):
            spot, paint = (x - ems * size, y + 1.3 * size * (i + 0.5)), Paint(color, "none")
            yield Text(spot, [text], size, "start", paint=paint, role="note headline")

    return shapes


def ring(at: GridSpot, scale: float = 1, margin: float = 0) -> Mark:
    """The place to look at. The page keeps it in view when it has zoomed in."""
    paint = Paint(stroke=FOCUS, width=2.2)
    return lambda view: [
        Circle(view.spot(at), scale * view.disk + margin, paint=paint, role="focus")
    ]


def area(corners: Sequence[GridSpot], paint: Paint) -> Mark:
    return lambda view: [Polygon([view.spot(at) for at in corners], paint=paint, role="area")]


def band(window: Window, color: str) -> Mark:
    """A rounded block behind the vertices in a window."""

    def shapes(view: Viewport) -> list[Shape]:
        (left, bottom), (right, top) = view.spot(window[:2]), view.spot(window[2:])
        across, down = min(0.47 * view.unit, view.disk + 4), view.disk + 4
        box = left - across, top - down, right + across, bottom + down
        return [Rectangle(box, min(across, 10), paint=Paint(color, opacity=0.55), role="band")]

    return shapes


def arcs(spans: Sequence[Sequence[int]], paint: Paint) -> Mark:
    """For each (left, right), half an ellipse over the x axis that is as high as it is wide."""
    pieces = 24 if len(spans) <= 100 else 6
    turn = [((1 + cos(pi * i / pieces)) / 2, sin(pi * i / pieces)) for i in range(pieces + 1)]

    def shapes(view: Viewport) -> list[Shape]:
        curves = ([view.spot((a + (b - a) * x, (b - a) * y)) for x, y in turn] for a, b in spans)
        segments = [pair for curve in curves for pair in pairwise(curve)]
        return [Lines(segments, paint=paint)] if segments else []

    return shapes


def tags(texts: Sequence[tuple[str, GridSpot, str, str]]) -> Mark:
    """For each (key, place, text, colour), a note above the place, unless one is in its way."""

    def shapes(view: Viewport) -> Iterator[Shape]:
        taken: list[Box] = []
        for i, (key, at, text, color) in enumerate(texts):
            x, y = view.spot(at)
            for line in range(3 if i < _ESSENTIAL else 1):
                spot = x, y - 1.4 * view.disk - (0.85 + 1.25 * line) * NOTE_SIZE
                box = box_of(Text(spot, [text], NOTE_SIZE))
                if not any(overlap(box, other) for other in taken):
                    taken.append(box)
                    yield from plated(spot, text, color, key)
                    break

    return shapes


def ruler(start: GridSpot, end: GridSpot, text: str, offset: Spot) -> Mark:
    """A measured length, some pixels aside from its two ends."""

    def shapes(view: Viewport) -> list[Shape]:
        a, b = ((x + offset[0], y + offset[1]) for x, y in map(view.spot, (start, end)))
        dx, dy = 6 * bool(offset[0]), 6 * bool(offset[1])
        ticks = [((x - dx, y - dy), (x + dx, y + dy)) for x, y in (a, b)]
        line = Lines([(a, b), *ticks], paint=Paint(stroke=FOCUS, width=1.6), role="ruler")
        return [line, *plated(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), text, FOCUS, text)]

    return shapes
