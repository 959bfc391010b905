"""Graphviz's HTML tables as cells, after https://graphviz.org/doc/info/shapes.html#html."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from ...text import markup
from ...text.numbers import number
from ..cells import DEEPEST, Cell, cell_of, joined, unless_plain, within
from ..omissions import Omissions
from ..parts import stated
from .paints import first_color

DEEP_FIELDS = "the dividing lines of deeply nested fields"
_TABLE = re.compile(r"(?i)<table\b")
_PART = re.compile(r"(?i)<(/?)(table|tr|td|hr|vr)\b([^<>]*)>")
_COMMENT = re.compile(r"<![^<>]*>")
_DEEPEST_TABLE = DEEPEST // 2


@dataclass
class _Element:
    """A table, a row or a cell that is still open."""

    tag: str
    attributes: dict[str, str]
    has_borders: bool = False
    """Whether its table gives every cell a border."""
    is_ruled: bool = False
    cells: list[Cell] = field(default_factory=list)


def has_table(html: str) -> bool:
    return _TABLE.search(html) is not None


def read_table(html: str, omissions: Omissions) -> dict[str, Any]:
    """The `text`, and the `form`, `color` and `border` of the outermost table."""
    stack, styles, unopened = [_Element("", {})], Counter[str](), 0
    outermost: dict[str, Any] = {}
    *pieces, last = _PART.split(_COMMENT.sub("", html))
    for i in range(0, len(pieces), 4):
        text, closing, tag, rest = pieces[i : i + 4]
        _add_text(text, stack[-1], styles)
        tag, attributes = tag.lower(), markup.tag_attributes(rest)
        if tag in ("hr", "vr"):
            stack[-1].is_ruled = True
        elif closing and not unopened:
            _close(stack, omissions)
        elif closing or len(stack) == _DEEPEST_TABLE:
            unopened += -1 if closing else 1
            omissions.add(DEEP_FIELDS)
        else:
            _open(tag, attributes, stack)
            if tag == "table" and not outermost:
                outermost = _outline(stack[-1], omissions)
            if rest.endswith("/"):
                _close(stack, omissions)
    _add_text(last, stack[-1], styles)
    while len(stack) > 1:
        _close(stack, omissions)
    return outermost | stated(text=unless_plain(joined(stack[0].cells, False, ruled=False)))


def _has_line(width: str | None) -> bool:
    return bool(number(width))


def _open(tag: str, attributes: dict[str, str], stack: list[_Element]) -> None:
    get, outer = attributes.get, stack[-1]
    element = _Element(tag, attributes, outer.has_borders)
    if tag == "table":
        element.has_borders = _has_line(get("cellborder", get("border", "1")))
        element.is_ruled = element.has_borders or "rows" in attributes
    elif tag == "tr":
        element.is_ruled = outer.has_borders or "columns" in outer.attributes
    elif _has_line(get("border")):
        for around in stack[-2:]:
            around.is_ruled = True
    stack.append(element)


def _outline(table: _Element, omissions: Omissions) -> dict[str, Any]:
    """The vertex takes this table's fill, so its cells need not."""
    get = table.attributes.get
    form = "rounded" if "rounded" in get("style", "").lower() else "rectangle"
    return stated(
        form=form if table.has_borders or _has_line(get("border", "1")) else "plain",
        color=first_color(table.attributes.pop("bgcolor", ""), omissions),
        border=first_color(get("color", ""), omissions),
    )


def _add_text(html: str, element: _Element, styles: Counter[str]) -> None:
    align = element.attributes.get("balign") or element.attributes.get("align")
    if html and (lines := markup.styled_lines(html, styles, align)):
        element.cells.append(cell_of(lines))


def _close(stack: list[_Element], omissions: Omissions) -> None:
    if len(stack) == 1:
        return
    element = stack.pop()
    get = element.attributes.get
    cell = joined(element.cells, element.tag == "tr", element.is_ruled)
    if get("port"):
        cell.setdefault("port", markup.unescaped(element.attributes["port"]))
    if color := first_color(get("bgcolor", ""), omissions):
        for inner in within(cell):
            if "lines" in inner:
                inner.setdefault("color", color)
    if (number(get("rowspan")) or 1) > 1:
        omissions.add("the spans of cells over rows")
    stack[-1].cells.append(cell)
