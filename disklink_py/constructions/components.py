"""What the crossing-free constructions share: each component is drawn alone, then all are packed.

A component is drawn for a radius of at most ½, and the whole is scaled to the real radius last.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import TypeAlias, TypeVar

from ..geometry.budget import Budget
from ..geometry.faces import rotation_of
from ..geometry.metrics import area_of, grid_size, stretched
from ..geometry.packing import Parts, in_one_row, packed
from ..graphs.traversal import Adjacency, restricted
from ..problem import Layout, Point, Problem
from .factors import least_factors
from .scale import budget_for, radius_factor, scaled_area
from .squeeze import squeeze

SQUEEZE_LIMIT = 5_000
"""The most vertices in a component whose spare rows and columns are looked for. The memory for
that is quadratic, and beyond this size the budget ends before it has gained much."""

_WORK_EACH, _MOST_WORK = 500, 4_000_000
"""A dozen attempts at a small graph, and a second or two for a large one."""
_WORK_TO_START = 60
"""For each vertex, to make the drawing that an attempt starts from."""
_ASPECT = 1.5
"""The widths tried then run from a square's to twice that."""
_Drawing = TypeVar("_Drawing")


@dataclass(frozen=True)
class Component:
    """A connected graph, and the means to tighten its drawing."""

    adjacency: Adjacency
    radius: Fraction
    budget: Budget
    random: Random

    def squeezed(self, points: Sequence[Point]) -> list[Point]:
        """A valid drawing without crossings, less the rows and columns that it does not need."""
        return squeeze(points, rotation_of(points, self.adjacency), self.radius, self.budget)


Attempts: TypeAlias = Callable[[Component], Iterator[list[Point]]]
"""Makes one tight drawing after another of a component of at least three vertices, and charges
its budget for each."""


def textbook_layout(
    problem: Problem, parts: Parts, drawings: Sequence[Sequence[Point]], size: tuple[int, int]
) -> Layout:
    """The components' drawings together. In one row they provably fit a grid of `size`."""
    s = radius_factor(problem.radius)
    points = stretched(packed_within(parts, drawings, size, s), (s, s))
    return Layout(problem.geometry(points), scaled_area(size, s))


def packed_within(
    parts: Parts, drawings: Sequence[Sequence[Point]], size: tuple[int, int], s: int
) -> list[Point]:
    """Side by side, or in one row if that, scaled by s, would outgrow a grid of `size`."""
    points = side_by_side(parts, drawings)
    fits = scaled_area(grid_size(points), s) <= scaled_area(size, s)
    return points if fits else in_one_row(parts, drawings)


def tight_layout(
    problem: Problem, adjacency: Adjacency, parts: Parts, attempts: Attempts, textbook: Layout
) -> Layout:
    """The best of the attempts at each component together, unless the textbook's is less."""
    if note := too_large_note(parts):
        return replace(textbook, notes=[*textbook.notes, note])
    small = side_by_side(parts, least_drawings(problem, adjacency, parts, attempts))
    points = min(scalings(problem, small), key=area_of)
    if area_of(points) >= area_of(textbook.points):
        return textbook
    return replace(textbook, geometry=problem.geometry(points), triangles=None)


def too_large_note(parts: Parts) -> str | None:
    """What to tell the user if a component is too large to be tightened."""
    if max(map(len, parts), default=0) <= SQUEEZE_LIMIT:
        return None
    return f"Spare rows and columns were kept: a component has over {SQUEEZE_LIMIT:,} vertices."


def least_drawings(
    problem: Problem, adjacency: Adjacency, parts: Parts, attempts: Attempts
) -> list[list[Point]]:
    """For each component, the least of as many attempts as its share of the work allows."""
    return [
        least(attempts(component), component, area_of)
        if (n := len(component.adjacency)) > 2
        else [(x, 0) for x in range(n)]
        for component in components_of(problem, adjacency, parts)
    ]


def tightening_budget(problem: Problem) -> Budget:
    """An attempt's work grows with the square of the size."""
    return budget_for(problem, each=_WORK_EACH + 2 * problem.n, most=_MOST_WORK)


def components_of(problem: Problem, adjacency: Adjacency, parts: Parts) -> Iterator[Component]:
    """Each part, with its share of the work."""
    budget = tightening_budget(problem)
    radius, random = problem.radius / radius_factor(problem.radius), Random(problem.seed)
    for part in parts:
        share = budget.share(len(part), problem.n)
        yield Component(restricted(adjacency, part), radius, share, random)


def least(
    attempts: Iterator[_Drawing], component: Component, area: Callable[[_Drawing], int]
) -> _Drawing:
    """The first drawing of least area, among as many attempts as the budget allows."""
    budget, n = component.budget, len(component.adjacency)
    made = []
    before = budget.left
    for drawing in attempts:
        budget.charge(_WORK_TO_START * n)
        made.append(drawing)
        # Half an attempt is of no use, so another starts only if one like the last would end.
        if area(drawing) == n or budget.left < before - budget.left:
            break
        before = budget.left
    return min(made, key=area)


def side_by_side(parts: Parts, drawings: Sequence[Sequence[Point]]) -> list[Point]:
    """The packing of least area, and of those the squarest."""

    def cost(width: int, height: int) -> float:
        return width * height + abs(width - height) / (width + height + 1)

    return packed(parts, drawings, 1, _ASPECT, cost)


def scalings(problem: Problem, small: Sequence[Point]) -> list[list[Point]]:
    """Ways to enlarge a drawing for the radius ρ/s into one for ρ."""
    s = radius_factor(problem.radius)
    choices = [(s, s)]
    if s > 1:
        choices.append(least_factors(small, problem.edges, problem.radius))
    return [stretched(small, factors) for factors in choices]
