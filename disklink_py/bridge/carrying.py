"""Carrying a picture over to an edited text, or to another radius."""

from __future__ import annotations

from cmath import rect
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import count, pairwise
from math import ceil, dist, tau
from statistics import fmean, median
from typing import Any

from ..errors import DiskLinkError
from ..geometry.footprints import Box, disk, meet
from ..geometry.predicates import HalfSize, segments_cross
from ..options import exact_radius
from ..problem import Point
from .arrangements import Arrangement, size_in
from .sources import Source, source_from

_WAYS = 16
"""The directions in which a place for a new vertex is looked for."""


def earlier_source(before: Mapping[str, Any]) -> Source | None:
    """The text that a picture was made for, if it is known."""
    try:
        return source_from(before["source"]) if before.get("source") else None
    except DiskLinkError:
        return None


def carried(source: Source, before: Mapping[str, Any], radius: Fraction) -> Arrangement:
    """The picture `before`. A box keeps its size, unless what it has to hold has changed."""
    old = Arrangement.read(source, before["geometry"], radius)
    if old.bends:
        old = _without_detours(source, old, before["geometry"], radius)
    if old.sizes is None:
        return old
    needs, needed = old.needs(source, radius), {}
    if earlier := earlier_source(before):
        direction = before.get("boxes") if old.direction else None
        was = replace(old, direction=direction)
        then = was.needs(earlier, exact_radius(before.get("radius", radius)))
        needed = {name: then[vertex] for name, vertex in earlier.vertex_named.items()}
    stale = {
        vertex: needs[vertex]
        for name, vertex in source.vertex_named.items()
        if vertex not in old.sizes or needs[vertex] != needed.get(name)
    }
    resized = {vertex for vertex, size in stale.items() if size != old.sizes.get(vertex)}
    picture = replace(old, sizes=old.sizes | stale).with_moved(resized)
    return _without_stale_values(source, earlier, picture) if earlier else picture


def _without_stale_values(source: Source, earlier: Source, picture: Arrangement) -> Arrangement:
    """A room that was made for other texts is given up."""
    if not picture.values:
        return picture
    stale = source.values_unlike(earlier)
    values = {pair: box for pair, box in picture.values.items() if frozenset(pair) not in stale}
    return replace(picture, values=values)


def _without_detours(
    source: Source, picture: Arrangement, geometry: Mapping[str, Any], radius: Fraction
) -> Arrangement:
    """The edges that bent round a vertex which the text has lost are straight again."""
    sizes, pos = dict(enumerate(geometry.get("sizes") or ())), picture.pos
    gone = [
        (Box(*size_in(sizes[i], radius)) if i in sizes else disk(radius), (x, y))
        for i, (name, x, y) in enumerate(geometry["positions"])
        if name not in source.vertex_named
    ]
    bends = {
        (u, v): line
        for (u, v), line in (picture.bends or {}).items()
        if not any(footprint.is_entered(pos[u], pos[v], point) for footprint, point in gone)
    }
    return replace(picture, bends=bends)


def completed(source: Source, picture: Arrangement, radius: Fraction) -> Arrangement:
    """The picture with each new vertex in a free place near its neighbours. No other one moves."""
    graph, pos, bends = source.graph, dict(picture.pos), picture.bends or {}
    sizes = picture.sizes or dict.fromkeys(graph, (ceil(radius), ceil(radius)))
    for vertex in (vertex for vertex in graph if vertex not in picture.pos):
        pairs = [(u, v) for u, v in graph.edges if u in pos and v in pos]
        lines = [
            [pos[u], *(bends.get((u, v)) or bends.get((v, u), [])[::-1]), pos[v]] for u, v in pairs
        ]
        near = [pos[other] for other in graph[vertex] if other in pos]
        others = {point: sizes[other] for other, point in pos.items()}
        pos[vertex] = _free_place(sizes[vertex], near, others, lines)
    new = pos.keys() - picture.pos.keys()
    return replace(picture, pos=pos).with_moved(new)


def _free_place(
    size: HalfSize, near: list[Point], others: dict[Point, HalfSize], lines: list[list[Point]]
) -> Point:
    """On the first ring round the neighbours that has room, the point whose edges run best.

    Rings are half a usual edge apart. A lone neighbour gets a whole edge's distance.
    """
    gap = max(min(size), 1)  # A vertex that is only its frame has no size.
    room, boxes = Box(size[0] + gap, size[1] + gap), {p: Box(*own) for p, own in others.items()}
    pieces = [piece for line in lines for piece in pairwise(line)]
    stride = median(dist(line[0], line[-1]) for line in lines) if lines else 0
    stride = max(stride / 2, 2 * gap)
    middle = complex(*(fmean(axis) for axis in zip(*(near or others or [(0, 0)]), strict=True)))

    def is_free(point: Point) -> bool:
        return not any(meet(point, room, *other) for other in boxes.items()) and not any(
            room.is_entered(a, b, point) for a, b in pieces
        )

    def flaws(point: Point) -> tuple[int, int, float]:
        ways = ((end, p, box) for end in near for p, box in boxes.items() if p != end)
        blocked = sum(box.is_entered(point, end, p) for end, p, box in ways)
        crossings = sum(segments_cross(point, end, *piece) for end in near for piece in pieces)
        return blocked, crossings, -min((dist(point, p) for p in others), default=0)

    for ring in count(0 if len(near) > 1 else 2):
        spots = (middle + rect(ring * stride, tau * way / _WAYS) for way in range(_WAYS))
        if free := list(filter(is_free, ((round(z.real), round(z.imag)) for z in spots))):
            break
    return min(free, key=flaws)
