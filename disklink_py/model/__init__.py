"""The graph as DiskLink holds it: a simple, undirected `networkx.Graph` with known attributes.

Every attribute is optional.

Vertex: `label` (text, perhaps empty; the vertex's own name otherwise), `pos` (x, y; y points up),
`color` (`#rrggbb` from the readers), `size` (width, height, in the units of `pos`), `outline`
("box" or "ellipse": what a file paints in that size), `look` ("double" or "point"), `invisible`,
`group` (a name), `side` ("left" or "right" of its parent in a binary tree), `loops` (a list with
the attributes of each loop, as for an edge), and from a saved drawing `box` (half its width and
height, in grid units). A file that draws lines for its edges adds `corner` (the radius of a box's
corners) or `core` (the share of its size that an ellipse inside any other shape can have).

Edge: `head` (the end that an arrow points to), `both` (true when arrows point both ways),
`weight` (a number), `label`, `head_label` and `tail_label` (text), `color`, `width` (1 is usual),
`dash` ("dashed" or "dotted") and `invisible`. Where a pair has several edges, `parallel` lists the
attributes of each, and the pair's own attributes sum them up: see `edges_between`. `head_label`
and `tail_label` stand at the ends that `oriented` gives for the pair as `graph.edges` lists it.
`drawn_as` holds the `lines.Line`s that a file draws for a pair's edges, or for a vertex's loops.

Graph: `name`, `notes` (what was assumed, dropped or merged on the way in), `format`,
`free_units` (true when `pos` is in pixels or points, not grid units), `direction` ("down", "up",
"right" or "left"), `root` (a vertex), `same_rank` (lists of vertices that belong in one row), and
from a saved drawing `radius` (a Fraction) and `method`.

Frames
------
The graph's `frames` has each frame's attributes by its name, a str, in the order of the text:
`label` (its title), `parent` (another frame, which may be listed later), `color` (the fill),
`border`, `border_width`, `dash`, `font_color`, `invisible` (it only gathers its members),
`direction`, and `may_turn` (true if a layout may choose that). Its `color` may be "none". A frame
may be empty. A vertex's `frame` is the innermost that holds it; with `is_frame` the vertex stands
for that frame, as at most one does. An edge's `ends_on` lists one or two painted frames at whose
borders it stops, each of which holds just one of its ends. A saved diagram adds `frame_boxes` to
the graph, and to a pair `value_box`, which counts from the least x and y of its ends.

Rows
----
Graph: `first_row` and `last_row` (lists of vertices), and `first_kind` (in a graph of two kinds of
vertex, those of the first). Edge: `written_from` (the end that its author wrote first, unless a
single arrowhead points at the other), `rows` (the least that it spans, if not 1) and `is_free`
(it does not rank its ends).

Looks
-----
Graph: `title`, `title_text` (a cell) and `title_below`. Vertex: `form` (one of `forms.FORMS`),
`border` (a colour or "none"; `color` is the fill alone), `border_width`, `dash`, `font_color`,
`text` (a cell), `own_breaks`, `note` and `note_side` ("left" or "right"). Edge: `font_color`,
`text` (a cell, for `label`), and for the same ends as their labels `head_mark` and `tail_mark` (one
of `forms.MARKS`), and `head_port` and `tail_port` (a `port` in that end's `text`).

A cell is `{"lines": [line, ...]}` with perhaps a `port` and a `color`, or `{"cells": [cell, ...],
"across": bool}` with perhaps a `port` and `"ruled": False`. A line is `{"runs": [[text, style],
...]}` with perhaps `align` ("left" or "right"), and a style is "", "b", "i" or "bi". None of these
lists is empty. A cell counts only while it has the letters and digits of its label.

`simple_graph` leaves behind any value of these three sections that makes no sense (`vetting`).
A NetworkX user's `color`, `group`, `weight` and labels stay as they were given, so they can be of
any type: read them with `hex_color`, `number` and `str`.
"""

from .conversion import multigraph, simple_graph
from .parts import Graph, GraphLike, Vertex, counted, edges_between, label_of, loops_at, oriented

__all__ = [
    "Graph",
    "GraphLike",
    "Vertex",
    "counted",
    "edges_between",
    "label_of",
    "loops_at",
    "multigraph",
    "oriented",
    "simple_graph",
]
