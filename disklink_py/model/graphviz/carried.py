"""Graphviz's attributes on a NetworkX graph, such as one from pydot or pygraphviz."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ..fields import direction_of, unquoted
from ..labels import Label, cell_in
from ..omissions import Omissions
from ..parts import Graph, Vertex, stated
from .edges import arrowheads, port_in, ranking
from .labels import Html, read_label
from .nodes import LOOK_KEYS, node_label, node_looks, with_label
from .paints import first_color
from .titles import title_of

_AT_ARCS = ("dir", "arrowhead", "arrowtail", "headport", "tailport")
_AT_EDGES = ("minlen", "constraint", "fontcolor")
_SIGNS = {"node": frozenset(LOOK_KEYS) - {"color"}, "edge": frozenset(_AT_EDGES)}
_OF_LABELS = ("label", "fontname", "labelloc")
_BALANCED = r"(?:[^<>]|<[^<>]*+>)*+"
_IN_ANGLES = re.compile(rf"(?is)<(?=.*?<(?:/(?:table|font|[biu]|su[bp])>|br\b))({_BALANCED})>")
"""As pydot leaves HTML. Text such as <b>x</b> or <<include>> is none."""
_BREAK = re.compile(r"\\[nlr]")
_TABLE = re.compile(r"(?i)\s*<table\b")


class Carried:
    """Gives a graph's copy the model's attributes. Those that it has itself prevail."""

    def __init__(self, graph: Graph, omissions: Omissions) -> None:
        self._graph, self._omissions = graph, omissions
        found = {kind: graph.graph.get(kind) for kind in ("graph", "node", "edge")}
        self._is_from_dot = any(isinstance(given, Mapping) for given in found.values())
        self.defaults: dict[str, Mapping[str, Any]] = {
            kind: given if isinstance(given, Mapping) else {} for kind, given in found.items()
        }
        """NetworkX keeps Graphviz's `graph`, `node` and `edge` statements under those names."""
        self._rankdir = direction_of(
            graph.graph.get("rankdir", self.defaults["graph"].get("rankdir"))
        )

    def add_to_graph(self) -> None:
        """The direction and the title."""
        about, attributes = self._graph.graph, self._strings(self.defaults["graph"], _OF_LABELS)
        if direction := direction_of(about.pop("direction", None)) or self._rankdir:
            about["direction"] = direction
        if "title" not in about:
            about.update(title_of(attributes, str(about.get("name", "")), self._omissions))

    def add_to_vertex(self, vertex: Vertex, data: dict[str, Any], given: Mapping[str, Any]) -> None:
        """Add to `data` what the attributes imply that the vertex was `given`.

        To NetworkX's own users `color` is the fill. It is the border only beside a `fillcolor`, or
        in a graph that has Graphviz's defaults.
        """
        fields = {**self.defaults["node"], **given}
        attributes = self._strings(fields, (*LOOK_KEYS, *_OF_LABELS))
        style = attributes.get("style", "")
        is_pen = (self._is_from_dot or "fillcolor" in attributes) and "text" not in given
        if not is_pen:
            attributes |= {"color": "", "fillcolor": "", "style": style.replace("filled", "")}
        elif "fillcolor" in attributes:
            attributes["style"] = f"filled,{style}"
        if attributes.get("color"):
            data.pop("color", None)
        looks = node_looks(attributes, self._omissions)
        written = attributes.get("label", "")
        is_record = attributes.get("shape", "").lower().endswith("record")
        if "text" not in given and written and (is_record or self._is_set(written, given)):
            is_turned = self._rankdir in ("left", "right")
            label = node_label(written, attributes, {"N": str(vertex)}, is_turned, self._omissions)
            looks = with_label(looks, _read_once(label, is_record and label["label"] != written))
            data["label"] = label["label"]
        data.update((key, x) for key, x in looks.items() if key not in given or key not in data)

    def add_to_edge(self, edge: dict[str, Any]) -> None:
        """Its ranking, and the colour and styles of its label."""
        attributes = self._strings({**self.defaults["edge"], **edge}, (*_AT_EDGES, "label"))
        implied = ranking(attributes, self._omissions)
        implied |= stated(font_color=first_color(attributes.get("fontcolor", ""), self._omissions))
        if "text" not in edge and self._is_set(written := attributes.get("label", ""), edge):
            label = _read_once(read_label(written, {}, self._omissions))
            edge["label"] = label["label"]
            implied |= label
        edge.update((key, value) for key, value in implied.items() if key not in edge)

    def add_to_arc(self, u: Vertex, v: Vertex, edge: dict[str, Any]) -> None:
        """Its arrowheads and ports, as seen from u."""
        defaults = self.defaults["edge"]
        if not defaults and edge.keys().isdisjoint(_AT_ARCS):
            edge["head"] = v
            return
        attributes = self._strings({**defaults, **edge}, _AT_ARCS)
        if attributes.get("dir") not in ("none", "back", "both"):
            attributes.pop("dir", None)
        forward, backward, implied = arrowheads(attributes, True, self._omissions)
        for end in ("tail", "head"):
            if f"{end}port" in attributes:
                implied[f"{end}_port"] = port_in(attributes[f"{end}port"])
        if backward or not forward:
            implied["written_from"] = u
        edge.update((key, value) for key, value in implied.items() if key not in edge)
        edge.update(stated(head=v if forward else u if backward else None))
        edge.update(stated(both=(forward and backward) or None))

    def concerns(self, data: Mapping[str, Any], kind: str) -> bool:
        """Whether a "node" or an "edge" may have something to add."""
        label = data.get("label")
        is_html = isinstance(label, str) and label[:1] == "<"
        return self._is_from_dot or is_html or not _SIGNS[kind].isdisjoint(data)

    def _is_set(self, label: str, given: Mapping[str, Any]) -> bool:
        """Whether a label surely is in Graphviz's notation, and not the user's words as given."""
        if isinstance(label, Html) or not self._is_from_dot or label in ("", r"\N"):
            return isinstance(label, Html)
        return label != str(given.get("label")) or _BREAK.search(label) is not None

    def _strings(self, fields: Mapping[str, Any], keys: tuple[str, ...]) -> dict[str, str]:
        strings = {key: text for key in keys if key in fields and (text := unquoted(fields[key]))}
        if html := _IN_ANGLES.fullmatch(label := strings.get("label", "")):
            strings["label"] = Html(html[1])
        elif self._is_from_dot and _TABLE.match(label):
            strings["label"] = Html(label)
        return strings


def _read_once(label: Label, is_record: bool = False) -> Label:
    """With a `text` if the words could be taken for notation, so that a copy leaves them alone."""
    return label | {"text": cell_in(label)} if is_record or "\\" in label["label"] else label
