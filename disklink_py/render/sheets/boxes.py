"""The sheet for a drawing with boxes: one font size at which every name fits its own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ...geometry.figure import Geometry
from ...geometry.predicates import HalfSize
from ...sizes import ARROW, NOTE_GAP, UNITS_PER_EM, body_in, note_size
from ...sizes.blocks import Block
from ...sizes.bodies import INSET, LEAST_BOX, Body
from ...sizes.forms import FORMS
from ...text.measure import LONGEST_WORD, extent_of, lines_of
from ..bodies import Figure
from ..contents import Contents
from ..edges import Pen
from ..fences import Fences
from ..forms import LOOKS
from ..outline import Outline, bounds, box_around, padded
from ..style import USUAL_FONT, Style
from ..vertices import POINT
from . import Scale, Sheet

EDGE_WIDTH = 0.1
RIM = 0.3
"""The edges' width and the paper round the outer boxes, in ems."""
LEAST_PADDING = 0.3, 0.15
"""From a name to a guaranteed box that was not made for it, across and down, in ems."""
OTHER_WIDTHS = 2 * LONGEST_WORD, 14.0, 6.0, 3.0
"""In such a box these wrappings are tried too."""
WORTH_ENLARGING = 1.5
"""Boxes with room for a font this many times the usual one get it, if the edges are plain."""


def box_sheet(contents: Contents, geometry: Geometry, style: Style) -> Sheet:
    """The layout is measured in ems, so a font above the usual size enlarges the whole sheet."""
    points, boxes = geometry.points, [(int(box.across), int(box.up)) for box in geometry.footprints]
    looped = {arc.u for arc in contents.loops}
    bodies, units_per_em = _type_for(contents, boxes)
    if geometry.frames:  # Their titles have room for the usual size only.
        units_per_em = min(units_per_em, UNITS_PER_EM)
    scale = Scale.of(geometry.pieces.corners, max(style.label_size, USUAL_FONT) / units_per_em)
    em = scale.unit * units_per_em
    font = min(style.label_size, em)

    are_round = all(across == down <= LEAST_BOX + 1 for across, down in (b.size for b in bodies))
    are_round &= all(v in looped or across == down for v, (across, down) in enumerate(boxes))
    guaranteed, figures = [], []
    for v, (point, (across, down), body) in enumerate(zip(points, boxes, bodies, strict=True)):
        room = Outline(*scale.spot(point), across * scale.unit, down * scale.unit, 0)
        guaranteed.append(room)
        is_mark = bool(body.form and FORMS[body.form].mark)
        if body.form == "circle":
            room = room._replace(across=room.depth, down=room.depth)
        if v in looped or is_mark:
            wide, high = (side * em / UNITS_PER_EM for side in body.size)
            room = room._replace(across=min(room.across, wide), down=min(room.down, high))
        box = room.grown(-min(INSET * em, room.across / 4, room.down / 4))
        if style.black_and_white or not style.colors:
            body = body._replace(block=body.block.uncolored())
        look = contents.looks.get(v)
        if look == "point" and not is_mark:
            body = body._replace(form="start")
            outline = Outline.disk(room.centre, min(box.depth, POINT * em / USUAL_FONT))
        elif are_round and box.across == box.down and not body.form:
            outline = Outline.disk(room.centre, box.down)
        else:
            outline = LOOKS[body.form].outline(room.centre, box.across, box.down, em)
        figures.append(Figure(body, outline, em, look == "double" and not is_mark))
    outlines = [figure.outline for figure in figures]
    corners = [corner for o in outlines for corner in (o.box[:2], o.box[2:])]
    bends = scale.bends_of(geometry)
    corners += (spot for spots in bends.values() for spot in spots)
    fences = Fences(geometry, scale.spot)
    corners += (corner for box in fences.boxes for corner in (box[:2], box[2:]))
    if bends:  # Curves keep out of the places for notes.
        for v, (dx, dy) in contents.noted.items():
            room, (w, h) = guaranteed[v], note_size(contents.vertices[v]) or (0, 0)
            x = room.x + dx * (room.across + (NOTE_GAP + w) * scale.unit)
            y = room.y + dy * (room.down + (NOTE_GAP + h) * scale.unit)
            fences.boxes.append(box_around((x, y), 2 * w * scale.unit, 2 * h * scale.unit))
    return Sheet(
        scale,
        padded(bounds(corners or [(0, 0)]), RIM * em),
        outlines,
        guaranteed,
        {v: own for v, body in enumerate(bodies) if style.labels and (own := body.block.all_lines)},
        font,
        Pen(EDGE_WIDTH * em, ARROW * em, font),
        bends,
        fences,
        figures,
    )


def _type_for(contents: Contents, boxes: Sequence[HalfSize]) -> tuple[list[Body], float]:
    """Each vertex's body, and the font size in grid units."""
    bodies, fits, named = [], [], []
    for name, vertex, box in zip(contents.names, contents.vertices, boxes, strict=True):
        body = body_in(box, name, vertex, contents.census.worth_showing)
        fit = UNITS_PER_EM * min(box[0] / body.size[0], box[1] / body.size[1])
        if fit < UNITS_PER_EM:
            choices = [body.block.lines, *(lines_of(name, width) for width in OTHER_WIDTHS)]
            lines = max(choices, key=partial(_tight_fit, box=box))
            body = body._replace(block=Block.of_lines(lines))
            fit = min(_tight_fit(lines, box), UNITS_PER_EM)
        bodies.append(body)
        fits.append(fit)
        if body.block.lines or body.block.parts:
            named.append(fit)
    least = min(named or fits, default=UNITS_PER_EM)
    # Layouts keep room for values, bows and loops at the usual size only.
    is_plain = len(contents.arcs) == len(contents.pairs) and not any(
        any(arc.texts) for arc in contents.arcs
    )
    may_grow = is_plain and least >= WORTH_ENLARGING * UNITS_PER_EM
    return bodies, least if may_grow else min(least, UNITS_PER_EM)


def _tight_fit(lines: Sequence[str], box: HalfSize) -> float:
    """The greatest font size, in grid units, at which the lines fit at all."""
    sides = zip(box, extent_of(lines), LEAST_PADDING, strict=True)
    return min(max(half, 0.5) / (extent / 2 + padding) for half, extent, padding in sides)
