"""Answers mentions from the bot's table of patterns, each once."""

import re
from contextlib import suppress
from typing import Any

from narrative.bot.compose import Judge
from narrative.bot.config import Bot
from narrative.bot.destinations.base import Destination, Mention
from narrative.bot.drafting import Composed, Composer, NothingFit, keyed, values_for, variables_at
from narrative.bot.ledger import QUEUED, Ledger, Parts
from narrative.bot.post import Post, defused
from narrative.bot.schedule import DAY
from narrative.bot.sending.history import History
from narrative.errors import NarrativeError, shorten
from narrative.seeds import stream

_MATCH_SECONDS = 0.2
_MOST_TRIES = 10


def _rule_for(bot: Bot, mention: Mention) -> tuple[str, dict[str, Any]] | None:
    said = re.sub(r"^(?:\s*@[\w.@-]+)+\s*", "", mention.text)
    for pattern, rules in bot.replies:
        with suppress(TimeoutError):
            if match := pattern.search(said, timeout=_MATCH_SECONDS) or (
                not said and pattern.search(mention.text, timeout=_MATCH_SECONDS)
            ):
                groups = {f"group{at}": text for at, text in enumerate(match.groups(""), 1)}
                words = {"said": said, **groups, **match.groupdict("")}
                rule = rules[int(stream(mention.id, 0)() * len(rules))].text() if rules else ""
                return (
                    (rule, {name: defused(text) for name, text in words.items()}) if rule else None
                )
    return None


class Replier:
    """The maker of one turn's replies at one destination. They are then sent like any post."""

    def __init__(self, bot: Bot, history: History, now: float, lock: Any) -> None:
        """`lock` guards the replies' session, which all of a bot's destinations share."""
        self.bot, self.history, self.now, self.lock = bot, history, now, lock
        self.place, self.ledger = history.place, history.ledger
        self.troubles: list[str] = []

    def answer_mentions(self) -> None:
        ledger, note = self.ledger, f"cursor {self.place.name}"
        cursor, tries = ledger.note(note), ledger.note(f"{note} tries") or 0
        mentions, new_cursor = self.place.mentions(cursor)
        if mentions:
            self.place.learn_limits((ledger.note("limits") or {}).get(self.place.name))
        may_wait, is_waiting = tries < _MOST_TRIES, False
        for mention in mentions:
            try:
                self._answer(mention)
            except NarrativeError as error:
                is_private = mention.answers.get("visibility") in ("private", "direct")
                what = "a private message" if is_private else f"'{shorten(mention.text, 40)}'"
                why = "no text for it could go out" if is_private else error.message
                self.troubles.append(f"{self.place.name}: no reply to {what}: {why}")
                if may_wait and isinstance(error, NothingFit) and error.may_pass:
                    is_waiting = True
                elif ledger.answer_to(self._key(mention)) is None:
                    self._record(mention, Post(), {self.place.name: [("", "")]}, {}, "refused")
        # The ledger lacks a private reply's words, so its mention is read again until it is sent.
        unsent = (ledger.entry(d.post) for d in ledger.in_states(QUEUED, self.place.name))
        if is_waiting:
            ledger.set_notes({f"{note} tries": tries + 1})
        elif not any(
            e.mention and (not e.post.answers or self.place.is_private(e.post)) for e in unsent
        ):
            ledger.set_notes({note: new_cursor, f"{note} tries": 0})

    def _key(self, mention: Mention) -> str:
        return f"{self.place.name} {mention.id}"

    def _record(
        self, mention: Mention, post: Post, parts: Parts, notes: dict[str, Any], state: str
    ) -> int:
        account = self.place.fingerprint(mention.account)
        columns = {
            "time": self.now,
            "mention": self._key(mention),
            "account": account,
            "digest": "",
        }
        return self.ledger.record(post, parts, notes, state, **columns)

    def _answer(self, mention: Mention) -> None:
        bot, ledger, place = self.bot, self.ledger, self.place
        if (number := ledger.answer_to(self._key(mention))) is not None:
            states = {delivery.state for delivery in ledger.deliveries(number)}
            if states.isdisjoint(QUEUED) or ledger.entry(number).post.answers:
                return
        else:
            accounts = place.fingerprint(mention.account), f"{place.name} {mention.account}"
            if ledger.replies_to(accounts, self.now - DAY, self.now + DAY) >= bot.reply_cap:
                return
        if (found := _rule_for(bot, mention)) is None:
            return
        if number is None and self.history.has_answered(mention.id):
            return
        with self.lock:
            made = compose_reply(bot, place, ledger, self.now, *found, mention.answers)
            post, parts = made.draft.post, keyed(bot, made.draft, mention.time, mention.id)
            if not place.is_private(post):
                state = "held" if bot.needs_approval else "waiting"
                self._record(mention, post, parts, {"replies": made.session}, state)
            elif bot.needs_approval:
                raise NarrativeError("a private reply cannot be kept for approval")
            else:
                self._withhold(mention, number, made)

    def _withhold(self, mention: Mention, number: int | None, made: Composed) -> None:
        """The session may have taken in the sender's words, so only its count of texts is kept."""
        ledger, name = self.ledger, self.place.name
        texts, keys = zip(*keyed(self.bot, made.draft, mention.time, mention.id)[name], strict=True)
        if number is None:
            saved = (
                ledger.note("replies") or self.bot.grammar.session(seed=made.session["seed"]).save()
            )
            notes = {"replies": saved | {"texts": made.session["texts"]}}
            blanks = {name: [("", key) for key in keys]}
            number = self._record(mention, Post(visibility="direct"), blanks, notes, "waiting")
        elif len(parts := ledger.deliveries(number)) != len(texts) or parts[0].state == "sent":
            unsent = (d for d in parts if d.state in QUEUED)
            ledger.update(
                *(d._replace(state="refused", error="its words are not kept") for d in unsent)
            )
            return
        ledger.withheld[number] = made.draft.post, list(texts)


def compose_reply(
    bot: Bot,
    place: Destination,
    ledger: Ledger,
    now: float,
    rule: str,
    words: dict[str, Any],
    answers: dict[str, Any],
) -> Composed:
    values = values_for(bot, now, (ledger.note("count") or 0) + 1)
    rule = values.in_rules({**(bot.rules_to_fill or {}), "": rule})[""] if "{" in rule else rule
    given = variables_at(bot, now) | words
    return Composer(Judge(bot, [place], values, answers), "replies", skips=5).compose(
        ledger.note("replies"),
        lambda session, **options: session.expand(rule, vars=given, **options),
    )
