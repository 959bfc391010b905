"""Bends come back from each written form, show in other tools, and leak into no new drawing."""

import json
import random
import re
from dataclasses import replace
from math import dist
from xml.etree import ElementTree

import networkx as nx
import pytest

from disklink_py import Drawing, check, draw, multigraph, parse
from disklink_py.checking import saved_bends
from tests.formats.sketches import assert_refused
from tests.formats.writers.test_round_trips import FORMS, drawn, neato, random_graph, said
from tests.formats.writers.test_writers import needs_neato

ARCH = [(1, 2), (5, 3)]


def arch(text="a -> b\nc"):
    """The edges between a and b go round c, and would run through it if they were straight."""
    pos = {"a": (0, 0), "b": (6, 0), "c": (3, 0)}
    return Drawing(parse(text), pos, bends={("b", "a"): ARCH[::-1]})


def both_ways(bends):
    return bends | {pair[::-1]: points[::-1] for pair, points in bends.items()}


@pytest.mark.parametrize("form", FORMS)
def test_bends_come_back_with_all_else(form):
    for seed in range(10):
        rng = random.Random(seed)
        straight = drawn(random_graph(seed), with_boxes=seed % 2)
        bends = {
            pair[:: rng.choice((1, -1))]: [
                (rng.randint(-9, 300), rng.randint(-9, 200)) for _ in range(rng.randint(1, 3))
            ]
            for pair in list(straight.graph.edges)[1:]
        }
        drawing = replace(straight, bends=bends)
        graph = parse(drawing.export(form))
        assert said(graph) == said(drawing.graph)
        assert both_ways(saved_bends(graph)) == both_ways(bends)
        found, known = check(graph), drawing.report
        for figure in ("valid", "squared_resolution", "crossings", "area", "bent_edges", "notes"):
            assert getattr(found, figure) == getattr(known, figure)
        assert not graph.graph["notes"]


@pytest.mark.parametrize("form", FORMS)
def test_a_saved_drawing_keeps_to_the_rules_for_bends(form):
    drawing = arch("a -> b\nb -> c")
    touching = replace(drawing, bends=drawing.bends | {("b", "c"): [(5, 3)]})
    assert check(parse(drawing.export(form))).valid
    assert {v.kind for v in check(parse(touching.export(form))).violations} == {"touch"}


def test_a_saved_drawing_gives_a_pairs_bends_once():
    document = json.loads(arch("b -> a\nb -> a 2\nc").to_json())
    (entry,) = document["edges"]
    assert (document["version"], entry["source"], entry["bends"]) == (1, "b", [[5, 3], [1, 2]])
    assert not any("bends" in edge for edge in entry["parallel"])


def test_the_direction_outlasts_copying_and_relabelling():
    graph = parse(arch("a -> b\nb -> a\nc").to_json())
    moved = nx.relabel_nodes(graph.copy(), {"a": "z"}, copy=False)
    assert saved_bends(moved) == {("b", "z"): ARCH[::-1]}
    for copy in (moved, graph.to_directed(), nx.MultiGraph(graph), multigraph(graph)):
        assert (check(copy).valid, check(copy).bent_edges) == (True, 1)


@pytest.mark.parametrize("form", FORMS)
def test_a_new_drawing_has_none_of_the_files_bends(form):
    bent = draw(parse(arch().export(form)), "convex")
    straight = draw(parse(replace(arch(), bends={}).export(form)), "convex")
    assert [bent.export(to) for to in FORMS] == [straight.export(to) for to in FORMS]
    assert saved_bends(bent.graph) == bent.bends == {}
    assert [sum("bends" in note for note in d.notes) for d in (bent, straight)] == [1, 0]


@pytest.mark.parametrize("bends", ["7", "[[1]]", '[[1, "x"]]', "[null]"])
def test_a_damaged_bend_is_refused(bends):
    text = arch().to_json().replace("[[1, 2], [5, 3]]", bends)
    assert_refused(text, 15, 'each bend of the edge "a" - "b" must be two numbers')


def test_bends_follow_an_editor_that_shifts_everything_or_moves_one():
    text = arch().export("graphml")
    shifted = re.sub(r' x="(-?\d+)"', lambda x: f' x="{int(x[1]) + 7.5}"', text)
    assert saved_bends(parse(shifted)) == {("a", "b"): ARCH}
    edited = parse(text.replace('<y:Point x="60"', '<y:Point x="75"'))
    assert [v.kind for v in check(edited).violations] == ["off-grid"]
    assert saved_bends(edited) == {("a", "b"): ARCH}


def test_the_bends_that_yed_gives_our_loops_do_not_count():
    text = arch("a -> b\nc -> c").export("graphml")
    head, mark, tail = text.rpartition("<y:LineStyle")
    assert check(parse(f'{head}<y:Path><y:Point x="171.5" y="-31"/></y:Path>{mark}{tail}')).valid


def test_yed_gets_the_bends_from_source_to_target():
    root = ElementTree.fromstring(arch("b -> a\nc").export("graphml"))
    points = root.iterfind(".//{*}PolyLineEdge/{*}Path/{*}Point")
    assert [(p.get("x"), p.get("y")) for p in points] == [("300", "-180"), ("60", "-120")]


@needs_neato
def test_graphviz_paints_the_bends_with_parallel_edges_side_by_side():
    drawing = arch("a -> b 1\nb -> a 2\na <-> b 3\nc")
    picture = json.loads(neato(drawing, "json", "-n2"))
    corners = []
    for edge in picture["edges"]:
        (curve,) = (part["points"] for part in edge["_draw_"] if part["op"] == "b")
        corners.append(min(curve, key=lambda point: dist(point, (60, 120))))
        (head,) = (part["points"] for part in edge["_hdraw_"] if part["op"] == "P")
        centre = (360 * edge["head"], 0)
        assert min(dist(point, centre) for point in head) == pytest.approx(15, abs=1.5)
    assert sorted(round(dist(corner, (60, 120))) for corner in corners) == [0, 8, 8]
    assert len({tuple(corner) for corner in corners}) == 3
    assert saved_bends(parse(neato(drawing, "dot", "-n2"))) == {("a", "b"): ARCH}
