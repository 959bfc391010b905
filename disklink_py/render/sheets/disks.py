"""The sheet for a drawing with disks: a scale at which they, the names and the values show well."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import ceil, dist, sqrt
from statistics import median

from ...geometry.checker import overlaps
from ...geometry.figure import Geometry
from ...geometry.metrics import grid_size
from ...geometry.predicates import Points
from ...sizes.edges import texts_extent
from ...text.measure import lines_of, width_of
from ..contents import Contents
from ..edges import Pen
from ..names import MOST_BESIDE, font_inside
from ..outline import Outline, padded
from ..style import USUAL_FONT, Style
from ..vertices import POINT
from . import Scale, Sheet, side_of

DISK = 15.0
"""The painted radius that has room for a name of the usual font size, in pixels."""
SLIM_DISK, SLIMMING, SLIMMEST = 8.5, 0.86, 4
"""Disks with names beside them leave those more room: their greatest radius, the share that
smaller ones shrink to, and the radius at which that stops."""
WORTH_A_NAME = 0.8
"""The scale grows until disks have this share of `DISK`, if the sheet has room."""
UNIT = 36.0
"""Pixels for a grid step, when the guaranteed disk is one step across."""
EDGE_SHARE = 0.84
BOW_SHARE = 0.62
"""A painted disk reaches the first share of the way to the nearest edge, which leaves a visible
gap. It reaches the second if bows, wide lines or loops must fit in that gap."""
VERTEX_SHARE = 0.36
ARROW_SHARE = 0.29
"""It reaches the first share of the way to the nearest vertex, so that every edge has a visible
part, and the second when that part must hold an arrowhead."""
VISIBLE = 3.0
"""The least radius that the eye finds. Smaller disks get a halo, which is plainly no disk."""
STRETCH_FOR_VISIBLE = 2.5
"""A sheet may be this many times its usual greatest size, if that spares it the halos."""
DOUBLE_SHARE = 0.8
"""What a second outline leaves of a disk for the name."""
LONG_NAME = 6
PAPER_PER_INK = 8
"""Names of more characters than the first ask for the second times their own area of paper."""
UNIT_STEP, LARGEST_UNIT = 6, 4 * UNIT
"""Texts enlarge the scale in steps, so that moving one vertex seldom changes it, up to a limit."""
VALUE_LENGTHS = 1.3, 3 * DISK
"""An edge should be this many times as long as its value, plus this much for its ends."""

SHEET = 1000, 115
LONGEST = 1500, 48
"""The sheet's greatest side if it is square, and its longest: the first fills a window, and the
second is the least for each vertex along it."""
HALO_SHEET = 1300, 12, 6000
"""With halos: the side if square, the length for each vertex, and the longest side."""
LEAST_RIM = 8
EDGE_WIDTHS = 0.9, 1.6
"""The least width of an edge, and the usual one."""
ARROW_OF_DISK, LEAST_ARROW = 0.72, 7
VALUES_SHRINK_BELOW, SMALLEST_VALUES = 10, 0.7
"""Values shrink with disks of less than this radius, down to this share of the label size."""
MOST_COVERAGE, SMALL_SHEET = 0.06, 500
"""Edges that would ink more than this share of the sheet are thinned and faded. A sheet with a
shorter side than the second is seen enlarged, and counts as if it had that."""


def disk_sheet(
    contents: Contents,
    geometry: Geometry,
    radius: Fraction,
    resolution: float,
    style: Style,
    roominess: float = 1,
    spares_highlights: bool = False,
) -> Sheet:
    """A sheet on which no painted disk touches another, or an edge that clears the true disk.

    Where the grid is too large for a scale that shows the true disks well, they are painted
    larger, as far as the drawing's real clearance allows, unless the style has `rings`. A
    `roominess` above 1 asks for a larger scale with disks of the same size, if the sheet has room.
    Disks get smaller for the sake of highlights only with `spares_highlights`.
    """
    points, corners = geometry.points, geometry.pieces.corners
    names = contents.names if style.labels else []
    lines = {v: own for v, name in enumerate(names) if (own := lines_of(name))}
    arcs, rho, enlargement = contents.arcs, float(radius), style.label_size / USUAL_FONT
    is_plain = len(arcs) == len(contents.pairs) and all(
        arc.width <= 1 or (arc.is_highlight and not spares_highlights) for arc in arcs
    )
    clear = (EDGE_SHARE if is_plain else BOW_SHARE) * (rho if style.rings else max(resolution, rho))
    vertex_share = ARROW_SHARE if any(arc.heads for arc in arcs) else VERTEX_SHARE

    roomiest = _roomiest_unit(corners)
    wanted = max(UNIT / max(2 * rho, 1), _unit_for_text(contents, names, points))
    unit = min(wanted, roomiest)
    largest = DISK * max(enlargement, 1)
    reach = _clear_of_vertices(points, min(clear, largest / unit), rho, vertex_share)
    unit = min(max(unit, WORTH_A_NAME * DISK / reach) * roominess, roomiest)
    if reach * unit < VISIBLE:
        unit = 1.01 * VISIBLE / reach
        if unit > STRETCH_FOR_VISIBLE * roomiest:
            # No scale shows such disks well, and on a huge sheet the edges would vanish as well.
            side, for_each, longest = HALO_SHEET
            longest = max(LONGEST[0], min(for_each * len(points), longest))
            unit = min(roomiest, _filling(corners, side, longest))
    scale = Scale.of(corners, unit)
    disk = full = min(reach * scale.unit, largest)

    font = _font_inside(lines, contents.looks, disk, enlargement)
    if font is None:
        disk = min(disk, max(SLIMMING * disk, SLIMMEST), SLIM_DISK)
    spots = [scale.spot(point) for point in points]
    radii = (
        min(disk, POINT) if contents.looks.get(v) == "point" else disk for v in range(len(spots))
    )
    box = padded(scale.box, max(full + 3, min(scale.unit, UNIT) / 2, LEAST_RIM))
    length = sum(dist(spots[arc.u], spots[arc.v]) for arc in arcs)
    for line in map(geometry.line, geometry.bends):
        length += (sum(map(dist, line, line[1:])) - dist(line[0], line[-1])) * scale.unit
    width, opacity = _edge_weight(length, full, side_of(box))
    em = style.label_size * min(max(full / VALUES_SHRINK_BELOW, SMALLEST_VALUES), 1)
    return Sheet(
        scale,
        box,
        [Outline.disk(spot, own) for spot, own in zip(spots, radii, strict=True)],
        [Outline.disk(spot, rho * scale.unit) for spot in spots],
        lines,
        font,
        Pen(width, max(ARROW_OF_DISK * min(full, DISK), LEAST_ARROW), em, opacity),
        scale.bends_of(geometry),
    )


def _font_inside(
    lines: Mapping[int, Sequence[str]], looks: Mapping[int, str], disk: float, enlargement: float
) -> float | None:
    doubled = [own for v, own in lines.items() if looks.get(v) == "double"]
    fonts = [font_inside(lines.values(), disk, enlargement)]
    if doubled:
        fonts.append(font_inside(doubled, DOUBLE_SHARE * disk, enlargement))
    return None if None in fonts else min(filter(None, fonts))


def _edge_weight(total_length: float, disk: float, side: float) -> tuple[float, float | None]:
    """The edges' width and opacity: bolder in a large picture, fainter where they would fill it."""
    # An edge is at least a screen pixel wide, but no more than a sixth to a third of a disk.
    boldest = disk * min(max(1 / 6, side / 12_000), 1 / 3)
    width = min(max(EDGE_WIDTHS[1], side / 1200), max(boldest, EDGE_WIDTHS[0]))
    coverage = total_length * width / max(side, SMALL_SHEET) ** 2
    if coverage <= MOST_COVERAGE:
        return width, None
    thinning = max(MOST_COVERAGE / coverage, 0.015)
    return width * thinning**0.3, thinning**0.4


def _roomiest_unit(points: Points) -> float:
    side = max(SHEET[0], SHEET[1] * sqrt(len(points)))
    return _filling(points, side, max(LONGEST[0], LONGEST[1] * len(points)))


def _filling(points: Points, side: float, longest: float) -> float:
    """The unit that gives the area of a square with this side, within a longest side."""
    columns, rows = (max(count, 1) for count in grid_size(points))
    return min(side / sqrt(columns * rows), longest / max(columns, rows))


def _unit_for_text(contents: Contents, names: Sequence[str], points: Points) -> float:
    """The pixels for a grid step at which long names and the edges' texts have room."""
    valued = [arc for arcs in contents.pairs for arc in arcs if any(arc.texts)]
    texts = [name for name in names if len(name) > LONG_NAME]
    texts += ("".join(arc.texts) for arc in valued)
    if not texts or len(points) > MOST_BESIDE:
        return 0
    columns, rows = grid_size(points)
    inked = sum(width_of(text[:200]) for text in texts) * USUAL_FONT**2
    needs = [
        (VALUE_LENGTHS[0] * texts_extent(arc.texts)[0] * USUAL_FONT + VALUE_LENGTHS[1])
        / (dist(points[arc.u], points[arc.v]) or 1)
        for arc in valued
    ]
    unit = max(sqrt(PAPER_PER_INK * inked / (columns * rows)), median(needs or [0]))
    return min(unit // UNIT_STEP * UNIT_STEP, LARGEST_UNIT)


def _clear_of_vertices(points: Points, reach: float, rho: float, share: float) -> float:
    """The wanted radius, lowered to a share of the least distance between two vertices.

    In an invalid drawing it stops at what touching disks would allow.
    """
    least = min(2 * share * rho, reach)
    while reach > least:
        radius = Fraction(ceil(500 * reach / share), 1000)
        pair = next(overlaps(Geometry.of_disks(points, (), radius)), None)
        if pair is None:
            return reach
        reach = min(0.95 * reach, 0.99 * share * dist(points[pair[0]], points[pair[1]]))
    return least
