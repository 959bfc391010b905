"""A saved drawing as CSV: a row for each vertex, with JSON in the columns `edges` and `more`."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...errors import ReadError
from ...text.numbers import number
from .. import saved_parts
from ..builder import Builder
from ..placing import pair, restore
from ..saved_extras import add_graph_extras
from ..values import quoted, text_of
from .saved_json import json_in


class _Entry(NamedTuple):
    place: float
    ends: tuple[str, str]
    record: dict[str, Any]
    line: int


def read_rows(rows: list[tuple[int, dict[str, str]]], builder: Builder) -> None:
    """Read the rows, each given as its line and its exact cells by their columns' names."""
    builder.repeats.merges = False
    entries: list[_Entry] = []
    about: dict[str, Any] = {}
    line_of_graph = None
    for line, cells in rows:
        name, label = cells["id"], cells.get("label")
        more = json_in(cells.get("more") or "{}", 'the cell under "more"', line)
        if not isinstance(more, dict):
            raise ReadError(f'expected {{…}} under "more", found {quoted(cells["more"])}', line)
        if not cells["radius"]:  # Someone added this row, and means nothing by an empty cell.
            label = label or None
            if not name:
                raise ReadError('this row has nothing under "id"', line)
        builder.declare(
            name,
            line,
            label=None if label == name else label,
            pos=pair(*(cells.get(axis, "").replace(",", ".") for axis in "xy")),
            **saved_parts.vertex_keywords({**more, "color": cells.get("color")}),
        )
        if isinstance(more.get("graph"), dict):
            about, line_of_graph = about | more["graph"], line
        entries += _entries(name, cells, saved_parts.listed(more, "order"), line)
    for entry in sorted(entries, key=lambda entry: entry.place):
        builder.expect(entry.ends, entry.line)
        saved_parts.add_edge(*entry.ends, entry.record, entry.line, builder)
        saved_parts.add_bends(*entry.ends, entry.record.get("bends"), entry.line, builder)
    builder.attributes["name"] = text_of(about.get("name"))
    saved_parts.arrange(about, builder)
    add_graph_extras(about, builder, line_of_graph)
    for line, cells in [row for row in rows if row[1]["radius"]][:1]:
        restore(builder, cells["radius"].replace(",", "."), cells.get("method"), line)


def _entries(u: str, cells: dict[str, str], order: list[Any], line: int) -> list[_Entry]:
    """The edges listed beside a vertex. Someone may have typed plain names in place of JSON."""
    text = cells["edges"]
    if re.search(r'\[\s*["{]', text):
        items = json_in(text, "the list of edges", line)
    else:
        items = list(filter(None, map(str.strip, re.split("[,;|]", text.strip("[] ")))))
    entries = []
    for i, item in enumerate(items):
        record = item if isinstance(item, dict) else {"to": item}
        v = record.get("to", record.get("from"))
        if not isinstance(v, str):
            raise ReadError(f"an edge in {quoted(text)} does not name its other end", line)
        place = number(order[i]) if i < len(order) else None
        entries.append(_Entry(place or 0, (u, v) if "to" in record else (v, u), record, line))
    return entries
