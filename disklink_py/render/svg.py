"""SVG. Only presentation attributes are used, so it works under a strict content policy."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from ..placed import PlacedGraph
from ..text.formulas import may_hold_formula, runs_of
from ..text.measure import is_right_to_left, width_of, xml_escaped
from ..text.styled import Styled, stretches_of
from .picture import Picture, picture_of
from .scene import (
    ANCHOR_SHARES,
    Anchor,
    Circle,
    Curve,
    Line,
    Lines,
    Paint,
    Polygon,
    Rectangle,
    Scene,
    Shape,
    Text,
    numeral,
)

FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif"
_REVERSED = {"start": "end", "middle": "middle", "end": "start"}


def write(drawing: PlacedGraph, **style: Any) -> str:
    """A drawing as a stand-alone SVG document. The keywords are the fields of `Style`."""
    return write_picture(picture_of(drawing, **style))


def write_picture(picture: Picture) -> str:
    return write_scene(picture.scene)


def write_scene(scene: Scene) -> str:
    """Any scene as a stand-alone SVG document."""
    left, top, width, height = map(numeral, (*scene.box[:2], *scene.size))
    shown_width, shown_height = (numeral(side * scene.zoom) for side in scene.size)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{shown_width}" height="{shown_height}" '
        f'viewBox="{left} {top} {width} {height}" role="img" font-family="{FONTS}" '
        f'text-anchor="middle" stroke-linecap="round" stroke-linejoin="round"'
        f"{_data(scene.data)}>",
        f"<title>{xml_escaped(scene.title)}</title>",
        f"<desc>{xml_escaped(scene.description)}</desc>",
    ]
    if scene.background is not None:
        parts.append(
            _element(Rectangle(scene.box, paint=Paint(scene.background), role="background"), 2)
        )
    for layer in scene.layers:
        parts.append(f'<g class="{xml_escaped(layer.name)}"{_paint(layer.paint)}>')
        parts += (_element(shape, scene.decimals) for shape in layer.shapes)
        parts.append("</g>")
    return "\n".join([*parts, "</svg>\n"])


def _element(shape: Shape, decimals: int) -> str:
    tag, geometry, content = _geometry(shape, decimals)
    role = f' class="{xml_escaped(shape.role)}"' if shape.role else ""
    paint = _paint(shape.paint) if shape.paint else ""
    if shape.title:
        content += f"<title>{xml_escaped(shape.title)}</title>"
    opening = f"<{tag}{role}{_data(shape.data or {})} {geometry}{paint}"
    return f"{opening}>{content}</{tag}>" if content else f"{opening}/>"


def _geometry(shape: Shape, decimals: int) -> tuple[str, str, str]:
    """A shape's tag, the attributes that place it, and its content."""

    def n(value: float) -> str:
        return numeral(value, decimals)

    match shape:
        case Line((x1, y1), (x2, y2)):
            return "line", f'x1="{n(x1)}" y1="{n(y1)}" x2="{n(x2)}" y2="{n(y2)}"', ""
        case Circle((x, y), radius):
            return "circle", f'cx="{n(x)}" cy="{n(y)}" r="{numeral(radius, decimals + 1)}"', ""
        case Curve(points):
            start, *rest = (f"{n(x)} {n(y)}" for x, y in points)
            return "path", f'd="M{start}C{" ".join(rest)}"', ""
        case Text():
            return "text", *_text(shape, decimals)
        case Rectangle((x, y, right, bottom), rounding):
            place = f'x="{n(x)}" y="{n(y)}" width="{n(right - x)}" height="{n(bottom - y)}"'
            return "rect", place + (f' rx="{n(rounding)}"' if rounding else ""), ""
        case Polygon(corners):
            return "polygon", 'points="' + " ".join(f"{n(x)},{n(y)}" for x, y in corners) + '"', ""
        case Lines(segments):
            moves = (f"M{n(a[0])} {n(a[1])}L{n(b[0])} {n(b[1])}" for a, b in segments)
            return "path", f'd="{"".join(moves)}"', ""
    raise TypeError(f"not a shape: {shape!r}")


def _text(text: Text, decimals: int) -> tuple[str, str]:
    """The attributes that place a text, and its content."""
    size, is_reversed = text.size, is_right_to_left("".join(text.lines))
    placed = list(text.placed_lines()) or [(text.at, text.anchor, "")]

    def at(x: float, y: float) -> str:
        return f'x="{numeral(x, decimals)}" y="{numeral(y, decimals)}"'

    def anchored(anchor: Anchor, inherited: Anchor) -> str:
        own = _REVERSED[anchor] if is_reversed else anchor
        return f' text-anchor="{own}"' * (anchor != inherited)

    spot, first_anchor, first = placed[0]
    place = f'{at(*spot)} font-size="{numeral(size, decimals)}"'
    if len(placed) > 1 or isinstance(first, Styled) or may_hold_formula(first):
        place += ' xml:space="preserve"'  # Some viewers drop the spaces next to a tspan.
    if is_reversed:
        place += ' direction="rtl" unicode-bidi="embed"'
    place += anchored(first_anchor, "middle")
    if len(placed) == 1:
        return place, _line(first, size)
    spans = []
    for (x, y), anchor, line in placed:
        # A wrapped line keeps its last space, which must not push it off centre.
        nudge = width_of(" ") * size * (ANCHOR_SHARES[anchor] - is_reversed) * line.endswith(" ")
        looks = at(x + nudge, y) + anchored(anchor, first_anchor)
        spans.append(f"<tspan {looks}>{_line(line, size)}</tspan>")
    return place, "".join(spans)


def _line(line: str, size: float) -> str:
    """Scripts are moved by `dy`, since not every browser knows `baseline-shift`."""
    if not isinstance(line, Styled) and not may_hold_formula(line):
        return xml_escaped(line)
    parts, rise = [], 0.0
    for run, style in ((run, style) for text, style in stretches_of(line) for run in runs_of(text)):
        for is_variable, characters in groupby(run.text, run.is_variable):
            looks = f' dy="{numeral((rise - run.rise) * size)}"' if run.rise != rise else ""
            looks += f' font-size="{numeral(run.scale * size)}"' if run.level else ""
            looks += ' font-style="italic"' if is_variable or "i" in style else ""
            looks += ' font-weight="bold"' if "b" in style else ""
            words, rise = xml_escaped("".join(characters)), run.rise
            parts.append(f"<tspan{looks}>{words}</tspan>" if looks else words)
    return "".join(parts)


def _paint(paint: Paint) -> str:
    text = ""
    if paint.fill is not None:
        text += f' fill="{paint.fill}"'
    if paint.stroke is not None:
        text += f' stroke="{paint.stroke}"'
    if paint.width is not None:
        text += f' stroke-width="{paint.width:.3g}"'
    if paint.opacity is not None:
        # Unlike `opacity`, these need no off-screen buffer, and overlapping edges still add up.
        text += f' fill-opacity="{paint.opacity:.2f}" stroke-opacity="{paint.opacity:.2f}"'
    if paint.dash is not None:
        text += f' stroke-dasharray="{numeral(paint.dash[0])} {numeral(paint.dash[1])}"'
    return text


def _data(data: Mapping[str, object]) -> str:
    text = ""
    for name, value in data.items():
        text += f' data-{name}="{value if type(value) is int else xml_escaped(str(value))}"'
    return text
