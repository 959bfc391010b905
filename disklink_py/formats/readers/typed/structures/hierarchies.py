"""Trees in data: records inside records, keys inside keys, or records that name their parent."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....builder import Builder
from ....transcript import NESTED_KEYS
from ....values import text_of, word_list
from ...literals import line_of
from ..roots import add_namesake, hang, is_nobody
from ..tables.columns import is_parent, key
from .fields import IDS, Record, ends_of, flat, id_of, vertex_keywords

_CHILDREN = word_list(
    """children _children child kids nodes items subordinates reports subcategories subtasks
    branches contents"""
)
_SIDES = ("left", "right")
_BELOW = frozenset([*_CHILDREN, *_SIDES])
_NAMES = (*word_list("label name text title topic val value data"), *IDS)


def _children(item: Any) -> Iterator[tuple[Any, str | None]]:
    """Each child that a record lists, with its side in a binary tree."""
    fields = {name.lower(): v for name, v in item.items()} if isinstance(item, dict) else {}
    if fields.keys().isdisjoint(_BELOW):
        return
    for side in _SIDES:
        if isinstance(child := fields.get(side), dict | str):
            yield child, side
    listed: list[Any] = next((fields[n] for n in _CHILDREN if isinstance(fields.get(n), list)), [])
    has_gap = len(listed) == 2 and None in listed
    for place, child in enumerate(listed):
        if child is not None:
            yield child, _SIDES[place] if has_gap else None


def _name(item: Any) -> str | None:
    fields = flat(item)
    return next(filter(None, (text_of(fields.get(name)) for name in _NAMES)), None)


def is_nested(items: list[Any]) -> bool:
    """Whether records hold their children, rather than refer to other records in the list."""
    inner = [child for item in items for child, _ in _children(item)]
    if not inner or any(isinstance(item, dict) and ends_of(flat(item)) for item in inner[:1]):
        return False
    if not any(isinstance(child, dict) for child in inner):
        return len(items) == 1 and _name(items[0]) is not None
    listed = {id_of(item, None, "") for item in items if isinstance(item, dict)}
    return not all(
        isinstance(c, dict) and len(c) == 1 and id_of(c, None, "") in listed for c in inner
    )


def add_nested(roots: list[Any], builder: Builder) -> None:
    """Records with their children inside them. Names may repeat, so the vertices are numbered."""
    builder.attributes["format"] = "json"
    pending: list[tuple[Any, str | None, str | None]] = [(root, None, None) for root in roots]
    for place, (item, parent, side) in enumerate(pending):
        name, line = str(place), line_of(item)
        attributes = vertex_keywords(name, flat(item), builder)
        attributes |= {"label": _name(item) or "", "pos": None, "size": None}
        builder.vertex(name, line, **attributes | ({"side": side} if side else {}))
        if parent is not None:
            builder.edge(parent, name, line, 1)
        pending += [(child, name, side) for child, side in _children(item)]
    hang("0", builder)


def unnested(items: list[Any]) -> list[Any]:
    """Beside a list of edges, the records inside a vertex's record are vertices of its group."""
    listed = list(items)
    for item in listed if is_nested(items) else ():
        inner = (child for child, _ in _children(item) if isinstance(child, dict))
        listed += [{"group": _name(item), **child} for child in inner]
    return listed


def are_keys_nested(data: Record) -> bool:
    """Whether keys hold their children, as in {"a": {"b": {"c": {}}}}, and not their neighbours."""
    levels = [list(data.values())]
    while inner := [v for held in levels[-1] for keyed in _keyed(held) for v in keyed.values()]:
        levels.append(inner)
    if any(value and not isinstance(value, dict | list) for level in levels for value in level):
        return False
    return len(levels) > 1 and (len(data) == 1 or any(levels[1]))


def _keyed(held: Any) -> list[Record]:
    return [item for item in (held if isinstance(held, list) else [held]) if isinstance(item, dict)]


def add_keys(data: Record, builder: Builder) -> None:
    """Keys that hold their children. A list holds names, or more such keys."""
    builder.attributes["format"], builder.transcript.form = "json", NESTED_KEYS
    pending: list[tuple[str, Any, str | None]] = [
        (label, held, None) for label, held in _below(data)
    ]
    for place, (label, held, parent) in enumerate(pending, 1):
        name = add_namesake(label, f"item {place}", line_of(held), builder)
        if parent is not None:
            builder.edge(parent, name, line_of(held), 1)
        pending += [(child, inner, name) for child, inner in _below(held)]
    hang(pending[0][0], builder)


def _below(held: Any) -> list[tuple[str, Any]]:
    if isinstance(held, list):
        return [child for item in held for child in _below(item)]
    return list(held.items()) if isinstance(held, dict) else [(str(held), None)] * bool(held)


def parent_key(items: list[Record]) -> str | None:
    """The key under which records name their parent."""
    keys = dict.fromkeys(field for item in items for field in item)
    return next((field for field in keys if is_parent(key(field))), None)


def add_linked(items: list[Any], ids: list[str], builder: Builder) -> None:
    """The arrows between records that name their parents or their children."""
    records = [
        (name, item) for name, item in zip(ids, items, strict=True) if isinstance(item, dict)
    ]
    field = parent_key([item for _, item in records])
    by_label = {data["label"]: name for name, data in builder.vertices.items() if "label" in data}
    children = set()

    def vertex(other: Any, own: str, line: int | None) -> str | None:
        name = own if other is None else id_of(other, line)
        name = name if name in builder.vertices else by_label.get(name, name)
        return None if name == own or is_nobody(name, builder.vertices) else name

    for name, item in records:
        line = line_of(item)
        stated = item.get(field)
        parents = stated if isinstance(stated, list) else [stated]
        arrows = [(vertex(parent, name, line), name, None) for parent in parents]
        below = [(name, vertex(child, name, line), side) for child, side in _children(item)]
        for u, v, side in [*arrows, *below]:
            if u is not None and v is not None:
                builder.vertex(v, line, side=side)
                builder.edge(u, v, line, 1)
                children.add(v)
    for root in [name for name in builder.vertices if name not in children][: bool(children)]:
        hang(root, builder)
