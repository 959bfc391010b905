"""Room for the titles of open frames: a stretch of the picture's top side that no edge crosses.

Where the flow runs down or up, the stretch lies between two items of the frame's end row. Where it
runs sideways, it lies along the frame's left wall, between the places where edges cross that.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...geometry.frames import PADDING, TITLE_INDENT, TITLE_MARGIN
from ...options import runs_across
from .brief import Part
from .items import Items
from .layers import Layers
from .nested_order import Wall

_TOP_SIDE = {"down": 1, "up": 3, "right": 0, "left": 0}
"""The index in a rectangle of the side that is on top in the picture."""


class Stretch(NamedTuple):
    """Between two items, each with what the title must keep clear of its x."""

    first: int
    after_first: int
    last: int
    before_last: int


def padding(part: Part, frame: int, side: int) -> int:
    """From a side of a frame to what it holds. Sides are numbered as in a rectangle."""
    spec = part.specs[frame]
    if spec.title and side == _TOP_SIDE[part.direction]:
        return spec.title[1] + 2 * TITLE_MARGIN
    return PADDING if spec.is_visible else 1


def stretches(items: Items, frame: int) -> list[Stretch]:
    """For a flow that runs down or up, from left to right."""
    layers = items.layers
    step = -1 if items.part.direction == "down" else 1
    row = layers.rows[layers.spans[frame][step > 0]]
    stops = []
    for v in row:
        if v in layers.walls and layers.walls[v].frame == frame:
            stops.append((v, TITLE_INDENT))
        elif (
            (v, step) in items.joints and frame in layers.nests[v] and layers.ports.get(v) != frame
        ):
            spread = max(items.part.links[e].spread for e, _ in items.joints[v, step])
            stops.append((v, items.pin_reach(v, step) + spread + TITLE_MARGIN))
    return [Stretch(*first, *last) for first, last in pairwise(stops)]


def title_gaps(items: Items, gaps: Sequence[Sequence[int]]) -> Iterator[tuple[int, int, int]]:
    """Two items and their least distance, given those of neighbours in each row.

    Each title takes the stretch that needs the least widening, and of several the one that
    lies furthest out in the picture, since edges mostly come from its middle.
    """
    layers, part = items.layers, items.part
    for f in () if runs_across(part.direction) else part.frames:
        if title := part.specs[f].title:
            own = stretches(items, f)
            tight = list(accumulate(gaps[layers.row_of[own[0].first]]))
            needs = [(a, b, after + title[0] + before) for a, after, b, before in own]
            lacks = [
                least - tight[layers.place[b]] + tight[layers.place[a]] for a, b, least in needs
            ]
            row = layers.rows[layers.row_of[own[0].first]]
            is_right = layers.place[own[0].first] > len(row) - 1 - layers.place[own[-1].last]
            order = range(len(needs))[:: -1 if is_right else 1]
            yield needs[min(order, key=lambda i: max(lacks[i], 0))]


def wall_crossings(layers: Layers) -> dict[int, list[int]]:
    """For each open frame, the rows after which an edge crosses its left wall."""
    crossed: dict[int, list[int]] = {f: [] for f in layers.spans}
    for r, row in enumerate(layers.rows if layers.walls else ()):
        ends = [[layers.place[w] for w in layers.downs[v]] for v in row]
        furthest = list(accumulate((max(own, default=-1) for own in ends), max))
        nearest = list(
            accumulate((min(own, default=len(layers.place)) for own in ends[::-1]), min)
        )[::-1]
        for i, v in enumerate(row):
            wall = layers.walls.get(v, Wall(0, 0))
            if wall.side < 0 and ends[i] and (furthest[i] > ends[i][0] or nearest[i] < ends[i][0]):
                crossed[wall.frame].append(r)
    return crossed
