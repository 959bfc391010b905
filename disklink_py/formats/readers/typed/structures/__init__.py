"""JSON and notations like it: finds the graph in a piece of data."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from .....errors import ReadError
from .....model.fields import direction_of
from .....text.numbers import is_count
from ....builder import NO_EDGES, Builder
from ....values import quoted, text_of, word_list
from ... import literals
from ...literals import Fields, line_of
from .. import losses
from ..rows import brackets
from ..rows.lines import Line
from . import data_frames, dictionaries, entries, hierarchies, nested_lists, records
from .fields import ends_of, flat
from .nested_lists import is_flat

_LINES_UP_TO = 5_000_000
"""Characters of JSON that are worth reading again slowly, to find a fault's line."""
_SAVED = re.compile(r'"format"\s*:\s*"disklink"')
_VERTEX_KEYS = word_list("nodes vertices nodedataarray node_list")
_EDGE_KEYS = word_list("edges links arcs relationships connections linkdataarray edge_list")
_WRAPPERS = ("elements", "graph", "network", "data", "graphs")

_DIRECTED = re.compile(r"(?i)\b(?:multi)?digraph\b|\bdirected ?= ?true")
_NO_CODE = re.compile(r"""(?m)^(?:import|from) .*|"[^"\n]*"|'[^'\n]*'|#.*""")
_OTHER_CALL = re.compile(r"(?:\w+ ?= ?)?(?![\w.]*\badd_(?:edge|node)\()[\w.]+\([^()\[\]{}]*\)")
"""A line of a program that holds no data."""


class _Parts(NamedTuple):
    vertices: list[Any]
    edges: list[Any]


def read_lines(lines: list[Line], builder: Builder) -> bool:
    """Read typed lines if they are data in brackets."""
    if not brackets.is_data(lines, builder):
        return False
    code = "\n".join(text for _, text in lines if "raph" in text or "directed" in text)
    if _DIRECTED.search(_NO_CODE.sub("", code)):
        builder.assume_arrows()
    is_script = any(brackets.SCRIPT.match(text) for _, text in lines[:100])
    others = {line for line in lines if _OTHER_CALL.fullmatch(line[1])} if is_script else set()
    lines = [line for line in lines if line not in others] if others else lines
    parts, at = [], 1  # The lines keep their numbers, for messages.
    for line, text in lines:
        parts.append("\n" * (line - at) + text)
        at = line + text.count("\n")
    data = "".join(parts)
    if not re.search("['\"]", data):  # A word processor has curled them.
        data = re.sub("[‘“]([^‘’“”\n]*)[’”]", r'"\1"', data)
    read(data, builder)
    losses.note_words(sorted(others), builder, [r"^.*(?:Graph|_from)\(\w*\)"])
    return True


def read(text: str, builder: Builder) -> None:
    """Read JSON, or data in any notation like it."""

    def record(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(fields := dict(pairs)) < len(pairs):
            repeated = (key for key, value in pairs if fields[key] != value)
            builder.left_out(*(f"an earlier entry under {quoted(key)}" for key in repeated))
        return fields

    try:
        numbers = {"parse_int": str, "parse_float": literals.plain_number, "parse_constant": str}
        data = literals.strict_json(text, object_pairs_hook=record, **numbers)
    except ReadError:
        if _SAVED.search(text):
            raise
        data = literals.parse(text)
    if isinstance(data, dict) and data.get("format") == "disklink":
        from ... import saved

        saved.read(text, builder)
        return
    builder.keep_statements()
    try:
        _add(data, builder)
    except ReadError as error:
        if error.line is None and len(text) < _LINES_UP_TO:
            _add(literals.parse(text), Builder("json", builder.overrides))
        raise
    entries.note_lost(data, builder)


def _add(data: Any, builder: Builder) -> None:
    builder.attributes["format"] = "pairs"
    inner, wrapper = _unwrapped(data, builder)
    data = data_frames.as_records(inner, builder)
    if isinstance(data, list):
        nested_lists.add(data, wrapper, builder)
    elif not isinstance(data, dict):
        raise ReadError("expected a list or a dictionary", 1)
    elif data.get("hyperedges") or data.get("incidences"):
        cause = "this graph has hyperedges, which join more than two vertices and cannot be drawn"
        raise ReadError(cause, line_of(data.get("hyperedges") or data))
    elif (parts := _parts_of(data)) and not (parts.vertices and _is_tree(data, parts)):
        _add_parts(data, parts, wrapper in ("graph", "graphs"), builder)
    elif hierarchies.is_nested([data]):
        is_forest = {"name", "text", "id"}.isdisjoint(data)
        hierarchies.add_nested(parts.vertices if parts and is_forest else [data], builder)
    elif ends_of(data) and is_flat(data):
        records.add_edges([data], False, builder)
    else:
        dictionaries.add(data, wrapper, builder)


def _is_tree(data: dict[str, Any], parts: _Parts) -> bool:
    """Some tools call a record's children its "nodes"."""
    return not parts.edges and "nodes" in data and hierarchies.is_nested(parts.vertices)


def _parts_of(data: Any) -> _Parts | None:
    """The vertices and edges of an object that has them under the usual keys."""
    if not isinstance(data, dict):
        return None
    held = {key.lower(): value for key, value in data.items() if isinstance(value, list | dict)}
    vertices = next((held[key] for key in _VERTEX_KEYS if key in held), None)
    edges = next((held[key] for key in _EDGE_KEYS if key in held), None)
    # In an adjacency list, V and E are vertices like any other.
    if "e" in held and (_is_assigned(data) or (set(data) == {"V", "E"} and not is_flat(held["e"]))):
        vertices, edges = held.get("v"), held["e"]
    if vertices is None and edges is None:
        return None
    if isinstance(vertices, dict):
        vertices = [
            {**(value if isinstance(value, dict) else {"label": value}), "id": key}
            for key, value in vertices.items()
        ]
    return _Parts(vertices or [], _listed(edges) if isinstance(edges, dict) else edges or [])


def _listed(edges: dict[str, Any]) -> list[Any]:
    """Edges from records by their ids, or from neighbours by vertex."""
    if all(ends_of(flat(edge)) for edge in edges.values()):
        return list(edges.values())
    return [
        [u, v]
        for u, others in edges.items()
        for v in (others if isinstance(others, list | dict) else [others])
    ]


def _unwrapped(data: Any, builder: Builder) -> tuple[Any, str]:
    """The data inside wrappers such as {"graph": …} and adj = …, and the last wrapper's name."""
    wrapper = ""
    while isinstance(data, dict) and not _parts_of(data) and not hierarchies.is_nested([data]):
        if isinstance(data.get("style"), list):
            builder.left_out("the style sheet")
        held = {key: value for key, value in data.items() if isinstance(value, list | dict)}
        if _is_assigned(data) and any(held.values()):  # A caption such as Input: holds nothing.
            held = {key: value for key, value in held.items() if value}
        name = next((key for key in _WRAPPERS if key in held and not is_flat(held[key])), "")
        inner = held.get(name)
        if len(held) == 1 and (_is_assigned(data) or _is_hierarchy(*held.values())):
            ((wrapper, data),) = held.items()
        elif inner and (len(held) == 1 or _parts_of(inner) or _are_records(inner)):
            wrapper, data = name, inner
        else:
            break
    if _are_records(data) and all(map(_is_whole_graph, data)):
        data[:] = [data[builder.pick(len(data))]]  # A note has told of the others.
        return data[0], wrapper
    return data, wrapper


def _is_assigned(data: Any) -> bool:
    return isinstance(data, Fields) and data.assigned


def _is_hierarchy(data: Any) -> bool:
    """Whether it is a tree of records, whatever the key that it stands under."""
    if isinstance(data, dict) and len(data) == 1 and _is_hierarchy(*data.values()):
        return True
    items = data if isinstance(data, list) else [data]
    return _are_records(items) and (
        hierarchies.is_nested(items) or hierarchies.parent_key(items) is not None
    )


def _are_records(data: Any) -> bool:
    return isinstance(data, list) and bool(data) and all(isinstance(item, dict) for item in data)


def _is_whole_graph(item: dict[str, Any]) -> bool:
    """A vertex's record may have "edges" too, but they are only names."""
    parts = _parts_of(item)
    if parts is None or (not parts.edges and "text" in item):
        return False
    return not _is_tree(item, parts) and (bool(parts.vertices) or not {"id", "name"} & set(item))


def _is_directed(data: dict[str, Any], is_wrapped: bool) -> bool:
    """The JSON Graph Format, which wraps its graph, and Graphology have arrows by default."""
    options = data.get("options")
    if isinstance(data.get("directed"), bool) or not (is_wrapped or isinstance(options, dict)):
        return data.get("directed") is True
    if is_wrapped:
        return "edges" in data and "nodes" in data
    return flat(options).get("type") in ("directed", "mixed")


def _add_parts(data: dict[str, Any], parts: _Parts, is_wrapped: bool, builder: Builder) -> None:
    about = flat(data.get("graph", data))
    builder.attributes["name"] = text_of(about.get("name"))
    builder.attributes["direction"] = direction_of(about.get("rankdir", about.get("direction")))
    directed = _is_directed(data, is_wrapped)
    if not parts.vertices:
        _add_counted(data, parts.edges, builder)
    is_contest = {"width", "height", "edges"} <= data.keys()  # It states its grid's size.
    vertices = hierarchies.unnested(parts.vertices) if parts.edges else parts.vertices
    ids = records.add_vertices(vertices, parts.edges, builder, grid=is_contest)
    if any(isinstance(edge, dict) for edge in parts.edges):
        records.add_edges(parts.edges, directed, builder)
    elif parts.edges:
        nested_lists.add_edges(parts.edges, builder, int(data.get("directed") is True))
    else:
        lists = data.get("adjacency")  # NetworkX has them beside the vertices.
        if isinstance(lists, list) and all(isinstance(others, list) for others in lists):
            for name, others in zip(ids, lists, strict=False):
                records.add_neighbours(name, others, directed, builder)
        else:
            records.add_lists(parts.vertices, ids, directed, builder)
        if not builder.edge_count and not any(key.lower() in _EDGE_KEYS for key in data):
            builder.note_once(NO_EDGES)


def _add_counted(data: dict[str, Any], edges: list[Any], builder: Builder) -> None:
    """The vertices that n = 5 declares, from 0 unless an edge has the number 5."""
    size = data.get("n", data.get("V"))
    if isinstance(size, str) and is_count(size):
        ends = {str(end) for edge in edges if isinstance(edge, list) for end in edge[:2]}
        if all(is_count(end) and int(end) <= int(size) for end in ends):
            builder.numbered(int(size), int(size in ends), line_of(data))
