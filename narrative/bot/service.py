"""Serves bots until it is told to stop, picking up edits as it goes."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event

from narrative.bot.botfile import BotFile, bots_in
from narrative.bot.config import Bot
from narrative.bot.posting import Outcome, take_turn
from narrative.bot.sending.alerts import alert_of_failure
from narrative.errors import NarrativeError
from narrative.source.files import Place

_WORKERS = 64
_SCAN_SECONDS = 2.0
_RETRY_SECONDS = 60
Report = Callable[[str, Outcome], None]


def as_known(error: Exception) -> NarrativeError:
    """An unforeseen error's own words might hold a secret."""
    return (
        error
        if isinstance(error, NarrativeError)
        else NarrativeError(f"it failed with {type(error).__name__}")
    )


@dataclass
class _Served:
    """One bot's place in the service."""

    bot: Bot | None = None
    wake: float = 0
    turn: Future[None] | None = None
    complaint: str = ""
    # When its last turn ended, by which a clock that goes back is noticed, and what that said.
    since: float = 0
    said: set[str] = field(default_factory=set)


class Service:
    """The loop behind `narrative bot run`."""

    def __init__(self, names: Sequence[str], report: Report) -> None:
        self.names, self.report = names, report
        self.served: dict[Place, _Served] = {}
        # How many scans in a row each name has been missing from.
        self._lost: dict[str, int] = {}

    def run(self, stop: Event) -> None:
        """Turns that have begun are finished before it returns."""
        pool, scanned = ThreadPoolExecutor(_WORKERS), 0.0
        try:
            while not stop.is_set():
                if time.monotonic() - scanned > _SCAN_SECONDS:
                    self._scan()
                    scanned = time.monotonic()
                for served in self.served.values():
                    is_idle = served.turn is None or served.turn.done()
                    if served.bot and is_idle and not served.since - 1 <= time.time() < served.wake:
                        served.turn = pool.submit(self._turn, served, served.bot)
                stop.wait(0.1)
        finally:
            pool.shutdown(cancel_futures=True)

    def _scan(self) -> None:
        places = []
        for name in self.names:  # A name that has gone is no reason to stop the others.
            try:
                places += bots_in([name])
                self._lost.pop(name, None)
            except (NarrativeError, OSError):
                self._lost[name] = self._lost.get(name, 0) + 1
                if self._lost[name] == 1:  # An editor may remove a file for a moment as it saves.
                    places += [place for place in self.served if place.path == name]
                elif self._lost[name] == 2:
                    self.report(
                        name, Outcome([], ["it is no longer there, so it is not served"], 0)
                    )
        self.served = {place: self.served.get(place) or _Served() for place in places}
        for place, served in self.served.items():
            if served.bot and not served.bot.has_changed():
                continue
            try:
                served.bot, served.wake, served.complaint = Bot(place), 0, ""
            except Exception as error:  # The last good version stays in use.
                self._complain(served, place, error, is_an_edit=bool(served.bot))
                with suppress(NarrativeError):  # But an owner who has paused it is obeyed.
                    if served.bot and (paused := BotFile(place).root.get("paused")):
                        served.bot.is_paused = paused.flag()

    def _complain(
        self, served: _Served, place: Place, error: Exception, is_an_edit: bool = False
    ) -> None:
        error = as_known(error)
        if str(error) != served.complaint:
            served.complaint = str(error)
            goes_on = ["the last version that worked is still posting"] * is_an_edit
            self.report(Path(place.path).stem, Outcome([], [str(error), *goes_on], 0))
            alert_of_failure(place, error, time.time(), *goes_on)

    def _turn(self, served: _Served, bot: Bot) -> None:
        try:
            outcome = take_turn(bot, time.time())
        except Exception as error:  # Whatever one bot does, the others go on.
            self._complain(served, bot.place, error)
            outcome = Outcome([], [], time.time() + _RETRY_SECONDS)
        served.wake, served.since = outcome.wake if served.bot is bot else 0, time.time()
        # What still holds is not said again at each turn.
        said, served.said = served.said, {*outcome.troubles}
        news = [line for line in outcome.troubles if line not in said]
        self.report(bot.name, outcome._replace(troubles=news))
