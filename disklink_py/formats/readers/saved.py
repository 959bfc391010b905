"""Saved drawings: node-link JSON with a version. docs/files.md defines it."""

from __future__ import annotations

import re
from typing import Any

from ...errors import ReadError
from ...text.numbers import number
from ..builder import Builder
from ..placing import pair, restore
from ..saved_extras import add_graph_extras
from ..saved_parts import add_bends, add_edge, arrange, listed, vertex_keywords
from ..values import line_at, quoted, text_of
from . import literals
from .saved_rows import read_rows

__all__ = ["VERSION", "read", "read_rows"]

VERSION = 1


def read(text: str, builder: Builder) -> None:
    """Read a saved drawing. Its metrics are not trusted, and unknown keys are ignored."""
    document = literals.strict_json(text)
    if not isinstance(document, dict) or document.get("format") != "disklink":
        raise ReadError('a saved drawing has "format": "disklink"', 1)
    version = document.get("version", VERSION)
    if number(version) != VERSION:
        newer = (number(version) or 0) > VERSION
        cause = "was saved by a newer DiskLink; update to open it" if newer else "is damaged"
        versions = f"its format is version {quoted(version)}, and this release reads {VERSION}"
        raise ReadError(f"this drawing {cause} ({versions})", _line_of_key(text, "version"))

    builder.repeats.merges = False
    ids = {}
    for place, node in enumerate(_records(document, "nodes", text)):
        name = node.get("id")
        if type(name) not in (int, str) or str(name) in ids:
            raise _fault("each vertex needs an id of its own", text, "nodes", place)
        ids[str(name)] = name
        label = node["label"] if isinstance(node.get("label"), str) else text_of(node.get("label"))
        builder.vertex(
            str(name),
            label=None if label == str(name) else label,
            pos=pair(node.get("x"), node.get("y")),
            **vertex_keywords(node),
        )
        for loop in _objects(node, "loops"):
            add_edge(str(name), str(name), loop, None, builder)
    for place, edge in enumerate(_records(document, "edges", text)):
        u, v = (str(edge.get(end)) for end in ("source", "target"))
        for name in (u, v):
            if name not in ids:
                raise _fault(
                    f"an edge ends at {quoted(name)}, which is no vertex", text, "edges", place
                )
        try:
            for each in _objects(edge, "parallel") or [edge]:
                is_opposite = str(each.get("source")) == v
                add_edge(*((v, u) if is_opposite else (u, v)), each, None, builder)
            add_bends(u, v, edge.get("bends"), None, builder)
        except ReadError as error:
            raise _fault(error.cause, text, "edges", place) from None

    if isinstance(about := document.get("graph"), dict):
        builder.attributes["name"] = text_of(about.get("name"))
        arrange(about, builder)
        add_graph_extras(about, builder, _line_of_key(text, "graph"))
    builder.attributes.update(format="disklink", textbook=document.get("textbook") is True or None)
    builder.rename(ids)
    restore(builder, _radius(document), document.get("method"), _line_of_key(text, "radius"))


def _radius(document: dict[str, Any]) -> object:
    """The exact radius, unless someone has edited the number that stands beside it."""
    radius = document.get("radius", 0.5)
    exact = re.fullmatch(r"([0-9]{1,70})/([1-9][0-9]{0,70})", str(document.get("exact_radius")))
    return exact[0] if exact and int(exact[1]) / int(exact[2]) == radius else radius


def _records(document: dict[str, Any], key: str, text: str) -> list[dict[str, Any]]:
    records = document.get(key)
    if not isinstance(records, list) or not all(isinstance(item, dict) for item in records):
        raise ReadError(f'"{key}" must be a list of objects', _line_of_key(text, key))
    return records


def _objects(record: dict[str, Any], key: str) -> list[dict[str, Any]]:
    return [item for item in listed(record, key) if isinstance(item, dict)]


def _line_of_key(text: str, key: str) -> int:
    return line_at(text, max(0, text.find(f'"{key}"')))


def _fault(cause: str, text: str, key: str, place: int) -> ReadError:
    """An error at a record's line, which only the slower parser keeps."""
    records = literals.parse(text).get(key, [])
    return ReadError(cause, literals.line_of(records[place]) if place < len(records) else None)
