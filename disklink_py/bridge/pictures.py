"""Calls on a drawing whose geometry the page already has: dragged, undone or from a link."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any, TypeAlias

from ..drawing import Drawing
from ..errors import DiskLinkError
from ..job import draw
from ..methods import METHODS
from ..options import exact_radius
from ..render.findings import Remedies
from ..render.picture import picture_of as painted
from ..render.svg import write_picture
from .arrangements import Arrangement
from .shapes import shapes_of
from .sources import Json, Source, source_from
from .verdicts import Depth, verdict_on

Look: TypeAlias = Mapping[str, Any]
"""The value of each of `CONTROLS`. None leaves it to the drawing."""

CONTROLS = {
    "grid": ("grid",),
    "labels": ("labels",),
    "disks": ("rings",),
    "tightest": ("tightest",),
    "weights": ("weights", "edge_labels"),
    "blackAndWhite": ("black_and_white",),
    "fontSize": ("label_size",),
    "magnification": ("magnification",),
}
"""The page's controls, and the fields of `render.Style` that each one sets."""
_REMEDIES = Remedies("“Edge values”", "“Edge values”", "zooming in")
BY_HAND = "hand"
_REMEMBERED = 16
_REDERIVED_UP_TO = 60

_made: list[tuple[Source, Drawing]] = []


def show(style: Look, measure: bool = False, stored: bool = False, **known: Any) -> Json:
    """Check and render a given geometry. `known` holds the arguments of `drawing_from`.

    A `stored` one is `outdated` if the release that made it found other vertices in the text.
    """
    names = [name for name, _, _ in known["geometry"]["positions"]] if stored else None
    if names is not None and source_from(known["source"]).known_as(names).keys() != set(names):
        return {"outdated": True}
    source, drawing = drawing_from(**known)
    may_bend = known["geometry"].get("bends") is not None
    return {
        "about": source.about,
        "picture": picture_of(source, drawing, style, may_bend, "full" if measure else "usual"),
    }


def judge(**known: Any) -> Json:
    """The verdict, fast enough to follow a drag. Where edges may bend, it has their `courses`."""
    source, drawing = drawing_from(**known, hurries=True)
    verdict = verdict_on(source, drawing, "glance")
    if known["geometry"].get("bends") is None:
        return verdict
    written = Arrangement.of(drawing, True).written(source)
    return verdict | {"courses": {part: written[part] for part in ("bends", "frames", "values")}}


def export(to: str, style: Look, **known: Any) -> str:
    _, drawing = drawing_from(**known)
    return drawing.export(to, **_render_style(style, drawing))


def picture_of(
    source: Source, drawing: Drawing, style: Look, may_bend: bool = False, depth: Depth = "usual"
) -> Json:
    """All that the page needs to show a drawing."""
    geometry = Arrangement.of(drawing, may_bend).written(source)
    choice = next((note for note in drawing.notes if note.startswith("auto chose")), "")
    said_elsewhere = {choice, *source.graph.graph.get("notes", ())}
    looks = _render_style(style, drawing)
    picture = painted(drawing, **looks)
    found = picture.findings
    # The verdict has these, and a note would only repeat them.
    notes = replace(found, names_struck=0, names_left_out=0, disks_too_small=False).notes(_REMEDIES)
    return {
        **geometry,
        "svg": write_picture(picture),
        "shapes": shapes_of(picture.scene) | _among_frames(drawing),
        "labels": source.labels,
        "radius": float(drawing.radius),
        "origin": drawing.method if drawing.method in METHODS else BY_HAND,
        "choice": choice,
        "gridShown": looks["grid"],
        "valuesShown": found.values_shown > 0,
        "namesLeftOut": found.names_left_out,
        "verdict": verdict_on(source, drawing, depth, found),
        "notes": [note for note in drawing.notes if note not in said_elsewhere] + notes,
    }


def _among_frames(drawing: Drawing) -> Json:
    """Each (u, v) whose edges stop short of u, at a frame; and the vertices in each frame."""
    if not drawing.frames:
        return {"stops": [], "members": []}
    geometry, stops = drawing.geometry, []
    nesting = geometry.nesting
    for edge in nesting.ends:
        (u, v), shown = geometry.edges[edge], geometry.shown(edge)
        stops += [(u, v)] * bool(shown.start) + [(v, u)] * bool(shown.stop)
    frames = range(len(nesting.names))
    members = [[v for v in nesting.homes if f in nesting.around(v)] for f in frames]
    return {"stops": stops, "members": members}


def remember(source: Source, drawing: Drawing) -> None:
    """Keep a method's result, so that its bound and notes outlast an undo or a change of style."""
    _made[:] = [(source, drawing), *_made[: _REMEMBERED - 1]]


def drawing_from(
    source: Mapping[str, Any],
    geometry: Mapping[str, Any],
    radius: str,
    origin: str | None = BY_HAND,
    textbook: bool = False,
    hurries: bool = False,
) -> tuple[Source, Drawing]:
    """The drawing with this geometry, valid or not. Edges that await routing get it."""
    read, exact = source_from(source), exact_radius(radius)
    given = Arrangement.read(read, geometry, exact)
    given = given.rerouted(read, exact, hurries) if given.moved else given
    return read, credited(read, given.drawing(read, exact), origin, textbook)


def credited(source: Source, given: Drawing, origin: str | None, textbook: bool = False) -> Drawing:
    """The drawing as the work of the method `origin`, as far as that can be believed."""
    if origin not in METHODS or (given.bends and not METHODS[origin].bends):
        return given
    if origin != "diagram" and (given.frames or given.values):
        return given
    for earlier, made in _made:
        if earlier is source and made.method == origin and _are_alike(made, given):
            return made
    again = _rederived(source, origin, given.radius, textbook)
    if again is None or not _are_alike(again, given):
        # No method makes an invalid drawing, whatever a link may claim.
        again = replace(given, method=origin)
        again = again if again.report.valid else given
    remember(source, again)
    return again


def _are_alike(one: Drawing, other: Drawing) -> bool:
    fields = "radius", "pos", "boxes", "bends", "frames", "values"
    return all(getattr(one, field) == getattr(other, field) for field in fields) and all(
        box.title == other.frames[name].title for name, box in one.frames.items()
    )


def _rederived(source: Source, method: str, radius: Fraction, textbook: bool) -> Drawing | None:
    """A link's word is not taken for a bound: a small construction is simply run again."""
    if not METHODS[method].has_textbook_form or len(source.graph) > _REDERIVED_UP_TO:
        return None
    try:
        return draw(source.graph, method, radius, textbook=textbook)
    except DiskLinkError:
        return None


def _render_style(style: Look, drawing: Drawing) -> Json:
    """Behind boxes the grid would look like a fault, so there it shows only when asked for."""
    chosen = {"grid": drawing.boxes is None}
    chosen |= {control: value for control, value in style.items() if value is not None}
    return {field: value for name, value in chosen.items() for field in CONTROLS.get(name, ())}
