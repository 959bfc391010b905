"""PNG from SVG, by resvg, which only the extra `png` installs."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, partial
from math import sqrt

from ...errors import DiskLinkError

_ZOOM = 2
"""Pixels per unit of the SVG, so that text is sharp on a dense screen."""
_LONGEST_SIDE, _MOST_PIXELS = 32_000, 64_000_000
"""Viewers refuse longer sides, and each pixel takes four bytes while it is painted."""
_FAMILIES = ("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans", "Noto Sans", "FreeSans")
"""resvg must be told which installed font is meant by sans-serif."""
_PROBE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
    '<text y="9" font-family="sans-serif">{}</text></svg>'
)


@cache
def rasteriser() -> Callable[..., bytes]:
    """resvg with a font. Without one it would leave all text out, and say nothing."""
    try:
        from resvg_py import svg_to_bytes
    except ImportError:
        raise DiskLinkError(
            "writing PNG needs resvg: run pip install resvg-py, or install disklink_py[png]"
        ) from None
    for family in _FAMILIES:
        paint = partial(svg_to_bytes, sans_serif_family=family)
        if paint(_PROBE.format("M")) != paint(_PROBE.format("")):
            return paint
    raise DiskLinkError(f"writing PNG needs a font: install one of {', '.join(_FAMILIES)}")


def from_svg(svg: str, keeps_size: bool) -> tuple[bytes, list[str]]:
    """One of our own pictures as PNG, and a note if it had to shrink."""
    width, height = map(float, re.findall(r' width="([\d.]+)" height="([\d.]+)"', svg)[0])
    most = min(_LONGEST_SIDE / max(width, height), sqrt(_MOST_PIXELS / (width * height)))
    zoom = min(1 if keeps_size else _ZOOM, most)
    notes = [f"The PNG was shrunk to {zoom:.0%} of the picture's size. SVG has no such limit."]
    try:
        return rasteriser()(svg, zoom=zoom), notes if zoom < 1 else []
    except DiskLinkError:
        raise
    except ValueError as error:
        raise DiskLinkError(f"resvg cannot paint this picture: {error}") from None
