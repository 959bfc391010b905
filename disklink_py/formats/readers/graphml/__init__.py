"""GraphML, with the labels, positions and arrows that yEd and Gephi put in it.

NetworkX's reader needs numpy, and refuses files that mix directed and undirected edges.
"""

from __future__ import annotations

from typing import Any

from ....model.fields import EDGE_FIELDS, VERTEX_FIELDS
from ....model.forms import SHAPES
from ....model.lines import Pair
from ....model.repeats import turned
from ....text.numbers import number
from ... import placing, xml_tree
from ...builder import Builder
from ...outlines import note_sizes
from ...saved_extras import EXTRAS, edge_extras
from ...saved_parts import EDGE_TEXTS, arrange, as_typed, vertex_keywords
from ...values import text_of, word_list
from ...xml_tree import Element
from ..groups import add_framing_vertices
from ..saved_json import extras_in
from . import paths, saved, yed

_FIELDS = frozenset([*VERTEX_FIELDS, *EDGE_FIELDS]).union(
    word_list("""label name x y pos position width height size r g b longitude latitude lon lat lng
    weight value""")
)
_SWITCH = {"true": True, "1": True, "false": False, "0": False}


class _Keys:
    """The <key> declarations: each one's name, and the defaults for each kind of element."""

    def __init__(self, root: Element) -> None:
        self.names: dict[str, str] = {}
        self.defaults: dict[str, dict[str, str]] = {"graph": {}, "node": {}, "edge": {}}
        for key in root.all("key"):
            name = key.get("attr.name", key.get("id")).lower()
            name = self.names[key.get("id")] = name.removeprefix("edge ").removeprefix("node ")
            for default in key.all("default") if name in _FIELDS else ():
                for kind, values in self.defaults.items():
                    if key.get("for", "all") in (kind, "all"):
                        values[name] = default.text

    def fields(self, element: Element) -> dict[str, str]:
        """An element's data by name. Some tools write it as XML attributes."""
        fields = {**self.defaults[element.tag], **element.attributes}
        for data in element.all("data"):
            fields[self.names.get(data.get("key"), data.get("key").lower())] = data.text
        return fields


def read(text: str, builder: Builder) -> None:
    """Read one of the graphs. Those nested in its vertices are part of it."""
    root = xml_tree.parse(text, "graphml")
    graph, keys = xml_tree.chosen_graph(root, builder), _Keys(root)
    about = keys.fields(graph)
    is_ours = "disklink_radius" in about
    builder.repeats.merges = not is_ours
    builder.attributes["name"] = text_of(about.get("name", about.get("label")))
    corners = saved.take_frames(graph, keys.fields) if is_ours else {}

    edges: list[tuple[Element, bool]] = []
    parents: dict[str, str] = {}
    ports: dict[tuple[str, str], Pair] = {}
    graphs: list[tuple[Element, Element | None, bool]] = [(graph, None, False)]
    for inner, frame, outer_directed in graphs:
        default = inner.get("edgedefault")
        directed = default == "directed" if default else outer_directed
        for element in inner.children:
            if element.tag == "node":
                attributes = _vertex(element, keys.fields(element), is_ours, builder)
                builder.declare(element.need("id"), element.line, **attributes)
                ports |= paths.ports_of(element, attributes["size"], builder)
                if frame and frame.tag == "node":
                    parents[element.need("id")] = frame.need("id")
            elif element.tag in ("edge", "hyperedge"):
                edges.append((element, directed))
            graphs += [(nested, element, directed) for nested in element.all("graph")]
    add_framing_vertices(parents, builder)
    for element, directed in edges:
        if element.tag == "edge":
            _add_edge(element, keys.fields(element), directed, is_ours, builder)
            paths.add_course(element, None if is_ours else ports, builder)
        else:
            _add_hyperedge(element, builder)

    if is_ours:
        saved.finish(about, corners, graph.line, builder)
    else:
        arrange(
            {"direction": about.get("direction", about.get("rankdir")), "root": about.get("root")},
            builder,
        )
        placing.settle_units(builder)
        note_sizes(builder)


def _vertex(
    element: Element, fields: dict[str, str], is_ours: bool, builder: Builder
) -> dict[str, Any]:
    attributes = placing.described(fields)
    radius = number(fields.get("size"))  # As Gephi writes it.
    if radius and attributes["pos"] and not attributes["size"]:
        attributes["size"] = placing.pair(2 * radius, 2 * radius)
    if shape := fields.get("shape", "").strip().lower():
        attributes["form"] = SHAPES.nearest(shape, builder.omissions)
    parts = yed.graphics(element)
    drawn = yed.vertex(element, parts, is_ours, builder) if parts else {}
    if drawn.pop("is_blank", False) and not attributes["label"]:
        drawn["label"] = ""
    if is_ours:
        extras = extras_in(fields.get(EXTRAS), element.line)
        attributes |= {**vertex_keywords(fields | extras), "color": None}
        if drawn.get("color") == fields.get("disklink_fill"):
            drawn["color"] = None
        if "label" in drawn:
            drawn["label"] = as_typed(drawn["label"], fields.get("label"), extras)
    attributes.update((key, value) for key, value in drawn.items() if value is not None)
    if attributes["label"] == element.get("id"):
        attributes["label"] = None
    return attributes


def _add_edge(
    element: Element, fields: dict[str, str], directed: bool, is_ours: bool, builder: Builder
) -> None:
    u, v = element.need("source"), element.need("target")
    builder.expect((u, v), element.line)
    backward, forward = False, _SWITCH.get(element.get("directed"), directed)
    keywords = placing.edge_described(fields)
    if element.children and (parts := yed.graphics(element)):
        backward, forward, marks = yed.arrows(parts, builder) or (backward, forward, {})
        drawn = yed.edge(parts, is_ours, builder) | marks
        for key in EDGE_TEXTS if is_ours else ():
            drawn[key] = as_typed(drawn.get(key, ""), fields.get(key)) or None
        keywords |= {key: value for key, value in drawn.items() if is_ours or value is not None}
    if is_ours:
        keywords |= edge_extras(u, v, extras_in(fields.get(EXTRAS), element.line), element.line)
    if backward and not forward:
        u, v, keywords = v, u, turned(keywords)
    builder.edge(u, v, element.line, forward + backward, **keywords)


def _add_hyperedge(element: Element, builder: Builder) -> None:
    ends = [end.need("node") for end in element.all("endpoint")]
    builder.expect(ends, element.line)
    hub = f"hyperedge {element.get('id') or len(builder.vertices)}"
    builder.note_once("Read each hyperedge as a vertex joined to its ends.")
    builder.declare(hub, element.line)
    for end in ends:
        builder.edge(hub, end, element.line)
