"""A drawing as the plain values that every writer needs."""

from __future__ import annotations

import json
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from ...geometry.frames import Nesting, Rect
from ...geometry.predicates import Point
from ...model import Graph, Vertex, edges_between, label_of, loops_at, oriented
from ...model.fields import direction_of
from ...model.frames import frames_of, nesting_of
from ...placed import PlacedGraph
from ...text.colors import hex_color
from ...text.measure import writable
from ...text.numbers import number
from ..saved_extras import AT_EDGES, AT_THE_GRAPH, AT_VERTICES, VERTEX_LISTS, picked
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
    extras: dict[str, Any]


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
    extras: dict[str, Any] = field(default_factory=dict)
    stops: tuple[int | None, int | None] = (None, None)
    """For its source and its target, the frame at which it stops short, by its place in the table.
    """

    @property
    def arrows(self) -> int:
        return int(self.record.get("arrows", 0))


class Exported:
    """The parts of a drawing. Ids differ even where the vertices print alike, as 1 and "1" do."""

    def __init__(self, drawing: PlacedGraph, clean: Callable[[str], str] = writable) -> None:
        self.graph, self._clean, self._drawing = drawing.graph, clean, drawing
        self.name = writable(str(self.graph.graph.get("name") or ""))
        self.nesting, self._stops = _nesting_in(drawing)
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

    def extras(self, id_of: Callable[[Node], object] = lambda node: node.id) -> dict[str, Any]:
        """The graph's title, its lists of vertices, and its frames with their boxes."""
        about, nodes = self.graph.graph, self.nodes
        lists = picked(about, VERTEX_LISTS).items()
        frames = {name: dict(frame) for name, frame in frames_of(self.graph).items()}
        for name, box in self._drawing.frames.items():
            frames[name] |= present(box=box, title_box=getattr(box, "title", None))
        return {
            **picked(about, AT_THE_GRAPH),
            **{key: [id_of(nodes[v]) for v in listed if v in nodes] for key, listed in lists},
            **present(frames=frames or None),
        }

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
        extras = picked(self.graph.nodes[vertex], AT_VERTICES)
        return Node(vertex, id, label, *drawing.pos[vertex], hex_color(get("color")), more, extras)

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
        has_extras = data or self._drawing.values
        extras = self._extras(tail, head, data, is_first=not among[0]) if has_extras else {}
        stops = self._stops.get((tail, head)), self._stops.get((head, tail))
        if len(stops) - stops.count(None) > len(bends):  # It has found no way to them.
            stops = None, None
        return Link(self.nodes[tail], self.nodes[head], dict(record), bends, among, extras, stops)

    def _extras(
        self, tail: Vertex, head: Vertex, data: Mapping[str, Any], is_first: bool
    ) -> dict[str, Any]:
        extras, pos = picked(data, AT_EDGES), self._drawing.pos
        if "written_from" in data:
            extras["written_from"] = "source" if data["written_from"] == tail else "target"
        if is_first and (box := value_between(tail, head, self._drawing)):
            corner = 2 * [*map(min, pos[tail], pos[head])]
            extras["value_box"] = [side - c for side, c in zip(box, corner, strict=True)]
        return extras


def _nesting_in(drawing: PlacedGraph) -> tuple[Nesting, dict[tuple[Vertex, Vertex], int]]:
    """Of the drawing's frames; and for each (u, v), the frame at which it stops short of u."""
    graph = drawing.graph
    if not drawing.frames:
        return Nesting(), {}
    index, pairs = {vertex: i for i, vertex in enumerate(graph)}, list(graph.edges)
    nesting = nesting_of(graph, [(index[u], index[v]) for u, v in pairs], drawing.frames)
    places = {name: place for place, name in enumerate(frames_of(graph))}
    return nesting, {
        pair: places[nesting.names[frame]]
        for e, frames in nesting.ends.items()
        for pair, frame in zip((pairs[e], pairs[e][::-1]), frames, strict=True)
        if frame is not None
    }


def bends_between(u: Vertex, v: Vertex, drawing: PlacedGraph) -> list[Point]:
    """The bends on the way from u to v."""
    return list(drawing.bends.get((u, v)) or reversed(drawing.bends.get((v, u), ())))


def value_between(u: Vertex, v: Vertex, drawing: PlacedGraph) -> Rect | None:
    return drawing.values.get((u, v)) or drawing.values.get((v, u))


def as_json(value: object) -> str:
    """With escapes only if there is a character that not every file can hold."""
    text = json.dumps(value, ensure_ascii=False)
    return text if writable(text) == text else json.dumps(value)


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
