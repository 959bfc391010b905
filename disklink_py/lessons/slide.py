"""A frame as scenes: its parts for the page, or all of it with its words as one 16:9 slide."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate

from ..errors import OptionError
from ..export import OUTPUTS
from ..render import svg, tikz
from ..render.scene import Box, Circle, Layer, Line, Paint, Scene, Shape, Text
from ..text.measure import width_of
from .palette import INK, MUTED, PAPER
from .step import Frame, LegendKey, Panel, Step

WIDTH, HEIGHT = 1280, 720
FORMATS = ("svg", "tikz")
_MARGIN = 40
_CAPTION_TOP = 610
_BREAK = re.compile("(?<![×=+−]) (?![×=+−])")
"""A line does not end within a formula."""
_SLACK = 1.04
"""Fonts differ a little from the widths that `text.measure` knows."""


def write(frame: Frame, to: str) -> str:
    """The slide as the text of a file."""
    if to not in FORMATS:
        raise OptionError(f"frames cannot be written as {to!r}; choose from {', '.join(FORMATS)}")
    scene = slide_of(frame)
    return svg.write_scene(scene) if to == "svg" else tikz.write_scene(scene)


def file_name(lesson: str, steps: Sequence[Step], index: int, to: str) -> str:
    """Names sort in the order of the steps."""
    number = str(index + 1).zfill(max(2, len(str(len(steps)))))
    return f"{lesson}-{number}-{steps[index].name}{OUTPUTS[to].endings[0]}"


def slide_of(frame: Frame) -> Scene:
    """The picture's box is the same on every slide, so a long caption gets smaller type."""
    right, size = WIDTH - _MARGIN, 23.0
    while True:
        lines, leading = _wrapped(frame.caption, (right - _MARGIN) / size / _SLACK), 1.3 * size
        if len(lines) * leading <= HEIGHT - 18 - _CAPTION_TOP:
            break
        size -= 1
    words: list[Shape] = [Text((_MARGIN, 38), [frame.title], 32, "start")]
    spare = right - _MARGIN - _SLACK * 32 * width_of(frame.title) - 30
    theorem_size = min(19, spare / _SLACK / (width_of(frame.theorem) or 1))
    words.append(Text((right, 42), [frame.theorem], theorem_size, "end", paint=Paint(MUTED)))
    for i, line in enumerate(lines):
        words.append(Text((_MARGIN, _CAPTION_TOP + (i + 0.5) * leading), [line], size, "start"))
    layers = []
    room = _MARGIN, 60, right, _CAPTION_TOP - 34
    for panel, box in zip(frame.panels, arranged(frame.panels, room), strict=True):
        top = box[1] + headroom(frame)
        if panel.heading:
            words.append(Text(((box[0] + box[2]) / 2, top - 10), [panel.heading], 19))
        layers += panel.layers((box[0], top, box[2], box[3]))
    layers.append(legend_of(frame.legend, (_MARGIN, room[3] - 4, right, _CAPTION_TOP - 10), 17))
    layers.append(Layer("caption", Paint(INK), words))
    return Scene((0, 0, WIDTH, HEIGHT), layers, frame.title, frame.caption, PAPER)


def headroom(frame: Frame) -> float:
    """The height that the panels' headings take."""
    return 28 if any(panel.heading for panel in frame.panels) else 0


def arranged(panels: Sequence[Panel], box: Box) -> list[Box]:
    """A box for each panel, heading included."""
    left, top, right, bottom = box
    ends = [0, *accumulate(panel.share for panel in panels)]
    spans = [(ends[i] / ends[-1], ends[i + 1] / ends[-1]) for i in range(len(panels))]
    width, height = right - left, bottom - top
    # Two panels of one size hold planar drawings: twice as wide as high, within wide margins.
    if width < (2 * height - 240 if panels[0].share == panels[-1].share else 1.1 * height):
        return [(left, top + a * height, right, top + b * height) for a, b in spans]
    return [(left + a * width, top, left + b * width, bottom) for a, b in spans]


def legend_of(keys: Sequence[LegendKey], box: Box, size: float) -> Layer:
    """The keys in centred rows, in type as large as fits."""
    left, top, right, bottom = box
    while len(rows := _rows(keys, (right - left) / size)) * 1.4 * size > bottom - top:
        size *= 0.94
    shapes: list[Shape] = []
    for i, row in enumerate(rows):
        x = (left + right - size * sum(map(_key_width, row))) / 2 + size / 2
        y = (top + bottom) / 2 + 1.4 * size * (i - (len(rows) - 1) / 2)
        for key in row:
            shapes.append(_swatch(key, x, y, size))
            shapes.append(Text((x + 2.1 * size, y), [key.text], size, "start"))
            x += size * _key_width(key)
    return Layer("legend", Paint(MUTED), shapes)


def _swatch(key: LegendKey, x: float, y: float, size: float) -> Shape:
    if key.kind == "dot":
        return Circle((x + 1.1 * size, y), 0.42 * size, paint=Paint(key.color))
    width = 0.75 * size if key.kind == "band" else 2.4
    paint = Paint("none", key.color, width, dash=(4, 5) if key.kind == "dashed" else None)
    return Line((x + width / 2, y), (x + 1.7 * size - width / 2, y), paint=paint)


def _key_width(key: LegendKey) -> float:
    return 3.2 + _SLACK * width_of(key.text)


def _rows(keys: Sequence[LegendKey], ems: float) -> list[list[LegendKey]]:
    rows: list[list[LegendKey]] = []
    for key in keys:
        if not rows or sum(map(_key_width, [*rows[-1], key])) > ems:
            rows.append([])
        rows[-1].append(key)
    return rows


def _wrapped(text: str, ems: float) -> list[str]:
    lines: list[str] = []
    for word in _BREAK.split(text):
        if lines and width_of(f"{lines[-1]} {word}") <= ems:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
