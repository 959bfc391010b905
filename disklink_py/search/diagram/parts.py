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
from ..phases.turning import turned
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

_REINSERTING, _MOST_REINSERTED = 0.6, 1_000
"""The share of the work that is for reinserting nodes. With more edges, sweeps gain more."""
_DETOUR_WORK = 200
"""For each item: what untangling the ways round frames may take."""
_MOST_PLACED, _PLACED_ITEMS = 4, 500
"""So many orders are placed and compared, as long as they have no more items in all."""
_FONT_WEIGHT, _LENGTH_WEIGHT = 1.5, 0.7
"""What a large font and short edges count beside few crossings, all as logarithms."""
_TEXT_ORDER = 0.15
"""Another order must be so much better than the first, which at a tie is the text's own."""


def routed(part: Part, ranker: Ranker, work: int, rng: Random) -> Work[Routes]:
    """The best of a few orders. `work` is for finding those."""
    orders = yield from _orders(part, ranker, work, rng)
    attempts = []
    for layers in orders[: max(1, min(_MOST_PLACED, _PLACED_ITEMS // len(orders[0].place)))]:
        attempts.append((yield from _placed(layers, ranker)))
    best = attempts[0]
    if attempts[1:]:
        best = min(attempts, key=lambda own: _badness(own) + _TEXT_ORDER * (own is not attempts[0]))
    yield from tauten(best)
    return best


def _orders(part: Part, ranker: Ranker, work: int, rng: Random) -> Work[list[Layers]]:
    """Different ones, with the fewest crossings first."""
    kept = 0 if len(part.edges) > _MOST_REINSERTED else int(work * _REINSERTING)
    budget = Budget(work - kept)
    layers_of = partial(Layers, part, ranker.sideways, budget)
    distinct: dict[object, Layers] = {}
    for order in (yield from best_orders(ranker.ranks, layers_of, budget, rng, not part.frames)):
        distinct.setdefault((*order.rank, *map(tuple, order.rows)), order)
    orders = list(distinct.values())
    budget.left += kept
    for order in distinct.values() if kept and orders[0].crossings else ():
        if budget.lasts:
            yield from reinsert(better := order.copy(), ranker.pinned, budget)
            orders += [better] * (better.crossings < order.crossings)
    budget.left = _DETOUR_WORK * len(orders[0].place)
    return sorted(orders, key=lambda order: order.crossings)


def _placed(layers: Layers, ranker: Ranker) -> Work[Routes]:
    yield from add_detours(layers)
    layers.follow_text()
    stagger(layers)
    yield
    items = Items(layers)
    heights = Heights(items)
    yield
    xs = yield from columns(items, ranker.falls, ranker.sideways, heights.total)
    pins, rows = items.pins(xs), [row for row in layers.rows if row]
    left = min(xs[row[0]] - items.lefts[row[0]] for row in rows)
    heights.spread(pins, max(xs[row[-1]] + items.rights[row[-1]] for row in rows) - left)
    yield
    return Routes(items, xs, pins, heights)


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
