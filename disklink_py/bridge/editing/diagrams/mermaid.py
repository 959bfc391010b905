"""Changes as Mermaid says them: in ids, labels, and `style` and `linkStyle` statements."""

from __future__ import annotations

import re
from abc import abstractmethod
from collections.abc import Mapping
from functools import cached_property
from itertools import zip_longest

from ....errors import DiskLinkError
from ....formats.readers.mermaid.scanner import ASIDE
from ....formats.spans.script import Mention, Scope, Span, Statement
from ..contents import Edge, Looks
from ..forms import COLOUR_NAMES
from .chains import Piece, numbers
from .draft import Values, commonest
from .rewriter import Rewriter
from .wording import reworded

_ID = re.compile(
    r"(?!(?i:end|graph|flowchart|subgraph|style|class|classDef|linkStyle|click|call|href|default"
    r"|direction|interpolate|state|note|scale|as)\Z)\w+"
)
_PLAIN = re.compile(r"(?:[\w .,:?!'+]|<br/?>|(?<=\w)[-/](?=\w))+")
"""A text that needs no quotes in any brackets, or in a link."""
_SPECIAL = re.compile(r'["<>`\\]|[&#](?=#?\w+;)|%(?=%)')
_ENTITIES = {'"': "#quot;", "<": "#lt;", ">": "#gt;", "&": "#amp;"}
_PAINTS = {"style": ("fill", "none"), "linkStyle": ("stroke", "currentColor")}
"""The property that holds the colour, and the value that overrules a class's colour with none."""


class _Mermaid(Rewriter):
    link_style = "linkStyle"

    def id_for(self, name: str, like: str | None = None) -> str | None:
        return name if _ID.fullmatch(name) else None

    def again(self, mention: Mention) -> str:
        return self.draft[mention.id]

    def fate_in_chain(self, number: int) -> Looks | None:
        looks = self.fate(number)
        return looks and {key: value for key, value in looks.items() if key != "color"}

    def recolour(self, name: str, colour: str | None) -> None:
        self._restyle("style", {name: colour}, {})

    def relabel(self, name: str, old: str, new: str) -> None:
        labels = [mention.label for mention in self.mentions[name] if mention.label]
        for label in labels:
            self.draft[label] = self.label(self.draft[label], old, new)
        if not labels:
            self.add_label(name, new)

    @abstractmethod
    def add_label(self, name: str, text: str) -> None: ...

    def label(self, written: str, old: str, new: str) -> str:
        """In the place of a label that was written so, and in quotes if it was or needs them."""
        is_quoted = written[:1] == written[-1:] == '"'
        inner = written[1:-1] if is_quoted else written
        text = None if self.is_explicit else reworded(inner, old, new, self.escaped)
        text = text or self.escaped(new) or " "
        return f'"{text}"' if is_quoted or self.needs_quotes(text) else text

    def needs_quotes(self, text: str) -> bool:
        return self.is_explicit or text.isspace() or not _PLAIN.fullmatch(text)

    def escaped(self, text: str) -> str:
        text = _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], f"#{ord(found[0])};"), text)
        return text.replace("\n", "<br/>" if "<br/>" in self.script.text else "<br>")

    def tidy(self) -> None:
        """Statements about what is gone go too, and `linkStyle` counts the links anew."""
        fates = [self.fate(number) for number in range(len(self.script.edges))]
        kept = [number for number, looks in enumerate(fates) if looks is not None]
        edge = self.change.new_edge
        if edge and (scope := self.scope_of(edge)) is not self.top:
            ends = [statement.span.end for statement in scope.statements] or [scope.opening.end]
            kept.insert(sum(len(numbers(s)) for s in self.chains if s.span.start < max(ends)), -1)
        counted: dict[str, str | None] = dict.fromkeys(map(str, range(len(fates))))
        counted |= {str(old): str(new) for new, old in enumerate(kept)}
        colours = {
            str(number): COLOUR_NAMES.get(looks["color"], looks["color"])
            for number, looks in enumerate(fates)
            if looks and "color" in looks
        }
        self._restyle("linkStyle", colours, counted)
        gone = {self.change.deleted_vertex}
        for chain in self.chains:
            stops = [*(link.first for link in chain.links[1:]), numbers(chain).stop]
            for link, stop in zip(chain.links, stops, strict=True):
                if link.id and all(looks is None for looks in fates[link.first : stop]):
                    gone.add(link.id)
        for statement in self.script.statements:
            names = {mention for mention in statement.mentions if mention.name in gone}
            if statement.kind in ("style", "class", "click", "note"):
                self.shorten(statement, names)
            elif not statement.links and statement.kind == "chain":  # A link's data: e1@{ … }
                self.shorten(statement, {each for each in names if each.name not in self.graph})

    def _restyle(
        self, kind: str, colours: Mapping[str, str | None], renamed: Mapping[str, str | None]
    ) -> None:
        """Set colours in the statements of a kind, whose names may change or go meanwhile."""
        key, nothing = _PAINTS[kind]
        colours = {
            name: c or (nothing if self.is_explicit else None) for name, c in colours.items()
        }
        statements = [statement for statement in self.script.statements if statement.kind == kind]
        last = {
            mention.name: statement for statement in statements for mention in statement.mentions
        }
        unstated: dict[str, list[str]] = {}
        for name, colour in colours.items():
            if colour and name not in last:
                unstated.setdefault(f"{key}:{colour}", []).append(name)
        for statement in statements:
            properties = self._properties(statement, {})
            has_key = any(attribute.key == key for attribute in statement.attributes)
            groups: dict[str, list[str]] = {properties: []}
            for name in (mention.name for mention in statement.mentions):
                is_changed = name in colours and (has_key or last[name] is statement)
                own = (
                    self._properties(statement, {key: colours[name]}) if is_changed else properties
                )
                if new_name := renamed.get(name, name):
                    groups.setdefault(own, []).append(new_name)
            # Mermaid refuses the number of a link that it has not met yet.
            is_open = kind == "linkStyle" and "default" not in groups[properties]
            if is_open and statement.span.start > max((s.span.end for s in self.chains), default=0):
                groups[properties] += unstated.pop(properties, [])
            self._regroup(statement, groups)
        opening = self.link_style if kind == "linkStyle" else kind
        for properties, names in unstated.items():
            self.append(f"{opening} {','.join(names)} {properties}", is_last=True)

    def _properties(self, statement: Statement, values: Values) -> str:
        """A statement's CSS, with some properties set or taken away."""
        listed, added = self.draft.attributes(statement, values)
        return ",".join(filter(None, [listed, *(f"{key}:{new}" for key, new in added.items())]))

    def _regroup(self, statement: Statement, groups: Mapping[str, list[str]]) -> None:
        """One statement like this one for each set of properties, with the names that have it."""
        mentions, names = statement.mentions, statement.operands[0].span
        if next(iter(groups.values())) == [mention.name for mention in mentions]:
            return
        opening = self.draft[Span(statement.span.start, names.start)]
        comma = self.draft.between(mentions[0].span, mentions[1].span) if mentions[1:] else ","
        texts = [f"{opening}{comma.join(own)} {css}" for css, own in groups.items() if own and css]
        self.draft.restate(statement, texts)


class Flowchart(_Mermaid):
    shares_looks = False

    def edge_statement(self, tail: str, head: str, arrows: int) -> str:
        return tail + self.spaced("-->" if arrows or not self.chains else "---") + head

    def add_label(self, name: str, text: str) -> None:
        """At the vertex's own statement if it has one, and in quotes if most labels are."""
        mentions = self.mentions[name]
        mention = min(
            mentions, key=lambda m: (mentions[m].kind != "frame", bool(mentions[m].links))
        )
        labels = (m.label for each in self.mentions.values() for m in each if m.label)
        like = commonest(('""' * (self.draft[label][:1] == '"') for label in labels), "")
        self.draft.insert(mention.id.end, f"[{self.label(like, '', text)}]")

    def link(self, piece: Piece) -> str:
        link, whole = piece.link, Span(piece.tails.operand.span.end, piece.heads.operand.span.start)
        new = piece.looks.get("label")
        if "label" not in piece.looks:
            return self.draft[whole]
        if link.label and link.labelling:
            old = self.old_edge(piece).looks.get("label", "")
            span = link.label if new else link.labelling
            text = self.label(self.draft[link.label], old, new) if new else ""
        else:
            span, text = link.span, self._labelled(self.draft[link.span], new or "")
        return (
            self.draft[Span(whole.start, span.start)] + text + self.draft[Span(span.end, whole.end)]
        )

    def _labelled(self, operator: str, new: str) -> str:
        """Between bars, or inside the link if that is the text's habit."""
        is_inside, like = self._habit
        text = self.label(like, "", new)
        if is_inside and operator in ("-->", "---"):
            return f"-- {text} {operator}"
        return f"{operator}|{text}|"

    @cached_property
    def _habit(self) -> tuple[bool, str]:
        labels = [(link.label, link.span) for s in self.chains for link in s.links if link.label]
        habits = (
            (label.end < span.end, '""' * (self.draft[label][:1] == '"')) for label, span in labels
        )
        return commonest(habits, (False, ""))


class States(_Mermaid):
    link_style = f"{ASIDE}linkStyle"

    def edge_statement(self, tail: str, head: str, arrows: int) -> str:
        return tail + self.spaced("-->") + head

    def scope_of(self, edge: Edge) -> Scope:
        """Inside a composite state if both ends are, or if one is its `[*]`."""
        new, vertices = self.change.new_vertex, self.graph.nodes
        frames = {
            self.change.frame if name == new else vertices[name].get("frame") for name in edge[:2]
        }
        is_inner = len(frames) == 1 and not any(name in frames for name in edge[:2])
        return self.scope_named(frames.pop()) if is_inner else self.top

    def text(self) -> str:
        if any(self.id_of(name) == "[*]" for name in self.change.restyled):
            raise DiskLinkError("in Mermaid, a start or an end [*] has no name and no colour")
        return super().text()

    def needs_quotes(self, text: str) -> bool:
        return False

    def escaped(self, text: str) -> str:
        """A semicolon may end the statement."""
        return "#59;".join(map(super().escaped, text.split(";")))

    def relabel(self, name: str, old: str, new: str) -> None:
        """Several descriptions stand below each other, so each holds a part of the label."""
        labels = [mention.label for mention in self.mentions[name] if mention.label]
        if len(labels) < 2:
            super().relabel(name, old, new)
            return
        lines = new.split("\n", len(labels) - 1)
        for label, was, line in zip_longest(labels, old.split("\n")[: len(labels)], lines):
            if line != was:
                self.draft[label] = self.label(self.draft[label], was or "", line or "")

    def add_label(self, name: str, text: str) -> None:
        description = self._colon + self.escaped(text)
        bare = [m for m, statement in self.mentions[name].items() if statement.span == m.id]
        if bare:
            self.draft.insert(bare[0].id.end, description)
        else:
            self.append(self.id_of(name) + description)

    def ending(self, statement: Statement, piece: Piece) -> str:
        if "label" not in piece.looks:
            return self.draft[statement.ending]
        label, new = piece.link.label, piece.looks["label"]
        if not (label and new):
            return self._colon + self.escaped(new) if new else ""
        old = self.old_edge(piece).looks.get("label", "")
        colon = self.draft[Span(statement.ending.start, label.start)]
        return colon + self.label(self.draft[label], old, new)

    @cached_property
    def _colon(self) -> str:
        labels = ((s.ending.start, link.label) for s in self.chains for link in s.links)
        return commonest(
            (self.draft[Span(at, label.start)] for at, label in labels if label), " : "
        )
