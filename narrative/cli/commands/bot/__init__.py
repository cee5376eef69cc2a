"""`narrative bot`"""

import click

from narrative.cli import options
from narrative.cli.commands.bot.hosting import publish, store, workflow
from narrative.cli.commands.bot.posting import check, new, post, preview, run, status
from narrative.cli.commands.bot.queue import approve, delete, drop, edit, queue, retry

_COMMANDS = [
    *(new, preview, check, post, run, status),
    *(queue, approve, drop, retry, edit, delete),
    *(workflow, store, publish),
]


@click.group("bot", commands=_COMMANDS)
def command() -> None:
    """Post on a schedule to a feed, Mastodon, Bluesky or Discord."""
    options.require_extra("bot")
