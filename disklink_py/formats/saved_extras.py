"""The frames, rows and looks of a saved drawing: the keys that all four forms share.

JSON and CSV have them beside the other keys. DOT and GraphML show them in the other tool's own
terms, and keep them as a JSON object under `EXTRAS`. The model vets them once the graph is whole.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from ..errors import ReadError
from ..geometry.frames import FrameBox, Rect, span_of
from ..model.lines import Pair
from ..text.numbers import number
from .builder import Builder
from .values import quoted

Record: TypeAlias = Mapping[str, Any]

EXTRAS = "disklink_extras"
AT_VERTICES = (
    *("frame", "is_frame", "form", "border", "border_width", "dash", "font_color"),
    *("text", "own_breaks", "note", "note_side"),
)
AT_EDGES = (
    *("rows", "is_free", "ends_on", "head_mark", "tail_mark", "head_port", "tail_port"),
    *("font_color", "text"),
)
"""An edge may also have `written_from` and `value_box`."""
AT_THE_GRAPH = ("title", "title_text", "title_below")
VERTEX_LISTS = ("first_row", "last_row", "first_kind")
"""The graph may also have these, and `frames`."""


def picked(record: Record, keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: record[key] for key in keys if record.get(key) is not None}


def edge_extras(u: str, v: str, record: Record, line: int | None) -> dict[str, Any]:
    """For `Builder.edge`, given the edge's source and target."""
    extras = picked(record, AT_EDGES)
    if record.get("written_from") in ("source", "target"):
        extras["written_from"] = u if record["written_from"] == "source" else v
    if record.get("value_box") is not None:
        owner = f"the value of the edge {quoted(u)} - {quoted(v)}"
        extras["value_box"] = _rectangle(record["value_box"], owner, line)
    return extras


def add_graph_extras(
    about: Record,
    builder: Builder,
    line: int | None,
    corners: Mapping[int, tuple[Pair, Pair]] | None = None,
    spelling: Callable[[str], str] = str,
) -> None:
    """`corners` are where another tool has the frames now, by their places in the table.

    `spelling` gives the builder's name for a vertex's id.
    """
    builder.attributes |= picked(about, AT_THE_GRAPH)
    for key in VERTEX_LISTS:
        if isinstance(about.get(key), list):
            names = (spelling(str(name)) for name in about[key] if type(name) in (int, str))
            builder.attributes[key] = [name for name in names if name in builder.vertices]
    if not isinstance(frames := about.get("frames"), dict):
        return
    builder.attributes["frames"] = frames | (builder.attributes.get("frames") or {})
    boxes = {
        name: _frame_box(name, frame, (corners or {}).get(place), line)
        for place, (name, frame) in enumerate(frames.items())
        if isinstance(frame, dict) and frame.get("box") is not None
    }
    builder.attributes["frame_boxes"] = boxes or None


def _frame_box(
    name: str, frame: Record, now: tuple[Pair, Pair] | None, line: int | None
) -> FrameBox:
    """The title keeps its distance from the top left corner."""
    owner = f"the frame {quoted(name)}"
    box = saved = _rectangle(frame["box"], owner, line)
    if now:
        box = _rectangle(list(span_of((round(x), round(y)) for x, y in now)), owner, line)
    if frame.get("title_box") is None:
        return FrameBox.of(box)
    left, bottom, right, top = _rectangle(frame["title_box"], f"the title of {owner}", line)
    dx, dy = box[0] - saved[0], box[3] - saved[3]
    return FrameBox.of(box, (left + dx, bottom + dy, right + dx, top + dy))


def _rectangle(sides: object, owner: str, line: int | None) -> Rect:
    """To pass over a bad one would leave it out of the check."""
    match list(map(number, sides)) if isinstance(sides, list) else None:
        case [int(left), int(bottom), int(right), int(top)] if left < right and bottom < top:
            return left, bottom, right, top
    raise ReadError(f"the box of {owner} must be [left, bottom, right, top] in whole numbers", line)
