"""Searches in short slices, so that the page can show progress, stop them or move on."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from time import perf_counter
from typing import Any

from ..errors import DiskLinkError, NotApplicableError
from ..job import Job
from ..methods import METHODS
from ..options import exact_radius
from .examples import NEW_WORK
from .pictures import Look, credited, picture_of, remember
from .planning import Intent, plan
from .plans import Plan
from .sources import Json, Source, source_from

SLICE_SECONDS = 0.03
_INSTANT = 30
"""A graph this small may be done within a slice, so its first sketch is not worth hurrying."""
_PICTURE_PAUSE = 0.25
_PAUSE_PER_RENDERING = 8
"""Pictures on the way may take about one part in this many of a search's time."""

_FLOWCHART = "flowchart TD\nsubgraph s\na([a]) -->|b| c{d}\nend\nc --> e\na --> e"


class _Run:
    """A plan's job, and what the page has seen of it. Time decides only which pictures show."""

    def __init__(self, source: Source, options: Mapping[str, Any], chosen: Plan) -> None:
        self.source, self._options, self._plan = source, options, chosen
        self.job = _job(source, options, chosen)
        self._shown = 0
        self._next_picture = 0.0

    def advance(self, style: Look, stop: bool) -> Json:
        try:
            return self._advance(style, stop)
        except NotApplicableError:
            if self._plan.otherwise is None:
                raise
            return self._go_on(self._plan.otherwise(), style, stop)

    def _go_on(self, chosen: Plan, style: Look, stop: bool) -> Json:
        self._plan, self.job = chosen, _job(self.source, self._options, chosen)
        return self.advance(style, stop)

    def _advance(self, style: Look, stop: bool) -> Json:
        job, chosen = self.job, self._plan
        if job is None:
            return {"done": True, "picture": self._as_it_is(style)}
        deadline = perf_counter() + SLICE_SECONDS
        while not stop and job.step() and perf_counter() < deadline:
            if job.revision and not self._shown and len(self.source.graph) > _INSTANT:
                break
        done, picture, now = job.done or stop, None, perf_counter()
        if done and chosen.then:
            return self._go_on(chosen.then(job.best()), style, stop)
        if done:
            best = job.best()
            remember(self.source, best)
            picture = picture_of(self.source, best, style)
        elif job.revision > self._shown and now >= self._next_picture and not chosen.then:
            picture = picture_of(self.source, job.best(), style)
            picture["notes"] = []
            cost = perf_counter() - now
            self._shown = job.revision
            self._next_picture = now + max(_PICTURE_PAUSE, _PAUSE_PER_RENDERING * cost)
        return {"done": done, "fraction": job.fraction, "stage": job.stage, "picture": picture}

    def _as_it_is(self, style: Look) -> Json:
        source, chosen = self.source, self._plan
        assert chosen.start is not None
        radius = chosen.radius or exact_radius(self._options.get("radius", "0.5"))
        drawing = credited(source, chosen.start.drawing(source, radius), chosen.origin)
        return picture_of(source, drawing, style, chosen.start.bends is not None)


def _job(source: Source, options: Mapping[str, Any], chosen: Plan) -> Job | None:
    if chosen.method is None:
        return None
    method, start = METHODS[chosen.method], chosen.start
    graph, pos = source.graph, None
    if chosen.part is not None:
        graph = chosen.part
    elif start and method.needs_positions:
        graph = start.as_saved(source)
    elif start:
        graph, pos = start.graph(source), start.pos
    return Job(
        graph,
        method.name,
        options.get("radius", "0.5"),
        options.get("seed", 0),
        options.get("effort", "normal"),
        options.get("textbook", False) and method.has_textbook_form,
        pos,
        **chosen.keywords,
    )


_runs: dict[str, _Run] = {}


def start(
    source: Mapping[str, Any],
    options: Mapping[str, Any],
    style: Look,
    intent: Intent = "fresh",
    before: Mapping[str, Any] | None = None,
    job: str = "draw",
) -> Json:
    """Begin a drawing and do its first slice. It replaces an unfinished job of the same name."""
    _runs.pop(job, None)
    read = source_from(source)
    chosen = plan(source, options, intent, before)
    reply: Json = {"about": read.about, "continues": chosen.continues, "notice": chosen.notice}
    if chosen.radius:
        reply["radius"] = _as_typed(chosen.radius)
    _runs[job] = _Run(read, options, chosen)
    return reply | step(style, job=job)


def step(style: Look, stop: bool = False, job: str = "draw") -> Json:
    """Do one more slice. With `stop`, settle for the best drawing so far, or the quickest one."""
    if job not in _runs:
        raise DiskLinkError("the search was lost when Python restarted; redraw")
    run = _runs.pop(job)
    reply = run.advance(style, stop)
    if not reply["done"]:
        _runs[job] = run
    return reply


def warm_up() -> None:
    """Load the code of a usual request while the user is still looking at the example."""
    # Irregular enough that no shortcut for well-known shapes takes it.
    network = "".join(f"v{i} v{(i + 1) % 24}\nv{i} v{i * i % 23}\n" for i in range(24))
    for text in network, "a -> b\nb -> c\na -> c", _FLOWCHART:
        reply = start({"text": text}, NEW_WORK, {}, job="warm-up")
        while not reply["picture"]:
            reply = step({}, job="warm-up")
    _runs.pop("warm-up", None)


def _as_typed(radius: Fraction) -> str:
    decimal = f"{float(radius):g}"
    return decimal if Fraction(decimal) == radius else str(radius)
