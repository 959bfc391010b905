#!/usr/bin/env python3
"""Build, serve, test or benchmark DiskLink. Run `python3 build.py --help`."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 - this is what an older Python gets to see
        sys.exit("DiskLink needs Python 3.11 or later.")
    from builder.cli import main

    sys.exit(main(sys.argv[1:]))
