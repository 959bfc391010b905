"""A tree as one list: each vertex's parent, or a binary tree's values level by level."""

from __future__ import annotations

import re

from .....errors import ReadError
from .....text.numbers import is_count, number
from ....builder import Builder
from ....values import quoted
from ..roots import add_namesake, hang
from ..rows.text import Text

_GAPS = frozenset(["null", "none", "nil", "nullptr"])
_SHORT_GAPS = frozenset(["n", "#", "x", "_"])
"""These stand for a gap only among numbers."""
_SEPARATOR = re.compile(r"[\s,]+")
_TERSE = re.compile(r"-?\d+|[\w#]")
_MOST_ROWS = 3
"""The count, the parents and a value for each vertex, unless each parent has its own line."""
_SIDES = ("left", "right")


def read_lines(text: Text, builder: Builder) -> bool:
    """Read a list without brackets, perhaps below the number of vertices, if it is a tree."""
    lines = text.lines
    line, first = lines[0][0], lines[0][1].strip()
    if len(lines) == 1:
        values = _SEPARATOR.split(first)
        are_terse = all(_TERSE.fullmatch(value) or value.lower() in _GAPS for value in values)
        return len(values) > 3 and are_terse and read(values, "", line, builder)
    if not is_count(first) or builder.overrides.count_line is False:
        return False
    if first == "1" and len(lines) > 2:  # The number of test cases.
        builder.transcript.explain(line, first)
        return is_count(lines[1][1].strip()) and read_lines(Text(lines[1:]), builder)
    if len(lines) > _MOST_ROWS and not all(_TERSE.fullmatch(row.strip()) for _, row in lines):
        return False
    size, rows = int(first), [_SEPARATOR.split(row.strip()) for _, row in lines[1:]]
    has_values = size > 3 and sorted(map(len, rows)) == [size - 1, size]
    if not has_values and len(rows) > 1 and max(map(len, rows)) > 1:
        return False
    values = min(rows, key=len) if has_values else [value for row in rows for value in row]
    if len(values) == size - 1 and (size > 3 or values == ["1", "1"]):
        values = ["-1", *values]  # Contests leave out the root, which is the first vertex.
    is_tree = len(values) == size > 2 and _add_parents(values, line, builder)
    for at, row in lines if is_tree else ():
        if not has_values or len(_SEPARATOR.split(row.strip())) < size:
            builder.transcript.explain(at, row)
    return is_tree


def read(values: list[str], called: str, line: int | None, builder: Builder) -> bool:
    """Read a list if it is a tree, which its gaps, its root's mark or what it is `called` shows."""
    is_marked = values.count("-1") == 1 or re.match(r"(?i)par|p\Z|boss|manager", called)
    if is_marked and len(values) > 2 and _add_parents(values, line, builder):
        return True
    gaps = _GAPS | _SHORT_GAPS
    if any(number(value) is None for value in values if value.lower() not in gaps):
        gaps = _GAPS
    present = [None if value.lower() in gaps else value for value in values]
    if present[0] is None or (None not in present and not re.search("(?i)root|tree|heap", called)):
        return False
    _add_levels(present, line, builder)
    builder.transcript.explain(line, *values)
    return True


def _add_parents(values: list[str], line: int | None, builder: Builder) -> bool:
    """Vertices count from 0 or from 1, whichever makes a forest. A root has none or itself."""
    numbers = [-1 if value.lower() in _GAPS else number(value) for value in values]
    stated = [value for value in numbers if isinstance(value, int) and value >= -1]
    if len(stated) < len(values):
        return False
    for first in (0, 1) if -1 in stated and 0 in stated else (1, 0):
        parents = [p - first if first <= p != i else None for i, p in enumerate(stated, first)]
        if _is_forest(parents):
            names = builder.numbered(len(parents), first, line)
            for name, parent in zip(names, parents, strict=True):
                if parent is None:
                    hang(name, builder)
                else:
                    builder.edge(names[parent], name, line, 1)
            builder.transcript.explain(line, *values)
            note = f"Read the list as each vertex's parent, counting the vertices from {first}."
            builder.chose("format", "text", note, {"edgelist": "Read each line as one edge"})
            return True
    return False


def _is_forest(parents: list[int | None]) -> bool:
    children: dict[int | None, list[int]] = {}
    for child, parent in enumerate(parents):
        children.setdefault(parent, []).append(child)
    reached = list(children.get(None, ()))
    for vertex in reached:
        reached += children.get(vertex, ())
    return len(reached) == len(parents) > len(children.get(None, ()))


def _add_levels(values: list[str | None], line: int | None, builder: Builder) -> None:
    """Puzzle sites list children only for the values; a heap's array has places below gaps too."""
    places = [place for place, value in enumerate(values) if value is not None]
    is_compact = all((place - 1) // 2 < rank for rank, place in enumerate(places) if place)
    names: dict[int, str] = {}
    for place in places:
        label = str(values[place])
        names[place] = name = add_namesake(label, f"item {place + 1}", line, builder)
        if place:
            slot, side = divmod(place - 1, 2)
            parent = names.get(places[slot] if is_compact else slot)
            if parent is None:
                raise ReadError(f"{quoted(label)} has no parent in this level-order list", line)
            builder.vertex(name, line, side=_SIDES[side])
            builder.edge(parent, name, line, 1)
    hang(names[0], builder)
    builder.notes.append("Read the list as a binary tree, level by level.")
