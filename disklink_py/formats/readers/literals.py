"""Data in brackets, however it is spelled: JSON, Python, JavaScript, MATLAB or set notation.

Numbers stay text, since they are names as often as not. Nothing is ever evaluated.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from ...errors import ReadError
from ..limits import MAX_DEPTH, check_depth
from ..values import last_line, quoted

_STRING = r'"(?:[^"\\\n]|\\.)*+"'
_TOKEN = re.compile(
    r"(?P<newline>\n)|(?P<skip>[^\S\n]+|(?:#|//)[^\n]*|/\*(?s:.*?)\*/|\.(?=\s|\Z))"
    rf"|(?P<string>{_STRING}|'(?:[^'\\\n]|\\.)*+'|“[^”\n]*”)"
    r"|(?P<open>\\?[\[({⟨])|(?P<close>\\?[\])}⟩])|(?P<mark>[,;:]|=>?)"
    r"""|(?P<bare>[^\s\[\](){}⟨⟩,;:="'](?:[^\s\[\](){}⟨⟩,;:=\\]|\\(?![{}])|[^\S\n]++(?=[^\s\[\](){}⟨⟩,;:="'#/\\]))*+)"""
    r"|(?P<stray>.)"
)
_CLOSERS = {"[": "]", "(": ")", "{": "}", "⟨": "⟩"}
_CONSTANTS = {
    "true": True,
    "True": True,
    "false": False,
    "False": False,
    "null": None,
    "None": None,
}
_LINK = re.compile(r"--|->|<-|[→↔—]|\s[-–]\s")
_BOILERPLATE = re.compile(r"^(?:import|from) .*|^\w+\s*=\s*[\w.]*Graph\(\)", re.M)


class Items(list[Any]):
    """A list, tuple or set that knows its line and its opening bracket."""

    line: int | None = None
    bracket = ""


class Fields(dict[str, Any]):
    """A dictionary that knows its line, and whether it is the text's own assignments."""

    line: int | None = None
    assigned = False


class Compound(str):
    """A tuple that serves as a name."""

    parts: list[Any]


class _Bare(str):
    """Text that had no quotes, and so may be several words."""


def line_of(value: object) -> int | None:
    return value.line if isinstance(value, (Items, Fields)) else None


def plain_number(text: str) -> str:
    """1.0 as 1, since they are one value in data, and so one vertex."""
    whole, point, rest = text.partition(".")
    return whole if point and not rest.strip("0") and whole.lstrip("-").isdigit() else text


def name_of(value: Any, line: int | None) -> str:
    """A value as a vertex's name. A flat tuple is named as Python prints it."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, list) and value and all(isinstance(part, str) for part in value):
        bracket = value.bracket if isinstance(value, Items) and value.bracket else "("
        return bracket + ", ".join(value) + _CLOSERS[bracket]
    if isinstance(value, bool):
        return str(value)
    what = "nothing" if value is None else "a nested structure"
    raise ReadError(f"expected a vertex's name, found {what}", line_of(value) or line)


def strict_json(text: str, **options: Any) -> Any:
    """JSON by the standard library, which is quick but recursive, so the depth is tested first."""
    may_be_deep = text.count("[") + text.count("{") > MAX_DEPTH
    brackets = re.sub(r"[^\[\]{}\n]+", "", re.sub(_STRING, "", text)) if may_be_deep else ""
    steps = {"[": 1, "{": 1, "]": -1, "}": -1, "\n": 0}
    if max(accumulate(map(steps.__getitem__, brackets)), default=0) > MAX_DEPTH:
        at = next(
            i for i, d in enumerate(accumulate(map(steps.__getitem__, brackets))) if d > MAX_DEPTH
        )
        check_depth(MAX_DEPTH + 1, brackets.count("\n", 0, at) + 1)
    try:
        return json.loads(text, **options)
    except json.JSONDecodeError as error:
        raise ReadError(f"the JSON is not valid: {error.msg}", error.lineno) from None
    except ValueError:
        raise ReadError("the JSON has a number with too many digits") from None


@dataclass
class _Group:
    """An open bracket: its values so far, each with the mark that stood before it."""

    bracket: str
    line: int
    call: str = ""
    values: list[Any] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    mark: str = ""

    def add(self, value: Any) -> None:
        self.values.append(value)
        self.marks.append(self.mark)
        self.mark = ""


def parse(text: str) -> Any:
    """The data in the text. Several values in a row are a list, and assignments a dictionary."""
    stack, line, bare_end = [_Group("", 1)], 1, -1
    for token in _TOKEN.finditer(_BOILERPLATE.sub("", text)):
        kind, found, group = token.lastgroup, token[0], stack[-1]
        if kind == "skip" and len(found) == 1:
            continue
        if kind == "bare":
            is_constant = found in _CONSTANTS
            bare = plain_number(found) if "." in found else found
            group.add(_CONSTANTS[found] if is_constant else _Bare(bare))
            is_call = not (is_constant or (not found.isalnum() and _LINK.search(found)))
            bare_end = token.end() if is_call else -1
        elif kind == "mark":
            group.mark = ":" if found == "=>" else found
        elif kind == "string":
            group.add(_unquoted(found))
        elif kind == "open":
            check_depth(len(stack), line)
            call = ""
            if bare_end == token.start():
                call, group.mark = group.values.pop(), group.marks.pop()
            stack.append(_Group(found[-1], line, call.rpartition(".")[2]))
        elif kind == "close":
            _check_closes(group, found, line)
            stack.pop()
            for value in _called(group.call, _value(group)):
                stack[-1].add(value)
        elif kind == "stray":
            raise ReadError(f"the quote {found} is never closed", line)
        elif "\n" in found:
            line += found.count("\n")
            group.mark = group.mark or "\n"
    if len(stack) > 1:
        opened = f"the {quoted(stack[-1].bracket)} on line {stack[-1].line}"
        raise ReadError(f"the text ends before {opened} is closed", last_line(text))
    top = _value(stack[0])
    return top[0] if isinstance(top, list) and len(top) == 1 else top


def _check_closes(group: _Group, closer: str, line: int) -> None:
    if _CLOSERS.get(group.bracket) != closer[-1]:
        what = f"the {quoted(group.bracket)} on line {group.line}" if group.bracket else "anything"
        raise ReadError(f"this {quoted(closer)} does not close {what}", line)


def _unquoted(string: str) -> str:
    body = string[1:-1]
    if "\\" not in body:
        return body
    try:
        return str(json.loads(f'"{body}"'))
    except ValueError:
        return re.sub(r"""\\(['"\\])""", r"\1", body)


def _items(values: list[Any], group: _Group) -> Items:
    items = Items(values)
    items.line, items.bracket = group.line, group.bracket
    return items


def _called(call: str, value: Any) -> Iterator[Any]:
    """What a call such as array(…) or G.add_edge(…) stands for."""
    if call and isinstance(value, Items) and value:
        if call.startswith("add_nodes"):
            yield from ([name] for name in value[0]) if isinstance(value[0], list) else [value]
            return
        if call.startswith("add_node"):
            yield [value[0], *(fields for fields in value[1:] if isinstance(fields, dict))]
            return
        if call.endswith(("edges_from", "edgelist")) and isinstance(value[0], list):
            yield from value[0]
            return
        if call == "defaultdict":
            value = value[-1]
        elif len(value) == 1 or (
            len(value) == 2 and isinstance(value[1], dict) and "dtype" in value[1]
        ):
            value = value[0]
    yield value


def _value(group: _Group) -> Any:
    marks = set(group.marks)
    if group.mark in (":", "=") and group.bracket:
        raise ReadError("a value is missing after a key", group.line)
    if ":" in marks or "=" in marks:
        return _keyed(group)
    if "," in marks and ";" not in marks and "" not in group.marks[1:]:
        return _items(group.values, group)
    rows: list[list[Any]] = [[]]
    for value, mark in _relinked(group):
        if mark == ";" or (mark == "\n" and "," not in marks):
            rows.append([])
        several = type(value) is _Bare and "," not in marks and not _LINK.search(value)
        rows[-1] += value.split() if several else [value]
    rows = [row for row in rows if row]
    flat = [value for row in rows for value in row]
    # Rows as in MATLAB's [0 1; 1 0], unless it is one long row that was wrapped.
    even = len(rows) > 1 and len(rows[0]) > 1 and (";" in marks or len(rows[0]) == len(rows[-1]))
    if even and all(isinstance(value, str) and not _LINK.search(value) for value in flat):
        return _items([_items(row, group) for row in rows], group)
    return _items(flat, group)


def _relinked(group: _Group) -> list[tuple[Any, str]]:
    """The values and their marks, with "a" -> "b" put together again as one text."""
    entries: list[tuple[Any, str]] = []
    for value, mark in zip(group.values, group.marks, strict=True):
        before = entries[-1][0] if entries and not mark else None
        if type(value) is _Bare and value[0] in "-<→↔" and _LINK.match(value) and before:
            entries[-1] = (_Bare(f'"{name_of(before, group.line)}" {value}'), entries[-1][1])
        elif type(before) is _Bare and before[-1] in "->→↔":
            entries[-1] = (_Bare(f'{before} "{name_of(value, group.line)}"'), entries[-1][1])
        else:
            entries.append((value, mark))
    return entries


def _keyed(group: _Group) -> Any:
    """A dictionary. Values after a key's own extend it; values before any key come first."""
    leading: list[Any] = []
    collected: dict[str, list[Any]] = {}
    current = leading
    for value, following in zip(group.values, [*group.marks[1:], ""], strict=True):
        if following not in (":", "="):
            current.append(value)
            continue
        key = name_of(value, group.line)
        if isinstance(value, list):
            key = Compound(key)
            key.parts = value
        elif type(value) is _Bare and following == "=":
            key = key.split()[-1]  # const edges = …
        current = collected.setdefault(key, [])
    # After '0: (1, 4) (2, 5)', the line '1: (2, 1)' has a list of one too.
    in_runs = "=" not in group.marks and any(
        len(values) > 1 and isinstance(values[0], list) for values in collected.values()
    )
    fields = Fields(
        (key, _items(values, group) if len(values) != 1 or in_runs else values[0])
        for key, values in collected.items()
    )
    fields.line, fields.assigned = group.line, not group.bracket and "=" in group.marks
    return (
        _items([*leading, fields], group)
        if any(leading[1:]) or (leading and not fields.assigned)
        else fields
    )
