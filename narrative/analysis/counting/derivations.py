"""Counts the ways in which a symbol can expand."""

from collections import Counter
from collections.abc import Sequence
from math import perm
from threading import RLock
from typing import NamedTuple

from narrative.analysis.call_graph import calls, reachable
from narrative.engine.limits.recursion import ANY_DEPTH, extra_stack
from narrative.engine.model.kind import Joined, Kind, OneOf, Opaque, Shape
from narrative.engine.model.symbols import Between, Inline, Name, Symbol, module_of, resolve
from narrative.engine.runtime.rule import Rule
from narrative.language.tree import Action, Parts, Save, Silent, Tag

# Counts stop growing here, or a few dozen rules could fill the memory with digits.
HUGE = 10**1000


class Size(NamedTuple):
    """The number of ways in which something can expand."""

    ways: int
    # Whether a rule leads back to itself, and whether a generator cannot say what it makes.
    endless: bool = False
    unknown: bool = False


_EMPTY = Size(1)


def _either(sizes: list[Size]) -> Size:
    ways = min(sum(size.ways for size in sizes), HUGE)
    return Size(ways, any(size.endless for size in sizes), any(size.unknown for size in sizes))


def _then(first: Size, second: Size) -> Size:
    return _either([first, second])._replace(ways=min(first.ways * second.ways, HUGE))


class Derivations:
    """A counter of the ways to expand. It takes conditions to allow everything."""

    def __init__(self, starts: Sequence[Symbol] = ()) -> None:
        self._starts = starts
        self._known: dict[Symbol, Size] = {}
        self._open: set[Symbol] = set()
        self._saved: dict[str, Size] = {}
        self._weights: dict[Symbol | Kind, Sequence[float] | None] = {}
        self._lock = RLock()

    def of(self, symbol: Symbol) -> Size:
        with self._lock, extra_stack(ANY_DEPTH):
            return self._symbol(symbol)

    def _symbol(self, symbol: Symbol) -> Size:
        if symbol in self._open:
            return Size(1, endless=True)
        if symbol not in self._known:
            self._open.add(symbol)
            try:
                self._known[symbol] = self._shape(symbol.shape())
            finally:
                self._open.discard(symbol)
        return self._known[symbol]

    def _shape(self, shape: Shape) -> Size:
        if isinstance(shape, str):
            return _EMPTY
        if isinstance(shape, Rule):
            return self._parts(shape.parts, shape)
        if isinstance(shape, Opaque):
            return Size(shape.ways or 1, unknown=shape.ways is None)
        if isinstance(shape, OneOf):
            distinct = {_identity(inner): inner for inner in shape.shapes}
            return _either([self._shape(inner) for inner in distinct.values()])
        total = _EMPTY
        for inner in shape.shapes:
            total = _then(total, self._shape(inner))
        if shape.distinct and (times := shape.shapes.count(shape.distinct)):
            each = self._shape(shape.distinct)
            if not (each.endless or each.unknown or total.ways == HUGE):
                return total._replace(ways=perm(each.ways, times))
        return total

    def _parts(self, parts: Parts, rule: Rule) -> Size:
        total = _EMPTY
        for part in parts:
            if isinstance(part, Tag):
                total = _then(total, self._tag(part, rule))
            elif not isinstance(part, str):
                total = _then(total, self._action(part, rule))
        return total

    def _action(self, action: Action, rule: Rule) -> Size:
        if isinstance(action, Silent):
            return self._parts(action.parts, rule)
        if not isinstance(action, Save):
            return _EMPTY
        values = [self._parts(value, rule) for value in action.values]
        # The values are fixed here, so reading one back chooses only among these.
        self._saved[action.key] = Size(len(values))
        total = _EMPTY
        for value in values:
            total = _then(total, value)
        return total

    def _tag(self, tag: Tag, rule: Rule) -> Size:
        outer = dict(self._saved) if tag.actions and tag.name is not None else None
        total = self._parts(tag.actions, rule)
        if tag.name is None:
            return total
        target, steps = resolve(rule, tag)
        if isinstance(target, Inline):
            size = self._shape(OneOf(target.texts))
        elif isinstance(target, Between):
            size = Size(target.size)
        elif isinstance(target, Name) and target.name in self._saved:
            size = self._saved[target.name]
        elif isinstance(target, Name) and target.symbol:
            size = self._symbol(target.symbol)
        else:
            size = _EMPTY
        for step in steps:
            for argument in step.arguments:
                size = _then(size, self._parts(argument, rule))
        for action in tag.actions:
            if isinstance(action, Save) and outer is not None and action.key not in outer:
                self._saved.pop(action.key, None)
        return _then(total, size)

    def even_weights(self, source: Symbol | Kind) -> Sequence[float] | None:
        """Weights that make every way to expand as likely as any other."""
        if source not in self._weights:
            with self._lock, extra_stack(ANY_DEPTH):
                # Sizes depend on which saves were seen first, so they are always met in one order.
                for symbol in () if self._known else self._starts:
                    self._symbol(symbol)
                saved = dict(self._saved)
                try:
                    self._weights[source] = self._weigh(source)
                finally:
                    self._saved = saved
        return self._weights[source]

    def _weigh(self, source: Symbol | Kind) -> Sequence[float] | None:
        shape = source.shape()
        if not isinstance(shape, OneOf):
            return None
        sizes = [self._shape(inner) for inner in shape.shapes]
        if any(size.endless for size in sizes):
            raise source.node.key_error(
                "even sampling needs a finite grammar, but this leads to a rule that calls itself",
                "Take the loop out, or turn even sampling off.",
            )
        copies = Counter(map(_identity, shape.shapes))
        most = max(size.ways for size in sizes) or 1
        return [
            size.ways / most / copies[_identity(inner)]
            for size, inner in zip(sizes, shape.shapes, strict=True)
        ]


def _identity(shape: Shape) -> object:
    """An option that is listed twice still makes its texts only once."""
    if isinstance(shape, Rule):
        return shape.text
    return shape if isinstance(shape, str) else id(shape)


def endless_symbols(starts: list[Symbol]) -> list[Symbol]:
    """The symbols that can never finish, whichever options are picked."""
    stuck = dict.fromkeys(reversed(reachable(starts)))
    shapes = {symbol: symbol.shape() for symbol in stuck}

    def can_end(shape: Shape) -> bool:
        if isinstance(shape, OneOf):
            options = [inner for inner in shape.shapes if inner != OneOf(())]
            return not options or any(map(can_end, options))
        if isinstance(shape, Joined):  # A record's fields are expanded only when they are read.
            return shape.is_record or all(map(can_end, shape.shapes))
        return not isinstance(shape, Rule) or not any(
            called in stuck for called in _sure_calls(shape)
        )

    count = -1
    while count != (count := len(stuck)):
        for symbol in list(stuck):
            if can_end(shapes[symbol]):
                del stuck[symbol]
    return list(reversed(stuck))


def _sure_calls(rule: Rule) -> list[Symbol]:
    """A name that something saves to, or sets, may never reach its symbol."""
    variables = module_of(rule).content.variable_names
    return [called for tag, called in calls(rule) if tag.name not in variables]
