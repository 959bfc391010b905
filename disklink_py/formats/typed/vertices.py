"""Tables with a row for each vertex: positions, labels, colours and perhaps neighbours."""

from __future__ import annotations

import json
import re

from ...errors import ReadError
from ..builder import Builder
from ..colors import hex_color
from ..placing import restore, settle_units
from ..values import number, quoted
from .cells import DELIMITERS, SPACE, Row, filled, split
from .columns import key, named_ends
from .header import find_named
from .lines import Line, data_lines
from .weights import reader_for

_IDS = ("id", "node id", "node", "vertex", "name", "label", "person")
_LISTS = ("edges", "neighbors", "neighbours", "friends", "connections", "links", "dependencies")
_DETAILS = frozenset(["label", "name", "x", "y", "color", "colour", "group", "size", "type"])


def read(text: str, builder: Builder) -> None:
    """Read a table of coordinates as DiskLink writes it, whose text is taken exactly."""
    lines = data_lines(text)[0]
    if not lines or read_table(lines, builder):
        line = lines[0][0] if lines else 1
        raise ReadError("expected a header with the columns id, x and y", line)


def read_table(lines: list[Line], builder: Builder) -> list[Line]:
    """Read the table of vertices that the lines begin with, if any. Returns the other lines."""
    for place, line in enumerate(lines[:5]):
        delimiter = next((mark for mark in DELIMITERS if mark in line[1]), SPACE)
        keys = [
            key(cell) for cell in line[1][:2000].split(None if delimiter == SPACE else delimiter)
        ]
        if _names_vertices(keys) and (place == 0 or {"x", "y"} <= set(keys)):
            break
    else:
        return lines
    keys = [key(cell) for cell in split(line, delimiter)]
    if not _names_vertices(keys):
        return lines
    body = lines[place + 1 :]
    end = next((i for i, row in enumerate(body) if _heads_edges(row)), len(body))
    exact = "radius" in keys
    rows = [(row[0], split(row, delimiter, exact)) for row in body[:end]]
    _add(rows, keys, delimiter, builder)
    if end == len(body):
        builder.attributes["format"] = "coordinates"
    if not exact:
        note = f"Read line {line[0]} as the header of a table with a row for each vertex."
        builder.chose("header", True, note, {False: f"Read line {line[0]} as an edge"})
    return body[end:]


def _heads_edges(line: Line) -> bool:
    if len(line[1]) > 200 or not re.search(r"(?i)source|from", line[1]):
        return False
    found = find_named([line])
    return found is not None and found.is_plain and not any(map(number, found.cells))


def _names_vertices(keys: list[str]) -> bool:
    names = set(keys) - {""}
    if (
        names.isdisjoint(_IDS)
        or len(names) < 2
        or named_ends([k for k in keys if k not in ("x", "y")])
    ):
        return False
    listed = not names.isdisjoint(_LISTS)
    return (
        {"x", "y"} <= names
        or listed
        or {"id", "label"} <= names
        or ("id" in names and names - {"id"} <= _DETAILS)
    )


def _add(rows: list[Row], keys: list[str], delimiter: str, builder: Builder) -> None:
    exact = "radius" in keys
    records = []
    for line, cells in rows:
        if any(cells[len(keys) :]):
            raise ReadError(f"this row has {len(cells)} cells but the header has {len(keys)}", line)
        records.append(
            (line, dict(zip(keys, map(_unguarded, cells) if exact else cells, strict=False)))
        )
    id_key = next(name for name in _IDS if name in keys)
    list_key = next((name for name in _LISTS if name in keys), "")
    numbers = (record.get(axis, "") for _, record in records for axis in "xy")
    read_number = reader_for(numbers, delimiter, builder)
    for line, record in records:
        name = record.get(id_key, "")
        if not name and not exact:
            raise ReadError(f"this row has nothing under {quoted(id_key)}", line)
        x, y = read_number(record.get("x", "")), read_number(record.get("y", ""))
        label = record.get("label", record.get("name"))
        (builder.vertex if list_key and not exact else builder.declare)(
            name,
            line,
            label=label if label != name and (label or exact) else None,
            pos=None if x is None or y is None else (x, y),
            color=hex_color(record.get("color", record.get("colour"))),
        )
    for line, record in records:
        if list_key:
            _add_edges(record.get(id_key, ""), (line, record.get(list_key, "")), builder)
    if exact and records and records[0][1].get("radius"):
        line, record = records[0]
        radius = _radius_text(record["radius"])
        restore(builder, radius, record.get("method"), line)
    else:
        settle_units(builder)


def _radius_text(cell: str) -> str:
    return cell.replace(",", ".")


def _unguarded(cell: str) -> str:
    """Without the apostrophe that kept a spreadsheet from taking the text for a formula."""
    return cell.removeprefix("'")


def _add_edges(u: str, cell: Line, builder: Builder) -> None:
    """Edges from a list of names, or from the JSON that DiskLink writes."""
    line, text = cell
    if not re.match(r'\[\s*["{]', text):
        text = text.strip("[]")
        mark = next((mark for mark in ";,|" if mark in text), None)
        if mark is None and text not in builder.vertices:
            mark = SPACE if all(word in builder.vertices for word in text.split()) else None
        for v in filled(split((line, text), mark or "\t")):
            builder.edge(u, v, line)
        return
    try:
        # The lists are flat, so a second bracket outside a string is damage.
        if re.sub(
            r'"(?:[^"\\]|\\.)*+"|\{[^{}\[]*?\}', "", re.sub(r'"(?:[^"\\]|\\.)*+"', "", text)
        ).strip("[], ") or text.startswith("[["):
            raise ValueError(text)
        entries = [e if isinstance(e, dict) else {"to": e} for e in json.loads(text)]
    except ValueError:
        raise ReadError(f"cannot read the list of edges {quoted(text)}", line) from None
    for entry in entries:
        v = entry.get("to", entry.get("from"))
        if not isinstance(v, str):
            raise ReadError(f"an edge in {quoted(text)} does not name its other end", line)
        ends = (u, v) if "to" in entry else (v, u)
        builder.expect(ends, line)
        arrows = entry.get("arrows") if entry.get("arrows") in (1, 2) else 0
        label = None if entry.get("label") is None else str(entry["label"])
        builder.edge(*ends, line, int(arrows or 0), number(entry.get("weight")), label)
