"""The lines of typed text that hold data, without comments and empty rows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from operator import itemgetter
from typing import TypeAlias, TypeVar

from .....errors import ReadError
from .... import limits

Line: TypeAlias = tuple[int, str]
"""A line's number and its text."""
T = TypeVar("T")

MARKED = re.compile(r"\s*[#%]\w")
"""A comment's mark with no space after it, which may be the start of a name."""
_SAMPLE = 200
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\xad]")
_TERMINAL_COLOR = re.compile(r"\x1b\[[\d;]*m")
_ODD_SPACE = re.compile("[\xa0\u2002-\u200a\u202f\u3000]")
_WIDE_MARKS = {"，": ", ", "、": ",", "；": ";", "：": ": ", "،": ",", "؛": ";"}
_EMPTY_ROW = re.compile(r"""(?:[\s,;|]|"")*+""")
_RULE = re.compile(r"(?=.*(?:[-=─_]{3}|-:?\|:?-))[-=─_\s|:+]*+")
_LEFT_OUT = re.compile(r"(?:\.{2,3}\s+)*(?:\.{3}|…)\s*")
_OPEN_CELL = re.compile(r'(?:^|[,;\t]) *"(?:[^"]|"")*+\Z')
_CLOSING = re.compile(r'(?:[^"]|"")*+" *(?:[,;\t]|\Z)')
_HASHTAGS = re.compile(r"#\w[^\s,;#]*(?:[\s,;]|[-<>→]+)+#\w")
_EXCEL_HINT = re.compile(r'(?i)"?sep=."?[,;\t]*\Z')
WORD_GAP = re.compile(r"[\s,;]+")


def tidied(text: str) -> str:
    """Without the differences that nobody can see, which would split one name into two."""
    text = _TERMINAL_COLOR.sub("", text) if "\x1b" in text else text
    if text.isascii():
        return text
    text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text)))
    text = re.sub("[\u2028\u2029]", "\n", text)
    if not re.search(r"[,;\t]", text):
        for wide, plain in _WIDE_MARKS.items():
            text = text.replace(wide, plain)
    return text


def data_lines(text: str) -> tuple[list[Line], list[Line]]:
    """The lines with data, and the comments. A quoted cell may go on over several lines."""
    limits.check_lines(text.count("\n"))
    physical = text.split("\n")
    numbered = _joined(physical) if '"' in text else enumerate(physical, 1)
    lines: list[Line] = []
    remarks: list[Line] = []
    if text[:1].isalnum() and not re.search(r"\n[^0-9a-zA-Z\n]", text):  # As in most long lists.
        lines, numbered = list(filter(itemgetter(1), numbered)), iter(())
    for line in numbered:
        if line[1][:1].isalnum() or (start := line[1].lstrip())[:1].isalnum() or start[:1] == "(":
            lines.append(line)
        elif start.startswith(("#", "%", "//")):
            remarks.append(line)
        elif _LEFT_OUT.fullmatch(start):
            raise ReadError("rows are left out here; give the whole list or table", line[0])
        elif not (_EMPTY_ROW.fullmatch(start) or _RULE.fullmatch(start)):
            lines.append(line)
    named = _hash_names(remarks, lines)
    if named:
        lines = sorted([*lines, *named])
    if lines and _EXCEL_HINT.match(lines[0][1]):
        del lines[0]
    return lines, [line for line in remarks if line not in named]


def sample(items: list[T]) -> list[T]:
    """The first items and an even spread of the rest: enough to judge the style by."""
    if len(items) <= 2 * _SAMPLE:
        return items
    return items[:_SAMPLE] + items[_SAMPLE :: len(items) // _SAMPLE]


def _joined(physical: list[str]) -> Iterator[Line]:
    at = 0
    while at < len(physical):
        end = at + 1
        is_open = physical[at].count('"') % 2 and not physical[at].startswith(("#", "%"))
        while is_open and _OPEN_CELL.search(physical[end - 1]):
            later = (i for i in range(end, len(physical)) if '"' in physical[i].replace('""', ""))
            closing = next(later, None)
            if closing is None or not _CLOSING.match(physical[closing]):
                break  # The quote is never closed, which splitting the line reports.
            end = closing + 1
            is_open = physical[closing].count('"') % 2 == 0
        yield at + 1, "\n".join(physical[at:end])
        at = end


def _hash_names(remarks: list[Line], lines: list[Line]) -> set[Line]:
    """Lines whose # begins a name: two hashtags, a name that is a target too, or a sheet's row."""
    maybe = {
        line: WORD_GAP.split(line[1].strip(), 1)[0] for line in remarks if MARKED.match(line[1])
    }
    if not maybe:
        return set()
    named = {line for line in maybe if _HASHTAGS.match(line[1].lstrip())}
    nearby = (*sample(lines), *named, *(line for line in lines if "#" in line[1]))
    known = {word for _, text in nearby for word in WORD_GAP.split(text.strip(), 2)[:2]}
    named |= {line for line, word in maybe.items() if word in known}
    for mark in ",;" if lines else "":
        first, commas = lines[0][0], lines[0][1].count(mark)
        rows = (line for line in maybe if line[0] > first and line[1].count(mark) == commas > 0)
        named |= {
            line for line in rows if maybe[line][1:] not in known and f"{mark} " not in line[1]
        }
    return named
