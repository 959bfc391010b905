"""What only our own GraphML files have: groups that stand for frames, and are no vertices."""

from __future__ import annotations

from collections.abc import Callable
from math import inf

from ....model.lines import Pair
from ....text.numbers import number
from ... import placing
from ...builder import Builder
from ...saved_extras import EXTRAS, add_graph_extras
from ...saved_parts import arrange
from ...xml_tree import Element
from ..saved_json import extras_in, json_in
from .yed import graphics

FRAME, PLACE = "disklink_frame", "disklink_place"
"""A group's place in the table of frames, and a vertex's in the graph, which nesting upsets."""


def take_frames(
    graph: Element, fields_of: Callable[[Element], dict[str, str]]
) -> dict[int, tuple[Pair, Pair]]:
    """Put what our groups hold in their stead. Returns their corners, in pixels with y up."""
    corners, nodes, others = {}, list[tuple[float, Element]](), []
    waiting = graph.children[::-1]
    while waiting:
        if (element := waiting.pop()).tag != "node":
            others.append(element)
            continue
        fields = fields_of(element)
        frame, place = number(fields.get(FRAME)), number(fields.get(PLACE))
        if not isinstance(frame, int):
            nodes.append((inf if place is None else place, element))
            continue
        inside = (child for inner in element.all("graph") for child in inner.children)
        waiting += [child for child in inside if child.tag != "data"][::-1]
        for box in (part for part in graphics(element) if part.tag == "Geometry"):
            corner = placing.pair(box.get("x"), box.get("y"))
            if corner and (size := placing.pair(box.get("width"), box.get("height"))):
                x, y = corner[0], -corner[1]
                corners[frame] = (x, y), (x + size[0], y - size[1])
    graph.children = [node for _, node in sorted(nodes, key=lambda pair: pair[0])] + others
    return corners


def finish(
    about: dict[str, str], corners: dict[int, tuple[Pair, Pair]], line: int, builder: Builder
) -> None:
    """Back to the drawing's own arrangement and units."""
    rows = json_in(about.get("same_rank", "[]"), "same_rank", line)
    arrange({**about, "same_rank": rows}, builder)
    unit, method = placing.grid_unit(about.get("disklink_unit")), about.get("disklink_method")
    corners = placing.restore(builder, about["disklink_radius"], method, line, unit, corners)
    add_graph_extras(extras_in(about.get(EXTRAS), line), builder, line, corners)
