"""Saved drawings: node-link JSON with a version. docs/formats.md defines it."""

from __future__ import annotations

import json
import math
import re
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from ..errors import ReadError
from . import literals
from .builder import Builder
from .colors import hex_color
from .exported import Link, Node, name_of, nodes_and_links
from .placing import pair, restore
from .values import line_at, number, quoted, text_of

if TYPE_CHECKING:
    from ..drawing import Drawing

VERSION = 1


def write(drawing: Drawing) -> str:
    """The drawing as JSON with a line for each vertex and edge. It need not be valid."""
    nodes, links = nodes_and_links(drawing, clean=str)
    radius = drawing.radius
    document = {
        "format": "disklink",
        "version": VERSION,
        "radius": number(float(radius)),
        "exact_radius": None if Fraction(str(float(radius))) == radius else str(radius),
        "method": drawing.method,
        "textbook": drawing.textbook or None,
        "directed": False,
        "multigraph": False,
        "graph": {"name": name_of(drawing)} if name_of(drawing) else {},
        "nodes": [_node_record(node) for node in nodes],
        "edges": [_link_record(link) for link in links],
        "metrics": _metrics(drawing),
    }
    encode = json.JSONEncoder(ensure_ascii=False).encode
    entries = []
    for key, value in _present(document).items():
        listed = isinstance(value, list) and value
        text = "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]" if listed else encode(value)
        entries.append(f'  "{key}": {text}')
    text = "{\n" + ",\n".join(entries) + "\n}\n"
    # UTF-8 cannot hold half a surrogate pair, but JSON's escapes can.
    return re.sub("[\ud800-\udfff]", lambda half: f"\\u{ord(half[0]):x}", text)


def _present(record: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if value is not None}


def _id(node: Node) -> int | str:
    is_number = type(node.vertex) is int and str(node.vertex) == node.id
    return int(node.id) if is_number else node.id


def _node_record(node: Node) -> dict[str, Any]:
    record = {"id": _id(node), "label": node.label, "x": node.x, "y": node.y, "color": node.color}
    return _present(record)


def _link_record(link: Link) -> dict[str, Any]:
    ends = {"source": _id(link.source), "target": _id(link.target)}
    extras = {"arrows": link.arrows or None, "weight": link.weight, "label": link.label}
    return {**ends, **_present(extras)}


def _metrics(drawing: Drawing) -> dict[str, Any]:
    """The figures. One that would take very long to compute is null."""
    report = drawing.report
    resolution = report.resolution_within()
    # A method's drawing has passed the check, which can be too costly to run again.
    trusted = resolution is None and drawing.method != "given"
    return {
        "valid": trusted or report.valid,
        "vertices": len(drawing.graph),
        "edges": drawing.graph.number_of_edges(),
        "width": drawing.width,
        "height": drawing.height,
        "area": drawing.area,
        "crossings": report.crossings_within(),
        "resolution": None if resolution is None or math.isinf(resolution) else resolution,
    }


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
            color=hex_color(node.get("color")),
        )
    for place, edge in enumerate(_records(document, "edges", text)):
        u, v = (str(edge.get(end)) for end in ("source", "target"))
        for name in (u, v):
            if name not in ids:
                raise _fault(
                    f"an edge ends at {quoted(name)}, which is no vertex", text, "edges", place
                )
        arrows = int(edge["arrows"]) if edge.get("arrows") in (1, 2) else 0
        label = edge["label"] if isinstance(edge.get("label"), str) else None
        builder.edge(u, v, None, arrows, number(edge.get("weight")), label)

    about = document.get("graph")
    builder.attributes["name"] = text_of(about.get("name")) if isinstance(about, dict) else None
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


def _line_of_key(text: str, key: str) -> int:
    return line_at(text, max(0, text.find(f'"{key}"')))


def _fault(cause: str, text: str, key: str, place: int) -> ReadError:
    """An error at a record's line, which only the slower parser keeps."""
    records = literals.parse(text).get(key, [])
    return ReadError(cause, literals.line_of(records[place]) if place < len(records) else None)
