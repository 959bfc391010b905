"""Vertices that are disks, and what surrounds vertices, as shapes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from .colouring import Coat, Theme
from .outline import Outline
from .scene import Circle, Layer, Paint, Rectangle, Shape

OUTLINE_WIDTH = 1.2
"""In pixels, unless the vertex is tiny."""
POINT = 3.6
"""The radius of a vertex that looks like a point, in pixels."""
SECOND_OUTLINE = 3.2
"""How far inside the first the second outline of a double circle lies, in pixels."""
UNPAINTED = Paint("none", "none")


def vertex_layer(
    outlines: Sequence[Outline],
    marks: Sequence[Mapping[str, object]],
    looks: Mapping[int, str],
    theme: Theme,
    coats: Mapping[int, Coat],
    tooltips: Mapping[int, str],
) -> Layer:
    """A disk for each vertex, with its `marks` as data.

    `looks` are "double", "point" or "invisible".
    """
    shapes: list[Shape] = []
    width = outline_width(outlines)
    for v, outline in enumerate(outlines):
        look, coat = looks.get(v), coats.get(v)
        paint, role = (coat.paint(width), "colored") if coat else (None, "")
        if look == "invisible":
            paint, role = UNPAINTED, look
        elif look == "point" and not coat:
            paint, role = Paint(theme.edge, theme.edge), look
        radius = max(outline.corner - width * (coat.boldness if coat else 1) / 2, 0)
        title = tooltips.get(v, "")
        shapes.append(
            Circle(outline.centre, radius, paint=paint, role=role, data=marks[v], title=title)
        )
        if look == "double":
            inner = radius - min(SECOND_OUTLINE, radius / 4)
            paint, role = Paint("none", (coat or theme).name), "second" + " colored" * bool(coat)
            shapes.append(Circle(outline.centre, inner, paint=paint, role=role, data={"index": v}))
    return Layer("vertices", Paint(theme.fill, theme.outline, width), shapes)


def outline_width(outlines: Sequence[Outline]) -> float:
    return min(OUTLINE_WIDTH, max((outline.down for outline in outlines), default=0) / 6)


def shape_of(outline: Outline, as_box: bool, data: Mapping[str, object]) -> Shape:
    if as_box:
        return Rectangle(outline.box, outline.corner, data=data)
    return Circle(outline.centre, outline.corner, data=data)


def surrounds(name: str, outlines: Mapping[int, Outline], paint: Paint) -> Layer:
    """Rings or halos round vertices."""
    shapes = [shape_of(own, not own.is_disk, {"index": v}) for v, own in outlines.items()]
    return Layer(name, paint, shapes)
