"""A label's `text`: lines with their styles, in cells side by side or stacked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

from ..text.colors import hex_color
from .parts import stated

Cell: TypeAlias = dict[str, Any]
Line: TypeAlias = dict[str, Any]

DEEPEST = 40
"""Cells within each other, so that their users can recurse."""
_STYLES = ("", "b", "i", "bi")
_SIDES = ("left", "right")


def line_of(text: str, style: str = "", align: str | None = None) -> Line:
    return stated(runs=[[text, style]], align=align if align in _SIDES else None)


def cell_of(lines: list[Line]) -> Cell:
    return {"lines": lines or [line_of("")]}


def plain_cell(label: str, style: str = "", align: str | None = None) -> Cell:
    """A label whose lines are all set alike."""
    return cell_of([line_of(text, style, align) for text in label.split("\n")])


def joined(cells: list[Cell], across: bool, ruled: bool = True) -> Cell:
    """Cells side by side or stacked. One alone needs no cell round it."""
    if len(cells) < 2:
        return cells[0] if cells else cell_of([])
    return stated(cells=cells, across=across, ruled=None if ruled else False)


def within(cell: Cell) -> Iterator[Cell]:
    """The cell and all cells in it, in the order of reading."""
    waiting = [cell]
    while waiting:
        yield (each := waiting.pop())
        waiting += reversed(each.get("cells", ()))


def ports_of(cell: Cell | None) -> list[str]:
    return [each["port"] for each in within(cell) if "port" in each] if cell else []


def emphasised(cell: Cell, style: str) -> Cell:
    """A copy, all of which is bold, italic or both."""
    copy = _copy(cell, DEEPEST)
    for run in _runs(copy):
        run[1] = "".join(sorted({*run[1], *style}))
    return copy


def unless_plain(cell: Cell | None) -> Cell | None:
    """The cell, if it says more than its label does. A single line has no side to keep to."""
    if cell is None or len(cell) > 1:
        return cell
    is_aligned = len(cell["lines"]) > 1 and any("align" in line for line in cell["lines"])
    return cell if is_aligned or any(style for _, style in _runs(cell)) else None


def vetted_cell(value: object, label: object) -> Cell | None:
    """A copy, if this is a cell and has the label's letters and digits."""
    try:
        cell = _copy(value, DEEPEST)
    except (AttributeError, KeyError, TypeError, ValueError):
        return None
    shown = "".join(text for text, _ in _runs(cell))
    return cell if label is not None and _letters(shown) == _letters(str(label)) else None


def _runs(cell: Cell) -> Iterator[list[str]]:
    return (run for each in within(cell) for line in each.get("lines", ()) for run in line["runs"])


def _letters(text: str) -> Counter[str]:
    return Counter(filter(str.isalnum, text))


def _copy(cell: Any, depth: int) -> Cell:
    if not depth or not isinstance(cell, Mapping):
        raise ValueError
    port = cell["port"] if isinstance(cell.get("port"), str) else None
    if "lines" in cell:
        lines = [_copy_of_line(line) for line in cell["lines"]]
        return cell_of(lines) | stated(port=port, color=hex_color(cell.get("color")))
    cells = [_copy(inner, depth - 1) for inner in cell["cells"]] or [cell_of([])]
    ruled = None if cell.get("ruled", True) else False
    return stated(cells=cells, across=bool(cell.get("across")), port=port, ruled=ruled)


def _copy_of_line(line: Any) -> Line:
    runs = [[str.replace(text, "\n", " "), style] for text, style in line["runs"]]
    if any(style not in _STYLES for _, style in runs):
        raise ValueError
    return line_of("", "", line.get("align")) | stated(runs=runs or None)
