"""What the constructions share: how a radius scales them, and how much work they may do."""

from __future__ import annotations

import math
from fractions import Fraction

from ..geometry.budget import Budget
from ..options import EFFORT_FACTOR
from ..problem import Problem


def radius_factor(radius: Fraction) -> int:
    """s = ⌈2ρ⌉. The paper's constants are for ρ = ½; times s they serve for ρ."""
    return math.ceil(2 * radius)


def scaled_area(size: tuple[int, int], s: int) -> int:
    """The grid points that so many columns and rows span once they are s apart."""
    return math.prod(s * (lines - 1) + 1 for lines in size) if all(size) else 0


def budget_for(problem: Problem, each: int, most: int) -> Budget:
    """At normal effort, `each` for every vertex and edge, but `most` at most."""
    size = problem.n + len(problem.edges)
    return Budget(int(min(each * size, most) * EFFORT_FACTOR[problem.effort]))
