"""From ems of the names' font to whole grid units."""

from __future__ import annotations

from math import ceil

UNITS_PER_EM = 3
"""Grid units to the names' font size: fine enough that rounding a box up wastes little."""


def units(ems: float) -> int:
    return ceil(round(ems * UNITS_PER_EM, 6))
