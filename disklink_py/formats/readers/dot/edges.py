"""DOT's edges: their arrows, texts and styles, and the sides that their ports tell."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cache
from typing import Any

from ....model.cells import ports_of
from ....model.graphviz.edges import arrowheads, is_true, port_in, ranking
from ....model.graphviz.labels import read_label
from ....model.graphviz.paints import first_color, line_style
from ....model.labels import restyled, stacked, words_of
from ....model.nesting import can_end_on, outwards
from ....model.omissions import LAYOUT
from ....model.repeats import turned
from ....text.numbers import number
from ....text.palette import EDGE
from ... import limits
from ...builder import Builder
from ...saved_extras import edge_extras
from ...saved_parts import EDGE_TEXTS, as_typed
from ..sides import Hint, add_sides, side_named
from .attributes import LABELS, Attributes, Edge, Statements
from .labels import label_text, outer_ports, unescaped_id, within_limits
from .saved import extras_of
from .splines import add_courses

_COMPASS = {"w": "left", "sw": "left", "nw": "left", "e": "right", "se": "right", "ne": "right"}
_OF_STYLE = ("color", "style", "penwidth", "minlen", "constraint")
"""All that `_style` depends on."""


def add_edges(stated: Statements, builder: Builder) -> None:
    hints, total, is_ours = [], 0, stated.is_ours
    is_compound = not is_ours and is_true(stated.graph.attributes.get("compound"))
    # Graphviz's other engines ignore what an edge says about ranks.
    has_rows = is_ours or stated.graph.attributes.get("layout", "dot") == "dot"
    styles: dict[Hashable, dict[str, Any]] = {}
    ports = cache(lambda node: _by_any_case(ports_of(builder.vertices[node].get("text"))))
    edges = _strictly(stated.edges, builder) if stated.is_strict else stated.edges
    for edge in edges:
        tail, head, operator, attributes = edge
        first = None if is_ours else tail
        if not attributes:
            builder.edge(tail, head, operator.line, int(operator.kind == "->"), written_from=first)
            continue
        texts = _texts(edge, stated, builder)
        total += sum(map(len, texts.values()))
        limits.check_bytes(total)  # One long default label can expand to very many.
        kind = tuple(map(attributes.get, _OF_STYLE))
        if kind not in styles:
            styles[kind] = _style(attributes, is_ours, builder)
            if not has_rows:
                styles[kind] |= {"rows": None, "is_free": None}
        keywords = {**texts, **styles[kind], "written_from": first}
        if is_compound:
            keywords["ends_on"] = _ends_on(edge, builder) or None
        if not is_ours and ("tailport" in attributes or "headport" in attributes):
            keywords |= _ports(edge, ports, builder)
        extras = extras_of(attributes, operator.line) if is_ours else {}
        _add(edge, keywords, extras and edge_extras(tail, head, extras, operator.line), builder)
        if side := _side(edge, stated) or side_named(texts.get("label") or texts.get("tail_label")):
            hints.append(Hint(tail, head, side))
    add_courses(edges, stated, builder)
    if not is_ours:
        add_sides(hints, builder)


def _strictly(edges: list[Edge], builder: Builder) -> list[Edge]:
    """In a strict graph, a statement that repeats an edge changes that edge."""
    first: dict[Hashable, Edge] = {}
    for edge in edges:
        ends = edge.ends
        earlier = first.setdefault(ends, edge)
        if earlier is not edge:
            builder.repeats.merged += 1
            first[ends] = earlier._replace(attributes=earlier.attributes | edge.attributes)
    return list(first.values())


def _add(edge: Edge, keywords: dict[str, Any], extras: dict[str, Any], builder: Builder) -> None:
    u, v, operator, attributes = edge
    get = attributes.get
    forward, backward, marks = arrowheads(attributes, operator.kind == "->", builder.omissions)
    keywords |= marks | extras
    if backward and not forward:
        u, v, keywords = v, u, turned(keywords)
    weight = number(get("disklink_weight", get("weight")))
    unread = tuple((key, get(key)) for key in ("tailport", "headport", "key") if get(key))
    builder.edge(u, v, operator.line, forward + backward, weight, unread=unread, **keywords)


def _texts(edge: Edge, stated: Statements, builder: Builder) -> dict[str, Any]:
    attributes, omissions = edge.attributes, builder.omissions
    if attributes.keys().isdisjoint(LABELS):
        return {}
    whole = f"{edge.tail}{edge.operator.kind}{edge.head}"
    names = {"T": edge.tail, "H": edge.head, "E": whole, "G": stated.graph.name}
    if stated.is_ours:
        return _our_texts(attributes, names)
    labels = {
        key: read_label(within_limits(attributes[key], names, builder), names, omissions)
        for key in LABELS
        if key in attributes
    }
    middle = [labels.pop(key) for key in LABELS[:2] if key in labels]
    texts = restyled(stacked(middle), attributes.get("fontname", ""))
    texts |= {f"{key[:4]}_label": words_of(label, omissions) for key, label in labels.items()}
    texts = {key: text for key, text in texts.items() if text}
    color = first_color(attributes.get("fontcolor", ""), omissions) if texts else None
    return {"font_color": color} | texts if color else texts


def _our_texts(attributes: Attributes, names: dict[str, str]) -> dict[str, str]:
    label, outside, *at_ends = (
        label_text(attributes[key], names) if key in attributes else "" for key in LABELS
    )
    middle = "\n".join(filter(None, (label, outside)))
    texts = dict(zip(EDGE_TEXTS, (middle, *at_ends), strict=True))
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
    return style | ranking(attributes, builder.omissions)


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


def _by_any_case(ports: list[str]) -> dict[str, str]:
    """Graphviz finds the ports of HTML tables whatever their letter case."""
    return {port.lower(): port for port in ports} | {port: port for port in ports}


def _ports(edge: Edge, ports: Callable[[str], dict[str, str]], builder: Builder) -> dict[str, str]:
    """The fields that the edge meets. Points of the compass are left to the layout."""
    found = {}
    for end, node in (("tail", edge.tail), ("head", edge.head)):
        name = port_in(edge.attributes.get(f"{end}port", ""))
        if port := ports(node).get(name) or ports(node).get(name.lower()):
            found[f"{end}_port"] = port
        elif name:
            builder.left_out(LAYOUT)
    return found


def _side(edge: Edge, stated: Statements) -> str | None:
    """The side that the tail's port tells: by its name, its place in a record, or the compass."""
    if "tailport" not in edge.attributes:
        return None
    name, _, point = edge.attributes["tailport"].partition(":")
    in_record = outer_ports(stated.nodes[edge.tail].get("label", ""))
    by_compass = None if stated.is_turned else _COMPASS.get(point or name)
    return side_named(name) or in_record.get(name) or by_compass
