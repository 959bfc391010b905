"""What Graphviz's attributes say of an edge's arrowheads and of its part in ranking."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...text.numbers import number
from ..omissions import LAYOUT, Omissions
from ..parts import MOST_ROWS, stated


def is_true(value: str | None) -> bool:
    return value is not None and (value.lower() in ("true", "yes") or bool(number(value)))


def ranking(attributes: Mapping[str, str], omissions: Omissions) -> dict[str, Any]:
    """`rows` and `is_free`."""
    constraint, least = attributes.get("constraint"), number(attributes.get("minlen"))
    rows = 1 if least is None else max(int(least), 0)
    if rows > MOST_ROWS:
        omissions.add(LAYOUT)
    return stated(
        rows=None if rows == 1 else min(rows, MOST_ROWS),
        is_free=True if constraint and not is_true(constraint) else None,
    )
