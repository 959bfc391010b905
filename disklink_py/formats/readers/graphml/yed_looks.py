"""yEd's shapes, arrowheads, borders and fonts, which its GraphML and its GML name alike."""

from __future__ import annotations

import re
from typing import Any

from ....model.fields import edge_style
from ....model.forms import Vocabulary
from ....model.labels import Label, restyled
from ....model.lines import Pair
from ....model.parts import stated
from ....text.colors import hex_color
from ...builder import Builder

BLACK = "#000000"
"""yEd gives every line and text a colour, and this one where the user chose none."""

_SHAPES = Vocabulary(
    "shape",
    {
        "": "image",
        "rectangle": "box rect rectangle process bigentity smallentity",
        "rounded": """roundrectangle roundedrectangle bevelnode shinyplatenode activity
            ~cloud ~delay ~display""",
        "stadium": "terminator pill",
        "ellipse": "ellipse oval start1 attribute",
        "circle": "circle start2 onpagereference event ~sequentialdata ~star5 ~star6 ~star8",
        "diamond": "diamond decision relationship gateway ~triangle ~triangle2",
        "hexagon": "hexagon preparation ~octagon ~looplimit ~offpagereference ~fatarrow ~fatarrow2",
        "parallelogram": """parallelogram parallelogram2 data ~trapezoid ~trapezoid2 ~trapez
            ~trapez2 ~manualinput ~manualoperation""",
        "cylinder": "database ~directdata ~storeddata",
        "note": "~document ~card ~annotation ~artifact",
    },
    otherwise="rectangle",
)
_VARIANT = re.compile(r"\.?withshadow|(?<=node)\d|_")
_ARROWHEADS = Vocabulary(
    "arrowhead",
    {
        "": "none standard delta plain short",
        "hollow": "white_delta",
        "diamond": "diamond",
        "hollow diamond": "white_diamond",
        "bar": "t_shape dash ~skewed_dash ~crows_foot_one ~crows_foot_one_mandatory",
        "dot": "circle",
        "hollow dot": "transparent_circle ~crows_foot_optional ~crows_foot_one_optional",
    },
)

Arrows = tuple[bool, bool, dict[str, Any]]
"""Whether an edge has an arrowhead at its source and at its target, and their marks."""


def form_of(name: str, size: Pair | None, builder: Builder) -> str | None:
    """From a shape's name, or a configuration such as com.yworks.flowchart.decision."""
    form = _SHAPES.nearest(_VARIANT.sub("", name.lower()).rpartition(".")[2], builder.omissions)
    return "circle" if form == "ellipse" and size and size[0] == size[1] else form


def arrowheads(source: str, target: str, builder: Builder) -> Arrows:
    tail, head = (_ARROWHEADS.nearest(name, builder.omissions) for name in (source, target))
    return source != "none", target != "none", stated(tail_mark=tail, head_mark=head)


def own_color(written: str | None) -> str | None:
    """The colour, unless it is yEd's default."""
    color = hex_color(written)
    return None if color == BLACK else color


def border_of(color: str | None, kind: str | None, width: str | None) -> dict[str, Any]:
    line = edge_style({"style": kind, "width": width})
    return stated(border=own_color(color), border_width=line.get("width"), dash=line.get("dash"))


def in_font(label: Label, color: str | None, style: str, alignment: str) -> Label:
    align = alignment if alignment in ("left", "right") else None
    font_color = own_color(color) if label["label"] else None
    return stated(font_color=font_color) | restyled(label, style, align)
