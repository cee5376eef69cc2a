"""The commands for a bot that runs on GitHub Actions."""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from narrative.cli.commands.bot.each import bots_argument, for_each, places_of
from narrative.errors import NarrativeError
from narrative.source.writing import replace_file

if TYPE_CHECKING:
    from narrative.bot.config import Bot


@click.command()
@bots_argument
@click.option("--install", "source", metavar="ADDRESS", help="Where pip is to get narrative from.")
def workflow(bots: tuple[str, ...], source: str | None) -> None:
    """Write the workflow that runs these bots on GitHub Actions."""
    from narrative.bot.config import Bot
    from narrative.bot.owner import hosting

    found = [Bot(place) for place in places_of(bots)]
    top = hosting.repository_of(Path()) or Path.cwd()
    paths = [Path(name).resolve() if Path(name).exists() else top / name for name in bots]
    if not all(path.is_relative_to(top) for path in paths):
        raise click.UsageError("The bots must be inside the repository.")
    text = hosting.workflow(
        found, [path.relative_to(top).as_posix() for path in paths], top, source
    )
    file = top / ".github/workflows/post.yml"
    if file.exists() and not file.read_bytes().startswith(text[:30].encode()):
        raise click.UsageError(
            f"{os.path.relpath(file)} exists, and is not from this command. Delete it first."
        )
    file.parent.mkdir(parents=True, exist_ok=True)
    replace_file(file, text.encode())
    written = Path(os.path.relpath(file)).as_posix()
    print(f"Wrote {written}. Commit it, and in the repository's settings on GitHub:")
    steps = [f"add the secret {name}" for name in hosting.secrets_of(found)]
    steps += ["set the variable NARRATIVE_URL to narrative's git address"] * (not source)
    steps += ["under Pages, choose GitHub Actions as the source"] * ("deploy-pages" in text)
    print("".join(f"- {step}\n" for step in steps) or "- nothing more is needed\n", end="")


@click.command()
@bots_argument
def store(bots: tuple[str, ...]) -> None:
    """Commit the bots' ledgers to git, and push them."""
    from narrative.bot.botfile import BotFile
    from narrative.bot.owner import hosting

    ledgers = []
    for place in places_of(bots):
        with suppress(NarrativeError):  # A file that cannot be read has changed no ledger.
            ledgers.append(BotFile(place).ledger)
    hosting.store(ledgers)


@click.command()
@bots_argument
@click.option(
    "--to",
    "site",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The site's folder.",
)
def publish(bots: tuple[str, ...], site: Path) -> None:
    """Write the bots' feeds from their ledgers, into one site."""
    from narrative.bot.owner import hosting

    def write(bot: "Bot") -> bool:
        for folder in hosting.publish(bot, site):
            print(f"{bot.name}: {folder.as_posix()}")
        return True

    try:
        for_each(bots, write)
    finally:
        hosting.write_index(site)
