"""Answers mentions from the bot's table of patterns, each once."""

import re
from contextlib import suppress
from functools import partial
from typing import Any

from narrative.bot.compose import Composer, tag_values
from narrative.bot.config import Bot
from narrative.bot.destinations.base import Destination, Mention
from narrative.bot.drafting import keyed, resumed
from narrative.bot.ledger import Ledger
from narrative.bot.post import defused
from narrative.errors import NarrativeError
from narrative.seeds import stream

_MATCH_SECONDS = 0.2
_MOST_TRIES = 10
_DAY = 86_400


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


def answer_mentions(
    bot: Bot, destination: Destination, ledger: Ledger, now: float, lock: Any
) -> list[str]:
    """Records replies, for sending like any post. Returns why any could not be made.

    `lock` guards the replies' session, which all of a bot's destinations share.
    """
    note, troubles = f"cursor {destination.name}", []
    cursor = ledger.note(note)
    mentions, new_cursor = destination.mentions(cursor)
    if mentions:
        destination.learn_limits((ledger.note("limits") or {}).get(destination.name))
    for mention in mentions:
        key, account = (f"{destination.name} {name}" for name in (mention.id, mention.account))
        if ledger.has_answered(key) or ledger.replies_to(account, now - _DAY) >= bot.reply_cap:
            continue
        if (found := _rule_for(bot, mention)) is None:
            continue
        values = tag_values(bot, now, (ledger.note("count") or 0) + 1)
        with lock:
            session = resumed(bot, ledger, "replies")
            try:
                composer = Composer(bot, [destination], values, answers=mention.answers)
                draft = composer.compose(partial(session.expand, found[0], vars=found[1]))
            except NarrativeError as error:
                troubles.append(f"no reply to {mention.id}: {error.message}")
                continue
            columns = {"time": now, "mention": key, "account": account, "digest": draft.digest}
            ledger.record(draft.post, keyed(bot, draft), {"replies": session.save()}, **columns)
    # The cursor stays for a few turns, in case what stopped a reply was a passing fault.
    tries = ledger.note(f"{note} tries") or 0
    if troubles and tries < _MOST_TRIES:
        ledger.set_notes({f"{note} tries": tries + 1, "trouble": troubles[-1]})
    elif new_cursor != cursor:
        ledger.set_notes({note: new_cursor, f"{note} tries": 0})
    return troubles
