"""Where the tests and benchmarks find the corpus of real graphs."""

import os
from pathlib import Path

import pytest

CORPUS = Path(os.environ["DISKLINK_CORPUS"]) if os.environ.get("DISKLINK_CORPUS") else None

needs_corpus = pytest.mark.skipif(
    CORPUS is None or not CORPUS.is_dir(),
    reason="set DISKLINK_CORPUS to the folder of real graphs",
)
