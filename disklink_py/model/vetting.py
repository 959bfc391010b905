"""Keeps of a graph's frames, rows and looks only what makes sense, so that others can trust it.

A caller may set them by hand, or have keys of the same names that mean something else.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cache
from itertools import chain
from typing import Any, TypeAlias

from ..errors import DiskLinkError
from ..text.colors import hex_color
from ..text.numbers import number
from .cells import ports_of, vetted_cell
from .fields import direction_of
from .forms import FORMS, MARKS
from .kinds import parts_in_two
from .nesting import MAX_DEPTH, Frames, can_end_on, settle_parents
from .parts import (
    MOST_ROWS,
    Graph,
    Vertex,
    in_fixed_order,
    keys_at_edges,
    label_of,
    loops_at,
    oriented,
)

Rules: TypeAlias = Mapping[str, Callable[[Any], object]]
"""For each key, what gives its value as the model has it, or None."""

_COLLECTIONS = (list, tuple, set, frozenset)


def _one_of(*words: str) -> Callable[[Any], object]:
    return lambda value: value if isinstance(value, str) and value in words else None


def _text(value: object) -> str | None:
    return value if isinstance(value, str) and value.strip() else None


def _switch(value: object) -> bool | None:
    return True if isinstance(value, int) and value == 1 else None


def _paint(value: object) -> str | None:
    return "none" if isinstance(value, str) and value == "none" else hex_color(value)


def _width(value: object) -> float | None:
    width = number(value)
    return width if width is not None and width > 0 and width != 1 else None


def _rows(value: object) -> int | None:
    rows = number(value)
    return rows if isinstance(rows, int) and 0 <= rows <= MOST_ROWS and rows != 1 else None


_OUTLINED: Rules = {
    "border": _paint,
    "border_width": _width,
    "dash": _one_of("dashed", "dotted"),
    "font_color": hex_color,
}
_AT_FRAMES: Rules = {
    "label": _text,
    "parent": lambda name: name if isinstance(name, str) else None,
    "color": _paint,
    **_OUTLINED,
    "invisible": _switch,
    "direction": direction_of,
    "may_turn": _switch,
}
_AT_VERTICES: Rules = {
    "is_frame": _switch,
    "form": _one_of(*FORMS),
    **_OUTLINED,
    "own_breaks": _switch,
    "note": _text,
    "note_side": _one_of("left", "right"),
}
_AT_EDGES: Rules = {
    "rows": _rows,
    "is_free": _switch,
    "head_mark": _one_of(*MARKS),
    "tail_mark": _one_of(*MARKS),
    "head_port": _text,
    "tail_port": _text,
    "font_color": hex_color,
}
_VERTEX_KEYS = frozenset([*_AT_VERTICES, "frame", "text"])
_EDGE_KEYS = frozenset([*_AT_EDGES, "written_from", "ends_on", "text"])


def vet(graph: Graph) -> None:
    """Take out what makes no sense. Lists and cells that stay are copies, and shared with none."""
    _vet_about(graph)
    frames, taken = graph.graph.get("frames", {}), set[str]()
    for vertex, data in graph.nodes(data=True):
        if not _VERTEX_KEYS.isdisjoint(data):
            _vet_vertex(data, frames, taken)
            if "text" in data:
                _keep(data, "text", vetted_cell(data["text"], label_of(graph, vertex)))
    ports = cache(lambda vertex: frozenset(ports_of(graph.nodes[vertex].get("text"))))
    keys = keys_at_edges(graph) & _EDGE_KEYS
    loops: Iterable[tuple[Vertex, Vertex, Any]]
    loops = ((v, v, loop) for v, data in graph.nodes(data=True) for loop in loops_at(data))
    for u, v, data in chain(graph.edges(data=True), loops) if keys else ():
        for edge in (data, *data.get("parallel", ())):
            if not keys.isdisjoint(edge):
                _vet_edge(u, v, edge, graph, ports)


def _keep(data: dict[str, Any], key: str, value: object) -> None:
    if value is None:
        data.pop(key, None)
    else:
        data[key] = value


def _apply(rules: Rules, data: dict[str, Any]) -> dict[str, Any]:
    for key in [key for key in data if key in rules]:
        _keep(data, key, rules[key](data[key]))
    return data


def _vet_about(graph: Graph) -> None:
    about = graph.graph

    def vertices(listed: Any) -> list[Vertex]:
        given: Iterable[Any] = in_fixed_order(listed) if isinstance(listed, _COLLECTIONS) else ()
        return [vertex for vertex in given if vertex in graph]

    if about.get("root") not in graph:
        about.pop("root", None)
    if isinstance(rows := about.pop("same_rank", None), list | tuple):
        about["same_rank"] = [vertices(row) for row in rows if isinstance(row, _COLLECTIONS)]
    first, last, kind = (
        dict.fromkeys(vertices(about.get(key))) for key in ("first_row", "last_row", "first_kind")
    )
    _keep(about, "first_row", list(first) or None)
    _keep(about, "last_row", [vertex for vertex in last if vertex not in first] or None)
    is_kind = 0 < len(kind) < len(graph) and parts_in_two(graph, kind.keys())
    _keep(about, "first_kind", list(kind) if is_kind else None)
    _keep(about, "frames", _frames(about.get("frames")) or None)
    title = _text(about.get("title"))
    _keep(about, "title", title)
    _keep(about, "title_text", vetted_cell(about.get("title_text"), title))
    _keep(about, "title_below", title and _switch(about.get("title_below")))


def _frames(given: object) -> Frames:
    frames = {
        name: _apply(_AT_FRAMES, {key: data[key] for key in _AT_FRAMES if key in data})
        for name, data in (given.items() if isinstance(given, Mapping) else ())
        if isinstance(name, str) and isinstance(data, Mapping)
    }
    if settle_parents(frames) > MAX_DEPTH:
        raise DiskLinkError(f"the frames nest deeper than the limit of {MAX_DEPTH}")
    return frames


def _vet_vertex(data: dict[str, Any], frames: Frames, taken: set[str]) -> None:
    """`taken` has the frames that some vertex already stands for."""
    _apply(_AT_VERTICES, data)
    frame = data.get("frame")
    if not isinstance(frame, str) or frame not in frames:
        data.pop("frame", None)
        data.pop("is_frame", None)
    elif frame in taken:
        data.pop("is_frame", None)
    elif "is_frame" in data:
        taken.add(frame)
    if "note" not in data:
        data.pop("note_side", None)


def _vet_edge(
    u: Vertex, v: Vertex, edge: Any, graph: Graph, ports: Callable[[Vertex], frozenset[str]]
) -> None:
    _apply(_AT_EDGES, edge)
    first = edge.get("written_from")
    if u == v or not isinstance(first, Hashable) or first not in (u, v):
        edge.pop("written_from", None)
    if "text" in edge:
        text = vetted_cell(edge["text"], edge.get("label"))
        _keep(edge, "text", text if text and "lines" in text else None)
    if "ends_on" in edge:
        _keep(edge, "ends_on", _ends_on(edge["ends_on"], u, v, graph) or None)
    if "tail_port" in edge or "head_port" in edge:
        for key, end in zip(("tail_port", "head_port"), oriented(u, v, edge), strict=False):
            if edge.get(key) not in ports(end):
                edge.pop(key, None)


def _ends_on(names: object, u: Vertex, v: Vertex, graph: Graph) -> list[str]:
    """At most one frame for each end."""
    frames, by_end = graph.graph.get("frames", {}), dict[bool, str]()
    homes = graph.nodes[u].get("frame"), graph.nodes[v].get("frame")
    for name in names if isinstance(names, list | tuple) else ():
        if isinstance(name, str) and can_end_on(frames, name, homes):
            by_end.setdefault(can_end_on(frames, name, (homes[0], None)), name)
    return list(by_end.values())
