"""Choosing the sheet for a drawing, and laying its edges on it."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...geometry.figure import Geometry
from ...placed import PlacedGraph
from ..contents import Contents
from ..description import is_invalid
from ..edges import Edges
from ..edges.bends import BentRoutes
from ..outline import moved
from ..space import Space
from ..style import Style
from . import Sheet
from .boxes import box_sheet
from .disks import disk_sheet

ROOMINESS = (1.35, 1.8, 2.4)
FEW_PAIRS = 150
"""The larger scales that a picture of few edges tries when its bows, loops or values lack room."""


class Fitted(NamedTuple):
    sheet: Sheet
    space: Space
    edges: Edges


def fitted(drawing: PlacedGraph, geometry: Geometry, contents: Contents, style: Style) -> Fitted:
    """Boxes have their scale. Disks get a larger one for as long as that helps the edges."""

    def with_edges(sheet: Sheet) -> Fitted:
        space = Space(sheet.outlines, contents.hidden)
        rooms = None if drawing.boxes is None else [outline.box for outline in sheet.guaranteed]
        for v, side in contents.noted.items() if rooms else ():  # Loops leave that side free.
            space.neighbours[v].append(moved(sheet.outlines[v].centre, side, 1))
        has_colors = not style.black_and_white
        pen = sheet.pen._replace(width=sheet.pen.width * contents.highlights.thinning)
        bent = BentRoutes(
            sheet.outlines, sheet.guaranteed, sheet.bends, pen.em, pen.width / 2, sheet.fences
        )
        edges = Edges(
            space, pen, contents.pairs, contents.loops, rooms, has_colors, bent, sheet.sides_of
        )
        return Fitted(sheet, space, edges)

    if drawing.boxes is not None:
        return with_edges(box_sheet(contents, geometry, style))
    resolution = drawing.report.resolution_within() or 0
    sheet_for = partial(disk_sheet, contents, geometry, drawing.radius, resolution, style)
    best = with_edges(sheet_for())
    if best.edges.pinches_highlight:
        sheet_for = partial(sheet_for, spares_highlights=True)
        best = with_edges(sheet_for())
    if len(contents.pairs) > FEW_PAIRS or not best.edges.cramped or is_invalid(drawing):
        return best
    for roominess in ROOMINESS:
        sheet = sheet_for(roominess)
        larger = best if sheet.scale == best.sheet.scale else with_edges(sheet)
        if larger.edges.cramped >= best.edges.cramped:
            break
        best = larger
        if not best.edges.cramped:
            break
    return best
