"""Which slot is due, after downtime, an edit of the schedule, or a clock that was wrong."""

from collections.abc import Iterator
from itertools import chain, islice, takewhile

from narrative.bot.config import Bot
from narrative.bot.ledger import Ledger, Notice
from narrative.bot.schedule import Schedule, Slot
from narrative.errors import NarrativeError
from narrative.source.nodes import Document

# A clock that is set back by less than this is only being corrected.
_DRIFT = 3_600
# No clock that reads before 2026 can be right, since this program is younger.
_LONG_AGO = 1_767_225_600


class Slots:
    """A bot's schedule beside its ledger, at one moment.

    Only slots up to that moment count, so a post that was made while the clock was years ahead
    takes its own slot and no other.
    """

    def __init__(self, bot: Bot, ledger: Ledger, now: float) -> None:
        self.bot, self.schedule, self.ledger, self.now = bot, bot.schedule, ledger, now
        self.last = ledger.last_slot(now)
        self.is_edited = self._is_edited()
        owed = self.schedule.due(self.last, now)
        # An edit makes no slot due in the past.
        self.passed_over = owed if self.is_edited and owed and not self._was_due(owed) else None
        self._is_behind = self.last is None and now < min(_LONG_AGO, ledger.latest_time())
        is_open = not (self.passed_over or self._is_behind or self.schedule.is_quiet(now))
        self.due = owed if is_open else None

    def _is_edited(self) -> bool:
        if (old := self.ledger.note("schedule")) is not None:
            return bool(old != self.schedule.settings)
        return self.last is not None and not self.schedule.has_slot(self.last)

    def _old_schedule(self) -> Schedule | None:
        try:
            return Schedule(
                Document(None, "", self.ledger.note("schedule") or {}).root, self.bot.seed
            )
        except NarrativeError:
            return None

    def _was_due(self, slot: Slot) -> bool:
        old = self._old_schedule()
        return bool(old and old.has_slot(slot.nominal) and not old.is_quiet(slot.nominal))

    def take_edit(self) -> None:
        old = self._old_schedule() if self.is_edited else None
        missed = old.due(self.last, self.now) if old and self.last and not self.due else None
        if lost := max(filter(None, (self.passed_over, missed)), default=None):
            self.account_for(lost, "the schedule was edited, so no earlier slot is due")
        self.ledger.set_notes({"schedule": self.schedule.settings})

    def account_for(self, slot: Slot, why: str) -> None:
        """That slot, and any since the last that was posted."""
        self.ledger.add_notice(
            Notice(self.now, (self.last or slot.nominal - 1) + 1, slot.nominal, why)
        )
        self.last, self.due = slot.nominal, None

    def account_for_missed(self, slot: Slot) -> None:
        """Those before the one that is about to be posted."""
        if self.last is None:
            return
        first = next(self.schedule.after(self.last))
        if first.nominal < slot.nominal:
            missed = takewhile(
                lambda other: other.nominal < slot.nominal, self.schedule.after(self.last)
            )
            count = sum(1 for _ in islice(missed, 1_000))
            many = (
                f"{count}{' or more' * (count == 1_000)} slots were" if count > 1 else "1 slot was"
            )
            why = f"{many} missed, while the bot was not running or could not post"
            self.ledger.add_notice(Notice(self.now, self.last + 1, slot.nominal - 1, why))

    def upcoming(self) -> Iterator[Slot]:
        """Their times are when they will go out: a missed one goes once quiet hours allow."""
        last = self.passed_over.nominal if self.passed_over else self.last
        [first] = self.schedule.upcoming(last, self.now, 1)
        slots = chain([first], self.schedule.after(first.nominal))
        return (slot for slot in slots if self.ledger.last_slot(slot.nominal) != slot.nominal)

    def clock_trouble(self) -> str | None:
        """It lasts while slots are lost to it. A jump that is over is told only once."""
        if (latest := self.ledger.latest_time()) < self.now + _DRIFT:
            return None
        following = next(self.schedule.after(self.now)).nominal
        is_losing = self._is_behind or self.ledger.last_slot(following) == following
        if not is_losing and self.ledger.note("clock") == latest:
            return None
        return (
            f"the ledger has a post from {self.schedule.local(latest):%Y-%m-%d %H:%M}, which is "
            "yet to come, so the clock is wrong or has been; no slot will be posted twice"
        )
