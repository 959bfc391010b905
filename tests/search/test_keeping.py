"""What the driver that keeps a picture does alike for every engine."""

from functools import cache
from itertools import product
from unittest.mock import patch

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.search import rules
from disklink_py.search.grid import least_moves
from disklink_py.search.keeping import placing
from disklink_py.search.keeping.boxes import BoxEngine
from disklink_py.search.keeping.disks import DiskEngine
from disklink_py.search.layered.continuation import RowEngine
from disklink_py.search.work import Run, at_once
from tests import judge
from tests.search.diagrams import assert_clear, named, random_dag
from tests.search.verdicts import assert_plane_if_planar, mean_move

SHAPES = ["disk", "box"]
ENGINES = {
    ("readable", "disk"): DiskEngine,
    ("readable", "box"): BoxEngine,
    ("layered", "box"): RowEngine,
}
DAG = random_dag(15, 3, 1)


@cache
def first_picture(method, shape):
    return dl.draw(DAG, method, shape=shape, effort="quick").pos


def is_kept(method, shape, pos):
    """Whether the engine is asked to mend the picture."""
    engine = ENGINES[method, shape]
    with patch.object(engine, "in_place", autospec=True, side_effect=engine.in_place) as mend:
        dl.draw(
            DAG, method, shape=shape, effort="quick", pos=pos, progress=lambda j: not j.revision
        )
    return mend.called


@pytest.mark.parametrize(("method", "shape"), ENGINES)
@pytest.mark.parametrize(("new", "kept"), [(6, True), (7, False)])
def test_a_picture_is_kept_unless_over_a_third_is_new(method, shape, new, kept):
    pos = first_picture(method, shape)
    assert is_kept(method, shape, {v: pos[v] for v in range(len(DAG) - new)}) == kept


@pytest.mark.parametrize(("method", "shape"), ENGINES)
def test_a_picture_that_is_mostly_at_fault_is_not_mended(method, shape):
    pos = first_picture(method, shape)
    assert is_kept(method, shape, pos)
    squeezed = {v: (x // 8, y) for v, (x, y) in pos.items()}
    assert not is_kept(method, shape, squeezed)


@pytest.mark.parametrize("method", ["readable", "repair"])
@pytest.mark.parametrize("graph", [nx.complete_graph(7), nx.wheel_graph(9), nx.empty_graph(7)])
def test_past_the_limit_a_construction_makes_room_for_boxes(method, graph, monkeypatch):
    monkeypatch.setattr(rules, "MOST_VERTICES", 6)
    graph = named(nx.MultiDiGraph(graph))
    drawing = dl.draw(graph, method, shape="box", pos={v: (v, v % 3) for v in graph})
    assert_clear(drawing)
    assert_plane_if_planar(drawing.graph, drawing)
    assert "more than" in drawing.notes[0]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(
    ("place", "message"),
    [
        ((50, 0), "'a' to 'b' (cuts the disk|enters the box) of 'c'"),
        ((0, 0), "'a' and 'c' overlap"),
        (None, "'c' is pinned but has no position"),
    ],
)
def test_impossible_pins_are_named_and_point_to_route(place, message, shape):
    graph, pos = nx.Graph(["ab", "cd"]), {"a": (0, 0), "b": (100, 0), "c": place, "d": (50, 50)}
    with pytest.raises(dl.NotApplicableError, match=f"{message}.*the method route"):
        dl.draw(graph, "repair", pos=pos, pinned="abc", shape=shape)


@pytest.mark.parametrize("shape", SHAPES)
def test_pins_that_wall_a_vertex_in_point_to_route(shape, monkeypatch):
    monkeypatch.setattr(placing, "_ATTEMPTS", 2)
    cells = list(product(range(3), repeat=2))
    graph = nx.Graph([((1, 1), "out")])
    graph.add_nodes_from(cells, label="x")
    boxes = dl.draw(graph, shape=shape, effort="quick").boxes
    w, h = (2 * half for half in boxes[1, 1]) if boxes else (1, 1)
    pos = {(i, j): (i * w, j * h) for i, j in cells} | {"out": (9 * w, h)}
    with pytest.raises(dl.NotApplicableError, match=r"pin fewer.*the method route"):
        dl.draw(graph, "repair", pos=pos, pinned=cells, shape=shape)


@pytest.mark.parametrize("shape", SHAPES)
def test_pins_on_the_grid_stay_beside_one_that_is_off_it(shape):
    pos = {0: (0, 0), 1: (90, 0), 2: (45.25, 60.75), 3: (45, 0)}
    drawing = dl.draw(nx.cycle_graph(4), "repair", pos=pos, pinned=[0, 1, 2], shape=shape)
    assert [drawing.pos[v] for v in range(3)] == [(0, 0), (90, 0), (45, 61)]


def test_a_picture_too_fine_for_a_board_is_enlarged_without_crossings(monkeypatch):
    monkeypatch.setattr(least_moves, "MOST_POINTS", 10)
    graph = nx.wheel_graph(5)
    pos = {0: (0.5, 0.013), 1: (0, 0), 2: (1, 0), 3: (1, 0.7), 4: (0, 0.7)}
    drawing = dl.draw(graph, "repair", pos=pos)
    assert_clear(drawing)
    assert judge.crossings(graph.edges, drawing.pos) == 0
    assert drawing.details["moved"] == 0
    assert drawing.width < 80


@pytest.mark.parametrize("radius", ["1/10", "7"])
def test_the_last_resort_serves_disks_too(radius, monkeypatch):
    def nothing(*_):
        yield

    monkeypatch.setattr(DiskEngine, "rescaled", nothing)
    graph = nx.petersen_graph()
    pos = {v: (v // 3 / 7, v % 3 / 7) for v in graph}
    drawing = dl.draw(graph, "repair", radius, pos=pos)
    assert_clear(drawing)
    assert mean_move(pos, drawing.pos) < 0.3


def test_work_can_be_left_and_taken_up_again():
    done = []

    def work():
        for step in range(3):
            done.append(step)
            yield
        return "result"

    run = Run(work())
    for _ in run:
        break
    assert done == [0]
    assert len(list(run)) == 2
    assert run.result == at_once(work()) == "result"
