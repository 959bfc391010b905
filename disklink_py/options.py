"""Validation of the options that the library, the command and the page share."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction
from numbers import Number
from typing import TypeAlias

from .errors import OptionError

RadiusLike: TypeAlias = Fraction | Decimal | float | int | str

EFFORT_FACTOR = {"quick": 0.25, "normal": 1.0, "thorough": 5.0}
"""How much work each effort buys. Budgets count steps, never seconds."""
EFFORTS = tuple(EFFORT_FACTOR)
DIRECTIONS = ("down", "up", "right", "left")
SHAPES = ("disk", "box", "auto")
HALF = Fraction(1, 2)
LEAST_RADIUS = Fraction(1, 1000)
GREATEST_RADIUS = Fraction(1000)


def exact_radius(value: RadiusLike) -> Fraction:
    """The radius as an exact fraction. A float means its decimal form, so 0.1 is 1/10."""
    text = _shown(value).strip()
    try:
        if not isinstance(value, Number | str):
            raise ValueError(text)
        # Going through float first keeps "1e999999999" from building a huge integer.
        if len(text) > 64 or ("/" not in text and not 1e-9 < float(text) < 1e9):
            raise ValueError(text)
        radius = Fraction(text)
    except (ValueError, ZeroDivisionError):
        radius = Fraction(0)
    if not LEAST_RADIUS <= radius <= GREATEST_RADIUS:
        raise OptionError(
            f"the radius must be a positive number from {float(LEAST_RADIUS)} to "
            f"{GREATEST_RADIUS}, such as 0.5, 3/2 or 2, not {text[:40]!r}"
        )
    return radius


def known_effort(value: object) -> str:
    """The effort, if it is one of `EFFORTS`."""
    return one_of(EFFORTS, value, "effort")


def known_direction(value: object) -> str:
    """The direction, if it is one of `DIRECTIONS`."""
    return one_of(DIRECTIONS, value, "direction")


def known_shape(value: object) -> str:
    """The shape, if it is one of `SHAPES`."""
    return one_of(SHAPES, value, "shape")


def one_of(choices: Collection[str], value: object, option: str) -> str:
    """The value, if it is one of the choices. Anything else, of any type, is an `OptionError`."""
    if isinstance(value, str) and value in choices:
        return str(value)
    raise OptionError(f"unknown {option} {_shown(value)[:40]!r}; choose from {', '.join(choices)}")


def _shown(value: object) -> str:
    try:
        return str(value)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "a huge number"


def runs_across(direction: str | None) -> bool:
    return direction in ("right", "left")
