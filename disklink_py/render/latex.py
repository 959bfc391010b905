"""Any text as LaTeX that pdflatex typesets literally, with no package and its default fonts."""

from __future__ import annotations

import unicodedata
from functools import cache

CHARACTER_MACRO = r"""% What the font lacks shows as its code. Use LuaLaTeX and a font that has it.
\providecommand\disklinkcode[1]{\scalebox{0.5}{\setlength\fboxsep{1pt}\fbox{\shortstack{#1}}}}%
\providecommand\disklinkchar[2]{\ifdefined\Umathchar\iffontchar\font`#2 #2\else\disklinkcode{#1}\fi
  \else\ifcsname u8:\detokenize{#2}\endcsname #2\else\disklinkcode{#1}\fi\fi}%"""
"""Other scripts show as themselves where the engine or the preamble knows them. Elsewhere each
character is a box with its code point, as in a browser that lacks the font."""

_MATH = """
    ×times ·cdot ±pm ÷div ≤leq ≥geq ≠neq ≈approx ∞infty →rightarrow ←leftarrow ↔leftrightarrow
    ⇒Rightarrow ∈in ∅emptyset ∪cup ∩cap ⊂subset ⊆subseteq ¬neg ∧wedge ∨vee ⊥bot ⊤top ℓell •bullet
    ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor √surd ′prime αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta
    θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi χchi
    ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
"""
"""Each character, followed by the name of its command in math mode."""
_SYMBOLS = {
    "\\": r"\textbackslash{}",
    "~": r"\ensuremath{\sim}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "$": r"{\char36}",
    "`": "{`}",
    "'": "'{}",
    "-": "-{}",
    ",": ",{}",
    "[": "{[}",
    "]": "{]}",
    "–": "--{}",
    "—": "---{}",
    "‘": "{`}",
    "’": "'{}",
    "“": "{``}",
    "”": "''{}",
    "¡": "{!`}",
    "¿": "{?`}",
    "…": r"\dots{}",
    "°": r"\ensuremath{^\circ}",
    "−": r"\ensuremath{-}",
    **{character: "\\" + character for character in "#%&_{}"},
    **{
        character: f"\\{name}{{}}"
        for character, name in zip(
            "ßæÆœŒøØłŁı", ("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i"), strict=True
        )
    },
    **{pair[0]: rf"\ensuremath{{\{pair[1:]}}}" for pair in _MATH.split()},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧοĐđÐ", "ABEZHIKMNOPTXoDdD", strict=True)),
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
_MATH_ACCENTS = {"\u0300": "grave", "\u0301": "acute", "\u0308": "ddot", "\u0342": "tilde"}


def escaped(text: str) -> str:
    """LaTeX source for a line of plain text."""
    return "".join(map(_character, unicodedata.normalize("NFC", text)))


@cache
def _character(character: str) -> str:
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    if " " <= character <= "~":
        return character
    category = unicodedata.category(character)
    if category in ("Cf", "Mn", "Me") or character.isspace():
        return " " if character.isspace() else ""

    decomposed = unicodedata.normalize("NFD", character)
    base, marks = decomposed[0], decomposed[1:]
    if marks and category[0] == "L" and (base.isascii() or base in _SYMBOLS):
        source = r"\i" if base == "i" and marks[-1] not in "\u0323\u0327" else _character(base)
        for mark in marks:
            if source.startswith(r"\ensuremath"):
                if mark in _MATH_ACCENTS:  # A text accent would stand beside a Greek letter.
                    source = rf"\ensuremath{{\{_MATH_ACCENTS[mark]}{{{source}}}}}"
            elif mark in _ACCENTS:
                source = f"\\{_ACCENTS[mark]}{{{source}}}"
        return "{" + source + "}"

    plain = unicodedata.normalize("NFKC", character)
    if plain != character:
        kind = unicodedata.decomposition(character).split()[0]
        command = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}.get(kind, "")
        return f"{command}{{{escaped(plain)}}}"

    code = f"{ord(character):04X}"
    stacked = rf"{code[:-2]}\\{code[-2:]}"
    # LaTeX knows some Latin letters and signs that its default fonts lack, and stops on them.
    if (
        category[0] == "L"
        and ord(character) >= 0x370
        and "LATIN" not in unicodedata.name(character, "")
    ):
        return rf"\disklinkchar{{{stacked}}}{{{character}}}"
    return rf"\disklinkcode{{{stacked}}}"
