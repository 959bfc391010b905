"""What a text says, in a form that can be changed and compared."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from ...model import Vertex, edges_between, loops_at, oriented
from ...model.repeats import turned
from ..sources import Source

Looks: TypeAlias = dict[str, Any]

VERTEX_LOOKS = ("label", "color", "group", "look", "side", "invisible")
EDGE_LOOKS = ("weight", "label", "color", "width", "dash", "head_label", "tail_label", "invisible")


class Edge(NamedTuple):
    """One edge as it is written. Edges are the same if their `key` is."""

    tail: str
    head: str
    arrows: int
    looks: Looks

    @classmethod
    def of(cls, tail: str, head: str, arrows: int, data: Mapping[str, Any]) -> Edge:
        looks = {name: data[name] for name in EDGE_LOOKS if data.get(name) not in (None, "")}
        return cls(tail, head, arrows, looks)

    @property
    def key(self) -> tuple[object, ...]:
        if self.arrows == 1 or self.tail <= self.head:
            return self.tail, self.head, self.arrows, frozenset(self.looks.items())
        return self.head, self.tail, self.arrows, frozenset(turned(self.looks).items())

    @property
    def value(self) -> str:
        return ": ".join(str(self.looks[k]) for k in ("label", "weight") if k in self.looks)

    def with_looks(self, looks: Looks) -> Edge:
        """None takes a look away."""
        return Edge.of(self.tail, self.head, self.arrows, self.looks | looks)


@dataclass(eq=False)
class Contents:
    """Vertices by the page's names for them. The order of things plays no part in equality."""

    vertices: dict[str, Looks]
    edges: list[Edge]

    @classmethod
    def of(cls, source: Source) -> Contents:
        vertices: dict[str, Looks] = {}
        edges: list[Edge] = []
        for name, vertex in source.vertex_named.items():
            data = source.graph.nodes[vertex]
            vertices[name] = {k: data[k] for k in VERTEX_LOOKS if data.get(k) is not None}
            if vertices[name].get("label") == name:
                del vertices[name]["label"]
            edges += edges_joining(source, vertex, vertex)
        for u, v in source.graph.edges:
            edges += edges_joining(source, u, v)
        return cls(vertices, edges)

    @property
    def keys(self) -> set[tuple[object, ...]]:
        return {edge.key for edge in self.edges}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Contents):
            return NotImplemented
        return self.vertices == other.vertices and self.keys == other.keys


def edges_joining(source: Source, u: Vertex, v: Vertex) -> Iterator[Edge]:
    """The edges between two vertices, or the loops at one, in the order that the painter has."""
    graph, names, index = source.graph, source.names, source.index
    for data in loops_at(graph.nodes[u]) if u == v else edges_between(graph[u][v]):
        tail, head, arrows = oriented(u, v, data)
        yield Edge.of(names[index[tail]], names[index[head]], arrows, data)
