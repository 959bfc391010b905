import networkx as nx
import pytest

from disklink_py.cli import main


@pytest.mark.parametrize(("graph", "said"), [(nx.path_graph(3), 1), (nx.star_graph(14), 0)])
def test_least_possible_is_said_only_when_proven(graph, said, tmp_path, capsys):
    path = tmp_path / "graph.txt"
    path.write_text("".join(f"v{u} v{v}\n" for u, v in graph.edges))
    assert main(["draw", str(path), "-m", "compact", "--effort", "quick"]) == 0
    assert capsys.readouterr().err.count("least possible") == said
