"""Writing lines in the form that a typed list already has."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ...text.colors import hex_color
from .contents import Edge, Looks
from .marks import MARK
from .statements import Line, Statements, mention_of

COLOURS = ("crimson", "orange", "gold", "seagreen", "skyblue", "orchid", "black")
"""The page's palette, by names that read well in a text."""
COLOUR_NAMES = {hex_color(name): name for name in (*COLOURS, MARK)}
LINKS = {0: " -- ", 1: " -> ", 2: " <-> "}
_VALUES = ("weight", "label")
_PLAIN = re.compile(r"\w+|-?\d+\.\d+")
_WORDS = re.compile(r"[^\W\d]\w*(?: \w+)*")
_SAMPLE = 200


def quoted(value: object, spaces: bool = False) -> str:
    """A name or value, in quotes unless it is a word, or words where `spaces` separate nothing."""
    text = str(value)
    plain = _PLAIN.fullmatch(text) or (spaces and _WORDS.fullmatch(text))
    return text if plain else '"' + text.replace('"', '""') + '"'


def _escaped(value: object) -> str:
    return str(value).replace("\\", "\\\\").replace("\n", "\\n")


@dataclass(frozen=True)
class Form:
    """One edge a line, with looks in brackets. By default it has dashes and arrows."""

    links: Mapping[int, str] = field(default_factory=dict)
    """What stands between two names, by the number of arrowheads."""
    before_value: str | None = None
    """What stands before a weight or a label. Without it they go in the brackets."""
    colour_names: Mapping[str | None, str] = field(default_factory=COLOUR_NAMES.copy)

    quotes_words: bool = False
    """Whether a name of several words is quoted even where no space separates anything."""

    def name(self, name: str) -> str:
        spaces_separate = not all(link.strip(" ") for link in self.links.values())
        return quoted(name, spaces=not (spaces_separate or self.quotes_words))

    def vertex(self, name: str, looks: Looks) -> str:
        return quoted(name) + self._bracket(looks)

    def edges(self, edges: list[Edge], was: Line | None = None) -> list[str]:
        """The lines for some edges, which take the place of a line that `was` there."""
        return [self._edge(edge) for edge in edges]

    def _edge(self, edge: Edge) -> str:
        link = self.links.get(edge.arrows, LINKS[edge.arrows])
        text, looks = self.name(edge.tail) + link + self.name(edge.head), dict(edge.looks)
        values = [key for key in _VALUES if key in looks]
        if self.before_value and len(values) == 1:
            text += self.before_value + quoted(
                looks.pop(values[0]), bool(self.before_value.strip())
            )
        return text + self._bracket(looks)

    def _bracket(self, looks: Looks) -> str:
        fields = []
        for key, value in looks.items():
            said = self.colour_names.get(value, value) if key == "color" else value
            fields.append(f"{key}={'true' if said is True else quoted(_escaped(said))}")
        return f" [{', '.join(fields)}]" if fields else ""


@dataclass(frozen=True)
class Table(Form):
    """Rows under a header. The cells that are not ours stay as they are."""

    delimiter: str = ","
    columns: Mapping[str, int] = field(default_factory=dict)
    width: int = 0
    own: int = 0

    def vertex(self, name: str, looks: Looks) -> str:
        """A row with one end. A name alone on its line would fall into the first column."""
        if self.own == 0:
            return super().vertex(name, looks)
        ends = (name, "") if self.own == self.columns["tail"] else ("", name)
        return self._row(Edge(*ends, 0, {}), None) + self._bracket(looks)

    def edges(self, edges: list[Edge], was: Line | None = None) -> list[str]:
        return [self._row(edge, was) for edge in edges]

    def _row(self, edge: Edge, was: Line | None) -> str:
        cells = _raw_cells(was.part("body"), self.delimiter) if was else []
        cells += [""] * (self.width - len(cells))
        stated = {"tail": edge.tail, "head": edge.head, **edge.looks}
        old = dict(was.edges[0].looks) if was else {}
        if was and not was.edges[1:]:  # Or else one of its cells lists several ends.
            old |= {"tail": was.edges[0].tail, "head": was.edges[0].head}
        for key, column in self.columns.items():
            value = stated.pop(key, "")
            if value != old.get(key, ""):
                said = self.colour_names.get(value, value) if key == "color" else value
                cell = quoted(said, spaces=self.delimiter != " ") if said != "" else ""
                cells[column] = f" {cell} " if self.delimiter == "|" else cell
        # What a column that we don't know has said is still there.
        bracketed = was.part("looks") if was else ""
        rest = {k: v for k, v in stated.items() if v != old.get(k) or f"{k}=" in bracketed}
        return self.delimiter.join(cells) + self._bracket(rest)


@dataclass(frozen=True)
class Neighbours(Form):
    """A vertex, then its neighbours. An edge with looks of its own gets a line of its own."""

    after_head: str = ": "
    between: str = " "

    def vertex(self, name: str, looks: Looks) -> str:
        return quoted(name) + (self._bracket(looks) or self.after_head.rstrip())

    def edges(self, edges: list[Edge], was: Line | None = None) -> list[str]:
        listed = [edge for edge in edges if edge.looks.keys() <= {"weight"}]
        cells = [quoted(e.head) + (f"({e.value})" if e.looks else "") for e in listed]
        lines = [quoted(e.tail) + self.after_head + self.between.join(cells) for e in listed[:1]]
        return lines + [
            quoted(e.tail) + self.after_head + quoted(e.head) + self._bracket(e.looks)
            for e in edges
            if e not in listed
        ]


@dataclass(frozen=True)
class Triples(Form):
    """The edge's value stands between its ends."""

    def _edge(self, edge: Edge) -> str:
        looks = {key: value for key, value in edge.looks.items() if key not in _VALUES}
        return " ".join(map(quoted, (edge.tail, edge.value, edge.head))) + self._bracket(looks)


def forms_of(text: Statements) -> Iterator[Form]:
    """The forms that the text may have, the likeliest first, and last the one that is safe."""
    said = (name for line in text.lines for name in re.findall(r"colou?r=(\w+)", line.text))
    safe = Form(colour_names=COLOUR_NAMES | {hex_color(name): name for name in said})
    sample = [line for line in text.lines if line.edges][:_SAMPLE]
    if text.format == "adjlist":
        yield _neighbours_form(sample, safe)
    elif text.format == "triples":
        yield Triples(colour_names=safe.colour_names)
    elif table := _table_form(text, sample, safe):
        yield table
    links: dict[int, str] = {}
    before_value = None
    for line in sample:
        edge = line.edges[0]
        if gaps := _gaps(line.part("body"), [edge.tail, edge.head]):
            links.setdefault(edge.arrows, gaps[0])
        if edge.value and (gaps := _gaps(line.part("body"), [edge.tail, edge.head, edge.value])):
            before_value = before_value or gaps[1]
    usual = next(iter(links.values()), "")
    usual = usual if re.fullmatch(r"[\s,;|]+", usual) else ": "
    names = ((name, line.text) for line in sample for edge in line.edges for name in edge[:2])
    has_bare_words = any(" " in name and quoted(name) not in line for name, line in names)
    own = replace(safe, links=links, quotes_words=not has_bare_words)
    yield replace(own, before_value=before_value or usual)
    yield own
    yield replace(safe, quotes_words=True)


def _gaps(body: str, words: list[str]) -> list[str]:
    """What stands between some words, if the text has them in order with only marks between."""
    between = r"([^\w\"']+?| to )"
    pattern = between.join(f"(?:{mention_of(word).pattern})" for word in words)
    found = re.search(pattern, body)
    return list(found.groups()) if found else []


def _neighbours_form(sample: list[Line], safe: Form) -> Neighbours:
    after_head, between = ": ", " "
    for line in reversed(sample):
        names = [line.edges[0].tail, *(edge.head for edge in line.edges[:2])]
        after_head = [*_gaps(line.part("body"), names[:2]), after_head][0]
        between = [*_gaps(line.part("body"), names)[1:], between][0]
    return Neighbours(colour_names=safe.colour_names, after_head=after_head, between=between)


def _table_form(text: Statements, sample: list[Line], safe: Form) -> Table | None:
    """Empty columns to the left of a table, as a ruled one has, shift its own."""
    if not (text.table and sample):
        return None
    names, delimiter, _, parts, own = text.table
    cells = _raw_cells(sample[0].part("body"), delimiter)
    margin = next((i for i, cell in enumerate(cells) if cell.strip()), 0)
    is_ruled = delimiter == "|" and margin > 0
    shift = 1 if is_ruled else min(margin, max(0, len(cells) - len(names)))
    return Table(
        colour_names=safe.colour_names,
        delimiter=delimiter,
        columns={part: i + shift for part, i in parts.items()},
        own=own + shift,
        width=len(names) + shift + is_ruled,
    )


def _raw_cells(text: str, delimiter: str) -> list[str]:
    """With their quotes and spaces."""
    return re.split(rf'{re.escape(delimiter)}(?=(?:[^"]*"[^"]*")*[^"]*\Z)', text)
