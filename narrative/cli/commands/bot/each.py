"""Runs one command on each of the bots that were named."""

import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from narrative.cli.output import json_line
from narrative.cli.windows import expand_files
from narrative.errors import NarrativeError

if TYPE_CHECKING:
    from narrative.bot.config import Bot
    from narrative.bot.posting import Outcome
    from narrative.source.files import Place

bots_argument = click.argument(
    "bots", metavar="BOT_OR_FOLDER...", nargs=-1, required=True, callback=expand_files
)


def places_of(names: tuple[str, ...]) -> "list[Place]":
    from narrative.bot.botfile import bots_in

    try:
        places = bots_in(names)
    except NarrativeError as error:
        raise click.UsageError(f"{error.file}: {error.message}. {error.fix}") from None
    if not places:
        raise click.UsageError("There is no bot in that folder. Make one with: narrative bot new")
    return places


def for_each(
    names: tuple[str, ...],
    action: "Callable[[Bot], bool]",
    workers: int = 1,
    *,
    alerts: bool = False,
    needs_grammar: bool = True,
) -> None:
    """One bot's failure stops no other. `action` says whether all went well."""
    from narrative.bot.config import AilingBot, Bot
    from narrative.bot.sending.alerts import alert_of_failure
    from narrative.bot.service import as_known

    def attempt(place: "Place") -> bool:
        try:
            return action(Bot(place) if needs_grammar else AilingBot(place))
        except BrokenPipeError:
            raise
        except Exception as error:
            known = as_known(error)
            print(known if known.file else f"{Path(place.path).stem}: {known}", file=sys.stderr)
            if alerts:
                alert_of_failure(place, known, time.time())
            return False

    with ThreadPoolExecutor(workers) as pool:
        results = list(pool.map(attempt, places_of(names)))
    if not all(results):
        sys.exit(1)


def report(name: str, outcome: "Outcome") -> None:
    for lines, stream in ((outcome.done, sys.stdout), (outcome.troubles, sys.stderr)):
        stream.write("".join(f"{name}: {line}\n" for line in lines))
        stream.flush()


def show_data(data: dict[str, Any], as_json: bool) -> bool:
    print(json_line(data) if as_json else data["text"])
    return True
