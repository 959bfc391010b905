"""The types of a graph, and how to read its vertices and edges."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

Vertex: TypeAlias = Hashable
if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
else:
    Graph = nx.Graph
GraphLike: TypeAlias = "Graph | Iterable[Iterable[Any]]"

MOST_ROWS = 50
"""The most that an edge can ask to span. Each row costs a layout about as much as a vertex."""


def label_of(graph: Graph, vertex: Vertex) -> str:
    """The text that stands for a vertex in pictures and messages."""
    label = graph.nodes[vertex].get("label")
    return str(vertex if label is None else label)


def edges_between(data: Mapping[str, Any]) -> Sequence[Mapping[str, Any]]:
    """The attributes of each edge between a pair, given the pair's own."""
    return data.get("parallel") or (data,)


def loops_at(data: Mapping[str, Any]) -> Sequence[Mapping[str, Any]]:
    """The attributes of each loop at a vertex, given the vertex's own."""
    return data.get("loops") or ()


def keys_at_edges(graph: Graph) -> set[str]:
    """The names of all attributes that some edge or loop has."""
    pairs = list(chain.from_iterable(others.values() for _, others in graph.adjacency()))
    keys = set(chain.from_iterable(pairs))
    if "parallel" in keys:
        keys.update(*(edge for data in pairs for edge in data.get("parallel", ())))
    loops = (loop for _, data in graph.nodes(data=True) for loop in data.get("loops", ()))
    return keys.union(*loops)


def oriented(u: Vertex, v: Vertex, data: Mapping[str, Any]) -> tuple[Vertex, Vertex, int]:
    """An edge as (tail, head, number of arrowheads). Two means one at each end."""
    head = data.get("head")
    if data.get("both"):
        return u, v, 2
    if head == u:
        return v, u, 1
    return u, v, int(head == v)


def stated(**attributes: object) -> dict[str, Any]:
    """Those of the attributes that are not None."""
    return {key: value for key, value in attributes.items() if value is not None}


def in_fixed_order(items: Iterable[Any]) -> Iterable[Any]:
    """A set's order depends on PYTHONHASHSEED, and a drawing must not."""
    if not isinstance(items, set | frozenset):
        return items
    return sorted(items, key=lambda item: repr(in_fixed_order(item)))


def counted(number: int, singular: str, plural: str | None = None) -> str:
    """A number with its noun: '1 loop', '2,000 loops'."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"
