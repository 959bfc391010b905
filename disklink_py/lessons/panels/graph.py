"""A graph on the grid, as a panel: true disks, edges, vertices, and whatever a lesson adds.

It chooses sizes and colours for a classroom, and `render` does the painting.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import dist, inf
from typing import TypeAlias

from ...problem import Edge
from ...render.colouring import Coat
from ...render.contents import Arc
from ...render.edges import Edges, Pen
from ...render.marks import fault_mark
from ...render.names import font_inside, names_beside, names_inside
from ...render.names.placement import Sizes
from ...render.outline import Outline
from ...render.scene import Box, Circle, Layer, Lines, Paint, Shape, Spot, Text
from ...render.space import Space
from ...render.vertices import surrounds, vertex_layer
from ...text.measure import lines_of, width_of
from ..findings import Findings
from ..palette import DISK, EDGE, FAULT, FAULT_WASH, INK, RIM, THEME
from .lettering import box_of
from .viewport import GridSpot, Viewport, Window, window_around

Mark: TypeAlias = Callable[[Viewport], Iterable[Shape]]

LARGEST_DISK = 17
LABEL_SIZE = 14
FEW = 60
"""Up to this many vertices, labels may stand beside them."""
CROWD = 200
"""Of more edges than this, all of a kind become one shape, in the paint of the first of them.
That is made and shown far sooner."""
_ALWAYS_LABELLED = 20
_ROOM_FOR_A_LABEL = 5_000
"""In square pixels."""
_LEAST_WITH_LABEL = 6
_MOST_BOLD_FAULTS = 12
"""More offending edges than this are painted thin, or they would hide the drawing."""
_MOST_INK = 0.3
_THINNEST = 0.4
"""Edges that would cover more of the panel than this share get thinner, down to this width."""


@dataclass(frozen=True)
class GraphPanel:
    """Shapes carry their vertices in `data`, by which the page moves them from frame to frame."""

    pos: Mapping[int, GridSpot]
    edges: Sequence[Edge]
    names: Sequence[str]
    heading: str = ""
    radius: float = 0.5
    """Of the true disks. With 0 the vertices are points, and x and y may differ in scale."""
    reach: float = 0.4
    """How far, in grid units, a painted vertex may reach without seeming to touch anything."""
    window: Window | None = None
    margin: float = 0
    """Pixels to keep free on the left and the right."""
    grid: bool = True
    uniform: bool = True
    beside: bool = True
    """Whether labels that don't fit inside their vertices stand beside them."""
    bends: Mapping[Edge, GridSpot] = field(default_factory=dict)
    """They are painted sharp and with a dot, as a proof has them. The window must hold them."""
    colors: Mapping[Edge, str] = field(default_factory=dict)
    dashed: Collection[Edge] = ()
    fills: Mapping[int, str] = field(default_factory=dict)
    findings: Findings | None = None
    """What it finds at fault is marked."""
    under: Sequence[Mark] = ()
    over: Sequence[Mark] = ()
    share: float = 1
    zooms: bool = True

    def layers(self, box: Box) -> list[Layer]:
        view, beside = self._view(box)
        shown = {v: Outline.disk(view.spot(at), view.disk) for v, at in self.pos.items()}
        absent = Outline.disk(box[:2], 0)
        everyone = range(len(self.names))
        space = Space([shown.get(v, absent) for v in everyone], set(everyone) - shown.keys())
        ring = self.radius * view.unit
        spoilt = sorted(self.findings.spoilt) if self.findings else []

        layers = [view.grid(max(ring, view.disk) + 4)] if self.grid else []
        if ring > view.disk + 1:
            disks = {v: Outline.disk(own.centre, ring) for v, own in shown.items()}
            layers.append(surrounds("disks", disks, Paint(DISK, RIM, 1)))
        over = _marks("over", self.over, view)
        notes = (shape for layer in (*layers, over) for shape in layer.shapes)
        space.solids += (box_of(note) for note in notes if isinstance(note, Text))
        return [
            *layers,
            _marks("under", self.under, view),
            _faults({v: shown[v].grown(max(ring - view.disk, 2.5)) for v in spoilt}),
            *self._edges(space, view),
            self._vertices(shown, spoilt),
            self._labels(space, view, beside),
            over,
        ]

    def _view(self, box: Box) -> tuple[Viewport, bool]:
        """Also whether labels can stand beside the vertices without hiding the drawing."""
        view, n = self._fitted(box, self.margin), len(self.pos)
        is_cramped = n > _ALWAYS_LABELLED and view.area < n * _ROOM_FOR_A_LABEL
        if not self.beside or n > FEW or is_cramped:
            return view, False
        are_inside = _font_inside(map(lines_of, self.names), view.disk)
        widest = 0 if are_inside else max(map(width_of, self.names), default=0)
        margin = min(widest * LABEL_SIZE, (box[2] - box[0]) / 8)
        return self._fitted(box, max(self.margin, margin)), True

    def _fitted(self, box: Box, margin: float) -> Viewport:
        window = self.window or window_around(self.pos.values())
        left = max(30 + 7 * len(str(int(window[3]))), margin + 20)
        inner = box[0] + left, box[1] + 34, box[2] - max(24, margin + 20), box[3] - 42
        view = Viewport.fitted(window, inner, self.radius, self.uniform)
        least = 4 if len(self.pos) <= FEW else 2.2
        view.disk = min(max(self.reach * min(view.unit, view.rise), least), LARGEST_DISK)
        return view

    def _edges(self, space: Space, view: Viewport) -> list[Layer]:
        cutting = dict.fromkeys(edge for edge, _ in self.findings.cuts) if self.findings else {}
        spots, dashed = [outline.centre for outline in space.outlines], set(self.dashed)
        kinds: dict[tuple[str | None, str | None], list[Edge]] = {}
        for edge in self.edges:
            if edge not in cutting and edge not in self.bends:
                kind = self.colors.get(edge), "dashed" if edge in dashed else None
                kinds.setdefault(kind, []).append(edge)
        is_crowded = len(self.edges) > CROWD
        arcs = [
            Arc(min(edge), max(edge), color=color, dash=dash)
            for (color, dash), edges in kinds.items()
            for edge in (edges[:1] if is_crowded else edges)
        ]
        boldness = 1 if len(cutting) < _MOST_BOLD_FAULTS else 0.5
        arcs += (Arc(min(edge), max(edge), color=FAULT, width=boldness) for edge in cutting)
        pen = Pen(self._edge_width(spots, view), arrow=0, em=LABEL_SIZE)
        layer = Edges(space, pen, [[arc] for arc in arcs]).layers(THEME)[0]
        if is_crowded:
            bundles = [
                Lines([(spots[u], spots[v]) for u, v in edges], paint=first.paint, role="bundle")
                for edges, first in zip(kinds.values(), layer.shapes, strict=False)
            ]
            layer.shapes = [*bundles, *layer.shapes[len(bundles) :]]
        return [layer, self._bent_edges(view, pen.width)] if self.bends else [layer]

    def _bent_edges(self, view: Viewport, width: float) -> Layer:
        """Those with a colour of their own lie on top."""
        shapes: list[Shape] = []
        dot = min(1.9 * width, 0.2 * view.unit)
        for u, v in sorted(self.bends.keys() & self.edges, key=lambda e: (e in self.colors, e)):
            line = [view.spot(at) for at in (self.pos[u], self.bends[u, v], self.pos[v])]
            color, data = self.colors.get((u, v), EDGE), {"u": u, "v": v}
            shapes.append(Lines([*pairwise(line)], paint=Paint("none", color, width), data=data))
            shapes.append(Circle(line[1], dot, paint=Paint(color), role="bend", data=data))
        return Layer("bent", Paint("none"), shapes)

    def _edge_width(self, spots: Sequence[Spot], view: Viewport) -> float:
        width = min(max(view.disk / 5, 0.9 if len(self.edges) > CROWD else 1.5), 2.4)
        length = sum(dist(spots[u], spots[v]) for u, v in self.edges)
        return min(width, max(_MOST_INK * view.area / (length or 1), _THINNEST))

    def _vertices(self, shown: Mapping[int, Outline], spoilt: Iterable[int]) -> Layer:
        fills = {**self.fills, **dict.fromkeys(spoilt, FAULT)}
        coats = {i: Coat(fills[v], fills[v]) for i, v in enumerate(shown) if v in fills}
        data = [{"index": v, "x": x, "y": y} for v, (x, y) in self.pos.items()]
        return vertex_layer([*shown.values()], data, {}, THEME, coats, {})

    def _labels(self, space: Space, view: Viewport, beside: bool) -> Layer:
        shapes: list[Shape] = []
        lines = {v: own for v in self.pos if (own := lines_of(self.names[v]))}
        if size := _font_inside(lines.values(), view.disk):
            shapes = names_inside(lines, space.outlines, size, THEME.name, {})
        elif beside:
            shapes = names_beside(lines, space, Sizes(LABEL_SIZE, LABEL_SIZE / 2, inf)).shapes
        return Layer("labels", Paint(INK), shapes)


def _font_inside(names: Iterable[Sequence[str]], disk: float) -> float | None:
    """Nothing goes inside a mere dot, where it could not be read from the back of a room."""
    return font_inside(names, disk) if disk >= _LEAST_WITH_LABEL else None


def _marks(name: str, marks: Sequence[Mark], view: Viewport) -> Layer:
    return Layer(name, Paint("none"), [shape for mark in marks for shape in mark(view)])


def _faults(rings: Mapping[int, Outline]) -> Layer:
    """Small rings go without their crosses, which would run into each other."""
    is_large = any(ring.corner > 8 for ring in rings.values())
    shapes = [s for v, ring in rings.items() for s in fault_mark(ring, v, cross=3)[: 1 + is_large]]
    return Layer("violations", Paint(FAULT_WASH, FAULT, 2 if is_large else 1), shapes)
