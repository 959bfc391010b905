"""Text that is bold, italic or aligned in parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple


class Manner(NamedTuple):
    style: str = ""
    """Has "b" for bold and "i" for italic."""
    align: str = ""
    """Its line keeps to the "left" or the "right", or else is centred."""


class Styled(str):
    """A string that knows how it is set, so it passes wherever plain text does.

    Spaces have no manner of their own, so wrapping and trimming leave the others in step.
    """

    manners: Sequence[Manner]
    """One for each character that is no space. Those past the last are plain."""

    @classmethod
    def of(cls, text: str, manners: Sequence[Manner]) -> Styled:
        styled = cls(text)
        styled.manners = manners
        return styled

    @classmethod
    def bold(cls, text: str) -> Styled:
        return cls.of(text, [Manner("b")] * ink_count(text))

    @classmethod
    def of_lines(cls, lines: Iterable[Mapping[str, Any]]) -> Styled:
        """From the lines of one of the model's cells."""
        texts, manners = [], []
        for line in lines:
            texts.append("".join(text for text, _ in line["runs"]))
            for text, style in line["runs"]:
                manners += [Manner(style, line.get("align", ""))] * ink_count(text)
        return cls.of("\n".join(texts), manners)


def ink_count(text: str) -> int:
    """How many characters are not spaces."""
    return sum(map(len, text.split()))


def align_of(line: str) -> str:
    return line.manners[0].align if isinstance(line, Styled) and line.manners else ""


def set_like(text: str, other: str) -> str:
    """The text in the manners of another that has the same characters, spaces aside."""
    return Styled.of(text, other.manners) if isinstance(other, Styled) else text


def stretches_of(line: str) -> Iterator[tuple[str, str]]:
    """The parts of a line, each with its style. A space goes with what comes before it."""
    if not isinstance(line, Styled):
        yield line, ""
        return
    manners, style = iter(line.manners), ""
    styled = [(c, style := style if c.isspace() else next(manners, Manner()).style) for c in line]
    for shared, characters in groupby(styled, lambda pair: pair[1]):
        yield "".join(c for c, _ in characters), shared
