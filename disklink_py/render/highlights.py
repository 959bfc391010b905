"""Which coloured edges are highlights, and how they are made to stand out, in print too."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from colorsys import hls_to_rgb, rgb_to_hls
from functools import lru_cache
from typing import NamedTuple

from ..text.contrast import contrast, has_hue
from ..text.palette import EDGE, PAPER

BOLD = 2.8
"""A highlight's width, where that of the other edges is 1."""
MOST_INK = 1.4
"""The greatest mean width. Past it all edges get thinner, so that many highlights stay light."""
SCHEME = 3
"""With so many colours on most of the edges, colour tells kinds apart and singles out nothing."""
FAINTEST = 3.0
"""The least contrast of a coloured line with the paper, which is WCAG's for graphics."""
_DARKENING = 0.01
_YELLOWS, _WARMING = (0.08, 0.18), 0.0013
"""A darker yellow looks olive, so with each step these hues turn this far towards red."""

Stroke = tuple[str | None, float]
"""An edge's own colour and width."""


class Highlights(NamedTuple):
    strokes: frozenset[Stroke] = frozenset()
    """The edges that have one of these are highlights."""
    thinning: float = 1
    """The factor for the width of all edges."""
    deepened: frozenset[str] = frozenset()
    """The colours that must hold their own beside the other edges."""


def highlights_among(strokes: Sequence[Stroke]) -> Highlights:
    """An edge with an unusual width is as bold as its author wanted, and stays so."""
    colors = Counter(color for color, _ in strokes)
    marked = {color for color in colors if color and _is_a_mark(color, colors)}
    if len(marked) == len(colors):
        commonest, count = max(colors.items(), key=lambda item: item[1], default=(None, 0))
        marked = marked - {commonest} if 2 * count > len(strokes) else set()
    if not marked:
        return Highlights()
    widths = Counter(width for color, width in strokes if color not in marked)
    [(usual, count)] = widths.most_common(1)
    is_scheme = len(colors.keys() - {None}) >= SCHEME and 2 * widths.total() < len(strokes)
    if is_scheme or 2 * count < widths.total():
        return Highlights(deepened=frozenset(marked))
    bold = [(color, width) for color, width in strokes if color in marked and width == usual]
    mean = 1 + (BOLD - 1) * len(bold) / len(strokes)
    return Highlights(frozenset(bold), min(1, MOST_INK / mean), frozenset(marked))


def _is_a_mark(color: str, colors: Counter[str | None]) -> bool:
    """Grey plays an edge down, and black is the usual ink unless it is the exception."""
    if has_hue(color):
        return True
    return contrast(color, PAPER) > contrast(EDGE, PAPER) and colors[color] <= colors[None]


@lru_cache(maxsize=256)
def deepened(color: str) -> str:
    """The lightest shade of a colour that shows well as a line. Most colours are their own."""
    hue, lightness, saturation = rgb_to_hls(*(c / 255 for c in bytes.fromhex(color[1:])))
    while contrast(color, PAPER) < FAINTEST:
        lightness -= _DARKENING
        hue -= _WARMING * (_YELLOWS[0] < hue < _YELLOWS[1])
        color = "#" + bytes(round(255 * c) for c in hls_to_rgb(hue, lightness, saturation)).hex()
    return color
