"""Carrying a picture over to an edited text, or to another radius."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..errors import DiskLinkError
from ..geometry.footprints import Box, disk
from ..geometry.frames import PADDING, FrameBox
from ..model import Vertex
from ..model.frames import frames_of
from ..options import exact_radius
from ..problem import Point
from ..routing.fitting import UNFITTED
from ..sizes import title_size
from .arrangements import Arrangement, members_of, size_in
from .sources import Source, source_from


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
    picture = old.resized(
        {
            vertex: needs[vertex]
            for name, vertex in source.vertex_named.items()
            if vertex not in old.sizes or needs[vertex] != needed.get(name)
        }
    )
    return _without_stale_values(source, earlier, picture) if earlier else picture


def known_places(source: Source, before: Mapping[str, Any]) -> dict[Vertex, Point]:
    """Places that the picture `before` does not give, and that need no search.

    A vertex that comes back to the text goes where it was. One that was typed over takes the place
    of the one that had its neighbours. In a saved drawing, typing a position moves the vertex.
    """
    named, earlier = source.vertex_named, earlier_source(before)
    rows = {name: (x, y) for name, x, y in before["geometry"]["positions"]}
    absent = {name: (x, y) for name, x, y in before.get("absent", ()) if name not in rows}
    places = {named[name]: point for name, point in absent.items() if name in named}
    if earlier is None:
        return places
    staying = rows.keys() & named.keys()
    gone: dict[frozenset[str], list[str]] = {}
    for name in earlier.names:
        if name in rows and name not in named:
            gone.setdefault(_neighbours(earlier, name) & staying, []).append(name)
    is_reread = len(earlier.names) == len(source.names)
    for name, vertex in named.items() if staying or is_reread else ():
        is_new = name not in rows and vertex not in places
        if is_new and (twins := gone.get(_neighbours(source, name) & staying)):
            places[vertex] = rows[twins.pop(0)]
    if source.is_saved_drawing and source.own_grid_pos and earlier.own_grid_pos:
        written = earlier.own_grid_pos
        places |= {v: point for v, point in source.own_grid_pos.items() if point != written.get(v)}
    return places


def reframed(
    source: Source, earlier: Source, picture: Arrangement, radius: Fraction
) -> Arrangement:
    """The picture with all of the text's frames.

    Those that are new, have lost members or do not suit their titles are yet to be fitted. A vertex
    that the text has put into one of the others is yet to be placed.
    """
    members, were = members_of(source), members_of(earlier)
    frames, strays = {}, set[str]()
    for name, names in members.items():
        old, own = picture.frames.get(name), were.get(name, set())
        if old and own & names:
            strays |= (names - own).intersection(earlier.names)
        is_kept = old and len(names) >= len(own) and bool(own) == bool(names)
        frames[name] = old if old and is_kept and _suits(source, name, old) else UNFITTED
    lost = {source.vertex_named[name] for name in strays}
    pos = {vertex: point for vertex, point in picture.pos.items() if vertex not in lost}
    framed = replace(picture, pos=pos, frames=frames, bends=picture.bends or {})
    needs, needed = framed.needs(source, radius), picture.needs(source, radius)
    return framed.resized({v: size for v, size in needs.items() if size != needed[v]})


def _suits(source: Source, name: str, frame: FrameBox) -> bool:
    """Whether its title has the right size, and stands at the top."""
    title, size = frame.title, title_size(frames_of(source.graph)[name])
    if title is None:
        return size is None
    return size == (title[2] - title[0], title[3] - title[1]) and frame.top - title[3] <= PADDING


def _neighbours(source: Source, name: str) -> frozenset[str]:
    others = source.graph[source.vertex_named[name]]
    return frozenset(source.names[source.index[other]] for other in others)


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
