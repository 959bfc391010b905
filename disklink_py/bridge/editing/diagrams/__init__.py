"""Carrying a change out on DOT or Mermaid, in the statements that it concerns and no others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import Any

from ....errors import DiskLinkError
from ....formats.spans import script_of
from ...sources import Json, Source, source_from
from ..changes import Change, Chosen
from ..contents import Contents, edges_joining
from .dot import Dot
from .mermaid import Flowchart, States
from .reading_back import is_result
from .rewriter import Rewriter

_REWRITERS: dict[str, type[Rewriter]] = {"flowchart": Flowchart, "stateDiagram": States}


def rewritten(source: Mapping[str, Any], change: Change) -> Json | None:
    """The `text` that says just what is wanted, if there is one, and what is `renamed` in it."""
    before, reading = source_from(source), source.get("reading") or {}
    script = script_of(source["text"], **reading)
    rewriter = _REWRITERS.get(script.keyword, Dot)
    # A header such as a bare `graph` shows its language only as long as a link follows.
    readings = (reading, {**reading, "format": before.graph.graph["format"]})
    for way, is_explicit in product(_ways(change, before), (False, True)):
        text = rewriter(script, before, way, is_explicit).text()
        for candidate in ({"text": text, "reading": each} for each in readings):
            after = _read(candidate)
            if after and after.graph.graph.get("format") == before.graph.graph["format"]:
                if way.new_edge and _is_repeat(before, after):
                    return {"text": source["text"], "reading": reading}
                if is_result(after, before, way):
                    return candidate | {"renamed": way.renamed}
                break
    return None


def _read(source: Mapping[str, Any]) -> Source | None:
    try:
        return source_from(source)
    except DiskLinkError:
        return None


def _ways(change: Change, source: Source) -> Iterator[Change]:
    """The change, and what has the same effect on the picture."""
    graph, gone = source.graph, change.deleted_vertex
    if gone is not None and graph.nodes[gone].get("is_frame"):
        # A frame is a vertex only for the sake of its edges.
        pairs = (enumerate(edges_joining(source, gone, other)) for other in (gone, *graph[gone]))
        yield Change(chosen=[Chosen(edge, place, None) for pair in pairs for place, edge in pair])
        return
    yield change
    if change.frame is not None:
        yield replace(change, frame=None)
    for old, new in change.renamed.items():
        yield Change(restyled={old: Contents.of(source).vertices[old] | {"label": new}})


def _is_repeat(before: Source, after: Source) -> bool:
    """With the text's default looks, a new edge may be one that is there already."""
    old, new = Contents.of(before), Contents.of(after)
    return old == new and len(old.edges) == len(new.edges)
