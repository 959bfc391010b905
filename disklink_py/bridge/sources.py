"""The editor's text as a graph, and what the page says about that reading."""

from __future__ import annotations

import base64
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any, TypeAlias

from .. import formats
from ..checking import check
from ..checking.places import exact_places
from ..errors import DiskLinkError, OptionError
from ..formats.choices import Overrides
from ..formats.reading import transcribed
from ..formats.transcript import NESTED_KEYS, Transcript
from ..model import Graph, Vertex, counted, edges_between, label_of, loops_at
from ..model.frames import frames_of
from ..problem import Point

Json: TypeAlias = dict[str, Any]

MAX_VERTICES = 50_000
MAX_EDGES = 150_000
"""A browser cannot show more SVG elements than these make."""
MAX_COORDINATE = 2**53 - 1
"""JavaScript's numbers are exact up to here."""
_LISTED_FAULTS = 20
_VALUES = ("weight", "label", "head_label", "tail_label")
_OF_A_BODY = ("form", "text", "note", "note_side")
_OF_AN_EDGE = (*_VALUES, "text", "rows", "is_free")
_OF_A_FRAME = ("label", "parent", "direction", "invisible")
_OF_THE_FLOW = ("direction", "root", "same_rank", "first_row", "last_row")
_TYPED_LISTS = ("edgelist", "adjlist", "triples", "pairs")


class Source:
    """A parsed graph. The page knows its vertices by `names`, which are text and distinct."""

    def __init__(self, graph: Graph, transcript: Transcript | None = None) -> None:
        self.graph, self.transcript = graph, transcript or Transcript()
        self.vertex_named: dict[str, Vertex] = {}
        for vertex in graph:
            name = str(vertex)
            while name in self.vertex_named:  # JSON can hold both 1 and "1".
                name += "'"
            self.vertex_named[name] = vertex
        self.names = list(self.vertex_named)
        self.index = {vertex: i for i, vertex in enumerate(graph)}

    def known_as(self, names: list[str]) -> Mapping[str, Vertex]:
        """The vertices by the names of a stored drawing. One release numbered nested keys."""
        is_numbered = self.transcript.form == NESTED_KEYS and names != self.names
        if is_numbered and names == [str(i) for i in range(len(self.names))]:
            return dict(zip(names, self.graph, strict=True))
        return self.vertex_named

    @cached_property
    def labels(self) -> list[str]:
        return [label_of(self.graph, vertex) for vertex in self.graph]

    @cached_property
    def heads(self) -> dict[frozenset[str], object]:
        """Each joined pair of names, and the end that its arrow points to, if it has just one."""
        names, index = self.names, self.index
        return {
            frozenset((names[index[u]], names[index[v]])): data.get("both") or data.get("head")
            for u, v, data in self.graph.edges(data=True)
        }

    @cached_property
    def texts(self) -> list[object]:
        """All that needs room in a drawing with boxes."""
        bodies = (list(map(data.get, _OF_A_BODY)) for _, data in self.graph.nodes(data=True))
        edges = (list(map(edge.get, _OF_AN_EDGE)) for edge in self._all_edges())
        return [*self.labels, *bodies, *edges]

    def values_unlike(self, other: Source) -> set[frozenset[Vertex]]:
        """The pairs whose edges have texts that they lack in the other."""
        pairs = (pair for pair, texts in self._values.items() if texts != other._values.get(pair))
        return {frozenset(self.vertex_named[name] for name in pair) for pair in pairs}

    @cached_property
    def _values(self) -> dict[frozenset[str], object]:
        """The texts of the edges between each pair of names that has any."""
        names, index, found = self.names, self.index, dict[frozenset[str], object]()
        for u, v, data in self.graph.edges(data=True):
            texts = [list(map(edge.get, _VALUES)) for edge in edges_between(data)]
            if any(text is not None for own in texts for text in own):
                found[frozenset((names[index[u]], names[index[v]]))] = texts
        return found

    def has_the_frames_of(self, other: Source) -> bool:
        """Colours aside, and vertices that only one of the two has."""
        (frames, homes), (theirs, others) = self._nesting, other._nesting
        return frames == theirs and all(others.get(v, home) == home for v, home in homes.items())

    @cached_property
    def _nesting(self) -> tuple[dict[str, object], dict[str, object]]:
        frames, vertices = frames_of(self.graph).items(), self.vertex_named.items()
        return (
            {name: list(map(frame.get, _OF_A_FRAME)) for name, frame in frames},
            {name: self.graph.nodes[vertex].get("frame") for name, vertex in vertices if frames},
        )

    @property
    def flow(self) -> list[object]:
        """What the text says about rows, other than by its arrows."""
        return [self.graph.graph.get(key) for key in _OF_THE_FLOW]

    def _all_edges(self) -> Iterator[Mapping[str, Any]]:
        for *_, data in self.graph.edges(data=True):
            yield from edges_between(data)
        for _, data in self.graph.nodes(data=True):
            yield from loops_at(data)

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

    @property
    def counts(self) -> str:
        edges = sum(1 for _ in self._all_edges())
        return f"{counted(len(self.graph), 'vertex', 'vertices')}, {counted(edges, 'edge')}"

    @property
    def read_as(self) -> str:
        name = self.graph.graph.get("format")
        return self.transcript.form or (formats.input_named(name).title if name else "")

    @cached_property
    def about(self) -> Json:
        facts = self.graph.graph
        return {
            "counts": self.counts,
            "readAs": self.read_as,
            "hasValues": any(not edge.keys().isdisjoint(_VALUES) for edge in self._all_edges()),
            "mayBeDirected": facts.get("format") in _TYPED_LISTS
            and not any("head" in edge for edge in self._all_edges()),
            "direction": facts.get("direction"),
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
    return _cached(source["text"], json.dumps(source.get("reading") or {}, sort_keys=True))


@lru_cache(maxsize=4)
def _cached(text: str, reading: str) -> Source:
    return read(text, json.loads(reading))


def read(text: str, reading: Mapping[str, Any]) -> Source:
    known = ("encoding", *(field.name for field in fields(Overrides)))
    for option, value in reading.items():
        is_listed = option == "columns" and isinstance(value, list)
        if option not in known or not (is_listed or isinstance(value, str | int | None)):
            raise OptionError(f"unknown way to read the text: {option!r} = {value!r}")
    if not text.strip():
        return Source(Graph())
    graph, transcript = transcribed(text, Overrides.of(**reading), reading.get("encoding"))
    if len(graph) > MAX_VERTICES or len(graph.edges) > MAX_EDGES:
        raise DiskLinkError(
            f"the page shows up to {MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges, and this "
            f"graph has {len(graph):,} and {len(graph.edges):,}; the disklink command takes more"
        )
    return Source(graph, transcript)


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
