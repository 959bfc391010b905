"""Rows that are one edge each."""

from __future__ import annotations

from typing import Any

from .....text.numbers import number
from .... import limits
from ....builder import Builder
from ....values import quoted
from ..rows.annotations import annotation
from ..rows.cells import DELIMITERS, SPACE, Row, filled, masked, split
from ..rows.text import Text
from ..rows.weights import Reader, reader_for
from .counts import without_count_line


def read(text: Text, builder: Builder) -> bool:
    return add_rows(text.rows, text.delimiter, builder)


def read_counted(text: Text, builder: Builder) -> bool:
    rows = without_count_line(text.rows, builder)
    return rows is not text.rows and add_rows(rows, text.delimiter, builder)


def add_rows(rows: list[Row], delimiter: str, builder: Builder, arrows: int = 0) -> bool:
    """Rows without a header: two ends, then a weight or a label or both."""
    check_size(rows, 0, 1)
    read = reader_for([c[2] for _, c in rows if len(c) > 2 and "," in c[2]], delimiter, builder)
    edge, is_whole = builder.edge, True
    for line, cells in rows:
        if not all(cells):
            is_whole = False
            # Tabs in a row may only be there to line things up.
            cells = filled(cells) if delimiter == "\t" or all(cells[:2]) else filled(cells[:2])
        if len(cells) == 2:
            edge(cells[0], cells[1], line, arrows)
        elif len(cells) == 3 and (weight := read(cells[2])) is not None:
            edge(cells[0], cells[1], line, arrows, weight)
        elif len(cells) > 2:
            is_whole = False
            edge(cells[0], cells[1], line, arrows, **_extras((line, cells[2:]), read, builder))
        elif cells:
            builder.vertex(cells[0], line)
            if " " in cells[0] or (line == rows[0][0] and _is_only_lone(rows)):
                note_lone(cells[0], line, builder)
    builder.transcript.took_whole(rows if is_whole else [])
    return True


def check_size(rows: list[Row], source: int, target: int) -> None:
    """Refuse too many edges before building any. Hashes that collide only lower the count."""
    if len(rows) <= limits.MAX_EDGES:
        return
    last, seen = max(source, target), set()
    for line, cells in rows:
        if len(cells) > last and (u := cells[source]) and (v := cells[target]) and u != v:
            seen.add(hash(u) ^ hash(v))
            if len(seen) > limits.MAX_EDGES:
                raise limits.too_many_edges(line)


def mend_mixed(text: Text, builder: Builder) -> bool:
    """Split again the lone cells that are really an edge typed with another separator."""
    rows = text.rows
    odd = [i for i, (_, cells) in enumerate(rows) if len(cells) == 1] if 1 in text.widths else []
    names = {name for _, cells in rows if len(cells) > 1 for name in cells[:2]} if odd else set()
    for i in odd:
        line, mask = text.lines[i], masked(text.lines[i][1]).strip(" ,;")
        mark = next((mark for mark in (*DELIMITERS, SPACE) if mark in mask), None)
        if mark and rows[i][1][0] not in names and len(parts := split(line, mark)) > 1:
            unusual = not any(mark in name for name in names) and len(parts) <= 3
            known = sum(part in names for part in parts[:2])
            if known == 2 or (unusual and (known or i > 0 or mark != SPACE)):
                rows[i] = (line[0], parts)
                text.widths.add(len(parts))
                builder.note_once("Read a mix of separators", f", first on line {line[0]}.")
    return False


def drop_row_numbers(text: Text, builder: Builder) -> bool:
    """Drop a first column that counts the rows, before two of words that share a name."""
    rows = text.rows
    for i, (_, cells) in enumerate(rows, int(rows[0][1][:1] == ["1"])):
        if len(cells) < 3 or cells[0] != str(i) or any(number(c) is not None for c in cells[1:3]):
            return False
    if not {cells[1] for _, cells in rows}.isdisjoint(cells[2] for _, cells in rows):
        note = "Read the first column as the rows' numbers."
        builder.chose("format", "text", note, {"adjlist": "Read the numbers as vertices"})
        for line, cells in rows:
            builder.transcript.explain(line, cells.pop(0))
    return False


def _is_only_lone(rows: list[Row]) -> bool:
    """Whether the first row is one name that is nowhere else, and all the others are edges."""
    first = filled(rows[0][1]) if len(rows) > 1 else []
    return len(first) == 1 and all(
        len(filled(cells)) > 1 and first[0] not in cells for _, cells in rows[1:]
    )


def note_lone(name: str, line: int, builder: Builder) -> None:
    """Say that a name stands alone, where it might be a title or an edge gone wrong."""
    builder.note_once(
        "Read a name on its own", f" as a lone vertex: {quoted(name)} on line {line}."
    )


def _extras(row: Row, read: Reader, builder: Builder) -> dict[str, Any]:
    line, cells = row
    weight = read(cells[0])
    if weight is not None:
        cells = cells[1:]
        if all(read(cell) is not None for cell in cells):
            return {"weight": weight, "unread": tuple(cells)}
    elif len(cells) > 1 and (weight := read(cells[-1])) is not None:
        cells = cells[:-1]
    text = " ".join(cells)
    stated = annotation((line, text), builder)
    if stated["label"] == text:
        note_label(text, line, builder)
    return stated if weight is None else stated | {"weight": weight}


def note_label(label: str, line: int, builder: Builder) -> None:
    """Say that bare words were taken for a label, where they might be the rest of a name."""
    builder.note_once(
        "Read what follows two names as the edge's label",
        f", such as {quoted(label)} on line {line}. Names with spaces need quotes or commas.",
    )
