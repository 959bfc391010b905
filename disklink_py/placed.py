"""A geometry in the caller's own vertices: what painters and writers work from."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

from .checking import check
from .checking.framing import exact_framing
from .checking.places import exact_bends, exact_places
from .errors import DiskLinkError
from .geometry.figure import Geometry
from .geometry.footprints import Box, Footprint, disk
from .geometry.frames import FrameBox, Rect
from .geometry.metrics import area_lower_bound, grid_size
from .geometry.predicates import HalfSize
from .geometry.report import Place, Report
from .model import Graph, Vertex, label_of
from .model.frames import frames_of
from .options import HALF
from .problem import Point

_LARGEST = 10**100
"""Coordinates are painted as floats, whose squares must not overflow."""


@dataclass(frozen=True, eq=False, repr=False)
class PlacedGraph:
    """The facts of a drawing, which need not be valid. `Drawing` adds the ways to write it."""

    graph: Graph
    pos: dict[Vertex, Point]
    radius: Fraction = HALF
    method: str = "given"
    textbook: bool = False
    bound: int | None = None
    """The area that the method provably stays within on this input."""
    details: dict[str, int | float | bool | str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    boxes: dict[Vertex, HalfSize] | None = None
    """If names stand in boxes: half the size of each vertex's guaranteed box, in grid units."""
    bends: dict[tuple[Vertex, Vertex], list[Point]] = field(default_factory=dict)
    """For each pair whose edges bend, the bends on the way from the first vertex to the second.
    An edge that stops at a frame has that point of the border as its first or last bend."""
    frames: dict[str, FrameBox] = field(default_factory=dict)
    """Each frame's (left, bottom, right, top), with those of its title in the attribute `title`."""
    values: dict[tuple[Vertex, Vertex], Rect] = field(default_factory=dict)
    """The same for the room that is kept for the texts of a pair's edges."""

    @classmethod
    def of(cls, graph: Graph, geometry: Geometry, shape: str, **facts: Any) -> Self:
        """The drawing whose vertex i is the graph's i-th. `facts` are the other fields."""
        vertices, frames = list(graph), zip(geometry.nesting.names, geometry.frames, strict=True)
        pairs = [(vertices[u], vertices[v]) for u, v in geometry.edges]
        sizes = [(int(f.across), int(f.up)) for f in geometry.footprints if shape == "box"]
        return cls(
            graph,
            dict(zip(vertices, geometry.points, strict=True)),
            boxes=dict(zip(vertices, sizes, strict=True)) if shape == "box" else None,
            bends={pairs[e]: list(bends) for e, bends in sorted(geometry.bends.items())},
            frames={name: f for name, f in frames if not frames_of(graph)[name].get("invisible")},
            values={pairs[e]: box for e, box in sorted(geometry.values.items())},
            **facts,
        )

    @property
    def geometry(self) -> Geometry:
        """The drawing with its vertices and edges numbered in the graph's order."""
        graph = self.graph
        index = {vertex: i for i, vertex in enumerate(graph)}
        edges = [(u, v) for u, v in graph.edges if u != v]
        footprints: list[Footprint] = [disk(self.radius)] * len(graph)
        if self.boxes is not None:
            footprints = [Box(*self.boxes[vertex]) for vertex in graph]
        places = zip(graph, exact_places(graph, self.pos), strict=True)
        plain = Geometry(
            [self._on_grid(place, vertex) for vertex, place in places],
            [(index[u], index[v]) for u, v in edges],
            footprints,
            {
                e: [self._on_grid(bend, *edges[e]) for bend in bends]
                for e, bends in exact_bends(edges, self.bends).items()
            },
        )
        if not (self.frames or self.values):
            return plain
        return plain.framed(*exact_framing(graph, plain.edges, self.frames, self.values))

    def _on_grid(self, place: Place | None, *owners: Vertex) -> Point:
        if place is None or not all(type(c) is int and abs(c) < _LARGEST for c in place):
            name = " - ".join(repr(label_of(self.graph, vertex)) for vertex in owners)
            raise DiskLinkError(f"cannot paint {name}: it has no usable position on the grid")
        return int(place[0]), int(place[1])

    @property
    def shape(self) -> str:
        return "disk" if self.boxes is None else "box"

    @cached_property
    def _size(self) -> tuple[int, int]:
        return grid_size([*self.pos.values(), *(p for line in self.bends.values() for p in line)])

    @property
    def width(self) -> int:
        """Columns of grid points."""
        return self._size[0]

    @property
    def height(self) -> int:
        """Rows of grid points."""
        return self._size[1]

    @property
    def area(self) -> int:
        return self.width * self.height

    @cached_property
    def lower_bound(self) -> int:
        """An area that no drawing of this graph, and of this kind, can undercut.

        The star theorem is about straight edges, so with bends only the number of vertices counts.
        """
        degree = 0 if self.bends else max((degree for _, degree in self.graph.degree), default=0)
        return area_lower_bound(len(self.graph), degree, self.radius)

    @cached_property
    def report(self) -> Report:
        """The checker's figures, each computed when first read."""
        return check(
            self.graph,
            self.pos,
            self.radius,
            boxes=self.boxes,
            bends=self.bends,
            frames=self.frames,
            values=self.values,
        )
