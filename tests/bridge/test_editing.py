"""Edits in the drawing, as they reach the text."""

import random

import pytest

import disklink_py as dl
from tests.bridge.calling import answer, result

FIRST_EDGE = ["a", "b", 0]


def edited(text, /, do, reading=None, convert=False, **action):
    source = {"text": text, "reading": reading or {}}
    return result("edit", source=source, action={"do": do, **action}, convert=convert)


def join(u, v):
    return {"do": "join", "vertex": u, "to": v}


def rename(old, new):
    return {"do": "write", "vertex": old, "text": new}


def value(text):
    return {"do": "write", "edge": FIRST_EDGE, "text": text}


def colour(name, **what):
    return {"do": "colour", "colour": name, **what}


ADD, DELETE_EDGE = {"do": "add"}, {"do": "delete", "edge": FIRST_EDGE}
CONTEST = "5 3\n1 2\n1 3\n1 4\n"
TASKS = 'Task,Predecessors\na,\nb,a\nc,"a, b"\n'
ROADS = "Cost;To;From;Built\n4;Quay;Mill;1890\n2;Fort;Quay;1921\n"


@pytest.mark.parametrize(
    ("text", "action", "expected"),
    [
        ("", ADD, "1\n"),
        ("a b\nb c\n", ADD, "a b\nb c\nd\n"),
        ("v1 v2", {**ADD, "vertex": "v1"}, "v1 v2\nv1 v3"),
        ("# mine\na b\nb c\nd\n", join("c", "d"), "# mine\na b\nb c\nc d\n"),
        ("a, b\nb, c\n", join("c", "a"), "a, b\nb, c\nc, a\n"),
        ("a\tb\nb\tc\n", join("c", "c"), "a\tb\nb\tc\nc\tc\n"),
        ("a → b\nb → c\n", join("c", "a"), "a → b\nb → c\nc → a\n"),
        ("Old Mill -> Quay -> Fort", rename("Quay", "New Quay"), "Old Mill -> New Quay -> Fort"),
        ("a b\nab a\n", rename("a", "red oak"), '"red oak" b\nab "red oak"\n'),
        ("1 2 1\n2 3 1\n3 4 2\n4 1 2\n", rename("1", "s"), "s 2 1\n2 3 1\n3 4 2\n4 s 2\n"),
        ("a b 3  # short\nb c 4\n", value("2.5"), "a b 2.5  # short\nb c 4\n"),
        ("a -> b: no\nb -> c: yes\n", value("if so"), "a -> b: if so\nb -> c: yes\n"),
        ("a b 3\nb c 4\n", value(""), "a b\nb c 4\n"),
        ("a b\nb a\nb c\n", DELETE_EDGE, "b c\na\n"),
        ("a -> b -> c -> a\n", DELETE_EDGE, "b -> c\nc -> a\n"),
        ("a b\nb c\nc a\n", {"do": "delete", "vertex": "b"}, "c a\n"),
        ("a b\nb c\n", colour("crimson", edge=FIRST_EDGE), "a b [color=crimson]\nb c\n"),
        ("a b 3 [color=red]\nb c 1\n", value("4"), "a b 4 [color=red]\nb c 1\n"),
        ("a b\nb c\n", colour("gold", vertex="b"), "a b\nb c\nb [color=gold]\n"),
        ("a b\nb [color=gold]\n", colour("black", vertex="b"), "a b\nb [color=black]\n"),
        ("a b\nb [color=gold]\n", colour(None, vertex="b"), "a b\n"),
        ("a b\nb [label=Bee]\n", rename("b", "Wasp"), "a b\nb [label=Wasp]\n"),
        (CONTEST, join("4", "5"), "5 4\n1 2\n1 3\n1 4\n4 5\n"),
        (CONTEST, ADD, "6 3\n1 2\n1 3\n1 4\n"),
        (CONTEST + "2 [color=gold]", colour("black", vertex="2"), CONTEST + "2 [color=black]"),
        ("a: b, c\nb: d\n", join("b", "c"), "a: b, c\nb: d, c\n"),
        ("a: b c\nb: a\nc: a\n", join("b", "c"), "a: b c\nb: a c\nc: a b\n"),
        ("a: b c\nb: a c\nc: a b\n", DELETE_EDGE, "a: c\nb: c\nc: a b\n"),
        ("a: b c\nb: c\n", value("7"), "a: b(7) c\nb: c\n"),
        ("a likes b\nb likes c\n", value("knows"), "a knows b\nb likes c\n"),
        (TASKS, ADD, TASKS + "d\n"),
        (TASKS, {"do": "delete", "edge": ["a", "c", 0]}, TASKS.replace('"a, b"', "b")),
        (ROADS, ADD, ROADS + ";;1;\n"),
        (ROADS, join("Mill", "Fort"), ROADS + ";Fort;Mill;\n"),
        (ROADS, {**value("9"), "edge": ["Quay", "Mill", 0]}, ROADS.replace("4;", "9;")),
        ("from,to,color\na,b,\n", colour("gold", edge=FIRST_EDGE), "from,to,color\na,b,gold\n"),
    ],
)
def test_a_typed_list_keeps_its_form(text, action, expected):
    assert edited(text, **action).get("text") == expected


def test_one_of_several_edges_between_a_pair_is_changed():
    text = edited("t -> y 2\ny -> t 3\n", "write", edge=["t", "y", 1], text="8")["text"]
    assert text == "t -> y 2\ny -> t 8\n"
    assert result("edge_value", source={"text": text}, edge=["y", "t", 1]) == "8"


def test_the_directed_switch_leaves_a_plain_list_plain():
    assert edited("a b\n", **join("b", "a"), reading={"directed": True})["text"] == "a b\nb a\n"


def test_a_name_that_is_taken_is_refused():
    reply = answer("edit", source={"text": "a b"}, action=rename("a", "b"))
    assert "another vertex is called 'b'" in reply["error"]["message"]


def test_another_format_is_converted_only_when_asked_and_keeps_its_looks():
    gml = """graph [ directed 1
        node [ id 1 label "Start here" graphics [ fill "#ff0000" ] ] node [ id 2 label "End" ]
        edge [ source 1 target 2 label "go" graphics [ style "dashed" ] ]
        edge [ source 2 target 2 label "stay" ] ]"""
    first, second = dl.parse(gml)
    assert "GML" in edited(gml, **ADD, vertex=second)["offer"]
    reply = edited(gml, **ADD, vertex=second, convert=True)
    graph = dl.parse(reply["text"])
    assert reply["renamed"] == {first: "Start here", second: "End"}
    assert set(graph) == {"Start here", "End", reply["added"]}
    assert graph.nodes["Start here"]["color"] == "#ff0000"
    assert graph.nodes["End"]["loops"] == [{"head": "End", "label": "stay"}]
    assert graph["Start here"]["End"] == {"head": "End", "label": "go", "dash": "dashed"}


def test_a_conversion_hands_the_direction_to_the_page():
    reply = edited("digraph { rankdir=LR; a -> b }", **ADD, convert=True)
    assert reply["options"] == {"direction": "right"}


@pytest.mark.parametrize(
    ("text", "ends", "place"),
    [("a b\nb c\n", "ca", 0), ("a b 2\nb c 1\n", "ba", 1), ("a -> b\nb -> a\n", "ab", 0)],
)
def test_a_new_edge_is_found_among_those_between_its_ends(text, ends, place):
    assert edited(text, **join(*ends))["joined"] == [*ends, place]


def test_a_name_of_two_lines_becomes_a_label():
    text = edited("a b\n", **rename("a", "Old \nMill"))["text"]
    assert dl.parse(text).nodes["a"]["label"] == "Old\nMill"


@pytest.mark.parametrize("text", ["", "1 2\n2 3\n", "a -> b: 1\n", "a: b c\n", "Ann Lee,Bo\nBo,Cy"])
def test_any_run_of_edits_does_just_what_each_says(text):
    chance, source = random.Random(1), {"text": text, "reading": {}}
    names = set(dl.parse(text)) if text else set()
    pairs = {frozenset(edge) for edge in dl.parse(text).edges} if text else set()
    for step in range(40):
        u, v = chance.sample(sorted(names), 2) if len(names) > 1 else (None, None)
        new = chance.choice(["x y", 'q"', "#", "a,b", "->", "é", "1.", "[k=v]"]) + str(step)
        choices = [join(u, v), join(v, u), rename(u, new), colour("gold", vertex=u), ADD]
        action = chance.choice([*choices, {"do": "delete", "vertex": u}]) if u else ADD
        reply = result("edit", source=source, action=action)
        assert "offer" not in reply, (source, action)
        source = {"text": reply["text"], "reading": reply["reading"]}
        if action["do"] == "add":
            names.add(reply["added"])
        elif action["do"] == "join":
            pairs.add(frozenset((u, v)))
        elif action["do"] == "delete":
            names, pairs = names - {u}, {pair for pair in pairs if u not in pair}
        elif action["do"] == "write":
            names = names - {u} | {new}
            pairs = {pair - {u} | {new} if u in pair else pair for pair in pairs}
        graph = dl.parse(source["text"], **source["reading"])
        assert (set(graph), set(map(frozenset, graph.edges))) == (names, pairs)
