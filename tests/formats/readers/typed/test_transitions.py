"""Automata and Markov chains."""

import pytest

from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes, values

MOVES = "s>t:a | s>s:b | t>t:a"


@pytest.mark.parametrize(
    "text",
    [
        "State,a,b\n->s,t,s\n*t,t,-",
        "      a    b\n→ s   t    s\n* t   t    ∅",
        "| δ | a | b |\n|---|---|---|\n| →s | {t} | {s} |\n| t* | {t} | {} |",
        "Zustand\ta\tb\n>s\tt\ts\n*t\tt\t",
        "Input,State,Next State\na,->s,*t\nb,s,s\na,t,t",
        "Q = {s, t}\nΣ = {a, b}\nStart: s\nF = {t}\nδ(s, a) = t, δ(s,b)=s\ndelta(t, a) -> {t}",
    ],
)
def test_an_automaton_has_its_start_and_its_accepting_states(text):
    graph = assert_reads(text, f">s | {MOVES}")
    assert values(graph, "look") == {graph.graph["root"]: "point", "t": "double"}
    assert "Skipped" not in notes(graph)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("State a b\ns t s\nt t -", MOVES),
        ("Present state,Next state,\n,a,b\ns,t,s\nt,t,", MOVES),
        ("State,a,b,Remark\ns,t,s,first\nt,t,,last", MOVES),
        (",a,b\ns,t,s\nt,t,", MOVES),
        ('State,0,1\ns,"{s,t}",s/x\nt,,', "s>s:0 | s>t:0 | s>s:1 / x"),
        ("δ(s, a, Z) = (t, AZ)", "s>t:a, Z / AZ"),
    ],
)
def test_other_spellings_of_transitions(text, expected):
    assert_reads(text, expected)


def test_a_table_in_other_words_may_be_named_as_one():
    assert_reads("Tila,a,b\ns,t,s\nt,t,-", MOVES, format="transitions")
    assert_refused("a b\nb c", 1, "a row for each state", format="transitions")


@pytest.mark.parametrize(
    "text", ["State,Capital,Port\nAyr,Oban,Wick\nFife,Elie,Elie", "State,s,t\ns,0,1\nt,1,0"]
)
def test_other_tables_of_states_are_no_automata(text):
    assert parse(text).graph["format"] != "transitions"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.8 0.2\n0.4 0.6", "1>1=0.8 | 1>2=0.2 | 2>1=0.4 | 2>2=0.6"),
        ("0.8 0.4\n0.2 0.6", "1>1=0.8 | 1>2=0.2 | 2>1=0.4 | 2>2=0.6"),
        ("T = [[0.5, 0.5], [0, 1]]", "0>0=0.5 | 0>1=0.5 | 1>1=1"),
        ("Dry;Wet\n0,5;0,5\n0,5;0,5", "Dry>Dry=0.5 | Dry>Wet=0.5 | Wet>Dry=0.5 | Wet>Wet=0.5"),
        ("1/3 2/3 0\n0 0 1\n1 0 0", "1>1:1/3 | 1>2:2/3 | 2>3=1 | 3>1=1"),
        ("0 1 0.5\n1 2 0.5\n2 0 0.25", "0~1=0.5 | 1~2=0.5 | 0~2=0.25"),
    ],
)
def test_rows_or_columns_that_add_up_to_one_are_a_chain(text, expected):
    assert_reads(text, expected)
