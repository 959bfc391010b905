"""Splits a graph into the parts that are drawn apart, and sets their drawings side by side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import ceil, floor

from ...geometry.metrics import at_origin
from ...geometry.packing import packed
from ...graphs.traversal import components, restricted
from ...options import runs_across
from ...problem import Flow, Point
from ..boxes.draft import WINDOW, Draft, Size
from ..phases import turning
from .hierarchy import Hierarchy

_PART_GAP = 5
"""Units between two parts."""


class Part:
    """Vertices that edges, a shared row or a group hold together. Its draft runs down."""

    def __init__(self, vertices: Sequence[int], draft: Draft, flow: Flow) -> None:
        self.vertices, self.draft, self.hierarchy = vertices, draft, Hierarchy(flow)
        self.has_rows = True
        """False if it is too large for them."""
        self.drawing: list[Point] = []
        """The points of its best valid drawing, with y up, and then two corners of their frame."""

    @property
    def points(self) -> list[Point]:
        """The best drawing as the draft has it."""
        return [(x, -y) for x, y in self.drawing[:-2]]

    def keep(self) -> None:
        """Take the draft as it is for the part's drawing."""
        left, top, right, bottom = self.draft.frame()
        corners = (floor(left), floor(top)), (ceil(right), ceil(bottom))
        self.drawing = [(x, -y) for x, y in (*self.draft.points, *corners)]


def window_for(flow: Flow) -> Size:
    return (WINDOW[1], WINDOW[0]) if runs_across(flow.direction) else WINDOW


def parts_of(draft: Draft, flow: Flow) -> list[Part]:
    """The parts, in the order of their first vertices."""
    ties = [list(ring) for ring in flow.neighbours]
    members: dict[int, list[int]] = {}
    for v, group in flow.groups.items():
        members.setdefault(group, []).append(v)
    for together in (*flow.same_rank, *members.values()):
        for u, v in pairwise(together):
            ties[u].append(v)
            ties[v].append(u)
    kinds, parts = [set(flow.arcs), flow.hidden_arcs, set(flow.written), set(flow.opposite)], []
    for vertices in map(sorted, components(ties)):
        index = {v: i for i, v in enumerate(vertices)}
        pairs = [(u, v) for u in vertices for v in flow.neighbours[u]]
        arcs, hidden, written, opposite = (
            [(index[u], index[v]) for u, v in pairs if (u, v) in kind] for kind in kinds
        )
        within = replace(
            flow,
            arcs=arcs,
            neighbours=restricted(flow.neighbours, vertices),
            hidden_arcs=frozenset(hidden),
            written=written,
            opposite=opposite,
            root=None if flow.root is None else index.get(flow.root),
            root_is_chosen=flow.root_is_chosen and flow.root in index,
            start_mark=None if flow.start_mark is None else index.get(flow.start_mark),
            same_rank=[[index[v] for v in row] for row in flow.same_rank if index.keys() & row],
            groups={index[v]: flow.groups[v] for v in vertices if v in flow.groups},
            sides={index[v]: flow.sides[v] for v in vertices if v in flow.sides},
        )
        parts.append(Part(vertices, draft.part(vertices), within))
    return parts


def assembled(parts: Sequence[Part], flow: Flow) -> list[Point]:
    """The parts' drawings as one, turned to run in the flow's direction."""
    n, (wide, high) = len(flow.neighbours), window_for(flow)
    points = packed(
        [[*part.vertices, n + 2 * i, n + 2 * i + 1] for i, part in enumerate(parts)],
        [part.drawing for part in parts] if flow.root is None else _root_on_top(parts, flow.root),
        ceil(_PART_GAP * parts[0].draft.unit),
        wide / high,
    )
    return at_origin(turned(points[:n], flow))


def _root_on_top(parts: Sequence[Part], root: int) -> list[list[Point]]:
    """The drawings, in frames that are packed with the root's part first, and first rows level.

    So all frames reach equally far above their first rows, and the root's is the tallest.
    """
    firsts = [max(y for _, y in part.drawing[:-2]) for part in parts]
    above = max(part.drawing[-2][1] - y for part, y in zip(parts, firsts, strict=True))
    below = max(y - part.drawing[-1][1] for part, y in zip(parts, firsts, strict=True))
    return [
        [*points, (left, y + above), (right, y - below - 1 if root in part.vertices else bottom)]
        for part, y in zip(parts, firsts, strict=True)
        for *points, (left, _), (right, bottom) in [part.drawing]
    ]


def turned(points: Sequence[Point], flow: Flow) -> list[Point]:
    """With y up, as a part's drawing has it."""
    flipped = (turning.turned((x, -y), flow.direction or "down") for x, y in points)
    return [(x, -y) for x, y in flipped]


def turned_back(point: Point, flow: Flow) -> Point:
    x, y = turning.turned_back((point[0], -point[1]), flow.direction or "down")
    return x, -y
