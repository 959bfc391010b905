"""`repair` keeps the arcs of a picture pointing the way they did."""

from dataclasses import replace
from random import Random

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.promises import broken_promise
from disklink_py.search.keeping import disks
from disklink_py.search.repair import repair


def dropped_on_edges(seed, shape):
    """The job of repairing rows in which two vertices were dropped on the middle of edges."""
    chance, graph = Random(seed), nx.DiGraph()
    for v in range(1, 12):
        graph.add_edges_from((u, v) for u in chance.sample(range(v), min(v, 1 + v % 2)))
    pos = dict(dl.draw(graph, "layered", shape=shape, effort="quick").pos)
    for v in chance.sample(list(graph), 2):
        a, b = chance.choice([edge for edge in graph.edges if v not in edge])
        pos[v] = tuple((p + q) // 2 for p, q in zip(pos[a], pos[b], strict=True))
    return dl.Job(graph, "repair", pos=pos, shape=shape)


def turned(job, heeds_arcs):
    arcs = job.problem.arcs
    search = repair(replace(job.problem, arcs=arcs if heeds_arcs else ()))
    with pytest.raises(StopIteration) as end:
        while True:
            next(search)
    layout, old = end.value.value, job.problem.pos
    assert broken_promise(job.method, job.problem, layout) is None
    falls = [(old[v][1] - old[u][1], layout.points[v][1] - layout.points[u][1]) for u, v in arcs]
    return sum(was != 0 and was * now <= 0 for was, now in falls)


@pytest.mark.parametrize(("shape", "in_windows"), [("disk", False), ("disk", True), ("box", False)])
def test_no_arc_turns(shape, in_windows, monkeypatch):
    monkeypatch.setattr(disks, "has_long_edges", lambda *_: in_windows)
    jobs = [dropped_on_edges(seed, shape) for seed in range(12)]
    assert sum(turned(job, heeds_arcs=False) for job in jobs) > 0
    assert sum(turned(job, heeds_arcs=True) for job in jobs) == 0
