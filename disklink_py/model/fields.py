"""The model's attributes from fields with the names that other tools and people use for them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from numbers import Real
from typing import Any

from ..text.colors import hex_color
from ..text.numbers import number
from .forms import SHAPES
from .parts import stated

_COLOR = ("color", "colour")
_FILL = ("fillcolor", *_COLOR, "fill", "node_color", "background-color")
_STROKE = (*_COLOR, "edge_color", "stroke", "line-color")
_GROUP = ("group", "cluster", "community", "modularity_class", "modularity class")
_WIDTH = ("penwidth", "width", "thickness", "linewidth", "stroke-width")
_DASH = ("dash", "dashes", "dashed", "style", "linestyle", "line-style", "line style")
_HIDDEN = ("invisible", "hidden")
_AT_ENDS = ("head_label", "tail_label")
_AT_ENDS_IN_DOT = ("headlabel", "taillabel")

VERTEX_FIELDS = frozenset([*_FILL, *_GROUP, *_HIDDEN, "style", "shape", "look", "side", "outline"])
EDGE_FIELDS = frozenset(
    [*_STROKE, *_WIDTH, *_DASH, *_HIDDEN, *_AT_ENDS, *_AT_ENDS_IN_DOT, "xlabel"]
)
"""The names that `vertex_style` and `edge_style` understand."""

SIDES = {"left": "left", "l": "left", "right": "right", "r": "right"}

_DIRECTIONS = {"tb": "down", "td": "down", "bt": "up", "lr": "right", "rl": "left"}
_LOOKS = {"double": "double", "point": "point", "doublecircle": "double"}
_LOOKS |= {"doubleoctagon": "double", "tripleoctagon": "double"}
_BOX = re.compile(r"box|(?:round-?)?rect(?:angle)?(?:3d)?|m?square|m?record|plain(?:text)?|none")
_ELLIPSE = re.compile(r"ellipse|oval|(?:double|m)?circle|point|dot|disc")
_DASH_MARKS = {"--": "dashed", "-.": "dashed", ":": "dotted"}
_YES = ("true", "yes", "1")


def vertex_style(fields: Mapping[str, Any]) -> dict[str, Any]:
    """`color`, `group`, `form`, `look`, `outline`, `side` and `invisible`, where fields give them.

    The fields' names are in lower case.
    """
    if VERTEX_FIELDS.isdisjoint(fields):
        return {}
    shape, side = _word(fields.get("shape")), _word(fields.get("side"))
    return stated(
        color=_color(fields, _FILL),
        group=unquoted(_first(fields, _GROUP)),
        form=SHAPES.exact.get(shape),
        look=_LOOKS.get(_word(fields.get("look")) or shape),
        outline=outline_of(_word(fields.get("outline")) or shape),
        side=SIDES.get(side),
        invisible=_is_invisible(fields) or None,
    )


def edge_style(fields: Mapping[str, Any]) -> dict[str, Any]:
    """`color`, `width`, `dash`, `invisible` and the labels at the ends, where the fields give them.

    The fields' names are in lower case. Graphviz's `xlabel` becomes the `label`.
    """
    if EDGE_FIELDS.isdisjoint(fields):
        return {}
    width = number(_word(_first(fields, _WIDTH)).removesuffix("px"))
    if width is None and "bold" in _word(fields.get("style")):
        width = 2
    head, tail = _AT_ENDS_IN_DOT if fields.keys().isdisjoint(_AT_ENDS) else _AT_ENDS
    dashes = (_dash(name, fields[name]) for name in _DASH if name in fields)
    return stated(
        color=_color(fields, _STROKE),
        width=width if width is not None and width > 0 and width != 1 else None,
        dash=next(filter(None, dashes), None),
        invisible=_is_invisible(fields) or None,
        head_label=unquoted(fields.get(head)),
        tail_label=unquoted(fields.get(tail)),
        label=None if fields.get("label") else unquoted(fields.get("xlabel")),
    )


def direction_of(value: object) -> str | None:
    """One of the model's directions, from its name or from TB, TD, BT, LR or RL."""
    word = _word(value)
    return word if word in _DIRECTIONS.values() else _DIRECTIONS.get(word)


def outline_of(shape: str) -> str | None:
    """The outline that a shape's name, in lower case, means exactly, if any."""
    return "box" if _BOX.fullmatch(shape) else "ellipse" if _ELLIPSE.fullmatch(shape) else None


def _first(fields: Mapping[str, Any], names: tuple[str, ...]) -> object:
    return next((fields[name] for name in names if unquoted(fields.get(name))), None)


def unquoted(value: object) -> str | None:
    """Text or a number as text. pydot leaves the quotes round a value."""
    if not isinstance(value, str | Real) or value != value:
        return None
    text = str(value).strip()
    return (text[1:-1] if text[:1] == text[-1:] == '"' else text) or None


def _word(value: object) -> str:
    return (unquoted(value) or "").lower()


def _color(fields: Mapping[str, Any], names: tuple[str, ...]) -> str | None:
    return next(filter(None, (hex_color(fields[name]) for name in names if name in fields)), None)


def _is_invisible(fields: Mapping[str, Any]) -> bool:
    return _word(_first(fields, _HIDDEN)) in _YES or "invis" in _word(fields.get("style"))


def _dash(name: str, value: object) -> str | None:
    """From a word, one of Matplotlib's marks, a switch or a list of lengths."""
    word = _word(value)
    if "dash" in word or (name.startswith("dash") and word in _YES):
        return "dashed"
    if name.startswith("dash") and isinstance(value, list) and value:
        return "dashed"
    return "dotted" if "dot" in word else _DASH_MARKS.get(word)
