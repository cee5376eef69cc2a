"""Steers any rule to a line that fits, by changing one of its draws at a time.

A change is kept if the line comes no further from its metre. Lines that fit are pooled by their
rhymes, so the rhyme of a group is one that has turned up for all of its lines.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.selection.picker import Picker
from narrative.english.sounds import sounds_of, words_in
from narrative.kinds.verse.metre import Metre

# In expansions: the work after which nothing new is expected, and what a try costs by itself.
_PATIENCE, _COST_OF_A_TRY = 80_000, 20
_TRIES_BEFORE_A_FRESH_START = 40


class Line(NamedTuple):
    """One line of a poem's form. `is_steered` says that its generator can follow a metre itself."""

    number: int
    rule: Rule
    metre: Metre | None
    is_steered: bool


class Found(NamedTuple):
    """A line that fits, with the draws that make it."""

    draws: list[float]
    value: str
    last_word: str


class Search:
    """The search for one poem's lines."""

    def __init__(self, run: Run) -> None:
        self.run, self._draw = run, run.random
        # For each rule and metre: by rhyme and then by last word, the line and its onset.
        self._pools: dict[Any, dict[str, dict[str, tuple[Found, str]]]] = {}

    def _made(self, line: Line, draws: list[float]) -> tuple[str, list[float]]:
        run, used, given, call = self.run, list[float](), iter(draws), self.run.call

        def draw() -> float:
            used.append(self._draw() if (value := next(given, None)) is None else value)
            return used[-1]

        run.random, run.call = draw, line.metre if line.is_steered else call
        try:
            return run.worded(run.expand(line.rule)), used
        finally:
            run.random, run.call = self._draw, call if line.is_steered else run.call

    def find(
        self,
        line: Line,
        is_wanted: Callable[[Found], bool],
        start: Sequence[float] = (),
        *,
        keep: bool,
    ) -> Found | None:
        """With `keep`, what the line has dealt and saved stays so."""
        run, draws, best, stale = self.run, list(start), 1_000_000, 0
        tried, end = draws, run.spent + _PATIENCE
        while run.spent < end:
            run.spend(_COST_OF_A_TRY)
            checkpoint = run.checkpoint()
            value, used = self._made(line, tried)
            words = words_in(value)
            distance = line.metre.distance(words) if line.metre else 0
            found = Found(used, value, "".join(words[-1:]))
            # A marker at the end stands for a save that an earlier line is yet to make.
            is_found = (
                not distance
                and not re.search(r"\)\)\W*$", value * run.is_quiet)
                and is_wanted(found)
            )
            if not (is_found and keep):
                run.reject(checkpoint)
            if is_found:
                return found
            stale = 0 if distance < best else stale + 1
            if distance <= best:
                draws, best = used, distance
            if stale > _TRIES_BEFORE_A_FRESH_START or line.is_steered or not draws:
                draws, best, stale = [], 1_000_000, 0
            tried = draws.copy()
            for _ in range(1 + (self._draw() < 0.3) if draws else 0):
                tried[int(self._draw() * len(tried))] = self._draw()
        return None

    def _pool(self, line: Line) -> dict[str, dict[str, tuple[Found, str]]]:
        return self._pools.setdefault((line.rule, line.metre), {})

    def has_any(self, line: Line) -> bool:
        return bool(self._pool(line))

    def endings(self, line: Line) -> list[str]:
        return list(dict.fromkeys(word for words in self._pool(line).values() for word in words))

    def _grow(self, line: Line) -> list[str]:
        """Adds a line with a new last word, and gives its rhymes."""
        pool = self._pool(line)

        def is_new(found: Found) -> bool:
            word = found.last_word
            return bool(word) and word not in pool.get(sounds_of(word)[0].rhyme, ())

        if (found := self.find(line, is_new, keep=False)) is None:
            return []
        for sound in (sounds := sounds_of(found.last_word)):
            pool.setdefault(sound.rhyme, {}).setdefault(found.last_word, (found, sound.onset))
        return [sound.rhyme for sound in sounds]

    def _sets(
        self, lines: Sequence[Line], rhyme: str, taken: Sequence[str]
    ) -> Iterator[list[Found]]:
        if not lines:
            yield []
            return
        words = self._pool(lines[0]).get(rhyme, {})
        if len({onset for _, onset in words.values()}) < sum(
            line[1:] == lines[0][1:] for line in lines
        ):
            return
        for word, (found, _) in words.items():
            if all(is_another_sound(word, other) for other in taken):
                for rest in self._sets(lines[1:], rhyme, [*taken, word]):
                    yield [found, *rest]

    def rhyming(
        self, lines: Sequence[Line], spent: Collection[str]
    ) -> tuple[str, list[Found]] | None:
        """A rhyme for these lines that is not `spent`, and a way to make each."""

        def first(rhymes: Collection[str]) -> tuple[str, list[Found]] | None:
            ways = (
                (r, found) for r in rhymes if r not in spent for found in self._sets(lines, r, ())
            )
            return next(ways, None)

        growing = list({line[1:]: line for line in lines}.values())
        result = first(list(self._pool(lines[0])))
        while growing and not result:
            if rhymes := self._grow(line := growing.pop(0)):
                growing.append(line)
                result = first(rhymes)
        return result

    def without_a_rhyme(self, lines: Sequence[Line]) -> Line:
        """The first for which no rhyme with those before it has turned up."""
        for count, line in enumerate(lines, 1):
            if not any(
                next(self._sets(lines[:count], rhyme, ()), None) for rhyme in self._pool(line)
            ):
                return line
        return lines[-1]


def is_another_sound(word: str, other: str) -> bool:
    """Sea and see make no rhyme, and nor do lamp and streetlamp."""
    short, long = sorted((word, other), key=len)
    if long.endswith(short) and (short == long or len(long) - len(short) > 3):
        return False
    return sounds_of(word)[0][1:] != sounds_of(other)[0][1:]


@contextmanager
def reshuffled(run: Run) -> Iterator[None]:
    """Each deck that is used in the block starts again, since what it had left did not fit."""
    decks = {kind: memory for kind, memory in run.memories.items() if isinstance(kind, Picker)}
    run.on_undo(lambda: run.memories.update(decks) if decks else None)
    for kind in decks:
        del run.memories[kind]
    run.dealt = {}
    try:
        yield
    finally:
        for kind, memory in decks.items():
            run.memories.setdefault(kind, memory)
