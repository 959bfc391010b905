"""What Graphviz's attributes say of an edge's arrowheads and of its part in ranking."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ...text.numbers import number
from ..forms import Vocabulary
from ..omissions import LAYOUT, Omissions
from ..parts import MOST_ROWS, stated

_ARROWHEADS = Vocabulary(
    "arrowhead",
    {
        "": "normal vee open",
        "hollow": "empty onormal ~oinv ~invempty",
        "diamond": "diamond",
        "hollow diamond": "odiamond ediamond",
        "bar": "tee ~curve ~icurve",
        "dot": "dot ~box",
        "hollow dot": "odot ~obox",
    },
)
_AT_THE_TIP = re.compile(r"(?:none)*(o?)[lr]?(normal|inv|dot|box|diamond|tee|vee|crow|i?curve)")
"""Up to four shapes make an arrowhead, and each may be open or halved."""


def arrowheads(
    attributes: Mapping[str, str], is_directed: bool, omissions: Omissions
) -> tuple[bool, bool, dict[str, Any]]:
    """Whether an edge has an arrowhead at its head and at its tail, and their marks."""
    get = attributes.get
    direction = get("dir") or ("forward" if is_directed else "none")
    forward = direction in ("forward", "both") and get("arrowhead") != "none"
    backward = direction in ("back", "both") and get("arrowtail") != "none"
    marks = {}
    for is_shown, end in ((forward, "head"), (backward, "tail")):
        if is_shown and (name := get(f"arrow{end}")):
            tip = _AT_THE_TIP.match(name)
            if mark := _ARROWHEADS.nearest(name, omissions, "".join(tip.groups()) if tip else ""):
                marks[f"{end}_mark"] = mark
    return forward, backward, marks


def port_in(written: str) -> str:
    """A port's name, without the point of the compass that may follow it."""
    return written.partition(":")[0]


def is_true(value: str | None) -> bool:
    return value is not None and (value.lower() in ("true", "yes") or bool(number(value)))


def ranking(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    """`rows` and `is_free`."""
    constraint, least = attributes.get("constraint"), number(attributes.get("minlen"))
    rows = 1 if least is None else max(int(least), 0)
    if rows > MOST_ROWS:
        omissions.add(LAYOUT)
    return stated(
        rows=None if rows == 1 else min(rows, MOST_ROWS),
        is_free=True if constraint and not is_true(constraint) else None,
    )
