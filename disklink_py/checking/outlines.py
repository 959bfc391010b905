"""The boxes and ellipses that a file gives its vertices, for `check` and `repair`."""

from __future__ import annotations

from fractions import Fraction
from math import ceil
from statistics import median_low

from ..geometry.predicates import HalfSize
from ..geometry.report import Extent
from ..model import Graph, Vertex, counted
from ..sizes import box_sizes
from .places import exact_pair

OWN_OUTLINES = (
    "The positions are not grid units, so each vertex has its box or ellipse in the file."
)
_OUTLINES = ("box", "ellipse")
_LEAST_OF_MEDIAN = Fraction(1, 2)
"""A name that overflows its box by more than this allows does not set the scale of all others."""


def is_saved(graph: Graph) -> bool:
    """Whether the graph is a saved drawing, or one of its other forms."""
    # Other tools use the name too, for the graph's least eccentricity, but never as a Fraction.
    return isinstance(graph.graph.get("radius"), Fraction)


def saved_boxes(
    graph: Graph, radius: Fraction, has_frames: bool = False
) -> dict[Vertex, HalfSize] | None:
    """The boxes of a saved drawing, or None if it has disks. A new vertex gets its name's box.

    So does a frame's own vertex if the frames are left behind, since it must then show that name.
    """
    own = {v: exact_pair(data.get("box")) for v, data in graph.nodes(data=True)}
    if not any(own.values()):
        return None
    if not has_frames and "frame_boxes" in graph.graph:
        own |= {v: None for v, data in graph.nodes(data=True) if data.get("is_frame")}
    fitted = {} if all(own.values()) else box_sizes(graph, radius)
    return {
        v: (ceil(max(size[0], radius)), ceil(max(size[1], radius))) if size else fitted[v]
        for v, size in own.items()
    }


def file_extents(graph: Graph) -> tuple[list[Extent] | None, list[str]]:
    """Each vertex's room in the file's own units, or None if it gives no sizes; and notes.

    A shape that is neither box nor ellipse gets the largest disk inside its size.
    """
    own: list[Extent | None] = []
    for _, data in graph.nodes(data=True):
        size, outline = exact_pair(data.get("size")), data.get("outline")
        if size is None or min(size) < 0:
            own.append(None)
        else:
            width, height = size if outline in _OUTLINES else (min(size), min(size))
            own.append((Fraction(width, 2), Fraction(height, 2), outline != "box"))
    known = [extent for extent in own if extent and min(extent[:2])]  # A group's frame has none.
    if not known:
        return None, []
    usual = median_low(known)
    notes = [
        "The positions are not grid units, so each vertex's disk is the largest that fits its size "
        "in the file."
        if all(map(is_disk, known))
        else OWN_OUTLINES
    ]
    if None in own:
        lacking = counted(own.count(None), "vertex", "vertices")
        notes.append(f"Took the median size for {lacking} without one.")
    return [extent or usual for extent in own], notes


def inner_extents(graph: Graph, extents: list[Extent]) -> tuple[list[Extent], dict[int, Fraction]]:
    """The extents, drawn in to what is certainly painted; and the radii of rounded corners."""
    inner, corners = list(extents), {}
    for v, (_, data) in enumerate(graph.nodes(data=True)):
        size = exact_pair(data.get("size"))
        core, corner = exact_pair((data.get("core", 0), data.get("corner", 0))) or (0, 0)
        if data.get("invisible"):
            inner[v] = (Fraction(0), Fraction(0), True)
        elif size and min(size) > 0 and 0 < core <= 1:
            inner[v] = (Fraction(size[0] * core, 2), Fraction(size[1] * core, 2), True)
        elif corner > 0 and not extents[v][2]:
            corners[v] = min(Fraction(corner), *extents[v][:2])
    return inner, corners


def is_disk(extent: Extent) -> bool:
    return extent[2] and extent[0] == extent[1]


def file_boxes(graph: Graph, radius: Fraction) -> tuple[dict[Vertex, HalfSize], Fraction] | None:
    """Grid boxes that hold both the file's outlines and the names, and grid units to a file unit.

    None if the file paints only disks.
    """
    extents, _ = file_extents(graph)
    if extents is None or all(is_disk(e) for e in extents if min(e[:2])):
        return None
    pairs = list(zip(box_sizes(graph, radius).items(), extents, strict=True))
    needs = [max(w / across, h / up) for (_, (w, h)), (across, up, _) in pairs if across and up]
    scale = min(max(needs), median_low(needs) / _LEAST_OF_MEDIAN)
    boxes = {
        v: (max(w, ceil(across * scale)), max(h, ceil(up * scale)))
        for (v, (w, h)), (across, up, _) in pairs
    }
    return boxes, scale
