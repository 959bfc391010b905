"""Edges, loops, their arrowheads and their values, as shapes.

Nothing here touches a vertex that is not its own: a bow, a wide line and a loop each measure the
room that there is, and get smaller where it is short.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise, starmap
from math import dist, sqrt
from typing import NamedTuple

from ...sizes.edges import (
    LOOP,
    VALUE_FONT,
    VALUE_SHARES,
    lane_width,
    spread_past,
    texts_extent,
    value_extent,
    value_lines,
)
from ...text.contrast import legible
from ...text.palette import PAPER
from ..colouring import Theme
from ..contents import Arc
from ..outline import bounds
from ..scene import DASHES, Box, Curve, Layer, Line, Paint, Polygon, Rectangle, Shape, Spot, Text
from ..space import MOST_AVOIDED, Space
from .bends import BentRoutes
from .ends import Obstacles, Way
from .heads import HEADS, Head, with_arrowhead
from .loops import loop_route
from .parting import part_heads
from .ports import Sides, meet_ports
from .routes import Route, bows, flattened, point_at, straight
from .slots import Slots
from .values import KEPT_PLACE, Flaw, Option, Value, arrange, options_along, options_around

WIDTHS = 0.3, 6
"""The least and the greatest width of an edge, where 1 is usual."""
ROOM_SHARE = 0.8
"""A bow or a wide line takes this much of the way to another vertex, which leaves a visible gap."""
HEAD_SHARES = 0.8, 0.42
"""The most of an edge that an arrowhead takes, if it has one and if it has two."""
HEAD_SIZES = 1, 0.75, 0.55, 0.4, 0.25, 0.15
"""The sizes that an arrowhead tries, as shares of its usual one."""
LARGEST_LOOP = 4
"""A loop's reach, in radii of its vertex: a larger one would not look attached to it."""
MOST_SEARCHED = 400
"""More values than this stay at the middle of their edges."""
MOST_PARTED = 1500
"""Among more pairs than this, arrowheads are not parted."""
LOOP_WORK = 8
"""A loop that avoids edges takes as long to place as this many edges take to be avoided."""
BOLDEST_LOOP = 0.17
"""A loop's greatest width, as a share of its reach: a wider line would fill it."""
SMALL_VERTEX = 3
"""A vertex with a smaller radius, in pixels, gets a loop as if it had this one."""


class Pen(NamedTuple):
    """How edges are painted unless they say otherwise. Lengths are in pixels."""

    width: float
    arrow: float
    em: float
    """The font size that values, lanes and loops are measured by."""
    opacity: float | None = None


class Edges:
    """The painted edges of a picture. They are entered in its space, for names to avoid."""

    def __init__(
        self,
        space: Space,
        pen: Pen,
        pairs: Sequence[Sequence[Arc]],
        loops: Sequence[Arc] = (),
        rooms: Sequence[Box] | None = None,
        has_colors: bool = True,
        bent: BentRoutes | None = None,
        sides_of: Sides = lambda v, port, place: (),
    ) -> None:
        """`rooms` are the vertices' guaranteed boxes, which loops prefer to stay in."""
        self.values: list[Value] = []
        self._squeezed = 0
        """How many bows and loops got much less room than they wanted."""
        self.pinches_highlight = False
        """Whether a highlight had to be narrower, to keep off a vertex."""
        self._space, self._pen, self._has_colors = space, pen, has_colors
        self.bent = bent or BentRoutes(space.outlines, (), {}, pen.em, 0)
        space.solids += self.bent.fences.titles.values()
        self._lines: list[Shape] = []
        self._arrows: list[Shape] = []
        self._apexes: dict[int, list[Spot]] = {}
        self.texts: list[tuple[Arc, str]] = []
        space.avoids_edges = len(pairs) + LOOP_WORK * len(loops) <= MOST_AVOIDED
        is_crowded = sum(any(arc.texts) for arcs in pairs for arc in arcs) > MOST_SEARCHED
        self._shares = [] if is_crowded else [float(share) for share in VALUE_SHARES]
        if rooms is None:
            for arcs in pairs:
                self._add_pair(arcs)
        else:
            self._add_pairs(pairs, rooms, sides_of)
        for arc in loops:
            self._add_loop(arc, rooms[arc.u] if rooms else None)
        arrange(self.values, space)
        space.solids += (value.box for value in self.values if value.box)

    @cached_property
    def _has_halos(self) -> bool:
        return all(outline.down < SMALL_VERTEX for outline in self._space.outlines)

    @property
    def cramped(self) -> int:
        """A measure of how much the bows, loops and values lack room."""
        return Flaw.STRUCK * self._squeezed + sum(value.flaw for value in self.values)

    def layers(
        self, theme: Theme, backdrop: Callable[[Spot], str] = lambda _: PAPER
    ) -> list[Layer]:
        """`backdrop` gives the colour that lies behind a spot."""
        pen, size = self._pen, self._pen.em * VALUE_FONT
        plates: list[Shape] = []
        texts: list[Shape] = []
        for value, (arc, text) in zip(self.values, self.texts, strict=True):
            if box := value.box:
                data, centre = arc.data, point_at((box[:2], box[2:]), 0.5)
                behind = backdrop(centre)
                plate = behind if legible(theme.value, behind) else PAPER
                plates.append(Rectangle(box, size / 4, paint=Paint(plate), role="plate", data=data))
                ink = legible(arc.font_color, plate) if self._has_colors else None
                paint = Paint(ink) if ink else None
                lines = value_lines(text)
                texts.append(Text(centre, lines, size, paint=paint, role="beside", data=data))
        return [
            Layer("edges", Paint("none", theme.edge, pen.width, pen.opacity), self._lines),
            Layer("arrows", Paint(theme.edge), self._arrows),
            Layer("weights", Paint(theme.value), plates + texts),
        ]

    def _add_pairs(
        self, pairs: Sequence[Sequence[Arc]], rooms: Sequence[Box], sides_of: Sides
    ) -> None:
        """Among boxes, edges go to their ports and arrowheads part before anything is painted."""
        space, head = self._space, self._pen.arrow
        laid = [self._ways(arcs) for arcs in pairs]
        ways = [way for own, _ in laid for way in own]
        around = Obstacles(rooms, space.hidden, self.bent.fences)
        meet_ports(ways, self.bent, sides_of, around, head)
        if len(pairs) <= MOST_PARTED:
            part_heads(ways, space.outlines, around, head)
        for own, slots in laid:
            self._add_ways(own, slots, False)

    def _add_pair(self, arcs: Sequence[Arc]) -> None:
        """Between disks."""
        ends, space = arcs[0][:2], self._space
        is_radial = len(arcs) == 1 and ends not in self.bent.bends
        if is_radial and arcs[0] == Arc(*ends):  # Most edges of most large pictures are like this.
            a, b = (space.outlines[v].centre for v in ends)
            space.neighbours[ends[0]].append(b)
            space.neighbours[ends[1]].append(a)
            space.lines.append((a, b, len(self._lines)))
            self._lines.append(Line(a, b, data=arcs[0].data))
        else:
            self._add_ways(*self._ways(arcs), is_radial)

    def _ways(self, arcs: Sequence[Arc]) -> tuple[list[Way], Slots | None]:
        """The edges of a pair, and the room that is kept for their texts."""
        ends = arcs[0].u, arcs[0].v
        (start, end), line = self.bent.ends(ends), self.bent.line(ends)
        self._space.neighbours[ends[0]].append(line[1])
        self._space.neighbours[ends[1]].append(line[-2])
        room = self.bent.fences.values.get(ends)
        slots = Slots(room, line, self._pen.em) if room else None
        spread, widest = self._room_beside(arcs, line, slots is None)
        wide = spread
        if slots and arcs[2:]:
            wide = spread_past([arc.texts for arc in arcs], 1 - slots.along) * self._pen.em
        if len(line) > 2 or ends in self.bent.fences.shown:
            routes = self.bent.routes(ends, len(arcs), spread, self._pen.arrow, wide)
        else:
            routes = bows(start, end, len(arcs), wide) if arcs[1:] else [straight(start, end)]
        if slots and not slots.is_left_first:
            routes.reverse()
        return [
            Way(arc, route, line, min(self._width(arc), widest))
            for arc, route in zip(arcs, routes, strict=True)
        ], slots

    def _add_ways(self, ways: Sequence[Way], slots: Slots | None, is_radial: bool) -> None:
        for lane, way in enumerate(ways):
            if any(way.arc.texts):
                self._add_texts(way, (lane == 0) - (lane == len(ways) - 1), slots, len(ways) == 1)
            self._paint(way.arc, way.route, way.width, is_radial)

    def _add_texts(self, way: Way, side: int, slots: Slots | None, is_alone: bool) -> None:
        """Where room is kept for them, only a text at an end looks for a place nearer to that.

        A text of parallel edges leaves its place if another of them, led to a port, crosses that.
        """
        arc, route, chord = way.arc, way.route, (way.line[0], way.line[-1])
        anchors = [point_at(chord, share) for share in self._shares]
        extents = [self._extent(text) for text in arc.texts]
        kept = slots.boxes(route, extents, -side) if slots else None
        for which, text in enumerate(arc.texts):
            if text:
                options = [Option(KEPT_PLACE, kept[which], False)] if kept else []
                if not kept or which != 1 or not is_alone:
                    others = options_along(route, extents, which, side, anchors)
                    dearer = KEPT_PLACE if kept and which == 1 else 0
                    options += (other._replace(cost=other.cost + dearer) for other in others)
                self._add_value(arc, text, sorted(options))

    def _room_beside(
        self, arcs: Sequence[Arc], line: Sequence[Spot], with_texts: bool
    ) -> tuple[float, float]:
        """How far a pair's edges may run from its line, and how wide they may be."""
        if len(arcs) == 1 and arcs[0].width <= 1:
            return 0, self._pen.width
        ends = arcs[0].u, arcs[0].v
        half_width = max(map(self._width, arcs)) / 2
        lane = lane_width([texts_extent(arc.texts) for arc in arcs if with_texts]) * self._pen.em
        wanted = (len(arcs) - 1) * max(lane, 4 * half_width) / 2 + half_width
        gap = self._space.clearance(line, ends, wanted / ROOM_SHARE)
        # In an invalid drawing no width is safe, and the edges must still show.
        share = ROOM_SHARE * gap / wanted if gap > 0 else 1
        widest = max(2 * half_width * share, self._pen.width)
        if len(arcs) == 1:
            if arcs[0].is_highlight and self._has_halos:
                return 0, 2 * half_width  # Such disks are thinner than a line anyway.
            self.pinches_highlight |= arcs[0].is_highlight and gap < wanted / ROOM_SHARE
            return 0, widest
        self._squeezed += share < ROOM_SHARE
        spread = max(share * wanted - widest / 2, share * wanted / 4)
        return spread, min(widest, 2 * (share * wanted - spread))

    def _add_loop(self, arc: Arc, room: Box | None) -> None:
        space, outline, width = self._space, self._space.outlines[arc.u], self._width(arc)
        reach = min(LOOP * self._pen.em, LARGEST_LOOP * max(outline.down, SMALL_VERTEX))
        width = min(width, max(BOLDEST_LOOP * reach, self._pen.width))
        margin = max(2 * width, _head_width(arc) * self._pen.arrow)
        text = arc.texts[1]
        earlier = self._apexes.setdefault(arc.u, [])
        route, label = loop_route(space, arc.u, earlier, reach, margin, self._extent(text), room)
        apex = point_at(route, 0.5)
        share = dist(outline.nearest(apex)[0], apex) / reach if reach else 1
        self._squeezed += share < ROOM_SHARE**2
        earlier.append(apex)
        if text:
            self._add_value(arc, text, options_around(route, label))
        self._paint(arc, route, width * min(share / ROOM_SHARE, 1), False, min(share * 1.1, 1))

    def _add_value(self, arc: Arc, text: str, options: list[Option]) -> None:
        """For the edge that is painted next."""
        self.values.append(Value(len(self._lines), options))
        self.texts.append((arc, text))

    def _paint(
        self, arc: Arc, route: Route, width: float, is_radial: bool, scale: float = 1
    ) -> None:
        space, pen, data = self._space, self._pen, arc.data
        color = arc.color if self._has_colors else None
        pieces = list(pairwise(flattened(route)))
        space.lines += ((a, b, len(self._lines)) for a, b in pieces)
        at_start = len(arc.heads) == 2 or (arc.u in arc.heads and arc.u != arc.v)
        at_end = arc.v in arc.heads
        if arc.heads:
            growth = sqrt(max(width / pen.width, 1))
            size = scale * pen.arrow * (sqrt(growth) if arc.is_highlight else growth)
            longest = sum(starmap(dist, pieces)) * HEAD_SHARES[len(arc.heads) - 1]
            for head, has_head, mark in zip(arc[:2], (at_start, at_end), arc.marks, strict=True):
                route, kind = route[::-1], HEADS[mark]
                if has_head:
                    own_size = min(size, longest / kind.length)
                    route, corners = self._with_arrowhead(arc, route, own_size, kind)
                    paint = Paint(color) if color else None
                    self._arrows.append(Polygon(corners, paint=paint, data={**data, "head": head}))
                    space.solids.append(bounds(corners))

        dash = DASHES.get(arc.dash or "")
        own = Paint(
            stroke=color,
            width=None if width == pen.width else width,
            dash=dash and (dash[0] * width, dash[1] * width),
        )
        paint = own if any(own) else None
        if len(route) > 2:
            self._lines.append(Curve(route, paint=paint, data=data))
            return
        # Under a disk a plain end runs on to the centre, where the page's dragging expects it.
        ends = [
            outline.centre if is_radial and not has_head else spot
            for spot, outline, has_head in (
                (route[0], space.outlines[arc.u], at_start),
                (route[1], space.outlines[arc.v], at_end),
            )
        ]
        self._lines.append(Line(ends[0], ends[1], paint=paint, data=data))

    def _with_arrowhead(
        self, arc: Arc, route: Route, size: float, kind: Head
    ) -> tuple[Route, list[Spot]]:
        """The largest head up to a size that touches no other vertex."""
        for share in HEAD_SIZES:
            rest, corners = with_arrowhead(route, share * size, kind)
            if self._space.clearance([*corners, corners[0]], arc[:2], size / 20) > 0:
                break
        return rest, corners

    def _width(self, arc: Arc) -> float:
        return self._pen.width * min(max(arc.width, WIDTHS[0]), WIDTHS[1])

    def _extent(self, text: str) -> Spot:
        width, height = value_extent(text)
        return width * self._pen.em, height * self._pen.em


def _head_width(arc: Arc) -> float:
    """Half that of its widest arrowhead, in lengths of the usual one."""
    return max(HEADS[mark].width for mark in arc.marks) if arc.heads else 0
