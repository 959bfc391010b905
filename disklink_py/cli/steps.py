"""`disklink steps`."""

from __future__ import annotations

import argparse
from pathlib import Path

from .. import export
from ..checking import saved_radius
from ..errors import DiskLinkError, NotApplicableError, OptionError
from ..lessons import LESSONS, lesson, topic_named
from ..lessons.slide import FORMATS, file_name, write
from ..lessons.step import Step
from ..model import Graph, counted
from ..options import EFFORTS, exact_radius, known_effort
from .source import add_source, read_graph, say_notes
from .streams import say, write_lines

SUMMARY = "write every frame of the lessons as a slide"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", metavar="DIR", required=True, help="the folder; it is made if need be")
    add("--to", metavar="F", default="svg", choices=FORMATS, help="svg or tikz; default: svg")
    names = ", ".join(LESSONS)
    add("--lesson", metavar="L", action="append", help=f"{names}; default: all that apply")
    add("--classical", action="store_true", help="planar: the classical shift method beside it")
    add("-r", "--radius", metavar="R", help="other than 0.5 adds a last frame with such disks")
    add("--seed", metavar="N", type=int, default=0, help="as in draw")
    add("--effort", metavar="E", default="normal", help=", ".join(EFFORTS) + "; as in draw")
    add("-q", "--quiet", action="store_true", help="don't list the files")
    add_source(parser)


def run(arguments: argparse.Namespace) -> int:
    chosen = [topic_named(name).name for name in arguments.lesson or ()]
    known_effort(arguments.effort)
    folder = Path(arguments.output)
    if not arguments.output or folder.is_file():
        raise OptionError(f"cannot write to {arguments.output!r}: give the name of a folder")
    graph = read_graph(arguments)
    lessons = _lessons(graph, chosen, arguments)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise DiskLinkError(f"cannot make {folder}: {error.strerror}") from None

    say_notes(graph.graph.get("notes", ()), graph)
    settings = {"classical": int(arguments.classical)}
    for name, steps in lessons.items():
        paths = [folder / file_name(name, steps, i, arguments.to) for i in range(len(steps))]
        for step, path in zip(steps, paths, strict=True):
            export.write_atomically(path, write(step.frame(settings), arguments.to))
        if not arguments.quiet:
            write_lines(map(str, paths))
        # A slide deck that takes all files of a lesson would mix in those of another graph.
        if stale := set(folder.glob(f"{name}-[0-9]*{paths[0].suffix}")) - set(paths):
            say(f"note: {folder} also holds {counted(len(stale), f'older {name} frame')}.")
    return 0


def _lessons(
    graph: Graph, chosen: list[str], arguments: argparse.Namespace
) -> dict[str, list[Step]]:
    """A lesson that was asked for must apply. Of the others, one about this graph must."""
    radius = saved_radius(graph) if arguments.radius is None else exact_radius(arguments.radius)
    made, refused = {}, {}
    for name in chosen or LESSONS:
        try:
            made[name] = lesson(name, graph, radius, arguments.seed, arguments.effort)
        except NotApplicableError as error:
            refused[name] = error
    if refused and (chosen or not any(LESSONS[name].draws_the_graph for name in made)):
        raise next(iter(refused.values()))
    for name, reason in refused.items():
        say(f"note: Left out {name}: {reason}.")
    return made
