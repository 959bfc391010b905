"""Validation of the options that the library, the command and the page share."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from .errors import OptionError

RadiusLike: TypeAlias = Fraction | Decimal | float | int | str

EFFORTS = ("quick", "normal", "thorough")
HALF = Fraction(1, 2)
LEAST_RADIUS = Fraction(1, 1000)
GREATEST_RADIUS = Fraction(1000)


def exact_radius(value: RadiusLike) -> Fraction:
    """The radius as an exact fraction. A float means its decimal form, so 0.1 is 1/10."""
    text = str(value).strip()
    try:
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


def known_effort(value: str) -> str:
    """The effort, if it is one of `EFFORTS`."""
    if value not in EFFORTS:
        raise OptionError(f"unknown effort {value!r}; choose from {', '.join(EFFORTS)}")
    return value
