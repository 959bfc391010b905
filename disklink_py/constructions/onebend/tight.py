"""The tight form: other roots and outer faces, no spare lines or bends, and the least scale."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from math import floor

from ...geometry.checker import is_valid
from ...geometry.faces import rotation_of
from ...geometry.figure import Geometry
from ...geometry.metrics import grid_size
from ...geometry.packing import Parts
from ...graphs.embedding import faces
from ...graphs.orders import depth_first
from ...graphs.planarity import embed
from ...graphs.traversal import edges_of, is_forest
from ...problem import Problem
from ..components import Component, components_of, least, side_by_side, tightening_budget
from ..scale import radius_factor, scaled_area
from ..squeeze import squeeze
from .arms import arms
from .bent import Bent, joined
from .comb import comb
from .diagonal import diagonal
from .straighten import straightened


def tightened(problem: Problem, parts: Parts, textbook: Bent) -> Geometry:
    """The best attempts at the components together, unless the textbook's drawing is less."""
    drawings = [
        least(_attempts(component), component, lambda drawing: drawing.area)
        for component in components_of(problem, problem.adjacency, parts)
    ]
    s = radius_factor(problem.radius)
    choices = joined(parts, drawings, side_by_side), textbook
    small = min(choices, key=lambda drawing: scaled_area(grid_size(drawing.corners), s))
    if problem.rotation is not None:  # Squeezing may have left no work for this.
        edges = edges_of(problem.adjacency)
        small = straightened(small, edges, problem.radius / s, tightening_budget(problem))
    return _enlarged(problem, small.geometry(problem))


def _attempts(component: Component) -> Iterator[Bent]:
    adjacency, random = component.adjacency, component.random
    n = len(adjacency)
    if is_forest(adjacency):
        # Components are numbered breadth first, so the last vertex is at the far end.
        for root in dict.fromkeys([0, n - 1, *random.sample(range(n), n)]):
            yield _shrunk(comb(adjacency, root), component)
    elif rotation := embed(adjacency):
        walks = faces(rotation)
        darts = [(len(walk), (walk[i - 1], v)) for walk in walks for i, v in enumerate(walk)]
        for _, outer in sorted(darts, key=lambda dart: (-dart[0], random.random())):
            yield _shrunk(arms(rotation, [outer]), component)
    else:
        # Only neighbours on the diagonal do without a bend, and this order has many.
        yield diagonal(adjacency, depth_first(adjacency, 0))


def _shrunk(drawing: Bent, component: Component) -> Bent:
    """Dropping lines and dropping bends take turns, as each makes room for the other."""
    edges, radius, budget = edges_of(component.adjacency), component.radius, component.budget
    while True:
        corners = drawing.corners
        rotation = rotation_of(corners, drawing.subdivided(edges))
        squeezed = drawing.moved_to(squeeze(corners, rotation, radius, budget, len(drawing.bends)))
        drawing = straightened(squeezed, edges, radius, budget) if budget.lasts else squeezed
        if len(drawing.bends) == len(squeezed.bends):
            return drawing


def _enlarged(problem: Problem, small: Geometry) -> Geometry:
    """A drawing for the radius ρ/s, stretched for ρ by as little as the check accepts.

    Factors above ρ keep each bend outside the disks of its own ends.
    """
    s = radius_factor(problem.radius)
    factors, lowest = range(s), min(floor(problem.radius) + 1, s)
    across = bisect_left(factors, True, lowest, key=lambda x: is_valid(small.stretched(x, s)))
    up = bisect_left(factors, True, lowest, key=lambda y: is_valid(small.stretched(across, y)))
    return small.stretched(across, up)
