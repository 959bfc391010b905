"""One part through all phases: orient, rank, order, place and route."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from itertools import pairwise
from math import dist, log
from random import Random

from ...geometry.budget import Budget
from ...geometry.frames import corners_of, span_of
from ...geometry.predicates import Point
from ..phases.ordering import best_orders
from ..work import Work
from .brief import Part
from .columns import columns
from .detours import add_detours
from .figures import Figure, zoom_of
from .heights import Heights
from .items import Items
from .layers import Layers
from .ranks import Ranker
from .reinsertion import reinsert
from .routes import Routes
from .staggering import stagger
from .tautening import tauten

_MOST_PLACED = 4
"""Orders that are taken to the end and compared, as long as they have few items."""
_SWEEPING = float(__import__("os").environ.get("SW", 0.4))
_PLACED_ITEMS = 500
_FONT_WEIGHT, _LENGTH_WEIGHT = 1.5, 0.7
"""What a large font and short edges count beside few crossings, all as logarithms."""
_TEXT_ORDER = 0.04
"""The text's own order wins unless another is better by so much."""

TURNS = {"down": (1, 0, 0, 1), "up": (1, 0, 0, -1), "right": (0, 1, 1, 0), "left": (0, -1, 1, 0)}
"""From a flow that runs down to each direction, with y down. Its left side is left, or on top."""


def turned(point: Point, direction: str) -> Point:
    a, b, c, d = TURNS[direction]
    return a * point[0] + b * point[1], c * point[0] + d * point[1]


def turned_back(point: Point, direction: str) -> Point:
    a, b, c, d = TURNS[direction]
    return a * point[0] + c * point[1], b * point[0] + d * point[1]


def routed(part: Part, ranker: Ranker, budget: Budget, rng: Random) -> Work[Routes]:
    """The best of a few orders."""
    tries = _MOST_PLACED if budget.lasts else 1
    allowed = budget.left
    swept = budget.left = int(allowed * _SWEEPING)
    layers_of = partial(Layers, part, ranker.sideways, budget)
    orders = yield from best_orders(ranker.ranks, layers_of, budget, rng)
    distinct = {(tuple(o.rank), tuple(map(tuple, o.rows))): o for o in reversed(orders)}
    orders = [order for order in orders if order in distinct.values()]
    budget.left = allowed - swept + budget.left
    for layers in orders[:] if orders[0].crossings and not part.known else ():
        if budget.lasts:
            yield from reinsert(better := layers.copy(), ranker.pinned, budget)
            orders.append(better)
    orders.sort(key=lambda order: order.crossings)
    attempts = []
    for layers in orders[: max(1, min(tries, _PLACED_ITEMS // len(orders[0].place)))]:
        budget.left = max(budget.left, 50 * len(layers.place))
        yield from add_detours(layers)
        stagger(layers)
        items = Items(layers)
        heights = Heights(items)
        yield
        xs = yield from columns(items, ranker.falls, ranker.sideways, heights.total)
        pins, shown = items.pins(xs), [v for row in layers.rows for v in row]
        heights.spread(
            pins,
            max(xs[v] + items.rights[v] for v in shown)
            - min(xs[v] - items.lefts[v] for v in shown),
        )
        yield
        attempts.append(Routes(items, xs, pins, heights))
    best = (
        min(
            attempts,
            key=lambda routes: _badness(routes) + _TEXT_ORDER * (routes is not attempts[0]),
        )
        if attempts[1:]
        else attempts[0]
    )
    yield from tauten(best)
    return best


def _badness(routes: Routes) -> float:
    left, top, right, bottom = routes.bounds()
    lines = (routes.line_of(leg) for legs in routes.legs.values() for leg in legs)
    length = sum(dist(a, b) for line in lines for a, b in pairwise(line))
    zoom = zoom_of((right - left, bottom - top), routes.part.window)
    return (
        log(routes.layers.crossings + 2)
        + _FONT_WEIGHT * log(zoom)
        + _LENGTH_WEIGHT * log(length + 1)
    )


def figure_of(routes: Routes, closed: Mapping[int, Figure]) -> Figure:
    """The part, turned to run in its direction, with the figures of its closed frames in place."""
    part = routes.part
    left, top, right, bottom = span_of(
        turned(c, part.direction) for c in corners_of(routes.bounds())
    )

    def move(point: Point) -> Point:
        x, y = turned(point, part.direction)
        return x - left, y - top

    points = {node.key: routes.centres[v] for v, node in enumerate(part.nodes) if node.core}
    figure = Figure((right - left, bottom - top))
    figure.add(
        Figure((0, 0), points, routes.bends(), routes.frames, routes.titles, routes.values), move
    )
    for node, box in zip(part.nodes, routes.boxes, strict=True):
        if node.key in closed:
            figure.put(closed[node.key], *span_of(map(move, corners_of(box)))[:2])
    return figure
