"""The sheet for a drawing with boxes: one font size at which every name fits its own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import compress

from ...geometry.figure import Geometry
from ...geometry.predicates import HalfSize
from ...sizes import ARROW, LEAST_BOX, NAME_WIDTH, UNITS_PER_EM, name_box
from ...text.measure import LONGEST_WORD, extent_of, lines_of
from ...text.values import Attributes
from ..contents import Contents
from ..edges import Pen
from ..fences import Fences
from ..outline import Outline, bounds, padded
from ..style import USUAL_FONT, Style
from ..vertices import POINT
from . import Scale, Sheet

INSET = 0.15
"""From the guaranteed box to the painted one, in ems: the gap that a passing edge leaves."""
CORNER = 0.42
EDGE_WIDTH = 0.1
RIM = 0.3
"""The corners' radius, the edges' width and the paper round the outer boxes, in ems."""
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
    wrapped, units_per_em = _type_for(contents, boxes)
    if geometry.frames:  # Their titles have room for the usual size only.
        units_per_em = min(units_per_em, UNITS_PER_EM)
    scale = Scale.of(geometry.pieces.corners, max(style.label_size, USUAL_FONT) / units_per_em)
    em = scale.unit * units_per_em
    font = min(style.label_size, em)

    own = [
        name_box(lines, vertex) for lines, vertex in zip(wrapped, contents.vertices, strict=True)
    ]
    are_round = all(across == down <= LEAST_BOX + 1 for across, down in own)
    are_round &= all(v in looped or across == down for v, (across, down) in enumerate(boxes))
    guaranteed, outlines = [], []
    for v, (point, (across, down)) in enumerate(zip(points, boxes, strict=True)):
        room = Outline(*scale.spot(point), across * scale.unit, down * scale.unit, 0)
        guaranteed.append(room)
        if v in looped:
            wide, high = (side * em / UNITS_PER_EM for side in own[v])
            room = room._replace(across=min(room.across, wide), down=min(room.down, high))
        painted = room.grown(-min(INSET * em, room.across / 4, room.down / 4))
        roundest = min(painted.across, painted.down)
        if contents.looks.get(v) == "point":
            outlines.append(Outline.disk(room.centre, min(roundest, POINT * em / USUAL_FONT)))
        else:
            is_round = are_round and painted.across == painted.down
            outlines.append(
                painted._replace(corner=roundest if is_round else min(roundest, CORNER * em))
            )
    corners = [corner for o in outlines for corner in (o.box[:2], o.box[2:])]
    bends = scale.bends_of(geometry)
    corners += (spot for spots in bends.values() for spot in spots)
    fences = Fences(geometry, scale.spot)
    corners += (corner for box in fences.boxes for corner in (box[:2], box[2:]))
    return Sheet(
        scale,
        padded(bounds(corners or [(0, 0)]), RIM * em),
        outlines,
        guaranteed,
        {v: lines for v, lines in enumerate(wrapped) if lines and style.labels},
        font,
        Pen(EDGE_WIDTH * em, ARROW * em, font),
        bends,
        fences,
    )


def _type_for(contents: Contents, boxes: Sequence[HalfSize]) -> tuple[list[list[str]], float]:
    """Each name's lines, and the font size in grid units."""
    wrapped, fits = [], []
    for v, (name, box) in enumerate(zip(contents.names, boxes, strict=True)):
        lines = lines_of(name, NAME_WIDTH)
        fit = _usual_fit(lines, contents.vertices[v], box)
        if fit < UNITS_PER_EM:
            choices = [lines, *(lines_of(name, width) for width in OTHER_WIDTHS)]
            lines = max(choices, key=partial(_tight_fit, box=box))
            fit = min(_tight_fit(lines, box), UNITS_PER_EM)
        wrapped.append(lines)
        fits.append(fit)
    least = min(compress(fits, wrapped), default=min(fits, default=UNITS_PER_EM))
    # Layouts keep room for values, bows and loops at the usual size only.
    is_plain = len(contents.arcs) == len(contents.pairs) and not any(
        any(arc.texts) for arc in contents.arcs
    )
    may_grow = is_plain and least >= WORTH_ENLARGING * UNITS_PER_EM
    return wrapped, least if may_grow else min(least, UNITS_PER_EM)


def _usual_fit(lines: Sequence[str], vertex: Attributes, box: HalfSize) -> float:
    """The greatest font size, in grid units, at which a box is as roomy as a layout makes it."""
    across, down = name_box(lines, vertex)
    return UNITS_PER_EM * min(box[0] / across, box[1] / down)


def _tight_fit(lines: Sequence[str], box: HalfSize) -> float:
    """The greatest font size, in grid units, at which the lines fit at all."""
    sides = zip(box, extent_of(lines), LEAST_PADDING, strict=True)
    return min(max(half, 0.5) / (extent / 2 + padding) for half, extent, padding in sides)
