import subprocess
import sys

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.bridge.examples import examples
from tests import judge
from tests.bridge.calling import answer, bends_in, pos_in, result, rows

TEXTS = {example.name: example.text for example in examples()}
OPTIONS = {"radius": "0.5", "seed": 0, "effort": "quick"}


def finished(call, **payload):
    while "fraction" in (reply := result(f"classroom.{call}", **payload)):
        assert 0 <= reply["fraction"] <= 1
    return reply


def frame(text, topic="planar", step="", size=(900, 500), **settings):
    which = {"source": {"text": text}, "options": OPTIONS, "topic": topic, "step": step}
    return finished("frame", size=size, zoom=1, settings=settings, **which)


def compared(text):
    source, options = {"text": text}, OPTIONS | {"textbook": False}
    names = [one["name"] for one in result("classroom.entrants", source=source)["entrants"]]
    return {name: finished("entry", source=source, options=options, name=name) for name in names}


def test_a_step_is_found_by_its_name_and_an_unknown_one_is_the_first():
    found = frame(TEXTS["icosahedron"], step="shift-7")
    assert (found["steps"][found["index"]], found["title"]) == ("shift-7", "v₇: the shift")
    assert frame(TEXTS["icosahedron"], step="shift-70")["index"] == 0


@pytest.mark.parametrize(("size", "stacked"), [((1200, 500), False), ((360, 400), True)])
def test_two_panels_stand_as_the_window_allows(size, stacked):
    found = frame(TEXTS["icosahedron"], size=size, classical=1)
    assert (len(found["panels"]), found["stacked"]) == (2, stacked)


def test_a_refusal_is_a_sentence_and_bad_text_is_an_error():
    assert frame(TEXTS["petersen"])["refusal"].startswith("This lesson needs a planar graph")
    long = "".join(f"v{i} v{i + 1}\n" for i in range(1100))
    assert "up to 500 vertices" in frame(long)["refusal"]
    assert "up to 1,000" in result("classroom.entrants", source={"text": long})["refusal"]
    assert "up to 100 " in finished("goal", source={"text": long}, radius="0.5")["refusal"]
    assert answer("classroom.entrants", source={"text": "graph { a -- "})["error"]["line"] == 1


def test_a_comparison_has_true_figures_and_marks_the_faults_of_networkx():
    graph, entries = dl.parse(TEXTS["icosahedron"]), compared(TEXTS["icosahedron"])
    edges = [(str(u), str(v)) for u, v in graph.edges]
    assert entries.keys() == {*dl.METHODS, "networkx"} - {"auto", "diagram"}
    refusals = {name: entry["refusal"] for name, entry in entries.items() if "refusal" in entry}
    assert refusals.keys() == {"repair", "route", "stretch", "tree", "outerplanar"}
    assert refusals["tree"] == "the graph has a cycle"
    assert "not outerplanar" in refusals["outerplanar"]
    assert [name for name, entry in entries.items() if entry.get("convexFaces")] == ["faces"]
    for name in entries.keys() - refusals.keys():
        entry, pos = entries[name], pos_in(entries[name])
        assert entry["crossings"] == judge.bent_crossings(edges, pos, bends_in(entry))
        faults = judge.bent_faults(edges, pos, bends_in(entry))
        assert entry["spoilt"] == len({fault[-1] for fault in faults})
        assert (entry["spoilt"] > 0) == ('"violations"' in entry["svg"]) == (name == "networkx")
    assert entries["planar"]["area"] == dl.draw(graph, "planar", effort="quick").area


def test_what_does_not_apply_says_why_every_time():
    for _ in range(2):
        entries = compared(TEXTS["k5"])
        assert all(
            "not planar" in entries[name]["refusal"] for name in ("planar", "faces", "networkx")
        )
    placed_tree = 'graph { a [pos="0,0"]; b [pos="1,0"]; c [pos="0,1"]; a -- b; a -- c }'
    assert not any("refusal" in entry for entry in compared(placed_tree).values())


def test_a_least_area_says_when_crossings_would_undercut_it():
    k4 = "a b\na c\na d\nb c\nb d\nc d"
    goal = finished("goal", source={"text": k4}, radius="0.5")
    assert goal["claim"] == compared(k4)["compact"]["claim"] == "least possible without crossings"


def test_loops_parallel_edges_and_values_do_not_change_a_contest():
    plain = compared("digraph { a -> b; b -> c; c -> a; c -> d }")
    rich = compared("digraph { a -> b [label=go]; a -> b; b -> c; c -> a; c -> d; d -> d }")
    assert rich.keys() == plain.keys()
    for name, entry in rich.items():
        assert entry.get("refusal") == plain[name].get("refusal")
        if name in dl.METHODS and dl.METHODS[name].has_textbook_form:
            assert entry.get("positions") == plain[name].get("positions")
        assert not entry.get("spoilt") or name == "networkx"


def test_a_challenge_is_against_compact_and_under_its_rules():
    source = {"text": "a b\nb c\nc d\nd a"}
    goal = finished("goal", source=source, radius="0.5")
    assert (goal["area"], goal["claim"]) == (4, "least possible")
    assert (
        judge.faults(nx.cycle_graph("abcd").edges, {n: (x, y) for n, x, y in goal["start"]}) == []
    )

    def score(*points):
        positions = rows(dict(zip("abcd", points, strict=True)))
        return result("classroom.score", source=source, positions=positions, radius="0.5")

    assert score((0, 0), (1, 0), (1, 1), (0, 1))["valid"]
    crossed = score((0, 0), (1, 1), (1, 0), (0, 1))
    assert not crossed["valid"]
    assert "1 crossing" in crossed["headline"]
    assert score((0, 0), (1, 0), (2, 0), (3, 0))["badVertices"] == [1, 2]


def test_the_page_starts_without_the_lessons():
    code = (
        "import sys, disklink_py.bridge.jobs as jobs; jobs.warm_up();"
        "print([name for name in sys.modules if 'lessons' in name or 'classroom' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
