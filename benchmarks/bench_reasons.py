"""Plots with reasons: Sabre's benchmark tasks, tasks of our own, and the intrigue."""

import csv
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from timing import SHARED, best_seconds, finish, is_present, python, report

import narrative

ROOT = Path(__file__).parents[1]
STORIES = SHARED / "stories"
SEEDS, LIMIT = 5, 5


def seconds_to_plan(task: dict[str, str], folder: Path, seed: int) -> float:
    flags = [f"--{name.replace('_', '-')}={task[name]}" for name in list(task)[2:]]
    command = [sys.executable, "-m", "narrative", "plan", folder / f"{task['problem']}.txt"]
    start = time.perf_counter()
    try:
        subprocess.run(
            [*command, f"--seed={seed}", *flags], check=True, capture_output=True, timeout=2 * LIMIT
        )
    except subprocess.SubprocessError:
        return float("inf")
    return time.perf_counter() - start


def tasks(table: Path, folder: Path) -> None:
    for task in csv.DictReader(table.read_text().splitlines(), delimiter="\t"):
        times = [seconds_to_plan(task, folder, seed) for seed in range(SEEDS)]
        within = sum(seconds <= LIMIT for seconds in times)
        report(
            f"{task['task']}: median / {LIMIT} (s); {within} of {SEEDS} within",
            median(times),
            LIMIT,
        )


def intrigue() -> None:
    grammar, plots = narrative.load("intrigue"), set()

    def plan(seed: int) -> None:
        events = grammar.plot(seed=seed).events
        plots.add(tuple((event.name, *event.roles.values()) for event in events))

    times = [best_seconds(lambda s=seed: plan(s), 1) for seed in range(1_000)]
    report("intrigue: plots in 1,000 seeds / 50", len(plots), 50, at_least=1)
    report("intrigue: the median story / 1 (s)", median(times), 1)
    slowest = sorted(range(1_000), key=times.__getitem__)[-5:]
    command = "-m", "narrative", "story", "intrigue", "--seed"
    whole = max(best_seconds(lambda s=seed: python(*command, s), 1) for seed in slowest)
    report("intrigue: the whole command, on its slowest seeds / 1 (s)", whole, 1, at_most=1)


if __name__ == "__main__":
    if is_present(STORIES, "Sabre's tasks"):
        done = subprocess.run([sys.executable, "-B", STORIES / "run.py"], check=False)
        report(
            "run.py: every task solved within 5 s and 256 MB", not done.returncode, 1, at_least=1
        )
        tasks(STORIES / "tasks.tsv", STORIES / "problems")
    tasks(ROOT / "tests/story/problems/tasks.tsv", ROOT / "tests/story/problems")
    intrigue()
    finish()
