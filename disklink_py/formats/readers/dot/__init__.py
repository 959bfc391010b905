"""Graphviz's DOT language. NetworkX needs Graphviz or pydot for it, and the page has neither."""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain

from ....model.fields import direction_of
from ....model.graphviz.titles import title_of
from ...builder import Builder
from . import dagitty, saved
from .attributes import Statements, note_left_out
from .clusters import add_clusters
from .edges import add_edges
from .footnotes import split_footnotes, substituted
from .labels import label_text
from .nodes import add_nodes
from .parser import Parser
from .tokens import Token, graphs_in

_OUTER_RANKS = {"first_row": ("min", "source"), "last_row": ("max", "sink")}
_RANKS = ("same", "min", "max", "source", "sink")
"""Each puts its nodes in one row."""


def read(
    text: str, builder: Builder, parser: Callable[[list[Token], Builder], Parser] = Parser
) -> None:
    """Read one of the graphs in the text."""
    text, footnotes = split_footnotes(text)
    graphs = graphs_in(text)
    tokens = substituted(graphs[builder.pick(len(graphs))], footnotes, builder)
    stated = parser(tokens, builder).run()
    name, about = stated.graph.name, stated.graph.attributes
    builder.repeats.merges = not stated.is_ours
    builder.attributes["name"] = label_text(about.get("label") or name, {"G": name}).strip()
    builder.attributes["direction"] = direction_of(about.get("rankdir"))
    if "root" in about:
        builder.attributes["root"] = str(about["root"])
    corners = saved.take_frames(stated) if stated.is_ours else {}
    add_nodes(stated, builder)
    if stated.is_dagitty:
        dagitty.interpret(stated, builder)
    add_clusters(stated, builder)
    add_edges(stated, builder)
    _add_rows(stated, builder)
    if stated.is_ours:
        saved.finish(stated, corners, builder)
        return
    builder.count_markup(about.get("label", ""))
    builder.attributes |= title_of(about, name, builder.omissions)
    note_left_out((about, *stated.nodes.values()), builder)
    note_left_out((edge.attributes for edge in stated.edges), builder)


def _add_rows(stated: Statements, builder: Builder) -> None:
    ranked = [part for part in stated.subgraphs if part.attributes.get("rank") in _RANKS]
    builder.attributes["same_rank"] = [list(row.members) for row in ranked if len(row.members) > 1]
    for key, ranks in _OUTER_RANKS.items():
        rows = (row.members for row in ranked if row.attributes["rank"] in ranks)
        builder.attributes[key] = list(dict.fromkeys(chain.from_iterable(rows)))
