"""Graphs with two kinds of vertex, such as people and their skills."""

from __future__ import annotations

from collections.abc import Set
from itertools import islice

from .parts import Graph, Vertex, keys_at_edges


def parts_in_two(graph: Graph, kind: Set[Vertex]) -> bool:
    """Whether every edge joins a vertex of this kind to one that is not."""
    ends = 0
    for vertex, others in graph.adjacency():
        if vertex in kind and not kind.isdisjoint(others):
            return False
        ends += len(others) if vertex in kind else -len(others)
    return ends == 0


def add_first_kind(graph: Graph, firsts: Set[Vertex]) -> None:
    """Give a listed graph its `first_kind`, if the edges' first ends are a kind of their own."""
    if len(firsts) < 2 or not parts_in_two(graph, firsts):
        return
    seconds = (vertex for vertex, others in graph.adjacency() if others and vertex not in firsts)
    has_arrows = "head" in keys_at_edges(graph)
    has_loops = any("loops" in data for _, data in graph.nodes(data=True))
    if len(list(islice(seconds, 2))) == 2 and not has_arrows and not has_loops:
        graph.graph["first_kind"] = [vertex for vertex in graph if vertex in firsts]
