"""Each promise, with a layout that just keeps it and one that just breaks it."""

from dataclasses import replace
from fractions import Fraction

import pytest

import disklink_py as dl
from disklink_py import promises
from disklink_py.geometry import checker
from disklink_py.geometry.footprints import Box, disk
from disklink_py.geometry.frames import FrameBox, Nesting, grown
from disklink_py.methods import METHODS
from disklink_py.problem import Flow, Layout, Problem
from disklink_py.promises import broken_promise

NEAR, OTHER = "an edge or a vertex is too near another", "it is not of this graph and its sizes"
K4 = [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]
K4_FACES = [(0, 1, 3), (1, 2, 3), (2, 0, 3)]
SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


def problem_of(n, edges, **options):
    return Problem([str(v) for v in range(n)], edges, **options)


def verdict(method, points, edges, bends=None, bound=None, triangles=None, **options):
    problem = problem_of(len(points), edges, **options)
    layout = Layout(problem.geometry(points, bends), bound, triangles=triangles)
    return broken_promise(METHODS[method], problem, layout)


def rows(points, arcs, links=(), **flow):
    edges = [*arcs, *links]
    flow = Flow(arcs, problem_of(len(points), edges).adjacency, **flow)
    return verdict("layered", points, edges, flow=flow)


@pytest.mark.parametrize("boxes", [None, [(3, 2)] * 3])
def test_edges_and_vertices_keep_out_of_footprints(boxes):
    high = 2 if boxes else 1
    ends = [(0, 0), (20, 0)]
    assert verdict("repair", [*ends, (10, high)], [(0, 1)], boxes=boxes) is None
    assert verdict("repair", [*ends, (10, high - 1)], [(0, 1)], boxes=boxes) == NEAR
    assert verdict("repair", [*ends, (0, 2 * high - 1 if boxes else 0)], [], boxes=boxes) == NEAR


@pytest.mark.parametrize(("box", "fault"), [((3, 3), None), ((3, 2), OTHER), ((2, 3), OTHER)])
def test_each_box_holds_its_disk(box, fault):
    boxes = [(4, 4), box]
    assert verdict("repair", [(0, 0), (20, 0)], [], boxes=boxes, radius=Fraction(3)) == fault


@pytest.mark.parametrize(
    "change",
    [
        {"points": [(0, 0), (9, 0)]},
        {"edges": []},
        {"footprints": [disk(Fraction(1, 2))] * 3},
        {"footprints": [Box(1, 1)] * 3},
    ],
)
def test_a_method_cannot_pass_by_drawing_something_easier(change):
    problem = problem_of(3, [(0, 1)], boxes=[(2, 2)] * 3)
    geometry = problem.geometry([(0, 0), (9, 0), (4, 9)])
    assert broken_promise(METHODS["repair"], problem, Layout(geometry)) is None
    assert broken_promise(METHODS["repair"], problem, Layout(replace(geometry, **change))) == OTHER


def test_triangles_are_not_taken_on_trust():
    outer = [(0, 0), (9, 0), (0, 9)]
    assert verdict("planar", [*outer, (2, 2)], K4, triangles=K4_FACES) is None
    assert verdict("planar", [*outer, (4, 0)], K4, triangles=K4_FACES) == NEAR
    assert (
        verdict("planar", [*outer, (2, 1)], K4, triangles=K4_FACES, radius=Fraction(11, 10)) == NEAR
    )
    assert verdict("planar", SQUARE, K4, triangles=K4_FACES) == "edges cross"


def test_triangles_say_nothing_of_boxes_or_bends():
    points, faces = [(0, 0), (30, 0), (0, 30), (12, 12)], K4_FACES
    assert verdict("repair", points, K4, triangles=faces, boxes=[(3, 3)] * 4) is None
    assert verdict("repair", points, K4, triangles=faces, boxes=[(4, 4)] * 4) == NEAR
    assert verdict("onebend", points, K4, {0: [(13, 13)]}, triangles=faces) == NEAR


def test_only_some_methods_may_bend():
    points, edges = [(0, 0), (4, 0), (2, 0)], [(0, 1)]
    assert verdict("onebend", points, edges, {0: [(2, 1)]}) is None
    assert verdict("readable", points, edges, {0: [(2, 1)]}) == "an edge bends"
    assert verdict("onebend", points, [(0, 1), (0, 2)], {0: [(1, 0), (2, 2)]}) == NEAR


def test_a_bound_covers_the_bends():
    points, edges, bends = [(0, 0), (4, 0)], [(0, 1)], {0: [(2, 1)]}
    assert verdict("onebend", points, edges, bends, bound=10) is None
    assert "proven bound" in verdict("onebend", points, edges, bends, bound=9)


def test_crossings_break_a_promise_only_where_one_was_made():
    k5 = [(u, v) for u in range(5) for v in range(u)]
    pentagon, crossed = [*SQUARE, (-3, 2)], [(0, 2), (1, 3)]
    assert verdict("readable", SQUARE, crossed) == "edges cross"
    assert verdict("readable", SQUARE, crossed, pos=SQUARE) is None
    assert verdict("convex", SQUARE, crossed) is None
    assert verdict("readable", pentagon, k5) is None
    assert verdict("planar", pentagon, k5) == "edges cross"
    assert verdict("onebend", SQUARE, crossed, {0: [(9, -3)]}) is None
    assert verdict("onebend", SQUARE, [(0, 1), (2, 3)], {0: [(2, 9)]}) == "edges cross"


@pytest.mark.parametrize(
    ("direction", "ahead"),
    [(None, (0, -1)), ("down", (0, -1)), ("up", (0, 1)), ("right", (1, 0)), ("left", (-1, 0))],
)
def test_an_arc_points_strictly_ahead(direction, ahead):
    for steps, fault in ((1, None), (0, "an arc points back"), (-1, "an arc points back")):
        for aside in (5, -5):
            head = 7 + steps * ahead[0] + aside * ahead[1], 9 + steps * ahead[1] + aside * ahead[0]
            assert rows([(7, 9), head], [(0, 1)], direction=direction) == fault


def test_an_arc_may_point_back_in_a_cycle_for_a_chosen_root_or_unpainted():
    upward = [(0, 0), (0, 5), (5, 3)]
    assert rows(upward, [(0, 1), (1, 2), (2, 0)]) is None
    assert rows(upward, [(0, 1)], root=1, root_is_chosen=True) is None
    assert rows(upward, [(0, 1)], hidden_arcs=frozenset([(0, 1)])) is None
    assert rows(upward, [(1, 2), (0, 1)], hidden_arcs=frozenset([(1, 2)])) == "an arc points back"


def test_triangles_spare_the_search_for_cuts_and_crossings(monkeypatch):
    monkeypatch.setattr(checker, "cut_footprints", None)
    monkeypatch.setattr(promises, "crossing_edges", None)
    assert verdict("planar", [(0, 0), (9, 0), (0, 9), (2, 2)], K4, triangles=K4_FACES) is None


CROSSED_TREES = [(0, 20), (-5, 10), (-10, 0), (-10, 20), (5, 10), (9, 0)]
"""The paths 0 1 2 and 3 4 5 cross between their first two rows."""


@pytest.mark.parametrize(
    ("together", "fault"),
    [([0, 3], "edges cross"), ([1, 4], "edges cross"), ([2, 5], "edges cross"), ([1, 5], None)],
)
@pytest.mark.parametrize("order", [(0, 1, 2, 3, 4, 5), (0, 1, 2, 5, 4, 3), (1, 2, 0, 4, 3, 5)])
def test_trees_may_cross_only_if_a_shared_row_upsets_their_own(together, fault, order):
    """The order decides which vertex of each tree comes first, which must not matter."""
    points = [CROSSED_TREES[v] for v in order]
    arcs = [(order.index(u), order.index(u + 1)) for u in (0, 1, 3, 4)]
    assert rows(points, arcs, same_rank=[[order.index(v) for v in together]]) == fault


def test_a_chosen_root_straightens_out_its_own_tree_only():
    points = [(0, 20), (-5, 10), (-10, 20), (5, 10), (30, 0)]
    zigzag = [(0, 1), (2, 1), (2, 3)]
    assert rows(points, zigzag, root=0, root_is_chosen=True) == "edges cross"
    assert rows(points, zigzag, root=4, root_is_chosen=True) is None
    assert rows(points, zigzag, root=0) is None


def test_trees_of_unlike_heights_are_level_at_their_roots():
    arcs, points = [(0, 1), (1, 2), (3, 4)], CROSSED_TREES[:5]
    assert rows(points, arcs, same_rank=[[0, 3]]) == "edges cross"
    assert rows(points, arcs, same_rank=[[2, 4]]) is None


@pytest.mark.parametrize(
    ("points", "scale", "fault"),
    [
        ([(1, 2), (5, 2)], None, None),
        ([(1, 2), (5, 3)], None, "a vertex has moved"),
        ([(0, 0), (4, 0)], None, "a vertex has moved"),
        ([(3, 6), (15, 6)], 3, None),
        ([(3, 6), (15, 6)], None, "a vertex has moved"),
    ],
)
def test_route_leaves_grid_positions_or_says_by_how_much_it_enlarged_them(points, scale, fault):
    problem = problem_of(2, [(0, 1)], pos=[(1, 2), (5, 2)])
    layout = Layout(problem.geometry(points), details={"scale": scale} if scale else {})
    assert broken_promise(METHODS["route"], problem, layout) == fault
    for free in ({"free_units": True}, {"pos": [(1, 2), (Fraction(9, 2), 2)]}):
        assert broken_promise(METHODS["route"], replace(problem, **free), layout) is None


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda own: {}, None),
        (lambda own: {"values": {}}, OTHER),
        (lambda own: {"values": {0: grown(own.values[0], -1)}}, OTHER),
        (lambda own: {"frames": [FrameBox.of(own.frames[0])]}, OTHER),
        (lambda own: {"frames": [], "nesting": Nesting()}, OTHER),
        (
            lambda own: {"frames": [FrameBox.of(grown(own.frames[0], 30), own.frames[0].title)]},
            NEAR,
        ),
    ],
)
def test_a_diagram_has_all_its_frames_titles_and_values(change, fault):
    job = dl.Job(dl.parse("flowchart TD\nsubgraph F\na\nend\na -->|a value| b"), "diagram")
    geometry = job.best().geometry
    layout = Layout(replace(geometry, **change(geometry)))
    assert broken_promise(job.method, job.problem, layout) == fault
