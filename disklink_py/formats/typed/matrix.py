"""Adjacency matrices, with or without names along their sides."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...errors import ReadError
from .. import limits
from ..builder import Builder
from ..entries import Entries, add_entries
from ..values import quoted, word_list
from .cells import Row, filled
from .counts import counts_in, note_count
from .weights import is_numeric, reader_for

_NONE = frozenset(
    ["", "0", "0.0", "0.", *word_list("""- – — . · ∞ inf +inf infinity na nan none null false""")]
)
_ONE = frozenset(["1", "1.0", "1.", "x", "✓", "true"])


@dataclass(frozen=True)
class Matrix:
    """Entries without the names, which are None where that side has none."""

    rows: list[Row]
    left: list[str] | None = None
    top: list[str] | None = None


def read(rows: list[Row], delimiter: str, builder: Builder, first: int = 1) -> bool:
    """Read the rows if they are a matrix. Vertices without names count from `first`."""
    forced = builder.overrides.matrix
    if builder.overrides.format == "matrix":
        forced = True
    if forced is False:
        return False
    above, rows = _without_heading(rows, builder)
    if forced is None and not _may_be_matrix(rows):
        return False
    rows = _trimmed(_spelled_out(rows))
    matrix = _named(rows, forced) or Matrix(rows)
    likely = forced or _is_likely(matrix)
    if not likely:
        if likely is None:
            note = "Read the rows as edges, not as an adjacency matrix."
            builder.chose("matrix", False, note, {True: "Read the rows as a matrix"})
        return False

    if above and counts_in(above):
        note_count(above[0], "the size of the matrix", builder)
    elif above:
        builder.notes.append("Skipped 1 line above the matrix.")
    _add(matrix, delimiter, first, builder)
    return True


def _without_heading(rows: list[Row], builder: Builder) -> tuple[Row | None, list[Row]]:
    """Split off a first line that gives the size or a title."""
    if len(rows) > 2:
        cells, counts = filled(rows[0][1]), counts_in(rows[0])
        sized = 0 < len(counts) < 3 and counts[0] == len(rows) - 1 == len(rows[-1][1])
        if sized and builder.overrides.count_line is not False:
            return rows[0], rows[1:]
        titled = len(cells) == 1 or all(_is_word(c) for c in cells[:1] + rows[1][1][-1:])
        if titled and _is_word(cells[0] if cells else "") and len(filled(rows[1][1])) > 1:
            return rows[0], rows[1:]
    return None, rows


def _is_word(cell: str) -> bool:
    return not (cell.lower() in _NONE or cell.lower() in _ONE or is_numeric(cell))


def _may_be_matrix(rows: list[Row]) -> bool:
    """A cheap look at the shape, which rules out nearly every edge list."""
    widest = max(len(cells) if len(cells) != 1 else len(cells[0]) for _, cells in rows[:5])
    return len(rows) > 1 and (widest >= len(rows) - 1 or widest > 4 or not rows[0][1][0])


def _spelled_out(rows: list[Row]) -> list[Row]:
    """Rows typed as 0110 get a cell for each digit, and 'a: 0 1' loses its colon."""
    size = len(rows)
    if size > 2 and all(len(c) == 1 and re.fullmatch(f"[01]{{{size}}}", c[0]) for _, c in rows):
        return [(line, list(cells[0])) for line, cells in rows]
    if all(cells[0].endswith(":") for _, cells in rows[1:]):
        return [(line, [cells[0].removesuffix(":"), *cells[1:]]) for line, cells in rows]
    return rows


def _trimmed(rows: list[Row]) -> list[Row]:
    """Without empty columns at the right."""
    width = max(max((i for i, c in enumerate(cells, 1) if c), default=1) for _, cells in rows)
    return [(line, cells[:width]) for line, cells in rows]


def _named(rows: list[Row], forced: bool | None) -> Matrix | None:
    """The matrix inside the names along the top, the left or both."""
    head, body = rows[0][1], rows[1:]
    left = [cells[0] for _, cells in body]
    inner = [(line, cells[1:]) for line, cells in body]
    if body and len(set(left)) == len(left):
        for top in (head[1:], head):
            # Numbers can be names here too, but 0 and 1 alone are more likely entries.
            clear = len(top) > 2 or not all(map(is_numeric, head)) or top is head
            if clear and sorted(top) == sorted(left) and max(len(c) for _, c in inner) <= len(top):
                full = all(len(cells) == len(top) for _, cells in inner)
                if full or not all(map(is_numeric, head)):
                    return Matrix(inner, left, top)
        width = max(len(cells) for _, cells in inner)
        top = head[len(head) - width :]
        binary = width > 2 and all(_is_binary(cells) for _, cells in inner)
        if width > 1 and len(top) == width and all(top) and any(map(_is_word, top)):
            cornered = len(head) > width and not head[0]
            if (cornered or binary or forced) and not any(_is_word(c) for c in inner[0][1]):
                return Matrix(inner, left, top)
    if all(len(cells) == len(head) == len(body) for _, cells in body) and any(map(_is_word, head)):
        return Matrix(body, None, head)
    names = [cells[0] for _, cells in rows]
    if all(len(cells) == len(rows) + 1 for _, cells in rows) and any(map(_is_word, names)):
        return Matrix([(line, cells[1:]) for line, cells in rows], names)
    return None


def _is_binary(cells: list[str]) -> bool:
    return all(cell.lower() in _NONE or cell.lower() in _ONE for cell in set(cells))


def _is_likely(matrix: Matrix) -> bool | None:
    """Whether it is a matrix: yes, no, or None for 'probably not, but say so'."""
    table = [cells for _, cells in matrix.rows]
    size, distinct = len(table), {cell for cells in table for cell in cells}
    binary = _is_binary(list(distinct))
    if matrix.left and matrix.top:
        same = set(matrix.left) == set(matrix.top)
        return (same and size > 2) or not any(map(_is_word, distinct))
    if any(map(_is_word, distinct)):
        # One stray word in a large square is a slip in a matrix, which reading it reports.
        square = size > 3 and all(len(cells) == size for cells in table)
        return square and sum(_is_word(c) for cells in table for c in cells) <= size // 3
    if any(len(cells) != size for cells in table):
        # No edge list looks like this, so it is a matrix with a fault.
        widths = sorted(map(len, table))
        hollow = all(cells[i : i + 1] == ["0"] for i, cells in enumerate(table))
        return widths[size // 2] > 2 and (binary or (hollow and widths[size // 2] > 3))
    hollow = all(cells[i].lower() in _NONE for i, cells in enumerate(table))
    if size == 2:
        return bool(matrix.top and hollow) or (None if hollow or binary else False)
    symmetric = all(table[i][j] == table[j][i] for i in range(size) for j in range(i))
    sparse = size > 3 and sum(cells[2:].count("0") for cells in table) > 1
    return (
        binary
        or hollow
        or (symmetric and size > 3)
        or sparse
        or size > 4
        or bool(matrix.top)
        or None
    )


def _add(matrix: Matrix, delimiter: str, first: int, builder: Builder) -> None:
    numbers = [str(first + i) for i in range(len(matrix.rows))]
    left = matrix.left or matrix.top or numbers
    top = matrix.top or left
    for names in (left, top):
        if len(set(names)) < len(names) or not all(names):
            raise ReadError("the matrix needs a different name for each vertex", matrix.rows[0][0])
    entries = _entries(matrix, left, top, delimiter, builder)
    for name in (*left, *top):
        builder.vertex(name, matrix.rows[0][0])

    place = {name: i for i, name in enumerate(builder.vertices)}
    sides = {place[u] < place[v] for u, v in entries if u != v}
    add_entries(entries, builder, directed=len(sides) == 2)  # A triangle stands for both halves.

    builder.attributes["format"] = "matrix"
    kind = "an adjacency matrix" if set(left) == set(top) else "a matrix that joins rows to columns"
    numbered = "" if matrix.left or matrix.top else f", numbering the vertices from {first}"
    note = f"Read the rows as {kind}{numbered}."
    builder.chose("matrix", True, note, {False: "Read the rows as edges"})


def _entries(
    matrix: Matrix, left: list[str], top: list[str], delimiter: str, builder: Builder
) -> Entries:
    """The line and value of each entry that stands for an edge."""
    distinct = sorted({cell for _, cells in matrix.rows for cell in cells})
    read_number = reader_for(distinct, delimiter, builder)
    values = {
        cell: 0 if cell.lower() in _NONE else 1 if cell.lower() in _ONE else read_number(cell)
        for cell in distinct
    }
    if set(values.values()) >= {-1} and all(v is None or v >= -1 for v in values.values()):
        if any(v is not None and v > 1 for v in values.values()):
            values = {cell: 0 if value == -1 else value for cell, value in values.items()}
            builder.notes.append("Read -1 as no edge.")
    triangular = all(len(cells) in (i, i + 1) for i, (_, cells) in enumerate(matrix.rows))
    entries: Entries = {}
    for u, (line, cells) in zip(left, matrix.rows, strict=True):
        if len(cells) != len(top) and not triangular:
            shape = f"a matrix with {len(left):,} rows needs {len(top):,}"
            raise ReadError(f"this row has {len(cells):,} entries, but {shape}", line)
        for v, cell in zip(top, cells, strict=False):
            value = values[cell]
            if value is None:
                raise ReadError(f"expected a number in the matrix, found {quoted(cell)}", line)
            if value:
                entries[u, v] = (line, value)
        limits.check_entries(len(entries), line)
    return entries
