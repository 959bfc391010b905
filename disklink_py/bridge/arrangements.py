"""The geometry that the page holds, which its links, its storage and its undo list carry.

As JSON it has the fields `positions`, `boxes`, `sizes`, `bends`, `frames`, `values` and `moved` of
docs/links.md. Anybody can write a link, so nothing in it is trusted.
"""

from __future__ import annotations

import copy
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from math import ceil
from typing import Any

from ..checking import saved_bends, saved_frames, saved_values
from ..checking.outlines import saved_boxes
from ..drawing import Drawing
from ..errors import DiskLinkError
from ..geometry.figure import Geometry
from ..geometry.frames import FrameBox, Nesting, Rect
from ..geometry.predicates import HalfSize
from ..methods import METHODS
from ..model import Graph, Vertex, label_of, simple_graph
from ..model.frames import among_frames, frames_of, nesting_of
from ..options import DIRECTIONS
from ..problem import Point
from ..rerouting import Mender
from ..sizes import box_sizes
from .sources import MAX_COORDINATE, Json, Source


@dataclass(frozen=True)
class Arrangement:
    """A geometry in the vertices of one graph. After an edit of the text it may lack some."""

    pos: dict[Vertex, Point]
    sizes: dict[Vertex, HalfSize] | None = None
    """None for disks."""
    bends: dict[tuple[Vertex, Vertex], list[Point]] | None = None
    """None if edges stay straight. With an empty table they may bend, and none has needed to."""
    direction: str | None = None
    """Boxes keep the room for loops across it."""
    moved: Mapping[Vertex, Point | None] = field(default_factory=dict)
    """The vertices that have changed since the edges were routed, and where they stood then."""
    frames: dict[str, FrameBox] = field(default_factory=dict)
    values: dict[tuple[Vertex, Vertex], Rect] = field(default_factory=dict)

    @classmethod
    def of(cls, drawing: Drawing, may_bend: bool = False) -> Arrangement:
        bends = drawing.bends if may_bend or drawing.bends or _bends(drawing.method) else None
        direction = drawing.graph.graph.get("direction")
        return cls(drawing.pos, drawing.boxes, bends, direction, {}, drawing.frames, drawing.values)

    @classmethod
    def saved_in(cls, source: Source, radius: Fraction) -> Arrangement:
        """The one that the text gives, whose positions must be on the grid."""
        graph = source.graph
        bends = saved_bends(graph) or ({} if _bends(graph.graph.get("method")) else None)
        frames, values = saved_frames(graph), saved_values(graph)
        own = cls(source.own_grid_pos or {}, saved_boxes(graph, radius, bool(frames)), bends)
        return own.framed(source, frames, values)

    @classmethod
    def read(cls, source: Source, geometry: Mapping[str, Any], radius: Fraction) -> Arrangement:
        """What it says of vertices, edges and frames that the graph lacks is dropped."""
        rows, boxes = geometry["positions"], geometry.get("boxes", False)
        known = source.known_as([name for name, _, _ in rows])
        vertex_at = {i: known[name] for i, (name, _, _) in enumerate(rows) if name in known}
        pos = {vertex: (rows[i][1], rows[i][2]) for i, vertex in vertex_at.items()}
        sizes = bends = None
        if boxes and geometry.get("sizes") is None:
            from .released import released_sizes  # Few links need it.

            sizes = released_sizes(source.graph, radius, boxes)
        elif boxes:
            given = (pair for pair in enumerate(geometry["sizes"]) if pair[0] in vertex_at)
            sizes = {vertex_at[i]: size_in(size, radius) for i, size in given}
        if geometry.get("bends") is not None:
            bends = {}
            for u, v, *line in geometry["bends"]:
                ends = vertex_at.get(u), vertex_at.get(v)
                if line and source.graph.has_edge(*ends) and ends[::-1] not in bends:
                    bends[ends] = _points(line, "bends", len(line) % 2 == 0)
        stood = {known[name]: (x, y) for name, x, y in geometry.get("moved", ()) if name in known}
        moved = {vertex: point for vertex, point in stood.items() if point != pos.get(vertex)}
        values = {}
        for u, v, *sides in geometry.get("values", ()):
            if source.graph.has_edge(*(ends := (vertex_at.get(u), vertex_at.get(v)))):
                values[ends] = _rectangle(sides, "values")
        plain = cls(pos, sizes, bends, boxes if boxes in DIRECTIONS else None, moved)
        return plain.framed(source, _frames_in(geometry.get("frames", ()), source.graph), values)

    def framed(
        self, source: Source, frames: dict[str, FrameBox], values: dict[tuple[Vertex, Vertex], Rect]
    ) -> Arrangement:
        """Only boxes go with frames and values. A vertex that is only its frame takes no room."""
        if self.sizes is None or not (frames or values):
            return self
        vertices = list(source.graph)
        bodiless = {vertices[v]: (0, 0) for v in _nesting(source, frames).bodiless}
        sizes = self.sizes | bodiless
        return replace(self, sizes=sizes, bends=self.bends or {}, frames=frames, values=values)

    def unframed(self, source: Source, radius: Fraction) -> Arrangement:
        """For a method that has no frames or values. A frame's own vertex shows its name again."""
        if not self.is_diagram or self.sizes is None:
            return self
        named = box_sizes(source.graph, radius, self.direction)
        own = {v: named[v] for v, data in source.graph.nodes(data=True) if data.get("is_frame")}
        return Arrangement(self.pos, self.sizes | own, {}, self.direction)

    def needs(self, source: Source, radius: Fraction) -> dict[Vertex, HalfSize]:
        """The box that each vertex of a text needs in a picture like this one."""
        nesting = _nesting(source, self.frames)
        graph = among_frames(source.graph, nesting)
        sizes = enumerate(box_sizes(graph, radius, self.direction, self.is_diagram).items())
        return {vertex: (0, 0) if v in nesting.bodiless else size for v, (vertex, size) in sizes}

    def written(self, source: Source) -> Json:
        index, sizes, bends = source.index, self.sizes, None
        if self.bends is not None:
            bends = [
                [index[u], index[v], *(c for point in line for c in point)]
                for (u, v), line in self.bends.items()
            ]
        points = [*self.pos.values(), *(row[2:] for row in bends or ()), *(sizes or {}).values()]
        points += [*self.frames.values(), *self.values.values()]
        if any(abs(c) > MAX_COORDINATE for point in points for c in point):
            raise DiskLinkError("this drawing is too large for a browser; use the disklink command")
        return {
            "positions": [(name, *self.pos[v]) for name, v in source.vertex_named.items()],
            "boxes": sizes is not None and (self.direction or True),
            "sizes": None if sizes is None else [sizes[vertex] for vertex in source.graph],
            "bends": bends,
            "frames": [(name, *box, *(box.title or ())) for name, box in self.frames.items()],
            "values": [(index[u], index[v], *box) for (u, v), box in self.values.items()],
        }

    @property
    def shape(self) -> str:
        return "disk" if self.sizes is None else "box"

    @property
    def is_diagram(self) -> bool:
        """Whether it has what only the method `diagram` gives."""
        return bool(self.frames or self.values)

    def drawing(self, source: Source, radius: Fraction) -> Drawing:
        """The drawing, valid or not."""
        for what, table in ("position", self.pos), ("box", self.sizes):
            for vertex in source.graph if table is not None else ():
                if vertex not in (table or ()):
                    name = label_of(source.graph, vertex)
                    raise DiskLinkError(f"the drawing has no {what} for {name!r}; redraw it")
        return Drawing(
            self.graph(source),
            self.pos,
            radius,
            boxes=self.sizes,
            bends=self.bends or {},
            frames=self.frames,
            values=self.values,
        )

    def rerouted(self, source: Source, radius: Fraction, hurries: bool = False) -> Arrangement:
        """With a new way for each edge that is at fault or that `moved` affects, if it may bend.

        Frames and values follow.
        """
        if self.bends is None:
            return self
        mender, geometry, movers = self._for_mending(source, radius)
        return self._mended(source, mender.rerouted(geometry, movers, hurries))

    def parted(self, source: Source, radius: Fraction, pinned: Iterable[Vertex]) -> Arrangement:
        """The same, with the boxes and frames that overlap pushed apart."""
        mender, geometry, movers = self._for_mending(source, radius)
        pins = [source.index[vertex] for vertex in pinned]
        return self._mended(source, mender.repaired(geometry, movers, pins))

    def _for_mending(
        self, source: Source, radius: Fraction
    ) -> tuple[Mender, Geometry, dict[int, Point | None]]:
        movers = {source.index[vertex]: place for vertex, place in self.moved.items()}
        mender = _mender(source, radius, self.sizes is not None)
        return mender, self.drawing(source, radius).geometry, movers

    def _mended(self, source: Source, geometry: Geometry) -> Arrangement:
        new = Drawing.of(source.graph, geometry, self.shape)
        return replace(
            self, pos=new.pos, bends=new.bends, moved={}, frames=new.frames, values=new.values
        )

    def resized(self, sizes: Mapping[Vertex, HalfSize]) -> Arrangement:
        old = self.sizes or {}
        changed = (vertex for vertex, size in sizes.items() if size != old.get(vertex))
        return replace(self, sizes={**old, **sizes}).with_moved(changed)

    def graph(self, source: Source) -> Graph:
        """The graph, with the direction that the boxes were sized for."""
        if self.direction is None:
            return source.graph
        graph = copy.copy(source.graph)
        graph.graph = {**graph.graph, "direction": self.direction}
        return graph

    def as_saved(self, source: Source) -> Graph:
        """The graph with these positions and sizes as its own, which a method then keeps."""
        graph = simple_graph(self.graph(source))
        graph.graph.pop("free_units", None)
        for vertex, data in graph.nodes(data=True):
            data.update(pos=self.pos.get(vertex), box=(self.sizes or {}).get(vertex))
        return graph

    def with_moved(self, vertices: Iterable[Vertex]) -> Arrangement:
        return replace(self, moved={**dict.fromkeys(vertices), **self.moved})


@lru_cache(maxsize=4)
def _mender(source: Source, radius: Fraction, in_boxes: bool) -> Mender:
    return Mender.of(source.graph, radius, in_boxes)


def members_of(source: Source) -> dict[str, set[str]]:
    """For each frame that is painted, the names of the vertices in it, however deep."""
    frames = frames_of(source.graph)
    nesting = _nesting(source, [name for name in frames if not frames[name].get("invisible")])
    members: dict[str, set[str]] = {name: set() for name in nesting.names}
    for v in nesting.homes:
        for f in nesting.around(v):
            members[nesting.names[f]].add(source.names[v])
    return members


def _bends(method: object) -> bool:
    return isinstance(method, str) and method in METHODS and METHODS[method].bends


def _nesting(source: Source, frames: Collection[str]) -> Nesting:
    pairs = source.graph.edges if frames else ()
    return nesting_of(source.graph, [(source.index[u], source.index[v]) for u, v in pairs], frames)


def _frames_in(rows: Iterable[Sequence[Any]], graph: Graph) -> dict[str, FrameBox]:
    painted = {name for name, frame in frames_of(graph).items() if not frame.get("invisible")}
    return {
        name: FrameBox.of(
            _rectangle(sides[:4], "frames"), _rectangle(sides[4:], "titles") if sides[4:] else None
        )
        for name, *sides in rows
        if name in painted
    }


def _rectangle(sides: Sequence[Any], name: str) -> Rect:
    (left, bottom), (right, top) = _points(sides, name, len(sides) == 4)
    if left >= right or bottom >= top:
        raise DiskLinkError(f"one of the drawing's {name} is empty; redraw it")
    return left, bottom, right, top


def size_in(size: Sequence[Any], radius: Fraction) -> HalfSize:
    """A box always holds its disk."""
    [(across, up)] = _points(size, "sizes", len(size) == 2)
    return max(across, ceil(radius)), max(up, ceil(radius))


def _points(numbers: Sequence[Any], name: str, fits: bool) -> list[Point]:
    if not fits or not all(type(c) is int and abs(c) <= MAX_COORDINATE for c in numbers):
        raise DiskLinkError(f"the drawing's {name} are not pairs of whole numbers; redraw it")
    return list(zip(numbers[::2], numbers[1::2], strict=True))
