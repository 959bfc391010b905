"""What both kinds of diagram share: links, groups, and styles that may come after their use."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ....errors import ReadError
from ....model.fields import direction_of, edge_style
from ....model.nesting import Frames
from ....model.parts import stated
from ....model.repeats import turned
from ....text.colors import hex_color, is_clear
from ....text.numbers import is_count
from ... import limits
from ...builder import Builder
from ...values import quoted
from ..groups import add_nested
from ..sides import Hint, add_sides, side_named
from .scanner import DESCRIPTION, DIRECTION, REST, Scanner

_STYLE = re.compile(
    r"(style|classDef|class|linkStyle)[ \t]+(?![-=&~<]|:\s)"
    rf"((?:,[ \t]*|[^\s;]| +(?=,))++)[ \t]+({REST})"
)
_CLICK = re.compile(rf"click[ \t]+(?=[\w\"]){REST}")
_PROPERTY = re.compile(r"(?<![\w-])([\w-]++)\s*:\s*((?:\([^()]*\)|[^,;!])*)")
_ZERO = ("0", "0px")

Properties = dict[str, str]


@dataclass(slots=True)
class Link:
    """As it is written: `tail` comes first, even if the one arrowhead `is_backward`."""

    tail: str
    head: str
    line: int
    arrows: int
    label: str | None
    style: dict[str, Any]
    id: str | None = None
    is_backward: bool = False


class Diagram:
    """Vertices go straight to the builder. The rest waits here until the text has ended."""

    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.links: list[Link] = []
        self.frames: Frames = {}
        self.titles: dict[str, str] = {}
        """Each group's title, by its id."""
        self.parents: dict[str, str] = {}
        self.classes: defaultdict[str, list[str]] = defaultdict(list)
        self.styles: defaultdict[tuple[str, str], Properties] = defaultdict(dict)
        """By the statement's keyword and what it names."""
        builder.attributes["direction"] = "down"

    def add(self, link: Link) -> None:
        self.links.append(link)
        limits.check_entries(len(self.links), link.line)

    def common_statement(self, scanner: Scanner, frame: str | None) -> bool:
        """Read a statement about style or direction, if one stands here, in this frame."""
        if found := scanner.take(_STYLE):
            self._add_style(found, scanner.line)
        elif found := scanner.take(DIRECTION):
            about = self.builder.attributes if frame is None else self.frames[frame]
            about["direction"] = direction_of(found[1])
            about.pop("may_turn", None)
        elif found := scanner.take(_CLICK):
            self.builder.left_out("links and tooltips")
        return bool(found or scanner.take(DESCRIPTION))

    def _add_style(self, statement: re.Match[str], line: int) -> None:
        keyword, listed, rest = statement.groups()
        properties = {key: value.strip() for key, value in _PROPERTY.findall(rest.lower())}
        for name in "".join(listed.split()).split(","):
            if keyword == "class":
                self.classes[name] += rest.replace(",", " ").split()
            elif keyword == "linkStyle" and name != "default" and not is_count(name):
                raise ReadError(f"expected the number of a link, found {quoted(name)}", line)
            else:
                self.styles[keyword, name].update(properties)

    def build(self) -> None:
        hints = []
        for place, link in enumerate(self.links):
            style = {**link.style, **self._link_style(link, place)} if self.styles else link.style
            u, v = (link.head, link.tail) if link.is_backward else (link.tail, link.head)
            style = turned(style) if link.is_backward else style
            self.builder.edge(
                u, v, link.line, link.arrows, None, link.label, written_from=link.tail, **style
            )
            if side := side_named(link.label):
                hints.append(Hint(u, v, side))
        add_sides(hints, self.builder)
        for name, title in self.titles.items():
            self.builder.drop_if_lone(name)
            if name in self.builder.vertices:
                self.builder.vertex(name, label=None if title == name else title)
            self._style_frame(name)
        add_nested(self.frames, self.parents, self.titles, self.builder)
        for name in self.builder.vertices if self.styles else ():
            self._style_vertex(name)

    def _by_class(self, name: str | None) -> Properties:
        found: Properties = {}
        for each in self.classes.get(name or "", ()):
            found |= self.styles.get(("classDef", each), {})
        return found

    def _link_style(self, link: Link, place: int) -> dict[str, Any]:
        css = self.styles.get(("linkStyle", "default"), {}) | self._by_class(link.id)
        css |= self.styles.get(("linkStyle", str(place)), {})
        self._note_fonts(css)
        style = edge_style({key: css[key] for key in ("stroke", "stroke-width") if key in css})
        if "stroke-dasharray" in css:
            style["dash"] = _dash(css)
        if _is_hidden(css) or _has_no_line(css):
            style["invisible"] = True
        return style

    def _style_frame(self, name: str) -> None:
        css = self._by_class(name) | self.styles.get(("style", name), {})
        self.frames[name] |= self._paints(css)
        if _is_hidden(css):
            self.frames[name] |= {"color": "none", "border": "none"}
        elif is_clear(css.get("fill", "")):
            self.frames[name]["color"] = "none"

    def _paints(self, css: Properties) -> dict[str, Any]:
        """The fill, border and font colour of a vertex or a frame."""
        fill, font_color = self._color(css, "fill"), self._color(css, "color")
        if _has_no_line(css):
            return stated(color=fill, border="none", font_color=font_color)
        return stated(
            color=fill,
            border=self._color(css, "stroke"),
            border_width=edge_style({"width": css.get("stroke-width")}).get("width"),
            dash=_dash(css),
            font_color=font_color,
        )

    def _color(self, css: Properties, key: str) -> str | None:
        written = css.get(key)
        color = hex_color(written)
        if written and not color and not is_clear(written):
            self.builder.left_out("some colours")
        return color

    def _style_vertex(self, name: str) -> None:
        css = self.styles.get(("classDef", "default"), {}) | self._by_class(name)
        css |= self.styles.get(("style", name), {})
        is_blank = self.builder.vertices[name].get("label") == "" or is_clear(css.get("color", ""))
        if _is_hidden(css) or (is_blank and is_clear(css.get("fill", "")) and _has_no_line(css)):
            self.builder.vertex(name, invisible=True)
            return
        fill = hex_color(css.get("fill"))
        self.builder.vertex(name, color=fill or hex_color(css.get("stroke")))
        self._note_fonts(css)
        if (fill and "stroke" in css) or "stroke-width" in css or "stroke-dasharray" in css:
            self.builder.left_out("vertex borders")

    def _note_fonts(self, css: Properties) -> None:
        if any(key == "color" or key.startswith("font") for key in css):
            self.builder.left_out("fonts")


def _dash(css: Properties) -> str | None:
    return None if css.get("stroke-dasharray", "0") in ("0", "none") else "dashed"


def _is_hidden(css: Properties) -> bool:
    hiding = {"display": "none", "visibility": "hidden", "opacity": "0"}
    return any(css.get(key) == value for key, value in hiding.items())


def _has_no_line(css: Properties) -> bool:
    return is_clear(css.get("stroke", "")) or css.get("stroke-width") in _ZERO
