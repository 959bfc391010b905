import json
import re

from builder.system import REQUIREMENTS, WEB


def test_each_python_package_has_one_exact_version():
    versions = {}
    for path in REQUIREMENTS.glob("*.txt"):
        for line in re.findall(r"(?m)^[^#\n].*", path.read_text()):
            name, version = re.fullmatch(r"([\w-]+)==([\d.]+)(?:; .*)?", line).groups()
            assert versions.setdefault(name, version) == version, name
    assert "networkx" in versions


def test_npm_packages_are_locked_by_hash_and_name_no_registry():
    packages = json.loads((WEB / "package-lock.json").read_text())["packages"]
    del packages[""]
    assert "node_modules/pyodide" in packages
    assert [name for name, p in packages.items() if "resolved" in p or "integrity" not in p] == []
