"""A label as the attributes that it gives: `label`, and perhaps `text` and `font_color`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

from ..text import markup
from ..text.colors import hex_color
from .cells import Cell, cell_of, emphasised, joined, plain_cell, unless_plain
from .omissions import Omissions
from .parts import stated

Label: TypeAlias = dict[str, Any]


def html_label(html: str, omissions: Omissions, x11: bool = False) -> Label:
    """A label in HTML, as lines."""
    label = markup.plain(html).strip()
    if "<" not in html:
        return {"label": label}
    omissions.add(*markup.unshown(html))
    text = unless_plain(cell_of(markup.styled_lines(html)))
    return stated(label=label, text=text, font_color=hex_color(markup.font_color(html), x11))


def cell_in(label: Label) -> Cell:
    return label.get("text") or plain_cell(label["label"])


def restyled(label: Label, font: str, align: str | None = None) -> Label:
    """With all of it bold or italic if the words in `font` say so, and plain lines aligned."""
    font = font.lower()
    style = "b" * ("bold" in font) + "i" * ("italic" in font or "oblique" in font)
    if not label["label"] or not (style or align):
        return label
    cell = label.get("text") or plain_cell(label["label"], align=align)
    return label | stated(text=unless_plain(emphasised(cell, style)))


def stacked(labels: Iterable[Label], ruled: bool = False) -> Label:
    """Labels below each other, without the blank ones. The first gives the other attributes."""
    shown = [label for label in labels if label["label"] or "text" in label]
    if len(shown) < 2:
        return shown[0] if shown else {"label": ""}
    cells = list(map(cell_in, shown))
    if ruled or any(cell.keys() != {"lines"} for cell in cells):
        text: Cell | None = joined(cells, across=False, ruled=ruled)
    else:
        text = unless_plain(cell_of([line for cell in cells for line in cell["lines"]]))
    words = "\n".join(filter(None, (label["label"] for label in shown)))
    return shown[0] | stated(label=words, text=text)


def words_of(label: Label, omissions: Omissions) -> str:
    """The words alone, for a place that has no styles."""
    if "text" in label or "font_color" in label:
        omissions.add("fonts")
    return str(label["label"])
