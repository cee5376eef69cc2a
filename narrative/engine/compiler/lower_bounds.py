"""Tells early that a long-running text is bound to pass a limit, so that it need not get there."""

from collections.abc import Callable
from inspect import currentframe
from traceback import walk_stack
from typing import NamedTuple

from narrative.engine.limits.overflow import TooLong, TooMuch, open_rules
from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model.kind import Joined, OneOf, Shape
from narrative.engine.model.symbols import Name, Symbol, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import NarrativeError
from narrative.language.tree import Parts, Save, Silent, Tag
from narrative.limits import Limits

_MOST_RULES_READ = 3_000


class _LowerBound(NamedTuple):
    """The least work and the least text that something must make."""

    expansions: int = 0
    characters: int = 0


def fail_if_doomed(limits: Limits, may_be_variable: Callable[[str], bool]) -> None:
    """Raises if a rule that is open now passes a limit even with its smallest options."""
    bounds = _LowerBounds(may_be_variable)
    with extra_stack(10 * _MOST_RULES_READ):
        for rule in open_rules(walk_stack(currentframe())):
            least = bounds.shape(rule)
            by_size = least.characters * limits.expansions > least.expansions * limits.characters
            if least.characters > limits.characters and by_size:
                raise TooLong
            if least.expansions > limits.expansions:
                raise TooMuch


def _total(sizes: list[_LowerBound]) -> _LowerBound:
    return _LowerBound(*map(sum, zip(*sizes, strict=True)))


class _LowerBounds:
    """A finder of lower bounds. What cannot be known counts as nothing, so none is too high."""

    def __init__(self, may_be_variable: Callable[[str], bool]) -> None:
        self.may_be_variable = may_be_variable
        self.symbols: dict[Symbol, _LowerBound] = {}
        self.rules_read = 0

    def shape(self, shape: Shape) -> _LowerBound:
        if isinstance(shape, str):
            return _LowerBound(0, len(shape))
        if isinstance(shape, OneOf):
            options = [self.shape(inner) for inner in shape.shapes if inner != OneOf(())]
            return _LowerBound(*map(min, zip(*options, strict=True)))
        if isinstance(shape, Joined) and not shape.is_record:
            return _total([self.shape(inner) for inner in shape.shapes])
        if not isinstance(shape, Rule) or self.rules_read > _MOST_RULES_READ:
            return _LowerBound()
        self.rules_read += "#" in shape.text
        try:
            return self.parts(shape.parts, shape)
        except NarrativeError:
            return _LowerBound()

    def parts(self, parts: Parts, rule: Rule) -> _LowerBound:
        sizes = []
        for part in parts:
            if isinstance(part, str):
                sizes.append(self.shape(part))
            elif isinstance(part, Tag):
                sizes += [self.parts(part.actions, rule), self.tag(part, rule)]
            elif isinstance(part, Save | Silent):
                hidden = part.values if isinstance(part, Save) else (part.parts,)
                sizes += [_LowerBound(self.parts(inner, rule).expansions) for inner in hidden]
        return _total(sizes)

    def tag(self, tag: Tag, rule: Rule) -> _LowerBound:
        if tag.name is None:
            return _LowerBound()
        target, steps = resolve(rule, tag)
        if not isinstance(target, Name) or not target.symbol or self.may_be_variable(target.name):
            return _LowerBound(1)
        if target.symbol not in self.symbols:
            self.symbols[target.symbol] = _LowerBound()
            self.symbols[target.symbol] = self.shape(target.symbol.shape())
        least = self.symbols[target.symbol]
        return _LowerBound(least.expansions + 1, 0 if steps else least.characters)
