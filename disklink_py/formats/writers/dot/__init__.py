"""DOT with every vertex in its place, for `neato -n`, or with bends for `neato -n2`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....placed import PlacedGraph
from ....text.palette import EDGE, VERTEX
from ...readers.dot.attributes import PLAIN_FILL, POINTS
from ...readers.dot.saved import CLUSTER
from ..enclosures import Enclosure, enclosures_of
from ..exported import Exported
from ..painting import DISK, FONT_SIZE, figures_of, has_at_an_end, unit_of, unshown_in
from .edges import edge_statement
from .nodes import node_statement
from .splines import ARROW_SIZE
from .texts import extras_attribute, label_value, plain_label, quoted

_RANKDIRS = {"down": "TB", "up": "BT", "right": "LR", "left": "RL"}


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
        f"{'digraph' if directed else 'graph'} {plain_label(parts.name)} {{",
        f'  graph [disklink_radius="{drawing.radius}", disklink_unit={unit}, '
        f"disklink_method={quoted(drawing.method)}];",
        "  graph [inputscale=72, notranslate=true, outputorder=edgesfirst];",
        f'  node [{shape}, fillcolor="{PLAIN_FILL}", color="{VERTEX}", fontname=Helvetica, '
        f"fontsize={FONT_SIZE}];",
        f'  edge [color="{EDGE}", arrowsize={ARROW_SIZE}, fontname=Helvetica, '
        f"fontsize={FONT_SIZE - 2}];",
        *(node_statement(node, figures[node.id], unit) for node in parts.nodes.values()),
        *(edge_statement(link, directed, figures, drawing) for link in links),
        *(line for frame in enclosures_of(parts, drawing)[0] for line in _cluster(frame, "  ")),
        *_arrangement(parts.arrangement()),
        *_about(parts, drawing),
        "}",
    ]
    return "\n".join(lines) + "\n"


def notes(drawing: PlacedGraph, text: str) -> list[str]:
    return unshown_in("Graphviz", {"crosses on edges": has_at_an_end(drawing, "mark", "cross")})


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
    yield f"{indent}  graph [label={label_value(frame.lines)}{stated}];"
    yield from (f"{indent}  {quoted(node.id)};" for node in frame.members)
    for child in frame.children:
        yield from _cluster(child, indent + "  ")
    yield indent + "}"


def _about(parts: Exported, drawing: PlacedGraph) -> Iterator[str]:
    """It comes last, or the clusters would inherit it."""
    extras, attributes = parts.extras(), ["compound=true"] * bool(parts.nesting.ends)
    if "title" in extras:
        extras["name"] = parts.name
        if drawing.boxes is not None:
            attributes.append(f"label={label_value(extras['title'].splitlines())}")
            attributes.append(f"labelloc={'b' if 'title_below' in extras else 't'}")
            attributes.append("fontname=Helvetica")
    if attributes := attributes + extras_attribute(extras):
        yield f"  graph [{', '.join(attributes)}];"


def _arrangement(about: dict[str, Any]) -> Iterator[str]:
    if "direction" in about:
        yield f"  rankdir={_RANKDIRS[about['direction']]};"
    if "root" in about:
        yield f"  root={quoted(about['root'])};"
    for row in about.get("same_rank", ()):
        yield f"  {{ rank=same; {'; '.join(map(quoted, row))} }}"
