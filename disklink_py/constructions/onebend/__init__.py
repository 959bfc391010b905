"""Beyond the paper: at most one bend per edge. docs/methods.md has the proofs.

Any graph fits in (n + 1)², a planar one in ((4n − 1)/3)² without crossings, and a forest with L
leaves in n × (2⌊log₂ L⌋ + 1). Each is drawn for the radius ½, and scaled last.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...collector import collector_paused
from ...geometry.packing import Parts
from ...graphs.traversal import components, is_forest, restricted
from ...problem import Layout, Problem
from ..applicable import crossing_free_constructions
from ..bandwidth import bandwidth
from ..coloring import coloring
from ..components import packed_within, too_large_note
from ..convex import convex
from ..scale import radius_factor, scaled_area
from .arms import arms, longest_side
from .bent import Bent, joined
from .comb import comb, most_rows
from .diagonal import diagonal
from .tight import tightened

_PLANAR_RIVALS = 2
"""How many of the crossing-free constructions are worth making: the more general are larger."""
_CONVEX_UP_TO = 30
"""A convex polygon's area is cubic in its corners, so with more it has no chance."""


@collector_paused()
def onebend(problem: Problem) -> Layout:
    """Draw any graph with at most one bend per edge, and without crossings if it is planar."""
    parts, s = components(problem.adjacency), radius_factor(problem.radius)
    drawing, size = _textbook(problem, parts)
    textbook = Layout(drawing.geometry(problem).stretched(s, s), scaled_area(size, s))
    if problem.textbook:
        return textbook
    if note := too_large_note(parts):
        return replace(textbook, notes=[note])

    best = Layout(tightened(problem, parts, drawing), textbook.bound)
    for construction in _straight_rivals(problem):
        rival = construction(problem)
        if _size(rival) < _size(best):
            note = f"No edge bends: {construction.__name__} needs no more area with straight ones."
            best = Layout(rival.geometry, textbook.bound, notes=[note], triangles=rival.triangles)
    return best


def _textbook(problem: Problem, parts: Parts) -> tuple[Bent, tuple[int, int]]:
    """The drawing, and the sides of a grid that provably has no less area."""
    n, adjacency = problem.n, problem.adjacency
    if is_forest(adjacency):
        combs = [comb(restricted(adjacency, part), 0) for part in parts]
        leaves = (max(sum(len(adjacency[v]) == 1 for v in part[1:]), 1) for part in parts)
        size = n, most_rows(max(leaves, default=1))
        pack = partial(packed_within, size=size, s=radius_factor(problem.radius))
        return joined(parts, combs, pack), size
    if problem.rotation is not None:
        return arms(problem.rotation), (longest_side(n),) * 2
    return diagonal(adjacency, range(n)), (n + 1, n + 1)


def _straight_rivals(problem: Problem) -> list[Callable[[Problem], Layout]]:
    """The constructions that may be smaller, and keep the promise about crossings."""
    if plane := crossing_free_constructions(problem):
        return plane[:_PLANAR_RIVALS]
    return [bandwidth, coloring, *[convex] * (problem.n <= _CONVEX_UP_TO)]


def _size(layout: Layout) -> tuple[int, int]:
    return layout.geometry.area, len(layout.geometry.bends)
