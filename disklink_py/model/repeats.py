"""Loops, and further edges between one pair. Only an exact repeat is merged."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any

from .parts import counted

_OTHER_END = {
    f"{end}_{part}": f"{other}_{part}"
    for end, other in (("head", "tail"), ("tail", "head"))
    for part in ("label", "mark", "port")
}
_OF_LAYOUT = ("written_from", "rows", "is_free", "ends_on")
"""Edges that differ only in these are painted alike, so one is a repeat of the other."""


class Repeats:
    """Adds edges to the attributes of a vertex or a pair, and counts those that it merges."""

    def __init__(self) -> None:
        self.merges = True
        """Whether an edge that equals an earlier one is taken for the same edge."""
        self.merged = 0
        self.shared = 0
        """Pairs with several edges."""
        self.unread: dict[int, Hashable] = {}
        """What else tells a pair's first edge from others, by the id of the pair's attributes."""
        self._seen: dict[tuple[int, Hashable, Hashable], dict[str, Any]] = {}

    def add_loop(
        self, vertex: dict[str, Any], edge: dict[str, Any], unread: Hashable = None
    ) -> None:
        self._add(vertex.setdefault("loops", []), edge, unread)

    def add_parallel(
        self, pair: dict[str, Any], edge: dict[str, Any], unread: Hashable = None
    ) -> None:
        """Add an edge to a pair that has one. The pair's own attributes go on summing all up."""
        if "parallel" not in pair:
            of_first = self.unread.get(id(pair))
            is_alike = not (pair or edge) or _identity(pair) == _identity(edge)
            if self.merges and is_alike and of_first == (unread or None):
                self._merge(edge, pair)
                return
            self.shared += 1
            first, pair["parallel"] = dict(pair), []
            self._add(pair["parallel"], first, of_first)
        self._add(pair["parallel"], edge, unread)
        _take_layout(pair["parallel"][0], pair)
        if "head" in edge and pair.setdefault("head", edge["head"]) != edge["head"]:
            pair["both"] = True
        for key in ("both", "weight", "label"):
            if key in edge:
                pair.setdefault(key, edge[key])
        if not edge.get("invisible"):
            pair.pop("invisible", None)

    def _add(
        self, edges: list[dict[str, Any]], edge: dict[str, Any], unread: Hashable = None
    ) -> None:
        mark = (id(edges), _identity(edge), unread or None)
        if self.merges and mark in self._seen:
            self._merge(edge, self._seen[mark])
        else:
            self._seen[mark] = edge
            edges.append(edge)

    def _merge(self, repeat: dict[str, Any], kept: dict[str, Any]) -> None:
        """The edge that stays asks as much of the layout as the stricter of the two."""
        self.merged += 1
        if (repeat or kept) and _strictness(repeat) > _strictness(kept):
            _take_layout(repeat, kept)

    def notes(self) -> list[str]:
        return [f"Merged {counted(self.merged, 'repeated edge')}."] if self.merged else []


def turned(edge: dict[str, Any]) -> dict[str, Any]:
    """The same edge as seen from its other end."""
    if _OTHER_END.keys().isdisjoint(edge):
        return edge
    return {_OTHER_END.get(key, key): value for key, value in edge.items()}


def _strictness(edge: Mapping[str, Any]) -> tuple[bool, int]:
    rows = edge.get("rows")
    return edge.get("is_free") is not True, rows if isinstance(rows, int) else 1


def _take_layout(source: Mapping[str, Any], edge: dict[str, Any]) -> None:
    for key in _OF_LAYOUT:
        if key in source:
            edge[key] = source[key]
        elif key in edge:
            del edge[key]


def _identity(edge: Mapping[str, Any]) -> Hashable:
    """What tells edges apart. With two arrowheads, it doesn't matter which end was named last."""
    ignored = (*_OF_LAYOUT, "head") if edge.get("both") else _OF_LAYOUT
    items = [item for item in edge.items() if item[0] not in ignored]
    try:
        return frozenset(items)
    except TypeError:
        return frozenset((key, repr(value)) for key, value in items)
