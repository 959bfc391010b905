"""Writes a saved drawing: node-link JSON with a version. docs/files.md defines it."""

from __future__ import annotations

import json
import math
import re
from fractions import Fraction
from typing import Any

from ...placed import PlacedGraph
from ...text.numbers import number
from ..readers.saved import VERSION
from .exported import Exported, Link, Node, present


def write(drawing: PlacedGraph) -> str:
    """The drawing as JSON with a line for each vertex and edge. It need not be valid."""
    parts = Exported(drawing, clean=str)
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
        "graph": present(name=parts.name or None, **parts.arrangement(_id), **parts.extras(_id)),
        "nodes": [_node_record(node, parts.loops(node.vertex)) for node in parts.nodes.values()],
        "edges": [_pair_record(*pair) for pair in parts.pairs()],
        "metrics": _metrics(drawing),
    }
    encode = json.JSONEncoder(ensure_ascii=False).encode
    entries = []
    for key, value in present(**document).items():
        listed = isinstance(value, list) and value
        text = "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]" if listed else encode(value)
        entries.append(f'  "{key}": {text}')
    text = "{\n" + ",\n".join(entries) + "\n}\n"
    # UTF-8 cannot hold half a surrogate pair, but JSON's escapes can.
    return re.sub("[\ud800-\udfff]", lambda half: f"\\u{ord(half[0]):x}", text)


def _id(node: Node) -> int | str:
    is_number = type(node.vertex) is int and str(node.vertex) == node.id
    return int(node.id) if is_number else node.id


def _node_record(node: Node, loops: list[Link]) -> dict[str, Any]:
    record = present(id=_id(node), label=node.label, x=node.x, y=node.y, color=node.color)
    looped = [loop.record | loop.extras for loop in loops]
    return record | present(**node.more, **node.extras, loops=looped or None)


def _pair_record(pair: Link, edges: list[Link]) -> dict[str, Any]:
    """One entry for the pair, which lists its edges if there are several."""
    parallel = [_link_record(link) for link in edges] if edges[1:] else None
    return _link_record(pair) | present(bends=pair.bends or None, parallel=parallel)


def _link_record(link: Link) -> dict[str, Any]:
    return {"source": _id(link.source), "target": _id(link.target), **link.record, **link.extras}


def _metrics(drawing: PlacedGraph) -> dict[str, Any]:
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
