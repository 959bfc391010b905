"""Edits made in the drawing, carried out on the text, which stays the truth.

`changes` and `marks` say what the graph should become. `rewriting`, for lists, and `diagrams`, for
DOT and Mermaid, change the few statements that must change, and the result counts only if it reads
back as exactly that graph. Otherwise the page is told to offer `conversion` to a plain list.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...errors import DiskLinkError
from ...formats.spans import LANGUAGES
from ..sources import Json, Source, source_from
from . import diagrams
from .changes import Change, change_from, edge_at
from .contents import Contents, Edge, edges_joining
from .conversion import converted, offer
from .marks import marking
from .rewriting import rewritten


def edit(source: Mapping[str, Any], action: Mapping[str, Any], convert: bool = False) -> Json:
    """The `text` and `reading` after an action, or else an `offer` to `convert` the text first.

    `renamed` maps old names to new ones. `added` is the name of a new vertex, and `joined` a new
    edge as `edge_at` takes it. `mark` has what is `said` of one, and how many `edges` it has.
    """
    read = source_from(source)
    before = Contents.of(read)
    if any(action.get(end) not in (None, *before.vertices) for end in ("vertex", "to")):
        raise DiskLinkError("that vertex is no longer there")
    if action.get("do") == "mark":
        change, mark = marking(action, read)
    else:
        change, mark = change_from(action, read, before), None
    after = change.applied_to(before)
    result: Json = {"renamed": change.renamed, "added": change.new_vertex, "options": {}}
    if after == before:
        result |= {"text": source["text"], "reading": source.get("reading") or {}}
    elif convert:
        result = _as_list(read, change, after)
    elif read.graph.graph.get("format") in LANGUAGES:
        result |= diagrams.rewritten(source, change) or {"offer": offer(read, after)}
    else:
        result |= rewritten(source, change, after) or {"offer": offer(read, after)}
    if change.new_edge and "text" in result and not change.new_vertex:
        result["joined"] = _found(change.new_edge, result["renamed"], source_from(result))
    return result | {"mark": mark}


def _as_list(source: Source, change: Change, wanted: Contents) -> Json:
    listed = converted(source, wanted)
    return {
        "text": listed.text,
        "reading": {},
        "renamed": {old: listed.names.get(change.name(old), old) for old in source.names},
        "added": listed.names.get(change.new_vertex or ""),
        "options": listed.options,
    }


def _found(new: Edge, renamed: Mapping[str, str], source: Source) -> list[Any]:
    """The last edge between its ends that is most like it, since it may have merged with one."""
    u, v = (renamed.get(name, name) for name in new[:2])
    edges = enumerate(edges_joining(source, source.vertex_named[u], source.vertex_named[v]))
    return [u, v, max((e.tail == u, e.looks == new.looks, place) for place, e in edges)[2]]


def edge_value(source: Mapping[str, Any], edge: list[Any]) -> str:
    """An edge's weight or label, as one would type it."""
    return edge_at(source_from(source), edge).value
