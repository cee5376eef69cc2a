"""Brings an empty or stale ledger up to the posts that the bot has already made.

A bot's texts follow from its seed. So it makes them again, as far as the last that it finds among
an account's posts, and goes on from there.
"""

import re
import time
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from narrative.bot.compose import Draft
from narrative.bot.config import Bot
from narrative.bot.dates import VALUE_TAG
from narrative.bot.destinations.base import Seen
from narrative.bot.drafting import Progress, keyed, next_post, progress_of
from narrative.bot.ledger import Ledger
from narrative.bot.sending.history import History
from narrative.errors import NarrativeError

# How many texts in a row may be missing: if the ledger knows some of the account's posts, or none.
_FEW_MISSES, _MANY_MISSES = 60, 5_000
_MOST_SECONDS = 5
_FAMILIAR = 0.8


class CaughtUp(NamedTuple):
    """How many posts were taken over, and when the newest that looks like the bot's was made."""

    posts: int
    latest: float


class _Found(NamedTuple):
    """A draft that is out already, with where it is at each destination."""

    draft: Draft
    places: dict[str, Seen]
    after: Progress


def _pairs(text: str) -> set[tuple[str, str]]:
    words = re.findall(r"\w+|[^\w\s!-~]", re.sub(r"\b\d{1,5}\b", "0", text.casefold()))
    return set(pairwise(["", *words, ""])) if words else set()


def catch_up(bot: Bot, ledger: Ledger, histories: Sequence[History], now: float) -> CaughtUp:
    left = {h: [seen for seen in h.strangers if seen.parent is None] for h in histories}
    if not any(left.values()):
        return CaughtUp(0, 0)
    wordings = set[tuple[str, str]]()
    found = list(_replayed(bot, progress_of(bot, ledger), left, wordings))
    for draft, places, after in found:
        notes = {"session": after.session, "count": after.posts}
        moment = min(next(iter(places.values())).time or now, now)
        for media in draft.post.media:
            media.type = media.type or "image/png"
        number = ledger.record(
            draft.post,
            keyed(bot, draft, None),
            notes,
            "elsewhere",
            time=moment,
            digest=draft.digest,
        )
        firsts = (d for d in ledger.deliveries(number) if d.destination in places and not d.part)
        ledger.update(
            *(
                d.sent_as(places[d.destination].result)
                for d in firsts
                if places[d.destination].result
            )
        )
    times = [seen.time for one in found for seen in one.places.values()]
    # A copy with another seed has other texts, but they are made of the same words.
    for seen in (seen for some in left.values() for seen in some):
        if (pairs := _pairs(seen.text)) and len(pairs & wordings) >= _FAMILIAR * len(pairs):
            times.append(seen.time)
    return CaughtUp(len(found), max(times, default=0))


def _moments(bot: Bot, left: dict[History, list[Seen]]) -> list[float]:
    """When the next of the strangers may have been made, for a text that tells the time."""
    oldest = sorted(seen.time for some in left.values() for seen in some[:3])[:3]
    tags = (tag for tag in VALUE_TAG.finditer(bot.texts) if tag["name"] not in ("n", "item"))
    if not (bot.uses_now or any(not tag["divisor"] for tag in tags)):
        return oldest[:1]
    slots = (
        slot.nominal if (slot := bot.schedule.due(None, moment)) else moment for moment in oldest
    )
    return list(dict.fromkeys(m for pair in zip(slots, oldest, strict=True) for m in pair))


def _is_anothers(seen: Seen, draft: Draft, history: History) -> bool:
    """One picture without words looks like any other, but a ledger nearby may know better."""
    if draft.post.text or any(media.alt for media in draft.post.media):
        return False
    return history.neighbours_digests.get(seen.id, draft.digest) != draft.digest


def _replayed(
    bot: Bot, progress: Progress, left: dict[History, list[Seen]], wordings: set[tuple[str, str]]
) -> Iterator[_Found]:
    """It takes what it finds out of `left`, and adds the word pairs of all texts to `wordings`."""
    is_lost = any(history.has_no_footing and some for history, some in left.items())
    misses, deadline = 0, time.process_time() + _MOST_SECONDS
    while any(left.values()) and misses < (_MANY_MISSES if is_lost else _FEW_MISSES):
        if misses > _FEW_MISSES and time.process_time() > deadline:
            break
        tries = []
        for moment in _moments(bot, left):
            try:
                made, after = next_post(bot, progress, moment, loads=())
            except NarrativeError:
                continue
            draft, places = made.draft, {}
            for history, some in left.items():
                text = draft.parts[history.place.name][0]
                wordings.update(_pairs(history.place.wording(text, draft.post)))
                showing = history.showing(text, draft.post, some)
                if seen := next((s for s in showing if not _is_anothers(s, draft, history)), None):
                    places[history.place.name] = seen
                    some.remove(seen)
            tries.append(_Found(draft, places, after))
            if places:
                break
        if not tries:
            break
        if tries[-1].places:
            yield tries[-1]
            progress, misses, is_lost = tries[-1].after, 0, False
        else:
            progress, misses = tries[0].after, misses + 1
