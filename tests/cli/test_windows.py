"""What differs on Windows, tried here by standing in for each of its behaviours."""

import errno
import ntpath
import subprocess
import sys
from types import SimpleNamespace

import pytest

from narrative.cli import windows
from narrative.source import files

AS_ON_WINDOWS = """
import os, types, click.core, narrative.cli, narrative.cli.windows
click.core.os = types.SimpleNamespace(**{**vars(os), "name": "nt"})
narrative.cli.windows.IS_WINDOWS = True
narrative.cli.main()
"""


@pytest.fixture
def run(tmp_path):
    def on_windows(*arguments, before=""):
        call = [sys.executable, "-c", before + AS_ON_WINDOWS, *arguments]
        return subprocess.run(call, cwd=tmp_path, capture_output=True, text=True)

    return on_windows


def test_a_pattern_is_not_taken_for_file_names(write, run):
    write("origin: [sss, tin]", "signs.yaml")
    assert run("generate", "signs.yaml", "--match", "ss*", "--match", "s*").stdout == "sss\n"


def test_a_list_of_files_is_still_expanded(write, run):
    write("origin: '#lost#'", "a.yaml")
    write("origin: '#gone#'", "b.yaml")
    assert "2 errors" in run("check", "*.yaml").stdout


def test_a_closed_pipe_ends_the_command_quietly(run):
    closed = f"""
import sys
def write(text): raise OSError({errno.EINVAL}, "Invalid argument")
sys.stdout.write = write
"""
    done = run("generate", "tavern", before=closed)
    assert (done.returncode, done.stderr) == (0, "")


def test_a_bad_file_name_is_not_taken_for_a_closed_pipe(monkeypatch):
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    assert not windows.is_closed_pipe(OSError(errno.EINVAL, "Invalid argument", "a?.yaml"))


@pytest.mark.parametrize(
    ("is_windows", "wanted"),
    [(True, r'C:\tools\store.bat "my bots"'), (False, ["C:toolsstore.bat", "my bots"])],
)
def test_a_command_keeps_its_backslashes(monkeypatch, is_windows, wanted):
    monkeypatch.setattr(windows, "IS_WINDOWS", is_windows)
    assert windows.command_line(r'C:\tools\store.bat "my bots"') == wanted


def test_a_file_on_another_drive_has_a_label(monkeypatch):
    monkeypatch.setattr(files, "os", SimpleNamespace(path=ntpath, sep="\\"))
    assert files.relative_path(r"D:\words\inn.yaml", r"C:\game") == "D:/words/inn.yaml"
    assert files.relative_path(r"C:\words\inn.yaml", r"C:\game") == "../words/inn.yaml"
