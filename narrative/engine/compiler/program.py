"""A grammar's compiled functions, each made when it is first needed."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any

from narrative.engine.compiler.codegen import LONG, compile_rule
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model.kind import Kind
from narrative.engine.model.symbols import Content, Symbol
from narrative.engine.runtime.keyed import generate_keyed
from narrative.engine.runtime.rule import Name, Rule
from narrative.engine.runtime.run import Function, Run, safe_depth
from narrative.language.tree import Tag, is_plain
from narrative.source.nodes import Document, Node

Weigh = Callable[[Symbol | Kind], Sequence[float] | None]
_MOST_TEXTS_KEPT = 2_000
# A generator takes about as long as this many plain tags.
_GENERATOR_COST = 8


class Program:
    """One way to compile a grammar, so that each call pays only for what it uses.

    `any_variable`: the caller may give any name a value. Otherwise a tag looks for a save only
    if some rule saves to its name. `watched`: every step is reported to the run. `weigh`:
    options are weighted for even sampling.
    """

    def __init__(
        self,
        content: Content,
        *,
        any_variable: bool = False,
        watched: bool = False,
        weigh: Weigh | None = None,
    ) -> None:
        self.content, self.watched, self.weigh = content, watched, weigh
        self.any_variable = any_variable or watched or content.exact
        self.has_variables = self.any_variable or bool(
            content.assigned or content.settings.variables
        )
        self.has_records = self.has_variables or bool(content.generators)
        self.has_surrogates = content.has_surrogates
        self.variables = content.settings.variables
        limits = content.limits
        self.characters = limits.characters
        self.first_allowance = min(limits.expansions, 300_000)
        self.saved_characters = max(limits.characters + 100, 1_000_000)
        self.safe_depth = safe_depth(limits.depth)
        self.entries: dict[str, Function] = {}
        self._functions: dict[Rule, Function] = {}
        self._of_text: dict[tuple[str, Rule | None], Function] = {}
        self._words: dict[Symbol, tuple[str, ...]] = {}
        self._options: dict[Symbol, list[Function]] = {}
        self._expanders: dict[Symbol, Function] = {}

    def may_be_variable(self, target: Name) -> bool:
        return self.any_variable or target.name in self.content.variable_names

    def entry(self, name: str) -> Function:
        """The function that makes a whole text from a symbol."""
        if name not in self.entries:
            main = self.content.main
            node = main.symbols[name].node if name in main.symbols else main.document.root
            rule = Rule.of_parts((Tag(name, source=name),), node, main)
            self.entries[name] = self._finished(rule)
        return self.entries[name]

    def entry_of(self, symbol: Symbol) -> Function:
        """Likewise, for a symbol of any file."""
        tag = Tag(symbol.name, source=symbol.name)
        return self._finished(Rule.of_parts((tag,), symbol.node, symbol.module))

    def function_of_text(self, text: str, within: Rule | None = None) -> Function:
        """For rule text that is not in the files. With no rule `within`, it makes a whole text."""
        function = self._of_text.get((text, within))
        if function is None:
            if within:
                function = self._compile(Rule(text, within.node, within.module, within.owner))
            else:
                node = Node(Document(None), (), text)
                function = self._finished(Rule(text, node, self.content.main))
            if len(self._of_text) >= _MOST_TEXTS_KEPT:
                self._of_text.clear()
            self._of_text[text, within] = function
        return function

    def _finished(self, rule: Rule) -> Function:
        function = self._compile(rule, as_text=True)
        if not self.content.exact:
            return function
        return lambda run, depth: _clear_escapes(function(run, depth))

    def function(self, rule: Rule) -> Function:
        if rule not in self._functions:
            self._functions[rule] = self._compile(rule)
        return self._functions[rule]

    def _compile(self, rule: Rule, *, as_text: bool = False) -> Function:
        text = rule.text
        if not self.watched and len(text) <= LONG and rule.parts == (text,):
            return lambda run, depth: text
        with extra_stack(200 + 6 * self.content.limits.nesting):
            return compile_rule(rule, self, as_text=as_text)

    def words(self, symbol: Symbol) -> tuple[str, ...]:
        """The symbol's options if all are short plain text, which needs no call. Else nothing."""
        if symbol not in self._words:
            are_words = is_plain("".join(symbol.texts)) and max(map(len, symbol.texts)) <= LONG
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
            make = self._option_expander if symbol.texts else _kind_expander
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

    def expand(run: Run, depth: int) -> Any:
        _narrative_rule = rule  # noqa: F841 (an overflow reads it from the traceback)
        if kind is None:
            raise fault or AssertionError
        if depth > run.safe_depth:
            run.descend(depth)
        yield_point()
        run.spend(_GENERATOR_COST)
        run.depth = depth
        value = generate_keyed(run, kind, symbol.name, key) if key else kind.generate(run)
        if value.__class__ is str and len(value) > LONG:
            run.hold(value, depth)
        return value

    return expand


def _clear_escapes(text: str) -> str:
    """The last step of tracery.js, placeholder and all."""
    placeholder = "DOUBLEBACKSLASH"
    return text.replace("\\\\", placeholder).replace("\\", "").replace(placeholder, "\\")
