"""What is left of a chain such as `a -> {b c} -> d` when some of its edges go or change."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby, product
from typing import NamedTuple

from ....formats.spans.script import Link, Mention, Operand, Statement
from ..contents import Looks

Fate = Callable[[int], Looks | None]
"""For the number of an edge: what changes in its looks, or None if it goes."""


class Side(NamedTuple):
    """Some of the vertices of an operand."""

    operand: Operand
    mentions: list[Mention]


class Piece(NamedTuple):
    """The edges of one link that share their fate."""

    tails: Side
    link: Link
    heads: Side
    looks: Looks


def numbers(statement: Statement) -> range:
    """Of its edges."""
    if not statement.links:
        return range(0)
    *_, tails, heads = statement.operands
    last = len(tails.mentions) * len(heads.mentions)
    return range(statement.links[0].first, statement.links[-1].first + last)


def chains(statement: Statement, fate: Fate, shares_looks: bool) -> list[list[Piece]]:
    """The edges that stay, in their order, in as few chains as that allows.

    With `shares_looks`, the language gives all the links of a chain the same looks.
    """
    found: list[list[Piece]] = []
    for piece in _pieces(statement, fate):
        last = found[-1][-1] if found else None
        if last and last.heads == piece.tails and (last.looks == piece.looks or not shares_looks):
            found[-1].append(piece)
        else:
            found.append([piece])
    return found


def _pieces(statement: Statement, fate: Fate) -> Iterator[Piece]:
    for link, left, right in zip(
        statement.links, statement.operands, statement.operands[1:], strict=False
    ):
        rows: dict[Mention, list[tuple[Mention, Looks]]] = {}
        for number, (tail, head) in enumerate(product(left.mentions, right.mentions), link.first):
            if (looks := fate(number)) is not None:
                rows.setdefault(tail, []).append((head, looks))
        for row, alike in groupby(rows, rows.__getitem__):
            tails = list(alike)
            runs = [
                (looks, [head for head, _ in run]) for looks, run in groupby(row, lambda e: e[1])
            ]
            for group in [tails] if len(runs) == 1 else [[tail] for tail in tails]:
                for looks, heads in runs:
                    yield Piece(Side(left, group), link, Side(right, heads), looks)
