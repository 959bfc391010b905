"""The graphics that yEd, yEd Live and yFiles put inside GraphML's <data> elements."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ....model.fields import edge_style, outline_of
from ....model.omissions import BENDS
from ....text import markup
from ....text.colors import hex_color
from ....text.palette import EDGE
from ...builder import Builder
from ...outlines import inner_outline
from ...placing import FRAME_SIZE, pair
from ...xml_tree import Element

NOT_HTML = "\u200b"
"""What our own files put before a label that yEd would otherwise render as HTML."""
PLAIN_FILL = "#FFFFFF"
"""The fill that our own files give a vertex without a colour; its own colour is in lower case."""
_WITH_OPACITY = len("#rrggbbaa")
BLACK = "#000000"
"""yEd gives every edge a colour, and this one where the user chose none."""
_BOXES = re.compile(r"(?i)BevelNode|ShinyPlate|flowchart\.(?:predefined)?process|_entity")
"""The configurations of a GenericNode that fill their rectangle."""
_USUAL_ARROWS = ("none", "standard", "delta", "plain")
_USUAL = {"color": BLACK, "textcolor": BLACK, "fontstyle": "plain", "type": "line"}
_ENDS = {"shead": "tail_label", "scentr": "tail_label", "stail": "tail_label"}
_ENDS |= {"thead": "head_label", "tcentr": "head_label", "ttail": "head_label"}


def graphics(element: Element) -> list[Element]:
    """The parts of a node's or an edge's graphics. A group has them twice: open, then closed."""
    parts = [part for data in element.all("data") for part in data.below()]
    states = next((part.children for part in parts if part.tag == "Realizers"), None)
    return [states[0], *states[0].below()] if states else parts


def vertex(node: Element, parts: list[Element], is_ours: bool, builder: Builder) -> dict[str, Any]:
    """A node's label, colour, outline, size, and centre with y pointing up."""
    found: dict[str, Any] = {}
    for part in reversed(parts):
        if part.tag == "Fill":
            is_plain = is_ours and part.get("color").startswith(PLAIN_FILL)
            found["color"] = None if is_plain else hex_color(part.get("color"))
        elif part.tag == "ShapeNodeStyle":
            found["color"] = _opacity_first(part.get("fill"))
        elif part.tag in ("Geometry", "RectD"):
            found |= _geometry(part, node, builder)
    labels = _labels(parts, "NodeLabel", is_ours, builder)
    if labels:
        found["label"] = labels[0][1]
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
        inner = inner_outline(shape, outline, found["size"], shape.startswith("round"))
        builder.courses.outlines[node.need("id")] = inner
    if any(part.tag in ("ImageNode", "SVGNode") for part in parts):
        builder.left_out("images")
    elif not labels and any(part.tag == "NodeLabel" for part in parts):
        found["is_blank"] = True
    if any(part.tag == "BorderStyle" and not is_usual(part.attributes) for part in parts):
        builder.left_out("vertex borders")
    return found


def edge(parts: list[Element], is_ours: bool, builder: Builder) -> dict[str, Any]:
    """An edge's texts and style."""
    found: dict[str, Any] = {}
    labels = _labels(parts, "EdgeLabel", is_ours, builder)
    for part, text in labels:
        key = _ENDS.get(part.get("modelPosition"), "label") if labels[1:] or is_ours else "label"
        found[key] = f"{found[key]}\n{text}" if key in found else text
    for part in parts:
        if part.tag == "LineStyle":
            color = hex_color(part.get("color"))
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


def arrows(parts: list[Element], builder: Builder) -> tuple[bool, bool] | None:
    """Whether an edge has an arrowhead at its source and at its target, if its graphics say."""
    for part in parts:
        if part.tag == "Arrows":
            return arrowheads(part.get("source", "none"), part.get("target", "none"), builder)
    return None


def arrowheads(source: str, target: str, builder: Builder) -> tuple[bool, bool]:
    """Whether each end has an arrowhead, given yEd's names for them."""
    if source not in _USUAL_ARROWS or target not in _USUAL_ARROWS:
        builder.left_out("the shapes of arrowheads")
    return source != "none", target != "none"


def is_usual(attributes: Mapping[str, str]) -> bool:
    """Whether a label or a border has the colour and the kind of letters or line that yEd gives."""
    return all(_USUAL.get(key.lower(), value) == value for key, value in attributes.items())


def text_of_label(text: str, builder: Builder) -> str:
    """yEd renders a label that begins with <html>."""
    if text.lstrip()[:6].lower() != "<html>":
        return text.removeprefix(NOT_HTML)
    builder.left_out(*markup.unshown(text))
    return markup.plain(text)


def _is_clear(paint: Element) -> bool:
    color = paint.get("color")
    is_off = paint.get("hasColor") == "false" or paint.get("transparent") == "true"
    return is_off or (len(color) == _WITH_OPACITY and color.endswith("00"))


def _opacity_first(color: str) -> str | None:
    return hex_color(f"#{color[3:]}" if len(color) == _WITH_OPACITY and color[0] == "#" else color)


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
) -> list[tuple[Element, str]]:
    """The labels that show text. Ours are taken as they stand, even if they are blank."""
    labels = []
    for part in parts:
        if part.tag in (tag, "Label.Text", "Label"):
            text = part.get("Text") or part.text
            is_exact = is_ours and not part.children
            text = text_of_label(text if is_exact else text.strip(), builder)
            if is_exact or (text and (is_ours or part.get("visible") != "false")):
                labels.append((part, text))
                if not is_ours and not is_usual(part.attributes):
                    builder.left_out("fonts")
    return labels
