"""What the searches demand of a drawing, and the lattice that they work on for a large radius."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from math import floor

from ..constructions.applicable import crossing_free_constructions
from ..constructions.coloring import coloring
from ..geometry.checker import is_valid, overlaps
from ..geometry.figure import Geometry
from ..geometry.metrics import area_of, stretched
from ..options import HALF
from ..problem import Layout, Point, Problem

MOST_VERTICES = 10_000
MOST_EDGES = 40_000
"""A search of a larger graph would take many minutes."""
TOO_LARGE = f"more than {MOST_VERTICES:,} vertices or {MOST_EDGES:,} edges"
_MOST_SPECIAL = 2
"""How many of the constructions that apply are worth making: the more general ones are larger."""
_GROWTH_PER_FAULT = 2
"""With half of the vertices at fault, about twice the scale is needed."""


def is_too_large(problem: Problem) -> bool:
    return problem.n > MOST_VERTICES or len(problem.edges) > MOST_EDGES


def on_lattice(problem: Problem) -> tuple[Problem, int]:
    """The problem on every k-th grid line, where the radius is below 1, and that k."""
    step = max(1, floor(2 * problem.radius))
    return (problem if step == 1 else replace(problem, radius=problem.radius / step)), step


def disk_width(problem: Problem) -> float:
    """The measure of all lengths: a disk's diameter, or the grid's step if that is more."""
    return max(1.0, float(2 * problem.radius))


def least_gap(problem: Problem) -> int:
    """The fewest steps along a row that keep two disks from touching, and at least 2."""
    return max(2, floor(2 * problem.radius) + 1)


def grown(scale: float, growth: float, failures: int = 0, at_fault: float = 0) -> float:
    """The scale to try after one that was too small, with a share of the vertices `at_fault`.

    The first step is by `growth`. After earlier `failures` it is bolder, so that few tries
    reach any scale.
    """
    return float(scale * (growth ** (1 + failures / 2) + min(1, _GROWTH_PER_FAULT * at_fault)))


def touching_disks(points: Sequence[Point], problem: Problem) -> Iterator[tuple[int, int]]:
    """Every two disks that touch or overlap."""
    # Squared distances are whole, so a hair more radius turns exactly the touching into overlap.
    radius = problem.radius
    hair = Fraction(1, 16 * radius.denominator * (radius.numerator + radius.denominator))
    return overlaps(Geometry.of_disks(points, (), radius + hair))


def is_roomy(points: Sequence[Point], problem: Problem) -> bool:
    """Whether the drawing is valid and no two disks touch."""
    return not any(touching_disks(points, problem)) and is_valid(problem.geometry(points))


def with_disks(problem: Problem) -> Problem:
    """The same graph with the usual disks in place of boxes."""
    return replace(problem, boxes=None, rooms=(), radius=HALF)


def with_options(problem: Problem, *, effort: str, textbook: bool) -> Problem:
    """The same graph for a construction, which need not test its planarity again."""
    changed = replace(problem, effort=effort, textbook=textbook, pos=None)
    if "rotation" in vars(problem):
        vars(changed)["rotation"] = problem.rotation
    return changed


def plane_constructions(problem: Problem) -> Iterator[tuple[list[Point], str]]:
    """The plain forms that suit a planar graph best, each made in linear time, with its name."""
    plain = with_options(problem, effort="quick", textbook=True)
    for method in crossing_free_constructions(plain)[:_MOST_SPECIAL]:
        yield list(method(plain).points), method.__name__


def construction(problem: Problem) -> tuple[list[Point], str]:
    """A drawing made at once, crossing-free if there is one, and the method that made it."""
    if problem.boxes is not None:
        # Stretched by three times half a box, a disk of radius ½ holds that box, as 3/2 > √2.
        pad = max((max(room.visible, room.spread) for room in problem.rooms), default=0)
        across, up = (
            3 * (max(halves) + pad) for halves in zip((0, 0), *problem.boxes, strict=True)
        )
        points, name = construction(with_disks(problem))
        return stretched(points, (across, up)), name
    if plane := list(plane_constructions(problem)):
        return min(plane, key=lambda drawn: area_of(drawn[0]))
    plain = with_options(problem, effort="quick", textbook=True)
    return list(coloring(plain).points), "coloring"


def roomy_construction(problem: Problem) -> tuple[list[Point], str]:
    """The same, with no two disks touching."""
    points, name = construction(problem)
    return (stretched(points, (2, 2)) if any(touching_disks(points, problem)) else points), name


def past_the_limit(problem: Problem, apart: bool) -> Layout:
    """The drawing of a graph that is too large to search."""
    points, name = roomy_construction(problem) if apart else construction(problem)
    note = f"The graph has {TOO_LARGE}, so {name} drew it afresh."
    return Layout(problem.geometry(points), notes=[note])
