"""The cost of a plot and of play against the size of the cast, and of compiling and reloading."""

import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import SHARED, finish, is_present, python, report

VILLAGE = SHARED / "stories/village.py"
WORKS = [("plot", "plan"), ("plot", "secret"), ("play", "plan"), ("play", "wants")]
RELOAD = """
import sys, time, narrative
start = time.perf_counter()
live = narrative.Live(sys.argv[1])
loaded = time.perf_counter()
open(sys.argv[1], "a").write("\\nadded: A new line.\\n")
assert live.refresh()
print(loaded - start, time.perf_counter() - loaded)
"""


def village() -> None:
    done = subprocess.run([sys.executable, "-B", VILLAGE], check=False)
    report("village.py: every row within its goal", not done.returncode, 1, at_least=1)
    measure = runpy.run_path(str(VILLAGE))["measure"]
    unit = sorted(measure("plot", "plan", 5)[0] for _ in range(3))[1]
    for work, mode in WORKS:
        for size in (10, 20, 50, 100, 200):
            seconds, megabytes, is_sound = measure(work, mode, size)
            what = f"{work}, {mode}, {size}, in {megabytes} MB / the smallest plot (s)"
            report(what, seconds if is_sound else float("inf"), unit)


def reload() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(Path(__file__).parents[1] / "grammars/heist.yaml", folder)
        first, again = map(float, python("-c", RELOAD, copy).split())
    report("heist: a reload / its first load and compile (s)", again, first)


if __name__ == "__main__":
    if is_present(VILLAGE, "The village"):
        village()
    reload()
    finish()
