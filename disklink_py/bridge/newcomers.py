"""Finds places for the vertices that are new to a picture, in which no other one moves."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, dist, inf, tau
from statistics import fmean, median

from ..formulation.flow import flow_of
from ..geometry.footprints import Box, Footprint, disk, meet
from ..geometry.frames import PADDING, Rect, around_point, grown, overlap, span_of, span_of_boxes
from ..geometry.predicates import enters, segments_cross
from ..model import Vertex
from ..problem import Point
from ..routing.fitting import UNFITTED
from ..routing.flow import flow_way
from ..sizes import edge_rooms
from .arrangements import Arrangement, members_of
from .sources import Source

_WAYS = 16
"""The directions in which a place is looked for, on rings that are half a usual edge apart."""
_FURTHER_RINGS = 5
"""How many are looked at beyond the first that has room."""
_RING, _GRAZE, _CROSSING, _ASKEW, _CRAMPED, _BACKWARD, _BLOCKED, _SHOVE = 0.7, 1, 2, 2, 3, 3, 8, 8
"""The prices of a place: for each ring out; for an edge that nears a vertex, crosses an edge, runs
across the flow, is too short for its texts, runs back or is blocked; and for a frame that would
grow into something."""
_EASY_EDGE = 4
"""In heights of a vertex, where the picture has no edge to go by."""
_TITLE_ROOM = 4
"""What a new frame takes beyond its padding."""


def completed(source: Source, picture: Arrangement, radius: Fraction) -> Arrangement:
    """The picture with each new vertex in a free place near its neighbours."""
    new = [vertex for vertex in source.graph if vertex not in picture.pos]
    if not new:
        return picture
    site, waiting = _Site(source, picture, radius), list(new)
    while waiting:
        vertex = max(waiting, key=lambda v: sum(other in site.pos for other in source.graph[v]))
        waiting.remove(vertex)
        site.pos[vertex] = _Search(site, vertex).best()
    return replace(picture, pos=site.pos).with_moved(new)


def set_beside(picture: Arrangement, part: Mapping[Vertex, Point]) -> Arrangement:
    """The picture with a drawing of its new vertices to the right of it."""
    sizes = picture.sizes or {}
    old, own = (
        span_of_boxes(around_point(point, *sizes.get(v, (1, 1))) for v, point in pos.items())
        for pos in (picture.pos, part)
    )
    dx, dy = old[2] - own[0] + (6 * PADDING if sizes else 1), old[3] - own[3]
    pos = {vertex: (x + dx, y + dy) for vertex, (x, y) in part.items()}
    return replace(picture, pos=picture.pos | pos).with_moved(part)


class _Site:
    """The picture as it grows."""

    def __init__(self, source: Source, picture: Arrangement, radius: Fraction) -> None:
        self.graph, self.picture, self.pos = source.graph, picture, dict(picture.pos)
        graph, pos, vertices = self.graph, self.pos, list(source.graph)
        self.sizes = picture.sizes or dict.fromkeys(graph, (ceil(radius), ceil(radius)))
        height = 2 * max(up for _, up in self.sizes.values())
        lengths = [dist(pos[u], pos[v]) for u, v in graph.edges if u in pos and v in pos]
        self.usual = max(median(lengths or [_EASY_EDGE * height]), height)
        self._disk = disk(radius), disk(max(radius * 3 / 2, Fraction(round(self.usual), 5)))
        arcs = flow_of(graph).arcs
        points = {source.index[vertex]: point for vertex, point in pos.items()}
        self.flow = flow_way(points, [(u, v) for u, v in arcs if u in points and v in points], 0.5)
        self.arcs = {(vertices[u], vertices[v]) for u, v in arcs}
        rooms = edge_rooms(graph) if picture.sizes else []
        self.rooms = dict(zip(map(frozenset, graph.edges), rooms, strict=False))
        self.members = {
            name: {source.vertex_named[member] for member in names}
            for name, names in members_of(source).items()
            if name in picture.frames
        }

    def footprints(self, vertex: Vertex) -> tuple[Footprint, Footprint]:
        """Its own, and one with the room round it that looks clear."""
        if self.picture.sizes is None:
            return self._disk
        across, up = self.sizes[vertex]
        gap = PADDING if across else 0
        return Box(across, up), Box(across + gap, up + gap)

    def box(self, vertex: Vertex) -> Rect:
        return around_point(self.pos[vertex], *self.sizes[vertex])

    def frames(self) -> Iterator[tuple[str, Rect]]:
        """As far as they can be told before they are fitted."""
        for name, members in self.members.items():
            boxes = [grown(self.box(v), PADDING) for v in members if v in self.pos]
            if self.picture.frames[name] != UNFITTED:
                yield name, span_of_boxes([self.picture.frames[name], *boxes])
            elif boxes:
                yield name, grown(span_of_boxes(boxes), _TITLE_ROOM)

    def pieces(self) -> Iterator[tuple[Point, Point]]:
        pos, bends = self.pos, self.picture.bends or {}
        for u, v in self.graph.edges:
            if u in pos and v in pos:
                line = [pos[u], *(bends.get((u, v)) or bends.get((v, u), [])[::-1]), pos[v]]
                yield from pairwise(
                    line[not any(self.sizes[u]) : len(line) - (not any(self.sizes[v]))]
                )


class _Search:
    """For one vertex: the cheapest free point on rings round its neighbours, or round its frame."""

    def __init__(self, site: _Site, vertex: Vertex) -> None:
        self._site, self._vertex, pos = site, vertex, site.pos
        self._near = [other for other in site.graph[vertex] if other in pos]
        self._room = site.footprints(vertex)[1]
        frames = dict(site.frames())
        homes = [name for name in frames if vertex in site.members[name]]
        self._homes = {name: frames.pop(name) for name in homes}
        self._foreign = frames
        self._solids = [*frames.values(), *site.picture.values.values()]
        self._solids += filter(None, (frame.title for frame in site.picture.frames.values()))
        is_in_new_frame = sum(vertex in members for members in site.members.values()) > len(homes)
        self._margin = PADDING + (PADDING + _TITLE_ROOM) * is_in_new_frame
        around = self._near
        if homes:
            members = min((site.members[name] for name in homes), key=len)
            around = [v for v in around if v in members] or [v for v in pos if v in members]
        *_, right, top = span_of_boxes(site.box(v) for v in pos) if pos else (0, 0, 0, 0)
        spots = [pos[v] for v in around] or [(round(right + site.usual / 2), top)]
        self._middle = complex(*(fmean(axis) for axis in zip(*spots, strict=True)))
        self._first_ring = (1 if site.picture.sizes else 2) * (len(around) == 1)
        self._all = [(v, point, *site.footprints(v)) for v, point in pos.items()]
        self._all_pieces = list(site.pieces())

    def best(self) -> Point:
        site, best, least, last = self._site, (0, 0), inf, inf
        for ring in count(self._first_ring):
            if ring > last or ring * _RING >= least:
                break
            reach = ring * site.usual / 2
            spots = (self._middle + rect(reach, tau * way / _WAYS) for way in range(_WAYS))
            points = list(dict.fromkeys((round(z.real), round(z.imag)) for z in spots))
            self._look_within(points)
            for point in filter(self._is_free, points):
                last = min(last, ring + _FURTHER_RINGS)
                if (price := ring * _RING + self._price(point)) < least:
                    best, least = point, price
        return best

    def _look_within(self, points: list[Point]) -> None:
        """Only what lies near these points and the neighbours can matter."""
        site = self._site
        scene = span_of([*points, *(site.pos[v] for v in self._near)])
        scene = grown(scene, max(self._room.grid_size) + ceil(site.usual))
        self._others = [other for other in self._all if overlap(site.box(other[0]), scene)]
        self._pieces = [piece for piece in self._all_pieces if enters(*piece, scene)]

    def _box_at(self, point: Point) -> Rect:
        return grown(around_point(point, *self._site.sizes[self._vertex]), self._margin)

    def _is_free(self, point: Point) -> bool:
        room, box = self._room, self._box_at(point)
        return not (
            any(meet(point, room, at, shape) for _, at, shape, _ in self._others)
            or any(overlap(box, solid) for solid in self._solids)
            or any(room.is_entered(a, b, point) for a, b in self._pieces)
        )

    def _price(self, point: Point) -> float:
        site = self._site
        nearest = min((dist(point, at) for _, at, _, _ in self._others), default=inf)
        price = 1 - min(nearest / site.usual, 1)
        price += sum(self._edge_price(point, other) for other in self._near)
        for name, frame in self._homes.items():
            larger, members = span_of_boxes([frame, self._box_at(point)]), site.members[name]
            strangers = [site.box(v) for v, *_ in self._all if v not in members]
            strangers += (box for f, box in self._foreign.items() if not site.members[f] <= members)
            price += _SHOVE * any(overlap(larger, box) for box in strangers)
            price += sum(abs(a - b) for a, b in zip(larger, frame, strict=True)) / site.usual
        return price

    def _edge_price(self, point: Point, other: Vertex) -> float:
        site, vertex, end = self._site, self._vertex, self._site.pos[other]
        price: float = _CROSSING * sum(segments_cross(point, end, *own) for own in self._pieces)
        for v, at, shape, room in self._others:
            if v != other and room.is_entered(point, end, at):
                price += _BLOCKED if shape.is_entered(point, end, at) else _GRAZE
        if needs := site.rooms.get(frozenset((vertex, other))):
            across, up = site.sizes[vertex]
            wide = max(needs.visible, 2 * (needs.value[0] + needs.tip) if needs.value else 0)
            apart = Box(across + wide + PADDING, up + needs.visible + PADDING)
            price += _CRAMPED * meet(point, apart, end, Box(*site.sizes[other]))
        sign = ((other, vertex) in site.arcs) - ((vertex, other) in site.arcs)
        if site.flow and sign:
            cosine = sign * site.flow.ahead(end, point) / (dist(end, point) or 1)
            price += _ASKEW * (1 - cosine) + _BACKWARD * (cosine <= 0)
        return price
