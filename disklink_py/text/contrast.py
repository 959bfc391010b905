"""An outline and a text colour that show on a vertex's own colour."""

from __future__ import annotations

from .palette import PAPER

LEAST_CONTRAST, GOOD_CONTRAST = 2.7, 3.5
"""The author's own colour needs the first, which white on a mid green has. Ours need the second."""
LEAST_CHROMA = 40


def darker(color: str) -> str:
    """An outline for a fill."""
    return "#" + bytes(round(0.62 * channel) for channel in bytes.fromhex(color[1:])).hex()


def lighter(color: str) -> str:
    """A fill for an outline, on which dark text shows."""
    return "#" + bytes(round(255 - 0.36 * (255 - c)) for c in bytes.fromhex(color[1:])).hex()


def text_on(color: str) -> str:
    """White down to a WCAG contrast ratio of 3.9, else black, which is hard to read on red."""
    return PAPER if contrast(PAPER, color) >= 3.9 else "#000000"


def legible(wanted: str | None, behind: str) -> str | None:
    """A font colour if it can be read there, or else a darker shade of its hue, or else None."""
    if wanted is None or contrast(wanted, behind) >= LEAST_CONTRAST:
        return wanted
    shade = darker(wanted)
    return shade if has_hue(wanted) and contrast(shade, behind) >= GOOD_CONTRAST else None


def has_hue(color: str) -> bool:
    """Whether it is plainly no black, grey or white."""
    channels = bytes.fromhex(color[1:])
    return max(channels) - min(channels) >= LEAST_CHROMA


def contrast(one: str, other: str) -> float:
    """WCAG's ratio, from 1 to 21."""
    dark, light = sorted(map(_luminance, (one, other)))
    return (light + 0.05) / (dark + 0.05)


def _luminance(color: str) -> float:
    levels = (channel / 255 for channel in bytes.fromhex(color[1:]))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in levels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
