"""Edits in the drawing, as they reach DOT and Mermaid."""

import random
import shutil
import subprocess

import pytest

import disklink_py as dl
from disklink_py.bridge.editing import diagrams
from disklink_py.model import edges_between, label_of, loops_at, oriented
from disklink_py.text.colors import hex_color
from tests.bridge.calling import answer
from tests.bridge.test_editing import ADD, colour, edited, join, rename


def cut(u, v, place=0):
    return {"do": "delete", "edge": [u, v, place]}


def delete(name):
    return {"do": "delete", "vertex": name}


def value(u, v, text):
    return {"do": "write", "edge": [u, v, 0], "text": text}


def gold(u, v=None, place=0):
    return colour("gold", **({"edge": [u, v, place]} if v else {"vertex": u}))


def indented(header, lines, footer=""):
    return header + "".join(f"\n  {line}" for line in lines.split("\n")) + footer + "\n"


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ("a --> b %% why\nclass a x", ADD, "a --> b %% why\nc\nclass a x"),
        ("a-->b;\nc;", join("b", "c"), "a-->b;\nb-->c;"),
        ("a --- b", {**ADD, "vertex": "a"}, "a --- b\na --- c"),
        ("a --> b\nstyle a fill:red", rename("a", "Ur"), "Ur --> b\nstyle Ur fill:red"),
        ("0 --> 1\nlinkStyle 0 color:red", rename("0", "Ur"), "Ur --> 1\nlinkStyle 0 color:red"),
        ("a:::x --> b", rename("a", "Old Mill"), "a[Old Mill]:::x --> b"),
        ('a --> b["B"]', rename("a", "end"), 'a["end"] --> b["B"]'),
        ("a((A)) --> b", rename("a", 'f("x")'), 'a(("f(#quot;x#quot;)")) --> b'),
        ('a["<b>Old</b> Mill"]', rename("a", "New Mill"), 'a["<b>New</b> Mill"]'),
        ('a@{ shape: cyl, label: "A" }', rename("a", "B, C"), 'a@{ shape: cyl, label: "B, C" }'),
        ("a --> b --> c", value("b", "c", "3"), "a --> b -->|3| c"),
        ("a -- x --> b --> c", value("b", "c", "y"), "a -- x --> b -- y --> c"),
        ("a -. x .-> b == y ==> c", value("a", "b", ""), "a -.-> b == y ==> c"),
        ("a[A] --> b & c", value("a", "c", "no"), "a[A] --> b\na -->|no| c"),
        ("a --> b[Mill] --> c & d", cut("b", "c"), "a --> b[Mill] --> d\nc"),
        ("a & b --> c & d", cut("a", "d"), "a --> c\nb --> c & d"),
        ("a --> b[Mill] %% why", delete("a"), "b[Mill] %% why"),
        ("a --> b %% why\nb --> a", cut("a", "b"), "%% why\nb --> a"),
        ("subgraph s\n  a --> b\nend\nb --> c", delete("a"), "subgraph s\n  b\nend\nb --> c"),
        ("subgraph s\n  a\nend\nb --> s", delete("s"), "subgraph s\n  a\nend\nb"),
        ("a & b & c\nclass a,b,c x\nclick b go", delete("b"), "a & c\nclass a,c x"),
        ("a e1@--> b\ne1@{ animate: true }", cut("a", "b"), "a\nb"),
        (
            "a --> b --> c --> a\nlinkStyle 0 color:red\nlinkStyle 1,2 stroke:red",
            cut("a", "b"),
            "b --> c --> a\nlinkStyle 0,1 stroke:red",
        ),
        ("a --> b & c", gold("a", "c"), "a --> b & c\nlinkStyle 1 stroke:gold"),
        (
            "a --> b & c\nlinkStyle 0 stroke:gold",
            gold("a", "c"),
            "a --> b & c\nlinkStyle 0,1 stroke:gold",
        ),
        (
            "a --> b & c\nlinkStyle 0,1 stroke:red,color:red",
            gold("a", "c"),
            "a --> b & c\nlinkStyle 0 stroke:red,color:red\nlinkStyle 1 stroke:gold,color:red",
        ),
        ("a\nstyle a stroke:red, fill: #eee;", gold("a"), "a\nstyle a stroke:red, fill: gold;"),
        ("a\nstyle a fill:gold", colour(None, vertex="a"), "a"),
    ],
)
def test_a_flowchart(before, action, after):
    assert edited(indented("graph TD", before), **action).get("text") == indented("graph TD", after)


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ("[*] --> a", join("a", "a"), "[*] --> a\na --> a"),
        ("a --> [*]\nb", join("b", "[*] end"), "a --> [*]\nb --> [*]"),
        ("[*] --> a\na --> b", cut("[*] start", "a"), "a --> b"),
        ("a --> b: go\nb --> a", value("a", "b", ""), "a --> b\nb --> a"),
        ("a --> b: go\nb --> c", value("b", "c", "x; y"), "a --> b: go\nb --> c: x#59; y"),
        ("a --> b", rename("a", "At rest"), "a --> b\na : At rest"),
        ('state "Idle" as a', rename("a", "At rest"), 'state "At rest" as a'),
        ("a --> b\nc", rename("c", "At rest"), "a --> b\nc : At rest"),
        ("a : Idle\na : for now", rename("a", "Idle\nfor good"), "a : Idle\na : for good"),
        ("a --> b\nnote left of a\n  why\nend note", delete("a"), "b"),
        ("a --> b", gold("a", "b"), "a --> b\n%% disklink: linkStyle 0 stroke:gold"),
        (
            "state s {\n  a --> b\n}\ns --> c\n%% disklink: linkStyle 1 stroke:gold",
            join("b", "a"),
            "state s {\n  a --> b\n  b --> a\n}\ns --> c\n%% disklink: linkStyle 2 stroke:gold",
        ),
    ],
)
def test_a_state_diagram(before, action, after):
    header = "stateDiagram-v2"
    assert edited(indented(header, before), **action).get("text") == indented(header, after)


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ('"a"->"b"; // why', {**ADD, "vertex": "b"}, '"a"->"b"; // why\n"b"->"c";'),
        ("edge [dir=none]\na -> b", join("b", "b"), "edge [dir=none]\na -> b\nb -> b"),
        ("edge [color=red]\na -> b", join("a", "b"), "edge [color=red]\na -> b"),
        (
            "root=a\na:p -> b\n{rank=same a b}",
            rename("a", "x y"),
            'root="x y"\n"x y":p -> b\n{rank=same "x y" b}',
        ),
        ("a [label=a]", rename("a", "node"), 'a [label="node"]'),
        (
            'a [shape=record label="<l> x|<r> y"]\na:r -> b',
            rename("a", "x | z"),
            'a [shape=record label="<l> x|<r> z"]\na:r -> b',
        ),
        ("a [label=<<b>x</b> y>]", rename("a", "x <z"), "a [label=<<b>x</b> &lt;z>]"),
        ("a -> b", value("a", "b", "2.50"), 'a -> b [label="2.50"]'),
        ("a -> b [weight=2]", value("a", "b", "3"), "a -> b [weight=3]"),
        ("a -> {b c d};", gold("a", "d"), "a -> {b c};\na -> d [color=gold];"),
        (
            "a -> b -> c [style = dashed]",
            gold("a", "b"),
            "a -> b [style = dashed, color = gold]\nb -> c [style = dashed]",
        ),
        ("a:n -> b\na:s -> b", cut("a", "b", 1), "a:n -> b"),
        ("a -> b\na -> c\na -> b", cut("a", "b"), "b\na -> c"),
        ("a -> {rank=same; b; c}", delete("b"), "a -> {rank=same; c}"),
        ("a -> {rank=same; b; c}", cut("a", "b"), "{rank=same; b; c}\na -> c"),
        ("a, b, c [shape=box]", delete("c"), "a, b [shape=box]"),
        (
            "a -> b\nnode [shape=box]\nb -> c",
            delete("a"),
            "b\nnode [shape=box]\nb -> c",
        ),
        (
            "node [style=rounded]\na -> b",
            gold("a"),
            'node [style=rounded]\na -> b\na [fillcolor=gold, style="rounded,filled"]',
        ),
        ("a -> b\na [fillcolor=gold, style=filled]", colour(None, vertex="a"), "a -> b"),
        (
            "edge [color=red]\na -> b",
            colour(None, edge=["a", "b", 0]),
            'edge [color=red]\na -> b [color=""]',
        ),
    ],
)
def test_dot(before, action, after):
    before, after = (indented("digraph {", lines, "\n}") for lines in (before, after))
    assert edited(before, **action).get("text") == after


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ("digraph {}", ADD, "digraph { 1}"),
        ("digraph { a b }", join("a", "b"), "digraph { a a -> b }"),
        ("graph { a -- b -- c }", cut("a", "b"), "graph { a; b -- c }"),
        ("strict graph { a -- b; b -- a; }", cut("a", "b"), "strict graph { a; b; }"),
        ("dag { x <- z -> y }", cut("x", "z"), "dag { x; z -> y }"),
        ("flowchart", ADD, "flowchart\n    1"),
        (
            "\ufeffMy map\r\n```mermaid\r\ngraph LR\r\n\ta --> b --> c\r\n```\r\nThe end\r\n",
            cut("b", "c"),
            "\ufeffMy map\r\n```mermaid\r\ngraph LR\r\n\ta --> b\r\n\tc\r\n```\r\nThe end\r\n",
        ),
        (
            "grViz(\"digraph {\n  a [label = 'x\\\\ny']\n}\")",
            rename("a", "it's\nnew\nto me"),
            "grViz(\"digraph {\n  a [label = 'it&#39;s\\\\nnew\\\\nto me']\n}\")",
        ),
        (
            'Source("graph { a -- b }")',
            rename("a", "x y"),
            'Source("graph { \\"x y\\" -- b }")',
        ),
    ],
)
def test_the_layout_and_the_surroundings_of_the_text_stay(before, action, after):
    reading = {"format": "mermaid"} if before == "flowchart" else {}
    assert edited(before, **action, reading=reading).get("text") == after


@pytest.mark.parametrize(
    "text",
    [
        "graph TD\n subgraph cluster\n  a\n end\n a --> b",
        "stateDiagram\n state cluster {\n  a\n }\n a --> b",
        "digraph { subgraph cluster { a } a -> b }",
    ],
)
def test_a_vertex_that_is_put_in_a_frame_joins_it(text):
    frames = [["cluster", 0, 0, 9, 9]]
    for at, frame in (([5, 5], "cluster"), ([12, 5], None)):
        reply = edited(text, **ADD, vertex="b", at=at, frames=frames)
        assert dl.parse(reply["text"]).nodes[reply["added"]].get("frame") == frame


def test_a_bare_header_is_still_read_as_mermaid_without_its_last_link():
    reply = edited("graph\n  a --> b\n", **cut("a", "b"))
    assert (reply["text"], reply["reading"]) == ("graph\n  a\n  b\n", {"format": "mermaid"})


def test_the_start_of_a_state_diagram_takes_no_name():
    source = {"text": "stateDiagram\n [*] --> a"}
    reply = answer("edit", source=source, action=rename("[*] start", "x"))
    assert "has no name" in reply["error"]["message"]


@pytest.mark.parametrize(
    "wrong",
    [
        "a[A] --> b\nsubgraph s\nb\nend",
        "a(A) --> b",
        "a(A) --o b\nsubgraph s\nb\nend",
        "b --> a(A)\nsubgraph s\nb\nend",
        "a(A) --> b --> c\nsubgraph s\nb\nend",
    ],
)
def test_a_text_that_reads_back_otherwise_does_not_count(monkeypatch, wrong):
    def result(lines):
        monkeypatch.setattr(diagrams.Flowchart, "text", lambda _: f"graph TD\n{lines}")
        return edited("graph TD\na(A) --> b --> c\nsubgraph s\nb\nend", **delete("c"))

    assert "text" in result("a(A) --> b\nsubgraph s\nb\nend")
    assert "offer" in result(wrong)


FLOWCHART = """---
title: Works
---
flowchart LR
  %% kept 1
  a([Start]) --> b{"Is it?"} -->|yes| c & d[(Store)]:::old
  subgraph yard [The yard]
    e -.-> f((F)) ==> g
    subgraph shed
      h --- i; i -- back --> e
      %% kept 2
    end
  end
  b & e --> h & j>Flag]
  a --> b
  classDef old fill:#eee
  class a,g,j old
  style c fill:#fdd,stroke:#333
  linkStyle 1,3 stroke:red,stroke-width:2px
  linkStyle 6 stroke:blue
"""
STATES = """stateDiagram-v2
  %% kept 1
  state "At rest" as a
  a --> b : wake
  b --> c
  c --> c : spin %% kept 2
  state busy {
    d --> e : next
    e : Nearly done
  }
  state f <<choice>>
  c --> f
  f --> d
  note right of b : why
"""
DOT = """digraph works { // kept 1
  node [shape=box]; a; b [label="Is it?", shape=diamond]
  node [shape=oval, style=filled, fillcolor=ivory]
  a -> b -> {c d} [label=go, color=red];
  subgraph cluster_yard { label="The yard"
    e:n -> f:s -> g; {rank=same; f; h}
    subgraph cluster_shed { i -> j [style=dashed] }
  }
  edge [arrowhead=dot] /* kept 2 */
  {b e} -> {rank=same; k; l} -> a
  c, d -> i; a -> b
}
"""
CAUSES = "dag { // kept 1\n a [exposure] b.1 [outcome] // kept 2\n a -> b.1 <- {c d} <-> e -- a\n}"


def described(text):
    """What vertices and edges show, found without the help of the editor's own types."""
    graph = dl.parse(text)
    real = [v for v, data in graph.nodes(data=True) if not data.get("is_frame")]
    vertices = {
        v: {
            "shown": label_of(graph, v),
            **{k: graph.nodes[v].get(k) for k in ("color", "form", "frame")},
        }
        for v in real
    }
    groups = [(u, v, edges_between(data)) for u, v, data in graph.edges(data=True)]
    edges = {
        (u, v, place): [
            *oriented(u, v, data),
            data.get("label"),
            data.get("color"),
            data.get("dash"),
        ]
        for u, v, group in groups + [(v, v, loops_at(graph.nodes[v])) for v in graph]
        for place, data in enumerate(group)
    }
    return vertices, edges


def as_set(edges):
    return {
        (*((u, v) if arrows == 1 else sorted((u, v))), arrows, *looks)
        for u, v, arrows, *looks in edges
    }


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "text", [FLOWCHART, STATES, DOT, CAUSES], ids=["flow", "states", "dot", "dag"]
)
def test_any_run_of_edits_is_done_in_place_and_changes_nothing_else(text, seed):
    chance = random.Random(seed)
    for step in range(25):
        vertices, edges = described(text)
        u, v = (chance.choice(list(vertices)) for _ in "uv")
        edge = chance.choice([*edges] or [None])
        words = chance.choice(
            ["Ur", "x y", 'q"', "a|b", "<i>", "#1;", "[k]", "é%%", "\\", "a\nb"]
        ) + str(step)
        actions = [ADD, join(u, v), rename(u, words), gold(u), *[delete(u)] * (len(vertices) > 3)]
        if edge:
            actions += [cut(*edge), gold(*edge), {"do": "write", "edge": edge, "text": words}]
        action = chance.choice(actions)
        reply = edited(text, **action)
        assert "offer" not in reply, (text, action)
        text, (now, joined) = reply["text"], described(reply["text"])
        if "text" in action and "edge" in action:
            edges[edge][3] = words
        elif "text" in action:
            new = reply["renamed"].get(u, u)
            vertices[new] = vertices.pop(u) | {"shown": words}
            edges = {
                k: [*(new if end == u else end for end in e[:2]), *e[2:]] for k, e in edges.items()
            }
        elif action == gold(u):
            vertices[u]["color"] = hex_color("gold")
        elif "colour" in action:
            edges[edge][4] = hex_color("gold")
        elif action == delete(u):
            del vertices[u]
            edges = {k: e for k, e in edges.items() if u not in e[:2]}
        elif action == ADD:
            vertices[reply["added"]] = now[reply["added"]]
        elif "to" in action:
            *ends, place = reply["joined"]
            edges[None] = joined.get((*ends, place)) or joined[(*ends[::-1], place)]
            assert edges[None][:3] in ([u, v, 1], [u, v, 0], [v, u, 0])
        else:
            del edges[edge]
        assert (now, as_set(joined.values())) == (vertices, as_set(edges.values())), (text, action)
        assert text.count("kept") == 2
    if text.startswith("digraph") and shutil.which("nop"):
        subprocess.run(["nop", "-p"], input=text.encode(), check=True)
