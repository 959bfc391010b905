"""From a caller's graph and positions to the exact checker."""

from __future__ import annotations

import math
import numbers
from collections.abc import Mapping
from fractions import Fraction
from statistics import median_low
from typing import Any

import networkx as nx

from .errors import OptionError
from .geometry.checker import Radii
from .geometry.report import Report
from .model import Graph, GraphLike, counted, label_of, simple_graph
from .options import HALF, RadiusLike, exact_radius
from .problem import Place


def check(
    graph: GraphLike, pos: Mapping[Any, Any] | None = None, radius: RadiusLike | None = None
) -> Report:
    """Check a drawing exactly. Without `pos`, it is the one in the graph's own attributes.

    The radius is by default a saved drawing's own, or else ½. Where a file's positions are not
    grid units they may be any numbers, and each vertex's own size gives its disk.
    """
    simple = _without_copy(graph)
    free_units = pos is None and bool(simple.graph.get("free_units"))
    radii: Radii
    notes: list[str] = []
    if radius is not None:
        radii = exact_radius(radius)
    elif free_units:
        radii, notes = _own_radii(simple)
    else:
        radii = saved_radius(simple) if pos is None else HALF
    index = {vertex: i for i, vertex in enumerate(simple)}
    return Report(
        vertices=list(simple),
        names=[label_of(simple, vertex) for vertex in simple],
        places=exact_places(simple, pos),
        edges=[(index[u], index[v]) for u, v in simple.edges if u != v],
        radius=radii,
        on_grid=not free_units,
        notes=notes,
    )


def saved_radius(graph: Graph) -> Fraction:
    """The radius that a saved drawing was made with; ½ for any other graph."""
    radius = graph.graph.get("radius")
    # Other tools use the name too, for the graph's least eccentricity, but never as a Fraction.
    return exact_radius(radius) if isinstance(radius, Fraction) else HALF


def exact_places(graph: Graph, pos: Mapping[Any, Any] | None) -> list[Place | None]:
    """Each vertex's position, exactly; None where it is missing or not two finite numbers.

    Without `pos` they come from the attribute `pos`, or else from `x` and `y`.
    """
    if pos is None:
        attributes = (data for _, data in graph.nodes(data=True))
        return [_exact_pair(data.get("pos", (data.get("x"), data.get("y")))) for data in attributes]
    if not isinstance(pos, Mapping):
        raise OptionError(f"pos must map each vertex to (x, y), not be a {type(pos).__name__}")
    return [_exact_pair(pos.get(vertex)) for vertex in graph]


def _without_copy(graph: GraphLike) -> Graph:
    """An undirected graph without repeated edges. The check only reads it."""
    if isinstance(graph, nx.Graph) and not graph.is_directed() and not graph.is_multigraph():
        return graph
    return simple_graph(graph)


def _own_radii(graph: Graph) -> tuple[Radii, list[str]]:
    """The largest disk inside each vertex's box, so that a cut disk is surely a crossed box."""
    sizes = [_exact_pair(data.get("size")) for _, data in graph.nodes(data=True)]
    own = [Fraction(min(size), 2) if size and min(size) >= 0 else None for size in sizes]
    known = [radius for radius in own if radius]  # A group's frame has size 0, and no disk.
    if not known:
        return HALF, [
            "The positions are not grid units and the file gives no vertex sizes, so the disks "
            "have radius 0.5. Give a radius in the file's own units."
        ]
    notes = [
        "The positions are not grid units, so each vertex's disk is the largest that fits "
        "its size in the file."
    ]
    usual = median_low(known)
    if None in own:
        lacking = counted(own.count(None), "vertex", "vertices")
        notes.append(f"Took the median size for {lacking} without one.")
    radii = [usual if radius is None else radius for radius in own]
    return (usual if len(set(radii)) == 1 else radii), notes


def _exact_pair(value: Any) -> Place | None:
    if isinstance(value, str):
        value = value.rstrip("!").split(",")  # As NetworkX hands over Graphviz's positions.
    elif isinstance(value, bytes | set | frozenset | dict):
        return None
    try:
        x, y = value
        return _exact_number(x), _exact_number(y)
    except (TypeError, ValueError, ArithmeticError):
        return None


def _exact_number(value: Any) -> int | Fraction:
    """A float means its decimal form, as it does for the radius, so 0.1 is 1/10."""
    if type(value) is int:
        return value
    if isinstance(value, numbers.Rational):
        exact = Fraction(int(value.numerator), int(value.denominator))
    elif not math.isfinite(float(value)):
        raise ValueError(value)
    elif float(value) == 0:
        return 0  # Also keeps "1e-999999999" from building a huge integer.
    else:
        exact = Fraction(str(value).strip())
    return exact.numerator if exact.denominator == 1 else exact
