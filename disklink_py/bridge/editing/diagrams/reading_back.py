"""Whether a rewritten text is the graph wanted, with shapes, frames, ports and rows intact."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ....model import edges_between, label_of, loops_at, oriented
from ....model.frames import frames_of
from ....model.repeats import turned
from ...sources import Json, Source
from ..changes import Change
from ..contents import Looks

_FOLLOWS_FROM_THE_REST = ("side", "group", "size", "outline", "corner", "core", "drawn_as", "loops")
_OF_THE_WRITING = ("head", "both", "written_from", "drawn_as", "rows", "is_free")
_GOES_WITH = {"label": ("text", "font_color", "own_breaks", "look"), "color": ("border",)}
_OF_A_TABLE = ("form", "border", "color")
"""What a label with fields can decide, as can the lack of any."""
_OF_THE_GRAPH = ("name", "title", "direction")


@dataclass(eq=False, frozen=True)
class _AnyBut:
    """Equal to every value but one."""

    excluded: object = ...

    def __eq__(self, other: object) -> bool:
        return other != self.excluded


_ANY = _AnyBut()


def is_result(after: Source, before: Source, change: Change) -> bool:
    """What is new takes the text's default looks, and so does what loses its colour."""
    return (
        _has_the_vertices(after, before, change)
        and _has_the_edges(after, before, change)
        and _has_the_arrangement(after, before, change)
    )


def _fits(found: Mapping[str, Any], wanted: Mapping[str, Any]) -> bool:
    return all(wanted.get(key) == found.get(key) for key in wanted.keys() | found.keys())


def _with(data: Mapping[str, Any], looks: Looks) -> Json:
    changed = {key: value for key, value in looks.items() if value != data.get(key)}
    free = {key: _ANY for look in changed for key in _GOES_WITH.get(look, ())}
    if "label" in changed and ("cells" in data.get("text", ()) or data.get("label") == ""):
        free |= dict.fromkeys(_OF_A_TABLE, _ANY)
    if changed.get("color", "") is None:
        changed["color"] = _AnyBut(data["color"])
    return {**data, **free, **changed}


def _vertex(source: Source, name: str) -> Json:
    data = {**source.graph.nodes[name], "label": label_of(source.graph, name)}
    return data | dict.fromkeys(_FOLLOWS_FROM_THE_REST)


def _has_the_vertices(after: Source, before: Source, change: Change) -> bool:
    wanted = {name: _vertex(before, name) for name in before.names if name != change.deleted_vertex}
    for name, looks in change.restyled.items():
        own = {"label": looks.get("label", name), "color": looks.get("color")}
        wanted[name] = _with(wanted[name], own)
    for old, new in change.renamed.items():
        wanted[new] = wanted.pop(old) | {"label": new, "text": _ANY}
    if (new_vertex := change.new_vertex) is not None:
        defaults = _vertex(after, new_vertex) if new_vertex in after.graph else {}
        wanted[new_vertex] = defaults | {"frame": change.frame, "invisible": None}
    # These are vertices only as long as an edge ends on them.
    implied = {name for name, data in wanted.items() if data.get("is_frame") or name[:3] == "[*]"}
    return wanted.keys() - implied <= set(after.names) <= wanted.keys() and all(
        _fits(_vertex(after, name), wanted[name]) for name in after.names
    )


def _edges(source: Source, change: Change) -> Iterator[tuple[frozenset[str], int, Json]]:
    """Each with its ends, under the names that the change gives them, and its place."""
    graph = source.graph
    pairs = [(u, v, edges_between(data)) for u, v, data in graph.edges(data=True)]
    for u, v, edges in pairs + [(v, v, loops_at(data)) for v, data in graph.nodes(data=True)]:
        for place, data in enumerate(edges):
            *ends, arrows = oriented(u, v, data)
            tail, head = (change.name(str(end)) for end in ends)
            own = {**data, **dict.fromkeys(_OF_THE_WRITING), "arrows": arrows}
            if arrows == 1:
                own["head"] = head
            yield (
                frozenset((tail, head)),
                place,
                turned(own) if arrows != 1 and tail > head else own,
            )


def _has_the_edges(after: Source, before: Source, change: Change) -> bool:
    chosen = {(frozenset(edge[:2]), place): looks for edge, place, looks in change.chosen}
    wanted, found = (
        defaultdict[frozenset[str], list[Json]](list),
        defaultdict[frozenset[str], list[Json]](list),
    )
    for ends, place, data in _edges(before, change):
        looks = chosen.get((ends, place), {})
        if not ends.isdisjoint(change.restyled):  # A port goes when its field does.
            data |= dict.fromkeys(("head_port", "tail_port"), _ANY)
        if looks is not None and change.deleted_vertex not in ends:
            wanted[ends].append(_with(data, {k: None if v == "" else v for k, v in looks.items()}))
    for ends, _, data in _edges(after, Change()):
        found[ends].append(data)
    if new := change.new_edge:
        ends = frozenset(new[:2])
        added = [edge for edge in found[ends] if not edge.get("invisible")][-1:]
        # The first edge of all is of the kind that the language has by itself.
        is_first, fitting = not wanted, (1, 2) if new.arrows else (0,)
        for edge in added:
            if edge["head"] in (None, new.head) and (is_first or edge["arrows"] in fitting):
                wanted[ends].append(edge)
        if not added or added[0] not in wanted[ends]:
            return False
    return wanted.keys() == found.keys() and all(_are_alike(found[k], wanted[k]) for k in wanted)


def _are_alike(found: list[Json], wanted: list[Json]) -> bool:
    """Two edges that have become the same are one."""
    return (
        len(found) <= len(wanted)
        and all(any(_fits(edge, other) for other in wanted) for edge in found)
        and all(any(_fits(edge, other) for edge in found) for other in wanted)
    )


def _has_the_arrangement(after: Source, before: Source, change: Change) -> bool:
    def rows(source: Source, change: Change) -> list[set[str]]:
        facts = source.graph.graph
        outer = [facts.get("first_row", ()), facts.get("last_row", ())]
        outer.append([facts["root"]] if "root" in facts else [])
        named = [
            {change.name(name) for name in row if name != change.deleted_vertex}
            for row in (*outer, *facts.get("same_rank", ()))
        ]
        return named[: len(outer)] + [row for row in named[len(outer) :] if len(row) > 1]

    old, new = frames_of(before.graph), frames_of(after.graph)
    return (
        all(after.graph.graph.get(key) == before.graph.graph.get(key) for key in _OF_THE_GRAPH)
        and rows(after, Change()) == rows(before, change)
        # Graphviz shows no cluster that has lost its last node.
        and (new.keys() == old.keys() or change.deleted_vertex is not None)
        and all(frame == old.get(name) or name in change.restyled for name, frame in new.items())
    )
