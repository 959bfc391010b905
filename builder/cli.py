"""The commands of build.py. Each sets itself up, then runs in the virtual environment."""

from __future__ import annotations

import argparse
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import browsers, checks, distribution, environment, server
from .system import ROOT, Argument, BuildError, say, tool

BENCHMARKS = ROOT / "tests" / "benchmarks"
NEEDS = {"build": (), "serve": (), "lint": ("test",), "test": ("test",), "bench": ("test", "bench")}
"""The tools that each command needs besides those of the build."""
USAGE = """\
  build          write the site, its zip, the single file and the wheel (the default)
  serve          build, and serve the site on this computer
  test [ARGS]    run every check; with ARGS, only pytest with those arguments
  lint           run only the linters and type checkers
  bench NAME     run a benchmark: {names}"""


def main(arguments: list[str]) -> int:
    options, rest = _parse(arguments)
    try:
        environment.install_python_packages("build")
        if not environment.inside_venv():
            return _restart_in_venv(arguments)
        environment.install_npm_packages()
        return _run(options, rest)
    except BuildError as error:
        say(f"build.py: {error}")
        return 1
    except KeyboardInterrupt:
        return 130


def _parse(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    names = sorted(p.stem for p in BENCHMARKS.glob("[!_]*.py") if b"__main__" in p.read_bytes())
    parser = argparse.ArgumentParser(
        prog="build.py",
        description="commands:\n" + USAGE.format(names=", ".join(names)),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("command", nargs="?", default="build", choices=NEEDS, metavar="COMMAND")
    parser.add_argument("--out", type=Path, default=ROOT / "dist", help="build here, not in dist/")
    parser.add_argument("--site-only", action="store_true", help="skip the zip and the single file")
    parser.add_argument("--port", type=int, help="the port to serve on (default: 8000)")
    options, rest = parser.parse_known_args(arguments)
    if options.command == "bench" and not (rest and rest[0] in names):
        parser.error(f"name a benchmark: {', '.join(names)}")
    if rest and options.command not in ("test", "bench"):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return options, rest


def _restart_in_venv(arguments: list[str]) -> int:
    command = [str(tool("python")), str(ROOT / "build.py"), *arguments]
    if os.name != "nt":
        os.execv(command[0], command)  # The same process, so stopping it stops the server too.
    return subprocess.run(command).returncode


def _run(options: argparse.Namespace, rest: list[str]) -> int:
    out: Path = options.out.resolve()
    quick = {
        "lint": checks.STATIC_CHECKS,
        "test": {} if rest else checks.STATIC_CHECKS | checks.STATE_TESTS,
    }.get(options.command, {})
    with ThreadPoolExecutor(1) as beside:  # The build keeps only one core busy.
        checked = beside.submit(_check, NEEDS[options.command], quick)
        if options.command != "lint":
            distribution.build(out, site_only=options.site_only)
            say(f"Built {out}")
    failed = checked.result()
    os.environ["DISKLINK_SITE"] = str(out / "site")
    if options.command == "bench":
        benchmark = [str(tool("python")), "-m", f"tests.benchmarks.{rest[0]}", *rest[1:]]
        return subprocess.run(benchmark, cwd=ROOT).returncode
    if options.command == "serve":
        server.serve(out / "site", options.port)
    if options.command == "test":
        os.environ[browsers.SETTING] = browsers.get_chromium()
        failed += checks.test(rest)
    if failed:
        raise BuildError(f"failed: {', '.join(failed)}")
    return 0


def _check(tools: tuple[str, ...], quick: dict[str, list[Argument]]) -> list[str]:
    """Install a command's tools, and name the checks that fail of those that need no build."""
    environment.install_python_packages(*tools)
    return checks.failing(quick)
