"""A drawing in the caller's own units, enlarged until the checker can take it in integers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import chain
from math import lcm
from typing import TypeAlias

from .figure import Geometry
from .footprints import Box, Ellipse, Footprint, disk
from .predicates import Edges, Point
from .traced import RoundedBox, Traced

Place: TypeAlias = tuple[int | Fraction, int | Fraction]
"""A position as the user gave it: exact, but at any scale and maybe off the grid."""
Extent: TypeAlias = tuple[Fraction, Fraction, bool]
"""Half the width and height of a vertex, and whether it is an ellipse rather than a box."""
Radii: TypeAlias = Fraction | Sequence[Fraction]
"""One radius for all vertices, or one for each. A vertex of radius 0 has no disk."""
Lines: TypeAlias = Mapping[int, Sequence[Sequence[Place]]]
"""For the index of an edge, the control points of each segment or curve that a file gives it."""
_FINE = 10_000
"""Points along curves are rounded to one part in this of the file's unit, or less."""


def whole_geometry(
    places: Sequence[Place | None],
    edges: Edges,
    radius: Radii,
    extents: Sequence[Extent] | None,
    bends: Mapping[int, Sequence[Place]],
    lines: Lines,
    corners: Mapping[int, Fraction],
) -> tuple[Geometry, int]:
    """The vertices that have a place, enlarged until all coordinates are whole; and that factor."""
    placed = {v: place for v, place in enumerate(places) if place is not None}
    if len(placed) < len(places):
        index = {v: i for i, v in enumerate(placed)}
        kept = [e for e, (u, v) in enumerate(edges) if u in index and v in index]
        bends = {i: bends[e] for i, e in enumerate(kept) if e in bends}
        lines = {i: lines[e] for i, e in enumerate(kept) if e in lines}
        edges = [(index[edges[e][0]], index[edges[e][1]]) for e in kept]
    sizes = {} if extents is None else {v: extents[v] for v in placed}
    pieces = [piece for line in lines.values() for piece in line]
    pairs = chain(placed.values(), (size[:2] for size in sizes.values()), *bends.values(), *pieces)
    unit = lcm(*{c.denominator for pair in chain(pairs, [corners.values()]) for c in pair})
    if any(len(piece) > 2 for piece in pieces):
        unit = lcm(unit, _FINE)

    def whole(pairs: Iterable[Place]) -> list[Point]:
        return [(int(x * unit), int(y * unit)) for x, y in pairs]

    def footprint(v: int) -> Footprint:
        across, up = int(sizes[v][0] * unit), int(sizes[v][1] * unit)
        if v in corners:
            return RoundedBox(across, up, int(corners[v] * unit))
        return (Ellipse if sizes[v][2] else Box)(across, up)

    footprints: list[Footprint]
    if extents is not None:
        footprints = list(map(footprint, placed))
    elif isinstance(radius, Sequence):
        footprints = [disk(radius[v] * unit) for v in placed]
    else:
        footprints = [disk(radius * unit)] * len(placed)
    points = whole(placed.values())
    if lines:
        curves = [
            list(map(whole, lines[e])) if e in lines else [(points[u], points[v])]
            for e, (u, v) in enumerate(edges)
        ]
        return Traced(points, edges, footprints, dict.fromkeys(lines, ()), curves), unit
    bent = {edge: whole(line) for edge, line in bends.items() if line}
    return Geometry(points, edges, footprints, bent), unit
