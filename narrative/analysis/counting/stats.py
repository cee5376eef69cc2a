"""How many texts a grammar has, how long they are, how soon they repeat, and what they use."""

import re
from collections import Counter
from math import inf
from statistics import median_low
from typing import Any, Literal, NamedTuple

from narrative.analysis.call_graph import reachable
from narrative.analysis.counting.automaton import exact_tally
from narrative.analysis.counting.derivations import HUGE, Derivations
from narrative.analysis.counting.listing import all_texts
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.symbols import Symbol
from narrative.engine.runtime.run import Run
from narrative.engine.state.state import State
from narrative.errors import NarrativeError
from narrative.seeds import stream
from narrative.source.nodes import Node

_MOST_RUNS = 100_000
_READERS = 201
# What all the simulated readers may get through between them.
_READING_BUDGET = 20_000_000
# In expansions: all that a default sample may take, and a text that readers get fewer of.
_SAMPLING_BUDGET, _HEAVY_TEXT = 1_500_000, 2_000
_LEAST_COST_OF_A_TEXT, _COST_OF_A_PLOT = 300, 60_000

Certainty = Literal["exact", "estimate", "endless", "unknown"]


class OptionUse(NamedTuple):
    """One option, with the number of times that it came up in a sample."""

    symbol: str
    option: int
    text: str
    file: str | None
    line: int | None
    uses: int


class Stats(NamedTuple):
    """A grammar's figures. Unless the count of texts is exact, the lengths are the sample's.

    `first_repeat` is the median text at which a reader of one session meets a repeat, or None
    if none came within `read_without_repeat`.
    """

    texts: int | None
    certainty: Certainty
    shortest: int
    longest: int
    first_repeat: int | None
    read_without_repeat: int
    samples: int
    failures: int
    options: list[OptionUse]
    stories: list[Any]


def measure(interpreter: Interpreter, request: Request, samples: int | None, seed: str) -> Stats:
    if samples is not None and samples < 1:
        raise NarrativeError("samples must be 1 or more")
    symbol = interpreter.content.symbol(request.source)
    size, work = (0, 0) if samples else _trial(interpreter, request)
    if work > _SAMPLING_BUDGET:  # The one text has taken all the time that there is.
        texts, certainty, bounds = _count(interpreter, request, symbol, 1)
        return Stats(texts, certainty, *(bounds or (size, size)), None, 1, 1, 0, [], [])
    budget = inf if samples else _SAMPLING_BUDGET - work
    samples = samples or _usual_samples(interpreter, size)
    lengths, uses, samples, work = _sample(interpreter, request, samples, seed, budget)
    each = work // samples
    runs = _MOST_RUNS if each <= _HEAVY_TEXT else _SAMPLING_BUDGET // each
    texts, certainty, bounds = _count(interpreter, request, symbol, runs)
    kinds = filter(None, (found.kind for found in reachable([symbol])))
    stories = list(
        filter(None, (kind.statistics(request.variables, samples, seed) for kind in kinds))
    )
    cost = _COST_OF_A_PLOT if stories else _LEAST_COST_OF_A_TEXT
    if each > _HEAVY_TEXT:
        cost = max(cost, each * _READING_BUDGET // _SAMPLING_BUDGET)
    repeats = _first_repeat(interpreter, request, seed, cost)
    sizes, failures = bounds or (min(lengths), max(lengths)), samples - len(lengths)
    return Stats(
        texts, certainty, *sizes, *repeats, samples, failures, _option_uses(symbol, uses), stories
    )


def _trial(interpreter: Interpreter, request: Request) -> tuple[int, int]:
    """One text's length, and the expansions that it took."""
    try:
        text, run = interpreter.make_with(interpreter.open, request, stream("", 0), None)
    except NarrativeError as error:  # Sampling reports it, if it is more than bad luck.
        return 0, _work_before(error)
    return len(text), run.spent


def _work_before(error: NarrativeError) -> int:
    """A text that ran up to a limit on its size has taken seconds. Any other failure is quick."""
    is_spent = re.search(r"more than [\d,]+ (?:characters|expansions|ways)", error.message)
    return _SAMPLING_BUDGET * 2 // 3 if is_spent else 0


def _usual_samples(interpreter: Interpreter, size: int) -> int:
    """Fewer where each text is long, or its kind says that it is slow."""
    is_slow = size > 4_000 or any(s.kind and s.kind.is_slow for s in interpreter.content.generators)
    return 20 if size > 50_000 else 100 if is_slow else 1_000


def option_uses(
    interpreter: Interpreter, request: Request, samples: int, seed: str
) -> list[OptionUse]:
    symbol = interpreter.content.symbol(request.source)
    return _option_uses(symbol, _sample(interpreter, request, samples, seed)[1])


def _count(
    interpreter: Interpreter, request: Request, symbol: Symbol, most_runs: int
) -> tuple[int | None, Certainty, tuple[int, int] | None]:
    size = Derivations().of(symbol)
    if size.endless or size.unknown or size.ways == HUGE:
        return None, "endless" if size.endless else "unknown", None
    if not (request.variables or interpreter.content.settings.tidy) and (
        tally := exact_tally(symbol)
    ):
        return tally.texts, "exact", (tally.shortest, tally.longest)
    # A listing starts from a fresh state, so it misses what only a longer session reaches.
    if size.ways <= most_runs and not _changes_with_time(symbol):
        try:
            lengths = [len(text) for text in all_texts(interpreter, request, most_runs)]
        except NarrativeError:
            lengths = []
        if lengths:
            return len(lengths), "exact", (min(lengths), max(lengths))
    return size.ways, "estimate", None


def _changes_with_time(start: Symbol) -> bool:
    return any(
        symbol.effects or (symbol.kind and symbol.kind.remembers and symbol.kind.unfolds)
        for symbol in reachable([start])
    )


def _sample(
    interpreter: Interpreter, request: Request, samples: int, seed: str, budget: float = inf
) -> tuple[list[int], Counter[tuple[object, ...]], int, int]:
    """The texts' lengths, the options' uses, the texts tried, and the expansions that they took."""
    uses: Counter[tuple[object, ...]] = Counter()

    class Counting(Run):
        """A run that counts the options that it picks."""

        def chose(self, index: int, node: Node) -> None:
            uses[node.document, node.trail] += 1

    program, lengths = interpreter.watched, list[int]()
    state, failure, work = State(interpreter.content, seed), None, 0
    for number in range(samples):
        draw = stream(seed, number)
        try:
            text, run = interpreter.make_with(program, request, draw, state, None, Counting)
        except NarrativeError as error:
            # A session that has run out of options is followed by a new one.
            if state.texts == 0:
                if number >= 2 and not lengths:
                    raise
                failure = error
            state, work = State(interpreter.content, seed), work + _work_before(error)
        else:
            lengths.append(len(text))
            work += run.spent
        if work > budget:
            break
    if failure and not lengths:
        raise failure
    return lengths, uses, number + 1, work


def _first_repeat(
    interpreter: Interpreter, request: Request, seed: str, cost: int
) -> tuple[int | None, int]:
    firsts: list[int] = []
    budget, most_read = _READING_BUDGET, 0
    for reader in range(_READERS):
        state, seen = State(interpreter.content, f"{seed}/{reader}"), set[str]()
        while budget > 0:
            try:
                text = interpreter.make_next(request, state)
            except NarrativeError as error:
                budget -= _READING_BUDGET // (1 if _work_before(error) else 20)
                break
            budget -= max(len(text), cost)
            if text in seen:
                firsts.append(len(seen) + 1)
                break
            seen.add(text)
        most_read = max(most_read, len(seen))
    return median_low(firsts) if firsts else None, most_read


def _option_uses(start: Symbol, uses: Counter[tuple[object, ...]]) -> list[OptionUse]:
    rows = []
    for symbol in reachable([start]):
        nodes = symbol.kind.choices() if symbol.kind else [rule.node for rule in symbol.rules()]
        for index, node in enumerate(nodes):
            group = symbol.kind.group_of(node) if symbol.kind else ""
            name = "/".join(filter(None, (symbol.full_name, group)))
            times = uses[node.document, node.trail]
            rows.append(OptionUse(name, index, _label(node), *node.location[:2], times))
    return rows


def _label(node: Node) -> str:
    if node.is_list:
        return ", ".join(map(_label, node.as_list()))
    if node.is_mapping:
        return str(node.value.get("text") or node.value.get("name") or node.value)
    return node.location.source if node.value is None else str(node.value)
