"""Numbers and snippets of text as every reader needs them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from ..errors import ReadError

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(NUMBER, re.ASCII)
_EXACT = 2**53


def number(value: object) -> int | float | None:
    """A finite number from text or a number, as an int when it is whole; otherwise None."""
    if isinstance(value, str):
        text = value.strip()
        if is_count(text):
            return int(text)
        if not _NUMBER.fullmatch(text):
            return None
        value = int(text) if is_count(text[1:]) and text[0] == "-" else float(text)
    if isinstance(value, float) and math.isfinite(value):
        return int(value) if value.is_integer() and abs(value) < _EXACT else value
    return value if isinstance(value, int) and not isinstance(value, bool) else None


def is_count(text: str) -> bool:
    """Whether the text is a whole number without a sign, and short enough to convert."""
    return text.isdigit() and text.isascii() and len(text) <= 40


def count(text: str, what: str, line: int | None) -> int:
    """A whole number that a format demands."""
    if not is_count(text):
        raise ReadError(f"expected {what}, found {quoted(text)}", line)
    return int(text)


def quoted(text: object) -> str:
    """Users' text for a message: in quotes, on one line and short."""
    flat = "".join(c if c.isprintable() else " " for c in str(text)[:41])
    return f'"{flat}"' if len(flat) <= 40 else f'"{flat[:39]}…"'


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def last_line(text: str) -> int:
    """The last line that has anything on it, where an input that is cut short is reported."""
    return line_at(text, len(text.rstrip()))


def text_of(value: object) -> str | None:
    """A label from a file: text or a number, but no structure and nothing blank."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    return str(value).strip() or None


def worded_lines(text: str, comment_marks: str) -> Iterator[tuple[int, list[str]]]:
    """The number and words of each line that is neither blank nor a comment."""
    for line, content in enumerate(text.split("\n"), 1):
        words = content.split()
        if words and words[0][0] not in comment_marks:
            yield line, words


def word_list(text: str) -> list[str]:
    """A vocabulary, written as running text to keep it short."""
    return text.split()
