"""Sends one destination's queue: in order, never twice, and never all at once."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from math import inf
from typing import NamedTuple

from narrative.bot import web
from narrative.bot.config import Bot
from narrative.bot.destinations.base import Destination, Parcel
from narrative.bot.ledger import OPEN, QUEUED, Delivery, Entry, Ledger
from narrative.bot.media import load_media
from narrative.bot.post import Post, Unfit
from narrative.bot.schedule import DAY
from narrative.bot.sending.history import History, id_in
from narrative.errors import shorten

_FIRST_WAIT, _LONGEST_WAIT = 15, 3_600
# A post that has failed so often lets the next one try, and is given up at the second figure.
_TRIES_BEFORE_PASSING, _TRIES_AFTER_PASSING = 3, 6
# By default a post is stale sooner if the bot has made another since.
_STALE_IF_FOLLOWED, _STALE = DAY // 2, 3 * DAY
_USUAL_SPACING = 900


class _Batch(NamedTuple):
    """The unsent parts of one post. A spare one is tried only if the one before it fails."""

    parts: list[Delivery]
    entry: Entry
    is_spare: bool = False


def is_stale(bot: Bot, ledger: Ledger, delivery: Delivery, entry: Entry, now: float) -> bool:
    """An approval or a retry starts a post's time afresh."""
    age = now - max(entry.time, delivery.facts.get("since", 0), ledger.note("since") or 0)
    if bot.expiry is not None:
        return age > bot.expiry
    is_followed = entry.mention or ledger.posts_after(delivery.post)
    return delivery.state != "held" and age > (_STALE_IF_FOLLOWED if is_followed else _STALE)


def shown(place: Destination | None, text: str, post: Post) -> str:
    """A job's log may be public."""
    if place.is_private(post) if place else post.is_private:
        return "(a private post)"
    return shorten(text, 70) or "(a picture)"


class Outbox:
    """One destination's queue, for one turn."""

    def __init__(self, bot: Bot, place: Destination, ledger: Ledger, now: float) -> None:
        self.bot, self.place, self.ledger, self.now = bot, place, ledger, now
        self.history = History(place, ledger)
        self.done: list[str] = []
        self.troubles: list[str] = []
        self.wake = inf
        # The post that this turn has made, and whether the owner asked for it.
        self.fresh: int | None = None
        self.is_forced = False

    def _wait(self, moment: float) -> bool:
        """Whether that is yet to come. No wait is longer than a day, unless the clock was wrong."""
        is_ahead = self.now < moment <= self.now + DAY
        self.wake = min(self.wake, moment) if is_ahead else self.wake
        return is_ahead

    @property
    def is_resting(self) -> bool:
        """Whether the server has asked to be left alone, or a login has just failed."""
        return self._wait(self.ledger.note(f"rest {self.place.name}") or 0)

    def look(self, *, is_posting: bool) -> None:
        queue = self.ledger.in_states(QUEUED, self.place.name)
        due = [delivery for delivery in queue if not self._wait(delivery.next_try)]
        if self.is_resting or not (is_posting or due):
            return
        self.history.look()
        for delivery in self.ledger.in_states(["unclear"], self.place.name):
            if self.history.is_read and not self._wait(delivery.next_try):
                self.ledger.update(delivery._replace(state="waiting"))
            elif self.history.is_blind and not self.place.can_repeat:
                error = delivery.error or "the bot stopped while it was sending"
                self._finish([delivery], "unknown", error)

    def expire(self) -> None:
        queue = self.ledger.in_states(OPEN, self.place.name) if self.place.can_flood else ()
        for number, group in groupby(queue, lambda delivery: delivery.post):
            head, *rest = group
            if is_stale(self.bot, self.ledger, head, self.ledger.entry(number), self.now):
                why = "it waited too long" + f" ({head.error})" * bool(head.error)
                self._finish(
                    [head, *rest], "unknown" if head.state == "unclear" else "expired", why
                )

    def _finish(self, parts: list[Delivery], state: str, error: str) -> None:
        self.ledger.update(*(part._replace(state=state, error=error) for part in parts))
        self.troubles.append(
            f"{self.place.name}: post {parts[0].post}: {error}; it is recorded as {state}"
        )

    # What may go out now.

    def plan(self) -> list[_Batch]:
        if self.is_resting:
            return []
        groups = groupby(self.ledger.in_states(QUEUED, self.place.name), lambda d: d.post)
        batches = [_Batch(list(parts), self.ledger.entry(number)) for number, parts in groups]
        # A private reply has its words only in the turn that has made them.
        replies = [
            b for b in batches if b.entry.post.answers and not self._wait(b.parts[0].next_try)
        ]
        return [*self._in_turn([batch for batch in batches if not batch.entry.mention]), *replies]

    def _in_turn(self, batches: list[_Batch]) -> Iterator[_Batch]:
        """Posts go out in order, and of those that are late, one at a time."""
        allowance, is_spare = self._allowance(), False
        for batch in batches:
            head = batch.parts[0]
            is_passed = head.facts.get("passed")
            is_late = head.post != self.fresh and not head.part and not is_spare
            if self._wait(head.next_try) or (is_late and allowance < 1):
                if is_passed:
                    continue
                return
            yield batch._replace(is_spare=is_spare and head.post != self.fresh and allowance < 1)
            allowance -= is_late and not is_passed
            is_spare = not is_spare and not is_passed and head.tries + 1 >= _TRIES_BEFORE_PASSING

    def _allowance(self) -> float:
        """A bot that is run only once a slot must send two each time, or never catch up."""
        schedule, paced = self.bot.schedule, self.ledger.note(f"paced {self.place.name}")
        if not self.place.can_flood:
            return inf
        if self._wait(schedule.end_of_quiet(self.now)) and not self.is_forced:
            return 0
        if self._spacing == 0:
            return inf
        if paced is None:
            return 1
        if self._wait(paced + self._spacing):
            return 0
        return (
            2
            if 0.9 < (self.now - paced) / schedule.gap_at(self.now) < 1.9
            and self.bot.spacing is None
            else 1
        )

    @property
    def _spacing(self) -> float:
        if self.bot.spacing is not None:
            return min(self.bot.spacing, DAY)
        return min(_USUAL_SPACING, self.bot.schedule.gap_at(self.now) / 3)

    # Sending.

    def send(self, plan: list[_Batch]) -> None:
        stuck: _Batch | None = None
        is_blocked = has_sent = False
        for batch in plan:
            if not batch.entry.mention and (is_blocked or (batch.is_spare and not stuck)):
                continue
            failure = self._send_batch(batch)
            if failure and not _may_be_the_post(failure):
                break
            if batch.entry.mention:
                continue
            head = batch.parts[0]
            if failure is None:
                has_sent = True
                if stuck:  # The server works, so the fault is that post's own.
                    parts = self.ledger.deliveries(stuck.parts[0].post, self.place.name)
                    self.ledger.update(
                        *(d.knowing(passed=d.tries) for d in parts if d.state in QUEUED)
                    )
                stuck = None
            elif not head.facts.get("passed"):
                is_blocked, stuck = bool(stuck) or head.tries + 1 < _TRIES_BEFORE_PASSING, batch
        if has_sent:
            queue = self.ledger.in_states(QUEUED, self.place.name)
            is_backlog = any(
                not (d.facts.get("passed") or self.ledger.entry(d.post).mention) for d in queue
            )
            self.ledger.set_notes({f"paced {self.place.name}": self.now if is_backlog else None})

    def _send_batch(self, batch: _Batch) -> Exception | None:
        """Gives the failure, if the post is still in the queue."""
        for at, delivery in enumerate(batch.parts):
            try:
                self._send(delivery, batch.entry)
            except web.SERVER_FAULTS as error:
                return self._failed(batch.parts[at:], batch.entry.post, error)
        return None

    def _send(self, delivery: Delivery, entry: Entry) -> None:
        ledger, place, post = self.ledger, self.place, entry.post
        earlier = ledger.deliveries(delivery.post, place.name)[: delivery.part]
        delivery = delivery._replace(tries=delivery.tries + 1)
        if self.history.fault or post.media:  # The try counts even if it ends before the sending.
            ledger.update(delivery)
        # A ledger may be stale, so nothing that could be doubled is sent without a look.
        is_safe = place.can_repeat and delivery.tries > _TRIES_BEFORE_PASSING
        if (fault := self.history.fault) and not is_safe:
            status = fault.status if isinstance(fault, web.Failure) else 0
            raise web.Failure(place.described(fault), getattr(fault, "wait", 0), status)
        if not delivery.part:
            self._fetch_pictures(post)
        if delivery.post in ledger.withheld:
            delivery = delivery._replace(text=ledger.withheld[delivery.post][1][delivery.part])
        parent = id_in(earlier[-1].facts) if earlier else None
        journal = partial(self.history.write_in_journal, post=post, parent=parent, now=self.now)
        ledger.update(delivery := delivery._replace(state="unclear"))
        journal(delivery)
        parcel = Parcel(delivery, post, min(entry.time, self.now), [part.facts for part in earlier])
        try:
            delivery = delivery.sent_as(place.send(parcel, ledger))
        except web.Failure as error:
            journal(delivery if isinstance(error, web.Unclear) else delivery._replace(state=""))
            raise
        journal(delivery)
        ledger.update(delivery)
        is_left_out = post.is_private and not place.has_private_posts
        summary = "a private post is left out" if is_left_out else shown(place, delivery.text, post)
        self.done.append(f"{place.name}: {summary}")

    def _fetch_pictures(self, post: Post) -> None:
        """On a fresh machine they are drawn or downloaded again."""
        for media in self.ledger.with_pictures(post).media:
            try:
                if not media.data:
                    load_media(media, self.bot.allowed_hosts)
            except Unfit as reason:
                raise web.Failure(f"its picture is lost: {reason}", status=410) from None

    def _failed(self, parts: list[Delivery], post: Post, error: Exception) -> Exception | None:
        place, (before, *rest) = self.place, parts
        delivery = self.ledger.deliveries(before.post, place.name)[before.part]
        status, words = getattr(error, "status", 0), place.described(error)
        if place.is_private(post):  # The server may have quoted it.
            words = words.partition(": ")[0]
        is_unclear = isinstance(error, web.Unclear) or not isinstance(error, web.Failure)
        state = "unclear" if is_unclear else before.state
        is_hopeless = delivery.facts.get("passed") and delivery.tries >= _TRIES_AFTER_PASSING
        if state == "unclear" and self.history.is_blind and not place.can_repeat:
            self._finish([delivery], "unknown", words)
            if place.has_mentions and rest:  # They would answer a post that has no known id.
                self._finish(rest, "refused", "an earlier part of its thread is unknown")
            return None
        if isinstance(error, web.Refused) or is_hopeless:
            self._finish([delivery, *rest], "unknown" if state == "unclear" else "refused", words)
            return None
        # A gateway's error may hide a request that is still at work, which the same key guards.
        if status and (status not in (502, 504) or delivery.tries > 1):
            delivery = delivery.knowing(round=delivery.facts.get("round", 0) + 1)
        asked = getattr(error, "wait", 0)
        wait = max(asked, min(_FIRST_WAIT * 2 ** min(before.tries, 9), _LONGEST_WAIT))
        self.ledger.update(delivery._replace(state=state, error=words, next_try=self.now + wait))
        if asked:
            self.ledger.set_notes({f"rest {place.name}": self.now + asked})
        return error

    def delete_posts(self) -> None:
        for delivery in reversed(self.ledger.in_states(["deleting"], self.place.name)):
            try:
                self.place.delete(delivery.facts, self.ledger)
            except web.SERVER_FAULTS as error:
                self.ledger.update(delivery := delivery._replace(error=self.place.described(error)))
                self.troubles.append(
                    f"{self.place.name}: post {delivery.post} is not deleted yet: {delivery.error}"
                )
                self.wake = min(self.wake, self.now + _USUAL_SPACING)
            else:
                self.ledger.update(delivery._replace(state="deleted", error=None))
                self.done += [f"{self.place.name}: post {delivery.post} is deleted"] * (
                    not delivery.part
                )

    def report(self) -> None:
        """A queue that is held up by a failure is trouble, even in a turn that has not tried it."""
        name, queue = self.place.name, self.ledger.in_states(QUEUED, self.place.name)
        self.done[:0] = [f"{name}: post {n} is there already" for n in self.history.arrived]
        count = len({delivery.post for delivery in queue})
        waiting = f"{count} posts are waiting" if count > 1 else "1 post is waiting"
        for delivery in queue:
            self._wait(delivery.next_try)
        if queue and self._allowance() > 0 and not self.is_resting and not queue[0].error:
            self._wait(self.now + _FIRST_WAIT)
        if failed := next((delivery for delivery in queue if delivery.error), None):
            self.troubles.append(f"{name}: {failed.error}; {waiting}, and will be tried again")
        elif queue:
            self.done.append(f"{name}: {waiting}, to go out spaced and outside quiet hours")


def _may_be_the_post(error: Exception) -> bool:
    """As against the account or the connection, whose fault any other post would meet."""
    return type(error) is not web.Failure or error.status in (403, 404, 410) or error.status >= 500
