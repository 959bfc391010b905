from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from tests import judge
from tests.constructions.graphs import random_planar
from tests.search.verdicts import assert_valid, mean_move

KARATE = nx.karate_club_graph()
CLUB = KARATE.subgraph(range(14))


def scattered(graph, factor=1.0, shift=0.0):
    rng = Random(5)
    return {v: (rng.random() * factor + shift, rng.random() * factor + shift) for v in graph}


def test_a_valid_drawing_comes_back_unchanged():
    pos = {v: (x - 70, y + 1000.0) for v, (x, y) in dl.draw(KARATE, "coloring").pos.items()}
    drawing = dl.draw(KARATE, "repair", pos=pos)
    assert drawing.pos == pos
    assert drawing.details["moved"] == drawing.details["greatest_move"] == 0


@pytest.mark.parametrize(("factor", "shift"), [(1, 0), (1e-9, 0), (800, -3e4), (1e300, 0.5)])
def test_any_scale_gives_small_moves_that_are_reported(factor, shift):
    drawing = dl.draw(
        KARATE,
        "repair",
        pos=scattered(KARATE, factor, shift) | {0: (0.5 * factor + shift, shift + 1e-10)},
    )
    assert_valid(KARATE, drawing)
    move = mean_move(scattered(KARATE) | {0: (0.5, 0)}, drawing.pos)
    assert move < 0.04
    assert drawing.details["mean_move_percent"] == pytest.approx(100 * move, abs=0.6)
    assert drawing.area < 60 * len(KARATE)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("factor", [1, 10**6, 10**400], ids=["small", "wide", "beyond floats"])
def test_one_fault_on_the_grid_moves_little_else(factor, seed):
    pos = {"a": (0, 0), "b": (8, 0), "c": (4, 0), "d": (4, 5), "e": (9, 9)}
    pos = {v: (x * factor, y * factor) for v, (x, y) in pos.items()}
    graph = nx.Graph(["ab", "cd", "de"])
    drawing = dl.draw(graph, "repair", pos=pos, seed=seed)
    assert_valid(graph, drawing)
    assert sum(drawing.pos[v] != pos[v] for v in pos) == drawing.details["moved"] == 1
    assert judge.crossings(graph.edges, drawing.pos) == 0


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("factor", [1, 0.137])
def test_no_new_crossings(seed, factor):
    graph = random_planar(28, seed, 0.9)
    classical = nx.combinatorial_embedding_to_pos(nx.check_planarity(graph)[1])
    pos = {v: (x * factor, y * factor) for v, (x, y) in classical.items()}
    drawing = dl.draw(graph, "repair", pos=pos)
    assert_valid(graph, drawing)
    assert judge.crossings(graph.edges, drawing.pos) == 0
    assert mean_move(pos, drawing.pos) < 0.04


@pytest.mark.parametrize(
    "pos",
    [
        {v: (v % 3, v % 2) for v in CLUB},
        {v: (v / 3, 0) for v in CLUB},
        dict.fromkeys(CLUB, (2.5, 2.5)),
        {v: place for v, place in scattered(CLUB).items() if v % 4},
        scattered(CLUB) | {3: (float("nan"), 0)},
        {},
    ],
    ids=["coinciding", "in line", "one point", "some missing", "not a number", "none"],
)
def test_degenerate_positions(pos):
    drawing = dl.draw(CLUB, "repair", pos=pos, effort="quick")
    assert_valid(CLUB, drawing)
    assert drawing.area < 400 * len(CLUB)


def test_unplaced_vertices_are_told_of():
    drawing = dl.draw(nx.Graph(["ab", "bc", "de"]), "repair", pos={"a": (0, 0), "b": (3, 1)})
    assert (drawing.pos["a"], drawing.pos["b"]) == ((0, 0), (3, 1))
    assert drawing.notes == ["Placed 3 vertices without a position."]


@pytest.mark.parametrize("pinned", [[0], [0, 33], [0, 1, 33, 16, 25]])
def test_pinned_vertices_stay(pinned):
    pos = {v: (round(x), round(y)) for v, (x, y) in scattered(KARATE, 30).items()}
    drawing = dl.draw(KARATE, "repair", pos=pos, pinned=pinned)
    assert_valid(KARATE, drawing)
    assert [drawing.pos[v] for v in pinned] == [pos[v] for v in pinned]


@pytest.mark.parametrize(
    ("radius", "pos", "pinned"),
    [
        ("5", {v: (11 * (v % 6), 11 * (v // 6)) for v in KARATE}, [0, 7, 33]),
        ("40", {v: (v * 37 % 300, v * v % 301) for v in KARATE}, [0, 16, 33]),
        ("1/2", {v: (v, 0) for v in KARATE}, [0, 1, 32, 33]),
        ("2", {v: (5 * v, 5 * v) for v in KARATE}, [4, 16, 24, 33]),
    ],
    ids=["large disks", "huge disks", "in a row", "on a diagonal"],
)
def test_several_pins_hold_however_far_the_others_must_go(radius, pos, pinned):
    drawing = dl.draw(KARATE, "repair", radius, pos=pos, pinned=pinned, effort="quick")
    assert_valid(KARATE, drawing, radius)
    assert [drawing.pos[v] for v in pinned] == [pos[v] for v in pinned]


def test_a_vertex_that_pins_enclose_goes_among_them():
    ring = [(0, 0), (20, 0), (40, 0), (40, 20), (40, 40), (20, 40), (0, 40), (0, 20)]
    graph = nx.star_graph(8)
    pos = {0: (500, 3)} | dict(enumerate(ring, 1))
    drawing = dl.draw(graph, "repair", 10, pos=pos, pinned=range(1, 9))
    assert_valid(graph, drawing, 10)


def test_a_files_pixels_become_a_small_grid_the_right_way_up():
    text = 'graph { a [pos="0,0"]; b [pos="400,0"]; c [pos="200,300"]; a -- b -- c -- a }'
    drawing = dl.draw(dl.parse(text), "repair")
    (ax, ay), (bx, _), (cx, cy) = (drawing.pos[v] for v in "abc")
    assert ax < cx < bx
    assert cy > ay
    assert drawing.area < 50
