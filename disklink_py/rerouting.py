"""Mending the edges of a drawing with bends after some of its vertices have moved."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from .drawing import Drawing
from .formulation.flow import flow_of
from .model import Vertex
from .problem import Point
from .routing import LARGEST_SPAN
from .routing.framing import refitted, routed
from .sizes import edge_spreads


def rerouted(
    drawing: Drawing, moved: Iterable[Vertex], before: Mapping[Vertex, Point] | None = None
) -> Drawing:
    """The drawing with new routes for the edges of the `moved` vertices, and for those at fault.

    Given the positions from `before`, so it does for edges that had to bend round a moved vertex.
    Frames follow their members.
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
        for edge, (u, v) in (
            (edge, geometry.edges[edge]) for edge in {*geometry.bends, *geometry.values}
        )
        if u in movers
        or v in movers
        or any(shape.is_entered(points[u], points[v], place) for shape, place in left)
    ]
    spreads = edge_spreads(graph, drawing.radius, drawing.boxes is not None)
    geometry = routed(refitted(geometry, movers), stale, flow_of(graph).arcs, spreads)
    new = Drawing.of(graph, geometry, drawing.shape)
    return replace(drawing, pos=new.pos, bends=new.bends, frames=new.frames, values=new.values)
