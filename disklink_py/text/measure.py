"""Measuring and wrapping text without a font: Helvetica's widths, and estimates beyond them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache

from .formulas import formula_spans, may_hold_formula, runs_of
from .styled import Styled, set_like, stretches_of

LINE_HEIGHT = 1.15
BASELINE = 0.35
"""How far a line's baseline lies below its middle, in ems."""
WRAP_WIDTH = 14.0
LONGEST_WORD = 21.0
"""In ems. Only a longer word is broken in the middle."""
MOST_LINES = 12
MOST_CHARACTERS = 2000
_LINES_BEFORE_WIDENING = 5
"""A text that would need more lines gets longer ones, so that it makes no tower."""
_NEVER_FIRST = " /:、。，）」"

_WIDTHS = {
    character: width
    for width, characters in {
        0.23: "ijl'",
        0.28: " !,./:;I[\\]ft|",
        0.34: '()-r`{}"*',
        0.50: "Jcksvxyz^",
        0.56: "#$0123456789?L_abdeghnopqu",
        0.61: "+<=>~FTZ",
        0.67: "&ABEKPSVXY",
        0.73: "CDHNRUw",
        0.78: "GOQ",
        0.84: "Mm",
        0.95: "%W",
        1.02: "@",
    }.items()
    for character in characters
}
_BOLDER = 0.06
_NO_BOLDER = frozenset(" #$%()*+,-./0123456789<=>@CDEFGHIMNOPQRSTUVWXYZ\\_`aez~")
"""Helvetica's bold is wider by the first, in ems, in all characters but these."""
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_XML_ESCAPES = {ord(character): f"&#{ord(character)};" for character in "\t\n\r"}
_XML_ESCAPES |= str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def writable(text: str) -> str:
    """The text with a replacement mark for each character that XML or UTF-8 cannot hold."""
    return _UNWRITABLE.sub("\ufffd", text)


def xml_escaped(text: str) -> str:
    """The text as XML content, or as an attribute's value in double quotes."""
    if text.isalnum():
        return text
    return writable(text).translate(_XML_ESCAPES)


def width_of(line: str) -> float:
    """The width of one line as it is set, in ems."""
    if isinstance(line, Styled):
        return sum(width_of(text) + _boldness(text, style) for text, style in stretches_of(line))
    if not may_hold_formula(line):
        return sum(map(_character_width, line))
    return sum(run.scale * sum(map(_character_width, run.text)) for run in runs_of(line))


def extent_of(lines: Sequence[str]) -> tuple[float, float]:
    """The width and height of a block of lines, in ems."""
    return max(map(ink_width, lines), default=0), len(lines) * LINE_HEIGHT


def ink_width(line: str) -> float:
    """The width without the space that a wrapped line keeps at its end."""
    return width_of(set_like(line.rstrip(), line))


def lines_of(label: str, width: float = WRAP_WIDTH) -> list[str]:
    """A label in little room: each line wrapped near a width, and an ellipsis past `MOST_LINES`.

    Old links' boxes were made for these lines, so the rule must stay. Diagrams use `wrapping`.
    """
    own = (" ".join(line.split()) for line in writable(label[:MOST_CHARACTERS]).splitlines())
    lines = [part for line in own if line for part in _wrapped(line, width)]
    if len(lines) > MOST_LINES:
        return [*lines[: MOST_LINES - 1], lines[MOST_LINES - 1] + "…"]
    return lines


def is_cut_short(label: str, lines: Sequence[str]) -> bool:
    """Whether a label's lines lack some of it."""
    if len(label) <= MOST_CHARACTERS and len(lines) < MOST_LINES:
        return False
    shown = "".join(lines)
    return shown.count("…") > label.count("…") or _letters(shown) < _letters(label)


def is_right_to_left(text: str) -> bool:
    """Whether the first letter, or else most letters, belong to a script like Hebrew or Arabic."""
    if text.isascii():
        return False
    kinds = map(unicodedata.bidirectional, text)
    letters = [kind != "L" for kind in kinds if kind in ("L", "R", "AL")]
    return bool(letters) and (letters[0] or 2 * sum(letters) > len(letters))


def _wrapped(line: str, width: float) -> list[str]:
    """The fewest parts, as even as can be. They keep their spaces, so joined they give the line."""
    total = width_of(line)
    if total <= width:
        return [line]
    words = [(word, width_of(word), width_of(word.rstrip())) for word in pieces_of(line)]
    widest = max(width, min(total / _LINES_BEFORE_WIDENING, LONGEST_WORD))
    parts = _filled(words, max(widest, *(bare for *_, bare in words)))
    while len(even := _filled(words, extent_of(parts)[0] - 0.01)) == len(parts):
        if extent_of(even)[0] >= extent_of(parts)[0]:
            break
        parts = even
    return parts


def _filled(words: list[tuple[str, float, float]], width: float) -> list[str]:
    """Lines that each take as many words as fit, given their widths with and without the space."""
    parts, used = [""], 0.0
    for word, spaced, bare in words:
        if used and used + bare > width:
            parts.append("")
            used = 0
        parts[-1] += word
        used += spaced
    return parts


def pieces_of(line: str, joints: str = "/_-", longest: float = LONGEST_WORD) -> Iterator[str]:
    """A line may break after a space or one of the `joints`, or past the `longest` width.

    A formula stays whole.
    """
    unbroken = {i for start, end in formula_spans(line) for i in range(start + 1, end)}
    start, used = 0, 0.0
    for i, character in enumerate(line):
        width = _character_width(character)
        if i > start and width and character not in _NEVER_FIRST and i not in unbroken:
            before = line[i - 1]
            is_joint = before in joints and i - start > 2 and character.isalpha()
            if before == " " or is_joint or _character_width(before) == 1 or used > longest:
                yield line[start:i]
                start, used = i, 0.0
        used += width
    yield line[start:]


def _letters(text: str) -> int:
    return sum(map(str.isalnum, text))


def _boldness(text: str, style: str) -> float:
    return _BOLDER * sum(c not in _NO_BOLDER for c in text) if "b" in style else 0


@cache
def _character_width(character: str) -> float:
    category = unicodedata.category(character)
    if category in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1 if category != "So" else 1.25
    plain = unicodedata.normalize("NFD", character)[0]
    return _WIDTHS.get(plain, {"Ll": 0.6, "Lu": 0.75, "Lo": 0.7}.get(category, 0.9))
