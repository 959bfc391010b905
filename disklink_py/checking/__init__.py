"""From a caller's graph and positions to the exact checker."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import networkx as nx

from ..errors import OptionError
from ..geometry.report import Extent, Radii, Report
from ..model import Graph, GraphLike, label_of, simple_graph
from ..options import HALF, RadiusLike, exact_radius
from .framing import exact_framing
from .lines import Way, file_ways, saved_bends
from .outlines import OWN_OUTLINES, file_extents, inner_extents, is_disk, is_saved, saved_boxes
from .places import exact_bends, exact_pair, exact_places
from .rooms import saved_frames, saved_values

__all__ = ["check", "exact_places", "saved_bends", "saved_frames", "saved_radius", "saved_values"]

_CORES = "Other shapes count as a smaller ellipse inside them, and invisible ones not at all."


def check(
    graph: GraphLike,
    pos: Mapping[Any, Any] | None = None,
    radius: RadiusLike | None = None,
    *,
    boxes: Mapping[Any, Any] | None = None,
    bends: Mapping[Any, Any] | None = None,
    frames: Mapping[Any, Any] | None = None,
    values: Mapping[Any, Any] | None = None,
) -> Report:
    """Check a drawing exactly: no edge runs through a vertex, and no two vertices overlap.

    Parameters
    ----------
    graph
        Any NetworkX graph, or an iterable of pairs. It is not changed.
    pos
        `{vertex: (x, y)}` in grid units, with numbers of any kind; a float means its decimal form.
        Nothing that a file said about its own picture then counts. Without `pos`, the drawing is
        the one in the graph's attributes, as `read` gives them: its positions, sizes, bends and
        curves. If those are pixels or points, they need not be whole numbers.
    radius
        Of every vertex's disk, from 0.001 to 1000. By default it is a saved drawing's own, or else
        ½. For a file in pixels it is in the file's units, and replaces the file's shapes.
    boxes
        `{vertex: (half width, half height)}` for every vertex, as `Drawing.boxes` has it. A box is
        grown to hold its disk. By default they are a saved drawing's own.
    bends
        `{(u, v): [(x, y), ...]}`, on the way from u to v, as `Drawing.bends` has it. Other edges
        are straight, so `{}` straightens all of a file's. A bend must not lie on another edge.
    frames
        `{name: (left, bottom, right, top)}` for some of the graph's frames, as `Drawing.frames`
        has it, titles included. Each must hold its members and nothing else, and no edge may enter
        it unless it holds one of the edge's ends. By default they are a saved drawing's own.
    values
        `{(u, v): (left, bottom, right, top)}`, as `Drawing.values` has it: the room for the texts
        of a pair's edges. Their line must pass through it, and nothing else may enter it. By
        default they are a saved drawing's own.

    Returns
    -------
    Report
        True if the drawing is valid. It lists the `violations`, among them any missing position,
        and has figures such as `resolution` and `crossings`. Its `notes` say what was assumed, and
        name any curve that is too close to call.

    Raises
    ------
    OptionError
        If `pos`, `boxes` or `bends` is no mapping, a vertex has no box, `bends` names a pair that
        is not joined or holds something other than points, `frames` or `values` names what the
        graph lacks or holds something other than rectangles, or the radius is out of range.
    DiskLinkError
        If `graph` is neither a graph nor pairs.

    Examples
    --------
    >>> edges, pos = [("a", "b"), ("b", "c")], {"a": (0, 0), "b": (4, 0), "c": (2, 0)}
    >>> print(*check(edges, pos).violations)
    the edge 'a' - 'b' cuts the disk of 'c'
    >>> check(edges, pos, bends={("a", "b"): [(2, 1)]}).valid
    True
    """
    simple = _without_copy(graph)
    free_units = pos is None and bool(simple.graph.get("free_units"))
    if pos is None and bends is None and isinstance(graph, nx.Graph):
        ways, way_notes = file_ways(simple, graph)
    else:
        ways, way_notes = [Way(u, v) for u, v in simple.edges if u != v], []
    lines = {e: way.pieces for e, way in enumerate(ways) if way.pieces}
    bent = {} if bends is None else exact_bends((way[:2] for way in ways), bends)
    if is_saved(simple):  # Its bends keep to our own rules, which other tools' need not.
        lines, bent = {}, bent | {e: ways[e].bends for e in lines}
    if pos is None:
        frames = saved_frames(simple) if frames is None else frames
        values = saved_values(simple) if values is None else values
    radii: Radii
    corners: dict[int, Fraction] = {}
    if free_units and radius is None and boxes is None:
        radii, extents, corners, notes = _file_rooms(simple, bool(lines))
    else:
        own = saved_radius(simple) if pos is None else HALF
        radii, notes = own if radius is None else exact_radius(radius), []
        if boxes is None and pos is None and not free_units:
            boxes = saved_boxes(simple, radii, bool(frames))
        extents = None if boxes is None else _box_extents(simple, boxes, radii)
    index = {vertex: i for i, vertex in enumerate(simple)}
    edges = [(index[u], index[v]) for u, v, _ in ways]
    return Report(
        vertices=list(simple),
        names=[label_of(simple, vertex) or str(vertex) for vertex in simple],
        places=exact_places(simple, pos),
        edges=edges,
        radius=radii,
        on_grid=not free_units,
        notes=notes + way_notes,
        extents=extents,
        bends=bent,
        lines=lines,
        corners=corners,
        framing=exact_framing(simple, edges, frames or {}, values or {})
        if frames or values
        else None,
    )


def saved_radius(graph: Graph) -> Fraction:
    """The radius that a saved drawing was made with; ½ for any other graph."""
    return exact_radius(graph.graph["radius"]) if is_saved(graph) else HALF


def _without_copy(graph: GraphLike) -> Graph:
    """An undirected graph without repeated edges. The check only reads it."""
    if isinstance(graph, nx.Graph) and not graph.is_directed() and not graph.is_multigraph():
        return graph
    return simple_graph(graph)


def _file_rooms(
    graph: Graph, has_lines: bool
) -> tuple[Radii, list[Extent] | None, dict[int, Fraction], list[str]]:
    """The radii if the file paints only disks; else extents and corners as well. Then the notes."""
    extents, notes = file_extents(graph)
    if extents is None:
        note = (
            "The positions are not grid units and the file gives no vertex sizes, so the disks "
            "have radius 0.5. Give a radius in the file's own units."
        )
        return HALF, None, {}, [note]
    inner, corners = inner_extents(graph, extents) if has_lines else (extents, {})
    if inner != extents:
        extents, notes = inner, [OWN_OUTLINES, *notes[1:], _CORES]
    radii = [min(extent[:2]) for extent in extents]
    if all(is_disk(extent) for extent in extents if min(extent[:2])):
        return (radii[0] if len(set(radii)) == 1 else radii), None, {}, notes
    return radii, extents, corners, notes


def _box_extents(graph: Graph, boxes: Mapping[Any, Any], radius: Fraction) -> list[Extent]:
    """Each box, grown to hold the disk where it is smaller."""
    if not isinstance(boxes, Mapping):
        raise OptionError(f"boxes must map each vertex to a size, not be a {type(boxes).__name__}")
    extents = []
    for vertex in graph:
        size = exact_pair(boxes.get(vertex))
        if size is None:
            raise OptionError(f"boxes gives {label_of(graph, vertex)!r} no half width and height")
        extents.append((max(Fraction(size[0]), radius), max(Fraction(size[1]), radius), False))
    return extents
