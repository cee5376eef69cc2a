"""One turn of a bot: see what is already out, record what is due, and send what is unsent."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import islice
from math import inf
from threading import Lock
from typing import Any, NamedTuple

from narrative.bot import web
from narrative.bot.botfile import Busy
from narrative.bot.config import Bot
from narrative.bot.destinations.feed import Feed
from narrative.bot.drafting import (
    NothingFit,
    NothingToSay,
    keyed,
    learn_limits,
    next_post,
    progress_of,
)
from narrative.bot.ledger import OPEN, Ledger, Notice
from narrative.bot.post import Post
from narrative.bot.sending.alerts import alert
from narrative.bot.sending.catching_up import catch_up
from narrative.bot.sending.outbox import Outbox, is_stale
from narrative.bot.sending.replies import Replier
from narrative.bot.slots import Slots
from narrative.errors import NarrativeError

_MENTION_SECONDS, _TROUBLE_SECONDS = 60, 300
# How many turns an entry's picture may fail before the entry is skipped.
_TURNS_FOR_A_PICTURE = 2
# Bots that post to one account take turns, so that each sees what the other has sent.
_ACCOUNTS: defaultdict[str, Lock] = defaultdict(Lock)


class Outcome(NamedTuple):
    """What one turn did, and what is wrong."""

    done: list[str]
    troubles: list[str]
    # When the bot next has something to do, and when its next slot is.
    wake: float
    next_slot: float = 0


def take_turn(
    bot: Bot, now: float, *, force: bool = False, before_sending: Callable[[], bool] | None = None
) -> Outcome:
    """`before_sending` stores the ledger elsewhere, and says whether it could."""
    try:
        with ExitStack() as stack:
            for account in sorted({place.fingerprint() for place in bot.destinations.values()}):
                stack.enter_context(_ACCOUNTS[account])
            return _Turn(bot, stack.enter_context(bot.holding()), now).run(force, before_sending)
    except Busy as busy:
        return Outcome([str(busy)] * (not force), [str(busy)] * force, now + 5)


class _Turn:
    """One turn of a bot that holds its ledger."""

    def __init__(self, bot: Bot, ledger: Ledger, now: float) -> None:
        self.bot, self.ledger, self.now = bot, ledger, now
        self.outboxes = [Outbox(bot, place, ledger, now) for place in bot.destinations.values()]
        self.done: list[str] = []
        self.troubles: list[str] = []
        # What its owner should hear of, though nothing is wrong.
        self.news: list[str] = []
        self.wake, self._replying = inf, Lock()
        self._limits: dict[str, Any] = {}

    def run(self, force: bool, before_sending: Callable[[], bool] | None) -> Outcome:
        bot, ledger = self.bot, self.ledger
        if ledger.note("schedule") is None and ledger.latest_posts(1):
            self._take_up_an_older_ledger()
        slots = Slots(bot, ledger, self.now)
        slots.take_edit()
        if trouble := slots.clock_trouble():
            self.troubles.append(trouble)
            ledger.set_notes({"clock": ledger.latest_time()})
        unfinished = {delivery.post for delivery in ledger.in_states(OPEN)}
        [newest] = ledger.latest_posts(1) or [0]
        if bot.is_paused:
            (self.troubles if force else self.done).append("it is paused, so nothing is posted")
            if slots.due:
                slots.account_for(slots.due, "the bot was paused")
        else:
            self._post(slots, force, before_sending)
        forget_private(
            bot,
            ledger,
            [*unfinished, *range(newest + 1, max(ledger.latest_posts(1), default=0) + 1)],
        )
        ledger.sweep(
            max((p.keep for p in bot.destinations.values() if isinstance(p, Feed)), default=0)
        )
        done = [*self.done, *(line for box in self.outboxes for line in box.done)]
        troubles = [
            *self.troubles,
            *dict.fromkeys(line for box in self.outboxes for line in box.troubles),
        ]
        held = len({delivery.post for delivery in ledger.in_states(["held"])})
        asking = [f"{held} post(s) wait for approval; see 'narrative bot queue'"] * bool(held)
        troubles += alert(bot, ledger, troubles + asking + self.news, self.now)
        [slot] = islice(Slots(bot, ledger, self.now).upcoming(), 1)
        wake = slot.time if slot.time > self.now else self.now + _TROUBLE_SECONDS
        wake = min(wake, self.wake, *(box.wake for box in self.outboxes))
        return Outcome(done + asking, troubles, wake, slot.time)

    def _post(self, slots: Slots, force: bool, before_sending: Callable[[], bool] | None) -> None:
        is_posting = bool(slots.due or force)
        self._for_each(lambda box: box.look(is_posting=is_posting))
        if is_posting:
            self._catch_up(slots)
        if slots.due or force:
            self._record_post(slots, force)
        self._report_strays()
        if before_sending is None:
            self._for_each(self._serve)
            return
        self._for_each(self._gather)
        plans = {box: box.plan() for box in self.outboxes}
        everything = [part for plan in plans.values() for batch in plan for part in batch.parts]
        # If the machine is lost after sending, the stored ledger must not say "waiting".
        self.ledger.update(*(d._replace(state="unclear").knowing(stored=True) for d in everything))
        with self.ledger.lent():
            is_stored = not everything or before_sending()
        self.ledger.update(*everything)
        if is_stored:
            self._for_each(lambda box: box.send(plans[box]))
            self._for_each(Outbox.report)
        else:
            self.troubles.append("the ledger could not be stored, so nothing was sent")

    def _for_each(self, action: Callable[[Outbox], None]) -> None:
        """Side by side, so that a slow destination holds up no other."""
        if len(self.outboxes) == 1:
            action(self.outboxes[0])
            return
        with ThreadPoolExecutor(len(self.outboxes)) as pool:
            list(pool.map(action, self.outboxes))

    def _gather(self, box: Outbox) -> None:
        box.expire()
        box.delete_posts()
        self._record_replies(box)

    def _serve(self, box: Outbox) -> None:
        self._gather(box)
        box.send(box.plan())
        box.report()

    def _catch_up(self, slots: Slots) -> None:
        histories = [box.history for box in self.outboxes]
        self._limits = learn_limits(self.bot, self.ledger)
        found, latest = catch_up(self.bot, self.ledger, histories, self.now)
        for history in histories:
            history.mark_as_seen()
        if found:
            self.done.append(
                f"the ledger lacked {found} of its own posts, and now goes on from them"
            )
        if slots.due and latest >= slots.due.nominal:
            why = "another copy of this bot, or of its ledger, has posted for this slot"
            self.done.append(why)
            slots.account_for(slots.due, why)
        elif latest and slots.last is None:  # Any slots since that post have been missed.
            slots.last = int(latest)

    def _record_post(self, slots: Slots, force: bool) -> None:
        bot, ledger, now, slot = self.bot, self.ledger, self.now, slots.due
        progress, waited = progress_of(bot, ledger), ledger.note("picture turns") or 0
        moment = slot.nominal if slot else now
        try:
            made, after = next_post(bot, progress, moment, waits=waited < _TURNS_FOR_A_PICTURE)
        except NarrativeError as error:
            if isinstance(error, NothingToSay) and (progress.posts or bot.uses_now):
                self._say_nothing(slots, error)
                return
            # The slot stays due, so a mended grammar fills it.
            self.troubles.append(f"nothing was posted: {error}")
            waited += isinstance(error, NothingFit) and error.may_pass
            ledger.set_notes(
                {"trouble": self.troubles[-1], "picture turns": min(waited, _TURNS_FOR_A_PICTURE)}
            )
            return
        if slot:
            slots.account_for_missed(slot)
        for skipped in made.skipped:
            self.troubles.append(skipped)
            ledger.add_notice(Notice(now, None, None, skipped))
        notes = {"session": after.session, "count": after.posts, "limits": self._limits}
        notes |= {"trouble": None, "picture turns": 0, "ended": None}
        nominal, state = slot.nominal if slot else None, "held" if bot.needs_approval else "waiting"
        parts = keyed(bot, made.draft, nominal)
        number = ledger.record(
            made.draft.post, parts, notes, state, time=now, slot=nominal, digest=made.draft.digest
        )
        for box in self.outboxes:
            box.fresh, box.is_forced = number, force

    def _say_nothing(self, slots: Slots, why: NothingToSay) -> None:
        is_news, line = (
            self.ledger.note("ended") != why.message,
            f"there is nothing to post: {why.message}",
        )
        (self.troubles if is_news and "skipped" in line else self.done).append(line)
        self.news += [line] * (is_news and "to the end" in line)
        self.ledger.set_notes({"ended": why.message, "trouble": None})
        if slots.due:
            slots.account_for(slots.due, why.message)

    def _record_replies(self, box: Outbox) -> None:
        place = box.place
        if not (self.bot.replies and place.has_mentions) or box.is_resting:
            return
        replier, wait = Replier(self.bot, box.history, self.now, self._replying), 0.0
        try:
            replier.answer_mentions()
        except web.SERVER_FAULTS as error:
            replier.troubles.append(
                f"{place.name}: its mentions cannot be read: {place.described(error)}"
            )
            if wait := getattr(error, "wait", 0):
                self.ledger.set_notes({f"rest {place.name}": self.now + wait})
        self.ledger.set_notes({f"trouble {place.name}": next(iter(replier.troubles), None)})
        box.troubles += replier.troubles
        box.wake = min(box.wake, self.now + max(wait, _MENTION_SECONDS))

    def _report_strays(self) -> None:
        """Posts for a destination that has been taken out wait for it to come back, until stale."""
        bot, ledger, names = self.bot, self.ledger, set()
        for delivery in (
            d for d in ledger.in_states(OPEN) if d.destination not in bot.destinations
        ):
            if is_stale(bot, ledger, delivery, ledger.entry(delivery.post), self.now):
                ledger.update(
                    delivery._replace(state="expired", error="it is no longer under 'to'")
                )
            else:
                names.add(delivery.destination)
        self.troubles += [
            f"posts are waiting for '{name}', which is no longer under 'to'"
            for name in sorted(names)
        ]

    def _take_up_an_older_ledger(self) -> None:
        """One from before posts expired may hold private replies, and secrets within errors."""
        ledger = self.ledger
        ledger.set_notes({"since": self.now})
        forget_private(self.bot, ledger, ledger.latest_posts(-1))
        for place in self.bot.destinations.values():
            failed = ledger.in_states([*OPEN, "refused", "unknown"], place.name)
            ledger.update(
                *(
                    d._replace(error=place.scrubbed(d.error.partition(": ")[0]))
                    for d in failed
                    if d.error
                )
            )
        ledger.compact()


def forget_private(bot: Bot, ledger: Ledger, numbers: Iterable[int]) -> None:
    """A scheduled post that has failed keeps its words, for a retry."""
    for number in numbers:
        entry, deliveries = ledger.entry(number), ledger.deliveries(number)
        places = [bot.destinations.get(delivery.destination) for delivery in deliveries]
        is_private = all(p.is_private(entry.post) if p else entry.post.is_private for p in places)
        awaited = OPEN if entry.mention else (*OPEN, "refused", "expired", "unknown")
        if is_private and not any(delivery.state in awaited for delivery in deliveries):
            ledger.withheld.pop(number, None)
            ledger.forget_words(number, Post(visibility="direct"))
