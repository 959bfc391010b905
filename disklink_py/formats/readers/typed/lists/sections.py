"""Text with a part headed 'Vertices:' and a part headed 'Edges:'."""

from __future__ import annotations

import re

from .....text.numbers import is_count
from ....builder import Builder
from ..rows.cells import SPACE, filled, masked, split, uncommented
from ..rows.lines import Line
from ..rows.text import Text

_HEADING = r"(?i)\s*(?:{})(?: list)?\s*(?:\(\d+\)\s*)?(?:[:=]|\Z)"
_VERTICES = re.compile(_HEADING.format("vertices|nodes|vertex|node|V(?=\\s*[:=])"))
_EDGES = re.compile(_HEADING.format("edges|edge|links|arcs|connections|adjacency|E(?=\\s*[:=])"))


def read(whole: Text, builder: Builder) -> bool | list[Line]:
    """Add the vertices that a heading lists, and leave the lines that hold edges."""
    lines = whole.lines
    opening = _VERTICES.match(lines[0][1])
    reach = lines if opening else lines[:1]
    place = next((i for i, (_, text) in enumerate(reach) if _EDGES.match(text)), None)
    if place is None:
        return False
    line, text = lines[place]
    rest = _EDGES.sub("", text, count=1).strip()
    is_letter = re.match(r"\s*\w\s*[:=]", text)
    if is_letter and (place == 0 or re.fullmatch(r"[\w\s,]+", rest)):
        return False  # An adjacency list with a vertex called E.
    builder.transcript.explain(line, *_EDGES.findall(text)[:1])
    if opening:
        builder.transcript.explain(lines[0][0], opening[0])
        _add_vertices([(lines[0][0], lines[0][1][opening.end() :]), *lines[1:place]], builder)
    first = [(line, rest)] if rest and not is_count(rest) else []
    return [(n, re.sub(r"^\s*[-*•]\s+", "", text)) for n, text in first + lines[place + 1 :]]


def _add_vertices(lines: list[Line], builder: Builder) -> None:
    listed = [
        (line, text) for line, whole in lines if (text := uncommented(whole).strip(" {}[]-*•"))
    ]
    if len(listed) == 1 and is_count(listed[0][1]):
        return
    for line in listed:
        one_a_line = "\t" if len(listed) > 1 else SPACE
        mark = next((mark for mark in ",;" if mark in masked(line[1])), one_a_line)
        for name in filled(split(line, mark)):
            builder.vertex(name, line[0])
