"""Positions and sizes as callers and files give them, made exact."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from ..errors import OptionError
from ..geometry.report import Place
from ..model import Graph, Vertex


def exact_places(graph: Graph, pos: Mapping[Any, Any] | None) -> list[Place | None]:
    """Each vertex's position, exactly; None where it is missing or not two finite numbers.

    Without `pos` they come from the attribute `pos`, or else from `x` and `y`.
    """
    if pos is None:
        attributes = (data for _, data in graph.nodes(data=True))
        return [exact_pair(data.get("pos", (data.get("x"), data.get("y")))) for data in attributes]
    if not isinstance(pos, Mapping):
        raise OptionError(f"pos must map each vertex to (x, y), not be a {type(pos).__name__}")
    return [exact_pair(pos.get(vertex)) for vertex in graph]


def exact_bends(
    edges: Iterable[tuple[Vertex, Vertex]], bends: Mapping[Any, Any]
) -> dict[int, list[Place]]:
    """For the index of each bent edge, its bends from its first end to its second, exactly."""
    if not isinstance(bends, Mapping):
        raise OptionError(
            f"bends must map pairs of vertices to points, not be a {type(bends).__name__}"
        )
    index = {edge: e for e, edge in enumerate(edges)} if bends else {}
    found: dict[int, list[Place]] = {}
    for pair, points in bends.items():
        edge = index.get(pair, index.get(pair[::-1]) if isinstance(pair, tuple) else None)
        if edge is None:
            raise OptionError(f"bends names {pair!r}, which is no pair of joined vertices")
        try:
            given = [exact_pair(point) for point in points]
        except TypeError:
            given = [None]
        line = [place for place in given if place is not None][:: 1 if pair in index else -1]
        if len(line) < len(given):
            raise OptionError(f"the bends of {pair!r} must be a list of points (x, y)")
        if found.setdefault(edge, line) != line:
            raise OptionError(f"bends gives {pair!r} two different lines, one each way")
    return {edge: line for edge, line in found.items() if line}


def exact_pair(value: Any) -> Place | None:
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
