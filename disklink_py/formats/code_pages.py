"""Guesses a Windows code page by how much the decoded words look like words."""

from __future__ import annotations

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class CodePage:
    """A single-byte page has alphabets, each as its frequent letters; a double-byte page has the
    range of codes where its frequent characters lie."""

    title: str
    alphabets: tuple[str, ...] = ()
    frequent: range = range(0)


CODE_PAGES = {
    "cp1252": CodePage(
        "Western European",
        ("éèêëàâçîïôùûüœ", "äöüßéëåæø", "áéíóúñüãõçâêôàèìòù", "áéíóúðþæö", "äöõüšž"),
    ),
    "cp1250": CodePage(
        "Central European", ("ąćęłńóśźż", "áčďéěíňóřšťúůýžľô", "áéíóöőúüű", "ăâîşţ", "čćđšž")
    ),
    "cp1254": CodePage("Turkish", ("çğıöşüİ",)),
    "cp1251": CodePage("Cyrillic", ("оеаинтсрвлкмдпуяыьгзбчйії",)),
    "cp1253": CodePage("Greek", ("αοιετσνηυρπκμλςάέίόήύωγδθ",)),
    "cp1255": CodePage("Hebrew", ("יוהלארתבמשנעםדחקפן",)),
    "cp1256": CodePage("Arabic", ("اليمونرتبةعدسفهكقأح",)),
    "cp932": CodePage("Japanese", frequent=range(0x829F, 0x9873)),
    "cp949": CodePage("Korean", frequent=range(0xB0A1, 0xC8FF)),
    "gbk": CodePage("Simplified Chinese", frequent=range(0xB0A1, 0xD7FA)),
    "cp950": CodePage("Traditional Chinese", frequent=range(0xA440, 0xC67F)),
}
_WORD = re.compile(r"[A-Za-z]*[^\0-\x7f](?:[A-Za-z]|[^\0-\x7f])*")
_PUNCTUATION = "–—‘’“”„…€°«»\xa0"


def likeliest_first(data: bytes) -> list[str]:
    """The pages that can decode the data. Ties keep the order of `CODE_PAGES`."""
    first_high = re.search(rb"[\x80-\xff]", data)
    start = max(0, first_high.start() - 20) if first_high else 0
    scores = {}
    for name in CODE_PAGES:
        try:
            text = data.decode(name)
        except (UnicodeDecodeError, LookupError):
            continue
        scores[name] = _score(_WORD.findall(text, start, start + 4000), name)
    return sorted(scores, key=lambda name: -scores[name])


def _score(words: list[str], name: str) -> float:
    """The share of the non-ASCII characters that are frequent letters in well-formed words."""
    page = CODE_PAGES[name]
    total = sum(not c.isascii() for word in words for c in word) or 1
    letters = [c for word in words if _well_formed(word) for c in word if not c.isascii()]
    if page.frequent:
        codes = [int.from_bytes(c.encode(name, "replace")) for c in letters]
        return 0.9 * sum(code in page.frequent for code in codes) / total
    known = [alphabet + alphabet.upper() + _PUNCTUATION for alphabet in page.alphabets]
    return max(sum(c in alphabet for c in letters) for alphabet in known) / total


def _well_formed(word: str) -> bool:
    """One script, a usual pattern of capitals, and in Latin script mostly plain letters."""
    letters = "".join(filter(str.isalpha, word))
    foreign = sum(ord(c) > 0x24F for c in letters)
    if foreign:
        cased = letters.lower() != letters.upper()
        usual = not cased or letters.istitle() or letters.isupper() or letters.islower()
        return (
            foreign == len(letters) > int(cased) and usual and not re.search("[ςםןץףך].", letters)
        )
    return len(letters) < 2 or sum(map(str.isascii, letters)) * 4 >= len(letters)
