"""Work in slices: inner loops only pause, and one place turns the pauses into progress reports."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import wraps
from itertools import count
from typing import Concatenate, Generic, ParamSpec, Protocol, TypeAlias, TypeVar

from ..problem import Layout, Progress, Search

T = TypeVar("T")
Work: TypeAlias = Generator[None, None, T]
"""A computation that yields every few milliseconds and returns its result."""

_PAUSES_TO_HALFWAY = 120
"""A stage does not know how long it will take. This many pauses are about half a second."""


@dataclass
class Status:
    """What a search wants said at its next pause."""

    stage: str = "starting"
    fraction: float = 0.0
    best: Layout | None = None
    fallback: Callable[[], Layout] | None = None


class Run(Generic[T]):
    """Work as a loop over its pauses, which may be left and taken up again."""

    result: T
    """It is there once the loop has ended."""

    def __init__(self, work: Work[T]) -> None:
        self._pauses = self._until_done(work)

    def __iter__(self) -> Iterator[None]:
        return self._pauses

    def _until_done(self, work: Work[T]) -> Work[None]:
        self.result = yield from work


def at_once(work: Work[T]) -> T:
    """The result of some work, done without its pauses, for a caller who has stopped."""
    for _ in (run := Run(work)):
        pass
    return run.result


def watched(work: Work[T], at_pause: Callable[[], None]) -> Work[T]:
    """Run `work`, and call `at_pause` at each of its pauses."""
    for _ in (run := Run(work)):
        at_pause()
        yield
    return run.result


def reported(work: Work[Layout], status: Status) -> Search:
    """Run `work`, and report `status` at each pause. A layout is reported only once."""
    told = None
    for _ in (run := Run(work)):
        news = None if status.best is told else status.best
        told = status.best
        yield Progress(status.fraction, status.stage, news, status.fallback)
    return run.result


def staged(work: Work[T], status: Status, stage: str, until: float) -> Work[T]:
    """Run `work` as a named stage, while the progress creeps towards the fraction `until`."""
    status.stage, start, pauses = stage, status.fraction, count(1)

    def creep() -> None:
        status.fraction = until - (until - start) / (1 + next(pauses) / _PAUSES_TO_HALFWAY)

    result = yield from watched(work, creep)
    status.fraction = until
    return result


class _HasStatus(Protocol):
    status: Status


Owner = TypeVar("Owner", bound=_HasStatus)
Arguments = ParamSpec("Arguments")
_Method: TypeAlias = Callable[Concatenate[Owner, Arguments], Work[T]]


def phase(
    stage: str, share: float
) -> Callable[[_Method[Owner, Arguments, T]], _Method[Owner, Arguments, T]]:
    """Make a method a named stage, which takes `share` of the progress that is left."""

    def decorate(method: _Method[Owner, Arguments, T]) -> _Method[Owner, Arguments, T]:
        @wraps(method)
        def run(owner: Owner, /, *args: Arguments.args, **named: Arguments.kwargs) -> Work[T]:
            until = 1 - (1 - owner.status.fraction) * (1 - share)
            return (yield from staged(method(owner, *args, **named), owner.status, stage, until))

        return run

    return decorate


def slices(items: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    """`items` in runs of `size`, for a loop that pauses between them."""
    return (items[start : start + size] for start in range(0, len(items), size))
