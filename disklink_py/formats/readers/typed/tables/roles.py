"""The part that each column plays, under a header that is taken as one."""

from __future__ import annotations

from itertools import combinations

from .....errors import ReadError
from .....text.numbers import is_count
from ....builder import Builder
from ....values import quoted
from ..rows.cells import Row
from ..rows.lines import sample
from ..rows.weights import is_numeric
from . import columns as names
from .columns import Columns, Link
from .fields import edge_fields, vertex_fields

_DIRECTION_WORDS = frozenset(["directed", "undirected", "mutual", "true", "false", "yes", "no"])
_TITLES = ("title", "text", "description", "value")
"""What names a hierarchy's vertex when its own column has only a number."""


def column(rows: list[Row], i: int) -> list[str]:
    """A sample of a column's filled cells."""
    return [cells[i] for _, cells in sample(rows) if i < len(cells) and cells[i]]


def all_numeric(rows: list[Row], i: int) -> bool:
    cells = column(rows, i)
    return bool(cells) and all(map(is_numeric, cells))


def likeliest_ends(keys: list[str], body: list[Row]) -> Link:
    """The two columns that share the most names, or else the first two that may hold names."""
    free = [i for i, name in enumerate(keys[:20]) if name not in names.WEIGHTS]
    if len(free) > 2 and keys[free[0]] in names.ROW_NUMBERS:
        first = column(body, free[0])
        if len(set(first)) == len(first):
            free = free[1:]
    if len(free) < 2:
        return Link(0, 1)
    values = {i: set(column(body, i)) for i in free}
    wordy = {i for i in free if not all_numeric(body, i)}
    pairs = [(free[0], free[1]), *combinations(sorted(wordy), 2)]
    if values[free[0]] & values[free[1]]:
        return Link(*pairs[0])
    return Link(*max(pairs, key=lambda pair: len(values[pair[0]] & values[pair[1]])))


def taken(line: int | None, columns: Columns, rows: list[Row], builder: Builder) -> Columns:
    """The columns, with a part for each that has one besides the ends. `line` is the header's."""
    if len(columns.names) < 2:
        raise ReadError("a table needs at least two columns", line or rows[0][0])
    keys = [names.key(cell) for cell in columns.names]
    chosen = [_place(wanted, columns.names, line) for wanted in builder.overrides.columns or ()]
    if chosen:
        _choose(chosen, columns, rows, line)
    source, target, own, _ = columns.links[0]

    def free() -> dict[int, str]:
        used = columns.used()
        return {i: name for i, name in enumerate(keys) if i not in used}

    if own is not None:
        columns.described[own] = _own_fields(own, keys[own], free(), rows)
    else:
        for end, other in ((source, target), (target, source)):
            about = _about(keys[end], keys[other], free())
            columns.described[end] = vertex_fields(about, rows)
    columns.styles = edge_fields(free(), rows)
    direction = names.first_of(keys, names.DIRECTIONS, columns.used())
    if direction is not None:
        words = _DIRECTION_WORDS | ({"0", "1"} if keys[direction] == "directed" else set())
        if words.issuperset(cell.lower() for cell in column(rows, direction)):
            columns.direction = direction
    if not chosen:
        _take_values(columns, keys, free(), rows)

    first, second = (quoted(columns.names[i]) for i in (source, target))
    ends = f"arrows from {first} to {second}"
    ends = f"the edges' ends under {first} and {second}" if own is None else ends
    if line is not None:
        note = f"Read line {line} as a header, with {ends}."
        builder.chose("header", True, note, {False: f"Read line {line} as an edge"})
    elif not chosen:
        note = f"Read column {source + 1} as the parents of column {target + 1}."
        builder.chose("format", "text", note, {"edgelist": "Read each line as one edge"})
    return columns


def _place(wanted: str | int, titles: list[str], line: int | None) -> int:
    """Of the column that the caller gives by its name, or by its number from 1."""
    alike = [i for i, t in enumerate(titles) if names.key(t) == names.key(str(wanted)) != ""]
    if isinstance(wanted, str) and (wanted in titles or alike):
        return titles.index(wanted) if wanted in titles else alike[0]
    if is_count(str(wanted)) and 0 < int(wanted) <= len(titles):
        return int(wanted) - 1
    there = ", ".join(map(quoted, titles[:20]))
    raise ReadError(f"there is no column {quoted(wanted)}; the columns are {there}", line)


def _choose(chosen: list[int], columns: Columns, rows: list[Row], line: int | None) -> None:
    """A hierarchy stays one, whichever way its arrows go, as long as its ends stay."""
    if len(set(chosen)) < len(chosen):
        raise ReadError("the start, the end and the value each need a column of their own", line)
    (source, target, *value), first = chosen, columns.links[0]
    if (source, target) == first[1::-1]:
        columns.links = [Link(link.target, link.source, link.own) for link in columns.links]
    elif (source, target) != first[:2]:
        columns.links = [Link(source, target)]
    for i in value:
        _take_value(columns, i, rows)


def _take_value(columns: Columns, i: int, rows: list[Row]) -> None:
    if all_numeric(rows, i) or names.key(columns.names[i]) in names.WEIGHTS:
        columns.weight = i
    else:
        columns.label = i


def _about(end: str, other: str, free: dict[int, str]) -> dict[int, str]:
    """The columns that are named after one end, as Source Label is, by the rest of their name."""
    marks = set(end.split()) - set(other.split())
    return {
        i: " ".join(word for word in name.split() if word not in end.split()) or "name"
        for i, name in free.items()
        if marks and marks < set(name.split())
    }


def _own_fields(own: int, key: str, free: dict[int, str], rows: list[Row]) -> dict[str, int]:
    """The columns that describe the vertex of a hierarchy's row. Its name goes before its id."""
    stem = [word for word in key.split() if word not in ("id", "name")]
    about = {
        i: " ".join(word for word in name.split() if word not in stem) or "name"
        for i, name in free.items()
        if name
    }
    if "child" in stem:  # Such a row is an edge, and so is what its plain columns describe.
        about = {i: name for i, name in about.items() if name != free[i] or name == "group"}
    fields = vertex_fields(about, rows)
    is_code = key.endswith(("id", "code", "key", " no")) or all_numeric(rows, own)
    if is_code and fields.keys().isdisjoint(("name", "label")):
        wordy = [i for i in about if not all_numeric(rows, i) and not names.is_parent(free[i])]
        called = [i for i in wordy if "name" in free[i].split() or free[i] in names.NOUNS]
        titled = [i for i in about if about[i] in _TITLES]
        unique = [i for i in wordy if len(set(column(rows, i))) == len(sample(rows))]
        for i in (called or titled or unique)[:1]:
            fields["name"] = i
    return fields


def _take_values(columns: Columns, keys: list[str], free: dict[int, str], rows: list[Row]) -> None:
    """Find the weight and the label. Beside the two ends, one column of any name is one of them."""
    own = columns.links[0].own
    if own is not None and "child" not in keys[own]:
        free = {i: name for i, name in free.items() if name in ("weight", "edge label", "relation")}
    known = [free.get(i, "") for i in range(len(keys))]
    columns.weight = names.first_of(known, names.WEIGHTS, set())
    whole = [name if name in names.LABELS or name == "edge label" else "" for name in known]
    columns.label = names.first_of(whole, names.LABELS, columns.used())
    spare = [i for i, name in free.items() if name not in names.ROW_NUMBERS]
    if columns.weight is None and columns.label is None and len(spare) == 1:
        _take_value(columns, spare[0], rows)
