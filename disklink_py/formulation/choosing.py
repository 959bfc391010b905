"""`auto`: the method and the shape that a careful person would pick, with the reasons."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..graphs.feedback import backward_arcs, cyclic_parts
from ..graphs.traversal import components
from ..model import Graph, edges_between, label_of, loops_at
from ..model.frames import frames_of
from ..model.omissions import unshown_notes
from ..problem import Edge, Flow
from .flow import flow_of

MOST_BOXED = 60
"""Beyond this many vertices, boxes without rows make the font far smaller than disks do."""
MOST_BOXED_IN_ROWS = 130
_FEW_CYCLES = 40
"""A larger graph in rows keeps its boxes only with so few edges more than a forest has."""
MOST_IN_ROWS = 2_000
"""Beyond this many, rows show nothing of a graph that is no forest."""
MOST_IN_A_DIAGRAM = 2_000, 5_000
"""Vertices and edges. A diagram of that size takes some twenty seconds on CPython."""
_WIDE_FAN = 15
"""So many leaves of one vertex are better stacked than set in one row."""
_SPARSE = 2.5
"""Edges a vertex, up to which the edges find their way between boxes."""
_DENSE = 3
"""Edges a vertex, beyond which edges that skip rows hide the flow."""
_FEW_EDGES = 40
"""So few edges are never too dense for boxes."""
_FITS_A_DISK = 3
"""The characters of a name that is easily read inside a disk."""
_MOST_BACKWARD = 1 / 4
"""The share of the arcs that may point back in a flow."""
_TEXTS = ("weight", "label", "head_label", "tail_label")


def method_for(graph: Graph, flow: Flow) -> tuple[str, str]:
    """The method, and the reason as it would follow "as"."""
    n, m = len(graph), graph.number_of_edges()
    if flow.root_is_chosen or flow.direction_is_chosen:
        return "layered", f"a {'root' if flow.root_is_chosen else 'direction'} was asked for"
    if not m or (flow.root is None and flow.direction is None and 2 * len(flow.arcs) < m):
        return "readable", "the graph has no flow and no root"
    if n > MOST_IN_ROWS and _cycles(flow):
        return "readable", "the graph is too large for rows"
    if m > _DENSE * n and not _is_graded(n, flow.arcs):
        return "readable", "the graph is too dense to have a flow"
    if flow.root is not None:
        return "layered", "the graph has a root"
    if flow.direction is not None:
        return "layered", "the text gives a direction"
    if _is_mostly_cyclic(flow):
        return "readable", "most arcs lie on cycles"
    return "layered", "the arcs have a flow"


def fits_a_diagram(graph: Graph) -> bool:
    return len(graph) <= MOST_IN_A_DIAGRAM[0] and graph.number_of_edges() <= MOST_IN_A_DIAGRAM[1]


def gain_from_diagram(graph: Graph, flow: Flow) -> str:
    """Why `diagram` is the best method, if edges may bend, as it would follow "as"; or ""."""
    if not fits_a_diagram(graph):
        return ""
    if frames_of(graph):
        return "the graph has frames"
    method, reason = method_for(graph, flow)
    if method == "layered":
        return "" if _is_plain_tree(graph, flow) else reason
    has_flow = 2 * (len(flow.arcs) + len(flow.written)) >= graph.number_of_edges() > 0
    if has_flow and _has_long_names(graph) and shape_for(graph, method, flow) == "disk":
        return "only rows have room for all these names"
    return ""


def _is_plain_tree(graph: Graph, flow: Flow) -> bool:
    """Whether it is a forest that `layered` draws tidily, and leaves nothing out of."""
    heads = [v for _, v in (*flow.arcs, *flow.written)]
    fans = Counter(ring[0] for ring in flow.neighbours if len(ring) == 1)
    return (
        not (
            _cycles(flow)
            or flow.same_rank
            or _has_values(graph)
            or unshown_notes(graph, True, False)
        )
        and len(set(heads)) == len(heads)
        and max(fans.values(), default=0) < _WIDE_FAN
        and not (flow.direction_is_chosen and "first_kind" in graph.graph)
        and all("form" not in data and "note" not in data for _, data in graph.nodes(data=True))
    )


def shape_for(graph: Graph, method: str, flow: Flow) -> str:
    """The shape that "auto" means for `layered` or `readable`."""
    n, m = len(graph), graph.number_of_edges()
    if method == "layered":
        return "box" if n <= MOST_BOXED_IN_ROWS or _cycles(flow) <= _FEW_CYCLES else "disk"
    has_room = n <= MOST_BOXED and m <= max(_SPARSE * n, _FEW_EDGES)
    return "box" if has_room and (_has_long_names(graph) or _has_values(graph)) else "disk"


def gain_from_auto(graph: Graph) -> str:
    """What `auto` would do better than `readable` with disks, as it would follow "would"."""
    flow = flow_of(graph)
    if method_for(graph, flow)[0] == "layered":
        return "set this graph in rows, to show its flow"
    boxed = shape_for(graph, "readable", flow) == "box" and _has_long_names(graph)
    return "put these names in boxes that no edge enters" if boxed else ""


def paints_boxes(graph: Graph) -> bool:
    """Whether disks would not do for a file's picture: it has boxes, or names too long for them."""
    outlines = (data.get("outline") for _, data in graph.nodes(data=True))
    return "box" in outlines or _has_long_names(graph)


def _has_long_names(graph: Graph) -> bool:
    """Whether some name is too long for a disk. Numbers are marks rather than names."""
    names = (label_of(graph, vertex) for vertex in graph)
    return any(len(name) > _FITS_A_DISK and not name.isdigit() for name in names)


def _has_values(graph: Graph) -> bool:
    """Whether edges have texts that need room. Weights that are all equal are not shown."""
    edges = [edge for *_, data in graph.edges(data=True) for edge in edges_between(data)]
    edges += [loop for _, data in graph.nodes(data=True) for loop in loops_at(data)]
    texts = {tuple(str(edge.get(key, "")) for key in _TEXTS) for edge in edges}
    return len(texts) > 1 or any(any(text[1:]) for text in texts)


def _cycles(flow: Flow) -> int:
    """How many edges the graph has more than a forest."""
    edges = sum(map(len, flow.neighbours)) // 2
    return edges - len(flow.neighbours) + len(components(flow.neighbours))


def _is_graded(n: int, arcs: Sequence[Edge]) -> bool:
    """Whether the vertices have levels such that each arc goes down by exactly one."""
    steps: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for u, v in arcs:
        steps[u].append((v, 1))
        steps[v].append((u, -1))
    level: dict[int, int] = {}
    for start in range(n):
        queue = [] if start in level else [start]
        level.setdefault(start, 0)
        for u in queue:
            for v, step in steps[u]:
                if v not in level:
                    queue.append(v)
                if level.setdefault(v, level[u] + step) != level[u] + step:
                    return False
    return bool(arcs)


def _is_mostly_cyclic(flow: Flow) -> bool:
    """Most arcs lie on cycles, and there is no way in from a start, or many must point back."""
    one_way = {frozenset(arc) for arc in flow.arcs}
    rings = enumerate(flow.neighbours)
    two_way = [(u, v) for u, ring in rings for v in ring if frozenset((u, v)) not in one_way]
    arcs = [*flow.arcs, *two_way]
    part_of = {v: i for i, part in enumerate(cyclic_parts(arcs)) for v in part}
    on_cycles = sum(u in part_of and part_of[u] == part_of.get(v) for u, v in arcs)
    if 2 * on_cycles <= len(arcs):
        return False
    has_start = bool({u for u, _ in arcs} - {v for _, v in arcs})
    backward = len(backward_arcs(flow.arcs, flow.first)) + len(two_way) // 2
    return not has_start or backward > _MOST_BACKWARD * len(arcs)
