"""The part of rewriting that is the same in every language."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from ....formats.spans.script import Mention, Scope, Script, Span, Statement
from ....model import label_of
from ...sources import Source
from ..changes import Change
from ..contents import Edge, Looks
from ..forms import COLOUR_NAMES
from .chains import Piece, Side, chains, numbers
from .draft import Draft, commonest

_STRUCTURE = ("chain", "frame")


class Rewriter(ABC):
    """One attempt at a change.

    The first leaves to the text's defaults and markup all that it can. One that `is_explicit`
    spells out what those would get wrong.
    """

    shares_looks = True
    """Whether the looks of edges stand at the end of their statement."""

    def __init__(self, script: Script, source: Source, change: Change, is_explicit: bool) -> None:
        self.script, self.graph, self.change = script, source.graph, change
        self.is_explicit = is_explicit
        self.draft, self.top = Draft(script), script.scopes[0]
        self.chosen = {(frozenset(each.edge[:2]), each.place): each for each in change.chosen}
        self.mentions: defaultdict[str, dict[Mention, Statement]] = defaultdict(dict)
        """Those that state a vertex, each with its own statement."""
        for statement in script.statements:
            for mention in statement.mentions if statement.kind in _STRUCTURE else ():
                self.mentions[mention.name].setdefault(mention, statement)
        self.chains = [statement for statement in script.statements if statement.links]

    def text(self) -> str:
        change = self.change
        for old, new in change.renamed.items():
            self.rename(old, new)
        for name, looks in change.restyled.items():
            label, colour = looks.get("label", name), looks.get("color")
            if label != (old := label_of(self.graph, name)):
                self.relabel(name, old, label)
            if colour != self.graph.nodes[name].get("color"):
                self.recolour(name, colour and COLOUR_NAMES.get(colour, colour))
        if change.chosen or change.deleted_vertex is not None:
            self._rewrite_chains()
        self._add(change.new_vertex, change.new_edge)
        self.tidy()
        return self.draft.text()

    @abstractmethod
    def id_for(self, name: str, like: str | None = None) -> str | None:
        """A new name as an id, quoted as another is. None if no id can say it."""

    @abstractmethod
    def relabel(self, name: str, old: str, new: str) -> None: ...

    @abstractmethod
    def recolour(self, name: str, colour: str | None) -> None: ...

    @abstractmethod
    def edge_statement(self, tail: str, head: str, arrows: int) -> str:
        """Given the ids of the ends."""

    def tidy(self) -> None:  # noqa: B027
        """Bring the statements in step that refer to the vertices and edges."""

    def vertex_statement(self, id: str) -> str:
        return id

    def again(self, mention: Mention) -> str:
        """A mention that has stood in full already."""
        return self.draft[mention.span]

    def declaration(self, mention: Mention) -> str:
        """A mention as a statement of its own."""
        return self.draft[mention.span]

    def link(self, piece: Piece) -> str:
        """All that stands between its sides."""
        return self.draft.between(piece.tails.operand.span, piece.heads.operand.span)

    def ending(self, statement: Statement, piece: Piece) -> str:
        """What follows the last piece of a chain."""
        return self.draft[statement.ending]

    def scope_of(self, edge: Edge) -> Scope:
        return self.top

    def fate(self, number: int) -> Looks | None:
        ends, _ = written = self.script.edges[number]
        if written not in self.chosen:
            return None if self.change.deleted_vertex in ends else {}
        edge, _, looks = self.chosen[written]
        if looks is None:
            return None
        said = {key: None if value == "" else value for key, value in looks.items()}
        return {key: value for key, value in said.items() if value != edge.looks.get(key)}

    def fate_in_chain(self, number: int) -> Looks | None:
        return self.fate(number)

    def old_edge(self, piece: Piece) -> Edge:
        """That of a piece whose looks change."""
        (left, tails), (right, heads) = piece.tails, piece.heads
        row, column = left.mentions.index(tails[0]), right.mentions.index(heads[0])
        number = piece.link.first + row * len(right.mentions) + column
        return self.chosen[self.script.edges[number]].edge

    def rename(self, old: str, new: str) -> None:
        statements = (each for each in self.script.statements if each.kind != "linkStyle")
        mentions = (m for statement in statements for m in statement.mentions if m.name == old)
        for mention in dict.fromkeys(mentions):
            if not mention.is_implied and (id := self.id_for(new, self.draft[mention.id])):
                self.draft[mention.id] = id

    def id_of(self, name: str) -> str:
        for mention in sorted(self.mentions[name], key=lambda mention: mention.is_implied):
            return self.draft[mention.id]
        return self.id_for(name) or name

    def spaced(self, operator: str) -> str:
        """With the blanks that the text's operators have round them."""
        pairs = (pair for chain in self.chains for pair in pairwise(chain.operands))
        gaps = (self.script[Span(left.span.end, right.span.start)] for left, right in pairs)
        blank = commonest((" " * gap[:1].isspace() for gap in gaps), " ")
        return f" {operator} " if self.is_explicit else blank + operator + blank

    def append(self, text: str, scope: Scope | None = None, is_last: bool = False) -> None:
        """Add a statement to a scope: after those of its vertices and edges, or after all."""
        scope = scope or self.top
        stating = [each for each in scope.statements if is_last or each.kind in _STRUCTURE]
        chained = [each for each in self.script.statements if each.kind == "chain"]
        after = next(reversed(stating or scope.statements), None)
        terminator = "" if text.startswith("%%") else self.draft.terminator(self.chains or chained)
        self.draft.append(scope, after, text, terminator)

    def scope_named(self, name: str | None) -> Scope:
        return next((s for s in reversed(self.script.scopes) if s.name == name), self.top)

    def _add(self, vertex: str | None, edge: Edge | None) -> None:
        home, scope = self.scope_named(self.change.frame), edge and self.scope_of(edge)
        if vertex is not None and (home is not scope or self.is_explicit):
            self.append(self.vertex_statement(self.id_of(vertex)), home)
        if edge is None or scope is None:
            return
        text = self.edge_statement(self.id_of(edge.tail), self.id_of(edge.head), edge.arrows)
        # The statement of a vertex that was just added has done its work once an edge names it.
        last = [each for each in scope.statements if each.kind in _STRUCTURE][-1:]
        bare = [each for each in last if self.script[each.span] in map(self.id_of, edge[:2])]
        if bare and not self.is_explicit:
            self.draft.restate(bare[0], [text])
        else:
            self.append(text, scope)

    def _rewrite_chains(self) -> None:
        gone = (
            self.mentions[self.change.deleted_vertex]
            if self.change.deleted_vertex is not None
            else {}
        )
        left = {
            statement: chains(statement, self.fate_in_chain, self.shares_looks)
            for statement in self.chains
            if any(self.fate_in_chain(number) != {} for number in numbers(statement))
        }
        used = {m for found in left.values() for side in _sides(found) for m in side.mentions}
        loose = {m: s for s in left for o in s.operands if o.is_list for m in o.mentions}
        needed = self._needed({m for m in loose if m not in used and m not in gone})
        for statement in self.script.statements:
            if statement in left:
                texts = self._statements(statement, left[statement], needed)
                self.draft.restate(statement, texts)
            elif (
                statement.kind == "chain" and not statement.links and statement.operands[0].is_list
            ):
                self.shorten(
                    statement, {mention for mention in statement.mentions if mention in gone}
                )

    def shorten(self, statement: Statement, gone: set[Mention]) -> None:
        """Take names out of the one list of a statement, and the statement with the last."""
        if not gone:
            return
        [operand] = statement.operands
        if kept := [mention for mention in operand.mentions if mention not in gone]:
            self.draft[operand.span] = self._side(Side(operand, kept), set(), keeps_braces=True)
        else:
            self.draft.restate(statement, [])

    def _needed(self, loose: set[Mention]) -> set[Mention]:
        """Of the mentions that have lost their edges, those that say what no other does."""
        needed = set()
        for name in {mention.name for mention in loose}:
            mentions = self.mentions[name]
            kept = [mention for mention in mentions if mention not in loose]
            for i, (mention, statement) in enumerate(mentions.items()):
                if mention not in loose or mention.is_implied:
                    continue
                text = self.declaration(mention)
                is_placed = any(statement.scope in mentions[m].scope.outwards() for m in kept)
                is_said = text in (self.draft[mention.id], *map(self.declaration, kept))
                # In DOT, the first mention decides which defaults a node takes.
                if not (is_placed and is_said) or (self.is_explicit and i == 0):
                    kept.append(mention)
                    needed.add(mention)
        return needed

    def _statements(
        self, statement: Statement, found: list[list[Piece]], needed: set[Mention]
    ) -> list[str]:
        """A subgraph with statements of its own that cannot stay as an operand goes first."""
        uses = Counter(side.operand for side in _sides(found))
        living = {
            side.operand: [m for m in side.operand.mentions if m.name != self.change.deleted_vertex]
            for side in _sides(found)
        }
        whole = {o for o, mentions in _sides(found) if uses[o] == 1 and mentions == living[o]}
        texts = [
            (-1, self.draft[o.span]) for o in statement.operands if not (o.is_list or o in whole)
        ]
        texts += [
            (m.span.start, self.declaration(m))
            for m in statement.mentions
            if m in needed and self.mentions[m.name][m] is statement
        ]
        written: set[Mention] = set()
        for chain in found:
            sides = [
                self.draft[side.operand.span]
                if side.operand in whole and not side.operand.is_list
                else self._side(side, written)
                for side in _sides([chain])
            ]
            links = [*map(self.link, chain), self.ending(statement, chain[-1])]
            text = "".join(side + link for side, link in zip(sides, links, strict=True))
            texts.append((chain[0].link.span.start, text))
        return [text for _, text in sorted(texts, key=lambda placed: placed[0])]

    def _side(self, side: Side, written: set[Mention], keeps_braces: bool = False) -> str:
        operand, mentions = side
        if not operand.is_list:
            ids = " ".join(self.draft[mention.id] for mention in mentions)
            return ids if len(mentions) == 1 else f"{{{ids}}}"
        texts = {m: self.again(m) if m in written else self.draft[m.span] for m in mentions}
        written.update(mentions)
        spans = [mention.span for mention in operand.mentions]
        listed = self.draft.listed(spans, [texts.get(mention) for mention in operand.mentions])
        if len(mentions) == 1 < len(spans) and not keeps_braces:
            return listed
        before, after = (
            Span(operand.span.start, spans[0].start),
            Span(spans[-1].end, operand.span.end),
        )
        return self.draft[before] + listed + self.draft[after]


def _sides(found: list[list[Piece]]) -> Iterator[Side]:
    for chain in found:
        yield chain[0].tails
        yield from (piece.heads for piece in chain)
