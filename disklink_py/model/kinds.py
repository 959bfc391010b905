"""Graphs with two kinds of vertex, such as people and their skills."""

from __future__ import annotations

from collections.abc import Set

from .parts import Graph, Vertex


def parts_in_two(graph: Graph, kind: Set[Vertex]) -> bool:
    """Whether every edge joins a vertex of this kind to one that is not."""
    ends = 0
    for vertex, others in graph.adjacency():
        if vertex in kind and not kind.isdisjoint(others):
            return False
        ends += len(others) if vertex in kind else -len(others)
    return ends == 0


def add_first_kind(graph: Graph, firsts: Set[Vertex]) -> None:
    """Give a list of edges without arrows or loops its `first_kind`, if its first ends are one."""
    rows = [others for vertex, others in graph.adjacency() if vertex in firsts]
    if len(rows) > 1 and all(map(firsts.isdisjoint, rows)) and len(set[Vertex]().union(*rows)) > 1:
        graph.graph["first_kind"] = [vertex for vertex in graph if vertex in firsts]
