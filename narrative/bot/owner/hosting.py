"""Runs bots on GitHub Actions: writes the workflow, stores ledgers in git, and gathers feeds."""

import json
import re
import shlex
import subprocess
from collections.abc import Iterable, Sequence
from contextlib import suppress
from html import escape
from pathlib import Path
from urllib.parse import quote

from narrative.bot.config import Bot
from narrative.bot.destinations.feed import Feed
from narrative.bot.media import load_media
from narrative.bot.post import Media, Unfit
from narrative.bot.web import Failure
from narrative.errors import Location, NarrativeError
from narrative.source.writing import replace_file

_PUSHES = 5
_INDEX = '<!doctype html>\n<meta charset="utf-8">\n<title>Bots</title>\n'
_AUTHOR = "-c", "user.name=narrative bot", "-c", "user.email=bot@narrative.invalid"
_WORKFLOW = """\
# Written by `narrative bot workflow`. Run that again when a bot gets a new secret or a feed.
name: Post
"on":
  schedule: [{{cron: "{cron}"}}]
  workflow_dispatch:
concurrency: bots
permissions: {permissions}
jobs:
  post:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      # The branch as it is now, since another run may have stored a ledger while this one waited.
      - uses: actions/checkout@v4
        with: {{ref: "${{{{ github.ref }}}}"}}
      - uses: actions/setup-python@v5
        with: {{python-version: "3.12"}}
      - run: {install}
      - run: {post}
{secrets}\
      - run: {store}
        if: always()
"""
_PUBLISHING = """\
      # The feeds and their pictures go to GitHub Pages, and never into the repository.
      - uses: actions/cache@v4
        if: ${{{{ !cancelled() }}}}
        with:
          path: _site
          key: site-${{{{ hashFiles('**/*.sqlite') }}}}
          restore-keys: site-
      - run: {publish}
        if: ${{{{ !cancelled() }}}}
      - uses: actions/upload-pages-artifact@v3
        if: ${{{{ !cancelled() }}}}
        with: {{path: _site}}
  publish:
    needs: post
    if: ${{{{ !cancelled() }}}}
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
"""


def _git(folder: Path, *arguments: str) -> "subprocess.CompletedProcess[str]":
    try:
        return subprocess.run(
            ["git", "-C", str(folder), *arguments],
            capture_output=True,
            text=True,
            errors="replace",
            timeout=300,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return subprocess.CompletedProcess(
            arguments, 128, "", f"git did not run ({type(error).__name__})"
        )


def repository_of(folder: Path) -> Path | None:
    found = _git(folder, "rev-parse", "--show-toplevel")
    return None if found.returncode else Path(found.stdout.strip()).resolve()


def is_exposed(file: Path) -> bool:
    """Whether it is in a repository that would take it in."""
    return file.exists() and _git(file.parent, "check-ignore", "--quiet", file.name).returncode == 1


def is_committed(file: Path) -> bool:
    found = _git(file.parent, "status", "--porcelain", "--ignored", "--", file.name)
    return not (found.returncode or found.stdout)


def stores_with_git(command: str) -> bool:
    """Whether a command for `--before-send`, or the script that it names, commits anything."""
    texts = [command]
    for word in command.split():
        with suppress(OSError, ValueError), Path(word.strip("\"'")).open("rb") as file:
            texts.append(file.read(20_000).decode("latin-1"))
    return any(re.search(r"\bgit\b.*\b(?:add|commit)\b", text) for text in texts)


def _within(top: Path, ledger: Path) -> str:
    if not ledger.resolve().is_relative_to(top):
        fix = "Keep it inside the repository, or else each run would start without it."
        raise NarrativeError("this ledger is outside the repository", Location(str(ledger)), fix)
    return ledger.resolve().relative_to(top).as_posix()


def store(ledgers: Iterable[Path]) -> None:
    """Commits and pushes them. It merges what the owner has pushed, unless that is a ledger."""
    if (top := repository_of(Path())) is None:
        raise NarrativeError("this folder is not in a git repository, so nothing can be stored")

    def run(*arguments: str) -> None:
        if (done := _git(top, *_AUTHOR, "--literal-pathspecs", *arguments)).returncode:
            # An address may hold a token.
            words = re.sub(r"//[^/@\s]*@", "//", (done.stderr or done.stdout).strip())
            raise NarrativeError(f"git {arguments[0]} failed: {words[-300:]}")

    paths = [_within(top, ledger) for ledger in ledgers if ledger.exists()]
    folders = {Path(path).parent for path in paths}
    paths += [
        (folder / ".gitignore").as_posix()
        for folder in folders
        if (top / folder / ".gitignore").exists()
    ]
    # A ledger that has followed its bot to a new name must not stay behind under the old one.
    gone = _git(top, "ls-files", "--deleted", "-z").stdout.split("\0")
    paths += [path for path in gone if path.endswith(".sqlite") and Path(path).parent in folders]
    if paths:
        run("add", "--force", "--", *paths)
        if _git(top, "--literal-pathspecs", "diff", "--cached", "--quiet", "--", *paths).returncode:
            run("commit", "--no-verify", "--message", "Store the ledger", "--", *paths)
    branch = _git(top, "symbolic-ref", "--short", "HEAD").stdout.strip()
    if not branch:
        raise NarrativeError("no branch is checked out, so nothing can be pushed")
    for tries in range(_PUSHES):
        try:
            return run("push", "origin", branch)
        except NarrativeError:
            if tries == _PUSHES - 1 or _git(top, "fetch", "origin", branch).returncode:
                raise
        try:
            run("merge", "--no-edit", "FETCH_HEAD")
        except NarrativeError:
            _git(top, "merge", "--abort")
            message = "another change to a ledger was pushed first, so this one is not stored"
            fix = f"On your own computer, run 'git reset --keep origin/{branch}', which drops"
            fix += " the commits that you have not pushed, and then make your change again."
            raise NarrativeError(message, fix=fix) from None
    return None


def _feeds(bots: Iterable[Bot]) -> list[tuple[Bot, Feed]]:
    return [
        (bot, place)
        for bot in bots
        for place in bot.destinations.values()
        if isinstance(place, Feed)
    ]


def publish(bot: Bot, site: Path) -> list[Path]:
    """Writes its feeds from its ledger, with any picture that is missing made again."""

    def remake(media: Media) -> None:
        with suppress(Unfit):
            load_media(media, bot.allowed_hosts)

    folders, feeds = [], _feeds([bot])
    for _, feed in feeds:
        folders.append(
            site / (feed.home.name if len(feeds) == 1 else f"{feed.home.name}-{feed.name}")
        )
        try:
            with bot.reading() as ledger:
                feed.write(folders[-1], ledger, remake=remake)
        except Failure as error:
            raise NarrativeError(str(error)) from None
    return folders


def write_index(site: Path) -> None:
    if site.is_dir() and (
        not (index := site / "index.html").exists() or _INDEX in index.read_text("latin-1")
    ):
        names = sorted(feed.parent.name for feed in site.glob("*/feed.xml"))
        links = "".join(f'<li><a href="{quote(name)}/">{escape(name)}</a>\n' for name in names)
        replace_file(index, f"{_INDEX}<ul>\n{links}</ul>\n".encode())


def secrets_of(bots: Iterable[Bot]) -> list[str]:
    names = []
    for bot in bots:
        for place in filter(None, [*bot.destinations.values(), bot.alerts]):
            key, usual = place.secret_names
            name = place.option(f"{key}_env", usual)
            if key and (
                place.secret_file() or not re.fullmatch(r"(?!GITHUB_)[A-Z_][A-Z_0-9]*", name)
            ):
                fix = f"Write {key}_env: {usual}, and add that as a secret on GitHub."
                location = place.node.key_location._replace(source="")
                raise NarrativeError(
                    f"a workflow needs the {key} to be in a variable", location, fix
                )
            names += [name] * bool(key)
    return list(dict.fromkeys(names))


def workflow(bots: Sequence[Bot], names: Sequence[str], top: Path, source: str | None) -> str:
    """`names` are the files or folders of the `bots`, from the top of the repository."""
    for bot in bots:
        _within(top, bot.ledger)

    def command(*words: str) -> str:
        return json.dumps(shlex.join(["narrative", "bot", *words]), ensure_ascii=False)

    lines = [f"          {name}: ${{{{ secrets.{name} }}}}\n" for name in secrets_of(bots)]
    is_frequent = any(bot.replies or bot.schedule.gap_at(1_800_000_000) < 3_600 for bot in bots)
    has_feeds = bool(_feeds(bots))
    package = "narrative-grammars[bot,sheets] @ "
    install = (
        shlex.quote(package + source) if source else f'"{package}git+${{{{ vars.NARRATIVE_URL }}}}"'
    )
    text = _WORKFLOW.format(
        cron="7,22,37,52 * * * *" if is_frequent else "17 * * * *",
        permissions="{contents: write, pages: write, id-token: write}"
        if has_feeds
        else "{contents: write}",
        install=json.dumps(f"pip install {install}"),
        post=command(
            "post", *names, "--before-send", shlex.join(["narrative", "bot", "store", *names])
        ),
        secrets="".join(["        env:\n", *lines]) if lines else "",
        store=command("store", *names),
    )
    return (
        text + _PUBLISHING.format(publish=command("publish", *names, "--to", "_site")) * has_feeds
    )
