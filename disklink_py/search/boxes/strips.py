"""An index of boxes in level strips, which finds those near an edge or near another box."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter

from .draft import Body


class Strips:
    """Each strip has the boxes whose centres are about level, from left to right."""

    def __init__(self, bodies: Sequence[Body]) -> None:
        self._tallest = max(body.h for body in bodies)
        depth = 2 * min(body.h for body in bodies)
        in_order = sorted(bodies, key=attrgetter("x", "y", "w", "h"))
        self._rank = {body: rank for rank, body in enumerate(in_order)}.__getitem__
        grouped: dict[float, list[Body]] = {}
        for body in in_order:
            grouped.setdefault(body.y // depth, []).append(body)
        strips = [grouped[key] for key in sorted(grouped)]
        self._least_ys = [min(body.y for body in strip) for strip in strips]
        self._greatest_ys = [max(body.y for body in strip) for strip in strips]
        self._strips = [
            (
                min(body.y - body.h for body in strip),
                max(body.y + body.h for body in strip),
                max(body.w for body in strip),
                [body.x for body in strip],
                strip,
            )
            for strip in strips
        ]

    def along(
        self, ax: float, ay: float, bx: float, by: float, pad: float, further: int = 0
    ) -> list[Body]:
        """Every box within `pad` of a segment with ay ≤ by, and `further` more to each side."""
        found: list[Body] = []
        slope = (bx - ax) / (by - ay) if by > ay else 0
        for top, bottom, widest, xs, strip in self._between(ay - pad, by + pad):
            top, bottom = top - pad, bottom + pad
            if top < by and ay < bottom:
                left = ax + slope * (top - ay) if top > ay else ax
                right = ax + slope * (bottom - ay) if bottom < by else bx
                if left > right:
                    left, right = right, left
                start = bisect_left(xs, left - widest - pad) - further
                end = bisect_right(xs, right + widest + pad) + further
                found += strip[start if start > 0 else 0 : end]
        return found

    def right_of(self, body: Body, pad: float, further: int = 0) -> Iterator[Body]:
        """Every box within `pad` of this one whose centre is to its right, and `further` more."""
        x, y, w, h, rank = body.x, body.y, body.w, body.h, self._rank
        for top, bottom, widest, xs, strip in self._between(y - h - pad, y + h + pad):
            if top - pad < y + h and y - h < bottom + pad:
                end = bisect_right(xs, x + w + widest + pad) + further
                yield from strip[bisect_right(strip, rank(body), key=rank) : end]

    def count_between(self, top: float, bottom: float) -> int:
        return bisect_right(self._least_ys, bottom) - bisect_left(self._least_ys, top)

    def _between(
        self, top: float, bottom: float
    ) -> list[tuple[float, float, float, list[float], list[Body]]]:
        start = bisect_left(self._greatest_ys, top - self._tallest)
        return self._strips[start : bisect_right(self._least_ys, bottom + self._tallest)]
