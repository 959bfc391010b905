"""How deep a line of an outline lies, by its indent and its bullet, number or heading mark."""

from __future__ import annotations

import re
from string import ascii_lowercase
from typing import NamedTuple

from ....values import word_list
from ..rows.cells import uncommented
from ..rows.lines import Line

_ASCII_BRANCH = r"[|+`\\'][-_]++(?:>| |(?<=---))"
BRANCH = re.compile(f"[├└┣┗╰╠╚]|{_ASCII_BRANCH}")
_BULLET = "[•‣·–—→■-◿★☐✓✔❖➔-➾⁃\uf020-\uf0ff]|[*-]++|[+]|#++"
"""Word's bullets come in its symbol fonts' private characters."""
_LIKE_A_BULLET = "[o§Øüv]"
"""What those characters become where the fonts are missing."""
_COUNT = r"\d{1,4}(?:\.\d{1,4})*+[.)]?|\(?(?:\d{1,4}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)]"
_ITEM = re.compile(
    rf"(?:\[INFO\] )?(?P<margin>,++|(?:[ \t]++|[\u2500-\u257f]++[>▶]?|{_ASCII_BRANCH}|\|)*+)"
    rf"(?:(?P<marker>(?P<bullet>{_BULLET})|(?P<like>{_LIKE_A_BULLET})|(?P<count>{_COUNT}))"
    r"(?P<gap>[ \t]++)(?:\[[ xX]\] )?(?(count)(?=\S)))?"
)
_REMARK = re.compile(r"(?<! ) ++(?:\(\*\)|deduped|\[required: [^\]]*\])\Z")
"""What package managers put after a dependency's name."""
_ROMAN = ["", *word_list("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx")]
_LETTERS = ["", *ascii_lowercase]
_INITIALS = ("A.", "I.")
_TAB = 4


class Item(NamedTuple):
    """`depth` only orders the items: one lies below another if its depth is greater."""

    line: int
    depth: tuple[int, int, int]
    name: str
    marker: str


def margin(text: str) -> str:
    found = _ITEM.match(text)
    return found["margin"] if found else ""


def items_in(lines: list[Line], is_drawn: bool = False) -> list[Item]:
    """At one indent, a style of marker lies below those that came before it."""
    found = [(line, item) for line, text in lines if (item := _ITEM.match(text))]
    styles = _styles([item for _, item in found], is_drawn)
    ranks = {style: rank for rank, style in enumerate(dict.fromkeys(["", *styles]))}
    items = []
    for (line, item), style in zip(found, styles, strict=True):
        marker, start = (item["marker"], item.end()) if style else ("", item.end("margin"))
        name = uncommented(item.string[start:]).strip().rstrip(",:").strip()
        name = re.sub(r"\A\[([^\]]+)\]\(\S*\)\Z", r"\1", name)
        name = re.sub(r'\A(\*\*|["`])(.+)\1\Z', r"\2", _REMARK.sub("", name))
        column = start if is_drawn else len(item["margin"].expandtabs(_TAB))
        parts = re.sub(r"(?:\.0+)*\.?\Z", "", marker).split(".")
        level = len(parts) if marker and item["count"] else len(marker)
        if name:
            items.append(
                Item(line, (-1 if style == "#" else column, ranks[style], level), name, marker)
            )
    return items


def _styles(items: list[re.Match[str]], is_drawn: bool) -> list[str]:
    """The style of each line's marker, or nothing if that is rather the start of its name."""
    counts = ["" if is_drawn else item["count"] or "" for item in items]
    is_decimal = all(counts[1:]) and any(re.search(r"\.\d", count) for count in counts)
    is_decimal &= 2 * sum(bool(re.search(r"[^\W\d]", i.string)) for i in items) > len(items)
    has_bullets = any(item["bullet"] for item in items)
    styles, last, in_order = [], dict[str, str](), list[bool]()
    for item, count in zip(items, counts, strict=True):
        style, letters = "", count.strip("().")
        if bullet := item["bullet"]:
            style = "-" if bullet[0] in "-*+" else bullet[0]
        elif item["like"] and has_bullets and (item["like"] != "v" or item["gap"] != " "):
            style = item["like"]
        elif letters.isalpha():
            plain, roman = (count.replace(letters, k) for k in ("AI" if count.isupper() else "ai"))
            is_plain = _follows(letters, last.get(plain), _LETTERS) or letters.lower() not in _ROMAN
            style = plain if is_plain else roman
            if style in _INITIALS and item["gap"] == " " and (style in last or letters != style[0]):
                in_order.append(
                    _follows(letters, last.get(style), _LETTERS if is_plain else _ROMAN)
                )
            last[style] = letters
        elif count and (is_decimal or not count[-1].isdigit()):
            style = "1." if count[-1] != ")" else count.replace(letters, "1")
        styles.append(style)
    tabbed = any(item["gap"] == "\t" for item in items)
    # A capital with a stop is an initial, unless such markers count on from A or from I.
    are_counted = all(in_order) and (in_order or tabbed or {*styles} - {"", "-", *_INITIALS})
    return [style if are_counted or style not in _INITIALS else "" for style in styles]


def _follows(marker: str, before: str | None, series: list[str]) -> bool:
    """Whether a marker is the next in its series, or begins it anew."""
    pair = [(before or "").lower(), marker.lower()]
    return pair[1] == series[1] or any(series[i : i + 2] == pair for i in range(len(series)))
