"""XML as a small tree with line numbers. Nothing is fetched and no entity is expanded.

Namespaces are ignored: real files misspell them, or leave them out.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from html.entities import html5
from xml.parsers import expat

from ..errors import ReadError
from .builder import Builder
from .limits import check_depth
from .values import last_line, line_at, quoted

_ENTITY = re.compile(
    r"<!\[CDATA\[.*?(?:\]\]>|\Z)|<!--.*?(?:-->|\Z)|&(?!(?:amp|lt|gt|quot|apos);)([\w.-]{1,60});",
    re.S,
)
_CUT_SHORT = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}


class Element:
    """An element. `tag` has no prefix."""

    __slots__ = ("attributes", "children", "line", "parts", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.children: list[Element] = []
        self.parts: list[str] = []

    @property
    def text(self) -> str:
        return "".join(self.parts)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def need(self, name: str) -> str:
        """An attribute that the format demands."""
        if name not in self.attributes:
            raise ReadError(f"this <{self.tag}> has no {quoted(name)}", self.line)
        return self.attributes[name]

    def all(self, tag: str) -> list[Element]:
        """The children with a tag."""
        return [child for child in self.children if child.tag == tag]

    def below(self) -> Iterator[Element]:
        """Everything inside, in the order of the text."""
        stack = self.children[::-1]
        while stack:
            element = stack.pop()
            yield element
            stack += element.children[::-1]


def _resolved(found: re.Match[str]) -> str:
    """An entity of HTML, such as &eacute;, by its numbers."""
    characters = html5.get(f"{found[1]};")
    return "".join(f"&#{ord(c)};" for c in characters) if characters else found[0]


def parse(text: str, tag: str) -> Element:
    """The root element, which must have the given tag."""
    body = _ENTITY.sub(_resolved, text.lstrip()) if "&" in text else text.lstrip()
    above = line_at(text, len(text) - len(text.lstrip())) - 1
    parser = expat.ParserCreate()
    stack = [Element("", {}, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = Element(name.rpartition(":")[2], attributes, parser.CurrentLineNumber + above)
        check_depth(len(stack), element.line)
        stack[-1].children.append(element)
        stack.append(element)

    def refuse_declaration(*_: object) -> None:
        raise ReadError("XML entity declarations are not allowed", parser.CurrentLineNumber + above)

    parser.buffer_text = parser.specified_attributes = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = lambda data: stack[-1].parts.append(data)
    parser.EntityDeclHandler = refuse_declaration
    try:
        parser.Parse(re.sub("[\ud800-\udfff]", "\ufffd", body), True)
    except expat.ExpatError as error:
        if error.code in _CUT_SHORT and len(stack) > 1:
            cause = f"the text ends before the <{stack[-1].tag}> on line {stack[-1].line} is closed"
            raise ReadError(cause, last_line(text)) from None
        cause = f"the XML is not valid: {expat.ErrorString(error.code)}"
        raise ReadError(cause, error.lineno + above) from None
    # Under a DOCTYPE, which is never fetched, the parser drops an unknown entity without a word.
    for found in _ENTITY.finditer(body) if "&" in body else ():
        if found[1]:
            raise ReadError(f"unknown entity {found[0]}", line_at(body, found.start()) + above)
    root = stack[0].children[0]
    if root.tag.lower() != tag:
        raise ReadError(f"expected <{tag}>, found <{root.tag}>", root.line)
    return root


def chosen_graph(root: Element, builder: Builder) -> Element:
    """The <graph> to read among the root's."""
    graphs = root.all("graph")
    if not graphs:
        raise ReadError(f"there is no <graph> in this <{root.tag}>", root.line)
    return graphs[builder.pick(len(graphs))]
