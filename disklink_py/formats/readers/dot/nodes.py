"""DOT's nodes as vertices: their labels, looks, and positions in points or inches."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from ....model.fields import outline_of, vertex_style
from ....model.graphviz.edges import is_true
from ....model.graphviz.labels import read_label
from ....model.graphviz.nodes import LOOK_KEYS, node_label, node_looks, with_label
from ....model.graphviz.paints import first_color
from ....model.labels import stacked
from ....model.lines import Pair
from ....text.numbers import number
from ... import limits
from ...builder import Builder
from ...outlines import inner_outline
from ...placing import pair_in, settle_units
from ...saved_parts import VERTEX_KEYS, as_typed, vertex_keywords
from .attributes import PLAIN_FILL, POINTS, Attributes, Statements
from .labels import label_text, unescaped_id, within_limits
from .saved import extras_of

_ROUND = frozenset(["circle", "doublecircle", "mcircle", "square", "msquare", "point"])
_BARE = frozenset(["none", "plain", "plaintext"])
_NEARLY_BOXES = frozenset(["box3d", "component", "cylinder", "folder", "note", "tab", "underline"])
_CUT_CORNERS = frozenset(["box3d", "cylinder", "mrecord", "note"])


def add_nodes(stated: Statements, builder: Builder) -> None:
    """Give the vertices their attributes."""
    total, known = 0, dict[Hashable, dict[str, Any]]()
    for node, attributes in stated.nodes.items():
        if stated.is_ours:
            keywords = _our_vertex(node, attributes, builder)
        else:
            kind = tuple(map(attributes.get, LOOK_KEYS)) if attributes else ()
            if kind not in known:
                known[kind] = _looks(attributes, builder)
            keywords = _vertex(node, attributes, known[kind], stated, builder)
        total += len(keywords["label"] or "")
        limits.check_bytes(total)  # One long default label can expand to very many.
        builder.vertex(node, pos=pair_in(attributes.get("pos")), **keywords)
        if is_true(attributes.get("root")):
            builder.attributes.setdefault("root", node)
    if not (stated.is_ours or stated.is_dagitty):
        _add_sizes(stated, builder)


def _shape(attributes: Attributes) -> str:
    return attributes.get("shape", "").lower() or "ellipse"


def _our_vertex(node: str, attributes: Attributes, builder: Builder) -> dict[str, Any]:
    name, extras = unescaped_id(node), extras_of(attributes)
    is_note = "note" in extras and "disklink_box" in attributes
    written = attributes.get("label", r"\N") or ("" if is_note else attributes.get("xlabel", ""))
    shown = name if written == r"\N" else label_text(written, {"N": name})
    label = as_typed(shown, _typed(attributes), extras)
    fill = attributes.get("fillcolor", PLAIN_FILL)
    record = {key: unescaped_id(attributes.get(f"disklink_{key}", "")) for key in VERTEX_KEYS}
    is_own = fill not in (PLAIN_FILL, attributes.get("disklink_fill"))
    return {
        "label": None if label == name else label,
        **vertex_style({"style": attributes.get("style")}),
        **vertex_keywords(
            {**extras, **record, "color": first_color(fill, builder.omissions) if is_own else None}
        ),
    }


def _typed(attributes: Attributes) -> str | None:
    typed = attributes.get("disklink_label")
    return None if typed is None else unescaped_id(typed)


def _looks(attributes: Attributes, builder: Builder) -> dict[str, Any]:
    """What the `LOOK_KEYS` say."""
    style = vertex_style({"shape": _shape(attributes), "style": attributes.get("style")})
    looks = node_looks(attributes, builder.omissions)
    return looks | {"look": style.get("look"), "invisible": style.get("invisible")}


def _vertex(
    node: str, attributes: Attributes, looks: dict[str, Any], stated: Statements, builder: Builder
) -> dict[str, Any]:
    get, shape, omissions = attributes.get, _shape(attributes), builder.omissions
    names = {"N": node, "G": stated.graph.name}
    written = get("label", r"\N")
    written = node if written == r"\N" else written
    within_limits(written, names, builder, shape.endswith("record"))
    label = node_label(written, attributes, names, stated.is_turned, omissions)
    look = looks.get("look")
    if get("xlabel"):
        outside = read_label(within_limits(attributes["xlabel"], names, builder), names, omissions)
        # Our points have no name, so one that Graphviz names is an ordinary vertex.
        if outside["label"]:
            label, look = (outside, None) if look == "point" else (stacked((label, outside)), look)
    if not label["label"] and (get("image") or get("shapefile") or "<img" in written.lower()):
        label = {"label": node}
    if not label["label"] and shape in _BARE and "filled" not in get("style", ""):
        # The usual start of an automaton's first arrow.
        label, looks, look = {"label": ""}, {**looks, "form": None}, "point"
    if "peripheries" in attributes and look != "point":
        look = "double" if (number(get("peripheries")) or 0) > 1 else None
    shown = None if label["label"] == node else label["label"]
    return with_label(looks, label) | {"label": shown, "look": look}


def _add_sizes(stated: Statements, builder: Builder) -> None:
    """Graphviz writes positions in points, but people type them in inches, as neato reads them."""
    graph, nodes = stated.graph.attributes, stated.nodes
    placed = {name: data for name, data in builder.vertices.items() if "pos" in data}
    if not placed:
        return
    spans = [
        max(axis) - min(axis) for axis in zip(*(d["pos"] for d in placed.values()), strict=True)
    ]
    pinned = any(nodes[name]["pos"].endswith("!") for name in placed)
    crowded = max(spans) < (18 if pinned else 12) * (len(placed) ** 0.5 + 1) / 2
    scale = number(graph.get("inputscale"))
    per_inch = POINTS if "bb" in graph else scale or (1 if crowded and scale is None else POINTS)
    if per_inch == 1 and not any("width" in nodes[name] for name in placed):
        whole = all(isinstance(c, int) for data in placed.values() for c in data["pos"])
        if whole and builder.overrides.units != "pixels":
            return  # Small whole numbers: a drawing on the grid.
    for name, data in placed.items():
        shape = _shape(nodes[name])
        width, height = _inches(nodes[name], shape)
        outline = "box" if shape in _NEARLY_BOXES else outline_of(shape)
        builder.vertex(name, outline=outline)
        data["size"] = (round(width * per_inch, 4), round(height * per_inch, 4))
        is_rounded = shape in _CUT_CORNERS or "rounded" in nodes[name].get("style", "")
        builder.courses.outlines[name] = inner_outline(shape, outline, data["size"], is_rounded)
    settle_units(builder, free=True)


def _inches(attributes: Attributes, shape: str) -> Pair:
    width, height = number(attributes.get("width")), number(attributes.get("height"))
    if shape in _ROUND:
        side = max(width or 0, height or 0) or (0.05 if shape == "point" else 0.5)
        return side, side
    return width or 0.75, height or 0.5
