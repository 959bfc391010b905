"""One edge a line or several, with any separator."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, chosen, notes

PATH = "a~b | b~c"


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c",
        "  a   b  \n\n\tb c\n",
        "a\tb\nb\tc\n",
        "a\t\tb\nb\tc\t\n",
        "a,b\r\nb,c\r\n",
        "a, b\rb, c\r",
        "a,\tb\nb,\tc",
        "a;b\nb;c",
        "a b;\nb c;",
        "a,b;\nb,c;",
        "a b,\nb c",
        "a,b,\nb,c,",
        ",a,b\n,,\n,b,c",
        "a|b\nb|c",
        "'a' 'b'\n\"b\" “c”",
        '"a ","b"\n"b"," c"',
        "a\xa0b\nb\u200b c",
        "a，b\nb，c",
        "# list\na b # first\n% more\nb c #second\n// end",
        "a,b  # first, really\nb,c # second",
        "a b\t# first\nb c\t# second",
        "#x y\na b\n#\nb c",
        "- a b\n- b c",
        "1. a - b\n2. b - c",
        "```\na b\nb c\n```\n",
        "a-b\nb-c",
        "a-b-c",
        "a-b\nb c",
        "<a,b>, <b,c>",
        "a - b\nb – c",
        "a—b\nb–c",
        "a -- b;\nb --- c;",
        "a-b, b-c",
        "a-b b-c",
        "a - b, b - c",
        "a--b; b--c",
        "a b, b c",
        "a,b b,c",
        "a,b;b,c",
        "a b b c",
        "Edges:\na b\nb c",
        "Edges: a-b, b-c",
        "sep=;\na;b\nb;c",
    ],
)
def test_a_path_however_it_is_typed(text):
    assert_reads(text, PATH)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("C++ C#\nC# .NET", "C#~C++ | .NET~C#"),
        ("#red #blue\n#blue ann\nbob #red", "#blue~#red | #blue~ann | #red~bob"),
        ("Flat #1,Flat #2\nFlat #2,Shop", "Flat #1~Flat #2 | Flat #2~Shop"),
        ("O'Neil D'Arcy\n't Hooft", "D'Arcy~O'Neil | 't~Hooft"),
        ('"Fort Bay" Oban\nOban "The ""Inn"""', 'Fort Bay~Oban | Oban~The "Inn"'),
        ('12" 14"\n14" 16"', '12"~14" | 14"~16"'),
        ('"Lee, Ann",Bo\nBo,"two\n\n# lines"', "Bo~Lee, Ann | Bo~two\n\n# lines"),
        ("Lee, Ann;Ray, Bo\nRay, Bo;Cy", "Lee, Ann~Ray, Bo | Cy~Ray, Bo"),
        ("Ann Lee,Bo Ray\nBo Ray,Cy Fox\nDi Orr", "Ann Lee~Bo Ray | Bo Ray~Cy Fox | Di Orr"),
        ("Ann Lee, Bo Ray", "Ann Lee~Bo Ray"),
        ("Fort Bay   Oban\nOban       Old Mill", "Fort Bay~Oban | Oban~Old Mill"),
        ("Fort Bay - Oban\nOban - Stoke-on-Trent", "Fort Bay~Oban | Oban~Stoke-on-Trent"),
        ("Mary-Jo Li-Na", "Li-Na~Mary-Jo"),
        ("Mary-Jo,Li-Na\nLi-Na,Jo-Ann", "Li-Na~Mary-Jo | Jo-Ann~Li-Na"),
        ("Mary-Jo Bo\nLi-Na", "Bo~Mary-Jo | Li-Na"),
        ("r-1 r-2\nr-2 r-3", "r-1~r-2 | r-2~r-3"),
        ("sw-1 pc-7\nsw-2 pc-8", "pc-7~sw-1 | pc-8~sw-2"),
        ("x--y z\nz w\nw q", "x--y~z | w~z | q~w"),
        ("Up - Live,Bo\nBo,Cy", "Bo~Up - Live | Bo~Cy"),
        ("Up - Live\tGo - On\nGo - On\tSo - Far", "Go - On~Up - Live | Go - On~So - Far"),
        (
            "2020-01-02,2020-01-03\n2021-05-06,2021-05-07",
            "2020-01-02~2020-01-03 | 2021-05-06~2021-05-07",
        ),
        ("-1 2\n2 -3", "-1~2 | -3~2"),
        ("01 1\n1 1.0", "01~1 | 1~1.0"),
        ("(1, 2) (1, 3)\n(1, 3) (2, 3)", "(1, 2)~(1, 3) | (1, 3)~(2, 3)"),
        ("(1,2),(1,3)\n(1,3),(2,3)", "(1,2)~(1,3) | (1,3)~(2,3)"),
        ("(1,2) -> (1,3)", "(1,2)>(1,3)"),
        ("0,0 0,1\n0,1 1,1", "0,0~0,1 | 0,1~1,1"),
        ("f(x) g(x)\ng(x) main()", "f(x)~g(x) | g(x)~main()"),
        ("[core] [db]\n[db] ui", "[core]~[db] | [db]~ui"),
        ("http://a.test/x http://b.test/#y", "http://a.test/x~http://b.test/#y"),
        ("go:1 go:2\ngo:2 go:3", "go:1~go:2 | go:2~go:3"),
        ("std::map std::pair", "std::map~std::pair"),
        ("graph tree\ntree digraph", "graph~tree | digraph~tree"),
        ("c d\np e\ne c", "c~d | e~p | c~e"),
        ("Zoe\u0308 Al\nZoë Bo", "Al~Zoë | Bo~Zoë"),
        ("東京 大阪\nשלום مرحبا", "大阪~東京 | שלום~مرحبا"),
        ("Ann\nBob\nChris", "Ann | Bob | Chris"),
        ("a", "a"),
        ("7", "7"),
        ("Ann\n1", "Ann | 1"),
        ("4 9", "4~9"),
    ],
)
def test_names_stay_whole(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b 2.5\nb c -1\nd", "a~b=2.5 | b~c=-1 | d"),
        ("a b 1,5\nb c 2", "a~b=1.5 | b~c=2"),
        ("a;b;1,5\nb;c;1.200", "a~b=1.5 | b~c=1200"),
        ('a,b,"1,200.5"\nb,c,"1,300"', "a~b=1200.5 | b~c=1300"),
        ("1 2  3.5\n2 3  4e-2", "1~2=3.5 | 2~3=0.04"),
        ("1 2 5 1700000000\n2 3 1 1700000001", "1~2=5 | 2~3=1"),
        ("a b {}\nb c {'weight': 3, 'color': 'red'}", "a~b | b~c=3"),
        ("a b weight=2\nb c label=x", "a~b=2 | b~c:x"),
        ("a b likes\nb c works with", "a~b:likes | b~c:works with"),
        ("a,b,old friend\nb,c,", "a~b:old friend | b~c"),
        ("a b 2 road\nb c rail 3", "a~b=2:road | b~c=3:rail"),
        ("q0 q1 a\nq1 q2 b", "q0~q1:a | q1~q2:b"),
        ("a-b 5\nb-c 3", "a~b=5 | b~c=3"),
        ("a-b:5, b-c:3", "a~b=5 | b~c=3"),
        ("1 2 3\n2 3 1\n3 1 3\n4", "1~2=3 | 2~3=1 | 1~3=3 | 4"),
        ("a[Ann] --> b\nb -->|x| c", "Ann>b | b>c:x"),
        ("a-b: 5\nb-c:3", "a~b=5 | b~c=3"),
        ("a-b (5), b-c (3)", "a~b=5 | b~c=3"),
        ("1-2 5\n2-3 1", "1~2=5 | 2~3=1"),
        ("a b: 5\nb c: 3", "a~b=5 | b~c=3"),
        ("a - b, 5\nb - c, 3", "a~b=5 | b~c=3"),
        ("1 -> 2 5\n2 -> 3 7", "1>2=5 | 2>3=7"),
        ('a -> b : likes\nb -> c [label="x y"]', "a>b:likes | b>c:x y"),
        ("a -5-> b\nb --pays--> c", "a>b=5 | b>c:pays"),
        ("a b 1, b c 2, c a 3", "a~b=1 | b~c=2 | a~c=3"),
    ],
)
def test_weights_and_labels(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a->b\nb→c\nd <- c\nd <-> e\ne => f", "a>b | b>c | c>d | d<>e | e>f"),
        ("a --> b --> c\nz", "a>b | b>c | z"),
        ("a > b\nb > c", "a>b | b>c"),
        ("a->b b->c", "a>b | b>c"),
        ("a -> b\nb -> a", "a>b | b>a"),
        ("a -> b, c\nb -> {c d}", "a>b | a>c | b>c | b>d"),
        ("a, b -> c", "a>c | b>c"),
        ("0 -> 1, 2\n1 -> 2\n2 ->", "0>1 | 0>2 | 1>2"),
        ("0 -> 1 2 3\n1 -> 2", "0>1 | 0>2 | 0>3 | 1>2"),
        ("Room 1 -> Room 2\nRoom 2 -> Room 3", "Room 1>Room 2 | Room 2>Room 3"),
        ("Start -> Step 1\nStep 1 -> Step 2", "Start>Step 1 | Step 1>Step 2"),
        ("Lobby -> Gate 1\nLobby -> Gate 2", "Lobby>Gate 1 | Lobby>Gate 2"),
        ("Oban -> Fort Bay", "Oban>Fort Bay"),
        ("Oban -> Perth (Tay)", "Oban>Perth (Tay)"),
        ('"a -> b" -> c', "a -> b>c"),
        ("Fort Bay to Oban\nOban to Mull", "Fort Bay>Oban | Oban>Mull"),
        ("AB, BC, CA", "A~B | B~C | A~C"),
        ("Vertices: a, b, c, d\nEdges: a-b, b-c", "a~b | b~c | d"),
        ("Nodes:\n- a\n- b\n- c\nEdges:\n- a -> b", "a>b | c"),
    ],
)
def test_arrows_and_runs(text, expected):
    assert_reads(text, expected)


def test_a_plain_list_needs_no_note():
    graph = parse("a b\nb c\nc a\n")
    assert graph.graph == {"format": "edgelist", "notes": [], "choices": []}
    assert list(graph) == ["a", "b", "c"]


def test_only_plain_repeats_are_merged():
    graph = assert_reads("a a\na b 1\nb a 2\nb a 1\nc c", "a~a | a~b=1 | a~b=2 | c~c")
    assert "Merged 1 repeated edge." in notes(graph)


def test_mixed_separators_are_noted():
    assert "mix" in notes(assert_reads("a,b\nb c\nc;d\nd\te", "a~b | b~c | c~d | d~e"))


def test_snap_comments_give_direction_and_show_a_cut():
    text = (
        "# Directed graph: x.txt\n# Nodes: 3 Edges: 5\n# FromNodeId\tToNodeId\n3\t2\n1\t2\n1\t3\n"
    )
    assert "announce 5 edges" in notes(assert_reads(text, "3>2 | 1>2 | 1>3"))


def test_konect_keeps_two_modes_apart():
    assert_reads("% bip unweighted\n% 2 1 2\n1 1\n1 2\n", "A1~B1 | A1~B2")
    assert_reads("% asym posweighted\n1 2 4\n", "1>2=4")


def test_triples_can_be_overruled():
    text = "ann knows bob\nbob knows cy"
    assert chosen(assert_reads(text, "ann~bob:knows | bob~cy:knows")) == {"format": "triples"}
    assert_reads(text, "ann~knows:bob | bob~knows:cy", format="edgelist")
    assert_reads("YA1\tpp\tYB2\tYC3\nYD4", "YA1~YB2:pp | YA1~YC3:pp | YD4")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('a b\n\n"c d\n', 3, "never closed"),
        ('a,b\nb,"c\nc,d\n', 2, "never closed"),
        ("a -> b\nb -> \nb -> c", 2, "missing"),
        ("a - b\nb -\n", 2, "missing"),
        ("New York Boston\nBoston Salem", 1, "where the names end"),
        ("# nothing\n\n% here", 3, "comments"),
        (" \n", None, "empty"),
    ],
)
def test_faults(text, line, cause):
    assert_refused(text, line, cause)


def test_a_weighted_edge_may_be_typed_with_spaces_among_dashes():
    assert "mix of separators" in notes(assert_reads("a -- b: 4\nb c 5", "a~b=4 | b~c=5"))
