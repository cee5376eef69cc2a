"""A search for a plot that runs only while its host gives it time."""

import weakref
from collections.abc import Callable
from contextlib import suppress
from math import inf
from threading import Semaphore, Thread
from time import perf_counter

from narrative.engine.limits.interrupts import Stopped, interruptible
from narrative.errors import NarrativeError
from narrative.story.plot import Plot


class _Worker:
    """A thread, only to hold the search's stack: it and the host take turns."""

    def __init__(self, find: Callable[[], Plot]) -> None:
        self.thread = Thread(target=self._work, args=(find,), daemon=True)
        self.own_turn, self.hosts_turn = Semaphore(0), Semaphore(0)
        self.until, self.is_cancelled = 0.0, False
        self.outcome: Plot | BaseException | None = None

    def _work(self, find: Callable[[], Plot]) -> None:
        with suppress(Stopped), interruptible(self._pause_if_due):
            try:
                self.outcome = find()
            except Exception as error:
                self.outcome = error
        self.hosts_turn.release()

    def _pause_if_due(self) -> None:
        if perf_counter() >= self.until and not self.is_cancelled:
            self.hosts_turn.release()
            self.own_turn.acquire()
        if self.is_cancelled:
            raise Stopped

    def cancel(self) -> None:
        self.is_cancelled = True
        self.own_turn.release()


class Search:
    """A search that runs in slices. One that is dropped is cancelled."""

    def __init__(self, find: Callable[[], Plot]) -> None:
        self._worker = _Worker(find)
        weakref.finalize(self, self._worker.cancel).atexit = False

    def advance(self, seconds: float = 0.002) -> Plot | None:
        """Works for about that long. Gives the plot once it is found, or raises why it is not."""
        worker = self._worker
        if worker.is_cancelled:
            raise NarrativeError("this search was cancelled")
        if worker.outcome is None:
            worker.until = perf_counter() + seconds
            if worker.thread.ident is None:
                try:
                    worker.thread.start()
                except RuntimeError:  # A browser has no threads, so the first slice does it all.
                    worker.until = inf
                    worker.thread.run()
            else:
                worker.own_turn.release()
            worker.hosts_turn.acquire()
        if isinstance(worker.outcome, BaseException):
            raise worker.outcome
        return worker.outcome

    def cancel(self) -> None:
        self._worker.cancel()
        if self._worker.thread.ident is not None:
            self._worker.thread.join()
