"""A dictionary from each vertex to its neighbours, children or parent, or from edges to weights."""

from __future__ import annotations

from typing import Any

from .....errors import ReadError
from .....text.numbers import number
from ....builder import Builder
from ...literals import Compound, Fields, line_of, name_of
from ..tables.columns import is_parent, key
from . import hierarchies, records
from .nested_lists import add_pair, details, is_flat


def add(data: dict[str, Any], called: str, builder: Builder) -> None:
    """Add a dictionary, whose meaning may show in what it is `called`."""
    line = line_of(data)
    if items := _as_family(data, called):
        hierarchies.add_linked(items, records.add_vertices(items, [], builder), builder)
        return
    if hierarchies.are_keys_nested(data):
        hierarchies.add_keys(data, builder)
        return
    if not _is_adjacency(data) or _are_settings(data):
        cause = 'found no graph: expected "nodes" and "edges", or lists of neighbours'
        raise ReadError(cause, line)
    if all(isinstance(name, Compound) for name in data) and is_flat(data):
        for ends, value in data.items():
            add_pair([*getattr(ends, "parts", ()), value], line, builder)
        return
    for u in data:
        builder.vertex(str(u), line)
    for u, value in data.items():
        at = line_of(value) or line
        if isinstance(value, dict):
            for v, stated in value.items():
                builder.edge(str(u), str(v), at, **details(stated, builder))
        elif isinstance(value, list):
            for v in value:
                weighted = isinstance(v, list) and len(v) == 2 and not isinstance(u, Compound)
                add_pair([str(u), *v] if weighted else [str(u), v], at, builder)
        elif value is not None:
            builder.edge(str(u), name_of(value, at), at)


def _as_family(data: dict[str, Any], called: str) -> list[dict[str, Any]]:
    """A record for each key, if the values are parents or children, or records that name them."""
    values = list(data.values())
    if is_parent(key(called)) and not any(isinstance(value, dict) for value in values):
        return [{"id": name, "parent": value} for name, value in data.items()]
    if called in ("tree", "children") and all(isinstance(v, list) and is_flat(v) for v in values):
        return [{"id": name, "children": value} for name, value in data.items()]
    if all(isinstance(value, dict) for value in values):
        fields = {field for value in values for field in value}.difference(data)
        if (
            "children" in fields
            or {"left", "right"} <= fields
            or any(map(is_parent, map(key, fields)))
        ):
            return [value | {"id": name} for name, value in data.items()]
    return []


def _are_settings(data: dict[str, Any]) -> bool:
    """Assignments are lists of neighbours only if one of them names another."""
    if not (isinstance(data, Fields) and data.assigned):
        return False
    lists = (value if isinstance(value, list) else [value] for value in data.values())
    return not any(isinstance(name, str) and name in data for names in lists for name in names)


def _is_adjacency(data: dict[str, Any]) -> bool:
    """Any JSON object maps keys to values, so this must look like a graph and nothing else."""
    values = [value for value in data.values() if value is not None and value != []]
    if all(isinstance(value, list) for value in values):
        return True
    if all(isinstance(value, dict) for value in values):
        inner = (stated for value in values for stated in value.values())
        return all(isinstance(s, dict) or s == [] or number(s) is not None for s in inner)
    if not all(isinstance(value, str) for value in values):
        return False
    return all(isinstance(name, Compound) for name in data) or any(
        value in data for value in values
    )
