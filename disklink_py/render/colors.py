"""An outline and a text colour that show on a vertex's own colour."""

from __future__ import annotations

from .style import PAPER


def darker(color: str) -> str:
    """An outline for a fill."""
    return "#" + bytes(round(0.62 * channel) for channel in bytes.fromhex(color[1:])).hex()


def text_on(color: str) -> str:
    """Black or white, whichever has the greater contrast ratio as WCAG defines it."""
    levels = (channel / 255 for channel in bytes.fromhex(color[1:]))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in levels)
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return "#000000" if (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) else PAPER
