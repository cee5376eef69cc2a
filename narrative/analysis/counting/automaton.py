"""Counts different texts exactly, without listing them, in a minimal automaton.

Two ways to expand can spell one text, so counting the ways is not enough. Equal states are
shared as they are made, which keeps the automaton minimal.
"""

from collections.abc import Iterable
from typing import NamedTuple

from narrative.engine.limits.recursion import ANY_DEPTH, extra_stack
from narrative.engine.model.kind import Joined, OneOf, Shape
from narrative.engine.model.symbols import Between, Inline, Name, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.language.tree import Step, Tag

_MOST_STATES = 400_000
_MOST_LISTED = 20_000
_LONGEST = 100_000


class Tally(NamedTuple):
    """The size of a set of texts, with its shortest and longest length."""

    texts: int
    shortest: int
    longest: int


class _OutOfReach(Exception):
    """The signal that the texts cannot be counted exactly."""


def exact_tally(symbol: Symbol) -> Tally | None:
    """For a finite symbol. None if its texts depend on state, or the automaton is too large."""
    automaton = _Automaton()
    try:
        with extra_stack(ANY_DEPTH):
            return automaton.tallies[automaton.symbol(symbol)]
    except _OutOfReach:
        return None


class _Automaton:
    """A minimal automaton, in which a state is a number that stands for a set of texts."""

    def __init__(self) -> None:
        self.states: list[tuple[bool, dict[str, int]]] = []
        self.tallies: list[Tally] = []
        self.numbers: dict[object, int] = {}
        self.unions: dict[tuple[int, int], int] = {}
        self.joins: dict[tuple[int, int], int] = {}
        self.symbols: dict[Symbol, int] = {}
        self.nothing, self.empty = self.state(False, {}), self.state(True, {})

    def state(self, is_end: bool, moves: dict[str, int]) -> int:
        key = is_end, frozenset(moves.items())
        if key not in self.numbers:
            after = [self.tallies[state] for state in moves.values()]
            tally = Tally(
                is_end + sum(tally.texts for tally in after),
                0 if is_end else 1 + min((tally.shortest for tally in after), default=0),
                1 + max((tally.longest for tally in after), default=-1),
            )
            work = len(self.states) + len(self.unions) + len(self.joins)
            if work > _MOST_STATES or tally.longest > _LONGEST:
                raise _OutOfReach
            self.numbers[key] = len(self.states)
            self.states.append((is_end, moves))
            self.tallies.append(tally)
        return self.numbers[key]

    def union(self, first: int, second: int) -> int:
        if first in (second, self.nothing) or second == self.nothing:
            return max(first, second)
        if (first, second) not in self.unions:
            (first_ends, moves), (second_ends, more) = self.states[first], self.states[second]
            moves = dict(moves)
            for char, state in more.items():
                moves[char] = self.union(moves.get(char, self.nothing), state)
            self.unions[first, second] = self.state(first_ends or second_ends, moves)
        return self.unions[first, second]

    def join(self, first: int, second: int) -> int:
        if self.nothing in (first, second):
            return self.nothing
        if (first, second) not in self.joins:
            is_end, moves = self.states[first]
            state = self.state(False, {c: self.join(after, second) for c, after in moves.items()})
            self.joins[first, second] = self.union(state, second) if is_end else state
        return self.joins[first, second]

    def texts(self, texts: Iterable[str]) -> int:
        total = self.nothing
        for text in texts:
            state = self.empty
            for char in reversed(text):
                state = self.state(False, {char: state})
            total = self.union(total, state)
        return total

    def listing(self, state: int) -> list[str]:
        is_end, moves = self.states[state]
        texts = [char + rest for char, after in moves.items() for rest in self.listing(after)]
        return [""] * is_end + texts

    def symbol(self, symbol: Symbol) -> int:
        if symbol.kind and not symbol.kind.shape_is_exact:
            raise _OutOfReach
        if symbol not in self.symbols:
            self.symbols[symbol] = self.shape(symbol.shape())
        return self.symbols[symbol]

    def shape(self, shape: Shape) -> int:
        if isinstance(shape, str):
            return self.texts([shape])
        if isinstance(shape, OneOf):
            total = self.nothing
            for inner in shape.shapes:
                total = self.union(total, self.shape(inner))
            return total
        if isinstance(shape, Rule):
            pieces = [self.part(part, shape) for part in shape.parts]
        elif isinstance(shape, Joined):
            pieces = [self.shape(inner) for inner in shape.shapes]
        else:
            raise _OutOfReach
        total = self.empty
        for piece in reversed(pieces):
            total = self.join(piece, total)
        return total

    def part(self, part: object, rule: Rule) -> int:
        content = module_of(rule).content
        if isinstance(part, str) and not (content.exact and "\\" in part):
            return self.texts([part])
        if not isinstance(part, Tag) or part.actions:
            raise _OutOfReach
        target, steps = resolve(rule, part)
        if isinstance(target, Inline):
            state = self.texts(target.texts)
        elif isinstance(target, Between) and target.size <= _MOST_LISTED:
            numbers = range(target.low, target.low + target.size)
            state = self.texts(str(number).zfill(target.width) for number in numbers)
        elif (
            isinstance(target, Name) and target.symbol and target.name not in content.variable_names
        ):
            state = self.symbol(target.symbol)
        else:
            raise _OutOfReach
        for step in steps:
            state = self.modified(state, step, rule)
        return state

    def modified(self, state: int, step: Step, rule: Rule) -> int:
        modifier = module_of(rule).modifiers.get(step.name)
        given = [part for parts in step.arguments for part in parts or ("",)]
        if not modifier or not modifier.of_text or (modifier.usage and not given):
            raise _OutOfReach
        if len(given) != len(step.arguments) or not all(isinstance(part, str) for part in given):
            raise _OutOfReach
        if self.tallies[state].texts <= _MOST_LISTED:
            return self.texts(modifier.of_text(text, *given) for text in self.listing(state))
        is_end, moves = self.states[state]
        if step.name != "capitalize" or not all(map(str.isalpha, moves)):
            raise _OutOfReach
        total = self.state(is_end, {})
        for char, after in moves.items():
            total = self.union(total, self.join(self.texts([modifier.of_text(char)]), after))
        return total
