"""Breaking a diagram's text into lines. The author's own breaks hold, and so do identifiers.

Widths are in ems. A wrapped line keeps its last space, so that its parts joined give the line.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, repeat
from math import inf, sqrt
from typing import NamedTuple

from .formulas import formula_spans
from .measure import pieces_of, width_of, writable
from .styled import Styled, align_of, ink_count, set_like

WHOLE_WORD = 24.0
"""Only a wider identifier or path is broken. That is about 50 characters."""
OWN_LINE, ALIGNED_LINE = 24.0, 48.0
"""One of the author's own lines is wrapped only past the first width. Aligned lines are often code,
and have the second."""
OBLONG = 2.5
"""A long text gets lines about this many times as wide as their number, and so makes no tower."""
MOST_CHARACTERS, MOST_LINES = 20_000, 500
"""Limits against absurd input. A longer text ends in an ellipsis."""
_PARTS_OF_A_PATH = re.compile(r"(?<=\w[/\\,;|])(?=[^\W_])|(?<=::)(?=\w)|(?<=\w\w\.)(?=[^\W\d])")
_EVENING_STEPS = 8
_REMEMBERED = 4096
"""Lines. The layout and the painter each measure a name, some more than once."""


class _Word(NamedTuple):
    text: str
    spaced: float
    bare: float
    """Its width with and without the space after it."""


def wrapped(text: str, width: float) -> list[str]:
    """The author's lines if there are several, or else the fewest even lines near a width."""
    own = own_lines(text)
    parts = []
    for line in own:
        limit = width if len(own) == 1 else max(width, ALIGNED_LINE if align_of(line) else OWN_LINE)
        parts += _in_its_manners(_narrowed(str(line), limit), line)
    return parts


def shaped(line: str, shares: Sequence[float], whole: float) -> list[str]:
    """One line in at most as many as there are `shares`, with widths near those proportions.

    Words up to the width `whole` are not broken.
    """
    return _in_its_manners(_evened(_words(str(line), whole), shares), line)


def own_lines(text: str) -> list[str]:
    """With single spaces. Blank lines between others stay, as do the indents of those set left."""
    raw = text[:MOST_CHARACTERS].replace("\r\n", "\n").replace("\r", "\n").split("\n")[:MOST_LINES]
    if is_absurd(text):
        raw[-1] += "…"
    lines = []
    for line in _in_its_manners(raw, text):
        indent = len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip())
        plain = " " * indent * (align_of(line) == "left") + writable(" ".join(line.split()))
        lines.append(set_like(plain, line))
    inked = [i for i, line in enumerate(lines) if line]
    return lines[inked[0] : inked[-1] + 1] if inked else []


def is_absurd(text: str) -> bool:
    return len(text) > MOST_CHARACTERS or text.count("\n") + text.count("\r") >= MOST_LINES


@lru_cache(maxsize=_REMEMBERED)
def _narrowed(line: str, width: float) -> Sequence[str]:
    total = width_of(line)
    if total <= width:
        return [line]
    words = _words(line, WHOLE_WORD)
    width = max(width, sqrt(OBLONG * total), *(word.bare for word in words))
    if max(map(width_of, pieces_of(line, "", inf))) > WHOLE_WORD:  # Break it as seldom as can be.
        width = max(width, WHOLE_WORD)
    count = len(_filled(words, repeat(width)))
    return _evened(words, [1] * count)


def _evened(words: Sequence[_Word], shares: Sequence[float]) -> list[str]:
    """The narrowest lines in these proportions that hold the words."""
    best = ["".join(word.text for word in words)]
    low, high = 0.0, sum(word.spaced for word in words) / shares[0]
    for _ in range((_EVENING_STEPS + len(shares).bit_length()) * (len(shares) > 1)):
        middle = (low + high) / 2
        parts = _filled(words, chain((middle * share for share in shares), repeat(inf)))
        if len(parts) > len(shares):
            low = middle
        else:
            best, high = parts, middle
    return [part for part in best if part]


def _filled(words: Sequence[_Word], widths: Iterator[float]) -> list[str]:
    """Lines that each take as many words as fit their width, which may be none."""
    parts, free = [""], next(widths)
    for word in words:
        while word.bare > free:
            parts.append("")
            free = next(widths)
        parts[-1] += word.text
        free -= word.spaced
    return parts


@lru_cache(maxsize=_REMEMBERED)
def _words(line: str, whole: float) -> Sequence[_Word]:
    """A word wider than `whole` parts where a path does, and failing that wherever it can."""

    def parts_of(word: str) -> list[str]:
        if width_of(word.rstrip()) <= whole or formula_spans(word):
            return [word]
        return [
            piece
            for part in _PARTS_OF_A_PATH.split(word)
            for piece in ([part] if width_of(part) <= whole else pieces_of(part))
        ]

    texts = (part for word in pieces_of(line, "", inf) for part in parts_of(word))
    return [_Word(text, width_of(text), width_of(text.rstrip())) for text in texts]


def _in_its_manners(parts: Sequence[str], whole: str) -> list[str]:
    """The parts of a text, each set as it is there."""
    if not isinstance(whole, Styled):
        return list(parts)
    styled: list[str] = []
    start = 0
    for part in parts:
        end = start + ink_count(part)
        styled.append(Styled.of(part, whole.manners[start:end]))
        start = end
    return styled
