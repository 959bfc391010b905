"""Nothing vanishes in silence: a note names each entry of the data that the graph has not got."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from itertools import islice
from typing import Any

from ....builder import Builder
from ....values import quoted, word_list
from ..losses import lacking, values_in, words_in
from ..roots import is_nobody
from .fields import CONVERTED

_SYNTAX = CONVERTED.union(
    word_list(
        """id key index x y pos position lat latitude lon lng longitude width height r g b vx vy
        px py fx fy arrows directed undirected multigraph options rankdir direction n v dtype"""
    )
)
"""Keys whose values the graph has in another shape, or that only a tool has any use for."""
_HOLDERS = _SYNTAX.union(
    word_list("nodes vertices edges links graph data attributes children input")
)


def note_lost(data: Any, builder: Builder) -> None:
    """Entries are judged together, by the nearest key above them that is no vertex's name."""
    edges = (stated for _, _, v, stated in builder.transcript.statements if stated and v)
    said = {*builder.vertices, *values_in(builder.attributes, *builder.vertices.values(), *edges)}
    said.update(*builder.transcript.explained.values())
    words, lost = cache(lambda: words_in(said)), defaultdict[str, list[object]](list)
    pending = [("", [data])]
    for key, values in pending:
        below, plain, empty = defaultdict[str, list[Any]](list), [], []
        for value in values:
            if isinstance(value, str) and value in said:
                continue
            if isinstance(value, dict):
                for name, inner in value.items():
                    if type(inner) is str and inner in said:
                        continue
                    if inner or name in said:
                        below[key if name in builder.vertices else name].append(inner)
                    elif inner in ({}, []) and name.lower() not in _HOLDERS:
                        empty.append(name)
            elif isinstance(value, list):
                below[key] += value
            elif value:
                plain.append(str(value))
        plain += (name for name in empty if name not in below)
        pending += (entry for entry in below.items() if entry[0].lower() not in _SYNTAX)
        odd = (x for x in dict.fromkeys(plain) if not is_nobody(x, ()) and lacking(x, words()))
        lost[key] += islice(odd, 2)
    for key, (first, *more) in (entry for entry in lost.items() if entry[1]):
        builder.left_out(
            quoted(first) + " and more" * bool(more) + f" under {quoted(key)}" * bool(key)
        )
