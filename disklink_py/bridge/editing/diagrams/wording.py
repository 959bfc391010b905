"""New words in a label that keeps its markup."""

from __future__ import annotations

import re
from collections.abc import Callable

_WORD = re.compile(r"\w+|.", re.S)


def reworded(written: str, old: str, new: str, escaped: Callable[[str], str]) -> str | None:
    """A label that shows `old`, with only the words replaced in which `new` differs from that.

    None if markup stands among those words.
    """
    before, after = _WORD.findall(old), _WORD.findall(new)
    start = _shared(before, after)
    end = _shared(before[start:][::-1], after[start:][::-1])
    if start + end == len(before):  # An insertion goes with the word beside it.
        start, end = (start - 1, end) if start else (0, end - 1)
    if end < 0:
        return None
    words, put = ("".join(each[start : len(each) - end]) for each in (before, after))
    # In a\nb, the n is no part of the word.
    whole = r"(?:(?<!\w)|(?<=\\[nlr]))" * words[0].isalnum() + re.escape(words)
    pattern = re.compile(whole + r"(?!\w)" * words[-1].isalnum())
    earlier = len(pattern.findall("".join(before[:start])))
    for found in list(pattern.finditer(written))[earlier : earlier + 1]:
        return written[: found.start()] + escaped(put) + written[found.end() :]
    return None


def _shared(first: list[str], second: list[str]) -> int:
    """How many words at the start are the same."""
    differing = (i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(differing, min(len(first), len(second)))
