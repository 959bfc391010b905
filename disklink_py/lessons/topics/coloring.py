"""The corollary on colourable graphs: classes, Wood's columns and a stretch."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...constructions.coloring import wood_columns
from ...constructions.polygon import Polygon
from ...problem import Problem
from ..palette import CLASSES
from ..panels.graph import GraphPanel
from ..panels.viewport import GridSpot
from ..step import Frame, Settings, Step
from ..words import listed
from .stretch_ending import StretchEnding


def steps(problem: Problem) -> list[Step]:
    lesson = _Coloring(problem)
    promise = "With k colours, any graph fits in O(kn) × O(kn)."
    return [
        Step("classes", lesson.classes),
        Step("columns", lesson.columns),
        Step("parabola", lesson.parabola),
        *StretchEnding(problem, lesson.plan.points, promise, lesson.fills).steps(),
    ]


class _Coloring:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.plan = problem, wood_columns(problem)
        self.k = len(self.plan.classes)
        self.fills = {
            v: CLASSES[i % len(CLASSES)] for i, part in enumerate(self.plan.classes) for v in part
        }

    def classes(self, _: Settings) -> Frame:
        n = self.problem.n
        around = (v for part in self.plan.classes for v in part)
        pos = dict(zip(around, Polygon(n).unrounded(n), strict=True))
        caption = (
            "Colour the vertices so that the two ends of each edge differ. Here that took "
            f"k = {self.k} colours, with classes of {listed(map(len, self.plan.classes), 8)} "
            "vertices. Any such colouring works, and fewer colours promise a smaller grid."
        )
        if self.k > len(CLASSES):
            caption += f" The picture repeats its {len(CLASSES)} hues."
        panel = replace(self._panel(pos), grid=False, uniform=True, reach=min(2, n / 4))
        return Frame("Colour classes", caption, [panel])

    def columns(self, _: Settings) -> Frame:
        columns = self.plan.columns
        pos = {v: (i, j) for i, column in enumerate(columns) for j, v in enumerate(column)}
        split = "no class needs splitting"
        if len(columns) > self.k:
            split = f"splitting larger classes gives {len(columns)} columns, and never over 2k"
        caption = (
            "Give each class a column of its own, so that no edge runs within a column. A column "
            f"takes up to ⌈n/k⌉ = {-(-self.problem.n // self.k)} vertices; {split}. But an edge "
            "that passes a column may still hit one of its vertices."
        )
        return Frame("A column for each class", caption, [self._panel(pos)])

    def parabola(self, _: Settings) -> Frame:
        p, count = self.plan.prime, len(self.plan.columns)
        caption = (
            f"The least prime that is at least {count} is p = {p}. Put vertex j of column i at the "
            f"height {p}j + (i² mod {p}). Modulo {p} each column is then one point of a parabola, "
            "and no line meets three of those. So no vertex lies on an edge. This placement is "
            "Wood's. Here x and y are not to the same scale."
        )
        panel = self._panel(dict(enumerate(self.plan.points)))
        return Frame(f"Heights modulo {p}", caption, [replace(panel, reach=0.2 * p)])

    def _panel(self, pos: Mapping[int, GridSpot]) -> GraphPanel:
        edges, names = self.problem.edges, self.problem.names
        return GraphPanel(pos, edges, names, radius=0, reach=0.3, uniform=False, fills=self.fills)
