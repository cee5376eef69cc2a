"""A bot's next posts: made from its saved session, to preview or to record."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import Any

from narrative.bot.compose import Composer, Draft, tag_values
from narrative.bot.config import Bot
from narrative.bot.ledger import Ledger
from narrative.bot.schedule import Slot
from narrative.session import Session


def resumed(bot: Bot, ledger: Ledger, name: str) -> Session:
    saved = ledger.note(name)
    if saved is None:
        return bot.grammar.session(seed=f"{bot.seed}/{name}", vars=bot.variables)
    session = bot.grammar.restore(saved)
    # The file's values apply again when it is edited, unless the grammar itself sets them.
    own = bot.grammar.assigned
    session.vars.update(
        {k: v for k, v in bot.variables.items() if k not in own or k not in session.vars}
    )
    return session


def learn_limits(bot: Bot, ledger: Ledger) -> dict[str, Any]:
    remembered = ledger.note("limits") or {}
    return {
        name: place.learn_limits(remembered.get(name)) for name, place in bot.destinations.items()
    }


class Drafter:
    """A drafter of a bot's next posts, which goes on from its ledger."""

    def __init__(self, bot: Bot, ledger: Ledger) -> None:
        self.bot, self._limits = bot, {} if bot.is_offline else learn_limits(bot, ledger)
        self._session = resumed(bot, ledger, "session")
        self._recent, self._count = ledger.recent_digests(bot.recent), ledger.note("count") or 0

    def draft(self, moment: float) -> Draft:
        bot = self.bot
        values = tag_values(bot, moment, self._count + 1)
        composer = Composer(bot, bot.destinations.values(), values, self._recent)
        draft = composer.compose(partial(self._session.generate, bot.symbol))
        self._recent = [*self._recent, draft.digest][-bot.recent :] if bot.recent else []
        self._count += 1
        return draft

    def notes(self) -> dict[str, Any]:
        """What the ledger must hold for the next drafter to go on from here."""
        session = self._session.save()
        return {"session": session, "count": self._count, "limits": self._limits, "trouble": None}


def keyed(bot: Bot, draft: Draft) -> dict[str, list[tuple[str, str]]]:
    return {
        name: [(text, bot.destinations[name].new_key()) for text in texts]
        for name, texts in draft.parts.items()
    }


def preview(bot: Bot, now: float, count: int) -> Iterator[tuple[Slot, Draft]]:
    with closing(Ledger(bot.ledger, read_only=True)) as ledger:
        drafter, last = Drafter(bot, ledger), ledger.note("slot")
    for slot in bot.schedule.upcoming(last, now, count):
        yield slot, drafter.draft(slot.nominal)
