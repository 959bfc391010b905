"""The shape, paints and label of one of Graphviz's nodes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..forms import SHAPES
from ..labels import Label, restyled
from ..omissions import Omissions
from ..parts import stated
from .labels import read_node_label, read_record
from .paints import node_paints

LOOK_KEYS = ("shape", "style", "color", "fillcolor", "fontcolor", "penwidth", "peripheries")
"""All that `node_looks` depends on."""
_OF_BORDER = ("border", "border_width", "dash")


def node_looks(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    """The form, fill, border and font colour. The default ellipse is no form."""
    shape = attributes.get("shape", "").lower()
    form = SHAPES.nearest(shape, omissions) if shape else None
    if form == "rectangle" and "rounded" in attributes.get("style", ""):
        form = "rounded"
    return stated(form=form) | node_paints(attributes, omissions)


def node_label(
    written: str,
    attributes: Mapping[str, str],
    names: dict[str, str],
    is_turned: bool,
    omissions: Omissions,
) -> Label:
    if attributes.get("shape", "").lower().endswith("record"):
        label = read_record(written, names, is_turned, omissions)
    else:
        label = read_node_label(written, names, omissions)
    return restyled(label, attributes["fontname"]) if "fontname" in attributes else label


def with_label(looks: Mapping[str, Any], label: Label) -> dict[str, Any]:
    """All of a node's attributes. A table's outline counts only where the node has none."""
    whole = {**looks, **label}
    if "form" in label and looks.get("form") != "plain":
        whole = {key: value for key, value in whole.items() if key not in ("form", "border")}
        whole |= stated(form=looks.get("form"), border=looks.get("border"))
    if whole.get("form") == "plain":
        return {key: value for key, value in whole.items() if key not in _OF_BORDER}
    return whole
