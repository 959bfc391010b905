"""Marks: a shortest path, a minimum spanning tree or a K5 or K3,3, as a colour on its edges."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

import networkx as nx

from ...errors import DiskLinkError
from ...model import Graph, counted
from ...text.colors import hex_color
from ...text.numbers import NUMBER, number
from ..sources import Json, Source
from .changes import Change, Chosen
from .contents import Edge, edges_joining

MARK = "deeppink"
"""It is not in the palette, so clearing a mark leaves what was coloured by hand."""
_QUANTITY = re.compile(rf"({NUMBER})(\s*[^\W\d]{{1,7}})?")
_MOST_NAMED = 12
"""Vertices of a path that are listed."""


class _Line(NamedTuple):
    edge: Edge
    place: int


class _Lengths(NamedTuple):
    of: dict[int, Decimal]
    """By the number of the line. Empty if the graph has no weights."""
    unit: str
    remark: str

    def total(self, numbers: list[int]) -> str:
        return f"{sum((self.of[i] for i in numbers), Decimal()).normalize():f}{self.unit}"


def marking(action: Mapping[str, Any], source: Source) -> tuple[Change, Json]:
    """The change that puts a mark in the place of the last one, and what the mark shows."""
    pairs = [*source.graph.edges, *((vertex, vertex) for vertex in source.graph)]
    lines = [_Line(e, i) for u, v in pairs for i, e in enumerate(edges_joining(source, u, v))]
    labels = {
        name: " ".join(label.split()) or name
        for name, label in zip(source.names, source.labels, strict=True)
    }
    match action:
        case {"what": "path", "vertex": start, "to": end}:
            marked, said = _shortest_path(lines, start, end, labels)
        case {"what": "tree"}:
            marked, said = _spanning_tree(lines, source)
        case {"what": "obstacle"}:
            marked, said = _kuratowski_subgraph(lines, labels)
        case {"what": "nothing"}:
            marked, said = [], ""
        case _:
            raise DiskLinkError(f"unknown mark {dict(action)!r}")
    colour, wanted = hex_color(MARK), set(marked)
    chosen = [
        Chosen(edge, place, {"color": colour if i in wanted else None})
        for i, (edge, place) in enumerate(lines)
        if (i in wanted) != (edge.looks.get("color") == colour)
    ]
    if covered := sum(
        "color" in edge.looks and looks != {"color": None} for edge, _, looks in chosen
    ):
        said += f" The mark replaces the colour of {counted(covered, 'edge')}."
    return Change(chosen=chosen), {"said": said, "edges": len(marked)}


def _lengths(lines: list[_Line]) -> _Lengths:
    """Weights, or else labels such as 12 or 12 km, if all that are numbers have one unit."""
    shown = {i: edge.looks for i, (edge, _) in enumerate(lines) if not edge.looks.get("invisible")}
    given = {i: looks["weight"] for i, looks in shown.items() if "weight" in looks}
    found = {i: _QUANTITY.fullmatch(str(looks.get("label"))) for i, looks in shown.items()}
    units = {quantity[2] or "" for quantity in found.values() if quantity}
    unit = ""
    if not given and len({unit.strip() for unit in units}) == 1:
        given, unit = {i: quantity[1] for i, quantity in found.items() if quantity}, min(units)
    exact = {i: Decimal(str(value)) for i, value in given.items() if number(value) is not None}
    if not exact:
        return _Lengths({}, "", "")
    remark = " Edges without a weight count as 1." if len(exact) < len(shown) else ""
    return _Lengths(dict.fromkeys(shown, Decimal(1)) | exact, unit, remark)


def _network(graph: Graph, lines: list[_Line], lengths: _Lengths) -> Graph:
    """With the lightest visible line from each vertex to each other one."""
    for i, ((tail, head, arrows, looks), _) in enumerate(lines):
        weight = lengths.of.get(i, 1)
        for u, v in [(tail, head), (head, tail)][: 1 if arrows == 1 else 2]:
            is_lighter = not graph.has_edge(u, v) or weight < graph[u][v]["weight"]
            if is_lighter and not looks.get("invisible"):
                graph.add_edge(u, v, weight=weight, line=i)
    return graph


def _shortest_path(
    lines: list[_Line], start: str, end: str, labels: Mapping[str, str]
) -> tuple[list[int], str]:
    lengths, ends = _lengths(lines), f"from {labels[start]} to {labels[end]}"
    graph = _network(nx.DiGraph(), lines, lengths)
    graph.add_nodes_from((start, end))
    if not nx.has_path(graph, start, end):
        is_connected = nx.has_path(graph.to_undirected(as_view=True), start, end)
        return [], f"There is no path {ends}{' that follows the arrows' * is_connected}."
    # A negative cycle matters only if it lies on the way.
    on_the_way = {start, *nx.descendants(graph, start)} & {end, *nx.ancestors(graph, end)}
    graph.remove_nodes_from(set(graph) - on_the_way)
    is_negative = any(length < 0 for length in lengths.of.values())
    try:
        path = (nx.bellman_ford_path if is_negative else nx.dijkstra_path)(graph, start, end)
    except nx.NetworkXUnbounded:
        return [], f"No path {ends} is shortest: on the way, a round trip has negative length."
    marked = [graph[u][v]["line"] for u, v in pairwise(path)]
    length = counted(len(marked), "edge")
    length = f"length {lengths.total(marked)}, in {length}" if lengths.of else length
    way = f" ({' → '.join(labels[name] for name in path)})" if 2 < len(path) <= _MOST_NAMED else ""
    return marked, f"A shortest path {ends} has {length}{way}.{lengths.remark}"


def _spanning_tree(lines: list[_Line], source: Source) -> tuple[list[int], str]:
    lengths = _lengths(lines)
    graph = _network(nx.Graph(), lines, lengths)
    marked = [data["line"] for *_, data in nx.minimum_spanning_edges(graph)]
    vertices = (data for _, data in source.graph.nodes(data=True))
    shown = sum(not data.get("invisible") for data in vertices)
    parts = max(shown, len(graph)) - len(marked)
    said = counted(len(marked), "edge")
    said = f"weight {lengths.total(marked)}, in {said}" if lengths.of else said
    what = f"{'minimum ' * bool(lengths.of)}spanning {'forest' if parts > 1 else 'tree'}"
    remarks = [
        f" The graph has {parts:,} separate parts." * (parts > 1),
        " Arrows play no part." * any(edge.arrows == 1 for edge, _ in lines),
        lengths.remark if lengths.of else " Without weights, each is a minimum one.",
    ]
    return marked, f"A {what} has {said}.{''.join(remarks)}"


def _kuratowski_subgraph(lines: list[_Line], labels: Mapping[str, str]) -> tuple[list[int], str]:
    graph: Graph = nx.Graph()
    graph.add_edges_from(
        (edge.tail, edge.head, {"line": i})
        for i, (edge, place) in enumerate(lines)
        if place == 0 and edge.tail != edge.head
    )
    if nx.is_planar(graph):
        return [], "The graph is planar, so it holds no K5 and no K3,3."
    found = _least_not_planar(graph)
    corners = [name for name in labels if name in found and found.degree[name] > 2]
    if len(corners) == 5:
        said = f"K5: {_listed(corners, labels)} are all joined to each other"
    else:
        paths = found.copy()
        paths.remove_nodes_from(corners[1:])
        near = nx.node_boundary(found, nx.node_connected_component(paths, corners[0]))
        sides = [[name for name in corners if (name in near) == side] for side in (False, True)]
        said = "K3,3: each of {} is joined to each of {}".format(
            *(_listed(s, labels) for s in sides)
        )
    by = ", by paths that share no other vertex" if len(found) > len(corners) else ""
    marked = [graph[u][v]["line"] for u, v in found.edges]
    return marked, f"The graph is not planar, since it holds a {said}{by}."


def _least_not_planar(graph: Graph) -> Graph:
    """A subgraph that is not planar, but is so without any one of its edges.

    NetworkX's own counterexample tests planarity once per edge, which takes minutes on a thousand
    edges. This drops them in halving batches, and those far from the busiest vertex first.
    """
    hub = max(graph, key=graph.degree.__getitem__)
    steps = nx.single_source_shortest_path_length(graph, hub)
    edges = sorted(graph.edges, key=lambda edge: sum(steps.get(end, len(graph)) for end in edge))
    batch = len(edges)
    while batch > 1:
        batch = (batch + 1) // 2
        for stop in range(len(edges), 0, -batch):
            rest = edges[: max(stop - batch, 0)] + edges[stop:]
            if not nx.is_planar(nx.from_edgelist(rest)):
                edges = rest
    found: Graph = nx.from_edgelist(edges)
    return found


def _listed(names: list[str], labels: Mapping[str, str]) -> str:
    return f"{', '.join(labels[name] for name in names[:-1])} and {labels[names[-1]]}"
