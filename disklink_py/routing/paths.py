"""The search for one edge's route: a single bend, then A* round the obstacles, then small moves."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from heapq import heappop, heappush
from itertools import product
from math import ceil, dist, inf

from ..geometry.predicates import Point
from .obstacles import Obstacle
from .trip import Trip

_SHARES = 0.5, 0.3, 0.7, 0.15, 0.85, 0.05, 0.95
"""Where along the edge a single bend is tried."""
_WIDENING = 1.5
_WIDEST = 0.6
"""It is tried further and further out by the first, up to the second share of the length."""
_LEAST_WIDEST = 4
"""Beside a short edge it is still tried this many units out."""
_RINGS = 1, 2, 0.5, 3, 0
"""How far off an obstacle's corner a bend may stand, in gaps. The first free place is taken."""
_LEAST_TO_COMPARE = 60
"""With less work than this, the search settles for the first good route."""
_TO_FIND = 3000
"""The pieces that a search for any route may price."""
_GREED = 8
"""How many times over a search for any route counts the way that is left, to get there soon."""
_LAST_RINGS, _ALONG_A_SIDE = (0, 1, 2, 4, 6, 8), 7
"""The last resort tries places this many gaps from an obstacle, and so many on each side."""
_STEPS = 2, 1, 0.5
"""The moves that a bend tries, in gaps."""
_MOST_ROUNDS = 3


def best_line(trip: Trip, work: int, hurries: bool = False) -> list[Point] | None:
    """A cheap legal line from the trip's start to its end, or None if none was found.

    The search for the cheapest may price so many pieces as `work` says. If it `hurries`, so may
    that for any route, and there is no last resort.
    """
    if trip.is_hopeless:
        return None
    is_rough = work < _LEAST_TO_COMPARE
    line = _with_one_bend(trip, _SHARES[:3] if is_rough else _SHARES)
    corners = cache(partial(_corners, trip))
    if not is_rough:
        line = _round_obstacles(trip, corners, 1, work, trip.cost(line) if line else inf) or line
    if not line or any(map(trip.runs_back, line, line[1:])):
        enough, most = trip.cost(line) if line else inf, work if hurries else _TO_FIND
        line = _round_obstacles(trip, corners, _GREED, most, enough) or line
    if not line and not hurries:
        line = _round_obstacles(trip, cache(partial(_all_round, trip)), _GREED, _TO_FIND)
    return line and _polished(trip, line)


def _with_one_bend(trip: Trip, shares: Sequence[float]) -> list[Point] | None:
    (ax, ay), (bx, by) = start, end = trip.start, trip.end
    length = dist(start, end) or 1
    best, least, aside = None, inf, trip.obstacles.scale.unit
    widest = max(_WIDEST * length, _LEAST_WIDEST * aside)
    while aside <= widest:
        for share, out in product(shares, (aside / length, -aside / length)):
            x, y = share * (bx - ax) - out * (by - ay), share * (by - ay) + out * (bx - ax)
            line = [start, (ax + round(x), ay + round(y)), end]
            if (cost := trip.cost(line, least)) < least:
                best, least = line, cost
        aside *= _WIDENING
    return best


def _round_obstacles(
    trip: Trip,
    bends_at: Callable[[Obstacle], list[Point]],
    greed: float,
    work: int,
    enough: float = inf,
) -> list[Point] | None:
    """A* that prices a piece only when it is next in line. It gives up after so much `work`.

    From each bend it heads for the end. Whatever is in a piece's way adds the places round it as
    further aims, also for the bend before, as in Theta*. So it meets only obstacles that matter.
    """
    start, end, limit = trip.start, trip.end, trip.work + work
    reached: dict[Point, tuple[float, Point]] = {start: (0, start)}
    queue: list[tuple[float, bool, Point, Point]] = []
    tried: set[tuple[Point, Point]] = set()

    def enqueue(a: Point, b: Point, cost: float, is_priced: bool) -> None:
        known, rest = reached[a][0] + cost, trip.least(b, end)
        if known + rest < enough:
            heappush(queue, (known + greed * rest, is_priced, a, b))

    def aim(a: Point, b: Point) -> None:
        if b not in reached and (a, b) not in tried:
            tried.add((a, b))
            enqueue(a, b, trip.least(a, b) + trip.bend(b), False)

    aim(start, end)
    while queue and end not in reached and trip.work < limit:
        _, is_priced, a, b = heappop(queue)
        if b in reached:
            continue
        cost, obstacle = trip.piece(a, b)
        if is_priced:
            reached[b] = reached[a][0] + cost + trip.bend(b), a
            aim(b, end)
            continue
        enqueue(a, b, cost + trip.bend(b), True)
        for bend in bends_at(obstacle) if obstacle else ():
            aim(a, bend)
            aim(reached[a][1], bend)
    if end not in reached:
        return None
    line = [end]
    while line[-1] != start:
        line.append(reached[line[-1]][1])
    return line[::-1]


def _corners(trip: Trip, obstacle: Obstacle) -> list[Point]:
    """One place for a bend off each corner."""
    corners = []
    for right, up in product((1, -1), repeat=2):
        best, least = None, inf
        for ring in _RINGS:
            wide, high = _half_sides(trip, obstacle, ring)
            point = obstacle.x + right * wide, obstacle.y + up * high
            if trip.bend(point) < least and point != trip.end:
                best, least = point, trip.bend(point)
            if trip.bend(point) == trip.least_bend(point):
                break
        corners += [best] if best else []
    return corners


def _all_round(trip: Trip, obstacle: Obstacle) -> list[Point]:
    """Places along all sides, near and far. Round a small disk they are all the grid points."""
    points = set()
    for ring in _LAST_RINGS:
        wide, high = _half_sides(trip, obstacle, ring)
        for i, side in product(range(_ALONG_A_SIDE), (1, -1)):
            share = 2 * i / (_ALONG_A_SIDE - 1) - 1
            points.add((obstacle.x + round(share * wide), obstacle.y + side * high))
            points.add((obstacle.x + side * wide, obstacle.y + round(share * high)))
    return sorted(points - {trip.end})


def _half_sides(trip: Trip, obstacle: Obstacle, ring: float) -> tuple[int, int]:
    out = ring * trip.obstacles.scale.gap + min(ring, 1) * trip.spread
    return ceil(obstacle.across + out), ceil(obstacle.up + out)


def _polished(trip: Trip, line: list[Point]) -> list[Point]:
    """The line after each small change that makes it cheaper."""
    steps = dict.fromkeys(ceil(step * trip.obstacles.scale.gap) for step in _STEPS)
    for step in steps:
        for _ in range(_MOST_ROUNDS):
            before, i = line, 1
            while i < len(line) - 1:
                line, i = _changed_at(trip, line, i, step), i + 1
            if line is before:
                break
    return line


def _changed_at(trip: Trip, line: list[Point], i: int, step: int) -> list[Point]:
    """The line with the best change to its i-th point and the next; itself if none gains."""
    best, least = line, trip.cost(line[i - 1 : i + 3])
    for middle in _variants(line[i - 1 : i + 3], step):
        if (cost := trip.cost(middle, least)) < least:
            best, least = [*line[: i - 1], *middle, *line[i + 3 :]], cost
    return best


def _variants(part: list[Point], step: int) -> Iterator[list[Point]]:
    """Its first bend dropped, merged with the next where the outer pieces would meet, or moved."""
    a, (x, y), *rest = part
    yield [a, *rest]
    if len(rest) == 2:
        (cx, cy), d = rest
        ux, uy, vx, vy = x - a[0], y - a[1], cx - d[0], cy - d[1]
        if turn := ux * vy - uy * vx:
            share = ((cx - x) * vy - (cy - y) * vx) / turn
            yield [a, (x + round(share * ux), y + round(share * uy)), d]
    for dx, dy in ((step, 0), (-step, 0), (0, step), (0, -step)):
        yield [a, (x + dx, y + dy), *rest]
