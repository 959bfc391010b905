"""Changes as DOT says them: in ids and attributes."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import pairwise

from ....formats.readers.dot.tokens import KEYWORDS
from ....formats.spans.script import Mention, Span, Statement
from ..forms import COLOUR_NAMES
from .chains import Piece
from .draft import Values, commonest
from .rewriter import Rewriter
from .wording import reworded

_BARE = re.compile(r"[^\W\d]\w*|-?(?:\d+(?:\.\d*)?|\.\d+)")
_ENTITY = re.compile(r"&(?=#?\w+;)")
_OF_A_RECORD = re.compile(r"[{}|<>]")
_SEPARATOR = re.compile(r"[ ,;]+")
_QUOTES = ('"', "'")
_SAMPLE = 200
"""Attributes or statements from which the text's habits are told."""


class Dot(Rewriter):
    def id_for(self, name: str, like: str | None = None) -> str | None:
        if "\\" in name or (self._quote == "'" and "'" in name):
            return None
        if like is None:
            ids = (self.draft[m.id] for mentions in self.mentions.values() for m in mentions)
            is_quoted = commonest((id[0] in _QUOTES for id in ids), False)
        else:
            is_quoted = like[0] in _QUOTES
        return self._string(name.replace(self._quote, f"\\{self._quote}"), is_quoted)

    def rename(self, old: str, new: str) -> None:
        super().rename(old, new)
        for statement in self.script.statements if self.graph.graph.get("root") == old else ():
            for key, _, value in statement.attributes:
                if key == "root" and value and statement.kind == "other":
                    self.draft[value] = self.id_for(new, self.draft[value]) or old

    def declaration(self, mention: Mention) -> str:
        return self.draft[mention.id]

    def vertex_statement(self, id: str) -> str:
        return id + self._brackets({"style": "solid"}) if self.is_explicit else id

    def edge_statement(self, tail: str, head: str, arrows: int) -> str:
        keyword = self.script.keyword
        is_directed = keyword == "digraph" or (keyword != "graph" and (arrows or not self.chains))
        explicit = {"dir": "forward" if arrows else "none"} if self.is_explicit else {}
        if self.is_explicit and any("invis" in self.draft[s.span] for s in self._defaults()):
            explicit["style"] = "solid"
        return tail + self.spaced("->" if is_directed else "--") + head + self._brackets(explicit)

    def relabel(self, name: str, old: str, new: str) -> None:
        is_record = self.script.nodes[name].get("shape", "").lower().endswith("record")
        self._set(name, self._labels(self._declarations(name), old, new, is_record))

    def recolour(self, name: str, colour: str | None) -> None:
        """Graphviz shows a fill only with the style `filled`."""
        styles = [
            word for word in re.split(r"\s*,\s*", self.script.nodes[name].get("style", "")) if word
        ]
        values = {"fillcolor": colour or ("none" if self.is_explicit else None)}
        if colour and "filled" not in styles:
            values["style"] = ",".join([*styles, "filled"])
        elif not values["fillcolor"] and "filled" in styles and self._own(name, "style"):
            values["style"] = ",".join(word for word in styles if word != "filled") or None
        self._set(name, {key: value and self._value(value) for key, value in values.items()})

    def ending(self, statement: Statement, piece: Piece) -> str:
        values: dict[str, str | None] = {}
        for key, value in piece.looks.items():
            if key == "label":
                old = self.old_edge(piece).looks.get("label", "")
                values |= self._labels([statement], old, value, is_record=False)
            elif value is not None:
                values[key] = self._value(str(COLOUR_NAMES.get(value, value)))
            else:
                values[key] = self._string("", True) if self.is_explicit else None
        return self._attributes(statement, values) if values else self.draft[statement.ending]

    def _labels(
        self, statements: list[Statement], old: str, new: str | None, is_record: bool
    ) -> Values:
        """The attributes that show a new text, given the statements that may hold the old."""
        if new is None and not self.is_explicit:
            return {"label": None, "xlabel": None}
        written = {
            key: self.draft[value] for s in statements for key, _, value in s.attributes if value
        }
        for key in () if self.is_explicit or not new else ("label", "xlabel"):
            text = written.get(key, "")
            if text[:1] in ("<", *_QUOTES):
                escaped = (
                    _as_html
                    if text[0] == "<"
                    else partial(_escaped, quote=text[0], is_record=is_record)
                )
                if changed := reworded(text[1:-1], old, new or "", escaped):
                    return {key: text[0] + changed + text[-1]}
        label = self._value(_escaped(new or "", self._quote, is_record), "label")
        return {"label": label, "xlabel": None}

    def _declarations(self, name: str) -> list[Statement]:
        """The statements about this node alone."""
        return [
            statement
            for mention, statement in self.mentions[name].items()
            if [operand.span for operand in statement.operands] == [mention.span]
        ]

    def _own(self, name: str, key: str) -> list[Statement]:
        return [s for s in self._declarations(name) if any(a.key == key for a in s.attributes)]

    def _set(self, name: str, values: Values) -> None:
        """Each attribute where the node has it already, or else beside its others."""
        declarations = self._declarations(name)
        usual = [s for s in declarations if s.attributes] or declarations[:1]
        home = [] if self.is_explicit else usual[-1:]
        changes: dict[Statement, dict[str, str | None]] = {}
        homeless = {}
        for key, value in values.items():
            statements = self._own(name, key) or (home if value else [])
            for statement in statements:
                changes.setdefault(statement, {})[key] = value
            if not statements:
                homeless[key] = value
        for statement, own in changes.items():
            if (ending := self._attributes(statement, own)) or not self._is_spare(statement):
                self.draft[statement.ending] = ending
            else:
                self.draft.restate(statement, [])
        if brackets := self._brackets(homeless):
            self.append(self.id_of(name) + brackets)

    def _is_spare(self, declaration: Statement) -> bool:
        """Whether it tells nothing without its attributes."""
        [mention] = declaration.mentions
        return (
            declaration.scope is self.top and next(iter(self.mentions[mention.name])) is not mention
        )

    def _attributes(self, statement: Statement, values: Values) -> str:
        """The statement's ending, with some attributes set or taken away."""
        spans, ending = [attribute.span for attribute in statement.attributes], statement.ending
        listed, added = self.draft.attributes(statement, values)
        if not listed:
            return self._brackets(added)
        opening = self.draft[Span(ending.start, spans[0].start)]
        gaps = [self.draft.between(*pair) for pair in pairwise(spans)]
        on_own_line = (gap for gap in gaps if re.fullmatch(r"[\s,;]*\n[ \t]*", gap))
        listed = next(on_own_line, self._separator).join([listed, *self._pairs(added)])
        return opening + listed + self.draft[Span(spans[-1].end, ending.end)]

    def _pairs(self, values: Values) -> Iterator[str]:
        return (key + self._equals + value for key, value in values.items() if value)

    def _brackets(self, values: Values) -> str:
        listed = self._separator.join(self._pairs(values))
        lists = [s for s in self.script.statements if s.kind == "chain" and s.attributes][:_SAMPLE]
        openings = (self.draft[Span(s.ending.start, s.attributes[0].span.start)] for s in lists)
        opening = commonest((each for each in openings if re.fullmatch(r" ?\[ ?", each)), " [")
        return listed and opening + listed + " " * opening.endswith(" ") + "]"

    def _defaults(self) -> Iterator[Statement]:
        return (statement for statement in self.top.statements if statement.kind == "other")

    def _value(self, text: str, key: str | None = None) -> str:
        """In quotes if it needs them, or if that is the text's habit with labels or with words."""
        values = (
            value
            for other, _, value in self._written
            if other == key or (not key and other != "label")
        )
        words = (value for value in values if key or _BARE.fullmatch(value.strip("\"'")))
        return self._string(
            text, commonest((word[0] in _QUOTES for word in words), key is not None)
        )

    def _string(self, escaped: str, is_quoted: bool) -> str:
        is_bare = _BARE.fullmatch(escaped) and escaped.lower() not in KEYWORDS and not is_quoted
        return escaped if is_bare else self._quote + escaped + self._quote

    @cached_property
    def _written(self) -> list[tuple[str, str, str]]:
        """The first attributes of the text: each key, what follows it, and its value."""
        attributes = [each for statement in self.script.statements for each in statement.attributes]
        return [
            (key, self.draft[Span(span.start + len(key), value.start)], self.draft[value])
            for key, span, value in attributes[:_SAMPLE]
            if value
        ]

    @cached_property
    def _equals(self) -> str:
        return commonest((sign for _, sign, _ in self._written if sign.strip(" ") == "="), "=")

    @cached_property
    def _separator(self) -> str:
        lists = [s.attributes for s in self.script.statements if s.attributes[1:]][:_SAMPLE]
        gaps = (self.draft.between(first.span, second.span) for first, second, *_ in lists)
        return commonest(filter(_SEPARATOR.fullmatch, gaps), ", ")

    @cached_property
    def _quote(self) -> str:
        """Only DiagrammeR takes single ones."""
        ids = (self.draft[next(iter(each)).id] for each in self.mentions.values() if each)
        strings = (text[0] for text in (*(value for *_, value in self._written), *ids))
        usual = "'" if "grViz(" in self.script.text and self.script.quote == '"' else '"'
        return commonest((mark for mark in strings if mark in _QUOTES), usual)


def _escaped(text: str, quote: str, is_record: bool) -> str:
    """DiagrammeR turns every single quote into a double one, even an escaped one."""
    text = _ENTITY.sub("&amp;", text).replace("\\", "\\\\").replace("\n", "\\n")
    text = _OF_A_RECORD.sub(r"\\\g<0>", text) if is_record else text
    return (
        text.replace("'", "&#39;").replace('"', "&quot;")
        if quote == "'"
        else text.replace('"', '\\"')
    )


def _as_html(text: str) -> str:
    return html.escape(text, quote=False).replace("\n", "<br/>")
