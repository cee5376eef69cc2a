"""Lets long work be paused or stopped, at the points where it calls `yield_point`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic

from narrative.errors import NarrativeError

_handler: ContextVar[Callable[[], None] | None] = ContextVar("pacer", default=None)


class Stopped(BaseException):
    """The signal to stop. It is no NarrativeError, which work that retries would catch."""


class TooSlow(NarrativeError):
    """The error for work that passes its `time_limit`."""


def yield_point() -> None:
    if handler := _handler.get():
        handler()


@contextmanager
def interruptible(handler: Callable[[], None]) -> Iterator[None]:
    token = _handler.set(handler)
    try:
        yield
    finally:
        _handler.reset(token)


@contextmanager
def time_limit(seconds: float, fix: str = "") -> Iterator[None]:
    """A block in which any text or search raises `TooSlow` once so many seconds have passed."""
    end = monotonic() + seconds

    def stop_if_late() -> None:
        if monotonic() > end:
            raise Stopped

    try:
        with interruptible(stop_if_late):
            yield
    except Stopped:
        raise TooSlow(f"this takes more than {seconds:g} s", fix=fix) from None
