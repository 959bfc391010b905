"""The rows under a header, each of which gives an edge, or the arrows of a hierarchy."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from .....errors import ReadError
from .....model.fields import edge_style
from ....builder import Builder
from ....placing import settle_units
from ....values import quoted
from ..lists.edges import check_size, note_lone
from ..roots import add_namesake, hang, is_nobody, note_recurring
from ..rows.annotations import MISSING
from ..rows.cells import DELIMITERS, SPACE, Row, filled
from ..rows.weights import is_numeric, reader_for
from .columns import PRECEDENCE, Columns, is_total, key
from .fields import Describer, note_unused
from .hierarchy import listed, spelling

_ARROWS = {"directed": 1, "true": 1, "yes": 1, "1": 1, "mutual": 2}

_Adder = Callable[[str, str, Row], None]


def read(rows: list[Row], columns: Columns, delimiter: str, builder: Builder) -> None:
    """Add the rows' edges, and what their other columns say of the edges and the ends."""
    source, target, own, _ = columns.links[0]
    check_size(rows, source, target)
    width = len(columns.names)
    ends_in_list = own is not None and PRECEDENCE.fullmatch(key(columns.names[-1]))
    joint = "," if ends_in_list else SPACE * (delimiter == SPACE and columns.label == width - 1)
    for row in rows:
        if len(row[1]) == width:
            row[1].append("")
        else:
            _fit(row, width, delimiter, joint)
    if rows and _is_total(rows, source, target):
        rows = rows[:-1]
    ends = (source, target) if own is None else (own, own)
    named = [row for row in rows if row[1][ends[0]] or row[1][ends[1]]] if width > 2 else []
    fields = [columns.styles, *columns.described.values()]
    unused = note_unused(columns.names, columns.used(), fields, named, builder)
    add = _adder(rows, columns, unused, delimiter, builder)
    if own is not None:
        _add_hierarchy(rows, columns, own, add, builder)
    else:
        builder.transcript.took_whole(rows if width == 2 else [])
        for row in rows:
            u, v = row[1][source], row[1][target]
            if u and v and width == 2:
                builder.edge(u, v, row[0])
            elif u and v:
                add(u, v, row)
            else:
                _add_lone(u or v, row[0], builder)
    for end, about in columns.described.items():
        describe = Describer(about, rows, delimiter, builder)
        for line, cells in rows if about else ():
            if cells[end]:
                builder.vertex(cells[end], line, **describe(cells[end], cells))
        settle_units(builder)


def _adder(
    rows: list[Row], columns: Columns, unused: list[int], delimiter: str, builder: Builder
) -> _Adder:
    # Each row has an empty cell at its end, which stands in for the columns that are absent.
    weight, label, direction = (
        -1 if i is None else i for i in (columns.weight, columns.label, columns.direction)
    )
    read_number = reader_for((cells[weight] for _, cells in rows), delimiter, builder)
    usual, styles = int(columns.links[0].own is not None), columns.styles.items()
    edge = builder.edge

    def add(u: str, v: str, row: Row) -> None:
        line, cells = row
        amount, text = cells[weight], cells[label]
        value = read_number(amount) if amount else None
        if value is None and amount.lower() not in MISSING:
            text = text or amount
            example = f", such as {quoted(amount)} on line {line}."
            builder.note_once("Found weights that are not numbers", example)
        arrows = usual
        if direction >= 0:
            arrows = _ARROWS.get(cells[direction].lower(), 0)
            builder.transcript.explain(line, cells[direction])
        unread = tuple(cells[i] for i in unused) if unused else None
        if styles:
            style: dict[str, Any] = edge_style({name: cells[i] for name, i in styles})
            edge(u, v, line, arrows, value, unread=unread, **{"label": text} | style)
        else:
            edge(u, v, line, arrows, value, text, unread)

    return add


def _add_lone(name: str, line: int, builder: Builder) -> None:
    if name and name not in builder.vertices:
        note_lone(name, line, builder)
    if name:
        builder.vertex(name, line)


def _add_hierarchy(
    rows: list[Row], columns: Columns, own: int, add: _Adder, builder: Builder
) -> None:
    source, target, _, side = columns.links[0]
    # Where a Type column gives the arrows, they go from the earlier column to the later one.
    is_upward = columns.direction is not None and target < source and not side
    is_upward = is_upward and "parent" not in columns.names[source].lower()
    children, names = set(), _add_own(rows, columns, own, builder)
    for row in rows:
        for u, v in _arrows(row, columns, own, names, builder):
            children.add(v)
            add(*((v, u) if is_upward else (u, v)), row)
    if is_upward:
        builder.attributes["direction"] = "up"
    for root in [name for name in builder.vertices if name not in children][:1]:
        hang(root, builder)


def _add_own(rows: list[Row], columns: Columns, own: int, builder: Builder) -> dict[object, str]:
    """The rows' own vertices, by their spelling. Two rows of one name are two people if they have
    other parents and other details, unless a row stands for an edge."""
    other, keys = sum(columns.links[0][:2]) - own, [key(name) for name in columns.names]
    are_people = "child" not in keys[own] and not PRECEDENCE.fullmatch(keys[other])
    details = {*range(len(keys))} - {own, other, columns.label}
    first: dict[str, list[str]] = {}
    for line, cells in (row for row in rows if row[1][own]):
        earlier = first.setdefault(cells[own], cells)
        differs = any(cells[i] != earlier[i] and not is_numeric(cells[i]) for i in details)
        if are_people and differs:
            note_recurring(cells[own], cells[other] != earlier[other], builder)
        if are_people and differs and cells[other] != earlier[other]:
            cells[own] = add_namesake(cells[own], f"line {line}", line, builder)
        builder.vertex(cells[own], line)
    return {spelling(name): name for name in first}


def _arrows(
    row: Row, columns: Columns, own: int, names: dict[object, str], builder: Builder
) -> Iterator[tuple[str, str]]:
    line, cells = row
    for source, target, _, side in columns.links:
        for written in listed(cells[source + target - own], names):
            builder.transcript.explain(line, written)
            other = (
                written if written in builder.vertices else names.get(spelling(written), written)
            )
            if not cells[own]:
                _add_lone(other, line, builder)
            elif other != cells[own] and not is_nobody(other, builder.vertices):
                builder.vertex(other, line, side=side)
                yield (cells[own], other) if source == own else (other, cells[own])


def _is_total(rows: list[Row], source: int, target: int) -> bool:
    ends = filled([rows[-1][1][source], rows[-1][1][target]])
    if len(ends) != 1 or not is_total(ends[0]):
        return False
    return not any(ends[0] in (cells[source], cells[target]) for _, cells in rows[:-1])


def _fit(row: Row, width: int, delimiter: str, joint: str) -> None:
    """Give a row the header's width and one more cell, or refuse it if its cells have slipped.

    With a `joint`, further cells belong to the last one.
    """
    line, cells = row
    if any(cells[width:]):
        if delimiter == "\t" and len(filled(cells)) == width:
            cells[:] = filled(cells)
        elif joint:
            cells[width - 1] = joint.join(cells[width - 1 :])
        else:
            mark = quoted(delimiter) if delimiter in DELIMITERS[1:] else "spaces"
            raise ReadError(
                f"this row has {len(cells)} cells but the header has {width}; "
                f"put quotes around text with {mark} in it",
                line,
            )
    cells[width:] = []
    cells += [""] * (width + 1 - len(cells))
