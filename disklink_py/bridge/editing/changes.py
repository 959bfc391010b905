"""Each of the page's actions as a change to the graph."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, count
from string import ascii_lowercase, ascii_uppercase
from typing import Any, NamedTuple

from ...errors import DiskLinkError
from ...formats.spans import LANGUAGES
from ...text.colors import hex_color
from ...text.numbers import number
from ..sources import Source
from .contents import Contents, Edge, Looks, edges_joining


class Chosen(NamedTuple):
    """An edge that changes."""

    edge: Edge
    place: int
    """Among the edges between its ends."""
    looks: Looks | None
    """What changes in its looks. Without any, it is deleted."""


@dataclass
class Change:
    new_vertex: str | None = None
    new_edge: Edge | None = None
    deleted_vertex: str | None = None
    renamed: dict[str, str] = field(default_factory=dict)
    restyled: dict[str, Looks] = field(default_factory=dict)
    """All the looks of each vertex whose looks change."""
    chosen: list[Chosen] = field(default_factory=list)
    frame: str | None = None
    """The one in which the new vertex was put."""

    @cached_property
    def _looks(self) -> dict[object, Looks | None]:
        return {edge.key: looks for edge, _, looks in self.chosen}

    def edges_from(self, edges: Iterable[Edge]) -> list[Edge]:
        """What becomes of some edges."""
        kept = []
        for edge in edges:
            if self.chosen and edge.key in self._looks:
                kept += [edge.with_looks(looks)] if (looks := self._looks[edge.key]) else []
            elif self.deleted_vertex not in (edge.tail, edge.head):
                kept.append(edge._replace(tail=self.name(edge.tail), head=self.name(edge.head)))
        return kept

    def name(self, old: str) -> str:
        return self.renamed.get(old, old)

    def applied_to(self, contents: Contents) -> Contents:
        vertices = {
            self.name(name): self.restyled.get(name, looks)
            for name, looks in contents.vertices.items()
            if name != self.deleted_vertex
        }
        if self.new_vertex is not None:
            vertices[self.new_vertex] = {}
        added = [self.new_edge] if self.new_edge else []
        return Contents(vertices, self.edges_from(contents.edges) + added)


def change_from(action: Mapping[str, Any], source: Source, contents: Contents) -> Change:
    """An action names a `vertex`, or gives an `edge` as `edge_at` takes it."""
    match action:
        case {"do": "add"}:
            name = _unused_name(list(contents.vertices), source.graph.graph.get("frames", ()))
            tail = action.get("vertex")
            edge = None if tail is None else _new_edge(tail, name, contents)
            return Change(name, edge, frame=_frame_at(action.get("at"), action.get("frames", ())))
        case {"do": "join", "vertex": tail, "to": head}:
            return Change(new_edge=_new_edge(tail, head, contents))
        case {"do": "delete", "vertex": name}:
            return Change(deleted_vertex=name)
        case {"do": "delete", "edge": edge}:
            return Change(chosen=[Chosen(edge_at(source, edge), edge[2], None)])
        case {"do": "write", "vertex": name, "text": text}:
            return _renaming(name, _tidied(text), contents)
        case {"do": "write", "edge": edge, "text": text}:
            found = edge_at(source, edge)
            value = _value_from(_tidied(text), found, _takes_weight(found, source, contents))
            return Change(chosen=[Chosen(found, edge[2], value)])
        case {"do": "colour", "vertex": name, "colour": colour}:
            return restyling(name, {"color": hex_color(colour)}, contents)
        case {"do": "colour", "edge": edge, "colour": colour}:
            looks = {"color": hex_color(colour)}
            return Change(chosen=[Chosen(edge_at(source, edge), edge[2], looks)])
    raise DiskLinkError(f"unknown edit {dict(action)!r}")


def edge_at(source: Source, edge: Sequence[Any]) -> Edge:
    """The edge given as the names of its ends, and its place among the edges between them."""
    try:
        u, v = sorted((source.vertex_named[end] for end in edge[:2]), key=source.index.__getitem__)
        return list(edges_joining(source, u, v))[int(edge[2])]
    except LookupError:
        raise DiskLinkError("that edge is no longer there") from None


def _new_edge(tail: str, head: str, contents: Contents) -> Edge:
    """It has an arrow if most of the others do."""
    arrows = int(2 * sum(edge.arrows > 0 for edge in contents.edges) > len(contents.edges))
    return Edge(tail, head, arrows, {})


def _frame_at(point: Sequence[int] | None, frames: Iterable[Sequence[Any]]) -> str | None:
    """The innermost of the page's frames, each a name and its sides, that holds a point."""
    around = [
        (right - left, name)
        for name, left, bottom, right, top, *_ in frames
        if point and left < point[0] < right and bottom < point[1] < top
    ]
    return min(around)[1] if around else None


def _unused_name(names: list[str], frames: Iterable[str]) -> str:
    """The next in the series that the last name belongs to: 7, v7 or g."""
    last = names[-1] if names else "0"
    numbered = re.fullmatch(r"(\D{0,3})(\d{1,9})", last)
    prefix = numbered[1] if numbered else ""
    in_series = (re.fullmatch(re.escape(prefix) + r"(\d{1,9})", name) for name in names)
    start = max((int(found[1]) for found in in_series if found), default=0) + 1
    letters = next((row for row in (ascii_lowercase, ascii_uppercase) if last in set(row)), "")
    taken = {*names, *frames}
    series = chain(letters, (f"{prefix}{i}" for i in count(start)))
    return next(name for name in series if name not in taken)


def restyling(name: str, changes: Looks, contents: Contents) -> Change:
    looks = contents.vertices[name] | changes
    return Change(restyled={name: {k: value for k, value in looks.items() if value is not None}})


def _tidied(text: str) -> str:
    return "\n".join(" ".join(line.split()) for line in text.strip().splitlines())


def _renaming(name: str, text: str, contents: Contents) -> Change:
    """What the picture shows is changed: the name, unless there is a label or must be one."""
    is_hidden_name = "label" in contents.vertices.get(text, ())
    if "label" in contents.vertices[name] or "\n" in text or is_hidden_name:
        return restyling(name, {"label": None if text == name else text}, contents)
    if not text:
        raise DiskLinkError("a vertex needs a name")
    if text != name and text in contents.vertices:
        raise DiskLinkError(f"another vertex is called {text!r}")
    return Change(renamed={name: text})


def _takes_weight(edge: Edge, source: Source, contents: Contents) -> bool:
    """Mermaid and Graphviz show only labels, so a number is one, unless weights are in use."""
    if source.graph.graph.get("format") not in LANGUAGES or "weight" in edge.looks:
        return True
    values = {key for other in contents.edges for key in other.looks} & {"weight", "label"}
    return values == {"weight"}


def _value_from(text: str, edge: Edge, takes_weight: bool) -> Looks:
    """A number is a weight, and anything else a label. An edge that has both may keep both."""
    label, _, last = text.rpartition(": ")
    has_both = {"label", "weight"} <= edge.looks.keys()
    if takes_weight and number(last) is not None and (not label or has_both):
        return {"weight": number(last), "label": label}
    return {"weight": None, "label": text}
