"""What a text says of the order of its rows."""

import pytest

from disklink_py.formats import parse
from disklink_py.formats.builder import Builder
from disklink_py.formats.choices import Overrides
from disklink_py.model import edges_between


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("digraph { a; b -> a }", None),
        ("graph { a; b -- a }", "b"),
        ("graph { a; b -- a [dir=forward] }", None),
        *((f"digraph {{ a; b -> a [{x}] }}", "b") for x in ("dir=back", "dir=both", "dir=none")),
        ("digraph { a; b -> a [arrowhead=none] }", "b"),
        *((f"graph TD\na\nb {link} a", "b") for link in ("---", "<-->", "~~~", "<---")),
        ("graph TD\na\nb --x a", None),
        ("b a", None),
    ],
)
def test_the_end_that_was_written_first(text, first):
    assert parse(text)["a"]["b"].get("written_from") == first


def test_the_written_order_outlasts_a_change_of_arrows():
    assert parse("digraph { a -> b }", directed=False)["a"]["b"] == {"written_from": "a"}
    assert parse("graph { a -- b }", directed=True)["a"]["b"] == {"head": "b"}


@pytest.mark.parametrize(
    ("link", "rows"),
    [
        *((link, None) for link in ("-->", "---", "-.->", "==>", "<-->", "~~~", "-- a.b --x")),
        *(
            (link, 2)
            for link in ("--->", "----", "-..->", "===>", "~~~~", "-- x --->", "-. x ..->")
        ),
        ("x@----> |t|", 3),
        ("-" * 40 + ">", 10),
    ],
)
def test_mermaids_longer_links(link, rows):
    assert parse(f"graph TD\na {link} b")["a"]["b"].get("rows") == rows


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ("minlen=3", {"rows": 3}),
        ("minlen=0, constraint=true", {"rows": 0}),
        ("minlen=1, constraint=no", {"is_free": True}),
        ("minlen=far", {}),
    ],
)
def test_dots_ranking(attributes, expected):
    graph = parse(f"digraph {{ a -> b [{attributes}] }}")
    assert (graph["a"]["b"], graph.graph["notes"]) == ({"head": "b", **expected}, [])


def test_a_huge_length_is_cut_with_a_note():
    graph = parse("digraph { a -> b [minlen=1000000000] }")
    assert (graph["a"]["b"]["rows"], len(graph.graph["notes"])) == (50, 1)


@pytest.mark.parametrize("other", ["", "a -> b [label=x]"])
def test_a_repeat_is_merged_and_the_stricter_ranking_holds(other):
    graph = parse(f"digraph {{ a -> b [constraint=false] {other} a -> b [minlen=2] a -> b }}")
    pair = graph["a"]["b"]
    assert edges_between(pair)[0] == {"head": "b", "rows": 2}
    assert (pair["rows"], "is_free" in pair) == (2, False)
    assert "Merged 2 repeated edges." in graph.graph["notes"]


def test_first_and_last_rows():
    about = parse("digraph { {rank=min; a} {rank=source; b c} {rank=sink; z} }").graph
    assert (about["first_row"], about["last_row"]) == (["a", "b", "c"], ["z"])
    assert (about["same_rank"], about["notes"]) == ([["b", "c"]], [])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Ann,Cook\nBob,Cook\nBob,Weld", ["Ann", "Bob"]),
        ("Target,Source\nCook,Ann\nCook,Bob\nWeld,Bob", ["Ann", "Bob"]),
        ("Ann: Cook Weld\nBob: Cook", ["Ann", "Bob"]),
        ("Ann,Cook\nBob,Cook\nWeld,Bob", None),
        ("Ann,Cook\nBob,Cook\nBob,Weld\nCook,Ann", None),
        ("Ann,Cook\nBob,Cook\nBob,Weld\nWeld,Weld", None),
        ("Ann,Cook\nBob,Cook", None),
        ("Ann,Cook\nAnn,Weld", None),
        ("Ann -- Cook\nBob -- Cook\nBob -- Weld\nAnn -> Sew", None),
        ("graph { Ann -- Cook; Bob -- Cook; Bob -- Weld }", None),
    ],
)
def test_two_kinds(text, kind):
    assert parse(text).graph.get("first_kind") == kind


def test_new_names_reach_the_rows():
    builder = Builder("dot", Overrides(*[None] * 7))
    builder.edge("a", "b", written_from="a")
    builder.attributes |= {"first_row": ["a"], "last_row": ["b"], "first_kind": ["a"]}
    builder.rename({"a": 1, "b": 2})
    graph = builder.graph()
    assert graph[1][2] == {"written_from": 1}
    assert [graph.graph[key] for key in ("first_row", "last_row", "first_kind")] == [[1], [2], [1]]
