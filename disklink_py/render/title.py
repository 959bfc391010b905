"""The graph's title, above or below all else."""

from __future__ import annotations

from ..sizes.blocks import Block
from ..sizes.bodies import Body
from ..text.contrast import text_on
from ..text.styled import Styled
from ..text.values import Attributes
from ..text.wrapping import own_lines, wrapped
from .bodies import Figure
from .colouring import Theme
from .forms import LOOKS
from .scene import Box, Layer, Paint, Shape
from .vertices import OUTLINE_WIDTH

TITLE_FONT = 1.15
"""In ems of the names."""
GAP = 0.35
LEAST_WIDTH = 22.0
"""From the picture, and the width to which it wraps over a narrower picture, in its own ems."""
BOLD_SHARE = 0.9
"""Of the picture's width, since bold and other viewers' fonts are wider."""


def title_layer(
    about: Attributes, picture: Box, font: float, theme: Theme, has_colors: bool
) -> tuple[Layer, Box]:
    """The title and its box, from the graph's attributes. It can be a table, such as a legend."""
    left, top, right, bottom = picture
    em = TITLE_FONT * font
    block = _block(about, max(BOLD_SHARE * (right - left) / em, LEAST_WIDTH))
    block, em = block if has_colors else block.uncolored(), font if block.parts else em
    across, down = (side * em / 2 for side in block.size)
    y = bottom + GAP * em + down if about.get("title_below") else top - GAP * em - down
    outline = LOOKS["plain"].outline(((left + right) / 2, y), across, down, em)
    figure = Figure(Body("plain", block, (0, 0)), outline, em)
    shapes: list[Shape] = figure.shapes(None, theme, OUTLINE_WIDTH)[1:]
    for shape in shapes:
        shape.paint = shape.paint and shape.paint.over(Paint(stroke=theme.edge))
    for text, fill in figure.texts(em):
        text.paint, text.role = Paint(text_on(fill)) if fill else None, ""
        shapes.append(text)
    return Layer("title", Paint(theme.ink), shapes), outline.box


def _block(about: Attributes, width: float) -> Block:
    """The first line of a plain title is bold."""
    if "title_text" in about:
        return Block.of_cell(about["title_text"], width)
    title = str(about["title"])
    first = Styled.bold("".join(own_lines(title)[:1]))
    return Block.of_lines(wrapped(Styled.of(title, first.manners), width))
