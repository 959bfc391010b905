"""From what a graph says about direction and rows, to the numbers that the rows are made from."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ..errors import OptionError
from ..model import Graph, Vertex, edges_between, label_of, oriented
from ..options import DIRECTIONS, known_direction
from ..problem import Flow

_SIDES = {"left": -1, "right": 1}


def flow_of(graph: Graph, direction: str | None = None, root: Vertex | None = None) -> Flow:
    """The caller's `direction` and `root` overrule the graph's own."""
    index = {vertex: i for i, vertex in enumerate(graph)}
    arcs, hidden, written, opposite = [], set(), [], []
    for u, v, data in graph.edges(data=True):
        edges = edges_between(data)
        shown = [edge for edge in edges if not edge.get("invisible")]
        ways = {oriented(u, v, edge) for edge in shown or edges}
        ends = [(index[tail], index[head]) for tail, head, arrows in ways if arrows == 1]
        if len(ends) == 1:
            arcs.append(ends[0])
            if not shown:
                hidden.add(ends[0])
        elif ends:
            opposite += sorted(ends)
        elif order := written_order(u, v, edges[0]):
            written.append((index[order[0]], index[order[1]]))

    facts = graph.graph
    top = _found(index, facts.get("root")) if root is None else _root(graph, index, root)
    own_direction = next((known for known in DIRECTIONS if known == facts.get("direction")), None)
    vertices = [data for _, data in graph.nodes(data=True)]
    names = [data.get("group") for data in vertices]
    numbers: dict[str, int] = {}
    return Flow(
        arcs=arcs,
        written=written,
        opposite=opposite,
        hidden_arcs=frozenset(hidden),
        neighbours=[[index[u] for u in graph.adj[v]] for v in graph],
        direction=own_direction if direction is None else known_direction(direction),
        direction_is_chosen=direction is not None,
        root=top,
        root_is_chosen=root is not None,
        start_mark=next((index[v] for v in graph if _marks_start(graph, v)), None),
        same_rank=[
            [i for v in row if (i := _found(index, v)) is not None]
            for row in _listed(facts.get("same_rank"))
            if isinstance(row, list | tuple)
        ],
        groups={
            v: numbers.setdefault(str(name), len(numbers))
            for v, name in enumerate(names)
            if name is not None
        },
        sides={
            v: _SIDES[side]
            for v, data in enumerate(vertices)
            if (side := str(data.get("side"))) in _SIDES
        },
    )


def written_order(u: Vertex, v: Vertex, edge: Mapping[str, Any]) -> tuple[Vertex, Vertex] | None:
    """An edge's ends as the text has them; or from its arrow, or None if nothing tells."""
    if (first := edge.get("written_from")) in (u, v):
        return (u, v) if first == u else (v, u)
    tail, head, arrows = oriented(u, v, edge)
    return (tail, head) if arrows == 1 else None


def _listed(value: object) -> Iterable[object]:
    return value if isinstance(value, list | tuple) else ()


def _found(index: Mapping[Hashable, int], vertex: object) -> int | None:
    try:
        return index.get(vertex)
    except TypeError:
        return None


def _root(graph: Graph, index: Mapping[Hashable, int], root: Vertex) -> int:
    """The vertex itself, or else the one vertex that has this text for its name or its label."""
    found = _found(index, root)
    if found is not None:
        return found
    meant = [v for v in graph if root in (str(v), label_of(graph, v))] if type(root) is str else []
    if len(meant) != 1:
        name = repr(root[:40]) if isinstance(root, str) else f"this {type(root).__name__}"
        raise OptionError(f"root must be a vertex, and {name} is none")
    return index[meant[0]]


def _marks_start(graph: Graph, vertex: Vertex) -> bool:
    """Whether it is the dot, or the nothing, from which an arrow shows an automaton's start."""
    data = graph.nodes[vertex]
    is_blank = data.get("look") == "point" or data.get("invisible") or data.get("label") == ""
    heads = [edge.get("head") for edge in graph.adj[vertex].values()]
    return bool(is_blank) and len(heads) == 1 and heads[0] not in (None, vertex)
