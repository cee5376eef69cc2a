"""The commands that start a bot, try it, and run it."""

import json
import re
import secrets
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING

import click

from narrative.cli import options
from narrative.cli.commands.bot.each import bots_argument, for_each, places_of, report, show_data
from narrative.cli.output import json_line
from narrative.cli.windows import command_line
from narrative.source.writing import replace_file

if TYPE_CHECKING:
    from narrative.bot.config import Bot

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
# alerts: {{webhook_env: ALERT_WEBHOOK}}
"""


@click.command()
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


@click.command()
@bots_argument
@options.count_option(3, 1, "How many posts.")
@click.option(
    "--images", type=click.Path(file_okay=False, path_type=Path), help="Write pictures here."
)
@options.json_option
def preview(bots: tuple[str, ...], count: int, images: Path | None, as_json: bool) -> None:
    """Show the next posts and their times, as they will go out."""
    from tempfile import mkdtemp

    from narrative.bot import drafting
    from narrative.bot.owner.status import when

    def show(bot: "Bot") -> bool:
        folder, shown = images, 0
        for slot, (post, parts, _) in drafting.preview(bot, time.time(), count):
            data = {**post.to_data(), "time": when(bot, slot.time), "parts": parts}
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
            shown += 1
        if shown < count:
            print(
                f"{bot.name}: it has nothing to post for {count - shown} of these slots",
                file=sys.stderr,
            )
        return True

    for_each(bots, show)


@click.command()
@bots_argument
def check(bots: tuple[str, ...]) -> None:
    """Try the grammar, the lengths of its posts and the credentials. It posts nothing."""
    from narrative.bot.owner.checking import bot_problems

    def show(bot: "Bot") -> bool:
        problems = list(bot_problems(bot))
        is_ready = all(problem.severity != "error" for problem in problems)
        print(*problems, f"{bot.name} is {'ready' if is_ready else 'not ready'}.", sep="\n")
        return is_ready

    for_each(bots, show)


@click.command()
@bots_argument
@click.option("--now", "force", is_flag=True, help="Post even if nothing is due.")
@click.option(
    "--before-send", metavar="COMMAND", help="Run this to store the ledger before sending."
)
def post(bots: tuple[str, ...], force: bool, before_send: str | None) -> None:
    """Post what is due, then exit."""
    from narrative.bot.owner import hosting
    from narrative.bot.owner.status import when
    from narrative.bot.posting import take_turn

    def is_stored(bot: "Bot", script: str) -> bool:
        try:
            if subprocess.run(command_line(script)).returncode:
                return False
        except (OSError, ValueError):
            return False
        if hosting.stores_with_git(script) and not hosting.is_committed(bot.ledger):
            print(f"{bot.name}: the command did not commit {bot.ledger}", file=sys.stderr)
            return False
        return True

    def turn(bot: "Bot") -> bool:
        storing = partial(is_stored, bot, before_send) if before_send else None
        outcome = take_turn(bot, time.time(), force=force, before_sending=storing)
        idle = [] if outcome.troubles else [f"nothing is due until {when(bot, outcome.next_slot)}"]
        report(bot.name, outcome._replace(done=outcome.done or idle))
        return not outcome.troubles

    for_each(bots, turn, 1 if before_send else 16, alerts=True)


@click.command()
@bots_argument
def run(bots: tuple[str, ...]) -> None:
    """Stay up and serve bots, picking up edits, until a signal comes."""
    from narrative.bot.service import Service

    stop = Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    print(f"Serving {len(places_of(bots))} bot(s).", file=sys.stderr)
    Service(bots, report).run(stop)


@click.command()
@bots_argument
@options.count_option(5, 0, "How many posts.")
@options.json_option
def status(bots: tuple[str, ...], count: int, as_json: bool) -> None:
    """Show the latest posts, what has failed, and what to do about it."""
    from narrative.bot.owner.status import status_of

    for_each(
        bots,
        lambda bot: show_data(status_of(bot, time.time(), count), as_json),
        needs_grammar=False,
    )
