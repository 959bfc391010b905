"""CSV with a row for each vertex. The last columns carry the rest, so that it reads back."""

from __future__ import annotations

import re
from collections import defaultdict
from fractions import Fraction
from typing import Any

import networkx as nx

from ...placed import PlacedGraph
from .exported import Exported, Link, as_json, present

_FORMULA = re.compile(r"(?!-\d+(?:\.\d+)?\Z)\s*[-=+@'＝＋－＠]|[\t\r\n]")
_SIMPLE = re.compile(r"-?\w[\w.]*")
_QUOTED = re.compile(r'(?:"[^"]*+")++')
_OF_AN_END = ("head_", "tail_", "written_from")
_LONGEST_CELL = 32_767
"""Excel's limit, in characters."""


def write(drawing: PlacedGraph) -> str:
    """The columns id, label, x, y, color, radius, method, edges, and `more` if there is more."""
    parts, degree = Exported(drawing), drawing.graph.degree
    listed, order = defaultdict(list), defaultdict(list)
    owners: dict[frozenset[str], str] = {}
    for place, link in enumerate(parts.links()):
        # The end of lower degree lists the edge, so that a hub's cell stays within a sheet's limit.
        # All of a pair's edges are listed at one end, which keeps their order.
        lower = min(link.source, link.target, key=lambda node: degree[node.vertex])
        owner = owners.setdefault(frozenset((link.source.id, link.target.id)), lower.id)
        listed[owner].append(_entry(link, at_source=owner == link.source.id))
        order[owner].append(place)
    nodes = list(parts.nodes.values())
    places = [place for node in nodes for place in order.get(node.id, ())]
    # The order of edges is that of the children in a tree, and that of reading in a diagram.
    is_diagram = drawing.method == "diagram" or drawing.frames or drawing.values
    if places == sorted(places) or not (is_diagram or nx.is_forest(drawing.graph)):
        order.clear()
    more = [present(**node.more, **node.extras, order=order.get(node.id)) for node in nodes]
    if nodes and (about := present(name=parts.name or None) | parts.arrangement() | parts.extras()):
        more[0]["graph"] = about
    # A sheet would take 1/2 for a date.
    decimal = str(float(drawing.radius))
    radius = decimal if drawing.radius == Fraction(decimal) else f"'{drawing.radius}"
    has_more = any(more)
    rows = ["id,label,x,y,color,radius,method,edges" + ",more" * has_more]
    for node, rest in zip(nodes, more, strict=True):
        cells = [_cell(node.id), _cell(node.label), node.x, node.y, node.color or "", radius]
        cells += [_cell(drawing.method), _json(listed.get(node.id)), *[_json(rest)] * has_more]
        rows.append(",".join(map(str, cells)))
    return "\n".join(rows) + "\n"


def notes(drawing: PlacedGraph, text: str) -> list[str]:
    """A cell is no longer than its row, so few rows need a closer look."""
    rows = (row for row in text.split("\n") if len(row) > _LONGEST_CELL)
    if any(len(cell) > _LONGEST_CELL for row in rows for cell in _QUOTED.findall(row)):
        return [f"A spreadsheet may cut off a cell that has over {_LONGEST_CELL:,} characters."]
    return []


def _entry(link: Link, at_source: bool) -> str | dict[str, Any]:
    other = (link.target if at_source else link.source).id
    record = link.record | link.extras
    has_ends = link.arrows == 1 or any(key.startswith(_OF_AN_END) for key in record)
    key = "from" if has_ends and not at_source else "to"
    bends = link.bends if at_source or key == "from" else link.bends[::-1]
    record |= present(bends=bends or None)
    return {key: other, **record} if record else other


def _json(value: object) -> str:
    return _cell(as_json(value)) if value else ""


def _cell(text: str) -> str:
    """Text that a spreadsheet shows as it is: an apostrophe keeps it from being a formula."""
    if _FORMULA.match(text):
        text = f"'{text}"
    return text if _SIMPLE.fullmatch(text) else '"' + text.replace('"', '""') + '"'
