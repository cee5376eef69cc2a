"""What the benchmarks share. Each compares with a peer in the same run."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared"
_missed: list[str] = []


def is_present(path: Path, rows: str) -> bool:
    """Whether an outside file is there. If it is not, this says which rows are left out."""
    if not path.exists():
        name = path.relative_to(SHARED.parent).as_posix()
        print(f"{rows}: left out, since these rows need ../{name}", flush=True)
    return path.exists()


def best_seconds(action: Callable[[], object], repeats: int = 5) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def python(*arguments: object) -> str:
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def peak_megabytes(*arguments: object) -> float:
    """The peak memory of a Python process. Linux only."""
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise RuntimeError(f"{arguments} failed")
    return usage.ru_maxrss / 1024


def report(
    what: str, ours: float, peer: float, *, at_most: float | None = None, at_least: float = 0
) -> None:
    ratio = ours / peer
    is_met = at_least <= ratio <= (at_most or ratio)
    goal = (
        f"at most {at_most:g}x" if at_most else f"at least {at_least:g}x" if at_least else "no goal"
    )
    verdict = "" if is_met else "  MISSED"
    print(f"{what:62}{ours:11,.4g} /{peer:10,.4g} ={ratio:7.2f}x  ({goal}){verdict}", flush=True)
    if not is_met:
        _missed.append(what)


def finish() -> None:
    sys.exit(1 if _missed else 0)
