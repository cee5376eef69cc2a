"""Finds what would stop a bot, without posting."""

import time
from collections.abc import Iterator

from narrative.bot.config import Bot
from narrative.bot.drafting import preview
from narrative.bot.posting import SERVER_FAULTS, described
from narrative.errors import NarrativeError, Problem

_POSTS_TRIED = 40


def bot_problems(bot: Bot) -> Iterator[Problem]:
    groups = [name for pattern, _ in bot.replies for name in pattern.groupindex]
    groups += [f"group{n}" for pattern, _ in bot.replies for n in range(1, pattern.groups + 1)]
    rules = [node for _, nodes in bot.replies for node in nodes]
    yield from bot.grammar.check(
        vars=[*bot.variables, "said", *groups], entries=[bot.symbol], rules=rules
    )
    made = 0
    try:
        # Far enough to see a small grammar run into `recent`.
        for _, draft in preview(bot, time.time(), _POSTS_TRIED):
            made += 1
            if made >= 3 and any(media.kind != "svg" for media in draft.post.media):
                break  # Other people's servers are not asked for dozens of pictures.
    except NarrativeError as error:
        yield error.problem._replace(
            message=f"post {made + 1} from now cannot be made: {error.message}"
        )
    for name, destination in bot.destinations.items():
        try:
            yield Problem("note", f"{name} posts to {destination.check()}")
        except SERVER_FAULTS as error:
            message = f"{name}: {described(destination, error)}"
            yield Problem("error", message, destination.node.key_location._replace(source=""))
