"""Frames and the rooms of values as a caller gives them, in the numbers that the checker takes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..errors import OptionError
from ..geometry.frames import FrameBox, Nesting, Rect
from ..geometry.predicates import Edges
from ..model import Graph
from ..model.frames import frames_of, nesting_of
from .places import exact_pair


def exact_framing(
    graph: Graph, edges: Edges, frames: Mapping[Any, Any], values: Mapping[Any, Any]
) -> tuple[Nesting, list[FrameBox], dict[int, Rect]]:
    """The arguments of `Geometry.framed`. `edges` are the graph's, with its vertices numbered."""
    for option, given in ("frames", frames), ("values", values):
        if not isinstance(given, Mapping):
            raise OptionError(f"{option} must be a mapping, not a {type(given).__name__}")
    if unknown := [name for name in frames if name not in frames_of(graph)]:
        raise OptionError(f"frames names {unknown[0]!r}, which is none of the graph's frames")
    nesting, vertices = nesting_of(graph, edges, frames), list(graph)
    boxes = []
    for name in nesting.names:
        box = frames[name]
        title = _sides(box.title, name) if isinstance(box, FrameBox) and box.title else None
        boxes.append(FrameBox.of(_sides(box, name), title))
    ways = ((e, ends[::step]) for e, ends in enumerate(edges if values else ()) for step in (1, -1))
    index = {(vertices[u], vertices[v]): e for e, (u, v) in ways}
    if unknown := [pair for pair in values if pair not in index]:
        raise OptionError(f"values names {unknown[0]!r}, which is no pair of joined vertices")
    return nesting, boxes, {index[pair]: _sides(box, pair) for pair, box in values.items()}


def _sides(box: Any, owner: object) -> Rect:
    try:
        match exact_pair(box[:2]), exact_pair(box[2:]):
            case (int(left), int(bottom)), (int(right), int(top)) if left < right and bottom < top:
                return left, bottom, right, top
    except (TypeError, KeyError):
        pass
    raise OptionError(f"the box of {owner!r} must be (left, bottom, right, top) in whole numbers")
