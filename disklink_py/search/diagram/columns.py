"""Place, across the flow: each item's x, such that edges run as nearly along the flow as they can.

This is ranking once more, sideways (Gansner, Koutsofios, North and Vo, 1993, section 4). Of equally
good places each column takes the middle one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise, starmap

from ...geometry.predicates import Edge
from ..phases.ranking import Drop, highest_ranks, middle_ranks, wish
from ..work import Work
from .gaps import PACKINGS, gaps_of
from .items import Items
from .lanes import columns_of, straight_links
from .pulls import Pull, Pulls
from .relaxing import relaxed
from .spacing import HEAD_STUB
from .titles import title_gaps

_FIRST, _LAST = 0, 1
"""Two columns that stand before all others, and after them."""
_FRAME, _FRAME_EDGE = 7, 2
"""What a unit of a frame's width costs, or else for each edge that reaches it from outside."""
_SIDEWAYS, _KEPT = 20, 5
"""The same for an edge that runs against its frame's own direction, and for a node's way from its
earlier place."""
_SLACK, _WORTH_CROWDING = 1.04, 1.1
"""A part that is too wide for its window may still be so much wider than it must: for straighter
edges, and for wider gaps."""
_MOST_SPRAWL = 1.4
"""Straight lanes may make a large part so much wider than its widest row, even if that is free."""
_CENTRINGS = 3
"""Each takes another solution, so a large part gets fewer. The last ones change little."""
_MOST_EXACT = 3_000
"""The network simplex method takes about half a second for so many drops."""


def columns(
    items: Items, falls: Mapping[int, Edge], sideways: Mapping[int, Edge], height: int
) -> Work[list[int]]:
    """The x of each item. `height` is about the part's, which tells how wide it may be for free."""
    part, layers, (wide, high) = items.part, items.layers, items.part.window
    free = int(wide * max(1, height / high))
    column, apart = yield from _packed(items, free / _SLACK)
    lowest = highest_ranks(max(column) + 1, apart) or []
    width, pulls = max(free, int(lowest[_LAST] * _SLACK)), Pulls(layers, falls)
    walls: dict[Edge, int] = {wall: column[v] for v, wall in layers.walls.items()}
    passing = Counter(layers.ports.values())
    for u, v in (part.brief.ends[e] for e in part.edges):
        passing.update(set(part.brief.nests[u]) ^ set(part.brief.nests[v]))
    frames = [
        Drop(walls[f, -1], walls[f, 1], 0, max(_FRAME, _FRAME_EDGE * passing[f]))
        for f in part.frames
    ]
    wishes = _wishes(pulls.all, column)
    yield
    if len(apart) + len(wishes) > _MOST_EXACT:
        owners = {column[v]: (walls[f, -1], walls[f, 1]) for v, f in layers.ports.items()}
        xs = yield from relaxed(apart, wishes, frames, owners, lowest, width)
        return [xs[c] for c in column]
    origin = len(lowest)
    drops = [*apart, *wishes, *frames, Drop(_FIRST, _LAST, 0, 1), Drop(_LAST, _FIRST, -width, 0)]
    drops += (wish(origin, column[part.index[key]], x, _KEPT) for key, (x, _) in part.known.items())
    for keys in sideways.values():
        if part.index.keys() >= set(keys):
            left, right = (part.index[key] for key in keys)
            least = items.rights[left] + items.lefts[right] + HEAD_STUB
            drops.append(Drop(column[left], column[right], least, 0, _SIDEWAYS))
    xs = middle_ranks(origin + bool(part.known), drops)
    count = min(
        len({layers.row_of[v] for v, _, _ in pulls.fans}), _CENTRINGS, _MOST_EXACT // len(drops) - 1
    )
    solved: list[Drop] = []
    for i in range(count):  # A fan's width is known only once those in it are centred.
        yield
        fans = pulls.fans[: -(-len(pulls.fans) * (i + 1) // count)]
        centring = _wishes(pulls.centring([xs[c] for c in column], fans), column)
        if centring != solved:
            xs, solved = middle_ranks(len(xs), drops + centring), centring
    return [xs[c] for c in column]


def _packed(items: Items, free: float) -> Work[tuple[list[int], list[Drop]]]:
    """Each item's column, and what keeps the columns apart.

    Where straight lanes would make some rows too wide, they may shift halfway through those.
    """
    rows, above = items.layers.rows, straight_links(items)
    widest = max(map(sum, gaps_of(items, PACKINGS[-1])))
    enough = max(
        min(free, max(items.part.window[0], widest * _MOST_SPRAWL)), widest * _WORTH_CROWDING
    )
    gaps = next(
        own for own in (gaps_of(items, p) for p in PACKINGS) if max(map(sum, own)) <= enough
    )
    column, breaks = columns_of(items, above, ()), set()

    def width(first: int, stop: int) -> int:
        numbers = {_FIRST: _FIRST, _LAST: _LAST}
        own = {
            v: numbers.setdefault(column[v], len(numbers)) for row in rows[first:stop] for v in row
        }
        return (highest_ranks(len(numbers), _apart(rows, range(first, stop), gaps, own, ())) or [])[
            _LAST
        ]

    stops = [r for r in range(len(rows) + 1) if r not in items.layers.bonded]
    enough, pending = max(enough, _SLACK * max(starmap(width, pairwise(stops)))), [stops]
    while pending:
        yield
        if width((own := pending.pop())[0], own[-1]) > enough:
            breaks.add(own[middle := len(own) // 2])
            pending += own[: middle + 1], own[middle:]
    column = columns_of(items, above, breaks)
    return column, _apart(rows, range(len(rows)), gaps, column, title_gaps(items, gaps))


def _apart(
    rows: Sequence[Sequence[int]],
    span: range,
    gaps: Sequence[Sequence[int]],
    column: Sequence[int] | Mapping[int, int],
    further: Iterable[tuple[int, int, int]],
) -> list[Drop]:
    least = {(column[a], column[b]): need for a, b, need in sorted(further, key=lambda own: own[2])}
    for r in span:
        order = pairwise([_FIRST, *(column[v] for v in rows[r]), _LAST])
        for pair, need in zip(order, gaps[r], strict=True):
            least[pair] = max(least.get(pair, 0), need)
    return [Drop(a, b, need, 0) for (a, b), need in least.items()]


def _wishes(pulls: Iterable[Pull], column: Sequence[int]) -> list[Drop]:
    weights: Counter[tuple[int, int, int]] = Counter()
    for a, b, weight, offset in pulls:
        if column[a] != column[b]:
            weights[min((column[a], column[b], offset), (column[b], column[a], -offset))] += weight
    return [wish(*key, weight) for key, weight in weights.items()]
