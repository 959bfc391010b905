"""The flags that set the fields of `render.Style`."""

from __future__ import annotations

import argparse
from dataclasses import fields
from typing import Any

from ..render import Style
from ..render.findings import Remedies

_SWITCHES = {
    "grid": "the grid's lines",
    "labels": "the vertices' labels",
    "arrows": "arrowheads on directed edges",
    "colors": "the colours of vertices, edges and groups",
    "background": "white paper, or else none",
    "rings": "each guaranteed disk as a faint ring",
    "weights": "the edges' weights",
    "edge_labels": "the edges' labels",
    "tightest": "the edge and the vertex that come closest",
    "black_and_white": "hollow vertices and black lines, for print",
    "standalone": "TikZ as a whole document, or else just the picture",
}
_DEFAULTS = {True: "on", False: "off", None: "on where they can be read"}
_USUALLY = {"grid": "on, but off in a diagram"}
REMEDIES = Remedies("--weights", "--edge-labels", "a greater --width")


def add_picture_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("picture (SVG, PNG and TikZ)").add_argument
    for name, meaning in _SWITCHES.items():
        default = _USUALLY.get(name) or _DEFAULTS[getattr(Style, name)]
        flag = "--" + name.replace("_", "-")
        add(flag, action=argparse.BooleanOptionalAction, help=f"{meaning}; default: {default}")
    add("--title", metavar="TEXT", help="the title in the file")
    add("--width", metavar="PX", type=float, help="in pixels, of which 96 make an inch")
    add("--label-size", metavar="PX", type=float, help=f"font size; default: {Style.label_size}")


def style_from(arguments: argparse.Namespace) -> dict[str, Any]:
    """The fields that were given, checked."""
    given = ((field.name, getattr(arguments, field.name, None)) for field in fields(Style))
    style = {name: value for name, value in given if value is not None}
    Style.of(**style)
    return style
