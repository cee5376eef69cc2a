"""Lets long work be paused or stopped, at the points where it calls `breathe`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic

from narrative.errors import NarrativeError

_pacer: ContextVar[Callable[[], None] | None] = ContextVar("pacer", default=None)


class Stopped(BaseException):
    """Not a NarrativeError, which work that tries several ways would catch and go on from."""


class TooSlow(NarrativeError):
    pass


def breathe() -> None:
    if pacer := _pacer.get():
        pacer()


@contextmanager
def paced(pacer: Callable[[], None]) -> Iterator[None]:
    token = _pacer.set(pacer)
    try:
        yield
    finally:
        _pacer.reset(token)


@contextmanager
def time_limit(seconds: float, fix: str = "") -> Iterator[None]:
    end = monotonic() + seconds

    def stop_if_late() -> None:
        if monotonic() > end:
            raise Stopped

    try:
        with paced(stop_if_late):
            yield
    except Stopped:
        raise TooSlow(f"this takes more than {seconds:g} s", fix=fix) from None
