"""What makes the whole run quicker."""

import gc


def pytest_collection_modifyitems(items):
    """The tests that share a started Pyodide go first, so that one worker gets them all."""
    items.sort(key=lambda item: "from_disk" not in item.fixturenames)


def pytest_collection_finish():
    """The collector need not walk through thousands of tests and modules again and again."""
    gc.freeze()
    gc.set_threshold(50_000)
