import json

import networkx as nx
import pytest

from disklink_py.cli import main


@pytest.mark.parametrize(("graph", "said"), [(nx.path_graph(3), 1), (nx.star_graph(14), 0)])
def test_least_possible_is_said_only_when_proven(graph, said, tmp_path, capsys):
    path = tmp_path / "graph.txt"
    path.write_text("".join(f"v{u} v{v}\n" for u, v in graph.edges))
    assert main(["draw", str(path), "-m", "compact", "--effort", "quick"]) == 0
    assert capsys.readouterr().err.count("least possible") == said


def test_bends_in_the_summary_and_in_the_check(disklink):
    star = "".join(f"hub v{i}\n" for i in range(60))
    assert "lower bound 72)" in disklink("draw", "-", "-m", "tree", stdin=star).err
    summary = disklink("draw", "-", "-m", "onebend", "-o", "star.json", stdin=star).err
    assert "lower bound 61 with bends)" in summary
    bent = json.loads(disklink("check", "star.json", "--json").out)["bent_edges"]
    assert f" bends in {bent} edges;" in summary
    assert f"\nbent edges: {bent}\n" in disklink("check", "star.json").out


def test_check_does_not_say_that_it_leaves_out_the_bends_that_it_follows(disklink):
    nodes = "".join(f"node [ id {i} graphics [ x {50 * i} y 0 w 9 h 9 ] ] " for i in range(3))
    line = "point [ x 0 y 0 ] point [ x 50 y 30 ] point [ x 100 y 0 ]"
    text = f"graph [ {nodes} edge [ source 0 target 2 graphics [ Line [ {line} ] ] ] ]"
    status, _, said = disklink("check", "-", stdin=text)
    assert (status, "followed" in said, "Left out" in said) == (0, True, False)
