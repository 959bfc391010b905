"""The commands of build.py. Each sets itself up, then runs in the virtual environment."""

from __future__ import annotations

import argparse
import os
import subprocess
from pathlib import Path

from . import browsers, checks, distribution, environment, server
from .system import ROOT, BuildError, say, tool

BENCHMARKS = ROOT / "tests" / "benchmarks"
NEEDS = {
    "build": ("build",),
    "serve": ("build",),
    "lint": ("build", "test"),
    "test": ("build", "test"),
    "bench": ("build", "test", "bench"),
}
USAGE = """\
  build          write the site, its zip, the single file and the wheel (the default)
  serve          build, and serve the site on this computer
  test [ARGS]    run every check; with ARGS, only pytest with those arguments
  lint           run only the linters and type checkers
  bench NAME     run a benchmark: {names}"""


def main(arguments: list[str]) -> int:
    options, rest = _parse(arguments)
    try:
        environment.install_python_packages(*NEEDS[options.command])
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
    if options.command == "lint":
        return _verdict(checks.lint())
    distribution.build(out, site_only=options.site_only)
    say(f"Built {out}")
    os.environ["DISKLINK_SITE"] = str(out / "site")
    if options.command == "bench":
        benchmark = [str(tool("python")), "-m", f"tests.benchmarks.{rest[0]}", *rest[1:]]
        return subprocess.run(benchmark, cwd=ROOT).returncode
    if options.command == "serve":
        server.serve(out / "site", options.port)
    if options.command == "test":
        os.environ[browsers.SETTING] = browsers.get_chromium()
        return _verdict(([] if rest else checks.lint()) + checks.test(rest))
    return 0


def _verdict(failed: list[str]) -> int:
    if failed:
        raise BuildError(f"failed: {', '.join(failed)}")
    return 0
