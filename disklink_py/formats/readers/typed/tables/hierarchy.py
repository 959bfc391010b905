"""Tables in which a row names its parents or its children, as lists of staff and of tasks do."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable

from .....text.numbers import number
from ..rows.annotations import MISSING
from ..rows.cells import Row, cut, filled
from .columns import IDS, NOUNS, PRECEDENCE, ROW_NUMBERS, Link, is_parent, key

_MOST_COLUMNS = 60
_KINDS = ("name", "empno", "empid", "nodeid", "employeeid")
_SIDES = ("left", "right")


def named_ends(keys: list[str]) -> tuple[int, int] | None:
    """A parent's and a child's column by the names alone, for `links_in` to improve on."""
    keys = keys[:_MOST_COLUMNS]
    parents = _parent_columns(keys)
    own = next((i for i, name in enumerate(keys) if i not in parents and _names_row(name)), None)
    if own is None and parents and PRECEDENCE.fullmatch(keys[parents[0]]):
        own = next((i for i in range(len(keys)) if i not in parents), None)
    if own is None:
        return None
    if parents:
        return parents[0], own
    sides = _side_columns(keys)
    return (own, sides[0]) if sides else None


def _parent_columns(keys: list[str]) -> list[int]:
    """Those called Parent, Manager or the like; or else Category, beside Subcategory."""
    joined = {name.replace(" ", "") for name in keys}
    named = [i for i, name in enumerate(keys) if is_parent(name)]
    named = named or [i for i, name in enumerate(keys) if PRECEDENCE.fullmatch(name)]
    return named or [i for i, name in enumerate(keys) if name and f"sub{name}" in joined]


def with_full_names(names: list[str], rows: list[Row]) -> tuple[list[str], list[Row]]:
    """The table with First Name and Last Name as one column, as a manager's name has them."""
    keys = [key(name).replace(" ", "") for name in names]
    first = next((i for i, name in enumerate(keys) if name in ("firstname", "givenname")), None)
    last = next((i for i, name in enumerate(keys) if name in ("lastname", "surname")), None)
    if first is None or last is None or "name" in keys:
        return names, rows

    def joined(cells: list[str], name: str = "") -> list[str]:
        name = name or " ".join(cells[first : first + 1] + cells[last : last + 1]).strip()
        return [name if i == first else "" if i == last else cell for i, cell in enumerate(cells)]

    return joined(names, "Name"), [(line, joined(cells)) for line, cells in rows]


def _names_row(name: str) -> bool:
    words = {word.removeprefix("sub") for word in name.split()}
    return words.isdisjoint(_SIDES) and (
        name in IDS
        or name.endswith(_KINDS)
        or not words.isdisjoint(NOUNS | {"child", "key", "value"})
    )


def _side_columns(keys: list[str]) -> list[int]:
    found = [[i for i, name in enumerate(keys) if side in name.split()] for side in _SIDES]
    return [columns[0] for columns in found] if all(found) else []


def spelling(cell: str) -> object:
    """What two cells share if they name one vertex: a sheet may have 7.0 for 7, or ann for Ann."""
    value = number(cell)
    return cell.casefold() if value is None else value


def listed(cell: str, known: Container[object]) -> list[str]:
    """The names in a cell, given the `spelling` of those that have a row of their own."""
    if spelling(cell) in known:
        return [cell]
    text = re.sub(r"\s*\n| (?:and|&|\+) ", ",", cell.strip("[]"))
    spaced = " " if all(spelling(word) in known for word in text.split()) else "\t"
    mark = next((mark for mark in ";,|" if mark in text), spaced)
    parts = filled([part.strip(" '\"") for part in cut(text, mark)])
    # Project planners write the kind of link after a task's number.
    parts = [re.sub(r"(?<=\d)(?:FS|SS|FF|SF)\b.*", "", part) for part in parts]
    is_list = any(spelling(part) in known for part in parts) or not re.fullmatch(r"\w+, \D+", cell)
    return parts if is_list else [cell]


def _all_named(rows: list[Row], i: int, known: Container[object]) -> set[object]:
    cells = {cells[i] for _, cells in rows if i < len(cells) and cells[i].lower() not in MISSING}
    return {spelling(name) for cell in cells for name in listed(cell, known)}


def links_in(keys: list[str], rows: list[Row]) -> list[Link]:
    """The arrows that each row gives, if the header names parents or children."""
    keys = keys[:_MOST_COLUMNS]
    if named_ends(keys) is None:
        return []
    values = [_values(rows, i) for i in range(len(keys))]
    parents = _parent_columns(keys)
    others = parents or _side_columns(keys)

    def fit(pair: tuple[int, int]) -> tuple[object, ...]:
        """The row's own column is the one that the other column's names come from."""
        other, own = pair
        found, name = set(values[own]), keys[own]
        named = _all_named(rows, other, found)
        share = len(found & named) / (len(named) or 1)
        same_kind = not set(name.split()).isdisjoint(keys[other].split())
        is_count = name in ROW_NUMBERS and not share
        return (
            share > 0.5,
            "child" in name,
            len(found),
            same_kind,
            share,
            not is_count,
            _names_row(name),
        )

    pairs = ((i, j) for i in others for j in range(len(keys)) if j not in others)
    other, own = max(pairs, key=fit)
    if parents:
        # A second parent has a column of the same kind: Father and Mother, not an id and a name.
        kinds = {i: {word for word in keys[i].split()[1:] if not word.isdigit()} for i in parents}
        alike = [i for i in parents if kinds[i] == kinds[other]]
        return [Link(*((own, i) if "successors" in keys[i] else (i, own)), own) for i in alike]
    children = [cell for i in others for cell in values[i] if cell not in (0, -1)]
    is_tree = len(set(children)) == len(children) and not set(children).isdisjoint(values[own])
    return (
        [Link(own, i, own, side) for i, side in zip(others, _SIDES, strict=True)] if is_tree else []
    )


def links_by_content(width: int, rows: list[Row]) -> list[Link]:
    """The same under a header in any words: one column is blank for the root, and otherwise
    repeats what another column has once in every row."""
    if not 2 < width <= _MOST_COLUMNS or len(rows) < 3:
        return []
    if not any(len(cells) < width or not MISSING.isdisjoint(cells) for _, cells in rows[:1000]):
        return []
    values = [_values(rows, i) for i in range(width)]
    ids = [(i, set(column)) for i, column in enumerate(values) if len(set(column)) == len(rows)]
    for i, column in enumerate(values):
        for own, names in ids if len(rows) / 2 < len(column) < len(rows) else ():
            if names.issuperset(_all_named(rows, i, names)) and not _is_own_parent(rows, i, own):
                return [Link(i, own, own)]
    return []


def links_without_header(rows: list[Row]) -> list[Link]:
    """The same with no header, if the rows are alike and no third column has those names too."""
    width = len(rows[0][1])
    links = links_by_content(width, rows)
    if not links or any(len(cells) != width for _, cells in rows):
        return []
    names = set(_values(rows, links[0].target))
    others = (i for i in range(width) if i not in links[0][:2])
    return links if all(names.isdisjoint(_values(rows, i)) for i in others) else []


def _is_own_parent(rows: Iterable[Row], i: int, own: int) -> bool:
    return any(cells[i : i + 1] == cells[own : own + 1] for _, cells in rows)


def _values(rows: list[Row], i: int) -> list[object]:
    cells = (cells[i] for _, cells in rows if i < len(cells))
    return [spelling(cell) for cell in cells if cell.lower() not in MISSING]
