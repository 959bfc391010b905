"""A drawing as the plain values that every writer needs."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from ...geometry.predicates import Point
from ...model import Graph, Vertex, edges_between, label_of, loops_at, oriented
from ...model.fields import direction_of
from ...placed import PlacedGraph
from ...text.colors import hex_color
from ...text.measure import writable
from ...text.numbers import number
from ..saved_parts import EDGE_TEXTS


@dataclass(frozen=True)
class Node:
    vertex: Vertex
    id: str
    label: str
    x: int
    y: int
    color: str | None
    more: dict[str, Any]
    """Those of a saved drawing's `VERTEX_KEYS` that it has."""


@dataclass(frozen=True)
class Link:
    """An edge or a loop. With one arrowhead, it points at the target."""

    source: Node
    target: Node
    record: dict[str, Any]
    """Any of `arrows`, `weight`, the `EDGE_TEXTS`, `color`, `width`, `dash`, `invisible`."""
    bends: list[Point]
    """Those of its pair, on the way from the source to the target."""
    among: tuple[int, int] = (0, 1)
    """Its place among the edges of its pair, from 0, and their number."""

    @property
    def arrows(self) -> int:
        return int(self.record.get("arrows", 0))


class Exported:
    """The parts of a drawing. Ids differ even where the vertices print alike, as 1 and "1" do."""

    def __init__(self, drawing: PlacedGraph, clean: Callable[[str], str] = writable) -> None:
        self.graph, self._clean, self._drawing = drawing.graph, clean, drawing
        self.name = writable(str(self.graph.graph.get("name") or ""))
        self.nodes = {vertex: self._node(drawing, vertex, id) for vertex, id in self._ids()}

    def pairs(self) -> Iterator[tuple[Link, list[Link]]]:
        """Each joined pair as one link, with its edges, in an order that keeps children's order."""
        for u, v, data in _in_order(self.graph):
            pair = self._link(u, v, data)
            each = edges_between(data)
            links = (self._link(u, v, edge, (i, len(each))) for i, edge in enumerate(each))
            yield pair, [pair] if each[0] is data else list(links)

    def loops(self, vertex: Vertex) -> list[Link]:
        return [self._link(vertex, vertex, loop) for loop in loops_at(self.graph.nodes[vertex])]

    def links(self) -> list[Link]:
        """Every edge, then every loop."""
        edges = [link for _, links in self.pairs() for link in links]
        return edges + [loop for vertex in self.nodes for loop in self.loops(vertex)]

    def arrangement(self, id_of: Callable[[Node], object] = lambda node: node.id) -> dict[str, Any]:
        """What the graph has of `direction`, `root` and `same_rank`."""
        about, nodes = self.graph.graph, self.nodes
        rows = about.get("same_rank") or ()
        return present(
            direction=direction_of(about.get("direction")),
            root=id_of(nodes[about["root"]]) if about.get("root") in self.graph else None,
            same_rank=[[id_of(nodes[v]) for v in row if v in nodes] for row in rows] or None,
        )

    def _ids(self) -> Iterator[tuple[Vertex, str]]:
        names = [self._clean(str(vertex)) for vertex in self.graph]
        reserved, used = set(names), set[str]()
        for vertex, name in zip(self.graph, names, strict=True):
            if name in used:
                name += f" ({len(used) + 1})"
                while name in reserved or name in used:
                    name += "'"
            used.add(name)
            yield vertex, name

    def _text(self, value: object) -> str | None:
        return None if value is None else self._clean(str(value)) or None

    def _node(self, drawing: PlacedGraph, vertex: Vertex, id: str) -> Node:
        get = self.graph.nodes[vertex].get
        more = present(
            group=self._text(get("group")),
            look=get("look") if get("look") in ("double", "point") else None,
            side=get("side") if get("side") in ("left", "right") else None,
            invisible=bool(get("invisible")) or None,
            box=None if drawing.boxes is None else drawing.boxes[vertex],
        )
        label = self._clean(label_of(self.graph, vertex))
        return Node(vertex, id, label, *drawing.pos[vertex], hex_color(get("color")), more)

    def _link(
        self, u: Vertex, v: Vertex, data: Mapping[str, Any], among: tuple[int, int] = (0, 1)
    ) -> Link:
        tail, head, arrows = oriented(u, v, data)
        get = data.get
        record = data and present(
            arrows=arrows or None,
            weight=_plain_number(get("weight")),
            **{key: self._text(get(key)) for key in EDGE_TEXTS},
            color=hex_color(get("color")),
            width=_plain_number(get("width")),
            dash=get("dash") if get("dash") in ("dashed", "dotted") else None,
            invisible=bool(get("invisible")) or None,
        )
        bends = bends_between(tail, head, self._drawing)
        return Link(self.nodes[tail], self.nodes[head], dict(record), bends, among)


def bends_between(u: Vertex, v: Vertex, drawing: PlacedGraph) -> list[Point]:
    """The bends on the way from u to v."""
    return list(drawing.bends.get((u, v)) or reversed(drawing.bends.get((v, u), ())))


def present(**values: Any) -> dict[str, Any]:
    """Those of the values that are not None."""
    return {key: value for key, value in values.items() if value is not None}


def _plain_number(value: object) -> float | None:
    if isinstance(value, Integral):
        return int(value)
    return number(float(value) if isinstance(value, Real | Decimal) else value)


def _in_order(graph: Graph) -> list[tuple[Vertex, Vertex, Mapping[str, Any]]]:
    """`graph.edges`, so ordered that adding them gives each vertex its neighbours in their order.

    An edge is due when it is the next at both its ends. A graph that was built edge by edge always
    has one that is; in any other, what is left over comes last.
    """
    left = {frozenset(edge[:2]): edge for edge in graph.edges(data=True)}
    waiting = {v: deque(u for u in graph.adj[v] if u != v) for v in graph}
    ordered, ready = [], list(graph)[::-1]
    while ready:
        v = ready[-1]
        if waiting[v] and waiting[u := waiting[v][0]][0] == v:
            waiting[u].popleft()
            waiting[v].popleft()
            ordered.append(left.pop(frozenset((u, v))))
            ready.insert(-1, u)
        else:
            ready.pop()
    return ordered + list(left.values())
