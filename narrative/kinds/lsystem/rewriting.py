"""Rewrites every letter of a word at once."""

from collections.abc import Collection, Iterable
from contextlib import nullcontext
from itertools import accumulate
from typing import NamedTuple

from narrative.engine.expressions.operators import number
from narrative.engine.limits.overflow import TooLong
from narrative.engine.runtime.rule import located
from narrative.engine.runtime.run import Run
from narrative.kinds.lsystem.productions import Pattern, Production, Successor
from narrative.language.tree import Malformed

Numbers = tuple[float, ...]
# In expansions, so that the limit on those bounds the time: a letter, and working out a formula.
_LETTER_COST, _FORMULA_COST = 6, 40


class Word(NamedTuple):
    """A row of letters. `numbers` is by position, for the letters that have any."""

    letters: str
    numbers: dict[int, Numbers]


def numbers_of(run: Run, successor: Successor, offset: int) -> dict[int, Numbers]:
    found = {}
    for at, formula in enumerate(successor.values, offset):
        if formula:
            values = formula.value(run)
            run.spend(_FORMULA_COST * len(values))
            try:
                if None in values:
                    fix = "Name it before the colon."
                    raise Malformed("this uses a variable that is not set", fix)
                found[at] = tuple([number(run, value) for value in values])
            except Malformed as error:
                raise located(error, successor.node) from None
    return found


def _neighbours(letters: str, ignored: Collection[str]) -> tuple[list[int], list[int]]:
    """Along its own stem: a letter looks back past side branches, and never ahead into one."""

    def walk(order: Iterable[int], opens: str, closes: str, is_ahead: bool) -> list[int]:
        found, nearest, stack = [-1] * len(letters), -1, list[int]()
        for at in order:
            found[at] = nearest
            if letters[at] == opens:
                stack.append(nearest)
                nearest = -1 if is_ahead else nearest
            elif letters[at] == closes:
                nearest = stack.pop()
            elif letters[at] not in ignored:
                nearest = at
        return found

    every = range(len(letters))
    return walk(every, "[", "]", False), walk(reversed(every), "]", "[", True)


class Rewriter:
    """The productions of an L-system, ready to apply."""

    def __init__(self, productions: list[Production], ignored: Collection[str]) -> None:
        self.ignored = ignored
        self.by_letter: dict[str, list[Production]] = {}
        for production in sorted(productions, key=lambda p: -len(p.left) - len(p.right)):
            self.by_letter.setdefault(production.own.letter, []).append(production)
        self.has_context = any(p.left or p.right for p in productions)
        # With nothing to choose or work out, a step is a translation, and its size is known first.
        self.table: dict[str, str] | None = {}
        for _, left, own, right, (first, *others) in productions:
            has_choice = others or first.when or first.weight != 1
            if left or right or own.names or has_choice or any(first.values):
                self.table = None
            elif self.table is not None:
                self.table[own.letter] = first.letters

    def step(self, run: Run, word: Word) -> Word:
        letters, most = word.letters, run.program.characters
        if self.table is not None and not word.numbers:
            growth = (letters.count(old) * (len(new) - 1) for old, new in self.table.items())
            if len(letters) + sum(growth) > most:
                raise TooLong
            run.spend(len(letters) // 4 + _LETTER_COST)
            return Word(letters.translate({ord(old): new for old, new in self.table.items()}), {})
        run.spend(_LETTER_COST * (len(letters) + 1))
        links = _neighbours(letters, self.ignored) if self.has_context else ([], [])
        pieces, numbers, size = [], dict[int, Numbers](), 0
        for at, letter in enumerate(letters):
            has_rule = letter in self.by_letter
            piece = self._rewritten(run, word, at, links, numbers, size) if has_rule else None
            if piece is None:
                piece = letter
                if at in word.numbers:
                    numbers[size] = word.numbers[at]
            pieces.append(piece)
            if (size := size + len(piece)) > most:
                raise TooLong
        return Word("".join(pieces), numbers)

    def _rewritten(
        self,
        run: Run,
        word: Word,
        at: int,
        links: tuple[list[int], list[int]],
        numbers: dict[int, Numbers],
        offset: int,
    ) -> str | None:
        """By the first rule that fits, of those with the most context. Adds to `numbers`."""
        for production in self.by_letter[word.letters[at]]:
            names: dict[str, float] = {}
            if not (
                _matches(word, [production.own], at, None, names)
                and _matches(word, production.left[::-1], at, links[0], names)
                and _matches(word, production.right, at, links[1], names)
            ):
                continue
            with run.binding(names) if names else nullcontext():
                if successor := _pick(run, production.successors):
                    numbers.update(
                        numbers_of(run, successor, offset) if any(successor.values) else ()
                    )
                    return successor.letters
        return None


def _matches(
    word: Word, patterns: list[Pattern], at: int, links: list[int] | None, names: dict[str, float]
) -> bool:
    """A pattern with no names fits a letter whatever its numbers."""
    for pattern in patterns:
        at = at if links is None else links[at]
        if at < 0 or word.letters[at] != pattern.letter:
            return False
        if pattern.names:
            if len(values := word.numbers.get(at, ())) != len(pattern.names):
                return False
            names.update(zip(pattern.names, values, strict=True))
    return True


def _pick(run: Run, successors: list[Successor]) -> Successor | None:
    weights = []
    for _, _, _, weight, when in successors:
        if when or not isinstance(weight, int | float):
            run.spend(_FORMULA_COST)
        if when and not when.holds(run):
            weight = 0
        weights.append(weight if isinstance(weight, int | float) else max(weight.number(run), 0))
    if not any(weights):
        return None
    return successors[run.pick_weighted(list(accumulate(weights))) if len(weights) > 1 else 0]
