"""Mending the edges of a drawing with bends after some of its vertices have moved."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from .drawing import Drawing
from .formulation.flow import flow_of
from .model import Vertex
from .problem import Point
from .routing import LARGEST_SPAN, Router
from .sizes import edge_spreads


def rerouted(
    drawing: Drawing, moved: Iterable[Vertex], before: Mapping[Vertex, Point] | None = None
) -> Drawing:
    """The drawing with new routes for the edges of the `moved` vertices, and for those at fault.

    Given the positions from `before`, so it does for edges that had to bend round a moved vertex.
    No vertex moves, so an edge that finds no way is left straight, and the drawing is not valid.
    """
    graph, geometry, moved = drawing.graph, drawing.geometry, set(moved)
    if max(geometry.size) > LARGEST_SPAN:
        return drawing
    points, before = geometry.points, before or {}
    movers = {v: before.get(vertex) for v, vertex in enumerate(graph) if vertex in moved}
    left = [(geometry.footprints[v], place) for v, place in movers.items() if place]
    stale = [
        edge
        for edge, (u, v) in ((edge, geometry.edges[edge]) for edge in geometry.bends)
        if u in movers
        or v in movers
        or any(shape.is_entered(points[u], points[v], place) for shape, place in left)
    ]
    spreads = edge_spreads(graph, drawing.radius, drawing.boxes is not None)
    router = Router(geometry, stale, flow_of(graph).arcs, spreads)
    for edge in router.blocked:
        router.route(edge)
    return replace(drawing, bends=Drawing.of(graph, router.geometry, drawing.shape).bends)
