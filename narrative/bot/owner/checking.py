"""Finds what would stop a bot, or come out wrong, without posting."""

import re
import time
from collections.abc import Iterator

from narrative.bot import web
from narrative.bot.config import Bot
from narrative.bot.dates import needs_filling
from narrative.bot.destinations.discord import Discord
from narrative.bot.drafting import (
    variables_at,
)
from narrative.bot.owner.hosting import is_exposed, repository_of
from narrative.bot.owner.trial import Trial
from narrative.bot.post import Post
from narrative.errors import NarrativeError, Problem, did_you_mean

_BLUE_BOTS = (
    r"\{(?:weekdayName|monthName|date |n ?(?:mod|%)|item |label |lang )"
    r"|#\w*\\*\{(?:weekday|month|hour|n)\b\\*\}\w*[#.]"
)
_DIFFERING = r"\{(?:weekday|month|hour|n)\b|\{(?:weekdayName|monthName|date )"


def bot_problems(bot: Bot) -> Iterator[Problem]:
    now = time.time()
    yield from _in_the_file(bot)
    yield from _in_the_grammar(bot, now)
    yield from _in_tags(bot)
    yield from Trial(bot, now).problems()
    yield from _at_destinations(bot)


def _in_the_file(bot: Bot) -> Iterator[Problem]:
    if len(fields := bot.schedule.cron.split()) > 5 and not bot.schedule.interval:
        gap = bot.schedule.gap_at(time.time())
        message = (
            f"this cron line has six fields, so its first is seconds, and it posts every {gap:,} s"
        )
        five = " ".join(fields[:5] if fields[5] == "*" and fields[2] == "*" else fields[1:])
        yield Problem("error", message, bot.at("schedule"), f'Write five fields, as in "{five}".')
    if bot.is_paused:
        yield Problem("note", "it is paused, so it will post nothing")
    try:
        with bot.reading() as ledger:
            bot.refuse_a_shared_ledger(ledger)
            if not ledger.latest_posts(1) and all(
                isinstance(p, Discord) for p in bot.destinations.values()
            ):
                message = "its ledger is empty and Discord cannot be read, so it starts at post 1"
                yield Problem(
                    "note", message, fix=f"If it has run before, bring its ledger to {bot.ledger}."
                )
    except NarrativeError as error:
        yield error.problem
    is_private = any(place.is_private(Post()) for place in bot.destinations.values())
    if (is_private or re.search(r"\{(?:private|direct)\b", bot.texts)) and repository_of(
        bot.folder
    ):
        message = "whoever can read this repository can read the bot's scheduled private posts"
        yield Problem("warning", message, fix="Keep the repository private.")
    if "ledger" in bot.root.value:
        for other in bot.neighbours():
            if other.ledger.resolve() == bot.ledger.resolve():
                message = f"{other.place.path} has the same ledger, and two bots cannot share one"
                yield Problem("error", message, bot.at("ledger"), "Give each its own.")
    for place in filter(None, [*bot.destinations.values(), bot.alerts]):
        if (file := place.secret_file()) and is_exposed(file):
            message = f"git does not ignore {file}, which holds a secret"
            yield Problem("warning", message, fix="Add it to .gitignore.")


def _in_the_grammar(bot: Bot, now: float) -> Iterator[Problem]:
    groups = [name for pattern, _ in bot.replies for name in pattern.groupindex]
    groups += [f"group{n}" for pattern, _ in bot.replies for n in range(1, pattern.groups + 1)]
    rules = [node for _, nodes in bot.replies for node in nodes]
    given = [*bot.variables, "said", *groups, *variables_at(bot, now)]
    # A name that a tag completes is known only to the trial.
    is_filled = bot.rules_to_fill is not None and needs_filling(bot.texts)
    for problem in bot.grammar.check(vars=given, entries=[bot.symbol], rules=rules):
        if not (is_filled and re.search(r"\{|never used", problem.message)):
            yield problem
    for field in sorted(set(re.findall(r"\bnow\.(\w+)", bot.texts))) if bot.uses_now else ():
        if field not in (known := variables_at(bot, now)["now"]):
            yield Problem("error", f"'now' has no field '{field}'", fix=did_you_mean(field, known))


def _in_tags(bot: Bot) -> Iterator[Problem]:
    if (
        bot.host != "bluebots"
        and re.search(_BLUE_BOTS, bot.texts)
        and re.search(_DIFFERING, bot.texts)
    ):
        message = (
            "this looks like a grammar from Blue Bots, "
            "whose {weekday}, {month}, {hour} and {n} differ"
        )
        yield Problem(
            "warning", message, bot.at("grammar"), "For their meanings there, add host: bluebots"
        )


def _at_destinations(bot: Bot) -> Iterator[Problem]:
    has_media = re.search(r"\{(?:img|vid|svg)\b", bot.texts) is not None
    for name, place in bot.destinations.items():
        try:
            yield Problem("note", f"{name} posts to {place.check()}")
            faults = place.problems(replies=bool(bot.replies), has_media=has_media)
        except web.SERVER_FAULTS as error:
            faults = [place.described(error)]
        for fault in faults:
            yield Problem("error", f"{name}: {fault}", place.node.key_location._replace(source=""))
    try:
        if bot.alerts:
            bot.alerts.secret()
    except web.Failure as error:
        yield Problem("error", f"alerts: {error}", bot.at("alerts"))
