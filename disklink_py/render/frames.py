"""Frames and their titles, as shapes."""

from __future__ import annotations

from collections.abc import Mapping

from ..geometry.frames import Nesting
from ..sizes import TITLE_FONT, VALUE_PADDING, title_lines
from ..text import palette
from ..text.contrast import darker, text_on
from ..text.values import Attributes
from .fences import Fences
from .scene import DASHES, Layer, Paint, Rectangle, Shape, Text
from .style import Style

CORNER, BORDER = 0.45, 0.08
"""The radius of a frame's corners and the usual width of its border, in ems."""
BOLDEST = 3
"""In usual widths. A wider border would touch what stands next to it."""


def frames_layer(
    frames: Mapping[str, Attributes], nesting: Nesting, fences: Fences, em: float, style: Style
) -> Layer:
    """Outer frames come first, so inner ones cover them."""
    is_plain = style.black_and_white or not style.colors
    usual = palette.INK if style.black_and_white else palette.FRAME_OUTLINE
    shapes: list[Shape] = []
    behind: dict[int | None, str] = {None: palette.PAPER}
    for f, name in enumerate(nesting.names):
        own = {key: value for key, value in frames[name].items() if not is_plain or key == "dash"}
        fills = (palette.PAPER,) if style.black_and_white else palette.FRAMES
        fill = own.get("color", fills[(len(nesting.path(f)) - 1) % len(fills)])
        behind[f] = behind[nesting.parents[f]] if fill == "none" else fill
        is_tinted = own.get("color", "none") not in ("none", palette.PAPER)
        width = BORDER * em * min(own.get("border_width", 1), BOLDEST)
        dash = DASHES.get(own.get("dash", ""))
        paint = Paint(
            fill,
            own.get("border", darker(fill) if is_tinted else usual),
            width,
            dash=dash and (dash[0] * width, dash[1] * width),
        )
        shapes.append(Rectangle(fences.frames[f], CORNER * em, paint=paint, data={"frame": name}))
        if f in fences.titles and style.labels and (lines := title_lines(frames[name])):
            left, top, _, bottom = fences.titles[f]
            size = TITLE_FONT * min(em, style.label_size)
            ink = (
                text_on(behind[f])
                if "color" in own or text_on(behind[f]) == palette.PAPER
                else palette.FRAME_TITLE
            )
            at = left + VALUE_PADDING * size, (top + bottom) / 2
            shapes.append(
                Text(at, lines, size, "start", paint=Paint(ink), role="title", data={"of": name})
            )
    return Layer("frames", Paint(), shapes)
