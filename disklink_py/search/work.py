"""Work in slices: inner loops only pause, and one place turns the pauses into progress reports."""

from __future__ import annotations

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from ..problem import Layout, Progress, Search

T = TypeVar("T")
Work: TypeAlias = Generator[None, None, T]
"""A computation that yields every few milliseconds and returns its result."""

EFFORT_FACTOR = {"quick": 0.25, "normal": 1.0, "thorough": 5.0}
"""How much work each effort buys. Budgets count sweeps and moves, never seconds."""


@dataclass
class Status:
    """What a search wants said at its next pause."""

    stage: str = "starting"
    fraction: float = 0.0
    best: Layout | None = None
    spare: Callable[[], Layout] | None = None


def reported(work: Work[Layout], status: Status) -> Search:
    """Run `work`, and report `status` at each pause. A layout is reported only once."""
    told = None
    while True:
        try:
            next(work)
        except StopIteration as end:
            layout: Layout = end.value
            return layout
        news = None if status.best is told else status.best
        told = status.best
        yield Progress(status.fraction, status.stage, news, status.spare)


def staged(work: Work[T], status: Status, stage: str, until: float) -> Work[T]:
    """Run `work` as a named stage, while the progress creeps towards the fraction `until`."""
    status.stage, start, pauses = stage, status.fraction, 0
    while True:
        try:
            next(work)
        except StopIteration as end:
            status.fraction = until
            result: T = end.value
            return result
        pauses += 1
        status.fraction = start + (until - start) * pauses / (pauses + 120)
        yield
