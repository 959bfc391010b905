"""The other ways to read a text, for the page's "Read as" menus."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from ..errors import DiskLinkError
from ..formats.builder import Builder
from ..formats.choices import Overrides
from ..formats.detection import locate
from .sources import Json, Source, read, source_from

_WAYS: tuple[Json, ...] = (
    {"format": "edgelist", "header": False},
    {"format": "edgelist", "header": True},
    {"format": "edgelist", "header": False, "columns": [1, 2]},
    *({"format": name} for name in ("adjlist", "matrix", "triples", "outline", "transitions")),
    *({"format": name} for name in ("pairs", "lgl")),
)
_TRIED = 10_000
"""Characters of a text that each way is tried on: enough to tell, and quick between two keys."""
_MOST_COLUMNS = 100


def readings(source: Mapping[str, Any]) -> Json:
    """The `forms` that give another graph each, and the `columns` if the text is read as a table.

    It answers for a text that cannot be read too, since another form may be the remedy.
    """
    text, own = source["text"], source.get("reading") or {}
    head = text if len(text) <= _TRIED else text[: text.rfind("\n", 0, _TRIED) + 1]
    kept = {option: own[option] for option in ("directed",) if option in own}
    ways = [kept | way for way in ({}, *(_WAYS if _is_typed(head) else ()))]
    try:
        current = source_from(source)
    except DiskLinkError:
        current = None

    as_chosen = current if head == text else _tried(head, own)
    mine = _signature(as_chosen)
    found: dict[object, tuple[Source | None, Json]] = {}
    for way in ways:
        other = as_chosen if way == own else _tried(head, way)
        if other and other.graph.number_of_edges():
            found.setdefault(_signature(other), (other, way))
    found = ({} if mine in found else {mine: (current, own)}) | found | {mine: (current, own)}
    titles = Counter(other.read_as for other, _ in found.values() if other)
    forms = []
    for other, way in found.values():
        title = other.read_as if other else "Choose a form"
        if other and other is not current and titles[title] > 1:
            how = other.counts if head == text else "another way"
            title += f" ({'as guessed' if way == kept else how})"
        forms.append({"title": title, "reading": way, "chosen": other is current})
    if all(form["reading"] != kept for form in forms):
        forms.append({"title": "Guess again", "reading": kept, "chosen": False})
    is_hopeless = not current and not forms[1:]
    return {"forms": [] if is_hopeless else forms, "columns": current and _columns(current, own)}


def _is_typed(text: str) -> bool:
    try:
        return locate(text, Builder("text", Overrides()))[1] == "text"
    except DiskLinkError:
        return False


def _tried(text: str, reading: Mapping[str, Any]) -> Source | None:
    """Past the cache, which holds the texts that are being drawn."""
    try:
        return read(text, reading)
    except DiskLinkError:
        return None


def _signature(source: Source | None) -> object:
    return source and repr([list(source.graph), list(source.graph.edges(data=True))])


def _columns(source: Source, reading: Mapping[str, Any]) -> Json | None:
    """The columns' `names`, the numbers of those `chosen`, and the `reading` to add a choice to."""
    table = source.transcript.table
    if table is None:
        return None
    value = table.parts.get("weight", table.parts.get("label"))
    places = [table.parts["tail"], table.parts["head"], *([] if value is None else [value])]
    return {
        "names": [name or f"no. {i}" for i, name in enumerate(table.names[:_MOST_COLUMNS], 1)],
        "chosen": [place + 1 for place in places],
        "reading": {**reading, "header": table.has_header},
    }
