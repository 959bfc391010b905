"""From a graph and a caller's options to a method and its `Problem`, refusing what is senseless."""

from __future__ import annotations

import operator
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from ..checking.outlines import file_boxes, file_extents, saved_boxes
from ..checking.places import exact_places
from ..errors import OptionError
from ..geometry.footprints import Box, Ellipse
from ..geometry.predicates import HalfSize
from ..methods import METHODS, Method, method_named
from ..model import Graph, Vertex, label_of
from ..options import RadiusLike, exact_radius, known_effort, known_shape
from ..problem import Flow, Problem
from ..sizes import VALUE_SHARES, box_sizes, edge_rooms, edge_spreads
from .choosing import (
    MOST_IN_A_DIAGRAM,
    fits_a_diagram,
    gain_from_diagram,
    method_for,
    paints_boxes,
    shape_for,
)
from .diagram import as_diagram
from .flow import flow_of

_SHAPE_WORDS = {"disk": "disks", "box": "boxes"}


class Options(NamedTuple):
    """The arguments of `draw`, as yet unchecked."""

    method: str
    radius: RadiusLike
    seed: int
    effort: str
    textbook: bool
    pos: Mapping[Any, Any] | None
    pinned: Iterable[Vertex] | None
    order: Iterable[Vertex] | None
    coloring: Mapping[Any, Hashable] | None
    direction: str | None
    root: Vertex | None
    shape: str | None
    bends: bool = False


def formulate(graph: Graph, options: Options) -> tuple[Method, Problem, list[str]]:
    """The method that will run, its problem, and notes on what was chosen or left unused.

    The direction and the root that the rows get are written into the graph, for painters and
    writers.
    """
    method, pos = method_named(options.method), options.pos
    notes: list[str] = []
    _refuse_unused(method, options)
    default = "disk" if method.name == "readable" or "shape" not in method.takes else "auto"
    shape = default if options.shape is None else known_shape(options.shape)
    flow = None
    if "direction" in method.takes or (shape == "auto" and not method.needs_positions):
        flow = flow_of(graph, options.direction, options.root)
        method, shape, notes = _decided(graph, method, shape, flow, _switch(options.bends, "bends"))
    textbook = _switch(options.textbook, "textbook")
    if textbook and not method.has_textbook_form:
        notes.append(f"{options.method} is a search, so it has no textbook form.")
    if pos is not None and "pos" not in method.takes:
        notes.append(f"{method.name} does not use the given positions.")
        pos = None

    index = {vertex: i for i, vertex in enumerate(graph)}
    pinned, order, coloring = options.pinned, options.order, options.coloring
    problem = Problem(
        names=[label_of(graph, vertex) or str(vertex) for vertex in graph],
        edges=[(index[u], index[v]) for u, v in graph.edges],
        radius=exact_radius(options.radius),
        seed=_whole_seed(options.seed),
        effort=known_effort(options.effort),
        textbook=textbook and method.has_textbook_form,
        pos=exact_places(graph, pos) if pos is not None or method.needs_positions else None,
        free_units=pos is None and bool(graph.graph.get("free_units")),
        pinned=frozenset(() if pinned is None else _indices(index, pinned, "pinned")),
        order=None if order is None else _whole_order(index, order),
        coloring=None if coloring is None else _classes(graph, coloring),
        flow=flow if "direction" in method.takes else None,
    )
    if problem.flow:
        graph.graph["direction"] = problem.flow.direction or "down"
        if problem.flow.root is not None:
            graph.graph["root"] = list(graph)[problem.flow.root]
    if method.name == "diagram":
        return method, as_diagram(graph, problem), notes
    boxes, scale = _boxes(graph, problem, shape, method.needs_positions and pos is None)
    if boxes is not None:
        problem = replace(
            problem,
            boxes=[boxes[vertex] for vertex in graph],
            rooms=edge_rooms(graph),
            value_shares=[float(share) for share in VALUE_SHARES],
            pos_scale=scale,
        )
    if method.name == "route":
        problem = _for_routing(graph, problem)
    elif method.name == "repair":
        problem = replace(problem, arcs=flow_of(graph).arcs)
    return method, problem, notes


def _for_routing(graph: Graph, problem: Problem) -> Problem:
    extents = file_extents(graph)[0] if problem.free_units else None
    return replace(
        problem,
        pos_footprints=[(Ellipse if is_round else Box)(w, h) for w, h, is_round in extents or ()],
        arcs=flow_of(graph).arcs,
        spreads=edge_spreads(graph, problem.radius, problem.boxes is not None),
    )


def _decided(
    graph: Graph, asked: Method, shape: str, flow: Flow, may_bend: bool
) -> tuple[Method, str, list[str]]:
    """The method and the shape, with every "auto" resolved."""
    name, reason, notes = asked.name, "", []
    if name == "diagram" and shape == "disk":
        raise OptionError("diagram puts names in boxes; layered sets disks in rows")
    if name == "diagram" and not fits_a_diagram(graph):
        name = "auto"
        notes.append("diagram draws up to {:,} vertices and {:,} edges.".format(*MOST_IN_A_DIAGRAM))
    if name == "auto":
        reason = gain_from_diagram(graph, flow) if may_bend and shape != "disk" else ""
        name, reason = ("diagram", reason) if reason else method_for(graph, flow)
    if shape == "auto":
        shape = "box" if name == "diagram" else shape_for(graph, name, flow)
    notes += [f"auto chose {name} with {_SHAPE_WORDS[shape]}, as {reason}."] if reason else []
    return METHODS[name], shape, notes


def _boxes(
    graph: Graph, problem: Problem, shape: str, keeps_the_file: bool
) -> tuple[dict[Vertex, HalfSize] | None, Fraction | None]:
    """The boxes, if any, and the scale at which they were taken from the file."""
    if shape != "disk" and keeps_the_file:
        is_boxed = shape == "box" or paints_boxes(graph)
        if problem.free_units and is_boxed and (taken := file_boxes(graph, problem.radius)):
            return taken
        if saved := saved_boxes(graph, problem.radius):
            return saved, None
    direction = (problem.flow.direction or "down") if problem.flow else None
    return (box_sizes(graph, problem.radius, direction) if shape == "box" else None), None


def _refuse_unused(method: Method, options: Options) -> None:
    for option in ("pinned", "order", "coloring", "direction", "root", "shape"):
        value = getattr(options, option)
        if value is None or option in method.takes:
            continue
        if option != "shape" or known_shape(value) == "box":  # Every method can paint disks.
            *others, last = (m.name for m in METHODS.values() if option in m.takes)
            takers = f"{', '.join(others)} and {last}" if others else last
            raise OptionError(f"the option {option!r} is for {takers}, not for {method.name}")


def _switch(value: object, option: str) -> bool:
    try:
        return bool(value)
    except (TypeError, ValueError):
        raise OptionError(f"{option} must be True or False") from None


def _whole_seed(seed: int) -> int:
    try:
        return operator.index(seed)
    except TypeError:
        raise OptionError(f"the seed must be a whole number, not {seed!r}") from None


def _indices(index: Mapping[Vertex, int], vertices: Iterable[Vertex], option: str) -> list[int]:
    try:
        return [index[vertex] for vertex in vertices]
    except KeyError as error:
        raise OptionError(f"{option} names {error.args[0]!r}, which is no vertex") from None
    except TypeError:
        raise OptionError(f"{option} must be a list of vertices") from None


def _whole_order(index: Mapping[Vertex, int], order: Iterable[Vertex]) -> list[int]:
    indices = _indices(index, order, "order")
    if sorted(indices) != list(range(len(index))):
        raise OptionError("order must list every vertex exactly once")
    return indices


def _classes(graph: Graph, coloring: Mapping[Any, Hashable]) -> list[int]:
    if not isinstance(coloring, Mapping):
        raise OptionError("coloring must map each vertex to its colour")
    numbers: dict[Hashable, int] = {}
    for vertex in graph:
        name = label_of(graph, vertex)
        if vertex not in coloring:
            raise OptionError(f"coloring gives {name!r} no colour")
        try:
            numbers.setdefault(coloring[vertex], len(numbers))
        except TypeError:
            kind = type(coloring[vertex]).__name__
            raise OptionError(f"coloring gives {name!r} a {kind}; use a number or a name") from None
    return [numbers[coloring[vertex]] for vertex in graph]
