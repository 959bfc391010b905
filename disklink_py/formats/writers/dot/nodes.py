"""Vertices as DOT's nodes."""

from __future__ import annotations

from collections.abc import Iterator

from ....model.cells import ports_of
from ....sizes import note_block
from ....sizes.forms import BOX, FORMS
from ....text.palette import INK, NOTE, VERTEX
from ...readers.dot.attributes import POINTS
from ..exported import Node
from ..html import dot_table
from ..painting import FONT_SIZE, SHAPES, Figure
from .splines import SECOND_OUTLINE
from .texts import extras_attribute, label_value, quoted, text_attributes


def node_statement(node: Node, figure: Figure, unit: int) -> str:
    attributes = [f'pos="{node.x * unit},{node.y * unit}!"']
    label = text_attributes(
        "label" if figure.is_inside else "xlabel", _name(figure), node.label, "label"
    )
    if not figure.is_inside:
        attributes.append('label=""')
    if label != [f"label={quoted(node.id)}"] or "\\" in label[0]:
        attributes += label
    if "note" in node.extras and "box" in node.more:
        attributes.append(f"xlabel={label_value(note_block(node.extras).lines, NOTE)}")
    if figure.fill:
        attributes.append(f'fillcolor="{figure.fill}"')
    if figure.ink != INK:
        attributes.append(f'fontcolor="{figure.ink}"')
    if figure.fill != node.color:
        attributes.append(f'disklink_fill="{figure.fill}"')
    attributes += _outline(node, figure)
    for key, value in node.more.items():
        if key != "invisible":
            text = ",".join(map(str, value)) if key == "box" else value
            attributes.append(f"disklink_{key}={quoted(text)}")
    return f"  {quoted(node.id)} [{', '.join(attributes + extras_attribute(node.extras))}];"


def _name(figure: Figure) -> str:
    """In a box, fields fill the outline. In another form they have a border of their own."""
    block = figure.block
    if not (block.parts or block.color):
        return label_value(figure.lines)
    width, height = (side * FONT_SIZE for side in block.size)
    if is_box := FORMS.get(figure.form, BOX) is BOX:
        width, height = figure.width, figure.height
    is_bordered = block.is_ruled and (not is_box or figure.form == "plain")
    ports = ports_of(figure.looks.get("text"))
    return f"<{dot_table(block, (0, 0, width, height), ports, is_bordered)}>"


def _outline(node: Node, figure: Figure) -> Iterator[str]:
    shape, looks = SHAPES[figure.form], figure.looks
    if not figure.is_disk:
        less = SECOND_OUTLINE * figure.is_double
        width, height = (max(side - less, 1) / POINTS for side in (figure.width, figure.height))
        yield (
            f"shape={shape.dot}, " * (shape.dot != "box")
            + f"width={width:.4f}, height={height:.4f}"
        )
    if figure.is_double:
        yield "peripheries=2"
    if figure.border == "none":
        yield "penwidth=0"
    elif "border_width" in looks:
        yield f"penwidth={looks['border_width']}"
    if figure.border not in ("none", VERTEX):
        yield f'color="{figure.border}"'
    is_filled = figure.width and (figure.fill or figure.form != "plain")
    style = ["filled" if is_filled else "solid", "rounded" * shape.is_rounded, looks.get("dash")]
    if "invisible" in node.more:
        yield "style=invis"
    elif style != ["filled", "rounded" * (not figure.is_disk), None]:
        yield f'style="{",".join(filter(None, style))}"'
