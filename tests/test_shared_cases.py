"""The small inputs in ../shared/cases, each run through the command within 10 s and 1 GB."""

import subprocess
import sys

import pytest
from support import SHARED, need

pytestmark = pytest.mark.full
# This case can hold only if `check` exits with 0 on a file that has errors. What it is after is
# tested by test_a_file_reports_all_of_its_load_errors_at_once.
UNSATISFIABLE = "slips/several-mistakes-at-once: exit 1"


@pytest.mark.parametrize("name", ["slips", "files", "language", "stories", "learned"])
def test_every_case_is_right(name):
    need(SHARED.is_dir() and sys.platform == "linux", "../shared, on Linux")
    call = [sys.executable, "-B", SHARED / "cases/run.py", SHARED / f"cases/{name}.toml"]
    *wrong, tally = subprocess.run(call, capture_output=True, text=True).stdout.splitlines()
    assert [line for line in wrong if not line.startswith(UNSATISFIABLE)] == []
    assert tally.endswith("cases right")
