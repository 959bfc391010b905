"""The statements of a state diagram.

To enter a composite state is to take its first transition, so its own vertex stands for the `[*]`
that its inner states start from.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ....errors import ReadError
from ....model.labels import Label, stacked, words_of
from ... import limits
from .diagram import Diagram, Link
from .labels import read_label, shown
from .scanner import Scanner

_NAME = r'(?:[^\s:;{}"<>%\[\]-]|(?<=\w)-(?=\w)|%(?!%))++'
_CLASS = r"(?:[ \t]*:::[ \t]*(?P<class>\w+(?:-\w+)*))?"
_STATE = re.compile(rf"[ \t]*(?P<id>\[\*\]|{_NAME}){_CLASS}")
_ARROW = re.compile(r"[ \t]*-->")
_TEXT = re.compile(
    r"[ \t]*:(?P<text>(?:[&#]#?\w{1,30};"
    r"|;(?![ \t]*+(?:\n|\Z|[\w\[*\]]+[ \t]*-->))|%(?!%)|[^\n;%])*+)"
)
_DECLARATION = re.compile(
    rf'(?i)state[ \t]+(?:"(?P<title>[^"]*)"\s*as\s+)?(?P<id>{_NAME}){_CLASS}'
    r'(?:[ \t]+as[ \t]+"(?P<alias>[^"]*)"|(?P<more>(?:[ \t]+\w+)++)(?=[ \t]*\{))?'
    r"[ \t]*(?P<joint>(?:<<|\[\[)(?:fork|join|choice)(?:>>|\]\]))?(?P<opens>\s*\{)?"
)
_NOTE = re.compile(
    r'(?i)note[ \t]+(?:"[^"]*"[^\n]*|(?P<side>left|right) of[ \t]+(?P<id>[^\s:]++)'
    r"(?:[ \t]*:(?P<line>[^\n]*)|(?P<block>[\s\S]*?)(?:(?P<closed>\bend note)|\Z)))"
)
_IGNORED = re.compile(r"(?i)hide empty description|scale[ \t]+\d+[ \t]+width|#[^\n]*")
_CLOSING = re.compile(r"\}")
_DIVIDER = re.compile(r"--+(?=\s)")
_TERMINAL = "[*]"


@dataclass
class _Composite:
    id: str
    line: int
    region: int = 1
    """Which of the parts that run side by side is being read. Each has an end of its own."""
    members: dict[str, int] = field(default_factory=dict)
    """Each with its region."""


class States:
    def __init__(self, scanner: Scanner, diagram: Diagram) -> None:
        self.scanner, self.diagram, self.builder = scanner, diagram, diagram.builder
        self.open: list[_Composite] = []
        self.descriptions: dict[str, list[Label]] = {}
        self.notes: list[re.Match[str]] = []

    @property
    def frame(self) -> str | None:
        return self.open[-1].id if self.open else None

    def statement(self) -> None:
        scanner, line = self.scanner, self.scanner.line
        if declaration := scanner.take(_DECLARATION):
            self.declare(declaration, line)
        elif note := scanner.take(_NOTE):
            if note["block"] is not None and not note["closed"]:
                raise ReadError('this note has no "end note"', line)
            self.notes.append(note)
        elif scanner.take(_CLOSING):
            if not self.open:
                raise ReadError('this "}" closes nothing', line)
            self.add_regions(self.open.pop())
        elif self.open and scanner.take(_DIVIDER):
            self.open[-1].region += 1
        elif not (scanner.take(_IGNORED) or self.diagram.common_statement(scanner, self.frame)):
            self.transition(line)

    def finish(self) -> None:
        if self.open:
            raise ReadError('this "{" is never closed', self.open[-1].line)
        for name, (first, *others) in self.descriptions.items():
            # The first of several descriptions is a heading, with a line below it.
            self.diagram.describe(name, stacked((first, stacked(others)), ruled=True))
            if name in self.diagram.titles:
                title = "\n".join(words_of(x, self.builder.omissions) for x in (first, *others))
                self.diagram.titles[name] = self.diagram.frames[name]["label"] = title
        self.add_notes()

    def add_notes(self) -> None:
        texts: dict[str, list[str]] = {}
        for note in self.notes:
            name = note["id"]
            if name not in self.builder.vertices:
                self.builder.left_out("some notes")
            elif text := shown(
                (note["line"] or note["block"] or "").replace("\n", "<br>"), self.builder
            ):
                texts.setdefault(name, []).append(text)
                self.builder.vertices[name].setdefault("note_side", note["side"].lower())
        for name, joined in texts.items():
            self.builder.vertex(name, note="\n\n".join(joined))

    def add_regions(self, composite: _Composite) -> None:
        """The parts of a state that run side by side are frames without a title."""
        for member, region in composite.members.items() if composite.region > 1 else ():
            name = self.diagram.parents[member] = f"{composite.id}: region {region}"
            self.diagram.frames[name] = {"dash": "dashed"}
            self.diagram.parents[name] = composite.id

    def declare(self, declaration: re.Match[str], line: int) -> None:
        name = self.add(declaration["id"] + (declaration["more"] or ""), declaration["class"])
        self.describe(name, declaration["title"] or declaration["alias"])
        if joint := declaration["joint"]:
            self.builder.vertex(
                name, look="point", form="choice" if "choice" in joint.lower() else "bar"
            )
        if declaration["opens"]:
            self.diagram.titles[name] = name
            self.diagram.frames.setdefault(name, {"label": name})
            self.open.append(_Composite(name, line))
            limits.check_depth(len(self.open), line)
        elif text := self.scanner.take(_TEXT):
            self.describe(name, text[1])

    def transition(self, line: int) -> None:
        """A transition, or a state with perhaps a description."""
        tail = self.state(is_end=False)
        head = self.state(is_end=True) if self.scanner.take(_ARROW) else None
        text = self.scanner.take(_TEXT)
        if head is None:
            self.describe(tail, text and text[1])
        else:
            label = read_label(text[1], self.builder) if text else {}
            self.diagram.add(Link(tail, head, line, 1, label, {}))

    def state(self, is_end: bool) -> str:
        found = self.scanner.take(_STATE)
        if found is None:
            raise self.scanner.fault("a state" if is_end else "a state or -->")
        if found["id"] != _TERMINAL:
            return self.add(found["id"], found["class"])
        if self.open and not is_end:
            return self.open[-1].id
        name = f"{_TERMINAL} {'end' if is_end else 'start'}"
        if self.open:
            name += f" {self.open[-1].region} of {self.open[-1].id}"
        self.add(name, found["class"])
        form, look = ("end", "double") if is_end else ("start", "point")
        return self.builder.vertex(name, label="", look=look, form=form)

    def add(self, name: str, style_class: str | None) -> str:
        self.builder.vertex(name, self.scanner.line)
        if style_class:
            self.diagram.classes[name].append(style_class)
        is_homeless = self.open and name not in self.diagram.parents
        if is_homeless and all(composite.id != name for composite in self.open):
            self.diagram.parents[name] = self.open[-1].id
            self.open[-1].members[name] = self.open[-1].region
        return name

    def describe(self, name: str, written: str | None) -> None:
        if written and (label := read_label(written, self.builder)).get("label"):
            self.descriptions.setdefault(name, []).append(label)
