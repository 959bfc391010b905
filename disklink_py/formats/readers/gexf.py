"""GEXF, Gephi's format, in any version. NetworkX's reader refuses many real files."""

from __future__ import annotations

from typing import Any

from ...model.fields import EDGE_FIELDS, VERTEX_FIELDS, outline_of
from ...text.colors import hex_color
from ...text.numbers import number
from .. import placing, xml_tree
from ..builder import Builder
from ..outlines import note_sizes
from ..placing import pair
from ..values import text_of
from ..xml_tree import Element
from .groups import add_group_vertices

_ARROWS = {"directed": 1, "mutual": 2}
_OWN_FIELDS = frozenset(["weight", "label", "kind", "start", "end"])
_DEFAULTED = VERTEX_FIELDS | EDGE_FIELDS | {"weight"}
_DEFAULT_SIZE = (20, 20)
"""Gephi gives a node a radius of 10."""


class _Attributes:
    """The declared attributes of nodes and of edges: each one's title, and their defaults."""

    def __init__(self, graph: Element) -> None:
        self.titles: dict[tuple[str, str], str] = {}
        self.defaults: dict[str, dict[str, str]] = {}
        for group in graph.all("attributes"):
            for attribute in group.children:
                title = attribute.get("title").lower()
                self.titles[group.get("class"), attribute.get("id")] = title
                for default in attribute.all("default") if title in _DEFAULTED else ():
                    self.defaults.setdefault(group.get("class"), {})[title] = default.text

    def fields(self, element: Element) -> dict[str, Any]:
        """An element's values by title."""
        fields = dict(self.defaults.get(element.tag, ()))
        for holder in (element, *element.all("attvalues")) if element.children else ():
            for value in holder.all("attvalue"):
                name = value.get("for") or value.get("id")
                fields[self.titles.get((element.tag, name), name)] = value.get("value")
        return fields


def read(text: str, builder: Builder) -> None:
    """Read the graph. A dynamic graph's vertices and edges count whenever they exist."""
    graph = xml_tree.chosen_graph(xml_tree.parse(text, "gexf"), builder)
    builder.attributes["name"] = text_of(graph.get("name"))
    elements = list(graph.below())
    declared = _Attributes(graph)
    parents: dict[str, str] = {}
    for node in elements:
        if node.tag == "node":
            name = node.need("id")
            builder.declare(name, node.line, **_vertex(node, declared.fields(node), builder))
            if "pid" in node.attributes:
                parents[name] = node.get("pid")
            for nested in node.all("nodes"):
                parents.update((member.need("id"), name) for member in nested.all("node"))
    add_group_vertices(parents, builder)
    for edge in elements:
        if edge.tag == "edge":
            ends = edge.need("source"), edge.need("target")
            builder.expect(ends, edge.line)
            arrows = _ARROWS.get(edge.get("type") or graph.get("defaultedgetype"), 0)
            builder.edge(*ends, edge.line, arrows, **_edge(edge, declared.fields(edge), builder))
    if graph.get("mode") == "dynamic":
        builder.notes.append("The graph changes over time; read all its times together.")
    drawn = any(element.tag == "position" for element in elements)
    placing.settle_units(builder, free=drawn, size=_DEFAULT_SIZE if drawn else None)
    note_sizes(builder)


def _color(look: Element) -> str | None:
    return hex_color(look.get("hex") or look.attributes)


def _vertex(node: Element, fields: dict[str, Any], builder: Builder) -> dict[str, Any]:
    attributes = placing.described({**fields, "label": node.get("label"), "name": None})
    for look in node.children:
        if look.tag == "position":
            attributes["pos"] = pair(look.get("x"), look.get("y"))
        elif look.tag == "size" and (radius := number(look.get("value"))):
            attributes["size"] = pair(2 * radius, 2 * radius)
        elif look.tag == "color":
            attributes.update(color=_color(look), invisible=number(look.get("a")) == 0 or None)
        elif look.tag == "shape" and outline_of(look.get("value")) != "ellipse":
            builder.left_out("vertex shapes")
    return attributes


def _edge(edge: Element, fields: dict[str, Any], builder: Builder) -> dict[str, Any]:
    """The `kind` that tells parallel edges apart is the label of one that has no other."""
    fields.update(item for item in edge.attributes.items() if item[1] and item[0] in _OWN_FIELDS)
    if "kind" in fields:
        fields.setdefault("label", fields["kind"])
    for look in edge.children:
        if look.tag == "color":
            fields.update(color=_color(look), invisible=number(look.get("a")) == 0)
        elif look.tag in ("thickness", "shape"):
            fields["penwidth" if look.tag == "thickness" else "style"] = look.get("value")
    if fields.get("style") == "double":
        builder.left_out("double lines")
    return placing.edge_described(fields)
