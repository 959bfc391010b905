"""Colours as files spell them."""

from __future__ import annotations

import colorsys
import re

from .color_names import NAMES, X11
from .numbers import number

_HEX = re.compile(r"(?:#|0x)([0-9a-f]{6}|[0-9a-f]{3})(?:[0-9a-f]{2})?")
_CLEAR = re.compile(r"(?i)transparent|invis|none|#[0-9a-f]{6}00|#[0-9a-f]{3}0")
_NUMBERS = re.compile(r"\d*\.?\d+")
_MATPLOTLIB = {"r": "ff0000", "g": "008000", "b": "0000ff", "c": "00bfbf", "m": "bf00bf"}
_MATPLOTLIB |= {"y": "bfbf00", "k": "000000", "w": "ffffff"}
"""The letters by which NetworkX's users name colours."""


def hex_color(value: object, x11: bool = False) -> str | None:
    """#rrggbb from hex digits, a name, rgb(…), hsl(…), channels or, with `x11`, Graphviz's HSV."""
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
        return "#" + (found[1] if len(found[1]) == 6 else "".join(2 * c for c in found[1]))
    if text in _MATPLOTLIB:
        return f"#{_MATPLOTLIB[text]}"
    numbers = [float(part) for part in _NUMBERS.findall(text)]
    if text.startswith("rgb"):
        return _from_channels([*numbers[:3]])
    if text.startswith("hsl") and len(numbers) > 2:
        hue, saturation, light = numbers[0] / 360, numbers[1] / 100, numbers[2] / 100
        return _from_channels([255 * c for c in colorsys.hls_to_rgb(hue, light, saturation)])
    if x11 and len(numbers) == 3 and max(numbers) <= 1:
        return _from_channels([255 * channel for channel in colorsys.hsv_to_rgb(*numbers)])
    name = text.removeprefix("tab:").rpartition("/")[2].replace(" ", "").replace("grey", "gray")
    if re.fullmatch(r"gray\d+", name):
        return _from_channels([numbers[-1] * 2.55] * 3)
    # X11's numbered shades, such as red3, get their plain colour.
    digits = (X11 if x11 else NAMES).get(name.rstrip("1234"))
    return digits and f"#{digits}"


def is_clear(color: str) -> bool:
    """Whether a colour is wholly transparent."""
    return bool(color and _CLEAR.fullmatch(color))


def _from_channels(channels: list[float | None]) -> str | None:
    levels = [round(level) for level in channels if level is not None and 0 <= level <= 255]
    return f"#{bytes(levels).hex()}" if len(levels) == 3 else None
