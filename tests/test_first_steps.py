"""A new user's first ten minutes: the README's install line, then each command as it is typed."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT, need
from test_docs import blocks, read, run_page

pytestmark = pytest.mark.full


def test_the_install_line_puts_on_the_path_a_command_that_runs_the_first_pages(
    tmp_path, monkeypatch
):
    need((ROOT / ".git").exists(), "a git checkout")
    listed = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    for name in filter(None, listed.split("\0")):
        (tmp_path / "clone" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / "clone" / name)
    folders = {f"PIPX_{name}": str(tmp_path / name) for name in ("HOME", "BIN_DIR", "MAN_DIR")}
    line = next(block.body for block in blocks(read(ROOT / "README.md")) if block.info == "sh")
    install = re.sub("^pipx", f'"{sys.executable}" -m pipx', line)
    environment = {**os.environ, **folders, "PIPX_DEFAULT_BACKEND": "pip"}
    subprocess.run(install, shell=True, cwd=tmp_path / "clone", env=environment, check=True)
    monkeypatch.setenv("PATH", folders["PIPX_BIN_DIR"])
    monkeypatch.delenv("PYTHONPATH", raising=False)
    (tmp_path / "writing").mkdir()
    monkeypatch.chdir(tmp_path / "writing")
    for page in ("README.md", "docs/writers/install.md", "docs/writers/tutorial.md"):
        run_page(read(ROOT / page), page, program=["narrative"])
