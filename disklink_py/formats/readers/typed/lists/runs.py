"""Several edges to a line with no dash in them: 'a b, b c', '1,2 2,3' and 'AB, BC'."""

from __future__ import annotations

import re

from .....text.numbers import number
from ....builder import Builder
from ..rows.cells import SPACE, Row, cut, filled, masked, shapes, split
from ..rows.lines import Line
from ..rows.text import Text
from .counts import without_count_line
from .edges import add_rows

_NESTINGS = ((";", ","), (";", SPACE), (",", SPACE), ("|", ","), (SPACE, ","))


def read(text: Text, builder: Builder) -> bool:
    rows = rows_in(text.lines, builder)
    if not rows:
        return False
    text.rows, text.delimiter = rows, SPACE
    return add_rows(without_count_line(rows, builder), SPACE, builder)


def rows_in(lines: list[Line], builder: Builder) -> list[Row] | None:
    """A row for each edge, if the lines are runs of edges."""
    texts = [text.strip(",;. ") for text in shapes(lines)]
    for outer, inner in _NESTINGS:
        if _nests(texts, outer, inner):
            rows = [
                (line, filled(split((line, piece), inner)))
                for line, text in lines
                for piece in cut(text.strip(",;. "), outer)
            ]
            return _noted(rows, "Read several edges from each line.", builder)
    if len(lines) == 1 and re.fullmatch(r"\w+ \w+ ?[,;] *\w+ \w+", texts[0]):
        builder.notes.append("Read the line as one edge; for two, put each on a line of its own.")
        return None
    if len(lines) > 1 and any(re.search("[ ,;]", text) for text in texts):
        return None
    words = [(n, word) for n, text in lines for word in re.findall(r"[^\s,;]+", text)]
    if len(words) > 2 and all(len(word) == 2 and word.isalpha() for _, word in words):
        rows = [(line, list(word)) for line, word in words]
        if len({letter for _, word in words for letter in word}) <= len(words) + 1:
            return _noted(rows, "Read each two letters as an edge.", builder)
    if (
        len(lines) == 1
        and len(words) > 3
        and len(words) % 2 == 0
        and masked(lines[0][1]) == lines[0][1]
    ):
        names = [word for _, word in words]
        one_mark = not re.search(r"\w +\w", texts[0]) or not re.search("[,;\t]", texts[0])
        if one_mark and len(set(names)) < len(names) and not _is_weighted_edge(names):
            rows = [(lines[0][0], names[i : i + 2]) for i in range(0, len(names), 2)]
            return _noted(rows, "Read the names two at a time, as edges.", builder)
    return None


def _is_weighted_edge(words: list[str]) -> bool:
    return number(words[0]) is None and number(words[2]) is not None


def _nests(texts: list[str], outer: str, inner: str) -> bool:
    """Whether the pieces between outer marks are edges, and not names with the inner mark."""
    table = [[filled(piece.split(inner)) for piece in cut(text, outer)] for text in texts]
    pieces = [[cell.strip() for cell in piece] for row in table for piece in row]
    if len(texts[0]) > 1900:
        pieces.pop()  # The sample cut it short.
    if max(map(len, table)) < 2 or (outer == SPACE and any(", " in text for text in texts)):
        return False
    if not all(len(p) == 2 or (len(p) == 3 and number(p[2]) is not None) for p in pieces):
        return False
    if any(mark in cell for piece in pieces for cell in piece for mark in ",;\t"):
        return False
    firsts, seconds = {piece[0] for piece in pieces}, {piece[1] for piece in pieces}
    names = firsts | seconds
    simple = all(len(name) == 1 or name.isdigit() for name in names)
    if all(len(row) == 2 for row in table):
        # Few people paste a graph of one edge, so on a single line any shared name will do,
        # unless capitals suggest 'New York, New Jersey'.
        shared = bool(firsts & seconds) or (len(names) < 4 and texts[0].islower())
        distinct = len({tuple(piece) for piece in pieces}) == len(pieces)
        return distinct and (simple or (len(table) == 1 and shared))
    return simple or bool(firsts & seconds) or (len(table) == 1 and len(names) < 2 * len(pieces))


def _noted(rows: list[Row], note: str, builder: Builder) -> list[Row]:
    builder.chose("format", "text", note, {"edgelist": "Read each line as one edge"})
    return rows
