"""Adjacency matrices, with or without names along their sides."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from .....errors import ReadError
from .....text.numbers import number
from .... import limits
from ....builder import Builder
from ....entries import Entries, add_entries
from ....values import quoted, word_list
from ..lists.adjacency import has_colons
from ..lists.counts import counts_in, note_count
from ..rows.cells import SPACE, Row, filled, rows_of
from ..rows.text import Text
from ..rows.weights import is_numeric, reader_for
from .columns import is_total
from .fields import is_counting

_SYMBOLS = {
    **dict.fromkeys(
        ["", *word_list("- – — . · ∞ inf +inf infinity na n/a nan none null false")], 0
    ),
    **dict.fromkeys(["x", "✓", "true"], 1),
}
_R_INDEX = re.compile(r"\[,?(\d+),?\]")
_SHARE = re.compile(r"(\d{1,9}(?:[.,]\d{1,20})?|\.\d{1,20}) ?(?:/ ?([1-9]\d{0,8})|(%))?", re.ASCII)
_ROUNDING = 0.0151
"""How far a row of probabilities may miss 1, as three that are rounded to hundredths can."""


@dataclass(frozen=True)
class Matrix:
    """Entries without the names, which are None where that side has none."""

    rows: list[Row]
    left: list[str] | None = None
    top: list[str] | None = None


def read(text: Text, builder: Builder) -> bool:
    return read_rows(text.rows, text.delimiter, builder)


def read_after_colons(text: Text, builder: Builder) -> bool:
    return has_colons(text.lines) and read_rows(rows_of(text.lines, SPACE), SPACE, builder)


def read_rows(rows: list[Row], delimiter: str, builder: Builder, first: int = 1) -> bool:
    """Read the rows if they are a matrix. Vertices without names count from `first`."""
    forced = builder.overrides.format == "matrix" or builder.overrides.matrix
    if forced is False:
        return False
    above = rows[0] if _has_heading(rows, builder) else None
    rows = rows[1:] if above else rows
    if not forced and not _may_be_matrix(rows):
        return False
    whole = _without_totals(rows)
    rows = _with_names_first(_tidied(whole))
    matrix = _named_twice(rows, bool(forced)) or _named_once(rows) or Matrix(rows)
    likely = forced or _is_likely(matrix)
    if not likely:
        if likely is None and not (above or matrix.top):
            note = "Did not read the rows as an adjacency matrix, though they could be one."
            builder.chose("matrix", False, note, {True: "Read the rows as a matrix"})
        return False

    if above and counts_in(above):
        note_count(above, "the size of the matrix", builder)
    for line, cells in whole:
        is_top = matrix.top and line == whole[0][0]
        builder.transcript.explain(line, *(matrix.top or () if is_top else cells))
    _add(matrix, delimiter, first, builder)
    return True


def _level(cell: str) -> float | None:
    """An entry's value, if it is a symbol or a plain number."""
    return _SYMBOLS.get(cell.lower(), number(cell))


def _is_word(cell: str) -> bool:
    return cell.lower() not in _SYMBOLS and not is_numeric(cell) and not _SHARE.fullmatch(cell)


def _is_binary(cells: list[str] | set[str]) -> bool:
    return all(_level(cell) in (0, 1) for cell in set(cells))


def _are_chances(table: Iterable[Sequence[str]]) -> bool:
    """Whether each row's entries are shares of 1, as in a Markov chain, and not all are whole."""
    has_part = False
    for cells in table:
        found = [_SHARE.fullmatch("0" if _level(cell) == 0 else cell) for cell in cells]
        shares = [
            float(f[1].replace(",", ".")) / (100 if f[3] else int(f[2] or 1)) for f in found if f
        ]
        if len(shares) < len(cells) or abs(sum(shares) - 1) > _ROUNDING:
            return False
        has_part |= max(shares) < 1
    return has_part


def _has_heading(rows: list[Row], builder: Builder) -> bool:
    """Whether the first line gives the size or a title."""
    if len(rows) < 3:
        return False
    cells, counts, width = filled(rows[0][1]), counts_in(rows[0]), len(rows[-1][1])
    if counts:
        sized = len(counts) < 3 and counts[0] == len(rows) - 1 == width
        return sized and builder.overrides.count_line is not False
    if not cells or not _is_word(cells[0]) or len(filled(rows[1][1])) < 2:
        return False
    too_few = len(rows[0][1]) < width - 1 or len(cells) == 1
    return too_few or cells[-1].endswith(":") or all(map(_is_word, cells + rows[1][1][1:]))


def _may_be_matrix(rows: list[Row]) -> bool:
    """A cheap look at the shape, which rules out nearly every edge list."""
    top = [cells for _, cells in (*rows[:4], rows[-1])]
    widest = max(len(cells) if len(cells) != 1 else len(cells[0]) for cells in top)
    return len(rows) > 1 and (widest >= len(rows) - 1 or widest > 4 or not all(top[0][:1]))


def _without_totals(rows: list[Row]) -> list[Row]:
    """Without the sums that a pivot table has below and beside its entries."""
    head = rows[0][1]
    if len(rows) > 3 and is_total("".join(rows[-1][1][:1])):
        rows = rows[:-1]
    if len(head) > 3 and is_total(head[-1]):
        rows = [(line, cells[: len(head) - 1]) for line, cells in rows]
    return rows


def _tidied(rows: list[Row]) -> list[Row]:
    """A cell for each digit of 0110; no colon after names, R's brackets or empty last columns."""
    size = len(rows)
    if size > 2 and all(len(c) == 1 and re.fullmatch(f"[01]{{{size}}}", c[0]) for _, c in rows):
        return [(line, list(cells[0])) for line, cells in rows]
    if rows[0][1][:1] == ["[,1]"]:
        rows = [(line, [_R_INDEX.sub(r"\1", cell) for cell in cells]) for line, cells in rows]
    width = max(max((i for i, c in enumerate(cells, 1) if c), default=1) for _, cells in rows)
    return [(line, ["".join(cells[:1]).removesuffix(":"), *cells[1:width]]) for line, cells in rows]


def _with_names_first(rows: list[Row]) -> list[Row]:
    """A square with a column of names after it, turned so that they come before it."""
    width = len(rows[-1][1])
    body = [cells for _, cells in rows[1 - width :]]
    if len(rows) not in (width - 1, width) or any(len(c) != width or _is_word(c[0]) for c in body):
        return rows
    names = {cells[-1] for cells in body}
    if len(names) < len(body) or sum(map(_is_word, names)) * 2 <= len(names):
        return rows
    return [(line, c[-1:] + c[:-1] if len(c) == width else c) for line, c in rows]


def _named_twice(rows: list[Row], forced: bool) -> Matrix | None:
    """The matrix inside names along both the top and the left."""
    head, left = rows[0][1], [cells[0] for _, cells in rows[1:]]
    inner = [(line, cells[1:]) for line, cells in rows[1:]]
    if len(inner) < 2 or len(set(left)) < len(left):
        return None
    width = max(len(cells) for _, cells in inner)
    # A symmetric matrix's first row is its first column too, so numbers need more to be names.
    cornered = not head[0] or _is_word(head[0])
    if sorted(head[1:]) == sorted(left) and cornered and 0 < width <= len(left):
        return Matrix(inner, left, head[1:])
    if sorted(head) == sorted(left) and width == len(left) and (cornered or width > 2):
        return Matrix(inner, left, head)
    top = head[len(head) - width :]
    if width < 2 or len(top) != width or not all(top) or not any(map(_is_word, top)):
        return None
    entries = {cell for _, cells in inner for cell in cells}
    if forced or (width > 2 and _is_binary(entries)) or set(left) < set(top):
        return Matrix(inner, left, top)
    return Matrix(inner, left, top) if not head[0] and not is_counting(left) else None


def _named_once(rows: list[Row]) -> Matrix | None:
    """The matrix under names, or beside them."""
    head, body = rows[0][1], rows[1:]
    named = any(map(_is_word, head)) or (len(head) > 2 and is_counting(head))
    if named and {len(cells) for _, cells in rows} == {len(body)}:
        return Matrix(body, None, head)
    names = [cells[0] for _, cells in rows]
    if all(len(cells) == len(rows) + 1 for _, cells in rows) and any(map(_is_word, names)):
        return Matrix([(line, cells[1:]) for line, cells in rows], names)
    return None


def _is_likely(matrix: Matrix) -> bool | None:
    """Whether it is a matrix: yes, no, or None for 'probably not, but say so'."""
    table = [cells for _, cells in matrix.rows]
    size, distinct = len(table), {cell for cells in table for cell in cells}
    square = all(len(cells) == size for cells in table)
    if size < 2:
        return False
    if words := set(filter(_is_word, distinct)):
        # A stray word among many numbers is a slip in a matrix, which reading it reports.
        strays = sum(cell in words for cells in table for cell in cells)
        named = matrix.left and matrix.top and set(matrix.left) <= set(matrix.top)
        if named and size > 2:
            return strays <= size and all(len(cells) >= size for cells in table)
        return square and size > 3 and strays <= size // 3
    if (matrix.left and matrix.top) or (
        square and (_are_chances(table) or _are_chances(zip(*table, strict=True)))
    ):
        return True
    binary = _is_binary(distinct)
    hollow = all(_level("".join(cells[i : i + 1])) == 0 for i, cells in enumerate(table))
    if not square:
        # No edge list looks like this, so it is a triangle or a matrix with a fault.
        usual = sorted(map(len, table))[size // 2]
        return (binary and min(size, usual) > 2) or (
            hollow and usual > 3 and len(table[-1]) >= size - 1
        )
    if size == 2:
        return bool(hollow and (matrix.top or matrix.left)) or (None if hollow or binary else False)
    if binary or hollow or size > 4:
        return True
    symmetric = all(table[i][j] == table[j][i] for i in range(size) for j in range(i))
    sparse = sum(cells[2:].count("0") for cells in table) > 1
    return (size == 4 and (symmetric or sparse)) or None


def _add(matrix: Matrix, delimiter: str, first: int, builder: Builder) -> None:
    numbers = [str(first + i) for i in range(len(matrix.rows))]
    left = matrix.left or matrix.top or numbers
    top = matrix.top or left
    line = matrix.rows[-1][0]
    for names in (left, top):
        if len(set(names)) < len(names) or not all(names):
            raise ReadError("the matrix needs a different name for each vertex", line)
    spelling = {name.casefold(): name for name in left}
    if len(spelling) == len(left) and sorted(spelling) == sorted(map(str.casefold, top)):
        top = [spelling[name.casefold()] for name in top]
    if len(set(left) & set(top)) * 2 > len(left) and not set(top) <= set(left):
        missing = next(name for name in top if name not in left)
        raise ReadError(f"the matrix has no row for {quoted(missing)}", line)
    entries = _entries(matrix, left, top, delimiter, builder)
    for name in (*left, *top):
        builder.vertex(name, line)

    place = {name: i for i, name in enumerate(builder.vertices)}
    sides = {place[u] < place[v] for u, v in entries if u != v}
    table = [cells for _, cells in matrix.rows] if set(left) == set(top) else []
    is_chain = _are_chances(table)
    if not is_chain and _are_chances(zip(*table, strict=False)):
        builder.notes.append("Read each column as the probabilities of leaving its state.")
        is_chain, entries = True, {(v, u): entry for (u, v), entry in entries.items()}
    # A triangle stands for both halves.
    add_entries(entries, builder, directed=len(sides) == 2, always=is_chain)
    builder.attributes["format"] = "matrix"
    kind = "an adjacency matrix" if set(left) == set(top) else "a matrix that joins rows to columns"
    numbered = "" if matrix.left or matrix.top else f", numbering the vertices from {first}"
    note = f"Read the rows as {kind}{numbered}."
    builder.chose("matrix", True, note, {False: "Read the rows as edges"})


def _values(matrix: Matrix, delimiter: str, builder: Builder) -> Mapping[str, float | str | None]:
    """What each distinct cell stands for. Among weights, programmers write -1 for no edge."""
    distinct = sorted({cell for _, cells in matrix.rows for cell in cells})
    read_number = reader_for(distinct, delimiter, builder)
    values = {cell: _SYMBOLS.get(cell.lower(), read_number(cell)) for cell in distinct}
    numbers = [value for value in values.values() if value]
    if numbers and min(numbers) == -1 and max(numbers) > 1:
        builder.notes.append("Read -1 as no edge.")
        return {cell: 0 if value == -1 else value for cell, value in values.items()}
    shares = (cell for cell, value in values.items() if value is None and _SHARE.fullmatch(cell))
    return {**values, **{cell: cell if re.match(r"[0.,]*[1-9]", cell) else 0 for cell in shares}}


def _entries(
    matrix: Matrix, left: list[str], top: list[str], delimiter: str, builder: Builder
) -> Entries:
    """The entries that stand for an edge."""
    values = _values(matrix, delimiter, builder)
    triangular = all(len(cells) in (i, i + 1) for i, (_, cells) in enumerate(matrix.rows))
    may_be_short = triangular or "" in values
    entries: Entries = {}
    for u, (line, cells) in zip(left, matrix.rows, strict=True):
        if len(cells) > len(top) or (len(cells) < len(top) and not may_be_short):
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
