"""A k-d tree that finds the vertices near an edge, however long the edge or sparse the grid."""

from __future__ import annotations

from dataclasses import dataclass
from math import isqrt
from typing import TypeAlias

from .budget import Budget
from .predicates import Edges, Points

Box: TypeAlias = tuple[int, int, int, int]
"""Least x, least y, greatest x, greatest y."""

LEAF_SIZE = 12


@dataclass(slots=True)
class _Node:
    parent: _Node | None
    cell: Box
    """Every point strictly inside the cell belongs to this node."""
    box: Box = (0, 0, 0, 0)
    """The bounding box of the node's own points."""
    children: tuple[_Node, ...] = ()
    members: tuple[tuple[int, int, int], ...] = ()


class PointTree:
    """The vertices of a drawing, indexed for questions about its edges."""

    def __init__(
        self, points: Points, edges: Edges, budget: Budget | None = None, count: int | None = None
    ) -> None:
        """Given a `count`, only the first so many points are found. The rest only end edges."""
        self._points = points
        self._budget = budget or Budget()
        self._budget.spend(len(points) * len(points).bit_length() // 2 + len(edges))
        self._leaf_of: dict[int, _Node] = {}
        if indexed := points[:count]:
            # Cells shaped like the average edge are crossed least, in stretched drawings too.
            run = 1 + sum(abs(points[u][0] - points[v][0]) for u, v in edges)
            rise = 1 + sum(abs(points[u][1] - points[v][1]) for u, v in edges)
            self._build(indexed, run, rise)

    def _build(self, points: Points, run: int, rise: int) -> None:
        xs, ys = [p[0] for p in points], [p[1] for p in points]
        root = _Node(None, (min(xs) - 1, min(ys) - 1, max(xs) + 1, max(ys) + 1))
        self._limits = (min(xs), min(ys), max(xs), max(ys))
        pending = [(root, list(range(len(xs))))]
        while pending:
            node, members = pending.pop()
            own_xs, own_ys = [xs[v] for v in members], [ys[v] for v in members]
            x0, y0, x1, y1 = node.box = min(own_xs), min(own_ys), max(own_xs), max(own_ys)
            if len(members) <= LEAF_SIZE:
                node.members = tuple(zip(own_xs, own_ys, members, strict=True))
                self._leaf_of.update(dict.fromkeys(members, node))
                continue
            by_x = (x1 - x0) * rise >= (y1 - y0) * run
            keys = xs if by_x else ys
            members.sort(key=keys.__getitem__)
            half = len(members) // 2
            low_end, high_start = keys[members[half]], keys[members[half - 1]]
            left, bottom, right, top = node.cell
            if by_x:
                cells = (left, bottom, low_end, top), (high_start, bottom, right, top)
            else:
                cells = (left, bottom, right, low_end), (left, high_start, right, top)
            node.children = low, high = _Node(node, cells[0]), _Node(node, cells[1])
            pending += (low, members[:half]), (high, members[half:])

    def near(self, u: int, v: int, above: int, below: int) -> list[int]:
        """Every other vertex within distance √(above / below) of the edge uv, and few more."""
        (ax, ay), (bx, by) = self._points[u], self._points[v]
        length = (bx - ax) ** 2 + (by - ay) ** 2
        return self._search(u, v, isqrt(above // below), isqrt(above * length // below))

    def in_box(self, u: int, v: int) -> list[int]:
        """Every other vertex in the closed bounding box of the edge uv."""
        (ax, ay), (bx, by) = self._points[u], self._points[v]
        return self._search(u, v, 0, abs((bx - ax) * (by - ay)))

    def _search(self, u: int, v: int, pad: int, margin: int) -> list[int]:
        """The points p of the edge's box, widened by `pad`, with |(b − a) × (p − a)| ≤ margin."""
        (ax, ay), (bx, by) = self._points[u], self._points[v]
        if ax > bx:
            ax, ay, bx, by = bx, by, ax, ay
        dx, dy = bx - ax, by - ay
        left, bottom, right, top = ax - pad, min(ay, by) - pad, bx + pad, max(ay, by) + pad
        least, most = dx * ay - dy * ax - margin, dx * ay - dy * ax + margin

        found: list[int] = []
        work = 12
        pending = [self._enclosing(min(u, v), (left, bottom, right, top))]
        while pending:
            node = pending.pop()
            work += 1
            x0, y0, x1, y1 = node.box
            if x0 > right or x1 < left or y0 > top or y1 < bottom:
                continue
            if dy < 0:
                x0, x1 = x1, x0
            if dx * y0 - dy * x1 > most or dx * y1 - dy * x0 < least:
                continue
            if node.children:
                pending += node.children
                continue
            work += 3
            for x, y, w in node.members:
                if (
                    left <= x <= right
                    and bottom <= y <= top
                    and least <= dx * y - dy * x <= most
                    and u != w != v
                ):
                    found.append(w)
        self._budget.spend(work + 2 * len(found))
        return found

    def _enclosing(self, start: int, box: Box) -> _Node:
        """The lowest node over a vertex that has all points of a box: short edges stay local."""
        node, limits = self._leaf_of.get(start) or self._leaf_of[0], self._limits
        left, bottom = max(box[0], limits[0]), max(box[1], limits[1])
        right, top = min(box[2], limits[2]), min(box[3], limits[3])
        while node.parent is not None:
            x0, y0, x1, y1 = node.cell
            if x0 < left and right < x1 and y0 < bottom and top < y1:
                break
            node = node.parent
        return node
