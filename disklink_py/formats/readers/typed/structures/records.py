"""Vertices and edges as records: node-link JSON, Cytoscape's, the contest's and their kin."""

from __future__ import annotations

from typing import Any

from .....errors import ReadError
from .....text.numbers import is_count
from ....builder import NO_EDGES, Builder
from ....placing import FRAME_SIZE, flip, settle_units, weight_in
from ....values import quoted
from ...groups import add_group_vertices
from ...literals import line_of
from . import hierarchies
from .fields import IDS, Record, edge_keywords, ends_of, flat, id_of, vertex_keywords

_LISTS = ("neighbors", "neighbours", "adjacency", "imports", "edges", "links")
_ENDS = {"source", "target"}
_CYTOSCAPE_SIZE = (30, 30)
_FRAME_MARGIN = 25


def add_vertices(
    items: list[Any], edges: list[Any], builder: Builder, grid: bool = False
) -> list[str]:
    """Add vertices, given as records or names. Returns their names, by which edges know them."""
    records = [flat(item) for item in items]
    ids = [id_of(item, line_of(item), str(i), records[i]) for i, item in enumerate(items)]
    if _by_index(ids, edges):
        for fields, name in zip(records, ids, strict=True):
            fields.setdefault("name", name)
        ids = [str(i) for i in range(len(ids))]
    for name, fields, item in zip(ids, records, items, strict=True):
        builder.declare(name, line_of(item), **vertex_keywords(name, fields, builder))
    if any(isinstance(item, dict) for item in items):
        builder.attributes["format"] = "json"
        _settle(dict(zip(ids, records, strict=True)), builder, grid)
    return ids


def _by_index(ids: list[str], edges: list[Any]) -> bool:
    """Whether edges name the vertices by their places in the list, as in older d3."""
    known, by_place = set(ids), False
    if "0" in known and all(map(is_count, ids)):
        return False
    for edge in edges:
        ends = ends_of(flat(edge)) if isinstance(edge, dict) else edge
        for end in ends[:2] if isinstance(ends, list) else ():
            if not isinstance(end, str) or not is_count(end) or int(end) >= len(ids):
                return False
            by_place |= end not in known
    return by_place


def _settle(records: dict[str, Record], builder: Builder, grid: bool) -> None:
    """Pixels count downward. Grid units, NetworkX's `pos` and latitudes count upward."""
    keys = {key for fields in records.values() for key in fields}
    cytoscape = {"position", "data"} <= keys
    simulated = "vx" in keys or "px" in keys
    free = settle_units(
        builder, cytoscape or simulated, _CYTOSCAPE_SIZE if cytoscape else None, grid
    )
    if free and ("x" in keys or "position" in keys):
        flip(builder)
    if {"parent", "data"} <= keys:
        _add_groups(records, builder)


def _add_groups(records: dict[str, Record], builder: Builder) -> None:
    """In Cytoscape's data, a parent is a vertex that frames its members."""
    inner = {name: fields.get("data") for name, fields in records.items()}
    stated = {name: data.get("parent") for name, data in inner.items() if isinstance(data, dict)}
    parents = {name: p for name, p in stated.items() if isinstance(p, str) and p in records}
    add_group_vertices(parents, builder)
    members: dict[str, list[Record]] = {}
    for name, parent in parents.items():
        members.setdefault(parent, []).append(builder.vertices[name])
    for group in reversed(members):
        places = [member["pos"] for member in members[group] if "pos" in member]
        if places:
            xs, ys = zip(*places, strict=True)
            corner = (min(xs) - _FRAME_MARGIN, max(ys) + _FRAME_MARGIN)
            builder.vertex(group, pos=corner, size=FRAME_SIZE)


def add_edges(items: list[Any], directed: bool, builder: Builder) -> None:
    """Add edges that are records."""
    builder.attributes["format"] = "json"
    declared = bool(builder.vertices)
    for place, item in enumerate(items, 1):
        is_plain = type(item) is dict and item.keys() == _ENDS  # As in most long lists.
        line, fields = (None, item) if is_plain else (line_of(item), flat(item))
        ends = ends_of(fields)
        if ends is None:
            raise ReadError(f'edge {place:,} has no "source" and "target"', line)
        u, v = id_of(ends[0], line), id_of(ends[1], line)
        if declared:
            builder.expect((u, v), line)
        weight = weight_in(fields) if len(fields) == 3 else None
        if len(fields) == 2 or weight is not None:  # The quick way, for most records.
            builder.edge(u, v, line, int(directed), weight)
            continue
        at_source, at_target = _arrowheads(fields, directed)
        u, v = (v, u) if at_source and not at_target else (u, v)
        builder.edge(u, v, line, at_source + at_target, **edge_keywords(fields, builder))


def _arrowheads(fields: Record, directed: bool) -> tuple[bool, bool]:
    """Whether there is one at the source and at the target, in the words of each tool."""
    arrows = fields.get("arrows")
    if isinstance(arrows, dict):
        ends = {end: flat(arrow) for end, arrow in arrows.items() if arrow}
        arrows = " ".join(end for end, arrow in ends.items() if arrow.get("enabled", True))
    if isinstance(arrows, str):
        return "from" in arrows, "to" in arrows
    stated = fields.get("directed", directed or str(fields.get("type")).lower() == "directed")
    return False, stated is True and fields.get("undirected") is not True


def add_lists(items: list[Any], ids: list[str], directed: bool, builder: Builder) -> None:
    """Add the edges that the vertices' own records give: to neighbours, parents or children."""
    for name, item in zip(ids, items, strict=True):
        fields = item if isinstance(item, dict) else {}
        others: list[Any] = next(
            (fields[key] for key in _LISTS if isinstance(fields.get(key), list)), []
        )
        add_neighbours(name, others, directed, builder)
    if not builder.edge_count:
        hierarchies.add_linked(items, ids, builder)


def add_neighbours(name: str, others: list[Any], directed: bool, builder: Builder) -> None:
    """Join a vertex to others, given as records or names."""
    line = line_of(others)
    for other in others:
        keywords = edge_keywords(flat(other), builder) if isinstance(other, dict) else {}
        builder.edge(name, id_of(other, line), line, int(directed), **keywords)


def add_mixed(items: list[Record], builder: Builder) -> None:
    """One list with the records of both vertices and edges, as Cytoscape.js takes it."""
    vertices, edges = [], []
    records = [flat(item) for item in items]
    # In Cytoscape's data, and beside edges with a source and a target,
    # a start and an end are a vertex's own.
    has_plain_edges = any({"source", "target"} <= r.keys() or "data" in r for r in records)
    for item, fields in zip(items, records, strict=True):
        is_edge = "target" in fields if has_plain_edges else ends_of(fields) is not None
        if item.get("group") == "edges" or (is_edge and item.get("group") != "nodes"):
            edges.append(item)
        elif any(key in fields for key in IDS):
            vertices.append(item)
        else:
            found = quoted(", ".join(item))
            cause = f'expected an "id", or a "source" and a "target"; found {found}'
            raise ReadError(cause, line_of(item))
    ids = add_vertices(vertices, edges, builder)
    add_edges(edges, False, builder)
    if not edges:
        add_lists(vertices, ids, False, builder)
    if not builder.edge_count:
        builder.note_once(NO_EDGES)
