"""Tables with a row for each vertex: positions, labels, colours and perhaps neighbours."""

from __future__ import annotations

import re
from itertools import product

from .....errors import ReadError
from ....builder import Builder
from ....placing import settle_units
from ....values import quoted, word_list
from ..junk.shapes import small_words
from ..roots import hang
from ..rows.cells import DELIMITERS, SPACE, Row, rows_under_header, split
from ..rows.lines import Line, data_lines
from ..rows.text import Text
from ..rows.weights import is_numeric
from . import hierarchy
from .columns import IDS, is_total, key, named_ends
from .fields import Describer, note_unused, vertex_fields
from .header import find_named

_LISTS = word_list("edges neighbors neighbours friends connections links children")
_ONE_EACH = re.compile(r"(?:friend|neighbou?r|connection|contact|choice) \d+")
"""A survey gives each neighbour a column of its own."""
_DETAILS = frozenset(["id", "label", "name", "x", "y", "color", "colour", "group", "size", "type"])
_TITLE_LINES = 5


def read(text: str, builder: Builder) -> None:
    """Read a table of coordinates as DiskLink writes it, whose text is taken exactly."""
    lines = data_lines(text)[0]
    if not lines or read_table(Text(lines), builder) != []:
        line = lines[0][0] if lines else 1
        raise ReadError("expected a header with the columns id, x and y", line)


def read_table(text: Text, builder: Builder) -> bool | list[Line]:
    """Read the table of vertices that the text begins with, if any, and leave the other lines."""
    lines = text.lines
    headers = ((place, _header(line, place)) for place, line in enumerate(lines[:_TITLE_LINES]))
    place, header = next((entry for entry in headers if entry[1]), (0, None))
    if header is None or 0 < place == len(lines) - 1:
        return False
    (keys, delimiter), line, body = header, lines[place][0], lines[place + 1 :]
    end = next((i for i, row in enumerate(body) if _heads_edges(row)), len(body))
    builder.transcript.explain(*lines[place])
    if end == len(body):
        builder.attributes["format"] = "coordinates"
    if {"id", "radius", "edges"} <= set(keys):
        from ... import saved

        rows = [(row[0], split(row, delimiter, exact=True)) for row in body[:end]]
        saved.read_rows([(row[0], _record(row, keys)) for row in rows], builder)
        for row in body[:end]:
            builder.transcript.explain(*row)
        return body[end:]
    _add(
        rows_under_header(body[:end], delimiter), split(lines[place], delimiter), delimiter, builder
    )
    note = f"Read line {line} as the header of a table with a row for each vertex."
    builder.chose("header", True, note, {False: f"Read line {line} as an edge"})
    return body[end:]


def _header(line: Line, place: int) -> tuple[list[str], str] | None:
    """The columns' keys and their delimiter, if the line heads a table of vertices."""
    delimiter = next((mark for mark in DELIMITERS if mark in line[1]), SPACE)
    keys = [key(cell) for cell in line[1][:2000].split(None if delimiter == SPACE else delimiter)]
    names = set(keys) - {""}
    is_survey = keys[1:] and keys[0] in IDS[2:] and _ONE_EACH.fullmatch(keys[1])
    if is_survey and place == 0 and delimiter != SPACE:
        return keys, delimiter
    if names.isdisjoint(IDS) or len(names) < 2 or named_ends(keys) or small_words(keys) > 1:
        return None
    has_lists = not names.isdisjoint(_LISTS)
    if hierarchy.named_ends(keys) and not has_lists:
        return None
    if {"x", "y"} <= names:
        return keys, delimiter
    is_styled = not names.isdisjoint(("color", "colour")) and names <= {*IDS, *_DETAILS}
    clear = has_lists or is_styled or ("id" in names and ("label" in names or names <= _DETAILS))
    return (keys, delimiter) if clear and place == 0 and delimiter != SPACE else None


def _heads_edges(line: Line) -> bool:
    if len(line[1]) > 200 or not re.search(r"(?i)source|from", line[1]):
        return False
    found = find_named([line])
    return found is not None and found.is_plain and not any(map(is_numeric, found.cells))


def _padded(row: Row, width: int) -> list[str]:
    line, cells = row
    if any(cells[width:]):
        raise ReadError(f"this row has {len(cells)} cells but the header has {width}", line)
    return cells[:width] + [""] * (width - len(cells))


def _record(row: Row, keys: list[str]) -> dict[str, str]:
    """A row of our own CSV by key, without the apostrophes that kept cells from being formulas."""
    line, cells = row
    if len(cells) <= keys.index("radius"):
        raise ReadError(f"this row has only {len(cells)} of {len(keys)} cells", line)
    texts = [cell.removeprefix("'") for cell in _padded(row, len(keys))]
    return dict(zip(keys, texts, strict=True))


def _add(rows: list[Row], names: list[str], delimiter: str, builder: Builder) -> None:
    keys = [key(name) for name in names]
    rows = [(row[0], _padded(row, len(keys))) for row in rows]
    own = next((keys.index(name) for name in IDS if name in keys), 0)
    rows = rows[:-1] if rows[1:] and is_total(rows[-1][1][own]) else rows
    lists = [keys.index(name) for name in _LISTS if name in keys][:1]
    lists += [i for i, name in enumerate(keys) if _ONE_EACH.fullmatch(name)]
    fields = vertex_fields({i: name for i, name in enumerate(keys) if i != own}, rows)
    describe = Describer(fields, rows, delimiter, builder)
    add = builder.declare if "x" in keys else builder.vertex
    for line, cells in rows:
        if not cells[own]:
            raise ReadError(f"this row has nothing under {quoted(keys[own])}", line)
        add(cells[own], line, **describe(cells[own], cells))
    settle_units(builder)
    children, known = set(), set(map(hierarchy.spelling, builder.vertices))
    for (line, cells), i in product(rows, lists):
        for other in hierarchy.listed(cells[i], known):
            builder.edge(cells[own], other, line, int(keys[i] == "children"))
            children.add(other)
    if "children" in (keys[i] for i in lists):
        hang(next((name for name in builder.vertices if name not in children), ""), builder)
    note_unused(names, [own, *lists, *fields.values()], [fields], rows, builder)
