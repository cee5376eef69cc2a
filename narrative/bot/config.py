"""A bot as its file states it."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import regex

import narrative
from narrative.bot.destinations.base import Destination, Home
from narrative.bot.destinations.bluesky import Bluesky
from narrative.bot.destinations.discord import Discord
from narrative.bot.destinations.feed import Feed
from narrative.bot.destinations.mastodon import Mastodon
from narrative.bot.schedule import Schedule, read_duration
from narrative.errors import Location, NarrativeError, did_you_mean, warn_of
from narrative.source.files import Files, Place, bundled, bundled_works
from narrative.source.nodes import Node
from narrative.source.scalars import typed
from narrative.source.writing import has_changed, stamp, stamps_of

FORMAT = 1
KEYS = (
    *("format", "grammar", "symbol", "vars", "seed", "schedule", "timezone", "jitter", "quiet"),
    *("to", "thread", "recent", "block", "items", "allow_hosts", "timeout", "ledger"),
    *("replies", "reply_cap"),
)
_CLASSES: list[type[Destination]] = [Feed, Mastodon, Bluesky, Discord]
DESTINATIONS = {destination.__name__.lower(): destination for destination in _CLASSES}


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


@lru_cache(maxsize=256)
def _shared(name: str) -> list[Any]:
    """Where bots that use one grammar keep it, with the stamps of the files that it came from."""
    return [None, {}]


def _load_grammar(name: str) -> tuple[narrative.Grammar, dict[Path, Any]]:
    held = _shared(name if name in bundled_works() else str(Path(name).resolve()))
    if held[0] is None or has_changed(held[1]):
        first = {Path(name): stamp(Path(name))}
        grammar = narrative.load(name)
        held[:] = grammar, stamps_of(grammar.sources) | first
    return held[0], held[1]


class Bot:
    """A bot's settings, with its grammar and its destinations."""

    # For previews that must ask no server for its limits, and fetch no picture.
    is_offline = False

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
        path = Path(place.path)
        self.name, self.stamps = path.stem, {path: stamp(path)}
        self._files = Files(place, (), narrative.Limits(), exact=False)
        self.root = root = self._files.document(place).root
        warn_of(p._replace(location=p.location._replace(source="")) for p in self._files.doubts)
        self._check_format(root)
        # A bundled bot keeps its ledger and its feed in the folder where it is run.
        self.folder = Path() if place.bundled else path.parent
        self.ledger = self.folder / self._text("ledger", f"ledgers/{self.name}.sqlite")
        self.seed, self.symbol = self._text("seed", self.name), self._text("symbol", "origin")
        self.schedule = Schedule(root, self.seed)
        self.grammar = self._grammar(place)
        self.variables = {name: typed(node.value) for name, node in self._entries("vars")}
        self.thread = bool((given := root.get("thread")) and given.flag())
        self.recent, self.reply_cap = (
            given.whole_number() if (given := root.get(key)) else usual
            for key, usual in (("recent", 30), ("reply_cap", 5))
        )
        self.blocked, self.items, self.allowed_hosts = (
            [item.text() for item in root.each(key)] for key in ("block", "items", "allow_hosts")
        )
        timeout = read_duration(given, given.text()) if (given := root.get("timeout")) else 20
        self.destinations = self._destinations(
            Home(self.name, self.folder, self.ledger, max(timeout, 1))
        )
        self.replies = self._replies(place)

    @staticmethod
    def _check_format(root: Node) -> None:
        if not root.is_mapping or "grammar" not in root.value:
            fix = "Start one with: narrative bot new NAME"
            raise root.error("a bot's file needs a 'grammar'", fix)
        if (given := root.get("format")) and given.whole_number(1) > FORMAT:
            raise given.error("this bot's file is newer than this program", "Upgrade narrative.")
        root.allow_keys(KEYS)

    def _text(self, key: str, default: str) -> str:
        return node.text() if (node := self.root.get(key)) else default

    def _entries(self, key: str) -> list[tuple[str, Node]]:
        return list(node.items()) if (node := self.root.get(key)) and node.value else []

    def _grammar(self, place: Place) -> narrative.Grammar:
        node = self.root.child("grammar")
        beside = place.beside(node.text())
        if not (beside.exists() and not place.bundled) and node.text() not in bundled_works():
            fix = did_you_mean(node.text(), bundled_works(), "A path starts from the bot's folder.")
            raise node.error(f"there is no grammar '{node.text()}'", fix)
        grammar, stamps = _load_grammar(
            beside.path if beside.exists() and not place.bundled else node.text()
        )
        grammar.generate_many(0, self.symbol)  # It refuses a symbol that is not there.
        self.stamps |= stamps
        return grammar

    def _destinations(self, home: Home) -> dict[str, Destination]:
        found = {}
        for name, node in self._entries("to") or [("feed", self.root._replace(value={}))]:
            node = node._replace(value={}) if node.value is None else node
            if not node.is_mapping:
                fix = "Indent its settings below it, and keep its secret in the environment."
                raise node.error(f"'{name}' needs settings", fix)
            kind = given.one_of(DESTINATIONS) if (given := node.get("type")) else name
            if kind not in DESTINATIONS:
                fix = did_you_mean(
                    kind, DESTINATIONS, f"Give it a 'type': {', '.join(DESTINATIONS)}."
                )
                raise node.key_error(f"unknown destination '{name}'", fix)
            found[name] = DESTINATIONS[kind](name, node, home)
        return found

    def _replies(self, place: Place) -> list[tuple[regex.Pattern[str], list[Node]]]:
        table = self.root.get("replies")
        if table and isinstance(table.value, str):
            file = self._files.find(table.text(), table, place)
            self.stamps[Path(file.path)] = stamp(Path(file.path))
            table = self._files.document(file, table).root
        replies = []
        for pattern, rules in table.items() if table and table.value else ():
            try:
                replies.append((regex.compile(pattern, regex.IGNORECASE), rules.as_list()))
            except regex.error as error:
                message = f"this is not a valid regular expression: {error}"
                raise rules.key_error(message) from None
        return replies

    def has_changed(self) -> bool:
        return has_changed(self.stamps)
