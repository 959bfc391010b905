from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.methods import METHODS
from disklink_py.problem import Layout
from disklink_py.promises import broken_promise
from tests import judge
from tests.search.diagrams import AHEAD, assert_clear, named, random_dag


def shuffled_tree(n, seed):
    """The vertices are declared in one order, and the children given in another."""
    arcs, tree = list(random_dag(n, 0, seed).edges), nx.DiGraph()
    Random(seed).shuffle(arcs)
    tree.add_nodes_from(range(n))
    tree.add_edges_from(arcs)
    return named(tree, seed)


@pytest.mark.parametrize("shape", ["box", "disk"])
@pytest.mark.parametrize("seed", range(8))
def test_a_tree_is_tidy(seed, shape):
    tree = shuffled_tree(10 + 5 * seed, seed)
    drawing = dl.draw(tree, "layered", shape=shape)
    assert_clear(drawing)
    pos = drawing.pos
    assert judge.crossings(tree.edges, pos) == 0
    for parent, children in tree.adjacency():
        if xs := [pos[child][0] for child in children]:
            assert xs == sorted(xs)
            assert abs(pos[parent][0] - (xs[0] + xs[-1]) / 2) <= 0.5
            assert len({pos[child][1] for child in children}) == 1


def tied_forest(rng):
    """Trees whose arcs point away from the root, towards it or both ways, with shared groups."""
    forest = nx.DiGraph()
    for _ in range(rng.randint(2, 4)):
        tree = shuffled_tree(rng.randint(1, 8), rng.random())
        both_ways = tree.to_undirected().to_directed()
        forest = nx.disjoint_union(forest, rng.choice([tree, tree.reverse(), both_ways]))
    for _, data in forest.nodes(data=True):
        data.update(rng.choice([{}, {"group": "north"}, {"group": "south"}, {"side": "left"}]))
    for *_, data in forest.edges(data=True):
        data.update(rng.choice([{}, {}, {"label": "if it must"}]))
    return forest


@pytest.mark.parametrize("seed", range(16))
def test_a_forest_has_no_crossings_whatever_ties_it_and_whenever_it_is_stopped(seed):
    rng = Random(seed)
    forest = tied_forest(rng)
    job = dl.Job(
        forest,
        "layered",
        shape=rng.choice(["box", "disk"]),
        direction=rng.choice(list(AHEAD)),
        root=rng.choice([None, rng.randrange(len(forest))]),
        pos=rng.choice([None, {v: (40 * rng.randrange(9), 30 * rng.randrange(5)) for v in forest}]),
    )
    stopped = job.best()
    while job.step():
        pass
    assert job.best().pos == stopped.pos
    assert_clear(stopped)
    assert judge.crossings(stopped.graph.edges, stopped.pos) == 0


def test_the_roots_of_a_group_are_neighbours():
    forest = nx.DiGraph([("a", 1), ("b", 2), ("c", 3)])
    nx.set_node_attributes(forest, {"a": "one", "c": "one", 1: "two", "b": "two"}, "group")
    pos = dl.draw(forest, "layered").pos
    assert sorted("abc", key=pos.get) == ["a", "c", "b"]


@pytest.mark.parametrize(
    ("edges", "options", "is_promised"),
    [
        ("a -> d; b -> c", {}, True),
        ("a -> d; b -> c; a -> e", {"pos": {"a": (0, 0)}}, True),
        ("a -> d; b -> c; e -> c", {}, True),
        ("a -> d; b -> c; a -> e [dir=none]", {}, True),
        ("a -> d; b -> c; {rank=same; c; d}", {}, True),
        ("a -> d; b -> c; {rank=same; a; c}", {}, False),
        ("a -> d; b -> c; a -> c", {}, False),
        ("a -> d; b -> c; a -> c", {"root": "a"}, True),
        ("a -> d; b -> c; a -> e -> d", {}, False),
    ],
)
def test_the_exact_check_refuses_a_crossing_in_rooted_trees_only(edges, options, is_promised):
    graph = dl.parse(f"digraph {{ a; b; c; d; e; {edges} }}")
    problem = dl.Job(graph, "layered", shape="disk", **options).problem
    e = (30, 20) if "e -> c" in edges else (-10, 5)
    crossed = Layout(problem.geometry([(0, 10), (10, 10), (0, 0), (10, -10), e]))
    fault = broken_promise(METHODS["layered"], problem, crossed)
    assert fault == ("edges cross" if is_promised else None)


def test_arcs_towards_the_root_put_it_last():
    tree = shuffled_tree(30, 1).reverse()
    drawing = dl.draw(tree, "layered")
    assert drawing.pos[0][1] == min(y for _, y in drawing.pos.values())
    assert judge.crossings(tree.edges, drawing.pos) == 0


def test_a_chosen_root_is_on_top_whatever_the_arcs_say():
    drawing = dl.draw(shuffled_tree(12, 2), "layered", root=9)
    assert [v for v, (_, y) in drawing.pos.items() if y == drawing.height - 1] == [9]
    assert drawing.report.crossings == 0


def test_a_lone_child_keeps_its_side():
    tree = nx.DiGraph([(8, 3), (3, 6), (6, 7), (6, 4), (4, 5)])
    nx.set_node_attributes(tree, {3: "left", 6: "right", 7: "right", 4: "left"}, "side")
    x = {v: point[0] for v, point in dl.draw(tree, "layered").pos.items()}
    assert x[3] < x[8] and x[3] < x[6] and x[4] < x[6] < x[7] and x[5] == x[4]


def test_values_on_a_trees_edges_have_room():
    tree = shuffled_tree(25, 4)
    nx.set_edge_attributes(tree, {e: f"case {e[1]}" for e in tree.edges}, "label")
    for direction in ("down", "right"):
        assert dl.draw(tree, "layered", direction=direction).picture_notes() == []


def test_depth_needs_no_recursion():
    comb = nx.DiGraph([(v, v + 1) for v in range(1100)] + [(v, -v - 1) for v in range(1100)])
    assert len({y for _, y in dl.draw(comb, "layered").pos.values()}) == 1101
