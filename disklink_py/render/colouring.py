"""The colours of a picture: its theme, the vertices' own, and those of groups with their legend."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..model.cells import within
from ..text import palette
from ..text.colors import hex_color
from ..text.contrast import contrast, darker, has_hue, legible, lighter, text_on
from ..text.groups import largest_groups
from ..text.measure import lines_of, width_of
from ..text.values import Attributes
from .scene import DASHES, Box, Circle, Layer, Paint, Shape, Text
from .style import Style

RING_WIDTH = 2.6
"""A group's ring round a vertex with a colour of its own, in widths of the usual outline."""
GROUP_OUTLINE = 1.5
"""The same for a box in a group, whose pale fill alone would be hard to tell from the others."""
BORDER_WIDTHS = 0.5, 3
"""The least and the greatest width of a vertex's own border. A wider one would touch its text."""
FAINTEST_DETAIL = 1.6
"""The least contrast of a line inside a vertex with the fill."""
LEGEND_INDENT, LEGEND_GAP, LEGEND_ROW, LEGEND_WIDTH = 1.4, 1.2, 1.6, 16
"""In ems: from a sample to its name, from that to the next, a row's height and its least width."""
OTHER_GROUPS = "other groups"
_OF_BORDERS = frozenset(["border", "border_width", "dash"])
_BLACK = "#000000"
_GREYS = (palette.PAPER, "#d4d4d4", "#8f8f8f", _BLACK)
_MARKINGS = [(grey, None) for grey in _GREYS] + [
    (grey, dash) for dash in ((2.6, 2.6), (0.1, 2.0)) for grey in _GREYS[:2]
]
"""Without colours, a group has a fill and a pattern of its outline, in widths of that."""


class Theme(NamedTuple):
    """The colours of what has none of its own."""

    fill: str
    outline: str
    name: str
    """Of a name inside its vertex."""
    edge: str = palette.EDGE
    value: str = palette.WEIGHT
    ink: str = palette.INK
    grid: str = palette.GRID


DISKS = Theme(palette.VERTEX, darker(palette.VERTEX), palette.PAPER)
BOXES = Theme(palette.BOX, palette.BOX_OUTLINE, palette.INK)
PRINT = Theme(palette.PAPER, _BLACK, _BLACK, _BLACK, _BLACK, _BLACK, "#ebebeb")


class Coat(NamedTuple):
    """How one vertex differs from the theme."""

    fill: str
    outline: str
    boldness: float = 1
    dash: tuple[float, float] | None = None

    @property
    def name(self) -> str:
        return text_on(self.fill)

    @property
    def detail(self) -> str:
        """For lines inside the vertex: the outline's colour, if that shows on the fill."""
        if self.outline != "none" and contrast(self.outline, self.fill) >= FAINTEST_DETAIL:
            return self.outline
        return (lighter if self.name == palette.PAPER else darker)(self.fill)

    def paint(self, width: float) -> Paint:
        """Given the usual width of an outline."""
        own = width * self.boldness
        dash = self.dash and (self.dash[0] * own, self.dash[1] * own)
        return Paint(self.fill, self.outline, None if self.boldness == 1 else own, dash=dash)


class Colouring:
    def __init__(self, vertices: Sequence[Attributes], style: Style, in_boxes: bool) -> None:
        self.theme = PRINT if style.black_and_white else BOXES if in_boxes else DISKS
        shown = {v: d for v, d in enumerate(vertices) if style.colors and not d.get("invisible")}
        own = {v: c for v, d in shown.items() if "color" in d and (c := hex_color(d["color"]))}
        inks = {v: data["font_color"] for v, data in shown.items() if "font_color" in data}
        self.has_own_colors = bool(own or inks) or any(map(_has_colored_part, shown.values()))
        self.inks: dict[int, str] = {} if style.black_and_white else inks
        """The font colours that vertices ask for."""
        groups = {v: str(d["group"]) for v, d in shown.items() if d.get("group") not in (None, "")}
        if style.black_and_white:
            own = {}
            coats = [Coat(grey, self.theme.outline, 1, dash) for grey, dash in _MARKINGS]
            # White is for the vertices in no group, if there are any.
            *coats, rest = coats[len(groups) < len(shown) :]
        else:
            *coats, rest = (
                Coat(lighter(color), color, GROUP_OUTLINE)
                if in_boxes
                else Coat(color, darker(color))
                for color in (*palette.GROUPS, palette.OTHER_GROUPS)
            )
        self.legend = dict(zip(largest_groups(groups.values(), len(coats)), coats, strict=False))
        self.groups_left = len(set(groups.values())) - len(self.legend)
        """How many groups share one colour, because no more can be told apart."""

        self.coats = {v: Coat(color, darker(color)) for v, color in own.items()}
        for v, group in groups.items():
            coat = self.legend.get(group, rest)
            ring = coat.outline if in_boxes else coat.fill
            self.coats[v] = Coat(own[v], ring, RING_WIDTH) if v in own else coat
        self._entries = [*self.legend.items(), *[(OTHER_GROUPS, rest)] * bool(self.groups_left)]
        has_colors = style.colors and not style.black_and_white
        for v, data in enumerate(vertices):
            if not _OF_BORDERS.isdisjoint(data):
                self._add_border(v, data, has_colors and not (v in own and v in groups), in_boxes)

    def _add_border(self, v: int, vertex: Attributes, has_color: bool, in_boxes: bool) -> None:
        """A disk is too small for a border alone to show its hue, so it gets a tint of that too."""
        usual = Coat(self.theme.fill, self.theme.outline)
        coat, border = self.coats.get(v, usual), vertex.get("border")
        if border == "none":
            coat = coat._replace(outline="none") if in_boxes else coat
        elif has_color and (color := hex_color(border)):
            is_tinted = not in_boxes and v not in self.coats and has_hue(color)
            coat = Coat(lighter(color), color, GROUP_OUTLINE) if is_tinted else coat
            coat = coat._replace(outline=color)
        if "border_width" in vertex:
            least, most = BORDER_WIDTHS
            coat = coat._replace(boldness=min(max(vertex["border_width"], least), most))
        coat = coat._replace(dash=DASHES.get(vertex.get("dash", ""), coat.dash))
        if coat != usual:
            self.coats[v] = coat

    def ink_of(self, v: int, behind: str | None = None) -> str:
        """A name's own colour if that is legible on its vertex, or on what else is behind it."""
        own = self.coats.get(v) or self.theme
        usual = self.theme.name if own.fill == self.theme.fill else own.name
        usual = text_on(behind) if behind else usual
        return legible(self.inks.get(v), behind or own.fill) or usual

    def legend_layer(self, above: Box, size: float) -> Layer:
        """The groups in rows under a box, each with a sample of its colour."""
        left, _, right, bottom = above
        x, y = left, bottom + LEGEND_GAP * size
        shapes: list[Shape] = []
        for group, coat in self._entries:
            name = " ".join(line.strip() for line in lines_of(group))
            width = (width_of(name) + LEGEND_INDENT + LEGEND_GAP) * size
            if x > left and x + width - size > max(right, left + LEGEND_WIDTH * size):
                x, y = left, y + LEGEND_ROW * size
            shapes.append(Circle((x + size / 2, y), size / 2, paint=coat.paint(size / 12)))
            shapes.append(Text((x + LEGEND_INDENT * size, y), [name], size, "start"))
            x += width
        return Layer("legend", Paint(self.theme.ink, width=size / 12), shapes)


def _has_colored_part(vertex: Attributes) -> bool:
    """A border with a hue, or a field with a fill."""
    if "text" in vertex and any("color" in cell for cell in within(vertex["text"])):
        return True
    return vertex.get("border", "none") != "none" and has_hue(vertex["border"])
