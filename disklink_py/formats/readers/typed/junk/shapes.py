"""What prose and code look like, in a line, in a name, and in the words after two names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ....values import word_list


class Leeway(NamedTuple):
    """What a name may be if no other row has it: how long, a phrase in lower case, a sentence."""

    words: int
    phrases: bool = False
    sentences: bool = False


NAMES = Leeway(6)
HEADINGS = Leeway(10, phrases=True)
STEPS = Leeway(14, phrases=True, sentences=True)
"""Between arrows or in a sheet's cells, which are a mark of a list in themselves."""

PROSE, CODE, MARKS = "running text", "program code or markup", "brackets or drawn lines"

_UNPARTED = "names with spaces, which need quotes or commas between them"
_LONGEST_LABEL = 5
"""Words after two names, where only spaces part them."""
_LONGEST_STATEMENT = 500
_SMALL_WORDS = frozenset(
    word_list(
        """the an is are was were be been of and or to in on for with that this these it its not
        as by at from if we you they has have can will which when but so than then der die das
        und ist ein eine le les et est une el los las que es il che и в не на"""
    )
)
_STATEMENTS = (
    r"""import\s+(?:[\w.]+(?:\s+as\s|\s*;|,\s|\s+from\s)|[{*"'(])|from\s+\S+\s+import\s""",
    r"(?:(?:async|export|default) )*+(?:def|function\*?|class|fn|func) [\w ]*+(?:[({]|:\s*\Z)",
    r"(?:if|elif|for|while|with|except|switch|catch)\b.*(?::\s*\Z|\)\s*[{;]|\(.*;\s*\Z)",
    r"(?:else|try|finally)\s*[:{]\s*\Z|(?:assert|raise|return|throw|await|yield) (?!-).*[(=;]",
    r"(?:SELECT .* FROM|INSERT INTO|CREATE TABLE) ",
    # A docstring, a comment, a decorator or markup.
    r'r?"{3}(?:[^"].*"{3}|[^"]*)\s*\Z|/\*[*\s]|@[\w.]+\(|@import\s|\[\w+\]: http',
    r"""</\w+>\s*\Z|<\w+ [^<>]*=["']""",
    # The start of a block, or a line of a style sheet.
    r"(?:.*(?:\)|=>)\s*|[^=:,\[({]++)\{\s*\Z",
    r"(?<= )[a-z-]{3,}+: [^;:]*(?:[#(%]|\d[a-z]|\b0)[^;:]*;\s*\Z",
    # An assignment that is no data, or a declaration.
    r"_(?!edge|graph|adj)\w+ = "
    r'|(?:const |let |var )?[\w.]+ = (?:r?"{3}|[\w.]*\((?<!array\()\s*\Z)',
    r"""(?:self|this)\.\w+ [-+]?= [^\[{]|(?:const|let|var) \w+ = *["'`]""",
    r"\w+ = .* for \w.* in |(?<= {4})[a-z_]{3,}+(?:: [A-Z]\w+|(?<!edge)(?<!node)\([a-z]\w+\))\Z",
    r"\w+: (?:(?:int|str|float|bool|bytes|Any)\b|(?:list|dict|set|tuple)\[|[A-Z]\w\w+ = )",
)
_STATEMENT = re.compile(rf"\s*+(?:{'|'.join(_STATEMENTS)})")
_SLANTS = re.compile(r"[\s/|_]*\\[\s/\\|_]*")
"""The edges of a tree that is drawn in characters."""
_KEYWORDS = frozenset(word_list("import export return assert raise throw yield await del using $"))
_PROGRAMS = frozenset(word_list("pip pip3 npm npx python python3 git cd sudo const let var"))
_ONLY_MARKS = re.compile(r"""[\[\](){}=|;,:`'"\\\s]+|[|+`\\]-+|[-+*/|&!]=|[#*]{2,}|[─-╿].*""")
_CODE_MARKS = re.compile(
    r"""`|\s(?:[-+*/|:!=<>]?=|===|=>|&&|\|\|)(?:\s|\Z)|\w=["'\[{(]|\]\(|\*\*\w|[(\[]["']"""
    r"|\A(?:self|this)\.\w|\A--?[a-z][\w-]+|\A[a-z_.]+: \w|[\w)\]][:;{]\Z|\A\w\w+=\S"
)
_EXPRESSION = re.compile(r"[a-z]\.[a-z_]|\s[*+/%]\s|\A\*|\s(?:for|if|in|or|and)\s")
_STOP = re.compile(r"""[^\W\d_]{2}["')]?[.!?:]\Z""")
_LONGEST_ABBREVIATION = len("Prof.")
_UNSPACED = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
"""Scripts without spaces, in which a word has about two characters."""


def small_words(words: Iterable[str]) -> int:
    """How many different articles, prepositions and the like are among the words."""
    return len(_SMALL_WORDS.intersection(map(str.lower, words)))


def of_line(line: str) -> str | None:
    """What a line is, if no list could have it."""
    start = line[:_LONGEST_STATEMENT]
    return CODE if _STATEMENT.match(start) else MARKS if _SLANTS.fullmatch(start) else None


def is_command(words: list[str]) -> bool:
    """Whether the words go 'import os' or 'pip install x'."""
    return words[0] in _KEYWORDS or (words[0] in _PROGRAMS and any(map(str.isalpha, words[2:3])))


def is_expression(name: str) -> bool:
    """Whether a bare name in data is rather a piece of a program."""
    return bool(of_name(name, False, STEPS) or _EXPRESSION.search(name))


def are_words(words: list[str]) -> bool:
    """Whether what passes for several names is a sentence."""
    return len(words) > 1 and (_has_stop(words) or not _SMALL_WORDS.isdisjoint(words))


def _has_stop(words: list[str]) -> bool:
    """Whether a sentence ends among the words, and not just an abbreviation."""
    stops = (word for word in words if _STOP.search(word))
    return any(word[0].islower() or len(word) > _LONGEST_ABBREVIATION for word in stops)


def of_name(name: str, is_known: bool, leeway: Leeway) -> str | None:
    """What a name looks like, if not like a name. `is_known` if its row ties in with others."""
    if name.isalnum() and name.isascii():
        return None
    if _ONLY_MARKS.fullmatch(name) and not (is_known and name in ("{}", "[]", "()")):
        return CODE if "=" in name else MARKS
    if sum(map(name.count, "([{")) != sum(map(name.count, ")]}")):
        return CODE
    if is_known:
        return None
    words = name.split()
    size = len(words) + len(_UNSPACED.findall(name)) // 2
    is_sentence = not leeway.sentences and size > 2 and _has_stop(words)
    is_phrase = not leeway.phrases and size > 2 and name[0].islower() and are_words(words)
    if size > leeway.words or is_sentence or is_phrase or "。" in name:
        return CODE if re.search(r"[=;{}]|\w\(", name) else PROSE
    return CODE if _CODE_MARKS.search(name) else None


def of_words(row: list[str], is_known: bool) -> str | None:
    """What a line looks like, if not like two names and then a weight or a label."""
    if is_command(row):
        return CODE
    names, rest = row[:2], row[2:]
    if not rest or all(len(name) == 1 or name[-1:].isdigit() for name in names):
        return None
    words = [word for word in rest if word[:1].isalpha() and "=" not in word and " " not in word]
    if len(words) > _LONGEST_LABEL:
        return PROSE
    if is_known:
        return None
    if _CODE_MARKS.search(" ".join(["", *rest])) and not rest[0].startswith("{"):
        return CODE
    is_sentence = words and (_has_stop(rest) or not _SMALL_WORDS.isdisjoint(names))
    if len(words) > 1 and all(map(str.istitle, row)):
        return _UNPARTED
    return PROSE if len(words) > 1 or is_sentence else None
