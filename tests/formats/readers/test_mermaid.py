"""Mermaid flowcharts and state diagrams."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes, values


@pytest.mark.parametrize(
    "shape",
    [
        "[T]",
        "(T)",
        "([T])",
        "[[T]]",
        "[(T)]",
        "((T))",
        "(((T)))",
        ">T]",
        "{T}",
        "{{T}}",
        "[/T/]",
        "[\\T/]",
        '["T"]',
        '["`**T**`"]',
        "[fa:fa-car T]",
        "[<b>T</b>]",
        "[T]:::big",
        '@{ shape: hex, label: "T" }',
    ],
)
def test_shapes(shape):
    assert_reads(f"flowchart LR\n a{shape} --> b", "T>b")


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("a-->b-->c; c---d", "a>b | b>c | c~d"),
        ("a ----> b\nb -.-> c\nc ==> d\nd === e\ne -.- f", "a>b | b>c | c>d | d~e | e~f"),
        ("a <--> b\nb --o c\nc x--x d", "a<>b | b>c | c<>d"),
        ("a -- no way --> b\nb -. so .-> c\nc == hi ==> d", "a>b:no way | b>c:so | c>d:hi"),
        ('a -->|yes| b\nb --> |"x|y"| c\nc--re-do-->d', "a>b:yes | b>c:x|y | c>d:re-do"),
        ("a & b --> c & d", "a>c | a>d | b>c | b>d"),
        ("box-->ox-1.2 --> endless", "box>ox-1.2 | ox-1.2>endless"),
        ("a\n --> b\nclass --> style", "a>b | class>style"),
        ('a["x (1) #quot;y#quot;<br>z; w"] %% note', 'x (1) "y"\nz; w'),
        ("a[/usr/bin] --> b[f(x)]", "/usr/bin>f(x)"),
        ("a e1@--> b\ne1@{ animate: true }", "a>b"),
        ("subgraph s [Set]\n direction TB\n a --> b\nend\nstyle s fill:red", "a>b"),
        ("subgraph s [Set]\n a\nend\nb --> s", "a | b>Set"),
        ('accTitle: x --> y\na\nclick a "https://a.test" "tip; more"\nlinkStyle 0 stroke:red', "a"),
    ],
)
def test_statements(body, expected):
    assert_reads(f"graph TD\n{body}", expected)


def test_what_may_stand_above_the_header():
    text = (
        "```mermaid\n---\ntitle: Plan\n---\n%%{init: {\n'a': 1}}%%\n%% x\nflowchart\n a --> b\n```"
    )
    assert assert_reads(text, "a>b").graph["name"] == "Plan"


def test_colours():
    text = (
        "graph LR;a:::hot;b;c;d\nclassDef hot fill:#f00,color:#fff\nclass b hot\nstyle c fill:teal"
    )
    colors = [color for _, color in parse(text).nodes(data="color")]
    assert colors == ["#ff0000", "#ff0000", "#008080", None]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph TD\n a --> b\n b -->", 3, "leads nowhere"),
        ("graph TD\n a[Start --> b\n b --> c[End]", 2, "never closed"),
        ("graph TD\n a -> b", 2, "expected a link"),
        ("graph TD\n subgraph s\n a", 2, 'no "end"'),
        ("sequenceDiagram\n a->>b: hi", 1, "other than a flowchart"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("a -->|by sea\n or air| b -- on\n foot --> c", "a>b:by sea or air | b>c:on foot"),
        ('a -- "--all" --> b == "x==y" ==> c -. "z.-" .-> d', "a>b:--all | b>c:x==y | c>d:z.-"),
        ("a -->|y| b\na -->|n| b\nb --> a --> a", "a>b:y | a>b:n | b>a | a>a"),
        ("a to.1@--> b --> c\nto.1@{ curve: linear }\nL_b_c_0@{ animate: true }", "a>b | b>c"),
        ("a --> b\n%% why\n --> c", "a>b | b>c"),
        ("""a@{ 'label': 'it''s, so' } --> b@{ "label": "x } y: z" }""", "it's, so>x } y: z"),
        ("a@{\n label: |\n  one\n  two\n shape: rect\n} --> b@{\n label: x, y\n}", "one\ntwo>x, y"),
        ("a['p' and 'q'] --> b[\"`*x* a*b`\"]", "'p' and 'q'>x a*b"),
        ('a["$$x^2 < \\nu$$"] --> b[H<sub>2</sub>O]', "$x^2 < \\nu$>H_{2}O"),
        ('a[" "] --> b[fa:fa-car]', ">b"),
        ("/a --> :b\nclass /a,:b k\nstyle :b fill:red", "/a>:b"),
    ],
)
def test_what_the_grammar_allows(body, expected):
    assert_reads(f"flowchart TD\n{body}", expected)


@pytest.mark.parametrize(
    ("header", "direction"),
    [("flowchart", "down"), ("graph LR", "right"), ("graph <", "left"), ("flowchart BT", "up")],
)
def test_direction(header, direction):
    assert parse(f"{header}\n a --> b").graph["direction"] == direction


def test_subgraphs_are_groups():
    graph = parse(
        """flowchart TD
        z --> a
        subgraph s [Fish &amp; chips; peas]
          b --> c
          subgraph "Back; room"
            c
          end
        end
        subgraph two words; a; b; end"""
    )
    outer = "Fish & chips; peas"
    assert values(graph, "group") == {"a": "two words", "b": outer, "c": f"{outer} / Back; room"}


def test_styles_of_links():
    graph = parse(
        """flowchart TD
        a ==> b -.-> c ~~~ d --- e & f
        f x1@--- g
        linkStyle 3,4 stroke:#f00,stroke-width:4px,stroke-dasharray: 5 5;
        linkStyle 4 stroke:none
        classDef cold stroke:blue
        class x1 cold"""
    )
    red = {"color": "#ff0000", "width": 4, "dash": "dashed"}
    assert [data for *_, data in graph.edges(data=True)] == [
        {"head": "b", "width": 2.5},
        {"head": "c", "dash": "dotted"},
        {"written_from": "c", "invisible": True},
        {"written_from": "d", **red},
        {"written_from": "d", "width": 4, "dash": "dashed", "invisible": True},
        {"written_from": "f", "color": "#0000ff"},
    ]


def test_looks_and_sides():
    graph = parse(
        """flowchart TD
        r(((5))) -->|R| a@{ shape: sm-circ }
        r ~~~ gap[" "] & b{b}
        style gap fill:none,stroke:none"""
    )
    assert values(graph, "look") == {"r": "double", "a": "point"}
    assert (values(graph, "side"), values(graph, "invisible")) == ({"a": "right"}, {"gap": True})
    assert not notes(graph)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("a --> b : go: now\nb --> b: wait\nb --> a", "a>b:go: now | b>b:wait | b>a"),
        ('state "Far away" as a\nb : one\nb : two\na --> b', "Far away>one\ntwo"),
        ("a:::k --> b\nclassDef k fill:red\nState --> a\nc", "a>b | State>a | c"),
        ("a\nnote left of a\n x --> y\nend note\nnote right of a : z", "a"),
        ("a --> on\nstate on {\n [*] --> x\n --\n [*] --> y\n}", "a>on | on>x | on>y"),
        ("state on\n{\n x --> y\n}", "x>y"),
    ],
)
def test_states(body, expected):
    assert_reads(f"stateDiagram-v2\n{body}", expected, format="mermaid")


def test_the_looks_of_states():
    text = "stateDiagram\ndirection LR\n[*] --> f\nstate f <<fork>>\nf --> [*]\nstate On {\nx\n}"
    graph = parse(text, "mermaid")
    assert values(graph, "look") == {"[*] start": "point", "f": "point", "[*] end": "double"}
    assert (values(graph, "group"), graph.graph["direction"]) == ({"x": "On"}, "right")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph TD\n a -->|x b\n b -->|y| c", 2, "never closed"),
        ("graph TD\n a --> b\n linkStyle first stroke:red", 3, "the number of a link"),
        ("stateDiagram\n a -> b", 2, "expected a state or -->"),
        ("stateDiagram\n a -->", 2, "expected a state"),
        ("stateDiagram\n state a {\n b", 2, "never closed"),
        ("stateDiagram\n a\n }", 3, "closes nothing"),
        ("stateDiagram\n note left of a\n b", 2, 'no "end note"'),
    ],
)
def test_faults_past_the_header(text, line, cause):
    assert_refused(text, line, cause, format="mermaid")


def test_no_break_spaces_are_blanks():
    text = "stateDiagram\n  a --> b\n  note left of a : hi".replace(" ", "\xa0")
    assert_reads(text, "a>b", format="mermaid")


def test_a_theme_is_noted():
    graph = parse("%%{init: {'theme': 'dark'}}%%\ngraph TD\n a --> b")
    assert notes(graph) == "Left out of the picture: the theme."
