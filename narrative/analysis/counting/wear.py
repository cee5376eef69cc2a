"""How soon a reader has met half of a text already, and which symbols are to blame.

A text is cut into runs of five words, with names and numbers masked, since a new name does not
make a new sentence. Several readers read side by side, each in a session of their own.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import takewhile
from statistics import fmean
from typing import NamedTuple

from narrative.analysis.tracing.spans import Recorded, descend
from narrative.analysis.tracing.trace import trace
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.symbols import Content, Symbol
from narrative.engine.state.state import State
from narrative.errors import NarrativeError
from narrative.source.nodes import Node

_RUN, _READERS, _MOST_TEXTS, _MOST_BLAMED = 5, 5, 2_000, 8
# In expansions, of which a character costs a few: for finding the worn text, and for the blame.
_READING_BUDGET, _TRACING_BUDGET = 12_000_000, 300_000
_COST_OF_A_PLOT = 40_000
# Scripts with no spaces between words are counted by the character.
_WORD = r"[\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff]|\d[\d,.]*\d|\w+(?:['’]\w+)*"
_DRAWING = r"(?s)\{svg.*|<svg.*?(?:</svg>|\Z)"


class WornSymbol(NamedTuple):
    """A symbol, with its `share` of the words that readers had met already."""

    symbol: str
    share: float
    options: int
    file: str | None
    line: int | None


class Wear(NamedTuple):
    """`half_seen` is the first text of a session that a reader has met half of, on average.

    It is None if that did not happen in the texts that were `read`. The `symbols` most to blame
    come first.
    """

    half_seen: int | None
    read: int
    symbols: list[WornSymbol]


class _Run(NamedTuple):
    """Some words in a row, and the offset of each."""

    words: tuple[str, ...]
    places: list[int]


def _runs(text: str) -> Iterator[_Run]:
    """A text of one run is a name or a title, in which names are what differs."""
    found = list(re.finditer(_WORD, re.sub(_DRAWING, lambda drawing: " " * len(drawing[0]), text)))
    is_prose = len(found) > _RUN and sum(word[0][0].isupper() for word in found) * 2 <= len(found)
    words: list[str] = []
    places = []
    for match in found:
        word, before = match[0].lower(), text[max(match.start() - 2, 0) : match.start()]
        if is_prose and word[0].isdigit():
            word = "0"
        elif is_prose and match[0][0].isupper() and before[1:] == " ":
            if words[-1:] == ["*"] and before[0].isalpha():
                continue
            word = "*" if before[0].islower() or before[0] in ",;" else word
        words.append(word)
        places.append(match.start())
    for at in range(max(len(words) - _RUN, 0) + 1):
        yield _Run(tuple(words[at : at + _RUN]) or (text,), places[at : at + _RUN])


class _Reader:
    """One reader of one session."""

    def __init__(self, content: Content, seed: str) -> None:
        self.state, self.seen = State(content, seed), set[tuple[str, ...]]()

    def read(self, text: str) -> float:
        """The share of the text that they had met."""
        runs = [run.words for run in _runs(text)]
        share = sum(run in self.seen for run in runs) / len(runs)
        self.seen.update(runs)
        return share


def measure_wear(
    interpreter: Interpreter, request: Request, seed: str, patience: float = 1
) -> Wear:
    """`patience` scales the work that it may do."""
    content = interpreter.content
    readers = [_Reader(content, f"{seed}/reader {number}") for number in range(_READERS)]
    least_cost = _COST_OF_A_PLOT if content.generators_of("story") else 0
    budget, count, half_seen, cost = _READING_BUDGET * patience, 0, None, 1
    while half_seen is None and count < _MOST_TEXTS and budget > 0:
        shares = []
        for reader in list(readers):
            try:
                text, run = interpreter.make_with(
                    interpreter.open, request, reader.state.next_draws(), reader.state
                )
            except NarrativeError:  # As when its options have run out.
                readers.remove(reader)
                continue
            cost = max(run.spent + 4 * len(text) + 100, least_cost)
            shares.append(reader.read(text))
            if (budget := budget - cost) < 0 and count < 2:
                return Wear(None, max(count, 1), [])
        if not shares:
            break
        count += 1
        half_seen = count if fmean(shares) >= 0.5 else None
    rounds = min(max(int(_TRACING_BUDGET * patience / cost), 1), 20 * _READERS)
    return Wear(
        half_seen, count, _blame(interpreter, request, readers, rounds) if half_seen else []
    )


def _blame(
    interpreter: Interpreter, request: Request, readers: list[_Reader], texts: int
) -> list[WornSymbol]:
    """Each worn word counts against the innermost rule that wrote it. Nobody learns more here."""
    words: Counter[tuple[Symbol, str]] = Counter()
    sources = _Sources(interpreter.content)
    for number in range(texts):
        reader = readers[number % len(readers)]
        try:
            made = trace(interpreter, request, reader.state.next_draws(), reader.state)
        except NarrativeError:
            continue
        writers: list[tuple[Symbol, str] | None] = [None] * len(made.text)
        placed = (span for span, _ in descend(made.root) if span.start is not None)
        for span in sorted(placed, key=lambda span: -len(span.text)):
            if source := sources.of(span):
                writers[span.start : span.end] = [source] * len(writers[span.start : span.end])
        met = {at for run in _runs(made.text) if run.words in reader.seen for at in run.places}
        words.update(filter(None, map(writers.__getitem__, sorted(met))))
    total = words.total()
    return [
        sources.described(*source, count / total)
        for source, count in words.most_common(_MOST_BLAMED)
    ]


class _Sources:
    """Which symbol, and which group of its options, each span's text is written in."""

    def __init__(self, content: Content) -> None:
        self.symbols = {(s.module.document, s.node.trail): s for s in content.all_symbols()}
        self.options: dict[tuple[object, ...], tuple[Symbol, str]] = {}
        self.groups: dict[tuple[Symbol, str], list[Node]] = {}
        for symbol in content.generators:
            for node in symbol.kind.choices() if symbol.kind else ():
                source = symbol, symbol.kind.group_of(node) if symbol.kind else ""
                self.options[node.document, node.trail] = source
                self.groups.setdefault(source, []).append(node)

    def of(self, span: Recorded) -> tuple[Symbol, str] | None:
        if (node := span.node) is None:
            return None
        for size in range(len(node.trail), 0, -1):
            key = node.document, node.trail[:size]
            if key in self.options:
                return self.options[key]
            if key in self.symbols:
                if self.symbols[key].kind and not self.symbols[key].own_rules:
                    return None  # Nothing can be added to a number or a name.
                return (
                    self._within(self.symbols[key], node)
                    if span.is_wording
                    else (self.symbols[key], "")
                )
        return None

    def _within(self, symbol: Symbol, wording: Node) -> tuple[Symbol, str]:
        """A generator that lists no options, such as a newsroom, has its wordings told apart."""
        holder, keys = symbol.node, list[str]()
        for step in takewhile(
            lambda step: isinstance(step, str), wording.trail[len(holder.trail) :]
        ):
            holder = holder.child(step)
            keys += [str(step)] * (step not in ("text", symbol.kind_key))
        source = symbol, "/".join(keys[-2:])
        self.groups.setdefault(source, holder.as_list())
        return source

    def described(self, symbol: Symbol, group: str, share: float) -> WornSymbol:
        nodes = self.groups.get((symbol, group), [])
        place = nodes[0].location if group else symbol.node.key_location
        name = "/".join(filter(None, (symbol.full_name, group)))
        return WornSymbol(name, share, len(nodes or symbol.texts), place.file, place.line)
