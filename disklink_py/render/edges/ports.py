"""Leading an edge to the fields of records and tables that it names.

Some ways are proposed as the control polygons of splines, and the fairest clear one is taken.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from heapq import nsmallest
from itertools import pairwise
from math import dist, inf
from typing import NamedTuple, TypeAlias

from ..outline import Outline, cosine, heading, moved
from ..scene import Spot, towards
from .bends import BentRoutes
from .ends import Obstacles, Way
from .routes import Route, flattened, length_of, point_at

Side: TypeAlias = tuple[Spot, Spot]
"""A spot at which an edge can meet a field, and the unit vector out from there."""
Sides: TypeAlias = Callable[[int, str, Spot], Sequence[Side]]
"""Those of a vertex's port, level with a place in the field: shares of its width and height."""

STUBS = 3.2, 1.7
"""How far from its field a curve is steered outwards, in arrowheads."""
HEAD_ON = 0.45
"""An edge may run straight to a side if they meet at an angle with at least this sine."""
STIFFNESS, SLANT = 5, 4
"""What a tight turn and a slanting end cost, where an arrowhead's length of line costs 1."""
MOST_TRIED = 16


class _Field(NamedTuple):
    """What one end of an edge is to meet. Without sides, that is the whole outline."""

    outline: Outline
    sides: Sequence[Side]


class _Stub(NamedTuple):
    """One end of a control polygon, from the outside in."""

    controls: Sequence[Spot]
    out: Spot | None = None
    """The way out from its field, if it starts at one."""
    kept: int = 0
    length: float = 0
    """How many spots of the old route come before it, and their length."""


def meet_ports(
    ways: Sequence[Way], bent: BentRoutes, sides_of: Sides, around: Obstacles, head: float
) -> None:
    """An end for which no way is clear stays as it is. `head` is an arrowhead's length."""
    ported = [way for way in ways if any(way.arc.ports)]
    places = _places(ported)
    for i, way in enumerate(ported):
        fields = []
        for end, outline in enumerate(bent.ends(way.arc[:2])):
            v, port = way.arc[:2][end], way.arc.ports[end]
            is_met = port and outline.down  # An end on a frame's border is a mere point.
            fields.append(_Field(outline, sides_of(v, port, places[i, end]) if is_met else ()))
        for end in (0, 1):
            if fields[end].sides and end not in way.at_ports:
                _meet(way, end, fields, around, head)


def _places(ways: Sequence[Way]) -> dict[tuple[int, int], Spot]:
    """Ends that share a field lie side by side in it, in the order in which their edges come."""
    sharing: defaultdict[tuple[int, str], dict[tuple[int, int], Spot]] = defaultdict(dict)
    for i, way in enumerate(ways):
        for end, field in enumerate(zip(way.arc[:2], way.arc.ports, strict=True)):
            sharing[field][i, end] = point_at(way.route, 0.5)
    places: dict[tuple[int, int], Spot] = {}
    for sources in sharing.values():
        xs, ys = (_shares({key: spot[axis] for key, spot in sources.items()}) for axis in (0, 1))
        places |= {key: (xs[key], ys[key]) for key in sources}
    return places


def _shares(levels: dict[tuple[int, int], float]) -> dict[tuple[int, int], float]:
    ranked = sorted(levels, key=levels.__getitem__)
    return {key: (rank + 0.5) / len(ranked) for rank, key in enumerate(ranked)}


def _meet(way: Way, end: int, fields: Sequence[_Field], around: Obstacles, head: float) -> None:
    """The way that meets both ports is sought first."""
    old, bends = way.towards(end), way.line[1:-1][:: 1 if end else -1]
    lasts = list(_approaches(fields[end], [old[0], *bends][-1], head))
    at_port = [
        stub._replace(controls=[*stub.controls, *between])
        for stub in _approaches(fields[1 - end], [*bends, old[-1]][0], head)
        for between in dict.fromkeys([(), tuple(bends)])
        if not way.at_ports
    ]
    for firsts in at_port, list(_departures(old, 1 - end in way.at_ports)):
        proposals = ((_cost(first, last, head), first, last) for first in firsts for last in lasts)
        for cost, first, last in nsmallest(MOST_TRIED, proposals, key=lambda own: own[0]):
            tail = _spline([*first.controls, *last.controls[::-1]])
            path = flattened(tail)
            if (
                cost < inf
                and all(_stays_out(path, field.outline) for field in fields)
                and around.allow(way.arc, flattened(old[first.kept :]), path)
            ):
                way.reroute(end, [*old[: first.kept], *tail])
                way.at_ports |= {end, 1 - end} if first.out else {end}
                return


def _departures(old: Route, is_fixed: bool) -> Iterator[_Stub]:
    """Where a new way can leave the old: at a joint of its last spans, or freely at its start."""
    if not is_fixed or len(old) == 2:
        yield _Stub(old[:1])
    for kept in range(len(old) - 4, max(len(old) - 14, -1), -3):
        spot, control = old[kept : kept + 2]
        steer = towards(spot, control, 1.5 * dist(spot, control))  # As a quadratic curve has it.
        yield _Stub((spot, steer), None, kept, length_of(old[: kept + 1]))


def _approaches(field: _Field, source: Spot, head: float) -> Iterator[_Stub]:
    """To each side: straight, or steered to meet it squarely, perhaps round a corner."""
    x, y = source
    for tip, out in field.sides:
        yield _Stub([tip], out)
        for stub in STUBS:
            steer = moved(tip, out, stub * head)
            yield _Stub([tip, steer], out)
            if cosine(out, heading(tip, source)) < 0:
                left, top, right, bottom = field.outline.grown(stub * head / 2).box
                beyond = min(max(x, left), right), min(max(y, top), bottom)
                corner = (steer[0], beyond[1]) if out[0] else (beyond[0], steer[1])
                yield _Stub([tip, steer, corner], out)


def _cost(first: _Stub, last: _Stub, head: float) -> float:
    """In arrowheads: the length of the whole route, and its faults."""
    legs = list(pairwise([*first.controls, *last.controls[::-1]]))
    ways, lengths = [heading(*leg) for leg in legs], [dist(*leg) / head for leg in legs]
    if not min(lengths):
        return inf
    cost = sum(lengths) + first.length / head
    for (before, after), both in zip(pairwise(ways), pairwise(lengths), strict=True):
        cost += STIFFNESS * (1 - cosine(before, after)) ** 2 / min(both)
    for out, sign, way in (first.out, 1, ways[0]), (last.out, -1, ways[-1]):
        steepness = sign * cosine(out, way) if out else 1
        cost += SLANT * (1 - steepness) if steepness >= HEAD_ON else inf
    return cost


def _spline(controls: Sequence[Spot]) -> Route:
    """The quadratic B-spline from the first spot to the last."""
    if len(controls) == 2:
        return controls
    joints = [controls[0], *(point_at(p, 0.5) for p in pairwise(controls[1:-1])), controls[-1]]
    route = [controls[0]]
    for (a, b), control in zip(pairwise(joints), controls[1:-1], strict=True):
        route += point_at((a, control), 2 / 3), point_at((b, control), 2 / 3), b
    return route


def _stays_out(path: Sequence[Spot], outline: Outline) -> bool:
    """Its two ends may lie on the outline."""
    inner = [point_at(path[:2], 0.01), *path[1:-1], point_at(path[-2:], 0.99)]
    return all(outline.gap_to(a, b) > 0 for a, b in pairwise(inner))
