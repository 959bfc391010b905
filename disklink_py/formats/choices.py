"""What a reader decided where the input has two readings, and how a caller overrules it."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeAlias, TypedDict

from ..errors import OptionError
from .inputs import input_named

Value: TypeAlias = bool | int | str

UNITS = ("grid", "pixels")


class Alternative(TypedDict):
    """Another value for the option, with wording that fits on a button."""

    value: Value
    wording: str


class Choice(TypedDict):
    """A decision as plain data. `option` is a keyword of `parse`; `note` is among the notes."""

    option: str
    value: Value
    note: str
    alternatives: list[Alternative]


@dataclass(frozen=True)
class Overrides:
    """The caller's own answers. None leaves the decision to the reader."""

    format: str | None = None
    count_line: bool | None = None
    header: bool | None = None
    matrix: bool | None = None
    index: int | None = None
    directed: bool | None = None
    units: str | None = None
    columns: tuple[str | int, ...] | None = None

    @classmethod
    def of(cls, **reading: Any) -> Overrides:
        """From the keywords of `parse`, which are checked. `encoding` is none of a reader's."""
        given = cls(**{field.name: reading.get(field.name) for field in fields(cls)})
        format, header, index, units = given.format, given.header, given.index, given.units
        named = None if format in (None, "auto") else input_named(format or "").name
        if index is not None and (not isinstance(index, int) or index < 1):
            raise OptionError(f"the index counts graphs from 1, so it cannot be {index!r}")
        if units not in (None, *UNITS):
            raise OptionError(f"the units are {' or '.join(UNITS)}, not {units!r}")
        chosen = None if given.columns is None else _columns(given.columns)
        if header is None and not all(str(column).isdigit() for column in chosen or ()):
            header = True
        return replace(given, format=named, header=header, columns=chosen)


def _columns(given: object) -> tuple[str | int, ...]:
    if isinstance(given, str):
        given = [
            name.strip()
            for row in csv.reader(given.splitlines(), skipinitialspace=True)
            for name in row
        ]
    is_listed = isinstance(given, Sequence) and all(type(name) in (str, int) for name in given)
    if not (isinstance(given, Sequence) and is_listed and len(given) in (2, 3)):
        raise OptionError(f"the columns are a start, an end and perhaps a value, not {given!r}")
    return tuple(given)


def choice(option: str, value: Value, note: str, others: dict[Value, str]) -> Choice:
    """A decision, with the other values and their wordings."""
    alternatives = [Alternative(value=other, wording=text) for other, text in others.items()]
    return Choice(option=option, value=value, note=note, alternatives=alternatives)
