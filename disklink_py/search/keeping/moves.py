"""How far `repair` moved the vertices, as the details and notes of its layout."""

from __future__ import annotations

from collections.abc import Sequence

from ...geometry.crossings import count_crossings
from ...geometry.metrics import at_origin, stretched
from ...model import counted
from ...problem import Layout, Point, Problem
from ..sketch.positions import ROUNDING, GivenPicture

_FAITHFUL = 0.035
"""The mean move, as a share of the diagonal, beyond which a finer grid is tried."""


def unscaled_layout(problem: Problem, given: GivenPicture, points: list[Point]) -> Layout:
    places = given.places.items()
    moves = [abs(complex(points[v][0] - x, points[v][1] - y)) for v, (x, y) in places]
    return _measured(problem, given, points, moves, given.side)


def scaled_layout(
    problem: Problem, given: GivenPicture, points: Sequence[Point], scale: float, step: int = 1
) -> Layout:
    """The points have the picture at `scale`, on every `step`-th grid line."""
    moves = [abs(complex(*points[v]) - spot * scale) * step for v, spot in given.spots.items()]
    whole = stretched(at_origin(points), (step, step))
    layout = _measured(problem, given, whole, moves, scale * step)
    layout.details["scale"] = float(f"{scale * step / given.side:.4g}")
    return layout


def _measured(
    problem: Problem, given: GivenPicture, points: list[Point], moves: Sequence[float], side: float
) -> Layout:
    """The layout with its moves, where the square of the given positions is `side` grid units."""
    mean = sum(moves) / len(moves) if moves else 0.0
    layout = Layout(problem.geometry(points))
    layout.details = {
        "moved": sum(move > ROUNDING for move in moves),
        "mean_move": round(mean, 3),
        "greatest_move": round(max(moves, default=0.0), 3),
        "mean_move_percent": round(100 * mean / (abs(given.size) * side or 1), 2),
    }
    if missing := problem.n - len(given.places):
        layout.notes.append(f"Placed {counted(missing, 'vertex', 'vertices')} without a position.")
    if (mean or missing) and given.is_crossing_free and count_crossings(points, problem.edges):
        layout.notes.append("No way was found to keep the drawing free of crossings.")
    return layout


def mean_move(layout: Layout) -> float:
    """In percent of the picture's diagonal."""
    return float(layout.details["mean_move_percent"])


def is_faithful(layout: Layout) -> bool:
    return mean_move(layout) <= 100 * _FAITHFUL
