"""The forms of typed text, in the order in which they are tried: the clearest marks first."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ...builder import Builder
from ...choices import Overrides
from . import arrows, junk
from .lists import adjacency, counts, edges, lgl, remarks, runs, sections
from .rows import titles
from .rows.lines import Line
from .rows.text import Text
from .tables import header, matrix, transitions, vertices
from .trees import arrays, outlines


class Form(NamedTuple):
    title: str
    """What the page calls it. Without one, that is the title of the graph's format."""
    read: Callable[[Text, Builder], bool | list[Line]]
    """False if the form does not fit. Otherwise it gives the builder each statement with its line,
    and returns True, or the lines that it leaves to other forms."""
    formats: str
    """The values of `format` for which it is tried. With none given, that is "text"."""
    unless: tuple[str, ...] = ()
    """The switches that rule it out."""
    doubts: tuple[junk.Doubt, ...] = ()
    """What may show that it was a bad guess."""
    syntax: str = ""
    """A pattern for the words that belong to the form itself."""
    is_by_lines: bool = True
    """Data in brackets accounts for its entries, and not for its lines."""


def _read_data(text: Text, builder: Builder) -> bool:
    """The readers of data are loaded only where there is a bracket."""
    if not any(re.search(r"[\[({⟨]", written) for _, written in text.lines[:100]):
        return False
    from . import structures

    return structures.read_lines(text.lines, builder)


_ANY, _NO_HEADER = ("header", "count_line"), ("no header",)
_LISTS, _TABLES = "text edgelist adjlist triples", "text edgelist columns"
_ROWS = (junk.settings, junk.names, junk.labels, junk.ruled_text, junk.separate_pairs)
OUTLINE = "Outline"
_outline = partial(Form, OUTLINE, syntax=outlines.SYNTAX)
_automaton = partial(Form, "Automaton's transitions", syntax=transitions.SYNTAX)
_table = partial(Form, "Table with a header", syntax="and")
_bare_table = partial(Form, "Table without a header", syntax="and")
_edges, _matrix = partial(Form, "Edge list"), partial(Form, "Adjacency matrix")
_neighbours = partial(Form, "Adjacency list", syntax="nullptr")

FORMS = (
    _outline(outlines.read, "outline"),
    _outline(outlines.read_printout, "text", _ANY),
    _outline(outlines.guess, "text", _ANY, (junk.headings,)),
    _edges(remarks.read, "text edgelist", _ANY, (junk.separate_pairs,)),
    Form("LGL", lgl.read, "lgl"),
    Form("LGL", lgl.read_if_likely, "text", _ANY),
    Form("", remarks.note_names, f"{_LISTS} matrix columns"),
    _automaton(transitions.read_equations, "text transitions", _ANY),
    Form("", _read_data, "text adjlist triples matrix", (), (junk.data,), is_by_lines=False),
    _edges(sections.read, "text"),
    _automaton(partial(transitions.read_table, sure=True), "transitions"),
    _automaton(transitions.read_table, "text", (*_ANY, "no header")),
    Form("Table of vertices", vertices.read_table, "text edgelist", _NO_HEADER, syntax="and"),
    _table(header.read_named, _TABLES, _NO_HEADER, (junk.separate_pairs,)),
    Form("", titles.skip, "text"),
    Form("Tree as a list", arrays.read_lines, "text", _ANY),
    _matrix(matrix.read_after_colons, "text"),
    _neighbours(adjacency.read_colons, "text adjlist", (), junk.OF_LISTS),
    _edges(arrows.read, _LISTS, (), (junk.names,), arrows.SYNTAX),
    Form("Several edges to a line", runs.read, "text", ("header",), (junk.prose, *_ROWS)),
    _matrix(matrix.read, "text matrix"),
    _neighbours(counts.read_metis, "text adjlist triples", ("no count_line",)),
    _neighbours(adjacency.read_rows, "adjlist"),
    Form("Triples", partial(adjacency.read_rows, triples=True), "triples"),
    _bare_table(header.read_bare, "text", ("header", "no header"), junk.OF_TABLES),
    _table(header.read_unnamed, _TABLES, _NO_HEADER, junk.OF_TABLES),
    _bare_table(header.read_bare, "columns"),
    Form("", edges.mend_mixed, "text edgelist"),
    Form("", edges.drop_row_numbers, "text"),
    _edges(edges.read_counted, "text edgelist", ("no count_line",), _ROWS),
    Form("Triples", adjacency.guess_triples, "text", ("no matrix",), (junk.names,)),
    _neighbours(adjacency.guess_rows, "text", ("no matrix",), (junk.names,)),
    _edges(edges.read, "text", ("no matrix",), (*_ROWS, adjacency.third_names)),
    _edges(edges.read, "text edgelist", (), _ROWS),
)
"""Some only prepare the text for those after them, and never fit."""


def forms_for(overrides: Overrides) -> tuple[list[Form], bool]:
    """The forms that the caller allows, and whether the reading is still a guess."""
    named = "columns" if overrides.columns else "matrix" if overrides.matrix else overrides.format
    switches = ((name, getattr(overrides, name)) for name in ("header", "count_line", "matrix"))
    said = {name if on else f"no {name}" for name, on in switches if on is not None}
    named = named or "text"
    forms = [f for f in FORMS if named in f.formats.split() and said.isdisjoint(f.unless)]
    return forms, named == "text" and not overrides.header
