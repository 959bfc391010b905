"""The columns that describe a vertex or an edge, and those that nothing uses."""

from __future__ import annotations

from collections.abc import Container, Mapping
from functools import cache
from typing import Any, TypeAlias

from .....model.fields import EDGE_FIELDS, VERTEX_FIELDS
from ....builder import Builder
from ....placing import described
from ....values import quoted
from ..rows.annotations import PLACES, PLAIN_STYLES, is_look
from ..rows.cells import Row
from ..rows.weights import reader_for
from .columns import ROW_NUMBERS, key

Fields: TypeAlias = dict[str, int]
"""Columns by the names that the model's `fields` knows them by."""

_ON_VERTICES = {key(name): name for name in (*VERTEX_FIELDS, *PLACES, "label", "name")}
_ON_VERTICES |= {"full name": "name", "display name": "name", "pos": "pos", "position": "pos"}
_ON_EDGES = {key(name): name for name in EDGE_FIELDS}


def vertex_fields(keys: Mapping[int, str], rows: list[Row]) -> Fields:
    """Those among these columns that say something of a vertex."""
    found = _named(keys, _ON_VERTICES, ("node ", "vertex "))
    plain = (*PLACES, "label", "name")
    return {name: i for name, i in found.items() if name in plain or _has_looks(rows, name, i)}


def edge_fields(keys: Mapping[int, str], rows: list[Row]) -> Fields:
    """Those among these columns that give an edge's style."""
    found = _named(keys, _ON_EDGES, ("edge ", "line ", "link "))
    return {name: i for name, i in found.items() if _has_looks(rows, name, i)}


def _named(keys: Mapping[int, str], known: dict[str, str], prefixes: tuple[str, ...]) -> Fields:
    found: Fields = {}
    for i, name in keys.items():
        forms = (name.removeprefix(prefix) for prefix in ("", *prefixes))
        if field := next((known[form] for form in forms if form in known), None):
            found.setdefault(field, i)
    return found


def _has_looks(rows: list[Row], name: str, i: int) -> bool:
    """A column called Style may as well hold styles of music."""
    values = {cells[i].lower() for _, cells in rows if i < len(cells)} - PLAIN_STYLES
    return not values or any(is_look(name, value) for value in values)


class Describer:
    """Makes the attributes of a vertex from its columns in a row."""

    def __init__(self, fields: Fields, rows: list[Row], delimiter: str, builder: Builder) -> None:
        self.fields = fields
        places = [i for name, i in fields.items() if name in PLACES]
        numbers = (cells[i] for _, cells in rows for i in places) if places else ()
        self._read = reader_for(numbers, delimiter, builder)

    def __call__(self, name: str, cells: list[str]) -> dict[str, Any]:
        values = {
            field: self._read(cells[i]) if field in PLACES else cells[i]
            for field, i in self.fields.items()
            if cells[i]
        }
        attributes = described(values)
        return attributes | {"label": None} if attributes["label"] == name else attributes


def note_unused(
    names: list[str], used: Container[int], fields: list[Fields], rows: list[Row], builder: Builder
) -> list[int]:
    """Account for the columns that give no text. Returns those that may tell edges apart."""
    spare = [i for i in range(len(names)) if i not in used and any(c[i] for _, c in rows)]
    unused = [i for i in spare if key(names[i]) not in ROW_NUMBERS]
    noted = (i for i in spare if i in unused or not is_counting([c[i] for _, c in rows]))
    builder.left_out(
        *(f"the column {quoted(names[i])}" if names[i] else f"column {i + 1}" for i in noted)
    )
    looks = [(n, i) for some in fields for n, i in some.items() if n not in ("label", "name")]
    takes_effect = cache(is_look)
    for line, cells in rows if spare else ():
        builder.transcript.explain(line, *map(cells.__getitem__, spare))
    for line, cells in rows if looks else ():
        is_placed = all(takes_effect(name, cells[i]) for name, i in looks if name in PLACES)
        shown = ((name, cells[i]) for name, i in looks if is_placed or name not in PLACES)
        builder.transcript.explain(line, *(cell for n, cell in shown if takes_effect(n, cell)))
    return unused


def is_counting(cells: list[str]) -> bool:
    return any(cells == [str(first + i) for i in range(len(cells))] for first in (0, 1))
