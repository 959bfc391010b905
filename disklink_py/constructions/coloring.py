"""The corollary on k-colourable graphs: Wood's placement, stretched."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import OptionError
from ..geometry.budget import Budget
from ..geometry.metrics import area_of
from ..graphs.cuthill_mckee import narrow_order
from ..graphs.greedy_colors import few_colors
from ..problem import Layout, Point, Problem
from .factors import stretch_layout
from .primes import prime_from
from .scale import radius_factor


@dataclass(frozen=True)
class Columns:
    """The drawing before it is stretched."""

    classes: list[list[int]]
    """The vertices of each colour."""
    columns: list[list[int]]
    """The classes after big ones are split, each from the bottom up."""
    prime: int
    points: list[Point]


def coloring(problem: Problem) -> Layout:
    """Draw any graph with a column for each colour, within O(kn) × O(kn) for k colours."""
    textbook = wood_columns(problem)
    plans = [textbook]
    if not problem.textbook and problem.edges:
        plans.append(_level_columns(problem, textbook.classes))
    drawn = [(stretch_layout(problem, plan.points), plan) for plan in plans]
    layout, plan = min(drawn, key=lambda pair: area_of(pair[0].points))
    width = len(textbook.columns)
    height = textbook.prime * max(map(len, textbook.columns), default=0)
    layout.bound = (2 * width * height * radius_factor(problem.radius)) ** 2
    layout.details = {
        "colors": len(plan.classes),
        "columns": len(plan.columns),
        "prime": plan.prime,
        **layout.details,
    }
    return layout


def wood_columns(problem: Problem) -> Columns:
    """Wood's placement: at most 2k columns, each of at most ⌈n/k⌉ vertices of one colour."""
    colors = (
        few_colors(problem.adjacency)
        if problem.coloring is None
        else _proper(problem, problem.coloring)
    )
    classes: list[list[int]] = [[] for _ in range(max(colors, default=-1) + 1)]
    for v, color in enumerate(colors):
        classes[color].append(v)
    most = -(-problem.n // max(len(classes), 1))
    columns = [part[i : i + most] for part in classes for i in range(0, len(part), most)]
    return _placed(classes, columns, problem.n)


def _level_columns(problem: Problem, classes: list[list[int]]) -> Columns:
    """One column a class, ordered so that neighbours are at like heights and spans are short."""
    order = narrow_order(problem.adjacency, Budget(0))
    color_of = {v: color for color, part in enumerate(classes) for v in part}
    columns: list[list[int]] = [[] for _ in classes]
    for v in order:
        columns[color_of[v]].append(v)
    return _placed(classes, columns, problem.n)


def _placed(classes: list[list[int]], columns: list[list[int]], n: int) -> Columns:
    """Modulo p the columns are points of a parabola, so no line meets three of them."""
    p = prime_from(len(columns))
    points = [(0, 0)] * n
    for i, column in enumerate(columns):
        for j, v in enumerate(column):
            points[v] = (i, p * j + i * i % p)
    return Columns(classes, columns, p, points)


def _proper(problem: Problem, colors: Sequence[int]) -> Sequence[int]:
    for u, v in problem.edges:
        if colors[u] == colors[v]:
            raise OptionError(
                f"coloring gives the neighbours {problem.names[u]!r} and {problem.names[v]!r} the "
                "same colour; give them different ones, or leave coloring out to have one found"
            )
    return colors
