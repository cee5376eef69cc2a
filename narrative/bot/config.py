"""A bot as its file states it."""

import re
from functools import cached_property, lru_cache
from math import inf
from pathlib import Path
from typing import Any

import regex

import narrative
from narrative.bot.botfile import BotFile
from narrative.bot.dates import VALUE_TAG, TagValues
from narrative.bot.destinations.alerts import read_alerts
from narrative.bot.destinations.base import Destination, Home
from narrative.bot.destinations.bluesky import Bluesky
from narrative.bot.destinations.discord import Discord
from narrative.bot.destinations.feed import Feed
from narrative.bot.destinations.mastodon import Mastodon
from narrative.bot.schedule import Schedule, read_duration
from narrative.errors import NarrativeError, did_you_mean
from narrative.source.files import Place, bundled_works
from narrative.source.nodes import Node
from narrative.source.scalars import typed
from narrative.source.writing import has_changed, stamp, stamps_of

KEYS = (
    *(
        "format",
        "grammar",
        "translation",
        "symbol",
        "vars",
        "seed",
        "schedule",
        "timezone",
        "jitter",
        "quiet",
    ),
    *("to", "thread", "recent", "block", "items", "allow_hosts", "timeout", "ledger"),
    *("replies", "reply_cap", "paused", "approve", "expire", "spacing", "alerts", "host"),
)
HOSTS = ("bluebots", "tootsweet", "cheapbots")
_CLASSES: list[type[Destination]] = [Feed, Mastodon, Bluesky, Discord]
DESTINATIONS = {destination.__name__.lower(): destination for destination in _CLASSES}


@lru_cache(maxsize=256)
def _shared(name: str, translation: str | None) -> list[Any]:
    """Where bots that use one grammar keep it, with the stamps of the files that it came from."""
    return [None, {}]


def _load_grammar(name: str, translation: str | None) -> tuple[narrative.Grammar, dict[Path, Any]]:
    held = _shared(name if name in bundled_works() else str(Path(name).resolve()), translation)
    if held[0] is None or has_changed(held[1]):
        first = {Path(name): stamp(Path(name))}
        grammar = narrative.load(name, translation=translation)
        held[:] = grammar, stamps_of(grammar.sources) | first
    return held[0], held[1]


class Bot(BotFile):
    """A bot's settings, with its grammar and its destinations."""

    # For previews that must ask no server for its limits, and fetch no picture.
    is_offline = False
    needs_grammar, grammar_trouble = True, ""
    translation: str | None = None

    def _read(self, place: Place) -> None:
        super()._read(place)
        root = self.root
        root.allow_keys(KEYS)
        self.seed, self.symbol = self.text("seed", self.name), self.text("symbol", "origin")
        self.schedule = Schedule(root, self.seed)
        try:
            self.grammar = self._grammar(place)
        except NarrativeError as error:
            if self.needs_grammar:
                raise
            self.grammar_trouble = f"nothing was posted: {error}"
        self.variables = {name: typed(node.value) for name, node in self.entries("vars")}
        self.thread, self.is_paused, self.needs_approval = (
            bool((given := root.get(key)) and given.flag())
            for key in ("thread", "paused", "approve")
        )
        self.host = given.one_of(HOSTS) if (given := root.get("host")) else ""
        # None leaves each to the schedule.
        self.expiry, self.spacing = (self._duration(key) for key in ("expire", "spacing"))
        self.recent, self.reply_cap = (
            given.whole_number() if (given := root.get(key)) else usual
            for key, usual in (("recent", 30), ("reply_cap", 5))
        )
        self.blocked, self.items, self.allowed_hosts = (
            [item.text() for item in root.each(key)] for key in ("block", "items", "allow_hosts")
        )
        home = Home(
            self.first_name(), self.folder, self.ledger, max(self._duration("timeout") or 20, 1)
        )
        self.destinations = self._destinations(home)
        self.alerts = read_alerts(root, self.folder)
        self.replies = self._replies(place)

    def _duration(self, key: str) -> float | None:
        if not (node := self.root.get(key)):
            return None
        if key == "expire" and node.text().lower() in ("never", "false", "no", "off"):
            return inf
        return 0 if node.text() == "0" and key == "spacing" else read_duration(node, node.text())

    @cached_property
    def texts(self) -> str:
        """All that its posts are made from."""
        rules = (node.text() for _, nodes in self.replies for node in nodes)
        return "\n".join([*(source.text for source in self.grammar.sources), *rules])

    @cached_property
    def uses_now(self) -> bool:
        """A symbol or a variable that is called `now` keeps its meaning."""
        grammar = self.grammar
        is_taken = "now" in {*grammar.symbols, *grammar.assigned, *self.variables}
        fields = r"\bnow\.(?:year|month|day|hour|minute|weekday)"
        return not is_taken and re.search(fields, self.texts) is not None

    @cached_property
    def rules_to_fill(self) -> dict[str, Any] | None:
        """The grammar as data, if values must be put into its rules before they are expanded."""
        if not (VALUE_TAG.search(self.texts) or "{item " in self.texts):
            return None
        rules = self.grammar.as_data()
        filled = TagValues(self.schedule.local(0), 1, self.items, self.host).in_rules(rules)
        return None if filled == rules else rules

    def _grammar(self, place: Place) -> narrative.Grammar:
        node = self.root.child("grammar")
        beside = place.beside(node.text())
        if not (beside.exists() and not place.bundled) and node.text() not in bundled_works():
            fix = did_you_mean(node.text(), bundled_works(), "A path starts from the bot's folder.")
            raise node.error(f"there is no grammar '{node.text()}'", fix)
        self.translation = given.text() if (given := self.root.get("translation")) else None
        if self.translation and (file := place.beside(self.translation)).exists():
            self.translation = str(Path(file.path).resolve())
        grammar, stamps = _load_grammar(
            beside.path if beside.exists() and not place.bundled else node.text(), self.translation
        )
        grammar.generate_many(0, self.symbol)  # It refuses a symbol that is not there.
        self.stamps |= stamps
        return grammar

    def _destinations(self, home: Home) -> dict[str, Destination]:
        found = {}
        for name, node in self.entries("to") or [("feed", self.root._replace(value={}))]:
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
            except Exception as error:  # The library raises several kinds.
                message = f"this is not a valid regular expression: {error}"
                raise rules.key_error(message) from None
        return replies

    def has_changed(self) -> bool:
        return has_changed(self.stamps)


class AilingBot(Bot):
    """A bot whose grammar may be broken, for the commands that only read or change its ledger."""

    needs_grammar = False
