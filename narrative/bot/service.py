"""Serves bots until it is told to stop, picking up edits as it goes."""

import re
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from threading import Event

from narrative.bot.config import Bot, find_bot
from narrative.bot.posting import Outcome, take_turn
from narrative.errors import Location, NarrativeError
from narrative.source.files import Place

_WORKERS = 64
_SCAN_SECONDS = 2.0
_RETRY_SECONDS = 60
Report = Callable[[str, Outcome], None]


def bots_in(names: Sequence[str]) -> list[Place]:
    """In a folder, a bot is a YAML file with a grammar or a schedule and no origin."""
    places = []
    for name in names:
        if not Path(name).is_dir():
            places.append(find_bot(name))
            continue
        for path in sorted(Path(name).glob("*.y*ml")):
            try:
                data = path.read_bytes().replace(b"\0", b"")
            except OSError:
                continue
            keys = set(re.findall(rb"(?m)^\W{0,3}?(\w+)[\"']?:", data))
            if keys & {b"grammar", b"schedule"} and b"origin" not in keys:
                places.append(Place(str(path)))
    for stem, times in Counter(Path(place.path).with_suffix("") for place in set(places)).items():
        if times > 1:
            message = "two bots have this name, and would share a ledger"
            raise NarrativeError(message, Location(str(stem)), "Rename one.")
    return places


@dataclass
class _Served:
    """One bot's place in the service."""

    bot: Bot | None = None
    wake: float = 0
    turn: Future[None] | None = None
    complaint: str = ""


class Service:
    """The loop behind `narrative bot run`."""

    def __init__(self, names: Sequence[str], report: Report) -> None:
        self.names, self.report = names, report
        self.served: dict[Place, _Served] = {}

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
                    if served.bot and is_idle and served.wake <= time.time():
                        served.turn = pool.submit(self._turn, served, served.bot)
                stop.wait(0.1)
        finally:
            pool.shutdown(cancel_futures=True)

    def _scan(self) -> None:
        try:
            places = bots_in(self.names)
        except NarrativeError:  # An editor may remove a file for a moment as it saves.
            places = list(self.served)
        self.served = {place: self.served.get(place) or _Served() for place in places}
        for place, served in self.served.items():
            if served.bot and not served.bot.has_changed():
                continue
            try:
                served.bot, served.wake, served.complaint = Bot(place), 0, ""
            except NarrativeError as error:  # The last good version stays in use.
                if str(error) != served.complaint:
                    served.complaint = str(error)
                    self.report(Path(place.path).stem, Outcome([], [str(error)], 0))

    def _turn(self, served: _Served, bot: Bot) -> None:
        try:
            outcome = take_turn(bot, time.time())
        except Exception as error:  # Whatever one bot does, the others go on.
            is_known = isinstance(error, NarrativeError)
            trouble = str(error) if is_known else f"it failed with {type(error).__name__}"
            outcome = Outcome([], [trouble], time.time() + _RETRY_SECONDS)
        served.wake = outcome.wake if served.bot is bot else 0
        self.report(bot.name, outcome)
