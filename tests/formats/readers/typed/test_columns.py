"""Tables whose columns the caller chooses, and tables of tasks."""

import pytest

from disklink_py import OptionError
from disklink_py.formats import parse
from tests.formats.sketches import assert_reads, assert_refused, notes

TRADE = "Ostaja;Päivä;Myyjä;Hinta\nOna;ma;Pia;4,5\nRaj;ti;Sue;5\n"
TASKS = 'Job,Days,Predecessors\ndig,3,\npour,2,dig\nbuild,9,"dig, pour"\n'


@pytest.mark.parametrize(
    ("text", "columns", "expected"),
    [
        (TRADE, ["Ostaja", "Myyjä"], "Ona~Pia | Raj~Sue"),
        (TRADE, "ostaja, MYYJÄ, Hinta", "Ona~Pia=4.5 | Raj~Sue=5"),
        (TRADE, ("Ostaja", 3, "2"), "Ona~Pia:ma | Raj~Sue:ti"),
        ("a,x,b\nb,y,c", "1,3,2", "a~b:x | b~c:y"),
        ("From,To,Via\na,b,c", [1, 3], "a~c"),
        ('"Name, first",Pal\nOna,Pia', '"Name, first",Pal', "Ona~Pia"),
        ("2,1,k\na,b,c", ["k", "1"], "b~c"),
        (TASKS, [3, 1, 2], "dig>pour=2 | dig>build=9 | pour>build=9"),
        (TASKS, "Job,Predecessors", "pour>dig | build>dig | build>pour"),
    ],
)
def test_chosen_columns_give_the_edges(text, columns, expected):
    assert_reads(text, expected, columns=columns)


def test_the_start_is_the_tail_and_other_columns_are_noted():
    graph = assert_reads(TRADE, "Pia>Ona | Sue>Raj", columns="Myyjä,Ostaja", directed=True)
    assert 'the column "Päivä", the column "Hinta"' in notes(graph)


def test_columns_that_do_not_fit_are_refused():
    assert_refused(TRADE, 1, 'no column "Myy"; the columns are "Ostaja"', columns="Ostaja,Myy")
    assert_refused(TRADE, 1, 'no column "5"', columns=[1, 5], header=True)
    assert_refused(TRADE, 1, "a column of their own", columns=["Ostaja", 1])
    assert_refused("graph { a -- b }", None, "only in a table, and this is DOT", columns=[1, 2])
    for columns in ("Ostaja", [1, 2, 3, 4], 2, [1, None], [True, 2]):
        with pytest.raises(OptionError, match="a start, an end and perhaps a value"):
            parse(TRADE, columns=columns)


@pytest.mark.parametrize(
    "text",
    [
        'Task,Time,Predecessor(s)\na,1,-\nb,2,a\nc,3,"a, b"',
        "Course\tPrerequisites\na\tNone\nb\ta\nc\ta and b",
        "Plan,,Order\nTask,Days,Predecessors\na,1,\nb,1,a\nc,1,a;b",
        "Step,Depends on\na,\nb,a\nc,a,b",
        "Activity  Weeks  Immediate predecessors\na  1  –\nb  2  a\nc  3  a, b",
        "| Job | Blocked by |\n|---|---|\n| a | |\n| b | a |\n| c | a b |",
        "Task,Prerequisite 1,Prerequisite 2\na,,\nb,a,\nc,a,b",
        "Task;Successors\na;b, c\nb;c\nc;",
        "ID,Task Name,Predecessors\n1,a,\n2,b,1SS\n3,c,1;2FS",
        "Työ;Kesto;Ensin\na;1;-\nb;2;a\nc;3;a, b",
        '[{"id": "a"}, {"id": "b", "requires": ["a"]}, {"id": "c", "requires": ["a", "b"]}]',
        "prerequisites = {'b': ['a'], 'c': ['a', 'b']}",
    ],
)
def test_tasks_follow_their_predecessors(text):
    assert_reads(text, "a>b | a>c | b>c")


def test_a_comma_in_a_parents_name_makes_no_list():
    assert_reads('Name,Manager\nPia,"Birch, Ona"', "Birch, Ona>Pia")


def test_two_people_may_share_a_name():
    staff = "Name,Post,Boss\nOna,Chief,\nPia,Clerk,Ona\nRaj,Head,Ona\nPia,{},Raj\n"
    graph = assert_reads(staff.format("Buyer"), "Ona>Pia | Ona>Raj | Raj>Pia")
    assert len(graph) == 4
    assert 'such as "Pia", as a vertex of its own' in notes(graph)
    assert len(parse(staff.format("Clerk"))) == 3
