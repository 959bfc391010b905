"""Mending the edges and frames of a drawing with bends after some of its vertices have moved."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from .drawing import Drawing
from .formulation.flow import flow_of
from .geometry.checker import is_valid
from .geometry.figure import Geometry
from .geometry.predicates import Edges
from .model import Graph, Vertex, edges_between
from .model.frames import frames_of
from .problem import Passage, Point
from .routing import LARGEST_SPAN
from .routing.fitting import carried_edges, refitted
from .routing.framing import routed
from .routing.parting import parted
from .routing.rooms import with_rooms
from .sizes import census_of, edge_spreads, passages_of, title_size
from .text.values import painted

_GAPS = 0, 2, 6, 14
"""Things nearer than this are parted. Each is tried when edges find no way with the one before."""


def rerouted(
    drawing: Drawing, moved: Iterable[Vertex], before: Mapping[Vertex, Point] | None = None
) -> Drawing:
    """The drawing with new routes for the edges of the `moved` vertices, and for those at fault.

    Given the positions from `before`, so it does for edges that had to bend round a moved vertex.
    Frames follow their members, and values their edges.
    No vertex moves, so an edge that finds no way is left straight, and the drawing is not valid.
    """
    graph, moved, before = drawing.graph, set(moved), before or {}
    movers = {v: before.get(vertex) for v, vertex in enumerate(graph) if vertex in moved}
    mender = Mender.of(graph, drawing.radius, drawing.boxes is not None)
    new = Drawing.of(graph, mender.rerouted(drawing.geometry, movers), drawing.shape)
    return replace(drawing, pos=new.pos, bends=new.bends, frames=new.frames, values=new.values)


@dataclass(frozen=True)
class Mender:
    """What a graph asks of its edges and frames, worked out once for a whole drag."""

    arcs: Edges
    spreads: list[float]
    titles: dict[str, Point | None]
    passages: dict[int, tuple[Passage, Passage]]

    @classmethod
    def of(cls, graph: Graph, radius: Fraction, in_boxes: bool) -> Mender:
        shown = census_of(graph).shown(True)
        pairs = (painted(edges_between(data)) for *_, data in graph.edges(data=True) if in_boxes)
        return cls(
            flow_of(graph).arcs,
            edge_spreads(graph, radius, in_boxes),
            {name: title_size(frame) for name, frame in frames_of(graph).items()},
            {e: own for e, edges in enumerate(pairs) if (own := passages_of(edges, shown)[1])},
        )

    def rerouted(
        self, geometry: Geometry, movers: Mapping[int, Point | None], hurries: bool = False
    ) -> Geometry:
        """`movers` has where each vertex stood that has moved, or None if that is not known."""
        geometry, stale = self._followed(geometry, movers)
        return self._routed(geometry, stale, hurries)

    def repaired(
        self, geometry: Geometry, movers: Mapping[int, Point | None], pinned: Collection[int]
    ) -> Geometry:
        """The same, with boxes and frames pushed apart. It is not valid if pins prevent that."""
        geometry, stale = self._followed(geometry, movers)
        new, tried = [v for v, place in movers.items() if place is None], []
        for gap in _GAPS:
            roomy = parted(geometry, gap, pinned, new, self.arcs)
            roomy, left = carried_edges(roomy, _shifts(dict(enumerate(geometry.points)), roomy))
            tried.append(self._routed(roomy, stale | left))
            if is_valid(tried[-1]):
                return tried[-1]
        return tried[0]

    def _followed(
        self, geometry: Geometry, movers: Mapping[int, Point | None]
    ) -> tuple[Geometry, set[int]]:
        """With frames and edges carried along; and the edges that need a new route."""
        places = {v: place for v, place in movers.items() if place}
        shifts, points = _shifts(places, geometry), geometry.points
        geometry, stale = carried_edges(geometry, shifts)
        for e in {*geometry.bends, *geometry.values}:
            u, v = geometry.edges[e]
            is_new = any(end in movers and end not in places for end in (u, v))
            if is_new or any(
                geometry.footprints[w].is_entered(points[u], points[v], place)
                for w, place in places.items()
                if u not in places and v not in places
            ):
                stale.add(e)
        titles = [self.titles[name] for name in geometry.nesting.names]
        return refitted(geometry, shifts, titles), stale

    def _routed(self, geometry: Geometry, stale: set[int], hurries: bool = False) -> Geometry:
        if max(geometry.size) > LARGEST_SPAN:
            return geometry
        keeps_rooms = geometry.frames or geometry.values
        geometry = routed(geometry, stale, self.arcs, self.spreads, hurries)
        return with_rooms(geometry, self.passages) if keeps_rooms else geometry


def _shifts(before: Mapping[int, Point], now: Geometry) -> dict[int, Point]:
    return {v: (now.points[v][0] - x, now.points[v][1] - y) for v, (x, y) in before.items()}
