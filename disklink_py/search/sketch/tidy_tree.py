"""Tidy trees, after Reingold and Tilford (1981), for vertices of any width.

Each subtree is drawn once and then moved as a whole, as near to its siblings as their outlines
allow. Outlines are linked lists that share their tails, so it all takes linear time.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import ceil
from typing import TypeAlias

_Outline: TypeAlias = "tuple[float, _Outline] | None"
"""How far one side of a subtree reaches out in its top row, and then in each lower row how much
further than in the row above."""


def tidy_xs(
    roots: Sequence[int],
    children: Sequence[Sequence[int]],
    reaches: Sequence[float],
    sides: Mapping[int, int],
    cousin_gap: float = 0,
) -> list[int]:
    """Each vertex's x, with the first root at 0 and each parent midway over its outer children.

    No two trees reach over each other, so each may have rows of its own.
    `reaches` is half the room that each vertex takes in its row. A lone child with an entry in
    `sides` stands left of its parent for −1, and right for 1.
    """
    order = list(roots)
    for v in order:
        order += children[v]
    offset = [0] * len(children)
    outlines: dict[int, tuple[_Outline, _Outline]] = {}
    for v in reversed(order):
        own = children[v]
        lefts, rights = [outlines[c][0] for c in own], [outlines.pop(c)[1] for c in own]
        # Packed from either end, small subtrees would cling to that end. The mean spreads them.
        forward = _packed(lefts, rights, cousin_gap)
        backward = _packed(rights[::-1], lefts[::-1], cousin_gap)[::-1]
        for c, a, b in zip(own, forward, backward, strict=True):
            offset[c] = (a - b + (backward[0] - forward[-1]) // 2) // 2
        if len(own) == 1:
            offset[own[0]] = sides.get(own[0], 0) * ceil(reaches[own[0]])
        left = right = None
        for c, outline in zip(own, rights, strict=True):
            right = _overlaid(_shifted(outline, offset[c] - reaches[v]), right)
        for c, outline in zip(own[::-1], lefts[::-1], strict=True):
            left = _overlaid(_shifted(outline, -offset[c] - reaches[v]), left)
        outlines[v] = (reaches[v], left), (reaches[v], right)
    for a, b in pairwise(roots):
        offset[b] = offset[a] + ceil(_reach(outlines[a][1]) + cousin_gap + _reach(outlines[b][0]))
    for v in order:
        for c in children[v]:
            offset[c] += offset[v]
    return offset


def _packed(
    facing: Sequence[_Outline], trailing: Sequence[_Outline], cousin_gap: float
) -> list[int]:
    """The place of each subtree when each is pushed against those before it.

    All but the last are at even distances, so that a parent can stand exactly between two.
    """
    places: list[int] = []
    wall: _Outline = None
    for front, back in zip(facing, trailing, strict=True):
        place, apart, gap, rest = 0, 0.0, 0.0, wall
        while rest and front:
            apart += rest[0] + front[0]
            place = max(place, ceil(apart + gap))
            rest, front, gap = rest[1], front[1], cousin_gap
        places.append(place + (place % 2 if len(facing) == 2 else 0))
        wall = _overlaid(_shifted(back, places[-1]), wall)
    return places


def _reach(outline: _Outline) -> float:
    most = reach = 0.0
    while outline:
        reach, outline = reach + outline[0], outline[1]
        most = max(most, reach)
    return most


def _shifted(outline: _Outline, by: float) -> _Outline:
    return outline and (outline[0] + by, outline[1])


def _overlaid(outer: _Outline, inner: _Outline) -> _Outline:
    """`outer` as far down as it goes, and then `inner`."""
    steps, rest, ahead = [], outer, 0.0
    while rest and inner:
        steps.append(rest[0])
        ahead += inner[0] - rest[0]
        rest, inner = rest[1], inner[1]
    if not inner:
        return outer
    joined = _shifted(inner, ahead)
    for step in reversed(steps):
        joined = step, joined
    return joined
