import json

import networkx as nx
import pytest

from disklink_py.bridge import pictures, verdicts
from tests.bridge.calling import answer, drawn, geometry_in, result, rows

PATH = "a c\nb d"
CUT = {"a": (0, 0), "b": (1, 0), "c": (2, 0), "d": (1, 3)}


def known(pos, text=PATH, **more):
    return {"source": {"text": text}, "geometry": {"positions": rows(pos)}, "radius": "0.5", **more}


def test_the_verdict_names_and_indexes_each_fault():
    verdict = result("judge", **known(CUT))
    assert verdict["headline"].startswith("Not valid: the edge 'a'")
    assert verdict["headline"].endswith("cuts the disk of 'b'.")
    assert (verdict["badVertices"], verdict["badEdges"]) == ([2], [[0, 1]])


def test_the_resolution_is_rounded_down():
    verdict = result("judge", **known({**CUT, "b": (0, 1), "c": (1, 1), "d": (0, 5)}))
    assert verdict["figures"] == "2 × 6 grid · resolution 0.70 · 0 crossings"


def test_costly_figures_wait_until_they_are_asked_for(monkeypatch):
    monkeypatch.setitem(verdicts._WORK, "usual", 1)
    usual = result("show", style={}, **known(CUT))["picture"]["verdict"]
    full = result("show", style={}, measure=True, **known(CUT))["picture"]["verdict"]
    assert (usual["measured"], usual["figures"]) == (False, "3 × 4 grid")
    assert full["measured"]
    assert "0 crossings" in full["figures"]


def test_a_missing_position_is_named():
    assert "'c'" in answer("show", style={}, **known({"a": (0, 0)}))["error"]["message"]


def test_a_links_claim_of_a_method_is_not_believed():
    picture = result("show", style={}, **known(CUT, origin="planar"))["picture"]
    assert picture["origin"] == "hand"
    assert "proven" not in picture["verdict"]["bounds"]


@pytest.mark.parametrize("restarted", [False, True])
def test_a_constructions_bound_comes_back_with_its_positions(restarted):
    text = "\n".join(f"v{u} v{v}" for u, v in nx.octahedral_graph().edges)
    made = drawn(text, "planar", textbook=True)
    if restarted:
        pictures._made.clear()
    request = known({}, text, origin="planar", textbook=True) | {"geometry": geometry_in(made)}
    assert "proven bound" in made["verdict"]["bounds"]
    assert result("show", style={}, **request)["picture"]["verdict"] == made["verdict"]


def test_an_invalid_drawing_is_exported_as_it_is():
    saved = json.loads(result("export", to="json", style={}, **known(CUT)))
    assert {node["id"]: (node["x"], node["y"]) for node in saved["nodes"]} == CUT
