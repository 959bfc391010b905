"""DOT's statements with their spans."""

from __future__ import annotations

from collections.abc import Hashable

from ..builder import Builder
from ..readers import dot
from ..readers.dot import parser
from ..readers.dot.attributes import Attributes
from ..readers.dot.tokens import Token
from .recorder import Recorder
from .script import Attribute, Link, Mention, Operand, Span, Statement


def record(text: str, recorder: Recorder) -> None:
    parsers: list[_Parser] = []

    def parser_for(tokens: list[Token], _: Builder) -> _Parser:
        parsers.append(_Parser(tokens, recorder))
        return parsers[0]

    dot.read(text, recorder, parser_for)
    stated, script = parsers[0].stated, recorder.script
    script.keyword, script.nodes = stated.keyword, stated.nodes
    if stated.is_strict:  # The builder has had only the first of each edge's statements.
        firsts: dict[Hashable, int] = {}
        script.edges = [script.edges[firsts.setdefault(e.ends, len(firsts))] for e in stated.edges]


class _Parser(parser.Parser):
    def __init__(self, tokens: list[Token], recorder: Recorder) -> None:
        super().__init__(tokens, recorder)
        self.recorder = recorder
        self.scope = recorder.open("", self.span(0, self.kinds.index("{") + 1), None)
        self.chains: list[Statement | None] = [None]
        """The one under way in each scope that is open."""
        self.starts: list[int] = []
        """The first token of each subgraph that is open."""
        self.side: Operand | None = None
        """The operand being read, unless it is a subgraph with statements."""
        self.latest: dict[str, Mention] = {}
        self.pending: list[Attribute] = []

    def span(self, first: int, stop: int | None = None) -> Span:
        """From a token up to another, or up to the next to be read."""
        last = (self.at if stop is None else stop) - 1
        return self.recorder.span(self.tokens[first].start, self.tokens[last].end)

    def defaults(self) -> None:
        first, self.pending = self.at, []
        super().defaults()
        self.recorder.add(Statement("other", self.span(first), self.scope, [], [], self.pending))

    def attribute(self) -> Attributes:
        first, found = self.at, super().attribute()
        value = self.span(self.at - 1) if self.at - first > 1 else None
        self.pending.append(Attribute(self.tokens[first].text, self.span(first), value))
        return found

    def node(self) -> tuple[str, str]:
        first, (name, port) = self.at, super().node()
        mention = self.latest[name] = Mention(name, self.span(first, first + 1), self.span(first))
        before = self.side or Operand(mention.span, [])
        self.side = Operand(Span(before.span.start, mention.span.end), before.mentions)
        self.side.mentions.append(mention)
        return name, port

    def open_subgraph(self) -> None:
        self.starts.append(self.at)
        depth = len(self.scopes)
        super().open_subgraph()
        if len(self.scopes) > depth:
            name = self.scopes[-1].subgraph.name
            self.scope = self.recorder.open(name, self.span(self.starts[-1]), self.scope)
            self.chains.append(None)

    def close_subgraph(self) -> None:
        inner, self.scope = self.scope, self.scope.outer or self.scope
        self.chains.pop()
        mentions = [mention for statement in inner.statements for mention in statement.mentions]
        is_bare = set(self.kinds[self.starts[-1] + 1 : self.at - 1]) <= {"id", ";", ","}
        if is_bare and 0 < len(mentions) == len(self.scopes[-1].subgraph.members):
            self.side = Operand(self.span(self.starts.pop()), mentions)
            del self.recorder.script.statements[-len(inner.statements) :]
        super().close_subgraph()

    def operand(self, names: parser.Operand) -> None:
        side = self.side or Operand(
            self.span(self.starts.pop()), [self.latest[name] for name, _ in names], is_list=False
        )
        chain = self.chains[-1] = self.chains[-1] or Statement("chain", side.span, self.scope)
        chain.operands.append(side)
        number, self.side, self.pending = len(self.stated.edges), None, []
        super().operand(names)
        if self.scopes[-1].operators:
            chain.links.append(Link(self.span(self.at - 1), 0))
            return
        for link, tails, heads in zip(
            chain.links, chain.operands, chain.operands[1:], strict=False
        ):
            link.first, number = number, number + len(tails.mentions) * len(heads.mentions)
        end = self.span(self.at - 1).end if self.kinds[self.at - 1] == "]" else side.span.end
        chain.span, chain.attributes = Span(chain.span.start, end), self.pending
        self.recorder.add(chain)
        self.chains[-1] = None
