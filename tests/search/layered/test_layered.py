from itertools import combinations, pairwise
from random import Random
from unittest.mock import Mock

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.search import layered as method
from disklink_py.search.layered import attempts, hierarchy
from tests import judge
from tests.hashing import outputs_under_two_hash_seeds
from tests.search.diagrams import AHEAD, assert_clear, named, progress, random_dag


def layered(source, **options):
    graph = dl.parse(source) if isinstance(source, str) else source
    drawing = dl.draw(graph, "layered", **{"effort": "quick", **options})
    assert_clear(drawing)
    return drawing


def rows(drawing):
    ys = sorted({y for _, y in drawing.pos.values()}, reverse=True)
    return [[v for _, v in sorted((p, v) for v, p in drawing.pos.items() if p[1] == y)] for y in ys]


def is_first(drawing, vertex, direction="down"):
    return progress(drawing, vertex, direction) == min(
        progress(drawing, v, direction) for v in drawing.pos
    )


@pytest.mark.parametrize("direction", AHEAD)
@pytest.mark.parametrize(
    ("shape", "radius"), [("box", 0.5), ("disk", 0.5), ("disk", "7/3"), ("box", 6)]
)
def test_every_arc_of_an_acyclic_graph_points_ahead(direction, shape, radius):
    graph = named(random_dag(9, 5, len(direction)))
    graph.add_edges_from([("a", "b"), ("a", "c"), ("b", "c")])
    graph.add_node("alone")
    drawing = layered(graph, direction=direction, shape=shape, radius=radius)
    assert drawing.shape == shape
    assert all(
        progress(drawing, u, direction) < progress(drawing, v, direction) for u, v in graph.edges
    )


@pytest.mark.parametrize("seed", range(12))
def test_any_multigraph_with_any_hints_gets_a_valid_drawing(seed):
    rng = Random(seed)
    n = rng.randint(1, 14)
    graph = nx.MultiDiGraph() if seed % 3 else nx.MultiGraph()
    graph.add_nodes_from((v, {"group": rng.choice("ab")} if v % 2 else {}) for v in range(n))
    for _ in range(rng.randint(0, 2 * n)):
        graph.add_edge(rng.randrange(n), rng.randrange(n), label=rng.choice(["", "", "if so"]))
    graph.graph["same_rank"] = [rng.sample(range(n), min(n, 4)) for _ in range(seed % 3)]
    root = rng.randrange(n) if seed % 4 == 0 else None
    assert len(layered(named(graph), root=root, direction=rng.choice(list(AHEAD))).pos) == n


def test_the_direction_comes_from_the_text_unless_one_is_given():
    text = "flowchart RL\n a --> b --> c\n a --> c"
    assert layered(text).pos["a"][0] > layered(text).pos["c"][0]
    turned = layered(text, direction="up")
    assert turned.pos["a"][1] < turned.pos["c"][1]
    assert dl.parse(turned.to_json()).graph["direction"] == "up"


def test_in_a_cycle_the_first_vertex_stays_first_and_one_arc_points_back():
    graph = nx.DiGraph([("wash", "dry"), ("fold", "wear"), ("dry", "fold"), ("wear", "wash")])
    graph.add_edges_from([("buy", "tag"), ("tag", "sort"), ("sort", "pile"), ("pile", "dry")])
    drawing = layered(graph)
    assert "wash" in rows(drawing)[0]
    assert [arc for arc in graph.edges if drawing.pos[arc[0]][1] <= drawing.pos[arc[1]][1]] == [
        ("wear", "wash")
    ]


def test_an_automaton_starts_at_its_arrow_not_at_the_state_that_is_declared_first():
    text = "digraph { q2 [shape=doublecircle]; s [shape=point]; s -> q0 -> q1 -> q2 -> q0 }"
    assert rows(layered(text)) == [["s"], ["q0"], ["q1"], ["q2"]]


def test_a_graded_order_is_its_hasse_diagram():
    divisors = [d for d in range(1, 61) if 60 % d == 0]
    covers = [(a, b) for a, b in combinations(divisors, 2) if b / a in (2, 3, 5)]
    levels = [sorted(row) for row in rows(layered(nx.DiGraph(covers)))]
    assert levels == [[1], [2, 3, 5], [4, 6, 10, 15], [12, 20, 30], [60]]


def test_an_undirected_graph_hangs_from_its_root_or_its_first_vertex():
    graph = nx.petersen_graph()
    assert rows(layered(graph))[0] == [0]
    assert rows(layered(graph, root=7))[0] == [7]


@pytest.mark.parametrize("direction", AHEAD)
@pytest.mark.parametrize("shape", ["box", "disk"])
def test_a_root_in_any_part_is_in_the_first_row(direction, shape):
    graph = nx.DiGraph([("a", "b"), ("b", "c"), ("p", "q")])
    graph.add_nodes_from([*"xyzw", "a name that is long enough to take several lines"])
    for root in graph:
        drawing = layered(graph, root=root, direction=direction, shape=shape)
        assert is_first(drawing, root, direction)


def test_a_root_comes_before_a_shared_row_and_an_earlier_picture():
    shared = layered("digraph { r -> a; x -> y -> a; {rank=same; r; y} }", root="r")
    assert is_first(shared, "r")
    assert any("rank=same" in note for note in shared.notes)
    graph = nx.DiGraph([*pairwise("abcdef"), ("a", "c"), ("r", "f")])
    before = layered(graph)
    assert not is_first(before, "r")
    assert is_first(layered(graph, root="r", pos=before.pos), "r")


def test_a_chain_runs_straight():
    drawing = layered("s -> a -> b -> c -> d -> t\ns -> x -> y -> z -> w -> t")
    assert [len({drawing.pos[v][0] for v in chain}) for chain in ("abcd", "xyzw")] == [1, 1]


def test_rank_same_is_honoured_unless_an_arc_forbids_it():
    kept = layered("digraph { a -> b -> c -> d; x -> y; {rank=same; c; x} }")
    assert kept.pos["c"][1] == kept.pos["x"][1]
    level = layered("graph { r -- a; r -- b; r -- c; a -- c; {rank=same; a; b; c} }")
    assert abs(rows(level)[1].index("a") - rows(level)[1].index("c")) == 1
    refused = layered("digraph { a -> b -> c; {rank=same; a; c} }")
    assert rows(refused) == [["a"], ["b"], ["c"]]
    assert any("rank=same" in note for note in refused.notes)


def test_the_members_of_a_group_stay_together():
    graph = nx.DiGraph([("top", v) for v in range(8)] + [(v, "end") for v in range(8)])
    nx.set_node_attributes(graph, {v: "odd" if v % 2 else "even" for v in range(8)}, "group")
    assert sum(u % 2 != v % 2 for u, v in pairwise(rows(layered(graph))[1])) == 1


def test_it_untangles_a_ladder_given_in_a_bad_order():
    edges = list(nx.grid_2d_graph(4, 3).edges)
    Random(1).shuffle(edges)
    drawing = layered(nx.DiGraph(edges), effort="normal")
    assert judge.crossings(edges, drawing.pos) == 0


def test_a_stopped_search_gives_a_valid_drawing_at_any_time():
    graph = named(random_dag(16, 14, 3))
    job = dl.Job(graph, "layered", effort="quick")
    for step in range(10**6):
        if not job.step():
            break
        if step.bit_count() <= 1:
            assert_clear(job.best())
    assert job.revision > 1


@pytest.fixture
def rankings(monkeypatch):
    """The size of each part that is ranked with all its edges weighing alike."""
    sizes, shortest_ranks = [], hierarchy.shortest_ranks

    def counted(n, drops):
        sizes.extend([n] * all(drop.weight == 1 for drop in drops))
        return shortest_ranks(n, drops)

    monkeypatch.setattr(hierarchy, "shortest_ranks", counted)
    return sizes


def test_stopping_finishes_the_work_in_hand_and_changes_nothing(rankings, monkeypatch):
    monkeypatch.setattr(method, "sketch", sketch := Mock(wraps=method.sketch))
    graph = nx.disjoint_union(random_dag(9, 4, 1), random_dag(8, 4, 2))
    job = dl.Job(graph, "layered", effort="quick")
    while not rankings:
        job.step()
    assert not job.revision
    assert_clear(job.best())
    while job.step():
        pass
    assert rankings == [9, 8]
    assert sketch.call_count == 2
    assert job.best().pos == layered(graph).pos


def test_ctrl_c_within_a_first_drawing_still_gives_one(monkeypatch):
    def interrupted(*_):
        monkeypatch.undo()
        raise KeyboardInterrupt

    monkeypatch.setattr(hierarchy, "shortest_ranks", interrupted)
    job = dl.Job(random_dag(9, 4, 1), "layered")
    with pytest.raises(KeyboardInterrupt):
        while job.step():
            pass
    assert_clear(job.best())


def test_a_graph_too_long_for_rows_stands_on_a_curve(monkeypatch):
    monkeypatch.setattr(attempts, "MOST_SPANS", 10)
    drawing = layered(named(nx.DiGraph(combinations(range(12), 2))))
    assert "on a curve" in drawing.notes[-1]


@pytest.mark.parametrize("edit", [[(3, "new")], [("new", 0)], [(1, 19)], [(4, "new"), ("new", 17)]])
def test_a_small_edit_keeps_the_picture(edit):
    graph = random_dag(20, 5, 2)
    before = layered(graph)
    assert layered(graph, pos=before.pos).pos == before.pos
    graph.add_edges_from(edit)
    after = layered(graph, pos=before.pos)
    near = [
        max(abs(a - b) for a, b in zip(p, after.pos[v], strict=True)) <= 4
        for v, p in before.pos.items()
    ]
    assert sum(near) >= 14


def test_a_picture_without_these_rows_is_not_kept():
    graph = random_dag(15, 4, 1)
    upside_down = layered(graph, direction="up")
    assert rows(layered(graph, pos=upside_down.pos)) == rows(layered(graph))


def test_the_drawing_does_not_depend_on_hashing():
    first, second = outputs_under_two_hash_seeds(
        "import disklink_py as dl\n"
        "text = 'digraph { a -> b -> c -> a; b -> d -> e; c -> e; f -> e; {rank=same; d; f} }'\n"
        "print(dl.draw(dl.parse(text), 'auto', effort='quick').pos)"
    )
    assert first == second
