import copy
from fractions import Fraction

import networkx as nx
import pytest

from disklink_py.errors import DiskLinkError, NotApplicableError, OptionError
from disklink_py.job import Job, draw
from disklink_py.methods import Method
from disklink_py.problem import Layout, Progress
from tests import judge

PATH = [("a", "b"), ("b", "c")]
WIDE = [(0, 0), (5, 0), (9, 0)]
NARROW = [(0, 0), (1, 0), (2, 0)]


@pytest.fixture
def script(monkeypatch):
    """Makes every method report the given points on its way, and end with the last."""

    def install(*drawings, **facts):
        def run(self, problem):
            layouts = [points and Layout(problem.geometry(points), **facts) for points in drawings]
            for step, layout in enumerate(layouts[:-1]):
                yield Progress(0.5 - step / 10, "searching", layout)
            return layouts[-1]

        monkeypatch.setattr(Method, "run", run)

    return install


def test_a_drawing_is_in_the_callers_vertices_and_leaves_their_graph_alone():
    graph = nx.MultiDiGraph([((0, 0), "b"), ("b", 3), (3, 3), (3, "b")], name="mine")
    before = copy.deepcopy(graph)
    drawing = draw(graph, "planar", radius="3/2")
    assert list(drawing.pos) == list(graph)
    assert not judge.faults(graph.edges, drawing.pos, Fraction(3, 2))
    assert drawing.lower_bound <= drawing.area <= drawing.bound
    assert len(drawing.graph.nodes[3]["loops"]) == 1
    assert nx.utils.graphs_equal(graph, before)


def test_an_invalid_layout_never_gets_out(script):
    script([(0, 0), (2, 0), (1, 0)])
    with pytest.raises(RuntimeError, match="fails the check"):
        draw(PATH)


def test_best_works_until_there_is_a_drawing_and_follows_the_search(script):
    script(None, WIDE, None, NARROW)
    job = Job(PATH)
    assert (job.revision, job.best().width, job.revision, job.done) == (0, 10, 1, False)
    assert job.step()
    assert (job.revision, job.fraction) == (1, 0.5)
    assert not job.step()
    assert (job.best().width, job.best().notes, job.fraction) == (3, [], 1)
    assert not job.step()


def test_progress_can_stop_the_search(script):
    script(WIDE, NARROW)
    assert draw(PATH, progress=lambda job: None).width == 3
    stopped = draw(PATH, progress=lambda job: False)
    assert stopped.width == 10
    assert "best so far" in stopped.notes[-1]


def test_options_that_do_nothing_get_a_note(script):
    script(NARROW)
    drawing = draw(PATH, "compact", textbook=True, pos={})
    assert not drawing.textbook
    assert ["no textbook form" in drawing.notes[0], "positions" in drawing.notes[1]] == [True, True]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"method": "pretty"}, "unknown method"),
        ({"radius": 0}, "radius"),
        ({"effort": "some"}, "unknown effort"),
        ({"seed": 1.5}, "seed"),
        ({"order": "abc"}, "convex and bandwidth"),
        ({"method": "convex", "order": "ab"}, "exactly once"),
        ({"method": "convex", "order": "abx"}, "'x', which is no vertex"),
        ({"method": "repair", "pinned": 3}, "list of vertices"),
        ({"method": "coloring", "coloring": {"a": 0}}, "'b' no colour"),
        ({"method": "coloring", "coloring": [0, 1, 0]}, "must map"),
    ],
)
def test_bad_options_are_refused_before_any_work(options, cause):
    with pytest.raises(OptionError, match=cause):
        Job(PATH, **options)


ODD_VALUES = [[[1]], {0: [1], 1: [2], 2: [3]}, object(), b"x", -1.5j, "", [None], 10**5000]


@pytest.mark.parametrize(
    ("method", "option"),
    [("readable", name) for name in ("radius", "seed", "effort", "pos", "shape", "progress")]
    + [("layered", "direction"), ("layered", "root"), ("repair", "pinned"), ("repair", "pos")]
    + [("convex", "order"), ("coloring", "coloring"), ("planar", "textbook")],
)
def test_an_odd_value_of_any_option_works_or_is_a_disklink_error(method, option):
    refused = 0
    for value in ODD_VALUES:
        try:
            assert draw([(0, 1), (1, 2)], method, **{option: value}).report.valid
        except DiskLinkError:
            refused += 1
    assert refused >= 3 or option == "textbook"


def test_a_job_that_has_failed_raises_the_same_error_again():
    job = Job(nx.complete_graph(5), "planar")
    with pytest.raises(NotApplicableError) as first:
        job.step()
    for call in (job.best, job.step):
        with pytest.raises(NotApplicableError) as again:
            call()
        assert again.value is first.value


CROSSED = [(0, 0), (4, 4), (4, 0), (0, 4)]


@pytest.mark.parametrize(
    ("graph", "options", "layout", "fault"),
    [
        (nx.path_graph(4), {"method": "planar"}, CROSSED, "edges cross"),
        (nx.path_graph(4), {"method": "readable"}, CROSSED, "edges cross"),
        (nx.path_graph(4), {"method": "compact"}, CROSSED, "edges cross"),
        (PATH, {"shape": "box"}, WIDE, "too near"),
        (nx.DiGraph(PATH), {"method": "layered", "shape": "disk"}, WIDE, "points back"),
    ],
)
def test_a_layout_that_breaks_a_promise_never_gets_out(script, graph, options, layout, fault):
    script(layout)
    with pytest.raises(RuntimeError, match=fault):
        draw(graph, **options)


def test_a_layout_beyond_its_bound_never_gets_out(script):
    script(WIDE, bound=10)
    assert draw(PATH, "convex").area == 10
    script(WIDE, bound=9)
    with pytest.raises(RuntimeError, match="proven bound"):
        draw(PATH, "convex")


def test_crossings_pass_where_none_were_promised(script):
    script(CROSSED)
    assert draw(nx.path_graph(4), "convex").report.crossings == 1
