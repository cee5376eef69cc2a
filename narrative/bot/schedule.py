"""When a bot posts. Times are seconds since the epoch."""

import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, tzinfo
from itertools import count, islice, pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from cronsim import CronSim, CronSimError

from narrative.errors import did_you_mean
from narrative.seeds import stream
from narrative.source.nodes import Node

DAY = 86_400
_UNITS = {"s": 1, "m": 60, "h": 3_600, "d": DAY, "w": 7 * DAY}
_NAMED = {
    "hourly": "0 * * * *",
    "daily": "0 0 * * *",
    "midnight": "0 0 * * *",
    "weekly": "0 0 * * 0",
    "monthly": "0 0 1 * *",
    "yearly": "0 0 1 1 *",
    "annually": "0 0 1 1 *",
}
_MOST_QUIET_SLOTS = 100_000


class Slot(NamedTuple):
    """A time to post. `nominal` identifies it, and `time` is that with its jitter."""

    nominal: int
    time: float


def read_duration(node: Node, text: str) -> int:
    unit = r"s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:rs?|ours?)?|d(?:ays?)?|w(?:eeks?)?"
    part = rf"([0-9]{{0,5}}) *({unit}) *"
    if not re.fullmatch(f"(?:{part})+", text.lower()):
        raise node.error(f"'{text}' is not a length of time", "Write it like 10m, 4h or 2d.")
    return sum(int(n or 1) * _UNITS[name[0]] for n, name in re.findall(part, text.lower()))


class Schedule:
    """A bot's times to post, in its time zone."""

    def __init__(self, root: Node, seed: str) -> None:
        node, zone, jitter, quiet = map(root.get, ("schedule", "timezone", "jitter", "quiet"))
        if node is None:
            raise root.error("this bot has no schedule", "Add, say: schedule: every 4h")
        # As written, so that an edit can be told from the ledger.
        self.settings = {str(n.trail[-1]): n.text() for n in (node, zone, jitter, quiet) if n}
        self.seed, self.zone = seed, _read_zone(zone) if zone else UTC
        self.jitter = read_duration(jitter, jitter.text()) if jitter else 0
        self.quiet = _read_hours(quiet) if quiet else None
        text = node.text().strip()
        self.interval, self.cron = 0, _NAMED.get(text.lower().lstrip("@"), text)
        if text.lower().startswith("every "):
            self.interval = read_duration(node, text[6:])
        if text.lower().startswith("every ") and not self.interval:
            raise node.error("the time between posts must be more than 0")
        try:
            first = next(self.after(1_700_000_000), None)
        except CronSimError as error:
            fix = 'Write "every 4h", or cron such as "0 9 * * *".'
            raise node.error(f"this is not a schedule ({error})", fix) from None
        if first is None:
            why = ", since every slot falls in these quiet hours" * bool(quiet)
            fix = 'Name a time outside them, as in schedule: "0 9 * * *"' * bool(quiet)
            raise (quiet or node).error(f"this schedule has no time at which to post{why}", fix)

    def local(self, moment: float) -> datetime:
        return datetime.fromtimestamp(moment, self.zone)

    def is_quiet(self, moment: float) -> bool:
        if self.quiet is None:
            return False
        (start, end), now = self.quiet, self.local(moment).time()
        return start <= now < end if start < end else not end <= now < start

    def end_of_quiet(self, moment: float) -> float:
        while self.is_quiet(moment):
            moment = (moment // 60 + 1) * 60
        return moment

    def gap_at(self, moment: float) -> int:
        """The shortest time between the next few slots."""
        return min(b - a for a, b in pairwise(islice(self._nominal(moment), 4)))

    def has_slot(self, nominal: int) -> bool:
        """Whatever the quiet hours."""
        is_in_days = self.interval and not self.interval % DAY
        return nominal in islice(self._nominal(nominal - (DAY if is_in_days else 1)), 2)

    def _nominal(self, moment: float) -> Iterator[int]:
        """Hours and minutes are real ones. Days, like cron, follow the clock on the wall."""
        if not self.interval:
            for found in CronSim(self.cron, self.local(moment)):
                # In a repeated hour, the wall clock's next time can lie in the past.
                if found.timestamp() > moment:
                    yield int(found.timestamp())
        elif self.interval % DAY:
            yield from count((int(moment) // self.interval + 1) * self.interval, self.interval)
        else:
            days = self.interval // DAY
            for day in count((self.local(moment).toordinal() // days + 1) * days, days):
                yield int(datetime.combine(date.fromordinal(day), time(), self.zone).timestamp())

    def after(self, moment: float) -> Iterator[Slot]:
        """Jitter is fixed by the seed, so a preview shows it, and never passes the next slot."""
        skipped = 0
        for nominal, following in pairwise(self._nominal(moment)):
            if self.is_quiet(nominal):
                if (skipped := skipped + 1) > _MOST_QUIET_SLOTS // (1 if self.interval else 50):
                    return
                continue
            spread, skipped = min(self.jitter, following - nominal), 0
            delay = int(stream(f"jitter {self.seed}", nominal)() * spread)
            yield Slot(nominal, nominal if self.is_quiet(nominal + delay) else nominal + delay)

    def due(self, last: int | None, now: float) -> Slot | None:
        """The latest slot that has come since `last`. Earlier ones that were missed are let go."""
        reach = 2 * (self.interval or DAY)
        while reach < 10_000 * DAY:
            start, latest = max(now - reach, last or 0), None
            for slot in self.after(start):
                if slot.time > now:
                    break
                latest = slot
            if latest or start == last:
                return latest
            reach *= 8
        return None

    def upcoming(self, last: int | None, now: float, number: int) -> list[Slot]:
        """Their times are when they will go out: a missed one goes once quiet hours allow."""
        moment = self.end_of_quiet(now)
        if missed := self.due(last, moment):
            return [missed._replace(time=moment), *islice(self.after(missed.nominal), number)][
                :number
            ]
        return list(islice(self.after(last or now), number))


def _read_zone(node: Node) -> tzinfo:
    try:
        return ZoneInfo(node.text())
    except (KeyError, ValueError, OSError):
        zones = sorted(available_timezones())
        cities = [zone for zone in zones if zone.lower().endswith(f"/{node.text().lower()}")]
        fix = did_you_mean(next(iter(cities), node.text()), zones, "Write it like Europe/London.")
        raise node.error(f"there is no time zone '{node.text()}'", fix) from None


def _read_hours(node: Node) -> tuple[time, time]:
    clock = r"([01]?[0-9]|2[0-4])(?::([0-5][0-9]))?"
    if match := re.fullmatch(rf"{clock} *(?:-|–|\.\.|to) *{clock}", node.text()):
        start, end = (time(int(match[at]) % 24, int(match[at + 1] or 0)) for at in (1, 3))
        if start != end:
            return start, end
    raise node.error("'quiet' must be two different times of day", "Write it like 23:00-07:00.")
