"""A drawing's frames as another tool is to paint them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...geometry.frames import Rect
from ...model.frames import frames_of
from ...placed import PlacedGraph
from ...sizes import title_lines
from ...text import palette
from ...text.contrast import darker, legible, text_on
from .exported import Exported, Node
from .painting import unit_of


@dataclass
class Enclosure:
    """Lengths are in points or pixels, with y up."""

    place: int
    """In the graph's table of frames."""
    box: Rect
    title: Rect | None
    lines: list[str]
    looks: Mapping[str, Any]
    """The frame's attributes, in which `color`, `border` and `font_color` are never missing."""
    members: list[Node] = field(default_factory=list)
    children: list[Enclosure] = field(default_factory=list)


def enclosures_of(parts: Exported, drawing: PlacedGraph) -> tuple[list[Enclosure], list[Node]]:
    """The outermost frames, and the vertices that are in none."""
    frames, nesting = frames_of(drawing.graph), parts.nesting
    places, unit = {name: place for place, name in enumerate(frames)}, unit_of(drawing)
    made, outermost, loose = list[Enclosure](), list[Enclosure](), list[Node]()

    def scaled(box: Rect) -> Rect:
        return box[0] * unit, box[1] * unit, box[2] * unit, box[3] * unit

    for f, (name, parent) in enumerate(zip(nesting.names, nesting.parents, strict=True)):
        box, frame = drawing.frames[name], frames[name]
        title = getattr(box, "title", None)
        lines, looks = title_lines(frame) if title else [], _looks(frame, len(nesting.path(f)))
        made.append(Enclosure(places[name], scaled(box), title and scaled(title), lines, looks))
        (outermost if parent is None else made[parent].children).append(made[-1])
    for v, node in enumerate(parts.nodes.values()):
        (made[nesting.homes[v]].members if v in nesting.homes else loose).append(node)
    return outermost, loose


def _looks(frame: Mapping[str, Any], depth: int) -> dict[str, Any]:
    own = frame.get("color")
    fill = own or palette.FRAMES[(depth - 1) % len(palette.FRAMES)]
    ground = palette.PAPER if fill == "none" else fill
    border = darker(ground) if own and ground != palette.PAPER else palette.FRAME_OUTLINE
    ink = legible(frame.get("font_color", palette.FRAME_TITLE), ground) or text_on(ground)
    return {"border": border, **frame, "color": fill, "font_color": ink}
