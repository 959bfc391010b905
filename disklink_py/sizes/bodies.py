"""A vertex as it stands in its box: its form, its text, and the room that both need."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import ceil, hypot, isqrt
from typing import NamedTuple

from ..geometry.predicates import HalfSize
from ..text.measure import LINE_HEIGHT, ink_width, lines_of, width_of
from ..text.styled import Styled, align_of
from ..text.values import Attributes
from ..text.wrapping import own_lines, shaped, wrapped
from .blocks import PADDING, Block
from .forms import BOX, FORMS, Form
from .units import UNITS_PER_EM, units

NAME_WIDTH = 9.6
"""Names wrap near this width, which is about 18 characters."""
SHORT_NAME = 1.4
"""A name up to this wide fits the least box even when that is painted round."""
INSET = 0.15
"""From the guaranteed box to the painted one, in ems: the gap that a passing edge leaves."""
LEAST_BOX = 3
POINT_BOX = 2
"""Half the side of a box around a short name, and around a point, in grid units."""
LETTERS = 0.48
"""From the middle of a line to just beyond the top and the bottom of its letters."""
TAPERED_PADDING = 0.28
"""Across, from a line's corner to a tapering outline, which is further off at the line's middle."""
TAPERED_WORD = 14.0
"""In a tapering form a wide line costs more, so a wider identifier than this is broken."""
ASPECTS = 1.3, 4.4
"""The least and the greatest width of an ellipse or a diamond, in heights."""
LARGEST_CIRCLE = 15
"""In grid units. A circle with a greater radius gives way to an ellipse, if that is far lower."""
_UNBROKEN = 3
"""So many ems of a text count for nothing in its number of lines, so a short one has one."""
_LINE_COUNTS, _HEIGHTS = 5, 30
"""How many numbers of lines a tapering form tries, and about how many heights at most."""


class Body(NamedTuple):
    form: str
    """One of `FORMS`, or "" for the usual box."""
    block: Block
    size: HalfSize
    """The guaranteed box without loops."""
    is_whole: bool = True
    """False if it lacks the vertex's form or its fields, for want of room."""


def body_of(name: str, vertex: Attributes, is_sideways: bool = False) -> Body:
    """The body that a layout makes room for. `is_sideways` tells how the flow runs."""
    form, cell = _form_of(vertex), vertex.get("text")
    kind = FORMS.get(form, BOX)
    if kind.mark:
        across, down = kind.mark
        return Body(form, Block.of_lines(()), (down, across) if is_sideways else (across, down))
    if vertex.get("look") == "point" or vertex.get("invisible"):
        return _boxed("", Block.of_lines(()), vertex)
    block = Block.of_cell(cell, NAME_WIDTH) if cell else Block.of_lines(wrapped(name, NAME_WIDTH))
    if not kind.flatness:
        return _boxed(form, block, vertex)
    text = "" if block.parts else Styled.of_lines(cell["lines"]) if cell else name
    blocks = [block, *(block._replace(lines=lines) for lines in _wrappings(text, kind))]
    body = _tapered(form, blocks)
    if form == "circle" and body.size[1] > LARGEST_CIRCLE:
        flat = _tapered("ellipse", blocks)
        body = flat if 2 * flat.size[1] < body.size[1] else body
    return body._replace(size=_with_outlines(body.size, vertex))


def bodies_for(name: str, vertex: Attributes) -> Iterator[Body]:
    """The body, and then plainer ones for a box that was not made for it.

    The last is a box with its name as the first releases wrapped it.
    """
    yield (body := body_of(name, vertex))
    if FORMS.get(body.form, BOX).mark:
        yield body_of(name, vertex, is_sideways=True)
    elif body.form:
        yield body_of(name, {**vertex, "form": None})._replace(is_whole=False)
    lines, is_box = lines_of(name, NAME_WIDTH), FORMS.get(body.form, BOX) is BOX
    narrow = _boxed(body.form if is_box else "", Block.of_lines(lines), vertex)
    yield narrow._replace(is_whole=is_box and not body.block.parts)


def _form_of(vertex: Attributes) -> str:
    form = vertex.get("form")
    return form if isinstance(form, str) and form in FORMS and not vertex.get("invisible") else ""


def _boxed(form: str, block: Block, vertex: Attributes) -> Body:
    """In a form that is as high as its text needs, and no higher."""
    if vertex.get("look") == "point":
        return Body("", block, (POINT_BOX, POINT_BOX))
    kind, (width, height) = FORMS.get(form, BOX), block.size
    down = max(units(height / 2 + kind.headroom + INSET), LEAST_BOX)
    if kind is not BOX:
        across = _across(kind, _corners(block, PADDING[0]), down)
    else:
        across = LEAST_BOX if width <= SHORT_NAME + 2 * PADDING[0] else units(width / 2 + INSET)
    return Body(form, block, _with_outlines((across, down), vertex))


def _tapered(form: str, blocks: Sequence[Block]) -> Body:
    """The most compact form round any of the blocks."""
    kind, bodies = FORMS[form], list[Body]()
    for block in blocks:
        corners = _corners(block, TAPERED_PADDING)
        radius = max(units(max(hypot(*corner) for corner in corners) + INSET), LEAST_BOX)
        if form == "circle":
            sizes = [(radius, radius)]
        else:
            lowest = max(units(max(y for _, y in corners) + INSET) + 1, LEAST_BOX)
            downs = range(lowest, max(2 * radius, lowest + 1), 1 + radius // _HEIGHTS)
            sizes = [_well_shaped(_across(kind, corners, down), down) for down in downs]
        bodies += (Body(form, block, size) for size in sizes)
    best = min(bodies, key=lambda body: body.size[0] + kind.flatness * body.size[1])
    if best.block.parts:
        return best
    return best._replace(block=best.block._replace(size=Block.of_lines(best.block.lines).size))


def _well_shaped(across: int, down: int) -> HalfSize:
    return max(across, round(ASPECTS[0] * down)), max(down, ceil(across / ASPECTS[1]))


def _wrappings(text: str, kind: Form) -> Iterator[list[str]]:
    """A text without breaks of its own in several numbers of lines, the middle ones the longest."""
    own = own_lines(text)
    most = isqrt(max(int(width_of(own[0])) - _UNBROKEN, 0)) + 1 if len(own) == 1 else 0
    for count in range(max(most - _LINE_COUNTS, 0) + 1, most + 1):
        heights = _heights(count)
        shares = [1 / kind.across(1, y, 2 * heights[0]) for y in heights]
        yield shaped(own[0], shares, TAPERED_WORD)


def _corners(block: Block, padding: float) -> list[tuple[float, float]]:
    """What a form must hold, from its centre: the outer corner of each line, or of a table."""
    if block.parts:
        return [(block.size[0] / 2, block.size[1] / 2)]
    widths = [ink_width(line) for line in block.lines] or [0]
    if any(map(align_of, block.lines)):
        widths = [max(widths)] * len(widths)
    return [(w / 2 + padding, y) for w, y in zip(widths, _heights(len(widths)), strict=True)]


def _heights(count: int) -> list[float]:
    return [abs(i - (count - 1) / 2) * LINE_HEIGHT + LETTERS for i in range(count)]


def _across(kind: Form, corners: Sequence[tuple[float, float]], down: int) -> int:
    height = down / UNITS_PER_EM - INSET
    widest = max(kind.across(x, min(y, height), height) for x, y in corners)
    return max(units(widest + INSET), LEAST_BOX)


def _with_outlines(size: HalfSize, vertex: Attributes) -> HalfSize:
    second_outline = vertex.get("look") == "double"
    return size[0] + second_outline, size[1] + second_outline
