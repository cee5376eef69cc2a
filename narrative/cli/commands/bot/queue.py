"""The commands that show and change a bot's queue."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

import click

from narrative.cli import options
from narrative.cli.commands.bot.each import bots_argument, for_each, places_of, report, show_data
from narrative.errors import NarrativeError

if TYPE_CHECKING:
    from narrative.bot.config import Bot
    from narrative.bot.ledger import Ledger
    from narrative.bot.posting import Outcome

_POST_NUMBER = click.IntRange(1, 2**62)

_posts_argument = click.argument(
    "numbers", metavar="POST...", nargs=-1, required=True, type=_POST_NUMBER
)


@click.command()
@bots_argument
@options.json_option
def queue(bots: tuple[str, ...], as_json: bool) -> None:
    """Show the posts that wait to be approved or sent."""
    from narrative.bot.owner.status import queue_of

    for_each(bots, lambda bot: show_data(queue_of(bot), as_json), needs_grammar=False)


def _change(
    name: str,
    numbers: "Sequence[int] | None",
    change: "Callable[[Bot, Ledger, int], str | Outcome]",
    *,
    needs_grammar: bool = False,
) -> None:
    """With no `numbers`, it takes every post that waits for approval."""
    from narrative.bot.botfile import Busy
    from narrative.bot.posting import Outcome

    if len(places_of((name,))) > 1:
        raise click.UsageError("Name one bot's file.")

    def apply(bot: "Bot") -> bool:
        is_well = True
        try:
            with bot.holding(patience=30) as ledger:
                for number in numbers or dict.fromkeys(d.post for d in ledger.in_states(["held"])):
                    result = change(bot, ledger, number)
                    outcome = Outcome([result], [], 0) if isinstance(result, str) else result
                    report(bot.name, outcome)
                    is_well &= not outcome.troubles
        except Busy as busy:
            raise NarrativeError(str(busy), fix="Try again when it has finished.") from None
        return is_well

    for_each((name,), apply, needs_grammar=needs_grammar)


@click.command()
@click.argument("bot")
@click.argument("numbers", metavar="POST...", nargs=-1, type=_POST_NUMBER)
@click.option("--all", "every", is_flag=True, help="Approve every post that waits.")
def approve(bot: str, numbers: tuple[int, ...], every: bool) -> None:
    """Let posts go out that wait for approval."""
    from narrative.bot.owner import controls

    if bool(numbers) == every:
        raise click.UsageError("Give the posts' numbers, or --all.")
    _change(bot, numbers, lambda _, ledger, number: controls.approve(ledger, number, time.time()))


@click.command()
@click.argument("bot")
@_posts_argument
def drop(bot: str, numbers: tuple[int, ...]) -> None:
    """Take posts out of the queue."""
    from narrative.bot.owner import controls

    _change(bot, numbers, controls.drop)


@click.command()
@click.argument("bot")
@_posts_argument
@click.option("--anyway", is_flag=True, help="Even if it may have arrived, and so be doubled.")
def retry(bot: str, numbers: tuple[int, ...], anyway: bool) -> None:
    """Put posts that failed, expired or were dropped back in the queue."""
    from narrative.bot.owner import controls

    _change(bot, numbers, partial(controls.retry, now=time.time(), anyway=anyway))


@click.command()
@click.argument("bot")
@click.argument("number", metavar="POST", type=_POST_NUMBER)
@click.argument("text")
def edit(bot: str, number: int, text: str) -> None:
    """Give a post that has not been sent another TEXT."""
    from narrative.bot.owner import controls

    _change(
        bot,
        [number],
        partial(controls.edit, text=options.as_typed(text), now=time.time()),
        needs_grammar=True,
    )


@click.command()
@click.argument("bot")
@_posts_argument
def delete(bot: str, numbers: tuple[int, ...]) -> None:
    """Delete posts from every destination that has them."""
    from narrative.bot.owner import controls

    _change(bot, numbers, partial(controls.delete, now=time.time()))
