"""From what a graph says about frames, rows and texts, to the numbers that `diagram` works with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..model import Graph, Vertex, edges_between, oriented
from ..model.cells import ports_of
from ..model.frames import among_frames, frames_of, nesting_of
from ..problem import Diagram, Framed, Link, Problem
from ..sizes import box_sizes, census_of, core_sizes, note_size, passages_of, title_size
from ..text.values import Shown, painted, texts_of
from .flow import written_order


def as_diagram(graph: Graph, problem: Problem) -> Problem:
    """The problem with its boxes, and all else that `diagram` must know."""
    assert problem.flow is not None
    flow, nesting = problem.flow, nesting_of(graph, problem.edges)
    index = {vertex: i for i, vertex in enumerate(graph)}
    sized, frames = among_frames(graph, nesting), frames_of(graph)
    boxes, shown = (
        box_sizes(sized, problem.radius, flow.direction or "down", True),
        census_of(graph).shown(True),
    )
    first_kind = set(
        graph.graph.get("first_kind", ()) if flow.direction_is_chosen and flow.root is None else ()
    )
    notes = {}
    for v, (_, data) in enumerate(graph.nodes(data=True)):
        is_frame = data.get("is_frame") and not data.get("loops")  # Its note stands outside it.
        if not is_frame and (size := note_size(data)):
            notes[v] = -1 if data.get("note_side") == "left" else 1, size
    diagram = Diagram(
        links=[
            _link(u, v, data, index, shown, first_kind) for u, v, data in graph.edges(data=True)
        ],
        cores=core_sizes(sized, flow.direction or "down"),
        nesting=nesting,
        frames=[_framed(frames[name]) for name in nesting.names],
        notes=notes,
        fields={(index[u], index[v]): place for u, v, place in _fields(graph)},
        first_row=[index[v] for v in graph.graph.get("first_row", ()) if v in index],
        last_row=[index[v] for v in graph.graph.get("last_row", ()) if v in index],
    )
    if first_kind:
        kinds = (
            [i for v, i in index.items() if graph[v] and (v in first_kind) == is_first]
            for is_first in (True, False)
        )
        problem = replace(problem, flow=replace(flow, same_rank=[*flow.same_rank, *kinds]))
    return replace(problem, boxes=[boxes[vertex] for vertex in graph], diagram=diagram)


def _fields(graph: Graph) -> Iterator[tuple[Vertex, Vertex, int]]:
    ports = {v: ports_of(data["text"]) for v, data in graph.nodes(data=True) if "text" in data}
    for u, v, data in graph.edges(data=True) if ports else ():
        tail, head, _ = oriented(u, v, edge := edges_between(data)[0])
        for end, other, key in (tail, head, "tail_port"), (head, tail, "head_port"):
            if edge.get(key) in ports.get(end, ()):
                yield end, other, ports[end].index(edge[key])


def _framed(frame: Mapping[str, Any]) -> Framed:
    is_visible = not frame.get("invisible")
    title = title_size(frame) if is_visible else None
    return Framed(title, frame.get("direction"), bool(frame.get("may_turn")), is_visible)


def _link(
    u: Vertex,
    v: Vertex,
    data: Mapping[str, Any],
    index: Mapping[Vertex, int],
    shown: Shown,
    first_kind: set[Vertex],
) -> Link:
    edges = edges_between(data)
    ranking: Sequence[Mapping[str, Any]] = [edge for edge in edges if not edge.get("is_free")]
    written = written_order(u, v, (ranking or edges)[0])
    if written is None and (u in first_kind) != (v in first_kind):
        written = (u, v) if u in first_kind else (v, u)
    visible = painted(edges)
    ways = (oriented(u, v, edge) for edge in visible)
    spread, passages = passages_of(visible, shown)
    return Link(
        written=None if written is None else (index[written[0]], index[written[1]]),
        rows=max((edge.get("rows", 1) for edge in ranking), default=None),
        is_mutual=len({written_order(u, v, edge) for edge in ranking} - {None}) > 1,
        heads=tuple({index[end] for tail, head, arrows in ways for end in (head, tail)[:arrows]}),
        is_visible=bool(visible),
        spread=spread,
        passages=passages,
        is_rigid=len(visible) > 1 or any(any(texts_of(edge, shown)[::2]) for edge in visible),
    )
