"""What both kinds of diagram share: links, groups, and styles that may come after their use."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ....errors import ReadError
from ....model.fields import direction_of
from ....model.labels import Label
from ....model.nesting import Frames
from ....model.repeats import turned
from ....text.numbers import is_count
from ... import limits
from ...builder import Builder
from ...values import quoted
from ..groups import add_nested
from ..sides import Hint, add_sides, side_named
from . import css
from .css import Properties
from .scanner import ASIDE, DESCRIPTION, DIRECTION, REST, Scanner

_STYLE = re.compile(
    rf"(?:{ASIDE})?(?P<keyword>style|classDef|class|linkStyle)[ \t]+(?![-=&~<]|:\s)"
    rf"(?P<names>(?:,[ \t]*|[^\s;]| +(?=,))++)[ \t]+(?P<rest>{REST})"
)
_CLICK = re.compile(rf"(?P<keyword>click)[ \t]+(?=[\w\"])(?P<names>[^\s;\"%]*)(?P<rest>{REST})")


@dataclass(slots=True)
class Link:
    """As it is written: `tail` comes first, even if the one arrowhead `is_backward`."""

    tail: str
    head: str
    line: int
    arrows: int
    label: Label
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

    def describe(self, name: str, attributes: dict[str, Any]) -> None:
        """Add to a vertex. A new label takes the styles of the old one away."""
        data = self.builder.vertices[name]
        if "label" in attributes:
            data.pop("text", None)
            data.pop("font_color", None)
        data |= attributes
        if data.get("form") == "end" and data.get("label"):
            data["form"] = "circle"  # The mark for an end has no room for a name.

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
        properties = css.properties_in(rest)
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
            style = {**link.style, **link.label}
            if self.styles:
                style |= self._link_looks(link, place)
            u, v = (link.head, link.tail) if link.is_backward else (link.tail, link.head)
            style = turned(style) if link.is_backward else style
            self.builder.edge(u, v, link.line, link.arrows, written_from=link.tail, **style)
            if side := side_named(style.get("label")):
                hints.append(Hint(u, v, side))
        add_sides(hints, self.builder)
        for name, title in self.titles.items():
            has_note = "note" in self.builder.vertices.get(name, ())
            self.builder.drop_if_lone(name)
            if name in self.builder.vertices:
                self.describe(name, {} if title == name else {"label": title})
            elif has_note:
                self.builder.left_out("some notes")
            self.frames[name] |= css.frame_looks(self._own_style(name), self.builder.omissions)
        add_nested(self.frames, self.parents, self.titles, self.builder)
        for name in self.builder.vertices if self.styles else ():
            self._style_vertex(name)

    def _by_class(self, name: str | None) -> Properties:
        found: Properties = {}
        for each in self.classes.get(name or "", ()):
            found |= self.styles.get(("classDef", each), {})
        return found

    def _own_style(self, name: str) -> Properties:
        return self._by_class(name) | self.styles.get(("style", name), {})

    def _link_looks(self, link: Link, place: int) -> dict[str, Any]:
        style = self.styles.get(("linkStyle", "default"), {}) | self._by_class(link.id)
        style |= self.styles.get(("linkStyle", str(place)), {})
        return css.link_looks(style, {"label": ""} | link.label, self.builder.omissions)

    def _style_vertex(self, name: str) -> None:
        if style := self.styles.get(("classDef", "default"), {}) | self._own_style(name):
            data = self.builder.vertices[name]
            data |= css.vertex_looks(style, {"label": name} | data, self.builder.omissions)
