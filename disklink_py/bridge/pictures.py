"""Calls on a drawing whose positions the page already has: dragged, undone or from a link."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from ..drawing import Drawing
from ..errors import DiskLinkError
from ..job import draw
from ..methods import METHODS
from ..options import exact_radius
from .sources import MAX_COORDINATE, Json, Positions, Source, source_from
from .verdicts import Depth, verdict_on

LAYERS = {
    "grid": ("grid",),
    "labels": ("labels",),
    "disks": ("rings",),
    "tightest": ("tightest",),
    "weights": ("weights", "edge_labels"),
}
"""The page's toggles, and the fields of `render.Style` that each one sets."""
BY_HAND = "hand"
_REMEMBERED = 16
_REDERIVED_UP_TO = 60

_made: list[tuple[Source, Drawing]] = []


def show(style: Mapping[str, bool], measure: bool = False, **known: Any) -> Json:
    """Check and render given positions. `known` holds the arguments of `drawing_from`."""
    source, drawing = drawing_from(**known)
    return {
        "about": source.about,
        "picture": picture_of(source, drawing, style, "full" if measure else "usual"),
    }


def judge(**known: Any) -> Json:
    """Only the verdict, fast enough to follow a drag."""
    return verdict_on(*drawing_from(**known), "glance")


def export(to: str, style: Mapping[str, bool], **known: Any) -> str:
    _, drawing = drawing_from(**known)
    return drawing.export(to, **_render_style(style))


def picture_of(
    source: Source, drawing: Drawing, style: Mapping[str, bool], depth: Depth = "usual"
) -> Json:
    """All that the page needs to show a drawing."""
    if any(abs(c) > MAX_COORDINATE for point in drawing.pos.values() for c in point):
        raise DiskLinkError("this drawing is too large for a browser; use the disklink command")
    read_notes = set(source.graph.graph.get("notes", ()))
    return {
        "svg": drawing.to_svg(**_render_style(style)),
        "positions": source.positions_of(drawing.pos),
        "labels": source.labels,
        "radius": float(drawing.radius),
        "origin": drawing.method if drawing.method in METHODS else BY_HAND,
        "verdict": verdict_on(source, drawing, depth),
        "notes": [note for note in drawing.notes if note not in read_notes],
    }


def remember(source: Source, drawing: Drawing) -> None:
    """Keep a method's result, so that its bound and notes outlast an undo or a change of style."""
    _made[:] = [(source, drawing), *_made[: _REMEMBERED - 1]]


def drawing_from(
    source: Mapping[str, Any],
    positions: Positions,
    radius: str,
    origin: str | None = BY_HAND,
    textbook: bool = False,
) -> tuple[Source, Drawing]:
    """The drawing with exactly these positions, valid or not."""
    read, exact = source_from(source), exact_radius(radius)
    pos = read.pos_from(positions)
    for vertex, label in zip(read.graph, read.labels, strict=True):
        if vertex not in pos:
            raise DiskLinkError(f"the drawing has no position for {label!r}; redraw it")
    if origin not in METHODS:
        return read, Drawing(read.graph, pos, exact)
    for earlier, made in _made:
        if earlier is read and (made.method, made.radius, made.pos) == (origin, exact, pos):
            return read, made
    again = _rederived(read, origin, exact, textbook)
    if again is None or again.pos != pos:
        # No method makes an invalid drawing, whatever a link may claim.
        again = Drawing(read.graph, pos, exact, origin)
        again = again if again.report.valid else Drawing(read.graph, pos, exact)
    remember(read, again)
    return read, again


def _rederived(source: Source, method: str, radius: Fraction, textbook: bool) -> Drawing | None:
    """A link's word is not taken for a bound: a small construction is simply run again."""
    if not METHODS[method].has_textbook_form or len(source.graph) > _REDERIVED_UP_TO:
        return None
    try:
        return draw(source.graph, method, radius, textbook=textbook)
    except DiskLinkError:
        return None


def _render_style(style: Mapping[str, bool]) -> dict[str, bool]:
    return {field: on for layer, on in style.items() for field in LAYERS.get(layer, ())}
