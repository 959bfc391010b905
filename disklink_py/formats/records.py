"""Vertices and edges as records: node-link JSON, Cytoscape's, the contest's and their kin."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..errors import ReadError
from .builder import Builder
from .colors import hex_color
from .literals import line_of, name_of
from .placing import FRAME_SIZE, described, flip, settle_units, weight_in
from .values import is_count, quoted, text_of

_VERTEX_KEYS = ("nodes", "vertices", "nodeDataArray", "node_list", "V")
_EDGE_KEYS = (
    "edges",
    "links",
    "arcs",
    "relationships",
    "connections",
    "linkDataArray",
    "edge_list",
    "E",
)
_IDS = ("id", "key", "name", "label")
_ENDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("start", "end"),
    ("u", "v"),
    ("v", "w"),
    ("node1", "node2"),
    ("sourceid", "targetid"),
    ("source_id", "target_id"),
    ("fromnode", "tonode"),
)
_LISTS = ("neighbors", "neighbours", "adjacency", "children", "imports", "edges", "links")
_CYTOSCAPE_SIZE = (30, 30)


@dataclass(frozen=True)
class Parts:
    """The lists that a graph's object holds. `vertices` is None if it lists none."""

    vertices: list[Any] | None
    edges: list[Any]


def parts_of(data: dict[str, Any]) -> Parts | None:
    """The vertices and edges of an object that has them under the usual keys."""
    by_key = {key if len(key) == 1 else key.lower(): value for key, value in data.items()}

    def first(keys: tuple[str, ...]) -> Any:
        found = (by_key.get(key if len(key) == 1 else key.lower()) for key in keys)
        return next((value for value in found if isinstance(value, list | dict)), None)

    vertices, edges = first(_VERTEX_KEYS), first(_EDGE_KEYS)
    if edges is not None and edges is by_key.get("E") and not set(data) <= set("VEGnm"):
        return None  # An adjacency list with a vertex called E.
    if edges is None and (vertices is None or vertices is by_key.get("V")):
        return None
    if isinstance(vertices, dict):
        vertices = [
            {**v, "id": k} if isinstance(v, dict) else {"id": k, "label": v}
            for k, v in vertices.items()
        ]
    if isinstance(edges, dict):
        edges = (
            list(edges.values())
            if all(isinstance(e, dict) and _ends(e) for e in edges.values())
            else [
                [u, v]
                for u, others in edges.items()
                for v in (others if isinstance(others, list | dict) else [others])
            ]
        )
    return Parts(vertices, edges or [])


def holds(value: Any) -> bool:
    """Whether a value is a graph's object, or a list of records."""
    if isinstance(value, dict):
        return parts_of(value) is not None
    return all(isinstance(item, dict) for item in value)


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    """A record's fields in lower case, with those that tools keep one level down."""
    fields: dict[str, Any] = {}
    for inner in ("style", "metadata", "properties", "attributes", "data", None):
        source = record if inner is None else record.get(inner)
        if isinstance(source, dict):
            fields.update((key.lower(), value) for key, value in source.items())
    return fields


def _ends(fields: dict[str, Any]) -> tuple[Any, Any] | None:
    return next(((fields[u], fields[v]) for u, v in _ENDS if u in fields and v in fields), None)


def _id(value: Any, line: int | None, default: str | None = None) -> str:
    """A vertex's name. After a simulation, d3 has whole records at the ends of its links."""
    if isinstance(value, dict):
        value = next(
            (value[key] for key in (*_IDS, "index") if value.get(key) is not None), default
        )
    return name_of(value, line)


def add_vertices(data: dict[str, Any], parts: Parts, builder: Builder) -> None:
    """Add the vertices of a graph's object, with positions the right way up."""
    about = data.get("graph")
    builder.attributes["name"] = text_of((about if isinstance(about, dict) else data).get("name"))
    size = data.get("n", data.get("V"))
    if parts.vertices is None and isinstance(size, str) and is_count(size):
        ends = {
            end
            for edge in parts.edges
            if isinstance(edge, list)
            for end in edge[:2]
            if isinstance(end, str)
        }
        if all(is_count(end) and int(end) <= int(size) for end in ends):
            builder.numbered(int(size), int(size in ends), line_of(data))
    listed = parts.vertices or []
    records = [_flat(item) if isinstance(item, dict) else {"id": item} for item in listed]
    ids = [
        _id(fields, line_of(item), str(i))
        for i, (item, fields) in enumerate(zip(listed, records, strict=True))
    ]
    if _by_index(ids, records, parts.edges):
        for fields, name in zip(records, ids, strict=True):
            fields.setdefault("label", fields.get("name", name))
        ids = [str(i) for i in range(len(ids))]
    for name, fields, item in zip(ids, records, listed, strict=True):
        attributes = described(fields)
        attributes["color"] = attributes["color"] or hex_color(fields.get("background-color"))
        if attributes["label"] == name:
            attributes["label"] = None
        builder.declare(name, line_of(item), **attributes)
    if any(isinstance(item, dict) for item in listed):
        builder.attributes["format"] = "json"
        _settle(ids, records, builder)
    adjacency = data.get("adjacency")  # NetworkX lists it beside the vertices.
    for i, (name, fields) in enumerate(zip(ids, records, strict=True) if not parts.edges else ()):
        others = next((fields[key] for key in _LISTS if isinstance(fields.get(key), list)), [])
        if isinstance(adjacency, list) and i < len(adjacency) and isinstance(adjacency[i], list):
            others = adjacency[i]
        for other in others:
            weight = weight_in(other) if isinstance(other, dict) else None
            builder.edge(
                name,
                _id(other, line_of(others)),
                line_of(others),
                int(data.get("directed") is True),
                weight,
            )


def _by_index(ids: list[str], records: list[dict[str, Any]], edges: list[Any]) -> bool:
    """Whether edges name the vertices by their places in the list, as in older d3."""
    pairs = (_ends(_flat(edge)) if isinstance(edge, dict) else edge for edge in edges)
    known, by_place = set(ids), False
    for ends in pairs:
        for end in ends[:2] if isinstance(ends, list | tuple) else ():
            if not isinstance(end, str) or not is_count(end) or int(end) >= len(ids):
                return False
            by_place |= end not in known
    numbered = all(is_count(name) for name in ids) and any("id" in fields for fields in records)
    return by_place and not (numbered and "0" in known)


def _settle(ids: list[str], records: list[dict[str, Any]], builder: Builder) -> None:
    """Pixels count downward. Grid units, NetworkX's `pos` and latitudes count upward."""
    cytoscape = any("position" in fields and "data" in fields for fields in records)
    moving = any("vx" in fields or "px" in fields for fields in records)
    free = settle_units(builder, cytoscape or moving, _CYTOSCAPE_SIZE if cytoscape else None)
    if free and any("x" in fields or "position" in fields for fields in records):
        flip(builder)
    members: dict[str, list[str]] = {}
    for name, fields in zip(ids, records, strict=True):
        if (
            cytoscape
            and isinstance(fields.get("parent"), str)
            and fields["parent"] in builder.vertices
        ):
            members.setdefault(fields["parent"], []).append(name)
    for group in reversed(members):
        builder.note_once("Read each group as a vertex beside its members.")
        places = [
            builder.vertices[name]["pos"]
            for name in members[group]
            if "pos" in builder.vertices[name]
        ]
        if places:
            corner = (min(x for x, _ in places) - 25, max(y for _, y in places) + 25)
            builder.vertex(group, pos=corner, size=FRAME_SIZE)


def add_edges(data: dict[str, Any], parts: Parts, builder: Builder) -> bool:
    """Add the edges, if they are records."""
    if not any(isinstance(edge, dict) for edge in parts.edges):
        return False
    builder.attributes["format"] = "json"
    options = data.get("options")
    directed = data.get("directed") is True or (
        isinstance(options, dict) and options.get("type") == "directed"
    )
    for place, edge in enumerate(parts.edges, 1):
        line, fields = line_of(edge), _flat(edge) if isinstance(edge, dict) else {}
        ends = _ends(fields)
        if ends is None:
            raise ReadError(f'edge {place:,} has no "source" and "target"', line)
        u, v = _id(ends[0], line), _id(ends[1], line)
        if parts.vertices is not None:
            builder.expect((u, v), line)
        arrows = fields.get("arrows")
        heads = sum(end in arrows for end in ("to", "from")) if isinstance(arrows, str) else 0
        label = text_of(fields.get("label", fields.get("interaction")))
        builder.edge(
            u,
            v,
            line,
            heads or int(fields.get("directed", directed) is True),
            weight_in(fields),
            label,
        )
    return True


def add_mixed(items: list[dict[str, Any]], builder: Builder) -> None:
    """One list with the records of both vertices and edges, as Cytoscape.js takes it."""
    is_edge = [_ends(_flat(item)) is not None or item.get("group") == "edges" for item in items]
    vertices = [item for item, edge in zip(items, is_edge, strict=True) if not edge]
    for item in vertices:
        if not any(key in _flat(item) for key in _IDS):
            found = quoted(", ".join(item))
            raise ReadError(
                f'expected an "id", or a "source" and a "target"; found {found}', line_of(item)
            )
    parts = Parts(
        vertices or None, [item for item, edge in zip(items, is_edge, strict=True) if edge]
    )
    add_vertices({}, parts, builder)
    add_edges({}, parts, builder)
