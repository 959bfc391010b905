from itertools import combinations, product

import networkx as nx
import pytest

import disklink_py as dl
from tests.search.diagrams import named, random_dag

NET = [((k, i), (k + 1, j)) for k in range(3) for i, j in product(range(5), repeat=2)]
CASES = {
    "a flow": ("a -> b -> c\na -> c", "layered", "box"),
    "a flow with a loop": ("s -> a -> b -> c -> d -> t\nd -> a", "layered", "box"),
    "a direction": ("digraph { rankdir=LR; a -> b -> c -> a }", "layered", "box"),
    "a root": ("id,name,parent\n1,Top,\n2,Left,1\n3,Right,1", "layered", "box"),
    "dense, but graded": (nx.DiGraph(NET), "layered", "box"),
    "a large flow": (random_dag(200, 100, 0), "layered", "disk"),
    "a large tree": (random_dag(3000, 0, 0), "layered", "box"),
    "a ring": ("a -> b -> c -> d -> e -> a", "readable", "disk"),
    "arcs both ways": (nx.path_graph(6).to_directed(), "readable", "disk"),
    "dense": (nx.DiGraph(combinations(range(10), 2)), "readable", "disk"),
    "plain": (nx.petersen_graph(), "readable", "disk"),
    "names": (named(nx.cycle_graph(60)), "readable", "box"),
    "too many names": (named(nx.cycle_graph(61)), "readable", "disk"),
    "names, but dense": (named(nx.complete_graph(12)), "readable", "disk"),
    "weights": ("a b 1\nb c 2", "readable", "box"),
    "equal weights": ("a b 1\nb c 1", "readable", "disk"),
    "nothing": (nx.Graph(), "readable", "disk"),
}


@pytest.mark.parametrize("case", CASES)
def test_auto_picks_a_method_and_a_shape(case):
    source, method, shape = CASES[case]
    job = dl.Job(dl.parse(source) if isinstance(source, str) else source, "auto")
    assert (job.method.name, "disk" if job.problem.boxes is None else "box") == (method, shape)


def test_auto_says_what_it_chose_and_obeys_the_options():
    drawing = dl.draw(nx.cycle_graph(4), "auto", root=2, shape="disk", effort="quick")
    assert (drawing.method, drawing.shape) == ("layered", "disk")
    assert drawing.notes == ["auto chose layered with disks, as a root was asked for."]


def test_the_default_stays_readable_with_disks():
    drawing = dl.draw(named(random_dag(6, 1, 0)), effort="quick")
    assert (drawing.method, drawing.boxes) == ("readable", None)


WITH_BENDS = {
    "frames": ("graph { subgraph cluster_a { a -- b -- c -- a } }", "diagram"),
    "a flow": ("a -> b -> c\na -> c", "diagram"),
    "a large flow": (random_dag(200, 100, 0), "diagram"),
    "dense, with names": (named(nx.DiGraph(combinations(range(12), 2))), "diagram"),
    "a plain tree": ("a -> b\na -> c", "layered"),
    "a tree with values": ("a -> b: yes\na -> c: no", "diagram"),
    "a wide fan": (nx.bfs_tree(nx.star_graph(30), 0), "diagram"),
    "too large": (random_dag(2001, 5, 0), "readable"),
    "no flow": (nx.petersen_graph(), "readable"),
}


@pytest.mark.parametrize("case", WITH_BENDS)
def test_auto_picks_diagram_only_with_bends(case):
    source, method = WITH_BENDS[case]
    graph = dl.parse(source) if isinstance(source, str) else source
    assert dl.Job(graph, "auto", bends=True).method.name == method
    assert dl.Job(graph, "auto").method.name != "diagram"
    assert dl.Job(graph, "auto", bends=True, shape="disk").method.name != "diagram"


def test_diagram_falls_back_past_its_size_and_refuses_disks():
    drawing = dl.draw(nx.path_graph(2001, nx.DiGraph), "diagram")
    assert drawing.method == "layered"
    assert drawing.notes[0] == "diagram draws up to 2,000 vertices and 5,000 edges."
    with pytest.raises(dl.OptionError, match="boxes"):
        dl.draw([(0, 1)], "diagram", shape="disk")
