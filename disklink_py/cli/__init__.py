"""The command `disklink`. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from importlib import metadata
from typing import Any, NoReturn

from ..errors import DiskLinkError, OptionError
from . import check, draw, info, methods, steps
from .streams import forget_output, say, write_result

COMMANDS = {"draw": draw, "check": check, "info": info, "methods": methods, "steps": steps}
BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141

_EXAMPLES = """examples:
  disklink draw process.mmd --method diagram -o process.svg
  disklink draw network.gml --method compact --to tikz > network.tex
  disklink check diagram.graphml
  disklink draw diagram.graphml --method route -o mended.graphml
"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and give its exit status."""
    try:
        arguments = _parser().parse_args(argv)
        status: int = COMMANDS[arguments.command].run(arguments)
    except DiskLinkError as error:
        say(f"disklink: error: {error}")
        return BAD_INPUT
    except MemoryError:
        say("disklink: error: there is not enough memory for this graph")
        return BAD_INPUT
    except KeyboardInterrupt:
        say("disklink: interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        forget_output()
        return BROKEN_PIPE
    return status


class _Parser(argparse.ArgumentParser):
    """Bad usage gets one line, like bad input, and help is UTF-8, like any result."""

    def error(self, message: str) -> NoReturn:
        raise OptionError(f"{message} (see {self.prog} --help)")

    def print_help(self, file: Any = None) -> None:
        write_result(self.format_help())


def _parser() -> argparse.ArgumentParser:
    # No abbreviated flags: a later flag could make a script's abbreviation ambiguous.
    parser = _Parser(
        prog="disklink",
        description="Draw a graph on a grid so that no edge runs through a vertex's disk.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"disklink {_version()}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in COMMANDS.items():
        summary = module.SUMMARY
        module.add_arguments(
            commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        )
    return parser


def _version() -> str:
    try:
        return metadata.version("disklink_py")
    except metadata.PackageNotFoundError:
        return "(not installed)"
