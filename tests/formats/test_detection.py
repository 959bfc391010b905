"""A format's marks are found past titles, comments, front matter and Markdown."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, chosen, notes

GRAPHS = {
    "dot": "graph { 1 -- 2 }",
    "mermaid": "flowchart LR\n  1 --- 2",
    "gml": "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
    "graphml": '<?xml version="1.0"?>\n<graphml><graph edgedefault="undirected"><node id="1"/>'
    '<node id="2"/><edge source="1" target="2"/></graph></graphml>',
    "pajek": "*Vertices 2\n*Edges\n1 2",
    "dimacs": "c-----\ncFILE: x\np edge 2 1\ne 1 2",
    "mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1",
    "json": '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}',
    "igraph": "+ 1/1 edge:\n[1] 1--2",
}
SURROUNDINGS = [
    "Ferry routes, 2021\n@",
    "# Ferries\n\nAs of May [draft]:\n\n@\n",
    "---\ntitle: Ferries\n---\n@",
    "/* one\n two */\n// three\n% four\n<!-- five -->\n@",
    "```\n@\n```",
    '# Ferries\n\nIt\'s "new".\n\n```sh\nmake all\n```\n\n~~~text\n@\n~~~\n\nThat is all.',
    "1. First\n\n   ````{.x title=y}\n@\n   ````\n2. Second",
]


@pytest.mark.parametrize("name", GRAPHS)
@pytest.mark.parametrize("around", SURROUNDINGS)
def test_a_format_shows_through_what_surrounds_it(name, around):
    text = around.replace("@", GRAPHS[name])
    assert assert_reads(text, "1~2").graph["format"] == name
    assert_reads(text, "1~2", format=name)


@pytest.mark.parametrize(
    "text",
    [
        '<div class="mermaid">\ngraph TD\n a --> b\n</div>',
        "Text\n:::mermaid\ngraph TD\n a --> b\n:::\nMore",
        "Text\n```{mermaid}\na --> b\n```\nMore",
        "%%{init: {\n'theme': 'dark'}}%%\n%% note\nflowchart\n a --> b",
        "Text\n```csv\nFrom,To,Type\na,b,Directed\n```\nMore",
        "Edges:\n```\na -> b\n```",
        'DiagrammeR::mermaid("\ngraph LR\n a --> b\n")',
    ],
)
def test_wrappers(text):
    assert_reads(text, "a>b")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("graph\n  a@{ shape: circle }\n  a --> b", "mermaid"),
        ("graph\n  a{Why} --> b", "mermaid"),
        ("graph\n  a {{Why}}\n  a --> b", "mermaid"),
        ("graph\n  a-->b{Why}", "mermaid"),
        ("graph LR;a{Why}-->b", "mermaid"),
        ("graph\n  %%{init: {}}%%\n  a --> b", "mermaid"),
        ("graph\nG{ a -- b }", "dot"),
        ("graph\nG { a b }\n", "dot"),
        ("graph\nG\n{\n a -- b\n}", "dot"),
    ],
)
def test_a_bare_graph_header_is_told_by_what_follows(text, name):
    graph = parse(text)
    assert (graph.graph["format"], list(graph)) == (name, ["a", "b"])


def test_one_of_several_blocks_is_chosen_and_keeps_its_line_numbers():
    text = "```mermaid\ngantt\n```\n```dot\ngraph { a -- b }\n```\n```dot\ngraph { c -- }\n```"
    graph = assert_reads(text, "a~b")
    assert chosen(graph) == {"index": 1}
    assert "code block on line 4" in notes(graph)
    assert_refused(text, 8, "expected", index=2)


@pytest.mark.parametrize(
    "diagram",
    [
        "sequenceDiagram\n  A->>B: hi",
        "classDiagram-v2\n  A <|-- B",
        "erDiagram\n  A ||--o{ B : has",
        "journey\n  title Day\n  Tea: 5: Me",
        "gantt\ndateFormat YYYY",
        'pie title Pets\n  "Dogs" : 3',
        'pie showData\n  "Dogs" : 3',
        'pie\n"Dogs" : 3',
        "quadrantChart\n  A: [0.3, 0.6]",
        "requirementDiagram\n  a - satisfies -> b",
        "gitGraph LR:\n  commit",
        'C4Context\n  Person(a, "A")',
        "mindmap\n  root\n    leaf",
        "timeline\n  1901 : quay",
        "zenuml\n  A->B: hi",
        "sankey-beta\n\na,b,1",
        "xychart-beta horizontal\n  bar [1, 2]",
        "block-beta\n  a b c",
        "block\n  columns 2\n  a b",
        "block\n  a --> b",
        'packet\n0-15: "Port"',
        "kanban\n  Todo\n    Wash",
        "architecture-beta\n  service a(disk)[A]",
        "radar-beta\n  axis a, b",
        'treemap\n"A"\n  "B": 1',
        "info",
    ],
    ids=lambda text: text[:16],
)
@pytest.mark.parametrize("around", ["@", "---\ntitle: T\n---\n%% c\n@", "A\n```mermaid\n@\n```\nB"])
def test_mermaids_other_diagrams_are_refused_by_name(diagram, around):
    line = around.partition("@")[0].count("\n") + 1
    assert_refused(around.replace("@", diagram), line, f"({diagram.split()[0][:4]}")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("pie cake\ncake tart", "cake~pie | cake~tart"),
        ("pie\ncake tart", "pie | cake~tart"),
        ("timeline\n  past\n  future", "timeline>past | timeline>future"),
        ("Food\n  pie\n    apple (red)", "Food>pie | pie>apple (red)"),
        ("graph\n  vertex\n  edge", "graph>vertex | graph>edge"),
        ("info warn\nwarn error", "info~warn | error~warn"),
        ('a,"x\n```\ny"\nb,a', "a~x\n```\ny | a~b"),
        ('edges = [\n{"source": 1, "target": 2}\n]', "1~2"),
    ],
)
def test_a_keyword_alone_decides_nothing(text, expected):
    assert_reads(text, expected)


def test_a_document_without_a_graph_is_refused():
    assert_refused("Install it.\n```sh\nmake all\n```\nDone.", 4, "paste only the graph")


def test_a_skipped_title_is_noted():
    assert "line 1 as a title" in notes(parse("Ferries\n*Vertices 1"))
