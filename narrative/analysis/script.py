"""Lists a grammar's lines as they are written, with the ids that a game will meet."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from narrative.analysis.call_graph import called_symbol, callees
from narrative.engine.listening import MOST_FOLLOWED, handed_to
from narrative.engine.model.lines import Cue, line_id, speaker_of
from narrative.engine.model.playable import Playable
from narrative.engine.model.symbols import Content, InnerSymbol, Symbol
from narrative.language.tree import Tag, is_plain


class ScriptLine(NamedTuple):
    """A line for recording. If it `varies`, its text holds tags, which a game fills in."""

    id: str
    speaker: str
    text: str
    varies: bool
    fields: dict[str, Any]
    symbol: str
    section: str
    file: str | None
    line: int | None


def script(content: Content, names: Sequence[str]) -> list[ScriptLine]:
    lister = _Lister()
    for symbol in map(content.symbol, names) if names else _starts(content):
        lister.add(symbol, [])
    if not names:  # A line with a name or a speaker is meant for recording, whatever calls it.
        for symbol in content.generators:
            cues = symbol.cues.values()
            if symbol not in lister.symbols and any(cue.given_id or cue.speaker for cue in cues):
                lister.add(symbol, [])
    return list(lister.lines.values())


def _starts(content: Content) -> Iterator[Symbol]:
    """The symbols that a game is likely to ask for. The rest are the words within their lines."""
    symbols, entries = content.all_symbols(), content.entries()
    called = {other for symbol in symbols for other in callees(symbol) if other is not symbol}
    for symbol in symbols:
        is_main = symbol.module is content.main and not isinstance(symbol, InnerSymbol)
        is_entry = is_main and (symbol.name in entries or symbol not in called)
        if (is_entry or isinstance(symbol.kind, Playable)) and not symbol.namespace:
            yield symbol


def _has_words(cue: Cue) -> bool:
    """A rule that only saves has none, and one that only calls a game leaves them to that."""
    if cue.rule is None:
        return True
    printed = [p for p in cue.rule.parts if isinstance(p, str) or (isinstance(p, Tag) and p.name)]
    if len(printed) == 1 and isinstance(tag := printed[0], Tag) and not tag.steps:
        called = called_symbol(cue.rule, tag)
        return not (called and isinstance(called.kind, Playable))
    return bool(printed)


class _Lister:
    """The lines found so far, each once for each speaker."""

    def __init__(self) -> None:
        self.lines: dict[tuple[str, str], ScriptLine] = {}
        self.symbols: set[Symbol] = set()
        self._done: set[tuple[Symbol, str]] = set()

    def add(self, symbol: Symbol, outer: list[Cue]) -> None:
        if (key := (symbol, speaker_of(outer))) in self._done:
            return
        self._done.add(key)
        self.symbols.add(symbol)
        cues = [*map(symbol.cue, range(len(symbol.texts))), *symbol.cues.values()]
        for cue in cues or [Cue(symbol.node, f"#{symbol.name}#", given_id=symbol.name)]:
            chain = [*outer, cue]
            inner = None if cue.given_id or len(chain) >= MOST_FOLLOWED else handed_to(cue.rule)
            if inner:
                self.add(inner, chain)
            elif cue.fields or (cue.text and _has_words(cue)):
                self._add_line(symbol.written_name, chain)

    def _add_line(self, symbol: str, chain: list[Cue]) -> None:
        cue, speaker, place = chain[-1], speaker_of(chain), chain[-1].node.location
        fields = {name: value for link in reversed(chain) for name, value in link.fields.items()}
        identity, section = line_id(symbol, cue, speaker), chain[0].section
        varies = not is_plain(cue.text)
        line = ScriptLine(
            identity, speaker, cue.text, varies, fields, symbol, section, place.file, place.line
        )
        self.lines.setdefault((identity, speaker), line)
