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
from .lines import saved_bends
from .outlines import file_extents, is_disk, saved_boxes
from .places import exact_bends, exact_pair, exact_places

__all__ = ["check", "exact_places", "saved_bends", "saved_radius"]


def check(
    graph: GraphLike,
    pos: Mapping[Any, Any] | None = None,
    radius: RadiusLike | None = None,
    *,
    boxes: Mapping[Any, Any] | None = None,
    bends: Mapping[Any, Any] | None = None,
) -> Report:
    """Check a drawing exactly. Without `pos`, it is the one in the graph's own attributes.

    The radius is by default a saved drawing's own, or else ½. `boxes` maps each vertex to half
    its width and height; by default they are a saved drawing's own. Where a file's positions are
    not grid units they may be any numbers, and each vertex has its own size and outline.
    """
    simple = _without_copy(graph)
    free_units = pos is None and bool(simple.graph.get("free_units"))
    radii: Radii
    if free_units and radius is None and boxes is None:
        radii, extents, notes = _file_rooms(simple)
    else:
        own = saved_radius(simple) if pos is None else HALF
        radii, notes = own if radius is None else exact_radius(radius), []
        if boxes is None and pos is None and not free_units:
            boxes = saved_boxes(simple, radii)
        extents = None if boxes is None else _box_extents(simple, boxes, radii)
    index = {vertex: i for i, vertex in enumerate(simple)}
    edges = [(u, v) for u, v in simple.edges if u != v]
    return Report(
        vertices=list(simple),
        names=[label_of(simple, vertex) or str(vertex) for vertex in simple],
        places=exact_places(simple, pos),
        edges=[(index[u], index[v]) for u, v in edges],
        radius=radii,
        on_grid=not free_units,
        notes=notes,
        extents=extents,
        bends=None if bends is None else exact_bends(edges, bends),
    )


def saved_radius(graph: Graph) -> Fraction:
    """The radius that a saved drawing was made with; ½ for any other graph."""
    radius = graph.graph.get("radius")
    # Other tools use the name too, for the graph's least eccentricity, but never as a Fraction.
    return exact_radius(radius) if isinstance(radius, Fraction) else HALF


def _without_copy(graph: GraphLike) -> Graph:
    """An undirected graph without repeated edges. The check only reads it."""
    if isinstance(graph, nx.Graph) and not graph.is_directed() and not graph.is_multigraph():
        return graph
    return simple_graph(graph)


def _file_rooms(graph: Graph) -> tuple[Radii, list[Extent] | None, list[str]]:
    """The radii if the file paints only disks; else the extents as well. Then the notes."""
    extents, notes = file_extents(graph)
    if extents is None:
        note = (
            "The positions are not grid units and the file gives no vertex sizes, so the disks "
            "have radius 0.5. Give a radius in the file's own units."
        )
        return HALF, None, [note]
    radii = [min(extent[:2]) for extent in extents]
    if all(is_disk(extent) for extent in extents if min(extent[:2])):
        return (radii[0] if len(set(radii)) == 1 else radii), None, notes
    return radii, extents, notes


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
