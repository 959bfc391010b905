"""DOT with every vertex in its place, for `neato -n`, or with bends for `neato -n2`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...placed import PlacedGraph
from ...text.palette import EDGE, VERTEX
from ..readers.dot.attributes import PLAIN_FILL, POINTS
from ..readers.dot.labels import label_text
from ..saved_parts import EDGE_TEXTS
from .exported import Exported, Link, Node
from .painting import DISK, FONT_SIZE, Figure, figures_of, freest_side, unit_of, with_formulas
from .splines import ARROW_SIZE, SECOND_OUTLINE, spline

_DIRECTIONS = ("none", "forward", "both")
_RANKDIRS = {"down": "TB", "up": "BT", "right": "LR", "left": "RL"}
_LONGEST_STRING = 2000
"""Older Graphviz gives up on a long string, but joins short ones."""
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})
_AFTER_BREAK = re.compile(r"(?<=\n)[a-z]")


def write(drawing: PlacedGraph) -> str:
    """The drawing as DOT. The `disklink_` attributes lead back to grid units and typed text."""
    parts, unit = Exported(drawing), unit_of(drawing)
    links = parts.links()
    figures = {node.id: figure for node, figure in figures_of(parts.nodes.values(), drawing)}
    directed = any(link.arrows for link in links)
    if drawing.boxes is None:
        shape = f"shape=circle, fixedsize=true, width={DISK / POINTS:.4f}, style=filled"
    else:
        shape = 'shape=box, fixedsize=shape, margin=0, style="filled,rounded"'
    lines = [
        f"// Draw with: neato {'-n2' if drawing.bends else '-n'} -Tsvg FILE",
        f"{'digraph' if directed else 'graph'} {_label(parts.name)} {{",
        f'  graph [disklink_radius="{drawing.radius}", disklink_unit={unit}, '
        f"disklink_method={_quoted(drawing.method)}];",
        "  graph [inputscale=72, notranslate=true, outputorder=edgesfirst];",
        f'  node [{shape}, fillcolor="{PLAIN_FILL}", color="{VERTEX}", fontname=Helvetica, '
        f"fontsize={FONT_SIZE}];",
        f'  edge [color="{EDGE}", arrowsize={ARROW_SIZE}, fontname=Helvetica, '
        f"fontsize={FONT_SIZE - 2}];",
        *(_node(node, figures[node.id], unit) for node in parts.nodes.values()),
        *(_link(link, directed, figures, drawing) for link in links),
        *_arrangement(parts.arrangement()),
        "}",
    ]
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    """Graphviz keeps names that begin with % for itself, and renames any other that does."""
    pieces = (text[i : i + _LONGEST_STRING] for i in range(0, len(text) or 1, _LONGEST_STRING))
    joined = '" + "'.join(piece.translate(_ESCAPES) for piece in pieces)
    return f'"\\{joined}"' if text.startswith("%") else f'"{joined}"'


def _label(text: str) -> str:
    r"""Graphviz resolves entities even in plain labels. One keeps \n and u from being \nu."""
    text = text.replace("&", "&amp;").replace("\r", "&#13;")
    if "\n" in text and label_text(_quoted(text)[1:-1], {}).count("\n") < text.count("\n"):
        text = _AFTER_BREAK.sub(lambda letter: f"&#{ord(letter[0])};", text)
    return _quoted(text)


def _text(key: str, shown: str, typed: str, typed_key: str) -> list[str]:
    """An attribute that shows a text, and one that keeps it as typed if that differs."""
    html = with_formulas(shown) if len(shown) < _LONGEST_STRING else None
    attributes = [f"{key}=<{html}>" if html else f"{key}={_label(shown)}"]
    if html or shown != typed:
        attributes.append(f"disklink_{typed_key}={_quoted(typed)}")
    return attributes


def _node(node: Node, figure: Figure, unit: int) -> str:
    attributes = [f'pos="{node.x * unit},{node.y * unit}!"']
    label = _text("label" if figure.is_inside else "xlabel", figure.label, node.label, "label")
    if not figure.is_inside:
        attributes.append('label=""')
    if label != [f"label={_quoted(node.id)}"] or "\\" in label[0]:
        attributes += label
    if figure.fill:
        attributes.append(f'fillcolor="{figure.fill}"')
        if figure.is_inside:
            attributes.append(f'fontcolor="{figure.ink}"')
    if figure.fill != node.color:
        attributes.append(f'disklink_fill="{figure.fill}"')
    attributes += _outline(node, figure)
    if node.more.get("invisible"):
        attributes.append("style=invis")
    for key, value in node.more.items():
        if key != "invisible":
            text = ",".join(map(str, value)) if key == "box" else value
            attributes.append(f"disklink_{key}={_quoted(text)}")
    return f"  {_quoted(node.id)} [{', '.join(attributes)}];"


def _outline(node: Node, figure: Figure) -> Iterator[str]:
    look = node.more.get("look")
    if look == "point":
        yield "shape=point"
    elif look == "double":
        yield "peripheries=2"
    if look == "point" or figure.is_box:
        less = SECOND_OUTLINE * (look == "double")
        width, height = (max(side - less, 1) / POINTS for side in (figure.width, figure.height))
        yield f"width={width:.4f}, height={height:.4f}"


def _link(link: Link, directed: bool, figures: dict[str, Figure], drawing: PlacedGraph) -> str:
    attributes, record = [], link.record
    if directed and link.arrows != 1:
        attributes.append(f"dir={_DIRECTIONS[link.arrows]}")
    if "weight" in record:
        # Graphviz's own weights must not be negative.
        key = "weight" if 0 <= record["weight"] < 2**31 else "disklink_weight"
        attributes.append(f'{key}="{record["weight"]}"')
    for key in EDGE_TEXTS:
        if key in record:
            attributes += _text(key.replace("_", ""), record[key], record[key], key)
    for key, name in (("color", "color"), ("width", "penwidth")):
        if key in record:
            attributes.append(f'{name}="{record[key]}"')
    if style := ",".join(filter(None, (record.get("dash"), "invis" * ("invisible" in record)))):
        attributes.append(f'style="{style}"')
    if link.source is link.target:  # Graphviz would put every loop in the east.
        side = freest_side(link.source, drawing)
        attributes.append(f"tailport={side}, headport={side}")
    if link.bends:
        attributes += spline(
            link, (figures[link.source.id], figures[link.target.id]), unit_of(drawing)
        )
    ends = f"{_quoted(link.source.id)} {'->' if directed else '--'} {_quoted(link.target.id)}"
    return f"  {ends} [{', '.join(attributes)}];" if attributes else f"  {ends};"


def _arrangement(about: dict[str, Any]) -> Iterator[str]:
    if "direction" in about:
        yield f"  rankdir={_RANKDIRS[about['direction']]};"
    if "root" in about:
        yield f"  root={_quoted(about['root'])};"
    for row in about.get("same_rank", ()):
        yield f"  {{ rank=same; {'; '.join(map(_quoted, row))} }}"
