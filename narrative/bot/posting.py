"""One turn of a bot: record what is due, then send whatever is recorded and unsent."""

import json
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from math import inf
from threading import Lock
from typing import NamedTuple

from narrative.bot import web
from narrative.bot.config import Bot
from narrative.bot.destinations.base import Destination, Parcel
from narrative.bot.drafting import Drafter, keyed
from narrative.bot.ledger import Delivery, Ledger, held
from narrative.bot.replies import answer_mentions
from narrative.errors import Location, NarrativeError, shorten

_FIRST_WAIT, _LONGEST_WAIT = 15, 3_600
_MENTION_SECONDS = 60
_TROUBLE_SECONDS = 300
# A server that answers with the wrong shape of JSON fails like any other.
SERVER_FAULTS = (web.Failure, LookupError, TypeError, ValueError, AttributeError)


class Outcome(NamedTuple):
    """What one turn did, and what went wrong in it."""

    done: list[str]
    troubles: list[str]
    # When the bot next has something to do.
    wake: float


def take_turn(
    bot: Bot, now: float, *, force: bool = False, before_sending: Callable[[], bool] | None = None
) -> Outcome:
    """`before_sending` stores the ledger elsewhere, and says whether it could."""
    try:
        with held(bot.ledger) as ledger:
            if ledger is None:
                message = "another process has this bot's ledger"
                return Outcome([message] * (not force), [message] * force, now + 5)
            return _Turn(bot, ledger, now).run(force, before_sending)
    except (sqlite3.Error, OSError) as error:
        message = f"the ledger cannot be used: {error}"
        raise NarrativeError(message, Location(str(bot.ledger))) from None


class _Turn:
    """One turn of a bot that holds its ledger."""

    def __init__(self, bot: Bot, ledger: Ledger, now: float) -> None:
        self.bot, self.ledger, self.now = bot, ledger, now
        self.done: list[str] = []
        self.troubles: list[str] = []
        self.wake, self._replying = inf, Lock()

    def run(self, force: bool, before_sending: Callable[[], bool] | None) -> Outcome:
        self._record_post(force)
        places = list(self.bot.destinations.values())
        for name in self.ledger.awaited_destinations():
            if name not in self.bot.destinations:
                self.done.append(f"posts are waiting for '{name}', which is no longer under 'to'")
        if before_sending is None:
            self._for_each(places, self._serve)
        else:
            self._for_each(places, self._record_replies)
            queues = {place: self._ready(place) for place in places}
            everything = [delivery for queue in queues.values() for delivery in queue]
            # If the machine is lost after sending, the stored ledger must not say "waiting".
            for delivery in everything:
                self.ledger.update(delivery._replace(state="unclear"))
            is_stored = not everything or before_sending()
            for delivery in everything:
                self.ledger.update(delivery)
            if is_stored:
                self._for_each(places, self._send_queue)
            else:
                self.troubles.append("the ledger could not be stored, so nothing was sent")
        [slot] = self.bot.schedule.upcoming(self.ledger.note("slot"), self.now, 1)
        wake = slot.time if slot.time > self.now else self.now + _TROUBLE_SECONDS
        return Outcome(self.done, self.troubles, min(wake, self.wake))

    @staticmethod
    def _for_each(places: list[Destination], action: Callable[[Destination], None]) -> None:
        """Side by side, so that a slow destination holds up no other."""
        if len(places) == 1:
            action(places[0])
            return
        with ThreadPoolExecutor(len(places)) as pool:
            list(pool.map(action, places))

    def _serve(self, place: Destination) -> None:
        self._send_queue(place)
        if self.bot.replies and place.has_mentions:
            self._record_replies(place)
            self._send_queue(place)

    def _record_post(self, force: bool) -> None:
        bot, ledger, now = self.bot, self.ledger, self.now
        slot = None if bot.schedule.is_quiet(now) else bot.schedule.due(ledger.note("slot"), now)
        if not (slot or force):
            return
        try:
            drafter = Drafter(bot, ledger)
            draft = drafter.draft(slot.nominal if slot else now)
        except NarrativeError as error:  # The slot stays due, so a mended grammar fills it.
            self.troubles.append(f"nothing was posted: {error}")
            ledger.set_notes({"trouble": self.troubles[-1]})
            return
        notes = drafter.notes() | ({"slot": slot.nominal} if slot else {})
        nominal = slot.nominal if slot else None
        ledger.record(
            draft.post, keyed(bot, draft), notes, time=now, slot=nominal, digest=draft.digest
        )

    def _record_replies(self, place: Destination) -> None:
        if not (self.bot.replies and place.has_mentions):
            return
        note = f"mentions after {place.name}"
        wake = max(self.ledger.note(note) or 0, self._held_until(place))
        if wake <= self.now:
            wake = self.now + _MENTION_SECONDS
            try:
                self.troubles += answer_mentions(
                    self.bot, place, self.ledger, self.now, self._replying
                )
            except SERVER_FAULTS as error:
                self.troubles.append(
                    f"{place.name}: its mentions cannot be read: {described(place, error)}"
                )
                wake = max(wake, self.now + getattr(error, "wait", 0))
                self.ledger.set_notes({note: wake})
        self.wake = min(self.wake, wake)

    def _held_until(self, place: Destination) -> float:
        return next((delivery.next_try for delivery in self.ledger.unfinished(place.name)), 0)

    def _ready(self, place: Destination) -> list[Delivery]:
        """Posts go out in order, so all wait for the first."""
        if (moment := self._held_until(place)) > self.now:
            self.wake = min(self.wake, moment)
            return []
        return self.ledger.unfinished(place.name)

    def _send_queue(self, place: Destination) -> None:
        for delivery in self._ready(place):
            delivery = self._attempt(place, delivery)
            self.ledger.update(delivery)
            if delivery.state == "sent":
                self.done.append(f"{place.name}: {shorten(delivery.text, 70) or '(a picture)'}")
                continue
            if delivery.state in ("waiting", "unclear"):
                self.troubles.append(f"{place.name}: {delivery.error}; it will be tried again")
                self.wake = min(self.wake, delivery.next_try)
                return
            self.troubles.append(
                f"{place.name}: {delivery.error}; it is recorded as {delivery.state}"
            )

    def _attempt(self, place: Destination, delivery: Delivery) -> Delivery:
        if delivery.state == "unclear" and not place.can_repeat:
            return delivery._replace(state="unknown", error="the bot stopped while it was sending")
        earlier = [d for d in self.ledger.deliveries(delivery.post) if d.destination == place.name]
        earlier = earlier[: delivery.part]
        if any(part.state == "refused" for part in earlier):
            return delivery._replace(
                state="refused", error="an earlier part of its thread was refused"
            )
        time, post = self.ledger.post(delivery.post)
        parcel = Parcel(delivery, post, time, [json.loads(part.result or "{}") for part in earlier])
        tried = delivery._replace(tries=delivery.tries + 1)
        self.ledger.update(tried._replace(state="unclear"))
        try:
            return tried._replace(
                state="sent", result=json.dumps(place.send(parcel, self.ledger)), error=None
            )
        except SERVER_FAULTS as error:
            if isinstance(error, web.Refused):
                state = "refused"
            elif type(error) is web.Failure:
                state = delivery.state
            else:
                state = "unclear" if place.can_repeat else "unknown"
            wait = max(
                getattr(error, "wait", 0),
                min(_FIRST_WAIT * 2 ** min(delivery.tries, 9), _LONGEST_WAIT),
            )
            return tried._replace(
                state=state, error=described(place, error), next_try=self.now + wait
            )


def described(place: Destination, error: Exception) -> str:
    is_known = isinstance(error, web.Failure)
    return place.scrubbed(
        str(error) if is_known else f"an odd answer came ({type(error).__name__})"
    )
