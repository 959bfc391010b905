"""What DAGitty's causal diagrams mean by their attributes."""

from __future__ import annotations

from ....model.omissions import BENDS
from ...builder import Builder
from ...placing import flip, settle_units
from .attributes import ROLES, Statements

_VERTICES_ACROSS = 25
"""DAGitty stretches any positions over its window, in which about so many vertices would fit."""


def interpret(stated: Statements, builder: Builder) -> None:
    """Roles become groups and path coefficients labels. An edge's `pos` only curves it."""
    for node, attributes in stated.nodes.items():
        builder.vertex(node, group=", ".join(role for role in ROLES if role in attributes) or None)
    for edge in stated.edges:
        if edge.attributes.pop("pos", None):
            builder.left_out(BENDS)
        if "beta" in edge.attributes:
            edge.attributes.setdefault("label", edge.attributes["beta"])
    flip(builder)
    points = [data["pos"] for data in builder.vertices.values() if "pos" in data]
    if all(isinstance(c, int) for point in points for c in point):
        settle_units(builder)
    else:
        side = max(max(axis) - min(axis) for axis in zip(*points, strict=True)) or 1
        settle_units(builder, free=True, size=(side / _VERTICES_ACROSS,) * 2)
