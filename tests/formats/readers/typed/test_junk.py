"""Prose and code are refused, and lists with odd names are not."""

import re
from pathlib import Path

import pytest

from disklink_py import ReadError
from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes

ROOT = Path(__file__).parents[4]
PROSE, CODE, MARKS = "running text", "program code", "brackets"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("This is a test", PROSE),
        ("Please draw my graph", PROSE),
        ("See the manual.", PROSE),
        ("Draw a tree with seven vertices, and colour the root red.", PROSE),
        ("Hello there, how are you today?", PROSE),
        ("The ferry leaves at noon and calls at\nthe fort before it turns for home.", PROSE),
        ("It's a long way - and we don't know \"why it is so", PROSE),
        ("Note: the ferry does not run in winter.", PROSE),
        ("Die Fähre legt um zwölf Uhr ab und hält am Fort.", PROSE),
        ("Паром отходит в полдень и заходит в форт по пути домой.", PROSE),
        ("渡轮中午出发，途中停靠要塞，然后返回。", PROSE),
        (
            "- Take the ferry to the fort.\n  - It leaves at noon.\n- Walk back along the shore.",
            PROSE,
        ),
        ("Each vertex has an x and a y that give its place in the plane.", PROSE),
        (
            "| Trees have one root. | tree |\n| Trees have no cycle. | tree |",
            "table",
        ),
        ("    prepare(parser)\n    finish(parser)", CODE),
        ("To fix the formatting:", PROSE),
        ("import os\nimport sys", CODE),
        ("from pathlib import Path", CODE),
        ("def area(r):\n    return r * r", CODE),
        ("for row in rows:\n    print(row)", CODE),
        ("x = 1\ny = 2", CODE),
        ("total += price * count", CODE),
        ("self.size = len(items)\nself.items = items", CODE),
        ("print(a, b)", CODE),
        ("size = max(width, height)", CODE),
        ("function f(a) {\n  return a;\n}", CODE),
        ("int main() {\n  puts(x);\n}", CODE),
        ("#include <stdio.h>\nint n;\nchar *name = NULL;", CODE),
        ("h1 {\n  margin: 0;\n}", CODE),
        ('<p class="x">Hello</p>\n<p>Bye</p>', CODE),
        ("pip install networkx", CODE),
        ("SELECT name, age FROM people WHERE age > 30;", CODE),
        ("  1\n / \\\n2   3", MARKS),
        ("[main]\nport=80\nhost=here", CODE),
        ("Ann Lee Bob Ray\nCy Fox Di Orr", "names with spaces"),
        ("{ }\n[ ]", MARKS),
        ("┌───┐ ┌───┐\n│ a │─│ b │\n└───┘ └───┘", MARKS),
        ("| Flag | Meaning |\n|-|-|\n| fast | Skips checks |\n| slow | Runs all |", "table"),
    ],
)
def test_other_text_is_refused_with_its_cause_and_a_way_on(text, cause):
    with pytest.raises(ReadError, match=f"{cause}.*--from edgelist") as caught:
        parse(text)
    assert caught.value.line


def test_the_caller_may_insist():
    assert_reads("This is a test", "This~is:a test", format="edgelist")


def test_one_sentence_among_edges_is_named():
    assert_refused("a b\nb c\nc d\nd e\nThat is the whole of it", 5, PROSE)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("f(x) g(x)", "f(x)~g(x)"),
        ("main() -> parse(a, b)\nparse(a, b) -> lex()", "main()>parse(a, b) | parse(a, b)>lex()"),
        ("a[0] a[1]\na[1] b{2}", "a[0]~a[1] | a[1]~b{2}"),
        ("+ a\n+ *\n* b", "+~a | *~+ | *~b"),
        ("😀 😎\n😎 ★", "😀~😎 | ★~😎"),
        ("if then\nthen return\nreturn end", "if~then | return~then | end~return"),
        ("import export\nexport import\nimport tax", "export~import | import~tax"),
        ("python java\npython ruby", "java~python | python~ruby"),
        ("git svn\nnpm yarn", "git~svn | npm~yarn"),
        ("the cat\ncat sat\nsat on\non the", "cat~the | cat~sat | on~sat | on~the"),
        ("The Lord of the Rings,The Hobbit", "The Hobbit~The Lord of the Rings"),
        ("St. Louis, Washington D.C.", "St. Louis~Washington D.C."),
        ("Dr. Ann Lee Jr.,Prof. Bo Ray", "Dr. Ann Lee Jr.~Prof. Bo Ray"),
        (
            "Is it signed? -> Send it back to the sender.",
            "Is it signed?>Send it back to the sender.",
        ),
        ("x = 0 -> x = 1\nx = 1 -> x = 2", "x = 0>x = 1 | x = 1>x = 2"),
        ("@ann @bob\n@bob @cy.dev", "@ann~@bob | @bob~@cy.dev"),
        ("os.path posixpath\nos os.path", "os.path~posixpath | os~os.path"),
        ("List<T> Vec<T>", "List<T>~Vec<T>"),
        (
            "北京大学,清华大学\n中国科学技术大学,复旦大学",
            "北京大学~清华大学 | 中国科学技术大学~复旦大学",
        ),
        ("Нижний Новгород - Ростов-на-Дону", "Нижний Новгород~Ростов-на-Дону"),
        (
            '"{" "a = b; c"\n"It is a sentence, after all." "}"',
            "a = b; c~{ | It is a sentence, after all.~}",
        ),
        ("ann bob is married to\nbob cy works for", "ann~bob:is married to | bob~cy:works for"),
        (
            "ann,bob,They met at a fair in May.\nbob,cy,",
            "ann~bob:They met at a fair in May. | bob~cy",
        ),
        ("Lobby,Room # 12\nLobby,Up 5 %", "Lobby~Room # 12 | Lobby~Up 5 %"),
        ("From,To,Label\na,Team # blue,x\nb,c,see # note", "Team # blue~a:x | b~c:see # note"),
        ("From,To,Cost\na,b,5 # dear", "a~b=5"),
        ("Ayr - North,Oban\nAyr - South,Oban", "Ayr - North~Oban | Ayr - South~Oban"),
        ("Ayr - North, Oban\nOban, Mull - Pier", "Ayr - North~Oban | Mull - Pier~Oban"),
        ("Ayr – North;Oban;5\nOban;Mull – Pier;3", "Ayr – North~Oban=5 | Mull – Pier~Oban=3"),
        ("a - b,c\nb - c,d", "a~b | a~c | b~c | b~d"),
        ('"from","to"\n"4","ash","elm"\n"9","elm","oak"', "ash~elm | elm~oak"),
        ("V1\tV2\n1\tash\telm\n2\telm\toak", "ash~elm | elm~oak"),
        ("from\tto\ne1\tash\telm\ne2\telm\toak", "ash~elm | elm~oak"),
        ("from to weight\n1 7 8 2\n2 8 9 3", "7~8=2 | 8~9=3"),
        ("source_id,source_name,target_id,target_name\n1,Mill,2,Quay", "Mill~Quay"),
    ],
)
def test_real_lists_are_not_refused(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    "text",
    [
        "Roads of the island\na b\nb c",
        "My graph:\na b\nb c",
        "Roads of the island\nDrawn in early May\na,b\nb,c",
        "Our roads\n\na;b\nb;c",
        "Road network\na - b\nb - c",
        "All our roads\n=====\nList of edges:\na b\nb c",
    ],
)
def test_a_title_is_skipped_with_a_note(text):
    assert f'Skipped "{text.splitlines()[0]}" on line 1' in notes(assert_reads(text, "a~b | b~c"))


@pytest.mark.parametrize(
    "head", ["Source,Weight", "from;label", "Target\tType\tWeight", "Id,Source"]
)
def test_a_missing_end_is_noticed(head):
    mark = re.search(r"\W", head)[0]
    rows = "\n".join(mark.join([name, "2", "3"][: head.count(mark) + 1]) for name in "xy")
    assert_refused(f"{head}\n{rows}", 1, "a source and a target")


@pytest.mark.parametrize(
    "text", ["Name,Age,City\nAnn,31,Ayr\nBo,45,Oban", "ann 31\nbo 45\ncy 27", "a: x\nb: y\nc: z"]
)
def test_separate_pairs_are_doubted(text):
    assert "may be a misreading" in notes(parse(text))


def test_the_note_on_skipped_tags_counts_them():
    assert "3 lines from line 2" in notes(parse("a b\n#x a\n#y b\nb c\n#z c 2"))


def paragraphs(pattern):
    for path in sorted(ROOT.glob(pattern)):
        text = re.sub(r"(?ms)^```.*?^```", "", path.read_text("utf-8"))
        yield from (part for part in re.split(r"\n\s*\n", text) if len(part.split()) > 5)


def is_drawn(text):
    try:
        parse(text)
    except ReadError:
        return False
    return True


@pytest.mark.parametrize("pattern", ["docs/*.md", "disklink_py/[cf]*/**/*.py", "web/src/**/*.*s"])
def test_our_own_paragraphs_are_refused(pattern):
    """A constant that holds pairs is a graph for all that a reader can tell, so a few may pass."""
    texts = list(paragraphs(pattern))
    drawn = list(filter(is_drawn, texts))
    assert len(texts) > 100
    assert len(drawn) <= len(texts) // 100, drawn
