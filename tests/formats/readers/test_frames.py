"""Subgraphs, composite states, clusters and groups as frames."""

import pytest

from disklink_py import ReadError
from disklink_py.formats import parse
from tests.formats.sketches import notes, values


def parents(graph):
    return {name: frame.get("parent") for name, frame in graph.graph["frames"].items()}


def test_subgraphs_nest_and_have_titles_styles_and_directions():
    graph = parse(
        """flowchart LR
        z --> yard
        subgraph mill [Old Mill]
          direction BT
          subgraph loft[" "]; a; end
          b
        end
        subgraph yard; c; end
        subgraph spare; end
        style mill fill:#eee,stroke:red,stroke-width:2px,stroke-dasharray:4 2,color:navy
        classDef bare fill:none,stroke:none
        classDef default fill:#f00
        class loft bare"""
    )
    paints = {"color": "#eeeeee", "border": "#ff0000", "border_width": 2, "dash": "dashed"}
    assert graph.graph["frames"] == {
        "mill": {"label": "Old Mill", "direction": "up", "font_color": "#000080", **paints},
        "loft": {"parent": "mill", "may_turn": True, "color": "none", "border": "none"},
        "yard": {"label": "yard", "may_turn": True},
        "spare": {"label": "spare", "may_turn": True},
    }
    assert values(graph, "frame") == {"yard": "yard", "a": "loft", "b": "mill", "c": "yard"}
    assert values(graph, "is_frame") == {"yard": True}
    assert (graph.graph["direction"], notes(graph)) == ("right", "")


def test_a_title_with_spaces_opens_a_new_subgraph_each_time():
    graph = parse("graph TD\nsubgraph Back room\na\nend\nsubgraph Back room\nb\nend")
    assert [frame["label"] for frame in graph.graph["frames"].values()] == ["Back room"] * 2
    assert graph.nodes["a"]["frame"] != graph.nodes["b"]["frame"]


def test_subgraphs_that_name_each_other_make_no_cycle():
    graph = parse("graph TD\nsubgraph p\nq\na\nend\nsubgraph q\np\nb\nend")
    assert parents(graph) == {"p": "q", "q": None}


def test_composite_states_and_their_regions():
    graph = parse(
        """stateDiagram-v2
        [*] --> on
        state "Switched on" as on {
          [*] --> x
          state x {
            direction LR
            deep
          }
          --
          y --> [*]
        }"""
    )
    first, second = "on: region 1", "on: region 2"
    assert graph.graph["frames"] == {
        "on": {"label": "Switched on"},
        "x": {"label": "x", "direction": "right", "parent": first},
        first: {"dash": "dashed", "parent": "on"},
        second: {"dash": "dashed", "parent": "on"},
    }
    assert values(graph, "is_frame").keys() == {"on", "x"}
    assert (graph.nodes["y"]["frame"], graph.nodes["y"]["group"]) == (second, "Switched on")


@pytest.mark.parametrize(
    ("body", "homes", "nesting"),
    [
        ("subgraph cluster1 {a} subgraph cluster2 {a b}", "a1 b2", {1: None, 2: None}),
        ("subgraph cluster1 {a} subgraph cluster1 { subgraph cluster2 {b} }", "a1 b2", {2: 1}),
        ("subgraph cluster1 { a { subgraph cluster2 {a} b } }", "a2 b1", {2: 1}),
        (
            "subgraph cluster1 {a} subgraph cluster2 { b subgraph cluster3 {a c} }",
            "a1 b2 c3",
            {3: 2},
        ),
    ],
)
def test_which_cluster_holds_a_node(body, homes, nesting):
    graph = parse(f"digraph {{ {body} }}")
    assert values(graph, "frame") == {home[0]: f"cluster{home[1]}" for home in homes.split()}
    for inner, outer in nesting.items():
        assert parents(graph)[f"cluster{inner}"] == (outer and f"cluster{outer}")


def test_one_name_in_two_clusters_is_two_clusters():
    graph = parse(
        """digraph { subgraph cluster_p { subgraph cluster_in {a} }
        subgraph cluster_q { subgraph cluster_in {b} } }"""
    )
    assert [parents(graph)[graph.nodes[v]["frame"]] for v in "ab"] == ["cluster_p", "cluster_q"]


def test_a_cluster_inherits_what_was_stated_before_it():
    graph = parse(
        """digraph { bgcolor=black; color=red
        subgraph cluster_p { label="\\G"; style=filled; subgraph cluster_q { color=blue; a } }
        subgraph cluster_r { b } label=Late }"""
    )
    assert graph.graph["frames"] == {
        "cluster_p": {"label": "cluster_p", "color": "#ff0000", "border": "#ff0000"},
        "cluster_q": {
            "label": "cluster_q",
            "color": "#0000ff",
            "border": "#0000ff",
            "parent": "cluster_p",
        },
        "cluster_r": {"border": "#ff0000"},
    }


@pytest.mark.parametrize(
    ("attributes", "frame"),
    [
        ("style=invis; label=x", {"invisible": True}),
        ("peripheries=0", {"invisible": True}),
        ("penwidth=0; label=x", {"border": "none", "label": "x"}),
        ("style=filled", {"color": "#d3d3d3"}),
        ("fillcolor=red", {}),
        ("bgcolor=red; pencolor=blue", {"color": "#ff0000", "border": "#0000ff"}),
        ('style="dashed,bold"', {"dash": "dashed", "border_width": 2}),
    ],
)
def test_the_paints_of_a_cluster(attributes, frame):
    graph = parse(f"graph {{ subgraph cluster {{ {attributes}; a }} }}")
    assert (graph.graph["frames"], notes(graph)) == ({"cluster": frame}, "")


def test_an_empty_cluster_is_noted():
    graph = parse("graph { a subgraph cluster { label=x; subgraph cluster2 {} } }")
    assert "frames" not in graph.graph
    assert "empty groups" in notes(graph)


@pytest.mark.parametrize(
    ("edge", "ends_on"),
    [
        ("compound=true; a -> c [ltail=cluster_p, lhead=cluster_r]", ["cluster_p", "cluster_r"]),
        ("compound=true; a -> c [dir=back, lhead=cluster_r]", ["cluster_r"]),
        ("compound=true; a -> b [ltail=cluster_q, lhead=cluster_p]", ["cluster_q"]),
        ("compound=true; a -> c [ltail=cluster_r, lhead=nowhere]", None),
        ("a -> c [lhead=cluster_r]", None),
    ],
)
def test_an_edge_ends_on_a_cluster_that_holds_just_that_end(edge, ends_on):
    clusters = "subgraph cluster_p { b subgraph cluster_q {a} } subgraph cluster_r {c}"
    [(_, _, found)] = parse(f"digraph {{ {edge} {clusters} }}").edges(data="ends_on")
    assert found == ends_on


def test_a_node_with_a_clusters_name_stands_for_it():
    graph = parse("graph { subgraph cluster_p {a} b -- cluster_p }")
    assert values(graph, "is_frame") == {"cluster_p": True}


def test_gmls_groups_are_frames_and_vertices():
    graph = parse(
        """graph [ node [ id 1 gid 0 ] node [ id 2 gid 9 ]
        node [ id 0 label "Crew" isGroup 1 graphics [ fill "#F5F5F5" ] ] ]"""
    )
    assert graph.graph["frames"] == {"0": {"label": "Crew", "color": "#f5f5f5"}}
    assert (values(graph, "frame"), values(graph, "is_frame")) == (
        {"1": "0", "0": "0"},
        {"0": True},
    )


def test_a_group_attribute_makes_no_frame():
    graph = parse("a b\na [group=x]")
    assert (values(graph, "group"), "frames" in graph.graph) == ({"a": "x"}, False)


@pytest.mark.parametrize(
    "text",
    [
        "graph [" + "".join(f"node [ id {i} gid {i + 1} ]" for i in range(300)) + "]",
        "graph TD\n" + "".join(f"subgraph s{i}\ns{i + 1}\nend\n" for i in range(300)),
    ],
    ids=["gml", "mermaid"],
)
def test_frames_that_nest_by_name_meet_the_limit(text):
    with pytest.raises(ReadError, match="deeper than the limit"):
        parse(text)
