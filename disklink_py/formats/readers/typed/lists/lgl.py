"""LGL: '# a' names a vertex, and each line below it a neighbour and perhaps a weight.

It looks like an edge list with comments, so the names decide.
"""

from __future__ import annotations

import re

from .....errors import ReadError
from .....text.numbers import number
from ....builder import Builder
from ....values import quoted
from ..rows.lines import sample
from ..rows.text import Text

_HEAD = re.compile(r"#\s+(\S+)\s*")


def read(whole: Text, builder: Builder) -> bool:
    builder.attributes["format"] = "lgl"
    owner = None
    for line, text in sorted([*whole.lines, *whole.comments]):
        if head := _HEAD.fullmatch(text):
            owner = builder.vertex(head[1], line)
        elif owner is None or not _is_neighbour(words := text.split()):
            cause = f'expected "# name", or below it a neighbour and a weight, found {quoted(text)}'
            raise ReadError(cause, line)
        else:
            builder.edge(owner, words[0], line, 0, number(words[1]) if words[1:] else None)
    return True


def _is_neighbour(words: list[str]) -> bool:
    return len(words) == 1 or (len(words) == 2 and number(words[1]) is not None)


def read_if_likely(whole: Text, builder: Builder) -> bool:
    lines, comments = whole.lines, whole.comments
    heads = [_HEAD.fullmatch(text) for _, text in comments]
    if not heads or not all(heads) or comments[0] > lines[0]:
        return False
    rows = [text.split() for _, text in sample(lines)]
    if not all(_is_neighbour(row) and not re.search(r"[,;|:>→–(]|--", row[0]) for row in rows):
        return False
    if all("-" in row[0] for row in rows):
        return False
    owners = [head[1] for head in heads if head]
    # Under '# 1', the row '1 2' is an edge: no vertex is its own neighbour.
    if owners[0] == rows[0][0]:
        return False
    is_linked = not set(owners).isdisjoint(text.split()[0] for _, text in lines)
    if is_linked or (owners[1:] and all(len(row) == 1 for row in rows)):
        note = 'Read each "# name" as a vertex with its neighbours below it, as in LGL.'
        builder.chose("format", "lgl", note, {"edgelist": "Read those lines as comments"})
        return read(whole, builder)
    if any(number(name) is None for name, *_ in rows) or number(owners[0]) is not None:
        note = 'Read each "# name" as a comment, though it could head a vertex\'s neighbours.'
        builder.chose("format", "text", note, {"lgl": "Read as LGL"})
    return False
