"""A diagram stands as its text asks: rows, frames, straight chains and stacked fans."""

import json
from itertools import groupby

import networkx as nx
import pytest

import disklink_py as dl
from tests import judge
from tests.corpus import CORPUS, needs_corpus
from tests.search.diagram.scenes import box_of, meet
from tests.search.diagrams import random_dag

AHEAD = {"down": (1, -1), "up": (1, 1), "right": (0, 1), "left": (0, -1)}


def drawn(text, method="diagram", **options):
    return dl.draw(dl.parse(text), method, **options)


def rows_of(drawing, direction="down"):
    """The names of each row, sorted, with " | " between rows."""
    axis, sign = AHEAD[direction]
    shown = sorted((sign * drawing.pos[v][axis], v) for v in drawing.pos if drawing.boxes[v][0])
    return " | ".join(" ".join(v for _, v in row) for _, row in groupby(shown, lambda own: own[0]))


@pytest.mark.parametrize("method", ["diagram", "layered"])
@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("flowchart TD\n b --- c\n a --- c", "a b | c"),
        ("graph { rankdir=TB; c -- d; a -- c; a -- b }", "a | b c | d"),
        ("digraph { s -> a -> b -> c -> d -> t; b -> a; c -> a; d -> a }", "s | a | b | c | d | t"),
        ("digraph { s -> a; b -> a; a -> b; b -> t }", "s | a | b | t"),
    ],
)
def test_rows_are_in_reading_order(text, rows, method):
    assert rows_of(drawn(text, method)) == rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("digraph { a -> b [dir=back]; b -> c [dir=both] }", "a | b | c"),
        ("digraph { a -> b; a -> c; b -> c [constraint=false] }", "a | b c"),
        ("digraph { a -> b -> c; a -> d [minlen=2] }", "a | b | c d"),
        ("flowchart TD\n a --> b --> c\n a ---> d", "a | b | c d"),
        ("digraph { a -> b -> c; {rank=same; b -> d} }", "a | b d | c"),
        ("digraph { a -> b -> c; d -> c; {rank=min; d} }", "a d | b | c"),
        ("digraph { a -> b -> c; a -> d; {rank=max; d} }", "a | b | c d"),
        ("digraph { a -> b -> c; {rank=min; c} }", "a c | b"),
    ],
)
def test_rows_are_as_the_text_asks(text, rows):
    assert rows_of(drawn(text)) == rows


@pytest.mark.parametrize("direction", AHEAD)
def test_the_flow_runs_in_its_direction_from_its_root(direction):
    assert (
        rows_of(drawn("a b\nb c\nb d", direction=direction, root="c"), direction) == "c | b | a d"
    )


def test_sideways_arcs_point_right_and_arch_over_what_is_between():
    drawing = drawn("digraph { rank=same; { rank=same; a -> b -> c; a -> c [label=skip] } }")
    assert drawing.pos["a"] < drawing.pos["b"] < drawing.pos["c"]
    assert list(drawing.bends) == [("a", "c")]


def test_two_kinds_stand_in_two_rows_if_a_direction_is_given():
    text = "p,x\np,y\nq,y\nq,z\nr,z\n"
    assert rows_of(drawn(text, direction="right"), "right") == "p q r | x y z"
    assert rows_of(drawn(text)).count("|") > 1


@needs_corpus
def test_the_rows_of_the_corpus():
    for case in json.loads((CORPUS / "rows.json").read_text()):
        axis, sign = AHEAD[case.get("direction", "down")]
        for method in ["diagram", "layered"][: 1 + case.get("straight_too", False)]:
            drawing = drawn(case["text"], method, **case.get("options", {}))
            labels = drawing.graph.nodes(data="label")
            at = {label or v: sign * drawing.pos[v][axis] for v, label in labels}
            levels = [at[name] for row in case.get("rows", ()) for name in row]
            assert levels == sorted(levels), case["name"]
            assert len(set(levels)) == len(case.get("rows", ())), case["name"]
            assert drawing.width <= case.get("aspect", drawing.width) * drawing.height


def test_a_chain_stays_in_one_line_beside_long_and_returning_edges():
    drawing = drawn("digraph { a -> b -> c -> d -> e; a -> d [label=skip]; e -> b [label=again] }")
    assert len({x for x, _ in drawing.pos.values()}) == 1
    assert set(drawing.bends) == {("a", "d"), ("b", "e")} == set(drawing.values)


def test_a_small_tree_is_straight_centred_and_in_the_order_of_the_text():
    drawing = drawn("digraph { r -> {a b}; a -> {c d}; b -> {e f} }")
    x = {v: point[0] for v, point in drawing.pos.items()}
    assert not drawing.bends
    assert x["c"] < x["d"] < x["e"] < x["f"]
    assert all(abs(x[u] + x[v] - 2 * x[parent]) <= 2 for parent, u, v in ("rab", "acd", "bef"))


def test_only_a_wide_fan_is_stacked():
    def fan(count):
        return dl.draw(nx.DiGraph(("hub", f"department {i}") for i in range(count)), "diagram")

    narrow, wide = fan(10), fan(40)
    assert len({y for _, y in narrow.pos.values()}) == 2
    assert wide.width < 3 * wide.height
    assert judge.bent_crossings(wide.graph.edges, wide.pos, wide.bends) == 0


def test_reinserting_nodes_saves_crossings(monkeypatch):
    def crossings():
        drawings = (
            dl.draw(random_dag(20, 20, seed), "diagram", effort="quick") for seed in range(3)
        )
        return sum(drawing.report.crossings for drawing in drawings)

    fewer = crossings()
    monkeypatch.setattr("disklink_py.search.diagram.parts._MOST_REINSERTED", 0)
    assert fewer < crossings()


@pytest.mark.parametrize("inner", ["", "\n a --> z"], ids=["closed", "open"])
def test_an_edge_to_a_frame_ranks_all_of_it_and_ends_on_its_border(inner):
    drawing = drawn(
        f"flowchart TD\n subgraph F\n direction TB\n a --> b\n end\n s --> F --> t{inner}"
    )
    frame = drawing.frames["F"]
    assert box_of(drawing, "s")[1] > frame.top > frame.bottom > box_of(drawing, "t")[3]
    assert (drawing.bends["s", "F"][-1][1], drawing.bends["F", "t"][0][1]) == (
        frame.top,
        frame.bottom,
    )
    assert drawing.boxes["F"] == (0, 0)


def test_lhead_and_ltail_end_an_edge_on_clusters():
    drawing = drawn(
        "digraph { compound=true; subgraph cluster_a { a -> b } subgraph cluster_c { c -> d }"
        "a -> d [ltail=cluster_a, lhead=cluster_c] }"
    )
    ends = [y for _, y in drawing.bends["a", "d"]]
    assert ends == [drawing.frames["cluster_a"].bottom, drawing.frames["cluster_c"].top]


@pytest.mark.parametrize("outer", ["s --> F", "s --> b"], ids=["closed", "open"])
@pytest.mark.parametrize(("word", "direction"), [("LR", "right"), ("RL", "left"), ("BT", "up")])
def test_a_frame_keeps_its_own_direction(word, direction, outer):
    drawing = drawn(f"flowchart TD\n subgraph F\n direction {word}\n a --> b --> c\n end\n {outer}")
    axis, sign = AHEAD[direction]
    along = [sign * drawing.pos[v][axis] for v in "abc"]
    assert along[0] < along[1] < along[2]
    assert len({drawing.pos[v][1 - axis] for v in "abc"}) == 1 or direction == "up"


def test_frames_turn_across_the_flow_only_for_a_larger_font():
    def is_turned(count):
        chains = (f"subgraph F{i}\n a{i} --> b{i} --> c{i} --> d{i}\nend\n" for i in range(count))
        links = " --> ".join(["s", *(f"F{i}" for i in range(count))])
        drawing = drawn(f"flowchart TD\n{''.join(chains)}{links}")
        return drawing.pos["a0"][1] == drawing.pos["d0"][1]

    assert (is_turned(1), is_turned(4)) == (False, True)


@pytest.mark.parametrize("link", ["", "s --> m0"], ids=["closed", "open"])
def test_members_without_edges_are_packed(link):
    members = "\n".join(f"m{i}[Member number {i}]" for i in range(20))
    left, bottom, right, top = drawn(f"flowchart TD\nsubgraph F\n{members}\nend\n{link}").frames[
        "F"
    ]
    assert 1 < (right - left) / (top - bottom) < 6


def test_an_invisible_cluster_gathers_its_members_and_is_not_listed():
    drawing = drawn("digraph { r -> {a b c d}; subgraph cluster_x { style=invis; a; d } }")
    (left, bottom, *_), (*_, right, top) = sorted(box_of(drawing, v) for v in "ad")
    assert not any(meet(box_of(drawing, v), (left, bottom, right, top)) for v in "bc")
    assert drawing.frames == {}


def test_frames_replace_the_legend_and_every_value_shows():
    edges = "\n".join(f"n{i // 2} -->|v{i}| n{i + 1}" for i in range(130))
    svg = drawn(f"flowchart LR\nsubgraph F [<Title>]\nn0\nend\n{edges}", effort="quick").to_svg()
    assert 'data-frame="F"' in svg
    assert "legend" not in svg
    assert all(f">v{i}<" in svg for i in range(130))


def test_neighbours_stand_in_the_order_of_the_fields_that_lead_to_them():
    record = 'r [shape=record, label="<a>|<b>|<c>|<d>"]'
    drawing = drawn(f"digraph {{ x; y; z; {record}; r:c -> x; r:a -> y; r:b -> z }}")
    assert sorted("xyz", key=drawing.pos.get) == ["y", "z", "x"]
