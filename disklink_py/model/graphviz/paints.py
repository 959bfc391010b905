"""Graphviz's colours and lines, after https://graphviz.org/docs/attr-types/style/."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ...text.colors import hex_color, is_clear
from ...text.numbers import number
from ..fields import edge_style
from ..omissions import Omissions
from ..parts import stated

_LINE_WIDTH = re.compile(r"setlinewidth\(([\d.]+)\)")
_FILLED = re.compile(r"filled|radial|striped|wedged")
_DEFAULT_FILL = "lightgrey"


def first_color(written: str, omissions: Omissions) -> str | None:
    """The colour, or the first of a list."""
    first, *others = written[:100].split(":")
    if not first or is_clear(first):
        return None
    color = hex_color(first.partition(";")[0], x11=True)
    if others or not color:
        omissions.add("some colours")
    return color


def line_style(attributes: Mapping[str, str]) -> tuple[dict[str, Any], bool]:
    """`width`, `dash` and `invisible`, and whether the line has no colour or no width at all."""
    words = attributes.get("style", "")
    width = attributes.get("penwidth") or next(iter(_LINE_WIDTH.findall(words)), None)
    style = edge_style({"style": words, "penwidth": width}) if words or width else {}
    return style, is_clear(attributes.get("color", "")) or number(width) == 0


def node_paints(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    """A node's fill, border and font colour.

    `color` is the border's, and fills only a point or a filled node that has no `fillcolor`. A
    `fillcolor` that stands alone is taken as meant, though Graphviz would ask for a style.
    """
    get = attributes.get
    fill = get("fillcolor") or get("color", "")
    if _FILLED.search(get("style", "")) and get("shape") != "point":
        fill = fill or _DEFAULT_FILL
    elif get("color") and get("shape") != "point":
        fill = ""
    paints = stated(color=first_color(fill, omissions)) | _outline(attributes, omissions)
    if "border" in paints and paints["border"] == paints.get("color"):
        del paints["border"]
    return paints


def frame_paints(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    """A cluster's fill, border and font colour."""
    get = attributes.get
    fill = get("bgcolor", "")
    if _FILLED.search(get("style", "")):
        fill = get("fillcolor") or get("color") or fill or _DEFAULT_FILL
    pen = {**attributes, "color": get("pencolor") or get("color", "")}
    color = "none" if is_clear(fill) else first_color(fill, omissions)
    return stated(color=color) | _outline(pen, omissions)


def _outline(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    line, is_lacking = line_style(attributes)
    font_color = first_color(attributes.get("fontcolor", ""), omissions)
    if is_lacking or attributes.get("peripheries") == "0":
        return stated(border="none", font_color=font_color)
    return stated(
        border=first_color(attributes.get("color", ""), omissions),
        border_width=line.get("width"),
        dash=line.get("dash"),
        font_color=font_color,
    )
