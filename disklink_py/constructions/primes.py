"""The primes that the parabolas of Erdős and Wood are taken modulo."""

from __future__ import annotations

from itertools import count
from math import isqrt


def prime_from(least: int) -> int:
    """The least prime that is at least the given number."""
    return next(p for p in count(max(least, 2)) if all(p % d for d in range(2, isqrt(p) + 1)))
