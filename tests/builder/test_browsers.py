import os
import sys

import pytest

from builder import browsers
from builder.system import BuildError


def test_the_setting_wins(monkeypatch):
    monkeypatch.setenv(browsers.SETTING, sys.executable)
    assert browsers.get_chromium() == sys.executable


def test_a_wrong_setting_is_not_passed_over(monkeypatch, tmp_path):
    monkeypatch.setenv(browsers.SETTING, str(tmp_path / "nothing"))
    with pytest.raises(BuildError, match=r"DISKLINK_CHROMIUM is .*nothing"):
        browsers.get_chromium()


def test_with_no_browser_to_be_had_it_says_what_to_install(monkeypatch):
    monkeypatch.delenv(browsers.SETTING, raising=False)
    monkeypatch.setattr(browsers.shutil, "which", lambda name: None)
    monkeypatch.setattr(browsers, "_from_playwright", lambda download: None)
    with pytest.raises(BuildError, match="apt-get install chromium"):
        browsers.get_chromium()


@pytest.mark.skipif(os.name == "nt", reason="needs a shell")
def test_root_gets_the_package_of_the_system(monkeypatch, tmp_path):
    apt_get = tmp_path / "apt-get"
    install = 'case "$*" in *install*chromium) /bin/cp "$0" "${0%/*}/chromium"; esac'
    apt_get.write_text(f"#!/bin/sh\n{install}\n")
    apt_get.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("PLAYWRIGHT_BROWSERS_PATH", str(tmp_path))
    monkeypatch.delenv(browsers.SETTING, raising=False)
    monkeypatch.setattr(browsers, "NAMES", ["chromium"])
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert browsers.get_chromium() == str(tmp_path / "chromium")
