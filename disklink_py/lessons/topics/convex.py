"""The convex theorem: a regular polygon, rounded to the grid, at any radius."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache, partial
from math import dist

from ...constructions.convex import circular_order
from ...constructions.polygon import Polygon
from ...geometry.metrics import at_origin
from ...geometry.predicates import orientation
from ...graphs.orders import ranks
from ...problem import Problem
from ...render.scene import Paint
from ..findings import Findings, Gap, rounded_down
from ..palette import FOCUS_WASH, MUTED
from ..panels import marks
from ..panels.checked import CHECKED_LEGEND, checked_panels, closest
from ..panels.close_up import CloseUp, nearest_on
from ..panels.graph import GraphPanel
from ..panels.viewport import GridSpot, Window
from ..step import Frame, Knob, LegendKey, Settings, Step
from ..words import quoted


def steps(problem: Problem) -> list[Step]:
    lesson = _Convex(problem)
    small = max(1, 2 * lesson.least // 3)
    return [
        Step("polygon", partial(lesson.regular, small, guessing=True)),
        Step("rounding", partial(lesson.rounded, small, guessing=True)),
        *([Step("least", partial(lesson.rounded, lesson.least))] * (small < lesson.least)),
        Step("claim", partial(lesson.regular, lesson.textbook)),
        Step("result", partial(lesson.rounded, lesson.textbook)),
    ]


class _Convex:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.polygon = problem, Polygon(problem.n)
        self.order = circular_order(problem)
        self.rank = ranks(self.order)
        chords = [(self.rank[u], self.rank[v]) for u, v in problem.edges]
        self.least = self.polygon.least_radius(chords, problem.radius)
        self.textbook = self.polygon.textbook_radius(problem.radius)
        self.found = lru_cache(maxsize=32)(self._found)

    def regular(self, usual: int, settings: Settings, guessing: bool = False) -> Frame:
        """The polygon itself, with the chord that skips one corner: no chord comes closer."""
        knob = self._knob(usual, settings, guessing)
        r, n, names = knob.value, self.problem.n, self.problem.names
        pos, window = self._corners(r)
        before, v, after = (self.order[(n // 8 + i) % n] for i in (-1, 0, 1))
        gap = Gap((before, after), v, dist(pos[v], nearest_on(pos[before], pos[after], pos[v])))
        passes = (
            f"A chord is closest to a corner when it skips just that one, as at {quoted(names, v)}:"
            f" it passes at r(1 − cos 2π/n) = {rounded_down(gap.distance)}."
        )
        if r == self.textbook:
            title = "The paper's radius"
            caption = (
                f"The paper takes r = 2n² = {r:,}. {passes} With this r the gap is at least 16 "
                "for every n, and rounding takes less than 2 of that away."
            )
        else:
            title = "A regular polygon"
            caption = (
                f"Put the {n} vertices at the corners of a regular polygon of radius r = {r:,}. "
                f"{passes} But the corners are not grid points yet."
            )
        panel = GraphPanel(
            pos,
            self.problem.edges,
            names,
            reach=min(0.4 * dist(pos[v], pos[after]), max(0.5, 0.84 * gap.distance)),
            window=window,
            under=[marks.glow(pos, [gap.edge], (), FOCUS_WASH, "tightest", 0.7)],
            over=[marks.ring(pos[v], 1, 6)],
        )
        legend = [LegendKey("band", FOCUS_WASH, "the tightest chord that any graph could have")]
        return Frame(title, caption, [panel, CloseUp(pos, names, gap)], legend, [knob])

    def rounded(self, usual: int, settings: Settings, guessing: bool = False) -> Frame:
        knob = self._knob(usual, settings, guessing)
        r, names = knob.value, self.problem.names
        found, (corners, window) = self.found(r), self._corners(r)
        ring = [found.pos[v] for v in self.order]
        if r == self.textbook:
            title = "The result"
            caption = (
                f"Rounded, the polygon takes {found.size} grid points, and {found.verdict}. "
                f"{closest(found, names)} The area grows like n⁴, and no convex drawing of a "
                "complete graph can do with a lower power."
            )
        elif r == self.least:
            title = "The least radius"
            caption = (
                f"r = {r:,} is the least radius found at which the rounded polygon is "
                f"strictly convex and {found.verdict}. {closest(found, names)} Rounding is a "
                "matter of luck, so a slightly larger radius can fail again."
            )
        else:
            title = "Rounding to the grid"
            moved = max(dist(corners[v], found.pos[v]) for v in corners)
            flat = any(orientation(ring[i - 2], ring[i - 1], p) <= 0 for i, p in enumerate(ring))
            caption = (
                f"Each corner goes to its nearest grid point, which is up to {moved:.2f} away. At "
                f"r = {r:,} the polygon is {'no longer' if flat else 'still'} strictly convex, and "
                f"{found.verdict}. {closest(found, names)}"
            )
            if guessing:
                caption += " Guess the least radius that works, then slide to test it."
        side = max(1, min(dist(ring[i - 1], p) for i, p in enumerate(ring)))
        panel, close_up = checked_panels(found, names, side, unrounded=corners)
        assert isinstance(panel, GraphPanel)
        legend = [*CHECKED_LEGEND, LegendKey("dashed", MUTED, "before rounding")]
        outline = marks.area(
            [corners[v] for v in self.order], Paint("none", MUTED, 1.6, dash=(4, 5))
        )
        panel = replace(panel, window=window, under=[*panel.under, outline])
        return Frame(title, caption, [panel, close_up], legend, [knob])

    def _knob(self, usual: int, settings: Settings, guessing: bool) -> Knob:
        """While the class is guessing, the slider can stop at the least radius but hides it."""
        known = {"least": self.least, "paper": self.textbook}
        knob = Knob.slider("r", "Radius", usual, settings, known)
        return replace(knob, marks={"paper": self.textbook}) if guessing else knob

    def _found(self, r: int) -> Findings:
        corners = at_origin(self.polygon.rounded(r))
        return Findings({v: corners[i] for v, i in enumerate(self.rank)}, self.problem.edges)

    def _corners(self, r: int) -> tuple[dict[int, GridSpot], Window]:
        """The corners before rounding, moved as the rounded ones are, and a window for both."""
        xs, ys = zip(*self.polygon.rounded(r), strict=True)
        left, bottom = min(xs), min(ys)
        corners = [(x - left, y - bottom) for x, y in self.polygon.unrounded(r)]
        pos = {v: corners[i] for v, i in enumerate(self.rank)}
        return pos, (0, 0, max(xs) - left, max(ys) - bottom)
