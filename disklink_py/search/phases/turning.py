"""Rows are set out as if the flow ran down, and then turned. Here y points down."""

from __future__ import annotations

from ...geometry.predicates import Point

_TURNS = {"down": (1, 0, 0, 1), "up": (1, 0, 0, -1), "right": (0, 1, 1, 0), "left": (0, -1, 1, 0)}
"""The left side of the flow stays left, or comes to be on top."""


def turned(point: Point, direction: str) -> Point:
    a, b, c, d = _TURNS[direction]
    return a * point[0] + b * point[1], c * point[0] + d * point[1]


def turned_back(point: Point, direction: str) -> Point:
    a, b, c, d = _TURNS[direction]
    return a * point[0] + c * point[1], b * point[0] + d * point[1]
