"""The frames of a saved diagram and the rooms of its values, as a `Drawing` has them."""

from __future__ import annotations

from ..geometry.frames import FrameBox, Rect
from ..model import Graph, Vertex
from ..model.frames import frames_of
from .outlines import is_saved
from .places import exact_places


def saved_frames(graph: Graph) -> dict[str, FrameBox]:
    """Those that the graph still has; {} for any graph but a saved drawing."""
    boxes = graph.graph.get("frame_boxes", {}) if is_saved(graph) else {}
    return {name: box for name, box in boxes.items() if name in frames_of(graph)}


def saved_values(graph: Graph) -> dict[tuple[Vertex, Vertex], Rect]:
    """An edge's `value_box` counts from the least x and the least y of its ends."""
    pairs = graph.edges(data=True) if is_saved(graph) else ()
    edges = [(u, v, data["value_box"]) for u, v, data in pairs if "value_box" in data]
    places = dict(zip(graph, exact_places(graph, None), strict=True)) if edges else {}
    values = {}
    for u, v, (left, bottom, right, top) in edges:
        if u != v and (a := places[u]) and (b := places[v]):
            x, y = round(min(a[0], b[0])), round(min(a[1], b[1]))
            values[u, v] = left + x, bottom + y, right + x, top + y
    return values
