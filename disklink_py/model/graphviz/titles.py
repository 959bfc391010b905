"""The label of a whole graph."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..labels import restyled
from ..omissions import Omissions
from ..parts import stated
from .labels import read_label


def title_of(attributes: Mapping[str, str], name: str, omissions: Omissions) -> dict[str, Any]:
    """`title`, `title_text` and `title_below`, if the graph of this name has a label."""
    label = read_label(attributes.get("label", ""), {"G": name}, omissions)
    if not label["label"]:
        return {}
    if "font_color" in label or attributes.get("fontcolor", "black") != "black":
        omissions.add("the colour of the title")
    return stated(
        title=label["label"],
        title_text=restyled(label, attributes.get("fontname", "")).get("text"),
        title_below=not attributes.get("labelloc", "").lower().startswith("t") or None,
    )
