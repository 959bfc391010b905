"""What the four forms of a saved drawing have in common. Values that make no sense are ignored."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..errors import ReadError
from ..model.fields import direction_of, edge_style, vertex_style
from ..model.lines import Pair
from ..text.formulas import runs_of
from ..text.numbers import number
from .builder import Builder
from .courses import Course
from .placing import pair_in
from .saved_extras import AT_VERTICES, edge_extras, picked
from .values import quoted

VERTEX_KEYS = ("group", "look", "side", "invisible", "box")
EDGE_TEXTS = ("label", "head_label", "tail_label")
_CHANGE_THE_TEXT = ("text", "form", "is_frame")
"""With these extras a vertex may show its label in fields, or not at all."""


def vertex_keywords(record: Mapping[str, Any]) -> dict[str, Any]:
    """A vertex's colour, its `VERTEX_KEYS` and its extras, for `Builder.vertex`."""
    keywords = vertex_style({key: record.get(key) for key in ("color", *VERTEX_KEYS)})
    box = pair_in(record.get("box"))
    is_bodiless = box == (0, 0) and record.get("is_frame")
    if is_bodiless or (box and all(isinstance(half, int) and half > 0 for half in box)):
        keywords["box"] = box
    return keywords | _texts(record, "group") | picked(record, AT_VERTICES)


def add_edge(u: str, v: str, record: Mapping[str, Any], line: int | None, builder: Builder) -> None:
    """Add the edge or loop that a JSON record describes."""
    arrows = int(record["arrows"]) if record.get("arrows") in (1, 2) else 0
    keywords = edge_style(record) | _texts(record, *EDGE_TEXTS) | edge_extras(u, v, record, line)
    builder.edge(u, v, line, arrows, number(record.get("weight")), **keywords)


def add_bends(u: str, v: str, points: object, line: int | None, builder: Builder) -> None:
    """Bend the edges between u and v, if a record gives them points on the way from u to v."""
    if points is not None and u != v:
        builder.courses.all.append(Course(u, v, bends_in(points, u, v, line)))


def bends_in(points: object, u: str, v: str, line: int | None) -> list[Pair]:
    """A list of points. To pass over a bad one would give the edge another way."""
    bends = list(map(pair_in, points)) if isinstance(points, list) else [None]
    if None in bends:
        edge = f"{quoted(u)} - {quoted(v)}"
        raise ReadError(f"each bend of the edge {edge} must be two numbers, x and y", line)
    return list(filter(None, bends))


def arrange(about: Mapping[str, Any], builder: Builder) -> None:
    """Give the graph its direction, root and rows."""

    def is_vertex(name: object) -> bool:
        return isinstance(name, int | str) and str(name) in builder.vertices

    rows = (row for row in listed(about, "same_rank") if isinstance(row, list))
    builder.attributes["same_rank"] = [list(map(str, filter(is_vertex, row))) for row in rows]
    builder.attributes["direction"] = direction_of(about.get("direction"))
    if is_vertex(about.get("root")):
        builder.attributes["root"] = str(about["root"])


def listed(record: Mapping[str, Any], key: str) -> list[Any]:
    value = record.get(key)
    return value if isinstance(value, list) else []


def as_typed(shown: str, typed: str | None, extras: Mapping[str, Any] | None = None) -> str:
    """A label as before we wrapped and set it for another tool, unless it was edited there."""
    if typed is None or typed == shown:
        return shown
    seen, whole = _characters(shown), _characters(typed)
    is_start = seen.endswith("…") and whole.startswith(seen[:-1])
    if seen == whole or is_start:
        return typed
    if picked(extras or {}, _CHANGE_THE_TEXT) and (not seen or _letters(seen) == _letters(whole)):
        return typed
    return shown


def _letters(text: str) -> list[str]:
    return sorted(filter(str.isalnum, text))


def _characters(label: str) -> str:
    text = "".join(run.text for line in label.splitlines() for run in runs_of(line))
    return "".join(text.split())


def _texts(record: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    """Texts are taken exactly, with any spaces and quotes round them."""
    return {key: record[key] for key in keys if record.get(key) and isinstance(record[key], str)}
