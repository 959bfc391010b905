"""Colours as files spell them."""

from __future__ import annotations

import colorsys
import re
from collections.abc import Sequence

from .color_names import FIRST_SHADES, NAMES, ODD_SHADES, SHADES, X11
from .numbers import number

_HEX = re.compile(r"(?:#|0x)((?:[0-9a-f]{2}){3,4}|[0-9a-f]{3,4})")
_CLEAR = re.compile(
    r"(?i)transparent|invis|none|#[0-9a-f]{6}00|#[0-9a-f]{3}0|(?:rgb|hsl)a\(.*,\s*0\)"
)
_NUMBERS = re.compile(r"\d*\.?\d+")
_MATPLOTLIB = {"r": "ff0000", "g": "008000", "b": "0000ff", "c": "00bfbf", "m": "bf00bf"}
_MATPLOTLIB |= {"y": "bfbf00", "k": "000000", "w": "ffffff"}
"""The letters by which NetworkX's users name colours."""


def hex_color(value: object, x11: bool = False) -> str | None:
    """#rrggbb from hex digits, a name, rgb(…), hsl(…), channels or, with `x11`, Graphviz's HSV.

    A text's translucent colour is given as it looks on white, and one that is clear as None.
    """
    if isinstance(value, dict):
        value = value.get("background") or value.get("color") or [value.get(c) for c in "rgb"]
    if isinstance(value, tuple):  # Matplotlib's channels go up to 1.
        levels = [number(channel) for channel in value[:3]]
        scale = 255 if all(level is not None and level <= 1 for level in levels) else 1
        return _from_channels([level and level * scale for level in levels])
    if isinstance(value, list):
        return _from_channels([number(channel) for channel in value[:3]])
    if not isinstance(value, str) or len(value) > 60:
        return None
    text = value.strip(' \t\n"').lower()
    if found := _HEX.fullmatch(text):
        digits = found[1] if len(found[1]) > 4 else "".join(2 * c for c in found[1])
        if len(digits) == 6:
            return f"#{digits}"
        *channels, opacity = bytes.fromhex(digits)
        return _on_white(channels, opacity / 255)
    if text in _MATPLOTLIB:
        return f"#{_MATPLOTLIB[text]}"
    return _from_numbers(text, x11) or _from_name(text, x11)


def _from_numbers(text: str, x11: bool) -> str | None:
    numbers = [float(part) for part in _NUMBERS.findall(text)]
    if len(numbers) < 3:
        return None
    a, b, c, opacity = (*numbers, 1)[:4]
    opacity /= 100 if len(numbers) > 3 and text.endswith("%)") else 1
    if text.startswith("rgb"):
        return _on_white((a, b, c), opacity)
    if text.startswith("hsl"):
        return _on_white([255 * x for x in colorsys.hls_to_rgb(a / 360, c / 100, b / 100)], opacity)
    if x11 and len(numbers) <= 4 and max(numbers) <= 1:
        return _on_white([255 * x for x in colorsys.hsv_to_rgb(a, b, c)], opacity)
    return None


def _from_name(text: str, x11: bool) -> str | None:
    name = text.removeprefix("tab:").rpartition("/")[2].replace(" ", "").replace("grey", "gray")
    if re.fullmatch(r"gray\d+", name):
        return _from_channels([int(int(name[4:]) * 2.55 + 0.5)] * 3)
    if digits := (X11 if x11 else NAMES).get(name) or ODD_SHADES.get(name):
        return f"#{digits}"
    if name[-1:] in SHADES and (first := FIRST_SHADES.get(name[:-1])):
        return _from_channels([int(channel * SHADES[name[-1]]) for channel in bytes.fromhex(first)])
    return None


def _on_white(channels: Sequence[float], opacity: float) -> str | None:
    if opacity >= 1:
        return _from_channels(channels)
    return _from_channels([255 - opacity * (255 - c) for c in channels]) if opacity else None


def is_clear(color: str) -> bool:
    """Whether a colour is wholly transparent."""
    return bool(color and _CLEAR.fullmatch(color))


def _from_channels(channels: Sequence[float | None]) -> str | None:
    levels = [round(level) for level in channels if level is not None and 0 <= level <= 255]
    return f"#{bytes(levels).hex()}" if len(levels) == 3 else None
