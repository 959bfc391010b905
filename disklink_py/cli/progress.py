"""Running a job with a progress bar on a terminal, until it ends or the user presses Ctrl-C."""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from ..drawing import Drawing
from ..job import Job

_FIRST_PAINT = 0.3
_REPAINT = 0.1
_BAR = 24


def finish(job: Job, quiet: bool) -> Drawing:
    """The job's drawing. One Ctrl-C settles for the best so far, and a second gives up."""
    bar = _Bar(not quiet and sys.stderr is not None and sys.stderr.isatty())
    stopping = False

    def stop() -> None:
        nonlocal stopping
        # A construction has nothing to show until it ends, so there is nothing to wait for.
        if stopping or (job.method.has_textbook_form and not job.revision):
            raise KeyboardInterrupt
        stopping = True

    try:
        with _on_interrupt(stop):
            while job.step() and not (stopping and job.revision):
                bar.show(job.fraction, _stage(job, stopping))
            return job.best()
    finally:
        bar.clear()


def _stage(job: Job, stopping: bool) -> str:
    if stopping:
        return "finding a first drawing (Ctrl-C again quits)"
    return f"{job.stage} (Ctrl-C keeps the best so far)" if job.revision else job.stage


@contextmanager
def _on_interrupt(action: Callable[[], None]) -> Iterator[None]:
    """A KeyboardInterrupt would tear through the search, so the signal only asks it to stop."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    signal.signal(signal.SIGINT, lambda *_: action())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


class _Bar:
    """One line, rewritten in place with plain characters that every terminal has."""

    def __init__(self, shown: bool) -> None:
        self._due = time.monotonic() + _FIRST_PAINT if shown else float("inf")
        self._length = 0

    def show(self, fraction: float, stage: str) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + _REPAINT
            filled = "#" * round(fraction * _BAR)
            self._paint(f"[{filled:.<{_BAR}}] {fraction:4.0%} {stage}")

    def clear(self) -> None:
        if self._length:
            self._length += len("^C")
            self._paint("")

    def _paint(self, line: str) -> None:
        with suppress(OSError):
            room = (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
            sys.stderr.write(f"\r{line:<{self._length}}"[: room + 1] + ("" if line else "\r"))
            sys.stderr.flush()
            self._length = len(line)
