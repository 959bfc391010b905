"""Decoding, the options of `parse` and `read`, and the limits."""

import gc
import gzip
import subprocess
import sys

import pytest

from disklink_py import OptionError, ReadError
from disklink_py.formats import INPUTS, decode, input_named, limits, parse, read
from tests.formats.sketches import assert_reads, assert_refused, chosen


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_unicode_needs_no_note(encoding, end):
    graph = assert_reads(f"Zoë 東京{end}東京 x{end}".encode(encoding), "Zoë~東京 | x~東京")
    assert not graph.graph["notes"]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Chloé,Søren\nJürgen,São Paulo"),
        ("cp1252", "Å,É\nà – b"),
        ("cp1252", "Genève,Zürich\nMálaga,Coruña\nÅre,Tromsø"),
        ("cp1250", "Łódź,Gdańsk\nKraków,Poznań"),
        ("cp1250", "Plzeň,Přerov\nČeské,Děčín"),
        ("cp1254", "İzmir,Muğla\nEskişehir,Aydın"),
        ("cp1251", "Москва,Тверь\nКиїв,Львів"),
        ("cp1253", "Αθήνα,Πάτρα\nΒόλος,Λάρισα"),
        ("cp1255", "חיפה,ירושלים\nאילת,חולון"),
        ("cp932", "東京,大阪\nさくら,名古屋"),
        ("gbk", "北京,上海\n广州,深圳\n重庆,天津"),
        ("cp949", "서울,부산\n대구,인천"),
    ],
)
def test_code_pages_are_guessed_and_noted(encoding, text):
    decoded = decode(text.encode(encoding))
    assert decoded.text == text
    assert [choice["note"] for choice in decoded.choices] == decoded.notes != []


def test_a_named_or_declared_encoding_is_obeyed():
    assert_reads("Ž š".encode("iso8859-2"), "š~Ž", encoding="iso8859-2")
    xml = '<?xml version="1.0" encoding="koi8-r"?><graphml><graph><node id="Да"/></graph></graphml>'
    assert chosen(assert_reads(xml.encode("koi8-r"), "Да")) == {}


def test_gzip():
    assert_reads(gzip.compress(b"a b"), "a~b")
    assert_refused(gzip.compress(b"a b" * 50)[:-9], None, "cut short")


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("é ü\nö ß\n".encode() + b"a \xff", 3, "not valid UTF-8"),
        (b"PK\x03\x04abc", None, "save the sheet as CSV"),
        (b"a b\n\x00\x01\x02", 2, "binary"),
        ("DL n=3\nformat = edgelist1\ndata:\n1 2", 1, "UCINET"),
        ("```\na b\n```\nand more", 3, "paste only"),
        (7, None, "expected text or bytes"),
    ],
)
def test_what_is_no_graph(content, line, cause):
    assert_refused(content, line, cause)


@pytest.mark.parametrize(
    "options",
    [{"format": "x"}, {"encoding": "x"}, {"encoding": "hex"}, {"index": 0}, {"units": "m"}],
)
def test_bad_options(options):
    with pytest.raises(OptionError):
        parse(b"a b", **options)


def test_formats_go_by_their_endings_too():
    assert input_named("CSV").name == "text"
    assert input_named(".gv") is INPUTS["dot"]


def test_a_files_name_plays_no_part(tmp_path):
    path = tmp_path / "graph.gml"
    path.write_text("graph { a -- b }")
    assert read(path).graph["format"] == "dot"
    for missing in (tmp_path / "other", tmp_path, "a b\nb c"):
        with pytest.raises(ReadError, match="read"):
            read(missing)


def test_the_collector_is_left_on_after_a_fault():
    assert_refused('"a', 1, "never closed")
    assert gc.isenabled()


def test_only_the_format_in_use_is_imported_and_never_numpy():
    script = (
        "import sys; from disklink_py import formats; formats.parse('a b');"
        "print(*(m for m in sys.modules if m.endswith(('numpy', '.dot', '.xml_tree', '.records'))))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == []


def group(prefix, joint=" ", size=1001):
    return joint.join(f"{prefix}{i}" for i in range(size))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("999999999 1\n1 2", "200,000"),
        ("999999999 999999999\n1 2", "200,000"),
        ("999999999\n1 2", "200,000"),
        ("999999999 0", "200,000"),
        ("5000 999999999\n1 2", "1,000,000"),
        ("n = 999999999, edges = [[0, 1]]", "200,000"),
        ("*Vertices 200001", "200,000"),
        ("p edge 200001 0", "200,000"),
        ("p edge 9 999999999", "1,000,000"),
        ("%%MatrixMarket matrix coordinate pattern general\n200001 200001 0", "200,000"),
        ("%%MatrixMarket matrix coordinate pattern general\n9 9 999999999", "1,000,000"),
        (":~~~~~~~~", "200,000"),
        (f"graph {{ {{{group('a')}}} -- {{{group('b')}}} }}", "1,000,000"),
        (f"graph LR\n{group('a', ' & ')} --> {group('b', ' & ')}", "1,000,000"),
        ("graph " + "{" * 201 + "}" * 201, "deeper"),
        ("graph [ " + "a [ " * 200, "deeper"),
        ("<graphml>" + "<a>" * 200, "deeper"),
        ("[" * 100_000, "deeper"),
        ('{"a":' * 201 + "1" + "}" * 201, "deeper"),
        ("graph TD\n" + "subgraph a\n" * 201, "deeper"),
    ],
    ids=lambda value: value[:24],
)
def test_a_small_input_that_means_something_huge(content, cause):
    with pytest.raises(ReadError, match=cause) as caught:
        parse(content)
    assert caught.value.line


def test_typed_groups_that_mean_too_many_edges(monkeypatch):
    monkeypatch.setattr(limits, "MAX_EDGES", 1000)
    assert_refused(f"{group('a', ', ', 32)} -> {group('b', ', ', 32)}", 1, "limit of 1,000")


def test_the_limits_are_exact(monkeypatch):
    monkeypatch.setattr(limits, "MAX_VERTICES", 4)
    monkeypatch.setattr(limits, "MAX_EDGES", 3)
    monkeypatch.setattr(limits, "MAX_BYTES", 30)
    assert len(parse("a b\nb c\nc d\nb a")) == 4
    assert_refused("a b\nb c\nd e", 3, "5 vertices")
    assert_refused("a b\nb c\nc d\nd a", 4, "more edges")
    assert_refused("a b\n" * 8, None, "larger")
    assert_refused(gzip.compress(b"a b\n" * 8), None, "larger")


def test_nesting_up_to_the_limit_is_read():
    assert_reads("graph " + "{" * 200 + "a" + "}" * 200, "a")


@pytest.mark.parametrize(
    ("text", "directed", "expected"),
    [
        ("a b\nb a\nb c", True, "a>b | b>a | b>c"),
        ("a <-> b\nb -> c", True, "a<>b | b>c"),
        ("a -> b\nb -> a", False, "a~b"),
        ("0 1 0\n1 0 1\n0 1 0", True, "1>2 | 2>1 | 2>3 | 3>2"),
    ],
)
def test_directed(text, directed, expected):
    assert_reads(text, expected, directed=directed)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 1 0\n1 0 1\n0 1 2", "1~1 | 1~2 | 2~3 | 3~3"),
        ("5 1 0\n1 0 1\n0 1 0", "1~1=5 | 1~2=1 | 2~3=1"),
    ],
)
def test_a_diagonal_is_loops(text, expected):
    assert_reads(text, expected, matrix=True)
