"""What a lesson is made of: steps, each of which makes its frame when it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Protocol, TypeAlias

from ..render.scene import Box, Layer

Settings: TypeAlias = Mapping[str, int]
"""Where the user has put a frame's knobs, by name. They may come from a link."""


class Panel(Protocol):
    """A picture that can fill a box of any size."""

    @property
    def heading(self) -> str: ...

    @property
    def share(self) -> float:
        """How much room it wants beside another panel."""

    @property
    def zooms(self) -> bool:
        """Whether a larger box would show more of it."""

    def layers(self, box: Box) -> list[Layer]: ...


class LegendKey(NamedTuple):
    """An entry of the legend."""

    kind: Literal["line", "dashed", "band", "dot"]
    color: str
    text: str


@dataclass(frozen=True)
class Knob:
    """A slider over `stops`, or a switch if there are none."""

    name: str
    label: str
    value: int
    stops: Sequence[int] = ()
    marks: Mapping[str, int] = field(default_factory=dict)
    lasting: bool = False
    """Whether its setting outlasts the step. Otherwise each step has its own value."""
    names: Sequence[str] = ()
    """What each stop is called, if not by its number."""

    def turned(self, settings: Settings) -> Knob:
        """The slider at the stop nearest to its setting, if it has one."""
        wanted = settings.get(self.name, self.value)
        return replace(self, value=min(self.stops, key=lambda stop: abs(stop - wanted)))

    @classmethod
    def slider(
        cls, name: str, label: str, usual: int, settings: Settings, marks: Mapping[str, int]
    ) -> Knob:
        """From 1 to a little past the marks, in strides that grow so that small values get room."""
        most = max(usual, *marks.values())
        most += max(2, most // 4)
        value = min(max(settings.get(name, usual), 1), most)
        stops = [1]
        while stops[-1] < most:
            stops.append(min(most, stops[-1] + max(1, stops[-1] // 12)))
        short = (mark - 1 for mark in marks.values() if mark > 1)
        return cls(
            name, label, value, sorted({*stops, usual, value, *marks.values(), *short}), marks
        )


@dataclass(frozen=True)
class Frame:
    """One slide. Its first panel is the main one."""

    title: str
    caption: str
    panels: Sequence[Panel]
    legend: Sequence[LegendKey] = ()
    knobs: Sequence[Knob] = ()
    theorem: str = ""
    """What its lesson proves."""


@dataclass(frozen=True)
class Step:
    """Links and file names hold `name`, so it must stay the same in later releases."""

    name: str
    frame: Callable[[Settings], Frame]
