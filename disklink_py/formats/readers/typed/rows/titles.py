"""A title above a list: a line with none of the list's marks, and none of its names."""

from __future__ import annotations

import re

from ....builder import Builder
from .cells import masked
from .lines import Line, sample
from .text import Text

_MARK = re.compile(r"[,;\t|]|--|->|<-|[→←↔—]|\s[-–>]\s|:(?!\s*\Z)")
_WORD = re.compile(r"[^\s,;|:>-]+")
_MOST_LINES = 3


def skip(whole: Text, _builder: Builder) -> bool | list[Line]:
    """The lines below the title, if there is one."""
    lines = whole.lines
    for size in range(1, min(_MOST_LINES + 1, len(lines))):
        if not _may_be_title(lines[size - 1][1]):
            break
        body = [masked(text[:2000]) for _, text in sample(lines[size:])]
        is_apart = lines[size][0] > lines[size - 1][0] + 1
        if all(_is_title(text.strip(" ,;\t"), is_apart, body) for _, text in lines[:size]):
            return lines[size:]
    return False


def _may_be_title(text: str) -> bool:
    text = text.strip(" ,;\t")
    is_worded = text[:1].isalpha() and len(text) > 3 and (" " in text or text.endswith(":"))
    return is_worded and not _MARK.search(masked(text))


def _is_title(text: str, is_apart: bool, body: list[str]) -> bool:
    """It ends in a colon, or has more words than it could have as part of the list."""
    if text.endswith(":"):
        is_linked = all(_MARK.search(row.strip()) and ":" not in row for row in body)
        return body[0][0] not in " \t-*" or is_linked  # Or else it heads its neighbours.
    words = text.split()
    below = {word for row in body for word in _WORD.findall(row)}
    if words[0] in below or words[1] in below - {"a", "A"} or len(body) < 2 - is_apart:
        return False
    if all(_MARK.search(row) for row in body if " " in row.strip()) and _MARK.search(body[0]):
        longest = max(len(name.split()) for row in body for name in _MARK.split(row))
        has_arrows = not re.search(r"[,;\t|]", body[0])
        return is_apart or (len(words) > longest + (not has_arrows) > 0 and len(text) > 7)
    is_worded = text[0].isupper() or sum(len(word) > 3 for word in words) > 1
    widest = max(len(row.split()) for row in body)
    return (
        is_worded and len(words) > widest > 1 and not any(word[0].isdigit() for word in words[2:3])
    )
