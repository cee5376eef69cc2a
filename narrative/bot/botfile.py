"""Finds bots' files, and reads from one what is needed even when its grammar is broken."""

import glob
import os
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import narrative
from narrative.bot.ledger import Ledger, locked
from narrative.errors import Location, NarrativeError, did_you_mean, warn_of
from narrative.source.files import Files, Place, bundled
from narrative.source.nodes import Node
from narrative.source.writing import stamp

FORMAT = 1
_ENDINGS = (".yaml", ".yml")


def find_bot(name: str) -> Place:
    shipped = sorted(
        entry.name.removesuffix(".yaml") for entry in bundled("bots").iterdir() if entry.is_file()
    )
    usual = f"bots/{name}.yaml"
    for place in (Place(name), Place(usual), Place(usual, bundled=True)):
        if place.exists():
            return place
    fix = did_you_mean(name, shipped, f"Bundled bots: {', '.join(shipped)}.")
    raise NarrativeError("there is no such file or bundled bot", Location(name), fix)


def bots_in(names: Sequence[str]) -> list[Place]:
    """In a folder, a bot is a YAML file with a grammar or a schedule and no origin."""
    places = []
    for name in names:
        if not Path(name).is_dir():
            places.append(find_bot(name))
            continue
        for path in sorted(Path(name).iterdir()):
            is_yaml = path.suffix.lower() in _ENDINGS and not path.name.startswith(".")
            if is_yaml and _is_bot(path, stamp(path)):
                places.append(Place(str(path)))
    return list({(p.bundled, os.path.realpath(p.path)): p for p in places}.values())


@lru_cache(maxsize=10_000)
def _is_bot(path: Path, _stamp: object) -> bool:
    """Judged from its lines, so that one with a mistake in it is still found, and reported."""
    try:
        text = (
            path.read_bytes().replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
        )
    except OSError:
        return False
    lines = [line for line in re.split(r"[\r\n]", text) if not re.match(r"\s*(?:#|---|%|$)", line)]
    if lines and lines[0].lstrip().startswith("{"):
        keys = set(re.findall(r"""[{,]\s*["']?(\w+)["']?\s*:""", "\n".join(lines)))
        return {"grammar", "schedule"} <= keys and "origin" not in keys
    margin = lines[0][: -len(lines[0].lstrip())] if lines else ""
    found = (re.match(rf"""{margin}["']?(\w+)["']?\s*:""", line) for line in lines)
    keys = {key[1] for key in found if key}
    return bool(keys & {"grammar", "schedule"}) and "origin" not in keys


class Busy(Exception):
    """The signal that another process has the ledger."""


class BotFile:
    """A bot's file, as far as its name, its ledger and where to tell its owner of trouble."""

    def __init__(self, place: Place) -> None:
        try:
            self._read(place)
        except NarrativeError as error:
            location = error.problem.location
            if location.file != place.path:
                raise
            # The line at fault may be a secret that was pasted in, so it is never shown.
            raise NarrativeError(error.message, location._replace(source=""), error.fix) from None

    def _read(self, place: Place) -> None:
        self.place, path = place, Path(place.path)
        self.name, self.stamps = path.stem, {path: stamp(path)}
        self._files = Files(place, (), narrative.Limits(), exact=False)
        self.root = root = self._files.document(place).root
        warn_of(p._replace(location=p.location._replace(source="")) for p in self._files.doubts)
        if not root.is_mapping or "grammar" not in root.value:
            fix = "Start one with: narrative bot new NAME"
            raise root.error("a bot's file needs a 'grammar'", fix)
        if (given := root.get("format")) and given.whole_number(1) > FORMAT:
            raise given.error("this bot's file is newer than this program", "Upgrade narrative.")
        # A bundled bot keeps its ledger and its feed in the folder where it is run.
        self.folder = Path() if place.bundled else path.parent
        self.ledger = self.folder / self.text("ledger", f"ledgers/{self.name}.sqlite")

    def text(self, key: str, default: str) -> str:
        return node.text() if (node := self.root.get(key)) else default

    def entries(self, key: str) -> list[tuple[str, Node]]:
        return list(node.items()) if (node := self.root.get(key)) and node.value else []

    def at(self, key: str) -> Location:
        """Without its line, which may hold a secret."""
        return self.root.child(key).location._replace(source="")

    def neighbours(self) -> "Iterator[BotFile]":
        """The other bots in its folder."""
        for place in () if self.place.bundled else bots_in([str(self.folder)]):
            with suppress(NarrativeError):
                if Path(place.path).name != Path(self.place.path).name:
                    yield BotFile(place)

    # Whose a ledger is.

    def _claim(self) -> dict[str, Any]:
        """What its ledger holds of it, by which it is known under another name."""
        file = "" if self.place.bundled else os.path.relpath(self.place.path, self.ledger.parent)
        accounts = sorted(
            f"{name} {node.value.get('server', '')} {node.value.get('handle', '')}"
            if node.is_mapping
            else name
            for name, node in self.entries("to")
        )
        return {
            "file": Path(file).as_posix(),
            "grammar": Path(self.text("grammar", "")).name,
            "symbol": self.text("symbol", ""),
            "seed": self.text("seed", ""),
            "accounts": [account.strip() for account in accounts],
        }

    def ledger_so_far(self) -> Path:
        """Its own, or one that it has left behind under an earlier name."""
        folder = self.ledger.parent
        if self.ledger.exists() or "ledger" in self.root.value or not folder.is_dir():
            return self.ledger
        stems = {path.stem for path in self.folder.iterdir() if path.suffix.lower() in _ENDINGS}
        left = [
            path
            for path in folder.glob("*.sqlite")
            if path.stem not in stems and self._was_mine(path)
        ]
        return left[0] if len(left) == 1 else self.ledger

    def _was_mine(self, path: Path) -> bool:
        mine = self._claim()
        with (
            suppress(NarrativeError, sqlite3.Error),
            closing(Ledger(path, read_only=True)) as ledger,
        ):
            if not (claim := ledger.note("bot")):
                return (ledger.note("session") or {}).get("seed") == f"{mine['seed']}/session"
            is_alike = all(claim[key] == mine[key] for key in ("symbol", "accounts"))
            # A grammar is often renamed along with its bot.
            is_same = claim["grammar"] == mine["grammar"] or claim["seed"] == mine["seed"] != ""
            return is_alike and is_same and not (path.parent / claim["file"]).exists()
        return False

    def rival(self, ledger: Ledger) -> Path | None:
        """Another bot's file, which has this ledger too."""
        claim, mine = ledger.note("bot"), self._claim()
        if not claim or claim["file"] in (mine["file"], "."):
            return None
        other = Path(os.path.normpath(self.ledger.parent / claim["file"]))
        with suppress(NarrativeError, OSError):
            is_another = self.place.bundled or not other.samefile(self.place.path)
            if is_another and BotFile(Place(str(other))).ledger.resolve() == self.ledger.resolve():
                return other
        return None

    def refuse_a_shared_ledger(self, ledger: Ledger) -> None:
        if other := self.rival(ledger):
            message = f"this bot's ledger belongs to {other}, and two bots cannot share one"
            fix = "Give this one another name or its own 'ledger', or delete it if it is a copy."
            raise NarrativeError(message, Location(self.place.path), fix)

    def reading(self) -> "closing[Ledger]":
        return closing(Ledger(self.ledger_so_far(), read_only=True))

    @contextmanager
    def holding(self, patience: float = 0) -> Iterator[Ledger]:
        """Its ledger, to change. Raises `Busy` if another keeps it for `patience` seconds."""
        try:
            with locked(self.ledger, patience) as is_free:
                if not is_free:
                    raise Busy("another process has this bot's ledger")
                first_name = self._take_over(self.ledger_so_far())
                with closing(Ledger(self.ledger)) as ledger:
                    self.refuse_a_shared_ledger(ledger)
                    ledger.set_notes(
                        {"bot": self._claim(), "name": ledger.note("name") or first_name}
                    )
                    yield ledger
        except (sqlite3.Error, OSError) as error:
            message = f"the ledger cannot be used: {error}"
            raise NarrativeError(message, Location(str(self.ledger))) from None

    def _take_over(self, old: Path) -> str:
        """Moves a ledger from its earlier name, which it gives."""
        if old == self.ledger:
            return self.name
        with locked(old) as is_free:
            if not is_free:
                raise Busy("another process has this bot's ledger, under its earlier name")
            with closing(Ledger(old)) as ledger:
                ledger.set_notes({"name": ledger.note("name") or old.stem})
            for login in old.parent.glob(f"{glob.escape(old.stem)}.*.login"):
                login.replace(login.with_name(self.ledger.stem + login.name.removeprefix(old.stem)))
            old.replace(self.ledger)
        return old.stem

    def first_name(self) -> str:
        """A renamed bot's feed stays where its readers have it."""
        if not (path := self.ledger_so_far()).exists():
            return self.name
        with suppress(NarrativeError, sqlite3.Error), self.reading() as ledger:
            if not self.rival(ledger):
                return str(ledger.note("name") or (self.name if path == self.ledger else path.stem))
        return self.name
