"""The Graph Modelling Language. NetworkX's reader refuses repeated edges and labels."""

from __future__ import annotations

import re
from typing import Any

from ...errors import ReadError
from ...model.fields import outline_of
from ...model.labels import Label
from ...model.lines import Pair
from ...model.omissions import BENDS
from ...model.repeats import turned
from ...text import markup
from ...text.numbers import number
from .. import placing
from ..builder import Builder
from ..courses import Course, within_box
from ..limits import check_depth
from ..outlines import inner_outline, note_sizes
from ..placing import FRAME_SIZE, pair
from ..values import last_line, quoted, text_of
from .graphml import paths, yed, yed_looks
from .groups import add_framing_vertices

_SPACE = r"(?:\s|#[^\n]*)*+"
_KEY = r"[^\W\d][\w.-]*+"
# The format has no escapes, but some tools put a backslash before a quote inside a string. Such a
# quote ends the string where the text can go on from it: with "]", a new line, or a key and value.
_GOES_ON = (
    rf'[ \t]*+(?:[\n\]]|\Z)|[ \t]++{_KEY}[ \t]*+(?:\[|[-+.\d]++[\s\]]|(?<=\s)"(?![ \t]*+[\n\]]))'
)
_ENTRY = re.compile(
    rf"{_SPACE}(?:(?P<close>\])|(?P<key>{_KEY}){_SPACE}(?:(?P<open>\[)"
    rf'|"(?P<string>(?:[^"\\]|\\"(?!{_GOES_ON})|\\)*+)"|(?P<word>[^\s\[\]"]++))'
    r"|(?P<end>\Z)|(?P<stray>[^\n]+))"
)
_ARROWS = {
    "last": (False, True),
    "first": (True, False),
    "both": (True, True),
    "none": (False, False),
}
_Y_UP = re.compile(r"(?i)gephi|igraph|leda")
_RIM = 1.001
"""A point on a vertex's outline may lie this far out, by rounding."""


class _List:
    """A bracketed list: the first plain value of each key, in lower case, and the inner lists."""

    __slots__ = ("fields", "key", "line", "lists")

    def __init__(self, key: str, line: int) -> None:
        self.key, self.line = key, line
        self.fields: dict[str, Any] = {}
        self.lists: list[_List] = []

    def inner(self, key: str) -> _List:
        """The first inner list with a key, or an empty one."""
        return next((inner for inner in self.lists if inner.key == key), None) or _List(key, 0)

    def need(self, key: str) -> str:
        if key not in self.fields:
            raise ReadError(f"this {self.key} has no {quoted(key)}", self.line)
        return str(self.fields[key])


def read(text: str, builder: Builder) -> None:
    """Read one of the graphs in the text."""
    top = _parse(text)
    graphs = [inner for inner in top.lists if inner.key == "graph"]
    if not graphs:
        raise ReadError('there is no "graph [ … ]" here', 1)
    graph = graphs[builder.pick(len(graphs))]
    builder.attributes["name"] = text_of(graph.fields.get("label", graph.fields.get("name")))
    nodes = [inner for inner in graph.lists if inner.key == "node"]
    parents = {}
    for node in nodes:
        name = node.need("label" if "id" not in node.fields and "label" in node.fields else "id")
        builder.declare(name, node.line, **_vertex(name, node, builder))
        if "gid" in node.fields:
            parents[name] = node.fields["gid"]
    add_framing_vertices(parents, builder)
    for edge in graph.lists:
        if edge.key == "edge":
            _add_edge(edge, graph.fields.get("directed") == "1", builder)
            _add_course(edge, builder)

    drawn = any(node.inner("graphics").fields.get("x") for node in nodes)
    if drawn and not _Y_UP.search(top.fields.get("creator", "") + graph.fields.get("creator", "")):
        placing.flip(builder)
    is_yed = "yFiles" in top.fields.get("creator", "")
    placing.settle_units(builder, size=(30, 30) if is_yed else None)
    note_sizes(builder)


def _parse(text: str) -> _List:
    stack, line, counted_to = [_List("", 1)], 1, 0
    for found in _ENTRY.finditer(text):
        kind = found.lastgroup or "end"
        if kind in ("string", "word"):
            key, fields = found["key"].lower(), stack[-1].fields
            value = markup.unescaped(found[kind].replace('\\"', '"'))
            if key == "pos" and key in fields:
                fields[key] += f",{value}"[:100]  # NetworkX repeats the key for each coordinate.
            fields.setdefault(key, value)
        elif kind == "close" and len(stack) > 1:
            stack.pop()
        elif kind != "end":
            start = found.start("key" if kind == "open" else kind)
            line, counted_to = line + text.count("\n", counted_to, start), start
            if kind != "open":
                raise ReadError(f"expected a key and its value, found {quoted(found[kind])}", line)
            check_depth(len(stack), line)
            stack.append(_List(found["key"].lower(), line))
            stack[-2].lists.append(stack[-1])
    if len(stack) > 1:
        cause = f'the text ends before the "[" on line {stack[-1].line} is closed'
        raise ReadError(cause, last_line(text))
    return stack[0]


def _label(item: _List, builder: Builder) -> Label:
    look = item.inner("labelgraphics").fields if item.lists else {}
    get = look.get
    label = yed.read_label(get("text") or item.fields.get("label", ""), builder)
    label["label"] = label["label"].strip()
    if not look:
        return label
    return yed_looks.in_font(label, get("color"), get("fontstyle", ""), get("alignment", ""))


def _vertex(name: str, node: _List, builder: Builder) -> dict[str, Any]:
    graphics = node.inner("graphics")
    look = {**graphics.fields, **graphics.inner("center").fields}
    sides = {"width": look.get("w", look.get("width")), "height": look.get("h", look.get("height"))}
    label = _label(node, builder)
    fields = {**node.fields, **look, **sides, "label": label.pop("label")}
    fields.pop("outline", None)  # In GML that is the border's colour.
    attributes = placing.described(fields | _visibility(look)) | label
    if attributes["label"] is None and node.fields.get("label") == "" and attributes["size"]:
        attributes["label"] = ""
    if node.fields.get("isgroup") == "1" and attributes["pos"] and attributes["size"]:
        (x, y), (width, height) = attributes["pos"], attributes["size"]
        attributes.update(pos=pair(x - width / 2, y - height / 2), size=FRAME_SIZE)
        builder.courses.frames[name] = width / 2, height / 2
    elif attributes["size"]:
        shape = look.get("type", "rectangle").lower()
        attributes["outline"] = outline = outline_of(shape)
        inner = inner_outline(shape, outline, attributes["size"], shape.startswith("round"))
        builder.courses.outlines[name] = inner
    if node.fields.get("isgroup") != "1" and (
        shape := look.get("customconfiguration", look.get("type"))
    ):
        attributes["form"] = yed_looks.form_of(shape, attributes["size"], builder)
    if look.get("hasoutline") == "0":
        attributes["border"] = "none"
    elif look:
        width = look.get("outlinewidth", look.get("outline_width"))
        attributes |= yed_looks.border_of(look.get("outline"), look.get("outlinestyle"), width)
    if "image" in look:
        builder.left_out("images")
    return attributes


def _visibility(look: dict[str, Any]) -> dict[str, Any]:
    return {"invisible": True} if look.get("visible") == "0" else {}


def _add_edge(edge: _List, directed: bool, builder: Builder) -> None:
    u, v = edge.need("source"), edge.need("target")
    builder.expect((u, v), edge.line)
    fields = edge.fields
    backward, forward = False, fields.get("directed", "1" if directed else "0") == "1"
    more: dict[str, Any] = {}
    if edge.lists or "label" in fields:
        graphics, label = edge.inner("graphics"), _label(edge, builder)
        backward, forward, marks = _arrows(graphics.fields, builder) or (backward, forward, {})
        fields = {**fields, **_line(graphics, builder), "label": label.pop("label")}
        more = label | marks
    if backward and not forward:
        u, v, more = v, u, turned(more)
    builder.edge(u, v, edge.line, backward + forward, **placing.edge_described(fields), **more)


def _add_course(edge: _List, builder: Builder) -> None:
    """A `Line` starts and ends in its vertices, or as some tools write it, has only the bends."""
    u, v = edge.need("source"), edge.need("target")
    if "pos" not in builder.vertices[u] or "pos" not in builder.vertices[v]:
        return
    graphics, anchors = edge.inner("graphics"), edge.inner("edgeanchor").fields
    given = [pair(p.fields.get("x"), p.fields.get("y")) for p in graphics.inner("line").lists]
    if None in given:
        builder.note_unread_way(edge.line)
        given = []
    bends, ports = list(filter(None, given)), []
    for name, end in ((u, "source"), (v, "target")):
        (x, y), half = _room(name, builder)
        port: Pair = (0, 0)
        if bends and within_box((x, y), (half[0] * _RIM, half[1] * _RIM))(bends[0]):
            first = bends.pop(0)
            port = first[0] - x, first[1] - y
        if f"x{end}" in anchors or f"y{end}" in anchors:
            across, down = (number(anchors.get(axis + end)) or 0 for axis in "xy")
            port = across * half[0], down * half[1]
        ports.append(port)
        bends.reverse()
    style = graphics.fields.get("type", "")
    is_curved = graphics.fields.get("smoothbends") == "1" or paths.CURVED.match(style)
    is_exact = not ((bends and is_curved) or number(graphics.fields.get("archeight")))
    builder.courses.all.append(Course(u, v, bends, (ports[0], ports[1]), is_exact=is_exact))


def _room(name: str, builder: Builder) -> tuple[Pair, Pair]:
    """The centre of a vertex or a frame, and half its size."""
    (x, y), frame = builder.vertices[name]["pos"], builder.courses.frames.get(name)
    if frame:
        return (x + frame[0], y + frame[1]), frame
    width, height = builder.vertices[name].get("size", (0, 0))
    return (x, y), (width / 2, height / 2)


def _arrows(look: dict[str, Any], builder: Builder) -> yed_looks.Arrows | None:
    """An edge's arrowheads, if its graphics say."""
    if "sourcearrow" in look or "targetarrow" in look:
        source, target = look.get("sourcearrow", "none"), look.get("targetarrow", "none")
        return yed_looks.arrowheads(source, target, builder)
    ends = _ARROWS.get(look.get("arrow", ""))
    return ends and (*ends, {})


def _line(graphics: _List, builder: Builder) -> dict[str, Any]:
    """An edge's graphics as fields with the usual names."""
    look = graphics.fields
    fields: dict[str, Any] = {key: look[key] for key in ("width", "style") if key in look}
    if look.get("fill", yed_looks.BLACK) != yed_looks.BLACK:
        fields["color"] = look["fill"]
    if len(graphics.inner("line").lists) > 2:
        builder.left_out(BENDS)
    return fields | _visibility(look)
