"""Outlines, printouts, arrays, staff tables and nested data: arrows from parent to child."""

import pytest

from disklink_py.formats import parse
from disklink_py.model import label_of
from tests.formats.sketches import assert_reads, assert_refused, notes

FAMILY = "Ona>Pia | Ona>Raj | Pia>Sue"
NUMBERED = "1>2 | 1>3 | 2>4"
FROM_ZERO = "0>1 | 0>2 | 1>3"


def children(graph, vertex):
    return [label_of(graph, v) for v, data in graph.adj[vertex].items() if data["head"] == v]


def sides(graph):
    return {label_of(graph, v): side for v, side in graph.nodes(data="side") if side}


@pytest.mark.parametrize(
    "text",
    [
        "Ona\n  Pia\n    Sue\n  Raj",
        "Ona\n\tPia\n\t\tSue\n\tRaj\n",
        "    Ona\n     Pia\n\n      Sue\n     Raj",
        "- Ona\n  - Pia\n    - Sue\n  - Raj",
        "* Ona\n    + Pia\n        - Sue\n    + Raj",
        "Ona\n- Pia\n  - Sue\n- Raj",
        "• Ona\n\t◦ Pia\n\t\t▪ Sue\n\t◦ Raj",
        "- [x] **Ona**\n  - [ ] `Pia`\n    - Sue\n  - Raj",
        "* Ona\n** Pia\n*** Sue\n** Raj",
        "Ona\n- Pia\n-- Sue\n- Raj",
        "# Ona\n## Pia\n### Sue\n## Raj",
        "# The firm\nOna\n- Pia\n  - Sue\n- Raj",
        "1. Ona\n   a. Pia\n      i. Sue\n   b. Raj",
        "1 Ona\n1.1 Pia\n1.1.1 Sue\n1.2 Raj",
        "Ona:\n  Pia:\n    - Sue\n  Raj:",
        "Ona,,\n,Pia,\n,,Sue\n,Raj,",
        "Ona\n├── Pia\n│   └── Sue\n└── Raj",
        "Ona\n├─ Pia\n│\xa0 └─ Sue\n│\n└─ Raj",
        "Ona\n├─┬ Pia\n│ └── Sue\n└── Raj",
        "Ona\n┣━━ Pia\n┃   ┗━━ Sue\n┗━━ Raj",
        "└── Ona\n    ├── Pia\n    │   └── Sue\n    └── Raj",
        "Ona\n|-- Pia\n|   `-- Sue\n`-- Raj",
        "Ona\n+- Pia\n|  \\- Sue\n\\- Raj",
        "Ona\n+---Pia\n|   \\---Sue\n\\---Raj",
        "Ona\n|__ Pia\n|   |__ Sue\n|__ Raj",
        "$ tree Ona\nOna\n├── Pia  # sales\n│   └── Sue\n└── Raj\n\n2 directories, 2 files",
        "Our firm, as of May:\n\n```text\nOna\n├── Pia\n│   └── Sue\n└── Raj\n```\n\nAsk Ona.",
        "Name,Title,Reports To\nOna,Chief,\nPia,Head,Ona\nRaj,Head,Ona\nSue,Clerk,Pia",
        "Title,Name,Supervisor\nHead,Pia,Ona\nHead,Raj,ona\nClerk,Sue,Pia\nChief,Ona,N/A",
        "Employee,Manager\nPia,Ona\nRaj,Ona\nSue,Pia",
        "Manager;Employee\nOna;Pia\nOna;Raj\nPia;Sue",
        "child\tparent\nPia\tOna\nRaj\tOna\nSue\tPia",
        "Parent,Child\n,Ona\nOna,Pia\nOna,Raj\nPia,Sue",
        "Emp No,Full Name,Level,Mgr No\n1,Ona,1,0\n2,Pia,2,1\n3,Raj,2,1\n4,Sue,3,2",
        "EmployeeID,EmployeeName,ManagerID\n7,Ona,NULL\n8,Pia,7.0\n9,Raj,7.0\n5,Sue,8.0",
        "empno,ename,job,mgr\n71,Ona,chief,71\n72,Pia,head,71\n73,Raj,head,71\n74,Sue,clerk,72",
        "ID,Name,Manager\n1,Ona,\n2,Pia,Ona\n3,Raj,Ona\n4,Sue,Pia",
        "Id,Name,Manager Name,Manager Id\n1,Ona,,\n2,Pia,Ona,1\n3,Raj,Ona,1\n4,Sue,Pia,2",
        "Name,Start,End,Parent\nOna,1,9,\nPia,2,5,Ona\nRaj,5,9,Ona\nSue,2,3,Pia",
        "Name,Email,Manager's Email\nOna,o@x.test,\nPia,p@x.test,o@x.test\nRaj,r@x.test,O@x.test\n"
        "Sue,s@x.test,p@x.test",
        "Staff in May,,\n,,\nid,label,parent_id\na,Ona,\nb,Pia,a\nc,Raj,a\nd,Sue,b",
        "| Name | Role | Boss |\n|-|-|-|\n| Ona | x | - |\n| Pia | y | Ona |\n| Raj | y | Ona |\n"
        "| Sue | z | Pia |",
        "Nimi,Tehtävä,Esimies\nOna,johtaja,\nPia,myyjä,Ona\nRaj,myyjä,Ona\nSue,apu,Pia",
        "1,Ona,\n2,Pia,1\n3,Raj,1\n4,Sue,2",
        "Ona,Chief,\nPia,Head,Ona\nRaj,Head,Ona\nSue,Clerk,Pia",
        "Topic,Subtopic\nOna,Pia\nOna,Raj\nPia,Sue",
        "uid,displayName,managerUid\nu1,Ona,\nu2,Pia,u1\nu3,Raj,u1\nu4,Sue,u2",
        "[INFO] Ona\n[INFO] +- Pia\n[INFO] |  \\- Sue\n[INFO] \\- Raj",
        "Ona\n  - Pia [required: >=7, installed: 8]\n    - Sue\n  - Raj",
        "\x1b[01;34mOna\x1b[0m\n├── Pia\n│   └── Sue\n└── Raj",
        "Name,Children\nOna,Pia;Raj\nPia,Sue",
        "node,left,right\nOna,Pia,Raj\nPia,Sue,\nRaj,,\nSue,-,-",
        '{"name":"Ona","children":[{"name":"Pia","children":[{"name":"Sue"}]},{"name":"Raj"}]}',
        '[{"name":"Ona","children":[{"name":"Pia","children":["Sue"]},"Raj"]}]',
        '[{"id":1,"text":"Ona","children":[{"id":2,"text":"Pia","children":[{"text":"Sue"}]},'
        '{"id":3,"text":"Raj","children":[]}]}]',
        '[{"text":"Ona","nodes":[{"text":"Pia","nodes":[{"text":"Sue"}]},{"text":"Raj"}]}]',
        '{"firm":{"title":"Ona","items":[{"title":"Pia","items":["Sue"]},{"title":"Raj"}]}}',
        "{val: 'Ona', left: {val: 'Pia', left: {val: 'Sue'}, right: null}, right: {val: 'Raj'}}",
        '{"Ona": {"Pia": {"Sue": {}}, "Raj": {}}}',
        '{"Ona": {"Pia": ["Sue"], "Raj": null}}',
        "tree = {'Ona': ['Pia', 'Raj'], 'Pia': ['Sue']}",
        "parent = {'Ona': None, 'Pia': 'Ona', 'Raj': 'Ona', 'Sue': 'Pia'}",
        '{"Ona": {"children": ["Pia", "Raj"]}, "Pia": {"children": ["Sue"]}}',
        '[{"id":"a","text":"Ona","parent":"#"},{"id":"b","text":"Pia","parent":"a"},'
        '{"id":"c","text":"Raj","parent":"a"},{"id":"d","text":"Sue","parent":"b"}]',
        '{"staff":[{"id":1,"name":"Ona","managerId":-1},{"id":2,"name":"Pia","managerId":1},'
        '{"id":3,"name":"Raj","managerId":1.0},{"id":4,"name":"Sue","managerId":2}]}',
        '{"nodes":[{"id":0,"name":"Ona","pid":null},{"id":2,"name":"Pia","pid":0},'
        '{"id":3,"name":"Raj","pid":0},{"id":4,"name":"Sue","pid":2}]}',
        '[["name","parent"],["Ona",""],["Pia","Ona"],["Raj","Ona"],["Sue","Pia"]]',
    ],
)
def test_one_tree_in_every_form(text):
    graph = assert_reads(text, FAMILY)
    root = graph.graph["root"]
    assert (label_of(graph, root), graph.graph["direction"]) == ("Ona", "down")
    assert children(graph, root) == ["Pia", "Raj"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4\n1 1 2", NUMBERED),
        ("4\n0 1 1 2", NUMBERED),
        ("4\n-1 1 1 2", NUMBERED),
        ("4\n1\n1\n2", NUMBERED),
        ("4\n0 0 1", FROM_ZERO),
        ("4\n-1 0 0 1", FROM_ZERO),
        ("-1 0 0 1", FROM_ZERO),
        ("[-1, 0, 0, 1]", FROM_ZERO),
        ("parent = [None, 0, 0, 1]", FROM_ZERO),
        ("n = 4, parents = [-1,0,0,1]", FROM_ZERO),
        ("1\n4\n1 1 2", NUMBERED),
        ("4\n9 7 9 5\n1 1 2", NUMBERED),
        ("First Name,Last Name,Boss\nOna,Birch,\nPia,Holt,Ona Birch", "Ona Birch>Pia Holt"),
        ('{"core":{"data":[{"id":"a","parent":"#"},{"id":"b","parent":"a"}]}}', "a>b"),
        ("3\n1 1", "1>2 | 1>3"),
        ("root = [1,2,3,4]", NUMBERED),
        ("[1, 2, 3, 4, None]", NUMBERED),
        ("1 2 3 4 N N N", NUMBERED),
        ("1,2,3,4,null", NUMBERED),
        ("[5,5,null,5]", "5>5 | 5>5"),
        ("Part 1\n  Step 1\n  Step 2\nPart 2", "Part 1>Step 1 | Part 1>Step 2 | Part 2"),
        ("Ann Lee\n  Bo Ray\n  Cy Lee", "Ann Lee>Bo Ray | Ann Lee>Cy Lee"),
        ("Food\n  Fruit, fresh\n  Tea (green)", "Food>Fruit, fresh | Food>Tea (green)"),
        ("1\n  2\n    4\n  3", NUMBERED),
        ("+\n  *\n    a\n    b\n  c", "+>* | *>a | *>b | +>c"),
        ("动物\n  鸟\n  鱼", "动物>鸟 | 动物>鱼"),
        ("app\n├── db\n│   └── log\n└── ui\n    └── db (*)", "app>db | db>log | app>ui | ui>db"),
        ("Name,Father,Mother\nCy,Al,Bea\nDi,Cy,", "Al>Cy | Bea>Cy | Cy>Di"),
        ("parent,child,length\na,b,2\na,c,3", "a>b=2 | a>c=3"),
        ('[{"name":"a","children":[{"name":"x"}]},{"name":"b","children":["x"]}]', "a>x | b>x"),
    ],
)
def test_other_trees(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b\n  b c\n  c d", "a~b | b~c | c~d"),
        ("ash elm\n  elm oak\n ash oak", "ash~elm | elm~oak | ash~oak"),
        ("10 20\n 9 10\n 8 9", "10~20 | 10~9 | 8~9"),
        ("a -> b\n  b -> c\n  b -> d", "a>b | b>c | b>d"),
        ("a-b\n  b-c\n  b-d", "a~b | b~c | b~d"),
        ("ash,elm\n  elm,oak", "ash~elm | elm~oak"),
        ("ash, elm\n  elm, oak", "ash~elm | elm~oak"),
        ("Roads\n  ash elm\n  elm oak", "Roads | ash~elm | elm~oak"),
        ("left,right\nash,elm\nelm,oak", "ash~elm | elm~oak"),
        ("id,left,right\n1,1,2\n2,1,3\n3,2,3", "1~2 | 1~3 | 2~3"),
        ("boss ann\nann bob", "ann~boss | ann~bob"),
        ("3\n1 2", "1~2 | 3"),
        ("From,To,Cost\n,,(EUR)\na,b,1\nb,c,2", "a~b=1 | b~c=2"),
        ("From\tTo\tCost\n\t\tEUR\na\tb\t1", "a~b=1"),
        ("- ash\n- elm", "ash | elm"),
        ("Trees:\n  - ash\n  - elm", "Trees~ash | Trees~elm"),
        ("1,2,\n2,3,1\n3,9,2\n4,8,2", "1~2 | 2~3=1 | 3~9=2 | 4~8=2"),
        (
            '{"nodes":[{"id":"g","children":[{"id":"a"},{"id":"b"}]}],"edges":[["a","g"]]}',
            "a~g | b",
        ),
    ],
)
def test_lists_that_only_look_like_trees(text, expected):
    assert "root" not in assert_reads(text, expected).graph


@pytest.mark.parametrize(
    "text",
    [
        "[1,null,2,3]",
        "[1,null,2,null,null,3]",
        '{"value":1,"left":null,"right":{"value":2,"left":{"value":3}}}',
        '{"name":1,"children":[null,{"name":2,"children":[{"name":3},null]}]}',
        '[{"id":1,"right":2},{"id":2,"left":3,"right":null},{"id":3}]',
        "key,left child,right child\n1,-1,2\n2,3,-1\n3,-1,-1",
        "id,parent,side\n1,,\n2,1,R\n3,2,L",
    ],
)
def test_a_lone_child_keeps_its_side(text):
    assert sides(assert_reads(text, "1>2 | 2>3")) == {"2": "right", "3": "left"}


def test_files_of_one_name_are_different_vertices():
    graph = parse(".\n├── a\n│   └── x.py\n└── b\n    └── x.py")
    assert [label_of(graph, v) for v in graph] == [".", "a", "x.py", "b", "x.py"]
    assert "its own" in notes(graph)


def test_arrows_that_a_table_states_keep_their_way_with_the_root_on_top():
    graph = assert_reads("Employee,Manager,Type\nPia,Ona,Directed", "Pia>Ona")
    assert (graph.graph["root"], graph.graph["direction"]) == ("Ona", "up")


@pytest.mark.parametrize("item", ["{}n{}", "{}- n{}", "{}└ n{}"])
def test_outlines_keep_to_the_limit_on_depth(item):
    lines = [item.format(" " * level, level) for level in range(1100)]
    assert parse("\n".join(lines[:201])).number_of_edges() == 200
    assert_refused("\n".join(lines), 202, "deeper than the limit")
