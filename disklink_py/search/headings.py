"""Keeps the arcs of a picture pointing the way they did, along its flow."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf

from ..problem import Problem
from ..routing.flow import flow_way

_MOST_ALONG = 1 / 2
"""A drag may have turned a few arcs, so a bare majority makes a flow."""


class Headings:
    """Each arc that is level may come to point with the flow, and any other keeps its side."""

    def __init__(self, problem: Problem, wishes: Sequence[complex | None]) -> None:
        points = {v: (round(z.real), round(z.imag)) for v, z in enumerate(wishes) if z is not None}
        arcs = [(u, v) for u, v in problem.arcs if u in points and v in points]
        flow = flow_way(points, arcs, _MOST_ALONG)
        self.axis = axis = flow.axis if flow else 0
        self.steps: list[tuple[int, int, int]] = []
        """Two vertices, and the least by which the second lies beyond the first on the axis."""
        self._below: dict[int, list[tuple[int, int]]] = {}
        self._above: dict[int, list[tuple[int, int]]] = {}
        if flow is None:
            return
        for u, v in arcs:
            step = points[v][axis] - points[u][axis]
            low, high = (u, v) if (step or flow.sign) > 0 else (v, u)
            # Between boxes that lie side by side, an arc no longer seems to point along the flow.
            clear = problem.boxes[u][axis] + problem.boxes[v][axis] if problem.boxes else 1
            self.steps.append((low, high, least := min(abs(step), clear)))
            self._below.setdefault(high, []).append((low, least))
            self._above.setdefault(low, []).append((high, least))

    def range_of(self, v: int, place: Callable[[int], float]) -> tuple[float, float]:
        """Where a vertex may go on the axis, given the `place` of each. It may always stay."""
        low = max((place(u) + least for u, least in self._below.get(v, ())), default=-inf)
        high = min((place(u) - least for u, least in self._above.get(v, ())), default=inf)
        return min(low, place(v)), max(high, place(v))
