"""Collects what a reader finds, within the limits, and makes the simple graph of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx

from ..errors import ReadError
from ..model import Graph, counted, simplification_notes
from . import limits
from .choices import Choice, Overrides, Value, choice
from .values import quoted

_MOST_ALTERNATIVES = 50


class Builder:
    """A graph in the making. Nothing reaches the caller unless the whole input was read."""

    def __init__(self, format: str, overrides: Overrides) -> None:
        self.overrides = overrides
        self.attributes: dict[str, Any] = {"format": format}
        self.notes: list[str] = []
        self.choices: list[Choice] = []
        self.vertices: dict[str, dict[str, Any]] = {}
        self.edges: dict[tuple[str, str], dict[str, Any] | None] = {}
        self._shared: dict[str, str] = {}  # One string object a name saves time and memory.
        self._loops = self._repeats = 0
        self._graphs = 1
        self._renamed: dict[str, Any] = {}

    def vertex(self, name: str, line: int | None = None, **attributes: Any) -> str:
        """Add a vertex or add to it. Attributes that are None are left out."""
        if name not in self.vertices:
            limits.check_vertices(len(self.vertices) + 1, line)
            self.vertices[name] = {}
            self._shared[name] = name
        if attributes:
            self.vertices[name].update((k, v) for k, v in attributes.items() if v is not None)
        return name

    def declare(self, name: str, line: int | None = None, **attributes: Any) -> None:
        """Add a vertex in a format where each has an id of its own."""
        if name in self.vertices:
            self.note_once("Merged vertices that share an id", f", such as {quoted(name)}.")
        self.vertex(name, line, **attributes)

    def numbered(self, count: int, first: int, line: int | None) -> list[str]:
        """Add the vertices that a count declares."""
        limits.check_vertices(count, line)
        return [self.vertex(str(number), line) for number in range(first, first + count)]

    def edge(
        self,
        u: str,
        v: str,
        line: int | None = None,
        arrows: int = 0,
        weight: float | None = None,
        label: str | None = None,
    ) -> None:
        """Add an edge with no arrowhead, one at v, or two. A repeat adds only what is new."""
        u = self._shared.get(u) or self.vertex(u, line)
        v = self._shared.get(v) or self.vertex(v, line)
        edges, key = self.edges, (u, v)
        data = None
        if u == v or key in edges or (key := (v, u)) in edges:
            self._loops += u == v
            self._repeats += u != v
            limits.check_entries(len(edges) + self._loops + self._repeats, line)
            if u == v:
                return
            data = edges[key]
        elif len(edges) >= limits.MAX_EDGES:
            raise limits.too_many_edges(line)
        else:
            key = (u, v)
        if arrows or label or weight is not None:
            data = data or {}
            if arrows and (data.setdefault("head", v) != v or arrows == 2):
                data["both"] = True
            if weight is not None:
                data.setdefault("weight", weight)
            if label:
                data.setdefault("label", label)
        edges[key] = data

    def rename(self, names: Mapping[str, Any]) -> None:
        """Give vertices other names in the finished graph, unless two would become one."""
        changed = {old: new for old, new in names.items() if old != new}
        if len({changed.get(name, name) for name in self.vertices}) == len(self.vertices):
            self._renamed = changed

    def expect(self, ends: Iterable[str], line: int | None) -> None:
        """Tell the user when an edge names a vertex that its file should have declared."""
        for name in ends:
            if name not in self.vertices:
                where = "" if line is None else f" on line {line}"
                self.note_once(
                    "Added vertices that only edges name", f", such as {quoted(name)}{where}."
                )

    def note_once(self, start: str, example: str = "") -> None:
        """Note a kind of thing, with the first example of it."""
        if not any(note.startswith(start) for note in self.notes):
            self.notes.append(start + example)

    def chose(self, option: str, value: Value, note: str, others: dict[Value, str]) -> None:
        """Record which of several readings was taken."""
        self.notes.append(note)
        self.choices.append(choice(option, value, note, others))

    def pick(self, graphs: int) -> int:
        """The place, from 0, of the graph to read among so many."""
        self._graphs = graphs
        index = self._index()
        if graphs > 1:
            first = max(1, index - _MOST_ALTERNATIVES // 2)
            near = range(first, min(graphs, first + _MOST_ALTERNATIVES) + 1)
            others: dict[Value, str] = {i: f"Graph {i:,}" for i in near if i != index}
            self.chose("index", index, f"Read graph {index:,} of {graphs:,}.", others)
        return index - 1

    def _index(self) -> int:
        index = self.overrides.index or 1
        if index > self._graphs:
            held = counted(self._graphs, "graph")
            raise ReadError(f"there is no graph {index:,}: the input holds {held}")
        return index

    def graph(self) -> Graph:
        """The finished graph."""
        self._index()
        graph: Graph = nx.Graph()
        graph.add_nodes_from(self.vertices.items())
        graph.add_edges_from(
            ends if data is None else (*ends, data) for ends, data in self.edges.items()
        )
        if self._renamed:
            graph = nx.relabel_nodes(graph, self._renamed)
            for _, _, data in graph.edges(data=True):
                if "head" in data:
                    data["head"] = self._renamed.get(data["head"], data["head"])
        graph.graph.update((k, v) for k, v in self.attributes.items() if v not in (None, ""))
        graph.graph["notes"] = self.notes + simplification_notes(self._loops, self._repeats)
        graph.graph["choices"] = self.choices
        return graph
