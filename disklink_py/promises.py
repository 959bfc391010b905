"""The exact check of a layout against everything that its method promises."""

from __future__ import annotations

from .geometry.checker import is_certified, is_valid
from .geometry.crossings import crossing_edges
from .geometry.figure import Geometry
from .geometry.frames import Rect
from .graphs.feedback import cyclic_parts
from .graphs.traversal import is_forest
from .methods import Crossings, Method
from .problem import Diagram, Flow, Layout, Problem

_AHEAD = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}


def broken_promise(method: Method, problem: Problem, layout: Layout) -> str | None:
    """What is wrong with the layout, or None."""
    geometry = layout.geometry
    if not _is_of(problem, geometry):
        return "it is not of this graph and its sizes"
    if geometry.bends and not method.bends:
        return "an edge bends"
    if not is_valid(geometry, layout.triangles):
        return "an edge or a vertex is too near another"
    if layout.bound is not None and geometry.area > layout.bound:
        return "it is larger than its proven bound"
    if _crosses_needlessly(method, problem, layout):
        return "edges cross"
    if _points_back_needlessly(problem, layout):
        return "an arc points back"
    if method.name == "route" and not _keeps_grid_places(problem, layout):
        return "a vertex has moved"
    return None


def _is_of(problem: Problem, geometry: Geometry) -> bool:
    """A footprint that holds its disk clears all that the disk must."""
    plain = problem.geometry(())
    meant = plain.framed(problem.diagram.nesting, (), {}) if problem.diagram else plain
    return (
        len(geometry.points) == problem.n
        and list(geometry.edges) == list(problem.edges)
        and list(geometry.footprints) == list(meant.footprints)
        and all(min(shape.across, shape.up) >= problem.radius for shape in plain.kinds)
        and geometry.nesting == meant.nesting
        and (problem.diagram is None or _has_room_for_texts(problem.diagram, geometry))
    )


def _has_room_for_texts(diagram: Diagram, geometry: Geometry) -> bool:
    """Whether each frame is there with its title, and each value, all at their full size."""
    titles = [frame.title and _size(frame.title) for frame in geometry.frames]
    for edge, link in enumerate(diagram.links):
        if link.passages:
            upright, level = (
                (before + after, 2 * along) for before, after, along, _ in link.passages
            )
            width, height = _size(geometry.values.get(edge, (0, 0, 0, 0)))
            if not any(width >= w and height >= h for w, h in (upright, level[::-1])):
                return False
    return titles == [frame.title for frame in diagram.frames]


def _size(box: Rect) -> tuple[int, int]:
    return box[2] - box[0], box[3] - box[1]


def _crosses_needlessly(method: Method, problem: Problem, layout: Layout) -> bool:
    geometry = layout.geometry
    return (
        _promises_no_crossings(method, problem)
        and not is_certified(geometry, layout.triangles)
        and crossing_edges(geometry) > 0
    )


def _promises_no_crossings(method: Method, problem: Problem) -> bool:
    if problem.flow is not None:
        return problem.diagram is None and _is_rooted_forest(problem.flow)
    if method.crossings is Crossings.NO_PROMISE or problem.pos is not None:
        return False
    return method.crossings is Crossings.NEVER or problem.rotation is not None


def _is_rooted_forest(flow: Flow) -> bool:
    """Whether each component is a tree with a root, and no `rank=same` set upsets their rows.

    A root is chosen by the caller; or it is a tree's first vertex, if no arc points towards that;
    or all edges are arcs, and it is the only source or the only sink.
    """
    if not is_forest(flow.neighbours):
        return False
    arcs, row = {*flow.arcs, *(() if flow.root_is_chosen else flow.written)}, dict[int, int]()
    for first in (flow.root, flow.start_mark, *range(len(flow.neighbours))):
        if first is None or first in row:
            continue
        is_chosen = flow.root_is_chosen and first == flow.root
        tree, falling, row[first] = [first], [], 0
        for u in tree:
            for v in flow.neighbours[u]:
                if v not in row:
                    rises = (v, u) in arcs and not is_chosen
                    row[v] = row[u] + (-1 if rises else 1)
                    falling.append((v, u) if rises else (u, v))
                    tree.append(v)
        uppers, lowers = {u for u, _ in falling}, {v for _, v in falling}
        has_one_end = len(falling) in (len(uppers), len(lowers))
        if not has_one_end or not (lowers == set(tree[1:]) or arcs.issuperset(falling)):
            return False
        top = min(row[v] for v in tree)
        row.update({v: row[v] - top for v in tree})
    return all(len({row[v] for v in together}) <= 1 for together in flow.same_rank)


def _keeps_grid_places(problem: Problem, layout: Layout) -> bool:
    """Positions on the grid stay, or are all multiplied by the scale that the layout states."""
    given = [c for place in problem.pos or () for c in place or ()]
    if problem.free_units or any(c.denominator > 1 for c in given):
        return True
    scale = int(layout.details.get("scale", 1))
    return [c * scale for c in given] == [c for point in layout.points for c in point]


def _points_back_needlessly(problem: Problem, layout: Layout) -> bool:
    """Without cycles every arc that is painted points ahead, unless the caller chose the root."""
    flow, points = problem.flow, layout.points
    if flow is None or flow.root_is_chosen or problem.diagram:
        return False
    dx, dy = _AHEAD[flow.direction or "down"]
    return any(
        (points[v][0] - points[u][0]) * dx + (points[v][1] - points[u][1]) * dy <= 0
        for u, v in flow.arcs
        if (u, v) not in flow.hidden_arcs
    ) and not cyclic_parts([*flow.arcs, *flow.opposite])
