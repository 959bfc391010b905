"""What holds for every lesson."""

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.bridge.examples import examples
from disklink_py.errors import NotApplicableError, OptionError
from disklink_py.lessons import LESSONS, MOST_EDGES, MOST_VERTICES, lesson
from tests import judge
from tests.lessons.frames import CONNECTED, GRAPHS, PLANAR, shown

CONSTRUCTIONS = [name for name, topic in LESSONS.items() if topic.draws_the_graph]
SUITABLE = {"planar": PLANAR, "faces": CONNECTED}
CASES = [(name, title) for name in CONSTRUCTIONS for title in SUITABLE.get(name, GRAPHS)]


def textbook(name, graph, steps, **options):
    start = shown(steps[0].frame({})) if name == "stretch" else None
    return dl.draw(graph, name, textbook=True, pos=start, **options).pos


@pytest.mark.parametrize(("name", "title"), CASES)
def test_every_frame_is_made_and_the_last_is_the_textbook_drawing(name, title):
    graph = GRAPHS[title]
    steps = lesson(name, graph)
    frames = [step.frame({}) for step in steps]
    assert len({step.name for step in steps}) == len(steps)
    # Finding room for many names in a cramped box is slow.
    box = (0, 0, 300, 200) if len(graph) < 10 else (0, 0, 1200, 520)
    assert all(frame.panels[0].layers(box) for frame in frames)
    assert shown(frames[-1]) == textbook(name, graph, steps)
    assert judge.faults(graph.edges, shown(frames[-1])) == []


@pytest.mark.parametrize("name", CONSTRUCTIONS)
@pytest.mark.parametrize("radius", ["1/4", "3/2"])
def test_another_radius_and_seed_end_in_their_own_textbook_drawing(name, radius):
    graph = GRAPHS["mesh"]
    steps = lesson(name, graph, radius, seed=3, effort="quick")
    last = steps[-1].frame({})
    assert shown(last) == textbook(name, graph, steps, radius=radius, seed=3, effort="quick")
    assert radius in last.caption


@pytest.mark.parametrize("topic", LESSONS.values(), ids=LESSONS)
def test_the_offered_example_suits_the_lesson(topic):
    text = {example.name: example.text for example in examples()}[topic.example]
    assert len(lesson(topic.name, dl.parse(text))) >= 5


@pytest.mark.parametrize(
    ("name", "graph", "reason"),
    [
        ("planar", nx.petersen_graph(), "needs a planar graph"),
        ("faces", nx.petersen_graph(), "needs a planar graph"),
        ("faces", PLANAR["forest"], "has 2 separate parts"),
        ("convex", nx.path_graph(2), "at least 3 vertices and an edge"),
        ("coloring", nx.empty_graph(5), "5 vertices and 0 edges"),
        ("bandwidth", nx.path_graph(MOST_VERTICES + 1), f"up to {MOST_VERTICES} vertices"),
        ("stretch", nx.complete_graph(80), f"{MOST_EDGES:,} edges, and this graph has 80"),
    ],
)
def test_a_lesson_says_why_it_does_not_apply(name, graph, reason):
    with pytest.raises(NotApplicableError, match=reason):
        lesson(name, graph)


def test_an_unknown_lesson_is_refused():
    with pytest.raises(OptionError, match="choose from planar"):
        lesson("words", nx.path_graph(3))


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_the_first_frame_says_what_the_lesson_leaves_out(name):
    plain = nx.complete_graph(4)
    rich = nx.MultiDiGraph([*plain.edges, (0, 0), (0, 1)])
    rich.edges[0, 1, 1]["weight"] = 5
    assert "leaves out" not in lesson(name, plain)[0].frame({}).caption
    steps = lesson(name, rich)
    assert steps[0].frame({}).caption.endswith("out loops, parallel edges, arrows and values.")
    assert judge.faults(plain.edges, shown(steps[-1].frame({}))) == []
