"""Text that would pass for a plain edge list, and is something else."""

import pytest

from disklink_py import ReadError, read
from disklink_py.formats import limits, parse
from disklink_py.formats.builder import Builder
from tests.formats.sketches import assert_reads, assert_refused, chosen, notes

PATH = "a~b | b~c"


def test_one_line_of_pairs_is_several_edges():
    assert "several" in notes(assert_reads("ann cy, bob cy", "ann~cy | bob~cy"))
    assert_reads("ann cy, bob cy", "ann cy~bob cy", format="edgelist")
    assert "one edge" in notes(assert_reads("Old Mill, Old Inn", "Old Inn~Old Mill"))


def test_lgl():
    text = "# a\nb 1.5\nc 2\n# b\nc 3\n# d\n"
    assert chosen(assert_reads(text, "a~b=1.5 | a~c=2 | b~c=3 | d")) == {"format": "lgl"}
    assert_reads(text, "1.5~b | 2~c | 3~c", format="edgelist")
    assert_reads("# 0\n1\n2\n# 3\n2", "0~1 | 0~2 | 2~3")
    assert_refused("# a\nb\nc d", 3, "neighbour", format="lgl")


def test_comments_of_one_word_are_not_lgl():
    assert not notes(assert_reads("# roads\n1 2\n# rails\n2 3", "1~2 | 2~3"))
    assert not notes(assert_reads("# roads\na-b\n# rails\nb-c", PATH))
    assert "could head" in notes(assert_reads("# hub\na 1\nb 2", "1~a | 2~b"))
    assert_reads("# hub\na 1\nb 2", "a~hub=1 | b~hub=2", format="lgl")


@pytest.mark.parametrize("top", ["", "a,b,c\n", "a,b,c,\n", "a,b,c,name\n"])
def test_a_matrix_with_its_names_last(top):
    assert_reads(top + "0,1,0,a\n1,0,1,b\n0,1,0,c", PATH)


def test_weighted_edges_with_labels_are_no_such_matrix():
    assert_reads("1 2 5 road\n2 3 7 rail\n3 1 2 air", "1~2=5:road | 2~3=7:rail | 1~3=2:air")


def test_ntriples():
    text = '# x\n<x:/a> <x:/ns#knows> _:b.\n_:b <x:/name> "Zo\\u00EB \\"Z\\""@en <x:/g> . # y\n'
    assert_reads(text, 'a>_:b:knows | _:b>Zoë "Z":name')
    assert len(parse("<x:/one/a> <x:/p> <x:/two/a> .")) == 2
    assert_refused(text + "<x:/a> <x:/p>", 4, "an object")


@pytest.mark.parametrize(
    "text",
    [
        "a - b.\nb - c.",
        "a b .\nb c .",
        "a-b, b-c.",
        "a، b\nb، c",
        " src | dst\n-----+----\n a | b\n b | c\n(2 rows)",
        "  source target\n0  a  b\n1  b  c\n\n[2 rows x 2 columns]",
        "a -- b\nb -- c.",
        "a -- b;\nb -- c;\n}",
        "a & b\nb & c",
        "a = b\nb = c",
        "a \u2010 b\nb \u2010 c",
        "Edge 1: a - b\nEdge 2: b - c",
        "e1 = (a,b)\ne2 = (b,c)",
        "Node a: b\nNode b: a, c",
        "Input:\n3 2\na b\nb c",
        "[(‘a’, ‘b’), (‘b’, ‘c’)]",
        "a | 0 1 0\nb | 1 0 1\nc | 0 1 0",
        "  | a b c\na | 0 1 0\nb | 1 0 1\nc | 0 1 0",
        "Name,Friend 1,Friend 2\nb,a,c\nc,,",
        "Name,Friends\na,\nb,a;c",
        "1,a,b\n2,b,c",
        "0 a b\n1 b c",
    ],
)
def test_what_surrounds_the_names_is_no_part_of_them(text):
    assert_reads(text, PATH)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a - b - 5\nb - c - 7", "a~b=5 | b~c=7"),
        ("1 - 2 - 5\n2 - 3 - 7", "1~2 | 2~5 | 2~3 | 3~7"),
        ("a:\n  b: 5\nb:\n  c: 7", "a~b=5 | b~c=7"),
        ("a -> b (likes)\nb -> c (hates)", "a>b:likes | b>c:hates"),
        ("a is connected to b\nFrom: b To: c", "a>b | b>c"),
        ("From: a To: b\nFrom: b To: c", "a>b | b>c"),
        ("[a] [b]\n[b] [c]", "[a]~[b] | [b]~[c]"),
        ("e1: e2 e3\ne2: e3 e1", "e1~e2 | e1~e3 | e2~e3"),
        ("Node 1: Node 2\nNode 2: Node 3", "Node 1~Node 2 | Node 2~Node 3"),
        ("Id,Friend 1,Friend 2\n1,a,b\n2,b,c", PATH),
    ],
)
def test_the_other_lines_settle_what_is_a_name(text, expected):
    assert_reads(text, expected)


def test_a_name_keeps_its_own_stop():
    assert_reads("Ann,Ace Inc.\nBob,Ace Inc.", "Ace Inc.~Ann | Ace Inc.~Bob")
    assert_reads("Ace Inc.,Bo Ltd.\nBo Ltd.,Cy Co.", "Ace Inc.~Bo Ltd. | Bo Ltd.~Cy Co.")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("@prefix : <x:/> .\n:a :p :b .", 1, "Turtle"),
        ("nodes:\n  - id: a\nedges:\n  - source: a\n    target: b", 1, "YAML"),
        ("  source target\n0  a  b\n..  ...  ...\n99  b  c", 3, "left out"),
    ],
)
def test_refused_rather_than_misread(text, line, cause):
    assert_refused(text, line, cause)


@pytest.mark.parametrize("top", ["# edges\n", "From To\n"])
def test_too_many_edges_are_refused_before_any_is_built(top, monkeypatch):
    monkeypatch.setattr(limits, "MAX_EDGES", 2)
    text = top + "a b\nb a\nc c\nb c\n"
    assert_reads(text, f"{PATH} | c~c")
    monkeypatch.delattr(Builder, "edge")
    assert_refused(text + "c d\nd e", 6, "more edges")


def test_read_takes_only_a_path():
    with pytest.raises(ReadError, match="takes a path"):
        read(None)


def test_a_long_row_that_nearly_fits_a_matrix_is_read_without_backtracking():
    assert len(parse("a | " + "1 " * 200 + "xx", "edgelist")) == 2
