"""Finds a table's header, under a title if need be, and decides whether it really is one."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .....errors import ReadError
from ....builder import Builder
from ....transcript import Table
from ....values import quoted
from ..rows.cells import (
    ALIGNED,
    DELIMITERS,
    SPACE,
    Row,
    filled,
    masked,
    names_in,
    rows_under_header,
    separator,
    split,
    table_of,
)
from ..rows.lines import Line
from ..rows.text import Text
from ..rows.weights import is_numeric
from . import columns as names
from . import edge_rows, hierarchy, matrix
from .columns import Columns, Link
from .fields import is_counting
from .roles import all_numeric, column, likeliest_ends, taken

_TITLE_LINES = 12


@dataclass(frozen=True)
class Header:
    """A line that names a source and a target column."""

    place: int
    delimiter: str
    cells: list[str]
    source: int
    target: int
    is_plain: bool

    @property
    def is_series(self) -> bool:
        """Whether three columns or more differ only in their last word, as v1, v2 and v3 do."""
        stems = [names.key(cell).rpartition(" ")[0] for cell in self.cells if cell]
        return len(stems) > 2 and stems[-1] != "" and len(set(stems[-3:])) == 1


def find_named(lines: list[Line], reach: int = _TITLE_LINES) -> Header | None:
    """The first line near the top whose cells are named like the two ends of an edge."""
    for place, (line, text) in enumerate(lines[:reach]):
        mask = masked(text[:2000]).strip()
        marks = [mark for mark in DELIMITERS if mark in mask]
        if not marks and re.search(r"->|--|→|:\s", mask):
            continue
        for mark in marks or ([ALIGNED, SPACE] if ALIGNED in mask else [SPACE]):
            try:
                cells = split((line, text[:5000]), mark)
            except ReadError:
                continue
            keys = [names.key(cell) for cell in cells]
            ends = names.named_ends(keys)
            if ends is None and (family := hierarchy.named_ends(keys)):
                ends = (*family, False)
            if ends is None or any(is_numeric(cell) for cell in cells[: max(ends[:2])]):
                continue
            if mark == ALIGNED and " " not in "".join(cells):
                mark = ALIGNED if separator(lines[place:]) == ALIGNED else SPACE
            if mark != SPACE or _fits(cells, lines[place + 1 : place + 20]):
                return Header(place, mark, cells, *ends)
    return None


def _fits(cells: list[str], below: list[Line]) -> bool:
    """Whether words are a header of the lines below, and not a title such as 'From A to B'."""
    rows = [masked(text).split() for _, text in below]
    if any(mark in "".join(row[:2]) for row in rows for mark in ",;"):
        return False
    return len(cells) <= 3 or any(len(row) >= len(cells) for row in rows)


def read_named(text: Text, builder: Builder) -> bool:
    """A table whose header names the two ends, unless that line is an edge after all."""
    lines, header = text.lines, find_named(text.lines)
    if header is None:
        return False
    # Columns called v1, v2 and v3 may as well be a matrix's.
    may_be_matrix = header.is_series and not builder.overrides.columns
    if may_be_matrix and matrix.read_rows(
        table_of(lines, header.delimiter), header.delimiter, builder
    ):
        return True
    rows = [
        row
        for row in rows_under_header(lines[header.place + 1 :], header.delimiter)
        if row[1] != header.cells
    ]
    cells, source, target = header.cells, header.source, header.target
    if _has_row_numbers(rows, len(cells)):
        cells, source, target = ["", *cells], source + 1, target + 1
    ends = names_in(rows, source, target)
    line, titles = lines[header.place][0], lines[: header.place]
    if builder.overrides.header is None:
        if not all(_is_title(title, header, ends) for title in titles):
            return False
        if cells[source] in ends or cells[target] in ends or _like_data(header, rows, ends):
            return header.is_plain and _note_edge(line, builder)
    if not rows:
        raise ReadError("there are no rows under this header", line)
    if not header.is_plain and hierarchy.named_ends([names.key(cell) for cell in cells]):
        cells, rows = hierarchy.with_full_names(cells, rows)
    keys = [names.key(cell) for cell in cells]
    family = [] if header.is_plain else hierarchy.links_in(keys, rows)
    if not family and (ends_named := names.named_ends(keys)):
        source, target, _ = ends_named
    columns = Columns(cells, family or [Link(source, target)])
    return _read((line, header.cells), columns, rows, header.delimiter, builder)


def _has_row_numbers(rows: list[Row], width: int) -> bool:
    """R and printed data frames number or name the rows in a column that has no header."""
    table = [cells for _, cells in rows]
    if not table or width < 2 or any(len(cells) != width + 1 for cells in table):
        return False
    first, second, third = ({cells[i] for cells in table} for i in range(3))
    if len(first) < len(table):
        return False
    if not all(map(str.isdigit, first)):
        return bool(second & third) and first.isdisjoint(second | third)
    return is_counting([cells[0] for cells in table]) or len(second & third) >= len(first & second)


def _is_title(line: Line, header: Header, ends: set[str]) -> bool:
    cells = filled([cell.strip() for cell in line[1].split(header.delimiter)])
    if len(cells) == len(filled(header.cells)):
        return header.is_plain and ends.isdisjoint(cells)
    is_short = len(cells) == 1 or (len(cells) < len(header.cells) and ends.isdisjoint(cells))
    return header.is_plain or (header.delimiter in DELIMITERS and is_short)


def _like_data(header: Header, rows: list[Row], ends: set[str]) -> bool:
    """'Room 1, Room 2' is an edge when the rows below are about rooms too."""
    names_parent = len(header.cells) > 2 and names.is_parent(names.key(header.cells[header.source]))
    if header.is_plain or (names_parent and not rows and header.delimiter in DELIMITERS):
        return False
    first, second = (names.key(header.cells[i]).split() for i in (header.source, header.target))
    others = [names.key(name).split() for name in sorted(ends)[:400]]
    if len(first) == 1 and len(first[0]) == 1:
        alike = bool(others) and all(len(name) == 1 and name.isalpha() for name in ends)
        return not rows or (alike and len(header.cells) == 2)
    stem = set(first) & set(second)
    return not rows or any(stem and stem <= set(other) for other in others)


def read_unnamed(text: Text, builder: Builder) -> bool:
    """A table whose header has words of its own, and shows by being unlike the rows below."""
    rows, forced = text.rows, builder.overrides.header
    place = next((i for i, row in enumerate(rows[:_TITLE_LINES]) if len(filled(row[1])) > 1), 0)
    (line, cells), body = rows[place], rows[place + 1 :]
    if not forced and (not body or len(filled(cells)) < 2):
        return False
    keys = [names.key(cell) for cell in cells]
    if keys[:3] == ["", "0", "1"] and all(row[0] == str(i) for i, (_, row) in enumerate(body)):
        return _read(rows[place], Columns(cells, [Link(1, 2)]), body, text.delimiter, builder)
    if _has_row_numbers(body, len(cells)) and not any(map(is_numeric, body[0][1][1:3])):
        cells, keys = ["", *cells], ["", *keys]
    family = hierarchy.links_by_content(len(cells), body)
    if not forced:
        own, lone = set(filled(cells)), names.lone_end(keys)
        if any(map(is_numeric, cells)) or any(own & {*row[:3]} for _, row in body if row != cells):
            return False
        if lone is not None and not builder.overrides.columns:
            cause = f"there is a column {quoted(cells[lone])} but none for the other end"
            raise ReadError(f"{cause}; each edge needs a source and a target", line)
        if not (family or lone is not None or _stands_out(keys, body)):
            return place == 0 and _is_apart(body) and _note_edge(line, builder)
    body = [row for row in body if row[1] != cells]
    if body and all(len(filled(row)) == len(cells) + 1 == 3 for _, row in body):
        cells, keys = [*cells, "weight"], [*keys, "weight"]  # Two words of title above weights.
    columns = Columns(cells, family or [likeliest_ends(keys, body)])
    return _read(rows[place], columns, body, text.delimiter, builder)


def read_bare(text: Text, builder: Builder) -> bool:
    """A table without a header: the caller has chosen its columns, or one holds the parents."""
    rows, is_chosen = text.rows, builder.overrides.columns
    links = hierarchy.links_without_header(rows) or ([Link(0, 1)] if is_chosen else [])
    if not links:
        return False
    numbers = [f"no. {i + 1}" for i in range(max(len(cells) for _, cells in rows))]
    return _read(None, Columns(numbers, links), rows, text.delimiter, builder)


def _read(
    header: Row | None, columns: Columns, rows: list[Row], mark: str, builder: Builder
) -> bool:
    if header:
        builder.transcript.explain(header[0], *header[1])
    columns = taken(header[0] if header else None, columns, rows, builder)
    tail, head, own, _ = columns.links[0]
    places = {"tail": tail, "head": head, "weight": columns.weight, "label": columns.label}
    places["color"] = columns.styles.get("color", columns.styles.get("colour"))
    parts = {part: i for part, i in places.items() if i is not None}
    builder.transcript.table = Table(
        columns.names, mark, bool(header), parts, tail if own is None else own
    )
    edge_rows.read(rows, columns, mark, builder)
    return True


def _stands_out(keys: list[str], body: list[Row]) -> bool:
    """Words above numbers, or words for kinds of things above the things."""
    numeric = [all_numeric(body, i) for i in range(min(len(keys), 50))]
    if all(numeric[:2]) or (any(numeric[2:]) and len(body) > 1) or set(keys[2:]) & {*names.WEIGHTS}:
        return True
    common = {word for i in (0, 1) for cell in column(body, i) for word in names.key(cell).split()}
    kinds = (set(name.split()) - {"1", "2", "a", "b"} for name in keys)
    return sum(bool(words) and words <= names.NOUNS - common for words in kinds) > 1


def _is_apart(body: list[Row]) -> bool:
    """Whether every other edge meets one more, so that an edge on its own is suspect."""
    if len(body) < 2:
        return False
    ends = [name for _, cells in body for name in cells[:2]]
    return len(set(ends)) <= len(body) + 1


def _note_edge(line: int, builder: Builder) -> bool:
    """Record that a line which might be a header is an edge, so that no table fits."""
    if not any(choice["option"] == "header" for choice in builder.choices):
        note = f"Read line {line} as an edge, not as a header."
        builder.chose("header", False, note, {True: f"Read line {line} as a header"})
    return False
