"""Finds what separates the cells of a line, and splits lines by it.

The `csv` module cannot do this job: it knows one kind of quote, no brackets and no comments.
"""

from __future__ import annotations

import re
from functools import cache
from typing import TypeAlias

from .....errors import ReadError
from .....text.numbers import number
from ....values import quoted
from .lines import Line, sample

Row: TypeAlias = tuple[int, list[str]]
"""A line's number and its cells."""

SPACE, ALIGNED = " ", "  "
DELIMITERS = ("\t", ";", ",", "|")
_BETWEEN = "&/="
"""These separate two names only if every line has one of them, between spaces."""

_GROUP = r"\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}"
_QUOTED = r"""(?<![^\s,;|(\[{>-])(?:"(?:[^"]|"")*+"|'[^']*+'|[“„][^“”„]*+[”“])(?!\w)"""
_PROTECTED = re.compile(f"{_QUOTED}|{_GROUP}")
_SPECIAL = re.compile(r"""["'“„‘(\[{#%]|//""")
_COMMENT = re.compile(r"(?<=\s)(?:#|%|//)(?:\s|\Z)|(?<=\s\s)#")
_IN_NAME = re.compile(r" # (?:\d\w*|[A-Z])\s*(?:[,;\t|]|\Z)|(?<=\d) %| (?:#|%|//)\s*(?:[,;\t|]|\Z)")
_DECIMAL_COMMA = re.compile(r"[^\s,]+ +[^\s,]+ +-?[\d.]+,\d+\Z")


def masked(text: str) -> str:
    """The text with everything quoted or bracketed blanked out, at the same length."""
    return _PROTECTED.sub(lambda found: "_" * len(found[0]), text)


def cut(text: str, marks: str) -> list[str]:
    """The pieces between marks that are not quoted or bracketed. Quotes stay."""
    spans = (found.span() for found in re.finditer(f"[^{marks}]+", masked(text)))
    return filled([text[start:end].strip() for start, end in spans])


def uncommented(text: str, delimiter: str = SPACE) -> str:
    """Without a comment at the end. A mark that begins a cell is part of a name, and so is one
    before a number, as in 'Room # 12', unless spaces part the cells."""
    if "#" not in text and "%" not in text and "//" not in text:
        return text
    mask = masked(text)
    found = _COMMENT.search(mask)
    if found and delimiter in DELIMITERS:
        before = mask[: found.start()].rstrip(" ")
        if (
            delimiter not in before
            or before.endswith(delimiter)
            or _IN_NAME.match(mask, len(before))
        ):
            return text
    return text[: found.start()] if found else text


def shapes(lines: list[Line]) -> list[str]:
    """A sample of the lines, masked and without comments, to judge separators by."""
    reach = max(2000, 100_000 // (len(lines) or 1))
    return [masked(uncommented(text[:reach])).strip() for _, text in sample(lines)]


def separator(lines: list[Line]) -> str:
    """What separates the cells: a delimiter, `SPACE`, or `ALIGNED` for two spaces or more."""
    texts = [masked(text[:2000]).lstrip() for _, text in sample(lines)]
    bare = [text.rstrip(",; ") for text in shapes(lines)]
    counts = {mark: sum(mark in text for text in bare) for mark in DELIMITERS}
    counts["\t"] = sum("\t" in text and not re.search(r"[,;]\t|\t#", text) for text in texts)
    counts[","] -= sum(bool(_DECIMAL_COMMA.match(text)) for text in bare)
    if len(bare) > 1 and all(re.fullmatch(r"\S+,\S+ +\S+,\S+", text) for text in bare):
        return SPACE  # Names such as 0,1.
    for mark in _BETWEEN:
        if all(re.fullmatch(rf"[^,;\t{mark}]+ {mark} [^,;\t{mark}]+", text) for text in bare):
            return mark
    best = max(DELIMITERS, key=lambda mark: counts[mark])
    spaced = [text for text in bare if " " in text and best not in text]
    if counts[best] and counts[best] * 2 >= len(spaced):
        if best == "\t" and all(re.fullmatch(r"\d+ \d+\t[\d.]+", text) for text in bare):
            return SPACE
        return best
    return ALIGNED if _is_aligned(bare) else SPACE


def _is_aligned(texts: list[str]) -> bool:
    """Whether wide gaps part names that have single spaces in them."""
    wide = [cells for text in texts if len(cells := re.split(" {2,}", text)) > 1]
    if len(wide) * 2 <= len(texts) or all(cells[1][0] in "-.0123456789" for cells in wide):
        return False
    spaced = [cell.split(" ") for cells in wide for cell in cells[:2] if " " in cell]
    if any(number(words[0]) is None and number(words[-1]) is None for words in spaced):
        return True
    # Room 1 is a name if the first column has such names too; otherwise 1 is a weight.
    return any(" " in cells[0] and number(cells[0].split(" ")[0]) is None for cells in wide)


@cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    if delimiter == SPACE:
        pad, end, bare = r"\s*+", r"\s+|[,;]?\Z", rf"(?:{_GROUP}|\S)*+"
    elif delimiter == ALIGNED:
        pad, end, bare = " *+", r" {2,}| ?\Z", r"(?:[^ ]| (?! ))*+"
    else:
        mark = re.escape(delimiter)
        pad, end = rf"[^\S{mark}]*+", rf"[^\S{mark}]*+(?:{mark}|\Z)"
        bare = rf"(?:{_GROUP})?(?:[^{mark}(]++|(?<=\w)\([^()]*+\)|\()*+"  # f(a, b) is one cell.
    return re.compile(
        rf"""{pad}(?:"(?P<doubled>(?:[^"]|"")*+)"|"(?P<escaped>(?:[^"\\]|\\.)*+)"|"""
        rf"""'(?P<single>[^']*+)'|[“„‘](?P<curly>[^“”„‘]*?)[”“’]|(?P<bare>{bare}))(?P<end>{end})"""
    )


def split(line: Line, delimiter: str, exact: bool = False, comments: bool = True) -> list[str]:
    """A line's cells. Unless `exact`, comments and spaces around quoted text go too."""
    at, text = 0, line[1] if exact or not comments else uncommented(line[1], delimiter)
    if delimiter in (SPACE, ALIGNED, "|"):
        text = text.strip()
    if delimiter == "|":
        text = text.removeprefix("|").removesuffix("|")
    pattern, cells = _cell_pattern(delimiter), list[str]()
    while found := pattern.match(text, at):
        if (cell := found["bare"]) is not None:
            if cell.startswith(('"', "“")) and not re.search(
                '["”]', cell[1:] + text[found.end() :]
            ):
                raise ReadError(f"the quote before {quoted(cell[1:])} is never closed", line[0])
            if delimiter == SPACE and len(cells) >= 2 and cell.startswith(("#", "//")):
                break
            cell = cell.strip()
        elif found["doubled"] is not None:
            cell = found["doubled"].replace('""', '"')
        elif found["escaped"] is not None:
            cell = re.sub(r'\\(["\\])', r"\1", found["escaped"])
        else:
            cell = found["single"] or found["curly"] or ""
        cells.append(cell if exact else cell.strip())
        at = found.end()
        if at == len(text) and (delimiter not in DELIMITERS or delimiter not in found["end"]):
            break
    return cells


def rows_of(lines: list[Line], delimiter: str) -> list[Row]:
    """Every line split. Most lines have nothing special in them, and take the quick way."""
    special = _SPECIAL.search
    if delimiter not in (ALIGNED, "|") and _is_plain(
        "".join([text for _, text in lines]), delimiter
    ):
        mark = None if delimiter == SPACE else delimiter
        return [(n, text.split(mark)) for n, text in lines]
    if delimiter == SPACE:
        return [
            (n, split((n, text), SPACE) if special(text) else text.rstrip(",; ").split())
            for n, text in lines
        ]
    if delimiter in (ALIGNED, "|"):
        return [(line[0], split(line, delimiter)) for line in lines]
    return [
        (n, split((n, text), delimiter))
        if special(text)
        else (n, [*map(str.strip, text.split(delimiter))])
        for n, text in lines
    ]


def _is_plain(text: str, delimiter: str) -> bool:
    """Whether no cell has anything to unquote or trim."""
    marks = ",;" if delimiter == SPACE else " \t\x0b\x0c".replace(delimiter, "")
    return text.isascii() and not any(mark in text for mark in f"{marks}\"'([{{#%/")


def rows_under_header(lines: list[Line], delimiter: str) -> list[Row]:
    """A sheet has no comments, so a mark begins one only after a number, a known name or a gap."""
    rows = rows_of(lines, delimiter)
    if delimiter not in DELIMITERS:
        return rows
    spaced = ((i, text) for i, (_, text) in enumerate(lines) if " " in text)
    cut_short = {i for i, text in spaced if uncommented(text, delimiter) != text}
    whole = (cells[: -1 if i in cut_short else None] for i, (_, cells) in enumerate(rows))
    known = {cell for cells in whole for cell in cells} if cut_short else set()
    for i in cut_short:
        last, kept = rows[i][1][-1], uncommented(lines[i][1], delimiter)
        if last not in known and number(last) is None and not kept.endswith("  "):
            rows[i] = (rows[i][0], split(lines[i], delimiter, comments=False))
    return rows


def table_of(lines: list[Line], delimiter: str) -> list[Row]:
    """The rows, without the empty columns that a sheet has to the left of its table."""
    if delimiter == "," and all(text.rstrip().endswith(";") for _, text in lines):
        lines = [(n, text.rstrip("; ")) for n, text in lines]
    rows = rows_of(lines, delimiter)
    margin = min((_indent(cells) for _, cells in sample(rows)), default=0)
    if margin and not any(any(cells[:margin]) for _, cells in rows):
        return [(n, cells[margin:]) for n, cells in rows]
    return rows


def _indent(cells: list[str]) -> int:
    return next((i for i, cell in enumerate(cells) if cell), len(cells))


def names_in(rows: list[Row], *columns: int) -> set[str]:
    return {cells[i] for i in columns for _, cells in rows if i < len(cells)} - {""}


def filled(cells: list[str]) -> list[str]:
    return cells if all(cells) else [cell for cell in cells if cell]
