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
