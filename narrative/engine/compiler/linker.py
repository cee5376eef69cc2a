"""The tables through which compiled code reaches a symbol."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate
from typing import Any

from narrative.engine.limits.interrupts import yield_point
from narrative.engine.model.kind import Kind
from narrative.engine.model.symbols import Content, Name, Symbol
from narrative.engine.runtime.apart import generate_keyed, generate_scoped
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Function, Run
from narrative.language.tree import is_plain

Weigh = Callable[[Symbol | Kind], Sequence[float] | None]
# A text up to this long is not counted against the character limit until it joins a longer one.
LONG = 20_000
# A generator takes about as long as this many plain tags.
_GENERATOR_COST = 8


class Linker:
    """The symbol tables for one way to compile a grammar, so each call pays only for what it uses.

    `any_variable`: the caller may give any name a value. Otherwise a tag looks for a save only
    if some rule saves to its name. `watched`: every step is reported to the run. `weigh`:
    options are weighted for even sampling.
    """

    def __init__(
        self, content: Content, any_variable: bool, watched: bool, weigh: Weigh | None
    ) -> None:
        self.content, self.watched, self.weigh = content, watched, weigh
        self.variables, self.variable_names = content.settings.variables, content.variable_names
        self.any_variable = any_variable or watched or content.exact
        self.has_variables = self.any_variable or bool(content.assigned or self.variables)
        self.has_records = self.has_variables or bool(content.generators or content.languages)
        self._words: dict[Symbol, tuple[str, ...]] = {}
        self._options: dict[Symbol, list[Function]] = {}
        self._expanders: dict[Symbol, Function] = {}

    def function(self, rule: Rule) -> Function:
        raise NotImplementedError

    def may_be_variable(self, target: Name) -> bool:
        return self.any_variable or target.name in self.content.variable_names

    def words(self, symbol: Symbol) -> tuple[str, ...]:
        """The symbol's options if all are short plain text, which needs no call. Else nothing."""
        if symbol not in self._words:
            are_words = is_plain("".join(symbol.texts)) and max(map(len, symbol.texts)) <= LONG
            are_words = are_words and not self.content.translation
            self._words[symbol] = tuple(symbol.texts) if are_words else ()
        return self._words[symbol]

    def options(self, symbol: Symbol) -> list[Function]:
        """A function for each option. Each compiles itself and takes its own place when called."""
        if symbol not in self._options:

            def stub(index: int) -> Function:
                def first_call(run: Run, depth: int) -> Any:
                    function = options[index] = self.function(symbol.rule(index))
                    return function(run, depth)

                return first_call

            options = [stub(index) for index in range(len(symbol.texts))]
            self._options.setdefault(symbol, options)
        return self._options[symbol]

    def expander(self, symbol: Symbol) -> Function:
        if symbol not in self._expanders:
            of_kind = _watched_kind_expander if self.watched else _kind_expander
            make = self._option_expander if symbol.texts else of_kind
            if symbol.is_calculation:
                return make(symbol)  # `expand` can bring any number of these.
            self._expanders[symbol] = make(symbol)
        return self._expanders[symbol]

    def _option_expander(self, symbol: Symbol) -> Function:
        options = self.options(symbol)
        totals = list(accumulate(self.weigh(symbol) or ())) if self.weigh else None

        def expand(run: Run, depth: int) -> Any:
            index = run.pick_weighted(totals) if totals else run.pick(len(options))
            run.chose(index, symbol.rule(index).node)
            return options[index](run, depth)

        return expand


def _kind_expander(symbol: Symbol) -> Function:
    kind, fault, key = symbol.kind, symbol.fault, symbol.key
    rule = Rule("", symbol.node, symbol.module, symbol.name)
    generate = kind.generate if kind else None
    if generate and symbol.scope:
        apart = None if symbol.scope is True else symbol.scope
        generate = partial(generate_scoped, generate, apart, symbol.node.child("$scope"))

    def expand(run: Run, depth: int) -> Any:
        _narrative_rule = rule  # noqa: F841 (an overflow reads it from the traceback)
        if generate is None:
            raise fault or AssertionError
        if depth > run.safe_depth:
            run.descend(depth)
        yield_point()
        run.spend(_GENERATOR_COST)
        run.depth = depth
        value = generate_keyed(run, generate, symbol.name, key) if key else generate(run)
        if value.__class__ is str and len(value) > LONG:
            run.hold(value, depth)
        return value

    return expand


def _watched_kind_expander(symbol: Symbol) -> Function:
    node, generate = symbol.node, _kind_expander(symbol)
    if node.is_mapping and symbol.kind_key in node.value:
        node = node.child(symbol.kind_key)

    def expand(run: Run, depth: int) -> Any:
        run.came_from(node)
        return generate(run, depth)

    return expand
