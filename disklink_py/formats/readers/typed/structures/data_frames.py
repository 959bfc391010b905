"""Tables of edges in JSON or Python, as data frames and spreadsheets export them."""

from __future__ import annotations

from typing import Any

from ....builder import Builder
from .fields import IDS, ends_of
from .hierarchies import parent_key
from .nested_lists import is_flat


def as_records(data: Any, builder: Builder) -> Any:
    """A record for each row, if the data is a table that names its ends; or else the data."""
    head, *rows = _rows(data) or [[]]
    if builder.overrides.header is False or not rows or not is_flat(head):
        return data
    keys = [str(name) for name in head]
    fields = {key.lower(): key for key in keys}
    ends = ends_of(fields) or (parent_key([fields]) and not fields.keys().isdisjoint(IDS))
    if not ends or not all(isinstance(row, list) and len(row) == len(keys) for row in rows):
        return data
    if any(cell in keys for row in rows for cell in row):
        return data  # A flow network may well have a vertex called source.
    note = "Read the data as a table, with the columns' names as its header."
    builder.chose("header", True, note, {False: "Read the columns' names as vertices"})
    builder.transcript.explain(None, *keys)
    return [dict(zip(keys, row, strict=True)) for row in rows]


def _rows(data: Any) -> list[Any]:
    """The header and the rows, from rows under a header or from columns by name."""
    if isinstance(data, list):
        return data if data and isinstance(data[0], list) else []
    if not isinstance(data, dict):
        return []
    if isinstance(data.get("columns"), list) and isinstance(data.get("data"), list):
        return [data["columns"], *data["data"]]
    columns = list(data.values())
    if all(isinstance(column, dict) and column.keys() == columns[0].keys() for column in columns):
        columns = [[column[row] for row in columns[0]] for column in columns]
    if all(isinstance(c, list) and len(c) == len(columns[0]) and is_flat(c) for c in columns):
        return [list(data), *map(list, zip(*columns, strict=True))]
    return []
