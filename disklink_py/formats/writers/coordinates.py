"""CSV with a row for each vertex. The last columns carry the rest, so that it reads back."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from fractions import Fraction
from typing import Any

import networkx as nx

from ...placed import PlacedGraph
from .exported import Exported, Link, present

_FORMULA = re.compile(r"(?!-\d+(?:\.\d+)?\Z)\s*[-=+@'＝＋－＠]|[\t\r\n]")
_SIMPLE = re.compile(r"-?\w[\w.]*")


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
    # The order of edges means something only in a tree, where it is the order of the children.
    if places == sorted(places) or not nx.is_forest(drawing.graph):
        order.clear()
    more = [present(**node.more, order=order.get(node.id)) for node in nodes]
    if nodes and (about := parts.arrangement()):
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


def _entry(link: Link, at_source: bool) -> str | dict[str, Any]:
    other = (link.target if at_source else link.source).id
    has_ends = link.arrows == 1 or "head_label" in link.record or "tail_label" in link.record
    key = "from" if has_ends and not at_source else "to"
    bends = link.bends if at_source or key == "from" else link.bends[::-1]
    record = link.record | present(bends=bends or None)
    return {key: other, **record} if record else other


def _json(value: object) -> str:
    return _cell(json.dumps(value, ensure_ascii=False)) if value else ""


def _cell(text: str) -> str:
    """Text that a spreadsheet shows as it is: an apostrophe keeps it from being a formula."""
    if _FORMULA.match(text):
        text = f"'{text}"
    return text if _SIMPLE.fullmatch(text) else '"' + text.replace('"', '""') + '"'
