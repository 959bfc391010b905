"""The graphics that yEd, yEd Live and yFiles put inside GraphML's <data> elements."""

from __future__ import annotations

import re
from typing import Any

from ....model.fields import edge_style, outline_of
from ....model.labels import Label, html_label, stacked, words_of
from ....model.omissions import BENDS
from ....text.colors import hex_color
from ....text.palette import EDGE
from ...builder import Builder
from ...outlines import inner_outline
from ...placing import FRAME_SIZE, pair
from ...xml_tree import Element
from .yed_looks import BLACK, Arrows, arrowheads, border_of, form_of, in_font

NOT_HTML = "\u200b"
"""What our own files put before a label that yEd would otherwise render as HTML."""
PLAIN_FILL = "#FFFFFF"
"""The fill that our own files give a vertex without a colour; its own colour is in lower case."""
_WITH_OPACITY = len("#rrggbbaa")
_BOXES = re.compile(r"(?i)BevelNode|ShinyPlate|flowchart\.(?:predefined)?process|_entity")
"""The configurations of a GenericNode that fill their rectangle."""
_ENDS = {"shead": "tail_label", "scentr": "tail_label", "stail": "tail_label"}
_ENDS |= {"thead": "head_label", "tcentr": "head_label", "ttail": "head_label"}


def graphics(element: Element) -> list[Element]:
    """The parts of a node's or an edge's graphics. A group has them twice: open, then closed."""
    parts = [part for data in element.all("data") for part in data.below()]
    states = next((part.children for part in parts if part.tag == "Realizers"), None)
    return [states[0], *states[0].below()] if states else parts


def vertex(node: Element, parts: list[Element], is_ours: bool, builder: Builder) -> dict[str, Any]:
    """A node's label, looks, outline, size, and centre with y pointing up."""
    found: dict[str, Any] = {}
    for part in reversed(parts):
        if part.tag == "Fill":
            is_plain = is_ours and part.get("color").startswith(PLAIN_FILL)
            found["color"] = None if is_plain else _color(part, is_ours)
        elif part.tag == "ShapeNodeStyle":
            found["color"] = _opacity_first(part.get("fill"))
        elif part.tag in ("Geometry", "RectD"):
            found |= _geometry(part, node, builder)
    labels = _labels(parts, "NodeLabel", is_ours, builder)
    found |= labels[0][1] if labels else {}
    if is_ours:
        return found
    if len(labels) > 1 or any(p.tag in ("AttributeLabel", "MethodLabel") and p.text for p in parts):
        builder.left_out("further labels of vertices")
    paints = [part for part in parts if part.tag in ("Fill", "BorderStyle")]
    if len(paints) > 1 and all(map(_is_clear, paints)) and not labels:
        found["invisible"] = True
    elif "size" in found and not node.all("graph"):
        shape = _shape(parts)
        found["outline"] = outline = outline_of(shape)
        generic = (part.get("configuration") for part in parts if part.tag == "GenericNode")
        found["form"] = form_of(next(generic, shape), found["size"], builder)
        inner = inner_outline(shape, outline, found["size"], shape.startswith("round"))
        builder.courses.outlines[node.need("id")] = inner
    if any(part.tag in ("ImageNode", "SVGNode") for part in parts):
        builder.left_out("images")
    elif not labels and any(part.tag == "NodeLabel" for part in parts):
        found["is_blank"] = True
    return found if "invisible" in found else found | _border(parts)


def _border(parts: list[Element]) -> dict[str, Any]:
    for part in parts:
        if part.tag == "BorderStyle":
            border = border_of(part.get("color"), part.get("type"), part.get("width"))
            return {"border": "none"} if _is_clear(part) else border
        if part.tag == "ShapeNodeStyle":
            return border_of(_opacity_first(part.get("stroke")), None, None)
    return {}


def edge(parts: list[Element], is_ours: bool, builder: Builder) -> dict[str, Any]:
    """An edge's texts and style."""
    found: dict[str, Any] = {}
    labels = _labels(parts, "EdgeLabel", is_ours, builder)
    places: dict[str, list[Label]] = {}
    for part, label in labels:
        key = _ENDS.get(part.get("modelPosition"), "label") if labels[1:] or is_ours else "label"
        places.setdefault(key, []).append(label)
    for key, label in zip(places, map(stacked, places.values()), strict=True):
        found |= label if key == "label" else {key: words_of(label, builder.omissions)}
    for part in parts:
        if part.tag == "LineStyle":
            color = _color(part, is_ours)
            found |= edge_style({"width": part.get("width"), "style": part.get("type")})
            found["color"] = None if color == (EDGE if is_ours else BLACK) else color
            found["invisible"] = _is_clear(part) or None
        elif part.tag == "PolylineEdgeStyle":
            found["color"] = _opacity_first(part.get("stroke"))
        elif part.tag == "Stroke":
            found |= edge_style({"width": part.get("thickness"), "style": part.get("dashStyle")})
            found["color"] = _opacity_first(part.get("fill"))
        elif part.tag in ("Point", "Bend") and not is_ours:
            builder.left_out(BENDS)
    return found


def arrows(parts: list[Element], builder: Builder) -> Arrows | None:
    """An edge's arrowheads, if its graphics say."""
    for part in parts:
        if part.tag == "Arrows":
            return arrowheads(part.get("source", "none"), part.get("target", "none"), builder)
    return None


def read_label(text: str, builder: Builder) -> Label:
    """yEd renders a label that begins with <html>."""
    builder.count_markup(text)
    if text.lstrip()[:6].lower() != "<html>":
        return {"label": text.removeprefix(NOT_HTML)}
    return html_label(text, builder.omissions)


def _color(paint: Element, is_ours: bool) -> str | None:
    """Our own files keep the colour of what is invisible, and take its opacity away."""
    return hex_color(paint.get("color")[: len("#rrggbb") if is_ours else None])


def _is_clear(paint: Element) -> bool:
    color = paint.get("color")
    is_off = paint.get("hasColor") == "false" or paint.get("transparent") == "true"
    return is_off or (len(color) == _WITH_OPACITY and color.endswith("00"))


def _opacity_first(color: str) -> str | None:
    has_opacity = len(color) == _WITH_OPACITY and color[0] == "#"
    return hex_color(f"#{color[3:]}{color[1:3]}" if has_opacity else color)


def _geometry(part: Element, node: Element, builder: Builder) -> dict[str, Any]:
    box = {name.lower(): value for name, value in part.attributes.items()}
    corner = pair(box.get("x", 0), box.get("y", 0))
    size = pair(box.get("width", 30), box.get("height", 30))
    if not corner or not size:
        return {}
    if node.all("graph"):
        builder.courses.frames[node.need("id")] = size[0] / 2, -size[1] / 2
        size = FRAME_SIZE
    width, height = size
    centre = pair(round(corner[0] + width / 2, 9), round(-corner[1] - height / 2, 9))
    return {"pos": centre, "size": size}


def _shape(parts: list[Element]) -> str:
    for part in parts:
        if part.tag in ("Shape", "ShapeNodeStyle"):
            name = part.get("type") or part.get("shape", "rectangle")
            return name.lower().replace("_", "")
        if part.tag == "GenericNode":
            return "box" if _BOXES.search(part.get("configuration")) else "other"
    return "image" if any(part.tag in ("ImageNode", "SVGNode") for part in parts) else "box"


def _labels(
    parts: list[Element], tag: str, is_ours: bool, builder: Builder
) -> list[tuple[Element, Label]]:
    """The labels that show text. Ours are taken as they stand, even if they are blank."""
    labels = []
    for part in parts:
        if part.tag in (tag, "Label.Text", "Label"):
            text = part.get("Text") or part.text
            is_exact = is_ours and not part.children
            label = read_label(text if is_exact else text.strip(), builder)
            if is_ours and (is_exact or label["label"]):
                labels.append((part, {"label": label["label"]}))
            elif label["label"] and part.get("visible") != "false":
                font = map(part.get, ("textColor", "fontStyle", "alignment"))
                labels.append((part, in_font(label, *font)))
    return labels
