"""DOT with every vertex in its place, for `neato -n`, or with bends for `neato -n2`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...model.cells import ports_of
from ...placed import PlacedGraph
from ...sizes import note_block
from ...sizes.forms import BOX, FORMS
from ...text.contrast import legible
from ...text.measure import writable
from ...text.palette import EDGE, INK, NOTE, PAPER, VERTEX
from ..readers.dot.attributes import PLAIN_FILL, POINTS
from ..readers.dot.labels import label_text
from ..readers.dot.saved import CLUSTER
from ..saved_extras import EXTRAS
from ..saved_parts import EDGE_TEXTS
from .enclosures import Enclosure, enclosures_of
from .exported import Exported, Link, Node, as_json, value_between
from .html import dot_lines, dot_plate, dot_table, is_plain
from .painting import (
    ARROWHEADS,
    DISK,
    FONT_SIZE,
    SHAPES,
    Figure,
    figures_of,
    freest_side,
    has_at_an_end,
    unit_of,
    unshown_in,
    value_of,
)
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
    figures = figures_of(parts, drawing)
    directed = any(link.arrows for link in links)
    has_splines = drawing.bends or drawing.frames or drawing.values
    if drawing.boxes is None:
        shape = f"shape=circle, fixedsize=true, width={DISK / POINTS:.4f}, style=filled"
    else:
        shape = 'shape=box, fixedsize=shape, margin=0, style="filled,rounded"'
    lines = [
        f"// Draw with: neato {'-n2' if has_splines else '-n'} -Tsvg FILE",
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
        *(line for frame in enclosures_of(parts, drawing)[0] for line in _cluster(frame, "  ")),
        *_arrangement(parts.arrangement()),
        *_about(parts, drawing),
        "}",
    ]
    return "\n".join(lines) + "\n"


def notes(drawing: PlacedGraph, text: str) -> list[str]:
    return unshown_in("Graphviz", {"crosses on edges": has_at_an_end(drawing, "mark", "cross")})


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


def _shown(lines: Sequence[str], ground: str | None = None) -> str:
    """A label's value, perhaps on a ground of its own."""
    text = "\n".join(lines)
    if len(text) >= _LONGEST_STRING or (is_plain(lines) and not ground):
        return _label(writable(text))
    return f"<{dot_plate(lines, ground) if ground else dot_lines(lines)}>"


def _text(key: str, shown: str, typed: str, typed_key: str) -> list[str]:
    """An attribute that shows a text, and one that keeps it as typed if that differs."""
    kept = [f"disklink_{typed_key}={_quoted(typed)}"] * (shown != _label(typed))
    return [f"{key}={shown}", *kept]


def _extras(extras: Mapping[str, Any]) -> list[str]:
    return [f"{EXTRAS}={_quoted(as_json(extras))}"] if extras else []


def _node(node: Node, figure: Figure, unit: int) -> str:
    attributes = [f'pos="{node.x * unit},{node.y * unit}!"']
    label = _text("label" if figure.is_inside else "xlabel", _name(figure), node.label, "label")
    if not figure.is_inside:
        attributes.append('label=""')
    if label != [f"label={_quoted(node.id)}"] or "\\" in label[0]:
        attributes += label
    if "note" in node.extras and "box" in node.more:
        attributes.append(f"xlabel={_shown(note_block(node.extras).lines, NOTE)}")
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
            attributes.append(f"disklink_{key}={_quoted(text)}")
    return f"  {_quoted(node.id)} [{', '.join(attributes + _extras(node.extras))}];"


def _name(figure: Figure) -> str:
    """In a box, fields fill the outline. In another form they have a border of their own."""
    block = figure.block
    if not (block.parts or block.color):
        return _shown(figure.lines)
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


def _link(link: Link, directed: bool, figures: dict[str, Figure], drawing: PlacedGraph) -> str:
    attributes, record, unit = [], link.record, unit_of(drawing)
    ends = figures[link.source.id], figures[link.target.id]
    room = value_between(link.source.vertex, link.target.vertex, drawing)
    room = room if "label" in record and link.among[1] == 1 else None
    if directed and link.arrows != 1:
        attributes.append(f"dir={_DIRECTIONS[link.arrows]}")
    if "weight" in record:
        # Graphviz's own weights must not be negative.
        key = "weight" if 0 <= record["weight"] < 2**31 else "disklink_weight"
        attributes.append(f'{key}="{record["weight"]}"')
    for key in filter(record.get, EDGE_TEXTS):
        shown = _shown(value_of(link, key, drawing), PAPER if room and key == "label" else None)
        attributes += _text(key.replace("_", ""), shown, record[key], key)
    if room:
        attributes.append(f'lp="{(room[0] + room[2]) * unit / 2},{(room[1] + room[3]) * unit / 2}"')
    attributes += _line(link)
    attributes += _ends(link, ends, drawing)
    if link.bends or room:
        attributes += spline(link, ends, unit)
    attributes += _extras(link.extras)
    pair = f"{_quoted(link.source.id)} {'->' if directed else '--'} {_quoted(link.target.id)}"
    return f"  {pair} [{', '.join(attributes)}];" if attributes else f"  {pair};"


def _line(link: Link) -> Iterator[str]:
    record, extras = link.record, link.extras
    settings = {
        "color": record.get("color"),
        "penwidth": record.get("width"),
        "style": ",".join(filter(None, (record.get("dash"), "invis" * ("invisible" in record)))),
        "fontcolor": legible(extras.get("font_color"), PAPER),
        "minlen": extras.get("rows"),
        "constraint": "false" if "is_free" in extras else None,
    }
    return (f'{key}="{value}"' for key, value in settings.items() if value not in (None, ""))


def _ends(link: Link, figures: tuple[Figure, Figure], drawing: PlacedGraph) -> Iterator[str]:
    for end, figure, stop in zip(("tail", "head"), figures, link.stops, strict=True):
        if mark := link.extras.get(f"{end}_mark"):
            yield f"arrow{end}={ARROWHEADS[mark][0]}"
        if stop is not None:
            yield f"l{end}={CLUSTER}{stop}"
        port, ports = link.extras.get(f"{end}_port"), ports_of(figure.looks.get("text"))
        if link.source is link.target:  # Graphviz would put every loop in the east.
            yield f"{end}port={freest_side(link.source, drawing)}"
        elif figure.block.parts and port in ports and port != figure.block.port:
            yield f"{end}port=p{ports.index(port)}"


def _cluster(frame: Enclosure, indent: str) -> Iterator[str]:
    """Inner clusters inherit what an outer one states, so each states all."""
    looks, (left, bottom, right, top) = frame.looks, frame.title or frame.box
    style = filter(None, ("filled" * (looks["color"] != "none"), "rounded", looks.get("dash")))
    settings = {
        "bb": ",".join(map(str, frame.box)),
        "lp": f"{(left + right) / 2},{(bottom + top) / 2}",
        "style": ",".join(style),
        "fillcolor": looks["color"],
        "pencolor": looks["border"].replace("none", "transparent"),
        "penwidth": looks.get("border_width", 1),
        "fontcolor": looks["font_color"],
        "fontname": "Helvetica",
        "fontsize": FONT_SIZE,
    }
    stated = "".join(f', {key}="{value}"' for key, value in settings.items())
    yield f"{indent}subgraph {CLUSTER}{frame.place} {{"
    yield f"{indent}  graph [label={_shown(frame.lines)}{stated}];"
    yield from (f"{indent}  {_quoted(node.id)};" for node in frame.members)
    for child in frame.children:
        yield from _cluster(child, indent + "  ")
    yield indent + "}"


def _about(parts: Exported, drawing: PlacedGraph) -> Iterator[str]:
    """It comes last, or the clusters would inherit it."""
    extras, attributes = parts.extras(), ["compound=true"] * bool(parts.nesting.ends)
    if "title" in extras:
        extras["name"] = parts.name
        if drawing.boxes is not None:
            attributes.append(f"label={_shown(extras['title'].splitlines())}")
            attributes.append(f"labelloc={'b' if 'title_below' in extras else 't'}")
            attributes.append("fontname=Helvetica")
    if attributes := attributes + _extras(extras):
        yield f"  graph [{', '.join(attributes)}];"


def _arrangement(about: dict[str, Any]) -> Iterator[str]:
    if "direction" in about:
        yield f"  rankdir={_RANKDIRS[about['direction']]};"
    if "root" in about:
        yield f"  root={_quoted(about['root'])};"
    for row in about.get("same_rank", ()):
        yield f"  {{ rank=same; {'; '.join(map(_quoted, row))} }}"
