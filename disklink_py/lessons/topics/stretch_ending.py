"""The steps that three lessons end in: a point drawing is stretched until its disks are clear."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache, partial

from ...constructions.factors import Factors, least_factors, lemma_factors
from ...geometry.metrics import stretched
from ...problem import Point, Problem
from ..findings import Findings
from ..palette import FOCUS_WASH
from ..panels import marks
from ..panels.checked import CHECKED_LEGEND, checked_panels, closest
from ..panels.graph import GraphPanel
from ..panels.viewport import window_around
from ..step import Frame, Knob, LegendKey, Settings, Step


class StretchEnding:
    """`promise` is a sentence on what the lesson's theorem guarantees."""

    def __init__(
        self,
        problem: Problem,
        points: Sequence[Point],
        promise: str,
        fills: Mapping[int, str] | None = None,
    ) -> None:
        self.problem, self.points, self.promise, self.fills = problem, points, promise, fills
        self.lemma = lemma_factors(points, problem.edges, problem.radius)
        self.least = least_factors(points, problem.edges, problem.radius)
        self.found = lru_cache(maxsize=32)(self._found)

    def steps(self, on_the_way: int = 0) -> list[Step]:
        """The disks, some factors that are not yet enough, the least ones and the lemma's."""
        stages = {"disks": (1, 1)}
        for i in range(1, on_the_way + 1):
            fx, fy = (1 + (factor - 1) * i // (on_the_way + 1) for factor in self.least)
            if (fx, fy) not in stages.values():
                stages[f"growing-{i}"] = fx, fy
        stages |= {"least": self.least, "result": self.lemma}
        return [Step(name, partial(self._frame, name, factors)) for name, factors in stages.items()]

    def spans(self) -> Frame:
        """The widest and the tallest edge, from which the lemma takes its factors."""
        pos, edges, names = dict(enumerate(self.points)), self.problem.edges, self.problem.names
        wide = max(edges, key=lambda e: abs(pos[e[0]][0] - pos[e[1]][0]))
        tall = max(edges, key=lambda e: abs(pos[e[0]][1] - pos[e[1]][1]))
        left, right = sorted(pos[v][0] for v in wide)
        low, high = sorted(pos[v][1] for v in tall)
        x_span, y_span = right - left, high - low
        *_, most_x, most_y = window_around(self.points)
        under = [marks.glow(pos, [wide, tall], (), FOCUS_WASH, "longest")]
        over = [
            marks.ruler((left, most_y), (right, most_y), f"X = {x_span}", (0, -24)),
            marks.ruler((most_x, low), (most_x, high), f"Y = {y_span}", (40, 0)),
        ]
        caption = (
            f"No edge is wider than X = {x_span} or taller than Y = {y_span}. The lemma multiplies "
            "every x by 2Y and every y by 2X. An edge of just these spans then runs at 45°, and "
            "the only grid points too close to it have one odd coordinate, while every vertex now "
            "has two even ones."
        )
        if not x_span * y_span:
            caption += " A factor of 0 is raised to 1."
        panel = GraphPanel(pos, edges, names, radius=0, reach=0, margin=55, under=under, over=over)
        legend = [LegendKey("band", FOCUS_WASH, "widest and tallest edge")]
        return Frame("The spans of the edges", caption, [panel], legend)

    def _found(self, factors: Factors) -> Findings:
        return Findings(dict(enumerate(stretched(self.points, factors))), self.problem.edges)

    def _frame(self, stage: str, usual: Factors, settings: Settings) -> Frame:
        knobs = [
            Knob.slider(axis, f"{axis} factor", own, settings, {"least": least, "lemma": lemma})
            for axis, own, least, lemma in zip("xy", usual, self.least, self.lemma, strict=True)
        ]
        factors = fx, fy = knobs[0].value, knobs[1].value
        if factors != usual:
            stage = {self.least: "least", self.lemma: "result"}.get(factors, "growing")
        found, names = self.found(factors), self.problem.names
        both = f"x by {fx:,} and y by {fy:,}"
        if stage == "disks":
            title = "Points become disks"
            caption = (
                f"Give each vertex a disk of diameter 1, and {found.verdict}. "
                f"{closest(found, names)} "
                + (
                    "Stretching moves the points apart, while the disks keep their size."
                    if found.cuts
                    else "This drawing needs no stretching, but the lemma cannot know that."
                )
            )
        elif stage == "least":
            title = "The least factors"
            caption = (
                f"Multiplying {both} is the cheapest stretch after which {found.verdict}: "
                f"{found.size} = {found.area:,} grid points. {closest(found, names)} "
                "DiskLink finds these factors by search; the paper has a formula."
            )
        elif stage == "result":
            title = "The lemma's factors"
            caption = (
                f"The lemma takes twice the greatest spans of the edges, and multiplies {both}. "
                f"Then {found.verdict}, on {found.size} grid points: "
                f"{found.area / self.found(self.least).area:,.1f} times the area that the least "
                f"factors take. {self.promise}"
            )
        else:
            title = "Stretching"
            caption = (
                f"Multiply {both}, and {found.verdict}. {closest(found, names)} Stretching never "
                "shortens a distance, so a disk that is clear stays clear as the factors grow."
            )
        panels = checked_panels(found, names, min(factors), self.fills)
        return Frame(title, caption, panels, CHECKED_LEGEND, knobs)
