"""Lends the interpreter's stack more room while a deep expansion needs it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

# For analysis, which follows chains of symbols, letters or states of any length.
ANY_DEPTH = 2_000_000

_lock = Lock()
_loans: list[int] = []
_host_limit = 0


def borrow(frames: int) -> None:
    global _host_limit
    with _lock:
        if not _loans:
            _host_limit = sys.getrecursionlimit()
        _loans.append(frames)
        sys.setrecursionlimit(min(_host_limit + sum(_loans), 2**31 - 1))


def give_back(frames: int) -> None:
    with _lock:
        _loans.remove(frames)
        # Another thread may be using more than its own loan, so nothing shrinks until the last.
        if not _loans:
            sys.setrecursionlimit(_host_limit)


@contextmanager
def extra_stack(frames: int) -> Iterator[None]:
    borrow(frames)
    try:
        yield
    finally:
        give_back(frames)
