"""What only our own DOT files have: clusters that stand for frames, and `EXTRAS`."""

from __future__ import annotations

import re
from typing import Any

from ....model.lines import Pair
from ... import limits
from ...builder import Builder
from ...placing import grid_unit, pair, restore
from ...saved_extras import EXTRAS, add_graph_extras
from ...values import text_of
from ..saved_json import extras_in
from .attributes import Attributes, Statements
from .labels import unescaped_id

CLUSTER = "cluster_disklink_"
"""Followed by the frame's place in the table."""


def extras_of(attributes: Attributes, line: int | None = None) -> dict[str, Any]:
    return extras_in(unescaped_id(attributes.get(EXTRAS, "")), line)


def take_frames(stated: Statements) -> dict[int, tuple[Pair, Pair]]:
    """Take our clusters away, so that they make no groups. Returns their corners, in points."""
    owners = (*stated.nodes.values(), *(edge.attributes for edge in stated.edges))
    limits.check_bytes(sum(len(own.get(EXTRAS, "")) for own in owners))  # A default repeats.
    corners, others = {}, []
    for part in stated.subgraphs:
        if not (ours := re.fullmatch(CLUSTER + "([0-9]{1,9})", part.name)):
            others.append(part)
        elif len(sides := part.attributes.get("bb", "").split(",")) == 4:
            low, high = pair(*sides[:2]), pair(*sides[2:])
            if low and high:
                corners[int(ours[1])] = low, high
    stated.subgraphs = others
    return corners


def finish(stated: Statements, corners: dict[int, tuple[Pair, Pair]], builder: Builder) -> None:
    """Back to the drawing's own ids and units."""
    about, ids = stated.graph.attributes, {node: unescaped_id(node) for node in builder.vertices}
    builder.rename(ids)
    unit, method = grid_unit(about.get("disklink_unit")), about.get("disklink_method")
    corners = restore(builder, about["disklink_radius"], method, None, unit, corners)
    extras, nodes = extras_of(about), {id: node for node, id in ids.items()}
    if "title" in extras:  # The label is no name then.
        builder.attributes["name"] = text_of(extras.get("name"))
    add_graph_extras(extras, builder, None, corners, lambda id: nodes.get(id, id))
