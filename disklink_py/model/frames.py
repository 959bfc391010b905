"""A graph's frames in numbers, and its vertices as they look among frames."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..geometry.frames import Nesting
from ..geometry.predicates import Edges
from .parts import Graph

_DOT = {"label": "", "look": "point", "form": "start"}


def frames_of(graph: Graph) -> Mapping[str, Mapping[str, Any]]:
    frames = graph.graph.get("frames")
    return frames if isinstance(frames, Mapping) else {}


def nesting_of(graph: Graph, edges: Edges, wanted: Container[str] | None = None) -> Nesting:
    """Of all frames, or of the `wanted` ones as if there were no others.

    Vertices are numbered in the graph's order, and `edges` are its edges in those numbers.
    """
    frames, vertices = frames_of(graph), [data for _, data in graph.nodes(data=True)]
    children: dict[str | None, list[str]] = {}
    for name, frame in frames.items():
        children.setdefault(frame.get("parent"), []).append(name)
    names: list[str] = []
    parents: list[int | None] = []
    nearest: dict[str | None, int | None] = {None: None}
    pending = children.get(None, [])[::-1]
    while pending:
        name = pending.pop()
        nearest[name] = nearest[frames[name].get("parent")]
        if wanted is None or name in wanted:
            parents.append(nearest[name])
            nearest[name] = len(names)
            names.append(name)
        pending += children.get(name, [])[::-1]
    if not names:
        return Nesting()
    homes = {v: nearest.get(data.get("frame")) for v, data in enumerate(vertices)}
    nesting = Nesting(names, parents, {v: f for v, f in homes.items() if f is not None})
    return _with_ends(nesting, graph, edges, vertices)


def _with_ends(
    nesting: Nesting, graph: Graph, edges: Edges, vertices: Sequence[Mapping[str, Any]]
) -> Nesting:
    frames, listed = frames_of(graph), list(graph)
    shown = {name: f for f, name in enumerate(nesting.names) if not frames[name].get("invisible")}
    own = {
        v: data["frame"]
        for v, data in enumerate(vertices)
        if data.get("is_frame") and data.get("frame") in shown
    }
    bodiless = {v for v in own if not vertices[v].get("loops")}
    ends = {}
    for e, pair in enumerate(edges):
        asked = graph[listed[pair[0]]][listed[pair[1]]].get("ends_on") or ()
        stops = []
        for v, other in (pair, pair[::-1]):
            between = set(nesting.around(v)) - set(nesting.around(other))
            met = between & {shown.get(name) for name in (own.get(v), *asked)}
            stops.append(min(met, default=None))
            if not met:
                bodiless.discard(v)
        if stops != [None, None]:
            ends[e] = stops[0], stops[1]
    return replace(nesting, ends=ends, bodiless=frozenset(bodiless))


def among_frames(graph: Graph, nesting: Nesting) -> Graph:
    """The graph as it is sized and painted.

    A frame shows its members' group and its own name. Its vertex is left as a dot, where edges
    lead from it to the members, or with its name, if it has loops.
    """
    if not nesting.names:
        return graph
    framed = graph.copy()
    names = set(nesting.names)
    for v, (_, data) in enumerate(framed.nodes(data=True)):
        if "frame" in data:
            data.pop("group", None)
            if data["frame"] in names and data.get("is_frame") and not data.get("loops"):
                note = {key: data[key] for key in ("note", "note_side") if key in data}
                data.clear()
                data.update(note, **({"invisible": True} if v in nesting.bodiless else _DOT))
    return framed
