"""From any NetworkX graph or list of pairs to the model, and back to a multigraph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

import networkx as nx

from ..errors import DiskLinkError
from ..text.numbers import number
from .fields import EDGE_FIELDS, edge_style, vertex_style
from .graphviz.carried import Carried
from .kinds import add_first_kind
from .lines import DRAWN_AS, drawn_lines
from .omissions import Omissions, bends_notes, left_out_of
from .parts import Graph, GraphLike, Vertex, edges_between, in_fixed_order, loops_at, oriented
from .repeats import Repeats, turned
from .vetting import vet

Arc: TypeAlias = tuple[Vertex, Vertex, Mapping[str, Any]]

_CHECKED_AT_VERTICES = ("look", "side", "outline", "invisible")
_CHECKED_AT_EDGES = ("width", "dash", "invisible")
"""The model's own keys, whose values its users trust: one that is not understood is left behind."""


def simple_graph(source: GraphLike) -> Graph:
    """A private copy of any NetworkX graph or iterable of pairs, ready for a new drawing.

    The lines that a file drew for the edges stay behind, with a note if they bend.
    """
    graph = _converted(source)
    if isinstance(source, nx.Graph):
        graph.graph["notes"] += bends_notes(source)
    return graph


def _converted(source: GraphLike) -> Graph:
    graph: Graph = nx.Graph()
    repeats, omissions = Repeats(), Omissions()
    if isinstance(source, nx.Graph):
        graph.graph.update(source.graph)
        graph.add_nodes_from(source.nodes(data=True))
        carried = Carried(graph, omissions)
        carried.add_to_graph()
        _style_vertices(graph, carried)
        _add_edges(graph, _arcs(source), source.is_directed(), carried, repeats)
        if not source.is_directed():
            _order_neighbours(graph, source)
        _add_kinds(graph)
    else:
        arcs = _pairs(source)
        _add_edges(graph, arcs, False, Carried(graph, omissions), repeats)
        if not any(u == v or "head" in data for u, v, data in arcs):
            add_first_kind(graph, {u for u, _, _ in arcs})
    vet(graph)
    earlier = graph.graph.get("notes")
    notes = earlier if isinstance(earlier, list) else []
    omissions.add(*left_out_of(graph))
    left_out = [note for note in omissions.notes() if note not in notes]
    graph.graph["notes"] = notes + left_out + repeats.notes()
    return graph


def multigraph(source: GraphLike) -> nx.MultiGraph[Any]:
    """A NetworkX multigraph with every loop and parallel edge as an edge of its own.

    If all edges have arrows it is a `MultiDiGraph`, where an edge with two arrowheads is an arc
    each way, both marked `both`. Otherwise it is a `MultiGraph`, with arrows as in the model.
    """
    graph = _converted(source)
    for u, v, line in drawn_lines(source) if isinstance(source, nx.Graph) else ():
        owner: Any = graph.nodes[u] if u == v else edges_between(graph[u][v])[0]
        owner[DRAWN_AS] = (*owner.get(DRAWN_AS, ()), line)
    edges = [(u, v, e) for u, v, data in graph.edges(data=True) for e in edges_between(data)]
    edges += [(v, v, loop) for v, data in graph.nodes(data=True) for loop in loops_at(data)]
    directed = bool(edges) and all(oriented(*edge)[2] for edge in edges)
    whole: nx.MultiGraph[Any] = nx.MultiDiGraph() if directed else nx.MultiGraph()
    whole.graph.update(graph.graph)
    whole.add_nodes_from((v, _without(data, "loops")) for v, data in graph.nodes(data=True))
    for u, v, data in edges:
        tail, head, arrows = oriented(u, v, data)
        own = _without(data, "key", "head") if directed else _without(data, "key")
        arcs = [(tail, head, own)]
        if directed and arrows == 2 and u != v:
            arcs.append((head, tail, turned(own)))
        for start, end, attributes in arcs:
            key = data["key"] if isinstance(data.get("key"), str) else None
            taken = key is not None and whole.has_edge(start, end, key)
            added: Any = whole.add_edge(start, end, None if taken else key)
            whole[start][end][added].update(attributes)
    return whole


def _without(data: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in data.items() if key not in keys}


def _restyled(
    data: Mapping[str, Any], style: dict[str, Any], checked: tuple[str, ...]
) -> dict[str, Any]:
    """The user's own attributes, and the model's that they imply."""
    dropped = (key for key in checked if key in data and not _is_usual(key, data[key]))
    return {**style, **_without(data, *dropped)}


def _is_usual(key: str, value: object) -> bool:
    """Whether a value says what its absence would, so that no style has it."""
    return isinstance(value, int | float) and (key, value) in (("width", 1), ("invisible", False))


def _is_edge_list(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(edge, Mapping) for edge in value)


def _style_vertices(graph: Graph, carried: Carried) -> None:
    defaults = carried.defaults["node"]
    for vertex, data in graph.nodes(data=True):
        if data or defaults:
            styled = _restyled(data, vertex_style({**defaults, **data}), _CHECKED_AT_VERTICES)
            if carried.concerns(data, "node"):
                carried.add_to_vertex(vertex, styled, data)
            loops = styled.pop("loops", None)
            styled.pop(DRAWN_AS, None)
            if loops and _is_edge_list(loops):
                styled["loops"] = [_styled_edge(loop, {}) for loop in loops]
            data.clear()
            data.update(styled)


def _styled_edge(data: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any]:
    if not defaults and EDGE_FIELDS.isdisjoint(data) and "parallel" not in data:
        return dict(data)
    return _restyled(data, edge_style({**defaults, **data}), (*_CHECKED_AT_EDGES, "parallel"))


def _arcs(source: Graph) -> Iterator[Arc]:
    """The edges. A key that names an edge of a multigraph tells it from the others."""
    if isinstance(source, nx.MultiGraph):
        for u, v, key, data in source.edges(keys=True, data=True):
            yield u, v, {"key": key, **data} if isinstance(key, str) else data
    else:
        yield from source.edges(data=True)


def _add_edges(
    graph: Graph, arcs: Iterable[Arc], directed: bool, carried: Carried, repeats: Repeats
) -> None:
    defaults = carried.defaults["edge"]
    place = {vertex: i for i, vertex in enumerate(graph)}
    for u, v, data in arcs:
        backward = place.setdefault(u, len(place)) > place.setdefault(v, len(place))
        edge = _styled_edge(data, defaults)
        edge.pop(DRAWN_AS, None)
        if (edge or defaults) and carried.concerns(edge, "edge"):
            carried.add_to_edge(edge)
        if directed:
            carried.add_to_arc(u, v, edge)
        # The labels at the ends were given for (u, v), and the model may see the edge as (v, u).
        has_one_head = "head" in edge and not edge.get("both")
        if (directed and edge["head"] != v) if has_one_head else backward:
            edge = turned(edge)
        if u == v:
            graph.add_node(u)
            repeats.add_loop(graph.nodes[u], edge)
        elif not graph.has_edge(u, v):
            if data.get("parallel") and _is_edge_list(data["parallel"]):
                edge["parallel"] = [_styled_edge(each, {}) for each in data["parallel"]]
            graph.add_edges_from([(u, v, edge)])
        else:
            repeats.add_parallel(graph[u][v], edge)


def _order_neighbours(graph: Graph, source: Graph) -> None:
    """Adding edges one by one puts a vertex's earlier neighbours first, whatever their order."""
    for (vertex, neighbours), (_, given) in zip(graph.adjacency(), source.adjacency(), strict=True):
        for other in given:
            if other != vertex:
                neighbours[other] = neighbours.pop(other)


def _add_kinds(graph: Graph) -> None:
    """NetworkX marks the two kinds of vertex with `bipartite`."""
    kinds = ((v, data["bipartite"]) for v, data in graph.nodes(data=True) if "bipartite" in data)
    graph.graph.setdefault("first_kind", [vertex for vertex, kind in kinds if number(kind) == 0])


def _pairs(source: object) -> list[Arc]:
    if isinstance(source, str | bytes | Mapping) or not isinstance(source, Iterable):
        raise DiskLinkError(
            f"expected a NetworkX graph or pairs of vertices, not {type(source).__name__}; "
            "use read() for a path and parse() for text"
        )
    items = in_fixed_order(source)
    arcs = []
    for place, item in enumerate(items, 1):
        try:
            u, v, *rest = in_fixed_order(item)
            hash((u, v))
        except (TypeError, ValueError):
            u, v, rest = None, None, []
        if u is None or v is None or len(rest) > 1 or isinstance(item, str | bytes):
            raise DiskLinkError(f"item {place} is not a pair of vertices: {item!r:.60}")
        extra = rest[0] if rest else {}
        arcs.append((u, v, extra if isinstance(extra, Mapping) else {"weight": extra}))
    return arcs
