from itertools import pairwise

import networkx as nx
import pytest

from disklink_py.lessons import lesson
from disklink_py.lessons.palette import SCHNYDER
from tests import judge
from tests.lessons.frames import PLANAR, at_fault, marked, named, pairs, shapes, shown


def contour(frame):
    return pairs(e for e in shapes(frame, "under")[0] if e.get("class") == "contour")


@pytest.mark.parametrize("title", PLANAR)
def test_each_placement_passes_the_judge_and_keeps_the_contour_condition(title):
    steps = lesson("planar", PLANAR[title])
    for k in range(3, len(PLANAR[title]) + 1):
        frame = named(steps, f"place-{k}")
        pos, edges = shown(frame), pairs(shapes(frame, "edges")[0])
        assert (len(pos), len(edges)) == (k, 3 * k - 3 - len(contour(frame)) - 1)
        assert judge.faults(edges, pos) == []
        assert judge.crossings(edges, pos) == 0

        path = [pos[contour(frame)[0][0]], *(pos[v] for _, v in contour(frame))]
        assert path[0] == (0, 0)
        assert path[-1] == (max(x for x, _ in pos.values()), 0)
        for (ax, ay), (bx, by) in pairwise(path):
            assert bx - ax == abs(by - ay) > 0
            slope = (by - ay) // (bx - ax)
            assert all(y <= ay + slope * (x - ax) for x, y in pos.values() if ax <= x <= bx)


def test_the_washed_vertices_move_by_the_amounts_shown_to_where_the_next_frame_has_them():
    steps = lesson("planar", nx.dodecahedral_graph())
    for k in range(4, 21):
        first, second, third = (named(steps, f"{s}-{k}") for s in ("contour", "shift", "place"))
        before, during, after = shown(first), shown(second), shown(third)
        under = shapes(first, "under")[0]
        washed = {int(shape.get("data-index")) for shape in under if shape.get("data-index")}
        assert washed == {v for v in before if before[v] != during[v]}
        (new,) = after.keys() - during.keys()
        assert during.items() < after.items()
        assert str(after[new]) in second.caption
        for text in shapes(first, "over")[0]:
            if (text.text or "").startswith("+"):
                v = int(text.get("data-key"))
                assert during[v] == (before[v][0] + int(text.text), before[v][1])


def test_the_colours_are_three_trees_with_the_slopes_of_the_paper():
    frame = named(lesson("planar", nx.icosahedral_graph()), "trees")
    pos, lines = shown(frame), shapes(frame, "edges")[0]
    for name, color in SCHNYDER.items():
        edges = pairs(line for line in lines if line.get("stroke") == color)
        assert nx.is_tree(nx.Graph(edges))
        assert f"{len(edges)} {name}" in frame.caption
        for u, v in edges:
            dx, dy = pos[u][0] - pos[v][0], pos[u][1] - pos[v][1]
            assert name == ("red" if abs(dy) > abs(dx) else "blue" if dx * dy > 0 else "green")


def test_the_classical_method_runs_in_step_with_just_its_cut_disks_marked():
    steps = lesson("planar", nx.icosahedral_graph())
    for k in range(3, 13):
        frame = named(steps, f"place-{k}", classical=1)
        pos, edges = shown(frame, 1), pairs(shapes(frame, "edges")[1])
        assert pos.keys() == shown(frame).keys()
        assert max(x for x, _ in pos.values()) == 2 * k - 4
        assert marked(frame, 1) == at_fault(judge.faults(edges, pos))
        assert not marked(frame)
    assert marked(frame, 1)


def test_helper_edges_come_and_go():
    graph = nx.cubical_graph()
    steps = lesson("planar", graph)
    helpers = named(steps, "helpers")
    dashed = pairs(line for line in shapes(helpers, "edges")[0] if line.get("stroke-dasharray"))
    assert len(dashed) == 6
    assert "we add 6 helper edges" in helpers.caption
    assert not any(graph.has_edge(*edge) for edge in dashed)
    assert sorted(pairs(shapes(steps[-1].frame({}), "edges")[0])) == sorted(graph.edges)


def test_a_crowded_frame_has_all_its_edges_in_a_few_shapes():
    graph = nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(9, 18))
    bundles = shapes(named(lesson("planar", graph), "trees"), "edges")[0]
    assert len(bundles) <= 8
    assert sum(bundle.get("d").count("M") for bundle in bundles) == 3 * len(graph) - 6
