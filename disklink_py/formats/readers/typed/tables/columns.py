"""What the names in a header say about its columns."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from ....values import word_list

_ENDS = [
    pair.split("/")
    for pair in word_list(
        """source/target from/to src/dst src/dest src/tgt src/trg source/destination
        source/dest source/sink origin/destination origin/dest orig/dest quelle/ziel
        von/nach von/zu von/bis start/ziel source/cible de/a de/vers de/para da/a
        origen/destino origem/destino fuente/destino origine/destination
        origine/destinazione van/naar fra/til fran/till od/do источник/цель
        откуда/куда из/в 起点/终点 源/目标 始点/終点 sender/receiver sender/recipient
        parent/child tail/head ego/alter subject/object caller/callee citing/cited
        follower/followee follower/followed predecessor/successor departure/arrival
        start/end start/finish begin/end first/second left/right"""
    )
]
_PLAIN = 2
"""So many of the first pairs in `_ENDS` are hardly ever the names of vertices."""
_SUFFIXES = [pair.split("/") for pair in ("1/2", "a/b", "0/1", "i/j", "u/v", "x/y", "one/two")]
_LETTERS = (["u", "v"], ["i", "j"])
_NOT_NAMES = frozenset(
    word_list(
        """date time year day lat latitude lon lng long longitude x y type color colour size
        group port weight at timestamp"""
    )
)
WEIGHTS = word_list(
    """weight weights w wt value cost distance dist length capacity strength count score
        gewicht poids peso вес 权重 km miles amount frequency duration"""
)
LABELS = word_list("""label relation relationship interaction predicate edge type name kind""")
DIRECTIONS = ("type", "directed", "direction")
ROW_NUMBERS = frozenset(
    ["", "id", "no", "nr", "index", "idx", "row", "unnamed 0", "edge id", "key"]
)
NOUNS = frozenset(
    word_list(
        """name node vertex id person people friend friends user employee manager boss actor
        movie film character author coauthor paper city town station airport country
        neighbor neighbour student course teacher gene protein disease drug package
        dependency module task prerequisite item product customer supplier company
        member group team player winner loser home away predator prey word page link
        partner contact species plant pollinator mentor mentee supervisor staff worker emp
        role title position department dept unit category account folder concept topic"""
    )
)
IDS = ("id", "node id", "node", "vertex", "name", "label", "person", "student", "task", "course")
"""What a table of vertices calls the column that identifies them, the likeliest first."""
_BEFORE = (
    r"predecessors?|pre ?req(?:uisite)?s?|preceded by|depends? ?on|dependencies|requires|blocked by"
    r"|vorganger"
)
PRECEDENCE = re.compile(rf"(?:immediate |direct )?(?:{_BEFORE}|(successors))\b.*")
"""A column of the tasks that come before the row's own, or after it."""
_PARENT = re.compile(
    rf"(?:(?:line|direct|reporting|immediate) )?(?:{_BEFORE}|parents?"
    r"|manager|mgr|boss|supervisor|superior|father|mother"
    r"|reports? ?to|reporting to|managed by|belongs to|part of|child of|pid|ppid|vorgesetzter?|chef"
    r"|eltern|jefe|padre|responsable|superieur|руководитель|родитель|上级|上司)"
    r"(?: s)?(?: ?(?:u?id|name|key|code|no|nr|number|e ?mail|node|task|category|employee|\d))*"
)


class Link(NamedTuple):
    """The columns of an edge's ends. In a hierarchy one of them is the row's `own` vertex, the
    other may list several, the edges are arrows, and a binary tree's have a `side`."""

    source: int
    target: int
    own: int | None = None
    side: str | None = None


@dataclass
class Columns:
    """Where a row has what."""

    names: list[str]
    links: list[Link]
    weight: int | None = None
    label: int | None = None
    direction: int | None = None
    styles: dict[str, int] = field(default_factory=dict)
    described: dict[int, dict[str, int]] = field(default_factory=dict)
    """For an end's column, the columns that describe that vertex."""

    def used(self) -> set[int]:
        """The columns that have a part to play."""
        ends = (i for link in self.links for i in (link.source, link.target))
        fields = (i for some in (self.styles, *self.described.values()) for i in some.values())
        own = (i for i in (self.weight, self.label, self.direction) if i is not None)
        return {*ends, *fields, *own}


def key(cell: str) -> str:
    """A column's name as plain lower-case words: 'FromNodeId' gives 'from node id'."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)", " ", cell[:60])
    bare = "".join(c for c in unicodedata.normalize("NFD", spaced) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", bare.casefold()))


def is_parent(name: str) -> bool:
    """Whether a column's key says that it holds the parent of the row's vertex."""
    return _PARENT.fullmatch(name) is not None


def lone_end(keys: list[str]) -> int | None:
    """The column that is named like one end of an edge, if no other column could be the other."""
    others = {*WEIGHTS, *LABELS, *DIRECTIONS, *ROW_NUMBERS, *_NOT_NAMES, "width"} - {
        "name",
        "group",
    }
    rest = [i for i, name in enumerate(keys) if name not in others]
    plain = {name for pair in _ENDS[: _PLAIN + 1] for name in pair}
    return rest[0] if len(rest) == 1 and keys[rest[0]].removesuffix(" id") in plain else None


def is_total(cell: str) -> bool:
    """Whether a cell heads a sheet's row or column of sums."""
    return key(cell) in ("total", "totals", "grand total", "sum", "summe", "gesamt")


def named_ends(keys: list[str]) -> tuple[int, int, bool] | None:
    """The source's and the target's column, and whether their names leave no real doubt."""
    words = [name.split() for name in keys[:100]]
    text = " ".join(keys[:100])
    for rank, (source, target) in enumerate(_ENDS):
        if source not in text or target not in text:
            continue
        sources, targets = _around(words, source), _around(words, target)
        shared = [rest for rest in sources if rest in targets]
        if shared:
            rest = min(shared, key=lambda rest: (rest != "", "id" not in rest))
            if sources[rest] != targets[rest] and (len(target) > 2 or rank < _PLAIN or not rest):
                return sources[rest], targets[rest], rank < _PLAIN
        elif rank == 0 and len(sources) == len(targets) == 1:
            (i,), (j,) = sources.values(), targets.values()
            if i != j:
                return i, j, False
    for first, second in _SUFFIXES:
        for i, name in enumerate(words):
            stem = [word for word in name if word != first]
            other = [second if word == first else word for word in name]
            if (
                not "".join(stem).isdigit()
                and stem
                and first in name
                and other in words
                and not _NOT_NAMES & set(stem)
            ):
                return i, words.index(other), False
    for pair in _LETTERS:
        if keys[:2] == pair:
            return 0, 1, False
    return None


def _around(words: list[list[str]], word: str) -> dict[str, int]:
    """The columns that have a word in their name, by the rest of the name."""
    found: dict[str, int] = {}
    for i, name in enumerate(words):
        if name and name[0] in (f"{word}id", f"{word}node", f"{word}nodeid", f"{word}name"):
            name = [word, name[0][len(word) :], *name[1:]]
        rest = [other for other in name if other != word]
        if word in name and len(rest) < 4 and not _NOT_NAMES.intersection(rest):
            found.setdefault(" ".join(rest), i)
    return found


def first_of(keys: list[str], names: list[str] | tuple[str, ...], taken: set[int]) -> int | None:
    """The free column with the earliest of these names; failing that, with it as one word."""
    free = [(i, name) for i, name in enumerate(keys) if i not in taken]
    whole = (i for wanted in names for i, name in free if name == wanted)
    part = (i for wanted in names for i, name in free if wanted in name.split() and wanted[1:])
    return next(whole, next(part, None))
