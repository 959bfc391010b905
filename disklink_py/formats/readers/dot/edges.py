"""DOT's edges: their arrows, texts and styles, and the sides that their ports tell."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from ....model.graphviz.edges import is_true, ranking
from ....model.graphviz.paints import first_color, line_style
from ....model.nesting import can_end_on, outwards
from ....model.repeats import turned
from ....text.numbers import number
from ....text.palette import EDGE
from ... import limits
from ...builder import Builder
from ...saved_parts import EDGE_TEXTS, as_typed
from ..sides import Hint, add_sides, side_named
from .attributes import LABELS, Attributes, Edge, Statements
from .labels import label_text, outer_ports, unescaped_id
from .splines import add_courses

_COMPASS = {"w": "left", "sw": "left", "nw": "left", "e": "right", "se": "right", "ne": "right"}
_USUAL_ARROWS = ("normal", "vee", "open", "none", "")


def add_edges(stated: Statements, builder: Builder) -> None:
    hints, total, is_ours = [], 0, stated.is_ours
    is_compound = is_true(stated.graph.attributes.get("compound"))
    edges = _strictly(stated.edges, builder) if stated.is_strict else stated.edges
    for edge in edges:
        tail, head, operator, attributes = edge
        first = None if is_ours else tail
        if not attributes:
            builder.edge(tail, head, operator.line, int(operator.kind == "->"), written_from=first)
            continue
        texts = _texts(edge, stated)
        total += sum(map(len, texts.values()))
        limits.check_bytes(total)  # One long default label can expand to very many.
        keywords = texts | _style(attributes, is_ours, builder) | {"written_from": first}
        if "minlen" in attributes or "constraint" in attributes:
            keywords |= ranking(attributes, builder.omissions)
        if is_compound:
            keywords["ends_on"] = _ends_on(edge, builder) or None
        _add(edge, keywords, builder)
        if side := _side(edge, stated) or side_named(texts.get("label") or texts.get("tail_label")):
            hints.append(Hint(tail, head, side))
    add_courses(edges, stated, builder)
    if not is_ours:
        add_sides(hints, builder)


def _strictly(edges: list[Edge], builder: Builder) -> list[Edge]:
    """In a strict graph, a statement that repeats an edge changes that edge."""
    first: dict[Hashable, Edge] = {}
    for edge in edges:
        ends = edge[:2] if edge.operator.kind == "->" else frozenset(edge[:2])
        earlier = first.setdefault(ends, edge)
        if earlier is not edge:
            builder.repeats.merged += 1
            first[ends] = earlier._replace(attributes=earlier.attributes | edge.attributes)
    return list(first.values())


def _add(edge: Edge, keywords: dict[str, Any], builder: Builder) -> None:
    u, v, operator, attributes = edge
    get = attributes.get
    direction = get("dir") or ("forward" if operator.kind == "->" else "none")
    forward = direction in ("forward", "both") and get("arrowhead") != "none"
    backward = direction in ("back", "both") and get("arrowtail") != "none"
    for is_shown, key in ((forward, "arrowhead"), (backward, "arrowtail")):
        if is_shown and get(key, "") not in _USUAL_ARROWS:
            builder.left_out("the shapes of arrowheads")
    if backward and not forward:
        u, v, keywords = v, u, turned(keywords)
    weight = number(get("disklink_weight", get("weight")))
    unread = tuple((key, get(key)) for key in ("tailport", "headport", "key") if get(key))
    builder.edge(u, v, operator.line, forward + backward, weight, unread=unread, **keywords)


def _texts(edge: Edge, stated: Statements) -> dict[str, str]:
    attributes = edge.attributes
    if attributes.keys().isdisjoint(LABELS):
        return {}
    whole = f"{edge.tail}{edge.operator.kind}{edge.head}"
    names = {"T": edge.tail, "H": edge.head, "E": whole, "G": stated.graph.name}
    label, outside, *at_ends = (
        label_text(attributes[key], names) if key in attributes else "" for key in LABELS
    )
    middle = "\n".join(filter(None, (label, outside)))
    texts = dict(zip(EDGE_TEXTS, (middle, *at_ends), strict=True))
    if not stated.is_ours:
        return {key: shown for key, text in texts.items() if (shown := text.strip())}
    for key, text in texts.items():
        typed = attributes.get(f"disklink_{key}")
        texts[key] = as_typed(text, typed and unescaped_id(typed))
    return {key: text for key, text in texts.items() if text}


def _style(attributes: Attributes, is_ours: bool, builder: Builder) -> dict[str, Any]:
    (style, is_lacking), color = line_style(attributes), attributes.get("color")
    if is_lacking:
        style["invisible"] = True
    elif color and not (is_ours and color == EDGE):
        style["color"] = first_color(color, builder.omissions)
    return style


def _ends_on(edge: Edge, builder: Builder) -> list[str]:
    """The clusters that `ltail` and `lhead` name, where each holds its end and not the other."""
    frames = builder.attributes["frames"] or {}
    homes = builder.vertices[edge.tail].get("frame"), builder.vertices[edge.head].get("frame")
    return [
        name
        for key, home in zip(("ltail", "lhead"), homes, strict=True)
        if (name := edge.attributes.get(key))
        and name in outwards(frames, home)
        and can_end_on(frames, name, homes)
    ]


def _side(edge: Edge, stated: Statements) -> str | None:
    """The side that the tail's port tells: by its name, its place in a record, or the compass."""
    if "tailport" not in edge.attributes:
        return None
    name, _, point = edge.attributes["tailport"].partition(":")
    in_record = outer_ports(stated.nodes[edge.tail].get("label", ""))
    by_compass = None if stated.is_turned else _COMPASS.get(point or name)
    return side_named(name) or in_record.get(name) or by_compass
