"""A label as it is measured: lines of text, or the fields of a record or a table. All in ems."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from ..text.measure import extent_of
from ..text.styled import Styled
from ..text.values import Attributes
from ..text.wrapping import wrapped

Sides: TypeAlias = tuple[float, float, float, float]
"""Left, top, right, bottom."""

PADDING = 0.35, 0.2
"""From lines of text to the outline or the rule round them, across and down."""
EMPTY_FIELD = 1.1, 1.1


class Block(NamedTuple):
    size: tuple[float, float]
    """The width and the height, with the padding."""
    lines: Sequence[str] = ()
    parts: Sequence[Block] = ()
    axis: int = 0
    """The parts follow each other across (0) or down (1)."""
    is_ruled: bool = False
    port: str | None = None
    color: str | None = None

    @classmethod
    def of_lines(cls, lines: Sequence[str]) -> Block:
        width, height = extent_of(lines)
        return cls((width + 2 * PADDING[0], height + 2 * PADDING[1]), lines)

    @classmethod
    def of_cell(cls, cell: Attributes, width: float) -> Block:
        """From one of the model's cells, with its texts wrapped near a width."""
        if "lines" in cell:
            lines = wrapped(Styled.of_lines(cell["lines"]), width)
            block = cls.of_lines(lines) if lines else cls(EMPTY_FIELD)
            return block._replace(port=cell.get("port"), color=cell.get("color"))
        axis = int(not cell.get("across"))
        parts = _in_columns([cls.of_cell(inner, width) for inner in cell["cells"]], 1 - axis)
        return cls(_size(parts, axis), (), parts, axis, cell.get("ruled", True), cell.get("port"))

    @property
    def all_lines(self) -> list[str]:
        return [*self.lines, *(line for part in self.parts for line in part.all_lines)]

    def uncolored(self) -> Block:
        return self._replace(color=None, parts=[part.uncolored() for part in self.parts])

    def spread(self, sides: Sides) -> Iterator[tuple[Block, Sides]]:
        """This block and all in it, in the order of reading, stretched to fill a rectangle."""
        yield self, sides
        for part, own in self.shares(sides):
            yield from part.spread(own)

    def shares(self, sides: Sides) -> Iterator[tuple[Block, Sides]]:
        """The parts, with their shares of a rectangle of any scale."""
        axis, total = self.axis, sum(part.size[self.axis] for part in self.parts)
        start = sides[axis]
        for part in self.parts:
            end = start + (sides[axis + 2] - sides[axis]) * part.size[axis] / total
            left, top, right, bottom = sides
            yield part, (left, start, right, end) if axis else (start, top, end, bottom)
            start = end


def _size(parts: Sequence[Block], axis: int) -> tuple[float, float]:
    widths, heights = zip(*(part.size for part in parts), strict=True)
    return (max(widths), sum(heights)) if axis else (sum(widths), max(heights))


def _in_columns(rows: list[Block], axis: int) -> list[Block]:
    """Rows with as many fields as each other get their rules in line. Columns do too."""
    longest: dict[tuple[int, int], float] = {}
    for row in rows:
        for i, field in enumerate(row.parts if row.axis == axis else ()):
            column = len(row.parts), i
            longest[column] = max(longest.get(column, 0), field.size[axis])

    def widened(row: Block) -> Block:
        fields = []
        for i, field in enumerate(row.parts):
            length, (width, height) = longest[len(row.parts), i], field.size
            fields.append(field._replace(size=(width, length) if axis else (length, height)))
        return row._replace(size=_size(fields, axis), parts=fields)

    return [widened(row) if row.parts and row.axis == axis else row for row in rows]
