import ast
import re
import sys
from zipfile import ZipFile

from builder import bytecode, runtime
from builder.system import ROOT


def imported_by(source):
    """The top-level modules that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            yield node.module.partition(".")[0]


def test_the_page_has_every_module_that_our_code_imports():
    ours = {
        name for p in (ROOT / "disklink_py").rglob("*.py") for name in imported_by(p.read_bytes())
    }
    available = (sys.stdlib_module_names - bytecode.UNUSED_IN_STDLIB) | {"networkx", "disklink_py"}
    assert "fractions" in ours
    assert ours - available == {"resvg_py"}  # For the command's PNG. The page paints its own.


def test_no_library_imports_a_module_that_is_left_out():
    needed, names = set(), "|".join(bytecode.UNUSED_IN_STDLIB | {"xml"})
    # Parsing takes the time, so only a file with such a name in a line that imports is parsed.
    suspect = re.compile(rf"(import|from)\b.*\b({names})\b".encode())
    for path in runtime.library_wheels():
        with ZipFile(path) as wheel:
            for name in wheel.namelist():
                if name.endswith(".py") and "/tests/" not in name:
                    source = wheel.read(name)
                    needed.update(imported_by(source) if suspect.search(source) else ())
    assert "xml" in needed
    assert needed & bytecode.UNUSED_IN_STDLIB == set()


def test_a_library_keeps_its_data_and_drops_its_source_and_tests():
    files = {"p/a.py": b"x = 1", "p/tests/test_a.py": b"", "p/atlas.gz": b"data", "pdb.py": b""}
    assert dict(bytecode.library(files)).keys() == {"p/a.pyc", "p/atlas.gz"}


def test_a_wheel_records_its_bytecode():
    files = {"p/a.py": b"x = 1", "p-1.dist-info/RECORD": b"p/a.py,,\n"}
    wheel = dict(bytecode.wheel(files))
    record = wheel.pop("p-1.dist-info/RECORD").decode()
    assert len(wheel) == 2
    assert [line.split(",")[0] for line in record.splitlines()] == list(wheel)
