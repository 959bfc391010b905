"""`readable` on one connected graph: which of its searches draws it."""

from __future__ import annotations

from random import Random

from ...problem import Layout, Point, Problem
from ..rules import roomy_construction
from ..work import Status, Work
from .annealing import AnnealingSearch
from .network import NetworkSearch, may_be_a_network
from .shapes import familiar_shape

_QUICKLY_UNTANGLED = 45
"""A planar graph of more vertices is first shown as a construction draws it."""


def draw_component(problem: Problem, status: Status) -> Work[Layout]:
    """A valid drawing with disks apart, and without crossings if the graph is planar."""
    rng = Random(problem.seed)
    points = yield from familiar_shape(problem, rng)
    if points is None:
        search = _without_crossings if problem.rotation is not None else _with_crossings
        yield
        points = yield from search(problem, rng, status)
    if points is not None:
        return Layout(problem.geometry(points))
    points, name = roomy_construction(problem)
    return Layout(
        problem.geometry(points), notes=[f"The search found no drawing of use, so {name} made one."]
    )


def _without_crossings(problem: Problem, rng: Random, status: Status) -> Work[list[Point] | None]:
    if problem.n > _QUICKLY_UNTANGLED:
        status.best = Layout(problem.geometry(roomy_construction(problem)[0]))
        yield
    return (yield from AnnealingSearch(problem, rng, status).without_crossings())


def _with_crossings(problem: Problem, rng: Random, status: Status) -> Work[list[Point] | None]:
    """Annealing gives the finer picture while edges are short, and gives up where they are not."""
    network = NetworkSearch(problem, status)
    if not (may_be_a_network(problem) and (yield from network.is_called_for())):
        points = yield from AnnealingSearch(problem, rng, status).with_crossings()
        if points is not None:
            return points
    return (yield from network.run())
