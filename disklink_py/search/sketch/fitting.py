"""Turns, scales and rounds a sketch so that it lies in a box of grid points."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from math import log, pi

from ...problem import Edge, Point
from ..work import Work, slices

SCREEN = 1.45
"""The width of a good picture, over its height."""
_TURNS = 60
"""Steps of three degrees."""
_SHAPE_PRICE, _ALIGNMENT_PRICE = 0.25, 0.6
"""What a screen's shape, and edges along the grid, are worth in the logarithm of the area."""
_LEAST_ALIGNED_EDGES = 8
"""Fewer edges are parallel or at right angles by chance, so their alignment counts for less."""
_POINTS_A_SLICE = 8_000
_THIN, _ARCH = 4, 3.6
"""A sketch is thin when this many times as long as high, and bends through this many radians."""
_FINE = 1e9
_LONGEST = 38
"""How many edges long a sketch may be and stay straight, however thin it is."""


def extent(spots: Sequence[complex]) -> tuple[complex, complex]:
    """The lower left corner of the bounding box, and its diagonal."""
    xs, ys = [z.real for z in spots], [z.imag for z in spots]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def upright(spots: Sequence[complex], edges: Sequence[Edge]) -> Work[list[complex]]:
    """The sketch turned to fill a wide box well, with its edges along the grid if they agree."""
    directions = [spots[u] - spots[v] for u, v in edges]
    alignment = sum((d / abs(d)) ** 4 for d in directions if d)
    alignment /= max(len(edges), _LEAST_ALIGNED_EDGES)

    def waste(turn: complex) -> float:
        size = extent([z * turn for z in spots])[1] + 0.5 + 0.5j
        shape = log(size.real / size.imag / SCREEN)
        return (
            log(size.real * size.imag)
            + _SHAPE_PRICE * shape * shape
            - _ALIGNMENT_PRICE * (alignment * turn**4).real
        )

    turns = [cmath.rect(1, pi * i / _TURNS) for i in range(_TURNS)]
    wastes: list[float] = []
    for some in slices(turns, 1 + _POINTS_A_SLICE // len(spots)):
        wastes += map(waste, some)
        yield
    turn = turns[wastes.index(min(wastes))]
    return [z * turn for z in spots]


def arched(spots: Sequence[complex]) -> list[complex] | None:
    """An upright sketch bent into an arch to suit a screen, if it is very long and thin."""
    corner, size = extent(spots)
    if size.real < max(_LONGEST, _THIN * size.imag):
        return None
    radius, middle = size.real / _ARCH, corner + size / 2
    flat = [z - middle for z in spots]
    return [cmath.rect(radius + z.imag, pi / 2 - z.real / radius) for z in flat]


def turned_like(spots: Sequence[complex], model: Sequence[complex]) -> list[complex]:
    """The sketch turned, and mirrored if that helps, to lie as `model` does."""
    middle = sum(model) / len(model)
    options = []
    for sketch in (list(spots), [z.conjugate() for z in spots]):
        fit = sum((want - middle) * z.conjugate() for z, want in zip(sketch, model, strict=True))
        options.append((abs(fit), [z * cmath.rect(1, cmath.phase(fit)) for z in sketch]))
    return max(options, key=lambda option: option[0])[1]


def snapped(
    spots: Sequence[complex], scale: float, margin: float = 0.0
) -> tuple[list[Point], int, int]:
    """Points, width and height. A negative `margin` makes a box that pushes the outliers in."""
    corner, size = extent(spots)
    width = max(2, round(size.real * scale + 2 * margin) + 1)
    height = max(2, round(size.imag * scale + 2 * margin) + 1)
    middle, box_middle = corner + size / 2, complex(width - 1, height - 1) / 2
    moved = [(z - middle) * scale + box_middle for z in spots]
    points = [
        (min(max(round(z.real), 0), width - 1), min(max(round(z.imag), 0), height - 1))
        for z in moved
    ]
    return points, width, height


def on_fine_grid(spots: Sequence[complex]) -> list[Point]:
    """The sketch in whole numbers, fine enough to count its crossings."""
    scale = _FINE / (abs(extent(spots)[1]) or 1)
    return [(round(z.real * scale), round(z.imag * scale)) for z in spots]
