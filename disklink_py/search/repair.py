"""`repair`: the valid grid drawing that stays closest to a given picture."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import ceil, floor
from random import Random

from ..constructions.stretching import stretched
from ..errors import NotApplicableError
from ..geometry.checker import cut_disks, is_valid, overlaps
from ..geometry.crossings import count_crossings
from ..geometry.metrics import at_origin
from ..model import counted
from ..problem import Layout, Point, Problem, Search
from .given import Given
from .jiggle import enlarged, jiggled
from .mender import Mender
from .readable import draw_afresh
from .rules import TOO_LARGE, construction, disk_width, is_too_large, on_lattice
from .work import EFFORT_FACTOR, Status, Work, reported

_AREA_A_VERTEX = 10.0
_FAITHFUL = 0.035
"""The mean move, as a share of the diagonal, beyond which a finer grid is tried."""
_SCALES = 12
_LARGEST_BOARD_RADIUS = 4


def repair(problem: Problem) -> Search:
    """Keep the picture's orientation, and its freedom from crossings.

    Grid positions keep their coordinates where small moves suffice, so that a valid drawing
    comes back unchanged. Other positions are scaled to about ten grid points a vertex.
    """
    status = Status("repairing")
    if not problem.pinned:
        status.spare = lambda: Layout(construction(problem)[0])
    return reported(_repair(problem, status), status)


def _repair(problem: Problem, status: Status) -> Work[Layout]:
    given, rng = Given(problem), Random(problem.seed)
    if len(given.points) == problem.n:
        points = list(given.points.values())
        if is_valid(points, problem.edges, problem.radius):
            return _measured(problem, given, points, [0.0] * problem.n, given.side)
    _check_pins(problem, given)
    if is_too_large(problem) and not problem.pinned:
        points, name = construction(problem)
        return Layout(points, notes=[f"The graph has {TOO_LARGE}, so {name} drew it afresh."])
    yield

    held = sorted(problem.pinned & given.points.keys())
    fixed_frame = len(held) > 1 and len(held) == len(problem.pinned)
    layout = None
    if fixed_frame or (given.span and given.is_on_grid):
        layout = yield from _in_place(problem, given, rng, fixed_frame)
    if layout is None and fixed_frame:
        raise NotApplicableError("no valid drawing was found around the pinned vertices; pin fewer")
    if layout is None:
        if given.span:
            layout = yield from _rescaled(problem, given, rng, status)
        else:
            layout = yield from draw_afresh(problem, Status() if held else status)
            if problem.n > 1:
                layout.notes.append("The positions make no picture to keep, so readable drew one.")
        if held:
            (x, y), (to_x, to_y) = layout.points[held[0]], given.points[held[0]]
            layout.points = [(a + to_x - x, b + to_y - y) for a, b in layout.points]
    return layout


def _check_pins(problem: Problem, given: Given) -> None:
    """Refuse pins that no moves of the other vertices can make valid."""
    names, pins = problem.names, sorted(problem.pinned)
    for v in pins:
        if v not in given.places:
            raise NotApplicableError(f"{names[v]!r} is pinned but has no position")
    if all(v in given.points for v in pins):
        points = [given.points[v] for v in pins]
    else:  # The scale is free, so only a fault that every scale has counts.
        spots = [given.spots[v] * 1e9 for v in pins]
        points = [(round(z.real), round(z.imag)) for z in spots]
    index = {v: i for i, v in enumerate(pins)}
    edges = [(index[u], index[v]) for u, v in problem.edges if u in index and v in index]
    for u, v in overlaps(points, problem.radius):
        raise NotApplicableError(
            f"the pinned vertices {names[pins[u]]!r} and {names[pins[v]]!r} overlap; unpin one"
        )
    for edge, w in cut_disks(points, edges, problem.radius):
        a, b, c = (names[pins[v]] for v in (*edges[edge], w))
        raise NotApplicableError(
            f"the edge from {a!r} to {b!r} cuts the disk of {c!r}, and all are pinned; unpin one"
        )


def _in_place(problem: Problem, given: Given, rng: Random, insist: bool) -> Work[Layout | None]:
    """Mend in the given coordinates. Without `insist`, give up on more than small moves."""
    left, bottom = map(floor, given.corner)
    points = None
    if given.span < 10_000 and problem.radius <= _LARGEST_BOARD_RADIUS:
        offset = complex(given.corner[0] - left, given.corner[1] - bottom)
        wishes = given.wishes(given.side, offset)
        for attempt in range(6 if insist else 2):
            crossing_free = given.is_crossing_free and attempt < 4
            mender = Mender(problem, wishes, rng, crossing_free, apart=False)
            margin = ceil(2 * problem.radius) * (2 + attempt * (1 + problem.n // 8))
            annealer = mender.place(margin)
            points = annealer and (yield from mender.mend(annealer, 0))
            if points or not annealer:
                break
    if points:
        points = [(x + left, y + bottom) for x, y in points]
    else:
        rounded = {v: (round(x), round(y)) for v, (x, y) in given.places.items()}
        start = [rounded.get(v, (left, bottom)) for v in range(problem.n)]
        points = yield from jiggled(problem, start, rng, given.is_crossing_free)
    if not points:
        return None
    moves = [abs(complex(points[v][0] - x, points[v][1] - y)) for v, (x, y) in given.places.items()]
    layout = _measured(problem, given, points, moves, given.side)
    few = sum(move > 0 for move in moves) <= 2
    return layout if insist or few or _is_faithful(layout) else None


def _rescaled(problem: Problem, given: Given, rng: Random, status: Status) -> Work[Layout]:
    """Mend on ever finer grids, until that works and keeps the picture."""
    small, step = on_lattice(problem)
    scale = given.scale_for(_AREA_A_VERTEX * problem.n) * disk_width(small) - 1
    sweeps = round(min(25, 20_000 / problem.n) * EFFORT_FACTOR[problem.effort])
    found: list[Layout] = []
    for attempt in range(_SCALES):
        status.fraction = 1 - 0.9 * 0.6**attempt
        wishes = given.wishes(scale)
        # Vertices without a position may have no place that is free of crossings.
        crossing_free = given.is_crossing_free and (attempt < 5 or len(given.spots) == problem.n)
        mender = Mender(small, wishes, rng, crossing_free, apart=True)
        flat = min(given.size.real, given.size.imag) < 0.1 or len(given.spots) < problem.n
        annealer = mender.place(ceil(scale / 10) if flat else min(attempt, 2))
        if annealer is None:
            break
        points = yield from mender.mend(annealer, sweeps)
        if points:
            found.append(_scaled_layout(problem, given, points, scale, step))
            if not problem.pinned:
                status.best = found[-1]
            if _is_faithful(found[-1]) or len(found) == 3:
                break
        scale *= 1.15 + min(1.0, 3 * annealer.faults / problem.n) + attempt / 10
    if found:
        return found[-1]
    sketch = [given.spots.get(v, complex(rng.random(), rng.random())) for v in range(problem.n)]
    loose = replace(small, pinned=frozenset())
    points, scale = yield from enlarged(loose, sketch, scale, rng, given.is_crossing_free)
    return _scaled_layout(problem, given, points, scale, step)


def _scaled_layout(
    problem: Problem, given: Given, points: Sequence[Point], scale: float, step: int
) -> Layout:
    moves = [abs(complex(*points[v]) - spot * scale) * step for v, spot in given.spots.items()]
    whole = stretched(at_origin(points), (step, step))
    layout = _measured(problem, given, whole, moves, scale * step)
    layout.details["scale"] = float(f"{scale * step / given.side:.4g}")
    return layout


def _measured(
    problem: Problem, given: Given, points: list[Point], moves: Sequence[float], side: float
) -> Layout:
    """The layout with its moves, where the square of the given positions is `side` grid units."""
    mean = sum(moves) / len(moves) if moves else 0.0
    layout = Layout(points)
    layout.details = {
        "moved": sum(move > 0.75 for move in moves),
        "mean_move": round(mean, 3),
        "greatest_move": round(max(moves, default=0.0), 3),
        "mean_move_percent": round(100 * mean / (abs(given.size) * side or 1), 2),
    }
    if missing := problem.n - len(given.places):
        layout.notes.append(f"Placed {counted(missing, 'vertex', 'vertices')} without a position.")
    if (mean or missing) and given.is_crossing_free and count_crossings(points, problem.edges):
        layout.notes.append("No way was found to keep the drawing free of crossings.")
    return layout


def _is_faithful(layout: Layout) -> bool:
    return float(layout.details["mean_move_percent"]) <= 100 * _FAITHFUL
