"""Vertices in boxes, as shapes: their forms, the fields of records and tables, and their texts."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from math import isclose
from typing import NamedTuple

from ..sizes.blocks import PADDING, Block
from ..sizes.bodies import Body
from ..sizes.forms import BOX, FORMS
from ..text.palette import PAPER
from .backdrop import Backdrop
from .colouring import Coat, Colouring, Theme
from .forms import LOOKS
from .outline import Outline, box_around, padded
from .scene import Box, Circle, Layer, Lines, Paint, Rectangle, Shape, Spot, Text
from .vertices import SECOND_OUTLINE, UNPAINTED, outline_width

RULE = 0.75
"""The width of the lines between fields, as a share of the usual outline's."""


class Figure(NamedTuple):
    """A body at its place in the picture."""

    body: Body
    outline: Outline
    em: float
    is_double: bool = False

    def fields(self) -> Iterator[tuple[Block, Box]]:
        """Each block with its place. In a box the text fills the outline."""
        block, outline, kind = self.body.block, self.outline, FORMS.get(self.body.form, BOX)
        if kind is BOX:
            return block.spread((self._second(outline) if self.is_double else outline).box)
        centre = outline.x, outline.y + kind.drop * self.em
        return block.spread(box_around(centre, *(side * self.em for side in block.size)))

    def shapes(self, coat: Coat | None, theme: Theme, width: float) -> list[Shape]:
        """The outermost comes first. `width` is the usual one of an outline."""
        look, own = LOOKS[self.body.form], coat or Coat(theme.fill, theme.outline)
        box = self.outline.grown(-width * own.boldness / 2)
        first = look.shape(box, self.em)
        if coat:
            first.paint, first.role = coat.paint(width), "colored"
        usual = "none", theme.fill, theme.outline
        solid = next((color for color in own[:2] if color not in usual), theme.edge)
        if look.is_solid or look.has_core:
            first.paint = Paint(PAPER if look.has_core else solid, solid)
        elif look.is_bare:
            first.paint = Paint(self.fill(coat, theme), "none")
        line = Paint("none", coat and coat.detail)
        inner = look.details(box, self.em)
        for shape in inner:
            shape.paint = Paint(solid, "none") if look.has_core else line
        if self.is_double:
            inner.append(look.shape(self._second(box), self.em))
            inner[-1].paint = line
        if self.body.block.parts or self.body.block.color:
            inner += self._table(line, width, width * own.boldness)
        for shape in inner:
            shape.role = "second"
        return [first, *inner]

    def fill(self, coat: Coat | None, theme: Theme) -> str:
        fill = coat.fill if coat else theme.fill
        return "none" if LOOKS[self.body.form].is_bare and fill == theme.fill else fill

    def texts(self, size: float) -> Iterator[tuple[Text, str | None]]:
        """The text of each field, with the field's own fill."""
        for block, (left, top, right, bottom) in self.fields():
            if block.lines:
                centre, width = ((left + right) / 2, (top + bottom) / 2), right - left
                text = Text(centre, block.lines, size, width=width - 2 * PADDING[0] * self.em)
                text.role = "inside"
                yield text, block.color

    def sides_of(self, port: str, place: Spot) -> list[tuple[Spot, Spot]]:
        """For each outer side of a field: a spot on the outline, and the way out.

        `place` lies in the field, in shares of its size. A port that names the whole has no sides.
        """
        (_, whole), *fields = self.fields()
        box = next((box for block, box in fields if block.port == port), None)
        if box is None:
            return []
        x, y = (box[axis] + place[axis] * (box[axis + 2] - box[axis]) for axis in (0, 1))
        return [
            (self.outline.exit(out, (x, y)), out)
            for side, out in enumerate([(-1, 0), (0, -1), (1, 0), (0, 1)])
            if isclose(box[side], whole[side], abs_tol=1e-6)
        ]

    def _second(self, box: Outline) -> Outline:
        inner = box.grown(-min(SECOND_OUTLINE, box.down / 4))
        return inner._replace(corner=max(inner.corner, min(box.corner, self.em / 20)))

    def _table(self, line: Paint, width: float, border: float) -> Iterator[Shape]:
        """The fields' fills, and the rules. A table has a border of its own inside another form."""
        fields = list(self.fields())
        table, whole = fields[0]
        is_box = FORMS.get(self.body.form, BOX) is BOX
        is_bordered = is_box and not LOOKS[self.body.form].is_bare
        inside = padded(whole, -border * is_bordered)
        corner = max(self.outline.corner - border, 0) * is_bordered
        rules: list[tuple[Spot, Spot]] = []
        for block, box in fields:
            if block.color:
                yield Rectangle(_clipped(box, inside), corner, paint=Paint(block.color, "none"))
            for _, part in [*block.shares(box)][1:] if block.is_ruled else ():
                left, top, right, bottom = _clipped(part, inside)
                rules.append(((left, top), (right, top) if block.axis else (left, bottom)))
        thin = line._replace(width=RULE * width)
        if rules:
            yield Lines(rules, paint=thin)
        if table.is_ruled and not is_bordered:
            yield Rectangle(whole, paint=thin)


def _clipped(box: Box, to: Box) -> Box:
    return max(box[0], to[0]), max(box[1], to[1]), min(box[2], to[2]), min(box[3], to[3])


def box_layer(
    figures: Sequence[Figure],
    marks: Sequence[Mapping[str, object]],
    hidden: Container[int],
    theme: Theme,
    coats: Mapping[int, Coat],
    tooltips: Mapping[int, str],
) -> Layer:
    """Each vertex's shapes, and an unpainted circle with its `marks` as data."""
    shapes: list[Shape] = []
    width = outline_width([figure.outline for figure in figures])
    for v, figure in enumerate(figures):
        if v not in hidden:
            own = figure.shapes(coats.get(v), theme, width)
            own[0].title = tooltips.get(v, "")
            for shape in own:
                shape.data = {"index": v}
            shapes += own
        centre, radius = figure.outline.centre, min(figure.outline[2:4])
        shapes.append(Circle(centre, radius, paint=UNPAINTED, role="anchor", data=marks[v]))
    return Layer("vertices", Paint(theme.fill, theme.outline, width), shapes)


def box_names(
    figures: Sequence[Figure], size: float, colouring: Colouring, backdrop: Backdrop
) -> list[Shape]:
    """A name on bare paper has no colour of its own, so that a viewer's theme can give it one."""
    shapes: list[Shape] = []
    for v, figure in enumerate(figures):
        is_bare = figure.fill(colouring.coats.get(v), colouring.theme) == "none"
        behind = backdrop.at(figure.outline.centre) if is_bare else None
        for text, fill in figure.texts(size):
            if fill or behind != PAPER or v in colouring.inks:
                text.paint = Paint(colouring.ink_of(v, fill or behind))
            text.role += " colored" * (v in colouring.coats)
            text.data = {"index": v}
            shapes.append(text)
    return shapes
