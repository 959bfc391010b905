"""Collects what a reader finds, within the limits, and makes the simple graph of it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import count
from typing import Any, TypeAlias

import networkx as nx

from ..errors import ReadError
from ..model import Graph, counted
from ..model.kinds import add_first_kind
from ..model.lines import DRAWN_AS
from ..model.omissions import Omissions
from ..model.repeats import Repeats, turned
from . import limits
from .choices import Choice, Overrides, Value, choice
from .courses import Courses
from .transcript import Statement, Transcript
from .values import quoted

NO_EDGES = "Found vertices but no edges."
_MOST_ALTERNATIVES = 50
_LISTS = ("edgelist", "adjlist", "pairs")
"""The formats in which the end that comes first can tell a vertex's kind."""

_End: TypeAlias = tuple[str, dict[str, dict[str, Any]], int]
"""A name, kept once to save time and memory; its edges' data by their other ends; and its place in
the order of the vertices."""


class Builder:
    """A graph in the making. Nothing reaches the caller unless the whole input was read."""

    def __init__(self, format: str, overrides: Overrides) -> None:
        self.overrides = overrides
        self.attributes: dict[str, Any] = {"format": format}
        self.notes: list[str] = []
        self.choices: list[Choice] = []
        self.vertices: dict[str, dict[str, Any]] = {}
        self.edge_count = 0
        """Pairs that are joined: loops and further edges between a pair don't count."""
        self.repeats = Repeats()
        self.omissions = Omissions()
        self.courses = Courses()
        """The way that each edge takes. It plays no part in telling edges from repeats."""
        self.transcript = Transcript()
        self._record: Callable[[Statement], None] | None = None
        self._ends: dict[str, _End] = {}
        self._places = count()
        self._further = self._markup = 0
        self.is_directed = overrides.directed
        """Whether all edges get an arrow, or none does. None leaves it to each."""
        self._firsts: set[str] = set()
        self._has_arrows_or_loops = False
        self._graphs = 1
        self._renamed: dict[str, Any] = {}

    def keep_statements(self) -> None:
        """From now on, put each vertex and edge in the transcript."""
        self._record = self.transcript.statements.append

    def assume_arrows(self) -> None:
        """From now on edges point from their first end, unless the caller has said otherwise."""
        self.is_directed = self.is_directed is not False

    def vertex(self, name: str, line: int | None = None, **attributes: Any) -> str:
        """Add a vertex or add to it. Attributes that are None are left out."""
        if name not in self.vertices:
            self._add(name, line)
        if attributes:
            self.vertices[name].update((k, v) for k, v in attributes.items() if v is not None)
        if self._record:
            self._record((line, name, None, attributes))
        return name

    def _add(self, name: str, line: int | None) -> _End:
        limits.check_vertices(len(self.vertices) + 1, line)
        self.vertices[name] = {}
        end = self._ends[name] = (name, {}, next(self._places))
        return end

    def declare(self, name: str, line: int | None = None, **attributes: Any) -> None:
        """Add a vertex in a format where each has an id of its own."""
        if name in self.vertices:
            self.note_once("Merged vertices that share an id", f", such as {quoted(name)}.")
        self.vertex(name, line, **attributes)

    def numbered(self, total: int, first: int, line: int | None) -> list[str]:
        """Add the vertices that a count declares."""
        limits.check_vertices(total, line)
        self.transcript.count_line = line
        names = map(str, range(first, first + total))
        return [(self._ends.get(name) or self._add(name, line))[0] for name in names]

    def edge(
        self,
        u: str,
        v: str,
        line: int | None = None,
        arrows: int = 0,
        weight: float | None = None,
        label: str | None = None,
        unread: Hashable = None,
        *,
        written_from: str | None = None,
        **style: Any,
    ) -> None:
        """Add an edge with no arrowhead, one at v, or two. Only an exact repeat is merged.

        `style` has the model's other attributes, of which those that are None are left out.
        `head_label` stands at v. `unread` is whatever else the input says of the edge: it is not
        kept, but edges that differ in it are not merged. `written_from` is kept unless the one
        arrowhead tells it.
        """
        ends = self._ends
        u, at_u, place_of_u = ends.get(u) or self._add(u, line)
        v, at_v, place_of_v = ends.get(v) or self._add(v, line)
        if self.is_directed is not None:
            arrows = (arrows or 1) if self.is_directed else 0
            style = style if arrows else {**style, "head_mark": None, "tail_mark": None}
        data: dict[str, Any] = {}
        if arrows:
            data["head"], self._has_arrows_or_loops = v, True
            if arrows == 2:
                data["both"] = True
        else:
            self._firsts.add(u)
        if written_from is not None and u is not v and (arrows != 1 or written_from == v):
            data["written_from"] = v if written_from == v else u
        if weight is not None:
            data["weight"] = weight
        if label:
            data["label"] = label
        if style:
            style = turned(style) if arrows != 1 and place_of_u > place_of_v else style
            data.update((key, value) for key, value in style.items() if value is not None)
        if self._record:
            self._record((line, u, v, data))
        if u is v or v in at_u:
            self._further += 1
            limits.check_entries(self.edge_count + self._further, line)
            if u is v:
                self._has_arrows_or_loops = True
                self.repeats.add_loop(self.vertices[u], data, unread)
            else:
                self.repeats.add_parallel(at_u[v], data, unread)
        elif self.edge_count < limits.MAX_EDGES:
            self.edge_count += 1
            at_u[v] = at_v[u] = data
            if unread:
                self.repeats.unread[id(data)] = unread
        else:
            raise limits.too_many_edges(line)

    def count_markup(self, written: str, uses: int = 1) -> None:
        """Test the limit before a label's cells are made."""
        if not written.isalnum():
            self._markup += uses * sum(map(written.count, "<|{\\\n"))
            limits.check_markup(self._markup)

    def degree(self, name: str) -> int:
        """The number of a vertex's neighbours so far."""
        return len(self._ends[name][1])

    def drop_if_lone(self, name: str) -> None:
        """Take back a vertex, unless it has an edge."""
        if name in self._ends and not self.degree(name) and "loops" not in self.vertices[name]:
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

    def note_unread_way(self, line: int) -> None:
        self.note_once("Took edges as straight whose points make no sense", f", as on line {line}.")

    def left_out(self, *things: str) -> None:
        """Name what the picture won't show, such as "fonts". One note lists it all."""
        self.omissions.add(*things)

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
        self._add_lines()
        if self._renamed:
            self._apply_names()
        graph: Graph = nx.Graph()
        graph.add_nodes_from(self.vertices.items())
        # Each edge's two ends already share its data, as NetworkX has it, so whole rows can go in.
        for name, neighbours in graph.adjacency():
            neighbours.update(self._ends.pop(name)[1])
        graph.graph.update((k, v) for k, v in self.attributes.items() if v not in (None, "", []))
        if graph.graph.get("root") not in graph:
            graph.graph.pop("root", None)
        if self.attributes["format"] in _LISTS and not self._has_arrows_or_loops:
            add_first_kind(graph, self._firsts)
        if self.repeats.shared and self.repeats.merges:
            pairs = counted(self.repeats.shared, "pair")
            self.notes.append(f"Kept parallel or opposite edges between {pairs} of vertices.")
        graph.graph["notes"] = self.notes + self.omissions.notes() + self.repeats.notes()
        graph.graph["choices"] = self.choices
        return graph

    def _add_lines(self) -> None:
        found = self.courses.lines(self.vertices)
        for (u, *other), lines in found.items():
            (self._ends[u][1][other[0]] if other else self.vertices[u])[DRAWN_AS] = tuple(lines)
        for name, outline in self.courses.outlines.items() if found else ():
            self.vertices[name].update(outline)

    def _apply_names(self) -> None:
        """Put the new names wherever a vertex is named, keeping every order."""

        def new(name: str) -> Any:
            return self._renamed.get(name, name)

        for name, (_, row, place) in self._ends.items():
            pairs = [data for other, data in row.items() if place < self._ends[other][2]]
            further = [edge for pair in pairs for edge in pair.get("parallel", ())]
            for edge in (*pairs, *further, *self.vertices[name].get("loops", ())):
                for key in edge.keys() & ("head", "written_from"):
                    edge[key] = new(edge[key])
        self.vertices = {new(name): data for name, data in self.vertices.items()}
        self._ends = {
            new(name): (name, {new(other): data for other, data in row.items()}, place)
            for name, row, place in self._ends.values()
        }
        about = self.attributes
        about["same_rank"] = [list(map(new, row)) for row in about.get("same_rank") or ()]
        for key in ("first_row", "last_row", "first_kind"):
            about[key] = list(map(new, about.get(key) or ()))
        if "root" in about:
            about["root"] = new(about["root"])
