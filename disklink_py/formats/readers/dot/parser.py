"""The grammar of DOT: from tokens to nodes, edges and subgraphs with their attributes."""

from __future__ import annotations

from dataclasses import dataclass, field

from ....errors import ReadError
from ....model.graphviz.labels import Html
from ... import limits
from ...builder import Builder
from ...values import quoted
from .attributes import USED, Attributes, Edge, Statements, Subgraph
from .tokens import Token

Operand = list[tuple[str, str]]
"""The names on one side of an edge operator, each with its port."""
_TURNED = {"<-": "->", "<-@": "@->", "@--": "--@"}
_TIPS = {
    "<->": {"dir": "both"},
    "--@": {"arrowhead": "odot"},
    "@->": {"dir": "both", "arrowtail": "odot"},
    "@-@": {"dir": "both", "arrowtail": "odot", "arrowhead": "odot"},
}
"""DAGitty's operators, as Graphviz would say them."""


@dataclass
class _Scope:
    """A graph or subgraph that is open, and the statement under way in it."""

    subgraph: Subgraph
    defaults: dict[str, Attributes]
    operands: list[Operand] = field(default_factory=list)
    operators: list[Token] = field(default_factory=list)


class Parser:
    """Subgraphs nest, so it keeps a stack of scopes in place of recursion."""

    def __init__(self, tokens: list[Token], builder: Builder) -> None:
        self.tokens, self.at, self.builder = tokens, 0, builder
        self.kinds = [token.kind for token in tokens]
        self.stated = Statements(graph := Subgraph("", None))
        self.scopes = [_Scope(graph, {"graph": graph.attributes, "node": {}, "edge": {}})]
        self.named: dict[tuple[int, str], _Scope] = {}
        """By the place of the graph that it lies in, or by -1 for anywhere, and by its name."""
        self.listed = 0

    def take(self, *kinds: str) -> Token | None:
        """The next token, if it is of one of these kinds."""
        token = self.tokens[self.at]
        if token.kind not in kinds:
            return None
        self.at += 1
        return token

    def need(self, what: str, *kinds: str) -> Token:
        token = self.take(*kinds)
        if token is None:
            found = self.tokens[self.at]
            raise ReadError(f"expected {what}, found {quoted(found.text)}", found.line)
        return token

    def run(self) -> Statements:
        """What the graph states. Its vertices are added as they come, within the limits."""
        self.stated.is_strict = bool(self.take("strict"))
        self.stated.keyword = self.tokens[self.at].text.lower()
        kinds = ("id",) if self.stated.is_dagitty else ("graph", "digraph")
        self.need('"graph" or "digraph"', *kinds)
        if name := self.take("id"):
            self.stated.graph.name = name.text
        self.need('"{"', "{")
        while self.at < len(self.tokens) - 1 or self.scopes[-1].operators:
            self.step()
        return self.stated

    def step(self) -> None:
        """Read an operand, or a statement that has none, or the end of a subgraph."""
        scope, kind = self.scopes[-1], self.kinds[self.at]
        if not scope.operators:
            if kind in (";", ",", "}"):
                self.at += 1
                if kind == "}":
                    self.close_subgraph()
                return
            if kind in scope.defaults or self.kinds[self.at + 1] == "=":
                self.defaults()
                return
        if kind in ("subgraph", "{"):
            self.open_subgraph()
        else:
            self.operand(self.node_list())

    def defaults(self) -> None:
        defaults = self.scopes[-1].defaults
        if keyword := self.take(*defaults):
            if self.kinds[self.at] != "[":
                self.need(f'"[" after {quoted(keyword.text)}, which is a keyword')
            defaults[keyword.kind].update(self.attributes())
        else:
            defaults["graph"].update(self.attribute())

    def open_subgraph(self) -> None:
        name = self.take("id") if self.take("subgraph") else None
        outer, has_body = self.scopes[-1], self.kinds[self.at] == "{"
        around = outer.subgraph
        if name and (earlier := self.named.get((around.start if has_body else -1, name.text))):
            self.spend(len(earlier.subgraph.members), name.line)
            scope = _Scope(earlier.subgraph, earlier.defaults)
        else:
            handed_down = around.inherited | around.attributes
            if around.outer is None:
                handed_down.pop("bgcolor", None)  # The picture's own background is left out.
            subgraph = Subgraph(name.text if name else f"{self.at}", around, self.at, handed_down)
            inherited = {kind: dict(outer.defaults[kind]) for kind in ("node", "edge")}
            scope = _Scope(subgraph, {"graph": subgraph.attributes, **inherited})
        if name and not has_body:
            # Old files mention a subgraph by its name alone.
            self.operand([(member, "") for member in scope.subgraph.members])
        else:
            self.need('"{"', "{")
            self.scopes.append(scope)
            if name:
                self.named[around.start, name.text] = self.named[-1, name.text] = scope

    def close_subgraph(self) -> None:
        subgraph = self.scopes.pop().subgraph
        if not subgraph.has_ended:
            subgraph.has_ended = True
            self.stated.subgraphs.append(subgraph)
        self.scopes[-1].subgraph.members.update(subgraph.members)
        self.operand([(member, "") for member in subgraph.members])

    def node_list(self) -> Operand:
        names = [self.node()]
        while self.kinds[self.at] == "," and self.kinds[self.at + 1] == "id":
            self.at += 1
            names.append(self.node())
        if self.kinds[self.at] == ",":
            self.at += 1
        return names

    def node(self) -> tuple[str, str]:
        scope, token, port = self.scopes[-1], self.tokens[self.at], ""
        if token.kind != "id":
            self.need("a name")
        self.at += 1
        while self.kinds[self.at] == ":":
            self.at += 1
            port += ":" + self.need("a port", "id").text
        name = str(token.text)
        if name not in self.stated.nodes:
            self.builder.vertex(name, token.line)
            self.stated.nodes[name] = attributes = dict(scope.defaults["node"])
            if isinstance(token.text, Html) and attributes.get("label", r"\N") == r"\N":
                attributes["label"] = token.text
        scope.subgraph.members[name] = None
        return name, port[1:]

    def operand(self, names: Operand) -> None:
        """Add one side of an edge operator, and end the statement unless another follows."""
        scope, at = self.scopes[-1], self.at
        scope.operands.append(names)
        if self.kinds[at] in ("--", "->"):
            scope.operators.append(self.tokens[at])
            self.at += 1
            return
        attributes = self.attributes() if self.kinds[at] == "[" else {}
        if scope.operators:
            self.add_edges(scope, scope.defaults["edge"] | attributes)
        elif self.kinds[at - 1] != "}":
            for name, _ in names:
                self.stated.nodes[name].update(attributes)
        scope.operands, scope.operators = [], []

    def add_edges(self, scope: _Scope, attributes: Attributes) -> None:
        for i, operator in enumerate(scope.operators):
            tails, heads, is_turned = (
                scope.operands[i],
                scope.operands[i + 1],
                operator.text in _TURNED,
            )
            tips = _TIPS.get(_TURNED.get(operator.text, operator.text))
            # Two groups give at least half their product in distinct edges, all of it if disjoint.
            product = len(tails) * len(heads)
            if product > limits.MAX_EDGES and set(tails).isdisjoint(heads):
                raise limits.too_many_edges(operator.line)
            self.spend(product, operator.line)
            for first in tails:
                for second in heads:
                    (tail, tail_port), (head, head_port) = (
                        (second, first) if is_turned else (first, second)
                    )
                    own = attributes | tips if tips else attributes
                    if tail_port or head_port:
                        ports = {"tailport": tail_port, "headport": head_port}
                        own = own | {key: port for key, port in ports.items() if port}
                    self.stated.edges.append(Edge(tail, head, operator, own))

    def spend(self, entries: int, line: int) -> None:
        self.listed += entries
        limits.check_entries(self.listed, line)

    def attributes(self) -> Attributes:
        found: Attributes = {}
        while self.take("["):
            while not self.take("]"):
                if not self.take(";", ","):
                    found.update(self.attribute())
        return found

    def attribute(self) -> Attributes:
        """One key and its value, or nothing if the key is of no use here."""
        key = self.need('an attribute or "]"', "id").text
        value = self.need("a value", "id").text if self.take("=") else "true"
        return {key: value} if key in USED else {}
