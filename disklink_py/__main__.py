"""`python -m disklink_py` is the command `disklink`."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
