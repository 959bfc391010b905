"""Vertex colours, with an outline and a text colour that show on them."""

from __future__ import annotations

import re

from .style import PAPER

_HEX = re.compile(r"#([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})")


def hex_color(value: object) -> str | None:
    """A colour as `#rrggbb`, or None for anything else: attributes hold all kinds of things."""
    match = _HEX.fullmatch(value.strip().lower()) if isinstance(value, str) else None
    if match is None:
        return None
    digits = match[1]
    return "#" + ("".join(2 * digit for digit in digits) if len(digits) == 3 else digits[:6])


def darker(color: str) -> str:
    """An outline for a fill."""
    return "#" + bytes(round(0.62 * channel) for channel in bytes.fromhex(color[1:])).hex()


def text_on(color: str) -> str:
    """Black or white, whichever has the greater contrast ratio as WCAG defines it."""
    levels = (channel / 255 for channel in bytes.fromhex(color[1:]))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in levels)
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return "#000000" if (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) else PAPER
