"""The editor's text as a graph, and what the page says about that reading."""

from __future__ import annotations

import base64
import inspect
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any, TypeAlias

from .. import formats
from ..checking import check, exact_places
from ..errors import DiskLinkError, OptionError
from ..model import Graph, Vertex, counted, label_of
from ..problem import Point

Json: TypeAlias = dict[str, Any]
Positions: TypeAlias = Sequence[Sequence[Any]]
"""Rows of (name, x, y), as in a link."""

MAX_VERTICES = 50_000
MAX_EDGES = 150_000
"""A browser cannot show more SVG elements than these make."""
MAX_COORDINATE = 2**53 - 1
"""JavaScript's numbers are exact up to here."""
_LISTED_FAULTS = 20


class Source:
    """A parsed graph. The page knows its vertices by `names`, which are text and distinct."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.vertex_named: dict[str, Vertex] = {}
        for vertex in graph:
            name = str(vertex)
            while name in self.vertex_named:  # JSON can hold both 1 and "1".
                name += "'"
            self.vertex_named[name] = vertex
        self.names = list(self.vertex_named)
        self.index = {vertex: i for i, vertex in enumerate(graph)}

    @cached_property
    def labels(self) -> list[str]:
        return [label_of(self.graph, vertex) for vertex in self.graph]

    @cached_property
    def named_edges(self) -> set[frozenset[str]]:
        names, index = self.names, self.index
        return {frozenset((names[index[u]], names[index[v]])) for u, v in self.graph.edges}

    def pos_from(self, positions: Positions) -> dict[Vertex, Point]:
        """The positions of those named vertices that this graph has."""
        known = self.vertex_named
        return {known[name]: (x, y) for name, x, y in positions if name in known}

    def positions_of(self, pos: Mapping[Vertex, Point]) -> list[tuple[str, int, int]]:
        return [(name, *pos[vertex]) for name, vertex in self.vertex_named.items()]

    @property
    def is_saved_drawing(self) -> bool:
        return self.graph.graph.get("format") == "disklink"

    @cached_property
    def has_own_positions(self) -> bool:
        return any(exact_places(self.graph, None))

    @cached_property
    def own_grid_pos(self) -> dict[Vertex, Point] | None:
        """The text's own positions, if they put every vertex on the grid."""
        if self.graph.graph.get("free_units") or not self.has_own_positions:
            return None
        pos = {}
        for vertex, place in zip(self.graph, exact_places(self.graph, None), strict=True):
            point = (int(place[0]), int(place[1])) if place else None
            if point is None or point != place or max(map(abs, point)) > MAX_COORDINATE:
                return None
            pos[vertex] = point
        return pos

    @cached_property
    def about(self) -> Json:
        graph, facts = self.graph, self.graph.graph
        counts = [counted(len(graph), "vertex", "vertices"), counted(len(graph.edges), "edge")]
        read_as = f" · {formats.input_named(facts['format']).title}" if "format" in facts else ""
        return {
            "counts": ", ".join(counts) + read_as,
            "weighted": any("weight" in d or "label" in d for *_, d in graph.edges(data=True)),
            "notes": _with_choices(facts.get("notes", ()), facts.get("choices", ())),
            "own": self._own_verdict(),
        }

    def _own_verdict(self) -> Json | None:
        if not self.has_own_positions or (self.is_saved_drawing and self.own_grid_pos):
            return None
        report = check(self.graph)
        faults = [str(fault) for fault in islice(report.iter_violations(), _LISTED_FAULTS + 1)]
        if len(faults) > _LISTED_FAULTS:
            faults[-1] = "and more"
            outcome = f"more than {_LISTED_FAULTS} faults"
        else:
            outcome = counted(len(faults), "fault") if faults else "no edge cuts a vertex"
        return {
            "text": f"The file's own positions: {outcome}.",
            "faults": faults,
            "notes": report.notes,
            "showable": self.own_grid_pos is not None,
        }


def source_from(source: Mapping[str, Any]) -> Source:
    """The graph in `{"text", "reading"}`, where the reading holds arguments of `parse`."""
    reading = source.get("reading") or {}
    known = list(inspect.signature(formats.parse).parameters)[1:]
    for option, value in reading.items():
        if option not in known or not isinstance(value, str | int | None):
            raise OptionError(f"unknown way to read the text: {option!r} = {value!r}")
    return _parsed(source["text"], tuple(sorted(reading.items())))


@lru_cache(maxsize=4)
def _parsed(text: str, reading: tuple[tuple[str, Any], ...]) -> Source:
    graph = formats.parse(text, **dict(reading)) if text.strip() else Graph()
    if len(graph) > MAX_VERTICES or len(graph.edges) > MAX_EDGES:
        raise DiskLinkError(
            f"the page shows up to {MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges, and this "
            f"graph has {len(graph):,} and {len(graph.edges):,}; the disklink command takes more"
        )
    return Source(graph)


def decode(data: str, encoding: str | None = None) -> Json:
    """The text of a file, given in base 64, and what was assumed about its encoding."""
    decoded = formats.decode(base64.b64decode(data), encoding)
    return {"text": decoded.text, "notes": _with_choices(decoded.notes, decoded.choices)}


def _with_choices(notes: Iterable[str], choices: Iterable[formats.Choice]) -> list[Json]:
    """Each note, with the arguments of `parse` that would overrule what it reports."""
    others: dict[str, list[Json]] = {note: [] for note in notes}
    for choice in choices:
        others.setdefault(choice["note"], []).extend(
            {"label": other["wording"], "reading": {choice["option"]: other["value"]}}
            for other in choice["alternatives"]
        )
    return [{"text": note, "choices": listed} for note, listed in others.items()]
