"""`diagram` cannot fail, and what it draws passes a judge of its own."""

from dataclasses import replace

import networkx as nx
import pytest

import disklink_py as dl
from disklink_py.rerouting import rerouted
from disklink_py.search.diagram import columns, ranks, scopes, staggering
from tests.constructions.test_harness import KINDS
from tests.hashing import outputs_under_two_hash_seeds
from tests.search.diagram.scenes import frame_faults, random_diagram
from tests.search.diagrams import random_dag


@pytest.mark.parametrize("seed", range(40))
def test_any_diagram_is_valid(seed):
    drawing = dl.draw(random_diagram(seed), "diagram", effort="quick")
    assert frame_faults(drawing) == []
    assert drawing.report.valid
    assert set(drawing.frames) == set(drawing.graph.graph.get("frames", ()))


@pytest.mark.parametrize("seed", range(40, 65))
def test_so_it_is_by_the_steps_for_large_ones(seed, monkeypatch):
    monkeypatch.setattr(columns, "_MOST_EXACT", 0)
    monkeypatch.setattr(staggering, "_LEAST_CROWD", 2)
    monkeypatch.setattr(staggering, "_ROOMY", 0)
    monkeypatch.setattr(scopes, "WINDOW", (40, 120))
    assert frame_faults(dl.draw(random_diagram(seed), "diagram", effort="quick")) == []


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_graph_gets_boxes_that_hold_their_disks(kind):
    drawing = dl.draw(KINDS[kind], "diagram", radius=5, effort="quick")
    assert frame_faults(drawing) == []
    assert all(min(size) >= 5 for size in drawing.boxes.values())


@pytest.mark.parametrize("direction", ["TB", "BT", "LR", "RL"])
def test_an_edge_goes_round_the_frame_between_its_ends(direction):
    """However three frames stand side by side, one is between the other two."""
    frames = "".join(f"subgraph cluster_{f} {{ label=Frame; {f}1 -> {f}2 -> {f}3 }}" for f in "abc")
    links = "; ".join(f"{f}1 -> {g}2; {g}2 -> {f}3" for f, g in ("ab", "bc", "ca"))
    drawing = dl.draw(dl.parse(f"digraph {{ rankdir={direction}; {frames} {links} }}"), "diagram")
    assert frame_faults(drawing) == []
    axis = int(direction in ("TB", "BT"))
    first, last = (
        min(f[axis] for f in drawing.frames.values()),
        max(f[axis + 2] for f in drawing.frames.values()),
    )
    assert any(not first <= bend[axis] <= last for line in drawing.bends.values() for bend in line)


def test_rows_merge_where_edges_would_span_too_many(monkeypatch):
    monkeypatch.setattr(ranks, "MOST_SPANS", 40)
    graph = nx.DiGraph([*nx.path_graph(12).edges, *((0, v) for v in range(2, 12))])
    drawing = dl.draw(graph, "diagram", effort="quick")
    assert frame_faults(drawing) == []
    assert len({y for _, y in drawing.pos.values()}) < 12
    assert "some rows were merged" in drawing.notes[-1]


def test_it_shows_progress_and_can_be_stopped():
    graph = random_dag(30, 25, 1)
    job, fractions = dl.Job(graph, "diagram", effort="quick"), []
    while job.step():
        fractions.append(job.fraction)
        if len(fractions) == 3:
            assert frame_faults(job.best()) == []
            assert "not finished" in job.best().notes[-1]
    assert fractions == sorted(fractions)
    assert fractions[0] < fractions[-1] < 1
    assert job.best().pos == dl.draw(graph, "diagram", effort="quick").pos


def test_the_hash_seed_changes_nothing():
    script = """
import networkx as nx, disklink_py as dl
from tests.search.diagram.scenes import random_diagram
for seed in (3, 5, 9):
    drawing = dl.draw(nx.relabel_nodes(random_diagram(seed), str), "diagram", effort="quick")
    print(drawing.pos, drawing.bends, drawing.frames, drawing.values)
"""
    first, second = outputs_under_two_hash_seeds(script)
    assert first == second != ""


def test_a_small_edit_keeps_the_picture():
    graph = random_dag(24, 14, 3)
    before = dl.draw(graph, "diagram", seed=5, effort="quick")
    assert dl.draw(graph, "diagram", seed=5, effort="quick", pos=before.pos).pos == before.pos
    graph.add_edge(7, "new")

    def turned_pairs(**options):
        after = dl.draw(graph, "diagram", effort="quick", **options).pos
        rows = [
            (u, v) for u in before.pos for v in before.pos if before.pos[u][1] == before.pos[v][1]
        ]
        return sum(
            before.pos[u] < before.pos[v]
            and not (after[u][1] == after[v][1] and after[u] < after[v])
            for u, v in rows
        )

    assert turned_pairs(pos=before.pos) == 0 < turned_pairs()


def test_frames_follow_a_member_that_was_moved():
    text = "flowchart TD\nsubgraph S [Store]\n a --> b\nend\nin -->|goods| S\nb -->|sold| out\n"
    drawing = dl.draw(dl.parse(text), "diagram")
    x, y = drawing.pos["a"]
    moved = replace(drawing, pos={**drawing.pos, "a": (x + 60, y)})
    assert not moved.report.valid
    mended = rerouted(moved, ["a"])
    assert frame_faults(mended) == []
    assert mended.frames["S"].right > x + 60
    assert (mended.pos["a"], mended.pos["b"]) == ((x + 60, y), drawing.pos["b"])


def test_a_picture_that_was_not_in_rows_is_not_kept():
    graph = nx.star_graph(9)
    scattered = {v: (7 * v % 10 * 20, 20 * v) for v in graph}
    assert len({y for _, y in dl.draw(graph, "diagram", pos=scattered).pos.values()}) == 2
