"""A drawing as a scene, and what was found out on the way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ..model.frames import among_frames, frames_of
from ..placed import PlacedGraph
from ..sizes import UNITS_PER_EM
from ..text.measure import is_cut_short
from ..text.palette import PAPER, RING
from ..text.wrapping import is_absurd
from .backdrop import Backdrop
from .bodies import box_layer, box_names
from .colouring import Colouring
from .contents import Contents, vetted
from .description import description_of, is_invalid
from .edges.values import Flaw
from .findings import Findings, only_in_boxes
from .frames import frames_layer
from .marks import tightest_layer, violations_layer
from .names import names_beside, names_inside
from .names.placement import FEW, Sizes
from .notes import Note, Notes
from .outline import Outline, bounds, outline_of
from .scene import Layer, Paint, Scene, Shape, numeral
from .sheets import WINDOW, side_of
from .sheets.disks import VISIBLE
from .sheets.fitting import fitted
from .sheets.margins import enclosing, with_margin, zoom_for
from .style import USUAL_FONT, Style
from .title import title_layer
from .vertices import surrounds, vertex_layer

MOST_ILLEGIBLE = 8, 1 / 3
"""Values that were not asked for are hidden if more than this number and share are illegible."""
READABLE = 11.5
LEGIBLE = 6.5
"""The font size that names should have when the whole picture is in view, and the least."""
FAINTEST_DISK = 0.7
"""The least radius that shows when the whole picture is in view. All these are screen pixels."""
HALO = 5.5
FULL_HALOS = 300
"""A halo's radius, and the number of vertices past which it shrinks."""
HALO_OPACITY = 0.35


class Picture(NamedTuple):
    """What `svg.write_picture` and `tikz.write_picture` write."""

    scene: Scene
    style: Style
    findings: Findings


def picture_of(drawing: PlacedGraph, **options: Any) -> Picture:
    """The picture of a drawing, which need not be valid. The keywords are `Style`'s fields."""
    style = Style.of(**options)
    painter = _Painter(drawing, style)
    illegible = sum(value.flaw == Flaw.COVERING for value in painter.edges.values)
    is_a_mess = illegible > max(MOST_ILLEGIBLE[0], MOST_ILLEGIBLE[1] * len(painter.edges.values))
    if is_a_mess and None in (style.weights, style.edge_labels):
        asked_for = replace(style, weights=bool(style.weights), edge_labels=bool(style.edge_labels))
        painter = _Painter(drawing, asked_for)
    findings = painter.findings(style)
    return Picture(painter.scene(findings), style, findings)


class _Painter:
    def __init__(self, drawing: PlacedGraph, style: Style) -> None:
        self.drawing, self.style = drawing, style
        geometry = drawing.geometry
        self.nesting = geometry.nesting
        self.points, self.in_boxes = geometry.points, drawing.boxes is not None
        self.graph = among_frames(vetted(drawing.graph), geometry.nesting)
        self.contents = Contents(self.graph, style, bool(geometry.values))
        self.colouring = Colouring(self.contents.vertices, style, self.in_boxes)
        self.sheet, self.space, self.edges = fitted(drawing, geometry, self.contents, style)
        self.disk = max((outline.down for outline in self.sheet.outlines), default=VISIBLE)
        left, _, right, _ = self.sheet.box
        self.shrinkage = WINDOW / side_of(self.sheet.box)
        """Screen pixels for each of the picture's, when all of it is in view."""
        if style.width:
            self.shrinkage = max(self.shrinkage, style.width / (right - left))
        em = self.sheet.scale.unit * UNITS_PER_EM
        frames = frames_of(drawing.graph)
        self.frames = frames_layer(frames, geometry.nesting, self.sheet.fences, em, style)
        self.backdrop = Backdrop(self.frames)
        self.halo = 0.0
        if self.disk < VISIBLE and not self.in_boxes:
            halo = max(VISIBLE, HALO * min(1, FULL_HALOS / len(self.points)) ** 0.3)
            self.halo = halo / style.magnification if halo / style.magnification > self.disk else 0

    def findings(self, style: Style) -> Findings:
        """All but what only the names' placement tells. `style` is the one that was asked for."""
        contents, colouring, values = self.contents, self.colouring, self.edges.values
        census, shown = contents.census, contents.shown
        weights_hidden = 0 if shown.weights or style.weights is False else census.weights
        has_colors = colouring.has_own_colors or any(
            arc.color or arc.font_color for arc in contents.arcs
        )
        return Findings(
            values_shown=len(values),
            values_unclear=sum(value.flaw >= Flaw.STRUCK for value in values),
            weights_hidden=weights_hidden,
            edge_labels_hidden=0 if shown.labels or style.edge_labels is False else census.labels,
            common_weight=census.common_weight if weights_hidden else None,
            edges_counted=contents.counted,
            names_cut=len(self._cut_names()) + sum(map(is_absurd, self._other_texts())),
            disks_too_small=not self.in_boxes
            and (self.disk < VISIBLE or self.disk * self.shrinkage < FAINTEST_DISK),
            only_in_boxes=[] if self.in_boxes else only_in_boxes(self.graph),
            shapes_plain=sum(not figure.body.is_whole for figure in self.sheet.figures),
            groups_merged=colouring.groups_left,
            colors_left_out=style.black_and_white and has_colors,
        )

    def scene(self, findings: Findings) -> Scene:
        drawing, style, sheet, index = self.drawing, self.style, self.sheet, self.contents.index
        theme, scale = self.colouring.theme, sheet.scale
        layers = [
            *self._under_edges(),
            *self.edges.layers(theme, self.backdrop.at),
            self._vertices(),
        ]
        if style.violations and is_invalid(drawing):
            layers.append(violations_layer(drawing.report, index, sheet, self.edges.bent))
        layers.append(Layer("labels", Paint(theme.ink), self._names(findings)))

        box, about = enclosing(sheet.box, layers), self.graph.graph
        font = sheet.font_inside if self.in_boxes and style.labels else None
        has_colors = style.colors and not style.black_and_white
        if font and (noted := list(self._notes())):
            notes = Notes(noted, self.space, sheet.fences.frames, box, sheet.figures[0].em)
            layers.append(notes.layer(font, theme, has_colors))
            box = notes.box
        if self.colouring.legend:
            size = max(style.label_size, READABLE / self.shrinkage)
            layers.append(self.colouring.legend_layer(box, size))
            box = enclosing(box, layers[-1:])
        if font and about.get("title"):
            title, room = title_layer(about, box, font, theme, has_colors)
            layers.append(title)
            box = bounds([box[:2], box[2:], room[:2], room[2:]])
        box = with_margin(box)
        origin = " ".join(numeral(c, scale.decimals) for c in scale.spot((0, 0)))
        return Scene(
            box=box,
            layers=layers,
            title=str(
                style.title or about.get("name") or about.get("title") or "Disk-link drawing"
            ),
            description=description_of(drawing, findings, bool(self.halo)),
            background=PAPER if style.background else None,
            zoom=style.width / (box[2] - box[0]) if style.width else zoom_for(box),
            decimals=scale.decimals,
            data={
                "unit": numeral(scale.unit, scale.decimals),
                "origin": origin,
                "shape": drawing.shape,
            },
        )

    def _under_edges(self) -> Iterator[Layer]:
        style, sheet, theme, index = (
            self.style,
            self.sheet,
            self.colouring.theme,
            self.contents.index,
        )
        visible = [v for v in index.values() if v not in self.contents.hidden]
        is_diagram = self.drawing.method == "diagram" or bool(sheet.fences.frames)
        if index and (not is_diagram if style.grid is None else style.grid):
            yield sheet.grid(theme.grid, self.in_boxes)
        if self.frames.shapes:
            yield self.frames
        if self.halo:
            halos = {v: Outline.disk(sheet.outlines[v].centre, self.halo) for v in visible}
            color = theme.outline if style.black_and_white else theme.fill
            layer = surrounds("halos", halos, Paint(color, opacity=HALO_OPACITY))
            for v, shape in zip(visible, layer.shapes, strict=True):
                if v in self.colouring.coats and not style.black_and_white:
                    shape.paint = Paint(self.colouring.coats[v].fill)
            yield layer
        if style.rings:
            color = theme.edge if style.black_and_white else RING
            rings = {v: sheet.guaranteed[v] for v in visible}
            yield surrounds("rings", rings, Paint("none", color, min(1, self.disk / 8)))
        if style.tightest:
            yield tightest_layer(self.drawing.report, index, sheet, self.edges.bent)

    def _notes(self) -> Iterator[Note]:
        """The note on a vertex that stands for a frame belongs to that frame."""
        sheet, given = self.sheet, [data for _, data in self.drawing.graph.nodes(data=True)]
        for v, side in self.contents.noted.items():
            owner, room = sheet.outlines[v], sheet.guaranteed[v]
            if given[v].get("is_frame") and v in self.nesting.homes and not self.contents.names[v]:
                owner = room = outline_of(sheet.fences.frames[self.nesting.homes[v]])
            yield Note(v, self.contents.vertices[v], owner, room, side)

    def _vertices(self) -> Layer:
        contents, sheet = self.contents, self.sheet
        marks = [
            {"vertex": vertex, "index": v, "x": x, "y": y}
            for (vertex, v), (x, y) in zip(contents.index.items(), self.points, strict=True)
        ]
        theme, coats = self.colouring.theme, self.colouring.coats
        if self.in_boxes:
            return box_layer(sheet.figures, marks, contents.hidden, theme, coats, self._cut_names())
        tooltips = self._cut_names()
        if sheet.font_inside is None:
            tooltips = {v: contents.names[v] for v in sheet.lines}
        return vertex_layer(sheet.outlines, marks, contents.looks, theme, coats, tooltips)

    def _cut_names(self) -> dict[int, str]:
        names = self.contents.names
        return {v: names[v] for v, own in self.sheet.lines.items() if is_cut_short(names[v], own)}

    def _other_texts(self) -> Iterator[str]:
        """All that is painted besides the names."""
        contents, frames = self.contents, frames_of(self.graph)
        yield from (text for _, text in self.edges.texts)
        if self.in_boxes:
            yield self.graph.graph.get("title", "")
            yield from (contents.vertices[v]["note"] for v in contents.noted)
            yield from (frames[name].get("label", "") for name in self.nesting.names)

    def _names(self, findings: Findings) -> list[Shape]:
        sheet, colouring = self.sheet, self.colouring
        if sheet.font_inside is not None and self.in_boxes:
            figures = sheet.figures if self.style.labels else ()
            return box_names(figures, sheet.font_inside, colouring, self.backdrop)
        if sheet.font_inside is not None:
            own = {v: colouring.ink_of(v) for v in (*colouring.coats, *colouring.inks)}
            return names_inside(
                sheet.lines, sheet.outlines, sheet.font_inside, colouring.theme.name, own
            )
        degrees = Counter(end for arc in self.contents.arcs for end in arc[:2])
        ranked = {v: sheet.lines[v] for v in sorted(sheet.lines, key=lambda v: -degrees[v])}
        beside = names_beside(ranked, self.space, self._name_sizes())
        findings.names_left_out, findings.names_struck = beside.left_out, beside.struck
        return beside.shapes

    def _name_sizes(self) -> Sizes:
        """Names are readable with the whole picture in view, and few are no smaller than asked."""
        share = READABLE / USUAL_FONT / self.shrinkage
        wanted = self.style.label_size * (max(share, 1) if len(self.sheet.lines) <= FEW else share)
        least, zoom = min(LEGIBLE / self.shrinkage, wanted), self.style.magnification
        return Sizes(wanted / zoom, least / zoom, side_of(self.sheet.box) ** 2)
