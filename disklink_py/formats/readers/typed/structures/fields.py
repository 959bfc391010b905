"""What one record says, under the names that the usual tools give its fields."""

from __future__ import annotations

from typing import Any, TypeAlias

from .....model.fields import EDGE_FIELDS, VERTEX_FIELDS
from ....builder import Builder
from ....placing import described, edge_described
from ....values import text_of, word_list
from ...literals import name_of

Record: TypeAlias = dict[str, Any]

IDS = ("id", "key", "name", "label")
_ENDS = [
    pair.split("/")
    for pair in word_list(
        """source/target from/to src/dst src/dest start/end u/v v/w node1/node2 sourceid/targetid
        source_id/target_id fromnode/tonode"""
    )
]
_INNER = ("style", "itemstyle", "linestyle", "metadata", "properties", "attributes", "data")
"""Where tools keep fields one level down. A later one prevails."""
_SPELLINGS = {
    "backgroundcolor": "background-color",
    "background": "background-color",
    "strokewidth": "stroke-width",
    "strokedasharray": "dash",
    "stroke-dasharray": "dash",
    "interaction": "label",
    "relation": "label",
    "caption": "label",
    "text": "label",
}
_UNPAINTED = {
    **dict.fromkeys(["image", "icon", "background-image"], "images"),
    **dict.fromkeys(["font", "fontsize", "font-size", "fontcolor", "font-family"], "fonts"),
    **dict.fromkeys(["size", "symbolsize", "radius"], "sizes"),
    **dict.fromkeys(["border", "borderwidth", "border-color", "border-width"], "borders"),
    **dict.fromkeys(["points", "bends", "bendpoints"], "bends"),
    "opacity": "opacity",
    "classes": "style classes",
}
_OF_NOTE = frozenset([*_SPELLINGS, *_UNPAINTED, *VERTEX_FIELDS, *EDGE_FIELDS])
CONVERTED = _OF_NOTE - {key for key, name in _SPELLINGS.items() if name == "label"}
"""The fields that become looks, or that a note names."""


def flat(item: Any) -> Record:
    """A record's fields in lower case, with those that tools keep one level down."""
    if not isinstance(item, dict):
        return {"id": item}
    fields = dict(item) if "".join(item).islower() else {k.lower(): v for k, v in item.items()}
    if fields.keys().isdisjoint(_INNER):
        return fields
    inner = (fields[name] for name in _INNER if isinstance(fields.get(name), dict))
    deeper = {key.lower(): value for some in inner for key, value in some.items()}
    if fields.get("group") in ("nodes", "edges"):  # Cytoscape's word for the kind of record.
        del fields["group"]
    if isinstance(fields.get("style"), dict):
        del fields["style"]
    return deeper | fields


def ends_of(fields: Record) -> list[Any] | None:
    """An edge's two ends; None for any other record."""
    for u, v in _ENDS:
        if u in fields and v in fields:
            return [fields[u], fields[v]]
    return None


def id_of(
    item: Any, line: int | None, default: str | None = None, fields: Record | None = None
) -> str:
    """A vertex's name. After a simulation, d3 has whole records at the ends of its links."""
    if type(item) is str:
        return item
    if isinstance(item, dict):
        fields = fields or flat(item)
        own = (item[key] for key in IDS[:2] if item.get(key) is not None)
        any_level = (fields[key] for key in (*IDS, "index") if fields.get(key) is not None)
        item = next(own, next(any_level, default))
    return name_of(item, line)


def vertex_keywords(name: str, fields: Record, builder: Builder) -> dict[str, Any]:
    """The keywords of `Builder.vertex`."""
    attributes = described(_respelled(fields, builder))
    attributes["label"] = (
        text_of(fields.get("label")) or text_of(fields.get("name")) or attributes["label"]
    )
    if text_of(fields.get("shape")) and attributes.keys().isdisjoint(("outline", "look", "form")):
        builder.left_out("shapes")
    return attributes | {"label": None} if attributes["label"] == name else attributes


def edge_keywords(fields: Record, builder: Builder) -> dict[str, Any]:
    """The keywords of `Builder.edge`."""
    return edge_described(_respelled(fields, builder))


def _respelled(fields: Record, builder: Builder) -> Record:
    """The fields by the names that the model knows. What the picture won't show is noted."""
    if _OF_NOTE.isdisjoint(fields):
        return fields
    for key, value in fields.items():
        if key in _UNPAINTED and value:
            builder.left_out(_UNPAINTED[key])
    known = {_SPELLINGS[key]: value for key, value in fields.items() if key in _SPELLINGS} | fields
    if isinstance(known.get("color"), dict) and "color" in known["color"]:
        known["color"] = known["color"]["color"]
    if known.get("dash") is not fields.get("dash") and known["dash"] not in (None, "", "0", "none"):
        known["dash"] = "dashed"  # A pattern of lengths.
    return {key: str(value) if value is True else value for key, value in known.items()}
