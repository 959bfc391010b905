"""Nothing vanishes: a word is in the graph, or is syntax or a comment, or a note tells of it."""

import json
import random
import re

import pytest

from disklink_py import ReadError
from disklink_py.formats import parse
from tests.formats.sketches import notes

TEXTS = [
    "ash elm\nelm oak\noak ash\noak yew\n",
    "ash elm 2.5\nelm oak 3\noak ash 1\n",
    "ash,elm,2\nelm,oak,3\noak,ash,1\n",
    "Our trees\n\nash;elm\nelm;oak\n",
    "ash -> elm: 4\nelm -> oak, yew\nyew <-> ash\n",
    "ash-elm, elm-oak, oak-ash\n",
    "ash elm {'weight': 3}\nelm oak {'weight': 1}\n",
    "ash -> elm 4 [color=red]\nelm -> oak\noak [group=Old]\n",
    "4 3\n1 2\n2 3\n3 4\n",
    "6\n1 1 2 2 3\n",
    "ash: elm oak\nelm: oak(2)\noak:\n",
    "ash likes elm\nelm likes oak\noak fears ash\n",
    ",ash,elm,oak\nash,0,1,2\nelm,1,0,0\noak,2,0,0\n",
    "Vertices: ash, elm, oak\nEdges:\nash elm\nelm oak\n",
    "From,To,Weight,Label\nash,elm,2,near\nelm,oak,3,far\nTotal,,5,\n",
    "Source\tTarget\tColor\tSource Label\nash\telm\tred\tAsh\nash\toak\tblue\tAsh\n",
    "| From | To | Cost |\n|---|---|---|\n| ash | elm | 2 |\n| elm | oak | 3 |\n",
    "id,label,x,y\na,Ash,0,0\nb,Elm,2,1\nsource,target\na,b\n",
    "Name,Manager\nOna,\nPia,Ona\nRaj,Ona\n",
    'Task,Predecessors\ndig,-\npour,dig\nbuild,"dig, pour"\n',
    "State,a,b\n->s,t,s\n*t,t,-\n",
    "δ(s, a) = t\nδ(t, b) = {s, t}\nF = {t}\n",
    "Trees\n  - Broad\n    - Ash\n  - Thin\n",
    "1. Trees\n1.1 Ash\n1.2 Elm\n2. Shrubs\n",
    "wood\n├── ash\n│   └── key\n└── elm\n",
]
STRANGERS = ["Quizzle", "zzyx", "86421", "70707.125"]


def planted(text, rng):
    """The text with a strange word beside or in place of another, that word, and its line."""
    stranger = rng.choice(STRANGERS)
    word = rng.choice(list(re.finditer(r"[\w.]+|^|$", text, re.M)))
    gap = rng.choice([" ", " ", ",", ", ", "\t", ";", ": ", "\n", " - "])
    new = rng.choice([stranger, stranger + gap + word[0], word[0] + gap + stranger])
    text = text[: word.start()] + new + text[word.end() :]
    return text, stranger, text[: text.index(stranger)].count("\n") + 1


def is_accounted_for(graph, word, line):
    told = notes(graph)
    lines = re.findall(
        r"(?:Skipped|Read line|\", |more on lines?) ?(?:\".*?\" on line )?(\d+)", told
    )
    spans = re.findall(r"(\d+) to (\d+)", told)
    shown = repr([graph.graph, list(graph.nodes(data=True)), list(graph.edges(data=True))])
    is_named = str(line) in lines or any(int(a) <= line <= int(b) for a, b in spans)
    return word.lower() in shown.lower() or is_named or bool(re.search('column|" and more', told))


def test_a_word_planted_in_typed_text_is_shown_or_noted():
    rng, read = random.Random(1), 0
    for _ in range(2000):
        text, word, line = planted(rng.choice(TEXTS), rng)
        try:
            graph = parse(text)
        except ReadError:
            continue
        read += 1
        assert is_accounted_for(graph, word, line), (text, notes(graph))
    assert read > 1000


@pytest.mark.parametrize("text", TEXTS)
def test_a_form_does_not_miss_its_own_syntax(text):
    skipped = re.findall(r'"(.*?)" on line', " ".join(re.findall("Skipped.*", notes(parse(text)))))
    assert skipped in ([], ["Our trees"], ["Total,,5"])


DATA = [
    {"wood": {"ash": {"key": {}}, "elm": ["seed"]}},
    {"ash": ["elm", "oak"], "elm": ["oak"]},
    {"ash": {"elm": {"weight": 2}}, "elm": {"oak": {"weight": 3}}},
    {"name": "wood", "children": [{"name": "ash", "children": [{"name": "key"}]}, {"name": "elm"}]},
    [{"id": "wood"}, {"id": "ash", "parent": "wood"}, {"id": "elm", "parent": "wood"}],
    {"nodes": [{"id": "ash"}, {"id": "elm"}], "links": [{"source": "ash", "target": "elm"}]},
    [["ash", "elm", 2], ["elm", "oak", 3]],
]


def holders(data):
    if isinstance(data, dict | list):
        yield data
        for inner in data.values() if isinstance(data, dict) else data:
            yield from holders(inner)


def test_an_entry_planted_in_json_is_shown_or_noted():
    rng, read = random.Random(1), 0
    entries = ["Quizzle", ["Quizzle"], {"Quizzle": {}}, {"name": "Quizzle"}, {"more": ["Quizzle"]}]
    for _ in range(600):
        data = json.loads(json.dumps(rng.choice(DATA)))
        holder, entry = rng.choice(list(holders(data))), rng.choice(entries)
        if isinstance(holder, list):
            holder.insert(rng.randint(0, len(holder)), entry)
        else:
            holder[rng.choice(["extra", "title", "items", "ash", "data"])] = entry
        try:
            graph = parse(json.dumps(data))
        except ReadError:
            continue
        read += 1
        assert is_accounted_for(graph, "Quizzle", 1), (data, notes(graph))
    assert read > 300


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("Name,Post,Boss\nOna,Chief,\n,Buyer,Ona\nPia,Clerk,Ona", 'Skipped "Buyer" on line 3.'),
        ("a b 15 5\nb c 3\n", 'Skipped "5" on line 1.'),
        ("a b 2 1999\nb c 3\n", 'Skipped "1999" on line 1.'),
        ("From,To,Cost,Label\na,b,high,road\nb,c,2,rail", 'Skipped "high" on line 2.'),
        ("From,To,Color\na,b,red\nb,c,reddish", 'Skipped "reddish" on line 3.'),
        ("".join(f"a{i} b 1 77\n" for i in range(9)), "line 3, and more on lines 4 to 9."),
        ("a b [style=wavy]\nb c", 'the unknown style "wavy"'),
        ('{"name": "a", "children": [{"name": "b", "staff": ["Raj"]}]}', '"Raj" under "staff"'),
        ('{"a": ["b"], "a": ["c"]}', 'an earlier entry under "a"'),
        (
            "G = nx.Graph()\nG.add_edge(1, 2)\nG.remove_edge(3, 4)",
            '"G.remove_edge(3, 4)" on line 3',
        ),
    ],
)
def test_the_note_says_what_is_lost(text, note):
    assert note in notes(parse(text))


@pytest.mark.parametrize(
    "text",
    [
        "a;b;1.250,50\nb;c;2,5",
        "a b 1.5e3  # metres\nb c 0.500",
        'From,To,Cost\na,b,"1,250.5"\nb,c,n/a',
        "No,From,To,Type\n1,a,b,Directed\n2,b,c,Undirected",
        "a is connected to b\nb is connected to c",
        "0: HEAD -> 1 -> NULL\n1: HEAD -> 2 -> NULL",
        "AB, BC, CA," + " AB," * 60,
        '{"directed": true, "nodes": [{"id": 1, "x": 0.5, "y": 2, "color": "red"}], "links": []}',
    ],
)
def test_syntax_comments_and_spellings_are_no_loss(text):
    assert not re.search("Skipped|Left out", notes(parse(text)))
