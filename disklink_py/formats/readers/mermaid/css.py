"""What the CSS of `style`, `classDef` and `linkStyle` says of a vertex, a frame or a link."""

from __future__ import annotations

import re
from typing import Any, TypeAlias

from ....model.fields import edge_style
from ....model.labels import Label, restyled
from ....model.omissions import Omissions
from ....model.parts import stated
from ....text.colors import hex_color, is_clear
from ....text.numbers import number

Properties: TypeAlias = dict[str, str]

_PROPERTY = re.compile(r"(?<![\w-])([\w-]++)\s*:\s*((?:\([^()]*\)|[^,;!])*)")
_HIDING = {"display": "none", "visibility": "hidden", "opacity": "0"}
_ZERO = ("0", "0px")
_LIGHTEST_BOLD = 600
_OF_EMPHASIS = ("font-weight", "font-style")


def properties_in(text: str) -> Properties:
    return {key: value.strip() for key, value in _PROPERTY.findall(text.lower())}


def vertex_looks(css: Properties, label: Label, omissions: Omissions) -> dict[str, Any]:
    is_blank = label["label"] == "" or is_clear(css.get("color", ""))
    if _is_hidden(css) or (is_blank and is_clear(css.get("fill", "")) and _has_no_line(css)):
        return {"invisible": True}
    return _paints(css, omissions) | _font(css, label, omissions)


def frame_looks(css: Properties, omissions: Omissions) -> dict[str, Any]:
    if any(key.startswith("font") for key in css):
        omissions.add("fonts")
    if _is_hidden(css):
        return {"color": "none", "border": "none"}
    looks = _paints(css, omissions) | stated(font_color=_color(css, "color", omissions))
    return looks | {"color": "none"} if is_clear(css.get("fill", "")) else looks


def link_looks(css: Properties, label: Label, omissions: Omissions) -> dict[str, Any]:
    """None takes away the dashes that the link's own marks give."""
    looks = edge_style({key: css[key] for key in ("stroke", "stroke-width") if key in css})
    if "stroke-dasharray" in css:
        looks["dash"] = _dash(css)
    if _is_hidden(css) or _has_no_line(css):
        looks["invisible"] = True
    return looks | _font(css, label, omissions) if label["label"] else looks


def _paints(css: Properties, omissions: Omissions) -> dict[str, Any]:
    fill = _color(css, "fill", omissions)
    if _has_no_line(css):
        return stated(color=fill, border="none")
    return stated(
        color=fill,
        border=_color(css, "stroke", omissions),
        border_width=edge_style({"width": css.get("stroke-width")}).get("width"),
        dash=_dash(css),
    )


def _font(css: Properties, label: Label, omissions: Omissions) -> dict[str, Any]:
    """`font_color` and `text`. A colour in the label itself prevails."""
    if any(key.startswith("font") and key not in _OF_EMPHASIS for key in css):
        omissions.add("fonts")
    weight = css.get("font-weight", "")
    font = ("bold" if (number(weight) or 0) >= _LIGHTEST_BOLD else weight) + css.get(
        "font-style", ""
    )
    color = label.get("font_color") or _color(css, "color", omissions)
    return stated(font_color=color, text=restyled(label, font).get("text"))


def _color(css: Properties, key: str, omissions: Omissions) -> str | None:
    written = css.get(key)
    color = hex_color(written)
    if written and not color and not is_clear(written):
        omissions.add("some colours")
    return color


def _dash(css: Properties) -> str | None:
    return None if css.get("stroke-dasharray", "0") in ("0", "none") else "dashed"


def _is_hidden(css: Properties) -> bool:
    return any(css.get(key) == value for key, value in _HIDING.items())


def _has_no_line(css: Properties) -> bool:
    return is_clear(css.get("stroke", "")) or css.get("stroke-width") in _ZERO
