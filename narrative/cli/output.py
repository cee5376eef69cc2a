"""Results to stdout, and progress to a terminal."""

import json
import sys
import time
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

Item = TypeVar("Item")
_QUIET_SECONDS = 1.0
_FLUSH_SECONDS = 0.1


def json_line(data: dict[str, Any]) -> str:
    # Some readers split lines at these too.
    breaks = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
    line = json.dumps(data, ensure_ascii=False)
    return line if line.isascii() else line.translate(breaks)


def print_lines(lines: Iterable[str], total: int | None) -> None:
    flushed = time.monotonic()
    for line in _with_progress(iter(lines), total):
        sys.stdout.write(line + "\n")
        if (now := time.monotonic()) - flushed > _FLUSH_SECONDS:
            sys.stdout.flush()
            flushed = now


def _with_progress(items: Iterator[Item], total: int | None) -> Iterator[Item]:
    """Texts that scroll past on the terminal are their own progress."""
    if not sys.stderr.isatty() or sys.stdout.isatty():
        return items
    return _shown(items, total)


def _shown(items: Iterator[Item], total: int | None) -> Iterator[Item]:
    started, done = time.monotonic(), 0
    for item in items:
        yield item
        done += 1
        if time.monotonic() - started > _QUIET_SECONDS:
            break
    else:
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = *Progress.get_default_columns(), MofNCompleteColumn()
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as progress:
        yield from progress.track(items, total=total, completed=done, description="Generating")
