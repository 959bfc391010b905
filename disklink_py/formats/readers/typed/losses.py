"""Nothing vanishes in silence: a note names each word that a reading has no use for."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from ....model import edges_between
from ....text.numbers import number
from ...builder import Builder
from ...values import quoted
from .rows.annotations import MISSING
from .rows.cells import masked
from .rows.lines import Line

_WORD = re.compile(r"(?:\d++(?:\.\d++)?|\.\d++)(?:[eE][-+]?\d++)?(?![^\W_])|[^\W_]++")
_COMMENT = re.compile(r"(?<=\s)(?:#|%|//)")
_NOTHING = [re.escape(word) for word in sorted(MISSING) if word[1:]]
_SHORT = 200
"""Characters of a line in which it is quicker to strike names out than to compare words."""
_MOST_QUOTED, _MOST_RANGES = 3, 12


def values_in(*attributes: dict[str, Any]) -> list[object]:
    """The texts and numbers that vertices or edges have. Of parallel edges, the first's."""
    values = (value for data in attributes for value in edges_between(data)[0].values())
    return [value for value in values if type(value) in (str, int, float)]


def words_in(said: set[object]) -> set[object]:
    """Without case, and numbers by their size."""
    texts = " ".join(text for text in said if isinstance(text, str))
    numbers = (abs(x) for x in said if isinstance(x, int | float))
    return {*_WORD.findall(_folded(texts)), *numbers}


def lacking(text: str, words: set[object]) -> list[re.Match[str]]:
    """The words of a text that are not among those."""
    found = (word for word in _WORD.finditer(text) if word[0].lower() not in words)
    return [word for word in found if words.isdisjoint((plain := _folded(word[0]), number(plain)))]


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def note_words(lines: list[Line], builder: Builder, syntax: Iterable[str]) -> None:
    """Name the words that are in none of their line's statements, and are no syntax or comment."""
    unsettled, said = _unsettled(lines, builder), defaultdict[int | None, set[object]](set)
    for line, u, v, data in builder.transcript.statements if unsettled else ():
        if line in unsettled:
            about = data if v else builder.vertices[u]
            # A run of edges may write its two ends as one word.
            said[line].update((u, v, u + (v or "")), values_in(about) if about else ())
    own = re.compile(rf"(?i)(?<!\w)(?:{'|'.join([*filter(None, syntax), *_NOTHING])})(?!\w)")
    lost: list[Line] = []
    for line, text in unsettled.items():
        said[line].update(builder.transcript.explained.get(line, ()))
        words = words_in(said[line])
        comment = _COMMENT.search(text) and _COMMENT.search(masked(text))
        bare = text[: comment.start() if comment else None]
        odd = lacking(own.sub(lambda found: " " * len(found[0]), bare), words)
        if odd and not _spell_a_weight(odd, bare, said[line]):
            part = bare[odd[0].start() : odd[-1].end()] if words else bare.strip(" \t,;|")
            lost.append((line or 0, part))
    if lost:
        builder.notes.append(_note(lost))


def _spell_a_weight(odd: list[re.Match[str]], text: str, said: set[object]) -> bool:
    """As the 250 of 1,250 does, where the text has the weight in no plainer way."""
    digits = "".join(_folded(word[0]) for word in odd).replace(".", "").strip("0")
    weights = {abs(x) for x in said if isinstance(x, int | float)}
    weights.difference_update(map(number, _WORD.findall(text)))
    return any(f"{weight:f}".replace(".", "").strip("0").endswith(digits) for weight in weights)


def _unsettled(lines: list[Line], builder: Builder) -> dict[int | None, str]:
    """The lines that still have a word once their names and weights are struck out."""
    verbatim = builder.transcript.verbatim
    lines = lines[: bisect(lines, (verbatim.start,))] + lines[bisect(lines, (verbatim.stop,)) :]
    rest: dict[int | None, str] = dict(lines)
    for line, texts in builder.transcript.explained.items():
        for written in texts if 0 < len(rest.get(line, "")) < _SHORT else ():
            rest[line] = rest[line].replace(written, "", 1)
    if not _WORD.search(" ".join(rest.values())):
        return {}
    for line, u, v, data in builder.transcript.statements:
        text = rest.get(line)
        if text and len(text) < _SHORT:
            text = text.replace(u, "", 1).replace(v or "", "", 1)
            rest[line] = text.lstrip(" \t,;:->").lstrip("0123456789.") if "weight" in data else text
    if not _WORD.search(" ".join(set(rest.values()))):
        return {}
    return {line: text for line, text in lines if _WORD.search(rest[line])}


def _note(lost: list[Line]) -> str:
    named = [f"{quoted(text)} on line {line}" for line, text in lost[:_MOST_QUOTED]]
    runs = groupby(enumerate(lost[_MOST_QUOTED:]), key=lambda entry: entry[1][0] - entry[0])
    spans = ([line for _, (line, _) in run] for _, run in runs)
    if more := [f"{span[0]} to {span[-1]}" if span[1:] else str(span[0]) for span in spans]:
        more[_MOST_RANGES:] = ["others"] * (len(more) > _MOST_RANGES)
        named.append(f"and more on line{'s' * (len(lost) > _MOST_QUOTED + 1)} {', '.join(more)}")
    return f"Skipped {', '.join(named)}."
