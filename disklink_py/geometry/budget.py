"""A limit on work that is the same on every machine."""

from __future__ import annotations

AFFORDABLE = 3_000_000
"""The work that a figure may cost when nobody has asked for it: about a second."""


class OverBudgetError(Exception):
    """A computation gave up, because it needs more work than it was allowed."""


class Budget:
    """Counts work in steps of about one geometric test. Without a limit it never runs out."""

    def __init__(self, limit: int | None = None) -> None:
        self._left = float("inf") if limit is None else limit

    def spend(self, work: int) -> None:
        self._left -= work
        if self._left < 0:
            raise OverBudgetError
