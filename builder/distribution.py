"""One whole build: the site, its zip, the single file and the wheel."""

from __future__ import annotations

import shutil
import stat
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from . import document, notices, runtime, single_file, site
from .bundling import bundle
from .system import locked

ZIP = "disklink-site.zip"


def build(out: Path, *, site_only: bool = False) -> None:
    """Build in a scratch folder first, so that a failure leaves the last build as it was."""
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".building-", dir=out) as name:
        scratch = Path(name)
        wheel = runtime.build_wheel(scratch)
        template = document.template()
        page = bundle("src/main.js", split=True)
        parts = runtime.parts(wheel)
        licences = notices.collect(page.packages)
        files = site.build(template, page, parts, licences)
        products = ["site", wheel.name]
        if not site_only:
            files[single_file.NAME] = single_file.build(template, parts, licences)
            (scratch / single_file.NAME).write_bytes(files[single_file.NAME])
            _write_zip(scratch / ZIP, files)
            products += [single_file.NAME, ZIP]
        write_folder(scratch / "site", files)
        with locked("publish"):
            if (out / "site").exists():
                shutil.rmtree(out / "site")
            for product in products:
                (scratch / product).replace(out / product)


def write_folder(folder: Path, files: dict[str, bytes]) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _write_zip(path: Path, files: dict[str, bytes]) -> None:
    with ZipFile(path, "w") as archive:
        for name, data in sorted(files.items()):
            entry = ZipInfo(name)
            entry.external_attr = (stat.S_IFREG | 0o644) << 16  # A web server must read it.
            archive.writestr(entry, data, ZIP_DEFLATED)
