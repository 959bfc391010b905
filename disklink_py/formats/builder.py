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

NO_EDGES = "Found vertices but no edges."
_MOST_ALTERNATIVES = 50


class Builder:
    """A graph in the making. Nothing reaches the caller unless the whole input was read."""

    def __init__(self, format: str, overrides: Overrides) -> None:
        self.overrides = overrides
        self.attributes: dict[str, Any] = {"format": format}
        self.notes: list[str] = []
        self.choices: list[Choice] = []
        self.vertices: dict[str, dict[str, Any]] = {}
        self.edge_count = 0
        # Each name, kept once to save time and memory, with its edges' data by their other ends.
        self._ends: dict[str, tuple[str, dict[str, dict[str, Any]]]] = {}
        self._loops = self._repeats = 0
        self._graphs = 1
        self._renamed: dict[str, Any] = {}

    def vertex(self, name: str, line: int | None = None, **attributes: Any) -> str:
        """Add a vertex or add to it. Attributes that are None are left out."""
        if name not in self.vertices:
            limits.check_vertices(len(self.vertices) + 1, line)
            self.vertices[name] = {}
            self._ends[name] = (name, {})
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
        ends = self._ends
        u, at_u = ends.get(u) or ends[self.vertex(u, line)]
        v, at_v = ends.get(v) or ends[self.vertex(v, line)]
        if u is v or v in at_u:
            self._loops += u is v
            self._repeats += u is not v
            limits.check_entries(self.edge_count + self._loops + self._repeats, line)
            data = at_u.get(v, {})
        elif self.edge_count < limits.MAX_EDGES:
            self.edge_count += 1
            data = at_u[v] = at_v[u] = {}
        else:
            raise limits.too_many_edges(line)
        if arrows or label or weight is not None:
            if arrows and (data.setdefault("head", v) != v or arrows == 2):
                data["both"] = True
            if weight is not None:
                data.setdefault("weight", weight)
            if label:
                data.setdefault("label", label)

    def drop_if_lone(self, name: str) -> None:
        """Take back a vertex, unless it has an edge."""
        if name in self._ends and not self._ends[name][1]:
            del self.vertices[name], self._ends[name]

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
        # Each edge's two ends already share its data, as NetworkX has it, so whole rows can go in.
        for name, neighbours in graph.adjacency():
            neighbours.update(self._ends.pop(name)[1])
        if self._renamed:
            graph = nx.relabel_nodes(graph, self._renamed)
            for _, _, data in graph.edges(data=True):
                if "head" in data:
                    data["head"] = self._renamed.get(data["head"], data["head"])
        graph.graph.update((k, v) for k, v in self.attributes.items() if v not in (None, ""))
        graph.graph["notes"] = self.notes + simplification_notes(self._loops, self._repeats)
        graph.graph["choices"] = self.choices
        return graph
