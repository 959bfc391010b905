"""The spans of DOT's and Mermaid's statements lie in the text as the user has it."""

import pytest

from disklink_py.formats.spans import script_of

DIAGRAMS = {
    'digraph {\n  a:n [label="é\\"x"];\n  a -> {b c} // d\n  rankdir=LR\n}': [
        ('a:n [label="é\\"x"]', ["a"]),
        ("a -> {b c}", ["a", "b", "c"]),
        ("rankdir=LR", []),
    ],
    "flowchart LR\n  subgraph s\n  a[x] -->|y| b & c %% d\n  end\n  class a, b k;": [
        ("a[x] -->|y| b & c", ["a", "b", "c"]),
        ("subgraph s\n  a[x] -->|y| b & c %% d\n  end", ["s"]),
        ("class a, b k", ["a", "b"]),
    ],
    'stateDiagram\n  [*] --> a : go\n  state "x" as b\n  note left of a : y': [
        ("[*] --> a : go", ["[*]", "a"]),
        ('state "x" as b', ["b"]),
        ("note left of a : y", ["a"]),
    ],
}


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "around",
    ["@", "\ufeffA title\n/* a\nb */ @", "# Notes\n\n```sh\nls\n```\n\n```\n@\n```\nDone."],
)
@pytest.mark.parametrize("diagram", DIAGRAMS, ids=["dot", "flowchart", "states"])
def test_spans(diagram, around, newline):
    script = script_of(around.replace("@", diagram).replace("\n", newline))
    found = [(script[s.span], [script[m.id] for m in s.mentions]) for s in script.statements]
    assert found == [(text.replace("\n", newline), ids) for text, ids in DIAGRAMS[diagram]]


def test_spans_in_a_programs_string_include_its_escapes():
    script = script_of('x <- 1\r\ngrViz("graph {\r\n \\"a\\\\nb\\" -- c\r\n d }")')
    assert [script[s.span] for s in script.statements] == ['\\"a\\\\nb\\" -- c', "d"]


def test_spans_are_of_the_graph_that_is_read():
    script = script_of("graph { a } graph { b -- c }", index=2)
    assert [script[s.span] for s in script.statements] == ["b -- c"]
