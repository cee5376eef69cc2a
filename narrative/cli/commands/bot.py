"""`narrative bot`"""

import json
import re
import secrets
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING, Any

import click

from narrative.cli import options
from narrative.cli.output import json_line
from narrative.cli.windows import command_line, expand_files
from narrative.errors import NarrativeError, shorten
from narrative.source.writing import replace_file

if TYPE_CHECKING:
    from narrative.bot.config import Bot
    from narrative.bot.posting import Outcome
    from narrative.source.files import Place

_TEMPLATE = """\
format: 1
grammar: {grammar}
seed: {seed}
schedule: every 4h        # or cron, such as "0 9 * * *"
timezone: UTC
to:
  feed:
    title: {title}
#  mastodon: {{server: example.org, token_env: MASTODON_TOKEN}}
#  bluesky: {{handle: example.org, password_env: BLUESKY_PASSWORD}}
#  discord: {{webhook_env: DISCORD_WEBHOOK}}
"""
_bots_argument = click.argument(
    "bots", metavar="BOT_OR_FOLDER...", nargs=-1, required=True, callback=expand_files
)


@click.group("bot")
def command() -> None:
    """Post on a schedule to a feed, Mastodon, Bluesky or Discord."""
    options.require_extra("bot")


def _places(names: tuple[str, ...]) -> "list[Place]":
    from narrative.bot.service import bots_in

    try:
        places = bots_in(names)
    except NarrativeError as error:
        raise click.UsageError(f"{error.file}: {error.message}. {error.fix}") from None
    if not places:
        raise click.UsageError("There is no bot in that folder. Make one with: narrative bot new")
    return places


def _each(names: tuple[str, ...], action: "Callable[[Bot], bool]", workers: int = 1) -> None:
    """One bot's failure stops no other. `action` says whether all went well."""
    from narrative.bot.config import Bot

    def attempt(place: "Place") -> bool:
        try:
            return action(Bot(place))
        except NarrativeError as error:
            print(error, file=sys.stderr)
            return False

    with ThreadPoolExecutor(workers) as pool:
        results = list(pool.map(attempt, _places(names)))
    if not all(results):
        sys.exit(1)


def _report(name: str, outcome: "Outcome") -> None:
    for lines, stream in ((outcome.done, sys.stdout), (outcome.troubles, sys.stderr)):
        stream.write("".join(f"{name}: {line}\n" for line in lines))
        stream.flush()


def _when(bot: "Bot", moment: float) -> str:
    return bot.schedule.local(moment).strftime("%Y-%m-%d %H:%M:%S %Z")


@command.command()
@click.argument("name")
@click.option(
    "--grammar", default="newsroom", help="A file, or a bundled work.  [default: newsroom]"
)
def new(name: str, grammar: str) -> None:
    """Write bots/NAME.yaml, to start from."""
    if not re.fullmatch(r"\w[\w-]*", name):
        raise click.UsageError("A bot's name can hold only letters, digits, - and _.")
    options.require_file(grammar)
    path = Path("bots", f"{name}.yaml")
    if path.exists():
        raise click.UsageError(f"{path} exists already.")
    if Path(grammar).is_file():
        grammar = (".." / Path(grammar)).as_posix()
    path.parent.mkdir(exist_ok=True)
    grammar, title = (json.dumps(text, ensure_ascii=False) for text in (grammar, name))
    text = _TEMPLATE.format(grammar=grammar, title=title, seed=secrets.token_hex(4))
    replace_file(path, text.encode())
    print(f"Wrote {path.as_posix()}. Next: narrative bot preview {path.as_posix()}")


@command.command()
@_bots_argument
@options.count_option(3, 1, "How many posts.")
@click.option(
    "--images", type=click.Path(file_okay=False, path_type=Path), help="Write pictures here."
)
@options.json_option
def preview(bots: tuple[str, ...], count: int, images: Path | None, as_json: bool) -> None:
    """Show the next posts and their times, as they will go out."""
    from tempfile import mkdtemp

    from narrative.bot import drafting

    def show(bot: "Bot") -> bool:
        folder = images
        for slot, (post, parts, _) in drafting.preview(bot, time.time(), count):
            data = {**post.to_data(), "time": _when(bot, slot.time), "parts": parts}
            lines = [
                f"--- {bot.name}, {data['time']}",
                *[f"[warning: {post.warning}]"] * bool(post.warning),
                post.text,
            ]
            lines += [f"[{post.visibility}]"] * bool(post.visibility)
            lines += [f"[{name}: a thread of {len(t)}]" for name, t in parts.items() if len(t) > 1]
            for at, (media, item) in enumerate(zip(post.media, data["media"], strict=True)):
                folder = folder or Path(mkdtemp(prefix="narrative-preview-"))
                folder.mkdir(parents=True, exist_ok=True)
                file = folder / media.file_name(f"{bot.name}-{slot.nominal}-{at}")
                replace_file(file, media.data)
                item["data"] = str(file)
                lines.append(f"[{file}: {media.alt}]")
            print(json_line(data) if as_json else "\n".join(lines))
        return True

    _each(bots, show)


@command.command()
@_bots_argument
def check(bots: tuple[str, ...]) -> None:
    """Try the grammar, the lengths of its posts and the credentials. It posts nothing."""
    from narrative.bot.checking import bot_problems

    def show(bot: "Bot") -> bool:
        problems = list(bot_problems(bot))
        is_ready = all(problem.severity != "error" for problem in problems)
        print(*problems, f"{bot.name} is {'ready' if is_ready else 'not ready'}.", sep="\n")
        return is_ready

    _each(bots, show)


@command.command()
@_bots_argument
@click.option("--now", "force", is_flag=True, help="Post even if nothing is due.")
@click.option(
    "--before-send", metavar="COMMAND", help="Run this to store the ledger before sending."
)
def post(bots: tuple[str, ...], force: bool, before_send: str | None) -> None:
    """Post what is due, then exit."""
    from narrative.bot.posting import take_turn

    def store() -> bool:
        try:
            return subprocess.run(command_line(before_send or "")).returncode == 0
        except (OSError, ValueError):
            return False

    def turn(bot: "Bot") -> bool:
        outcome = take_turn(
            bot, time.time(), force=force, before_sending=store if before_send else None
        )
        idle = [] if outcome.troubles else [f"nothing is due until {_when(bot, outcome.wake)}"]
        _report(bot.name, outcome._replace(done=outcome.done or idle))
        return not outcome.troubles

    _each(bots, turn, 1 if before_send else 16)


@command.command()
@_bots_argument
def run(bots: tuple[str, ...]) -> None:
    """Stay up and serve bots, picking up edits, until a signal comes."""
    from narrative.bot.service import Service

    stop = Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    print(f"Serving {len(_places(bots))} bot(s).", file=sys.stderr)
    Service(bots, _report).run(stop)


@command.command()
@_bots_argument
@options.count_option(5, 0, "How many posts.")
@options.json_option
def status(bots: tuple[str, ...], count: int, as_json: bool) -> None:
    """Show the latest posts, what has failed, and when the next is."""
    from narrative.bot.ledger import Ledger

    def show(bot: "Bot") -> bool:
        posts: list[dict[str, Any]] = []
        with closing(Ledger(bot.ledger, read_only=True)) as ledger:
            [slot] = bot.schedule.upcoming(ledger.note("slot"), time.time(), 1)
            trouble = ledger.note("trouble")
            stuck = [
                queue[0].post for name in bot.destinations if (queue := ledger.unfinished(name))
            ]
            for number in sorted({*ledger.latest_posts(count), *stuck}):
                moment, made = ledger.post(number)
                results = [
                    {"to": d.destination, "part": d.part, "state": d.state, "error": d.error}
                    for d in ledger.deliveries(number)
                ]
                posts.append({"time": _when(bot, moment), "text": made.text, "results": results})
        lines = [
            f"{bot.name}: the next post is at {_when(bot, slot.time)}",
            *filter(None, [trouble]),
        ]
        for entry in posts:
            lines.append(f"{entry['time']}  {shorten(entry['text'])}")
            states = (
                f"    {r['to']}: {r['state']}" + f" ({r['error']})" * bool(r["error"])
                for r in entry["results"]
            )
            lines += dict.fromkeys(states)
        data: dict[str, Any] = {"text": "\n".join(lines), "next": _when(bot, slot.time)}
        data |= {"trouble": trouble, "posts": posts}
        print(json_line(data) if as_json else data["text"])
        return True

    _each(bots, show)
